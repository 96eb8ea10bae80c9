package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.PendingReturn.Cause;
import io.pacvar.model.PendingReturn.Stage;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans what commands do to pending returns, so that each is stored before the write that calls for
 * it.
 */
final class ReturnPlanner {
  private ReturnPlanner() {}

  /** The channel of an output point, if that has a device. */
  private static @Nullable OutputChannel wired(Transaction tx, Point point) {
    Point bound = point instanceof Variable variable ? variable.plannedChannel(tx) : point;
    return bound instanceof OutputChannel channel && channel.device != null ? channel : null;
  }

  private static boolean isInService(Transaction tx, @Nullable Variable variable) {
    return variable != null
        && !tx.is(variable, VariableFields.SML)
        && !tx.is(variable, VariableFields.DSBL);
  }

  private static boolean isPulsed(Transaction tx, @Nullable Variable variable) {
    return variable instanceof DiscreteOutput && tx.is(variable, Pulse.T_PULSE);
  }

  private static boolean isTimed(Transaction tx, @Nullable Point point) {
    return point != null && tx.is(point, Point.FRC) && tx.is(point, TimedForce.UNTIL);
  }

  private static boolean isPending(Transaction tx, PendingReturn pending) {
    double stage = tx.get(pending, PendingReturn.STAGE);
    return stage == Stage.ARMED.ordinal() || stage == Stage.DUE.ordinal();
  }

  /** A value of a point, as its device gets it once all that is planned is applied. */
  private static double toRaw(Transaction tx, Point point, double value) {
    if (point instanceof DiscreteOutput) {
      return tx.is(point, DiscreteFields.INVERSE) ? 1 - value : value;
    }
    return point instanceof AnalogOutput output ? output.toRaw(value) : value;
  }

  /**
   * Follows a command that has changed an output.
   *
   * @param ordered whether it has given a value, or has begun or ended a force
   */
  static void followUp(Transaction tx, Point point, boolean ordered) {
    OutputChannel channel = wired(tx, point);
    Variable holder =
        point instanceof Variable variable ? variable : channel == null ? null : channel.holder;
    if (channel == null) {
      return;
    }
    if (point == holder && !isInService(tx, holder)) {
      // The return of a simulated output raises its alarm instead.
      if (ordered
          && !tx.is(point, VariableFields.SML)
          && !isTimed(tx, point)
          && !isTimed(tx, channel)
          && !isPulsed(tx, holder)) {
        cancel(tx, channel, Double.NaN);
      }
      return;
    }
    boolean hidden = point == holder && tx.is(channel, Point.FRC);
    boolean forced = tx.is(point, Point.FRC);
    boolean moved =
        point == holder
            && Stream.of(VariableFields.CHID, VariableFields.SML, VariableFields.DSBL)
                .anyMatch(field -> tx.changes(point, field));
    if (!ordered && !(forced && moved)) {
      return;
    }
    double raw =
        toRaw(
            tx,
            point,
            tx.get(point, forced || point == channel ? point.forcedField() : point.valueField()));
    if (holder != null && isPulsed(tx, holder) && raw != toRaw(tx, holder, 0)) {
      arm(tx, point, channel, Cause.PULSE, raw, toRaw(tx, holder, 0));
    } else if (isTimed(tx, point) && !isPulsed(tx, holder) && (!hidden || isTimed(tx, channel))) {
      armForce(tx, point, channel, raw, hidden);
    } else if (!hidden && !(point == channel && isTimed(tx, holder))) {
      cancel(tx, channel, raw);
    }
  }

  /**
   * A later order takes the place of a return, unless it is the false that the return would send.
   */
  private static void cancel(Transaction tx, OutputChannel channel, double raw) {
    PendingReturn pending = channel.pendingReturn;
    if (pending != null && tx.is(pending, PendingReturn.STAGE)) {
      boolean same =
          isPending(tx, pending)
              && tx.is(pending, PendingReturn.KNOWN)
              && raw == tx.get(pending, PendingReturn.BACK)
              && (tx.get(pending, PendingReturn.CAUSE) == Cause.PULSE.ordinal()
                  || (!channel.kind().isAnalog() && raw == 0));
      if (!same) {
        tx.note(pending, PendingReturn.STAGE, Stage.NONE.ordinal());
      }
    }
  }

  private static void armForce(
      Transaction tx, Point point, OutputChannel channel, double raw, boolean hidden) {
    PendingReturn pending = tx.engine().returns.of(channel);
    Cause cause = point == channel ? Cause.CHANNEL_FORCE : Cause.FORCE;
    if (isPending(tx, pending)) {
      // A force that follows another goes back to where the first would have.
      if (!hidden) {
        arm(
            tx,
            point,
            channel,
            cause,
            raw,
            tx.is(pending, PendingReturn.KNOWN) ? tx.get(pending, PendingReturn.BACK) : Double.NaN);
      }
      return;
    }
    Variable holder = point instanceof Variable variable ? variable : channel.holder;
    double order = holder == null ? StoredOrder.NONE : tx.before(holder, StoredState.ORDER);
    boolean wasOrdered =
        isInService(tx, holder)
            && !tx.changes(requireNonNull(holder), VariableFields.CHID)
            && requireNonNull(holder.control()).stands(order);
    // If a write is unanswered and its order is gone, the device's value is not known.
    double back = channel.port.unanswered() > 0 ? Double.NaN : channel.position();
    if (point == channel
        && tx.before(channel, Point.FRC) != 0
        && tx.before(channel, StoredState.ORDER) != StoredOrder.OVERRIDDEN) {
      back = TimedForce.before(tx, channel);
    } else if (holder != null && wasOrdered) {
      back =
          toRaw(
              tx,
              holder,
              point == holder
                  ? TimedForce.before(tx, holder)
                  : tx.get(
                      holder,
                      tx.is(holder, Point.FRC) ? holder.forcedField() : holder.valueField()));
    }
    arm(tx, point, channel, cause, raw, back);
    boolean wasForced = holder != null && point == holder && tx.before(holder, Point.FRC) != 0;
    tx.note(pending, PendingReturn.ORDERED, wasOrdered && !wasForced ? 1 : 0);
  }

  /** Every field is planned, since the store may have none of them. */
  private static void arm(
      Transaction tx, Point point, OutputChannel channel, Cause cause, double away, double back) {
    PendingReturn pending = tx.engine().returns.of(channel);
    tx.note(pending, PendingReturn.STAGE, Stage.ARMED.ordinal());
    tx.note(pending, PendingReturn.CAUSE, cause.ordinal());
    tx.note(pending, PendingReturn.SERIAL, (double) tx.engine().returns.nextSerial(tx.timeMs()));
    tx.note(pending, PendingReturn.AWAY, away);
    tx.note(pending, PendingReturn.BACK, Double.isNaN(back) ? 0 : back);
    tx.note(pending, PendingReturn.KNOWN, Double.isNaN(back) ? 0 : 1);
    tx.note(pending, PendingReturn.LOW, channel.rawEnd(false, away));
    tx.note(pending, PendingReturn.HIGH, channel.rawEnd(true, away));
    tx.note(pending, PendingReturn.OWNER, point.name());
    tx.note(pending, PendingReturn.WIRING, channel.wiring());
  }

  /**
   * Leaves the way back from a timed force, which has just been ended, to the node's return.
   * Returns false if no device is moved by it now, so that a plain order will do.
   */
  static boolean takeOver(Transaction tx, Point point) {
    OutputChannel channel = wired(tx, point);
    if (channel == null) {
      return false;
    }
    PendingReturn pending = tx.engine().returns.of(channel);
    if (!(point instanceof Variable variable)) {
      endChannelForce(tx, channel, pending);
      return true;
    }
    if (tx.is(variable, VariableFields.SML)
        || isPulsed(tx, variable)
        || (tx.is(variable, VariableFields.DSBL) && !isPending(tx, pending))) {
      return false;
    }
    if (tx.is(channel, Point.FRC) && !isTimed(tx, channel)) {
      tx.noteIfNew(pending, PendingReturn.STAGE, Stage.NONE.ordinal());
      return false;
    }
    tx.note(variable, StoredState.ORDER, StoredOrder.NONE);
    return true;
  }

  /**
   * The channel's force ends, and its variable drives it again. The variable's old order may be
   * sent only if the return may.
   */
  private static void endChannelForce(
      Transaction tx, OutputChannel channel, PendingReturn pending) {
    Variable holder = channel.holder;
    if (holder == null || !isInService(tx, holder) || isPulsed(tx, holder)) {
      return;
    }
    double order = tx.get(holder, StoredState.ORDER);
    boolean newOrder =
        tx.isPlanned(holder, StoredState.ORDER)
            ? order == StoredOrder.DUE
            : requireNonNull(holder.control()).machine.isUnsent();
    if (isTimed(tx, holder)
        && (newOrder
            || (order != StoredOrder.OVERRIDDEN
                && isPending(tx, pending)
                && pending.sight != PendingReturn.Observation.INTERRUPTED))) {
      tx.note(holder, StoredState.ORDER, StoredOrder.DUE);
    } else if (newOrder) {
      tx.noteIfNew(pending, PendingReturn.STAGE, Stage.NONE.ordinal());
    } else {
      tx.note(
          holder,
          StoredState.ORDER,
          tx.is(holder, Point.FRC) ? StoredOrder.OVERRIDDEN : StoredOrder.NONE);
      tx.note(pending, PendingReturn.END, 1);
    }
  }
}
