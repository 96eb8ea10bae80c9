package io.pacvar.model.internal.output;

import io.pacvar.model.internal.link.LinkFreshness;
import io.pacvar.model.internal.signal.OnDelay;

/**
 * The life of an order to an output, with one method for each event. Nothing else writes to a
 * device, and this writes only in the state {@link State#PENDING}.
 */
public final class OutputMachine {
  /** The most edges of a discrete output that may be on their way to its device. */
  public static final int MAX_EDGES = 16;

  private static final int RETRY_MS = 1000;

  /** Where an output stands. */
  public enum State {
    /** There is no order, and the device has given no value. */
    WAITING,
    /** There is no order. */
    FOLLOWING,
    /** An order has not reached the device. */
    PENDING,
    /** The device has the order. */
    HELD,
    /** The device has moved away from the order. Only a new order is ever written. */
    OVERRIDDEN
  }

  /** What a reconnect does to an order that the device had. */
  public enum Reconnect {
    REWRITE,
    /** Drops the order if the device no longer has it. */
    ADOPT,
    /** Writes nothing and drops nothing, as suits a force. */
    KEEP
  }

  /** Where the newest value of a pending order is. */
  private enum SendState {
    UNSENT,
    IN_FLIGHT,
    REFUSED
  }

  /** How much the device has shown of the present order. */
  private enum ReadbackState {
    NOT_SENT,
    SENT,
    ACCEPTED,
    /** A report has moved towards it, so every later report is later than the write. */
    ECHOED,
    ARRIVED;

    boolean reaches(ReadbackState other) {
      return compareTo(other) >= 0;
    }
  }

  private final boolean discrete;
  private final Readback readback = new Readback();
  private State state = State.WAITING;
  private SendState sendState = SendState.UNSENT;
  private ReadbackState readbackState = ReadbackState.NOT_SENT;

  /** What the device should have; NaN until the next scan says. */
  private double target = Double.NaN;

  private double sent = Double.NaN;

  /** {@link #sent} as the device's own type holds it. */
  private double expected = Double.NaN;

  /** Edges that must go out before the target does. */
  private int edges;

  private int pendingMs = OnDelay.IDLE;
  private int refusedMs;

  /** How long the device has gone without showing what it accepted. */
  private int silentMs;

  /**
   * Whether the device last reported a change that none of our writes explains. That report may be
   * older than our write.
   */
  private boolean foreignValueSeen;

  private int refusal;
  private String refusalReason = "";

  public OutputMachine(boolean discrete) {
    this.discrete = discrete;
  }

  public State state() {
    return state;
  }

  public boolean hasOrder() {
    return state != State.WAITING && state != State.FOLLOWING;
  }

  /** Whether no time is running: only a new order or news from the device can change the state. */
  public boolean isSettled() {
    return switch (state) {
      case WAITING, FOLLOWING, OVERRIDDEN -> true;
      case PENDING -> false;
      case HELD -> readbackState == ReadbackState.ARRIVED;
    };
  }

  /** Whether nothing of the present order has gone out. */
  public boolean isUnsent() {
    return state == State.PENDING && readbackState == ReadbackState.NOT_SENT;
  }

  /** Whether the next run would write the order, for the first time or again. */
  public boolean isDue() {
    return state == State.PENDING && sendState != SendState.IN_FLIGHT;
  }

  /** Whether the device has shown the order that it holds. */
  public boolean hasArrived() {
    return state == State.HELD && readbackState == ReadbackState.ARRIVED;
  }

  /** Whether the device had shown the order, and has moved away from it since. */
  public boolean hasBeenLeft() {
    return state == State.OVERRIDDEN && readbackState == ReadbackState.ARRIVED;
  }

  /** Whether the device may be somewhere else than our writes have put it. */
  public boolean hasSeenForeignValue() {
    return foreignValueSeen;
  }

  /** Whether the last report is one that the writes of a standing order account for. */
  public boolean explainsReports() {
    return (state == State.PENDING || state == State.HELD) && !foreignValueSeen;
  }

  /** The next write starts from the device's last report, and the earlier ones no longer count. */
  public void startAfresh() {
    foreignValueSeen = false;
    if (!readbackState.reaches(ReadbackState.ECHOED)) {
      readback.clear();
    }
  }

  /** The raw value of the order, as far as it has got. */
  public double target() {
    return target;
  }

  /** The bad status with which the device turns the order down; 0 if it does not. */
  public int refusal() {
    return refusal;
  }

  public String refusalReason() {
    return refusalReason;
  }

  /** Whether the device is known to hold something else than the order. */
  public boolean isContradicted(OutputPort port) {
    boolean ignored = hasOrder() && silentMs >= port.echoMs();
    return (state == State.OVERRIDDEN || ignored) && !shows(port, target);
  }

  private boolean shows(OutputPort port, double value) {
    double reading = port.reading();
    return Math.abs(reading - value) <= port.tolerance()
        || (value == sent && Math.abs(reading - expected) <= port.tolerance());
  }

  /** Someone orders a value, be it the one that the output has. */
  public void order(double raw) {

    boolean unsent = state == State.PENDING && sendState == SendState.UNSENT;
    if (!discrete || !unsent) {
      edges = 0;
    } else if (raw != target) {
      edges += edges < MAX_EDGES - 1 ? 1 : -1;
    }
    target = raw;
    renew();
  }

  private void renew() {
    state = State.PENDING;
    sendState = SendState.UNSENT;
    readbackState = ReadbackState.NOT_SENT;
    pendingMs = OnDelay.IDLE;
  }

  /** The device holds only a step of a ramp or a filter, so the order is pending again. */
  public void fallShort() {
    if (state == State.HELD) {
      state = State.PENDING;
      sendState = SendState.UNSENT;
    }
  }

  /** The order ends, and the output follows its device. */
  public void drop() {
    settle(State.FOLLOWING);
  }

  /** Takes up an order that needs no writing: a stored one, or a force at the present value. */
  public void assume(State known) {
    settle(known);
    readbackState = ReadbackState.ARRIVED;
  }

  private void settle(State next) {

    foreignValueSeen = false;
    state = next;
    target = sent = Double.NaN;
    edges = silentMs = refusal = 0;
    readback.clear();
  }

  /** The output takes hold of a channel: it is enabled, bound, or no longer simulated. */
  public void attach() {
    edges = silentMs = refusal = 0;
    readback.clear();
    if (state == State.OVERRIDDEN) {
      readbackState = ReadbackState.ARRIVED;
    } else if (state == State.HELD || (state == State.PENDING && sendState != SendState.UNSENT)) {
      renew();
    }
  }

  /** The output lets go of its channel, or the link fails. {@code port} is as it last was. */
  public void cutOff(OutputPort port) {
    boolean delivered =
        state == State.HELD || (state == State.PENDING && readbackState == ReadbackState.ARRIVED);
    if (delivered && readbackState == ReadbackState.ARRIVED && isApart(port, sent)) {
      state = State.OVERRIDDEN;
    } else if (delivered
        && (state == State.HELD || sendState == SendState.IN_FLIGHT)
        && target == sent) {
      state = State.HELD;
    } else if (state == State.PENDING) {
      sendState = SendState.UNSENT;
    }
    if (state == State.OVERRIDDEN) {
      readbackState = ReadbackState.ARRIVED;
    }
    edges = silentMs = 0;
    readback.clear();
  }

  /** The order was taken by an endpoint that may not have acted on it. */
  public void forgetDelivery() {
    if (state == State.HELD) {
      renew();
    }
  }

  private boolean isApart(OutputPort port, double value) {
    return !Double.isNaN(port.reading()) && !Double.isNaN(value) && !shows(port, value);
  }

  /** The device has answered for the first time since the link came up. */
  public void reconnect(Reconnect policy, OutputPort port) {
    boolean reached =
        state == State.HELD
            || (state == State.PENDING && readbackState.reaches(ReadbackState.ACCEPTED));
    if (policy == Reconnect.REWRITE) {
      if (state == State.HELD) {
        renew();
      } else if (state == State.PENDING && reached && Double.isNaN(port.reading())) {
        // The device has not reported yet. Its first value must not count as an override.
        readbackState = ReadbackState.ACCEPTED;
      }
    } else if (state == State.OVERRIDDEN
        || (reached && !Double.isNaN(sent) && !shows(port, sent))) {
      if (policy == Reconnect.ADOPT) {
        drop();
      } else {
        assume(State.OVERRIDDEN);
      }
    } else if (state == State.HELD) {
      readbackState = ReadbackState.ARRIVED;
    }
  }

  /** The device reports a value. */
  public void report(OutputPort port) {
    if (state == State.OVERRIDDEN && readbackState != ReadbackState.ARRIVED && shows(port, sent)) {
      // The device shows the order after all. It was only slow, and has not overridden it.
      state = State.HELD;
      arrive();
      return;
    }
    if (state != State.PENDING && state != State.HELD) {
      return;
    }
    switch (readback.report(shows(port, sent) ? sent : port.reading(), port.tolerance())) {
      case STILL -> {}
      case PROGRESS -> {
        silentMs = 0;
        foreignValueSeen = false;
        if (readbackState.reaches(ReadbackState.SENT)) {
          readbackState = readback.isComplete() ? ReadbackState.ARRIVED : ReadbackState.ECHOED;
        }
      }
      case FOREIGN -> {
        if (!readbackState.reaches(ReadbackState.ECHOED)) {
          readback.startFrom(port.reading());
          foreignValueSeen = true;
        } else if (!shows(port, sent)) {
          override();
          // The override is final, even if a write that is on its way moves the device back.
          readbackState = ReadbackState.ARRIVED;
        }
      }
    }
  }

  private void arrive() {
    foreignValueSeen = false;
    readbackState = ReadbackState.ARRIVED;
    silentMs = 0;
    readback.restAt(sent);
  }

  private void override() {
    state = State.OVERRIDDEN;
    refusal = 0;
    readback.clear();
  }

  /** The device has taken a value, which its type turned into {@code held}. */
  public void accepted(double value, double held, OutputPort port) {
    if (value == sent) {
      expected = held;
    }
    if (state != State.PENDING || readbackState == ReadbackState.NOT_SENT) {
      return;
    }
    refusal = 0;
    pendingMs = 0;
    readbackState =
        readbackState.reaches(ReadbackState.ACCEPTED) ? readbackState : ReadbackState.ACCEPTED;
    if (sendState != SendState.UNSENT && port.unanswered() == 0) {
      state = State.HELD;
      if (shows(port, sent)
          && readback.report(sent, port.tolerance()) != Readback.Verdict.FOREIGN
          && readback.isComplete()) {
        arrive();
      }
    }
  }

  /** Whether the device has moved to the write that waits for its answer. */
  public boolean hasShownNewestWrite() {
    return state == State.PENDING
        && sendState == SendState.IN_FLIGHT
        && readbackState == ReadbackState.ARRIVED;
  }

  /** The device has moved to the newest write, which it has not answered. */
  public void confirmed() {
    if (state == State.PENDING && sendState != SendState.UNSENT) {
      state = State.HELD;
      refusal = pendingMs = 0;
      arrive();
    }
  }

  /** The device has turned a write down. */
  public void refused(int status, String reason, OutputPort port) {
    if (state == State.PENDING && sendState == SendState.IN_FLIGHT && port.unanswered() == 0) {
      sendState = SendState.REFUSED;
      refusedMs = 0;
      refusal = status;
      refusalReason = reason;
      readback.clear();
      if (readbackState.reaches(ReadbackState.ECHOED) && !Double.isNaN(port.reading())) {
        // A device that still shows an earlier step has not overridden the order.
        readback.restAt(port.reading());
      }
    }
  }

  /** A write has come back without having left. */
  public void unsent(OutputPort port) {
    if (state == State.PENDING && sendState == SendState.IN_FLIGHT && port.unanswered() == 0) {
      sendState = SendState.UNSENT;
      readbackState = readbackState == ReadbackState.SENT ? ReadbackState.NOT_SENT : readbackState;
    }
  }

  /**
   * Time passes. Returns true if the order has lapsed. One that is in flight cannot be called back.
   *
   * @param timeToLiveMs 0 if the order does not lapse
   */
  public boolean lapses(int dt, int timeToLiveMs) {
    pendingMs = OnDelay.advance(pendingMs, state == State.PENDING, dt);
    if (timeToLiveMs > 0
        && OnDelay.isDue(pendingMs, timeToLiveMs)
        && sendState != SendState.IN_FLIGHT) {
      drop();
      return true;
    }
    return false;
  }

  /** Whether the order would lapse if it were not in flight. */
  public boolean isOverdue(int timeToLiveMs) {
    return timeToLiveMs > 0 && state == State.PENDING && OnDelay.isDue(pendingMs, timeToLiveMs);
  }

  /** A scan gives the raw value that the order stands for now. Writes it if it is due. */
  public void run(double raw, int dt, OutputPort port) {
    switch (state) {
      case WAITING, FOLLOWING ->
          state = Double.isNaN(port.reading()) ? State.WAITING : State.FOLLOWING;
      case OVERRIDDEN -> target = raw;
      case PENDING, HELD -> {
        if (state == State.HELD && Double.isNaN(sent)) {
          sent = expected = raw;
        }
        if (port.isOpen()) {
          changeRawTarget(raw);
          if (port.hearing() == LinkFreshness.PROMPT) {
            compare(dt, port);
          }
          if (!port.hearing().isBehind()) {
            deliver(dt, port);
          } else if (port.hearing() == LinkFreshness.OUT_OF_DATE) {
            edges = 0;
          }
        } else {
          edges = 0;
          target = state == State.PENDING || Double.isNaN(target) ? raw : target;
        }
      }
    }
  }

  /** The same order may come to another raw value: a filter's next step, or a new range. */
  private void changeRawTarget(double raw) {
    if ((state == State.HELD && raw != sent)
        || (sendState == SendState.IN_FLIGHT && raw != target && state == State.PENDING)) {
      state = State.PENDING;
      sendState = SendState.UNSENT;
    }
    target = raw;
  }

  /** Judges a device that says nothing new. */
  private void compare(int dt, OutputPort port) {
    boolean waiting =
        state == State.HELD || (refusal == 0 && readbackState.reaches(ReadbackState.ACCEPTED));
    if (!waiting || Double.isNaN(port.reading())) {
      return;
    }
    boolean there = shows(port, sent);
    if (state == State.HELD && readbackState == ReadbackState.ARRIVED) {
      if (there) {
        arrive();
      } else {
        override();
      }
      return;
    }
    silentMs = (int) Math.min((long) silentMs + dt, port.echoMs());
    if (silentMs == port.echoMs() && there) {
      arrive();
    } else if (silentMs == port.echoMs()) {
      override();
    }
  }

  private void deliver(int dt, OutputPort port) {
    if (state != State.PENDING || sendState == SendState.IN_FLIGHT) {
      return;
    }
    if (sendState == SendState.REFUSED) {
      refusedMs += Math.min(dt, RETRY_MS);
      if (refusedMs < RETRY_MS) {
        return;
      }
    }
    // A repeat waits for the write before it, so that repeats cannot queue up ahead of a stop.
    boolean repeat = edges == 0 && target == sent;
    int room = discrete ? MAX_EDGES - port.unanswered() : 1;
    if (edges + 1 > room || (repeat && port.unanswered() > 0)) {
      return;
    }
    for (; edges >= 0; edges--) {
      sent = expected = edges % 2 == 0 ? target : 1 - target;
      readback.sent(sent, port.reading());
      port.send(sent);
    }
    edges = 0;
    sendState = SendState.IN_FLIGHT;
    readbackState =
        switch (readbackState) {
          case NOT_SENT -> ReadbackState.SENT;
          case ARRIVED -> ReadbackState.ECHOED;
          default -> readbackState;
        };
  }
}
