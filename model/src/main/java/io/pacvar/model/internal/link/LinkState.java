package io.pacvar.model.internal.link;

/**
 * What a device's link tells the engine beside the values. The link sets it on the scan thread.
 * Times are milliseconds on the link's monotonic clock, and only their differences mean anything.
 */
public final class LinkState {
  public LinkFreshness hearing = LinkFreshness.PROMPT;

  /** Whether a write can reach the device. It can even while the device's program is stopped. */
  public boolean reachable;

  /** When this scan began. */
  public long nowMs;

  /** Until when a device that is polled seldom should be polled often. */
  public long freshWantedUntilMs = Long.MIN_VALUE;

  /** When the device sent the samples that are being handed over. */
  public long sentMs;

  /** The device had reported all that it sampled up to this time, before it sent those. */
  public long reportedToMs;

  /** How much later than that a sample may still come, since not every device keeps its word. */
  public long doubtMs;

  /** When the device's clock was last seen to step. */
  public long steppedMs = Long.MIN_VALUE;

  /** A value with no later sample counts as having lasted until this time. */
  public long steadyToMs;

  /** The same, but only as far as the link is known to have worked. A stall does not move it. */
  public long confirmedToMs;

  /** Added to the milliseconds of a device's timestamp, gives the latest that it can stand for. */
  public long clockOffsetMs;

  /** How often samples are known to have been lost. */
  public long gaps;

  /** How often the device may have been left to itself for long enough to trip. */
  public int interruptions;

  /** The address that is in use. */
  public String endpoint = "";

  /**
   * The endpoint in use is known to have been in charge until this time. One of a pair may take
   * writes for a while after its partner has taken over.
   */
  public long inChargeToMs = Long.MAX_VALUE;

  /**
   * Whether the link is failing because its endpoint has stopped or handed over, and is not just
   * out of reach.
   */
  public boolean handedOver;

  /** Why the device does not take its heartbeat; empty if it does. */
  public String heartbeatError = "";
}
