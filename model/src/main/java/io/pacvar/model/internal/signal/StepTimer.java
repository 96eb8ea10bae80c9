package io.pacvar.model.internal.signal;

/** The step that a PACFramework state machine is in, and the time that it has spent there. */
public class StepTimer {
  public int step;
  public int timeMs;

  /** How much of the latest time a late sample could still take back. No delay ends on that. */
  public int doubtMs;

  private Clock clock = Clock.RUNNING;

  private enum Clock {
    RUNNING,
    /** The next tick does not count. */
    PAUSING,
    /** The last one did not. */
    PAUSED
  }

  public StepTimer(int first) {
    step = first;
  }

  public final void enter(int next) {
    step = next;
    timeMs = 0;
  }

  /** Enters a step unless the machine is there already. */
  public final void follow(int next) {
    if (step != next) {
      enter(next);
    }
  }

  /** Ends a scan. */
  public final void tick(int dt) {
    Clock next = clock == Clock.PAUSING ? Clock.PAUSED : Clock.RUNNING;
    if (clock != next) {
      clock = next;
    }
    timeMs = timeAfter(dt);
  }

  /** Whether the last scan's time has counted. */
  public final boolean isRunning() {
    return clock == Clock.RUNNING;
  }

  /** The time in the step after so much more time in scans like the last. */
  public final int timeAfter(long ms) {
    return isRunning() ? (int) Math.min(timeMs + ms, Integer.MAX_VALUE) : timeMs;
  }

  /** Counts the time of scans that would have changed nothing else. */
  public void skip(long ms) {
    timeMs = timeAfter(ms);
  }

  /** How long a cause must have been timed for a delay to be surely over. */
  public final int sure(int delayMs) {
    return delayMs == 0 ? 0 : delayMs + doubtMs;
  }

  /** Takes back time that is about to be judged again. */
  public void rewind(long ms) {
    timeMs = (int) Math.max(0, timeMs - ms);
  }

  /** Keeps this scan's time out of the step's. */
  public final void pause() {
    clock = Clock.PAUSING;
  }
}
