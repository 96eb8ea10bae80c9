package io.pacvar.server.ua.subscriptions;

import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.server.ua.session.Gate;
import io.pacvar.server.ua.session.Limits;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.identity.Identity;
import org.eclipse.milo.opcua.sdk.server.servicesets.SubscriptionServiceSet;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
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
import org.eclipse.milo.opcua.stack.core.types.structured.RepublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.RepublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.SetPublishingModeRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.SetPublishingModeResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.TransferResult;
import org.eclipse.milo.opcua.stack.core.types.structured.TransferSubscriptionsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.TransferSubscriptionsResponse;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;

/** The Subscription service set. */
public final class SubscriptionService implements SubscriptionServiceSet {
  /** What a service does to one subscription or item. */
  interface Operation<T> {
    void apply(T target) throws UaException;
  }

  private final Gate gate;
  private final Publisher publisher;

  public SubscriptionService(Gate gate, Publisher publisher) {
    this.gate = gate;
    this.publisher = publisher;
  }

  private <R> R serve(
      ServiceRequestContext context, UaRequestMessageType request, Gate.Work<R> work)
      throws UaException {
    return gate.serve(context, request, caller -> publisher.locked(caller, work));
  }

  static <T> StatusCode[] each(List<T> targets, Operation<T> operation) {
    return targets.stream()
        .map(
            target -> {
              try {
                operation.apply(target);
                return StatusCode.GOOD;
              } catch (UaException e) {
                return e.getStatusCode();
              }
            })
        .toArray(StatusCode[]::new);
  }

  @Override
  public CreateSubscriptionResponse onCreateSubscription(
      ServiceRequestContext context, CreateSubscriptionRequest request) throws UaException {
    return serve(
        context,
        request,
        caller -> {
          Subscription created = publisher.create(caller.session());
          created.enabled = request.getPublishingEnabled();
          created.revise(
              request.getRequestedPublishingInterval(),
              request.getRequestedMaxKeepAliveCount(),
              request.getRequestedLifetimeCount(),
              request.getMaxNotificationsPerPublish(),
              request.getPriority());
          publisher.schedule(created);
          return new CreateSubscriptionResponse(
              createResponseHeader(request),
              created.id,
              (double) created.intervalMs,
              uint(created.lifetimeCount),
              uint(created.keepAliveCount));
        });
  }

  @Override
  public ModifySubscriptionResponse onModifySubscription(
      ServiceRequestContext context, ModifySubscriptionRequest request) throws UaException {
    return serve(
        context,
        request,
        caller -> {
          Subscription own = publisher.own(caller.session(), request.getSubscriptionId());
          own.revise(
              request.getRequestedPublishingInterval(),
              request.getRequestedMaxKeepAliveCount(),
              request.getRequestedLifetimeCount(),
              request.getMaxNotificationsPerPublish(),
              request.getPriority());
          publisher.schedule(own);
          return new ModifySubscriptionResponse(
              createResponseHeader(request),
              (double) own.intervalMs,
              uint(own.lifetimeCount),
              uint(own.keepAliveCount));
        });
  }

  @Override
  public DeleteSubscriptionsResponse onDeleteSubscriptions(
      ServiceRequestContext context, DeleteSubscriptionsRequest request) throws UaException {
    return serve(
        context,
        request,
        caller ->
            new DeleteSubscriptionsResponse(
                createResponseHeader(request),
                each(
                    Limits.operations(request.getSubscriptionIds(), Limits.OPERATIONS),
                    id -> publisher.delete(publisher.own(caller.session(), id))),
                null));
  }

  @Override
  public SetPublishingModeResponse onSetPublishingMode(
      ServiceRequestContext context, SetPublishingModeRequest request) throws UaException {
    return serve(
        context,
        request,
        caller ->
            new SetPublishingModeResponse(
                createResponseHeader(request),
                each(
                    Limits.operations(request.getSubscriptionIds(), Limits.OPERATIONS),
                    id ->
                        publisher.own(caller.session(), id).enabled =
                            request.getPublishingEnabled()),
                null));
  }

  @Override
  public TransferSubscriptionsResponse onTransferSubscriptions(
      ServiceRequestContext context, TransferSubscriptionsRequest request) throws UaException {
    return serve(
        context,
        request,
        caller ->
            new TransferSubscriptionsResponse(
                createResponseHeader(request),
                Limits.operations(request.getSubscriptionIds(), Limits.HEAVY_OPERATIONS).stream()
                    .map(id -> transfer(caller.session(), id, request.getSendInitialValues()))
                    .toArray(TransferResult[]::new),
                null));
  }

  private TransferResult transfer(Session to, UInteger id, boolean sendInitialValues) {
    try {
      Subscription subscription = publisher.any(id);
      if (subscription == null) {
        throw new UaException(StatusCodes.Bad_SubscriptionIdInvalid);
      }
      if (!isSameUser(subscription.client.session, to)) {
        throw new UaException(StatusCodes.Bad_UserAccessDenied);
      }
      publisher.transfer(subscription, to);
      if (sendInitialValues) {
        subscription.resend();
      }
      return new TransferResult(StatusCode.GOOD, subscription.available());
    } catch (UaException e) {
      return new TransferResult(e.getStatusCode(), null);
    }
  }

  /**
   * Anonymous users count as the same only as the same application, proved by a certificate (OPC
   * 10000-4, 5.14.7.1).
   */
  private static boolean isSameUser(Session from, Session to) {
    Identity identity = to.getIdentity();
    boolean sameApplication =
        Stream.of(from, to)
                .allMatch(
                    session -> session.getSecurityConfiguration().getClientCertificate() != null)
            && Objects.equals(
                from.getClientDescription().getApplicationUri(),
                to.getClientDescription().getApplicationUri());
    return identity != null
        && from.getIdentity() != null
        && identity.equalTo(from.getIdentity())
        && (identity.getUserData() != null || sameApplication);
  }

  @Override
  public RepublishResponse onRepublish(ServiceRequestContext context, RepublishRequest request)
      throws UaException {
    return serve(
        context,
        request,
        caller -> {
          NotificationMessage message =
              publisher
                  .own(caller.session(), request.getSubscriptionId())
                  .republish(request.getRetransmitSequenceNumber());
          if (message == null) {
            throw new UaException(StatusCodes.Bad_MessageNotAvailable);
          }
          return new RepublishResponse(createResponseHeader(request), message);
        });
  }

  @Override
  public CompletableFuture<PublishResponse> onPublish(
      ServiceRequestContext context, PublishRequest request) {
    try {
      return publisher.publish(gate.caller(context, request).session(), context, request);
    } catch (UaException | RuntimeException e) {
      return CompletableFuture.failedFuture(e);
    }
  }
}
