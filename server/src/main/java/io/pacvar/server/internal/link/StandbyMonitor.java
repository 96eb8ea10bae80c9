package io.pacvar.server.internal.link;

import io.pacvar.model.Device;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.plant.DeviceSettings;
import java.util.List;
import java.util.OptionalInt;

/**
 * Looks at the endpoint that is not in use. Its connection has no channel and no heartbeat, so it
 * can write nothing and give no value.
 */
final class StandbyMonitor implements LinkListener {
  /** An older ServiceLevel may be that of a connection that has died. */
  private static final int FRESH_MS = 1500;

  final LinkEndpoint endpoint;
  private final DeviceSettings settings;
  private final ServerClock clock;

  /** Why the endpoint is of no use at present; empty if none is known. */
  private String problem = "";

  StandbyMonitor(LinkEndpoint endpoint, ServerClock clock) {
    this.endpoint = endpoint;
    this.clock = clock;
    DeviceSettings all = endpoint.settings;
    DeviceSettings.Alive alive = all.link().alive();
    // A node that echoes the heartbeat cannot move without one.
    var link =
        new DeviceSettings.Link(
            all.link().connectTimeoutMs(),
            all.link().pollMs(),
            alive == null || alive.echo() ? null : alive);
    settings =
        new DeviceSettings(
            new Device(all.name()),
            all.endpoint(),
            all.security(),
            all.mode(),
            all.user(),
            all.passwordVariable(),
            all.timeoutMs(),
            all.samplingMs(),
            List.of(),
            link);
  }

  /** Keeps a connection up, and takes its news. */
  void look(long nowMs, long elapsedMs, int periodMs) {
    Connection present = endpoint.connection;
    if (present != null) {
      LinkFailure stopped = endpoint.supervise(present, nowMs, elapsedMs, periodMs);
      LinkFailure failure = present.failure();
      present.deliver();
      if (failure != null) {
        endpoint.failed(failure, nowMs);
        problem = failure.text();
      } else if (stopped != null) {
        problem = stopped.text();
      } else if (present.hasOpened()) {
        problem = "";
      } else if (problem.isEmpty() && present.level() == null && endpoint.isFarOverdue(nowMs)) {
        problem =
            "no answer within " + settings.timeoutMs() + " ms; check the address and the network";
      }
    }
    if (endpoint.isDue(nowMs)) {
      endpoint.connect(new Connection(settings, new Wires(settings), this, clock), nowMs, periodMs);
    }
  }

  void rest() {
    endpoint.giveUp();
    problem = "";
  }

  /** Empty unless it has just been read, and later than {@code afterMs}. */
  OptionalInt serviceLevel(long nowMs, long afterMs) {
    Connection present = endpoint.connection;
    Connection.Level level = present == null ? null : present.level();
    return level == null || nowMs - level.atMs() > FRESH_MS || level.atMs() <= afterMs
        ? OptionalInt.empty()
        : OptionalInt.of(level.value());
  }

  /** Whether its program runs, as far as can be told without writing. */
  boolean isRunning() {
    Connection present = endpoint.connection;
    return present != null && present.hasOpened();
  }

  String problem() {
    return problem;
  }

  @Override
  public void channel(DeviceSettings.Wire wire, boolean writing, String trouble) {}

  @Override
  public void note(String topic, String text) {}
}
