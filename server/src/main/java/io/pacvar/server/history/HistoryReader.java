package io.pacvar.server.history;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.FieldType;
import io.pacvar.model.Scan;
import io.pacvar.server.Stamps;
import io.pacvar.server.events.Event;
import io.pacvar.server.history.internal.StoredEvent;
import io.pacvar.server.history.internal.TrendEnvelope;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.jspecify.annotations.Nullable;

/** Reads history.db, on a connection of its own. Threads that share it take turns. */
public final class HistoryReader implements AutoCloseable {
  /** The most events that one page looks at, so that a narrow filter cannot hold a thread long. */
  private static final int MAX_EXAMINED = 20_000;

  private static final int MAX_TIMES = 20_000;
  private static final int ENVELOPE_CHUNK = 32_768;

  /** Part of a result, and how to get the next part if there is one. */
  public record Page<T>(List<T> items, @Nullable Pages<T> rest) {}

  /** A result that comes in parts. */
  public interface Pages<T> {
    Page<T> next(int most) throws SQLException;
  }

  private final SharedConnection turns;

  public HistoryReader(DataFolder folder) {
    turns = new SharedConnection(folder);
  }

  /**
   * The units of a series, by the time of the first sample in each. The first also stands for all
   * before it.
   */
  public NavigableMap<Long, String> units(int series) throws SQLException {
    return new StoredSeries(turns, series).units();
  }

  /** The time just after the last that the record of a series covers. */
  public long recordedTo(int series) throws SQLException {
    return new StoredSeries(turns, series).end();
  }

  /** The stored samples of a window, with its bounding values if asked (OPC 10000-11, 4.4). */
  public Pages<Sample> raw(int series, Window window, boolean bounds) {
    return most -> raw(series, window, bounds, null, most);
  }

  private Page<Sample> raw(
      int series, Window window, boolean bounds, @Nullable Sample previous, int most)
      throws SQLException {
    boolean forward = window.forward();
    long low =
        forward && previous != null
            ? Math.max(window.lowest(), previous.time() + 1)
            : window.lowest();
    long high =
        !forward && previous != null
            ? Math.min(window.highest(), previous.time() - 1)
            : window.highest();
    List<Sample> found = samples(series, low, high, forward, most + 1);
    if (bounds && previous == null && (found.isEmpty() || found.get(0).time() != window.from())) {
      found.add(0, beyond(series, window.from(), !forward).orElse(noBound(window.from())));
    }
    if (bounds && found.size() <= most) {
      long last =
          found.isEmpty() ? requireNonNull(previous).time() : found.get(found.size() - 1).time();
      long end = window.to() == window.from() ? window.to() + 1 : window.to();
      found.add(
          window.openEnded()
              ? noBound(last + window.step() * 1000L * Scan.TICKS_PER_MS)
              : beyond(series, end, forward).orElse(noBound(window.to())));
    }
    if (found.size() <= most) {
      return new Page<>(found, null);
    }
    Sample cut = found.get(most - 1);
    return new Page<>(found.subList(0, most), count -> raw(series, window, bounds, cut, count));
  }

  private static Sample noBound(long time) {
    return new Sample(time, 0, (int) StatusCodes.Bad_BoundNotFound);
  }

  /** The nearest sample at a time or beyond it. */
  private Optional<Sample> beyond(int series, long time, boolean later) throws SQLException {
    return samples(series, later ? time : 0, later ? Long.MAX_VALUE : time, later, 1).stream()
        .findFirst();
  }

  private List<Sample> samples(int series, long low, long high, boolean forward, int limit)
      throws SQLException {
    SampleArray run = new StoredSeries(turns, series).read(low, high, forward, limit);
    return IntStream.range(0, run.size)
        .mapToObj(i -> run.get(forward ? i : run.size - 1 - i))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** One aggregate for each interval of a window, with the default thresholds. */
  public Pages<Sample> processed(
      int series, Window window, long interval, Aggregate aggregate, boolean uncertainIsBad) {
    return processed(series, window, interval, aggregate, new Rules(uncertainIsBad, 100, 100));
  }

  /** One aggregate for each interval of a window. */
  public Pages<Sample> processed(
      int series, Window window, long interval, Aggregate aggregate, Rules rules) {
    return most -> {
      long whole = Math.abs(window.to() - window.from());
      long length = most > whole / interval ? whole : most * interval;
      long cut = window.from() + window.step() * length;
      return new Page<>(
          aggregate(
              series,
              new Window(window.from(), cut, window.forward(), false),
              interval,
              aggregate,
              rules),
          cut == window.to()
              ? null
              : processed(
                  series,
                  new Window(cut, window.to(), window.forward(), false),
                  interval,
                  aggregate,
                  rules));
    };
  }

  private List<Sample> aggregate(
      int series, Window window, long interval, Aggregate aggregate, Rules rules)
      throws SQLException {
    long low = Math.min(window.from(), window.to());
    long high = Math.max(window.from(), window.to());
    var stored = new StoredSeries(turns, series);
    NavigableMap<Long, String> units = stored.units();
    units.pollFirstEntry();
    var head = new SeriesCursor(stored, rules, window.lowest(), high);
    var results = new ArrayList<Sample>();
    for (long at = low; at < high; ) {
      // The short interval is the last in the direction of reading.
      long length =
          window.forward() ? Math.min(interval, high - at) : (high - at - 1) % interval + 1;
      Sample result =
          aggregate.of(
              new AggregateInterval(head, at, at + length, window.forward(), length < interval));
      Long change = units.higherKey(at);
      results.add(
          change != null && aggregate.mixesUnits(change, at + length)
              ? AggregateStatus.uncertain(result)
              : result);
      at += length;
    }
    if (!window.forward()) {
      Collections.reverse(results);
    }
    return results;
  }

  /** The bounding value at each of some times, in their order (OPC 10000-11, 6.5.5). */
  public Pages<Sample> atTimes(int series, List<Long> times, boolean simpleBounds) {
    return most -> {
      int count = Math.min(Math.min(most, MAX_TIMES), times.size());
      return new Page<>(
          bounds(series, times.subList(0, count), simpleBounds),
          count == times.size()
              ? null
              : atTimes(series, times.subList(count, times.size()), simpleBounds));
    };
  }

  private List<Sample> bounds(int series, List<Long> times, boolean simple) throws SQLException {
    var found = new HashMap<Long, Sample>();
    var sorted = new TreeSet<>(times);
    var head =
        new SeriesCursor(
            new StoredSeries(turns, series), Rules.DEFAULT, sorted.first(), sorted.last());
    for (long time : sorted) {
      while (head.nextTime() < time) {
        head.pass();
      }
      // A sample at the very time is returned as it is, whatever its status.
      found.put(
          time,
          head.nextTime() == time
              ? new Sample(time, head.nextValue(), head.nextStatus())
              : head.bound(time, simple));
    }
    return times.stream().map(time -> requireNonNull(found.get(time))).toList();
  }

  /** Fills an envelope with a series. The type is not part of the public API. */
  public void fill(int series, TrendEnvelope envelope) throws SQLException {
    var stored = new StoredSeries(turns, series);
    long recordedTo = stored.end();
    SampleArray run = stored.read(0, envelope.from(), false, 1);
    envelope.add(run.times, run.values, run.statuses, run.size);
    for (long after = envelope.from();
        after < envelope.to();
        after = run.size < ENVELOPE_CHUNK ? envelope.to() : run.lastTime()) {
      run = stored.read(after + 1, envelope.to() - 1, true, ENVELOPE_CHUNK, run);
      envelope.add(run.times, run.values, run.statuses, run.size);
    }
    // What is not written yet is no gap.
    envelope.end(recordedTo, Stamps.now() - 3000 * Scan.TICKS_PER_MS);
  }

  /**
   * Visits the events beyond a place, up to and including the time {@code end}. The types are not
   * part of the public API.
   *
   * @return where the visitor has stopped; null if it has seen them all
   */
  public StoredEvent.@Nullable Place visitEvents(
      StoredEvent.Place after, long end, boolean forward, StoredEvent.Visitor visitor)
      throws SQLException {
    return EventScan.run(turns, after, end, forward, visitor);
  }

  /** The areas that have a stored event. */
  public List<String> eventAreas() throws SQLException {
    return turns.take(
        database ->
            database.list(
                "SELECT DISTINCT area FROM events WHERE area <> '' ORDER BY 1",
                row -> row.getString(1)));
  }

  /** A series in the file. */
  public record Recorded(int series, String name, FieldType type) {}

  /** The series of each name: the one being recorded, or else the newest. */
  public Map<String, Recorded> recorded() throws SQLException {
    var byName = new TreeMap<String, Recorded>();
    turns.take(
        database ->
            database.list(
                "SELECT id, name, identity FROM series ORDER BY open, id",
                row ->
                    byName.put(
                            row.getString(2),
                            new Recorded(
                                row.getInt(1),
                                row.getString(2),
                                StoredSeries.kind(row.getString(3)).isAnalog()
                                    ? FieldType.FLOAT
                                    : FieldType.BOOLEAN))
                        == null));
    return byName;
  }

  /** The alarm events of a window that a notifier reports and a filter passes. */
  public Pages<Event> events(@Nullable String notifier, Window window, Predicate<Event> filter) {
    return most ->
        turns.take(
            database ->
                events(
                    database,
                    notifier,
                    window,
                    filter,
                    window.from(),
                    window.forward() ? Long.MIN_VALUE : Long.MAX_VALUE,
                    most));
  }

  private Page<Event> events(
      Database database,
      @Nullable String notifier,
      Window window,
      Predicate<Event> filter,
      long afterTime,
      long afterRow,
      int most)
      throws SQLException {
    var found = new ArrayList<Event>();
    var cursor =
        new Object() {
          long time = afterTime;
          long row = afterRow;
          int examined;
          boolean more;
        };
    database.scan(
        "SELECT time, rowid, area, body FROM events WHERE time BETWEEN ? AND ? AND (time, rowid) "
            + (window.forward() ? ">" : "<")
            + " (?, ?) ORDER BY time "
            + window.order()
            + ", rowid "
            + window.order(),
        row -> {
          Event event =
              Event.reaches(row.getString(3), notifier)
                  ? HistoryFile.event(row.getString(4))
                  : null;
          boolean wanted = event != null && filter.test(event);
          cursor.more = (wanted && found.size() == most) || cursor.examined++ == MAX_EXAMINED;
          if (!cursor.more) {
            cursor.time = row.getLong(1);
            cursor.row = row.getLong(2);
            if (wanted) {
              found.add(event);
            }
          }
          return !cursor.more;
        },
        window.forward() ? afterTime : window.lowest(),
        window.forward() ? window.highest() : afterTime,
        afterTime,
        afterRow);
    return new Page<>(
        found,
        cursor.more
            ? count ->
                turns.take(
                    again ->
                        events(again, notifier, window, filter, cursor.time, cursor.row, count))
            : null);
  }

  @Override
  public void close() {
    turns.close();
  }
}
