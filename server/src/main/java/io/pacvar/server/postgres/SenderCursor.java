package io.pacvar.server.postgres;

import io.pacvar.server.history.Progress;
import io.pacvar.server.history.internal.HistoryBatch;
import io.pacvar.server.history.internal.ServerStart;
import io.pacvar.server.store.AuditRecord;
import java.sql.SQLException;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What the database knows of how far a server has sent: its rows in pacvar_servers and
 * pacvar_senders. They move only from where this session left them, so a restore under a running
 * server is noticed.
 */
final class SenderCursor {
  /** The database's rows are not as this session left them. */
  static final class Moved extends SQLException {
    private static final long serialVersionUID = 1;

    Moved() {
      super("the database has been restored, or its cursor changed; what it lacks is sent again");
    }
  }

  final int serverId;

  /** The identity of the history.db that the cursor is of; 0 if there has been none. */
  long store;

  Progress.Cursor cursor = new Progress.Cursor(0, 0);

  /**
   * The starts of that file, as its sender knew them. Empty if a server of layout 1 or an
   * administrator set the cursor.
   */
  List<ServerStart> starts = List.of();

  /** The last serial that the file had when it was last read. */
  long head;

  /** The file's last serial and time when everything in it had last been sent. */
  long completeSerial;

  long completeTo;

  /** The time of the audit record at the cursor; 0 if it is not known. */
  long auditTime;

  private final DatabaseSession session;
  private final String server;
  private final boolean hasSenders;
  private long version;

  /**
   * @param hasSenders false for a database of layout 1, which keeps the cursor alone
   */
  SenderCursor(DatabaseSession session, String server, int serverId, boolean hasSenders) {
    this.session = session;
    this.server = server;
    this.serverId = serverId;
    this.hasSenders = hasSenders;
  }

  /** Reads the rows, and locks them for this transaction. */
  void load() throws SQLException {
    session.list(
        "SELECT store, history_cursor, audit_cursor FROM pacvar_servers WHERE id = ? FOR NO KEY UPDATE",
        row -> {
          store = row.getLong(1);
          cursor = new Progress.Cursor(row.getLong(2), row.getLong(3));
          return true;
        },
        serverId);
    if (hasSenders && store != 0) {
      session.list(
          "SELECT * FROM pacvar_senders WHERE server_id = ? AND history_cursor = ?",
          row -> {
            head = row.getLong("head_serial");
            completeSerial = row.getLong("complete_serial");
            completeTo = row.getLong("complete_to");
            auditTime = row.getLong("audit_time");
            long[] flat = DatabaseSession.numbers(row, "starts");
            starts =
                IntStream.range(0, flat.length / 3)
                    .mapToObj(i -> new ServerStart(flat[3 * i], flat[3 * i + 1], flat[3 * i + 2]))
                    .toList();
            return true;
          },
          serverId,
          cursor.serial());
    }
  }

  /** Whether no server of this layout has sent under this name yet. */
  boolean isUntouched() throws SQLException {
    return !hasSenders
        || !session.holds("EXISTS (SELECT FROM pacvar_senders WHERE server_id = ?)", serverId);
  }

  /** Writes the rows as this object has them, in the transaction that loaded them. */
  void signOn(long place) throws SQLException {
    session.update(
        "UPDATE pacvar_servers SET store = ?, history_cursor = ?, audit_cursor = ? WHERE id = ?",
        store,
        cursor.serial(),
        cursor.audit(),
        serverId);
    if (hasSenders) {
      version = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE / 2);
      session.update("DELETE FROM pacvar_senders WHERE server_id = ?", serverId);
      session.update(
          "INSERT INTO pacvar_senders VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, true)",
          serverId,
          version,
          cursor.serial(),
          head,
          completeSerial,
          completeTo,
          auditTime,
          starts.stream()
              .flatMapToLong(
                  start -> LongStream.of(start.token(), start.serial(), start.recordedTo()))
              .toArray(),
          place);
    }
  }

  /** Locks the cursor for this transaction. */
  void requireUnmoved() throws SQLException {
    moveTo(cursor);
  }

  private void moveTo(Progress.Cursor reached) throws SQLException {
    if (session.update(
            "UPDATE pacvar_servers SET history_cursor = ?, audit_cursor = ? WHERE (id, name, store, history_cursor, audit_cursor) = (?, ?, ?, ?, ?) AND NOT "
                + DatabaseSchema.RESTORING,
            reached.serial(),
            reached.audit(),
            serverId,
            server,
            store,
            cursor.serial(),
            cursor.audit())
        == 0) {
      throw new Moved();
    }
    cursor = reached;
  }

  /** Moves on past what this transaction stores. If that fails, this object is of no more use. */
  void advance(HistoryBatch batch, NavigableMap<Long, AuditRecord> audit) throws SQLException {
    moveTo(new Progress.Cursor(batch.reached, audit.isEmpty() ? cursor.audit() : audit.lastKey()));
    head = batch.head;
    auditTime = audit.isEmpty() ? auditTime : audit.lastEntry().getValue().timeMs();
    if (batch.last) {
      completeSerial = batch.reached;
      completeTo = batch.completeTo;
    }
    if (hasSenders
        && session.update(
                """
                UPDATE pacvar_senders SET version = version + 1, history_cursor = ?, head_serial = ?, complete_serial = ?, complete_to = ?, audit_time = ?
                WHERE server_id = ? AND version = ?""",
                cursor.serial(),
                head,
                completeSerial,
                completeTo,
                auditTime,
                serverId,
                version++)
            == 0) {
      throw new Moved();
    }
  }

  /** Lets a server in another data folder go on at once. */
  void signOff() throws SQLException {
    if (hasSenders) {
      session.update(
          "UPDATE pacvar_senders SET running = false WHERE server_id = ? AND version = ?",
          serverId,
          version);
    }
  }
}
