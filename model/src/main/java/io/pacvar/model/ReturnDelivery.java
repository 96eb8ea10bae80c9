package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.PendingReturn.Cause;
import io.pacvar.model.PendingReturn.Observation;
import io.pacvar.model.internal.link.LinkFreshness;
import io.pacvar.model.internal.output.OutputMachine;
import io.pacvar.model.internal.signal.Scale;
import org.jspecify.annotations.Nullable;

/** Decides whether a return that is due may be sent, and sees it to the device. */
final class ReturnDelivery {
  /** How long a device that is connected may refuse the write, or give no value to judge by. */
  private static final int GIVE_UP_MS = 10_000;

  private static final int RETRY_MS = 1000;
  private static final String DIVERTED = "the device has moved it on the way back";

  /** Where a return has got to in this scan. */
  enum Result {
    UNDER_WAY,
    /** The device keeps refusing a return that is never given up. */
    REFUSED,
    ACCEPTED,
    /** The device has the value without it. */
    NOT_NEEDED,
    /** The device has left the forced value, which cancels the return. */
    OVERRIDDEN,
    /** It will not be sent, for the {@link #reason}. */
    LEFT
  }

  private enum Path {
    UNDECIDED,
    /** As an order of the variable, so that VAL shows it and a RAMP holds. */
    BY_VARIABLE,
    DIRECT
  }

  private final PendingReturn pending;
  private Path path = Path.UNDECIDED;

  /** Whether the return has been held up, or has gone round its variable. */
  boolean late;

  String reason = "";

  /** The raw value that is on its way. */
  private double target;

  /** The control that has the order, while the way is through the variable. */
  private @Nullable OutputControl carrier;

  private int sentUnder;
  private boolean pausedSinceSent;

  /** Whether the device has moved the node aside, which the next step or try would undo. */
  private boolean diverted;

  private int troubleMs;
  private int sinceWriteMs;

  ReturnDelivery(PendingReturn pending) {
    this.pending = pending;
    target = pending.back;
  }

  /** Runs before the outputs do. */
  Result run(OutputChannel channel, int dt) {
    if ((path != Path.UNDECIDED || pending.isAlwaysSent()) && channel.hasAccepted(target)) {
      if (!channel.isAcceptedForGood()) {
        return Result.UNDER_WAY;
      }
      return path != Path.UNDECIDED || pending.cause == Cause.PULSE
          ? Result.ACCEPTED
          : Result.NOT_NEEDED;
    }
    if (path != Path.UNDECIDED && mustDecideAgain(channel)) {
      withdraw();
    }
    if (diverted) {
      return leave(DIVERTED);
    }
    if (path == Path.UNDECIDED) {
      Result objection = pending.isAlwaysSent() ? awaitLink(channel) : judge(channel, dt);
      if (objection != null) {
        late = true;
        return objection;
      }
      begin(channel);
    }
    return follow(channel, dt);
  }

  /** Null once a write can reach the device, if only past its {@code alive} gate. */
  private static @Nullable Result awaitLink(OutputChannel channel) {
    boolean open =
        channel.port.isOpen()
            || (channel.link().reachable && !requireNonNull(channel.device).isConnected());
    return open && !channel.link().hearing.isBehind() ? null : Result.UNDER_WAY;
  }

  /** Null if the return may be sent now. */
  private @Nullable Result judge(OutputChannel channel, int dt) {
    if (!channel.port.isOpen() || channel.link().hearing != LinkFreshness.PROMPT) {
      pending.doubt(Observation.UNWATCHED);
      return Result.UNDER_WAY;
    }
    if (!pending.backKnown) {
      return leave(
          pending.originRefuted
              ? "the device had moved it by itself as the force began"
              : "its value from before the force is not known");
    }
    if (isSimulated(channel)) {
      return leave("it is simulated");
    }
    if (pending.sight == Observation.INTERRUPTED && channel.isWriteOnly()) {
      return leave("the link was interrupted, and the node cannot be read");
    }
    boolean trusted = pending.sight == Observation.UNBROKEN && !pending.shown;
    if (trusted && !channel.isReporting()) {
      return null;
    }
    if (!channel.isReporting()
        || (pending.sight == Observation.INTERRUPTED && !Status.isGood(channel.status))) {
      pending.doubt(Observation.UNWATCHED);
      return isOutOfPatience(dt)
          ? leave("the device gives no Good value to judge by")
          : Result.UNDER_WAY;
    }
    if (channel.isAwaitingEcho() && !pending.shown) {
      return Result.UNDER_WAY;
    }
    return trusted && isOnItsWay(channel.raw) ? null : compare(channel.raw);
  }

  private boolean isSimulated(OutputChannel channel) {
    return pending.cause == Cause.FORCE && channel.holder != null && channel.holder.isSimulated();
  }

  /**
   * Whether a reading lies on the way of the force or its return. An analog node may move slowly.
   */
  private boolean isOnItsWay(double reading) {
    return pending.bank == Bank.AO
        && pending.isSame(reading, Scale.clamp(reading, pending.back, pending.away));
  }

  private @Nullable Result compare(double reading) {
    boolean asForced = pending.isSame(reading, pending.away);
    if (pending.sight != Observation.INTERRUPTED && (asForced || pending.shown)) {
      return asForced ? null : Result.OVERRIDDEN;
    }
    if (pending.isSame(reading, pending.back)) {
      return Result.NOT_NEEDED;
    }
    if (!asForced) {
      return leave("the device does not show the forced value");
    }
    return pending.looksTripped()
        ? leave("the link was interrupted, and a device that has tripped shows this value too")
        : null;
  }

  private Result leave(String why) {
    reason = why;
    return Result.LEFT;
  }

  private boolean isOutOfPatience(int dt) {
    troubleMs = Math.min(troubleMs + Math.min(dt, GIVE_UP_MS), GIVE_UP_MS);
    return troubleMs == GIVE_UP_MS;
  }

  private void begin(OutputChannel channel) {
    sentUnder = channel.interruptions();
    pausedSinceSent = false;
    troubleMs = 0;
    carrier = channel.port.isOpen() ? controlOf(pending, channel) : null;
    if (carrier != null) {
      path = Path.BY_VARIABLE;
      target = carrier.carryBack(pending.back, pending.cause != Cause.PULSE);
    } else {
      channel.dropEndedForce();
      path = Path.DIRECT;
      target = pending.back;
      sinceWriteMs = RETRY_MS;
      late = true;
    }
    channel.forgetAccepted();
  }

  /**
   * The control of a variable that drives the node and can give it the value; null if there is
   * none.
   */
  static @Nullable OutputControl controlOf(PendingReturn pending, OutputChannel channel) {
    Variable holder = channel.holder;
    if (holder == null || !holder.isInService() || channel.isForced()) {
      return null;
    }
    OutputControl control = requireNonNull(holder.control());
    return pending.isSame(control.nearestRaw(pending.back), pending.back) ? control : null;
  }

  private boolean mustDecideAgain(OutputChannel channel) {
    pausedSinceSent |= channel.link().hearing.isBehind();
    if (sentUnder != channel.interruptions()) {
      return true;
    }
    if (carrier == null) {
      return (pausedSinceSent && channel.port.unanswered() == 0)
          || (isSimulated(channel) && !pending.isAlwaysSent());
    }
    return carrier != controlOf(pending, channel)
        || !carrier.machine.hasOrder()
        || carrier.orderedRaw() != target
        || (pausedSinceSent && carrier.machine.isUnsent());
  }

  /** Takes each report of the node. */
  void hear(double reading) {
    diverted |= path != Path.UNDECIDED && pending.bank == Bank.AO && !isOnItsWay(reading);
  }

  /** Takes back what has not reached the device. */
  void withdraw() {
    if (carrier != null) {
      carrier.dropReturn();
    }
    carrier = null;
    path = Path.UNDECIDED;
    pending.doubt(Observation.UNWATCHED);
    pending.shown &= pending.bank == Bank.DO; // A ramp may have left the forced value already.
  }

  /** The device has the value. Lets the variable agree with it. */
  void finish(OutputChannel channel) {
    OutputControl control = carrier != null ? carrier : controlOf(pending, channel);
    if (control != null) {
      control.settleReturn(
          pending.back, pending.cause == Cause.PULSE || pending.wasOrdered, carrier != null);
    }
  }

  private Result follow(OutputChannel channel, int dt) {
    boolean refused;
    if (carrier == null) {
      sinceWriteMs = Math.min(sinceWriteMs + Math.min(dt, RETRY_MS), RETRY_MS);
      refused = channel.isRefusing();
      if (sinceWriteMs == RETRY_MS
          && channel.port.unanswered() == 0
          && !channel.link().hearing.isBehind()) {
        sinceWriteMs = 0;
        channel.port.send(target);
      }
    } else if (carrier.machine.state() == OutputMachine.State.OVERRIDDEN) {
      return leave(DIVERTED);
    } else {
      refused =
          carrier.machine.refusal() != 0 || (!channel.isReporting() && !channel.isWriteOnly());
    }
    troubleMs = refused ? troubleMs : 0;
    if (!refused || !isOutOfPatience(dt)) {
      return Result.UNDER_WAY;
    }
    if (pending.isAlwaysSent()) {
      return Result.REFUSED;
    }
    return channel.isReporting() && pending.isSame(channel.raw, pending.back)
        ? Result.NOT_NEEDED
        : leave("the device does not take the write");
  }
}
