package io.pacvar.server.web;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.Channel;
import io.pacvar.model.FieldType;
import io.pacvar.model.Kind;
import io.pacvar.model.Role;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.server.events.Event;
import io.pacvar.server.loopcheck.Check;
import io.pacvar.server.loopcheck.LoopChecks;
import io.pacvar.server.loopcheck.Standing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loop checks: the progress, one check, and the report. */
final class CheckRoutes {
  private static final int ROWS = 50;
  private static final int REPORT_ROWS = 2000;
  private static final int MAX_POINTS = 11;
  private static final int PER_LOCK = 500;

  /** Well below the threshold of a break, as a share of the raw span. */
  private static final double BROKEN = -0.25;

  volatile @Nullable Calibrator calibrator;
  private final Backend backend;
  private final Catalog catalog;
  private final LoopChecks checks;

  /** The plant that the standings are of. */
  private @Nullable Object surveyed;

  private final Recent<Map<Variable, Standing>> standings = new Recent<>(5000, this::survey);

  CheckRoutes(Backend backend, Catalog catalog) {
    this.backend = backend;
    this.catalog = catalog;
    checks = backend.checks();
  }

  List<Route> all() {
    return List.of(
        Route.get("checks", Role.OBSERVER, this::list),
        Route.get("check", Role.OBSERVER, this::one),
        Route.get(
            "report",
            Role.OBSERVER,
            request ->
                Json.with(
                    request.page(chosen(request), REPORT_ROWS, this::reported),
                    "areas",
                    progress(request))),
        Route.get(
            "report.csv",
            Role.OBSERVER,
            request -> new Route.Download("loop-checks.csv", Report.csv(backend, chosen(request)))),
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
            (request, variable) -> checks.drive(request.actor(), variable, request.index("step"))),
        step(
            "confirm",
            (request, variable) ->
                checks.confirm(
                    request.actor(), variable, request.index("step"), request.flag("passed"))),
        step("calibrate", this::calibrate),
        step(
            "finish",
            (request, variable) -> {
              checks.finish(
                  request.actor(),
                  variable,
                  request.text("comment", LoopChecks.MAX_COMMENT).strip());
              apply(variable, Double.NaN);
            }),
        step(
            "cancel",
            (request, variable) -> {
              checks.cancel(request.actor(), variable);
              apply(variable, Double.NaN);
            }));
  }

  private Route step(String name, BiConsumer<Request, Variable> action) {
    return Route.post(
        "check/" + name,
        Role.ENGINEER,
        request -> action.accept(request, request.variable(backend.engine())));
  }

  void forget() {
    standings.forget();
  }

  private synchronized Map<Variable, Standing> standings() {
    Object plant = backend.plant().get();
    if (surveyed != plant) {
      standings.forget();
    }
    surveyed = plant;
    return standings.get();
  }

  /** Every variable that has a loop, in the page's order. The scan gets its turn in between. */
  private Map<Variable, Standing> survey() {
    var all = new LinkedHashMap<Variable, Standing>();
    List<Variable> variables = catalog.search("", "");
    for (int from = 0; from < variables.size(); from += PER_LOCK) {
      List<Variable> some = variables.subList(from, Math.min(variables.size(), from + PER_LOCK));
      backend
          .loop()
          .locked(
              () ->
                  some.stream()
                      .filter(LoopChecks::isWired)
                      .forEach(variable -> all.put(variable, checks.standing(variable))));
    }
    return all;
  }

  private List<Map.Entry<Variable, Standing>> chosen(Request request) {
    Map<Variable, Standing> now = standings();
    String filter = request.text("filter");
    var chosen = new ArrayList<Map.Entry<Variable, Standing>>();
    for (Variable variable :
        now.isEmpty()
            ? List.<Variable>of()
            : catalog.search(request.text("area"), request.text("q", 200))) {
      Standing standing = now.get(variable);
      if (standing != null && (filter.isEmpty() || standing.label().equals(filter))) {
        chosen.add(Map.entry(variable, standing));
      }
    }
    return chosen;
  }

  private Object progress(Request request) {
    var areas = new TreeMap<String, int[]>();
    String within = request.text("area");
    standings()
        .forEach(
            (variable, standing) -> {
              String area = backend.tag(variable).area();
              if (Event.reaches(area, within)) {
                // One level below the chosen area.
                int end = area.indexOf('/', within.length() + 1);
                areas
                    .computeIfAbsent(
                        end < 0 ? area : area.substring(0, end),
                        key -> new int[Standing.values().length])[standing.ordinal()]++;
              }
            });
    return areas.entrySet().stream()
        .map(
            area -> {
              Map<String, @Nullable Object> counts = Json.of("area", area.getKey());
              Stream.of(Standing.values())
                  .forEach(
                      standing ->
                          counts.put(standing.label(), area.getValue()[standing.ordinal()]));
              return counts;
            })
        .toList();
  }

  private Object list(Request request) {
    return Json.with(
        request.page(chosen(request), ROWS, this::reported), "areas", progress(request));
  }

  private Object reported(Map.Entry<Variable, Standing> entry) {
    Variable variable = entry.getKey();
    return Json.with(
        Shown.head(variable, backend.tag(variable)),
        "standing",
        entry.getValue().label(),
        "result",
        checks.results(variable.name(), 1).stream()
            .findFirst()
            .map(result -> Report.json(variable, result))
            .orElse(null));
  }

  private Object one(Request request) {
    Variable variable = request.variable(backend.engine());
    List<Object> results =
        checks.results(variable.name(), 10).stream()
            .map(result -> Report.json(variable, result))
            .toList();
    return backend
        .loop()
        .read(
            () -> {
              Check check = checks.running(variable);
              return Json.with(
                  Shown.row(variable, backend.tag(variable)),
                  "reason",
                  Shown.reason(variable),
                  "standing",
                  checks.standing(variable).label(),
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
                          "next",
                          check.next(),
                          "driving",
                          check.isDriving(),
                          "before",
                          returnsTo(variable),
                          "steps",
                          Report.json(variable, check.steps())));
            });
  }

  /** Where the end of its force takes an output; null if that is not known. */
  private static @Nullable String returnsTo(Variable output) {
    if (output.quality() == Status.UNCERTAIN) {
      return Shown.text(
          output,
          output
              .table()
              .field("ACTUAL")); // The device has overridden the force, and keeps its own value.
    }
    return output.isForced() && output.table().field("FRCRETURNS").get(output) != 0
        ? Shown.text(output, output.table().field("FRCBEFORE").get(output))
        : null;
  }

  private static Check.Options options(Request request, Kind kind) {
    List<Double> percents =
        !kind.isAnalog()
            ? List.of()
            : Stream.of(request.text("points").strip().split("[;,]?\\s+|[;,]", -1))
                .map(text -> Request.parse("points", text, FieldType.DOUBLE))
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
        kind.isOutput() ? request.number("seconds", 1, 600) : 0);
  }

  private void calibrate(Request request, Variable variable) {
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
