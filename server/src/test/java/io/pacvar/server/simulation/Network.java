package io.pacvar.server.simulation;

import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.server.Stamps;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.internal.link.Driver;
import io.pacvar.server.internal.link.LinkFailure;
import io.pacvar.server.internal.link.Reading;
import io.pacvar.server.internal.link.Wires;
import io.pacvar.server.internal.link.WriteGate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The cable to the PLC, and the driver at the server's end of it. It behaves as an OPC UA
 * subscription does.
 */
final class Network {
  private static final int LATENCY_MS = 2;
  private static final int SAMPLING_MS = 50;
  private static final int KEEP_ALIVE_MS = 800;
  private static final int PING_MS = 250;
  private static final int SESSION_TIMEOUT_MS = 12_000;

  /** Hears what passes the server's end of the cable. */
  interface Tap {
    void sent(Plc.Node node, double value);

    void taken(Plc.Node node, double value);

    /** {@code sampledAt} is when the node had that value. */
    void reported(Plc.Node node, double value, long sampledAt);

    /** The endpoint that has a write may not be in charge, so its partner may get that too. */
    void doubted();

    /** A stopped PLC has taken a false, and done nothing. */
    void kept(Plc.Node node);

    void broken();
  }

  /** One of the two ways to the PLC. Both reach the same nodes, as those of a pair in step do. */
  static final class Endpoint {
    final String url;
    int serviceLevel = 255;
    long cutUntil;

    /** Until when its alive node stands still. */
    long frozenUntil;

    private final Set<Plc.Node> kept = new LinkedHashSet<>();
    private Session session;

    Endpoint(String url) {
      this.url = url;
    }
  }

  final List<Endpoint> endpoints = SimulatedPlant.ENDPOINTS.stream().map(Endpoint::new).toList();
  private final EndpointOracle oracle;

  private record Sample(Plc.Node node, double value, boolean bad, long at, long stamp) {}

  private final VirtualTime time;
  private final Plc plc;
  private final Tap tap;
  long cutUntil;
  long stalledUntil;
  boolean losesNextAnswer;

  Network(VirtualTime time, Plc plc, Tap tap, EndpointOracle oracle) {
    this.time = time;
    this.plc = plc;
    this.tap = tap;
    this.oracle = oracle;
    plc.sampler = node -> inEachSession(session -> session.sample(node, 0));
    time.every(plc.publishingMs, () -> inEachSession(Session::publish));
    time.every(PING_MS, () -> inEachSession(Session::ping));
  }

  private void inEachSession(Consumer<Session> action) {
    for (Endpoint endpoint : endpoints) {
      if (endpoint.session != null) {
        action.accept(endpoint.session);
      }
    }
  }

  void cut(int ms) {
    cutUntil = Math.max(cutUntil, time.now + ms);
    inEachSession(Session::hangUp);
  }

  void cut(Endpoint endpoint, int ms) {
    endpoint.cutUntil = Math.max(endpoint.cutUntil, time.now + ms);
    if (endpoint.session != null) {
      endpoint.session.hangUp();
    }
  }

  /** When the last trouble of a single endpoint ends. */
  long endpointsClearAt() {
    return endpoints.stream()
        .mapToLong(endpoint -> Math.max(endpoint.cutUntil, endpoint.frozenUntil))
        .max()
        .orElseThrow();
  }

  /** The server's end goes with a reset, and what was on its way is lost. */
  void reset() {
    inEachSession(Session::reset);
  }

  /** A browse path leads to a new node. Tells whether the server's driver has found that out. */
  boolean replace(Plc.Node node, Runnable change) {
    Session session =
        endpoints.stream()
            .map(endpoint -> endpoint.session)
            .filter(each -> each != null && each.watched.containsKey(node) && each.isIdle())
            .findFirst()
            .orElse(null);
    if (session != null) {
      session.connection.nodeChanged(session.watched.get(node), "another node");
      session.queued.removeIf(sample -> sample.node == node);
      change.run();
      session.sample(node, 0);
    }
    return session != null;
  }

  Driver driver(SimulatedServer server, String url) {
    Endpoint endpoint = endpoints.get(SimulatedPlant.ENDPOINTS.indexOf(url));
    return new Driver() {
      private Session own;

      @Override
      public void connect(Connection connection) {
        own = new Session(server, endpoint, connection);
        own.dial();
      }

      @Override
      public void watch() {
        if (own != null) {
          own.watch();
        }
      }

      @Override
      public void write() {
        Session now = own;
        server.later(1, now::write);
      }

      @Override
      public void disconnect() {
        if (own.connection.failure() == null) {
          own.write();
        } else {
          close();
        }
      }

      @Override
      public void close() {
        if (own != null) {
          own.closed = true;
          own.reset();
        }
      }
    };
  }

  private final class Session {
    final SimulatedServer server;
    final Endpoint endpoint;
    final Connection connection;
    final Map<Plc.Node, Integer> watched = new HashMap<>();
    final Deque<Runnable> toDevice = new ArrayDeque<>();
    final Deque<Runnable> toServer = new ArrayDeque<>();
    List<Sample> queued = new ArrayList<>();
    int wiresTaken;
    int publishRequests = 4;
    long publishedAt;
    long requestedAt;
    boolean pinging;
    boolean writing;
    boolean closed;

    Session(SimulatedServer server, Endpoint endpoint, Connection connection) {
      this.endpoint = endpoint;
      this.server = server;
      this.connection = connection;
    }

    /** Whether it has channels, and does not merely look at its endpoint. */
    boolean isInUse() {
      return connection.wires().count() > 1;
    }

    boolean isUp() {
      return endpoint.session == this;
    }

    boolean isIdle() {
      return toDevice.isEmpty() && toServer.isEmpty() && connection.hasOpened();
    }

    void reset() {
      if (isUp()) {
        endpoint.session = null;
        if (isInUse()) {
          oracle.left(endpoint);
          tap.broken();
        }
      }
    }

    void dial() {
      if (isInUse()) {
        oracle.dialled(endpoint);
      }
      server.later(
          5 * LATENCY_MS + Math.max(0, stalledUntil - time.now),
          () -> {
            if (!closed && time.now < Math.max(cutUntil, endpoint.cutUntil)) {
              connection.fail(new LinkFailure(LinkFailure.Kind.OUTAGE, "refused"));
            } else if (!closed) {
              endpoint.session = this;
              if (isInUse()) {
                oracle.taken(endpoint);
                endpoints.stream()
                    .filter(other -> other != endpoint)
                    .forEach(other -> other.kept.clear());
              }
              requestedAt = time.now;
              connection.established();
              connection.reportServiceLevel(endpoint.serviceLevel);
              connection.reportsEvery(SAMPLING_MS, plc.publishingMs);
              watch();
              if (watched.isEmpty()) {
                connection.admit();
              }
            }
          });
    }

    void watch() {
      Wires wires = connection.wires();
      watched.values().removeIf(wire -> !wires.has(wire));
      for (; isUp() && wiresTaken < wires.count(); wiresTaken++) {
        if (wires.has(wiresTaken)) {
          Plc.Node added = node(wiresTaken);
          queued.removeIf(sample -> sample.node == added); // They were another item's.
          watched.put(added, wiresTaken);
          sample(node(wiresTaken), time.now - Math.min(time.now, node(wiresTaken).past.lastKey()));
        }
      }
    }

    Plc.Node node(int wire) {
      return plc.node(connection.wires().get(wire).node().substring(2));
    }

    /** A first sample has the time of the node's last change. */
    void sample(Plc.Node node, long ageMs) {
      boolean frozen = node.name.equals("ALIVE") && time.now < endpoint.frozenUntil;
      if (watched.containsKey(node) && !frozen) {
        queued.add(
            new Sample(node, node.value, time.now < node.badUntil, time.now, plc.clock() - ageMs));
      }
    }

    /** Bytes keep their order through a stall. */
    void carry(Deque<Runnable> way, Runnable arrival) {
      way.add(arrival);
      time.after(LATENCY_MS, () -> arrive(way));
    }

    void arrive(Deque<Runnable> way) {
      if (time.now < stalledUntil) {
        time.after(stalledUntil - time.now, () -> arrive(way));
      } else if (way == toServer) {
        server.later(
            0,
            () -> {
              Runnable next = way.remove();
              if (!closed) {
                connection.heard();
                next.run();
              }
            });
      } else if (isUp()) {
        requestedAt = time.now;
        way.remove().run();
      }
    }

    void hangUp() {
      reset();
      server.later(
          LATENCY_MS, () -> connection.fail(new LinkFailure(LinkFailure.Kind.OUTAGE, "closed")));
    }

    void ping() {
      // Until the link opens, only the timeout of the driver's own request finds a silence.
      boolean timedOut =
          !connection.hasOpened()
              && time.now < stalledUntil
              && time.now - requestedAt > SimulatedPlant.TIMEOUT_MS;
      if (timedOut || time.now - requestedAt > SESSION_TIMEOUT_MS) {
        hangUp();
      } else if (!pinging) {
        pinging = true;
        server.later(
            0,
            () -> {
              long began = time.now;
              carry(
                  toDevice,
                  () ->
                      carry(
                          toServer,
                          () -> {
                            pinging = false;
                            connection.reportServiceLevel(endpoint.serviceLevel);
                            connection.asked(time.now - began);
                          }));
            });
      }
    }

    void publish() {
      if (publishRequests == 0 || (queued.isEmpty() && time.now - publishedAt < KEEP_ALIVE_MS)) {
        return;
      }
      List<Sample> message = queued;
      Map<Plc.Node, Integer> wires = Map.copyOf(watched);
      long stamp = Stamps.fromMillis(plc.clock()) / Scan.TICKS_PER_MS;
      queued = new ArrayList<>();
      publishRequests--;
      publishedAt = time.now;
      carry(
          toServer,
          () -> {
            connection.sent(stamp);
            message.stream()
                .filter(sample -> wires.containsKey(sample.node))
                .forEach(sample -> take(sample, wires.get(sample.node)));
            connection.admit();
            connection.caughtUp(plc.datesMessages ? stamp : 0);
            carry(toDevice, () -> publishRequests++);
          });
    }

    void take(Sample sample, int wire) {
      long stamp = Stamps.fromMillis(sample.stamp);
      if (wire == connection.wires().alive) {
        connection.reportAlive(sample.value);
        if (isInUse()) {
          oracle.heard(sample.node, sample.value);
        }
        return;
      }
      oracle.heard(sample.node, sample.value);
      if (sample.bad) {
        connection.reportSample(
            wire, new Reading(0, Status.DEVICE_FAILURE, stamp, "bad sample"), false);
      } else {
        connection.reportSample(
            wire,
            new Reading(
                Math.rint(sample.value * 1e6 * counts(sample.node)) / 1e6, Status.GOOD, stamp, ""),
            true);
        tap.reported(sample.node, sample.value, sample.at);
      }
    }

    int counts(Plc.Node node) {
      return SimulatedPlant.isAnalog(node.name) ? 100 : 1;
    }

    /** One request at a time. */
    void write() {
      List<WriteGate.Write> writes =
          writing || closed
              ? List.of()
              : connection.writes().take(100, Set.of()).stream()
                  .filter(write -> connection.wires().has(write.wire()))
                  .filter(connection.writes()::admits)
                  .toList();
      connection.flush();
      if (writes.isEmpty()) {
        return;
      }
      writing = true;
      List<Plc.Node> nodes = writes.stream().map(write -> node(write.wire())).toList();
      for (int i = 0; isUp() && i < writes.size(); i++) {
        oracle.sent(endpoint, nodes.get(i));
        tap.sent(nodes.get(i), writes.get(i).value() / counts(nodes.get(i)));
        if (time.now < endpoint.frozenUntil || endpoint.serviceLevel < 200) {
          tap.doubted();
        }
      }
      carry(toDevice, () -> serve(writes, nodes));
    }

    /** A stopped PLC takes a false. That is lost unless it runs again while in use. */
    boolean isKeptByStoppedPlc(Plc.Node node, double value) {
      if (time.now >= endpoint.frozenUntil
          || SimulatedPlant.isAnalog(node.name)
          || node.name.equals("BEAT")) {
        return false;
      }
      boolean first = endpoint.kept.isEmpty();
      if (value == 0) {
        endpoint.kept.add(node);
      } else {
        endpoint.kept.remove(node);
      }
      if (first) {
        time.after(endpoint.frozenUntil - time.now, this::thaw);
      }
      return value == 0;
    }

    void thaw() {
      if (time.now < endpoint.frozenUntil) {
        time.after(endpoint.frozenUntil - time.now, this::thaw);
        return;
      }
      endpoint.kept.forEach(node -> plc.set(node.name, 0));
      endpoint.kept.clear();
    }

    void serve(List<WriteGate.Write> writes, List<Plc.Node> nodes) {
      var answers = new ArrayList<Runnable>();
      for (int i = 0; i < writes.size(); i++) {
        WriteGate.Write write = writes.get(i);
        double value = write.value() / counts(nodes.get(i));
        boolean kept = isKeptByStoppedPlc(nodes.get(i), value);
        boolean taken = kept || plc.write(nodes.get(i), value);
        if (kept) {
          tap.kept(nodes.get(i));
        }
        if (taken) {
          tap.taken(nodes.get(i), value);
        }
        answers.add(
            taken
                ? () -> connection.written(write, write.value())
                : () -> connection.refused(write, Status.NOT_WRITABLE, "refused"));
      }
      if (losesNextAnswer && nodes.stream().anyMatch(node -> !node.name.equals("BEAT"))) {
        losesNextAnswer = false;
        cut(300);
        return;
      }
      carry(
          toServer,
          () -> {
            answers.forEach(Runnable::run);
            writing = false;
            write();
          });
    }
  }
}
