package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.model.Kind;
import io.pacvar.model.Status;
import io.pacvar.server.plant.DeviceSettings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** Makes one session's requests, one at a time: it monitors the nodes and writes the outputs. */
final class Requester implements Runnable {
  private static final long RETRY_NANOS = SECONDS.toNanos(2);

  /** Room for the edges that a discrete signal may show between two Publish responses. */
  private static final int DISCRETE_QUEUE = 32;

  private final DeviceSession session;
  private final DeviceSettings device;
  private final Subscriber subscriber;
  private final Feed feed;
  private final Outbox outbox;
  private final int[] itemIds;
  private final Map<Integer, NodeId> outputNodes = new HashMap<>();
  private final Map<Integer, OpcUaDataType> declaredTypes = new HashMap<>();
  private final Deque<Integer> due = new ArrayDeque<>();

  /** Wires that are monitored, and when each must have had a value. */
  private final Deque<Map.Entry<Integer, Long>> awaited = new ArrayDeque<>();

  private final Map<NodeId, Integer> writers = new HashMap<>();
  private final Set<Integer> failed = new LinkedHashSet<>();

  Requester(
      DeviceSession session,
      DeviceSettings device,
      Subscriber subscriber,
      Feed feed,
      Outbox outbox) {
    this.session = session;
    this.device = device;
    this.subscriber = subscriber;
    this.feed = feed;
    this.outbox = outbox;
    itemIds = new int[device.wires().size()];
    IntStream.range(0, itemIds.length).forEach(due::add);
  }

  @Override
  public void run() {
    try {
      create(
          List.of(
              item(NodeIds.Server_ServerStatus_State, subscriber.stateHandle(), 250, 1),
              item(NodeIds.Server_NamespaceArray, subscriber.stateHandle() + 1, 250, 1)));
      long lastRetry = System.nanoTime();
      while (true) {
        if (!due.isEmpty()) {
          monitorSome();
          lastRetry = System.nanoTime();
        } else if (System.nanoTime() - lastRetry > RETRY_NANOS) {
          scheduleRetries();
          lastRetry = System.nanoTime();
        }
        while (!awaited.isEmpty() && awaited.getFirst().getValue() < System.nanoTime()) {
          feed.requireHeard(awaited.removeFirst().getKey(), device.timeoutMs());
        }
        List<Outbox.Entry> writes = outbox.take(session.batchSize(), due.isEmpty() ? 250 : 0);
        if (writes == null) {
          return;
        }
        write(writes);
      }
    } catch (UaException | RuntimeException e) {
      subscriber.abort(e);
    } catch (InterruptedException sessionEnded) {
      Thread.currentThread().interrupt();
    }
  }

  private void scheduleRetries() throws UaException {
    var stale = new ArrayList<UInteger>();
    for (Integer index = subscriber.vanished.poll();
        index != null;
        index = subscriber.vanished.poll()) {
      if (failed.add(index)) {
        stale.add(uint(itemIds[index]));
      }
    }
    session.inBatches(
        stale,
        some ->
            session
                .send(
                    new DeleteMonitoredItemsRequest(
                        session.header(),
                        subscriber.subscriptionId(),
                        some.toArray(UInteger[]::new)),
                    DeleteMonitoredItemsResponse.class)
                .getResults());
    if (!failed.isEmpty()) {
      session.readNamespaces();
    }
    due.addAll(failed);
    failed.clear();
  }

  private void monitorSome() throws UaException {
    var updates = new ArrayList<Runnable>();
    var requests = new ArrayList<MonitoredItemCreateRequest>();
    var outputs = new ArrayList<Integer>();
    while (!due.isEmpty() && requests.size() < session.batchSize()) {
      int index = due.removeFirst();
      DeviceSettings.Wire wire = device.wires().get(index);
      NodeId node = session.resolve(wire.node());
      if (node == null) {
        failed.add(index);
        updates.add(feed.reading(index, Signals.unknownNamespace()));
        continue;
      }
      int writer =
          wire.channel().kind().isOutput() ? writers.computeIfAbsent(node, key -> index) : index;
      if (writer != index) {
        updates.add(feed.reading(index, Signals.sharedWith(device.wires().get(writer))));
        continue;
      }
      requests.add(
          item(
              node,
              index,
              device.samplingMs(),
              wire.channel().kind() == Kind.DI ? DISCRETE_QUEUE : 1));
      if (wire.channel().kind().isOutput()) {
        outputs.add(index);
        outputNodes.put(index, node);
      }
    }
    List<DataValue> types =
        session.read(
            outputs.stream().map(index -> requireNonNull(outputNodes.get(index))).toList(),
            AttributeId.DataType);
    for (int i = 0; i < outputs.size(); i++) {
      OpcUaDataType type = Signals.scalarType(types.get(i));
      if (type != null) {
        declaredTypes.put(outputs.get(i), type);
      }
    }
    List<MonitoredItemCreateResult> results = create(requests);
    for (int i = 0; i < results.size(); i++) {
      int index = requests.get(i).getRequestedParameters().getClientHandle().intValue();
      itemIds[index] = results.get(i).getMonitoredItemId().intValue();
      if (results.get(i).getStatusCode().isBad()) {
        failed.add(index);
        updates.add(feed.reading(index, Signals.refusedBy(results.get(i).getStatusCode())));
      } else {
        long patienceMs = device.timeoutMs() + (long) subscriber.reportingMs();
        awaited.add(Map.entry(index, System.nanoTime() + MILLISECONDS.toNanos(patienceMs)));
      }
    }
    feed.post(updates);
  }

  private static MonitoredItemCreateRequest item(
      NodeId node, int handle, double samplingMs, int queueSize) {
    return new MonitoredItemCreateRequest(
        new ReadValueId(node, AttributeId.Value.uid(), null, QualifiedName.NULL_VALUE),
        MonitoringMode.Reporting,
        new MonitoringParameters(uint(handle), samplingMs, null, uint(queueSize), true));
  }

  private List<MonitoredItemCreateResult> create(List<MonitoredItemCreateRequest> requests)
      throws UaException {
    return session.inBatches(
        requests,
        some ->
            session
                .send(
                    new CreateMonitoredItemsRequest(
                        session.header(),
                        subscriber.subscriptionId(),
                        TimestampsToReturn.Source,
                        some.toArray(MonitoredItemCreateRequest[]::new)),
                    CreateMonitoredItemsResponse.class)
                .getResults());
  }

  /** Writes the bare value in the node's own type, since devices refuse anything more. */
  private void write(List<Outbox.Entry> entries) throws UaException {
    var updates = new ArrayList<Runnable>();
    var sent = new ArrayList<Outbox.Entry>();
    var values = new ArrayList<WriteValue>();
    for (Outbox.Entry entry : entries) {
      NodeId node = outputNodes.get(entry.index());
      OpcUaDataType type =
          declaredTypes.getOrDefault(entry.index(), subscriber.seenTypes.get(entry.index()));
      Object value = type == null ? null : Signals.write(entry.value(), type);
      if (node == null || value == null) {
        String problem =
            type == null
                ? "the node's type is not known"
                : "the node's type, " + type + ", cannot hold the value; check the raw range";
        updates.add(feed.writeFailed(entry.index(), Status.CONFIGURATION_ERROR, problem));
      } else {
        sent.add(entry);
        values.add(
            new WriteValue(
                node,
                AttributeId.Value.uid(),
                null,
                new DataValue(new Variant(value), StatusCode.GOOD, null, null)));
      }
    }
    List<StatusCode> results = send(values);
    for (int i = 0; i < sent.size(); i++) {
      Outbox.Entry entry = sent.get(i);
      Object held = values.get(i).getValue().value().value();
      updates.add(
          results.get(i).isBad()
              ? feed.writeFailed(
                  entry.index(),
                  Signals.code(results.get(i)),
                  "the write failed with " + Signals.name(results.get(i)))
              : feed.written(
                  entry.index(),
                  entry.value(),
                  held instanceof Number number
                      ? number.doubleValue()
                      : entry.value() != 0 ? 1 : 0));
    }
    feed.post(updates);
  }

  private List<StatusCode> send(List<WriteValue> values) throws UaException {
    try {
      return session.inBatches(
          values,
          some ->
              session
                  .send(
                      new WriteRequest(session.header(), some.toArray(WriteValue[]::new)),
                      WriteResponse.class)
                  .getResults());
    } catch (UaException e) {
      if (e instanceof UaServiceFaultException
          || e.getStatusCode().value() == StatusCodes.Bad_Timeout) {
        return Collections.nCopies(values.size(), e.getStatusCode());
      }
      throw e;
    }
  }
}
