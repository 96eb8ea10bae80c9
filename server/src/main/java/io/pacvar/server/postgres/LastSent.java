package io.pacvar.server.postgres;

import io.pacvar.server.history.Sample;
import io.pacvar.server.history.internal.SeriesSamples;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The last sample that was sent of each series. Packing gives old samples a new serial, and this
 * keeps them from going a second time. It is stored with the cursor, so a restore of the database
 * takes both back.
 */
final class LastSent {
  static final int SHARD = 64;

  /**
   * By the database's id of a series. A time names one sample, and proves something only of a
   * stretch that holds it. A negative time stands for all samples up to then. 0 is for none.
   */
  private final Map<Integer, long[]> shards = new HashMap<>();

  private final Set<Integer> changed = new TreeSet<>();

  void load(DatabaseSession session, int serverId) throws SQLException {
    session.list(
        "SELECT shard, times FROM pacvar_sent WHERE server_id = ?",
        row -> shards.put(row.getInt(1), DatabaseSession.numbers(row, "times")) == null,
        serverId);
  }

  /** For a server of layout 1, which has left no such times. */
  void loadFromSamples(DatabaseSession session, int serverId) throws SQLException {
    for (long[] found :
        session.list(
            "SELECT id, "
                + Micros.fromTime("time")
                + " FROM pacvar_series, LATERAL (SELECT time FROM pacvar_samples WHERE series_id = id ORDER BY time DESC LIMIT 1) AS last WHERE server_id = ? AND isfinite(time)",
            row -> new long[] {row.getInt(1), row.getLong(2)},
            serverId)) {
      set((int) found[0], Micros.toStamp(found[1]));
    }
  }

  void store(DatabaseSession session, int serverId) throws SQLException {
    if (!changed.isEmpty()) {
      session.update(
          """
          INSERT INTO pacvar_sent SELECT ?, shard, times::int8[] FROM unnest(?::int4[], ?::text[]) AS sent (shard, times)
          ON CONFLICT (server_id, shard) DO UPDATE SET times = excluded.times""",
          serverId,
          changed.stream().mapToInt(shard -> shard).toArray(),
          DatabaseSession.column(
              changed,
              shard -> Arrays.toString(shards.get(shard)).replace('[', '{').replace(']', '}')));
      changed.clear();
    }
  }

  /** The series of which something has been sent. */
  int[] series() {
    return shards.keySet().stream()
        .flatMapToInt(shard -> IntStream.range(shard * SHARD, (shard + 1) * SHARD))
        .filter(series -> time(series) != 0)
        .toArray();
  }

  /** 0 if nothing has been sent. */
  long time(int series) {
    return Math.abs(entry(series));
  }

  void forget(int series) {
    set(series, 0);
  }

  void coverUpTo(int series, long time) {
    set(series, -time);
  }

  /** Returns the samples of a stretch that have not been sent, and takes them as sent. */
  List<Sample> take(int series, SeriesSamples stretch) {
    List<Sample> samples = stretch.samples();
    if (stretch.source() == SeriesSamples.Source.BACKDATED) {
      return samples;
    }
    long entry = entry(series);
    int sent = 0;
    if (entry < 0) {
      while (sent < samples.size() && samples.get(sent).time() <= -entry) {
        sent++;
      }
    } else if (stretch.source() == SeriesSamples.Source.PACKED) {
      for (int i = 0;
          i < samples.size() && Micros.of(samples.get(i).time()) <= Micros.of(entry);
          i++) {
        sent = Micros.of(samples.get(i).time()) == Micros.of(entry) ? i + 1 : 0;
      }
    }
    if (sent < samples.size()) {
      set(series, samples.get(samples.size() - 1).time());
    }
    return samples.subList(sent, samples.size());
  }

  private long entry(int series) {
    long[] times = shards.get(series / SHARD);
    return times == null ? 0 : times[series % SHARD];
  }

  private void set(int series, long entry) {
    shards.computeIfAbsent(series / SHARD, shard -> new long[SHARD])[series % SHARD] = entry;
    changed.add(series / SHARD);
  }
}
