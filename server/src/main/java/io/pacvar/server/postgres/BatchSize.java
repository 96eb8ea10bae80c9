package io.pacvar.server.postgres;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.server.internal.HeapShare;

/**
 * How many rows go in one statement. It grows while the database is quick, and falls after a
 * time-out.
 */
final class BatchSize {
  /** The longest that a statement may take. */
  static final int PATIENCE_S = 15;

  private static final int FIRST = 2000;

  /** A sample is read, sorted into columns and encoded, which takes about this much in all. */
  private static final int MOST = HeapShare.of(40_000, 160);

  private static final long QUICK = SECONDS.toNanos(2);
  private static final long CAUTION = SECONDS.toNanos(300);

  private int rows = FIRST;
  private long timedOutAt = System.nanoTime() - CAUTION;

  int rows() {
    return rows;
  }

  /** Notes that a statement with a full load, begun at a time, has ended. */
  void finished(long began) {
    long now = System.nanoTime();
    if (now - began < QUICK && now - timedOutAt > CAUTION) {
      rows = Math.min(MOST, 2 * rows);
    }
  }

  void timedOut() {
    rows = Math.max(1, rows / 8);
    timedOutAt = System.nanoTime();
  }
}
