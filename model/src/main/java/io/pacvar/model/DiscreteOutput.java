package io.pacvar.model;

import java.util.List;

/** DOVAR: a client's value, inverted if need be, goes to the channel. */
final class DiscreteOutput extends Variable implements Output {
  private Policy policy = Policy.DEFAULT;

  DiscreteOutput(String name, Bank bank, int id, int clsid) {
    super(name, bank, id, clsid);
    step = DiscreteInput.stepOf(0);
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
  boolean hasValue() {
    return known && channel.hasValue;
  }

  @Override
  int process(Scan scan, boolean enabled) {
    if (isForced()) {
      val = forced;
      known = true;
    }
    if (channel instanceof OutputChannel out) {
      if (policy.adopts(this, out)) {
        val = invert(out.raw);
        known = true;
        out.adopt();
      }
      known |= out.device == null;
      if (enabled && known) {
        vraw = invert(val);
        if (!isSimulated()) {
          out.drive(vraw);
        }
        if (commanded) {
          out.insist();
        }
      }
    }
    int restStep = DiscreteInput.stepOf(enabled ? val : 0);
    if (step != restStep) {
      enter(restStep);
    }

    boolean previous = scan.first ? val != 0 : (sta & Sta.VALB) != 0;
    boolean bad = enabled && channel.isBad() && has(Prm.QALENBL) && !isSimulated();
    return (vraw != 0 ? Sta.VRAW : 0)
        | (val != 0 ? Sta.VALB : 0)
        | (previous ? Sta.VALPRV : 0)
        | (bad ? Sta.BAD : 0);
  }

  private double invert(double value) {
    return has(Prm.INVERSE) ? 1 - value : value;
  }
}
