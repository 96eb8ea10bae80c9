package io.pacvar.server.field;

import io.pacvar.server.plant.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.jspecify.annotations.Nullable;

/**
 * The narrowest way that a device offers to write one output.
 *
 * @param node the monitored node's node, or a node inside it
 * @param range an index range on that node; null for none
 * @param depth how many steps of the slot's path the node and the range take
 * @param zero a value of the type that the node declares; null if only its values tell
 */
record WriteRoute(
    MonitoredNode monitoredNode,
    MonitoredNode.Slot slot,
    NodeId node,
    @Nullable String range,
    int depth,
    Layout layout,
    @Nullable Object zero) {
  /** Whether the output is all that is written. Otherwise the rest must be read first. */
  boolean isDirect() {
    return depth == slot.path().size() && slot.wire().bit() < 0;
  }

  /**
   * The way to a slot's part within what a Read of the node and the range returns; null if it is
   * outside.
   */
  @Nullable List<Part.Step> pathTo(MonitoredNode.Slot other) {
    List<Part.Step> path = other.path();
    if (path.size() < depth || !path.subList(0, depth).equals(slot.path().subList(0, depth))) {
      return null;
    }
    var subPath = new ArrayList<>(path.subList(depth, path.size()));
    if (range != null) {
      subPath.add(0, new Part.Element(Collections.nCopies(dimensions(), 0)));
    }
    return subPath;
  }

  int dimensions() {
    return range == null ? 0 : ((Part.Element) slot.path().get(depth - 1)).index().size();
  }

  /** The steps that are left on the node itself. */
  List<Part.Step> pathOnNode() {
    return slot.path().subList(range == null ? depth : depth - 1, slot.path().size());
  }

  WriteRoute withoutRange() {
    return new WriteRoute(monitoredNode, slot, node, null, depth - 1, layout, zero);
  }

  ReadValueId target() {
    return DeviceSession.value(node, range);
  }
}
