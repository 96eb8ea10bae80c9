package io.pacvar.server.field;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.server.internal.link.MissedPollDetector;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.util.Lists;

/** Reads the device's state, and the nodes that have no monitored item, on a timer. */
final class Poller {
  private static final int CHECK_MS = 250;

  /** Making the items gets this long before their nodes are read meanwhile. */
  private static final int GRACE_MS = 500;

  final int periodMs;
  private final DeviceSession session;
  private final ReadingFeed feed;

  @GuardedBy("this")
  private final Set<MonitoredNode> monitoredNodes = new LinkedHashSet<>();

  @GuardedBy("this")
  private long due = System.nanoTime();

  private final MissedPollDetector rhythm;

  Poller(DeviceSession session, ReadingFeed feed) {
    this.session = session;
    this.feed = feed;
    int asked = session.device.link().pollMs();
    periodMs = asked > 0 ? asked : Math.max(100, session.device.samplingMs());
    rhythm = new MissedPollDetector(periodMs);
  }

  synchronized void add(MonitoredNode monitoredNode) {
    if (monitoredNode.state == MonitoredNode.State.POLLED) {
      due = System.nanoTime();
      notifyAll();
    } else if (monitoredNodes.isEmpty()) {
      due = System.nanoTime() + MILLISECONDS.toNanos(GRACE_MS);
    }
    monitoredNodes.add(monitoredNode);
  }

  /** Runs until the thread is interrupted. */
  void run() throws UaException, InterruptedException {
    long checked = System.nanoTime();
    while (true) {
      List<MonitoredNode> some = await(checked + MILLISECONDS.toNanos(CHECK_MS));
      if (System.nanoTime() - checked >= MILLISECONDS.toNanos(CHECK_MS)) {
        long began = System.nanoTime();
        session.checkServer();
        feed.connection.reportServiceLevel(session.serviceLevel());
        checked = System.nanoTime();
        if (!hasPolledNodes()) {
          feed.connection.asked(NANOSECONDS.toMillis(checked - began));
          rhythm.rest();
        }
      }
      if (!some.isEmpty()) {
        poll(some);
      }
    }
  }

  private synchronized boolean hasPolledNodes() {
    return monitoredNodes.stream()
        .anyMatch(monitoredNode -> monitoredNode.state == MonitoredNode.State.POLLED);
  }

  /** The monitored nodes to read once it is time; none if the deadline comes first. */
  private synchronized List<MonitoredNode> await(long deadline) throws InterruptedException {
    int wantedMs = feed.connection.pollMs();
    if (wantedMs > 0 && wantedMs < periodMs) {
      long soon = System.nanoTime() + MILLISECONDS.toNanos(wantedMs);
      due = due - soon > 0 ? soon : due;
    }
    while (monitoredNodes.isEmpty() || due - System.nanoTime() > 0) {
      long now = System.nanoTime();
      if (deadline - now <= 0) {
        return List.of();
      }
      NANOSECONDS.timedWait(
          this, monitoredNodes.isEmpty() ? deadline - now : Math.min(deadline - now, due - now));
    }
    monitoredNodes.removeIf(
        monitoredNode ->
            monitoredNode.state != MonitoredNode.State.POLLED
                && monitoredNode.state != MonitoredNode.State.QUEUED);
    due = System.nanoTime() + MILLISECONDS.toNanos(periodMs);
    return List.copyOf(monitoredNodes);
  }

  /** However slow the reads, the device gets a rest between rounds. */
  private void poll(List<MonitoredNode> all) throws UaException {
    long began = System.nanoTime();
    for (List<MonitoredNode> some : Lists.partition(all, session.learned.read.size()).toList()) {
      feed.polled(
          some,
          session.sample(
              some.stream()
                  .map(monitoredNode -> DeviceSession.value(monitoredNode.node, null))
                  .toList()));
    }
    long took = System.nanoTime() - began;
    if (all.stream().anyMatch(monitoredNode -> monitoredNode.state == MonitoredNode.State.POLLED)) {
      feed.connection.reportsEvery(0, periodMs + 2 * took / 1e6);
      feed.connection.asked(NANOSECONDS.toMillis(took));
      rhythm.ended(
          feed.connection, NANOSECONDS.toMillis(began), NANOSECONDS.toMillis(began + took));
    }
    synchronized (this) {
      long rested = System.nanoTime() + took / 2;
      due = due - rested > 0 ? due : rested;
    }
  }
}
