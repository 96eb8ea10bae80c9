package io.pacvar.model.internal.signal;

/** Moves a value towards a target at a limited rate. */
public final class Ramp {
  private double position = Double.NaN;

  /** NaN before the first value. */
  public double position() {
    return position;
  }

  public void startAt(double value) {
    position = value;
  }

  /** With no rate, or no position to start from, it is at the target at once. */
  public double run(double target, double perSecond, int dt) {
    double step = perSecond * dt / 1000;
    position =
        perSecond <= 0 || Double.isNaN(position)
            ? target
            : Scale.clamp(target, position - step, position + step);
    return position;
  }
}
