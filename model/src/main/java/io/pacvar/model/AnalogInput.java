package io.pacvar.model;

import io.pacvar.model.internal.signal.LimitAlarms;
import io.pacvar.model.internal.signal.Median;
import io.pacvar.model.internal.signal.PulseCounter;
import io.pacvar.model.internal.signal.PulseRate;
import io.pacvar.model.internal.signal.RawZone;
import io.pacvar.model.internal.signal.Scale;
import io.pacvar.model.internal.signal.SignalWatch;
import io.pacvar.model.internal.signal.Totaliser;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** AIVAR: scaling, filter, limit alarms, sensor checks, and optionally totals. */
public final class AnalogInput extends AnalogVariable {
  public static final int PULSE_FLOW = 0x1031;
  public static final int NETWORK = 0x1032;
  public static final int INTERNAL = 0x1033;
  public static final int CALCULATED = 0x1035;

  /** The STA bits for each combination of the bits of {@link LimitAlarms}. */
  private static final int[] STA_BITS = staBits();

  private static final int SIGNAL_CHECKS = Prm.AFRZENBL | Prm.ASPDENBL;

  float hysteresis;
  float processLow;
  float processHigh;
  float zeroCut;
  float freezeBand;
  float speedLimit;
  int freezeSeconds = 20;

  private int totalPerSeconds = 3600;
  private int sta2;

  // Few variables use these, so they are separate objects. That makes a large scan faster.
  private final @Nullable PulseCounter counter;
  private @Nullable SignalWatch watch;
  private @Nullable Totaliser totals;
  private @Nullable Median median;

  AnalogInput(String name, Bank bank, int id, int clsid) {
    super(name, bank, id, clsid, new LimitAlarms());
    prm |= Prm.BRKENBL | Prm.OVRLENBL | (isAlwaysExternal() ? Prm.NORAW : 0);
    counter = clsid == PULSE_FLOW ? new PulseCounter() : null;
  }

  @Override
  int process(Scan scan, boolean enabled) {
    InputChannel in = (InputChannel) channel;
    ValueSource source =
        source(!enabled ? ValueSource.RAW : isExternal() ? ValueSource.WRITTEN : ValueSource.FIELD);
    double pulses = read(scan, in);
    double measured = measure(scan, in, enabled);
    val = select(source, measured);
    boolean live = enabled && (source == ValueSource.FIELD ? isMeasured() : entry(source).isReal());
    int zone = enabled && in.hasSignal() && counter == null ? in.zone : RawZone.INSIDE;
    int limits = checkLimits(scan, live, source, zone);
    boolean faulty = in.isFailed() || (limits & (Sta.BRK | Sta.OVRLD)) != 0;
    boolean bad = faulty && enabled && !source.isOverride() && has(Prm.QALENBL);
    checkSignal(scan, source, live, zone);
    if (totals != null || has(Prm.TOTALON)) {
      total(
          scan,
          source,
          enabled,
          live && (source == ValueSource.FORCED || !(faulty || isAtFault(source, zone))),
          pulses);
    }
    publish(source, status(source, bad, limits, zone));
    return limits | (bad ? Sta.BAD : summary(limits));
  }

  /** Sets VRAW, and returns the pulses that a counter has gained. */
  private double read(Scan scan, InputChannel in) {
    if (counter == null) {
      vraw = in.val;
      return 0;
    }
    double pulses = 0;
    if (in.fresh && !in.isForced()) {
      counter.lose();
    }
    if (scan.pausedMs > 0) {
      counter.skip();
    }
    if (in.hasSignal() && !in.isFailed()) {
      counter.readFrom(in.device == null ? "" : in.device.source, in.val);
      counter.rate().doubt(in.unconfirmedMs());
      pulses = counter.run(in.val, scan.dt, Math.max(Math.abs(scale.loRaw), Math.abs(scale.hiRaw)));
    } else {
      counter.loseFor(scan.elapsedMs());
    }
    vraw = counter.rate().rate();
    return pulses;
  }

  /** Scales and filters VRAW. The filter runs on under force and simulation. */
  private double measure(Scan scan, InputChannel in, boolean enabled) {
    if (in.fresh || (sta & Sta.ENBL) == 0 || limits().isInFault()) {
      restartFilters();
    }
    double measured = filter(median == null ? scaled() : despike(median, in, scan.dt), scan.dt);
    if (!enabled || !isMeasured() || isStale()) {
      restartFilters();
    }
    return measured;
  }

  /** Runs the median filter. The reading of a broken wire is kept out of it. */
  private double despike(Median window, InputChannel in, int dt) {
    int checked =
        in.zone == RawZone.BREAK ? Prm.BRKENBL : in.zone == RawZone.OVERLOAD ? Prm.OVRLENBL : 0;
    boolean broken = counter == null && has(Prm.QALENBL) && has(checked);
    if (broken || in.isFailed()) {
      return window.hold(scaled(), dt);
    }
    double output = window.run(scaled(), dt);
    int status = isBeyondRange(in.zone, vraw) ? Status.UNITS_EXCEEDED : in.status;
    if (!Status.isGood(status) && !in.isForced()) {
      window.doubtInput(status);
    }
    return output;
  }

  private void restartFilters() {
    filter.restart();
    if (median != null) {
      median.restart();
    }
  }

  int medianMs() {
    return median == null ? 0 : median.windowMs();
  }

  void setMedianMs(int ms) {
    if (ms != medianMs()) {
      median = ms == 0 ? null : median == null ? new Median(ms) : median.withWindow(ms);
    }
  }

  private double scaled() {
    return scaled(vraw);
  }

  private double scaled(double raw) {
    double value = raw;
    if (!channel.span.isEngineering()) {
      double share = scale.rawShare(raw);
      value = scale.value(has(Prm.SQRT) ? Math.sqrt(share) : share, has(Prm.PWLENBL));
    }
    return zeroCut > 0 && value <= zeroCut ? 0 : value;
  }

  private double select(ValueSource source, double measured) {
    return switch (source) {
      case FIELD -> toFloat(measured);
      case RAW -> toFloat(vraw);
      case FORCED, SIMULATED, WRITTEN -> entry(source).value();
    };
  }

  /** Whether the channel has given a value; for a counter, a first rate. */
  private boolean isMeasured() {
    return channel.hasSignal() && (counter == null || counter.rate().age() != PulseRate.Age.NONE);
  }

  private boolean isStale() {
    return counter != null && counter.rate().age() == PulseRate.Age.STALE;
  }

  private static boolean isAtFault(ValueSource source, int zone) {
    return source == ValueSource.FIELD && RawZone.isFault(zone);
  }

  private int checkLimits(Scan scan, boolean live, ValueSource source, int zone) {
    LimitAlarms limits = limits();
    boolean measured = source == ValueSource.FIELD;
    if (!live) {
      limits.reset();
    } else if (measured && isHeld()) {
      limits.pause();
    } else {
      int checks = has(Prm.QALENBL) ? prm : prm & ~LimitAlarms.FAULTS;
      if (measured && channel.fresh && limits.bits() != 0) {
        limits.catchUp(val, checks, zone, band(hysteresis));
      }
      limits.run(val, checks, measured ? zone : RawZone.INSIDE, band(hysteresis), scan.dt);
    }
    return STA_BITS[limits.bits()];
  }

  private void checkSignal(Scan scan, ValueSource source, boolean live, int zone) {
    int next = zone == RawZone.OVER ? Sta.AOVRFL : zone == RawZone.UNDER ? Sta.AUNDRFL : 0;
    if (watch == null && has(SIGNAL_CHECKS)) {
      watch = new SignalWatch();
    }
    if (watch != null) {
      // The last value of a failed device is not frozen, and a change of source is not a fast
      // change.
      boolean watched = live && source == shown && !channel.isFailed() && !limits().isInFault();
      boolean own = watched && !source.isOverride() && !isChannelOverridden();
      boolean frozen =
          watch.isFrozen(
              own && has(Prm.AFRZENBL), val, band(freezeBand), freezeSeconds * 1000, scan.dt);
      boolean fast =
          watch.isTooFast(watched && has(Prm.ASPDENBL), val, band(speedLimit), scan.now, scan.dt);
      next |= (frozen ? Sta.AFRZ : 0) | (fast ? Sta.ASPD : 0);
    }
    if (next != sta2) {
      stampBits(table().field("STA2"), next ^ sta2, scan.stamp);
      sta2 = next;
      scan.touch(this);
    }
  }

  private boolean isChannelOverridden() {
    return channel.isForced() || (calculation != null && channel.status == Status.LOCAL_OVERRIDE);
  }

  /** A counter's total is its pulses; any other is the integral of VAL. Simulation adds nothing. */
  private void total(
      Scan scan, ValueSource source, boolean enabled, boolean usable, double pulses) {
    Totaliser sums = totals();
    double before = sums.total;
    boolean counted = counter != null && source == ValueSource.FIELD;
    if (has(Prm.TOTALON) && usable && !counted && !restsOnSimulation()) {
      double unitMs = totalPerSeconds * 1000.0;
      long unconfirmedMs =
          source == ValueSource.FIELD ? ((InputChannel) channel).unconfirmedMs() : 0;
      sums.integrate(val, scan.elapsedMs() / unitMs, (double) unconfirmedMs / unitMs);
    } else {
      sums.pause();
    }
    if (has(Prm.TOTALON) && enabled && counted) {
      sums.add(pulses * perPulse() / totalPerSeconds);
    }
    if (sums.minute.add(sums.total - before, scan.elapsedMs()) && has(Prm.TOTALON)) {
      scan.touch(this);
      stamp(AnalogFields.OPTR.elements().get(0), scan.stamp);
    }
    double hour = sums.hour;
    double previousHour = sums.previousHour;
    if (sums.keepTime(scan.stamp / Scan.TICKS_PER_MS + scan.hourShiftMs, scan.elapsedMs())
        || sums.total != before) {
      scan.touch(this);
      List<Field> fields = AnalogInputFields.TOTALS;
      stampIf(sums.total != before, fields.get(0), scan);
      stampIf(sums.total != before || sums.hour != hour, fields.get(1), scan);
      stampIf(sums.previousHour != previousHour, fields.get(2), scan);
      stampIf(sums.total != before, AnalogInputFields.TOTAL_BATCH, scan);
    }
  }

  private void stampIf(boolean changed, Field field, Scan scan) {
    if (changed) {
      stamp(field, scan.stamp);
    }
  }

  @Override
  Field totalBehind(Field field) {
    int index = has(Prm.TOTALON) ? AnalogFields.OPTR.elements().indexOf(field) : -1;
    return index > 0 ? AnalogInputFields.TOTALS.get(index) : field;
  }

  /** The flow that one pulse a second stands for. */
  private double perPulse() {
    return channel.span.isEngineering()
        ? 1
        : ((double) scale.hiEng - scale.loEng) / (scale.hiRaw - scale.loRaw);
  }

  private int status(ValueSource source, boolean bad, int limits, int zone) {
    return switch (source) {
      case FIELD -> measuredStatus(bad, limits, zone);
      case WRITTEN ->
          fieldStatus(
              bad,
              written.isReal(),
              written.status() != Status.GOOD ? written.status() : frozenStatus());
      case FORCED, SIMULATED -> entry(source).status();
      case RAW -> Status.OUT_OF_SERVICE;
    };
  }

  private int measuredStatus(boolean bad, int limits, int zone) {
    if (channel.isForced()) {
      return isMeasured() ? channel.valueStatus() : Status.WAITING;
    }
    if (bad && (limits & (Sta.BRK | Sta.OVRLD)) != 0 && channel.status != Status.NO_COMMUNICATION) {
      return Status.SENSOR_FAILURE;
    }
    int doubt =
        isStale()
            ? Status.LAST_USABLE_VALUE
            : isBeyondRange(zone, vraw) ? Status.UNITS_EXCEEDED : frozenStatus();
    return fieldStatus(
        bad, isMeasured(), doubt == Status.GOOD && median != null ? median.outputDoubt() : doubt);
  }

  private int frozenStatus() {
    return (sta2 & Sta.AFRZ) != 0 ? Status.SENSOR_NOT_ACCURATE : Status.GOOD;
  }

  private boolean isBeyondRange(int zone, double raw) {
    if (channel.span.isEngineering()) {
      return false;
    }
    double inside = Scale.clamp(raw, scale.loRaw, scale.hiRaw);
    return zone != RawZone.INSIDE
        || (inside != raw && Math.abs(raw - inside) > Span.slack(scale.hiRaw - scale.loRaw));
  }

  private int summary(int limits) {
    if ((sta & Sta.ALDIS) != 0) {
      return 0;
    }
    if ((limits & (Sta.LOLO | Sta.HIHI)) != 0) {
      return Sta.ALM;
    }
    return ((limits & (Sta.LO | Sta.HI)) | (sta2 & (Sta.ASPD | Sta.AFRZ))) != 0 ? Sta.WRN : 0;
  }

  /** A hysteresis or deadband in engineering units. */
  private double band(float parameter) {
    return has(Prm.PARAISPROC) ? parameter * scale.width() / 100 : parameter;
  }

  private static int[] staBits() {
    int[] each = {Sta.LO, Sta.HI, Sta.LOLO, Sta.HIHI, Sta.BRK, Sta.OVRLD};
    return IntStream.range(0, 1 << each.length)
        .map(bits -> IntStream.range(0, each.length).map(i -> (bits >> i & 1) * each[i]).sum())
        .toArray();
  }

  LimitAlarms limits() {
    return (LimitAlarms) steps;
  }

  Totaliser totals() {
    if (totals == null) {
      totals = new Totaliser();
    }
    return totals;
  }

  /** One of the totals, or 0 if there have never been any. */
  double total(ToDoubleFunction<Totaliser> which) {
    return totals == null ? 0 : which.applyAsDouble(totals);
  }

  /** A reference of the freeze or the speed check, or VAL if there have never been any. */
  double reference(ToDoubleFunction<SignalWatch> which) {
    return watch == null ? val : which.applyAsDouble(watch);
  }

  /** The time unit of the flow that the totaliser sums, in seconds. */
  public int totalPerSeconds() {
    return totalPerSeconds;
  }

  public void setTotalPerSeconds(int seconds) {
    totalPerSeconds = seconds;
  }

  @Override
  public int sta2() {
    return sta2;
  }

  @Override
  public List<Field> driftingFields() {
    return totals != null ? AnalogInputFields.TOTALS : List.of();
  }

  @Override
  public int longestAlarmDelayMs() {
    return Math.max(has(Prm.AFRZENBL) ? freezeSeconds * 1000 : 0, limits().longestDelayMs());
  }

  @Override
  void start() {
    if (written.isReal() && (clsid == NETWORK || bank.isNetwork())) {
      written = written.withStatus(Status.LAST_USABLE_VALUE);
    }
  }

  @Override
  void inputReplaced() {
    restartFilters();
    watch = null;
    if (counter != null) {
      counter.forget();
    }
  }

  @Override
  void rescaled() {
    restartFilters();
    watch = null;
  }

  @Override
  int rawStatus() {
    int status = super.rawStatus();
    if (Status.isBad(status) || counter == null) {
      return status;
    }
    return !isMeasured() ? Status.WAITING : isStale() ? Status.LAST_USABLE_VALUE : status;
  }

  @Override
  double actual() {
    if (isExternal()) {
      return written.value();
    }
    return shown == ValueSource.FIELD && !channel.isForced()
        ? val
        : toFloat(scaled(counter == null ? channel.raw : vraw));
  }

  @Override
  int actualStatus() {
    if (isExternal()) {
      return written.status();
    }
    int status = super.actualStatus();
    if (Status.isBad(status)) {
      return status;
    }
    if (counter != null) {
      return channel.isForced() ? Status.UNCERTAIN : rawStatus();
    }
    int zone = channel.span.zone(channel.raw);
    boolean faulty =
        has(Prm.QALENBL)
            && ((zone == RawZone.BREAK && has(Prm.BRKENBL))
                || (zone == RawZone.OVERLOAD && has(Prm.OVRLENBL)));
    return faulty
        ? Status.SENSOR_FAILURE
        : isBeyondRange(zone, channel.raw) ? Status.UNITS_EXCEEDED : status;
  }

  /**
   * While the variable is disabled, VAL holds raw counts. A force or a simulation starts from the
   * scaled value.
   */
  @Override
  EnteredValue current() {
    return shown == ValueSource.RAW
        ? new EnteredValue(
            toFloat(scaled()),
            channel != InputChannel.NONE && isMeasured() ? Status.GOOD : Status.WAITING,
            0)
        : shown == ValueSource.FIELD && !isMeasured()
            ? EnteredValue.NONE.withValue(val)
            : super.current();
  }

  @Override
  boolean readsSpan() {
    return counter == null && !isExternal();
  }

  @Override
  boolean isInternal() {
    return clsid == INTERNAL || clsid == CALCULATED;
  }

  private boolean isAlwaysExternal() {
    return clsid == NETWORK || isInternal();
  }

  @Override
  boolean followsField() {
    return super.followsField() && !isExternal();
  }

  @Override
  boolean canTakeLongStep() {
    return steps.step == LimitAlarms.NORMAL && (median == null || median.hasReachedInput());
  }

  /** A total and a pulse rate move with time alone. */
  @Override
  boolean hasNothingToTime() {
    return totals == null
        && counter == null
        && filter.isSettled()
        && limits().isSettled()
        && (median == null || median.isUniform())
        && (watch == null || watch.isSettled(val, freezeSeconds * 1000));
  }

  @Override
  void skip(long ms) {
    super.skip(ms);
    if (watch != null) {
      watch.skip(ms);
    }
  }

  @Override
  void rewind(long ms) {
    if (median != null) {
      median.rewind(ms);
    }
    if (counter != null) {
      counter.rate().rewind(ms);
    } else if (totals != null) {
      totals.rewind((double) ms / (totalPerSeconds * 1000.0));
    }
  }

  @Override
  boolean isTimingAlarm() {
    return !Status.isBad(quality()) && (causes(val) & ~limits().bits()) != 0;
  }

  @Override
  boolean isAboutToFail() {
    return shown == ValueSource.FIELD
        && (limits().isTimingFault() || limits().isInFault())
        && !channel.isForced()
        && !Status.isBad(quality());
  }

  @Override
  void rewindDelays(long ms) {
    limits().rewind(ms);
  }

  @Override
  void correctTotal(double flowMs) {
    if (totals != null && has(Prm.TOTALON) && !restsOnSimulation()) {
      totals.correct(flowMs / (totalPerSeconds * 1000.0));
    }
  }

  @Override
  int causes(double result) {
    return limits().passed(result) & prm;
  }

  @Override
  boolean showsResultAsItIs() {
    return !isFiltered() && zeroCut <= 0 && has(Prm.QALENBL) && frozenStatus() == Status.GOOD;
  }

  boolean isFiltered() {
    return median != null || filter.timeConstantMs() > 1;
  }

  @Override
  boolean takesWrites(Transaction tx) {
    return tx.is(this, AnalogFields.NORAW) && calculation == null;
  }

  @Override
  double percent() {
    return 100 * scale.share(val);
  }

  @Override
  double shownOption(int index) {
    if (!has(Prm.TOTALON)) {
      return super.shownOption(index);
    }
    return toFloat(
        total(
            t ->
                switch (index) {
                  case 0 -> t.minute.sum();
                  case 1 -> t.hour;
                  case 2 -> t.previousHour;
                  default -> t.batch;
                }));
  }

  @Override
  public List<String> problems(ToDoubleFunction<Field> parameters) {
    List<String> problems = super.problems(parameters);
    for (Field band : AnalogInputFields.BANDS) {
      if (parameters.applyAsDouble(band) < 0) {
        problems.add(band + " is negative; give zero or more");
      }
    }
    if (parameters.applyAsDouble(AnalogFields.PWLENBL) != 0
        && parameters.applyAsDouble(AnalogInputFields.TOTALON) != 0) {
      problems.add("PWLENBL and TOTALON both use OPTR; switch one off");
    }
    if (isAlwaysExternal() && parameters.applyAsDouble(AnalogFields.NORAW) == 0) {
      problems.add("class " + Cmd.text(clsid) + " has no raw value; leave NORAW on");
    }
    if (parameters.applyAsDouble(AnalogInputFields.T_AFRZ) == 0) {
      problems.add("T_AFRZ is 0; give a second or more, or switch AFRZENBL off");
    }
    Field lower = null;
    for (AnalogInputFields.Limit limit : AnalogInputFields.LIMITS) {
      if (parameters.applyAsDouble(limit.enable()) != 0) {
        if (lower != null
            && parameters.applyAsDouble(lower) > parameters.applyAsDouble(limit.setpoint())) {
          problems.add(
              lower
                  + " is above "
                  + limit.setpoint()
                  + "; enabled limits must rise in the order LOLOSP, LOSP, HISP, HIHISP");
        }
        lower = limit.setpoint();
      }
    }
    return problems;
  }

  @Override
  void command(Transaction tx, int code) throws Refusal {
    if (code >= Cmd.TOGGLE_LOENBL && code <= Cmd.TOGGLE_HIHIENBL) {
      Field enable = table().field("PRM").bits().get(code - Cmd.TOGGLE_LOENBL);
      write(tx, enable, 1 - tx.get(this, enable));
    } else {
      super.command(tx, code);
    }
  }

  @Override
  void call(Transaction tx, Method method, double argument) throws Refusal {
    if (method == Method.RESET_BATCH_TOTAL) {
      tx.set(this, AnalogInputFields.TOTAL_BATCH, 0);
    } else {
      super.call(tx, method, argument);
    }
  }
}
