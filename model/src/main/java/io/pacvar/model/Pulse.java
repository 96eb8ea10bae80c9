package io.pacvar.model;

import io.pacvar.model.internal.output.OutputMachine;
import java.util.List;

/** Ends a DOVAR's true: when its time is up, and at once if it cannot go out as it was meant to. */
final class Pulse {
  static final Field T_PULSE =
      Field.of(
              "T_PULSE",
              FieldType.UINT32,
              "True returns to false this long after the device has it, ms; 0 for never.",
              (DiscreteOutput v) -> (double) v.pulse.lengthMs)
          .beyondConfig()
          .parameter((v, x) -> v.pulse.lengthMs = (long) x);

  /** Release 815334d stored this. It is read, turned into a {@link PendingReturn}, and cleared. */
  static final Field OWED =
      Field.flag(
              "OWED",
              "The device has yet to get the end of a pulse.",
              (DiscreteOutput v) -> v.pulse.storedAsOwed)
          .hidden()
          .state((v, x) -> v.pulse.storedAsOwed = x != 0);

  private static final long IDLE = -1;

  long lengthMs;
  private boolean storedAsOwed;

  /** How long the device has had the true; {@link #IDLE} unless the last scan found one ordered. */
  private long highMs = IDLE;

  private long linkGeneration;
  private final DiscreteOutput output;
  private final OutputControl control;

  Pulse(DiscreteOutput output, OutputControl control) {
    this.output = output;
    this.control = control;
  }

  /** A stored true is never sent again. Its false is for the node's return to send. */
  void start() {
    if (isHigh() || (storedAsOwed && !output.isForced())) {
      output.assign(0);
      output.simulated = output.simulated.withValue(0);
      control.machine.drop();
    }
  }

  /** Whether the node has yet to get the false of a pulse. */
  boolean isFalsePending() {
    return output.channel instanceof OutputChannel channel
        && channel.pendingReturn != null
        && channel.pendingReturn.isPending()
        && channel.pendingReturn.cause == PendingReturn.Cause.PULSE;
  }

  /** Whether a true is ordered that is to end by itself. */
  boolean isHigh() {
    return (lengthMs > 0 || highMs != IDLE)
        && !output.isForced()
        && (output.isSimulated()
            ? output.simulated.value() != 0
            : control.machine.hasOrder() && output.written.value() != 0);
  }

  /** A new order starts the time anew. */
  void ordered() {
    highMs = IDLE;
  }

  /** Runs before the output sends. */
  void run(Scan scan) {
    if (storedAsOwed || isForcedHigh()) {
      armReturn(scan);
    }
    if (storedAsOwed) {
      storedAsOwed = false;
      store(scan);
    }
    if (!isHigh()) {
      highMs = IDLE;
      return;
    }
    boolean direct = output.isSimulated() || (output.channel.device == null && control.isHolding());
    boolean delivered = direct || control.machine.state() == OutputMachine.State.HELD;
    boolean broken =
        (highMs != IDLE && linkGeneration != control.linkGeneration())
            || !(direct || control.isFlowing())
            || (!direct && control.machine.isUnsent() && (scan.pausedMs > 0 || isLinkBehind()));
    highMs = highMs == IDLE ? 0 : highMs + (delivered ? scan.elapsedMs() : 0);
    linkGeneration = control.linkGeneration();
    if (!direct && !broken) {
      armReturn(scan);
    }
    if (broken || scan.stopping || (delivered && highMs >= lengthMs)) {
      end();
      store(scan);
    }
  }

  private boolean isForcedHigh() {
    return output.isForced() && output.isPassing(output.forced.value()) && control.isHolding();
  }

  /** Whether there is no true to time or to end. */
  boolean isIdle() {
    return highMs == IDLE && !isHigh() && !isForcedHigh();
  }

  private boolean isLinkBehind() {
    return output.channel.device != null && output.channel.device.link().hearing.isBehind();
  }

  /** For a true that no command gave as a pulse, such as one that stood when T_PULSE was set. */
  private void armReturn(Scan scan) {
    if (!isFalsePending()
        && output.channel instanceof OutputChannel channel
        && channel.device != null
        && !(output.isForced() && control.isOverridden())) {
      scan.engine.returns.arm(
          output, channel, PendingReturn.Cause.PULSE, output.toRaw(1), output.toRaw(0), scan);
    }
  }

  /** Runs after the output has sent, and tells whether the device has ended the pulse itself. */
  boolean isCleared() {
    return highMs != IDLE
        && control.machine.state() == OutputMachine.State.OVERRIDDEN
        && !output.isSimulated();
  }

  void end() {
    output.assign(0);
    output.simulated = output.simulated.withValue(0);
    orderFalse();
    highMs = IDLE;
  }

  /** Orders false. A true that has not been sent yet is withdrawn. */
  private void orderFalse() {
    if (control.machine.state() == OutputMachine.State.PENDING) {
      control.machine.drop();
    }
    control.machine.order(output.toRaw(0));
  }

  /** INVERSE has changed. The new raw value for true must not be sent as a second pulse. */
  void inverted() {
    if (highMs != IDLE && isHigh()) {
      end();
    }
  }

  private void store(Scan scan) {
    scan.notify(
        new Notice.Moved(output, List.of(output.valueField(), VariableFields.VALSML, OWED)));
  }
}
