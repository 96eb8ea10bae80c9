package io.pacvar.server.field;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.model.Status;
import io.pacvar.server.internal.NodePath;
import io.pacvar.server.internal.link.Reading;
import io.pacvar.server.internal.link.Wires;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;

/** Finds the node of each wire in one session, by its NodeId or by its browse path. */
final class NodeResolver {
  /** Paths are followed again this often at most, and for a small share of the time. */
  private static final long RECHECK_NANOS = SECONDS.toNanos(5);

  private static final int REST_FACTOR = 50;
  private static final String MOVED = "its path now leads to another node";

  private final DeviceSession session;
  private final ReadingFeed feed;

  /** Where each wire's path last led. */
  private final Map<Integer, NodeId> found = new HashMap<>();

  private long recheckAt = System.nanoTime() + RECHECK_NANOS;

  NodeResolver(DeviceSession session, ReadingFeed feed) {
    this.session = session;
    this.feed = feed;
  }

  /** The wires by node. Those that have none are failed, and added to {@code left}. */
  Map<NodeId, List<Integer>> group(Collection<Integer> indexes, Collection<Integer> left)
      throws UaException {
    Map<String, PathFinder.Result> paths = follow(indexes.stream());
    var groups = new LinkedHashMap<NodeId, List<Integer>>();
    for (int index : indexes) {
      if (feed.wire(index).registers() != null) {
        feed.fail(index, Wires.OTHER_PROTOCOL);
        continue;
      }
      String text = feed.wire(index).node();
      PathFinder.Result path = paths.get(text);
      NodeId node = path == null ? session.resolve(ExpandedNodeId.parse(text)) : take(index, path);
      if (node == null) {
        left.add(index);
        feed.fail(
            index,
            path == null ? ValueConverter.unknownNamespace(session.namespaces()) : failure(path));
      } else {
        groups.computeIfAbsent(node, key -> new ArrayList<>(1)).add(index);
      }
    }
    return groups;
  }

  private Map<String, PathFinder.Result> follow(Stream<Integer> indexes) throws UaException {
    return PathFinder.follow(
        session, indexes.map(index -> feed.wire(index).node()).filter(NodePath::isMeant).toList());
  }

  private @Nullable NodeId take(int index, PathFinder.Result path) {
    if (!(path instanceof PathFinder.Found end)) {
      return null;
    }
    NodeId before = found.put(index, end.node());
    if (before != null && !before.equals(end.node())) {
      feed.connection.nodeChanged(index, MOVED);
    }
    return end.node();
  }

  private static Reading failure(PathFinder.Result path) {
    return Reading.failed(
        Status.CONFIGURATION_ERROR,
        path instanceof PathFinder.Wrong wrong
            ? wrong.problem()
            : path instanceof PathFinder.Unknown unknown ? unknown.problem() : MOVED);
  }

  /**
   * Now and then, and at once when in doubt, fails the monitored nodes that a path no longer leads
   * to. A device that is given a new program may keep its sessions, and use an old NodeId for
   * another signal.
   */
  void recheck(Stream<MonitoredNode> all) throws UaException {
    long began = System.nanoTime();
    if (!feed.pathDoubt.stands() && (found.isEmpty() || began - recheckAt < 0)) {
      return;
    }
    long mark = feed.pathDoubt.mark();
    List<MonitoredNode> monitoredNodes =
        all.filter(monitoredNode -> monitoredNode.state != MonitoredNode.State.FAILED).toList();
    Map<String, PathFinder.Result> paths =
        follow(
            monitoredNodes.stream()
                .flatMap(monitoredNode -> monitoredNode.slots.stream())
                .map(MonitoredNode.Slot::index));
    for (MonitoredNode monitoredNode : monitoredNodes) {
      for (MonitoredNode.Slot slot : monitoredNode.slots) {
        PathFinder.Result path = paths.get(feed.wire(slot.index()).node());
        if (path instanceof PathFinder.Wrong
            || (path instanceof PathFinder.Found end && !end.node().equals(monitoredNode.node))) {
          feed.fail(monitoredNode, failure(path));
        }
      }
    }
    feed.pathDoubt.settle(mark);
    long ended = System.nanoTime();
    recheckAt = ended + Math.max(RECHECK_NANOS, REST_FACTOR * (ended - began));
  }
}
