package io.pacvar.server.store;

import java.sql.SQLException;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes, trims and reads the audit table. */
public record AuditTrail(Database database) {
  /**
   * Which records to read. Empty text matches all.
   *
   * @param target a name, which also matches the names below it
   * @param last at most this many, the newest
   */
  public record Filter(
      long sinceMs,
      long untilMs,
      String user,
      String target,
      AuditRecord.@Nullable Type type,
      long last) {}

  /** Adds records inside the caller's transaction. */
  public void append(Collection<AuditRecord> records) throws SQLException {
    database.executeAll(
        "INSERT INTO audit (time, kind, user, origin, target, action, old, new, result) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        records,
        r ->
            new Object[] {
              r.timeMs(),
              r.type().label(),
              r.user(),
              r.origin(),
              r.target(),
              r.action(),
              r.before(),
              r.after(),
              r.result()
            });
  }

  /** Keeps the newest records of each type. */
  void trim(int keep) throws SQLException {
    for (AuditRecord.Type type : AuditRecord.Type.values()) {
      database.execute(
          "DELETE FROM audit WHERE kind = ?1 AND id <= (SELECT id FROM audit WHERE kind = ?1 ORDER BY id DESC LIMIT 1 OFFSET ?2)",
          type.label(),
          keep);
    }
  }

  /** Hands over the matching records, oldest first. */
  public void read(Filter filter, Consumer<AuditRecord> reader) throws SQLException {
    AuditRecord.Type type = filter.type();
    database.scan(
        """
        SELECT * FROM (
          SELECT * FROM audit
          WHERE time >= ?1 AND time < ?2 AND (?3 = '' OR user = ?3) AND (?5 = '' OR kind = ?5)
            AND (?4 = '' OR target = ?4 OR substr(target, 1, length(?4) + 1) = ?4 || '.')
          ORDER BY id DESC LIMIT ?6)
        ORDER BY id""",
        row -> {
          reader.accept(
              new AuditRecord(
                  row.getLong("time"),
                  AuditRecord.Type.valueOf(row.getString("kind").toUpperCase(Locale.ROOT)),
                  row.getString("user"),
                  row.getString("origin"),
                  row.getString("target"),
                  row.getString("action"),
                  row.getString("old"),
                  row.getString("new"),
                  row.getString("result")));
          return true;
        },
        filter.sinceMs(),
        filter.untilMs(),
        filter.user(),
        filter.target(),
        type == null ? "" : type.label(),
        filter.last());
  }
}
