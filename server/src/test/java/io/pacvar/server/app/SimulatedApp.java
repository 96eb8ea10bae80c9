package io.pacvar.server.app;

import io.pacvar.server.events.EventBus;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.runtime.CommandPath;
import io.pacvar.server.runtime.Drift;
import io.pacvar.server.runtime.ScanLoop;
import java.util.concurrent.CompletableFuture;

/** What the simulation needs of the application's own parts. */
public final class SimulatedApp {
  private final NoticeRecorder notices;

  public SimulatedApp(Plant plant, Drift drift, CommandPath commands, EventBus bus) {
    notices = new NoticeRecorder(plant, drift, commands, bus);
  }

  public ScanLoop.Stage notices() {
    return notices;
  }

  public CompletableFuture<?> forceEnds() {
    return notices.lastEnds;
  }

  public static void endPulses(ScanLoop loop) {
    PulseShutdown.await(loop);
  }
}
