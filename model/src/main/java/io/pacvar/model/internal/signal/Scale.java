package io.pacvar.model.internal.signal;

/**
 * A raw range, an engineering range, and the line or curve between them. Either may run backwards.
 */
public final class Scale {
  /** Inner points of the piecewise-linear curve, at equal steps of the raw range. */
  public static final int POINTS = 4;

  private static final int SEGMENTS = POINTS + 1;
  private static final float[] NO_CURVE = new float[POINTS];

  public double loRaw;
  public double hiRaw;
  public float loEng;
  public float hiEng = 100;
  private float[] curve = NO_CURVE;

  public Scale(double loRaw, double hiRaw) {
    this.loRaw = loRaw;
    this.hiRaw = hiRaw;
  }

  /** The value, held between two ends that may come in either order. */
  public static double clamp(double value, double a, double b) {
    double low = a < b ? a : b;
    double high = a < b ? b : a;
    return value < low ? low : value > high ? high : value;
  }

  public float point(int index) {
    return curve[index];
  }

  public void setPoint(int index, float value) {
    curve = curve.clone();
    curve[index] = value;
  }

  /** The size of the engineering range. */
  public double width() {
    return Math.abs((double) hiEng - loEng);
  }

  /** Where a raw value lies in the raw range, from 0 to 1. */
  public double rawShare(double raw) {
    double share = (raw - loRaw) / (hiRaw - loRaw);
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  /** Where a value lies in the engineering range, from 0 to 1. */
  public double share(double value) {
    return clamp((value - loEng) / ((double) hiEng - loEng), 0, 1);
  }

  /** The engineering value at a share of the raw range. */
  public double value(double share, boolean curved) {
    if (!curved) {
      return loEng + share * ((double) hiEng - loEng);
    }
    int segment = Math.min((int) (share * SEGMENTS), SEGMENTS - 1);
    return knot(segment) + (share * SEGMENTS - segment) * (knot(segment + 1) - knot(segment));
  }

  /** The raw value that gives an engineering value. A curve must be monotonic. */
  public double raw(double value, boolean curved) {
    return loRaw + (curved ? curveShare(value) : share(value)) * (hiRaw - loRaw);
  }

  private double curveShare(double value) {
    int segment = 0;
    while (segment < SEGMENTS - 1 && (value - knot(segment + 1)) * ((double) hiEng - loEng) > 0) {
      segment++;
    }
    return (segment + clamp((value - knot(segment)) / (knot(segment + 1) - knot(segment)), 0, 1))
        / SEGMENTS;
  }

  private double knot(int index) {
    return index == 0 ? loEng : index == SEGMENTS ? hiEng : curve[index - 1];
  }
}
