package io.pacvar.model.internal.signal;

import java.util.Arrays;

/**
 * The median of a signal over a window of time, in which each value counts for as long as it
 * lasted.
 */
public final class Median {
  /** A window has about this many stretches at most. Values that are shorter share one. */
  private static final int STRETCHES = 2048;

  private final int windowMs;

  /** The stretches in the order of time, as a ring that starts at {@link #oldest}. */
  private double[] values = new double[8];

  private int[] durations = new int[8];
  private int oldest;
  private int count;

  /** The distinct values in rising order, and the time that each has in the window. */
  private double[] sorted = new double[8];

  private int[] weights = new int[8];
  private int distinct;

  /** The value that lasts at present; NaN until there is one to start from. */
  private double input = Double.NaN;

  private double output = Double.NaN;

  /** The range of the inputs that were in doubt, why, and for how long the window still has one. */
  private double lowestDoubted;

  private double highestDoubted;
  private int doubt;
  private int doubtMs;

  public Median(int windowMs) {
    this.windowMs = windowMs;
  }

  public int windowMs() {
    return windowMs;
  }

  /** One with another window, which starts from the output of this one. */
  public Median withWindow(int ms) {
    var next = new Median(ms);
    next.startAt(output);
    return next;
  }

  /** Makes the next input pass, as if it had always been there. */
  public void restart() {
    input = output = Double.NaN;
    doubtMs = 0;
  }

  private void startAt(double value) {
    oldest = count = distinct = 0;
    input = output = value;
    append(value, windowMs);
  }

  /** Whether the output will stay for as long as the input does. */
  public boolean hasReachedInput() {
    return !(Math.abs(output - input) > 0);
  }

  /** Whether the window holds nothing but the input, so that more time changes nothing. */
  public boolean isUniform() {
    return doubtMs == 0 && (Double.isNaN(input) || (distinct == 1 && sorted[0] == input));
  }

  /** Lets the last input last for {@code dt} more, then takes the next, and returns the output. */
  public double run(double next, int dt) {
    doubtMs = Math.max(0, doubtMs - dt);
    if (Double.isNaN(input)) {
      startAt(next);
    } else if (dt > 0 && (distinct > 1 || sorted[0] != input)) {
      int ms = Math.min(dt, windowMs);
      dropOldest(ms);
      append(input, ms);
      output = middle();
    }
    input = next;
    return output;
  }

  /** Says that the present input is uncertain, for a reason that is not 0. */
  public void doubtInput(int reason) {
    lowestDoubted = doubtMs > 0 ? Math.min(lowestDoubted, input) : input;
    highestDoubted = doubtMs > 0 ? Math.max(highestDoubted, input) : input;
    doubt = reason;
    doubtMs = windowMs;
  }

  /** The reason, if the output may be an earlier input that was uncertain; else 0. */
  public int outputDoubt() {
    boolean doubted = doubtMs > 0 && output >= lowestDoubted && output <= highestDoubted;
    return doubted && output != input ? doubt : 0;
  }

  /** Returns the output while the signal is no measurement. That time counts as the output's. */
  public double hold(double raw, int dt) {
    return Double.isNaN(output) ? raw : run(output, dt);
  }

  /** Hears that the present input was counted for this much longer than it lasted. */
  public void rewind(long ms) {
    int newest = place(count - 1);
    if (count > 1 && values[newest] == input) {
      int taken = (int) Math.min(ms, durations[newest]);
      lengthen(newest, -taken);
      lengthen(oldest, taken);
      count -= durations[newest] == 0 ? 1 : 0;
    }
  }

  private int place(int age) {
    return (oldest + age) & (values.length - 1);
  }

  private void dropOldest(int ms) {
    for (int left = ms; left > 0; ) {
      int taken = Math.min(left, durations[oldest]);
      left -= taken;
      lengthen(oldest, -taken);
      if (durations[oldest] == 0) {
        oldest = place(1);
        count--;
      }
    }
  }

  private void append(double value, int ms) {
    int newest = place(count - 1);
    if (count == 0 || (values[newest] != value && durations[newest] >= windowMs / STRETCHES)) {
      if (count == values.length) {
        growRing();
      }
      newest = place(count++);
      values[newest] = value;
      durations[newest] = 0;
    }
    lengthen(newest, ms);
  }

  /** In a ring of twice the size, a second copy follows on from the end of the first. */
  private void growRing() {
    values = Arrays.copyOf(values, 2 * count);
    durations = Arrays.copyOf(durations, 2 * count);
    System.arraycopy(values, 0, values, count, count);
    System.arraycopy(durations, 0, durations, count, count);
  }

  private void lengthen(int stretch, int ms) {
    durations[stretch] += ms;
    int at = Arrays.binarySearch(sorted, 0, distinct, values[stretch]);
    if (at < 0) {
      at = -at - 1;
      if (distinct == sorted.length) {
        sorted = Arrays.copyOf(sorted, 2 * distinct);
        weights = Arrays.copyOf(weights, 2 * distinct);
      }
      shift(at, 1);
      sorted[at] = values[stretch];
      weights[at] = 0;
    }
    weights[at] += ms;
    if (weights[at] == 0) {
      shift(at + 1, -1);
    }
  }

  private void shift(int from, int by) {
    System.arraycopy(sorted, from, sorted, from + by, distinct - from);
    System.arraycopy(weights, from, weights, from + by, distinct - from);
    distinct += by;
  }

  /** Between two middle values it takes the one on the side of the newest. */
  private double middle() {
    int at = 0;
    int below = weights[0];
    while (2 * below < windowMs) {
      below += weights[++at];
    }
    return 2 * below == windowMs && input > sorted[at] ? sorted[at + 1] : sorted[at];
  }
}
