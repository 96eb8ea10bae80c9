package io.pacvar.model;

import io.pacvar.model.internal.signal.Zone;

/** The raw range of a channel, and the fault thresholds that follow from it. */
public record Span(Signal signal, double rawMin, double rawMax) {
  private static final double FULL_SCALE = 27648;
  private static final double BREAK_AT = -4864;
  private static final double OVERLOAD_AT = 32511;

  public static final Span DEFAULT = new Span(Signal.PERCENT, 0, FULL_SCALE);

  /** Whether a range is wide enough to be converter counts rather than, say, milliamperes. */
  static boolean isCounts(double width) {
    return Math.abs(width) >= 255;
  }

  /** One count, by which a raw value may miss a range of this width. */
  static double slack(double width) {
    return isCounts(width) ? 1 : Math.abs(width) / FULL_SCALE;
  }

  boolean isEngineering() {
    return signal == Signal.ENGINEERING;
  }

  /** The {@link Zone} of a raw value. */
  int zone(double raw) {
    if ((raw >= rawMin && raw <= rawMax) || isEngineering()) {
      return Zone.INSIDE;
    }
    double width = rawMax - rawMin;
    double counts = (raw - rawMin) * FULL_SCALE / width;
    if (raw < rawMin) {
      return counts <= BREAK_AT
          ? Zone.BREAK
          : raw < rawMin - slack(width) ? Zone.UNDER : Zone.INSIDE;
    }
    return counts >= OVERLOAD_AT
        ? Zone.OVERLOAD
        : raw > rawMax + slack(width) ? Zone.OVER : Zone.INSIDE;
  }

  /** The raw value in mA, V or percent. */
  double physical(double raw) {
    return isEngineering() ? raw : signal.at((raw - rawMin) / (rawMax - rawMin));
  }
}
