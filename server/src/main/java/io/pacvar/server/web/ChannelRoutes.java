package io.pacvar.server.web;

import io.pacvar.model.Channel;
import io.pacvar.model.FieldType;
import io.pacvar.model.Output;
import io.pacvar.model.Point;
import io.pacvar.model.Role;
import io.pacvar.model.Signal;
import io.pacvar.model.Sta;
import io.pacvar.model.StoredState;
import io.pacvar.model.Variable;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The channel map, and one channel. */
record ChannelRoutes(Backend backend, VariableCatalog catalog) {
  private static final int CELLS = 256;

  /** Stands for the channels with no device, and can be no device's name. */
  private static final String NO_DEVICE = ".";

  List<PageRoute> all() {
    return List.of(
        PageRoute.get("channels", Role.OBSERVER, this::map),
        PageRoute.get("channel", Role.OBSERVER, this::one));
  }

  private Object map(PageRequest request) {
    String device = request.text("device");
    String bank = request.choice("type", Set.of("DI", "DO", "AI", "AO"));
    Predicate<Channel> state =
        switch (request.choice("filter", Set.of("used", "free", "forced", "bad"))) {
          case "used" -> channel -> channel.holder() != null;
          case "free" -> channel -> channel.holder() == null;
          case "forced" -> Channel::isForced;
          case "bad" -> channel -> (channel.sta() & Sta.BAD) != 0;
          default -> channel -> true;
        };
    List<Channel> all = catalog.channels();
    List<Channel> chosen =
        (device + bank).isEmpty()
            ? all
            : all.stream()
                .filter(
                    channel ->
                        (device.isEmpty()
                                || VariableCatalog.device(channel)
                                    .equals(device.equals(NO_DEVICE) ? "" : device))
                            && (bank.isEmpty() || channel.kind().name().equals(bank)))
                .toList();
    return backend
        .loop()
        .read(
            () ->
                Json.with(
                    request.page(
                        request.text("filter").isEmpty()
                            ? chosen
                            : chosen.stream().filter(state).toList(),
                        CELLS,
                        channel -> DisplayValues.channel(channel, "")),
                    "devices",
                    backend.engine().devices().stream()
                        .map(
                            each ->
                                Json.of(
                                    "name",
                                    each.label(),
                                    "connected",
                                    each.isConnected(),
                                    "error",
                                    each.lastError()))
                        .toList()));
  }

  private Object one(PageRequest request) {
    if (!(request.point(backend.engine()) instanceof Channel channel)) {
      throw new Rejection(404, request.text("name") + " is a variable; name a channel");
    }
    String node = catalog.node(channel);
    return backend
        .loop()
        .read(
            () -> {
              Variable holder = channel.holder();
              return Json.with(
                  DisplayValues.channel(channel, node),
                  "state",
                  SeenState.of(backend.engine(), channel),
                  "obstacle",
                  CommandRoutes.whyNotSent(channel),
                  "checkedBy",
                  holder == null ? "" : CheckRoutes.holder(backend, holder),
                  "forcedBy",
                  Point.FORCED_BY.getText(channel),
                  "forcedUntil",
                  channel.forcedUntilMs(),
                  "signal",
                  !channel.kind().isAnalog()
                      ? ""
                      : channel.span().signal() == Signal.ENGINEERING
                          ? "Scaled by the device"
                          : channel.span().signal().label()
                              + ", "
                              + FieldType.DOUBLE.format(channel.span().rawMin())
                              + " to "
                              + FieldType.DOUBLE.format(channel.span().rawMax()),
                  "followed",
                  holder instanceof Output output
                      && !holder.isForced()
                      && (output.policy().adoptOnChange() || StoredState.ORDER.get(holder) == 0),
                  "holder",
                  holder == null ? null : DisplayValues.row(holder, backend.tag(holder)));
            });
  }
}
