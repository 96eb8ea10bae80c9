package io.pacvar.model;

import io.pacvar.model.internal.signal.StepTimer;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** DOVAR: a client's value, inverted if need be, goes to the channel. */
final class DiscreteOutput extends Variable implements Output, OutputControl.Converter {
  private final OutputControl control = new OutputControl(this, this);
  final Pulse pulse = new Pulse(this, control);

  DiscreteOutput(String name, Bank bank, int id, int clsid) {
    super(name, bank, id, clsid, new StepTimer(DiscreteInput.stepOf(0)));
  }

  @Override
  int process(Scan scan, boolean enabled) {
    control.prepare(scan, enabled);
    pulse.run(scan);
    ValueSource source = source(control.source());
    val = source == ValueSource.FIELD ? control.followed() : entry(source).value();
    if (enabled || !control.isOrdering()) {
      vraw = toRaw(val);
    }
    control.send(scan, vraw);
    if (pulse.isCleared()) {
      pulse.end();
      val = 0;
      vraw = toRaw(val);
    }
    steps.follow(DiscreteInput.stepOf(enabled ? val : 0));
    boolean bad = enabled && channel.isBad() && has(Prm.QALENBL) && !isSimulated();
    publish(source, control.status(source, enabled, bad, Status.GOOD));
    boolean previous = scan.first ? val != 0 : (sta & Sta.VALB) != 0;
    return DiscreteInput.valueBits(vraw, val, previous)
        | (bad ? Sta.BAD : 0)
        | (isForced() && val != 0 ? Sta.MVAL : 0);
  }

  @Override
  boolean hasNothingToTime() {
    return control.isSettled() && pulse.isIdle();
  }

  @Override
  void start() {
    super.start();
    pulse.start();
  }

  @Override
  void ordered() {
    pulse.ordered();
  }

  @Override
  void rescaled() {
    pulse.inverted();
  }

  @Override
  void checkOutcome(Transaction tx) throws Refusal {
    boolean leaving =
        Stream.of(VariableFields.DSBL, VariableFields.SML)
            .anyMatch(mode -> tx.changes(this, mode) && tx.is(this, mode));
    if (leaving
        && !isForced()
        && pulse.isFalsePending()
        && channel instanceof OutputChannel out
        && out.device != null
        && (!out.port.isOpen() || control.machine.refusal() != 0)) {
      throw Refusal.wrongState(
          "the device of "
              + name()
              + " has yet to take the end of a pulse; wait for it, or set CHID to 0");
    }
  }

  /** A pulse that could only be sent late is refused. */
  @Override
  void checkOrder(Transaction tx, double value) throws Refusal {
    if (value == 0 || !tx.is(this, Pulse.T_PULSE) || tx.is(this, VariableFields.SML)) {
      return;
    }
    Channel bound = plannedChannel(tx);
    if (bound == InputChannel.NONE || tx.is(this, VariableFields.DSBL) || tx.is(bound, FRC)) {
      throw Refusal.wrongState(
          name()
              + " is out of service or its channel is forced, and a pulse is never sent late; put that right first");
    }
    if (bound.device != null && !((OutputChannel) bound).port.isOpen()) {
      throw new Refusal(
          Status.NO_COMMUNICATION,
          "the device of "
              + name()
              + " is down, and a pulse is never sent late; give it again when the device is back");
    }
    if (bound.device != null && bound.device.link().hearing.isBehind()) {
      throw new Refusal(
          Status.NO_COMMUNICATION,
          "the server was paused and has yet to hear from the device of "
              + name()
              + ", and a pulse is never sent late; give it again");
    }
  }

  @Override
  public List<String> problems(ToDoubleFunction<Field> parameters) {
    boolean startsTrue = policy().start() == Start.VALUE && policy().startValue() != 0;
    return startsTrue && parameters.applyAsDouble(Pulse.T_PULSE) > 0
        ? List.of("with T_PULSE, onStart would give a pulse at each start; remove one of them")
        : List.of();
  }

  @Override
  public boolean isPassing(double value) {
    return value != 0 && pulse.lengthMs > 0;
  }

  @Override
  double actual() {
    return fromRaw(channel.raw);
  }

  @Override
  public boolean isUntimed() {
    return pulse.lengthMs == 0 && !pulse.isFalsePending();
  }

  @Override
  public boolean sendsEdges() {
    return true;
  }

  @Override
  public double toRaw(double value) {
    return has(Prm.INVERSE) ? 1 - value : value;
  }

  @Override
  public double fromRaw(double raw) {
    return toRaw(raw);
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
  public Field valueField() {
    return DiscreteFields.VAL;
  }

  @Override
  public Field forcedField() {
    return DiscreteFields.VALFRC;
  }

  @Override
  public List<Field> driftingFields() {
    return List.of();
  }
}
