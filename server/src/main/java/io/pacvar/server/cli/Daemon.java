package io.pacvar.server.cli;

import io.pacvar.server.internal.FatalErrors;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the process alive until a signal stops it, which counts as done. */
final class Daemon {
  private static final Logger LOG = LoggerFactory.getLogger(Daemon.class);

  private Daemon() {}

  /**
   * Never returns. If {@code failure} completes, or a thread dies, the process ends with status 1.
   */
  static void run(CompletableFuture<Throwable> failure, Runnable announce, Runnable stop) {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  stop.run();
                  LOG.info("Stopped; outputs were left as they are");
                  Runtime.getRuntime().halt(0);
                }));
    announce.run();
    Throwable cause = failure.applyToEither(FatalErrors.first(), error -> error).join();
    try {
      LOG.error(
          "A part of the server has failed. Stopping, so that no client takes old values for good",
          cause);
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }
}
