package io.pacvar.server.ua.subscriptions;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Bytes that queues may hold for clients. A session's budget draws on the server's. */
final class QueueBudget {
  private final AtomicLong left;
  private final long size;
  private final @Nullable QueueBudget parent;

  QueueBudget(long bytes, @Nullable QueueBudget parent) {
    size = bytes;
    left = new AtomicLong(bytes);
    this.parent = parent;
  }

  boolean take(long bytes) {
    if (left.addAndGet(-bytes) >= 0 && (parent == null || parent.take(bytes))) {
      return true;
    }
    left.addAndGet(bytes);
    return false;
  }

  /** Takes from the first half only, which keeps the rest for what matters more. */
  boolean takeSpare(long bytes) {
    return hasSpare(bytes) && take(bytes);
  }

  private boolean hasSpare(long bytes) {
    return left.get() - bytes >= size / 2 && (parent == null || parent.hasSpare(bytes));
  }

  void give(long bytes) {
    left.addAndGet(bytes);
    if (parent != null) {
      parent.give(bytes);
    }
  }
}
