package io.pacvar.model;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** AIVAR: scaling, filter, limit alarms, sensor checks, and optionally totals. */
public final class AnalogInput extends AnalogVariable {
  static final int PULSE_FLOW = 0x1031;
  public static final int NETWORK = 0x1032;
  static final int INTERNAL = 0x1033;
  static final int CALCULATED = 0x1035;

  float loLoSp;
  float loSp;
  float hiSp;
  float hiHiSp;
  float hysteresis;
  int loLoDelay;
  int loDelay;
  int hiDelay;
  int hiHiDelay;
  float processLow;
  float processHigh;
  float zeroCut;
  float freezeBand;
  float speedLimit;
  final SignalWatch watch = new SignalWatch();
  final Totaliser totals = new Totaliser();
  private final @Nullable PulseRate pulseRate;
  private int sta2;
  private boolean beyondSpan;
  private boolean totalling;
  private boolean watching;

  AnalogInput(String name, Bank bank, int id, int clsid) {
    super(name, bank, id, clsid);
    step = LimitMachine.NORMAL;
    prm |= Prm.BRKENBL | Prm.OVRLENBL | (isAlwaysExternal() ? Prm.NORAW : 0);
    pulseRate = clsid == PULSE_FLOW ? new PulseRate() : null;
  }

  /** The time unit of the flow that the totaliser sums, in seconds. */
  public int totalPerSeconds() {
    return totals.perSeconds;
  }

  public void setTotalPerSeconds(int seconds) {
    totals.perSeconds = seconds;
  }

  @Override
  public int sta2() {
    return sta2;
  }

  @Override
  public List<Field> driftingFields() {
    return totals.isUsed() ? AnalogInputFields.TOTALS : List.of();
  }

  @Override
  public int longestAlarmDelayMs() {
    int watchMs = has(Prm.AFRZENBL) ? SignalWatch.FREEZE_MS : 0;
    return Math.max(
        watchMs, 100 * Math.max(Math.max(loLoDelay, loDelay), Math.max(hiDelay, hiHiDelay)));
  }

  @Override
  boolean isInternal() {
    return clsid == INTERNAL || clsid == CALCULATED;
  }

  private boolean isAlwaysExternal() {
    return clsid == NETWORK || isInternal();
  }

  @Override
  boolean isExternal() {
    return has(Prm.NORAW);
  }

  @Override
  boolean willBeExternal(Transaction tx) {
    return tx.is(this, AnalogFields.NORAW);
  }

  @Override
  boolean hasValue() {
    return isExternal() ? known : channel.hasValue;
  }

  @Override
  int doubt() {
    return beyondSpan
        ? Status.UNITS_EXCEEDED
        : (sta2 & Sta.AFRZ) != 0 ? Status.SENSOR_NOT_ACCURATE : Status.GOOD;
  }

  @Override
  double percent() {
    return 100 * engineeringShare(val);
  }

  @Override
  double shownOption(int index) {
    if (!has(Prm.TOTALON) || index == 0) {
      return curve[index];
    }
    return toFloat(index == 1 ? totals.hour : index == 2 ? totals.previousHour : totals.batch);
  }

  @Override
  int process(Scan scan, boolean enabled) {
    InputChannel in = (InputChannel) channel;
    boolean overridden = (sta & (Sta.FRC | Sta.SML)) != 0;
    boolean measured = !overridden && !isExternal();
    boolean live = enabled && (overridden || hasValue() || in.isForced());
    int zone = live && pulseRate == null ? in.zone : Span.Zone.INSIDE;

    vraw =
        pulseRate == null
            ? in.val
            : pulseRate.updateCount(in.val, enabled && !in.fresh && !in.isBad(), scan.dt);
    double reading = enabled ? convert(scan, in) : vraw;
    if (isForced()) {
      val = forced;
    } else if (measured || !enabled) {
      val = toFloat(reading);
    }
    beyondSpan =
        measured
            && !in.span.isEngineering()
            && (zone != Span.Zone.INSIDE || isBeyondRawRange(vraw));

    int bits = 0;
    if (live) {
      bits = LimitMachine.run(this, measured && has(Prm.QALENBL) ? zone : Span.Zone.INSIDE);
    } else {
      enter(LimitMachine.NORMAL);
    }
    boolean faulty = in.isBad() || (bits & (Sta.BRK | Sta.OVRLD)) != 0;
    boolean bad = faulty && enabled && !overridden && has(Prm.QALENBL);
    checkSignal(scan, live, zone);
    if (totalling || has(Prm.TOTALON)) {
      totalling = has(Prm.TOTALON);
      boolean usable =
          live
              && (overridden
                  || in.isForced()
                  || (!faulty && (!measured || zone < Span.Zone.BREAK)));
      if (totals.add(scan, totalling && usable, val)) {
        scan.touch(this);
      }
    }
    return bits | (bad ? Sta.BAD : summary(bits));
  }

  /** Scales and filters the raw value. The filter runs on under force and simulation. */
  private double convert(Scan scan, InputChannel in) {
    double scaled = vraw;
    if (!in.span.isEngineering()) {
      double share = rawShare(vraw);
      scaled = toEngineering(has(Prm.SQRT) ? Math.sqrt(share) : share);
      if (filtered != clamp(filtered, loEng, hiEng)) { // The range has changed under the filter.
        filtered =
            clamp(
                filtered,
                Math.min(Math.min(loEng, hiEng), lowest(scaled)),
                Math.max(Math.max(loEng, hiEng), scaled));
      }
    }
    if (zeroCut > 0 && scaled <= zeroCut) {
      scaled = 0;
    }
    boolean restart =
        in.fresh
            || !in.hasValue
            || (sta & Sta.ENBL) == 0
            || step == LimitMachine.BROKEN
            || step == LimitMachine.OVERLOADED;
    if (restart) {
      filtered = scaled;
    }
    return filter(scaled, scan.dt);
  }

  private double lowest(double scaled) {
    return zeroCut > 0 ? Math.min(scaled, 0) : scaled;
  }

  private void checkSignal(Scan scan, boolean live, int zone) {
    int next = zone == Span.Zone.OVER ? Sta.AOVRFL : zone == Span.Zone.UNDER ? Sta.AUNDRFL : 0;
    int watched = live ? prm & (Prm.AFRZENBL | Prm.ASPDENBL) : 0;
    if (watched != 0 || watching) {
      watching = watched != 0;
      next |= watch.run(scan, watched, val, band(freezeBand), band(speedLimit));
    }
    if (next != sta2) {
      sta2 = next;
      scan.touch(this);
    }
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
  double band(float parameter) {
    return has(Prm.PARAISPROC) ? parameter * Math.abs((double) hiEng - loEng) / 100 : parameter;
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
      Configuration.write(tx, this, Map.of(enable, 1 - tx.get(this, enable)));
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
