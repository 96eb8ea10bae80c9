package io.pacvar.server.store;

import io.pacvar.model.Change;
import io.pacvar.server.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The retained fields, written in one transaction with the audit records that explain them. */
public final class Store implements AutoCloseable {
  /** A stored field. {@code base} is the plant file's value when it was first changed online. */
  record Row(String owner, String field, String identity, double value, String text, double base) {}

  private static final Logger LOG = LoggerFactory.getLogger(Store.class);

  private static final long ROOM_BYTES = 64 << 10;

  private final Path file;
  private final Path behindMark;
  final Database database;
  private final AuditTrail audit;
  private final int auditLimit;
  private int sinceTrim;
  private final CommitCount commits;

  /** Made with the first commit, since only a server makes those. */
  private @Nullable FileWatch watch;

  /** What the start has changed in the store, until that is written. */
  private Database.@Nullable Work revision;

  private boolean markedBehind;

  public Store(DataFolder folder, int auditLimit) {
    database = Schema.open(folder, true);
    behindMark = folder.behindMark();
    file = folder.database();
    audit = new AuditTrail(database);
    this.auditLimit = auditLimit;
    sinceTrim = auditLimit;
    commits = new CommitCount(folder, database);
    try {
      if (commits.findLoss()) {
        markBehind(true);
        markedBehind = false;
      }
    } catch (SQLException e) {
      database.close();
      throw database.failure(e);
    }
  }

  /** Stores the retained ones among the changes. With nothing to store, it proves the disk. */
  public void commit(List<Change> changes, List<AuditRecord> records) throws SQLException {
    check();
    sinceTrim += records.size();
    boolean trim = sinceTrim > auditLimit / 20;
    database.transaction(
        () -> {
          if (revision != null) {
            revision.run();
          }
          write(changes);
          audit.append(records);
          commits.raise();
          if (trim) {
            audit.trim(auditLimit);
          }
        });
    commits.note();
    sinceTrim = trim ? 0 : sinceTrim;
    if (revision != null) {
      revision = null;
      markBehind(markedBehind);
    }
  }

  /** Fails if a commit could not be relied on. It costs a few looks at the folder. */
  public void check() throws SQLException {
    if (watch == null) {
      watch = new FileWatch(file);
    }
    if (database.isWritable()) {
      watch.check(ROOM_BYTES);
    } else {
      database.transaction(this::probe);
    }
  }

  private void probe() throws SQLException {
    database.execute("INSERT OR REPLACE INTO probe VALUES (1, ?)", System.currentTimeMillis());
  }

  private void write(List<Change> changes) throws SQLException {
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
  }

  /**
   * Notes whether outputs have moved on from their stored orders, so that a start does not send
   * those. The note is an empty file, which a full disk usually still takes.
   */
  public void markBehind(boolean behind) {
    markedBehind = behind;
    try {
      if (behind) {
        Files.write(behindMark, new byte[0]);
      } else if (revision == null) {
        Files.deleteIfExists(behindMark);
      }
    } catch (IOException e) {
      LOG.warn(
          "Cannot change {} ({}); check the forces and retained outputs before the next start",
          behindMark,
          Texts.cause(e));
    }
  }

  boolean isBehind() {
    return Files.exists(behindMark);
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

  /**
   * Takes rows out and puts others in, at a start. On a full disk that waits for the first commit.
   */
  void revise(List<Row> rows, List<Change> added, List<AuditRecord> records) {
    Database.Work work = revising(rows, added, records);
    try {
      if (!rows.isEmpty() || !added.isEmpty()) {
        database.transaction(work);
      }
      markBehind(false);
    } catch (SQLException e) {
      revision = work;
    }
  }

  /** Like {@link #revise}, for a reload, which must fail if it cannot be stored. */
  void reviseNow(List<Row> rows, List<Change> added, List<AuditRecord> records) {
    try {
      check();
      database.transaction(
          () -> {
            revising(rows, added, records).run();
            commits.raise();
          });
      commits.note();
    } catch (SQLException e) {
      throw database.failure(e);
    }
  }

  private Database.Work revising(List<Row> rows, List<Change> added, List<AuditRecord> records) {
    return () -> {
      database.executeAll(
          "DELETE FROM retained WHERE owner = ? AND field = ?",
          rows,
          row -> new Object[] {row.owner(), row.field()});
      write(added);
      audit.append(records);
    };
  }

  @Override
  public void close() {
    if (watch != null) {
      watch.close();
    }
    database.close();
    commits.close();
  }
}
