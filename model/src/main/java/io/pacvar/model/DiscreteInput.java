package io.pacvar.model;

import io.pacvar.model.internal.signal.OnDelay;
import io.pacvar.model.internal.signal.PulseRate;
import io.pacvar.model.internal.signal.StepTimer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** DIVAR: inversion, debouncing, an off-normal alarm, and optionally a count and a speed. */
final class DiscreteInput extends Variable {
  static final int COUNTER = 0x1011;
  private static final int LOW = 400;
  private static final int HIGH = 401;

  /** Pulses a second. With no range to go by, two seconds of silence are a first SPEED of 0. */
  private static final double SLOWEST_RATE = 1.5;

  int filterMs;
  int alarmDelay;
  int count;
  float speed;

  /**
   * Where the present value came from. It outlasts a force or a simulation until the debounce lets
   * the field's through. RAW means that the field's next value is a first one.
   */
  private ValueSource origin = ValueSource.RAW;

  /** How long VAL has been unchanged. */
  private int steadyMs = OnDelay.IDLE;

  /** ALM and WRN before ALDIS masks them. */
  private int alarms;

  private @Nullable PulseRate rate;

  DiscreteInput(String name, Bank bank, int id, int clsid) {
    super(name, bank, id, clsid, new StepTimer(LOW));
  }

  /** The step that a discrete value rests in. */
  static int stepOf(double value) {
    return value != 0 ? HIGH : LOW;
  }

  static int valueBits(double raw, double value, boolean previous) {
    return (raw != 0 ? Sta.VRAW : 0) | (value != 0 ? Sta.VALB : 0) | (previous ? Sta.VALPRV : 0);
  }

  @Override
  int process(Scan scan, boolean enabled) {
    ValueSource source = source(enabled ? ValueSource.FIELD : ValueSource.RAW);
    ValueSource before = origin;
    vraw = channel.val;
    select(source, enabled);
    boolean first = scan.first || (before == ValueSource.RAW && source == ValueSource.FIELD);
    boolean was = (sta & Sta.VALB) != 0;
    boolean previous = first ? val != 0 : was;
    boolean live =
        enabled && (source == ValueSource.FIELD ? channel.hasSignal() : entry(source).isReal());
    boolean rose = live && val != 0 && !previous;
    count(scan, rose && before != ValueSource.SIMULATED && !restsOnSimulation());
    measureSpeed(scan, source, live, rose);
    if (live && source == ValueSource.FIELD && isHeld()) {
      steps.pause(); // The last value of a failed device must not complete an alarm's delay.
    } else {
      checkAlarms(scan, live, was != (val != 0));
    }
    boolean bad = enabled && channel.isFailed() && has(Prm.QALENBL) && !isSimulated();
    publish(source, status(source, bad));
    return valueBits(vraw, val, previous)
        | (bad ? Sta.BAD : 0)
        | ((sta & Sta.ALDIS) == 0 ? alarms : 0)
        | (has(Prm.ISALM) ? Sta.ISALM : 0)
        | (has(Prm.ISWRN) ? Sta.ISWRN : 0)
        | (has(Prm.SPEEDENBL) ? Sta.SPDMONON : 0);
  }

  private void select(ValueSource source, boolean enabled) {
    if (source == ValueSource.FIELD) {
      debounce();
      return;
    }
    val = source == ValueSource.RAW ? vraw : entry(source).value();
    steps.follow(source == ValueSource.RAW ? LOW : stepOf(val));
    origin = enabled ? source : ValueSource.RAW;
  }

  private double input() {
    return has(Prm.INVERSE) ? 1 - vraw : vraw;
  }

  /** VAL takes the value of the step that has lasted long enough, so it lags by a scan. */
  private void debounce() {
    if (!channel.hasSignal()) {
      origin = ValueSource.RAW;
      return;
    }
    double input = input();
    if (origin == ValueSource.RAW) {
      val = input;
      steps.enter(stepOf(input));
    } else if (channel.fresh) {
      val = input;
    } else if (steps.timeMs >= steps.sure(filterMs)) {
      val = steps.step == HIGH ? 1 : 0;
    }
    steps.follow(stepOf(input));
    if (val == input && origin != ValueSource.FIELD) {
      origin = ValueSource.FIELD;
    }
  }

  private void count(Scan scan, boolean rose) {
    if (rose && clsid == COUNTER) {
      stamp(DiscreteFields.VALI, scan.stamp);
      count = count == Integer.MAX_VALUE ? 0 : count + 1;
    }
  }

  private void measureSpeed(Scan scan, ValueSource source, boolean live, boolean rose) {
    if (!live || !has(Prm.SPEEDENBL)) {
      rate = null;
      speed = 0;
      return;
    }
    if (rate == null) {
      rate = new PulseRate();
    }
    PulseRate.Age age = rate.age();
    if (scan.pausedMs > 0) {
      rate.skip();
    }
    if (source == ValueSource.FIELD && channel.isFailed()) {
      rate.lose();
    } else {
      rate.doubt(source == ValueSource.FIELD ? ((InputChannel) channel).unconfirmedMs() : 0);
      rate.run(rose ? 1 : 0, scan.dt, SLOWEST_RATE);
    }
    float next = (float) (rate.rate() * 60);
    if (next != speed || rate.age() != age) {
      speed = next;
      scan.touch(this);
      stamp(DiscreteFields.SPEED, scan.stamp);
    }
  }

  /**
   * The listing times the delay by the step, which every bounce restarts. So the time that VAL has
   * been steady counts too.
   */
  private void checkAlarms(Scan scan, boolean live, boolean changed) {
    steadyMs = OnDelay.advance(changed ? OnDelay.IDLE : steadyMs, live, scan.dt);
    int cause = cause();
    if (!live) {
      alarms = 0;
    } else if (steps.timeMs >= steps.sure(longestAlarmDelayMs())
        || OnDelay.isDue(steadyMs, steps.sure(alarmDelay * 100))) {
      alarms = cause;
    } else if (steps.timeMs >= filterMs) {
      alarms &= cause;
    }
  }

  /** The ALM and WRN that VAL gives once the delay is over. */
  private int cause() {
    return (val != 0) == has(Prm.NRMVAL)
        ? 0
        : (has(Prm.ISALM) ? Sta.ALM : 0) | (has(Prm.ISWRN) ? Sta.WRN : 0);
  }

  @Override
  boolean canTakeLongStep() {
    return val == input() && alarms == cause();
  }

  /** A speed moves with time alone. */
  @Override
  boolean hasNothingToTime() {
    boolean debounced =
        shown != ValueSource.FIELD
            || !channel.hasSignal()
            || (val == input() && origin == ValueSource.FIELD);
    boolean judged = !steps.isRunning() || steadyMs == OnDelay.IDLE || alarms == cause();
    return rate == null && debounced && judged;
  }

  @Override
  void skip(long ms) {
    super.skip(ms);
    if (steps.isRunning()) {
      steadyMs = OnDelay.skip(steadyMs, ms);
    }
  }

  @Override
  void rewind(long ms) {
    if (rate != null) {
      rate.rewind(ms);
    }
  }

  @Override
  boolean isTimingAlarm() {
    return !Status.isBad(quality()) && (cause() & ~alarms) != 0;
  }

  @Override
  void rewindDelays(long ms) {
    steps.rewind(ms);
    steadyMs = OnDelay.rewind(steadyMs, ms);
  }

  @Override
  int causes(double result) {
    return result != 0 ? 2 : 1;
  }

  private int status(ValueSource source, boolean bad) {
    if (source != ValueSource.FIELD) {
      return source == ValueSource.RAW ? Status.OUT_OF_SERVICE : entry(source).status();
    }
    if (channel.isForced()) {
      return channel.valueStatus();
    }
    int status = fieldStatus(bad, channel.hasValue, Status.GOOD);
    return status == Status.GOOD && origin.isOverride() ? Status.LOCAL_OVERRIDE : status;
  }

  /** SPEED has the status of VAL, once there is a rate of the present signal. */
  int speedStatus() {
    if (rate == null || Status.isBad(quality())) {
      return quality();
    }
    return switch (rate.age()) {
      case NONE -> Status.WAITING;
      case STALE -> Status.LAST_USABLE_VALUE;
      case CURRENT -> quality();
    };
  }

  @Override
  void inputReplaced() {
    origin = ValueSource.RAW;
    rate = null;
  }

  @Override
  double actual() {
    return has(Prm.INVERSE) ? 1 - channel.raw : channel.raw;
  }

  /** Out of service VAL is not inverted, and so must not pass into a force or a simulation. */
  @Override
  EnteredValue current() {
    if (shown.isOverride()) {
      return super.current();
    }
    boolean real = channel != InputChannel.NONE && channel.hasSignal();
    return new EnteredValue(
        shown == ValueSource.RAW ? input() : val, real ? Status.GOOD : Status.WAITING, 0);
  }

  @Override
  public Field valueField() {
    return DiscreteFields.VAL;
  }

  @Override
  public Field forcedField() {
    return DiscreteFields.VALFRC;
  }

  @Override
  public List<Field> driftingFields() {
    return clsid == COUNTER ? List.of(DiscreteFields.COUNT) : List.of();
  }

  @Override
  public int longestAlarmDelayMs() {
    return filterMs + alarmDelay * 100;
  }
}
