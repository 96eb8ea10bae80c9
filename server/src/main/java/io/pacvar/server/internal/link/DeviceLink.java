package io.pacvar.server.internal.link;

import io.pacvar.model.Device;
import io.pacvar.model.OutputChannel;
import io.pacvar.model.internal.link.LinkFreshness;
import io.pacvar.model.internal.link.LinkState;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.plant.DeviceSettings;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one device connected. What the device says waits for the next scan; what the scan wants
 * written goes to the connection that the engine knows about. Use it on the scan thread, except
 * where a method says otherwise.
 */
public final class DeviceLink {
  private enum Life {
    NEW,
    RUNNING,
    STOPPED
  }

  private final DeviceSettings settings;
  private final List<LinkEndpoint> endpoints;

  /** Null for a device with one endpoint. */
  private final @Nullable Failover failover;

  private final ServerClock clock;
  private final Wires wires;
  private final LinkLog log;
  private final Heartbeat heartbeat;
  private volatile Life life = Life.NEW;

  private long lastScanAt;

  /** Whether the engine has given the present connection a write. */
  private boolean hasWritten;

  private List<OutputChannel> strays = List.of();

  /** {@code drivers} makes one for each endpoint. */
  public DeviceLink(
      DeviceSettings settings,
      Function<DeviceSettings, Driver> drivers,
      ServerClock clock,
      Executor logWriter) {
    this.settings = settings;
    this.clock = clock;
    log = new LinkLog(settings, clock, logWriter);
    endpoints =
        settings.byEndpoint().stream()
            .map(each -> new LinkEndpoint(each, drivers.apply(each)))
            .toList();
    failover =
        endpoints.size() == 1 ? null : new Failover(endpoints.get(0), endpoints.get(1), clock, log);
    settings.device().link().endpoint = settings.endpoint();
    heartbeat = new Heartbeat(settings);
    wires = new Wires(settings);
    lastScanAt = clock.ms();
    connectOutputs(0);
  }

  public Device device() {
    return settings.device();
  }

  /** One for each endpoint. Any thread may ask. */
  public List<Driver> drivers() {
    return endpoints.stream().map(endpoint -> endpoint.driver).toList();
  }

  private LinkEndpoint inUse() {
    return failover == null ? endpoints.get(0) : failover.inUse();
  }

  /** How the link has had to adapt. Any thread may ask. */
  public List<String> notes() {
    return log.notes();
  }

  /** Lets the next scan connect. Any thread may call it. */
  public synchronized void start() {
    life = life == Life.NEW ? Life.RUNNING : life;
  }

  /** Follows a reload, with the connection as it is. */
  public void rewire(List<DeviceSettings.Wire> added) {
    int first = wires.count();
    wires.revise(added);
    connectOutputs(first);
    log.forgetRetired();
    inUse().driver.watch();
  }

  private void connectOutputs(int first) {
    for (int i = first; i < wires.count(); i++) {
      int wire = i;
      if (wires.get(i).channel() instanceof OutputChannel output) {
        output.setWiring(WireText.of(wires.get(i), settings));
        output.writeTo(value -> write(wire, value, output));
        output.recallWith(() -> withdrawWrites(wire));
      }
    }
  }

  private void withdrawWrites(int wire) {
    Connection present = inUse().connection;
    if (present != null) {
      present.writes().withdrawWrites(wire);
      present.flush();
    }
  }

  private void write(int wire, double value, OutputChannel output) {
    Connection present = inUse().connection;
    if (present != null) {
      hasWritten = true;
      present.writes().put(wire, value, output.kind().isAnalog(), output.isStop(value));
      inUse().driver.write();
    }
  }

  /** Hands the engine what has arrived, and ends or begins a connection if that is due. */
  public void beforeScan(int periodMs) {
    long now = clock.ms();
    if (!strays.equals(device().strays())) {
      followStrays();
    }
    Connection present = inUse().connection;
    if (present != null) {
      supervise(present, now, periodMs);
      if (present.wantFresh(device().link().freshWantedUntilMs > now)) {
        inUse().driver.write();
      }
    }
    if (failover != null) {
      chooseEndpoint(failover, now, periodMs);
    }
    if (inUse().isDue(now)) {
      connect(now, periodMs);
    }
    device().link().nowMs = now;
    lastScanAt = now;
  }

  private void followStrays() {
    List<OutputChannel> known = strays;
    strays = device().strays();
    rewire(
        strays.stream()
            .filter(stray -> !known.contains(stray))
            .map(stray -> WireText.wire(stray, settings))
            .toList());
  }

  private void supervise(Connection present, long now, int periodMs) {
    LinkEndpoint endpoint = inUse();
    LinkFailure stopped = endpoint.supervise(present, now, now - lastScanAt, periodMs);
    LinkFailure failure = present.failure();
    boolean wasReachable = device().link().reachable;
    boolean wasStalled = device().link().hearing == LinkFreshness.STALLED;
    present.deliver();
    if (failure != null) {
      // In a stall the alive node stands still too, though the program may have run on.
      device().link().handedOver = failure.kind() == LinkFailure.Kind.STOPPED && !wasStalled;
      if (wasReachable || hasWritten) {
        // Also if the text is unchanged, since an output may wait for an answer.
        device().fail(failure.text());
      }
      down(failure);
      unlink();
      endpoint.failed(failure, now);
    } else if (stopped != null) {
      down(stopped);
    } else if (present.isConnecting() && endpoint.isOverdue(now)) {
      if (!device().isDown()) {
        device()
            .fail(
                "still connecting after "
                    + settings.timeoutMs()
                    + " ms; check the address, the network, and that the device is running");
      }
      if (failover != null && endpoint.isFarOverdue(now)) {
        failover.down(LinkFailure.Kind.OUTAGE);
      }
    }
  }

  private void unlink() {
    hasWritten = false;
    device().link().reachable = false;
    device().link().handedOver = false;
    device().link().hearing = LinkFreshness.PROMPT;
  }

  private synchronized void chooseEndpoint(Failover pair, long now, int periodMs) {
    String reason = life == Life.RUNNING ? pair.judge(now, now - lastScanAt, periodMs) : "";
    if (reason.isEmpty()) {
      return;
    }
    pair.swap();
    String news = "switched to " + inUse().url() + ", since " + reason;
    device().link().handedOver = true;
    if (hasWritten || device().isConnected()) { // A switch at the very start is no outage.
      device().fail(device().isDown() ? device().lastError() : news);
    }
    unlink();
    device().link().endpoint = inUse().url();
    log.note("endpoint", "it was " + news);
  }

  private synchronized void connect(long now, int periodMs) {
    if (life == Life.RUNNING) {
      var next = new Connection(inUse().settings, wires, log, clock);
      if (failover != null) {
        next.clear(Connection.Clearance.HELD);
      }
      inUse().connect(next, now, periodMs);
    }
  }

  private void down(LinkFailure failure) {
    if (!device().isDown() || !failure.text().equals(device().lastError())) {
      device().fail(failure.text());
    }
    if (life == Life.RUNNING) {
      log.down(inUse().url(), failure);
    }
    if (failover != null) {
      failover.down(failure.kind());
    }
  }

  public void afterScan(long nowMs) {
    Connection present = inUse().connection;
    if (present == null) {
      return;
    }
    LinkState link = device().link();
    link.interruptions += heartbeat.hasLapsed(nowMs, present) ? 1 : 0;
    // Unless the program echoes it, the heartbeat stops when orders do, so that the watchdog trips.
    DeviceSettings.Alive alive = settings.link().alive();
    boolean wanted =
        device().isConnected() || (alive != null && alive.echo() && present.takesHeartbeat());
    if (wanted && heartbeat.beat(nowMs, present)) {
      inUse().driver.write();
    }
  }

  /** Sends what the scan has asked for, and disconnects. Any thread may call it. */
  public synchronized void stop() {
    life = Life.STOPPED;
    endpoints.forEach(LinkEndpoint::stop);
  }
}
