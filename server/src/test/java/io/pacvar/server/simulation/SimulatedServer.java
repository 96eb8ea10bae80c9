package io.pacvar.server.simulation;

import io.pacvar.model.Engine;
import io.pacvar.server.alarms.Alarms;
import io.pacvar.server.app.SimulatedApp;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.events.SimulatedBus;
import io.pacvar.server.field.FieldLinks;
import io.pacvar.server.field.SimulatedLinks;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.loopcheck.LoopChecks;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.reload.Reloader;
import io.pacvar.server.reload.SimulatedReloader;
import io.pacvar.server.runtime.CommandPath;
import io.pacvar.server.runtime.Drift;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.runtime.SimulatedRuntime;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Restoration;
import io.pacvar.server.store.Store;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * One life of the server: the real engine, command path, store, reload, loop checks, alarms and
 * links.
 */
final class SimulatedServer implements ServerClock {
  /** Unwinds a call that was waiting when the server was killed. */
  static final class Killed extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final int TURN_MS = 250;

  final Engine engine;
  final ScanLoop loop;
  final CommandPath commands;
  final LoopChecks checks;
  final Store store;
  final Alarms alarms;
  final Reloader reloader;
  private final FieldLinks links;
  private final SimulatedApp app;
  private final Simulation world;
  private final VirtualTime time;
  private final long startedAt;
  private long pausedUntil;
  private Runnable afterNextScan = () -> {};
  private boolean dead;

  SimulatedServer(Simulation world, Path file, DataFolder folder) {
    this.world = world;
    time = world.time;
    startedAt = time.now;
    Plant plant = PlantReader.read(file, remark -> {});
    engine = plant.engine();
    store = new Store(folder, 1_000_000);
    EventBus bus = SimulatedBus.create();
    bus.add(world);
    links =
        SimulatedLinks.create(
            plant.devices(), device -> world.network.driver(this, device.endpoint()), this);
    var drift = new Drift(engine);
    alarms = new Alarms(plant, drift, bus);
    Restoration.apply(store, engine, alarms::find).commit();
    loop = SimulatedRuntime.loop(engine, plant.scanMs(), this);
    commands = new CommandPath(loop, store, drift, records -> {});
    checks = new LoopChecks(loop, commands, folder);
    app = new SimulatedApp(plant, drift, commands, bus);
    reloader =
        SimulatedReloader.create(
            plant,
            new Reloader.Parts(
                loop, commands, store, bus, alarms, null, null, links, null, checks::isHolding),
            world::reloaded);
  }

  void start() {
    SimulatedRuntime.firstScan(loop, List.of(links, app.notices(), alarms, checks, commands));
    later(SimulatedPlant.SCAN_MS, this::scan);
    later(0, this::idleTurn);
    app.forceEnds().thenRun(links::start).getNow(null);
  }

  private void scan() {
    long elapsed = time.now - startedAt;
    later(SimulatedPlant.SCAN_MS - elapsed % SimulatedPlant.SCAN_MS, this::scan);
    SimulatedRuntime.scan(loop, elapsed - elapsed % SimulatedPlant.SCAN_MS);
    world.afterScan.accept(engine);
    Runnable next = afterNextScan;
    afterNextScan = () -> {};
    next.run();
  }

  private void idleTurn() {
    later(TURN_MS, this::idleTurn);
    turn();
  }

  private void turn() {
    SimulatedRuntime.takeTurn(commands);
    later(1, () -> SimulatedRuntime.scanOrders(loop));
  }

  /** The command path stores a command a moment after it has come. */
  void wakeCommands() {
    later(4, this::turn);
  }

  /** Runs work on one of the server's threads. After a pause they wake in any order. */
  void later(long ms, Runnable work) {
    time.after(
        ms,
        () -> {
          if (!dead && isPaused()) {
            later(pausedUntil - time.now + world.random.nextInt(4), work);
          } else if (!dead) {
            try {
              work.run();
            } catch (Killed meanwhile) {
              /* Its thread has gone with the process. */
            }
          }
        });
  }

  boolean isPaused() {
    return time.now < pausedUntil;
  }

  void pause(int ms) {
    pausedUntil = Math.max(pausedUntil, time.now + ms);
  }

  /** Between a scan and the writes that it has made. */
  void afterNextScan(Runnable action) {
    afterNextScan = action;
  }

  /** As on SIGTERM. */
  void stop() {
    SimulatedApp.endPulses(loop);
    commands.exclusively(() -> true);
    links.close();
  }

  void kill() {
    dead = true;
    checks.close();
    store.close();
  }

  /** What a client reads: the value, and its status. */
  double[] read(String name) {
    return loop.read(
        () -> {
          Engine.Target target = engine.target(name);
          return new double[] {
            target.field().shown(target.block()), target.block().quality(target.field())
          };
        });
  }

  @Override
  public long nanos() {
    return time.now * 1_000_000;
  }

  @Override
  public long wallMs() {
    return time.now + world.clockOffsetMs;
  }

  @Override
  public <T> T await(CompletableFuture<T> result) {
    wakeCommands();
    for (long end = time.now + 60_000; !result.isDone() && !dead; ) {
      Violation.require(time.now < end, "the server hangs");
      time.runNext();
    }
    if (dead) {
      throw new Killed();
    }
    return result.join();
  }
}
