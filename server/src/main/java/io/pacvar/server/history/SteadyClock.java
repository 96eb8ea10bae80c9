package io.pacvar.server.history;

import io.pacvar.model.Scan;
import io.pacvar.server.Stamps;
import java.time.Duration;
import java.time.Instant;

/**
 * The time that samples get. It is the wall clock's, except that it ignores a step until that has
 * lasted a minute, and then catches up with a step back by running at half speed. So samples keep
 * their order. Only a step back of over a day is taken at once, since the old time was plainly
 * wrong.
 */
final class SteadyClock {
  private static final long MS = Scan.TICKS_PER_MS;
  static final long STEP = 2000 * MS;
  private static final long PROBATION = 60_000 * MS;
  private static final long LONGEST_SLEW = Duration.ofDays(1).toMillis() * MS;

  /** A clock that says earlier than this has not been set. */
  private static final long PLAUSIBLE =
      Stamps.fromMillis(Instant.parse("2026-01-01T00:00:00Z").toEpochMilli());

  private long time;
  private long lastNowMs = -1;
  private long lastWall;

  /** How long the wall clock has run without a step. */
  private long steadyFor = PROBATION;

  /**
   * Says when the record ends, so that a clock that is behind at a start does not write into it.
   */
  void resume(long recordedTo) {
    time = recordedTo;
  }

  long next(long nowMs, long wall) {
    long elapsed = lastNowMs < 0 ? MS : (nowMs - lastNowMs) * MS;
    steadyFor =
        lastNowMs >= 0 && Math.abs(wall - lastWall - elapsed) > STEP ? 0 : steadyFor + elapsed;
    lastNowMs = nowMs;
    lastWall = wall;
    long behind = time + elapsed - wall;
    if (Math.abs(behind) <= STEP) {
      time = Math.max(wall, time + MS);
    } else if (steadyFor < PROBATION || wall < PLAUSIBLE) {
      time = Math.max(time + elapsed, time == 0 ? wall : 0);
    } else {
      time = behind < 0 || behind > LONGEST_SLEW ? wall : time + elapsed / 2;
    }
    return time;
  }
}
