package io.pacvar.server.postgres;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lists the partitions of pacvar_samples, and makes those that are needed. */
final class Partitions {
  /**
   * The default partition. It takes what a server that makes no partitions writes outside of them.
   */
  static final String OTHER = "pacvar_samples_other";

  /**
   * If no server keeps its rows longer than this, a partition holds a day. Otherwise it holds a
   * week.
   */
  private static final int MOST_DAILY = 400;

  /** So many rows are moved from the default partition into a new one. More stay where they are. */
  private static final int MOST_MOVED = 200_000;

  /** 1970-01-05 was a Monday. */
  private static final int FIRST_MONDAY = 4;

  /**
   * A table that holds samples. Its bounds are microseconds, or the least and the greatest long for
   * none.
   *
   * @param table its name, quoted if need be
   * @param bytes the size of its rows
   */
  record Partition(String table, long from, long to, long bytes) {
    boolean takesAnyTime() {
      return from == Long.MIN_VALUE && to == Long.MAX_VALUE;
    }

    boolean hasBothEnds() {
      return from != Long.MIN_VALUE && to != Long.MAX_VALUE;
    }
  }

  private final DatabaseSession session;

  /** The days that have a partition, or that get none from us. */
  private final Set<Long> settled = new HashSet<>();

  Partitions(DatabaseSession session) {
    this.session = session;
  }

  /** How long a partition is, if the longest time that rows are kept is so many days. */
  static int daysEach(long kept) {
    return kept <= MOST_DAILY ? 1 : 7;
  }

  /** Oldest first. If the table is not partitioned by time, it is the only one. */
  List<Partition> list() throws SQLException {
    if (!isByTime()) {
      return List.of(new Partition("pacvar_samples", Long.MIN_VALUE, Long.MAX_VALUE, 0));
    }
    return session.list(
        """
        SELECT oid::regclass::text, coalesce(%s, ?), coalesce(%s, ?), relpages::int8 * current_setting('block_size')::int
        FROM pg_inherits JOIN pg_class ON oid = inhrelid, pg_get_expr(relpartbound, oid) AS bound
        WHERE inhparent = 'pacvar_samples'::regclass AND bound IS NOT NULL ORDER BY 3"""
            .formatted(
                Micros.fromTime("substring(bound FROM 'FROM \\(''(\\d.*?)''\\)')::timestamptz"),
                Micros.fromTime("substring(bound FROM 'TO \\(''(\\d.*?)''\\)')::timestamptz")),
        row -> new Partition(row.getString(1), row.getLong(2), row.getLong(3), row.getLong(4)),
        Long.MIN_VALUE,
        Long.MAX_VALUE);
  }

  private boolean isByTime() throws SQLException {
    return session.holds("pg_get_partkeydef('pacvar_samples'::regclass) = 'RANGE (\"time\")'");
  }

  /** Forgets what has been looked up, since an administrator may have dropped it. */
  void forget() {
    settled.clear();
  }

  /** Sees that some days, counted from 1970, have a partition. */
  void provide(Collection<Long> days) throws SQLException {
    if (settled.containsAll(days)) {
      return;
    }
    var layout = new DatabaseSchema(session);
    if (isByTime() && layout.isOwner()) {
      List<Partition> all = list();
      for (long day : days) {
        if (lacks(all, day)) {
          session.transaction(() -> create(day, layout));
          all = list();
        }
      }
    }
    settled.addAll(days);
  }

  /** A default partition that is not ours shows that an administrator makes the partitions. */
  private static boolean lacks(List<Partition> all, long day) {
    return all.stream()
        .noneMatch(
            p ->
                p.takesAnyTime()
                    ? !p.table().equals(OTHER)
                    : p.from() <= day * Micros.DAY && day * Micros.DAY < p.to());
  }

  private void create(long day, DatabaseSchema layout) throws SQLException {
    session.run("LOCK TABLE ONLY pacvar_samples IN SHARE UPDATE EXCLUSIVE MODE");
    List<Partition> all = list();
    if (!lacks(all, day)) {
      return;
    }
    int length =
        daysEach(
            session.number(
                "SELECT max(coalesce(days, ?)) FROM pacvar_servers LEFT JOIN pacvar_retention ON server = name",
                Integer.MAX_VALUE));
    long from = (day - Math.floorMod(day - FIRST_MONDAY, length)) * Micros.DAY;
    long to = from + length * Micros.DAY;
    for (Partition each : all) {
      from = each.to() <= day * Micros.DAY ? Math.max(from, each.to()) : from;
      to = each.from() > day * Micros.DAY ? Math.min(to, each.from()) : to;
    }
    String inside = " WHERE time >= " + Micros.literal(from) + " AND time < " + Micros.literal(to);
    boolean hasOther = all.stream().anyMatch(Partition::takesAnyTime);
    if (hasOther && !lockForMove(inside)) {
      return;
    }
    layout.actAsOwner();
    String table = freeName(from);
    createTable(table);
    if (hasOther) {
      session.run(
          "WITH moved AS (DELETE FROM "
              + OTHER
              + inside
              + " RETURNING *) INSERT INTO "
              + table
              + " SELECT * FROM moved");
    }
    session.run(
        "ALTER TABLE pacvar_samples ATTACH PARTITION "
            + table
            + " FOR VALUES FROM ("
            + Micros.literal(from)
            + ") TO ("
            + Micros.literal(to)
            + ")");
  }

  /**
   * Locks the default partition; false if it has too many rows to move. If it has any, the whole
   * table is locked. A query that was planned without the new partition would miss them.
   */
  private boolean lockForMove(String inside) throws SQLException {
    String count = "SELECT count(*) FROM (SELECT FROM " + OTHER + inside + " LIMIT ?) AS some_rows";
    long rows = session.number(count, MOST_MOVED);
    if (rows == 0) {
      session.run("LOCK TABLE " + OTHER);
      rows = session.number(count, MOST_MOVED);
    }
    if (rows > 0 && rows < MOST_MOVED) {
      session.run("LOCK TABLE ONLY pacvar_samples, " + OTHER);
    }
    return rows < MOST_MOVED;
  }

  /** A partition that an administrator has detached keeps its name. */
  private String freeName(long from) throws SQLException {
    String plain =
        "pacvar_samples_"
            + LocalDate.ofEpochDay(Math.floorDiv(from, Micros.DAY))
                .toString()
                .replaceAll("\\D", "");
    String name = plain;
    for (int n = 2;
        session.holds("coalesce(to_regclass(?), to_regclass(?)) IS NOT NULL", name, name + "_key");
        n++) {
      name = plain + "_" + n;
    }
    return name;
  }

  /** Rows come at the end of each series, so the key needs no spare room. */
  void createTable(String table) throws SQLException {
    session.run(
        """
        CREATE TABLE $NAME (LIKE pacvar_samples INCLUDING ALL EXCLUDING INDEXES);
        CREATE UNIQUE INDEX $NAME_key ON $NAME (series_id, time) WITH (fillfactor = 100);
        ALTER TABLE $NAME REPLICA IDENTITY USING INDEX $NAME_key"""
            .replace("$NAME", table));
    new DatabaseSchema(session).copyGrants("pacvar_samples", table);
  }
}
