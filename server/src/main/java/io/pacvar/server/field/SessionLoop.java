package io.pacvar.server.field;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.pacvar.server.Threads;
import io.pacvar.server.internal.Pauses;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.internal.link.LinkFailure;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.jspecify.annotations.Nullable;

/** All that goes on in one session: setting wires up, publishing, polling and writing. */
final class SessionLoop implements AutoCloseable {
  private static final int TICK_MS = 50;

  private interface Job {
    void run() throws UaException, InterruptedException;
  }

  final ReadingFeed feed;
  final DeviceSession session;
  private final Connection connection;
  private final Semaphore writerWake = new Semaphore(0);
  private final WriteRouter router;
  private final Subscriptions subscriptions;
  private final WireSetup setup;
  private final Poller poller;
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private long ticked = System.nanoTime();
  private boolean settled;

  SessionLoop(DeviceSession session, Connection connection) {
    this.session = session;
    this.connection = connection;
    connection.established();
    connection.reportServiceLevel(session.serviceLevel());
    session.line().onAnswer = connection::heard;
    feed = new ReadingFeed(connection);
    router = new WriteRouter(session);
    subscriptions = new Subscriptions(session, connection, this::take);
    poller = new Poller(session, feed);
    setup = new WireSetup(session, feed, router, poller, subscriptions);
  }

  void start() {
    start("setup", setup::run);
    start("poll", poller::run);
  }

  private void take(DataChangeDecoder items) {
    feed.reported(items, setup::monitoredNode);
  }

  /** Without this, nothing is written. The thread ends once a stopping link has no more writes. */
  Thread startWriting() {
    return start("write", new OutputWriter(session, feed, router, writerWake)::run);
  }

  void writesWaiting() {
    writerWake.release();
  }

  void wiresChanged() {
    setup.wiresChanged();
  }

  /** Ends the wait of {@link #step}. */
  void wake() {
    subscriptions.wake();
  }

  private Thread start(String name, Job job) {
    Thread thread =
        Threads.start(
            name + "-" + session.device.name(),
            () -> {
              try {
                job.run();
              } catch (UaException | RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                subscriptions.wake();
              } catch (InterruptedException sessionEnded) {
                Thread.currentThread().interrupt();
              }
            });
    threads.add(thread);
    return thread;
  }

  /** Works for a moment, and throws once the session is no longer to be trusted. */
  void step() throws UaException, InterruptedException {
    try {
      if (connection.isBacklogged()) {
        MILLISECONDS.sleep(2); // The scan is behind, so new samples stay in the device's queues.
      } else {
        subscriptions.pump(TICK_MS);
      }
      Throwable failed = failure.get();
      if (failed != null || session.line().isLost()) {
        throw failed != null ? UaFailure.of(failed) : UaFailure.closed();
      }
    } finally {
      if (session.line().isLost()) {
        subscriptions.hungUp();
      }
    }
    if (System.nanoTime() - ticked >= MILLISECONDS.toNanos(TICK_MS)) {
      long pausedMs = Pauses.within(NANOSECONDS.toMillis(System.nanoTime() - ticked), 2 * TICK_MS);
      ticked = System.nanoTime();
      if (pausedMs > 0) {
        subscriptions.allowForPause(MILLISECONDS.toNanos(pausedMs));
        setup.allowForPause(MILLISECONDS.toNanos(pausedMs));
      }
      subscriptions.requireHeard();
      if (setup.checkReports() && !settled && connection.hasHeardAll()) {
        settled = true;
        session.learned.resetFailures();
      }
    }
  }

  /** Ends the session from any thread. */
  void abort(UaFailure reason) {
    failure.compareAndSet(null, reason);
    connection.fail(new LinkFailure(reason.kind, reason.text()));
    threads.forEach(Thread::interrupt);
    subscriptions.wake();
  }

  /** Whether every wire is set up, and has had its value or its failure. */
  boolean isSettled() {
    return settled;
  }

  Stream<MonitoredNode> monitoredNodes() {
    return setup.monitoredNodes();
  }

  @Nullable WriteRoute route(int index) {
    return router.of(index);
  }

  @Override
  public void close() {
    feed.close();
    threads.forEach(Thread::interrupt);
    threads.forEach(Threads::join);
  }
}
