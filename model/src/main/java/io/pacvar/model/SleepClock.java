package io.pacvar.model;

/**
 * A time that passes for sleeping points: the server's, a device's, or that of a formula's devices.
 * It says how far the last scan would have run them, had they been awake.
 */
final class SleepClock {
  private long ms = Long.MIN_VALUE;

  /** Moves the clock forward. It never goes back. */
  void advanceTo(long timeMs) {
    ms = Math.max(ms, timeMs);
  }

  /** How much time a point has slept through, if it was last run at this time on the clock. */
  long since(long timeMs) {
    return ms > timeMs ? ms - timeMs : 0;
  }
}
