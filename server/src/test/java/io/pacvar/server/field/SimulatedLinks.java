package io.pacvar.server.field;

import io.pacvar.server.events.SimulatedBus;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.internal.link.Driver;
import io.pacvar.server.plant.DeviceSettings;
import java.util.List;
import java.util.function.Function;

/** The real links, on other drivers. */
public final class SimulatedLinks {
  private SimulatedLinks() {}

  public static FieldLinks create(
      List<DeviceSettings> devices, Function<DeviceSettings, Driver> drivers, ServerClock clock) {
    return new FieldLinks(devices, device -> {}, drivers, clock, new SimulatedBus());
  }
}
