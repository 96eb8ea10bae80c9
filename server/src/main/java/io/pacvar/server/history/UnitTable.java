package io.pacvar.server.history;

import io.pacvar.server.store.Database;
import java.sql.SQLException;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The table that tells from which time on each series was recorded in which unit. */
record UnitTable(Database database) {
  /**
   * The first sample in a unit, or the first of a run.
   *
   * @param place as in a {@link SampleBuffer}
   */
  record Change(int place, long time, String unit) {}

  void add(List<Change> changes, int[] series) throws SQLException {
    // After a step back of the clock, what was noted for later times would come into force again.
    database.executeAll(
        "DELETE FROM units WHERE series = ? AND since >= ?",
        changes,
        change -> new Object[] {series[change.place()], change.time()});
    database.executeAll(
        """
        INSERT OR REPLACE INTO units SELECT ?1, ?2, ?3
        WHERE ?3 IS NOT (SELECT unit FROM units WHERE series = ?1 ORDER BY since DESC LIMIT 1)""",
        changes,
        change -> new Object[] {series[change.place()], change.time(), change.unit()});
    AliveRow.UNIT_CHANGES.write(database, AliveRow.UNIT_CHANGES.read(database) + 1);
  }

  /** By the time of the first sample in each. Samples of formats 1 and 2 come before them all. */
  NavigableMap<Long, String> of(int series) throws SQLException {
    var units = new TreeMap<Long, String>();
    database.list(
        "SELECT since, unit FROM units WHERE series = ?",
        row -> units.put(row.getLong(1), row.getString(2)) == null,
        series);
    return units;
  }
}
