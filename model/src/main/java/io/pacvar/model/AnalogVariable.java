package io.pacvar.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What AIVAR and AOVAR share: the two ranges, the curve between them, and the filter. */
abstract sealed class AnalogVariable extends Variable permits AnalogInput, AnalogOutput {
  /** Segments of the piecewise-linear curve. */
  private static final int SEGMENTS = 5;

  double loRaw = Span.DEFAULT.rawMin();
  double hiRaw = Span.DEFAULT.rawMax();
  float loEng;
  float hiEng = 100;
  int filterMs;
  final float[] curve = new float[SEGMENTS - 1];
  double filtered;

  // The filter's weight, kept because exp() costs as much as the rest of a scan.
  private double weight;
  private int weightDt = -1;
  private int weightFilterMs;

  AnalogVariable(String name, Bank bank, int id, int clsid) {
    super(name, bank, id, clsid);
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
  final double bound(Transaction tx, boolean top) {
    return tx.get(this, top ? AnalogFields.HIENG : AnalogFields.LOENG);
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

  /** The value, held between two ends that may come in either order. */
  static double clamp(double value, double a, double b) {
    double low = a < b ? a : b;
    double high = a < b ? b : a;
    return value < low ? low : value > high ? high : value;
  }

  /** The value as a finite Float. */
  static float toFloat(double value) {
    return (float) clamp(value, -Float.MAX_VALUE, Float.MAX_VALUE);
  }

  /** Where a raw value lies in LORAW..HIRAW, from 0 to 1. */
  final double rawShare(double raw) {
    return clamp((raw - loRaw) / (hiRaw - loRaw), 0, 1);
  }

  final boolean isBeyondRawRange(double raw) {
    double inside = clamp(raw, loRaw, hiRaw);
    return inside != raw && Math.abs(raw - inside) > Span.slack(hiRaw - loRaw);
  }

  /** The engineering value at a share of the raw range. */
  final double toEngineering(double share) {
    if (!has(Prm.PWLENBL)) {
      return loEng + share * ((double) hiEng - loEng);
    }
    int segment = Math.min((int) (share * SEGMENTS), SEGMENTS - 1);
    return knot(segment) + (share * SEGMENTS - segment) * (knot(segment + 1) - knot(segment));
  }

  /** The share of the raw range that gives an engineering value. The curve must be monotonic. */
  final double toShare(double value) {
    if (!has(Prm.PWLENBL)) {
      return engineeringShare(value);
    }
    int segment = 0;
    while (segment < SEGMENTS - 1 && (value - knot(segment + 1)) * ((double) hiEng - loEng) > 0) {
      segment++;
    }
    return (segment + clamp((value - knot(segment)) / (knot(segment + 1) - knot(segment)), 0, 1))
        / SEGMENTS;
  }

  final double engineeringShare(double value) {
    return clamp((value - loEng) / ((double) hiEng - loEng), 0, 1);
  }

  private double knot(int index) {
    return index == 0 ? loEng : index == SEGMENTS ? hiEng : curve[index - 1];
  }

  /** Moves the first-order filter towards its input and returns its output. */
  final double filter(double input, int dt) {
    if (filterMs <= 1 || Math.abs(input - filtered) <= Math.abs((double) hiEng - loEng) * 1e-7) {
      filtered = input; // Arriving exactly ends the stream of ever smaller changes.
      return filtered;
    }
    if (dt != weightDt || filterMs != weightFilterMs) {
      weightDt = dt;
      weightFilterMs = filterMs;
      weight = -Math.expm1(-(double) dt / filterMs);
    }
    filtered += weight * (input - filtered);
    return filtered;
  }

  /** VALPROC, 0 to 100. */
  abstract double percent();

  /** VALPROC in the high byte and STA2 in the low one. */
  final int packedPercent() {
    return ((int) Math.rint(percent()) << 8) | sta2();
  }

  /** OPTR[index + 1] as clients see it. */
  double shownOption(int index) {
    return curve[index];
  }
}
