package io.pacvar.server.history;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pacvar.model.Variable;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import io.pacvar.server.store.FileWatch;
import java.io.UncheckedIOException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.jspecify.annotations.Nullable;

/** Writes and trims history.db. One thread uses it at a time. */
final class HistoryFile implements AutoCloseable {
  /** A released step is never edited; a new format appends one. Times are OPC UA's. */
  static final List<List<String>> MIGRATIONS =
      List.of(
          List.of(
              "CREATE TABLE series (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, identity TEXT NOT NULL, UNIQUE (name, identity))",
              "CREATE TABLE samples (series INTEGER NOT NULL, time INTEGER NOT NULL, value REAL NOT NULL, status INTEGER NOT NULL, PRIMARY KEY (series, time)) WITHOUT ROWID",
              "CREATE TABLE events (time INTEGER NOT NULL, area TEXT, body TEXT NOT NULL)",
              "CREATE INDEX events_by_time ON events (time)",
              "CREATE TABLE alive (id INTEGER PRIMARY KEY, time INTEGER NOT NULL)"));

  // The rows of the table "alive".
  static final int COMPLETE_TO = 1;
  static final int AGED_TO = 2;

  private static final int ROWS_PER_INSERT = 100;

  /** Checking a file larger than this would hold up the start. */
  private static final long VERIFY_UP_TO_BYTES = 32 << 20;

  /** An event, and its place in the record. */
  record Timed(long time, AlarmEvent event) {}

  /** Made on first use, since it is slow to start. */
  static final class Json {
    static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}
  }

  private final Database database;
  private final FileWatch watch;
  private final long room;

  HistoryFile(DataFolder folder) {
    database =
        Database.open(
            folder.history(), MIGRATIONS, folder.history().toFile().length() <= VERIFY_UP_TO_BYTES);
    watch = new FileWatch(folder.history());
    // History stops while there is still room for the store.
    room = Math.min(64 << 20, folder.path().toFile().getTotalSpace() / 8);
  }

  /** Fails if nothing should be added. Pages that the file already has are no use to the store. */
  void check() throws SQLException {
    database.execute(
        "PRAGMA synchronous = NORMAL"); // A power cut may cost the last moments, and cannot damage
    // the file.
    watch.check(
        database.number("PRAGMA freelist_count") * database.number("PRAGMA page_size") > (1 << 20)
            ? room / 4
            : room);
  }

  /** The time that a row of {@code alive} holds; 0 if there is none. */
  long time(int row) throws SQLException {
    return database.number("SELECT time FROM alive WHERE id = ?", row);
  }

  /** The series of each variable. Those that have a past get a mark where the last run ended. */
  int[] openSeries(List<Variable> variables) throws SQLException {
    database.execute("PRAGMA cache_size = -32768");
    var ids = new HashMap<String, Integer>();
    database.transaction(
        () -> {
          database.execute(
              """
            INSERT OR IGNORE INTO samples SELECT s.id, a.time + 1, 0, ?1 FROM series s, alive a
            WHERE a.id = 1 AND (SELECT status FROM samples WHERE series = s.id ORDER BY time DESC LIMIT 1) <> ?1""",
              (int) StatusCodes.Bad_ServerHalted);
          database.executeAll(
              "INSERT INTO series (name, identity) SELECT ?1, ?2 WHERE NOT EXISTS (SELECT 1 FROM series WHERE name = ?1 AND identity = ?2)",
              variables,
              v -> new Object[] {v.name(), v.identity()});
          database.list(
              "SELECT name, identity, id FROM series",
              row -> ids.put(row.getString(1) + "/" + row.getString(2), row.getInt(3)));
        });
    return variables.stream()
        .mapToInt(v -> requireNonNull(ids.get(v.name() + "/" + v.identity())))
        .toArray();
  }

  /** Adds samples and events, and notes that the record is complete up to a time. */
  void append(SampleBuffer samples, int[] series, List<Timed> events, long completeTo)
      throws SQLException {
    // In key order, each page of the table is visited once.
    long[] order =
        IntStream.range(0, samples.size())
            .mapToLong(i -> (long) samples.series(i) << 32 | i)
            .sorted()
            .toArray();
    int whole = order.length - order.length % ROWS_PER_INSERT;
    database.transaction(
        () -> {
          insert(samples, series, order, 0, whole, ROWS_PER_INSERT);
          insert(samples, series, order, whole, order.length, 1);
          database.executeAll(
              "INSERT INTO events VALUES (?, ?, ?)",
              events,
              e -> new @Nullable Object[] {e.time(), e.event().area(), json(e.event())});
          database.execute("INSERT OR REPLACE INTO alive VALUES (1, ?)", completeTo);
        });
  }

  private void insert(SampleBuffer samples, int[] series, long[] order, int from, int to, int rows)
      throws SQLException {
    if (from == to) {
      return;
    }
    try (PreparedStatement insert =
        database.prepare(
            "INSERT OR IGNORE INTO samples VALUES (?, ?, ?, ?)"
                + ", (?, ?, ?, ?)".repeat(rows - 1))) {
      for (int i = from; i < to; i++) {
        Sample sample = samples.sample((int) order[i]);
        int at = 4 * ((i - from) % rows);
        insert.setInt(at + 1, series[samples.series((int) order[i])]);
        insert.setLong(at + 2, sample.time());
        insert.setDouble(at + 3, sample.value());
        insert.setInt(at + 4, sample.status());
        if (at == 4 * (rows - 1)) {
          insert.executeUpdate();
        }
      }
    }
  }

  private static String json(AlarmEvent event) {
    try {
      return Json.MAPPER.writeValueAsString(event);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Deletes what is older than a time. Each series keeps the sample that was in force then. */
  void deleteBefore(long time, long agedTo) throws SQLException {
    List<Integer> series = database.list("SELECT id FROM series", row -> row.getInt(1));
    database.transaction(
        () -> {
          database.executeAll(
              "DELETE FROM samples WHERE series = ?1 AND time < (SELECT max(time) FROM samples WHERE series = ?1 AND time <= ?2)",
              series,
              id -> new Object[] {id, time});
          database.execute("DELETE FROM events WHERE time < ?", time);
          database.execute("INSERT OR REPLACE INTO alive VALUES (?, ?)", AGED_TO, agedTo);
        });
  }

  /** The time of the oldest thing that {@link #deleteBefore} could remove; 0 if there is none. */
  long oldestRemovable() throws SQLException {
    return database.number(
        """
        SELECT min(time) FROM (
          SELECT (SELECT time FROM samples WHERE series = id ORDER BY time LIMIT 1 OFFSET 1) AS time FROM series
          UNION ALL SELECT min(time) FROM events)""");
  }

  /** The bytes in use. Freed pages are used again, so the file stops growing. */
  long usedBytes() throws SQLException {
    return (database.number("PRAGMA page_count") - database.number("PRAGMA freelist_count"))
        * database.number("PRAGMA page_size");
  }

  @Override
  public void close() {
    watch.close();
    database.close();
  }
}
