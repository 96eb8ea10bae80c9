package io.pacvar.server;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.pacvar.server.internal.FatalErrors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starting and stopping the server's own threads. */
public final class Threads {
  private static final Logger LOG = LoggerFactory.getLogger(Threads.class);

  private Threads() {}

  public static ThreadFactory named(String name) {
    return task -> {
      var thread = new Thread(task, "pacvar-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Starts a thread that the server depends on. If it dies of an error, the process ends. */
  public static Thread start(String name, Runnable task) {
    Thread thread = named(name).newThread(task);
    thread.setUncaughtExceptionHandler((dead, error) -> FatalErrors.report(error));
    thread.start();
    return thread;
  }

  /** Waits a few seconds at most for a thread to end. */
  public static void join(@Nullable Thread thread) {
    try {
      if (thread != null) {
        thread.join(5000);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Repeats a task. An exception is logged and does not end the repetition. An Error ends the
   * process.
   */
  public static void repeat(ScheduledExecutorService timer, long periodMs, Runnable task) {
    var unused = every(timer, periodMs, task);
  }

  /** Like {@link #repeat}, for a task that ends before its timer does. */
  public static ScheduledFuture<?> every(
      ScheduledExecutorService timer, long periodMs, Runnable task) {
    return timer.scheduleAtFixedRate(
        () -> {
          try {
            task.run();
          } catch (RuntimeException e) {
            LOG.error("A periodic task failed", e);
          } catch (Error e) {
            FatalErrors.report(e);
          }
        },
        periodMs,
        periodMs,
        MILLISECONDS);
  }
}
