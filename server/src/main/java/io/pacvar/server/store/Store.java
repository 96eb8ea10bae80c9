package io.pacvar.server.store;

import io.pacvar.model.Change;
import java.sql.SQLException;
import java.util.List;

/** The retained fields, written in one transaction with the audit records that explain them. */
public final class Store implements AutoCloseable {
  /** A stored field. {@code base} is the plant file's value when it was first changed online. */
  record Row(String owner, String field, String identity, double value, String text, double base) {}

  private final Database database;
  private final AuditTrail audit;
  private final int auditLimit;
  private int sinceTrim;

  public Store(DataFolder folder, int auditLimit) {
    database = Schema.open(folder, true);
    audit = new AuditTrail(database);
    this.auditLimit = auditLimit;
    sinceTrim = auditLimit;
  }

  /** Stores the retained ones among the changes. With nothing to store, it proves the disk. */
  public void commit(List<Change> changes, List<AuditRecord> records) throws SQLException {
    sinceTrim += records.size();
    boolean trim = sinceTrim > auditLimit / 20;
    database.transaction(
        () -> {
          database.executeAll(
              "INSERT INTO retained VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET value = excluded.value, text = excluded.text",
              changes.stream().filter(Change::retained).toList(),
              c ->
                  new Object[] {
                    c.block().name(),
                    c.field().path(),
                    c.block().identity(),
                    c.after(),
                    c.text(),
                    c.before()
                  });
          audit.append(records);
          if (changes.isEmpty() && records.isEmpty()) {
            database.execute(
                "INSERT OR REPLACE INTO probe VALUES (1, ?)", System.currentTimeMillis());
          }
          if (trim) {
            audit.trim(auditLimit);
          }
        });
    sinceTrim = trim ? 0 : sinceTrim;
  }

  List<Row> rows() {
    try {
      return database.list(
          "SELECT owner, field, identity, value, text, base FROM retained",
          row ->
              new Row(
                  row.getString(1),
                  row.getString(2),
                  row.getString(3),
                  row.getDouble(4),
                  row.getString(5),
                  row.getDouble(6)));
    } catch (SQLException e) {
      throw database.failure(e);
    }
  }

  void forget(List<Row> rows, List<AuditRecord> records) {
    try {
      database.transaction(
          () -> {
            database.executeAll(
                "DELETE FROM retained WHERE owner = ? AND field = ?",
                rows,
                row -> new Object[] {row.owner(), row.field()});
            audit.append(records);
          });
    } catch (SQLException e) {
      throw database.failure(e);
    }
  }

  @Override
  public void close() {
    database.close();
  }
}
