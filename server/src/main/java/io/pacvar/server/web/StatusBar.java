package io.pacvar.server.web;

import io.pacvar.model.Actor;
import io.pacvar.model.Device;
import io.pacvar.model.Engine;
import io.pacvar.model.Plc;
import io.pacvar.model.Point;
import io.pacvar.model.Sta;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.security.Accounts;
import io.pacvar.server.store.AuditRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The status bar, which comes with every view. */
final class StatusBar {
  private final Backend backend;
  private final ShortCache<Map<String, @Nullable Object>> counts =
      new ShortCache<>(200, this::count);

  StatusBar(Backend backend) {
    this.backend = backend;
  }

  Map<String, @Nullable Object> of(Actor actor) {
    Plant plant = backend.plant().get();
    return Json.with(
        new LinkedHashMap<>(counts.get()),
        "plant",
        plant.name(),
        "zone",
        plant.timeZone().getId(),
        "scanning",
        backend.loop().isScanning(),
        "user",
        actor.user(),
        "role",
        actor.role().label(),
        "anonymous",
        actor.user().equals(Accounts.ANONYMOUS));
  }

  void forget() {
    counts.forget();
  }

  /** Records a command that the role does not allow. */
  Rejection deny(PageRequest request, PageRoute route) {
    String reason = "this needs the " + route.role().label() + " role";
    if (route.method().equals("POST")) {
      backend
          .commands()
          .note(
              new AuditRecord(
                  System.currentTimeMillis(),
                  AuditRecord.Type.REFUSAL,
                  request.actor().user(),
                  request.actor().origin(),
                  request.values().path("name").asText(),
                  route.path(),
                  "",
                  "",
                  reason));
    }
    return new Rejection(403, reason);
  }

  private Map<String, @Nullable Object> count() {
    Engine engine = backend.engine();
    ToIntFunction<String> plc = name -> (int) Plc.TABLE.field(name).get(engine.plc());
    return backend
        .loop()
        .read(
            () ->
                Json.of(
                    "alarms",
                    plc.applyAsInt("CNTALM"),
                    "warnings",
                    plc.applyAsInt("CNTWRN"),
                    "bad",
                    plc.applyAsInt("CNTBAD"),
                    "forced",
                    plc.applyAsInt("CNTFRC")
                        + (plc.applyAsInt("STA.FRC0") == 0
                            ? 0
                            : having(engine.channels(), Sta.FRC)),
                    "simulated",
                    plc.applyAsInt("STA.SML") == 0 ? 0 : having(engine.variables(), Sta.SML),
                    "unacknowledged",
                    backend.alarms().unacknowledgedCount(),
                    "devices",
                    engine.devices().size(),
                    "connected",
                    engine.devices().stream().filter(Device::isConnected).count(),
                    "problem",
                    engine.plc().storeError().isEmpty()
                        ? ""
                        : "Changes cannot be stored: " + engine.plc().storeError()));
  }

  private static int having(List<? extends Point> points, int bit) {
    int count = 0;
    for (Point point : points) {
      count += (point.sta() & bit) != 0 ? 1 : 0;
    }
    return count;
  }
}
