package io.pacvar.server.internal;

import io.pacvar.model.Block;
import io.pacvar.model.Scan;

/**
 * A stage of the scan that wants the states which an input passes through when one scan judges
 * several of its samples.
 */
public interface PassingStates {
  /** The block is in that state now, and {@code when} has the time of it. */
  void passing(Block block, Scan when);
}
