package io.pacvar.server.field;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.pacvar.model.OutputChannel;
import io.pacvar.server.Threads;
import io.pacvar.server.plant.DeviceSettings;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps one device connected, on threads of its own. What the device says waits in a queue for the
 * next scan; what the scan wants written goes to the session that the engine knows about.
 */
final class DeviceLink {
  private static final Logger LOG = LoggerFactory.getLogger(DeviceLink.class);
  private static final int RETRY_MS = 500;

  /** Devices lock accounts that keep failing. */
  private static final int LOGIN_RETRY_MS = 10_000;

  private static final int MAX_BACKLOG = 10_000;

  private final DeviceSettings settings;
  private final Connector connector;
  private final ChannelLog channelLog;
  private final Queue<Runnable> inbox = new ConcurrentLinkedQueue<>();
  private final AtomicInteger backlog = new AtomicInteger();
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Set<String> said = new HashSet<>();

  /** Set and used on the scan thread alone, so a write meant for a dead session dies with it. */
  private @Nullable Outbox outbox;

  private volatile @Nullable Subscriber subscriber;
  private @Nullable Thread thread;

  DeviceLink(DeviceSettings settings, Connector connector) {
    this.settings = settings;
    this.connector = connector;
    channelLog = new ChannelLog(settings);
    for (int i = 0; i < settings.wires().size(); i++) {
      int index = i;
      if (settings.wires().get(i).channel() instanceof OutputChannel output) {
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
    thread = Threads.start("device-" + settings.name(), this::run);
  }

  /** Hands the engine what has arrived. Runs on the scan thread. */
  void deliver() {
    for (int waiting = backlog.getAndSet(0); waiting > 0; waiting--) {
      inbox.remove().run();
    }
  }

  private void post(Runnable update) {
    inbox.add(update);
    backlog.incrementAndGet();
  }

  private void run() {
    String lastReason = "";
    try {
      while (stopped.getCount() > 0) {
        long began = System.nanoTime();
        int pause = RETRY_MS;
        DeviceSession session = null;
        try {
          session = connector.connect(settings);
          lastReason = "";
          serve(session);
        } catch (UaException | RuntimeException e) {
          String reason = Signals.describe(e);
          if (!reason.equals(lastReason)) {
            post(() -> settings.device().fail(reason));
          }
          lastReason = reason;
          if (stopped.getCount() > 0) {
            report(e, reason);
          }
          pause = isLoginFailure(e) ? LOGIN_RETRY_MS : RETRY_MS;
        } finally {
          if (session != null) {
            session.close();
          }
        }
        stopped.await(pause - NANOSECONDS.toMillis(System.nanoTime() - began), MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve(DeviceSession session) throws UaException, InterruptedException {
    var feed = new Feed(settings, channelLog, this::post);
    var pump = new Subscriber(session, settings, feed, () -> backlog.get() > MAX_BACKLOG);
    var writes = new Outbox();
    subscriber = pump;
    post(
        () -> {
          outbox = writes;
          settings.device().setReportingMs(pump.reportingMs());
          settings.device().connect();
        });
    LOG.info("Device {} is connected", settings.name());
    said.clear();
    Thread worker =
        Threads.start(
            "requests-" + settings.name(), new Requester(session, settings, pump, feed, writes));
    try {
      if (stopped.getCount() > 0) {
        pump.run();
      }
      writes.finish();
      worker.join(Math.min(settings.timeoutMs(), 4000));
    } finally {
      feed.close();
      worker.interrupt();
      subscriber = null;
    }
  }

  /** An outage is logged once, and again only for a reason that needs someone to act. */
  private void report(Exception failure, String reason) {
    boolean needsAction = isLoginFailure(failure) || reason.contains("; ");
    if ((said.isEmpty() || needsAction) && said.size() < 10 && said.add(reason)) {
      LOG.warn(
          "Device {} at {} is down, and is being retried: {}",
          settings.name(),
          settings.endpoint(),
          reason);
    }
  }

  private static boolean isLoginFailure(Exception failure) {
    long code = failure instanceof UaException ua ? ua.getStatusCode().value() : 0;
    return code == StatusCodes.Bad_UserAccessDenied
        || code == StatusCodes.Bad_IdentityTokenInvalid
        || code == StatusCodes.Bad_IdentityTokenRejected;
  }

  void stop() {
    stopped.countDown();
    Subscriber running = subscriber;
    if (running != null) {
      running.stop();
    } else if (thread != null) {
      thread.interrupt();
    }
  }

  void awaitStop() {
    Threads.join(thread);
  }
}
