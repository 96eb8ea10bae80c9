package io.pacvar.server.modelcheck;

/** Good means true, and no alarm is late, lost or false. */
final class InputOracle extends Oracle {
  static final int ALARM_DELAY_MS = 500;
  static final int HIHI = 80;

  private double forcedValue;
  private double simulatedValue;
  private double written = Double.NaN;
  private boolean everMeasured = true;
  private int abnormalMs;

  InputOracle(World world) {
    super(world);
  }

  private boolean isInternal() {
    return world.setup.clsid() == Setup.INTERNAL;
  }

  @Override
  boolean takesWrite() {
    return !world.forced && (world.simulated || isInternal());
  }

  @Override
  void happened(Event event, double value) {
    switch (event) {
      case WRITE, REFUSED_WRITE, SIMULATE -> {
        if (world.simulated) {
          simulatedValue = value;
        } else {
          written = value;
        }
      }
      case FORCE -> forcedValue = value;
      case UNFORCE -> simulatedValue = forcedValue;
      case RESTART -> {
        everMeasured = false;
        abnormalMs = 0;
      }
      default -> {}
    }
    everMeasured |= world.isReporting();
  }

  /** The value that VAL should have; NaN if there is none to be had. */
  private double truth() {
    if (world.forced || world.simulated) {
      return world.forced ? forcedValue : simulatedValue;
    }
    if (world.disabled) {
      return Double.NaN;
    }
    return isInternal() ? written : world.isReporting() ? world.actual() : Double.NaN;
  }

  private boolean isAbnormal() {
    return truth() >= (world.isAnalog() ? HIHI : 1);
  }

  /** STA.BAD masks an alarm, and a force does not clear it. */
  private boolean canAlarm() {
    return !world.disabled && (world.simulated || isInternal() || world.isReporting());
  }

  @Override
  void elapsed(int ms) {
    abnormalMs = canAlarm() && isAbnormal() ? abnormalMs + ms : 0;
  }

  @Override
  void judge(Seen seen, Event last) {
    double truth = truth();
    if (Double.isNaN(truth)) {
      require(!seen.isGood(), "Good with no true value");
    } else {
      require(
          seen.status() == (world.forced || world.simulated ? LOCAL_OVERRIDE : GOOD),
          "the status does not name the source");
      require(world.isSame(seen.value(), truth), "Good, and not the true value");
    }
    require(seen.derivedStatus() == seen.status(), "a derived field lacks the signal's status");
    require(seen.alarm() || abnormalMs <= ALARM_DELAY_MS + 300, "an alarm is late");
    boolean groundless =
        world.disabled || (Double.isNaN(truth) ? !everMeasured || isInternal() : !isAbnormal());
    require(!seen.alarm() || !groundless, "a false alarm");
  }
}
