package io.pacvar.server.plant;

import io.pacvar.server.BadInput;

/** Turns a plant that the heap cannot hold into a refusal, before the heap runs out. */
final class HeapLimit {
  private static final long MARGIN = Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 5);

  private HeapLimit() {}

  static void require() {
    if (free() < MARGIN) {
      System.gc();
      if (free() < MARGIN * 3 / 2) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        throw new BadInput(
            "the input needs more than the "
                + megabytes
                + " MiB that Java may use; split it, or allow more, as in JAVA_OPTS=-Xmx"
                + 4 * megabytes
                + "m");
      }
    }
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
