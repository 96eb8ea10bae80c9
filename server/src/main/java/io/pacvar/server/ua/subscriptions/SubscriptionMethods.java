package io.pacvar.server.ua.subscriptions;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.server.alarms.Alarms;
import io.pacvar.server.events.Event;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.events.PlainEvent;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.ua.session.Caller;
import java.util.Collection;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;

/** The standard's methods that act on one of the caller's subscriptions. */
public record SubscriptionMethods(Publisher publisher, ScanLoop loop, Alarms alarms, EventBus bus) {
  /** Runs one of {@link StandardNode#METHOD_OWNERS} and returns its output arguments. */
  public Variant[] call(Caller caller, NodeId method, List<UInteger> arguments) throws UaException {
    return publisher.locked(
        caller,
        unused -> {
          Subscription any = publisher.any(arguments.get(0));
          if (any != null && any.client.session != caller.session()) {
            throw new UaException(StatusCodes.Bad_UserAccessDenied);
          }
          Subscription subscription = publisher.own(caller.session(), arguments.get(0));
          Collection<MonitoredItem> items = subscription.items.values();
          if (method.equals(NodeIds.Server_GetMonitoredItems)) {
            return new Variant[] {
              new Variant(items.stream().map(item -> uint(item.id)).toArray(UInteger[]::new)),
              new Variant(
                  items.stream().map(item -> uint(item.clientHandle)).toArray(UInteger[]::new))
            };
          } else if (method.equals(NodeIds.Server_ResendData)) {
            subscription.resend();
          } else if (arguments.size() == 1) {
            refresh(
                items.stream()
                    .filter(EventItem.class::isInstance)
                    .map(EventItem.class::cast)
                    .toList());
          } else if (subscription.items.get(arguments.get(1).intValue())
              instanceof EventItem item) {
            refresh(List.of(item));
          } else {
            throw new UaException(StatusCodes.Bad_MonitoredItemIdInvalid);
          }
          return new Variant[0];
        });
  }

  /** Takes its place in the stream of events under the scan lock, so that none can overtake it. */
  private void refresh(List<EventItem> items) throws UaException {
    if (items.isEmpty()) {
      throw new UaException(StatusCodes.Bad_NothingToDo);
    }
    Event start = PlainEvent.marker(NodeIds.RefreshStartEventType, "Refresh start");
    Event end = PlainEvent.marker(NodeIds.RefreshEndEventType, "Refresh end");
    boolean queued =
        items.stream().allMatch(EventItem::canRefresh)
            && loop.read(
                () -> {
                  List<Event> retained = alarms.retained();
                  return bus.inTurn(
                      retained.size(),
                      () -> items.forEach(item -> item.refresh(start, retained, end)));
                });
    if (!queued) {
      throw new UaException(StatusCodes.Bad_RefreshInProgress);
    }
  }
}
