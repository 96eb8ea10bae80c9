package io.pacvar.server.app;

import io.pacvar.model.Engine;
import io.pacvar.server.runtime.ScanLoop;

/**
 * Ends the pulses that are running when the server stops, since nothing else would until its next
 * start.
 */
final class PulseShutdown {
  private static final int LONGEST_WAIT_MS = 1000;

  private PulseShutdown() {}

  /** The scan, the command path and the links must still be running. */
  static void await(ScanLoop loop) {
    Engine engine = loop.engine();
    long end = loop.clock().ms() + LONGEST_WAIT_MS;
    loop.locked(engine::endPulses);
    while (loop.clock().ms() < end
        && loop.isScanning()
        && !loop.failure().isDone()
        && loop.read(engine::isEndingPulse)) {
      loop.withNextScan(() -> {});
    }
  }
}
