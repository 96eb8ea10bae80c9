package io.pacvar.model;

import io.pacvar.model.internal.signal.LagFilter;
import io.pacvar.model.internal.signal.Scale;
import io.pacvar.model.internal.signal.StepTimer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What AIVAR and AOVAR share: the scale and the filter. */
abstract sealed class AnalogVariable extends Variable permits AnalogInput, AnalogOutput {
  /** The share of the range at which a filter has arrived. */
  private static final double RESOLUTION = 1e-7;

  final Scale scale = new Scale(Span.DEFAULT.rawMin(), Span.DEFAULT.rawMax());
  final LagFilter filter = new LagFilter();

  /** While there is no channel, the one that LORAW and HIRAW were last meant for. */
  int lastChid;

  boolean followsSpan;

  AnalogVariable(String name, Bank bank, int id, int clsid, StepTimer steps) {
    super(name, bank, id, clsid, steps);
  }

  @Override
  public final Field valueField() {
    return AnalogFields.VAL;
  }

  @Override
  public final Field forcedField() {
    return AnalogFields.VALFRC;
  }

  @Override
  double bound(Transaction tx, boolean top) {
    return tx.get(this, top ? AnalogFields.HIENG : AnalogFields.LOENG);
  }

  @Override
  final double rest() {
    return scale.loEng;
  }

  @Override
  public List<String> problems(ToDoubleFunction<Field> parameters) {
    var problems = new ArrayList<String>();
    if (parameters.applyAsDouble(AnalogFields.LORAW)
        == parameters.applyAsDouble(AnalogFields.HIRAW)) {
      problems.add("LORAW equals HIRAW; give the raw range two different ends");
    }
    if (parameters.applyAsDouble(AnalogFields.LOENG)
        == parameters.applyAsDouble(AnalogFields.HIENG)) {
      problems.add("LOENG equals HIENG; give the range two different ends");
    }
    return problems;
  }

  /** A filter must not blend values of two scales, or of two channels. */
  @Override
  void rescaled() {
    filter.restart();
  }

  /** The value as a finite Float. */
  static float toFloat(double value) {
    float rounded = (float) value;
    return Float.isInfinite(rounded) ? Math.copySign(Float.MAX_VALUE, rounded) : rounded;
  }

  final double filter(double input, int dt) {
    return filter.run(input, dt, scale.width() * RESOLUTION);
  }

  /** Whether LORAW and HIRAW are values of the channel, as a pulse rate is not. */
  boolean readsSpan() {
    return true;
  }

  /** VALPROC, 0 to 100. */
  abstract double percent();

  /** VALPROC in the high byte and STA2 in the low one. */
  final int packedPercent() {
    return ((int) Math.rint(percent()) << 8) | sta2();
  }

  /** OPTR[index + 1] as clients see it. */
  double shownOption(int index) {
    return scale.point(index);
  }
}
