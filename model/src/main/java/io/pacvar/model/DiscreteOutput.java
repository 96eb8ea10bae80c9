package io.pacvar.model;

import io.pacvar.model.internal.signal.Steps;
import java.security.Policy;
import java.util.List;

/** DOVAR: a client's value, inverted if need be, goes to the channel. */
final class DiscreteOutput extends Variable implements Output, Drive.Converter {
  private final Drive drive = new Drive(this, this);

  DiscreteOutput(String name, Bank bank, int id, int clsid) {
    super(name, bank, id, clsid, new Steps(DiscreteInput.stepOf(0)));
  }

  @Override
  int process(Scan scan, boolean enabled) {
    drive.prepare(scan, enabled);
    Source source = source(drive.source());
    val = source == Source.FIELD ? drive.followed() : entry(source).value();
    if (enabled || !drive.isOrdering()) {
      vraw = toRaw(val);
    }
    drive.send(scan, vraw);
    steps.follow(DiscreteInput.stepOf(enabled ? val : 0));
    boolean bad = enabled && channel.isBad() && has(Prm.QALENBL) && !isSimulated();
    publish(source, drive.status(source, enabled, bad, Status.GOOD));
    boolean previous = scan.first ? val != 0 : (sta & Sta.VALB) != 0;
    return DiscreteInput.valueBits(vraw, val, previous) | (bad ? Sta.BAD : 0);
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
  Drive drive() {
    return drive;
  }

  @Override
  public Policy policy() {
    return drive.policy;
  }

  @Override
  public void setPolicy(Policy next) {
    drive.policy = next;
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
