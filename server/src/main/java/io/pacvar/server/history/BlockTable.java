package io.pacvar.server.history;

import io.pacvar.server.Stamps;
import io.pacvar.server.history.internal.GapMarks;
import io.pacvar.server.store.Database;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The table of packed samples. A block holds those of one series, and no two overlap in time. */
final class BlockTable {
  private static final Logger LOG = LoggerFactory.getLogger(BlockTable.class);

  /** Three full blocks of a usual signal fit one page of the file. */
  private static final int MOST = 512;

  /** A shorter block takes the next samples in. */
  private static final int ENOUGH = 256;

  /** What a row and its two index entries take beside the samples. */
  static final int ROW_BYTES = 60;

  /** What a single sample is packed into. */
  static final int LEAST_BYTES = 28;

  private record Block(long id, long last, int count, long serial, boolean backdated) {}

  private final Database database;
  private long packedSamples;
  private long packedBytes;

  BlockTable(Database database) {
    this.database = database;
  }

  /** The bytes that a sample has taken in the blocks written so far; a usual figure before any. */
  double bytesPerSample() {
    return (packedBytes + 3.0 * ENOUGH) / (double) (packedSamples + ENOUGH);
  }

  /**
   * Adds samples that are in order, wherever their times belong. A time that is there stays.
   *
   * <p>A block is "backdated" unless its samples were written in the order of their times.
   *
   * @param serial that of the newest write among them
   * @param backdated whether they were written in another order
   */
  void add(int series, SampleArray run, long serial, boolean backdated) throws SQLException {
    for (int from = 0; from < run.size; ) {
      long time = run.times[from];
      long next =
          database.number(
              "SELECT first FROM blocks WHERE series = ? AND first > ? ORDER BY first LIMIT 1",
              series,
              time);
      int to = next == 0 ? run.size : run.place(next);
      Block before = inForce(series, time);
      boolean overlaps = before != null && before.last() >= time;
      boolean mixed = backdated || overlaps || to - from < run.size;
      var merged = new SampleArray();
      long newest = serial;
      if (before != null
          && (overlaps || (before.count() < ENOUGH && (mixed || !before.backdated())))) {
        merged = samples(before);
        newest = Math.max(serial, before.serial());
        database.execute("DELETE FROM blocks WHERE id = ?", before.id());
      }
      for (; from < to; from++) {
        merged.add(run, from);
      }
      write(series, merged.inOrder(), newest, mixed);
    }
  }

  private void write(int series, SampleArray run, long serial, boolean backdated)
      throws SQLException {
    int parts = (run.size + MOST - 1) / MOST;
    for (long part = 0; part < parts; part++) {
      int from = (int) (run.size * part / parts);
      int to = (int) (run.size * (part + 1) / parts);
      byte[] data = SampleCodec.pack(run, from, to).finish();
      database.execute(
          "INSERT INTO blocks (series, first, last, count, serial, data, backdated) VALUES (?, ?, ?, ?, ?, ?, ?)",
          series,
          run.times[from],
          run.times[to - 1],
          to - from,
          serial,
          data,
          backdated);
      if (to - from >= ENOUGH / 2) {
        packedSamples += to - from;
        packedBytes += (data.length + ROW_BYTES) * 9 / 8; // Pages are not filled to the brim.
      }
    }
  }

  private @Nullable Block inForce(int series, long time) throws SQLException {
    List<Block> found =
        database.list(
            "SELECT id, last, count, serial, backdated FROM blocks WHERE series = ? AND first <= ? ORDER BY first DESC LIMIT 1",
            row ->
                new Block(
                    row.getLong(1),
                    row.getLong(2),
                    row.getInt(3),
                    row.getLong(4),
                    row.getBoolean(5)),
            series,
            time);
    return found.isEmpty() ? null : found.get(0);
  }

  /** A damaged block counts as empty here, so that it cannot stop the recording. */
  private SampleArray samples(Block block) throws SQLException {
    try {
      return SampleCodec.unpack(
          new BitPacking.Reader(
              database
                  .list("SELECT data FROM blocks WHERE id = ?", row -> row.getBytes(1), block.id())
                  .get(0)),
          new SampleArray());
    } catch (SQLDataException damaged) {
      long first = database.number("SELECT first FROM blocks WHERE id = ?", block.id());
      LOG.warn(
          "{} samples from {} on are damaged in history.db; Bad_DataLost takes their place",
          block.count(),
          Instant.ofEpochMilli(Stamps.toMillis(first)));
      var gap = new SampleArray();
      gap.add(first, 0, GapMarks.LOST);
      return gap;
    }
  }

  /**
   * Deletes what is older than a time, but for the sample that was in force then.
   *
   * @return how many of the deleted samples were in blocks with a serial above {@code sent}
   */
  long deleteBefore(int series, long time, long sent) throws SQLException {
    Block block = inForce(series, time);
    if (block == null) {
      return 0;
    }
    SampleArray run = samples(block);
    long unsent =
        database.number(
            "SELECT sum(count) FROM blocks WHERE series = ? AND first < ? AND serial > ?",
            series,
            run.times[0],
            sent);
    long expiredTo =
        database
            .list(
                "DELETE FROM blocks WHERE series = ? AND first < ? RETURNING last",
                row -> row.getLong(1),
                series,
                run.times[0])
            .stream()
            .reduce(0L, Math::max);
    int old = run.place(time + 1) - 1;
    if (old > 0) {
      database.execute("DELETE FROM blocks WHERE id = ?", block.id());
      expiredTo = run.times[old - 1];
      write(series, run.keep(old, run.size), block.serial(), block.backdated());
    }
    if (expiredTo != 0) {
      database.execute("UPDATE series SET expired_to = ? WHERE id = ?", expiredTo, series);
    }
    return unsent + (block.serial() > sent ? old : 0);
  }

  /** The samples between two times, from one end, until there are more than {@code enough}. */
  void read(int series, long low, long high, boolean forward, int enough, SampleArray into)
      throws SQLException {
    @SuppressWarnings("ArrayRecordComponent") // These records are never compared.
    record Found(long first, long last, byte[] data) {}
    var found = new ArrayDeque<Found>();
    int[] inside = {0};
    database.scan(
        "SELECT first, last, count, data FROM blocks WHERE series = ?1 AND first <= ?3 AND first >= "
            + "coalesce((SELECT max(first) FROM blocks WHERE series = ?1 AND first <= ?2), 0) ORDER BY first "
            + (forward ? "ASC" : "DESC"),
        row -> {
          long last = row.getLong(2);
          if (last >= low && forward) {
            found.addLast(new Found(row.getLong(1), last, row.getBytes(4)));
          } else if (last >= low) {
            found.addFirst(new Found(row.getLong(1), last, row.getBytes(4)));
          }
          inside[0] += row.getLong(1) >= low && last <= high ? row.getInt(3) : 0;
          return inside[0] < enough;
        },
        series,
        low,
        high);
    into.reserve(inside[0] + Math.min(2, found.size()) * MOST);
    for (Found block : found) {
      try {
        SampleCodec.unpack(new BitPacking.Reader(block.data()), into);
      } catch (SQLDataException e) {
        throw new SQLDataException(
            "the samples of "
                + database
                    .list("SELECT name FROM series WHERE id = ?", row -> row.getString(1), series)
                    .get(0)
                + " from "
                + Instant.ofEpochMilli(Stamps.toMillis(block.first()))
                + " to "
                + Instant.ofEpochMilli(Stamps.toMillis(block.last()))
                + " are damaged; read around them, or restore a backup",
            e);
      }
    }
  }
}
