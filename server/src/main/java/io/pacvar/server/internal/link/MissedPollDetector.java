package io.pacvar.server.internal.link;

/** Tells a missed poll from a device that is always slow. */
public final class MissedPollDetector {
  private static final int SLACK_MS = 250;
  private static final long NEVER = Long.MIN_VALUE;

  private final int periodMs;
  private long endedMs = NEVER;

  /** From the end of one round to that of the next, which a slow device stretches. */
  private long usualMs;

  public MissedPollDetector(int periodMs) {
    this.periodMs = periodMs;
  }

  /** A round of reads has ended. */
  public void ended(Connection connection, long beganMs, long nowMs) {
    long usual = Math.max(periodMs, usualMs);
    if (endedMs != NEVER && nowMs - endedMs > 2 * usual + SLACK_MS) {
      connection.gap("a poll was missed; check the network, or raise pollMs");
    }
    usualMs = endedMs == NEVER ? 2 * (nowMs - beganMs) : Math.min(nowMs - endedMs, 2 * usual);
    endedMs = nowMs;
  }

  /** Nothing is polled for now. */
  public void rest() {
    endedMs = NEVER;
  }
}
