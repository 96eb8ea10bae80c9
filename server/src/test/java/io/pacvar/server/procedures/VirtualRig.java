package io.pacvar.server.procedures;

import io.pacvar.model.Actor;
import io.pacvar.model.Command;
import io.pacvar.model.Engine;
import io.pacvar.model.Outcome;
import io.pacvar.model.Role;
import io.pacvar.model.Scan;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.testing.Client;
import java.nio.file.Files;
import java.nio.file.Path;

/** The engine alone, on virtual time. */
final class VirtualRig implements Rig {
  final Engine engine;
  private long now;

  VirtualRig(Path directory, long start) {
    engine =
        PlantReader.read(
                Client.attempt(
                    () -> Files.writeString(directory.resolve("plant.yaml"), Rig.plant())),
                remark -> {})
            .engine();
    now = start;
    engine.scan(now, 0);
  }

  @Override
  public boolean write(String name, double value) {
    Engine.Target target = engine.target(name);
    Outcome outcome =
        engine
            .begin(now)
            .plan(
                new Actor("test", Role.ENGINEER, ""),
                new Command.Write(target.block(), target.field(), value));
    engine.apply(outcome.changes());
    pass(30);
    return !outcome.isRefused();
  }

  @Override
  public double get(String name) {
    Engine.Target target = engine.target(name);
    return target.field().shown(target.block());
  }

  void pass(long ms) {
    for (long end = now + ms; now < end; ) {
      now += 10;
      engine.scan(now, now * Scan.TICKS_PER_MS);
    }
  }
}
