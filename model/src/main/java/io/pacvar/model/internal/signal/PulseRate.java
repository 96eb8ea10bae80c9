package io.pacvar.model.internal.signal;

/** Pulses a second, measured from pulse to pulse over at least a second. */
public final class PulseRate {
  /** How far the rate can be trusted. */
  public enum Age {
    /** Nothing has been measured yet. */
    NONE,
    /** It is from before the pulses were lost from sight. */
    STALE,
    CURRENT
  }

  private static final int WINDOW_MS = 1000;

  /** The rate is zero once this many expected pulses have failed to come. */
  private static final int MISSED_PULSES = 3;

  private static final int LONGEST_FIRST_WAIT_MS = 600_000;

  private Age age = Age.NONE;
  private double rate;

  /** The pulses since the one that opened the window; negative while no window is open. */
  private double pulses = -1;

  private long windowMs;
  private long idleMs;
  private long doubtMs;
  private double lastGapMs;

  public double rate() {
    return rate;
  }

  public Age age() {
    return age;
  }

  /** Holds the rate while a new window starts, as after a gap of unknown size in the count. */
  public void skip() {
    pulses = -1;
    idleMs = 0;
  }

  /** Takes back time that was counted and did not pass. */
  public void rewind(long ms) {
    windowMs = Math.max(0, windowMs - ms);
    idleMs = Math.max(0, idleMs - ms);
  }

  /** Says how much of the latest time may yet turn out to have had pulses. */
  public void doubt(long ms) {
    doubtMs = ms;
  }

  /** Notes that pulses cannot be seen at present. */
  public void lose() {
    skip();
    age = age == Age.NONE ? age : Age.STALE;
  }

  /**
   * Takes the pulses of the last {@code dt} ms.
   *
   * @param slowest the lowest rate that silence must rule out before it passes for a first rate of
   *     0
   */
  public void run(double newPulses, int dt, double slowest) {
    windowMs += dt;
    idleMs += dt;
    if (newPulses > 0) {
      count(newPulses);
    } else if (idleMs - doubtMs > Math.max(2 * WINDOW_MS, patienceMs(slowest))) {
      rate = 0;
      age = Age.CURRENT;
    }
  }

  private double patienceMs(double slowest) {
    double usual = MISSED_PULSES * lastGapMs;
    return age == Age.CURRENT
        ? usual
        : Math.max(usual, Math.min(MISSED_PULSES * 1000 / slowest, LONGEST_FIRST_WAIT_MS));
  }

  private void count(double newPulses) {
    if (pulses < 0) {
      lastGapMs = Math.max(lastGapMs, (double) idleMs);
      pulses = 0;
      windowMs = 0;
    } else {
      lastGapMs = (double) idleMs;
      pulses += newPulses;
    }
    idleMs = 0;
    if (windowMs >= WINDOW_MS) {
      rate = pulses * 1000 / (double) windowMs;
      age = Age.CURRENT;
      pulses = 0;
      windowMs = 0;
    }
  }
}
