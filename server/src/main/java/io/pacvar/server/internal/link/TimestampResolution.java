package io.pacvar.server.internal.link;

import io.pacvar.model.Scan;
import java.util.BitSet;

/**
 * Tells whether a device's timestamps are as fine as its sampling. Guarded by its connection's
 * lock.
 */
final class TimestampResolution {
  private static final long TENTH = 100 * Scan.TICKS_PER_MS;
  private static final long SECOND = 1000 * Scan.TICKS_PER_MS;

  private final int samplingMs;

  /** The wires that have shown a part of a second. A gateway's nodes need not share a clock. */
  private final BitSet finerThanSeconds = new BitSet();

  private boolean finerThanTenths;

  TimestampResolution(int samplingMs) {
    this.samplingMs = samplingMs;
  }

  /** Whether the intervals between a wire's timestamps can be judged by, given its newest. */
  boolean areUsable(int wire, long stamp) {
    if (stamp % SECOND != 0) {
      finerThanSeconds.set(wire);
    }
    finerThanTenths |= stamp % TENTH != 0;
    return stamp != 0
        && (samplingMs >= 1000 || finerThanSeconds.get(wire))
        && (samplingMs >= 100 || finerThanTenths);
  }
}
