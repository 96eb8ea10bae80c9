package io.pacvar.server.web;

import com.fasterxml.jackson.databind.JsonNode;
import io.pacvar.model.AnalogInputFields;
import io.pacvar.model.Command;
import io.pacvar.model.Field;
import io.pacvar.model.Outcome;
import io.pacvar.model.Role;
import io.pacvar.model.Variable;
import io.pacvar.server.Texts;
import io.pacvar.server.internal.GuardedCommand;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Saves edited parameters, all or none. */
record ParameterRoutes(Backend backend) {
  List<PageRoute> all() {
    return List.of(PageRoute.command("parameters", Role.ENGINEER, this::save));
  }

  private Object save(PageRequest request) {
    Variable variable = request.variable(backend.engine());
    backend.checks().requireReturned(variable);
    Map<Field, Double> values = parameters(variable, request.values().path("values"));
    Map<Field, Double> seen = parameters(variable, request.values().path("before"));
    if (values.isEmpty()) {
      throw new Rejection(422, "no parameter was changed");
    }
    var write =
        new GuardedCommand(
            new Command.WriteElements(variable, values),
            tx ->
                seen.keySet().stream()
                    .allMatch(
                        field ->
                            field
                                .type()
                                .format(tx.get(variable, field))
                                .equals(field.type().format(seen.getOrDefault(field, Double.NaN)))),
            "someone else has changed "
                + Texts.some(seen.keySet().stream().map(Field::name).toList(), seen.size())
                    .replace(", ", " or ")
                + " since you began, and nothing was saved; look again");
    Outcome outcome =
        backend
            .commands()
            .submitAndAnnounce(
                request.actor(),
                SeenState.guard(backend.engine(), write, variable, request, "state"));
    if (outcome.isRefused() && outcome.status() != GuardedCommand.CHANGED) {
      List<Field> named =
          values.keySet().stream()
              .filter(field -> outcome.reason().contains(field.name()))
              .toList();
      var wrong = new LinkedHashMap<String, String>();
      (named.isEmpty() ? values.keySet() : named)
          .forEach(field -> wrong.put(field.path(), outcome.reason()));
      throw new Rejection(422, "nothing was saved", wrong);
    }
    CommandRoutes.requireTaken(outcome, "");
    String remark =
        outcome.reason().isEmpty()
            ? backend.loop().read(() -> limitsOff(variable, values.keySet()))
            : outcome.reason();
    return remark.isEmpty() ? Json.of() : Json.of("remark", remark);
  }

  private static String limitsOff(Variable variable, Set<Field> saved) {
    return AnalogInputFields.LIMITS.stream()
        .filter(limit -> saved.contains(limit.setpoint()) && limit.enable().get(variable) == 0)
        .map(
            limit ->
                limit.setpoint().name()
                    + " raises no alarm until "
                    + limit.enable().name()
                    + " is switched on")
        .collect(Collectors.joining(". "));
  }

  private static Map<Field, Double> parameters(Variable variable, JsonNode given) {
    var values = new LinkedHashMap<Field, Double>();
    var wrong = new LinkedHashMap<String, String>();
    for (Map.Entry<String, JsonNode> each : given.properties()) {
      Field field = variable.table().find(each.getKey());
      if (field == null || !variable.table().parameters().contains(field)) {
        throw new Rejection(
            400, variable.name() + " has no parameter " + Texts.quote(each.getKey()));
      }
      try {
        values.put(field, PageRequest.parse(field.path(), each.getValue().asText(), field.type()));
      } catch (Rejection e) {
        wrong.putAll(e.fields);
      }
    }
    if (!wrong.isEmpty()) {
      throw new Rejection(422, "nothing was saved", wrong);
    }
    return values;
  }
}
