package io.pacvar.server.runtime;

import io.pacvar.model.Engine;
import io.pacvar.server.internal.ServerClock;
import java.util.List;

/** Lets the simulation do by hand what the threads of the scan and the command path do. */
public final class SimulatedRuntime {
  private SimulatedRuntime() {}

  public static ScanLoop loop(Engine engine, int periodMs, ServerClock clock) {
    return new ScanLoop(engine, periodMs, clock);
  }

  public static void firstScan(ScanLoop loop, List<ScanLoop.Stage> stages) {
    loop.firstScan(stages);
  }

  public static void scan(ScanLoop loop, long nowMs) {
    loop.scan(nowMs);
  }

  public static void scanOrders(ScanLoop loop) {
    loop.scanOrders();
  }

  public static void takeTurn(CommandPath commands) {
    commands.takeTurn();
  }
}
