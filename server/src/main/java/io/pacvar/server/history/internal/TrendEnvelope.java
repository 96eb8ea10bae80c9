package io.pacvar.server.history.internal;

import io.pacvar.model.Status;
import java.util.Arrays;

/**
 * A series over a span that is cut into columns of equal length. Each keeps its least and its
 * greatest value.
 */
public final class TrendEnvelope {
  // What a column has had, as bits.
  public static final int BAD = 1;
  public static final int OVERRIDDEN = 2;
  public static final int UNCERTAIN = 4;
  public static final int NOT_RECORDED = 8;
  public static final int EARLIER_UNIT = 16;

  /** Above {@link #high} where a column has no value. */
  public final double[] low;

  public final double[] high;
  public final int[] marks;
  private final long from;
  private final long step;
  private final long unitSince;
  private int column;
  private long columnEnd;
  private long time;
  private double value;
  private int mark = NOT_RECORDED;

  /** Values from before {@code unitSince} are left out, since they belong on another axis. */
  public TrendEnvelope(long from, long step, int columns, long unitSince) {
    this.from = from;
    this.step = step;
    this.unitSince = unitSince;
    low = new double[columns];
    high = new double[columns];
    marks = new int[columns];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    time = from;
    columnEnd = from + step;
  }

  public long from() {
    return from;
  }

  public long to() {
    return from + step * marks.length;
  }

  /** Takes samples in order of time. Each holds until the next. */
  public void add(long[] times, double[] values, int[] statuses, int count) {
    for (int i = 0; i < count; i++) {
      holdUntil(times[i]);
      value = values[i];
      mark =
          times[i] < unitSince
              ? EARLIER_UNIT
              : statuses[i] == Status.GOOD ? 0 : markOf(statuses[i]);
    }
  }

  /** The record ends at a time. The rest is marked up to {@code now}, and empty after that. */
  public void end(long recordedTo, long now) {
    holdUntil(Math.min(recordedTo, to()));
    mark = NOT_RECORDED;
    holdUntil(Math.min(now, to()));
  }

  private void holdUntil(long until) {
    while (time < until) {
      marks[column] |= mark;
      if ((mark & (BAD | NOT_RECORDED | EARLIER_UNIT)) == 0) {
        if (value < low[column]) {
          low[column] = value;
        }
        if (value > high[column]) {
          high[column] = value;
        }
      }
      time = Math.min(until, columnEnd);
      if (time == columnEnd) {
        column++;
        columnEnd += step;
      }
    }
  }

  private static int markOf(int status) {
    if (status == GapMarks.HALTED || status == GapMarks.LOST || status == GapMarks.RESTORED) {
      return NOT_RECORDED;
    }
    if (Status.isGood(status)) {
      return (status & 0xFFFF0000) == Status.LOCAL_OVERRIDE ? OVERRIDDEN : 0;
    }
    return Status.isBad(status) ? BAD : UNCERTAIN;
  }
}
