package io.pacvar.model.internal.output;

import io.pacvar.model.internal.signal.Scale;

/**
 * The way that a device's reports should go, given what it was sent. Reports lag behind writes, so
 * one that differs from the newest write may be only an echo of an earlier one.
 */
final class Readback {
  /** What a report says. */
  enum Verdict {
    /** It is the report before, again. */
    STILL,
    /** The device has moved along the way. */
    PROGRESS,
    /** None of our writes explains it. */
    FOREIGN
  }

  /** The last report, then each value at which the writes turned round, then the newest write. */
  private final double[] expected = new double[OutputMachine.MAX_EDGES + 2];

  private int length;

  /** Whether the device has been seen at the end of the way. */
  boolean isComplete() {
    return length == 1;
  }

  /** Expects the device to stay at a value. */
  void restAt(double value) {
    expected[0] = value;
    length = 1;
  }

  void clear() {
    length = 0;
  }

  void sent(double value, double reading) {
    if (length == 0) {
      restAt(Double.isNaN(reading) ? value : reading);
    }
    if (length > 1
        && (expected[length - 1] - expected[length - 2]) * (value - expected[length - 1]) >= 0) {
      length--;
    } else if (length == expected.length) {
      skip(1);
    }
    expected[length++] = value;
  }

  Verdict report(double value, double tolerance) {
    if (length == 0) {
      return Verdict.FOREIGN;
    }
    boolean moved = Math.abs(value - expected[0]) > tolerance;
    for (int segment = 0; segment < length - 1; segment++) {
      if (Math.abs(value - Scale.clamp(value, expected[segment], expected[segment + 1]))
          <= tolerance) {
        if (Math.abs(value - expected[segment + 1]) <= tolerance) {
          skip(segment + 1);
        } else if (moved) {
          skip(segment);
          expected[0] = value;
        }
        return moved ? Verdict.PROGRESS : Verdict.STILL;
      }
    }
    return moved ? Verdict.FOREIGN : Verdict.STILL;
  }

  /** Starts the way at a value that the device took before our writes reached it. */
  void startFrom(double value) {
    if (length > 1) {
      expected[0] = value;
    } else {
      clear();
    }
  }

  private void skip(int count) {
    length -= count;
    for (int i = 0; i < length; i++) {
      expected[i] = expected[i + count];
    }
  }
}
