package io.pacvar.server.history;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.events.Event;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.jspecify.annotations.Nullable;

/** Reads history.db, on a connection of its own. */
public final class HistoryReader implements AutoCloseable {
  /** The most events that one page looks at, so that a narrow filter cannot hold a thread long. */
  private static final int MAX_EXAMINED = 50_000;

  /** Part of a result, and how to get the next part if there is one. */
  public record Page<T>(List<T> items, @Nullable Pages<T> rest) {}

  /** A result that comes in parts. */
  public interface Pages<T> {
    Page<T> next(int most) throws SQLException;
  }

  private final DataFolder folder;
  private @Nullable Database opened;

  public HistoryReader(DataFolder folder) {
    this.folder = folder;
  }

  private Database database() {
    if (opened == null) {
      opened = Database.open(folder.history(), HistoryFile.MIGRATIONS, false);
    }
    return opened;
  }

  /** The stored samples of a window, with its bounding values if asked (OPC 10000-11, 4.4). */
  public Pages<Sample> raw(int series, Window window, boolean bounds) {
    return most -> raw(series, window, bounds, null, most);
  }

  private synchronized Page<Sample> raw(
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
    return database()
        .list(
            "SELECT time, value, status FROM samples WHERE series = ? AND time BETWEEN ? AND ? ORDER BY time "
                + (forward ? "ASC" : "DESC")
                + " LIMIT ?",
            row -> new Sample(row.getLong(1), row.getDouble(2), row.getInt(3)),
            series,
            low,
            high,
            limit);
  }

  /** One aggregate for each interval of a window. */
  public Pages<Sample> processed(
      int series, Window window, long interval, Aggregate aggregate, boolean uncertainIsBad) {
    return most -> {
      var results = new ArrayList<Sample>();
      long from = window.from();
      for (; from != window.to() && results.size() < most; ) {
        long length = Math.min(interval, Math.abs(window.to() - from));
        var slice = new Window(from, from + window.step() * length, window.forward(), false);
        results.add(
            aggregate.of(summarise(series, slice, uncertainIsBad), from, length < interval));
        from = slice.to();
      }
      return new Page<>(
          results,
          from == window.to()
              ? null
              : processed(
                  series,
                  new Window(from, window.to(), window.forward(), false),
                  interval,
                  aggregate,
                  uncertainIsBad));
    };
  }

  private synchronized Aggregate.Summary summarise(int series, Window slice, boolean uncertainIsBad)
      throws SQLException {
    return database()
        .list(
            """
        SELECT count(*), count(v), avg(v), min(v), max(v) FROM (
          SELECT CASE WHEN status BETWEEN 0 AND ? THEN value END AS v FROM samples WHERE series = ? AND time BETWEEN ? AND ?)""",
            row ->
                new Aggregate.Summary(
                    row.getLong(1),
                    row.getLong(2),
                    row.getDouble(3),
                    row.getDouble(4),
                    row.getDouble(5)),
            uncertainIsBad ? Status.UNCERTAIN - 1 : Integer.MAX_VALUE,
            series,
            slice.lowest(),
            slice.highest())
        .get(0);
  }

  /** The alarm events of a window that a notifier reports and a filter passes. */
  public Pages<Event> events(@Nullable String notifier, Window window, Predicate<Event> filter) {
    return most ->
        events(
            notifier,
            window,
            filter,
            window.from(),
            window.forward() ? Long.MIN_VALUE : Long.MAX_VALUE,
            most);
  }

  private synchronized Page<Event> events(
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
    database()
        .scan(
            "SELECT time, rowid, area, body FROM events WHERE time BETWEEN ? AND ? AND (time, rowid) "
                + (window.forward() ? ">" : "<")
                + " (?, ?) ORDER BY time "
                + window.order()
                + ", rowid "
                + window.order(),
            row -> {
              Event event =
                  Event.reaches(row.getString(3), notifier) ? parse(row.getString(4)) : null;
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
            ? count -> events(notifier, window, filter, cursor.time, cursor.row, count)
            : null);
  }

  private static Event parse(String json) throws SQLException {
    try {
      return HistoryFile.Json.MAPPER.readValue(json, AlarmEvent.class);
    } catch (JsonProcessingException e) {
      throw new SQLException("a stored event is damaged", e);
    }
  }

  @Override
  public synchronized void close() {
    if (opened != null) {
      opened.close();
    }
  }
}
