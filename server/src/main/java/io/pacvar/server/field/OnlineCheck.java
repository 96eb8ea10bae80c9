package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.BadInput;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** Tries each device and reads each node. Nothing is written. */
public final class OnlineCheck {
  private static final int WRITABLE = 2;

  private OnlineCheck() {}

  public static void run(
      String file, List<DeviceSettings> devices, Connector connector, Problems problems) {
    for (DeviceSettings device : devices) {
      try (DeviceSession session = connector.connect(device)) {
        check(
            session,
            device,
            (wire, problem) ->
                problems.error(
                    file,
                    0,
                    wire.channel().name()
                        + " ("
                        + wire.node()
                        + " on "
                        + device.name()
                        + "): "
                        + problem));
      } catch (UaException e) {
        problems.error(
            file,
            0,
            "device "
                + device.name()
                + " at "
                + device.endpoint()
                + " cannot be reached: "
                + Signals.describe(e));
      } catch (BadInput e) {
        problems.error(file, 0, String.valueOf(e.getMessage()));
      }
    }
  }

  private static void check(
      DeviceSession session, DeviceSettings device, BiConsumer<DeviceSettings.Wire, String> report)
      throws UaException {
    var wires = new ArrayList<DeviceSettings.Wire>();
    var nodes = new ArrayList<NodeId>();
    var writers = new HashMap<NodeId, DeviceSettings.Wire>();
    for (DeviceSettings.Wire wire : device.wires()) {
      NodeId node = session.resolve(wire.node());
      if (node == null) {
        report.accept(
            wire, Signals.unknownNamespace().problem() + " against " + session.namespaces());
      } else if (wire.channel().kind().isOutput() && writers.putIfAbsent(node, wire) != null) {
        report.accept(wire, Signals.sharedWith(requireNonNull(writers.get(node))).problem());
      } else {
        wires.add(wire);
        nodes.add(node);
      }
    }
    List<DataValue> values = session.read(nodes, AttributeId.Value);
    List<DataValue> access = session.read(nodes, AttributeId.UserAccessLevel);
    for (int i = 0; i < wires.size(); i++) {
      String problem = Signals.read(values.get(i), wires.get(i)).problem();
      if (!problem.isEmpty()) {
        report.accept(wires.get(i), problem);
      } else if (wires.get(i).channel().kind().isOutput()
          && access.get(i).value().value() instanceof Number level
          && (level.intValue() & WRITABLE) == 0) {
        report.accept(
            wires.get(i),
            "the node is read-only for this user; allow writing on the device, or make the channel an input");
      }
    }
  }
}
