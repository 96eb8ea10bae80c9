package io.pacvar.server.history;

import io.pacvar.model.Status;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Goes forward through a series, and knows the samples on either side of where it stands. */
final class SeriesCursor {
  private static final int CHUNK = 65_536;

  /** How many samples are searched for a usable bound; OPC 10000-13, 3.1.8, leaves that open. */
  private static final int SEARCH = 100_000;

  /** The time of a sample that does not exist. */
  static final long NONE = Long.MIN_VALUE;

  final Rules rules;

  /** See {@link StoredSeries#end}. */
  final long end;

  // The last sample passed, and the last usable one.
  long time = NONE;
  double value;
  int status;
  long usableTime = NONE;
  double usableValue;
  int usableStatus;

  private final StoredSeries series;
  private final long limit;
  private SampleArray chunk = new SampleArray();
  private int next;
  private long readTo;
  private @Nullable Sample usableAhead;
  private boolean noneAhead;

  /** The time of the first sample after the limit, once it has been looked for. */
  private long firstBeyond = NONE;

  /** Stands just before {@code start}, and will go no further than {@code limit}. */
  SeriesCursor(StoredSeries series, Rules rules, long start, long limit) throws SQLException {
    this.series = series;
    this.rules = rules;
    this.limit = limit;
    end = series.end();
    for (int most : new int[] {1, SEARCH}) {
      chunk = series.read(0, start - 1, false, most);
      for (next = 0; next < chunk.size; ) {
        pass();
      }
      if (usableTime != NONE || time == NONE) {
        break;
      }
    }
    readTo = start - 1;
  }

  /** The time of the next sample; the largest long if there is none up to the limit. */
  long nextTime() throws SQLException {
    if (next == chunk.size && readTo < limit) {
      chunk = series.read(readTo + 1, limit, true, CHUNK, chunk);
      readTo = chunk.size < CHUNK ? limit : chunk.lastTime();
      next = 0;
    }
    return next < chunk.size ? chunk.times[next] : Long.MAX_VALUE;
  }

  double nextValue() {
    return chunk.values[next];
  }

  int nextStatus() {
    return chunk.statuses[next];
  }

  void pass() {
    time = chunk.times[next];
    value = chunk.values[next];
    status = chunk.statuses[next++];
    if (rules.isUsable(status)) {
      usableTime = time;
      usableValue = value;
      usableStatus = status;
    }
  }

  /** The next usable sample, however far ahead; null if there is none. */
  @Nullable Sample nextUsable() throws SQLException {
    if (noneAhead || (usableAhead != null && usableAhead.time() > time)) {
      return usableAhead;
    }
    usableAhead = firstUsable(chunk, next);
    for (int most = 16; usableAhead == null && most < 2 * SEARCH; most *= 100) {
      usableAhead = firstUsable(series.read(readTo + 1, Long.MAX_VALUE, true, most), 0);
    }
    noneAhead = usableAhead == null;
    return usableAhead;
  }

  private @Nullable Sample firstUsable(SampleArray run, int from) {
    for (int i = from; i < run.size; i++) {
      if (rules.isUsable(run.statuses[i])) {
        return run.get(i);
      }
    }
    return null;
  }

  /** Whether the sample right after this place is the one at a time. */
  boolean isNext(long at) throws SQLException {
    if (nextTime() != Long.MAX_VALUE) {
      return nextTime() == at;
    }
    if (firstBeyond == NONE) {
      SampleArray run = series.read(readTo + 1, at, true, 1);
      firstBeyond = run.size == 0 ? Long.MAX_VALUE : run.times[0];
    }
    return firstBeyond == at;
  }

  /**
   * The bounding value at a time between the last sample passed and the next, both included (OPC
   * 10000-13, 3.1.8 and 3.1.9). An interpolated bound reaches over what is bad; a simple one does
   * not.
   */
  Sample bound(long at, boolean simple) throws SQLException {
    boolean ahead = nextTime() == at;
    if (ahead && rules.isUsable(nextStatus())) {
      return chunk.get(next);
    }
    if (!ahead && usableTime == at) {
      return new Sample(at, usableValue, usableStatus);
    }
    boolean broken = ahead || time != usableTime || at >= end;
    if (usableTime == NONE || (simple && broken)) {
      return AggregateStatus.noData(at);
    }
    return new Sample(
        at,
        usableValue,
        (broken || !Status.isGood(usableStatus) ? Rules.SUBNORMAL : Status.GOOD)
            | AggregateStatus.INTERPOLATED);
  }
}
