package io.pacvar.model;

import io.pacvar.model.internal.link.LinkState;
import io.pacvar.model.internal.link.SampleQueue;

/**
 * How far the reports of a device are behind the scan. Formulas need it, since they must set the
 * samples of several channels side by side.
 */
final class DeviceProgress {
  private static final long NONE = Long.MAX_VALUE;
  private static final int MARGIN_MS = 50;

  /** A value that is older than this is of no more use to a formula. */
  private static final int LONGEST_MS = 120_000;

  /** The time of the device's inputs that sleep. */
  final SleepClock clock = new SleepClock();

  /** When the last scan began, on the link's clock. */
  long lastScanMs;

  private final LinkState link;
  private boolean timed;

  /** Whether samples may be on their way, and whether they were at the scan before. */
  private boolean reporting;

  private boolean wasReporting;

  /**
   * On the link's clock, the time that had been reported in full at this scan and the one before.
   */
  private long completeToMs;

  private long wasCompleteToMs;

  /** Of the samples since the last scan: the least time from stamp to message, and the oldest. */
  private long shortestLagMs = NONE;

  private long oldestStampMs = NONE;

  /** Added to a timestamp of this scan, gives its time on the link's clock. */
  private long offsetMs;

  DeviceProgress(LinkState link) {
    this.link = link;
  }

  /** Hears of a timed sample. The first of a channel may be of any age. */
  void sampled(long stamp, boolean first) {
    long stampMs = stamp / Scan.TICKS_PER_MS;
    timed = true;
    shortestLagMs = Math.min(shortestLagMs, link.sentMs - stampMs);
    oldestStampMs = first ? oldestStampMs : Math.min(oldestStampMs, stampMs);
  }

  /** Whether the device has ever sent a sample with a time that can be judged by. */
  boolean isTimed() {
    return timed;
  }

  void scan(boolean connected) {
    wasReporting = reporting;
    wasCompleteToMs = reporting ? completeToMs : link.nowMs;
    reporting = timed && connected;
    completeToMs = Math.min(link.steadyToMs, Math.max(link.reportedToMs, link.confirmedToMs));
    // A gateway may date its messages by one clock, and its samples by another.
    offsetMs = link.clockOffsetMs;
    if (shortestLagMs < offsetMs - MARGIN_MS
        || (oldestStampMs != NONE && agoMs(oldestStampMs) > earliestSampleAgoMs())) {
      offsetMs = shortestLagMs;
    }
    shortestLagMs = oldestStampMs = NONE;
  }

  /** Call it when the variables have had their turns. */
  void advanceClock() {
    clock.advanceTo(link.steadyToMs);
    lastScanMs = link.nowMs;
  }

  /** How long ago a value with no later sample is taken to have lasted until. */
  long steadyAgoMs() {
    return reporting ? Math.max(0, link.nowMs - link.steadyToMs) : 0;
  }

  /** Like {@link #steadyAgoMs}, but only as far as the link is known to have worked. */
  long confirmedAgoMs() {
    return reporting ? Math.max(0, link.nowMs - link.confirmedToMs) : 0;
  }

  /** How long ago the earliest sample of this scan can have been taken. */
  long earliestSampleAgoMs() {
    long agoMs =
        wasReporting ? link.nowMs - wasCompleteToMs + MARGIN_MS : reporting ? link.doubtMs : 0;
    return Math.min(agoMs, LONGEST_MS);
  }

  /**
   * Whether a channel's timestamps are from the clock of the others. Only the first may be older
   * than its message allows, as that of a value which has long been resting is.
   */
  boolean canDate(SampleQueue queue) {
    for (int i = Math.min(1, queue.size() - 1); i < queue.size(); i++) {
      if (queue.type(i) == SampleQueue.Type.TIMED && isTooOld(queue, i)) {
        return false;
      }
    }
    return true;
  }

  /** How long ago a sample was taken; {@code otherwiseMs} if its timestamp does not say. */
  long takenAgoMs(SampleQueue queue, int index, long otherwiseMs) {
    int dated = index + 1 < queue.size() && isTooOld(queue, index) ? index + 1 : index;
    return queue.type(dated) == SampleQueue.Type.TIMED
        ? Math.max(0, agoMs(queue.stamp(dated) / Scan.TICKS_PER_MS))
        : otherwiseMs;
  }

  private boolean isTooOld(SampleQueue queue, int index) {
    return agoMs(queue.stamp(index) / Scan.TICKS_PER_MS) > earliestSampleAgoMs();
  }

  private long agoMs(long stampMs) {
    return link.nowMs - (stampMs + offsetMs);
  }
}
