package io.pacvar.server.web;

import io.pacvar.model.Channel;
import io.pacvar.model.Command;
import io.pacvar.model.Field;
import io.pacvar.model.Method;
import io.pacvar.model.Outcome;
import io.pacvar.model.Point;
import io.pacvar.model.Role;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.model.VariableFields;
import io.pacvar.server.Texts;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * The page's commands. Each goes down the command path, which checks the role again and audits it.
 */
record CommandRoutes(Backend backend) {
  private static final int MAX_FORCE_MINUTES = 30 * 1440;

  List<Route> all() {
    return List.of(
        Route.post(
            "write",
            Role.OPERATOR,
            request -> {
              Variable variable = request.variable(backend.engine());
              submit(
                  backend,
                  request,
                  new Command.Write(variable, variable.valueField(), value(request, variable)),
                  "value");
            }),
        Route.post("force", Role.ENGINEER, this::force),
        Route.post(
            "simulate",
            Role.ENGINEER,
            request -> {
              Variable variable = request.variable(backend.engine());
              backend.checks().requireReturned(variable);
              submit(
                  backend,
                  request,
                  new Command.Call(variable, Method.SIMULATE, value(request, variable)),
                  "value");
            }),
        Route.post(
            "unforce",
            Role.ENGINEER,
            request ->
                submit(
                    backend,
                    request,
                    new Command.Call(request.point(backend.engine()), Method.UNFORCE, 0),
                    "")),
        call("unsimulate", Method.UNSIMULATE),
        call("enable-alarms", Method.ENABLE_ALARMS),
        Route.post("parameters", Role.ENGINEER, this::parameters),
        Route.post("rebind", Role.ENGINEER, this::rebind));
  }

  private Route call(String path, Method method) {
    return Route.post(
        path,
        method.role(),
        request ->
            submit(
                backend,
                request,
                new Command.Call(request.variable(backend.engine()), method, 0),
                ""));
  }

  private static double value(Request request, Point point) {
    return Request.parse("value", request.text("value"), point.valueField().type());
  }

  /** A value out of range is shown beside {@code field}. */
  static void submit(Backend backend, Request request, Command command, String field) {
    Outcome outcome = backend.commands().submitAndAnnounce(request.actor(), command);
    if (outcome.status() == Status.OUT_OF_RANGE && !field.isEmpty()) {
      throw Rejection.of(field, outcome.reason());
    }
    if (outcome.isRefused()) {
      throw new Rejection(outcome.status() == Status.ACCESS_DENIED ? 403 : 409, outcome.reason());
    }
  }

  private void force(Request request) {
    Point point = request.point(backend.engine());
    double value = value(request, point);
    submit(
        backend,
        request,
        request.flag("endless")
            ? new Command.Call(point, Method.FORCE, value)
            : new Command.ForceFor(
                point, value, request.number("minutes", 0.01, MAX_FORCE_MINUTES) * 60),
        "value");
  }

  private void parameters(Request request) {
    Variable variable = request.variable(backend.engine());
    backend.checks().requireReturned(variable);
    var values = new LinkedHashMap<Field, Double>();
    var wrong = new LinkedHashMap<String, String>();
    request
        .values()
        .path("values")
        .properties()
        .forEach(
            given -> {
              Field field = variable.table().find(given.getKey());
              if (field == null || !variable.table().parameters().contains(field)) {
                throw new Rejection(
                    400, variable.name() + " has no parameter " + Texts.quote(given.getKey()));
              }
              try {
                values.put(
                    field, Request.parse(field.path(), given.getValue().asText(), field.type()));
              } catch (Rejection e) {
                wrong.putAll(e.fields);
              }
            });
    if (!wrong.isEmpty() || values.isEmpty()) {
      throw new Rejection(
          422, wrong.isEmpty() ? "no parameter was changed" : "nothing was saved", wrong);
    }
    Outcome outcome =
        backend
            .commands()
            .submitAndAnnounce(request.actor(), new Command.WriteElements(variable, values));
    if (outcome.isRefused()) {
      List<Field> named =
          values.keySet().stream()
              .filter(field -> outcome.reason().contains(field.name()))
              .toList();
      (named.isEmpty() ? values.keySet() : named)
          .forEach(field -> wrong.put(field.path(), outcome.reason()));
      throw new Rejection(422, "nothing was saved", wrong);
    }
  }

  /** Gives a channel to a variable, or with "free" takes it away. */
  private void rebind(Request request) {
    if (!(request.point(backend.engine()) instanceof Channel channel)) {
      throw new Rejection(404, request.text("name") + " is a variable; name a channel");
    }
    String name = request.text("variable").strip();
    Variable holder = backend.loop().read(channel::holder);
    if (!(backend.engine().block(name) instanceof Variable variable)
        || variable.bank() != channel.bank()) {
      throw Rejection.of("variable", "name a variable of type " + channel.bank());
    }
    backend.checks().requireReturned(variable);
    if (request.flag("free") && holder != variable) {
      throw new Rejection(
          409, variable.name() + " does not have " + channel.name() + "; look again");
    }
    submit(
        backend,
        request,
        new Command.Write(variable, VariableFields.CHID, request.flag("free") ? 0 : channel.id()),
        "variable");
  }
}
