package io.pacvar.server.internal.link;

import io.pacvar.server.plant.DeviceSettings;
import org.jspecify.annotations.Nullable;

/** Watches the node that a device's program keeps changing. Guarded by its connection's lock. */
final class AliveMonitor {
  private final DeviceSettings.Alive settings;
  private @Nullable Object last;
  private boolean seen;
  private boolean moved;
  private long movedAtMs = Long.MIN_VALUE / 2;
  private int stillMs;

  AliveMonitor(DeviceSettings.Alive settings) {
    this.settings = settings;
  }

  void take(Object value, long nowMs) {
    if (last == null) {
      stillMs = seen ? stillMs : 0;
    } else if (!value.equals(last)) {
      moved = true;
      movedAtMs = nowMs;
      stillMs = 0;
    }
    last = value;
    seen = true;
  }

  /** The node has been replaced. The first value of the new one does not count as a change. */
  void forget() {
    last = null;
  }

  long movedAtMs() {
    return movedAtMs;
  }

  /** A first value proves nothing: a stopped PLC serves its last one. */
  boolean hasMoved() {
    return moved;
  }

  /** Lets time pass, and tells whether the program counts as stopped. */
  boolean isStoppedAfter(long ms) {
    stillMs = (int) Math.min(stillMs + ms, Integer.MAX_VALUE);
    return stillMs > settings.timeoutMs();
  }

  LinkFailure failure(@Nullable Reading reading, int reportingMs) {
    String remedy =
        2 * reportingMs > settings.timeoutMs()
            ? "the device reports changes only every "
                + reportingMs
                + " ms, so raise timeoutMs under 'alive' to "
                + 3 * reportingMs
            : "start the device's program, or if the node changes less often raise timeoutMs under 'alive'";
    return new LinkFailure(
        LinkFailure.Kind.STOPPED,
        "its alive node, "
            + settings.wire().place()
            + (reading != null && !reading.problem().isEmpty()
                ? ", is bad: " + reading.problem()
                : ", has not changed for " + settings.timeoutMs() + " ms; " + remedy));
  }
}
