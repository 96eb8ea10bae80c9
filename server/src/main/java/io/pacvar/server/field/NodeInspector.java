package io.pacvar.server.field;

import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.jspecify.annotations.Nullable;

/** Turns wires into monitored nodes and routes, by asking the device what its nodes are. */
final class NodeInspector {
  /** What a node says of itself. Plain inputs are not asked. */
  private record Facts(DataValue type, DataValue access, DataValue value) {
    static final DataValue NONE = new DataValue(Variant.NULL_VALUE);
  }

  private final DeviceSession session;
  private final ReadingFeed feed;
  private final WriteRouter router;

  NodeInspector(DeviceSession session, ReadingFeed feed, WriteRouter router) {
    this.session = session;
    this.feed = feed;
    this.router = router;
  }

  List<MonitoredNode> monitoredNode(
      List<Map.Entry<NodeId, List<Integer>>> groups, TypeDefinitions types) throws UaException {
    List<NodeId> outputs = nodes(groups, wire -> wire.channel().kind().isOutput());
    List<NodeId> parted = nodes(groups, wire -> !wire.part().path().isEmpty());
    Map<NodeId, DataValue> dataTypes =
        read(
            Stream.concat(outputs.stream(), parted.stream()).distinct().toList(),
            AttributeId.DataType);
    Map<NodeId, DataValue> access = read(outputs, AttributeId.UserAccessLevel);
    Map<NodeId, DataValue> values = read(parted, AttributeId.Value);
    router.prepare(parted.stream().filter(access::containsKey).toList());
    var monitoredNodes = new ArrayList<MonitoredNode>();
    for (Map.Entry<NodeId, List<Integer>> group : groups) {
      NodeId node = group.getKey();
      monitoredNodes.add(
          monitoredNode(
              node,
              group.getValue(),
              new Facts(
                  dataTypes.getOrDefault(node, Facts.NONE),
                  access.getOrDefault(node, Facts.NONE),
                  values.getOrDefault(node, Facts.NONE)),
              types));
    }
    return monitoredNodes;
  }

  private List<NodeId> nodes(
      List<Map.Entry<NodeId, List<Integer>>> groups, Predicate<DeviceSettings.Wire> wanted) {
    return groups.stream()
        .filter(group -> group.getValue().stream().map(feed::wire).anyMatch(wanted))
        .map(Map.Entry::getKey)
        .toList();
  }

  private Map<NodeId, DataValue> read(List<NodeId> nodes, AttributeId attribute)
      throws UaException {
    List<DataValue> values = session.read(nodes, attribute);
    return IntStream.range(0, nodes.size())
        .boxed()
        .collect(Collectors.toMap(nodes::get, values::get));
  }

  private MonitoredNode monitoredNode(
      NodeId node, List<Integer> indexes, Facts facts, TypeDefinitions types) throws UaException {
    Object value = facts.value().value().value();
    Layout layout = types.ofNode(facts.type(), value);
    var contents = new NodeValue(value, layout);
    var monitoredNode =
        new MonitoredNode(
            node,
            layout,
            indexes.stream()
                .map(
                    index ->
                        new MonitoredNode.Slot(
                            index, feed.wire(index), path(feed.wire(index), value)))
                .toList());
    monitoredNode.last = value;
    StatusCode status = facts.value().statusCode();
    boolean tooLarge = status.value() == StatusCodes.Bad_ResponseTooLarge;
    if (tooLarge || ValueConverter.isUnknownNode(status)) {
      feed.fail(monitoredNode, ValueConverter.refusedBy(status));
      return monitoredNode;
    }
    for (MonitoredNode.Slot slot : monitoredNode.slots) {
      if (slot.isOutput()) {
        WriteRoute route = router.find(monitoredNode, slot, contents, types);
        MonitoredNode.Slot rival = claim(route);
        if (rival != null) {
          feed.bar(slot.index(), ValueConverter.sharedWith(rival.wire()));
        } else if (route.node().equals(node)
            && !ValueConverter.allows(facts.access(), ValueConverter.WRITE)) {
          feed.readOnly.add(slot.wire());
        }
      }
    }
    if (!ValueConverter.allows(facts.access(), ValueConverter.READ)
        && ValueConverter.allows(facts.access(), ValueConverter.WRITE)) {
      feed.refused(monitoredNode, new StatusCode(StatusCodes.Bad_NotReadable));
    }
    return monitoredNode;
  }

  /**
   * Takes a route into use, unless another output has part of it, and then returns that one. A
   * pending return may have an output's node under an earlier spelling, and is no rival.
   */
  private MonitoredNode.@Nullable Slot claim(WriteRoute route) {
    MonitoredNode.Slot own = route.slot();
    List<MonitoredNode.Slot> others = router.overlapping(route);
    for (MonitoredNode.Slot other : others) {
      if (!own.isStray() && !other.isStray()) {
        return other;
      }
    }
    for (MonitoredNode.Slot other : others) {
      if (own.isStray() != other.isStray()) {
        feed.connection.sharesNode(
            (own.isStray() ? own : other).wire(), (own.isStray() ? other : own).wire());
      }
    }
    router.claim(route);
    return null;
  }

  private List<Part.Step> path(DeviceSettings.Wire wire, @Nullable Object value) {
    Part part = wire.part();
    List<Part.Step> path = part.path();
    if (value == null || path.isEmpty()) {
      return path;
    }
    if (!NodeValue.hasParts(value) && part.optional()) {
      feed.connection.note(
          "parts",
          "INDEX and MEMBER are ignored on nodes that hold a single value; empty those cells, or rename the columns");
      return List.of();
    }
    if (!NodeValue.isArray(value) && !part.index().isEmpty()) {
      Collections.rotate(path, -1); // The node is no array, so the index applies to the member.
    }
    return path;
  }
}
