package io.pacvar.server.history;

import io.pacvar.model.Scan;
import io.pacvar.server.history.internal.GapMarks;
import io.pacvar.server.store.Database;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The table of recent samples. Each write adds one row for each shard of 64 series, which is cheap
 * and makes the samples safe. Once a shard has enough, they move into {@link BlockTable}.
 */
final class RecentSampleTable {
  private static final Logger LOG = LoggerFactory.getLogger(RecentSampleTable.class);

  private static final int SHARD_BITS = 6;
  private static final int MOST_SAMPLES = 8192;
  private static final int MOST_ROWS = 600;
  private static final long OLDEST = 600_000 * Scan.TICKS_PER_MS;
  private static final int BYTES_PER_SAMPLE = 8;

  /** Takes one sample of a row. */
  interface Sink {
    void accept(int series, SampleArray run, int i);
  }

  /** What a shard has in the table. What an earlier run left counts as old. */
  private static final class Held {
    int samples;
    int rows;
    long oldest = Long.MAX_VALUE;
  }

  private final Database database;
  private final Map<Integer, Held> shards = new LinkedHashMap<>();

  RecentSampleTable(Database database) {
    this.database = database;
  }

  void resume() throws SQLException {
    database
        .list("SELECT DISTINCT shard FROM recent", row -> row.getInt(1))
        .forEach(shard -> shards.computeIfAbsent(shard, key -> new Held()).oldest = 0);
  }

  /**
   * Adds samples inside the caller's transaction.
   *
   * @param series the series of each place that the buffer names
   * @param serials gives each row its serial
   */
  void append(SampleBuffer samples, int[] series, LongSupplier serials) throws SQLException {
    long[] order = new long[samples.size()];
    Arrays.setAll(order, i -> (long) series[samples.series(i)] << 32 | i);
    Arrays.sort(order);
    var run = new SampleArray();
    for (int at = 0; at < order.length; ) {
      int shard = (int) (order[at] >> (32 + SHARD_BITS));
      int from = at;
      long oldest = Long.MAX_VALUE;
      for (run.size = 0;
          at < order.length && run.size < MOST_SAMPLES && order[at] >> (32 + SHARD_BITS) == shard;
          at++) {
        samples.copy((int) order[at], run);
        oldest = Math.min(oldest, run.lastTime());
      }
      long[] moves = new long[run.size];
      Arrays.setAll(
          moves,
          i ->
              (order[from + i] >> 32)
                  - (i == 0 ? (long) shard << SHARD_BITS : order[from + i - 1] >> 32));
      database.execute(
          "INSERT INTO recent VALUES (?, ?, ?, ?, ?)",
          serials.getAsLong(),
          shard,
          run.size,
          SampleCodec.pack(run, 0, run.size).column(moves, 0, run.size).finish(),
          oldest);
      Held held = shards.computeIfAbsent(shard, key -> new Held());
      held.oldest = Math.min(held.oldest, oldest);
      held.rows++;
      held.samples += run.size;
    }
  }

  private static void unpack(int shard, byte[] data, Sink sink) throws SQLException {
    var in = new BitPacking.Reader(data);
    SampleArray run = SampleCodec.unpack(in, new SampleArray());
    long[] moves = new long[run.size];
    in.column(moves, 0, run.size);
    int series = shard << SHARD_BITS;
    for (int i = 0; i < run.size; i++) {
      series += (int) moves[i];
      sink.accept(series, run, i);
    }
  }

  /**
   * Hands over the samples of a row. If it is damaged, any series of its shard may have had one in
   * it, so each gets a mark.
   *
   * @return whether the row was whole
   */
  boolean unpack(long serial, int shard, byte[] data, Sink sink) throws SQLException {
    try {
      unpack(shard, data, sink);
      return true;
    } catch (SQLDataException damaged) {
      var mark = new SampleArray();
      mark.add(timeOf(serial, shard), 0, GapMarks.LOST);
      for (int series :
          database.list(
              "SELECT id FROM series WHERE id >> ? = ?", row -> row.getInt(1), SHARD_BITS, shard)) {
        sink.accept(series, mark, 0);
      }
      return false;
    }
  }

  /**
   * Where a damaged row belongs. One of format 2 does not say, and follows the shard's last sample.
   */
  private long timeOf(long serial, int shard) throws SQLException {
    long first = database.number("SELECT first FROM recent WHERE serial = ?", serial);
    if (first != 0) {
      return first;
    }
    long[] last = {
      database.number(
          "SELECT max((SELECT last FROM blocks WHERE series = s.id ORDER BY first DESC LIMIT 1)) FROM series s WHERE id >> ? = ?",
          SHARD_BITS,
          shard)
    };
    for (byte[] data :
        database.list(
            "SELECT data FROM recent WHERE shard = ? AND serial < ? ORDER BY serial",
            row -> row.getBytes(1),
            shard,
            serial)) {
      try {
        unpack(shard, data, (series, run, i) -> last[0] = Math.max(last[0], run.times[i]));
      } catch (SQLDataException alsoDamaged) {
        break;
      }
    }
    return last[0] == 0 ? AliveRow.COMPLETE_TO.read(database) : last[0] + GapMarks.MICROSECOND;
  }

  /** The shards that should be sealed, so that the table takes about {@code bytes} at most. */
  List<Integer> due(long now, long bytes) {
    long most = Math.min(MOST_SAMPLES, bytes / BYTES_PER_SAMPLE / Math.max(1, shards.size()));
    return shards.entrySet().stream()
        .filter(
            e ->
                e.getValue().samples >= most
                    || e.getValue().rows >= MOST_ROWS
                    || now - e.getValue().oldest > OLDEST)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Moves a shard's samples into blocks, whole or not at all. Returns how many were damaged. */
  long seal(int shard, BlockTable blocks) throws SQLException {
    var runs = new TreeMap<Integer, SampleArray>();
    long[] damaged = {0};
    database.transaction(
        () -> {
          List<Long> serials =
              database.list(
                  "SELECT serial, count, data FROM recent WHERE shard = ? ORDER BY serial",
                  row -> {
                    if (!unpack(
                        row.getLong(1),
                        shard,
                        row.getBytes(3),
                        (series, run, i) ->
                            runs.computeIfAbsent(series, key -> new SampleArray()).add(run, i))) {
                      damaged[0] += Math.max(1, row.getLong(2));
                    }
                    return row.getLong(1);
                  },
                  shard);
          for (Map.Entry<Integer, SampleArray> each : runs.entrySet()) {
            SampleArray run = each.getValue();
            blocks.add(
                each.getKey(), run.inOrder(), serials.get(serials.size() - 1), !run.isInOrder());
          }
          database.execute("DELETE FROM recent WHERE shard = ?", shard);
        });
    shards.remove(shard);
    if (damaged[0] > 0) {
      LOG.warn(
          "{} recent samples are damaged in history.db; Bad_DataLost takes their place. Check the disk",
          damaged[0]);
    }
    return damaged[0];
  }

  /** Adds all that the table has of a series, in the order written. */
  void read(int series, SampleArray into) throws SQLException {
    database.scan(
        "SELECT serial, data FROM recent WHERE shard = ? ORDER BY serial",
        row -> {
          unpack(
              row.getLong(1),
              series >> SHARD_BITS,
              row.getBytes(2),
              (of, run, i) -> {
                if (of == series) {
                  into.add(run, i);
                }
              });
          return true;
        },
        series >> SHARD_BITS);
  }
}
