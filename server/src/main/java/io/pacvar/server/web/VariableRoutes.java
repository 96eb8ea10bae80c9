package io.pacvar.server.web;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.Channel;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Kind;
import io.pacvar.model.Point;
import io.pacvar.model.Role;
import io.pacvar.model.Sta;
import io.pacvar.model.Variable;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The list of variables, and a faceplate with its audit records. */
record VariableRoutes(Backend backend, VariableCatalog catalog) {
  private static final int ROWS = 50;

  List<PageRoute> all() {
    var tree = new AreaTree(backend, catalog);
    return List.of(
        PageRoute.get("variables", Role.OBSERVER, this::list),
        PageRoute.get("areas", Role.OBSERVER, request -> catalog.areas()),
        PageRoute.get("variable", Role.OBSERVER, this::faceplate),
        PageRoute.get("area-tree", Role.OBSERVER, request -> tree.around(request.text("area"))),
        PageRoute.get(
            "audit",
            Role.ENGINEER,
            request -> backend.lookups().audit(request.point(backend.engine()).name(), 10)));
  }

  private Object list(PageRequest request) {
    List<Variable> found = catalog.search(request.text("area"), request.text("q", 200));
    int bit = Badge.FILTERS.getOrDefault(request.choice("filter", Badge.FILTERS.keySet()), 0);
    return backend
        .loop()
        .read(
            () ->
                request.page(
                    bit == 0
                        ? found
                        : found.stream()
                            .filter(variable -> (Badge.bitsOf(variable) & bit) != 0)
                            .toList(),
                    ROWS,
                    variable -> DisplayValues.row(variable, backend.tag(variable))));
  }

  private Object faceplate(PageRequest request) throws SQLException {
    Variable variable = request.variable(backend.engine());
    Map<String, Double> inFile = backend.lookups().fileValues(variable.name());
    Channel channel = backend.loop().read(variable::channel);
    String node = channel == null ? "" : catalog.node(channel);
    return backend
        .loop()
        .read(
            () ->
                Json.with(
                    DisplayValues.row(variable, backend.tag(variable)),
                    "reason",
                    DisplayValues.reason(variable),
                    "state",
                    SeenState.of(backend.engine(), variable),
                    "obstacle",
                    CommandRoutes.whyNotSent(variable),
                    "checkedBy",
                    CheckRoutes.holder(backend, variable),
                    "alarms",
                    backend.alarms().lastEvents(variable).stream()
                        .filter(AlarmList::isListed)
                        .map(AlarmList::row)
                        .toList(),
                    "alarmLimits",
                    limits(variable),
                    "actual",
                    DisplayValues.text(variable, variable.table().field("ACTUAL")),
                    "channel",
                    channel == null ? null : DisplayValues.channel(channel, node),
                    "formula",
                    FormulaView.of(variable, backend),
                    "usedBy",
                    FormulaView.users(variable),
                    "recorded",
                    backend.tag(variable).history(),
                    "forced",
                    variable.isForced(),
                    "forcedBy",
                    Point.FORCED_BY.getText(variable),
                    "forcedUntil",
                    variable.forcedUntilMs(),
                    "simulated",
                    (variable.sta() & Sta.SML) != 0,
                    "alarmsOff",
                    (variable.sta() & Sta.ALDIS) != 0,
                    "writable",
                    variable.kind().isOutput()
                        || (variable.kind() == Kind.AI
                            && AnalogFields.NORAW.get(variable) != 0
                            && variable.formula() == null),
                    "parameters",
                    variable.table().parameters().stream()
                        .map(field -> parameter(variable, field, inFile.get(field.path())))
                        .toList()));
  }

  private static List<Object> limits(Variable variable) {
    return DisplayValues.limits(variable).stream()
        .<Object>map(
            limit ->
                Json.of(
                    "name",
                    limit.state().name(),
                    "value",
                    FieldType.FLOAT.format(limit.setpoint().get(variable)),
                    "passed",
                    limit.state().get(variable) != 0))
        .toList();
  }

  private static Object parameter(Variable variable, Field field, @Nullable Double inFile) {
    double value = field.get(variable);
    return Json.of(
        "path",
        field.path(),
        "name",
        field.name(),
        "description",
        field.description(),
        "flag",
        field.type() == FieldType.BOOLEAN,
        "value",
        field.type().format(value),
        "file",
        inFile == null || inFile == value ? null : field.type().format(inFile));
  }
}
