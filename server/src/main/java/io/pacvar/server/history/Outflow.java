package io.pacvar.server.history;

import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;

/**
 * Reads history.db in the order of writing. When samples move from one row to another, the new row
 * has a serial at least as high. So whoever has taken every row up to a serial has missed nothing,
 * though a sample may come twice.
 */
public final class Outflow implements AutoCloseable {
  /** An event weighs as much as this many samples. */
  private static final int EVENT_WEIGHT = 10;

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
    return Mark.IDENTITY.read(database);
  }

  public String name(int series) throws SQLException {
    return database
        .list("SELECT name FROM series WHERE id = ?", row -> row.getString(1), series)
        .get(0);
  }

  /** Whether there is nothing after a serial, not even samples that still have to be migrated. */
  public boolean endsAt(long serial) throws SQLException {
    return Mark.SERIAL.read(database) <= serial && new Format1(database).isEmpty();
  }

  /** Hands over about {@code most} samples that follow a serial, and returns the serial reached. */
  public long read(long after, int most, Sink sink) throws SQLException {
    var at =
        new Object() {
          long serial = after;
          int taken;
          boolean cut;
        };
    database.snapshot(
        () -> {
          database.scan(
              """
          SELECT serial, 'block', series, count, data, first FROM blocks WHERE serial > ?1
          UNION ALL SELECT serial, 'recent', shard, count, data, 0 FROM recent WHERE serial > ?1
          UNION ALL SELECT rowid, 'event', 0, 1, body, 0 FROM events WHERE rowid > ?1
          ORDER BY 1""",
              row -> {
                at.cut = at.taken >= most && row.getLong(1) != at.serial;
                if (!at.cut) {
                  at.serial = row.getLong(1);
                  at.taken += take(row, sink);
                }
                return !at.cut;
              },
              after);
          at.serial = at.cut ? at.serial : Mark.SERIAL.read(database);
        });
    return at.serial;
  }

  private static int take(ResultSet row, Sink sink) throws SQLException {
    Journal.Sink samples =
        (series, run, i) -> {
          // What followed a backup may be at the other end already.
          if (!HistoryFile.isRestoreMark(run.times[i], run.statuses[i])) {
            sink.sample(series, run.times[i], run.values[i], run.statuses[i]);
          }
        };
    try {
      switch (row.getString(2)) {
        case "recent" -> Journal.unpack(row.getInt(3), row.getBytes(5), samples);
        case "block" -> {
          Run run = Codec.unpack(new Packing.Reader(row.getBytes(5)), new Run());
          int series = row.getInt(3);
          IntStream.range(0, run.size).forEach(i -> samples.accept(series, run, i));
        }
        default -> {
          sink.event(HistoryFile.event(row.getString(5)));
          return EVENT_WEIGHT;
        }
      }
    } catch (SQLDataException e) {
      sink.damaged(row.getInt(4));
      if (row.getLong(6) != 0) {
        sink.sample(row.getInt(3), row.getLong(6), 0, (int) StatusCodes.Bad_DataLost);
      }
    }
    return row.getInt(4);
  }

  @Override
  public void close() {
    database.close();
  }
}
