package io.pacvar.server.internal;

import java.util.concurrent.CompletableFuture;

/** Time, and waiting. The simulation replaces both, so that one thread can run the whole server. */
public interface ServerClock {
  ServerClock SYSTEM =
      new ServerClock() {
        @Override
        public long nanos() {
          return System.nanoTime();
        }

        @Override
        public long wallMs() {
          return System.currentTimeMillis();
        }

        @Override
        public <T> T await(CompletableFuture<T> result) {
          return result.join();
        }
      };

  /** Monotonic time. Only differences mean anything. */
  long nanos();

  /** Milliseconds since 1970. This clock can be stepped. */
  long wallMs();

  /** Waits for what another part of the server is doing. */
  <T> T await(CompletableFuture<T> result);

  /** Monotonic time in milliseconds. */
  default long ms() {
    return Math.floorDiv(nanos(), 1_000_000);
  }
}
