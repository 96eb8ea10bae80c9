package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.model.Scan;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.plant.DeviceSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteSubscriptionsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteSubscriptionsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifySubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifySubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.StatusChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.SubscriptionAcknowledgement;

/**
 * One session's subscriptions, and the Publish loop that they share. Any doubt about a stream
 * (silence, a gap, a status change) ends the session, because a new one is the only proof that
 * values are current.
 */
final class Subscriptions {
  private static final int OUTSTANDING = 4;

  /**
   * A keep-alive vouches that nothing has changed, which delays and writes after a pause wait for.
   */
  private static final int KEEP_ALIVE_MS = 800;

  /** One subscription's messages. */
  private static final class Stream {
    final long silenceMs;
    final Map<Long, NotificationMessage> early = new HashMap<>();
    long expected = 1;
    volatile long heard = System.nanoTime();

    /** When the device last sent all that it had, on its own clock. */
    long completeMs = Long.MAX_VALUE;

    /** Whether a later message has come, and the next one has not. */
    boolean waitsForLost;

    Stream(long silenceMs) {
      this.silenceMs = silenceMs;
    }
  }

  /** A subscription, and how often it publishes. */
  record Opened(UInteger id, double intervalMs) {}

  private final DeviceSession session;
  private final DeviceSettings device;
  private final Connection connection;
  private final Consumer<DataChangeDecoder> sink;
  private final Map<UInteger, Stream> streams = new ConcurrentHashMap<>();
  private final BlockingQueue<Object> arrivals = new LinkedBlockingQueue<>();
  private final List<SubscriptionAcknowledgement> acknowledgements = new ArrayList<>();
  private final AtomicInteger items = new AtomicInteger();
  private int outstanding;
  private int mostOutstanding = Integer.MAX_VALUE;
  private long restUntil = System.nanoTime();

  Subscriptions(DeviceSession session, Connection connection, Consumer<DataChangeDecoder> sink) {
    this.connection = connection;
    this.session = session;
    this.sink = sink;
    device = session.device;
  }

  int count() {
    return streams.size();
  }

  /** Counts the items that have been asked for, which bounds what one message can hold. */
  void expect(int more) {
    items.addAndGet(more);
  }

  Opened open() throws UaException {
    // The device's own Publish responses are the heartbeat, several to a timeout.
    double asked = Math.max(10, Math.min(device.samplingMs(), device.timeoutMs() / 5));
    UInteger most = uint(session.learned.publish.size());
    CreateSubscriptionResponse created =
        session.arrange(
            header ->
                new CreateSubscriptionRequest(
                    header, asked, lifetime(asked), keepAlive(asked), most, true, ubyte(0)),
            CreateSubscriptionResponse.class);
    UInteger id = created.getSubscriptionId();
    double interval = created.getRevisedPublishingInterval();
    double heartbeat = interval * created.getRevisedMaxKeepAliveCount().doubleValue();
    // The device publishes more slowly than asked, so its keep-alives are too rare.
    if (heartbeat > device.timeoutMs() / 2.0) {
      try {
        ModifySubscriptionResponse modified =
            session.arrange(
                header ->
                    new ModifySubscriptionRequest(
                        header,
                        id,
                        interval,
                        lifetime(interval),
                        keepAlive(interval),
                        most,
                        ubyte(0)),
                ModifySubscriptionResponse.class);
        heartbeat =
            modified.getRevisedPublishingInterval()
                * modified.getRevisedMaxKeepAliveCount().doubleValue();
      } catch (UaServiceFaultException unsupported) {
        // The reads of the device's state still find a silence in time.
      }
    }
    // A stall may begin just as a keep-alive is due.
    streams.put(id, new Stream((long) (heartbeat + Math.max(device.timeoutMs(), heartbeat / 2))));
    wake();
    return new Opened(id, interval);
  }

  private UInteger lifetime(double intervalMs) {
    return uint((long) Math.max(3, 4.0 * device.timeoutMs() / Math.max(1, intervalMs)));
  }

  private UInteger keepAlive(double intervalMs) {
    return uint(
        (long)
            Math.max(
                1, Math.min(KEEP_ALIVE_MS, device.timeoutMs() / 5.0) / Math.max(1, intervalMs)));
  }

  void delete(UInteger id) throws UaException {
    streams.remove(id);
    try {
      session.arrange(
          header -> new DeleteSubscriptionsRequest(header, new UInteger[] {id}),
          DeleteSubscriptionsResponse.class);
    } catch (UaServiceFaultException unsupported) {
      // The device deletes the subscription when the session ends.
    }
  }

  /** Ends the wait of {@link #pump}. */
  void wake() {
    arrivals.add(this);
  }

  /** Keeps requests outstanding, and takes at most one response. One thread calls this. */
  void pump(long waitMs) throws UaException, InterruptedException {
    while (!streams.isEmpty()
        && outstanding < Math.min(mostOutstanding, OUTSTANDING + Math.min(streams.size() - 1, 6))
        && System.nanoTime() - restUntil >= 0) {
      publish();
    }
    Object arrival = arrivals.poll(waitMs, MILLISECONDS);
    if (arrival instanceof PublishResponse response) {
      outstanding--;
      accept(response);
    } else if (arrival instanceof Throwable failure) {
      outstanding--;
      failed(UaException.extract(failure).orElseGet(() -> new UaException(failure)));
    }
  }

  void requireHeard() throws UaFailure {
    for (Stream stream : streams.values()) {
      if (arrivals.isEmpty()
          && System.nanoTime() - stream.heard > MILLISECONDS.toNanos(stream.silenceMs)) {
        if (stream.waitsForLost) {
          connection.gap(
              "a message of its subscription never came; check the network and the device's own log");
        }
        throw UaFailure.silence(stream.silenceMs, RemedyWording.KEYS.timeout);
      }
    }
  }

  /** The server itself has stood still, which is not the device's silence. */
  void allowForPause(long nanos) {
    streams
        .values()
        .forEach(stream -> stream.heard = Math.min(stream.heard + nanos, System.nanoTime()));
  }

  /** The connection has closed by itself, as some devices' do over a message that is too large. */
  void hungUp() {
    int most = Math.min(session.learned.publish.size(), items.get());
    if (most > Math.max(100, session.learned.publish.proven())) {
      session.learned.publish.unanswered(most);
    }
  }

  private void publish() {
    outstanding++;
    SubscriptionAcknowledgement[] due =
        acknowledgements.toArray(SubscriptionAcknowledgement[]::new);
    acknowledgements.clear();
    session
        .post(header -> new PublishRequest(header, due))
        .handle((response, failure) -> arrivals.add(failure != null ? failure : response))
        .getNow(false);
  }

  private void failed(UaException error) throws UaException {
    long code = error instanceof UaServiceFaultException ? error.getStatusCode().value() : 0;
    if (LearnedLimits.isTooMuch(error)) {
      session.learned.publish.refused(
          Math.min(session.learned.publish.size(), Math.max(1, items.get())));
      throw error;
    } else if (code == StatusCodes.Bad_TooManyPublishRequests) {
      mostOutstanding = Math.max(1, outstanding);
    } else if (code == StatusCodes.Bad_ServiceUnsupported
        || code == StatusCodes.Bad_NotImplemented) {
      session.learned.publish.refused(1);
      throw error;
    } else if (code != StatusCodes.Bad_Timeout && code != StatusCodes.Bad_NoSubscription) {
      throw error;
    }
    restUntil = System.nanoTime() + MILLISECONDS.toNanos(20);
  }

  /** Takes messages in the order of their numbers. */
  private void accept(PublishResponse response) throws UaException {
    Stream stream = streams.get(response.getSubscriptionId());
    if (stream == null) {
      return;
    }
    NotificationMessage message = response.getNotificationMessage();
    long number = message.getSequenceNumber().longValue();
    ExtensionObject[] data = message.getNotificationData();
    if (data != null && data.length > 0) {
      acknowledgements.add(
          new SubscriptionAcknowledgement(
              response.getSubscriptionId(), message.getSequenceNumber()));
      stream.early.put(number, message);
    }
    for (NotificationMessage next = stream.early.remove(stream.expected);
        next != null;
        next = stream.early.remove(stream.expected)) {
      stream.expected = stream.expected == UInteger.MAX_VALUE ? 1 : stream.expected + 1;
      connection.sent(sentMs(next, response));
      for (ExtensionObject encoded : requireNonNull(next.getNotificationData())) {
        notify(encoded);
      }
    }
    // A keep-alive names the next message, and so reveals a lost one.
    stream.waitsForLost =
        !stream.early.isEmpty() || (number > stream.expected && number != UInteger.MAX_VALUE);
    if (stream.waitsForLost) {
      return;
    }
    stream.heard = System.nanoTime();
    if (data == null || data.length == 0) {
      connection.sent(sentMs(message, response));
    }
    if (!Boolean.TRUE.equals(response.getMoreNotifications())) {
      stream.completeMs = publishedMs(message);
      connection.caughtUp(
          streams.values().stream()
              .mapToLong(each -> each.completeMs)
              .min()
              .orElse(stream.completeMs));
    }
  }

  /** 0 if the device leaves it out. */
  private static long publishedMs(NotificationMessage message) {
    return Math.max(0, message.getPublishTime().getUtcTime()) / Scan.TICKS_PER_MS;
  }

  private static long sentMs(NotificationMessage message, PublishResponse response) {
    return publishedMs(message) != 0
        ? publishedMs(message)
        : response.getResponseHeader().getTimestamp().getUtcTime() / Scan.TICKS_PER_MS;
  }

  private void notify(ExtensionObject encoded) throws UaFailure {
    if (encoded instanceof ExtensionObject.Binary binary
        && binary
            .getEncodingOrTypeId()
            .equals(NodeIds.DataChangeNotification_Encoding_DefaultBinary)) {
      var changes = new DataChangeDecoder(binary);
      session.learned.publish.worked(changes.count);
      sink.accept(changes);
    } else if (encoded.decode(SecureChannel.ENCODING) instanceof StatusChangeNotification change) {
      throw UaFailure.refusal(
          change.getStatus().value(),
          "the device ended the subscription with "
              + ValueConverter.name(change.getStatus())
              + "; if that repeats, set pollMs");
    }
  }
}
