package io.pacvar.model.internal.signal;

/**
 * Times how long something has lasted. The time is an int that its owner keeps, since an object for
 * each would cost a large scan a trip to memory.
 */
public final class OnDelay {
  /** The time of something that is not there. */
  public static final int IDLE = -1;

  private OnDelay() {}

  /** The time after one more scan; 0 in the first in which the cause is present. */
  public static int advance(int elapsedMs, boolean present, int dt) {
    if (!present) {
      return IDLE;
    }
    return elapsedMs == IDLE ? 0 : skip(elapsedMs, dt);
  }

  /** The time as it is so much later, if nothing comes or goes. */
  public static int skip(int elapsedMs, long ms) {
    return elapsedMs == IDLE ? IDLE : (int) Math.min(elapsedMs + ms, Integer.MAX_VALUE);
  }

  /** The time as it was so much earlier, or 0 if the cause came later than that. */
  public static int rewind(int elapsedMs, long ms) {
    return elapsedMs == IDLE ? IDLE : (int) Math.max(0, elapsedMs - ms);
  }

  /** Whether the cause has lasted for its delay, and for more than one scan. */
  public static boolean isDue(int elapsedMs, int delayMs) {
    return elapsedMs > 0 && elapsedMs >= delayMs;
  }
}
