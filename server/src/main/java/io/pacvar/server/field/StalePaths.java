package io.pacvar.server.field;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Whether the device has lost a node that a browse path led to. It may then have drawn all its
 * NodeIds anew, so nothing is written by path until the paths have been followed again.
 */
final class StalePaths {
  private final AtomicLong raised = new AtomicLong();
  private volatile long settled;

  /** Wakes whoever follows the paths. */
  volatile Runnable onRaise = () -> {};

  void raise() {
    raised.incrementAndGet();
    onRaise.run();
  }

  boolean stands() {
    return raised.get() != settled;
  }

  /** Call it before following the paths, and give the result to {@link #settle} afterwards. */
  long mark() {
    return raised.get();
  }

  void settle(long mark) {
    settled = mark;
  }
}
