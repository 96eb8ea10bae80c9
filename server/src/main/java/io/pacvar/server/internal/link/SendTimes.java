package io.pacvar.server.internal.link;

/**
 * Puts the times at which a device sent its messages on the server's clock. The message that came
 * quickest is taken to have come at once, so the device's clock may be set wrong.
 */
final class SendTimes {
  /** Messages of two subscriptions can overtake each other by this much. */
  private static final int DISORDER_MS = 100;

  private static final int STUCK_MS = 200;
  private static final int STEP_MS = 1000;

  /**
   * The two clocks may drift apart by a hundredth, and by no more than this between two messages.
   */
  private static final int MOST_DRIFT_MS = 10;

  private boolean anchored;
  private boolean stepped;
  private boolean running;
  private long offsetMs;
  private long newestMs;
  private long newestArrivalMs;
  private long driftedAtMs;

  /**
   * When a message was sent, which is never after it arrived.
   *
   * @param longestMs the longest that it can have been on its way
   */
  long learn(long deviceMs, long arrivalMs, long longestMs) {
    long hundredths = (arrivalMs - driftedAtMs) / 100;
    driftedAtMs += hundredths * 100;
    offsetMs += Math.min(hundredths, MOST_DRIFT_MS);
    long tookMs = arrivalMs - deviceMs - offsetMs;
    boolean set = deviceMs < newestMs - DISORDER_MS || tookMs > longestMs;
    boolean stuck = deviceMs == newestMs && arrivalMs - newestArrivalMs > STUCK_MS;
    stepped = anchored && (deviceMs < newestMs - DISORDER_MS || tookMs < -STEP_MS);
    running = deviceMs > newestMs || (running && !stuck);
    if (!anchored || tookMs < 0 || set || stuck) {
      offsetMs = arrivalMs - deviceMs;
    }
    if (!anchored || deviceMs > newestMs || set) {
      newestMs = deviceMs;
      newestArrivalMs = arrivalMs;
    }
    anchored = true;
    return onServerClock(deviceMs);
  }

  long onServerClock(long deviceMs) {
    return deviceMs + offsetMs;
  }

  /** Whether the last message showed that the clock has been set. */
  boolean hasStepped() {
    return stepped;
  }

  /** Whether the clock runs at all. */
  boolean isRunning() {
    return running;
  }
}
