package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.pacvar.server.internal.link.LinkFailure;
import io.pacvar.server.plant.DeviceSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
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
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.jspecify.annotations.Nullable;

/** One session on a device, whose calls keep within the device's limits. */
final class DeviceSession implements AutoCloseable {
  private static final int HEALTHY = 255;
  private static final int DEGRADED = 199;
  private static final NamespaceTable NO_NAMESPACES = new NamespaceTable();

  /** One service call for some of a list's entries. */
  interface Batch<T, R> {
    R @Nullable [] call(List<T> some) throws UaException;
  }

  /** Makes a request, given its header. */
  interface Request {
    UaRequestMessageType with(RequestHeader header);
  }

  final LearnedLimits learned;
  final DeviceSettings device;
  private final Handshake handshake;
  private final SecureChannel line;
  private NodeId token = NodeId.NULL_VALUE;
  private volatile int serviceLevel = HEALTHY;
  private volatile List<String> namespaces = List.of();

  DeviceSession(Handshake handshake, LearnedLimits learned) {
    this.handshake = handshake;
    this.learned = learned;
    device = handshake.device();
    line = handshake.line();
  }

  void open() throws UaException {
    token = handshake.open(learned);
  }

  /** Reads the limits that the device states, and its namespaces. */
  void survey() throws UaException {
    List<LearnedLimits.Limit> limits =
        List.of(learned.read, learned.write, learned.monitor, learned.browse);
    List<DataValue> stated =
        read(
            List.of(
                NodeIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerRead,
                NodeIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerWrite,
                NodeIds.Server_ServerCapabilities_OperationLimits_MaxMonitoredItemsPerCall,
                NodeIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerBrowse),
            AttributeId.Value);
    for (int i = 0; i < limits.size(); i++) {
      if (stated.get(i).value().value() instanceof Number most && most.longValue() > 0) {
        limits.get(i).state(most.longValue());
      }
    }
    checkServer();
  }

  /** Fails unless the device answers, runs, and has its namespaces where they were. */
  void checkServer() throws UaException {
    boolean pair = !device.link().otherEndpoint().isEmpty();
    List<DataValue> read =
        sample(
            Stream.of(
                    NodeIds.Server_ServerStatus_State,
                    NodeIds.Server_NamespaceArray,
                    NodeIds.Server_ServiceLevel)
                .limit(pair ? 3 : 2)
                .map(node -> value(node, null))
                .toList());
    serviceLevel = pair ? serviceLevel(read.get(2)) : HEALTHY;
    if (read.get(0).value().value() instanceof Integer code
        && code != ServerState.Running.getValue()) {
      throw UaFailure.refusal(
          StatusCodes.Bad_ServerHalted,
          "the device's server is in state " + ServerState.from(code) + ", not Running; start it");
    }
    if (read.get(1).value().value() instanceof String[] uris) {
      int shared = Math.min(uris.length, namespaces.size());
      if (!Arrays.asList(uris).subList(0, shared).equals(namespaces.subList(0, shared))) {
        throw new UaFailure(
            LinkFailure.Kind.OUTAGE,
            StatusCodes.Bad_InvalidState,
            "the device has renumbered its namespaces; name its nodes with nsu=, and they are found again");
      }
      namespaces = Arrays.asList(uris);
    }
  }

  private static int serviceLevel(DataValue read) {
    if (!read.statusCode().isBad() && read.value().value() instanceof Number level) {
      return level.intValue();
    }
    boolean absent =
        !read.statusCode().isBad()
            || ValueConverter.isUnknownNode(read.statusCode())
            || ValueConverter.isUnreadable(read.statusCode());
    return absent ? HEALTHY : DEGRADED;
  }

  EndpointDescription endpoint() {
    return handshake.endpoint();
  }

  SecureChannel line() {
    return line;
  }

  List<String> namespaces() {
    return namespaces;
  }

  /** The URI of a browse name's namespace; its index if the device does not list it. */
  String namespaceOf(QualifiedName name) {
    List<String> known = namespaces;
    int index = name.namespaceIndex().intValue();
    return index < known.size()
        ? requireNonNullElse(known.get(index), "")
        : Integer.toString(index);
  }

  /** As last read. A device that does not say, or has no other endpoint, counts as healthy. */
  int serviceLevel() {
    return serviceLevel;
  }

  /** The node as this session knows it; null if the device lacks its namespace. */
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

  /** A standard structure; null for any other value. */
  static @Nullable UaStructuredType decode(@Nullable Object value) {
    try {
      return value instanceof ExtensionObject encoded && !encoded.isNull()
          ? encoded.decode(SecureChannel.ENCODING)
          : null;
    } catch (UaSerializationException notStandard) {
      return null;
    }
  }

  /** Sends a request that may wait for any time. */
  CompletableFuture<UaResponseMessageType> post(Request request) {
    return line.send(request.with(line.header(token, 0)));
  }

  /** Sends a request for or with live values, which are worthless if late. */
  <R> R send(Request request, Class<R> responseType) throws UaException {
    return responseType.cast(call(request, device.timeoutMs(), handshake.wording().timeout));
  }

  /** Sends a request that sets something up, which a device may take long over. */
  <R> R arrange(Request request, Class<R> responseType) throws UaException {
    return responseType.cast(
        call(request, device.link().connectTimeoutMs(), handshake.wording().connectTimeout));
  }

  /** Names the last check of the write requests that follow. */
  void writeOnlyWhile(BooleanSupplier isFresh) {
    line.staleWrites.isFresh = isFresh;
  }

  private UaResponseMessageType call(Request request, int timeoutMs, String key)
      throws UaException {
    return SecureChannel.await(
        line.send(request.with(line.header(token, timeoutMs))), timeoutMs, key);
  }

  static ReadValueId value(NodeId node, @Nullable String range) {
    return new ReadValueId(node, AttributeId.Value.uid(), range, QualifiedName.NULL_VALUE);
  }

  /** Reads what is needed to set nodes up. */
  List<DataValue> read(List<NodeId> nodes, AttributeId attribute) throws UaException {
    return read(
        nodes.stream()
            .map(node -> new ReadValueId(node, attribute.uid(), null, QualifiedName.NULL_VALUE))
            .toList(),
        request -> arrange(request, ReadResponse.class));
  }

  /** Reads live values. */
  List<DataValue> sample(List<ReadValueId> values) throws UaException {
    // No timeout hint is sent. Milo would time the request by it, and count a pause of the server.
    return read(
        values,
        request ->
            (ReadResponse)
                SecureChannel.await(
                    post(request), device.timeoutMs(), handshake.wording().timeout));
  }

  private interface Reader {
    ReadResponse send(Request request) throws UaException;
  }

  private List<DataValue> read(List<ReadValueId> ids, Reader reader) throws UaException {
    return inBatches(
        learned.read,
        ids,
        some -> {
          try {
            return reader
                .send(
                    header ->
                        new ReadRequest(
                            header,
                            0.0,
                            TimestampsToReturn.Source,
                            some.toArray(ReadValueId[]::new)))
                .getResults();
          } catch (UaException e) {
            if (some.size() > 1 || !LearnedLimits.isTooMuch(e) || line.isLost()) {
              throw e;
            }
            return new DataValue[] {new DataValue(StatusCodes.Bad_ResponseTooLarge)};
          }
        });
  }

  /** Calls a service one request at a time, and takes any sign of "too much" to heart. */
  <T, R> List<R> inBatches(LearnedLimits.Limit limit, List<T> all, Batch<T, R> service)
      throws UaException {
    var results = new ArrayList<R>(all.size());
    while (results.size() < all.size()) {
      List<T> some =
          all.subList(results.size(), Math.min(all.size(), results.size() + limit.size()));
      if (line.isLost()) {
        throw UaFailure.closed();
      }
      try {
        R[] answers = service.call(some);
        if (answers == null || answers.length != some.size()) {
          throw UaFailure.refusal(
              StatusCodes.Bad_UnexpectedError,
              "the device did not answer every operation; see its own log for why");
        }
        Collections.addAll(results, answers);
        limit.worked(some.size());
      } catch (UaException e) {
        if (LearnedLimits.isTooMuch(e) && some.size() > 1) {
          limit.refused(some.size());
        } else {
          if (!(e instanceof UaServiceFaultException)) {
            limit.unanswered(some.size());
          }
          throw e;
        }
      }
    }
    return results;
  }

  /** Closes the session if the device answers in time, and the connection in any case. */
  void close(int waitMs) {
    if (line.answers() > 0) {
      handshake.close(learned, waitMs);
    }
    line.close();
  }

  @Override
  public void close() {
    close(Math.min(device.timeoutMs(), 3000));
  }
}
