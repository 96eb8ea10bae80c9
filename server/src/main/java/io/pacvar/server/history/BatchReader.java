package io.pacvar.server.history;

import io.pacvar.server.history.internal.GapMarks;
import io.pacvar.server.history.internal.HistoryBatch;
import io.pacvar.server.history.internal.SeriesSamples;
import io.pacvar.server.store.Database;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads one {@link HistoryBatch}. */
final class BatchReader {
  /** An event weighs as much as this many samples. */
  private static final int EVENT_WEIGHT = 10;

  private final Database database;
  private final HistoryBatch batch = new HistoryBatch();

  // The blocks of the serial that is being read, by series.
  private final Map<Integer, SampleArray> packed = new LinkedHashMap<>();
  private final Set<Integer> backdated = new HashSet<>();

  private long weight;
  private boolean cut;

  BatchReader(Database database) {
    this.database = database;
  }

  HistoryBatch read(long after, int most) throws SQLException {
    batch.reached = after;
    database.snapshot(
        () -> {
          database.scan(
              """
              SELECT serial, 'block', series, count, data, first, backdated, (SELECT expired_to FROM series WHERE id = series)
                FROM blocks WHERE serial > ?1
              UNION ALL SELECT serial, 'recent', shard, count, data, 0, 0, 0 FROM recent WHERE serial > ?1
              UNION ALL SELECT rowid, 'event', 0, 1, body, time, 0, 0 FROM events WHERE rowid > ?1
              ORDER BY 1""",
              row -> take(row, most),
              after);
          endSerial();
          batch.head = AliveRow.SERIAL.read(database);
          batch.reached = cut ? batch.reached : batch.head;
          batch.last = !cut && new Format1Table(database).isEmpty();
          batch.completeTo = batch.last ? AliveRow.COMPLETE_TO.read(database) : 0;
          long expired = AliveRow.EXPIRED_EVENT.read(database);
          if (after > 0 && expired > after && expired <= batch.reached) {
            batch.events.add(
                GapMarks.afterMissingEvents(
                    AliveRow.EXPIRED_EVENT_TIME.read(database),
                    "alarm events before this one expired before they were sent"));
          }
        });
    return batch;
  }

  private boolean take(ResultSet row, int most) throws SQLException {
    if (row.getLong(1) != batch.reached) {
      endSerial();
      cut = weight >= most;
      if (cut) {
        return false;
      }
      batch.reached = row.getLong(1);
    }
    weight += row.getInt(4);
    switch (row.getString(2)) {
      case "recent" -> takeRecent(row);
      case "block" -> takeBlock(row);
      default -> takeEvent(row);
    }
    return true;
  }

  private void takeRecent(ResultSet row) throws SQLException {
    var samples = new LinkedHashMap<Integer, List<Sample>>();
    if (!new RecentSampleTable(database)
        .unpack(
            row.getLong(1),
            row.getInt(3),
            row.getBytes(5),
            (series, run, i) ->
                samples.computeIfAbsent(series, key -> new ArrayList<>(2)).add(run.get(i)))) {
      batch.damaged += row.getInt(4);
    }
    samples.forEach(
        (series, some) ->
            batch.stretches.add(new SeriesSamples(series, SeriesSamples.Source.RECENT, some)));
  }

  private void takeBlock(ResultSet row) throws SQLException {
    int series = row.getInt(3);
    SampleArray run = packed.computeIfAbsent(series, key -> new SampleArray());
    try {
      SampleCodec.unpack(new BitPacking.Reader(row.getBytes(5)), run);
    } catch (SQLDataException e) {
      batch.damaged += row.getInt(4);
      run.add(row.getLong(6), 0, GapMarks.LOST);
    }
    if (row.getBoolean(7)) {
      backdated.add(series);
    }
    batch.expiredTo.put(series, row.getLong(8));
  }

  private void takeEvent(ResultSet row) throws SQLException {
    weight += EVENT_WEIGHT - 1;
    try {
      batch.events.add(HistoryFile.event(row.getString(5)));
    } catch (SQLDataException e) {
      batch.damaged++;
      batch.events.add(
          GapMarks.afterMissingEvents(row.getLong(6), "an alarm event of this time is damaged"));
    }
  }

  private void endSerial() {
    packed.forEach(
        (series, run) ->
            batch.stretches.add(
                new SeriesSamples(
                    series,
                    backdated.contains(series)
                        ? SeriesSamples.Source.BACKDATED
                        : SeriesSamples.Source.PACKED,
                    run.inOrder().toList())));
    packed.clear();
    backdated.clear();
  }
}
