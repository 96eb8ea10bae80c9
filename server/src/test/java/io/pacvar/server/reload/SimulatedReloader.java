package io.pacvar.server.reload;

import io.pacvar.model.Block;
import io.pacvar.server.plant.Plant;
import java.util.List;

/** The real reloader, for a server with no address space and no history. */
public final class SimulatedReloader {
  private SimulatedReloader() {}

  public static Reloader create(Plant plant, Reloader.Parts parts, Runnable taken) {
    return new Reloader(
        plant,
        parts,
        new Reloader.Views() {
          @Override
          public void changeOver(Plant next, List<Block> leaving) {
            taken.run();
          }

          @Override
          public void settle() {}
        });
  }
}
