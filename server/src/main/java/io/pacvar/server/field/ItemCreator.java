package io.pacvar.server.field;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.server.plant.DeviceSettings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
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
import org.jspecify.annotations.Nullable;

/** Makes the monitored items, in as many subscriptions as it takes. What gets none is polled. */
final class ItemCreator {
  private static final int MAX_SUBSCRIPTIONS = 100;

  /** The first call is small, since a slow device may answer nothing else while it works on one. */
  private static final int FIRST_CALL = 16;

  private final DeviceSession session;
  private final DeviceSettings device;
  private final ReadingFeed feed;
  private final Subscriptions subscriptions;
  private Subscriptions.@Nullable Opened current;
  private int inCurrent;
  private int capacity = Integer.MAX_VALUE;
  private int callSize = FIRST_CALL;
  private double slowestMs;
  private long smallestQueue = Long.MAX_VALUE;

  ItemCreator(DeviceSession session, ReadingFeed feed, Subscriptions subscriptions) {
    this.session = session;
    this.feed = feed;
    this.subscriptions = subscriptions;
    device = session.device;
  }

  /**
   * Monitors monitored nodes, and tells {@code polled} of each that the device will not monitor.
   * Returns why not, or empty.
   */
  String monitor(
      List<MonitoredNode> monitoredNodes,
      Consumer<MonitoredNode> monitored,
      Consumer<MonitoredNode> polled)
      throws UaException {
    var due = new ArrayDeque<>(monitoredNodes);
    var refused = new ArrayList<MonitoredNode>();
    String why =
        session.learned.monitor.isHopeless() || session.learned.publish.isHopeless()
            ? "cannot keep a subscription going"
            : "";
    String whySome = "";
    while (!due.isEmpty() && why.isEmpty()) {
      List<MonitoredNode> some = List.of();
      try {
        Subscriptions.Opened into = room();
        some =
            take(
                due,
                Math.min(Math.min(callSize, session.learned.monitor.size()), capacity - inCurrent));
        List<MonitoredItemCreateResult> results = create(into.id(), some);
        var overflow = new ArrayList<MonitoredNode>();
        for (int i = 0; i < some.size(); i++) {
          StatusCode status = results.get(i).getStatusCode();
          if (!status.isBad()) {
            accept(some.get(i), into, results.get(i));
            monitored.accept(some.get(i));
          } else if (status.value() == StatusCodes.Bad_TooManyMonitoredItems) {
            overflow.add(some.get(i));
          } else if (ValueConverter.isUnknownNode(status) || ValueConverter.isUnreadable(status)) {
            feed.refused(some.get(i), status);
          } else {
            refused.add(some.get(i));
            whySome = "answers " + ValueConverter.name(status) + " to a monitored item";
          }
        }
        due.addAll(overflow);
        why = overflow.isEmpty() ? "" : full();
      } catch (UaServiceFaultException e) {
        due.addAll(some);
        boolean tooMany =
            e.getStatusCode().value() == StatusCodes.Bad_TooManyMonitoredItems && !some.isEmpty();
        callSize = Math.max(1, some.size() / 2);
        why =
            !tooMany
                ? "answers "
                    + ValueConverter.name(e.getStatusCode())
                    + (some.isEmpty() ? " to a subscription" : " to monitored items")
                : some.size() == 1 ? full() : "";
      }
      if (inCurrent == capacity && subscriptions.count() == MAX_SUBSCRIPTIONS && !due.isEmpty()) {
        why = "takes only " + capacity + " items in a subscription";
      }
    }
    Stream.concat(refused.stream(), due.stream()).forEach(polled);
    if (current != null && inCurrent == 0 && !(why + whySome).isEmpty()) {
      subscriptions.delete(current.id());
      current = null;
    }
    return why.isEmpty() ? whySome : why;
  }

  private static List<MonitoredNode> take(Deque<MonitoredNode> due, int most) {
    var some = new ArrayList<MonitoredNode>();
    while (some.size() < most && !due.isEmpty()) {
      some.add(due.removeFirst());
    }
    return some;
  }

  private Subscriptions.Opened room() throws UaException {
    if (current == null || inCurrent >= capacity) {
      current = subscriptions.open();
      inCurrent = 0;
    }
    return current;
  }

  /** The subscription takes no more. Returns why another would not help, or empty. */
  private String full() {
    if (inCurrent == 0) {
      return "allows no more monitored items";
    }
    capacity = inCurrent;
    return "";
  }

  /** Calls grow for as long as they are quick, or the device goes on answering others meanwhile. */
  private List<MonitoredItemCreateResult> create(
      UInteger subscription, List<MonitoredNode> monitoredNodes) throws UaException {
    subscriptions.expect(monitoredNodes.size());
    long began = System.nanoTime();
    long answers = session.line().answers();
    List<MonitoredItemCreateResult> results =
        session.inBatches(
            session.learned.monitor,
            monitoredNodes,
            some ->
                session
                    .arrange(
                        header ->
                            new CreateMonitoredItemsRequest(
                                header,
                                subscription,
                                TimestampsToReturn.Source,
                                some.stream()
                                    .map(this::request)
                                    .toArray(MonitoredItemCreateRequest[]::new)),
                        CreateMonitoredItemsResponse.class)
                    .getResults());
    long tookMs = NANOSECONDS.toMillis(System.nanoTime() - began);
    boolean attentive = session.line().answers() - answers > 4 + tookMs / 500;
    if (monitoredNodes.size() >= callSize
        && tookMs < (attentive ? device.link().connectTimeoutMs() : device.timeoutMs()) / 8) {
      callSize *= 2;
    }
    return results;
  }

  private MonitoredItemCreateRequest request(MonitoredNode monitoredNode) {
    return new MonitoredItemCreateRequest(
        DeviceSession.value(monitoredNode.node, null),
        MonitoringMode.Reporting,
        new MonitoringParameters(
            uint(monitoredNode.handle()),
            (double) device.samplingMs(),
            null,
            uint(MonitoredNode.queueSize(device)),
            true));
  }

  private void accept(
      MonitoredNode monitoredNode, Subscriptions.Opened in, MonitoredItemCreateResult result) {
    inCurrent++;
    feed.monitored(monitoredNode, new MonitoredNode.ItemId(in.id(), result.getMonitoredItemId()));
    double samplingMs = result.getRevisedSamplingInterval();
    feed.connection.reportsEvery(samplingMs, in.intervalMs());
    long granted = result.getRevisedQueueSize().longValue();
    double coveredMs = granted * Math.max(samplingMs, device.samplingMs());
    if (granted < Math.min(smallestQueue, MonitoredNode.queueSize(device))
        && coveredMs < in.intervalMs()) {
      smallestQueue = granted;
      feed.connection.note(
          "queue",
          "it keeps only "
              + granted
              + " sample(s) of a node, and publishes every "
              + Math.round(in.intervalMs())
              + " ms, so quick changes are lost; allow longer queues on the device");
    }
    double slowerMs = Math.max(samplingMs, in.intervalMs());
    if (slowerMs > Math.max(slowestMs, Math.max(10, device.samplingMs()))) {
      slowestMs = slowerMs;
      String effect =
          samplingMs > Math.max(10, device.samplingMs())
              ? " and shorter pulses are missed; allow faster on the device, or set samplingMs: "
                  + (long) Math.ceil(samplingMs)
                  + " to accept it"
              : "; allow faster publishing on the device if that matters";
      feed.connection.note(
          "sampling",
          "it samples every "
              + Math.round(samplingMs)
              + " ms and publishes every "
              + Math.round(in.intervalMs())
              + " ms, though asked for "
              + device.samplingMs()
              + " ms, so values come that much later"
              + effect);
    }
  }

  /** Deletes the items of monitored nodes that have failed. */
  void release(List<MonitoredNode> monitoredNodes) throws UaException {
    Map<UInteger, List<UInteger>> bySubscription =
        monitoredNodes.stream()
            .flatMap(monitoredNode -> Stream.ofNullable(monitoredNode.item))
            .collect(
                Collectors.groupingBy(
                    MonitoredNode.ItemId::subscription,
                    Collectors.mapping(MonitoredNode.ItemId::id, Collectors.toList())));
    for (var items : bySubscription.entrySet()) {
      session.inBatches(
          session.learned.monitor,
          items.getValue(),
          some ->
              session
                  .arrange(
                      header ->
                          new DeleteMonitoredItemsRequest(
                              header, items.getKey(), some.toArray(UInteger[]::new)),
                      DeleteMonitoredItemsResponse.class)
                  .getResults());
      inCurrent -=
          current != null
                  && current.id().equals(items.getKey())
                  && inCurrent > items.getValue().size()
              ? items.getValue().size()
              : 0;
    }
  }
}
