package io.pacvar.server.field;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.pacvar.server.plant.DeviceSettings;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.jspecify.annotations.Nullable;

/** Watches the node that a device's program keeps changing. */
final class Vitals {
  private @Nullable Object last;
  private int changes;
  private long movedAt = System.nanoTime();

  void take(Object value) {
    if (!value.equals(last)) {
      changes = last == null ? 0 : 1;
      movedAt = System.nanoTime();
      last = value;
    }
  }

  /** A first value proves nothing: a stopped PLC serves its last one. */
  boolean hasMoved() {
    return changes > 0;
  }

  @Nullable UaFailure stall(
      DeviceSettings.Alive alive, Signals.@Nullable Reading reading, int reportingMs) {
    if (System.nanoTime() - movedAt <= MILLISECONDS.toNanos(alive.timeoutMs())) {
      return null;
    }
    return new UaFailure(
        UaFailure.Kind.OUTAGE,
        StatusCodes.Bad_NoCommunication,
        "its alive node, "
            + alive.wire().place()
            + (reading != null && !reading.problem().isEmpty()
                ? ", is bad: " + reading.problem()
                : ", has not changed for "
                    + alive.timeoutMs()
                    + " ms; "
                    + (2 * reportingMs > alive.timeoutMs()
                        ? "the device reports changes only every "
                            + reportingMs
                            + " ms, so raise timeoutMs under 'alive' to "
                            + 3 * reportingMs
                        : "start the device's program, or if the node changes less often raise timeoutMs under 'alive'")));
  }
}
