package io.pacvar.server.field;

import io.pacvar.server.internal.NodePath;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Part;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.jspecify.annotations.Nullable;

/**
 * One node of a device, with every wire on it. One monitored item, or one Read, serves them all.
 */
final class MonitoredNode {

  private static final int SHORTEST_QUEUE = 32;
  private static final int LONGEST_QUEUE = 1000;

  /** How the node's values come. */
  enum State {
    /** Its monitored item is still to be made. If that takes long, it is read meanwhile. */
    QUEUED,
    /** Its item is made, and has said nothing yet. */
    MONITORED,
    REPORTING,
    POLLED,
    /** It cannot be read, so what the device last accepted stands for its value. */
    WRITE_ONLY,
    /** It will be set up anew. */
    FAILED
  }

  /** A wire, its number in the link, and the way to its part of the node's value. */
  record Slot(int index, DeviceSettings.Wire wire, List<Part.Step> path) {
    boolean isOutput() {
      return wire.channel().kind().isOutput();
    }

    /** Whether only a pending return needs the wire. */
    boolean isStray() {
      return wire.isStray();
    }

    boolean hasPath() {
      return NodePath.isMeant(wire.node());
    }
  }

  /** A monitored item. */
  record ItemId(UInteger subscription, UInteger id) {}

  final NodeId node;
  final Layout layout;
  final List<Slot> slots;
  volatile State state = State.QUEUED;
  volatile @Nullable ItemId item;

  private final boolean plainInput;

  /** The last value that was not bad; of a plain input, only one of its type. */
  volatile @Nullable Object last;

  MonitoredNode(NodeId node, Layout layout, List<Slot> slots) {
    this.node = node;
    this.layout = layout;
    this.slots = List.copyOf(slots);
    plainInput = slots.stream().allMatch(slot -> !slot.isOutput() && slot.path().isEmpty());
  }

  /** Keeping each value of each input would keep them all alive through the next collection. */
  void note(@Nullable Object value) {
    Object before = last;
    if (!plainInput || before == null || value == null || before.getClass() != value.getClass()) {
      last = value;
    }
  }

  /** The client handle of the item, which no other monitored node of the link has. */
  int handle() {
    return slots.get(0).index();
  }

  /** Room for the samples of a stall that is just short of the timeout. */
  static int queueSize(DeviceSettings device) {
    int samples = device.timeoutMs() / Math.max(1, device.samplingMs()) + 2;
    return Math.max(SHORTEST_QUEUE, Math.min(samples, LONGEST_QUEUE));
  }

  boolean hasOutput() {
    return slots.stream().anyMatch(Slot::isOutput);
  }
}
