package io.pacvar.server.internal.link;

import io.pacvar.model.internal.link.LinkFreshness;
import io.pacvar.model.internal.link.LinkState;

/**
 * Works out how much of the device's time one connection has reported, and so how far the engine
 * may judge. Use it on the scan thread.
 */
final class ReportedTime {
  /**
   * A device that has said nothing for this long is stalled. A driver asks it several times as
   * often.
   */
  private static final int STALL_MS = 1000;

  /**
   * A report that is later than the device's own intervals by this much is no longer waited for.
   */
  private static final int JITTER_MS = 50;

  /** However slowly a device publishes, a delay completes no later than this. */
  private static final int LONGEST_WAIT_MS = 1500;

  private final LinkState state;
  private final int timeoutMs;
  private final SendTimes sendTimes = new SendTimes();
  private int samplingMs;
  private int reportingMs;
  private int stallMs = STALL_MS;
  private boolean streaming;

  /** Whether the device's messages say up to when they are complete. Those of node-opcua do not. */
  private boolean vouching;

  /**
   * When the newest message arrived, and when the newest one did that left nothing behind. After a
   * pause, that must have been sent since, and follow an answer to a new read. A busy server can
   * take in that answer before the messages that waited.
   */
  private long newestArrivalMs;

  private long completeMs = Long.MIN_VALUE;

  /** When the newest message was sent, and for how long the server has been awake since it came. */
  private long newestSentMs;

  private long quietMs;

  /** When the newest read began that the device has answered. */
  private long askedMs = Long.MIN_VALUE;

  /** When the last pause ended, and for how long the server has been awake since. */
  private long resumedMs = Long.MIN_VALUE;

  private long catchingUpMs;

  /**
   * Whether the last pause began in a stall or before the first message, or the device's clock was
   * set in it. The times of what waited are then not believed.
   */
  private boolean pausedBlind;

  /** When the values were last known to be current. */
  private long currentMs = Long.MIN_VALUE;

  ReportedTime(LinkState state, int timeoutMs, long nowMs) {
    this.state = state;
    this.timeoutMs = timeoutMs;
    state.hearing = LinkFreshness.PROMPT;
    state.doubtMs = timeoutMs;
    state.nowMs = state.sentMs = state.reportedToMs = state.steadyToMs = newestSentMs = nowMs;
    state.confirmedToMs = nowMs;
  }

  void asksEvery(int ms) {
    stallMs = Math.max(STALL_MS, ms + 3 * STALL_MS / 4);
  }

  void reportsEvery(int sampling, int reporting) {
    samplingMs = sampling;
    reportingMs = reporting;
  }

  /** A scan begins. What has arrived is handed over next. */
  void begin(long nowMs, long awakeMs, long pausedMs) {
    state.nowMs = nowMs;
    quietMs += awakeMs;
    catchingUpMs += awakeMs;
    state.doubtMs = pausedMs + (state.hearing.isBehind() ? state.doubtMs : timeoutMs);
    if (pausedMs > 0) {
      pausedBlind =
          state.hearing.isBehind()
              ? pausedBlind
              : state.hearing == LinkFreshness.STALLED || !streaming;
      state.hearing = state.hearing.isBehind() ? state.hearing : LinkFreshness.CATCHING_UP;
      if (pausedMs > timeoutMs) {
        expire();
      }
      resumedMs = nowMs;
      completeMs = Long.MIN_VALUE;
      catchingUpMs = 0;
    }
  }

  /** The values are too old to be Good, and the device has been left to itself for as long. */
  private void expire() {
    state.hearing = LinkFreshness.OUT_OF_DATE;
    state.interruptions++;
  }

  /** The samples that follow were sent at a time on the device's clock. */
  void sent(long deviceMs, long arrivalMs) {
    streaming = true;
    state.sentMs =
        sendTimes.learn(deviceMs, arrivalMs, state.hearing.isBehind() ? Long.MAX_VALUE : timeoutMs);
    newestSentMs = state.sentMs;
    state.clockOffsetMs = state.sentMs - deviceMs;
    quietMs = 0;
    newestArrivalMs = arrivalMs;
    state.steppedMs = sendTimes.hasStepped() ? state.sentMs : state.steppedMs;
    pausedBlind |= sendTimes.hasStepped() && state.hearing.isBehind();
  }

  void caughtUp(long deviceMs) {
    vouching = deviceMs != 0 && sendTimes.isRunning();
    completeMs = Math.min(askedMs, newestSentMs) >= resumedMs ? newestArrivalMs : completeMs;
    if (vouching || !state.hearing.isBehind()) {
      state.reportedToMs =
          Math.max(
              state.reportedToMs,
              vouching ? Math.min(sendTimes.onServerClock(deviceMs), newestSentMs) : newestSentMs);
    }
  }

  private boolean hasCaughtUp() {
    // With no time to go by, the messages that waited for the server are taken to be through after
    // one more interval.
    return askedMs >= resumedMs
        && (!streaming
            || (vouching
                ? Math.min(state.reportedToMs, completeMs) >= resumedMs
                : completeMs >= resumedMs + reportingMs + 2L * JITTER_MS));
  }

  void answered(long beganMs) {
    askedMs = beganMs;
  }

  /** All that has arrived is handed over. */
  void settle(long silentMs) {
    // A device that stays silent fails first; this is for one whose times are of no use.
    boolean waitedEnough = catchingUpMs > timeoutMs + reportingMs + STALL_MS;
    long knownMs = pausedBlind ? currentMs : Math.max(state.reportedToMs, currentMs);
    if (!state.hearing.isBehind() || hasCaughtUp() || waitedEnough) {
      state.hearing = silentMs > stallMs ? LinkFreshness.STALLED : LinkFreshness.PROMPT;
      currentMs = Math.max(state.reportedToMs, askedMs);
    } else if (state.hearing == LinkFreshness.CATCHING_UP && state.nowMs - knownMs > timeoutMs) {
      expire(); // A stall and a pause add up.
    }
    if (vouching) {
      state.steadyToMs = Math.max(state.steadyToMs, state.reportedToMs - samplingMs);
    }
    if (state.hearing.isBehind()) {
      quietMs = 0;
    } else {
      // A change would have been reported by now. In a stall this may raise an alarm too many.
      int waitMs = Math.min(reportingMs + JITTER_MS, LONGEST_WAIT_MS);
      state.steadyToMs = Math.max(state.steadyToMs, newestSentMs + quietMs - waitMs);
      state.confirmedToMs = Math.max(state.reportedToMs, Math.max(askedMs, newestSentMs) - waitMs);
    }
  }
}
