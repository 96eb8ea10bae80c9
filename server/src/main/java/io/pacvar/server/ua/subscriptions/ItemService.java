package io.pacvar.server.ua.subscriptions;

import static io.pacvar.server.ua.subscriptions.SubscriptionService.each;
import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.server.events.EventBus;
import io.pacvar.server.ua.session.Gate;
import io.pacvar.server.ua.session.Limits;
import io.pacvar.server.ua.space.ReadOptions;
import io.pacvar.server.ua.space.Space;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.servicesets.MonitoredItemServiceSet;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyResult;
import org.eclipse.milo.opcua.stack.core.types.structured.SetMonitoringModeRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.SetMonitoringModeResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.SetTriggeringRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.SetTriggeringResponse;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/** The MonitoredItem service set. */
public final class ItemService implements MonitoredItemServiceSet {
  /** Each event item filters every event, so a subscription may have only so many. */
  private static final int EVENT_ITEMS_PER_SUBSCRIPTION = 200;

  private static final int LINKS_PER_ITEM = 1000;

  private final Gate gate;
  private final Publisher publisher;
  private final Space space;
  private final Sampler sampler;
  private final EventBus bus;

  public ItemService(Gate gate, Publisher publisher, Space space, Sampler sampler, EventBus bus) {
    this.gate = gate;
    this.publisher = publisher;
    this.space = space;
    this.sampler = sampler;
    this.bus = bus;
  }

  private interface Work<R> {
    R apply(Subscription subscription) throws UaException;
  }

  private <R> R serve(
      ServiceRequestContext context, UaRequestMessageType request, UInteger id, Work<R> work)
      throws UaException {
    return gate.serve(
        context,
        request,
        caller ->
            publisher.locked(caller, unused -> work.apply(publisher.own(caller.session(), id))));
  }

  private static MonitoredItem item(Subscription subscription, UInteger id) throws UaException {
    MonitoredItem item = subscription.items.get(id.intValue());
    if (item == null) {
      throw new UaException(StatusCodes.Bad_MonitoredItemIdInvalid);
    }
    return item;
  }

  private static MonitoringMode valid(@Nullable MonitoringMode mode) throws UaException {
    if (mode == null) {
      throw new UaException(StatusCodes.Bad_MonitoringModeInvalid);
    }
    return mode;
  }

  private static @Nullable ExtensionObject details(UaException e) {
    return e instanceof EventItem.BadFilter bad ? bad.result : null;
  }

  @Override
  public CreateMonitoredItemsResponse onCreateMonitoredItems(
      ServiceRequestContext context, CreateMonitoredItemsRequest request) throws UaException {
    return serve(
        context,
        request,
        request.getSubscriptionId(),
        subscription -> {
          TimestampsToReturn timestamps = ReadOptions.valid(request.getTimestampsToReturn());
          int most = subscription.items.size() + publisher.roomForItems();
          var results = new ArrayList<MonitoredItemCreateResult>();
          for (MonitoredItemCreateRequest wanted :
              Limits.operations(request.getItemsToCreate(), Limits.OPERATIONS)) {
            try {
              if (subscription.items.size() >= most) {
                throw new UaException(StatusCodes.Bad_TooManyMonitoredItems);
              }
              MonitoredItem item =
                  create(subscription, ReadOptions.of(space, wanted.getItemToMonitor()));
              ExtensionObject filterResult =
                  item.configure(wanted.getRequestedParameters(), timestamps);
              item.setMode(valid(wanted.getMonitoringMode()));
              subscription.items.put(item.id, item);
              subscription.eventItems += item instanceof EventItem ? 1 : 0;
              results.add(
                  new MonitoredItemCreateResult(
                      StatusCode.GOOD,
                      uint(item.id),
                      item.samplingMs(),
                      uint(item.queueSize),
                      filterResult));
            } catch (UaException e) {
              results.add(
                  new MonitoredItemCreateResult(
                      e.getStatusCode(), uint(0), 0.0, uint(0), details(e)));
            }
          }
          return new CreateMonitoredItemsResponse(
              createResponseHeader(request),
              results.toArray(MonitoredItemCreateResult[]::new),
              null);
        });
  }

  private MonitoredItem create(Subscription subscription, ReadOptions target) throws UaException {
    if (target.attribute() != AttributeId.EventNotifier) {
      return new DataItem(subscription, ++subscription.lastItemId, sampler, target);
    }
    if (subscription.eventItems >= EVENT_ITEMS_PER_SUBSCRIPTION) {
      throw new UaException(StatusCodes.Bad_TooManyMonitoredItems);
    }
    return new EventItem(
        subscription,
        ++subscription.lastItemId,
        bus,
        sampler,
        subscription.client.session.getServer(),
        Space.notifierArea(target.node()));
  }

  @Override
  public ModifyMonitoredItemsResponse onModifyMonitoredItems(
      ServiceRequestContext context, ModifyMonitoredItemsRequest request) throws UaException {
    return serve(
        context,
        request,
        request.getSubscriptionId(),
        subscription -> {
          TimestampsToReturn timestamps = ReadOptions.valid(request.getTimestampsToReturn());
          var results = new ArrayList<MonitoredItemModifyResult>();
          for (MonitoredItemModifyRequest wanted :
              Limits.operations(request.getItemsToModify(), Limits.OPERATIONS)) {
            try {
              MonitoredItem item = item(subscription, wanted.getMonitoredItemId());
              ExtensionObject filterResult =
                  item.configure(wanted.getRequestedParameters(), timestamps);
              if (item instanceof DataItem data) {
                sampler.resample(data);
              }
              results.add(
                  new MonitoredItemModifyResult(
                      StatusCode.GOOD, item.samplingMs(), uint(item.queueSize), filterResult));
            } catch (UaException e) {
              results.add(
                  new MonitoredItemModifyResult(e.getStatusCode(), 0.0, uint(0), details(e)));
            }
          }
          return new ModifyMonitoredItemsResponse(
              createResponseHeader(request),
              results.toArray(MonitoredItemModifyResult[]::new),
              null);
        });
  }

  @Override
  public DeleteMonitoredItemsResponse onDeleteMonitoredItems(
      ServiceRequestContext context, DeleteMonitoredItemsRequest request) throws UaException {
    return serve(
        context,
        request,
        request.getSubscriptionId(),
        subscription -> {
          StatusCode[] results =
              each(
                  Limits.operations(request.getMonitoredItemIds(), Limits.OPERATIONS),
                  id -> {
                    MonitoredItem item = item(subscription, id);
                    item.setMode(MonitoringMode.Disabled);
                    item.linked = List.of();
                    subscription.items.remove(item.id);
                    subscription.eventItems -= item instanceof EventItem ? 1 : 0;
                  });
          subscription.forgetDeleted();
          return new DeleteMonitoredItemsResponse(createResponseHeader(request), results, null);
        });
  }

  @Override
  public SetMonitoringModeResponse onSetMonitoringMode(
      ServiceRequestContext context, SetMonitoringModeRequest request) throws UaException {
    return serve(
        context,
        request,
        request.getSubscriptionId(),
        subscription -> {
          MonitoringMode mode = valid(request.getMonitoringMode());
          return new SetMonitoringModeResponse(
              createResponseHeader(request),
              each(
                  Limits.operations(request.getMonitoredItemIds(), Limits.OPERATIONS),
                  id -> item(subscription, id).setMode(mode)),
              null);
        });
  }

  @Override
  public SetTriggeringResponse onSetTriggering(
      ServiceRequestContext context, SetTriggeringRequest request) throws UaException {
    return serve(
        context,
        request,
        request.getSubscriptionId(),
        subscription -> {
          MonitoredItem trigger = item(subscription, request.getTriggeringItemId());
          List<UInteger> toAdd =
              List.of(requireNonNullElse(request.getLinksToAdd(), new UInteger[0]));
          List<UInteger> toRemove =
              List.of(requireNonNullElse(request.getLinksToRemove(), new UInteger[0]));
          Limits.operations(
              Stream.concat(toAdd.stream(), toRemove.stream()).toArray(), Limits.OPERATIONS);
          var linked = new LinkedHashSet<>(trigger.linked);
          linked.removeIf(item -> !subscription.items.containsKey(item.id));
          StatusCode[] removed =
              each(
                  toRemove,
                  id -> {
                    if (!linked.remove(item(subscription, id))) {
                      throw new UaException(StatusCodes.Bad_MonitoredItemIdInvalid);
                    }
                  });
          StatusCode[] added =
              each(
                  toAdd,
                  id -> {
                    if (linked.size() >= LINKS_PER_ITEM) {
                      throw new UaException(StatusCodes.Bad_TooManyOperations);
                    }
                    linked.add(item(subscription, id));
                  });
          trigger.linked = List.copyOf(linked);
          return new SetTriggeringResponse(
              createResponseHeader(request), added, null, removed, null);
        });
  }
}
