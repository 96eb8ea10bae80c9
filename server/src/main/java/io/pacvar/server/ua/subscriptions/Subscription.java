package io.pacvar.server.ua.subscriptions;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.Role;
import io.pacvar.server.ua.session.Gate;
import io.pacvar.server.ua.session.Limits;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledFuture;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.StatusChangeNotification;
import org.jspecify.annotations.Nullable;

/** One subscription. All but its ready list is guarded by the {@link Publisher}'s lock. */
final class Subscription {
  private static final int MIN_INTERVAL_MS = 10;
  private static final int MAX_SPAN_MS = 3_600_000;
  private static final int MIN_LIFETIME_MS = 10_000;
  private static final int MAX_MESSAGE_BYTES = 128 << 10;

  /** Under the 65,535 array elements that some stacks take. */
  private static final int MAX_NOTIFICATIONS = 10_000;

  private static final int MAX_UNACKNOWLEDGED = 2 * Limits.PUBLISH_REQUESTS;

  /**
   * How long a client on a new connection has to fetch what it missed before newer messages come.
   */
  private static final long REPUBLISH_NANOS = 1_000_000_000;

  private record Kept(NotificationMessage message, int bytes) {}

  final UInteger id;
  final QueueBudget budget;
  final Map<Integer, MonitoredItem> items = new HashMap<>();
  private final Gate gate;

  @GuardedBy("ready")
  private final Deque<MonitoredItem> ready = new ArrayDeque<>();

  private final Map<UInteger, Kept> unacknowledged = new LinkedHashMap<>();
  volatile Publisher.Client client;
  @Nullable ScheduledFuture<?> timer;
  int lastItemId;
  int eventItems;

  volatile long intervalMs;
  long keepAliveCount;
  long lifetimeCount;
  int priority;
  boolean enabled;
  private int maxNotifications;
  private long sequence = 1;

  /** Intervals until a keep-alive is due; the first interval ends with a message in any case. */
  private long keepAliveIn;

  private long expiresIn;

  private long channelId;

  /** Until when new messages wait for the client to republish, by {@link System#nanoTime}. */
  private long heldUntil = System.nanoTime();

  Subscription(UInteger id, Publisher.Client client, Gate gate) {
    this.id = id;
    this.client = client;
    this.gate = gate;
    budget = client.budget;
    channelId = client.session.getSecureChannelId();
  }

  void revise(
      double interval,
      UInteger keepAlive,
      UInteger lifetime,
      UInteger notifications,
      UByte newPriority) {
    intervalMs =
        interval >= MIN_INTERVAL_MS
            ? (long) Math.ceil(Math.min(interval, MAX_SPAN_MS))
            : MIN_INTERVAL_MS;
    keepAliveCount = Math.max(1, Math.min(keepAlive.longValue(), MAX_SPAN_MS / intervalMs));
    lifetimeCount =
        Math.max(
            Math.max(3 * keepAliveCount, MIN_LIFETIME_MS / intervalMs),
            Math.min(lifetime.longValue(), MAX_SPAN_MS / intervalMs));
    maxNotifications =
        notifications.longValue() == 0
            ? MAX_NOTIFICATIONS
            : (int) Math.min(notifications.longValue(), MAX_NOTIFICATIONS);
    priority = newPriority.intValue();
    keepAliveIn = Math.min(keepAliveIn, keepAliveCount);
    touch();
  }

  Role role() {
    return gate.role(client.session);
  }

  @Nullable Object decodeFilter(MonitoringParameters parameters) throws UaException {
    ExtensionObject filter = parameters.getFilter();
    try {
      return filter == null || filter.isNull()
          ? null
          : filter.decode(client.session.getServer().getStaticEncodingContext());
    } catch (UaSerializationException e) {
      throw new UaException(StatusCodes.Bad_MonitoredItemFilterInvalid, e);
    }
  }

  /** Notes a sign of life from the client. */
  void touch() {
    expiresIn = lifetimeCount;
  }

  /** Counts an interval with no Publish request to answer, and tells whether life is over. */
  boolean age() {
    return --expiresIn <= 0;
  }

  /** Counts an interval, and tells whether a message is due. */
  boolean tick() {
    return --keepAliveIn <= 0 || hasNotifications();
  }

  boolean hasNotifications() {
    synchronized (ready) {
      return enabled && !ready.isEmpty();
    }
  }

  void markReady(MonitoredItem item) {
    synchronized (ready) {
      ready.add(item);
    }
  }

  /** Lets go of deleted items, which a client that never publishes would otherwise pile up. */
  void forgetDeleted() {
    synchronized (ready) {
      ready.removeIf(item -> !items.containsKey(item.id));
    }
  }

  private @Nullable MonitoredItem nextReady() {
    synchronized (ready) {
      return ready.poll();
    }
  }

  /** The next message: as many notifications as fit, or else a keep-alive. */
  NotificationMessage nextMessage(NotificationEncoder draft, int responseBytes) {
    // The rest is for the last notification, and for the response around the message.
    draft.reset(maxNotifications, Math.min(MAX_MESSAGE_BYTES, responseBytes / 3));
    for (MonitoredItem item = enabled ? nextReady() : null;
        item != null;
        item = draft.isFull() ? null : nextReady()) {
      item.drain(draft);
    }
    keepAliveIn = keepAliveCount;
    var message = new NotificationMessage(uint(sequence), DateTime.now(), draft.finish());
    if (requireNonNull(message.getNotificationData()).length > 0) {
      sequence = sequence == UInteger.MAX_VALUE ? 1 : sequence + 1;
      keep(message, draft.size());
    }
    return message;
  }

  /** Keeps a message for Republish. The oldest give way when memory is short. */
  private void keep(NotificationMessage message, int bytes) {
    if (unacknowledged.size() == MAX_UNACKNOWLEDGED) {
      forgetOldest();
    }
    while (!budget.takeSpare(bytes)) {
      if (unacknowledged.isEmpty()) {
        return;
      }
      forgetOldest();
    }
    unacknowledged.put(message.getSequenceNumber(), new Kept(message, bytes));
  }

  private void forgetOldest() {
    forget(unacknowledged.keySet().iterator().next());
  }

  /** Lets go of a message that the client has. */
  boolean acknowledge(UInteger number) {
    Kept kept = unacknowledged.get(number);
    if (kept != null) {
      // The Publish request may be in the old heap by now. Its reference would keep these bytes
      // alive until a full collection.
      Arrays.fill(requireNonNull(kept.message().getNotificationData()), null);
    }
    return forget(number);
  }

  private boolean forget(UInteger number) {
    Kept kept = unacknowledged.remove(number);
    if (kept != null) {
      budget.give(kept.bytes());
    }
    return kept != null;
  }

  /** A kept message. Asking for one that is not there ends the client's catching up. */
  @Nullable NotificationMessage republish(UInteger number) {
    Kept kept = unacknowledged.get(number);
    if (isCatchingUp() && kept == null) {
      heldUntil = System.nanoTime();
    }
    if (kept == null) {
      return null;
    }
    // A copy, since an acknowledgement may empty the kept one before this has been sent.
    NotificationMessage message = kept.message();
    return new NotificationMessage(
        number, message.getPublishTime(), requireNonNull(message.getNotificationData()).clone());
  }

  /**
   * Whether the client has just come back and may have missed messages. Some clients send a Publish
   * while they republish, and would take a newer message as a sign that they have all before it.
   */
  boolean isCatchingUp() {
    if (channelId != client.session.getSecureChannelId()) {
      channelId = client.session.getSecureChannelId();
      heldUntil = System.nanoTime() + REPUBLISH_NANOS;
    }
    return !unacknowledged.isEmpty() && System.nanoTime() - heldUntil < 0;
  }

  UInteger[] available() {
    return unacknowledged.keySet().toArray(UInteger[]::new);
  }

  NotificationMessage statusChange(long status) {
    var change = new StatusChangeNotification(new StatusCode(status), DiagnosticInfo.NULL_VALUE);
    return new NotificationMessage(
        uint(sequence),
        DateTime.now(),
        new ExtensionObject[] {
          ExtensionObject.encode(client.session.getServer().getStaticEncodingContext(), change)
        });
  }

  void resend() {
    for (MonitoredItem item : items.values()) {
      if (item instanceof DataItem data) {
        data.resend();
      }
    }
  }

  void close() {
    if (timer != null) {
      timer.cancel(false);
    }
    items.values().forEach(item -> item.setMode(MonitoringMode.Disabled));
    items.clear();
    List.of(available()).forEach(this::forget);
  }
}
