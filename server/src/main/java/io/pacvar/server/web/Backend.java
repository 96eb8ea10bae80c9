package io.pacvar.server.web;

import io.pacvar.model.Engine;
import io.pacvar.model.Variable;
import io.pacvar.server.alarms.Alarms;
import io.pacvar.server.history.Historian;
import io.pacvar.server.history.HistoryReader;
import io.pacvar.server.loopcheck.LoopChecks;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.runtime.CommandPath;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.store.Lookups;
import java.util.function.Supplier;

/** The parts of the running plant that the page reaches. */
public record Backend(
    Supplier<Plant> plant,
    ScanLoop loop,
    CommandPath commands,
    Alarms alarms,
    Historian historian,
    HistoryReader history,
    Lookups lookups,
    LoopChecks checks) {
  Engine engine() {
    return loop.engine();
  }

  Plant.Tag tag(Variable variable) {
    return plant.get().tag(variable);
  }
}
