package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.PendingReturn.Cause;
import io.pacvar.model.PendingReturn.Observation;
import io.pacvar.model.internal.output.OutputMachine;
import org.jspecify.annotations.Nullable;

/**
 * Follows an armed return: whether its pulse or force still stands, and what the device does
 * meanwhile.
 */
final class ReturnWatch {
  private static final int LAST_LOOK_MS = 2000;

  private ReturnWatch() {}

  /** Runs before the outputs do, in each scan while a return is pending. */
  static void watchLink(PendingReturn pending, OutputChannel channel) {
    if (channel.interruptions() != pending.interruptions
        || !requireNonNull(channel.device).isConnected()) {
      pending.doubt(Observation.INTERRUPTED);
    }
    pending.interruptions = channel.interruptions();
  }

  /** Takes each report of the node. See {@link ForceOrigin#judge}. */
  static void hear(PendingReturn pending, OutputChannel channel, double value, long stamp) {
    if (pending.delivery != null) {
      pending.delivery.hear(value);
    }
    ForceOrigin origin = pending.origin;
    if (origin == null
        || !pending.isPending()
        || pending.isAlwaysSent()
        || pending.sight == Observation.INTERRUPTED) {
      return;
    }
    ForceOrigin.Verdict verdict = origin.judge(pending, channel, value, stamp);
    pending.origin = verdict == ForceOrigin.Verdict.OPEN ? origin : null;
    pending.originRefuted |= verdict == ForceOrigin.Verdict.REFUTED;
  }

  /** Whether the pulse or the force still stands. Runs before the outputs do. */
  static boolean stands(PendingReturn pending, OutputChannel channel) {
    if (pending.cause != Cause.PULSE) {
      return timedForce(channel) != null;
    }
    if (channel.isForced()) {
      return channel.forced.value() != pending.back;
    }
    if (channel.holder instanceof DiscreteOutput output && output.isInService()) {
      return output.isForced()
          ? output.toRaw(output.forced.value()) != pending.back
          : output.pulse.isHigh();
    }
    return false;
  }

  /**
   * A device that is polled seldom must be read just before a force ends, since it may have
   * tripped.
   */
  static void wantFreshValue(OutputChannel channel, Scan scan) {
    Point force = timedForce(channel);
    if (force != null && force.forcedUntilMs() - scan.epochMs() <= LAST_LOOK_MS) {
      channel.link().freshWantedUntilMs = channel.link().nowMs + LAST_LOOK_MS;
    }
  }

  private static @Nullable Point timedForce(OutputChannel channel) {
    Variable holder = channel.holder;
    return channel.forcedUntilMs() != 0
        ? channel
        : holder != null && holder.forcedUntilMs() != 0 ? holder : null;
  }

  /** Brings the value to go back to up to date, and tells whether that has changed it. */
  static boolean learnBack(PendingReturn pending, OutputChannel channel) {
    double back = pending.back;
    if (pending.cause == Cause.PULSE
        && channel.holder instanceof DiscreteOutput output
        && output.isPassing(1)) {
      pending.back =
          output.toRaw(0); // INVERSE may have changed, and the old false would be a pulse.
    } else if (pending.originRefuted && pending.cause != Cause.PULSE) {
      boolean known = pending.backKnown;
      pending.backKnown = false;
      return known;
    } else if (!pending.backKnown
        && pending.stage == PendingReturn.Stage.ARMED
        && channel.isReporting()
        && !pending.isSame(channel.raw, pending.away)
        && !channel.isAwaitingEcho()
        && !pending.shown) {
      // The force was given during an outage, and the device has yet to get it.
      pending.back = channel.raw;
      pending.backKnown = true;
      return true;
    }
    return back != pending.back;
  }

  /** What watching a force has found. */
  enum Finding {
    NOTHING,
    /** The force stands for another raw value now. */
    MOVED,
    OVERRIDDEN
  }

  /** Runs after the outputs have. */
  static Finding watchForce(PendingReturn pending, OutputChannel channel) {
    Point force = timedForce(channel);
    OutputMachine machine = force == null ? null : requireNonNull(force.orders()).machine;
    if (machine == null || !channel.isDrivenBy(machine)) {
      pending.doubt(Observation.UNWATCHED);
      return Finding.NOTHING;
    }
    if (machine.hasBeenLeft()
        && channel.isReporting()
        && pending.shown
        && pending.sight != Observation.INTERRUPTED) {
      return Finding.OVERRIDDEN;
    }
    pending.shown = machine.hasArrived();
    pending.origin = pending.shown ? null : pending.origin;
    if (machine.hasSeenForeignValue()) {
      pending.doubt(Observation.UNWATCHED);
    }
    if (machine.state() == OutputMachine.State.OVERRIDDEN) {
      pending.doubt(Observation.UNWATCHED);
      return Finding.NOTHING;
    }
    if (pending.shown && pending.sight == Observation.UNWATCHED) {
      pending.sight = Observation.UNBROKEN;
    }
    if (Double.isNaN(machine.target()) || machine.target() == pending.away) {
      return Finding.NOTHING;
    }
    pending.away = machine.target();
    pending.low = channel.rawEnd(false, pending.away);
    pending.high = channel.rawEnd(true, pending.away);
    return Finding.MOVED;
  }
}
