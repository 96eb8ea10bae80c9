package io.pacvar.server.ua.subscriptions;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.server.Threads;
import io.pacvar.server.plant.ServerSettings;
import io.pacvar.server.ua.session.Caller;
import io.pacvar.server.ua.session.Gate;
import io.pacvar.server.ua.session.Hello;
import io.pacvar.server.ua.session.Limits;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.SubscriptionAcknowledgement;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.eclipse.milo.opcua.stack.transport.server.uasc.UascServiceRequest;
import org.eclipse.milo.opcua.stack.transport.server.uasc.UascServiceResponse;
import org.jspecify.annotations.Nullable;

/** Owns all subscriptions, and matches their messages with their clients' Publish requests. */
public final class Publisher implements AutoCloseable {
  /** A Publish request that waits for a message. */
  private record Waiting(
      ServiceRequestContext context,
      PublishRequest request,
      List<StatusCode> results,
      CompletableFuture<PublishResponse> response) {
    void fail(long status) {
      response.completeExceptionally(new UaException(status));
    }

    /**
     * Writes under the publisher's lock, so that messages leave in the order of their numbers. Milo
     * would write a completed future only once it has come to listen, and a newer value could
     * overtake an older one meanwhile.
     */
    void send(PublishResponse message) {
      long requestId = ((UascServiceRequest) context).getRequestId();
      // If the write fails, the message is kept for Republish.
      var unused = context.getChannel().writeAndFlush(new UascServiceResponse(message, requestId));
    }

    /**
     * Its session has gone on over another connection, and this one may be dead without our
     * knowing.
     */
    boolean isLeftBehind(Session session) {
      return context.getSecureChannel().getChannelId() != session.getSecureChannelId();
    }

    boolean isStale() {
      long hint = request.getRequestHeader().getTimeoutHint().longValue();
      return !context.getChannel().isActive()
          || (hint > 0
              && System.nanoTime() - context.receivedAtNanos() > MILLISECONDS.toNanos(hint));
    }
  }

  /** One session's share. */
  static final class Client {
    final Session session;
    final QueueBudget budget;
    private final Set<Subscription> subscriptions = new HashSet<>();
    private final Deque<Waiting> requests = new ArrayDeque<>();

    /** Subscriptions that have a message due, the longest waiting first. */
    private final Set<Subscription> late = new LinkedHashSet<>();

    /** The last words of subscriptions that expired or moved to another session. */
    private final Map<UInteger, NotificationMessage> farewells = new LinkedHashMap<>();

    private Client(Session session, QueueBudget budget) {
      this.session = session;
      this.budget = budget;
    }
  }

  /** Queues hold a quarter of the heap at most, and those of one session a third of that. */
  private static final long MEMORY = Math.min(Runtime.getRuntime().maxMemory() / 4, 384 << 20);

  private final Gate gate;
  private final ServerSettings.Limits limits;
  private final ScheduledThreadPoolExecutor clock =
      new ScheduledThreadPoolExecutor(1, Threads.named("publish"));
  private final QueueBudget memory = new QueueBudget(MEMORY, null);
  private final NotificationEncoder draft;
  private final Map<Session, Client> clients = new HashMap<>();

  /** Concurrent, so that reading the diagnostics nodes needs no lock. */
  private final Map<UInteger, Subscription> subscriptions = new ConcurrentHashMap<>();

  /** Starts at random, so that a client from before a restart cannot take another's for its own. */
  private long lastId = ThreadLocalRandom.current().nextInt(1 << 30);

  public Publisher(OpcUaServer server, Gate gate, Sampler sampler, ServerSettings.Limits limits) {
    this.gate = gate;
    this.limits = limits;
    draft = new NotificationEncoder(server.getStaticEncodingContext());
    clock.setRemoveOnCancelPolicy(true);
    Threads.repeat(clock, 100, sampler::poll);
  }

  public int subscriptionCount() {
    return subscriptions.size();
  }

  /** How many different publishing intervals are in use. */
  public long intervalCount() {
    return subscriptions.values().stream()
        .mapToLong(subscription -> subscription.intervalMs)
        .distinct()
        .count();
  }

  public synchronized int itemCount() {
    return subscriptions.values().stream()
        .mapToInt(subscription -> subscription.items.size())
        .sum();
  }

  int roomForItems() {
    return limits.items() - itemCount();
  }

  private Client client(Session session) {
    return clients.computeIfAbsent(
        session,
        key -> {
          session.addLifecycleListener(this::closed);
          return new Client(session, new QueueBudget(MEMORY / 3, memory));
        });
  }

  /** Subscriptions that are not deleted live on until they expire, for another session to take. */
  private synchronized void closed(Session session, boolean deleteSubscriptions) {
    Client client = clients.remove(session);
    if (client != null) {
      client.requests.forEach(request -> request.fail(StatusCodes.Bad_SessionClosed));
      client.requests.clear();
      if (deleteSubscriptions) {
        List.copyOf(client.subscriptions).forEach(this::delete);
      }
    }
  }

  synchronized <R> R locked(Caller caller, Gate.Work<R> work) throws UaException {
    return work.apply(caller);
  }

  // The methods down to transfer are for work that runs in locked.

  Subscription create(Session session) throws UaException {
    Client client = client(session);
    if (subscriptions.size() >= limits.subscriptions()
        || client.subscriptions.size() >= Limits.SUBSCRIPTIONS_PER_SESSION) {
      throw new UaException(StatusCodes.Bad_TooManySubscriptions);
    }
    var subscription = new Subscription(uint(++lastId), client, gate);
    subscriptions.put(subscription.id, subscription);
    session.getServer().getDiagnosticsSummary().getCumulatedSubscriptionCount().increment();
    client.subscriptions.add(subscription);
    return subscription;
  }

  /** Starts the publishing timer anew. */
  void schedule(Subscription subscription) {
    if (subscription.timer != null) {
      subscription.timer.cancel(false);
    }
    subscription.timer = Threads.every(clock, subscription.intervalMs, () -> tick(subscription));
  }

  @Nullable Subscription any(UInteger id) {
    return subscriptions.get(id);
  }

  /** A subscription of this session. Asking counts as a sign of life. */
  Subscription own(Session session, UInteger id) throws UaException {
    Subscription subscription = subscriptions.get(id);
    if (subscription == null || subscription.client.session != session) {
      throw new UaException(StatusCodes.Bad_SubscriptionIdInvalid);
    }
    subscription.touch();
    return subscription;
  }

  void delete(Subscription subscription) {
    subscriptions.remove(subscription.id);
    subscription.close();
    leave(subscription, null);
  }

  void transfer(Subscription subscription, Session to) throws UaException {
    Client next = client(to);
    if (next != subscription.client) {
      if (next.subscriptions.size() >= Limits.SUBSCRIPTIONS_PER_SESSION) {
        throw new UaException(StatusCodes.Bad_TooManySubscriptions);
      }
      leave(subscription, subscription.statusChange(StatusCodes.Good_SubscriptionTransferred));
      subscription.client = next;
      next.subscriptions.add(subscription);
    }
    subscription.touch();
  }

  private void leave(Subscription subscription, @Nullable NotificationMessage farewell) {
    Client client = subscription.client;
    client.subscriptions.remove(subscription);
    client.late.remove(subscription);
    if (farewell != null && client.farewells.size() < Limits.SUBSCRIPTIONS_PER_SESSION) {
      client.farewells.put(subscription.id, farewell);
    }
    serve(client);
  }

  synchronized CompletableFuture<PublishResponse> publish(
      Session session, ServiceRequestContext context, PublishRequest request) {
    List<StatusCode> results =
        Stream.of(
                requireNonNullElse(
                    request.getSubscriptionAcknowledgements(), new SubscriptionAcknowledgement[0]))
            .map(
                ack -> {
                  Subscription subscription = subscriptions.get(ack.getSubscriptionId());
                  if (subscription == null || subscription.client.session != session) {
                    return new StatusCode(StatusCodes.Bad_SubscriptionIdInvalid);
                  }
                  return subscription.acknowledge(ack.getSequenceNumber())
                      ? StatusCode.GOOD
                      : new StatusCode(StatusCodes.Bad_SequenceNumberUnknown);
                })
            .toList();
    Client client = client(session);
    var waiting = new Waiting(context, request, results, new CompletableFuture<>());
    client.requests.add(waiting);
    if (client.requests.size() > Limits.PUBLISH_REQUESTS) {
      client.requests.removeFirst().fail(StatusCodes.Bad_TooManyPublishRequests);
    }
    client.subscriptions.forEach(Subscription::touch);
    serve(client);
    return waiting.response();
  }

  /** Answers the waiting Publish requests that have a handle, and returns how many there were. */
  public synchronized int cancel(Session session, UInteger handle) {
    Deque<Waiting> requests = client(session).requests;
    List<Waiting> cancelled =
        requests.stream()
            .filter(
                waiting -> waiting.request().getRequestHeader().getRequestHandle().equals(handle))
            .toList();
    requests.removeAll(cancelled);
    cancelled.forEach(waiting -> waiting.fail(StatusCodes.Bad_RequestCancelledByClient));
    return cancelled.size();
  }

  private synchronized void tick(Subscription subscription) {
    Client client = subscription.client;
    if (!client.subscriptions.contains(subscription)) {
      return;
    }
    if (canSend(client)) {
      subscription.touch();
    } else if (subscription.age()) {
      client.farewells.put(subscription.id, subscription.statusChange(StatusCodes.Bad_Timeout));
      delete(subscription);
      return;
    }
    if (subscription.tick()) {
      client.late.add(subscription);
      serve(client);
    }
  }

  /** Whether a request waits whose connection is taking data. Nothing piles up in a stalled one. */
  private static boolean canSend(Client client) {
    for (Waiting first = client.requests.peek();
        first != null && (first.isStale() || first.isLeftBehind(client.session));
        first = client.requests.peek()) {
      client
          .requests
          .removeFirst()
          .fail(first.isStale() ? StatusCodes.Bad_Timeout : StatusCodes.Bad_SecureChannelIdInvalid);
    }
    return !client.requests.isEmpty()
        && client.requests.getFirst().context().getChannel().isWritable();
  }

  private void serve(Client client) {
    while (!client.farewells.isEmpty() && canSend(client)) {
      UInteger id = client.farewells.keySet().iterator().next();
      respond(client, id, new UInteger[0], false, requireNonNull(client.farewells.remove(id)));
    }
    while (!client.late.isEmpty() && canSend(client)) {
      Subscription next =
          client.late.stream()
              .filter(subscription -> !subscription.isCatchingUp())
              .max(Comparator.comparingInt(subscription -> subscription.priority))
              .orElse(null);
      if (next == null) {
        break;
      }
      client.late.remove(next);
      NotificationMessage message =
          next.nextMessage(
              draft, Hello.responseBytes(client.requests.getFirst().context(), client.session));
      boolean more = draft.isFull() && next.hasNotifications();
      if (more) {
        client.late.add(next);
      }
      respond(client, next.id, next.available(), more, message);
    }
    while (client.subscriptions.isEmpty() && !client.requests.isEmpty()) {
      client.requests.removeFirst().fail(StatusCodes.Bad_NoSubscription);
    }
  }

  private static void respond(
      Client client, UInteger id, UInteger[] available, boolean more, NotificationMessage message) {
    Waiting waiting = client.requests.removeFirst();
    waiting.send(
        new PublishResponse(
            createResponseHeader(waiting.request()),
            id,
            available,
            more,
            message,
            waiting.results().toArray(StatusCode[]::new),
            null));
  }

  @Override
  public void close() {
    clock.shutdownNow();
  }
}
