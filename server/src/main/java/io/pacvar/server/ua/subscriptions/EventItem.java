package io.pacvar.server.ua.subscriptions;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.Role;
import io.pacvar.server.events.Event;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.events.EventQuery;
import io.pacvar.server.events.PlainEvent;
import io.pacvar.server.ua.session.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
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
  /** The least queue, since one bad scan brings many events at once. */
  private static final int MIN_QUEUE = 1000;

  private static final int BYTES_PER_EVENT = 200;

  /** Refreshes that may wait in one queue. */
  private static final int MAX_REFRESHES = 4;

  /**
   * An event in the queue. Those of a refresh come on top of its size, and are never pushed out.
   */
  private record Entry(Event event, boolean refreshed) {}

  private final EventBus bus;
  private final Sampler sampler;
  private final OpcUaServer server;
  private final @Nullable String area;

  @GuardedBy("this")
  private int refreshes;

  @GuardedBy("this")
  private int live;

  @GuardedBy("this")
  private Deque<Entry> queue = new ArrayDeque<>();

  private volatile @Nullable EventQuery query;

  @GuardedBy("this")
  private boolean overflowed;

  EventItem(
      Subscription subscription,
      int id,
      EventBus bus,
      Sampler sampler,
      OpcUaServer server,
      @Nullable String area) {
    super(subscription, id);
    this.bus = bus;
    this.sampler = sampler;
    this.server = server;
    this.area = area;
  }

  /** A filter that cannot be used, with the details for the client. */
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
    offerWanted(events, false);
  }

  private void offerWanted(List<? extends Event> events, boolean refreshed) {
    Role role = subscription.role();
    EventQuery filter = requireNonNull(query);
    boolean any = false;
    for (Event event : events) {
      if (role.covers(event.audience())
          && Event.reaches(event.area(), area)
          && filter.matches(event)) {
        offer(new Entry(event, refreshed));
        any = true;
      }
    }
    if (any) {
      sampler.fireTriggers(this);
    }
  }

  synchronized boolean canRefresh() {
    return refreshes < MAX_REFRESHES;
  }

  /**
   * Sends the retained conditions between two markers that no filter stops (OPC 10000-9, 5.5.7).
   */
  void refresh(Event start, List<Event> retained, Event end) {
    offer(new Entry(start, true));
    offerWanted(retained, true);
    offer(new Entry(end, true));
  }

  @Override
  public void missed(int count) {
    offer(
        new Entry(
            PlainEvent.marker(
                NodeIds.RefreshRequiredEventType, "Events were dropped; refresh the alarm list"),
            false));
  }

  private synchronized void offer(Entry entry) {
    if (mode == MonitoringMode.Disabled) {
      return;
    }
    boolean room =
        (entry.refreshed() || live < queueSize) && subscription.budget.take(BYTES_PER_EVENT);
    overflowed |= !room;
    if (room || (discardOldest && dropOldest())) {
      queue.add(entry);
      count(entry, 1);
    }
    list();
  }

  @GuardedBy("this")
  private boolean dropOldest() {
    for (Iterator<Entry> each = queue.iterator(); live > 0 && each.hasNext(); ) {
      if (!each.next().refreshed()) {
        each.remove();
        live--;
        return true;
      }
    }
    return false;
  }

  @GuardedBy("this")
  private void count(Entry entry, int step) {
    live += entry.refreshed() ? 0 : step;
    refreshes += entry.event().type().equals(NodeIds.RefreshEndEventType) ? step : 0;
  }

  @Override
  @GuardedBy("this")
  int size() {
    return queue.size() + (overflowed ? 1 : 0);
  }

  @Override
  @GuardedBy("this")
  void emit(NotificationEncoder draft) {
    Event event;
    if (overflowed && (discardOldest || queue.isEmpty())) {
      overflowed = false;
      event = PlainEvent.marker(NodeIds.EventQueueOverflowEventType, "The event queue overflowed");
    } else {
      Entry entry = queue.removeFirst();
      count(entry, -1);
      event = entry.event();
      subscription.budget.give(BYTES_PER_EVENT);
    }
    draft.events.begin(clientHandle);
    draft.events.encoder.encodeVariantArray(null, requireNonNull(query).select(event));
  }

  @Override
  @GuardedBy("this")
  void clear() {
    subscription.budget.give((long) queue.size() * BYTES_PER_EVENT);
    queue = new ArrayDeque<>();
    overflowed = false;
    live = refreshes = 0;
  }
}
