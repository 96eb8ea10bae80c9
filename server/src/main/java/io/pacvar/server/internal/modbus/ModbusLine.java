package io.pacvar.server.internal.modbus;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.internal.registers.ModbusEndpoint;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One connection, and the units that share it. It has one request out at a time, and a write goes
 * ahead of the reads that wait.
 */
abstract class ModbusLine implements Transport.Listener {
  static final long NEVER = Long.MAX_VALUE;

  /** After so many writes in a row, a read gets a turn. */
  private static final int WRITES_IN_A_ROW = 4;

  private enum State {
    CLOSED,
    OPENING,
    OPEN
  }

  /** A request that has gone out. */
  record Exchange(UnitSession unit, LineRequest request) {}

  final ModbusEndpoint endpoint;
  final ServerClock clock;
  private final Transport.Opener opener;
  private final List<UnitSession> units = new ArrayList<>();

  /** The units with a write that no later answer has shown to have left this machine. */
  private final Set<UnitSession> unconfirmed = new HashSet<>();

  private State state = State.CLOSED;
  private @Nullable Transport transport;
  private @Nullable Exchange current;

  /** When the present request, or the opening, is given up. */
  private long deadlineMs;

  private long restUntilMs = Long.MIN_VALUE;
  private long heardMs;
  private long openedMs;

  /** Units that do not answer are left out until then, if any other does. */
  private long sparedUntilMs = Long.MIN_VALUE;

  /** A write that had no answer has cost the line much time, and the reads get as much. */
  private long readsFirstUntilMs = Long.MIN_VALUE;

  private int readTurn;
  private int writeTurn;
  private int writesInARow;

  /** When {@link #step} has next to run. */
  long dueMs = Long.MIN_VALUE;

  ModbusLine(ModbusEndpoint endpoint, Transport.Opener opener, ServerClock clock) {
    this.endpoint = endpoint;
    this.opener = opener;
    this.clock = clock;
    heardMs = clock.ms();
  }

  /** The bytes that carry a request. */
  abstract byte[] frame(Exchange exchange);

  /** Takes bytes, and calls {@link #finish} once they end the present exchange. */
  abstract void take(ByteBuffer bytes);

  /** The present exchange has had its time. */
  abstract void timeOut(Exchange exchange);

  /** The transport is gone, and with it all that was on its way. {@code last} was still open. */
  abstract void dropped(@Nullable Exchange last);

  /** How long a request and its answer take on the wire. */
  int travelMs(LineRequest request) {
    return 0;
  }

  /** A read that must go out once more before any other request; null for none. */
  @Nullable Exchange repeat() {
    return null;
  }

  final void attach(UnitSession unit) {
    units.add(unit);
    requestStep();
  }

  final void requestStep() {
    dueMs = Long.MIN_VALUE;
  }

  final @Nullable Exchange current() {
    return current;
  }

  final long deadlineMs() {
    return deadlineMs;
  }

  /** Nothing is sent before this time. */
  final void restUntil(long timeMs) {
    restUntilMs = Math.max(restUntilMs, timeMs);
  }

  final boolean isSpent() {
    return units.isEmpty() && state == State.CLOSED && clock.ms() >= restUntilMs;
  }

  /** The server itself has stood still, which is not the device's silence. */
  final void resumed(long pausedMs) {
    deadlineMs += pausedMs;
    heardMs += pausedMs;
    units.forEach(UnitSession::resumed);
    requestStep();
  }

  final void step() {
    long now = clock.ms();
    detachEnded(now);
    if (now >= deadlineMs && state == State.OPENING) {
      lost(
          "no connection within "
              + units.get(0).connectTimeoutMs()
              + " ms; check the address, the network, and that the device is running");
    } else if (now >= deadlineMs && current != null) {
      expire(current, now);
    }
    if (!units.isEmpty() && current == null && now >= restUntilMs) {
      if (state == State.CLOSED) {
        open(now);
      } else if (state == State.OPEN) {
        sendNext(now);
      }
    }
    dueMs =
        state == State.OPENING || current != null
            ? deadlineMs
            : Math.max(restUntilMs, state == State.CLOSED ? now + 1 : nextTurnMs());
    // A unit that is stopping has a deadline of its own.
    for (int i = 0; i < units.size(); i++) {
      dueMs = Math.min(dueMs, units.get(i).stopByMs());
    }
  }

  private void expire(Exchange exchange, long now) {
    timeOut(exchange);
    // A socket whose far end has gone stays open by itself.
    if (state == State.OPEN && now - Math.max(heardMs, openedMs) > exchange.unit().timeoutMs()) {
      restart();
    }
  }

  private void detachEnded(long now) {
    for (int i = units.size() - 1; i >= 0; i--) {
      UnitSession unit = units.get(i);
      if (unit.hasEnded(now)) {
        units.remove(i);
        if (units.isEmpty()
            || (unconfirmed.contains(unit) && endpoint instanceof ModbusEndpoint.Network)) {
          close(unit.hasFailed() || !unconfirmed.isEmpty());
        }
        unit.detached.complete(true);
      }
    }
  }

  private void open(long now) {
    state = State.OPENING;
    deadlineMs = now + units.get(0).connectTimeoutMs();
    transport = opener.open(endpoint, this);
  }

  private boolean isSparing() {
    return units.stream().anyMatch(UnitSession::isAnswering);
  }

  private long nextTurnMs() {
    long next = NEVER;
    for (int i = 0; i < units.size(); i++) {
      UnitSession unit = units.get(i);
      next =
          Math.min(
              next,
              unit.isAnswering() || !isSparing()
                  ? unit.dueMs()
                  : Math.max(unit.dueMs(), sparedUntilMs));
    }
    return next;
  }

  private void sendNext(long now) {
    Exchange next = repeat();
    boolean readsAreOwed =
        writesInARow >= WRITES_IN_A_ROW
            || now < readsFirstUntilMs
            || (writesInARow > 0 && units.stream().anyMatch(unit -> unit.poll.isLate(now)));
    boolean readFirst = readsAreOwed && !units.get(writeTurn % units.size()).isChangingAWord();
    next = next != null ? next : choose(!readFirst, now);
    next = next != null ? next : choose(readFirst, now);
    if (next == null) {
      return;
    }
    current = next;
    deadlineMs = now + next.unit().options.replyMs() + travelMs(next.request());
    if (next.request().isWrite) {
      unconfirmed.add(next.unit());
    }
    requireNonNull(transport).send(frame(next));
  }

  /** The units take turns, and a write does not use up the turn to read. */
  private @Nullable Exchange choose(boolean writing, long now) {
    for (int i = 0; i < units.size(); i++) {
      int place = ((writing ? writeTurn : readTurn) + i) % units.size();
      UnitSession unit = units.get(place);
      boolean spared = !unit.isAnswering() && now < sparedUntilMs && isSparing();
      LineRequest request = spared ? null : writing ? unit.nextWrite(now) : unit.nextRead(now);
      if (request != null) {
        // A word that is read for one of its bits is written back in the very next turn.
        writeTurn = !writing ? writeTurn : request.isWrite ? place + 1 : place;
        readTurn = writing ? readTurn : place + 1;
        writesInARow = writing ? writesInARow + 1 : 0;
        return new Exchange(unit, request);
      }
    }
    return null;
  }

  /** Takes the present exchange off the line. Its request has not ended. */
  final Exchange suspend() {
    Exchange exchange = requireNonNull(current);
    current = null;
    restUntil(clock.ms() + exchange.unit().options.pauseMs());
    requestStep();
    return exchange;
  }

  /** Ends the present exchange. */
  final void finish(LineReply reply) {
    Exchange exchange = suspend();
    note(exchange, reply);
    exchange.request().ended.accept(reply);
  }

  /** Lets a unit know how it has answered. */
  final void note(Exchange exchange, LineReply reply) {
    long now = clock.ms();
    boolean wasAnswering = exchange.unit().isAnswering();
    exchange.unit().note(reply, heardMs, now);
    if (reply instanceof LineReply.Missing && exchange.request().isWrite) {
      readsFirstUntilMs =
          Math.max(now, restUntilMs) + UnitSession.RETRY_MS + exchange.unit().options.replyMs();
    }
    if (!(reply instanceof LineReply.Missing)) {
      heardMs = now;
      unconfirmed.clear();
    } else if (!wasAnswering) {
      // Dead units get a third of the line's time at most.
      long costMs = Math.max(now, restUntilMs) - (deadlineMs - exchange.unit().options.replyMs());
      sparedUntilMs = Math.max(now, restUntilMs) + 2 * costMs;
    }
  }

  /** Drops the transport with a reset, and opens another. The units stay. */
  final void restart() {
    close(true);
  }

  private void close(boolean reset) {
    Exchange last = current;
    if (transport != null) {
      transport.close(reset);
    }
    transport = null;
    state = State.CLOSED;
    unconfirmed.clear();
    dropped(last);
    if (last != null) {
      finish(
          new LineReply.Missing(
              "the connection was reset before the answer came; check the network, and the other devices on this line"));
    }
  }

  @Override
  public final void opened() {
    state = State.OPEN;
    openedMs = clock.ms();
    requestStep();
  }

  @Override
  public final void received(ByteBuffer bytes) {
    take(bytes);
    requestStep();
  }

  @Override
  public final void lost(String problem) {
    units.forEach(unit -> unit.fail(problem));
    detachEnded(clock.ms());
    requestStep();
  }
}
