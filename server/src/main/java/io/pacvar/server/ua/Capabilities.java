package io.pacvar.server.ua;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.server.history.Aggregate;
import io.pacvar.server.ua.session.Limits;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceManager;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/** Makes the Server object tell the truth about this server. */
final class Capabilities {

  private Capabilities() {}

  static void describe(OpcUaServer server) {
    AddressSpaceManager nodes = server.getAddressSpaceManager();
    BiConsumer<NodeId, Object> set =
        (id, value) ->
            nodes
                .getManagedNode(id)
                .ifPresent(
                    node -> ((UaVariableNode) node).setValue(new DataValue(new Variant(value))));
    // Milo claims a whole profile. No profile has been certified, so none is claimed.
    set.accept(NodeIds.Server_ServerCapabilities_ServerProfileArray, new String[0]);
    set.accept(NodeIds.Server_Auditing, true);
    set.accept(
        NodeIds.Server_ServerCapabilities_MaxMonitoredItemsQueueSize, uint(Limits.DATA_QUEUE));
    set.accept(
        NodeIds.HistoryServerCapabilities_MaxReturnDataValues,
        uint(HistoryService.VALUES_PER_RESPONSE));
    set.accept(
        NodeIds.HistoryServerCapabilities_MaxReturnEventValues,
        uint(HistoryService.EVENTS_PER_RESPONSE));
    nodes.getManagedNode(NodeIds.HistoryServerCapabilities).orElseThrow().getReferences().stream()
        .filter(Reference.HAS_PROPERTY_PREDICATE)
        .flatMap(reference -> nodes.getManagedNode(reference.getTargetNodeId()).stream())
        .forEach(
            property -> {
              String name = requireNonNull(property.getBrowseName().name());
              if (!name.startsWith("Max")) {
                set.accept(
                    property.getNodeId(),
                    name.startsWith("Access") || name.equals("ServerTimestampSupported"));
              }
            });
    for (NodeId folder :
        List.of(
            NodeIds.HistoryServerCapabilities_AggregateFunctions,
            NodeIds.Server_ServerCapabilities_AggregateFunctions)) {
      for (Aggregate aggregate : Aggregate.values()) {
        nodes
            .getManagedNode(folder)
            .ifPresent(
                node ->
                    node.addReference(
                        new Reference(folder, NodeIds.Organizes, aggregate.id().expanded(), true)));
      }
    }
  }
}
