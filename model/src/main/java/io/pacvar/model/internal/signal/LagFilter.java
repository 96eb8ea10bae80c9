package io.pacvar.model.internal.signal;

/** A first-order lag. */
public final class LagFilter {
  private static final int NO_WEIGHT = -1;

  private int timeConstantMs;

  /** NaN until there is an input to start from. */
  private double output = Double.NaN;

  private boolean settled = true;

  // Kept because exp() costs as much as the rest of a scan.
  private double weight;
  private int weightDt = NO_WEIGHT;

  public int timeConstantMs() {
    return timeConstantMs;
  }

  /** Sets the time constant; 0 or 1 is no filter. */
  public void setTimeConstantMs(int ms) {
    timeConstantMs = ms;
    weightDt = NO_WEIGHT;
  }

  /** Whether the last output was its input. */
  public boolean isSettled() {
    return settled;
  }

  /** Makes the next input pass unfiltered. */
  public void restart() {
    output = Double.NaN;
  }

  public void startAt(double value) {
    output = value;
  }

  /**
   * Moves towards the input and returns the output.
   *
   * @param resolution how near counts as there, which ends the stream of ever smaller changes
   */
  public double run(double input, int dt, double resolution) {
    if (timeConstantMs <= 1 || !(Math.abs(input - output) > resolution)) {
      output = input;
      settled = true;
      return output;
    }
    settled = false;
    if (dt != weightDt) {
      weightDt = dt;
      weight = -Math.expm1(-(double) dt / timeConstantMs);
    }
    output += weight * (input - output);
    return output;
  }
}
