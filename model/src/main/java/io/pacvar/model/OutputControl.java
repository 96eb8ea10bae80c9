package io.pacvar.model;

import io.pacvar.model.internal.output.OutputMachine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What AOVAR and DOVAR share: holding a channel, following the policy, and the status of VAL. */
final class OutputControl {
  /** The unanswered edges at which a discrete output's writes go back to waiting for the scan. */
  private static final int EDGES_AHEAD = 4;

  /** How an output's value and its raw value convert. */
  interface Converter {
    double toRaw(double value);

    double fromRaw(double raw);

    /** Whether a value ends by itself, as a pulse's true does. A return must not go back to it. */
    default boolean isPassing(double value) {
      return false;
    }

    /** Whether an order goes out as it is, with no filter, ramp or pulse to time. */
    boolean isUntimed();

    /** Whether each value must reach the device, and not only the latest. */
    default boolean sendsEdges() {
      return false;
    }
  }

  final StoredOrder orders;
  final OutputMachine machine;
  Output.Policy policy = Output.Policy.DEFAULT;

  private final Variable output;
  private final Converter converter;

  /** Null while the output is disabled, simulated, unbound or on a forced channel. */
  private @Nullable OutputChannel held;

  private int holds;

  /** Why a return was not sent; empty if none is missing. */
  String returnProblem = "";

  /** Whether a return has left an order whose value the store has yet to get. */
  private boolean valueUnstored;

  OutputControl(Variable output, Converter converter) {
    this.output = output;
    this.converter = converter;
    orders = new StoredOrder(output);
    machine = orders.machine;
  }

  /** Settles the order before the first scan, given what the store has restored. */
  void start(double rest, boolean enabled) {
    output.val = rest;
    orders.start(output.isForced() || output.written.isReal(), orderedRaw());
    if (!output.isForced() && !output.isSimulated()) {
      switch (policy.start()) {
        case VALUE -> {
          output.assign(policy.startValue());
          machine.drop(); // A stored order must not be written before the start value.

          machine.order(orderedRaw());
        }
        case RETAIN -> machine.attach();
        case ADOPT -> {
          if (output.channel.device != null) {
            machine.drop();
          }
        }
      }
      if (!output.written.isReal()) {
        machine.drop();
      }
    }
    hold(wanted(enabled));
  }

  /** Lets go of the channel, and writes nothing. */
  void letGo() {
    hold(null);
  }

  /** Takes the channel that the output has been linked to since its start. */
  void takeHold() {
    hold(wanted(!output.has(Prm.DSBL)));
  }

  /** The raw value that a started output may write with no further command; NaN for none. */
  double dueRaw() {
    return held != null && machine.hasOrder() && machine.state() != OutputMachine.State.OVERRIDDEN
        ? orderedRaw()
        : Double.NaN;
  }

  /**
   * The raw value that a started output gives a channel with no device; NaN if it leaves it alone.
   */
  double standingRaw() {
    return held == null
        ? Double.NaN
        : machine.hasOrder() ? orderedRaw() : converter.toRaw(output.val);
  }

  double fromRaw(double raw) {
    return converter.fromRaw(raw);
  }

  /** Takes a code of {@link StoredOrder}. */
  void setOrder(int code) {
    orders.set(code, orderedRaw());
    if (code == StoredOrder.NONE && output.channel instanceof OutputChannel out && out.hasValue) {
      output.val = converter.fromRaw(out.raw);
    }
  }

  /** The raw value of the force, or else of the last order. */
  double orderedRaw() {
    return converter.toRaw((output.isForced() ? output.forced : output.written).value());
  }

  /** Takes or leaves the channel as the modes say, and lets a stale order lapse. */
  void prepare(Scan scan, boolean enabled) {
    OutputChannel wanted = wanted(enabled);
    if (wanted != held) {

      hold(wanted);
      if (wanted != null) {
        machine.attach();
      }
    }
    orders.keepForce();
    if (orders.author == StoredOrder.Author.SPENT_RETURN && !isFlowing()) {
      orders.dropReturn();
    }
    if (valueUnstored) {
      valueUnstored = false;
      output.basis = StoredState.basis(scan.engine, output);
      scan.notify(new Notice.Moved(output, List.of(output.valueField(), StoredState.BASIS)));
    }
    boolean underway = enabled && !output.isSimulated() && output.channel.device != null;
    int ttlMs = mayLapse() ? policy.commandTtlMs() : 0;
    if (underway && machine.lapses(scan.elapsedMs(), ttlMs)) {
      scan.notify(new Notice.Lapsed(output, output.written.value(), ttlMs));
    } else if (underway
        && machine.isOverdue(ttlMs)
        && output.channel instanceof OutputChannel channel) {
      channel.withdrawWrites();
    }
  }

  private boolean mayLapse() {
    return !output.isForced()
        && orders.author == StoredOrder.Author.USER
        && (output.kind().isAnalog() || output.written.value() != 0);
  }

  /** Whether a timed force may go back to an order with this code of {@link StoredOrder}. */
  boolean stands(double order) {
    return (order == StoredOrder.DUE || order == StoredOrder.HELD) && !isLapsing();
  }

  /** Whether the order is delayed and may lapse. A return must not bring it back after that. */
  private boolean isLapsing() {
    return policy.commandTtlMs() > 0
        && mayLapse()
        && machine.state() == OutputMachine.State.PENDING
        && !isFlowing();
  }

  private @Nullable OutputChannel wanted(boolean enabled) {
    return enabled
            && !output.isSimulated()
            && output.channel instanceof OutputChannel out
            && !out.isForced()
        ? out
        : null;
  }

  private void hold(@Nullable OutputChannel next) {
    if (held != null) {
      held.release(machine);
    }
    held = next;
    holds++;
    if (next != null) {
      next.take(machine);
    }
  }

  /** The channel's own force has ended. It has moved the device, as any change may. */
  void regainChannel() {
    if (policy.adoptOnChange()
        && !output.isForced()
        && machine.state() != OutputMachine.State.PENDING) {
      machine.drop();
    }
  }

  /**
   * Whether an order can go out between scans. The output then sets no bit that the PLC block
   * counts. A client that runs ahead of the device is held to the scan's pace, or edges would be
   * dropped.
   */
  boolean isImmediate() {
    return held != null
        && (!converter.sendsEdges() || held.port.unanswered() < EDGES_AHEAD)
        && !held.isBad()
        && !output.isForced()
        && (output.sta & (Sta.BAD | Sta.ALDIS)) == 0
        && converter.isUntimed();
  }

  /** Whether the order, if there is one, has got as far as it will. */
  boolean isSettled() {
    return !(output.channel instanceof OutputChannel channel)
        || channel.device == null
        || (machine.isSettled() && !channel.isBusy());
  }

  ValueSource source() {
    return machine.hasOrder() ? ValueSource.WRITTEN : ValueSource.FIELD;
  }

  /** VAL while there is no order. With no device to follow, it stays where it is. */
  double followed() {
    Channel channel = output.channel;
    return channel.device != null && channel.hasValue ? converter.fromRaw(channel.raw) : output.val;
  }

  /** Whether VAL means anything, as it must for a force or a simulation to start from it. */
  boolean isKnown() {
    return machine.hasOrder() || output.channel.device == null || output.channel.isReporting();
  }

  /** Whether the channel's value is the output's to set, rather than to follow. */
  boolean isOrdering() {
    return machine.hasOrder() || output.channel.device == null;
  }

  /** Whether the device takes the order's values as they come. */
  boolean isFlowing() {
    OutputMachine.State state = machine.state();
    return held != null
        && held.port.isOpen()
        && machine.refusal() == 0
        && (state == OutputMachine.State.PENDING || state == OutputMachine.State.HELD);
  }

  /** A number that changes whenever the way to the device breaks, if only between two scans. */
  long linkGeneration() {
    return (long) holds << Integer.SIZE | (held == null ? 0 : held.linkFailures);
  }

  /** Whether the device has moved away from the order or the force. */
  boolean isOverridden() {
    return held != null && machine.state() == OutputMachine.State.OVERRIDDEN;
  }

  String problem() {
    return returnProblem.isEmpty() && policy.overrideAlarm() && isOverridden()
        ? "the device holds another value than the one written"
        : returnProblem;
  }

  boolean isHolding() {
    return held != null;
  }

  /** The value that a raw one stands for, as a place to go back to. */
  double restingValue(double raw) {
    double value = converter.fromRaw(raw);
    return converter.isPassing(value) ? 0 : value;
  }

  /**
   * What a timed force goes back to: the order if it stands, else what the device has. NaN if that
   * is not known.
   */
  double valueToReturnTo(Transaction tx) {
    if (stands(tx.get(output, StoredState.ORDER)) || output.channel.device == null) {
      return tx.get(output, output.valueField());
    }
    double raw = output.channel.valueToReturnTo(tx);
    // If a write is unanswered and its order is gone, the device's value is not known.
    boolean doubtful =
        output.channel instanceof OutputChannel out
            && out.port.unanswered() > 0
            && raw == out.position();
    return Double.isNaN(raw) || doubtful ? Double.NaN : restingValue(raw);
  }

  /**
   * What the device would get if the output were sent back to a raw value. A force is not moved.
   */
  double nearestRaw(double raw) {
    return output.isForced() ? orderedRaw() : converter.toRaw(restingValue(raw));
  }

  /**
   * Orders the value of a return, and returns it as the device will get it.
   *
   * @param borrowed whether the order goes with the return; else it stays, as a pulse's false does
   */
  double carryBack(double raw, boolean borrowed) {
    output.wake();
    boolean given =
        machine.state() == OutputMachine.State.PENDING && orderedRaw() == nearestRaw(raw);
    if (!given) {
      if (!output.isForced()) {
        output.assign(restingValue(raw));
        orders.author = borrowed ? StoredOrder.Author.RETURN : StoredOrder.Author.USER;
        valueUnstored = !borrowed;
      }
      output.ordered();
      machine.order(orderedRaw());
    }
    return orderedRaw();
  }

  /** Takes back the order of a return. A force stays, and is not written again. */
  void dropReturn() {
    output.wake();
    if (output.isForced()) {
      machine.assume(OutputMachine.State.OVERRIDDEN);
    }
    orders.dropReturn();
  }

  /**
   * Hears that the device has the value of a return.
   *
   * @param stays whether an order of that value is to stand from now on
   * @param carried whether it went out as this output's order
   */
  void settleReturn(double raw, boolean stays, boolean carried) {
    output.wake();
    if (orders.author == StoredOrder.Author.RETURN) {
      orders.author = stays ? StoredOrder.Author.USER : StoredOrder.Author.SPENT_RETURN;
      valueUnstored = stays;
    } else if (!carried && stays && (output.isForced() || !machine.hasOrder() || !isFlowing())) {
      if (!output.isForced()) {
        output.assign(restingValue(raw));
        valueUnstored = true;
      }
      machine.assume(OutputMachine.State.HELD);
    }
  }

  /** Gives the channel the raw value that the output stands for in this scan. */
  void send(Scan scan, double raw) {
    if (held != null) {
      held.drive(raw, scan);
    }
    orders.publish(scan);
  }

  /** The status of VAL. {@code doubt} is an uncertain status of the class's own, or Good. */
  int status(ValueSource source, boolean enabled, boolean bad, int doubt) {
    Channel channel = output.channel;
    if (output.isSimulated()) {
      return Status.LOCAL_OVERRIDE;
    }
    if (!enabled) { // A force that has not reached the device must not show as Good.
      return source == ValueSource.FORCED && channel.device == null
          ? Status.LOCAL_OVERRIDE
          : Status.OUT_OF_SERVICE;
    }
    if (channel.isForced()) {
      int status = channel.valueStatus();
      boolean hidden = source == ValueSource.FORCED && orderedRaw() != channel.forced.value();
      return hidden && Status.isGood(status) ? Status.UNCERTAIN : status;
    }
    boolean undelivered = channel.device != null && machine.state() == OutputMachine.State.PENDING;
    if ((source == ValueSource.FORCED || undelivered) && channel.isBad()) {
      return channel.health();
    }
    int status = output.fieldStatus(bad, channel.hasValue, doubt);
    return source == ValueSource.FORCED && status == Status.GOOD ? Status.LOCAL_OVERRIDE : status;
  }
}
