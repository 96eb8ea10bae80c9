package io.pacvar.model;

import io.pacvar.model.internal.signal.RawZone;

/**
 * The raw range of a channel, and the fault thresholds that follow from it.
 *
 * @param ne43 whether the thresholds are NAMUR NE 43's, 3.6 and 21 mA
 */
public record Span(Signal signal, double rawMin, double rawMax, boolean ne43) {
  private static final double FULL_SCALE = 27648;
  private static final double BREAK_AT = -4864;
  private static final double OVERLOAD_AT = 32511;

  // Half a count inside, since a converter rounds.
  private static final double NE43_BREAK_AT = (3.6 - 4) / 16 * FULL_SCALE + 0.5;
  private static final double NE43_OVERLOAD_AT = (21.0 - 4) / 16 * FULL_SCALE - 0.5;

  public static final Span DEFAULT = new Span(Signal.PERCENT, 0, FULL_SCALE);

  public Span(Signal signal, double rawMin, double rawMax) {
    this(signal, rawMin, rawMax, false);
  }

  boolean scalesLike(Span other) {
    return signal == other.signal && rawMin == other.rawMin && rawMax == other.rawMax;
  }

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

  /** The {@link RawZone} of a raw value. */
  int zone(double raw) {
    if ((raw >= rawMin && raw <= rawMax) || isEngineering()) {
      return RawZone.INSIDE;
    }
    double width = rawMax - rawMin;
    double counts = (raw - rawMin) * FULL_SCALE / width;
    if (raw < rawMin) {
      return counts <= (ne43 ? NE43_BREAK_AT : BREAK_AT)
          ? RawZone.BREAK
          : raw < rawMin - slack(width) ? RawZone.UNDER : RawZone.INSIDE;
    }
    return counts >= (ne43 ? NE43_OVERLOAD_AT : OVERLOAD_AT)
        ? RawZone.OVERLOAD
        : raw > rawMax + slack(width) ? RawZone.OVER : RawZone.INSIDE;
  }

  /** The raw value in mA, V or percent. */
  double physical(double raw) {
    return isEngineering() ? raw : signal.at((raw - rawMin) / (rawMax - rawMin));
  }
}
