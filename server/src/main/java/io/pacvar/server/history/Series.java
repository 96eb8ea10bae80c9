package io.pacvar.server.history;

import io.pacvar.model.Scan;
import io.pacvar.server.store.Database;
import java.sql.SQLException;

/** The stored samples of one series, wherever in the file each of them is at the moment. */
final class Series {
  private final Database database;
  private final int id;

  Series(Database database, int id) {
    this.database = database;
    this.id = id;
  }

  /** The first or last {@code most} samples from {@code low} to {@code high}, in order of time. */
  Run read(long low, long high, boolean first, int most) throws SQLException {
    return read(low, high, first, most, new Run());
  }

  /** The same, in the room of a run that is no longer needed. */
  Run read(long low, long high, boolean first, int most, Run all) throws SQLException {
    all.size = 0;
    database.snapshot(
        () -> {
          new Format1(database).read(id, low, high, first, most, all);
          new Blocks(database).read(id, low, high, first, most, all);
          new Journal(database).read(id, all);
        });
    Run run = all.inOrder();
    int from = run.place(low);
    int to = Math.max(from, high == Long.MAX_VALUE ? run.size : run.place(high + 1));
    int count = Math.min(most, to - from);
    return first ? run.keep(from, from + count) : run.keep(to - count, to);
  }

  /** The time just after the last that the record covers. A steady value holds until then. */
  long end() throws SQLException {
    Run last = read(0, Long.MAX_VALUE, false, 1);
    return Math.max(Mark.COMPLETE_TO.read(database), last.size == 0 ? 0 : last.lastTime())
        + Scan.TICKS_PER_MS;
  }
}
