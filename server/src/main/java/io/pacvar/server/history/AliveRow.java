package io.pacvar.server.history;

import io.pacvar.server.store.Database;
import java.sql.SQLException;

/** The rows of the table "alive". Their numbers are part of the format. */
enum AliveRow {
  /** The time up to which the record is complete. */
  COMPLETE_TO(1),
  AGED_TO(2),
  /** The last of the numbers that give rows of samples and events their order of writing. */
  SERIAL(3),
  /** A random number that tells this file from others. */
  IDENTITY(4),
  SENT_SERIAL(5),
  SENT_AUDIT(6),
  /** When forwarding last had nothing left to send. */
  SENT_ALL_AT(7),
  /** How much was deleted before it was forwarded. */
  UNSENT(8),
  /** The highest serial of an event that has expired, and the time before which it lay. */
  EXPIRED_EVENT(9),
  EXPIRED_EVENT_TIME(10),
  /** How often units have been noted. */
  UNIT_CHANGES(11),
  /** The serial of the last write whose time was before that of the one before. */
  STEPPED_BACK(12),
  /** The latest time that the record had reached before its clock was set back. */
  AHEAD_TO(13);

  private final int row;

  AliveRow(int row) {
    this.row = row;
  }

  /** 0 if it was never set. */
  long read(Database database) throws SQLException {
    return database.number("SELECT time FROM alive WHERE id = ?", row);
  }

  void write(Database database, long number) throws SQLException {
    database.execute("INSERT OR REPLACE INTO alive VALUES (?, ?)", row, number);
  }
}
