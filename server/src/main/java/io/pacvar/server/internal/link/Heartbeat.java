package io.pacvar.server.internal.link;

import io.pacvar.server.plant.DeviceSettings;
import java.util.stream.IntStream;

/** A count that the scan advances, so that a device sees it stop when the engine does. */
public final class Heartbeat {
  /** Fits an Int16, and is even, so that a toggle goes on over the wrap. */
  public static final int CYCLE = 32_768;

  private final int wire;
  private final int periodMs;
  private long dueAt;
  private int count;

  private final int lapseMs;
  private int taken;
  private long takenAt;

  Heartbeat(DeviceSettings settings) {
    wire =
        IntStream.range(0, settings.wires().size())
            .filter(index -> settings.wires().get(index).isHeartbeat())
            .findFirst()
            .orElse(-1);
    periodMs = settings.link().heartbeatMs();
    lapseMs = Math.max(settings.timeoutMs(), 3 * periodMs);
  }

  /**
   * Makes a beat if one is due, and returns whether it did. A beat waits until the one before has
   * been sent, since two toggles would cancel out.
   */
  boolean beat(long nowMs, Connection connection) {
    WriteGate writes = connection.writes();
    if (wire < 0 || nowMs < dueAt || writes.holds(wire) || !connection.hasHeard(wire)) {
      return false;
    }
    dueAt = nowMs - dueAt < periodMs ? dueAt + periodMs : nowMs + periodMs;
    count = (count + 1) % CYCLE;
    writes.put(wire, count, true, true);
    return true;
  }

  /** Whether the device has gone without a beat for so long that its watchdog may have tripped. */
  boolean hasLapsed(long nowMs, Connection connection) {
    if (connection.beatsTaken() != taken || !connection.hasOpened()) {
      taken = connection.beatsTaken();
      takenAt = nowMs;
    }
    return wire >= 0 && nowMs - takenAt > lapseMs;
  }
}
