package io.pacvar.server.web;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.Channel;
import io.pacvar.model.FieldType;
import io.pacvar.model.Kind;
import io.pacvar.model.Role;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.server.internal.LoopFacts;
import io.pacvar.server.loopcheck.Check;
import io.pacvar.server.loopcheck.LoopChecks;
import io.pacvar.server.loopcheck.Standing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loop checks: the progress, one check, and the report. */
final class CheckRoutes {
  private static final int ROWS = 50;
  private static final int REPORT_ROWS = 2000;
  private static final int MAX_POINTS = 11;
  private static final List<String> STANDINGS =
      Stream.of(Standing.values()).map(Standing::label).toList();

  /** Well below the threshold of a break, as a share of the raw span. */
  private static final double BROKEN = -0.25;

  volatile @Nullable Calibrator calibrator;
  private final Backend backend;
  private final LoopChecks checks;
  private final LoopList loops;
  private final LoopReport report;

  CheckRoutes(Backend backend, VariableCatalog catalog) {
    this.backend = backend;
    checks = backend.checks();
    loops = new LoopList(backend, catalog);
    report = new LoopReport(backend, loops);
  }

  /** Whose check is forcing an output; empty if none is. Needs the scan lock. */
  static String holder(Backend backend, Variable output) {
    Check check = backend.checks().isHolding(output) ? backend.checks().running(output) : null;
    return check == null ? "" : check.user();
  }

  List<PageRoute> all() {
    return List.of(
        PageRoute.get("checks", Role.OBSERVER, this::list),
        PageRoute.get("check", Role.OBSERVER, this::one),
        PageRoute.get(
            "report",
            Role.OBSERVER,
            request ->
                Json.with(
                    request.page(chosen(request), REPORT_ROWS, report::json),
                    "areas",
                    progress(request))),
        PageRoute.get(
            "report.csv",
            Role.OBSERVER,
            request ->
                new PageRoute.Download(
                    "loop-checks.csv", report.csv(chosen(request), request.flag("wiring")))),
        step(
            "start",
            (request, variable) ->
                checks.start(request.actor(), variable, options(request, variable.kind()))),
        step(
            "measure",
            (request, variable) ->
                checks.measure(request.actor(), variable, request.index("step"))),
        step(
            "drive",
            (request, variable) ->
                checks.drive(
                    request.actor(),
                    variable,
                    request.index("step"),
                    force -> SeenState.guard(backend.engine(), force, variable, request, "state"))),
        step(
            "confirm",
            (request, variable) ->
                checks.confirm(
                    request.actor(), variable, request.index("step"), request.flag("passed"))),
        step(
            "retake",
            (request, variable) -> checks.retake(request.actor(), variable, request.index("step"))),
        step("calibrate", this::calibrate),
        step(
            "finish",
            (request, variable) -> {
              checks.finish(
                  request.actor(),
                  variable,
                  request.text("comment", LoopChecks.MAX_COMMENT).strip(),
                  request.values().has("passed") ? request.flag("passed") : null,
                  request.flag("rejected"),
                  loops.factsOf(variable));
              apply(variable, Double.NaN);
            }),
        step(
            "cancel",
            (request, variable) -> {
              checks.cancel(request.actor(), variable);
              apply(variable, Double.NaN);
            }));
  }

  private PageRoute step(String name, BiConsumer<PageRequest, Variable> action) {
    return PageRoute.post(
        "check/" + name,
        Role.ENGINEER,
        request -> {
          Variable variable = request.variable(backend.engine());
          if (request.values().has("check")) {
            checks.ifStill(
                variable,
                request.values().path("check").asLong(),
                () -> action.accept(request, variable));
          } else {
            action.accept(request, variable);
          }
        });
  }

  void forget() {
    loops.forget();
  }

  private List<LoopList.Loop> chosen(PageRequest request) {
    String filter = request.choice("filter", STANDINGS);
    return loops.search(request.text("area"), request.text("q", 200)).stream()
        .filter(loop -> filter.isEmpty() || loop.standing().label().equals(filter))
        .toList();
  }

  /**
   * The first untested loop after one, among those that the list's area and search give; empty if
   * there is none.
   */
  private String nextUntested(PageRequest request, String name) {
    List<LoopList.Loop> all = loops.search(request.text("area"), request.text("q", 200));
    int at =
        IntStream.range(0, all.size())
            .filter(i -> all.get(i).name().equals(name))
            .findFirst()
            .orElse(-1);
    return Stream.concat(
            all.subList(at + 1, all.size()).stream(), all.subList(0, Math.max(0, at)).stream())
        .filter(loop -> loop.standing() == Standing.UNTESTED)
        .map(LoopList.Loop::name)
        .findFirst()
        .orElse("");
  }

  private Object progress(PageRequest request) {
    var areas = new TreeMap<String, int[]>();
    String within = request.text("area");
    for (LoopList.Loop loop : loops.search(within, "")) {
      // One level below the chosen area.
      int end = loop.area().indexOf('/', within.length() + 1);
      if (loop.counts()) {
        areas
            .computeIfAbsent(
                end < 0 ? loop.area() : loop.area().substring(0, end),
                key -> new int[STANDINGS.size()])[STANDINGS.indexOf(loop.standing().label())]++;
      }
    }
    return areas.entrySet().stream()
        .map(
            area -> {
              Map<String, @Nullable Object> counts = Json.of("area", area.getKey());
              Stream.of(Standing.values())
                  .forEach(
                      standing ->
                          counts.put(
                              standing.label(),
                              area.getValue()[STANDINGS.indexOf(standing.label())]));
              return counts;
            })
        .toList();
  }

  private Object list(PageRequest request) {
    return Json.with(
        request.page(chosen(request), ROWS, report::json),
        "areas",
        progress(request),
        "next",
        nextUntested(request, request.text("after")));
  }

  private Object one(PageRequest request) {
    Variable variable = request.variable(backend.engine());
    List<Object> results = checks.results(variable.name(), 10).stream().map(report::json).toList();
    LoopFacts facts = loops.factsOf(variable);
    return backend
        .loop()
        .read(
            () -> {
              Check check = checks.running(variable);
              return Json.with(
                  DisplayValues.row(variable, backend.tag(variable)),
                  "reason",
                  DisplayValues.reason(variable),
                  "state",
                  SeenState.of(backend.engine(), variable),
                  "standing",
                  checks.standing(variable).label(),
                  "facts",
                  facts,
                  "checkedBy",
                  holder(backend, variable),
                  "obstacle",
                  CommandRoutes.whyNotSent(variable),
                  "electrical",
                  Optional.ofNullable(variable.channel()).map(DisplayValues::electrical).orElse(""),
                  "wired",
                  LoopChecks.isWired(variable),
                  "calibrator",
                  calibrator != null,
                  "results",
                  results,
                  "forcedUntil",
                  variable.forcedUntilMs(),
                  "check",
                  check == null
                      ? null
                      : Json.of(
                          "user",
                          check.user(),
                          "serial",
                          check.serial(),
                          "interruption",
                          check.interruption(),
                          "passed",
                          check.hasPassed(),
                          "next",
                          check.next(),
                          "driving",
                          check.isDriving(),
                          "before",
                          returnsTo(variable),
                          "steps",
                          LoopReport.json(variable.kind(), check.steps())));
            });
  }

  /** Where the end of its force takes an output; null if that is not known. */
  private static @Nullable String returnsTo(Variable output) {
    if (output.quality() == Status.UNCERTAIN) {
      return DisplayValues.text(
          output,
          output
              .table()
              .field("ACTUAL")); // The device has overridden the force, and keeps its own value.
    }
    return output.isForced() && output.table().field("FRCRETURNS").get(output) != 0
        ? DisplayValues.text(output, output.table().field("FRCBEFORE").get(output))
        : null;
  }

  private static Check.Options options(PageRequest request, Kind kind) {
    List<Double> percents =
        !kind.isAnalog()
            ? List.of()
            : Stream.of(request.text("points").strip().split("[;,]?\\s+|[;,]", -1))
                .map(text -> PageRequest.parse("points", text, FieldType.DOUBLE))
                .toList();
    if (percents.size() > MAX_POINTS
        || percents.stream().distinct().count() == 1
        || percents.stream().anyMatch(percent -> percent < 0 || percent > 100)) {
      throw Rejection.of(
          "points",
          "give 2 to " + MAX_POINTS + " different numbers from 0 to 100, as in 0, 50, 100");
    }
    return new Check.Options(
        percents,
        kind == Kind.AI ? request.number("tolerance", 0.001, 25) : 0,
        request.flag("wireBreak"),
        kind.isOutput() ? request.number("seconds", 1, 600) : 0,
        request.flag("statesNamed"));
  }

  private void calibrate(PageRequest request, Variable variable) {
    apply(
        variable,
        backend
            .loop()
            .read(
                () -> {
                  Check check = checks.running(variable);
                  if (calibrator == null
                      || check == null
                      || check.next() < 0
                      || variable.kind().isOutput()) {
                    throw new Rejection(
                        409, "there is no signal to apply; only the demo has a calibrator");
                  }
                  Double value = check.steps().get(check.next()).expected();
                  if (value == null) {
                    return BROKEN * requireNonNull(variable.channel()).span().rawMax();
                  }
                  return variable.kind().isAnalog()
                      ? AnalogFields.rawFor(variable, value)
                      : Math.abs(value - variable.table().field("PRM.INVERSE").get(variable));
                }));
  }

  private void apply(Variable variable, double raw) {
    Calibrator present = calibrator;
    Channel channel = backend.loop().read(variable::channel);
    if (present != null && channel != null) {
      present.apply(channel, raw);
    }
  }
}
