package io.pacvar.server.ua;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.server.Threads;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.ua.session.Gate;
import io.pacvar.server.ua.session.Hello;
import io.pacvar.server.ua.session.Limits;
import io.pacvar.server.ua.subscriptions.Publisher;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionListener;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.security.CertificateManager;
import org.eclipse.milo.opcua.stack.core.security.SecurityAlgorithm;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.ActivateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CancelRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CancelResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.CloseSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.transport.server.ServerApplicationContext;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the connections and Milo's services. It bounds each session's requests and the
 * size of their answers, and takes Write and Call on one thread, so that they act in the order that
 * they were sent and hold no thread while they wait for the scan.
 */
final class RequestDispatcher implements ServerApplicationContext, SessionListener, AutoCloseable {
  /** What node-opcua before 2.170.1 calls the signature of Aes256_Sha256_RsaPss. */
  private static final String OLD_PSS_NAME =
      "http://www.w3.org/2001/04/xmldsig-more#rsa-pss-sha256";

  private final OpcUaServer server;
  private final ServerApplicationContext milo;
  private final Gate gate;
  private final Publisher publisher;
  private final AttributeService attributes;
  private final MethodService methods;
  private final Auditor auditor;
  private final RefusedClients refusals;
  private final EncodedSizes sizes;
  private final ExecutorService changes =
      Executors.newSingleThreadExecutor(Threads.named("changes"));
  private final HeldRequests held = new HeldRequests(ServerClock.SYSTEM);
  private final Future<?> ticks;
  private final Map<NodeId, Visit> visits = new ConcurrentHashMap<>();

  /**
   * A session, under its authentication token, with the number of its requests that await an
   * answer.
   */
  private record Visit(Session session, AtomicInteger open, HeldRequests.ClientClock clock) {}

  RequestDispatcher(
      OpcUaServer server,
      Gate gate,
      Publisher publisher,
      AttributeService attributes,
      MethodService methods,
      Auditor auditor,
      RefusedClients refusals) {
    this.refusals = refusals;
    this.server = server;
    this.gate = gate;
    this.publisher = publisher;
    this.attributes = attributes;
    this.methods = methods;
    this.auditor = auditor;
    milo = server.getApplicationContext();
    sizes = new EncodedSizes(milo.getEncodingContext());
    milo.getNextSecureChannelTokenId(); // Skip token 0, which open62541 reads as no token.
    ticks =
        server
            .getScheduledExecutorService()
            .scheduleWithFixedDelay(held::tick, 0, HeldRequests.TICK_MS, MILLISECONDS);
    server.getSessionManager().addSessionListener(this);
  }

  @Override
  public CompletableFuture<UaResponseMessageType> handleServiceRequest(
      ServiceRequestContext context, UaRequestMessageType request) {
    if (request instanceof PublishRequest) {
      return milo.handleServiceRequest(context, request);
    }
    Visit visit = visits.get(request.getRequestHeader().getAuthenticationToken());
    HeldRequests.Arrival arrival =
        visit == null
            ? HeldRequests.Arrival.IN_TIME
            : held.arrived(visit.clock(), request.getRequestHeader());
    Session session = visit == null ? null : visit.session();
    int room = Hello.responseBytes(context, session);
    AtomicInteger open = visit == null ? new AtomicInteger() : visit.open();
    long refusal =
        open.incrementAndGet() > Limits.OPEN_REQUESTS
            ? StatusCodes.Bad_ServerTooBusy
            : EncodedSizes.leastResponse(request) > room ? StatusCodes.Bad_ResponseTooLarge : 0;
    CompletableFuture<UaResponseMessageType> answer =
        refusal != 0
            ? CompletableFuture.failedFuture(new UaException(refusal))
            : request instanceof CreateSessionRequest
                    || request instanceof ActivateSessionRequest
                    || request instanceof CloseSessionRequest
                ? visit(context, request, session)
                : session == null
                    ? milo.handleServiceRequest(context, request)
                    : serve(context, request, arrival);
    return answer
        .whenComplete((response, failure) -> open.decrementAndGet())
        .thenCompose(
            response ->
                sizes.of(response) + Integer.BYTES <= room
                    ? CompletableFuture.completedFuture(response)
                    : CompletableFuture.failedFuture(
                        new UaException(StatusCodes.Bad_ResponseTooLarge)));
  }

  private interface Start {
    CompletableFuture<? extends UaResponseMessageType> run() throws UaException;
  }

  private CompletableFuture<UaResponseMessageType> serve(
      ServiceRequestContext context, UaRequestMessageType request, HeldRequests.Arrival arrival) {
    if (request instanceof WriteRequest write) {
      return inTurn(() -> attributes.write(context, write, arrival, changes));
    }
    if (request instanceof CallRequest call) {
      return inTurn(() -> methods.call(context, call, arrival, changes));
    }
    if (request instanceof CancelRequest cancel) {
      return inTurn(
          () ->
              CompletableFuture.completedFuture(
                  new CancelResponse(
                      createResponseHeader(request),
                      uint(
                          publisher.cancel(
                              gate.caller(context, request).session(),
                              cancel.getRequestHandle())))));
    }
    return milo.handleServiceRequest(context, request);
  }

  private CompletableFuture<UaResponseMessageType> inTurn(Start start) {
    if (changes.isShutdown()) {
      return CompletableFuture.failedFuture(new UaException(StatusCodes.Bad_Shutdown));
    }
    return CompletableFuture.completedFuture(start)
        .thenComposeAsync(
            next -> {
              try {
                return next.run().<UaResponseMessageType>thenApply(response -> response);
              } catch (UaException e) {
                return CompletableFuture.<UaResponseMessageType>failedFuture(e);
              }
            },
            changes);
  }

  /** Follows a request of the Session service set, and audits it. */
  private CompletableFuture<UaResponseMessageType> visit(
      ServiceRequestContext context, UaRequestMessageType request, @Nullable Session known) {
    NodeId token = request.getRequestHeader().getAuthenticationToken();
    Visit closing = request instanceof CloseSessionRequest ? visits.remove(token) : null;
    return milo.handleServiceRequest(context, withStandardNames(request))
        .whenComplete(
            (response, failure) -> {
              Session session = known;
              if (response instanceof CreateSessionResponse created) {
                session =
                    server.getSessionManager().getAllSessions().stream()
                        .filter(each -> each.getSessionId().equals(created.getSessionId()))
                        .findFirst()
                        .orElse(null);
                if (session != null) {
                  visits.put(
                      created.getAuthenticationToken(),
                      new Visit(session, new AtomicInteger(), new HeldRequests.ClientClock()));
                }
              } else if (closing != null
                  && failure != null
                  && server.getSessionManager().getAllSessions().contains(known)) {
                visits.put(token, closing);
              }
              auditor.session(context, request, session, failure);
              if (failure != null && !(request instanceof CloseSessionRequest)) {
                refusals.session(context.clientAddress().getHostAddress(), failure);
              }
            });
  }

  private static UaRequestMessageType withStandardNames(UaRequestMessageType request) {
    if (!(request instanceof ActivateSessionRequest activate)
        || !OLD_PSS_NAME.equals(activate.getClientSignature().getAlgorithm())) {
      return request;
    }
    return new ActivateSessionRequest(
        activate.getRequestHeader(),
        new SignatureData(
            SecurityAlgorithm.RsaSha256Pss.getUri(), activate.getClientSignature().getSignature()),
        activate.getClientSoftwareCertificates(),
        activate.getLocaleIds(),
        activate.getUserIdentityToken(),
        activate.getUserTokenSignature());
  }

  @Override
  public void onSessionClosed(Session session) {
    if (visits.values().removeIf(visit -> visit.session() == session)) {
      auditor.ended(session);
    }
  }

  @Override
  public List<EndpointDescription> getEndpointDescriptions() {
    List<EndpointDescription> present = milo.getEndpointDescriptions();
    List<EndpointDescription> first = Listener.FIRST_ENDPOINTS.get();
    return first.isEmpty() ? present : Stream.concat(present.stream(), first.stream()).toList();
  }

  @Override
  public CertificateManager getCertificateManager() {
    return milo.getCertificateManager();
  }

  @Override
  public EncodingContext getEncodingContext() {
    return milo.getEncodingContext();
  }

  @Override
  public Long getNextSecureChannelId() {
    return milo.getNextSecureChannelId();
  }

  @Override
  public Long getNextSecureChannelTokenId() {
    return milo.getNextSecureChannelTokenId();
  }

  @Override
  public void close() {
    ticks.cancel(false);
    changes.shutdown();
  }
}
