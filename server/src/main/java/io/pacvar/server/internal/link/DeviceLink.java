package io.pacvar.server.internal.link;

import io.pacvar.model.Device;
import io.pacvar.model.OutputChannel;
import io.pacvar.model.internal.link.Hearing;
import io.pacvar.model.internal.link.LinkState;
import io.pacvar.server.internal.Pauses;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.plant.DeviceSettings;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one device connected. What the device says waits for the next scan; what the scan wants
 * written goes to the connection that the engine knows about. Use it on the scan thread, except
 * where a method says otherwise.
 */
public final class DeviceLink {
  private static final int RETRY_MS = 500;
  private static final int LONGEST_RETRY_MS = 8000;

  /** Devices lock accounts that keep failing. */
  private static final int LOGIN_RETRY_MS = 10_000;

  /** A connection that has lasted this long shows that the device has stopped refusing. */
  private static final int STEADY_MS = 10_000;

  private enum Life {
    NEW,
    RUNNING,
    STOPPED
  }

  private final DeviceSettings settings;
  private final Driver driver;
  private final ServerClock clock;
  private final Wires wires;
  private final LinkLog log;
  private final Heartbeat heartbeat;
  private volatile Life life = Life.NEW;

  /** Null between attempts. */
  private volatile @Nullable Connection connection;

  private long lastScanAt;
  private long attemptAt;
  private long retryAt = Long.MIN_VALUE;
  private int refusals;
  private List<OutputChannel> strays = List.of();

  public DeviceLink(DeviceSettings settings, Driver driver, ServerClock clock, Executor logWriter) {
    this.settings = settings;
    this.driver = driver;
    this.clock = clock;
    log = new LinkLog(settings, clock, logWriter);
    heartbeat = new Heartbeat(settings);
    wires = new Wires(settings);
    lastScanAt = clock.ms();
    connectOutputs(0);
  }

  public Device device() {
    return settings.device();
  }

  public Driver driver() {
    return driver;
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
    driver.watch();
  }

  private void connectOutputs(int first) {
    for (int i = first; i < wires.count(); i++) {
      int wire = i;
      if (wires.get(i).channel() instanceof OutputChannel output) {
        output.setWiring(WireText.of(wires.get(i)));
        output.writeTo(value -> write(wire, value, output.kind().isAnalog()));
      }
    }
  }

  private void write(int wire, double value, boolean newestOnly) {
    Connection present = connection;
    if (present != null) {
      present.writes().put(wire, value, newestOnly);
      driver.write();
    }
  }

  /** Hands the engine what has arrived, and ends or begins a connection if that is due. */
  public void beforeScan(int periodMs) {
    long now = clock.ms();
    if (!strays.equals(device().strays())) {
      followStrays();
    }
    Connection present = connection;
    if (present != null) {
      supervise(present, now, periodMs);
    }
    if (connection == null && now >= retryAt) {
      connect(now, periodMs);
    }
    device().link().nowMs = now;
    lastScanAt = now;
  }

  private void followStrays() {
    List<OutputChannel> known = strays;
    strays = device().strays();
    rewire(strays.stream().filter(stray -> !known.contains(stray)).map(WireText::wire).toList());
  }

  private void supervise(Connection present, long now, int periodMs) {
    long pausedMs = Pauses.within(now - lastScanAt, periodMs);
    attemptAt += pausedMs;
    present.begin(now, now - lastScanAt, periodMs);
    LinkFailure stopped = present.supervise(now - lastScanAt - pausedMs);
    LinkFailure failure = present.failure();
    boolean wasReachable = device().link().reachable;
    present.deliver();
    if (failure != null) {
      if (wasReachable) {
        device().fail(failure.text()); // Even with the same text, since a write may be unanswered.
      }
      down(failure);
      device().link().reachable = false;
      device().link().hearing = Hearing.PROMPT;
      connection = null;
      driver.disconnect();
      retryAt = attemptAt + restMs(failure, now - attemptAt);
    } else if (stopped != null) {
      down(stopped);
    } else if (present.isConnecting()
        && !device().isDown()
        && now - attemptAt > settings.timeoutMs()) {
      device()
          .fail(
              "still connecting after "
                  + settings.timeoutMs()
                  + " ms; check the address, the network, and that the device is running");
    }
  }

  private synchronized void connect(long now, int periodMs) {
    if (life == Life.RUNNING) {
      attemptAt = now;
      var next = new Connection(settings, wires, log, clock);
      next.begin(now, 0, periodMs);
      connection = next;
      driver.connect(next);
    }
  }

  private long restMs(LinkFailure failure, long lastedMs) {
    refusals =
        switch (failure.kind()) {
          case OUTAGE, STOPPED -> 0;
          case LIMIT_LEARNED -> 1;
          case REFUSAL, LOGIN -> lastedMs > STEADY_MS ? 1 : refusals + 1;
        };
    return failure.kind() == LinkFailure.Kind.LOGIN
        ? LOGIN_RETRY_MS
        : Math.min(LONGEST_RETRY_MS, RETRY_MS << Math.max(0, Math.min(refusals - 1, 10)));
  }

  private void down(LinkFailure failure) {
    if (!device().isDown() || !failure.text().equals(device().lastError())) {
      device().fail(failure.text());
    }
    if (life == Life.RUNNING) {
      log.down(failure);
    }
  }

  public void afterScan(long nowMs) {
    Connection present = connection;
    if (present == null) {
      return;
    }
    LinkState link = device().link();
    link.interruptions += heartbeat.hasLapsed(nowMs, present) ? 1 : 0;
    // Unless the program echoes it, the heartbeat stops when orders do, so that the watchdog trips.
    DeviceSettings.Alive alive = settings.link().alive();
    boolean wanted = device().isConnected() || (alive != null && alive.echo() && link.reachable);
    if (wanted && heartbeat.beat(nowMs, present)) {
      driver.write();
    }
  }

  /** Sends what the scan has asked for, and disconnects. Any thread may call it. */
  public synchronized void stop() {
    life = Life.STOPPED;
    Connection present = connection;
    if (present != null) {
      present.stop();
      driver.disconnect();
    }
  }
}
