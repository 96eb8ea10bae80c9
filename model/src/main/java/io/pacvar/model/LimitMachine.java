package io.pacvar.model;

/** AIVAR's state machine for limits, wire break and overload. The steps are PACFramework's. */
final class LimitMachine {
  static final int BROKEN = 100;
  private static final int LOLO = 200;
  private static final int LO = 300;
  static final int NORMAL = 400;
  private static final int TO_BROKEN = 410;
  private static final int TO_LOLO = 420;
  private static final int TO_HIHI = 460;
  private static final int TO_OVERLOADED = 470;
  private static final int HI = 500;
  private static final int HIHI = 600;
  static final int OVERLOADED = 700;

  private static final int FAULT_DELAY_MS = 1000;
  private static final int DELAY_UNIT_MS = 100;

  private LimitMachine() {}

  /** Runs one step and returns the limit, BRK and OVRLD bits. */
  static int run(AnalogInput v, int zone) {
    boolean broken = zone == Span.Zone.BREAK && v.has(Prm.BRKENBL);
    boolean overloaded = zone == Span.Zone.OVERLOAD && v.has(Prm.OVRLENBL);
    if (broken && v.step != TO_BROKEN && v.step != BROKEN) {
      v.enter(TO_BROKEN);
    } else if (overloaded && v.step != TO_OVERLOADED && v.step != OVERLOADED) {
      v.enter(TO_OVERLOADED);
    }
    return switch (v.step) {
      case NORMAL -> normal(v);
      case LO -> warning(v, Side.LOW);
      case HI -> warning(v, Side.HIGH);
      case LOLO -> alarm(v, Side.LOW);
      case HIHI -> alarm(v, Side.HIGH);
      case TO_LOLO -> approachAlarm(v, Side.LOW);
      case TO_HIHI -> approachAlarm(v, Side.HIGH);
      case TO_BROKEN -> approachFault(v, broken, BROKEN);
      case TO_OVERLOADED -> approachFault(v, overloaded, OVERLOADED);
      case BROKEN -> fault(v, broken, Side.LOW, Sta.BRK);
      default -> fault(v, overloaded, Side.HIGH, Sta.OVRLD);
    };
  }

  private static int normal(AnalogInput v) {
    if (v.val <= v.loLoSp && v.has(Prm.LOLOENBL)) {
      v.enter(TO_LOLO);
    } else if (v.val >= v.hiHiSp && v.has(Prm.HIHIENBL)) {
      v.enter(TO_HIHI);
    } else if (v.val <= v.loSp && v.has(Prm.LOENBL)) {
      v.enter(LO);
    } else if (v.val >= v.hiSp && v.has(Prm.HIENBL)) {
      v.enter(HI);
    }
    return 0;
  }

  private static int warning(AnalogInput v, Side side) {
    boolean enabled = v.has(side.warningEnable);
    boolean on =
        enabled && ((v.sta & side.warningBit) != 0 || v.stepTime >= side.warningDelayMs(v));
    if (on && v.has(side.alarmEnable) && side.pastAlarm(v) >= 0) {
      v.enter(side.alarmStep);
    } else if (!enabled || hasLeft(v, side.pastWarning(v), on)) {
      v.enter(NORMAL);
    }
    return on ? side.warningBit : 0;
  }

  private static int alarm(AnalogInput v, Side side) {
    boolean enabled = v.has(side.alarmEnable);
    boolean on = enabled && v.stepTime >= side.alarmDelayMs(v);
    if (!enabled || hasLeft(v, side.pastAlarm(v), on)) {
      v.step = side.warningStep;
    }
    return (v.has(side.warningEnable) ? side.warningBit : 0) | (on ? side.alarmBit : 0);
  }

  /** Hysteresis holds a limit only once its bit is set. */
  private static boolean hasLeft(AnalogInput v, double past, boolean on) {
    return past < (on ? -v.band(v.hysteresis) : 0);
  }

  private static int approachAlarm(AnalogInput v, Side side) {
    if (!v.has(side.alarmEnable) || side.pastAlarm(v) < 0) {
      v.enter(NORMAL);
    } else if (v.stepTime >= side.alarmDelayMs(v)) {
      v.step = side.alarmStep;
    }
    return 0;
  }

  private static int approachFault(AnalogInput v, boolean present, int faultStep) {
    if (!present) {
      v.enter(NORMAL);
    } else if (v.stepTime >= FAULT_DELAY_MS) {
      v.step = faultStep;
    }
    return (v.sta & (Sta.BRK | Sta.OVRLD)) != 0 ? 0 : v.sta & Sta.LIMITS;
  }

  private static int fault(AnalogInput v, boolean present, Side side, int faultBit) {
    if (!present) {
      v.enter(NORMAL);
      return 0;
    }
    return faultBit
        | (v.has(side.warningEnable) ? side.warningBit : 0)
        | (v.has(side.alarmEnable) ? side.alarmBit : 0);
  }

  /** The two halves of the machine mirror each other. */
  private enum Side {
    LOW(Prm.LOENBL, Prm.LOLOENBL, Sta.LO, Sta.LOLO, LO, LOLO),
    HIGH(Prm.HIENBL, Prm.HIHIENBL, Sta.HI, Sta.HIHI, HI, HIHI);

    final int warningEnable;
    final int alarmEnable;
    final int warningBit;
    final int alarmBit;
    final int warningStep;
    final int alarmStep;

    Side(
        int warningEnable,
        int alarmEnable,
        int warningBit,
        int alarmBit,
        int warningStep,
        int alarmStep) {
      this.warningEnable = warningEnable;
      this.alarmEnable = alarmEnable;
      this.warningBit = warningBit;
      this.alarmBit = alarmBit;
      this.warningStep = warningStep;
      this.alarmStep = alarmStep;
    }

    /** How far VAL is beyond the warning limit; negative on the safe side. */
    double pastWarning(AnalogInput v) {
      return this == LOW ? v.loSp - v.val : v.val - v.hiSp;
    }

    double pastAlarm(AnalogInput v) {
      return this == LOW ? v.loLoSp - v.val : v.val - v.hiHiSp;
    }

    int warningDelayMs(AnalogInput v) {
      return (this == LOW ? v.loDelay : v.hiDelay) * DELAY_UNIT_MS;
    }

    int alarmDelayMs(AnalogInput v) {
      return (this == LOW ? v.loLoDelay : v.hiHiDelay) * DELAY_UNIT_MS;
    }
  }
}
