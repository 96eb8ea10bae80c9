package io.pacvar.server.history;

import io.pacvar.model.Bank;
import io.pacvar.model.Kind;
import io.pacvar.model.Scan;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The stored samples of one variable, wherever in the file each of them is at the moment. Formats 1
 * and 2 began a new series when its id changed, and those are read as one.
 */
final class StoredSeries {
  private final SharedConnection turns;
  private final List<Integer> ids = new ArrayList<>();

  StoredSeries(SharedConnection turns, int id) throws SQLException {
    this.turns = turns;
    turns.take(
        database ->
            database.list(
                "SELECT b.id, a.identity, b.identity FROM series a JOIN series b USING (name) WHERE a.id = ? ORDER BY 1",
                row -> kind(row.getString(2)) == kind(row.getString(3)) && ids.add(row.getInt(1)),
                id));
  }

  /** The type in a series' identity, such as "NAI 7" or "AI". */
  static Kind kind(String identity) {
    return Bank.valueOf(identity.split(" ", -1)[0]).kind();
  }

  /** See {@link UnitTable#of}. */
  NavigableMap<Long, String> units() throws SQLException {
    return ids.isEmpty()
        ? new TreeMap<>()
        : turns.take(database -> new UnitTable(database).of(ids.get(ids.size() - 1)));
  }

  /** The first or last {@code most} samples from {@code low} to {@code high}, in order of time. */
  SampleArray read(long low, long high, boolean first, int most) throws SQLException {
    return read(low, high, first, most, new SampleArray());
  }

  /** The same, in the room of a run that is no longer needed. */
  SampleArray read(long low, long high, boolean first, int most, SampleArray all)
      throws SQLException {
    all.size = 0;
    turns.take(
        database -> {
          database.snapshot(
              () -> {
                for (int id : ids) {
                  new Format1Table(database).read(id, low, high, first, most, all);
                  new BlockTable(database).read(id, low, high, first, most, all);
                  new RecentSampleTable(database).read(id, all);
                }
              });
          return all;
        });
    SampleArray run = all.inOrder();
    int from = run.place(low);
    int to = Math.max(from, high == Long.MAX_VALUE ? run.size : run.place(high + 1));
    int count = Math.min(most, to - from);
    return first ? run.keep(from, from + count) : run.keep(to - count, to);
  }

  /** The time just after the last that the record covers. A steady value holds until then. */
  long end() throws SQLException {
    SampleArray last = read(0, Long.MAX_VALUE, false, 1);
    return Math.max(turns.take(AliveRow.COMPLETE_TO::read), last.size == 0 ? 0 : last.lastTime())
        + Scan.TICKS_PER_MS;
  }
}
