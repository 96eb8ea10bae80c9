package io.pacvar.server.ua.space;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceManager;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** The optional parts of the standard's address space that this server has nothing behind. */
final class HiddenStandardNodes {
  private static final List<NodeId> ROOTS =
      List.of(
          NodeIds.Locations,
          NodeIds.Aliases,
          NodeIds.Dictionaries,
          NodeIds.Quantities,
          NodeIds.Resources,
          NodeIds.ServerLog,
          NodeIds.ServerConfiguration,
          NodeIds.PublishSubscribe,
          NodeIds.DefaultHAConfiguration,
          NodeIds.DefaultHEConfiguration,
          NodeIds.Server_SetSubscriptionDurable,
          NodeIds.Server_RequestServerStateChange,
          NodeIds.Server_UrisVersion,
          NodeIds.Server_EstimatedReturnTime,
          NodeIds.Server_LocalTime,
          NodeIds.Server_ServerRedundancy_RedundantServerArray,
          NodeIds.Server_ServerCapabilities_RoleSet,
          NodeIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerHistoryUpdateData,
          NodeIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerHistoryUpdateEvents,
          NodeIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerNodeManagement,
          NodeIds.OPCUANamespaceMetadata_DefaultRolePermissions,
          NodeIds.OPCUANamespaceMetadata_DefaultUserRolePermissions,
          NodeIds.OPCUANamespaceMetadata_DefaultAccessRestrictions);

  private HiddenStandardNodes() {}

  static Set<NodeId> nodes(AddressSpaceManager nodes) {
    var all = new HashSet<NodeId>();
    for (var todo = new ArrayDeque<>(ROOTS); !todo.isEmpty(); ) {
      nodes
          .getManagedNode(todo.remove())
          .filter(node -> all.add(node.getNodeId()))
          .ifPresent(
              node ->
                  node.getReferences().stream()
                      .filter(
                          Reference.HAS_COMPONENT_PREDICATE
                              .or(Reference.HAS_PROPERTY_PREDICATE)
                              .or(Reference.ORGANIZES_PREDICATE))
                      .forEach(
                          reference ->
                              nodes
                                  .getManagedNode(reference.getTargetNodeId())
                                  .ifPresent(child -> todo.add(child.getNodeId()))));
    }
    return all;
  }
}
