package io.pacvar.model;

/** Pulses a second, measured from pulse to pulse over at least a second. */
final class PulseRate {
  private static final int WINDOW_MS = 1000;

  /** The rate is zero once this many expected pulses have failed to come. */
  private static final int MISSED_PULSES = 3;

  private boolean started;
  private double pulses;
  private long windowMs;
  private long idleMs;
  private double lastGapMs;
  private double rate;
  private double lastCount = Double.NaN;

  /** Takes the pulses that came in the last {@code dt} ms. */
  double update(double newPulses, int dt) {
    windowMs += dt;
    idleMs += dt;
    if (newPulses > 0) {
      lastGapMs = (double) idleMs;
      idleMs = 0;
      pulses += newPulses;
      if (!started || windowMs >= WINDOW_MS) {
        rate = started ? pulses * 1000 / (double) windowMs : rate;
        started = true;
        pulses = 0;
        windowMs = 0;
      }
    } else if (idleMs > Math.max(2 * WINDOW_MS, MISSED_PULSES * lastGapMs)) {
      rate = 0;
    }
    return rate;
  }

  /**
   * Takes a counter's reading. A step back is a wrap or a reset, and nothing tells them apart, so
   * the rate holds while a new window starts.
   */
  double updateCount(double count, boolean continuous, int dt) {
    double step = count - lastCount;
    lastCount = count;
    if (continuous && step >= 0) {
      return update(step, dt);
    }
    started = false;
    idleMs = 0;
    return rate;
  }
}
