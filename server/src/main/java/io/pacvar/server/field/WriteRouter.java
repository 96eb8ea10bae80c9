package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.plant.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.Matrix;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.jspecify.annotations.Nullable;

/** Finds each output's {@link WriteRoute}, and keeps two outputs from writing the same thing. */
final class WriteRouter {
  private static final Pattern NUMBERED = Pattern.compile(".*?(-?\\d{1,9})]?");

  private final DeviceSession session;
  private final NodeBrowser browser;
  private final Map<Integer, WriteRoute> routes = new ConcurrentHashMap<>();
  private final Map<NodeId, List<WriteRoute>> byNode = new HashMap<>();
  private final Map<NodeId, Map<String, NodeId>> children = new HashMap<>();
  private final Map<NodeId, Boolean> takesRanges = new HashMap<>();

  WriteRouter(DeviceSession session) {
    this.session = session;
    browser = new NodeBrowser(session);
  }

  /** Any thread may ask. */
  @Nullable WriteRoute of(int index) {
    return routes.get(index);
  }

  /** Any thread may report that the device refuses a route's range. */
  void dropRange(WriteRoute route) {
    routes.replace(route.slot().index(), route, route.withoutRange());
  }

  /** Forgets some routes, and what was known of the nodes under them. */
  void forget(List<MonitoredNode.Slot> slots) {
    for (MonitoredNode.Slot slot : slots) {
      WriteRoute route = routes.remove(slot.index());
      if (route != null) {
        requireNonNull(byNode.get(route.node()))
            .removeIf(other -> other.slot().index() == slot.index());
      }
    }
    children.clear();
    takesRanges.clear();
  }

  /** Browses many nodes in few calls, ahead of their routes. */
  void prepare(List<NodeId> nodes) throws UaException {
    List<NodeId> unknown = nodes.stream().filter(node -> !children.containsKey(node)).toList();
    unknown.forEach(node -> children.put(node, new LinkedHashMap<>()));
    try {
      List<NodeBrowser.Listing> listings = browser.children(unknown);
      for (int i = 0; i < unknown.size(); i++) {
        for (ReferenceDescription child : listings.get(i).references()) {
          NodeId id =
              child.getNodeId().isLocal() && child.getNodeClass() == NodeClass.Variable
                  ? session.resolve(child.getNodeId())
                  : null;
          if (id != null) {
            requireNonNull(children.get(unknown.get(i)))
                .put(requireNonNullElse(child.getBrowseName().name(), ""), id);
          }
        }
      }
    } catch (UaServiceFaultException noBrowsing) {
      // The device does not browse, so the parts' own nodes cannot be found.
    }
  }

  /** {@code contents} is the monitored node's present value, if it has one. */
  WriteRoute find(
      MonitoredNode monitoredNode,
      MonitoredNode.Slot slot,
      NodeValue contents,
      TypeDefinitions types)
      throws UaException {
    List<Part.Step> path = slot.path();
    WriteRoute route =
        new WriteRoute(
            monitoredNode,
            slot,
            monitoredNode.node,
            null,
            0,
            monitoredNode.layout,
            ValueConverter.zero(monitoredNode.layout));
    while (route.depth() < path.size() && route.range() == null) {
      Part.Step step = path.get(route.depth());
      boolean last = route.depth() == path.size() - 1;
      WriteRoute ranged =
          step instanceof Part.Element element && takesRanges(route, element)
              ? new WriteRoute(
                  monitoredNode,
                  slot,
                  route.node(),
                  Part.indexText(element.index()),
                  route.depth() + 1,
                  route.layout(),
                  route.zero())
              : null;
      WriteRoute inner = ranged != null && last ? null : inner(route, contents, types);
      if (inner == null) {
        return ranged != null ? ranged : route;
      }
      route = inner;
    }
    return route;
  }

  /** A device that ignores the range of a Read might ignore that of a Write, and lose its array. */
  private boolean takesRanges(WriteRoute route, Part.Element element) throws UaException {
    Boolean known = takesRanges.get(route.node());
    if (known == null) {
      DataValue probe =
          session
              .sample(List.of(DeviceSession.value(route.node(), Part.indexText(element.index()))))
              .get(0);
      Object value = probe.value().value();
      Object flat = value instanceof Matrix matrix ? matrix.getElements() : value;
      known =
          (flat instanceof Object[] items && items.length == 1)
              || ValueConverter.isUnreadable(probe.statusCode());
      if (probe.statusCode().value() != StatusCodes.Bad_IndexRangeNoData) {
        takesRanges.put(route.node(), known);
      }
    }
    return known;
  }

  /**
   * The route one step further, through the part's own node; null if it has none that can be
   * written.
   */
  private @Nullable WriteRoute inner(WriteRoute route, NodeValue contents, TypeDefinitions types)
      throws UaException {
    prepare(List.of(route.node()));
    Map<String, NodeId> inside = requireNonNull(children.get(route.node()));
    List<Part.Step> path = route.slot().path();
    NodeId child =
        path.get(route.depth()) instanceof Part.Member member
            ? inside.get(member.name())
            : element(
                inside,
                contents,
                path.subList(0, route.depth()),
                (Part.Element) path.get(route.depth()));
    if (child == null) {
      return null;
    }
    List<DataValue> facts =
        session.sample(
            Stream.of(AttributeId.UserAccessLevel, AttributeId.DataType, AttributeId.Value)
                .map(
                    attribute ->
                        new ReadValueId(child, attribute.uid(), null, QualifiedName.NULL_VALUE))
                .toList());
    boolean last = route.depth() == path.size() - 1;
    if (!ValueConverter.allows(facts.get(0), ValueConverter.WRITE)
        && (last || !NodeValue.hasParts(facts.get(2).value().value()))) {
      return null;
    }
    Layout layout = types.ofNode(facts.get(1), facts.get(2).value().value());
    return new WriteRoute(
        route.monitoredNode(),
        route.slot(),
        child,
        null,
        route.depth() + 1,
        layout,
        ValueConverter.zero(layout));
  }

  /** A PLC may number its element nodes from any bound, so they count only as a complete series. */
  private static @Nullable NodeId element(
      Map<String, NodeId> inside,
      NodeValue contents,
      List<Part.Step> toArray,
      Part.Element element) {
    var numbered = new TreeMap<Integer, NodeId>();
    inside.forEach(
        (name, id) -> {
          Matcher number = NUMBERED.matcher(name);
          if (number.matches()) {
            numbered.put(Integer.valueOf(number.group(1)), id);
          }
        });
    try {
      boolean complete =
          !numbered.isEmpty()
              && contents.get(toArray) instanceof NodeValue.Elements array
              && array.dimensions().equals(List.of(numbered.size()))
              && numbered.lastKey() - numbered.firstKey() == numbered.size() - 1
              && element.index().size() == 1;
      return complete ? numbered.get(numbered.firstKey() + element.index().get(0)) : null;
    } catch (UnusableValue noSuchArray) {
      return null;
    }
  }

  /** The outputs in use that have a part of a route. */
  List<MonitoredNode.Slot> overlapping(WriteRoute route) {
    return byNode.getOrDefault(route.node(), List.of()).stream()
        .filter(
            other ->
                Part.overlap(
                    other.pathOnNode(),
                    other.slot().wire().bit(),
                    route.pathOnNode(),
                    route.slot().wire().bit()))
        .map(WriteRoute::slot)
        .toList();
  }

  /** Takes a route into use. */
  void claim(WriteRoute route) {
    byNode.computeIfAbsent(route.node(), node -> new ArrayList<>()).add(route);
    routes.put(route.slot().index(), route);
  }
}
