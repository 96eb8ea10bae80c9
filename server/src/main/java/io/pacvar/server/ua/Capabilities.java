package io.pacvar.server.ua;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.pacvar.server.history.Aggregate;
import io.pacvar.server.ua.session.Limits;
import io.pacvar.server.ua.subscriptions.Publisher;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceManager;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilters;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.ServerDiagnosticsSummaryDataType;

/** Makes the Server object tell the truth about this server. */
final class Capabilities {

  private Capabilities() {}

  /** The facets whose every mandatory unit is met; see docs/conformance.md. */
  private static final List<String> FACETS =
      List.of(
          "http://opcfoundation.org/UA-Profile/Transport/uatcp-uasc-uabinary",
          "http://opcfoundation.org/UA-Profile/Server/DataAccess",
          "http://opcfoundation.org/UA-Profile/Server/Methods");

  static void describe(
      OpcUaServer server, Publisher publisher, int scanMs, IntSupplier serviceLevel) {
    supply(server, NodeIds.Server_ServiceLevel, () -> ubyte(serviceLevel.getAsInt()));
    supply(
        server,
        NodeIds.Server_ServerCapabilities_MinSupportedSampleRate,
        () -> (double) Math.min(scanMs, 100));
    supply(
        server,
        NodeIds.Server_ServerCapabilities_SoftwareCertificates,
        () -> new ExtensionObject[0]);
    supply(server, NodeIds.Server_ServerCapabilities_MaxQueryContinuationPoints, () -> ushort(0));
    diagnostics(server, publisher);
    AddressSpaceManager nodes = server.getAddressSpaceManager();
    BiConsumer<NodeId, Object> set =
        (id, value) ->
            nodes
                .getManagedNode(id)
                .ifPresent(
                    node -> ((UaVariableNode) node).setValue(new DataValue(new Variant(value))));

    set.accept(NodeIds.Server_ServerCapabilities_ServerProfileArray, FACETS.toArray(String[]::new));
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

  /** The source time is that of the first look at each new value. */
  private static void supply(OpcUaServer server, NodeId id, Supplier<Object> value) {
    var last = new AtomicReference<>(new DataValue(Variant.NULL_VALUE));
    server
        .getAddressSpaceManager()
        .getManagedNode(id)
        .orElseThrow()
        .getFilterChain()
        .addFirst(
            AttributeFilters.getValue(
                context -> {
                  var now = new Variant(value.get());
                  return last.updateAndGet(
                      before -> now.equals(before.value()) ? before : new DataValue(now));
                }));
  }

  /** The summary is always there to read. Nothing is collected for the arrays, which stay empty. */
  private static void diagnostics(OpcUaServer server, Publisher publisher) {

    Supplier<ServerDiagnosticsSummaryDataType> summary =
        () -> {
          ServerDiagnosticsSummaryDataType milo =
              server.getDiagnosticsSummary().getServerDiagnosticsSummaryDataType();
          return new ServerDiagnosticsSummaryDataType(
              milo.getServerViewCount(),
              milo.getCurrentSessionCount(),
              milo.getCumulatedSessionCount(),
              milo.getSecurityRejectedSessionCount(),
              milo.getRejectedSessionCount(),
              milo.getSessionTimeoutCount(),
              milo.getSessionAbortCount(),
              uint(publisher.subscriptionCount()),
              milo.getCumulatedSubscriptionCount(),
              uint(publisher.intervalCount()),
              milo.getSecurityRejectedRequestsCount(),
              milo.getRejectedRequestsCount());
        };
    supply(server, NodeIds.Server_ServerDiagnostics_ServerDiagnosticsSummary, summary::get);
    Map<NodeId, Function<ServerDiagnosticsSummaryDataType, Object>> counters =
        Map.ofEntries(
            Map.entry(
                NodeIds.Server_ServerDiagnostics_ServerDiagnosticsSummary_ServerViewCount,
                s -> s.getServerViewCount()),
            Map.entry(
                NodeIds.Server_ServerDiagnostics_ServerDiagnosticsSummary_CurrentSessionCount,
                s -> s.getCurrentSessionCount()),
            Map.entry(
                NodeIds.Server_ServerDiagnostics_ServerDiagnosticsSummary_CumulatedSessionCount,
                s -> s.getCumulatedSessionCount()),
            Map.entry(
                NodeIds
                    .Server_ServerDiagnostics_ServerDiagnosticsSummary_SecurityRejectedSessionCount,
                s -> s.getSecurityRejectedSessionCount()),
            Map.entry(
                NodeIds.Server_ServerDiagnostics_ServerDiagnosticsSummary_RejectedSessionCount,
                s -> s.getRejectedSessionCount()),
            Map.entry(
                NodeIds.Server_ServerDiagnostics_ServerDiagnosticsSummary_SessionTimeoutCount,
                s -> s.getSessionTimeoutCount()),
            Map.entry(
                NodeIds.Server_ServerDiagnostics_ServerDiagnosticsSummary_SessionAbortCount,
                s -> s.getSessionAbortCount()),
            Map.entry(
                NodeIds.Server_ServerDiagnostics_ServerDiagnosticsSummary_CurrentSubscriptionCount,
                s -> s.getCurrentSubscriptionCount()),
            Map.entry(
                NodeIds
                    .Server_ServerDiagnostics_ServerDiagnosticsSummary_CumulatedSubscriptionCount,
                s -> s.getCumulatedSubscriptionCount()),
            Map.entry(
                NodeIds.Server_ServerDiagnostics_ServerDiagnosticsSummary_PublishingIntervalCount,
                s -> s.getPublishingIntervalCount()),
            Map.entry(
                NodeIds
                    .Server_ServerDiagnostics_ServerDiagnosticsSummary_SecurityRejectedRequestsCount,
                s -> s.getSecurityRejectedRequestsCount()),
            Map.entry(
                NodeIds.Server_ServerDiagnostics_ServerDiagnosticsSummary_RejectedRequestsCount,
                s -> s.getRejectedRequestsCount()));
    counters.forEach((id, counter) -> supply(server, id, () -> counter.apply(summary.get())));
    Stream.of(
            NodeIds.Server_ServerDiagnostics_SubscriptionDiagnosticsArray,
            NodeIds.Server_ServerDiagnostics_SessionsDiagnosticsSummary_SessionDiagnosticsArray,
            NodeIds
                .Server_ServerDiagnostics_SessionsDiagnosticsSummary_SessionSecurityDiagnosticsArray)
        .forEach(id -> supply(server, id, () -> new ExtensionObject[0]));
  }
}
