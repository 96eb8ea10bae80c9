package io.pacvar.server.history;

import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.history.internal.GapMarks;
import io.pacvar.server.history.internal.HistoryBatch;
import io.pacvar.server.history.internal.SeriesSamples;
import io.pacvar.server.history.internal.ServerStart;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import java.sql.SQLException;
import java.util.List;
import java.util.NavigableMap;

/**
 * Reads history.db in the order of writing. When samples move from one row to another, the new row
 * has a serial at least as high. So whoever has taken every row up to a serial has missed nothing,
 * though a sample may come twice.
 */
public final class Outflow implements AutoCloseable {

  /** Takes what is read. */
  public interface Sink {
    void sample(int series, long time, double value, int status);

    void event(AlarmEvent event);

    void damaged(int count);
  }

  private final Database database;

  public Outflow(DataFolder folder) {
    database = Database.open(folder.history(), HistoryFile.MIGRATIONS, false);
  }

  /** A number that tells this file from others. */
  public long identity() throws SQLException {
    return AliveRow.IDENTITY.read(database);
  }

  public String name(int series) throws SQLException {
    return database
        .list("SELECT name FROM series WHERE id = ?", row -> row.getString(1), series)
        .get(0);
  }

  /** Whether there is nothing after a serial, not even samples that still have to be migrated. */
  public boolean endsAt(long serial) throws SQLException {
    return AliveRow.SERIAL.read(database) <= serial && new Format1Table(database).isEmpty();
  }

  /** The last starts of the server on this file, the present one last. */
  public List<ServerStart> starts() throws SQLException {
    return database.list(
        "SELECT token, serial, recorded_to FROM starts ORDER BY id",
        row -> new ServerStart(row.getLong(1), row.getLong(2), row.getLong(3)));
  }

  /** Whether the samples' clock has been set back since a serial. */
  public boolean steppedBackAfter(long serial) throws SQLException {
    return AliveRow.STEPPED_BACK.read(database) > serial;
  }

  /** The units of a series, by the time of the first sample in each. */
  public NavigableMap<Long, String> units(int series) throws SQLException {
    return new UnitTable(database).of(series);
  }

  /** The first unit that a name was recorded in, as whatever type; empty if there is none. */
  public String firstUnit(String name) throws SQLException {
    return database
        .list(
            "SELECT unit FROM units JOIN series ON series.id = units.series WHERE name = ? ORDER BY since LIMIT 1",
            row -> row.getString(1),
            name)
        .stream()
        .findFirst()
        .orElse("");
  }

  /** A number that changes whenever a unit does. */
  public long unitChanges() throws SQLException {
    return AliveRow.UNIT_CHANGES.read(database);
  }

  /** Hands over about {@code most} samples that follow a serial, and returns the serial reached. */
  public long read(long after, int most, Sink sink) throws SQLException {
    HistoryBatch batch = read(after, most);
    for (SeriesSamples stretch : batch.stretches) {
      for (Sample sample : stretch.samples()) {
        // A restore's mark is not sent, since the receiver may have the samples that followed the
        // backup.
        if (!GapMarks.isRestoreMark(sample.time(), sample.status())) {
          sink.sample(stretch.series(), sample.time(), sample.value(), sample.status());
        }
      }
    }
    batch.events.forEach(sink::event);
    if (batch.damaged > 0) {
      sink.damaged((int) batch.damaged);
    }
    return batch.reached;
  }

  /** About {@code most} samples that follow a serial. Rows of one serial are never parted. */
  public HistoryBatch read(long after, int most) throws SQLException {
    return new BatchReader(database).read(after, most);
  }

  @Override
  public void close() {
    database.close();
  }

  /** The series whose unit is on record. */
  public List<Integer> seriesWithUnits() throws SQLException {
    return database.list("SELECT DISTINCT series FROM units", row -> row.getInt(1));
  }
}
