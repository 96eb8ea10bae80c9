package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.server.plant.DeviceSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifySubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifySubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.StatusChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.SubscriptionAcknowledgement;

/**
 * Runs the Publish loop of one session. Any doubt about the stream (silence, a gap, a status
 * change) ends the session, because a new one is the only proof that values are current.
 */
final class Subscriber {
  private static final int OUTSTANDING = 4;
  private static final int MAX_PER_PUBLISH = 10_000;
  private static final Object STOP = new Object();

  private final DeviceSession session;
  private final DeviceSettings device;
  private final Feed feed;
  private final BooleanSupplier congested;
  private final UInteger subscriptionId;
  private final long silenceMs;
  private final int reportingMs;
  private final BlockingQueue<Object> arrivals = new LinkedBlockingQueue<>();
  private final Map<Long, NotificationMessage> early = new HashMap<>();

  /** Wires whose node has vanished, and which need a new monitored item. */
  final Queue<Integer> vanished = new ConcurrentLinkedQueue<>();

  /** The type of the value last seen on each output. */
  final Map<Integer, OpcUaDataType> seenTypes = new ConcurrentHashMap<>();

  private long expected = 1;
  private int outstanding;

  Subscriber(DeviceSession session, DeviceSettings device, Feed feed, BooleanSupplier congested)
      throws UaException {
    this.session = session;
    this.device = device;
    this.feed = feed;
    this.congested = congested;
    // The device's own Publish responses are the heartbeat, several to a timeout.
    double interval = Math.max(10, Math.min(device.samplingMs(), device.timeoutMs() / 5));
    CreateSubscriptionResponse created =
        session.send(
            new CreateSubscriptionRequest(
                session.header(),
                interval,
                count(4.0 * device.timeoutMs(), interval),
                count(device.timeoutMs() / 5.0, interval),
                uint(MAX_PER_PUBLISH),
                true,
                ubyte(0)),
            CreateSubscriptionResponse.class);
    subscriptionId = created.getSubscriptionId();
    double heartbeat =
        created.getRevisedPublishingInterval()
            * created.getRevisedMaxKeepAliveCount().doubleValue();
    if (heartbeat > device.timeoutMs() / 2.0) { // It publishes more slowly than asked.
      interval = created.getRevisedPublishingInterval();
      ModifySubscriptionResponse modified =
          session.send(
              new ModifySubscriptionRequest(
                  session.header(),
                  subscriptionId,
                  interval,
                  count(4.0 * device.timeoutMs(), interval),
                  count(device.timeoutMs() / 5.0, interval),
                  uint(MAX_PER_PUBLISH),
                  ubyte(0)),
              ModifySubscriptionResponse.class);
      heartbeat =
          modified.getRevisedPublishingInterval()
              * modified.getRevisedMaxKeepAliveCount().doubleValue();
    }
    reportingMs = (int) (device.samplingMs() + created.getRevisedPublishingInterval());
    silenceMs = (long) Math.max(device.timeoutMs(), heartbeat * 1.5);
    session
        .lost()
        .thenRun(
            () ->
                abort(
                    new UaException(StatusCodes.Bad_ConnectionClosed, "the connection was closed")))
        .getNow(null);
  }

  private static UInteger count(double spanMs, double intervalMs) {
    return uint((long) Math.max(1, spanMs / intervalMs));
  }

  /** How long the device takes to report a change. */
  int reportingMs() {
    return reportingMs;
  }

  UInteger subscriptionId() {
    return subscriptionId;
  }

  /** The client handle of the item on the device's state; the next is its namespace array's. */
  int stateHandle() {
    return device.wires().size();
  }

  void stop() {
    arrivals.add(STOP);
  }

  void abort(Exception reason) {
    arrivals.add(reason);
  }

  /** Returns when stopped, and throws when the session is no longer to be trusted. */
  void run() throws UaException, InterruptedException {
    for (int i = 0; i < OUTSTANDING; i++) {
      publish();
    }
    long heard = System.nanoTime();
    while (true) {
      Object arrival =
          arrivals.poll(MILLISECONDS.toNanos(silenceMs) - (System.nanoTime() - heard), NANOSECONDS);
      if (arrival == STOP) {
        return;
      }
      if (arrival == null) {
        throw new UaException(StatusCodes.Bad_Timeout, "no answer within " + silenceMs + " ms");
      } else if (arrival instanceof PublishResponse response) {
        outstanding--;
        heard = accept(response) ? System.nanoTime() : heard;
      } else {
        failed((Throwable) arrival);
      }
      if (congested.getAsBoolean()) {
        throw new UaException(
            StatusCodes.Bad_ResourceUnavailable,
            "the device sends faster than the scan takes its values");
      }
    }
  }

  private void publish(SubscriptionAcknowledgement... acknowledgements) {
    outstanding++;
    session
        .sendAsync(new PublishRequest(session.header(0), acknowledgements))
        .handle((response, failure) -> arrivals.add(failure != null ? failure : response))
        .getNow(false);
  }

  private void failed(Throwable failure) throws UaException {
    UaException error = UaException.extract(failure).orElseGet(() -> new UaException(failure));
    long code = error instanceof UaServiceFaultException ? error.getStatusCode().value() : 0;
    if (code != StatusCodes.Bad_TooManyPublishRequests && code != StatusCodes.Bad_Timeout) {
      throw error;
    }
    if (--outstanding == 0 || code == StatusCodes.Bad_Timeout) {
      publish();
    }
  }

  /** Takes messages in the order of their numbers, and tells whether the stream is up to date. */
  private boolean accept(PublishResponse response) throws UaException {
    NotificationMessage message = response.getNotificationMessage();
    long number = message.getSequenceNumber().longValue();
    ExtensionObject[] data = message.getNotificationData();
    if (data == null || data.length == 0) {
      publish();
      return number <= expected; // A keep-alive names the next message, and so reveals a lost one.
    }
    publish(new SubscriptionAcknowledgement(subscriptionId, message.getSequenceNumber()));
    early.put(number, message);
    for (NotificationMessage next = early.remove(expected);
        next != null;
        next = early.remove(expected)) {
      expected = expected == UInteger.MAX_VALUE ? 1 : expected + 1;
      for (ExtensionObject encoded : requireNonNull(next.getNotificationData())) {
        notify(session.decode(encoded));
      }
    }
    return early.isEmpty();
  }

  private void notify(UaStructuredType notification) throws UaException {
    if (notification instanceof StatusChangeNotification change) {
      throw new UaException(
          change.getStatus(),
          "the device ended the subscription with " + Signals.name(change.getStatus()));
    }
    if (!(notification instanceof DataChangeNotification change)
        || change.getMonitoredItems() == null) {
      return;
    }
    var updates = new ArrayList<Runnable>(change.getMonitoredItems().length);
    for (MonitoredItemNotification item : change.getMonitoredItems()) {
      long handle = item.getClientHandle().longValue();
      DataValue sample = item.getValue();
      if (handle < stateHandle()) {
        updates.add(take((int) handle, sample));
      } else if (handle == stateHandle()) {
        DeviceSession.requireRunning(sample);
      } else if (sample.value().value() instanceof String[] uris && hasMoved(uris)) {
        throw new UaException(
            StatusCodes.Bad_InvalidState, "the device has renumbered its namespaces");
      }
    }
    feed.post(updates);
  }

  private boolean hasMoved(String[] uris) {
    List<String> known = session.namespaces();
    return IntStream.range(0, Math.min(uris.length, known.size()))
        .anyMatch(i -> !Objects.equals(uris[i], known.get(i)));
  }

  private Runnable take(int index, DataValue sample) {
    DeviceSettings.Wire wire = device.wires().get(index);
    if (Signals.isUnknownNode(sample.statusCode())) {
      vanished.add(index);
    }
    if (wire.channel().kind().isOutput()) {
      sample.value().getDataType().ifPresent(type -> seenTypes.put(index, type));
    }
    return feed.reading(index, Signals.read(sample, wire));
  }
}
