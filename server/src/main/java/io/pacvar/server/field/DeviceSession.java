package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.netty.channel.ChannelOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.ServerState;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfigBuilder;
import org.jspecify.annotations.Nullable;

/**
 * One session on a device, used until its first failure. Milo's own reconnection is never relied
 * on: it would hold writes back and deliver them late.
 */
final class DeviceSession implements AutoCloseable {
  private static final int DEFAULT_BATCH = 1000;
  private static final int GOODBYE_MS = 300;
  private static final NamespaceTable NO_NAMESPACES = new NamespaceTable();

  /** One service call for some of a list's entries. */
  interface Batch<T, R> {
    R @Nullable [] call(List<T> some) throws UaException;
  }

  private final int timeoutMs;
  private final List<io.netty.channel.Channel> sockets = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Boolean> lost = new CompletableFuture<>();
  private volatile boolean closed;
  private @Nullable OpcUaClient client;
  private NodeId token = NodeId.NULL_VALUE;
  private volatile List<String> namespaces = List.of();
  private int batchSize = DEFAULT_BATCH;

  DeviceSession(int timeoutMs) {
    this.timeoutMs = timeoutMs;
  }

  void configure(OpcTcpClientTransportConfigBuilder transport) {
    transport
        .setConnectTimeout(uint(timeoutMs))
        .setAcknowledgeTimeout(uint(timeoutMs))
        // Closing discards unsent data, so that the system cannot deliver an old write afterwards.
        .setBootstrapCustomizer(bootstrap -> bootstrap.option(ChannelOption.SO_LINGER, 0))
        .setChannelPipelineCustomizer(
            pipeline -> {
              pipeline.addLast(new EarlyHangUp());
              sockets.add(pipeline.channel());
              if (closed || lost.isDone()) {
                pipeline.channel().close().addListener(done -> {});
              }
            });
  }

  void open(OpcUaClient created) throws UaException {
    client = created;
    await(created.connectAsync(), timeoutMs);
    token = await(created.getSessionAsync(), timeoutMs).getAuthenticationToken();
    sockets.get(sockets.size() - 1).closeFuture().addListener(done -> lost.complete(true));
    readNamespaces();
    List<NodeId> limits =
        List.of(
            NodeIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerRead,
            NodeIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerWrite,
            NodeIds.Server_ServerCapabilities_OperationLimits_MaxMonitoredItemsPerCall,
            NodeIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerBrowse);
    for (DataValue limit : read(limits, AttributeId.Value)) {
      if (limit.value().value() instanceof Number most && most.longValue() > 0) {
        batchSize = (int) Math.min(batchSize, most.longValue());
      }
    }
    requireRunning(read(List.of(NodeIds.Server_ServerStatus_State), AttributeId.Value).get(0));
  }

  static void requireRunning(DataValue state) throws UaException {
    if (state.value().value() instanceof Integer code && code != ServerState.Running.getValue()) {
      throw new UaException(
          StatusCodes.Bad_ServerHalted,
          "the device's server is in state " + ServerState.from(code) + ", not Running");
    }
  }

  /** Completes when the connection has closed. */
  CompletableFuture<Boolean> lost() {
    return lost;
  }

  List<String> namespaces() {
    return namespaces;
  }

  void readNamespaces() throws UaException {
    if (read(List.of(NodeIds.Server_NamespaceArray), AttributeId.Value).get(0).value().value()
        instanceof String[] uris) {
      namespaces = Arrays.asList(uris);
    }
  }

  /** The node as this session knows it; null if the device lacks its namespace. */
  @Nullable NodeId resolve(String node) {
    return resolve(ExpandedNodeId.parse(node));
  }

  @Nullable NodeId resolve(ExpandedNodeId id) {
    int index =
        id.isAbsolute()
            ? indexOf(requireNonNull(id.getNamespaceUri()))
            : requireNonNull(id.getNamespaceIndex()).intValue();
    return index < 0
        ? null
        : new ExpandedNodeId(
                id.server(), ExpandedNodeId.NamespaceReference.of(ushort(index)), id.identifier())
            .toNodeId(NO_NAMESPACES)
            .orElse(null);
  }

  /** OPC 10000-6, 5.1.12 escapes a semicolon and a percent sign; people often do not. */
  private int indexOf(String uri) {
    return namespaces.indexOf(
        namespaces.contains(uri) ? uri : uri.replace("%3B", ";").replace("%25", "%"));
  }

  UaStructuredType decode(ExtensionObject encoded) {
    return encoded.decode(requireNonNull(client).getStaticEncodingContext());
  }

  RequestHeader header() {
    return header(timeoutMs);
  }

  RequestHeader header(int timeoutHintMs) {
    return requireNonNull(client).newRequestHeader(token, uint(timeoutHintMs));
  }

  CompletableFuture<UaResponseMessageType> sendAsync(UaRequestMessageType request) {
    if (closed || lost.isDone()) {
      return CompletableFuture.failedFuture(
          new UaException(StatusCodes.Bad_ConnectionClosed, "the connection was closed"));
    }
    return requireNonNull(client).getTransport().sendRequestMessage(request);
  }

  <R> R send(UaRequestMessageType request, Class<R> responseType) throws UaException {
    return responseType.cast(await(sendAsync(request), timeoutMs));
  }

  List<DataValue> read(List<NodeId> nodes, AttributeId attribute) throws UaException {
    return inBatches(
        nodes,
        some ->
            send(
                    new ReadRequest(
                        header(),
                        0.0,
                        TimestampsToReturn.Neither,
                        some.stream()
                            .map(
                                node ->
                                    new ReadValueId(
                                        node, attribute.uid(), null, QualifiedName.NULL_VALUE))
                            .toArray(ReadValueId[]::new)),
                    ReadResponse.class)
                .getResults());
  }

  int batchSize() {
    return batchSize;
  }

  /** Calls a service within the device's limits, stated or not, one request at a time. */
  <T, R> List<R> inBatches(List<T> all, Batch<T, R> service) throws UaException {
    var results = new ArrayList<R>(all.size());
    while (results.size() < all.size()) {
      List<T> some = all.subList(results.size(), Math.min(all.size(), results.size() + batchSize));
      try {
        R[] answers = service.call(some);
        if (answers == null || answers.length != some.size()) {
          throw new UaException(
              StatusCodes.Bad_UnexpectedError, "the device did not answer every operation");
        }
        Collections.addAll(results, answers);
      } catch (UaException e) {
        if (e.getStatusCode().value() != StatusCodes.Bad_TooManyOperations || some.size() == 1) {
          throw e;
        }
        batchSize = some.size() / 2;
      }
    }
    return results;
  }

  static <T> T await(CompletableFuture<T> future, int timeoutMs) throws UaException {
    try {
      return future.get(timeoutMs, MILLISECONDS);
    } catch (ExecutionException e) {
      throw UaException.extract(e)
          .orElseGet(() -> new UaException(StatusCodes.Bad_CommunicationError, e));
    } catch (TimeoutException e) {
      throw new UaException(StatusCodes.Bad_Timeout, "no answer within " + timeoutMs + " ms");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UaException(StatusCodes.Bad_Shutdown, e);
    }
  }

  /** Closes the session if the device still answers, and the connection in any case. */
  @Override
  public void close() {
    closed = true;
    OpcUaClient open = client;
    if (open != null) {
      open.disconnectAsync()
          .completeOnTimeout(open, lost.isDone() ? 0 : GOODBYE_MS, MILLISECONDS)
          .thenRun(() -> open.getTransport().disconnect().exceptionally(e -> null).getNow(null))
          .join();
    }
    sockets.forEach(socket -> socket.close().addListener(done -> {}));
  }
}
