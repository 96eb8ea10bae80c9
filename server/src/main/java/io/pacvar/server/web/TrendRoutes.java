package io.pacvar.server.web;

import io.pacvar.model.FieldType;
import io.pacvar.model.Role;
import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.server.Stamps;
import io.pacvar.server.Texts;
import io.pacvar.server.history.Aggregate;
import io.pacvar.server.history.HistoryReader;
import io.pacvar.server.history.Rules;
import io.pacvar.server.history.Sample;
import io.pacvar.server.history.Window;
import io.pacvar.server.history.internal.TrendEnvelope;
import io.pacvar.server.internal.Times;
import io.pacvar.server.internal.export.TrendTable;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recorded values, to draw and to save. */
final class TrendRoutes {
  private static final int TREND_POINTS = 200;
  private static final int MOST_PENS = 8;
  private static final int MOST_COLUMNS = 4000;
  private static final long MOST_MS = 3660 * 86_400_000L;

  /** A name that has a history or is in the plant. Its series is 0 if it has no history. */
  private record Pen(String name, @Nullable Variable variable, int series, boolean discrete) {}

  private final Backend backend;

  /** Each read has its own buffers, so not too many run at once. */
  private final Semaphore readers = new Semaphore(4, true);

  TrendRoutes(Backend backend) {
    this.backend = backend;
  }

  List<PageRoute> all() {
    return List.of(
        PageRoute.get("trend", Role.OBSERVER, this::trend),
        PageRoute.get("trends", Role.OBSERVER, this::trends),
        PageRoute.get("trends.csv", Role.OBSERVER, this::csv));
  }

  private List<Pen> pens(PageRequest request) throws SQLException {
    List<String> names =
        Stream.of(request.text("pens", 2000).split(",", -1))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    if (names.isEmpty() || names.size() > MOST_PENS) {
      throw Rejection.of("pens", "name 1 to " + MOST_PENS + " variables, with commas between them");
    }
    var pens = new ArrayList<Pen>();
    Map<String, HistoryReader.Recorded> stored = null;
    for (String name : names) {
      Variable variable = backend.engine().block(name) instanceof Variable found ? found : null;
      int series = variable == null ? 0 : backend.historian().series(variable);
      if (variable != null && series != 0) {
        pens.add(new Pen(name, variable, series, !variable.kind().isAnalog()));
        continue;
      }
      stored = stored == null ? backend.history().recorded() : stored;
      HistoryReader.Recorded past = stored.get(name);
      pens.add(
          past == null
              ? new Pen(name, variable, 0, false)
              : new Pen(name, variable, past.series(), past.type() == FieldType.BOOLEAN));
    }
    return pens;
  }

  /** With no end given, it ends now, by the samples' clock. */
  private Times.Span span(PageRequest request) {
    Times.Span asked = request.span(backend.plant().get().timeZone(), "1h");
    long to = asked.to();
    if (request.text("until").isBlank()) {
      long leadMs = backend.historian().leadMs();
      boolean ago =
          request.text("since").isBlank()
              || Times.length(request.text("since").strip()).isPresent();
      to = System.currentTimeMillis() + leadMs;
      asked = new Times.Span(asked.from() + (ago ? leadMs : 0), to);
    }
    if (to - asked.from() < 100 || to - asked.from() > MOST_MS) {
      throw new Rejection(
          422,
          "a trend spans 100 ms to 10 years, and ends now unless 'until' is given; choose another 'since' or 'until'");
    }
    return new Times.Span(asked.from(), to);
  }

  private Object trends(PageRequest request) throws SQLException {
    Times.Span span = span(request);
    int most =
        request.text("width").isEmpty() ? 1000 : (int) request.number("width", 10, MOST_COLUMNS);
    long step = (span.to() - span.from() + most - 1) / most;
    // The columns of a moving trend stay where they are, or its line would flicker.
    long from =
        request.text("until").isBlank() ? Math.floorDiv(span.from(), step) * step : span.from();
    int columns = (int) ((span.to() - from + step - 1) / step);
    var drawn = new ArrayList<Object>();
    for (Pen pen : pens(request)) {
      drawn.add(draw(pen, from, step, columns));
    }
    return Json.of(
        "from",
        from,
        "to",
        span.to(),
        "step",
        step,
        "columns",
        columns,
        "pens",
        drawn,
        // The page need not ask again before a new column has begun.
        "staleMs",
        span.to() < System.currentTimeMillis() - 60_000 ? 3_600_000 : Math.min(step, 600_000));
  }

  private Object draw(Pen pen, long from, long step, int columns) throws SQLException {
    Variable variable = pen.variable();
    Map<String, @Nullable Object> json =
        Json.of(
            "name",
            pen.name(),
            "discrete",
            pen.discrete(),
            "description",
            variable == null ? "No longer in the plant" : backend.tag(variable).description());
    if (pen.series() == 0) {
      return Json.with(
          json,
          "description",
          "",
          "problem",
          variable == null
              ? "The plant has no such variable"
              : "It is not recorded; give it history: true in the plant file");
    }
    NavigableMap<Long, String> units = backend.history().units(pen.series());
    long start = Stamps.fromMillis(from);
    long length = step * Scan.TICKS_PER_MS;
    // The axis has the unit that was in force at the end of the span.
    Map.Entry<Long, String> unit =
        units.isEmpty()
            ? null
            : Objects.requireNonNullElse(
                units.lowerEntry(start + length * columns), units.firstEntry());
    var envelope =
        new TrendEnvelope(
            start,
            length,
            columns,
            unit == null || unit.getKey().equals(units.firstKey()) ? 0 : unit.getKey());
    readers.acquireUninterruptibly();
    try {
      backend.history().fill(pen.series(), envelope);
    } catch (SQLDataException damaged) {
      return Json.with(json, "problem", damaged.getMessage());
    } finally {
      readers.release();
    }
    String present = variable == null ? "" : backend.tag(variable).unit();
    String shown = unit == null ? present : unit.getValue();
    return Json.with(
        json,
        "unit",
        shown,
        "low",
        numbers(envelope.low),
        "high",
        numbers(envelope.high),
        "marks",
        envelope.marks,
        "limits",
        variable == null || !shown.equals(present)
            ? List.of()
            : backend
                .loop()
                .read(
                    () ->
                        DisplayValues.limits(variable).stream()
                            .map(
                                limit ->
                                    Json.of(
                                        "name",
                                        limit.state().name(),
                                        "value",
                                        (float) limit.setpoint().get(variable)))
                            .toList()));
  }

  private static List<@Nullable Float> numbers(double[] values) {
    var numbers = new ArrayList<@Nullable Float>(values.length);
    for (double value : values) {
      numbers.add(Float.isFinite((float) value) ? Float.valueOf((float) value) : null);
    }
    return numbers;
  }

  /** Every sample of the span, as the command "history" writes them. */
  private Object csv(PageRequest request) throws SQLException {
    Times.Span span = span(request);
    var table = new TrendTable(new Times(backend.plant().get().timeZone()), true, true, 8000);
    for (Pen pen : pens(request)) {
      if (pen.series() == 0) {
        throw new Rejection(
            404,
            Texts.quote(pen.name())
                + " has no history; leave it out, or give it history: true in the plant file");
      }
      table.add(
          pen.name(),
          pen.discrete() ? FieldType.BOOLEAN : FieldType.FLOAT,
          backend.history().units(pen.series()),
          TrendTable.fromTheValueInForce(
              backend.history(),
              pen.series(),
              Stamps.fromMillis(span.from()),
              Stamps.fromMillis(span.to())));
    }
    return new PageRoute.Download("trends.csv", table::nextPart);
  }

  /** The lowest and the highest value of each short interval, or null where there was none. */
  private Object trend(PageRequest request) throws SQLException {
    Variable variable = request.variable(backend.engine());
    long step =
        Math.round(request.number("minutes", 1, 7 * 1440) * 60_000 / TREND_POINTS)
            * Scan.TICKS_PER_MS;
    long to = (Stamps.now() / step + 1) * step;
    var window = new Window(to - TREND_POINTS * step, to, true, false);
    int series = backend.historian().series(variable);
    var rules = new Rules(false, 100, 100);
    List<Sample> lows =
        backend
            .history()
            .processed(series, window, step, Aggregate.MINIMUM2, rules)
            .next(TREND_POINTS)
            .items();
    List<Sample> highs =
        backend
            .history()
            .processed(series, window, step, Aggregate.MAXIMUM2, rules)
            .next(TREND_POINTS)
            .items();
    // The trend has one axis, so what was recorded in an earlier unit is left out.
    NavigableMap<Long, String> units = backend.history().units(series);
    long unitSince = units.size() > 1 ? units.lastKey() : 0;
    return IntStream.range(0, lows.size())
        .mapToObj(
            i ->
                Status.isBad(lows.get(i).status() | highs.get(i).status())
                        || lows.get(i).time() < unitSince
                    ? Json.of(
                        "time", Stamps.toMillis(lows.get(i).time()), "low", null, "high", null)
                    : Json.of(
                        "time",
                        Stamps.toMillis(lows.get(i).time()),
                        "low",
                        lows.get(i).value(),
                        "high",
                        highs.get(i).value()))
        .toList();
  }
}
