package io.pacvar.server.internal;

import io.pacvar.server.Threads;
import java.util.concurrent.CompletableFuture;

/**
 * Hears of a thread that the server cannot do without, and that has died. The process must then
 * end, since its values would stay Good with nobody watching them.
 */
public final class FatalErrors {
  private static final CompletableFuture<Throwable> FIRST = new CompletableFuture<>();

  private FatalErrors() {}

  /** Completes with the first error that is reported. */
  public static CompletableFuture<Throwable> first() {
    return FIRST;
  }

  public static void report(Throwable error) {
    FIRST.complete(error);
  }

  /** Starts a thread for one small job, whose failure harms nothing else. */
  public static void startHarmless(String name, Runnable job) {
    Threads.named(name).newThread(job).start();
  }
}
