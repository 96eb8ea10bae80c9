package io.pacvar.server.web;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A result that all pages share for a moment, so that ten cost no more than one. */
final class ShortCache<T> {
  private final long lifeNanos;
  private final Supplier<T> source;

  @GuardedBy("this")
  private @Nullable T value;

  @GuardedBy("this")
  private long madeAt;

  ShortCache(int lifeMs, Supplier<T> source) {
    lifeNanos = MILLISECONDS.toNanos(lifeMs);
    this.source = source;
  }

  synchronized T get() {
    if (value == null || System.nanoTime() - madeAt > lifeNanos) {
      value = source.get();
      madeAt = System.nanoTime();
    }
    return value;
  }

  synchronized void forget() {
    value = null;
  }
}
