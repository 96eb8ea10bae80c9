package io.pacvar.server.history;

import io.pacvar.model.Scan;
import io.pacvar.server.Stamps;
import java.time.Duration;

/**
 * The time by which history grows old. It is the wall clock's, but gains at most twice the time
 * that the server has run, so that a clock that is far ahead expires nothing before its time.
 */
final class RetentionClock {
  /** A stop up to this long counts in full. */
  private static final long SHORT_STOP = Duration.ofHours(1).toMillis() * Scan.TICKS_PER_MS;

  private long reached;
  private long readAt = System.nanoTime();

  /** Goes on from the time reached in the last run; 0 if there was none. */
  void resume(long before) {
    long wall = Stamps.now();
    reached = before == 0 || (wall > before && wall - before < SHORT_STOP) ? wall : before;
  }

  long now() {
    long wall = Stamps.now();
    long nanos = System.nanoTime();
    long elapsed = (nanos - readAt) / 100;
    reached = Math.max(reached + elapsed, Math.min(wall, reached + 2 * elapsed));
    readAt = nanos;
    return Math.min(reached, wall);
  }
}
