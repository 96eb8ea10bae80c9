package io.pacvar.model.internal.signal;

/**
 * Four limits, wire break and overload. The steps are PACFramework's. In them one limit waits for
 * another's delay, so each limit also has a timer of its own, which bounds how late it can be.
 */
public final class LimitAlarms extends StepTimer {
  // One bit for each check, both to enable it and to report it.
  public static final int LO = 1;
  public static final int HI = 1 << 1;
  public static final int LOLO = 1 << 2;
  public static final int HIHI = 1 << 3;
  public static final int BREAK = 1 << 4;
  public static final int OVERLOAD = 1 << 5;
  public static final int FAULTS = BREAK | OVERLOAD;

  public static final int NORMAL = 400;
  private static final int BROKEN = 100;
  private static final int AT_LOLO = 200;
  private static final int AT_LO = 300;
  private static final int TO_BROKEN = 410;
  private static final int TO_LOLO = 420;
  private static final int TO_HIHI = 460;
  private static final int TO_OVERLOADED = 470;
  private static final int AT_HI = 500;
  private static final int AT_HIHI = 600;
  private static final int OVERLOADED = 700;
  private static final int FAULT_DELAY_MS = 1000;

  public float low;
  public float high;
  public float lowLow;
  public float highHigh;
  public int lowDelayMs;
  public int highDelayMs;
  public int lowLowDelayMs;
  public int highHighDelayMs;

  private int bits;
  private int lowMs = OnDelay.IDLE;
  private int highMs = OnDelay.IDLE;
  private int lowLowMs = OnDelay.IDLE;
  private int highHighMs = OnDelay.IDLE;

  public LimitAlarms() {
    super(NORMAL);
  }

  /** The checks that are tripped. */
  public int bits() {
    return bits;
  }

  /** Whether a break or an overload has been confirmed. */
  public boolean isInFault() {
    return step == BROKEN || step == OVERLOADED;
  }

  /** Whether one has been seen, and its delay is running. */
  public boolean isTimingFault() {
    return step == TO_BROKEN || step == TO_OVERLOADED;
  }

  public int longestDelayMs() {
    return Math.max(Math.max(lowDelayMs, lowLowDelayMs), Math.max(highDelayMs, highHighDelayMs));
  }

  /** Goes back to normal, for want of a value. */
  public void reset() {
    enter(NORMAL);
    clear();
    pause();
  }

  private void clear() {
    bits = 0;
    time(0, 0);
  }

  /**
   * Runs one scan.
   *
   * @param enabled the bits of the checks that are on
   * @param zone the {@link RawZone} of the raw value
   */
  public void run(double value, int enabled, int zone, double hysteresis, int dt) {
    int tripped =
        enabled
            & (passed(value)
                | (zone == RawZone.BREAK ? BREAK : 0)
                | (zone == RawZone.OVERLOAD ? OVERLOAD : 0));
    if (tripped == 0
        && step
            == NORMAL) { // Most scans end here, short of a call that is too large to be inlined.
      clear();
      return;
    }
    bits = runStep(value, enabled, tripped, hysteresis);
    if (isTimingFault()) {
      return;
    }
    time(isInFault() ? 0 : tripped, dt);
    if (tripped != 0) {
      raiseDue(
          Side.LOW,
          OnDelay.isDue(lowMs, sure(lowDelayMs)),
          OnDelay.isDue(lowLowMs, sure(lowLowDelayMs)),
          enabled);
      raiseDue(
          Side.HIGH,
          OnDelay.isDue(highMs, sure(highDelayMs)),
          OnDelay.isDue(highHighMs, sure(highHighDelayMs)),
          enabled);
    }
  }

  /** The limits that a value is at or beyond, enabled or not. */
  public int passed(double value) {
    return (value <= low ? LO : 0)
        | (value >= high ? HI : 0)
        | (value <= lowLow ? LOLO : 0)
        | (value >= highHigh ? HIHI : 0);
  }

  @Override
  public void rewind(long ms) {
    super.rewind(ms);
    lowMs = OnDelay.rewind(lowMs, ms);
    highMs = OnDelay.rewind(highMs, ms);
    lowLowMs = OnDelay.rewind(lowLowMs, ms);
    highHighMs = OnDelay.rewind(highHighMs, ms);
  }

  @Override
  public void skip(long ms) {
    super.skip(ms);
    if (isRunning()) {
      lowMs = OnDelay.skip(lowMs, ms);
      highMs = OnDelay.skip(highMs, ms);
      lowLowMs = OnDelay.skip(lowLowMs, ms);
      highHighMs = OnDelay.skip(highHighMs, ms);
    }
  }

  /** Whether every delay is over. Ask after a scan that has changed neither step nor bits. */
  public boolean isSettled() {
    boolean arrived =
        switch (step) {
          case NORMAL, BROKEN, OVERLOADED -> true;
          case AT_LO -> (bits & LO) != 0;
          case AT_HI -> (bits & HI) != 0;
          case AT_LOLO -> (bits & LOLO) != 0;
          case AT_HIHI -> (bits & HIHI) != 0;
          default -> false;
        };
    return !isRunning()
        || (arrived
            && isOver(lowMs, lowDelayMs)
            && isOver(highMs, highDelayMs)
            && isOver(lowLowMs, lowLowDelayMs)
            && isOver(highHighMs, highHighDelayMs));
  }

  private boolean isOver(int elapsedMs, int delayMs) {
    return elapsedMs == OnDelay.IDLE || (step != NORMAL && OnDelay.isDue(elapsedMs, sure(delayMs)));
  }

  /** Takes the steps back towards normal at once, as suits the first value after a gap. */
  public void catchUp(double value, int enabled, int zone, double hysteresis) {
    if (!RawZone.isFault(zone)) {
      run(value, enabled, zone, hysteresis, 0);
      run(value, enabled, zone, hysteresis, 0);
    }
  }

  private void time(int tripped, int dt) {
    lowMs = OnDelay.advance(lowMs, (tripped & LO) != 0, dt);
    highMs = OnDelay.advance(highMs, (tripped & HI) != 0, dt);
    lowLowMs = OnDelay.advance(lowLowMs, (tripped & LOLO) != 0, dt);
    highHighMs = OnDelay.advance(highHighMs, (tripped & HIHI) != 0, dt);
  }

  private void raiseDue(Side side, boolean warningDue, boolean alarmDue, int enabled) {
    if (alarmDue) {
      step = side.alarmStep;
      bits = side.alarm | (enabled & side.warning);
    } else if (warningDue) {
      step =
          switch (step) {
            case NORMAL -> side.warningStep;
            case TO_LOLO, TO_HIHI -> side.alarmStep;
            default -> step;
          };
      bits = side.warning | (bits & side.alarm);
    }
  }

  private int runStep(double value, int enabled, int tripped, double hysteresis) {
    if ((tripped & BREAK) != 0 && step != BROKEN) {
      follow(TO_BROKEN);
    } else if ((tripped & OVERLOAD) != 0 && step != OVERLOADED) {
      follow(TO_OVERLOADED);
    }
    return switch (step) {
      case NORMAL -> normal(tripped);
      case AT_LO -> warning(Side.LOW, low - value, lowDelayMs, enabled, tripped, hysteresis);
      case AT_HI -> warning(Side.HIGH, value - high, highDelayMs, enabled, tripped, hysteresis);
      case AT_LOLO -> alarm(Side.LOW, lowLow - value, lowLowDelayMs, enabled, hysteresis);
      case AT_HIHI -> alarm(Side.HIGH, value - highHigh, highHighDelayMs, enabled, hysteresis);
      case TO_LOLO -> approach(tripped & LOLO, lowLowDelayMs, AT_LOLO, 0);
      case TO_HIHI -> approach(tripped & HIHI, highHighDelayMs, AT_HIHI, 0);
      case TO_BROKEN -> approach(tripped & BREAK, FAULT_DELAY_MS, BROKEN, heldBits());
      case TO_OVERLOADED -> approach(tripped & OVERLOAD, FAULT_DELAY_MS, OVERLOADED, heldBits());
      case BROKEN -> fault(tripped & BREAK, enabled & (LO | LOLO));
      default -> fault(tripped & OVERLOAD, enabled & (HI | HIHI));
    };
  }

  private int normal(int tripped) {
    if ((tripped & LOLO) != 0) {
      enter(TO_LOLO);
    } else if ((tripped & HIHI) != 0) {
      enter(TO_HIHI);
    } else if ((tripped & LO) != 0) {
      enter(AT_LO);
    } else if ((tripped & HI) != 0) {
      enter(AT_HI);
    }
    return 0;
  }

  /** {@code past} is how far the value is beyond the limit; negative on the safe side. */
  private int warning(
      Side side, double past, int delayMs, int enabled, int tripped, double hysteresis) {
    boolean on = isOn(side.warning, delayMs, enabled);
    if (on && (tripped & side.alarm) != 0) {
      enter(side.alarmStep);
    } else if ((enabled & side.warning) == 0 || hasLeft(past, on, hysteresis)) {
      enter(NORMAL);
    }
    return on ? side.warning : 0;
  }

  private int alarm(Side side, double past, int delayMs, int enabled, double hysteresis) {
    boolean on = isOn(side.alarm, delayMs, enabled);
    if ((enabled & side.alarm) == 0 || hasLeft(past, on, hysteresis)) {
      step = side.warningStep;
    }
    return (enabled & side.warning) | (on ? side.alarm : 0);
  }

  /** A bit that is set needs no new delay. */
  private boolean isOn(int limit, int delayMs, int enabled) {
    return (enabled & limit) != 0 && ((bits & limit) != 0 || timeMs >= sure(delayMs));
  }

  /** Hysteresis holds a limit only once its bit is set. */
  private static boolean hasLeft(double past, boolean on, double hysteresis) {
    return past < (on ? -hysteresis : 0);
  }

  private int approach(int cause, int delayMs, int next, int meanwhile) {
    if (cause == 0) {
      enter(NORMAL);
    } else if (timeMs >= sure(delayMs)) {
      step = next;
    }
    return meanwhile;
  }

  private int heldBits() {
    return (bits & FAULTS) != 0 ? 0 : bits;
  }

  private int fault(int cause, int limitsPassed) {
    if (cause == 0) {
      enter(NORMAL);
      return 0;
    }
    return cause | limitsPassed;
  }

  /** The two halves of the machine mirror each other. */
  private record Side(int warning, int alarm, int warningStep, int alarmStep) {
    static final Side LOW = new Side(LO, LOLO, AT_LO, AT_LOLO);
    static final Side HIGH = new Side(HI, HIHI, AT_HI, AT_HIHI);
  }
}
