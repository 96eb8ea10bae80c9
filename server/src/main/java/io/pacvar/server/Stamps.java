package io.pacvar.server;

import io.pacvar.model.Scan;

/** Wall-clock time as OPC UA and the engine count it: 100 ns units since 1601. */
public final class Stamps {
  private static final long UNIX_EPOCH = 116_444_736_000_000_000L;

  private Stamps() {}

  public static long now() {
    return fromMillis(System.currentTimeMillis());
  }

  public static long fromMillis(long epochMs) {
    return epochMs * Scan.TICKS_PER_MS + UNIX_EPOCH;
  }

  public static long toMillis(long stamp) {
    return Math.floorDiv(stamp - UNIX_EPOCH, Scan.TICKS_PER_MS);
  }
}
