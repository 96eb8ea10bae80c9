package io.pacvar.model;

import io.pacvar.model.internal.output.OutputEvent;
import io.pacvar.model.internal.output.OutputMachine;
import io.pacvar.model.internal.signal.Scale;
import io.pacvar.model.internal.signal.StepTimer;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** AOVAR: a client's value is filtered, scaled and sent to the channel. */
final class AnalogOutput extends AnalogVariable implements Output, OutputControl.Converter {
  static final int NORMAL = 100;
  private static final int TO_BAD = 150;
  private static final int BAD = 200;
  private static final int BAD_DELAY_MS = 1000;

  private final OutputControl control = new OutputControl(this, this);

  /** Whether the device took the filter's output in the last scan. */
  private boolean flowing;

  final OutputRamp ramp = new OutputRamp(this, control);

  final OutputLimits limits = new OutputLimits(this);

  AnalogOutput(String name, Bank bank, int id, int clsid) {
    super(name, bank, id, clsid, new StepTimer(NORMAL));
  }

  @Override
  int process(Scan scan, boolean enabled) {
    control.prepare(scan, enabled);
    dropOrderBeyondLimits(scan);
    ValueSource source = source(control.source());
    val = limit(source == ValueSource.FIELD ? control.followed() : entry(source).value());
    vraw = convert(scan, enabled);
    if (ramp.isWaiting()) {
      control.orders.publish(scan);
    } else {
      control.send(scan, vraw);
    }
    boolean bad = checkChannel(enabled);
    publish(source, control.status(source, enabled, bad, doubt(source)));
    return bad ? Sta.BAD : 0;
  }

  /**
   * A force may leave an order beyond OUTMIN or OUTMAX. It is dropped when it would be written
   * again.
   */
  private void dropOrderBeyondLimits(Scan scan) {
    if (control.machine.isDue() && isBeyondLimits()) {
      control.machine.drop();
      scan.tell(
          new OutputEvent(
              name(),
              "The order of "
                  + FieldType.FLOAT.format(written.value())
                  + " is dropped, since it is beyond OUTMIN or OUTMAX; the output follows its device",
              true));
    }
  }

  private boolean isBeyondLimits() {
    return !isForced()
        && written.value() == forced.value()
        && channel.device != null
        && control.isHolding()
        && control.orders.author == StoredOrder.Author.USER
        && limits.excludes(written.value());
  }

  /** The raw value for this scan. */
  private double convert(Scan scan, boolean enabled) {
    ramp.watch();
    if (channel.device == null) {
      return enabled ? toRaw(ramp.step(filter(val, scan.dt), scan.dt)) : vraw;
    }
    boolean wasFlowing = flowing;
    flowing = control.isFlowing();
    if (!flowing || !wasFlowing) {
      ramp.lose();
    }
    if (!control.isOrdering()) {
      filter.restart();
      return channel.raw;
    }
    if (!flowing) {
      return whileBlocked(scan, enabled);
    }
    var out = (OutputChannel) channel;
    if (!wasFlowing
        && control.machine.state() == OutputMachine.State.PENDING
        && channel.isReporting()) {
      filter.startAt(fromRaw(out.position()));
    }
    if (!ramp.isOn()
        && filter.timeConstantMs() > 1
        && !control.machine.isUnsent()
        && out.port.unanswered() > 0) {
      return vraw; // A step that queued behind the last could undo an override that is reported
      // meanwhile.
    }
    return toRaw(ramp.step(filter(val, scan.dt), scan.dt));
  }

  private double whileBlocked(Scan scan, boolean enabled) {
    boolean refused = control.machine.refusal() != 0;
    if (enabled && refused && ramp.isOn()) {
      return toRaw(ramp.step(val, scan.dt));
    }
    if (ramp.isUnderway() && control.isHolding()) {
      control.machine.fallShort();
    }
    // A step of the filter that the device refuses is tried again as it was.
    return !enabled || (refused && filter.timeConstantMs() > 1) ? vraw : toRaw(val);
  }

  @Override
  void rescaled() {
    super.rescaled();
    ramp.lose();
    if (control.machine.state() == OutputMachine.State.HELD
        && isBeyondLimits()
        && toRaw(val) != vraw) {
      // The next scan drops this order, since it is beyond the limits.
      control.machine.order(toRaw(val));
    } else if (ramp.isOn() && channel.isReporting() && control.isFlowing()) {
      control.machine.fallShort(); // The order now stands for another raw value.
    }
  }

  @Override
  void ordered() {
    if (channel.device != null && !control.isFlowing()) {
      ramp.lose(); // The device may have moved the output since the last scan.
    }
  }

  /** A force at the present value stops a ramp where it is. */
  @Override
  EnteredValue current() {
    boolean moving = ramp.isUnderway() && (flowing || channel.device == null);
    return moving ? EnteredValue.OVERRIDE.withValue((float) ramp.position()) : super.current();
  }

  @Override
  void checkOrder(Transaction tx, double value) throws Refusal {
    limits.checkOrder(tx, value);
  }

  @Override
  double actual() {
    return fromRaw(channel.raw);
  }

  @Override
  int actualStatus() {
    int status = super.actualStatus();
    return Status.isGood(status) && isCut() ? Status.UNITS_EXCEEDED : status;
  }

  /** Whether VAL is short of the device's value, because the range cuts it off. */
  private boolean isCut() {
    return channel.raw != limitRaw(channel.raw);
  }

  private int doubt(ValueSource source) {
    boolean cut = source == ValueSource.FIELD && channel.device != null && isCut();
    return cut ? Status.UNITS_EXCEEDED : Status.GOOD;
  }

  /** Whether VAL is a raw value, and so is bounded by the raw range. */
  boolean takesRaw() {
    return has(Prm.NORAW) && !channel.span.isEngineering();
  }

  private boolean isScaled() {
    return !has(Prm.NORAW) && !channel.span.isEngineering();
  }

  @Override
  public boolean isUntimed() {
    return filter.timeConstantMs() <= 1 && ramp.rate == 0 && steps.step == NORMAL;
  }

  @Override
  public double toRaw(double value) {
    if (!isScaled()) {
      return limitRaw(value);
    }
    double raw = scale.raw(value, has(Prm.PWLENBL));
    return limitRaw(Span.isCounts(scale.hiRaw - scale.loRaw) ? Math.rint(raw) : raw);
  }

  @Override
  public double fromRaw(double raw) {
    return (float) limit(isScaled() ? scale.value(scale.rawShare(raw), has(Prm.PWLENBL)) : raw);
  }

  private double limit(double value) {
    return takesRaw()
        ? Scale.clamp(value, scale.loRaw, scale.hiRaw)
        : Scale.clamp(value, scale.loEng, scale.hiEng);
  }

  private double limitRaw(double raw) {
    return channel.span.isEngineering() ? limit(raw) : Scale.clamp(raw, scale.loRaw, scale.hiRaw);
  }

  /** The size of the range of raw values that the output is meant to work in. */
  double rawWidth() {
    double raw = Math.abs(scale.hiRaw - scale.loRaw);
    return isScaled() ? raw : takesRaw() ? Math.min(raw, scale.width()) : scale.width();
  }

  @Override
  boolean hasNothingToTime() {
    return control.isSettled()
        && (steps.step == NORMAL || (steps.step == BAD && isChannelFaulty()))
        && (!control.isOrdering()
            || (filter.isSettled() && !ramp.isUnderway() && !ramp.isWaiting()));
  }

  private boolean isChannelFaulty() {
    return channel.isBad() && has(Prm.QALENBL) && !isSimulated();
  }

  /** BAD comes and goes with a delay, except that a dead device sets it at once. */
  private boolean checkChannel(boolean enabled) {
    boolean faulty = enabled && isChannelFaulty();
    if (!enabled) {
      steps.enter(NORMAL);
    } else if (faulty && channel.isDeviceDown()) {
      steps.follow(BAD);
    }
    boolean bad = steps.step == BAD;
    boolean waited = steps.timeMs > BAD_DELAY_MS;
    if (steps.step == NORMAL && faulty) {
      steps.enter(TO_BAD);
    } else if (steps.step == TO_BAD && (waited || !faulty)) {
      steps.enter(waited ? BAD : NORMAL);
    } else if (bad && waited && !faulty) {
      steps.enter(NORMAL);
    }
    return bad;
  }

  @Override
  double rangeEnd(Transaction tx, boolean top) {
    return tx.is(this, AnalogFields.NORAW) && !plannedChannel(tx).span.isEngineering()
        ? (float) tx.get(this, top ? AnalogFields.HIRAW : AnalogFields.LORAW)
        : super.bound(tx, top);
  }

  /**
   * With NORAW, commands 1 to 3 go by the part of LOENG..HIENG that is in the raw range, if any.
   */
  @Override
  double bound(Transaction tx, boolean top) {
    double low = Scale.clamp(super.bound(tx, false), rangeEnd(tx, false), rangeEnd(tx, true));
    double high = Scale.clamp(super.bound(tx, true), rangeEnd(tx, false), rangeEnd(tx, true));
    return low == high ? rangeEnd(tx, top) : top ? high : low;
  }

  @Override
  double percent() {
    if (isSimulated()) {
      return 100 * (takesRaw() ? scale.rawShare(val) : scale.share(val));
    }
    return 100
        * (channel.span.isEngineering() ? scale.share(channel.val) : scale.rawShare(channel.val));
  }

  @Override
  public List<String> problems(ToDoubleFunction<Field> parameters) {
    List<String> problems = super.problems(parameters);
    limits.check(parameters, problems);
    if (parameters.applyAsDouble(AnalogFields.RAMP) < 0) {
      problems.add("RAMP is negative; give units a second, or 0 for no limit");
    }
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
  OutputControl control() {
    return control;
  }

  @Override
  public Policy policy() {
    return control.policy;
  }

  @Override
  public void setPolicy(Policy next) {
    wake();
    control.policy = next;
  }

  @Override
  public List<Field> driftingFields() {
    return List.of();
  }
}
