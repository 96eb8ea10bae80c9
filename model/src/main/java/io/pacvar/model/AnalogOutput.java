package io.pacvar.model;

import io.pacvar.model.internal.output.OutputMachine;
import io.pacvar.model.internal.signal.Scale;
import io.pacvar.model.internal.signal.Steps;
import java.security.Policy;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** AOVAR: a client's value is filtered, scaled and sent to the channel. */
final class AnalogOutput extends AnalogVariable implements Output, Drive.Converter {
  static final int NORMAL = 100;
  private static final int TO_BAD = 150;
  private static final int BAD = 200;
  private static final int BAD_DELAY_MS = 1000;

  private final Drive drive = new Drive(this, this);

  /** Whether the device took the filter's output in the last scan. */
  private boolean flowing;

  AnalogOutput(String name, Bank bank, int id, int clsid) {
    super(name, bank, id, clsid, new Steps(NORMAL));
  }

  @Override
  int process(Scan scan, boolean enabled) {
    drive.prepare(scan, enabled);
    Source source = source(drive.source());
    val = limit(source == Source.FIELD ? drive.followed() : entry(source).value());
    vraw = convert(scan, enabled);
    drive.send(scan, vraw);
    boolean bad = checkChannel(enabled);
    publish(source, drive.status(source, enabled, bad, doubt(source)));
    return bad ? Sta.BAD : 0;
  }

  /** The raw value for this scan. */
  private double convert(Scan scan, boolean enabled) {
    if (channel.device == null) {
      return enabled ? toRaw(filter(val, scan.dt)) : vraw;
    }
    boolean wasFlowing = flowing;
    flowing = drive.isFlowing();
    if (!drive.isOrdering()) {
      filter.restart();
      return channel.raw;
    }
    if (!flowing) { // A step of the filter that the device refuses is tried again as it was.
      boolean stuck = drive.machine.refusal() != 0 && filter.timeConstantMs() > 1;
      return (!enabled || stuck) ? vraw : toRaw(val);
    }
    if (!wasFlowing
        && drive.machine.state() == OutputMachine.State.PENDING
        && channel.isReporting()) {
      filter.startAt(fromRaw(channel.raw));
    }
    return toRaw(filter(val, scan.dt));
  }

  /** Whether VAL is short of the truth, because a range cuts it or its raw value off. */
  private int doubt(Source source) {
    boolean cut =
        (source == Source.FIELD && channel.device != null)
            ? (channel.raw != limitRaw(channel.raw)
                || (!isScaled() && channel.raw != limit(channel.raw)))
            : (!isScaled() && val != limitRaw(val));
    return cut ? Status.UNITS_EXCEEDED : Status.GOOD;
  }

  private boolean isScaled() {
    return !has(Prm.NORAW) && !channel.span.isEngineering();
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
    return Scale.clamp(value, scale.loEng, scale.hiEng);
  }

  private double limitRaw(double raw) {
    return channel.span.isEngineering() ? limit(raw) : Scale.clamp(raw, scale.loRaw, scale.hiRaw);
  }

  /** The size of the range of raw values that the output can give. */
  double rawWidth() {
    return isScaled() ? Math.abs(scale.hiRaw - scale.loRaw) : scale.width();
  }

  /** BAD comes and goes with a delay, except that a dead device sets it at once. */
  private boolean checkChannel(boolean enabled) {
    boolean faulty = enabled && channel.isBad() && has(Prm.QALENBL) && !isSimulated();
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

  /** With NORAW the value goes out as it is, so it must fit the raw range too. */
  @Override
  double bound(Transaction tx, boolean top) {
    double end = super.bound(tx, top);
    Channel bound = plannedChannel(tx);
    if (!tx.is(this, AnalogFields.NORAW) || bound.span.isEngineering()) {
      return end;
    }
    double raw =
        Scale.clamp(end, tx.get(this, AnalogFields.LORAW), tx.get(this, AnalogFields.HIRAW));
    return (float) Scale.clamp(raw, super.bound(tx, false), super.bound(tx, true));
  }

  @Override
  double percent() {
    if (isSimulated()) {
      return 100 * scale.share(val);
    }
    return 100
        * (channel.span.isEngineering() ? scale.share(channel.val) : scale.rawShare(channel.val));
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
  public List<Field> driftingFields() {
    return List.of();
  }
}
