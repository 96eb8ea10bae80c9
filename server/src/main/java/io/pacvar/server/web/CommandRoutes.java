package io.pacvar.server.web;

import io.pacvar.model.Channel;
import io.pacvar.model.Command;
import io.pacvar.model.Device;
import io.pacvar.model.Method;
import io.pacvar.model.Outcome;
import io.pacvar.model.Point;
import io.pacvar.model.Role;
import io.pacvar.model.Sta;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.model.VariableFields;
import io.pacvar.server.internal.GuardedCommand;
import java.util.List;

/**
 * The page's commands. Each goes down the command path, which checks the role again and audits it.
 */
record CommandRoutes(Backend backend) {
  private static final int MAX_FORCE_MINUTES = 30 * 1440;

  List<PageRoute> all() {
    return List.of(
        PageRoute.command(
            "write",
            Role.OPERATOR,
            request -> {
              Variable variable = request.variable(backend.engine());
              return order(
                  request,
                  variable,
                  new Command.Write(variable, variable.valueField(), value(request, variable)));
            }),
        PageRoute.command("force", Role.ENGINEER, this::force),
        PageRoute.post(
            "simulate",
            Role.ENGINEER,
            request -> {
              Variable variable = request.variable(backend.engine());
              backend.checks().requireReturned(variable);
              submit(
                  request,
                  variable,
                  new Command.Call(variable, Method.SIMULATE, value(request, variable)),
                  "value");
            }),
        PageRoute.post(
            "unforce",
            Role.ENGINEER,
            request -> {
              Point point = request.point(backend.engine());
              submit(request, point, new Command.Call(point, Method.UNFORCE, 0), "");
            }),
        call("unsimulate", Method.UNSIMULATE),
        call("enable-alarms", Method.ENABLE_ALARMS),
        PageRoute.post("rebind", Role.ENGINEER, this::rebind));
  }

  private PageRoute call(String path, Method method) {
    return PageRoute.post(
        path,
        method.role(),
        request -> {
          Variable variable = request.variable(backend.engine());
          submit(request, variable, new Command.Call(variable, method, 0), "");
        });
  }

  private static double value(PageRequest request, Point point) {
    return PageRequest.parse("value", request.text("value"), point.valueField().type());
  }

  private void submit(PageRequest request, Point seen, Command command, String field) {
    requireTaken(
        backend
            .commands()
            .submitAndAnnounce(
                request.actor(),
                SeenState.guard(backend.engine(), command, seen, request, "state")),
        field);
  }

  /** A value out of range is shown beside {@code field}. */
  static void requireTaken(Outcome outcome, String field) {
    if (outcome.status() == GuardedCommand.CHANGED) {
      throw new Rejection.Changed(outcome.reason());
    }
    if (outcome.status() == Status.OUT_OF_RANGE && !field.isEmpty()) {
      throw Rejection.of(field, outcome.reason());
    }
    if (outcome.isRefused()) {
      throw new Rejection(outcome.status() == Status.ACCESS_DENIED ? 403 : 409, outcome.reason());
    }
  }

  private Object order(PageRequest request, Point point, Command command) {
    submit(request, point, command, "value");
    String pending = backend.loop().read(() -> whyNotSent(point));
    return pending.isEmpty() ? Json.of() : Json.of("pending", pending);
  }

  /** Why an output's device does not get a value now; empty if it does. Needs the scan lock. */
  static String whyNotSent(Point point) {
    if (!point.kind().isOutput()) {
      return "";
    }
    Channel channel = point instanceof Variable variable ? variable.channel() : (Channel) point;
    if (point instanceof Variable && (point.sta() & Sta.SML) != 0) {
      return point.name() + " is simulated, so its device does not get the value";
    }
    if (channel == null || (point instanceof Variable && (point.sta() & Sta.ENBL) == 0)) {
      return point.name() + " is out of service, so no device gets the value";
    }
    if (point instanceof Variable && channel.isForced()) {
      return channel.name() + " is forced, so the device does not get the value until that ends";
    }
    Device device = channel.device();
    if (device != null && !device.isConnected()) {
      return device.label()
          + " is down, so the value is not sent now. It may be sent when the device is back";
    }
    String error = channel.table().field("LastError").getText(channel);
    return (channel.sta() & Sta.BAD) == 0
        ? ""
        : channel.name()
            + " is bad, so the device may not take the value"
            + (error.isEmpty() ? "" : ": " + error);
  }

  private Object force(PageRequest request) {
    Point point = request.point(backend.engine());
    double value = value(request, point);
    return order(
        request,
        point,
        request.flag("endless")
            ? new Command.Call(point, Method.FORCE, value)
            : new Command.ForceFor(
                point, value, request.number("minutes", 0.01, MAX_FORCE_MINUTES) * 60));
  }

  /** Gives a channel to a variable, or with "free" takes it away. */
  private void rebind(PageRequest request) {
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
    var write =
        new Command.Write(variable, VariableFields.CHID, request.flag("free") ? 0 : channel.id());
    submit(
        request,
        channel,
        SeenState.guard(backend.engine(), write, variable, request, "variableState"),
        "variable");
  }
}
