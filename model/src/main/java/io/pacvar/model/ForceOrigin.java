package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.internal.link.LinkState;
import io.pacvar.model.internal.signal.Scale;
import org.jspecify.annotations.Nullable;

/**
 * Where a node was thought to be when a timed force was given. Reports come late, so one may yet
 * show that the device had tripped it before that.
 *
 * @param low with {@code high}, the raw values that our own earlier writes account for
 * @param givenMs on the link's clock
 */
record ForceOrigin(double low, double high, long givenMs) {
  /** The two clocks are matched no better than this. */
  private static final int MARGIN_MS = 20;

  /** What a report says of the origin. */
  enum Verdict {
    OPEN,
    CONFIRMED,
    REFUTED
  }

  /** Null if the device has not said where the node is. */
  static @Nullable ForceOrigin of(OutputChannel channel) {
    long nowMs = channel.link().nowMs;
    RecentWrites recent = channel.recentWrites;
    return channel.isReporting()
        ? new ForceOrigin(
            recent.lowest(channel.raw, nowMs), recent.highest(channel.raw, nowMs), nowMs)
        : null;
  }

  /** {@code stamp} is the report's timestamp; 0 if it has none that can be judged by. */
  Verdict judge(PendingReturn pending, OutputChannel channel, double value, long stamp) {
    double nearest = Scale.clamp(value, low, high);
    boolean onItsWay = pending.isSame(value, Scale.clamp(value, nearest, pending.away));
    if (!pending.isSame(value, nearest)
        && (!onItsWay || isEarlier(stamp, requireNonNull(channel.device)))) {
      return Verdict.REFUTED;
    }
    return pending.isSame(value, pending.away) ? Verdict.CONFIRMED : Verdict.OPEN;
  }

  /** A timestamp that is older than its message allows is from another clock. */
  private boolean isEarlier(long stamp, Device device) {
    LinkState link = device.link();
    long takenMs = stamp / Scan.TICKS_PER_MS + link.clockOffsetMs;
    return stamp != 0
        && takenMs < givenMs - MARGIN_MS
        && takenMs >= link.reportedToMs - device.reportingMs();
  }
}
