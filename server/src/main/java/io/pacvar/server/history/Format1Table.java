package io.pacvar.server.history;

import io.pacvar.server.store.Database;
import java.sql.SQLException;
import java.util.function.LongSupplier;

/**
 * The table of format 1, with a row for each sample. It is read beside the blocks until all of it
 * has moved into them. Each bite of that is one transaction, so a kill loses nothing.
 */
record Format1Table(Database database) {
  private static final int BITE = 16_384;

  boolean isEmpty() throws SQLException {
    return database.number("SELECT 1 FROM samples LIMIT 1") == 0;
  }

  /** Moves some samples, inside the caller's transaction. */
  void moveSome(BlockTable blocks, LongSupplier serials) throws SQLException {
    for (int moved = 0; moved < BITE && !isEmpty(); ) {
      int series = (int) database.number("SELECT min(series) FROM samples");
      var run = new SampleArray();
      read(series, Long.MIN_VALUE, Long.MAX_VALUE, true, BITE, run);
      blocks.add(series, run, serials.getAsLong(), true);
      database.execute(
          "DELETE FROM samples WHERE series = ? AND time <= ?", series, run.lastTime());
      moved += run.size + 100;
    }
  }

  void read(int series, long low, long high, boolean forward, int most, SampleArray into)
      throws SQLException {
    database.scan(
        "SELECT time, value, status FROM samples WHERE series = ? AND time BETWEEN ? AND ? ORDER BY time "
            + (forward ? "ASC" : "DESC")
            + " LIMIT ?",
        row -> {
          into.add(row.getLong(1), row.getDouble(2), row.getInt(3));
          return true;
        },
        series,
        low,
        high,
        most);
  }
}
