package io.pacvar.server.history;

import io.pacvar.server.store.Database;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Finds how far the oldest bytes of the file reach in time. It goes by the rows, and by no clock.
 */
final class OldestData {
  /** The bytes of a block are taken to be spread over its time, in this many slices. */
  private static final int SLICES = 4;

  /** In place of a series. */
  private static final int EVENTS = 0;

  private static final int EVENTS_AT_ONCE = 16;

  /**
   * One slice of a block or of some events. Those from {@code 1} to {@code number} are counted with
   * it.
   */
  private record Slice(int series, long first, long last, long bytes, int number) {
    long end() {
      return first + (last - first) * number / SLICES;
    }
  }

  private final Database database;
  private final Queue<Slice> slices = new PriorityQueue<>(Comparator.comparingLong(Slice::end));

  OldestData(Database database) {
    this.database = database;
  }

  /** A time before which there are about so many bytes to remove; 0 if there are none. */
  long endOf(long bytes) throws SQLException {
    queueAfter(EVENTS, 0);
    for (int series : database.list("SELECT id FROM series", row -> row.getInt(1))) {
      queueAfter(series, 0);
    }
    long end = 0;
    for (long found = 0; found < bytes && !slices.isEmpty(); ) {
      Slice slice = slices.remove();
      found += slice.bytes() / SLICES;
      end = slice.end() + 1;
      if (slice.number() < SLICES) {
        slices.add(
            new Slice(
                slice.series(), slice.first(), slice.last(), slice.bytes(), slice.number() + 1));
      } else {
        queueAfter(slice.series(), slice.last());
      }
    }
    return end;
  }

  private void queueAfter(int series, long time) throws SQLException {
    Database.RowReader<Slice> first =
        row -> new Slice(series, row.getLong(1), row.getLong(2), row.getLong(3), 1);
    slices.addAll(
        series == EVENTS
            ? database.list(
                """
                SELECT min(time), max(time), sum(length(body) + ?)
                FROM (SELECT time, body FROM events WHERE time > ? ORDER BY time LIMIT ?) HAVING count(*) > 0""",
                first,
                HistoryFile.EVENT_BYTES,
                time,
                EVENTS_AT_ONCE)
            // The sample in force stays, and so does the row of a series' last block.
            : database.list(
                """
                SELECT first, last, length(data) + iif(EXISTS (SELECT 1 FROM blocks WHERE series = ?1 AND first > b.first), ?3, -?4)
                FROM blocks b WHERE series = ?1 AND first > ?2 ORDER BY first LIMIT 1""",
                first,
                series,
                time,
                BlockTable.ROW_BYTES,
                BlockTable.LEAST_BYTES));
  }
}
