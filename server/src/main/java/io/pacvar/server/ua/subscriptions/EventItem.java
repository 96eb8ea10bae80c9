package io.pacvar.server.ua.subscriptions;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Role;
import io.pacvar.server.events.Event;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.events.EventQuery;
import io.pacvar.server.events.PlainEvent;
import io.pacvar.server.ua.session.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.jspecify.annotations.Nullable;

/**
 * Monitors the events of one notifier. It queues the shared events and selects fields on sending.
 */
final class EventItem extends MonitoredItem implements EventBus.Listener {
  /** The least queue, since a refresh or one bad scan brings many events at once. */
  private static final int MIN_QUEUE = 1000;

  private static final int BYTES_PER_EVENT = 200;

  private final EventBus bus;
  private final OpcUaServer server;
  private final @Nullable String area;
  private Deque<Event> queue = new ArrayDeque<>();
  private volatile @Nullable EventQuery query;
  private boolean overflowed;

  EventItem(
      Subscription subscription, int id, EventBus bus, OpcUaServer server, @Nullable String area) {
    super(subscription, id);
    this.bus = bus;
    this.server = server;
    this.area = area;
  }

  /** A where clause that cannot be used, with the details for the client. */
  static final class BadFilter extends UaException {
    private static final long serialVersionUID = 1L;
    final transient ExtensionObject result;

    BadFilter(ExtensionObject result) {
      super(StatusCodes.Bad_EventFilterInvalid);
      this.result = result;
    }
  }

  @Override
  synchronized ExtensionObject configure(
      MonitoringParameters parameters, TimestampsToReturn timestamps) throws UaException {
    Object given = subscription.decodeFilter(parameters);
    if (!(given instanceof EventFilter filter)) {
      throw new UaException(
          given == null
              ? StatusCodes.Bad_MonitoredItemFilterInvalid
              : StatusCodes.Bad_FilterNotAllowed);
    }
    var compiled = new EventQuery(server, filter);
    ExtensionObject result =
        ExtensionObject.encode(server.getStaticEncodingContext(), compiled.result());
    if (!compiled.isValid()) {
      throw new BadFilter(result);
    }
    query = compiled;
    clientHandle = parameters.getClientHandle().intValue();
    discardOldest = parameters.getDiscardOldest();
    long wanted = parameters.getQueueSize().longValue();
    queueSize =
        wanted == 0
            ? Limits.EVENT_QUEUE
            : (int) Math.max(MIN_QUEUE, Math.min(wanted, Limits.EVENT_QUEUE));
    return result;
  }

  @Override
  double samplingMs() {
    return 0;
  }

  @Override
  void connect(boolean on) {
    if (on) {
      bus.add(this);
    } else {
      bus.remove(this);
    }
  }

  @Override
  public void accept(List<? extends Event> events) {
    Role role = subscription.role();
    EventQuery filter = requireNonNull(query);
    for (Event event : events) {
      if (role.covers(event.audience())
          && Event.reaches(event.area(), area)
          && filter.matches(event)) {
        offer(event);
      }
    }
  }

  /** Sends the retained conditions between two markers that no filter stops (OPC 10000-9, 4.5). */
  void refresh(List<Event> retained) {
    offer(PlainEvent.marker(NodeIds.RefreshStartEventType, "Refresh start"));
    accept(retained);
    offer(PlainEvent.marker(NodeIds.RefreshEndEventType, "Refresh end"));
  }

  @Override
  public void missed(int count) {
    offer(
        PlainEvent.marker(
            NodeIds.RefreshRequiredEventType, "Events were dropped; refresh the alarm list"));
  }

  private void offer(Event event) {
    synchronized (this) {
      if (mode == MonitoringMode.Disabled) {
        return;
      }
      if (queue.size() < queueSize && subscription.budget.take(BYTES_PER_EVENT)) {
        queue.add(event);
      } else {
        overflowed = true;
        if (discardOldest && queue.poll() != null) {
          queue.add(event);
        }
      }
      list();
    }
    fireTriggers();
  }

  @Override
  boolean isEmpty() {
    return queue.isEmpty() && !overflowed;
  }

  @Override
  void emit(Draft draft) {
    Event event;
    if (overflowed && (discardOldest || queue.isEmpty())) {
      overflowed = false;
      event = PlainEvent.marker(NodeIds.EventQueueOverflowEventType, "The event queue overflowed");
    } else {
      event = queue.removeFirst();
      subscription.budget.give(BYTES_PER_EVENT);
    }
    draft.events.begin(clientHandle);
    draft.events.encoder.encodeVariantArray(null, requireNonNull(query).select(event));
  }

  @Override
  void clear() {
    subscription.budget.give((long) queue.size() * BYTES_PER_EVENT);
    queue = new ArrayDeque<>();
    overflowed = false;
  }
}
