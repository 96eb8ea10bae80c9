package io.pacvar.server.field;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;

/** Sets each wire up in a session, and again whenever its node has failed. */
final class WireSetup {
  private static final int NODES_AT_A_TIME = 500;

  /** Nodes are often unknown for a while after a PLC starts. Later retries are further apart. */
  private static final int QUICK_RETRIES = 5;

  private static final int RETRY_MS = 2000;
  private static final int SLOW_RETRY_MS = 10_000;
  private static final int LONGEST_RETRY_MS = 600_000;

  private record Awaited(MonitoredNode monitoredNode, long deadline) {}

  private final DeviceSession session;
  private final ReadingFeed feed;
  private final WriteRouter router;
  private final Poller poller;
  private final NodeResolver addressing;
  private final NodeInspector wiring;
  private final ItemCreator subscriber;

  /** By handle. Only this thread changes it. */
  private volatile AtomicReferenceArray<@Nullable MonitoredNode> monitoredNodes;

  private final Queue<Awaited> awaited = new ConcurrentLinkedQueue<>();
  private final List<Integer> unresolved = new ArrayList<>();
  private final List<MonitoredNode> unmonitored = new ArrayList<>();
  private final Semaphore revisions = new Semaphore(0);
  private volatile boolean laidOut;
  private final AtomicLong pausedNanos = new AtomicLong();

  /** How many of the link's wires have been taken up. */
  private int taken;

  WireSetup(
      DeviceSession session,
      ReadingFeed feed,
      WriteRouter router,
      Poller poller,
      Subscriptions subscriptions) {
    this.session = session;
    this.feed = feed;
    this.router = router;
    this.poller = poller;
    addressing = new NodeResolver(session, feed);
    feed.pathDoubt.onRaise = revisions::release;
    wiring = new NodeInspector(session, feed, router);
    subscriber = new ItemCreator(session, feed, subscriptions);
    monitoredNodes = new AtomicReferenceArray<>(0);
  }

  @Nullable MonitoredNode monitoredNode(int handle) {
    return handle >= 0 && handle < monitoredNodes.length() ? monitoredNodes.get(handle) : null;
  }

  Stream<MonitoredNode> monitoredNodes() {
    return IntStream.range(0, monitoredNodes.length())
        .mapToObj(monitoredNodes::get)
        .filter(Objects::nonNull);
  }

  /** Fails the items that have not reported in time, and tells whether none is awaited any more. */
  boolean checkReports() {
    for (Awaited next = awaited.peek();
        next != null
            && (next.monitoredNode().state != MonitoredNode.State.MONITORED
                || awakeNanos() - next.deadline() > 0);
        next = awaited.peek()) {
      feed.requireReport(awaited.remove().monitoredNode());
    }
    return laidOut && awaited.isEmpty();
  }

  /** The server itself has stood still, which puts every deadline off. */
  void allowForPause(long nanos) {
    pausedNanos.addAndGet(nanos);
  }

  private long awakeNanos() {
    return System.nanoTime() - pausedNanos.get();
  }

  void wiresChanged() {
    revisions.release();
  }

  /** Runs until the thread is interrupted. */
  void run() throws UaException, InterruptedException {

    takeUpWires();
    laidOut = true;
    if (monitoredNodes()
        .allMatch(
            monitoredNode ->
                monitoredNode.state == MonitoredNode.State.FAILED
                    || monitoredNode.state == MonitoredNode.State.WRITE_ONLY)) {
      feed.connection.admit();
    }
    int retries = 0;
    long pauseMs = SLOW_RETRY_MS;
    long pollingSince = System.nanoTime();
    while (true) {
      if (revisions.tryAcquire(retries < QUICK_RETRIES ? RETRY_MS : SLOW_RETRY_MS, MILLISECONDS)) {
        revisions.drainPermits();
        dropRemovedWires();
        addressing.recheck(monitoredNodes());
        retryFailed();
        takeUpWires();
        retries = 0;
        continue;
      }
      addressing.recheck(monitoredNodes());
      retries = retryFailed() ? retries + 1 : 0;
      unmonitored.removeIf(monitoredNode -> monitoredNode.state != MonitoredNode.State.POLLED);
      if (!unmonitored.isEmpty()
          && System.nanoTime() - pollingSince > MILLISECONDS.toNanos(pauseMs)) {
        List<MonitoredNode> again = List.copyOf(unmonitored);
        unmonitored.clear();
        monitor(again);
        pollingSince = System.nanoTime();
        pauseMs = Math.min(LONGEST_RETRY_MS, 2 * pauseMs);
      }
    }
  }

  private void takeUpWires() throws UaException {
    int count = feed.wires().count();
    var larger = new AtomicReferenceArray<@Nullable MonitoredNode>(count);
    monitoredNodes().forEach(monitoredNode -> larger.set(monitoredNode.handle(), monitoredNode));
    monitoredNodes = larger;
    List<Integer> added = IntStream.range(taken, count).boxed().toList();
    taken = count;
    wire(added);
  }

  /**
   * A monitored node stays for as long as any of its wires does, so that those are not interrupted.
   */
  private void dropRemovedWires() {
    for (MonitoredNode monitoredNode : monitoredNodes().toList()) {
      List<MonitoredNode.Slot> removed =
          monitoredNode.slots.stream().filter(slot -> !feed.wires().has(slot.index())).toList();
      router.forget(removed);
      if (removed.size() == monitoredNode.slots.size()) {
        feed.discard(monitoredNode);
      }
    }
  }

  private boolean retryFailed() throws UaException {
    var failed = new ArrayList<MonitoredNode>();
    var due = new TreeSet<>(unresolved);
    unresolved.clear();
    for (MonitoredNode monitoredNode = feed.nextFailed();
        monitoredNode != null;
        monitoredNode = feed.nextFailed()) {
      failed.add(monitoredNode);
      router.forget(monitoredNode.slots);
      if (!feed.wires().has(monitoredNode.handle())) {
        monitoredNodes.set(monitoredNode.handle(), null);
      }
      monitoredNode.slots.forEach(slot -> due.add(slot.index()));
    }
    subscriber.release(failed);
    wire(due);
    return !due.isEmpty();
  }

  private void wire(Collection<Integer> indexes) throws UaException {
    var types = new TypeDefinitions(session);
    var queued = new ArrayList<MonitoredNode>();
    for (List<Map.Entry<NodeId, List<Integer>>> some :
        Lists.partition(
                List.copyOf(
                    addressing
                        .group(indexes.stream().filter(feed.wires()::has).toList(), unresolved)
                        .entrySet()),
                NODES_AT_A_TIME)
            .toList()) {
      for (MonitoredNode monitoredNode : wiring.monitoredNode(some, types)) {
        monitoredNodes.set(monitoredNode.handle(), monitoredNode);
        if (monitoredNode.state == MonitoredNode.State.QUEUED
            && session.device.link().pollMs() > 0) {
          poll(monitoredNode);
        } else if (monitoredNode.state == MonitoredNode.State.QUEUED) {
          queued.add(monitoredNode);
          poller.add(monitoredNode);
        }
      }
    }
    if (!queued.isEmpty()) {
      monitor(queued);
    }
  }

  private void poll(MonitoredNode monitoredNode) {
    feed.poll(monitoredNode);
    poller.add(monitoredNode);
  }

  private void monitor(List<MonitoredNode> due) throws UaException {
    String why =
        subscriber.monitor(
            due,
            monitoredNode ->
                awaited.add(
                    new Awaited(
                        monitoredNode,
                        awakeNanos()
                            + MILLISECONDS.toNanos(
                                (long) session.device.timeoutMs()
                                    + feed.connection.reportingMs()))),
            monitoredNode -> {
              poll(monitoredNode);
              unmonitored.add(monitoredNode);
            });
    if (unmonitored.isEmpty()) {
      feed.connection.note("polling", "");
    } else if (!why.isEmpty()) {
      feed.connection.note(
          "polling",
          "it "
              + why
              + ", so "
              + unmonitored.size()
              + " node(s) are read every "
              + poller.periodMs
              + " ms instead, and shorter pulses are missed; raise the device's limits, or set pollMs to accept it");
    }
  }
}
