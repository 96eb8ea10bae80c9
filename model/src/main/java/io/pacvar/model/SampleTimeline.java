package io.pacvar.model;

import io.pacvar.model.internal.link.LinkState;
import io.pacvar.model.internal.link.SampleQueue;

/** The samples of an input channel, and how much of the device's time has been judged. */
final class SampleTimeline {
  /** More samples of one channel in one scan are a flood, of which the newest is kept. */
  static final int MAX_SAMPLES = 1024;

  /** How far an interval may differ from what the times of arrival allow, and still be believed. */
  private static final int MARGIN_MS = 1000;

  final SampleQueue queue = new SampleQueue();

  /** Whether the channel's present value lasts by the device's time, and not by the scan's. */
  boolean timed;

  /** When the present value was taken, on the link's clock. */
  long takenMs;

  /** For how long the present value has been judged. */
  long judgedMs;

  /** How much of that time a sample that is held up on the way could still take back. */
  long unconfirmedMs;

  /** When formulas took the present value to begin, on the engine's clock. */
  long shownFromMs = Long.MIN_VALUE;

  /** The newest sample's timestamp; 0 if the next interval cannot start from it. */
  private long newestStamp;

  /** The newest sample was taken between these two times. */
  private long earliestMs;

  private long latestMs;

  /** Whether the newest sample is the first since the channel's values were last interrupted. */
  private boolean newestIsFirst;

  /** Whether the newest sample took the place of another. */
  private boolean flooded;

  /** Whether the channel needs more than a plain scan. */
  boolean isActive() {
    return timed || queue.size() > 0;
  }

  void add(SampleQueue.Type type, double value, int status, long stamp, LinkState link) {
    boolean full = queue.size() == MAX_SAMPLES;
    if (full) {
      queue.removeNewest();
      link.gaps += flooded ? 0 : 1;
      newestStamp = 0;
    }
    flooded = full;
    long interval = stamp / Scan.TICKS_PER_MS - newestStamp / Scan.TICKS_PER_MS;
    long marginMs = MARGIN_MS + (link.steppedMs >= latestMs ? 0 : link.doubtMs);
    boolean plausible =
        type == SampleQueue.Type.TIMED
            && newestStamp != 0
            && stamp > newestStamp
            && interval <= link.sentMs - earliestMs + marginMs
            && interval >= link.reportedToMs - latestMs - marginMs;
    // A first value has lasted only since it was sent, however old its timestamp is.
    long lastedMs =
        newestIsFirst ? Math.min(interval, Math.max(0, link.sentMs - earliestMs)) : interval;
    queue.add(type, value, status, stamp, link.sentMs, plausible ? lastedMs : SampleQueue.UNKNOWN);
    newestIsFirst = newestStamp == 0 && !full;
    // A first value may be far older than its message, and that must not carry over to later ones.
    long takenFromMs = plausible ? Math.min(earliestMs + interval, link.sentMs) : link.reportedToMs;
    earliestMs = Math.max(takenFromMs, link.reportedToMs);
    latestMs = link.sentMs;
    newestStamp = type == SampleQueue.Type.TIMED ? stamp : 0;
  }

  /** The present value has been judged on the server's time, given on both clocks. */
  void followServer(long engineMs, long linkMs) {
    shownFromMs = engineMs;
    judgedMs = Math.max(judgedMs, linkMs - takenMs);
  }

  /** The channel has been given a value that did not pass through the queue. */
  void interrupt() {
    timed = false;
    newestStamp = 0;
  }
}
