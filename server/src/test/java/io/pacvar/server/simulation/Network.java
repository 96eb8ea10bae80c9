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
import java.util.List;
import java.util.Map;
import java.util.Set;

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

    void broken();
  }

  private record Sample(Plc.Node node, double value, boolean bad, long at, long stamp) {}

  private final VirtualTime time;
  private final Plc plc;
  private final Tap tap;
  private Session session;
  long cutUntil;
  long stalledUntil;
  boolean losesNextAnswer;

  Network(VirtualTime time, Plc plc, Tap tap) {
    this.time = time;
    this.plc = plc;
    this.tap = tap;
    plc.sampler =
        node -> {
          if (session != null) {
            session.sample(node, 0);
          }
        };
    time.every(
        plc.publishingMs,
        () -> {
          if (session != null) {
            session.publish();
          }
        });
    time.every(
        PING_MS,
        () -> {
          if (session != null) {
            session.ping();
          }
        });
  }

  void cut(int ms) {
    cutUntil = Math.max(cutUntil, time.now + ms);
    if (session != null) {
      session.hangUp();
    }
  }

  /** The server's end goes with a reset, and what was on its way is lost. */
  void reset() {
    if (session != null) {
      session = null;
      tap.broken();
    }
  }

  Driver driver(SimulatedServer server) {
    return new Driver() {
      private Session own;

      @Override
      public void connect(Connection connection) {
        own = new Session(server, connection);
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
          if (session == own) {
            reset();
          }
        }
      }
    };
  }

  private final class Session {
    final SimulatedServer server;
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

    Session(SimulatedServer server, Connection connection) {
      this.server = server;
      this.connection = connection;
    }

    void dial() {
      server.later(
          5 * LATENCY_MS + Math.max(0, stalledUntil - time.now),
          () -> {
            if (!closed && time.now < cutUntil) {
              connection.fail(new LinkFailure(LinkFailure.Kind.OUTAGE, "refused"));
            } else if (!closed) {
              session = this;
              requestedAt = time.now;
              connection.established();
              connection.reportsEvery(SAMPLING_MS, plc.publishingMs);
              watch();
            }
          });
    }

    void watch() {
      Wires wires = connection.wires();
      watched.values().removeIf(wire -> !wires.has(wire));
      for (; session == this && wiresTaken < wires.count(); wiresTaken++) {
        if (wires.has(wiresTaken)) {
          watched.put(node(wiresTaken), wiresTaken);
          sample(node(wiresTaken), time.now - Math.min(time.now, node(wiresTaken).past.lastKey()));
        }
      }
    }

    Plc.Node node(int wire) {
      return plc.node(connection.wires().get(wire).node().substring(2));
    }

    /** A first sample has the time of the node's last change. */
    void sample(Plc.Node node, long ageMs) {
      if (watched.containsKey(node)) {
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
      } else if (session == this) {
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
              && time.now - requestedAt > Layout.TIMEOUT_MS;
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
      } else if (sample.bad) {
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
      return Layout.isAnalog(node.name) ? 100 : 1;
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
      for (int i = 0; session == this && i < writes.size(); i++) {
        tap.sent(nodes.get(i), writes.get(i).value() / counts(nodes.get(i)));
      }
      carry(toDevice, () -> serve(writes, nodes));
    }

    void serve(List<WriteGate.Write> writes, List<Plc.Node> nodes) {
      var answers = new ArrayList<Runnable>();
      for (int i = 0; i < writes.size(); i++) {
        WriteGate.Write write = writes.get(i);
        double value = write.value() / counts(nodes.get(i));
        boolean taken = plc.write(nodes.get(i), value);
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
