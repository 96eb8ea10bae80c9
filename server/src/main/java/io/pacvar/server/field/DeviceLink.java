package io.pacvar.server.field;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.model.Device;
import io.pacvar.model.OutputChannel;
import io.pacvar.server.Threads;
import io.pacvar.server.plant.DeviceSettings;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one device connected, on threads of its own. What the device says waits in a queue for the
 * next scan; what the scan wants written goes to the session that the engine knows about.
 */
final class DeviceLink {
  private static final int RETRY_MS = 500;
  private static final int LONGEST_RETRY_MS = 8000;

  /** Devices lock accounts that keep failing. */
  private static final int LOGIN_RETRY_MS = 10_000;

  /** A session that has lasted this long shows that the device has stopped refusing. */
  private static final long STEADY_NANOS = SECONDS.toNanos(10);

  private static final int GOODBYE_MS = 300;
  private static final int MAX_BACKLOG = 10_000;

  private final DeviceSettings settings;
  private final Wires wires;
  private final Connector connector;
  private final LinkLog log;
  private final Heartbeat heartbeat;
  private final LearnedLimits learned = new LearnedLimits();
  private final Queue<Runnable> inbox = new ConcurrentLinkedQueue<>();
  private final AtomicInteger backlog = new AtomicInteger();
  private final CountDownLatch stopped = new CountDownLatch(1);

  /** Set and used on the scan thread alone, so a write meant for a dead session dies with it. */
  private @Nullable Outbox outbox;

  private volatile @Nullable Exchange exchange;
  private volatile String lastReason = "";
  private volatile @Nullable DeviceSession inUse;
  private volatile @Nullable X509Certificate certificate;
  private volatile long startedAt;
  private volatile @Nullable Thread thread;
  private int refusals;
  private boolean lastSessionFed;

  DeviceLink(DeviceSettings settings, Connector connector) {
    this.settings = settings;
    this.connector = connector;
    log = new LinkLog(settings);
    heartbeat = new Heartbeat(settings);
    wires = new Wires(settings);
    connectOutputs(0);
  }

  Device device() {
    return settings.device();
  }

  /** Follows a reload, with the session as it is. Runs on the scan thread. */
  void rewire(List<DeviceSettings.Wire> added) {
    int first = wires.count();
    wires.revise(added);
    connectOutputs(first);
    log.forgetRetired();
  }

  private void connectOutputs(int first) {
    for (int i = first; i < wires.count(); i++) {
      int index = i;
      if (wires.get(i).channel() instanceof OutputChannel output) {
        output.writeTo(
            value -> {
              if (outbox != null) {
                outbox.put(index, value, output.kind().isAnalog());
              }
            });
      }
    }
  }

  void start() {
    startedAt = System.nanoTime();
    thread = Threads.start("device-" + settings.name(), this::run);
  }

  String name() {
    return settings.name();
  }

  /** The certificate that the device last showed. */
  @Nullable X509Certificate certificate() {
    return certificate;
  }

  /**
   * Ends the session if the device is no longer trusted. Nothing more is taken or written once this
   * returns.
   */
  void review() {
    Exchange running = exchange;
    DeviceSession session = inUse;
    if (running != null && session != null) {
      try {
        certificate = connector.requireTrusted(settings, session.endpoint());
      } catch (UaException e) {
        running.abort(e);
      }
    }
  }

  List<String> notes() {
    return log.notes();
  }

  /** Hands the engine what has arrived. Runs on the scan thread. */
  void deliver() {
    for (int waiting = backlog.getAndSet(0); waiting > 0; waiting--) {
      inbox.remove().run();
    }
    Device device = settings.device();
    if (!device.isConnected()
        && !device.isDown()
        && thread != null
        && exchange == null
        && System.nanoTime() - startedAt > MILLISECONDS.toNanos(settings.timeoutMs())) {
      device.fail(
          "still connecting after "
              + settings.timeoutMs()
              + " ms; check the address, the network, and that the device's OPC UA server is running");
    }
  }

  void afterScan(long nowMs) {
    if (outbox != null && settings.device().isConnected()) {
      heartbeat.afterScan(nowMs, outbox);
    }
  }

  private void post(Runnable update) {
    inbox.add(update);
    backlog.incrementAndGet();
  }

  private void run() {
    try {
      while (stopped.getCount() > 0) {
        long began = System.nanoTime();
        int lessons = learned.lessons();
        UaFailure trouble = attempt();
        if (trouble != null) {
          refusals =
              learned.lessons() != lessons || System.nanoTime() - began > STEADY_NANOS
                  ? 0
                  : refusals;
          stopped.await(
              pauseMs(trouble) - NANOSECONDS.toMillis(System.nanoTime() - began), MILLISECONDS);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private long pauseMs(UaFailure trouble) {
    refusals = trouble.kind == UaFailure.Kind.OUTAGE ? 0 : refusals + 1;
    return switch (trouble.kind) {
      case OUTAGE -> RETRY_MS;
      case REFUSAL -> Math.min(LONGEST_RETRY_MS, (long) RETRY_MS << Math.min(refusals - 1, 10));
      case LOGIN -> LOGIN_RETRY_MS;
    };
  }

  /** Runs one session, and returns why it ended; null if the link was stopped. */
  private @Nullable UaFailure attempt() throws InterruptedException {
    DeviceSession session = null;
    try {
      session = connector.connect(settings, learned, Wording.KEYS);
      serve(session);
      return null;
    } catch (UaException | RuntimeException e) {
      UaFailure trouble = UaFailure.of(e);
      down(trouble);
      // A device that lets us in and hangs up before any data is refusing, in its way.
      boolean barren = session != null && !lastSessionFed && trouble.kind == UaFailure.Kind.OUTAGE;
      return barren ? UaFailure.refusal(trouble.getStatusCode().value(), trouble.text()) : trouble;
    } finally {
      if (session != null) {
        session.close(stopped.getCount() > 0 ? GOODBYE_MS : Math.min(settings.timeoutMs(), 2000));
      }
    }
  }

  private void down(UaFailure trouble) {
    String reason = trouble.text();
    if (!reason.equals(lastReason)) {
      post(() -> settings.device().fail(reason));
    }
    lastReason = reason;
    if (stopped.getCount() > 0) {
      log.down(trouble);
    }
  }

  private void serve(DeviceSession session) throws UaException, InterruptedException {
    var writes = new Outbox();
    lastSessionFed = false;
    try (var running = new Exchange(session, wires, new SessionReport(writes))) {
      exchange = running;
      inUse = session;
      review();
      Thread writer = running.write(writes);
      while (stopped.getCount() > 0) {
        running.step();
        lastSessionFed = running.feed.isOpen();
        supervise(running.feed);
      }
      writes.finish();
      writer.join(Math.min(settings.timeoutMs(), 2500));
    } finally {
      exchange = null;
      inUse = null;
    }
  }

  /** A new session waits for a stopped program, and so keeps the writes of the old one from it. */
  private void supervise(Feed feed) throws UaFailure {
    UaFailure stall = feed.stall();
    if (stall != null && feed.isOpen()) {
      throw stall;
    }
    if (stall != null) {
      feed.ifShut(() -> down(stall));
    }
    if (backlog.get() > MAX_BACKLOG) {
      throw UaFailure.refusal(
          StatusCodes.Bad_ResourceUnavailable,
          "the device sends faster than the scan takes its values; raise samplingMs, or lower scanMs");
    }
  }

  private final class SessionReport implements Report {
    private final Outbox writes;

    SessionReport(Outbox writes) {
      this.writes = writes;
    }

    @Override
    public void connected() {
      lastReason = "";
      log.connected();
      post(
          () -> {
            outbox = writes;
            settings.device().connect();
          });
    }

    @Override
    public void post(Runnable update) {
      DeviceLink.this.post(update);
    }

    @Override
    public void channel(DeviceSettings.Wire wire, boolean writing, String problem) {
      log.channel(wire, writing, problem);
    }

    @Override
    public void note(String topic, String text) {
      log.note(topic, text);
    }
  }

  void stop() {
    stopped.countDown();
    Thread running = thread;
    if (exchange == null && running != null) {
      running.interrupt();
    }
  }

  void awaitStop() {
    Threads.join(thread);
  }
}
