package io.pacvar.model;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** AOVAR: a client's value is filtered, scaled and sent to the channel. */
final class AnalogOutput extends AnalogVariable implements Output {
  static final int NORMAL = 100;
  private static final int TO_BAD = 150;
  private static final int BAD = 200;
  private static final int BAD_DELAY_MS = 1000;

  private Policy policy = Policy.DEFAULT;
  private boolean filterStarted;

  /**
   * After adopting, the device's exact value goes on being the output for as long as scaling gives
   * {@code adoptedAs}. Rounding, or a value outside the range, then moves nothing.
   */
  private double adoptedRaw;

  private double adoptedAs = Double.NaN;

  AnalogOutput(String name, Bank bank, int id, int clsid) {
    super(name, bank, id, clsid);
    step = NORMAL;
  }

  @Override
  public Policy policy() {
    return policy;
  }

  @Override
  public void setPolicy(Policy next) {
    policy = next;
  }

  @Override
  public List<Field> driftingFields() {
    return known && policy.start() == Start.RETAIN ? List.of(valueField()) : List.of();
  }

  @Override
  public List<String> problems(ToDoubleFunction<Field> parameters) {
    List<String> problems = super.problems(parameters);
    if (parameters.applyAsDouble(AnalogFields.PWLENBL) != 0) {
      double last = parameters.applyAsDouble(AnalogFields.LOENG);
      double direction = Math.signum(parameters.applyAsDouble(AnalogFields.HIENG) - last);
      for (Field knot : Table.plus(AnalogFields.OPTR.elements(), AnalogFields.HIENG)) {
        double next = parameters.applyAsDouble(knot);
        if (Math.signum(next - last) != direction) {
          problems.add("with PWLENBL an output's OPTR must run steadily from LOENG to HIENG");
          break;
        }
        last = next;
      }
    }
    return problems;
  }

  @Override
  boolean hasValue() {
    return known && channel.hasValue;
  }

  @Override
  int doubt() {
    return isHolding() && adoptedRaw != limitRaw(adoptedRaw) ? Status.UNITS_EXCEEDED : Status.GOOD;
  }

  @Override
  double percent() {
    return 100
        * (channel.span.isEngineering() ? engineeringShare(channel.val) : rawShare(channel.val));
  }

  @Override
  int process(Scan scan, boolean enabled) {

    if (isForced()) {
      val = forced = clamp(forced, loEng, hiEng);
      known = true;
    }
    val = clamp(val, loEng, hiEng);
    if (channel instanceof OutputChannel out) {
      if (policy.adopts(this, out)) {
        adopt(out);
      }
      known |= out.device == null;
      if (enabled && known) {
        send(scan, out);
      }
    }
    return checkChannel(enabled) ? Sta.BAD : 0;
  }

  private boolean isScaled() {
    return !has(Prm.NORAW) && !channel.span.isEngineering();
  }

  private boolean isHolding() {
    return !Double.isNaN(adoptedAs);
  }

  private void adopt(OutputChannel out) {
    vraw = adoptedRaw = out.raw;
    val =
        filtered =
            (float) clamp(isScaled() ? toEngineering(rawShare(out.raw)) : out.raw, loEng, hiEng);
    adoptedAs = toRaw(val);
    known = filterStarted = true;
    out.adopt();
  }

  private void send(Scan scan, OutputChannel out) {
    filtered = filterStarted ? clamp(filtered, loEng, hiEng) : val;
    filterStarted = true;
    double raw = toRaw(filter(val, scan.dt));
    if (raw != adoptedAs || (commanded && quality() == Status.UNITS_EXCEEDED)) {
      adoptedAs = Double.NaN;
    }
    vraw = isHolding() ? adoptedRaw : raw;
    if (!isSimulated()) {
      out.drive(vraw);
    }
    if (commanded) {
      out.insist();
    }
  }

  private double toRaw(double value) {
    if (!isScaled()) {
      return limitRaw(value);
    }
    double raw = loRaw + toShare(value) * (hiRaw - loRaw);
    return limitRaw(Span.isCounts(hiRaw - loRaw) ? Math.rint(raw) : raw);
  }

  private double limitRaw(double raw) {
    return channel.span.isEngineering() ? clamp(raw, loEng, hiEng) : clamp(raw, loRaw, hiRaw);
  }

  /** BAD comes and goes with a delay, except that a dead device sets it at once. */
  private boolean checkChannel(boolean enabled) {
    boolean faulty = enabled && channel.isBad() && has(Prm.QALENBL) && !isSimulated();
    if (!enabled) {
      enter(NORMAL);
    } else if (faulty && step != BAD && channel.isDeviceDown()) {
      enter(BAD);
    }
    boolean bad = step == BAD;
    boolean waited = stepTime > BAD_DELAY_MS;
    if (step == NORMAL && faulty) {
      enter(TO_BAD);
    } else if (step == TO_BAD && (waited || !faulty)) {
      enter(waited ? BAD : NORMAL);
    } else if (bad && waited && !faulty) {
      enter(NORMAL);
    }
    return bad;
  }
}
