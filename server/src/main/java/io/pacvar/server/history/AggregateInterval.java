package io.pacvar.server.history;

import io.pacvar.model.Status;
import java.sql.SQLException;

/** What the samples of one processing interval come to, in one pass over them. */
final class AggregateInterval {
  /** The lowest or highest of some values. */
  static final class Extreme {
    final int sign;
    double value = Double.NaN;
    long time;
    int count;

    Extreme(int sign) {
      this.sign = sign;
    }

    void offer(double other, long at) {
      if (count == 0 || sign * other > sign * value) {
        value = other;
        time = at;
        count = 1;
      } else if (other == value) {
        count++;
      }
    }
  }

  /** An integral over time, in ticks, and whether any of it is a guess. */
  static final class Area {
    double sum;
    long time;
    boolean doubtful;

    void add(double mean, long length, boolean guessed) {
      sum += mean * (double) length;
      time += length;
      doubtful |= guessed && length > 0;
    }
  }

  final Rules rules;

  /** Where the interval starts in the direction of reading, and so its timestamp. */
  final long start;

  /** Whether it lies wholly before the first sample or after the end of the record. */
  final boolean outside;

  final boolean partial;
  final Sample interpolated;
  final Sample startBound;
  final Sample endBound;

  /** The simple bound at the earlier end, which holds until the first sample. */
  final Sample earlyBound;

  /** Its length, less what lies after the end of the record. */
  final long width;

  // The raw samples. Those that are not Good are doubtful, whatever the rules make of them.
  long all;
  long good;
  long bad;
  double sum;
  double first;
  double last;
  boolean skippedAtAnEnd;
  final Extreme lowest = new Extreme(-1);
  final Extreme highest = new Extreme(1);
  final Extreme lowestUsable = new Extreme(-1);
  final Extreme highestUsable = new Extreme(1);

  /** Steps that end where a sample is not usable. */
  final Area simple = new Area();

  /** Steps that go on over what is not usable. */
  final Area held = new Area();

  /** Straight lines between the usable samples. */
  final Area sloped = new Area();

  long goodTime;
  long zeroTime;
  private boolean lastWasGood = true;

  /**
   * Takes the playhead from {@code low} to {@code high}. A sample at either belongs to the interval
   * that starts there in the direction of reading.
   */
  AggregateInterval(SeriesCursor head, long low, long high, boolean forward, boolean cutShort)
      throws SQLException {
    rules = head.rules;
    start = forward ? low : high;
    width = Math.max(0, Math.min(high, head.end) - low);
    earlyBound = head.bound(low, true);
    Sample earlyInterpolated = head.bound(low, false);
    boolean begunLate = head.time == SeriesCursor.NONE && head.nextTime() > low;
    long at = low;
    for (long time = head.nextTime();
        forward ? time < high : time <= high;
        time = head.nextTime()) {
      step(head, at, time);
      if (rules.isUsable(head.nextStatus())) {
        slope(
            head,
            low,
            time,
            time,
            head.nextValue(),
            !Status.isGood(head.nextStatus()) || head.time != head.usableTime);
      }
      head.pass();
      count(head);
      at = time;
    }
    step(head, at, high);
    Sample ahead = head.nextUsable();
    boolean broken = head.time != head.usableTime;
    if (ahead == null) {
      slope(head, low, high, high, head.usableValue, broken || high > head.end);
    } else {
      slope(
          head,
          low,
          high,
          ahead.time(),
          ahead.value(),
          broken || !Status.isGood(ahead.status()) || !head.isNext(ahead.time()));
    }
    skippedAtAnEnd |= !lastWasGood;
    Sample lateBound = head.bound(high, true);
    startBound = forward ? earlyBound : lateBound;
    endBound = forward ? lateBound : earlyBound;
    interpolated = forward ? earlyInterpolated : head.bound(high, false);
    outside = head.time == SeriesCursor.NONE || width == 0;
    partial = cutShort || begunLate || high > head.end;
    sloped.doubtful |= begunLate;
    held.doubtful |= held.time < high - low;
  }

  private void step(SeriesCursor head, long from, long to) {
    if (head.usableTime == SeriesCursor.NONE) {
      return;
    }
    boolean usable = head.time == head.usableTime;
    boolean sure = usable && Status.isGood(head.status);
    held.add(head.usableValue, to - from, !sure || to > head.end);
    if (usable) {
      long length = Math.max(0, Math.min(to, head.end) - from);
      simple.add(head.value, length, !sure);
      goodTime += sure ? length : 0;
      zeroTime += head.value == 0 ? length : 0;
    }
  }

  /**
   * Adds the part from {@code low} to {@code to} of the line from the last usable sample to
   * another.
   */
  private void slope(
      SeriesCursor head, long low, long to, long otherTime, double otherValue, boolean guessed) {
    long from = Math.max(low, head.usableTime);
    if (head.usableTime == SeriesCursor.NONE) {
      sloped.doubtful |= to > low;
    } else if (to > from) {
      double share =
          from == head.usableTime && to == otherTime
              ? 0.5
              : ((double) (from - head.usableTime) + (double) (to - head.usableTime))
                  / 2
                  / (double) (otherTime - head.usableTime);
      sloped.add(
          head.usableValue + share * (otherValue - head.usableValue),
          to - from,
          guessed || !Status.isGood(head.usableStatus));
    }
  }

  private void count(SeriesCursor head) {
    all++;
    lastWasGood = Status.isGood(head.status);
    if (head.time == head.usableTime) {
      lowestUsable.offer(head.value, head.time);
      highestUsable.offer(head.value, head.time);
    } else {
      bad++;
    }
    if (lastWasGood) {
      skippedAtAnEnd |= good == 0 && all > 1;
      first = good++ == 0 ? head.value : first;
      last = head.value;
      sum += head.value;
      lowest.offer(head.value, head.time);
      highest.offer(head.value, head.time);
    }
  }
}
