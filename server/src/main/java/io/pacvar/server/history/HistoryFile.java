package io.pacvar.server.history;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.history.internal.GapMarks;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import io.pacvar.server.store.FileWatch;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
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
              "CREATE TABLE alive (id INTEGER PRIMARY KEY, time INTEGER NOT NULL)"),
          // This takes no time whatever the file holds. Format1Table moves the samples afterwards.
          List.of(
              "CREATE TABLE blocks (id INTEGER PRIMARY KEY, series INTEGER NOT NULL, first INTEGER NOT NULL, last INTEGER NOT NULL, count INTEGER NOT NULL, serial INTEGER NOT NULL, data BLOB NOT NULL)",
              "CREATE UNIQUE INDEX blocks_by_time ON blocks (series, first)",
              "CREATE INDEX blocks_by_serial ON blocks (serial)",
              "CREATE TABLE recent (serial INTEGER PRIMARY KEY, shard INTEGER NOT NULL, count INTEGER NOT NULL, data BLOB NOT NULL)",
              "CREATE INDEX recent_by_shard ON recent (shard)",
              // A series is open unless it ends in Bad_ServerHalted.
              "ALTER TABLE series ADD COLUMN open INTEGER NOT NULL DEFAULT 0",
              "UPDATE series SET open = 1 WHERE (SELECT status FROM samples WHERE series = id ORDER BY time DESC LIMIT 1) <> -2146566144",
              "INSERT INTO alive VALUES (3, (SELECT coalesce(max(rowid), 0) FROM events)), (4, random())"),
          List.of(
              "CREATE TABLE units (series INTEGER NOT NULL, since INTEGER NOT NULL, unit TEXT NOT NULL, PRIMARY KEY (series, since)) WITHOUT ROWID",
              "CREATE TABLE starts (id INTEGER PRIMARY KEY, token INTEGER NOT NULL, serial INTEGER NOT NULL, recorded_to INTEGER NOT NULL)",
              "ALTER TABLE blocks ADD COLUMN backdated INTEGER NOT NULL DEFAULT 0",
              // The time of the row's earliest sample, which tells where a damaged row belongs.
              "ALTER TABLE recent ADD COLUMN first INTEGER NOT NULL DEFAULT 0",
              "ALTER TABLE series ADD COLUMN expired_to INTEGER NOT NULL DEFAULT 0"));

  static final int HALTED = GapMarks.HALTED;

  /** Checking or rewriting a file larger than this would hold up the start or the stop. */
  private static final long SMALL_BYTES = 32 << 20;

  /** What an event takes beside its text. */
  static final int EVENT_BYTES = 100;

  /** The text of this many events is in memory at once. */
  private static final int EVENTS_PER_STATEMENT = 200;

  private static final int STARTS_KEPT = 100;

  /** A file may be this much over its limit, and a tenth, before it is rewritten. */
  private static final long SLACK_BYTES = 256 << 10;

  /** What a series is known by. Files of formats 1 and 2 have an id after the type. */
  record Key(String name, String identity) {
    /** The same key without what a variable may change while its history goes on. */
    Key plain() {
      return new Key(name, StoredSeries.kind(identity).name());
    }
  }

  /** An event, and its place in the record. */
  record Timed(long time, AlarmEvent event) {}

  /** Made on first use, since it is slow to start. */
  static final class Json {
    static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}
  }

  private final Database database;
  private final Path path;
  private FileWatch watch;
  private final long room;
  private final Path backupMark;
  private final RecentSampleTable journal;
  private final BlockTable blocks;
  private final Expiry expiry;
  private final GrowthRate growth = new GrowthRate();
  private final @Nullable Progress progress;
  private BitSet open = new BitSet();
  private long serial;

  HistoryFile(DataFolder folder, @Nullable Progress progress) {
    database =
        Database.open(
            folder.history(), MIGRATIONS, folder.history().toFile().length() <= SMALL_BYTES);
    path = folder.history();
    watch = new FileWatch(path);
    backupMark = folder.backupMark();
    // History stops while there is still room for the store.
    room = Math.min(64 << 20, folder.path().toFile().getTotalSpace() / 8);
    this.progress = progress;
    journal = new RecentSampleTable(database);
    blocks = new BlockTable(database);
    expiry = new Expiry(database, blocks, progress);
  }

  /** Fails if nothing should be added. Pages that the file already has are no use to the store. */
  void check() throws SQLException {
    // A power cut may cost the last moments, and cannot damage the file.
    database.execute("PRAGMA synchronous = NORMAL");
    watch.check(bytes("freelist_count") > (1 << 20) ? room / 4 : room);
  }

  private long bytes(String pages) throws SQLException {
    return database.number("PRAGMA " + pages) * database.number("PRAGMA page_size");
  }

  long read(AliveRow mark) throws SQLException {
    return mark.read(database);
  }

  GrowthRate growth() {
    return growth;
  }

  /** Goes on from the last run, and marks where that ended in each series that it recorded. */
  void resume() throws SQLException {
    serial = read(AliveRow.SERIAL);
    database.execute(
        "INSERT INTO starts (token, serial, recorded_to) VALUES (random(), ?, ?)",
        serial,
        read(AliveRow.COMPLETE_TO));
    database.execute(
        "DELETE FROM starts WHERE id <= (SELECT max(id) FROM starts) - ?", STARTS_KEPT);
    if (progress != null && progress.cursor() == null) {
      progress.load(database);
    }
    markEnd(Files.exists(backupMark) ? GapMarks.RESTORED : HALTED);
    backupMark.toFile().delete();
    journal.resume();
  }

  /** Ends each open series where the record does. */
  void markEnd(int status) throws SQLException {
    int[] series =
        database.list("SELECT id FROM series WHERE open", row -> row.getInt(1)).stream()
            .mapToInt(id -> id)
            .toArray();
    var marks = new SampleBuffer(series.length);
    long end = read(AliveRow.COMPLETE_TO);
    for (int i = 0; i < series.length; i++) {
      open.set(series[i]);
      marks.add(i, end + 1, 0, status);
    }
    append(marks, series, List.of(), end);
  }

  /** The series of each key, made if need be. */
  int[] series(List<Key> keys) throws SQLException {
    var ids = new HashMap<Key, Integer>();
    database.transaction(
        () -> {
          readSeries(ids);
          database.executeAll(
              "INSERT INTO series (name, identity) VALUES (?, ?)",
              keys.stream().filter(key -> !ids.containsKey(key.plain())).toList(),
              key -> new Object[] {key.name(), key.identity()});
          readSeries(ids);
        });
    return keys.stream().mapToInt(key -> requireNonNull(ids.get(key.plain()))).toArray();
  }

  private void readSeries(Map<Key, Integer> ids) throws SQLException {
    database.list(
        "SELECT name, identity, id FROM series ORDER BY id",
        row -> ids.put(new Key(row.getString(1), row.getString(2)).plain(), row.getInt(3)) == null);
  }

  /** Notes the units of samples that are about to be added. */
  void note(List<UnitTable.Change> changes, int[] series) throws SQLException {
    if (!changes.isEmpty()) {
      database.transaction(() -> new UnitTable(database).add(changes, series));
    }
  }

  /** Adds samples and events, and notes that the record is complete up to a time. */
  void append(SampleBuffer samples, int[] series, List<Timed> events, long completeTo)
      throws SQLException {
    var nowOpen = (BitSet) open.clone();
    for (int i = 0; i < samples.size(); i++) {
      nowOpen.set(
          series[samples.series(i)],
          samples.status(i) != HALTED
              && !GapMarks.isRestoreMark(samples.time(i), samples.status(i)));
    }
    var turned = (BitSet) nowOpen.clone();
    turned.xor(open);
    long[] eventBytes = {0};
    long newest = IntStream.range(0, samples.size()).mapToLong(samples::time).max().orElse(0);
    database.transaction(
        () -> {
          journal.append(samples, series, () -> ++serial);
          database.executeAll(
              "UPDATE series SET open = ? WHERE id = ?",
              turned.stream().boxed().toList(),
              id -> new Object[] {nowOpen.get(id), id});
          eventBytes[0] = append(events);
          AliveRow.SERIAL.write(database, serial);
          if (completeTo < read(AliveRow.COMPLETE_TO)) {
            AliveRow.STEPPED_BACK.write(database, serial + 1);
          }
          long reached = Math.max(newest, read(AliveRow.COMPLETE_TO));
          if (reached > completeTo + SteadyClock.STEP) {
            AliveRow.AHEAD_TO.write(database, Math.max(reached, read(AliveRow.AHEAD_TO)));
          }
          AliveRow.COMPLETE_TO.write(database, completeTo);
          if (progress != null) {
            progress.store(database);
          }
        });
    open = nowOpen;
    growth.note(samples.size(), eventBytes[0], blocks.bytesPerSample());
  }

  /** Returns the bytes that the events take. */
  private long append(List<Timed> events) throws SQLException {
    long[] bytes = {0};
    for (int from = 0; from < events.size(); from += EVENTS_PER_STATEMENT) {
      database.executeAll(
          "INSERT INTO events (rowid, time, area, body) VALUES (?, ?, ?, ?)",
          events.subList(from, Math.min(events.size(), from + EVENTS_PER_STATEMENT)),
          e -> {
            String body = json(e.event());
            bytes[0] += body.length() + EVENT_BYTES;
            return new @Nullable Object[] {++serial, e.time(), e.event().area(), body};
          });
    }
    return bytes[0];
  }

  /**
   * Packs recent samples, then migrates or deletes old ones, for as long as there is time. Nothing
   * is deleted during a migration, which makes room by itself.
   *
   * @return how many recent samples were found damaged
   */
  long maintain(Plant.Retention retention, long now, BooleanSupplier hasTime) throws SQLException {
    long damaged = seal(journal.due(now, ((long) retention.historyMegabytes() << 20) / 4), hasTime);
    var old = new Format1Table(database);
    if (old.isEmpty()) {
      expiry.plan(retention, now);
      boolean more = expiry.deleteSome();
      while (more && hasTime.getAsBoolean()) {
        more = expiry.deleteSome();
      }
      return damaged;
    }
    do {
      database.transaction(
          () -> {
            old.moveSome(blocks, () -> ++serial);
            AliveRow.SERIAL.write(database, serial);
          });
    } while (hasTime.getAsBoolean() && !old.isEmpty());
    return damaged;
  }

  private long seal(List<Integer> shards, BooleanSupplier hasTime) throws SQLException {
    long damaged = 0;
    for (int shard : shards) {
      damaged += journal.seal(shard, blocks);
      if (!hasTime.getAsBoolean()) {
        break;
      }
    }
    return damaged;
  }

  /**
   * Before a stop, packs the recent samples, and gives back the room that a small file has spare.
   */
  void compact(BooleanSupplier hasTime) throws SQLException {
    seal(journal.due(0, 0), hasTime);
    long free = bytes("freelist_count");
    long all = bytes("page_count");
    if (free > all / 10 && all - free <= SMALL_BYTES && hasTime.getAsBoolean()) {
      database.execute("VACUUM");
    }
  }

  /**
   * Gives back the room of a file that has grown beyond its limit, once what it holds fits again.
   *
   * @param most the most bytes that there is time to copy
   */
  void shrink(Plant.Retention retention, long most) throws SQLException {
    long limit = (long) retention.historyMegabytes() << 20;
    long all = bytes("page_count");
    long used = all - bytes("freelist_count");
    if (all > limit + limit / 10 + SLACK_BYTES
        && used <= Math.min(limit, most)
        && path.toFile().getUsableSpace() > 2 * used + room) {
      watch.close(); // The watch would report a file that shrinks as damaged.
      try {
        database.execute("VACUUM");
        database.execute("PRAGMA wal_checkpoint(TRUNCATE)");
      } finally {
        watch = new FileWatch(path);
      }
    }
  }

  static AlarmEvent event(String json) throws SQLException {
    try {
      return Json.MAPPER.readValue(json, AlarmEvent.class);
    } catch (JsonProcessingException e) {
      throw new SQLDataException("a stored event is damaged", e);
    }
  }

  private static String json(AlarmEvent event) {
    try {
      return Json.MAPPER.writeValueAsString(event);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    watch.close();
    database.close();
  }
}
