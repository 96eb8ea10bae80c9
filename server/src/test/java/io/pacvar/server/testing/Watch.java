package io.pacvar.server.testing;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.nodeset.Ids;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElement;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFieldList;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.EventNotificationList;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.SubscriptionAcknowledgement;

/** A subscription with a Publish loop of its own, which sees each notification exactly once. */
public final class Watch implements AutoCloseable {
  /** The fields that {@link #events} selects, the way that real clients ask for them. */
  public static final List<String> FIELDS =
      List.of(
          "EventId",
          "EventType",
          "SourceName",
          "Message",
          "Severity",
          "Retain",
          "ActiveState/Id",
          "AckedState/Id",
          "EnabledState/Id",
          "ShelvingState/CurrentState",
          "LimitState/CurrentState",
          "Comment",
          "ClientUserId",
          "NoSuchField",
          "",
          "Quality",
          "Quality/SourceTimestamp",
          "Time",
          "LastSeverity",
          "SourceNode",
          "MethodId",
          "InputArguments",
          "ConditionEventId",
          "ShelvingTime",
          "OldValue",
          "NewValue",
          "ClientAuditEntryId",
          "Status",
          "SessionId");

  public final UInteger id;
  private final Client client;
  private final Map<Integer, List<DataValue>> values = new ConcurrentHashMap<>();
  private final List<Map<String, Object>> events = Collections.synchronizedList(new ArrayList<>());
  private final AtomicInteger handles = new AtomicInteger();
  private volatile boolean closed;
  private volatile Consumer<MonitoredItemNotification> sink =
      item -> values(item.getClientHandle().intValue()).add(item.getValue());

  public Watch(Client client, double intervalMs) {
    this.client = client;
    id =
        Client.attempt(
            () ->
                client
                    .milo
                    .createSubscription(
                        intervalMs, uint(100_000), uint(10), uint(0), true, ubyte(0))
                    .getSubscriptionId());
  }

  /** Sends the data notifications elsewhere instead of keeping them. */
  public Watch sink(Consumer<MonitoredItemNotification> next) {
    sink = next;
    return this;
  }

  /** Starts publishing. With one request outstanding, messages are handled in order. */
  public Watch start(int outstanding) {
    for (int i = 0; i < outstanding; i++) {
      publish(List.of());
    }
    return this;
  }

  private void publish(List<SubscriptionAcknowledgement> acknowledgements) {
    var unused =
        client
            .milo
            .publishAsync(acknowledgements)
            .thenAccept(
                response -> {
                  NotificationMessage message = response.getNotificationMessage();
                  ExtensionObject[] data =
                      requireNonNullElse(message.getNotificationData(), new ExtensionObject[0]);
                  for (ExtensionObject encoded : data) {
                    take(client.decode(encoded, Object.class));
                  }
                  // A request that waited is old to the collector, and would keep all this alive.
                  Arrays.fill(data, null);
                  if (!closed) {
                    publish(
                        data.length == 0
                            ? List.of()
                            : List.of(
                                new SubscriptionAcknowledgement(id, message.getSequenceNumber())));
                  }
                });
  }

  private void take(Object notification) {
    if (notification instanceof DataChangeNotification change) {
      for (MonitoredItemNotification item : change.getMonitoredItems()) {
        sink.accept(item);
      }
    } else if (notification instanceof EventNotificationList list) {
      for (EventFieldList event : list.getEvents()) {
        events.add(named(event.getEventFields()));
      }
    }
  }

  public static Map<String, Object> named(Variant[] fields) {
    var named = new HashMap<String, Object>();
    for (int i = 0; i < fields.length; i++) {
      named.put(
          FIELDS.get(i),
          fields[i].value() instanceof LocalizedText text ? text.text() : fields[i].value());
    }
    return named;
  }

  /** An item's request; its client handle is the number of requests made before it. */
  public MonitoredItemCreateRequest item(
      ReadValueId target,
      double samplingMs,
      int queue,
      boolean discardOldest,
      MonitoringFilter filter) {
    return new MonitoredItemCreateRequest(
        target,
        MonitoringMode.Reporting,
        new MonitoringParameters(
            uint(handles.getAndIncrement()),
            samplingMs,
            client.encode(filter),
            uint(queue),
            discardOldest));
  }

  public MonitoredItemCreateRequest item(
      String name, double samplingMs, int queue, MonitoringFilter filter) {
    return item(Client.id(Ids.plant(name), AttributeId.Value), samplingMs, queue, true, filter);
  }

  public List<MonitoredItemCreateResult> add(List<MonitoredItemCreateRequest> requests) {
    var results = new ArrayList<MonitoredItemCreateResult>();
    for (int i = 0; i < requests.size(); i += 5000) {
      List<MonitoredItemCreateRequest> some =
          requests.subList(i, Math.min(requests.size(), i + 5000));
      Collections.addAll(
          results,
          Client.attempt(
              () ->
                  client
                      .milo
                      .createMonitoredItems(id, TimestampsToReturn.Both, some)
                      .getResults()));
    }
    return results;
  }

  public MonitoredItemCreateResult add(MonitoredItemCreateRequest request) {
    return add(List.of(request)).get(0);
  }

  public MonitoredItemCreateResult add(String name) {
    return add(item(name, 0, 100, null));
  }

  public static SimpleAttributeOperand field(String path) {
    QualifiedName[] names =
        path.isEmpty()
            ? null
            : Stream.of(path.split("/", -1))
                .map(name -> new QualifiedName(0, name))
                .toArray(QualifiedName[]::new);
    NodeId type =
        path.isEmpty()
            ? NodeIds.ConditionType
            : path.equals("Retain") ? NodeIds.AlarmConditionType : NodeIds.BaseEventType;
    return new SimpleAttributeOperand(
        type, names, (path.isEmpty() ? AttributeId.NodeId : AttributeId.Value).uid(), null);
  }

  public static EventFilter filter(ContentFilterElement... where) {
    return new EventFilter(
        FIELDS.stream().map(Watch::field).toArray(SimpleAttributeOperand[]::new),
        new ContentFilter(where));
  }

  public MonitoredItemCreateResult addEvents(NodeId notifier, ContentFilterElement... where) {
    return add(item(Client.id(notifier, AttributeId.EventNotifier), 0, 0, true, filter(where)));
  }

  public List<DataValue> values(int handle) {
    return values.computeIfAbsent(handle, key -> new CopyOnWriteArrayList<>());
  }

  /** Waits until an item has reported exactly these values. */
  public void awaitValues(int handle, Object... expected) {
    Wait.until(
        () ->
            assertThat(values(handle))
                .extracting(value -> value.value().value())
                .containsExactly(expected));
  }

  public List<Map<String, Object>> events() {
    return new ArrayList<>(events);
  }

  public int eventCount() {
    return events.size();
  }

  /** Waits for an event with the given names and values, and returns the latest such. */
  public Map<String, Object> awaitEvent(Object... namesAndValues) {
    Predicate<Map<String, Object>> wanted =
        event ->
            IntStream.range(0, namesAndValues.length / 2)
                .allMatch(
                    i ->
                        Objects.equals(
                            event.get((String) namesAndValues[2 * i]), namesAndValues[2 * i + 1]));
    Wait.until(
        () ->
            assertThat(events()).as("an event with %s", List.of(namesAndValues)).anyMatch(wanted));
    return events().stream().filter(wanted).reduce((first, second) -> second).orElseThrow();
  }

  @Override
  public void close() {
    closed = true;
    Client.attempt(() -> client.milo.deleteSubscriptions(List.of(id)));
  }
}
