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
  static final Field OWED =
      Field.flag(
              "OWED",
              "The device has yet to get the end of a pulse.",
              (DiscreteOutput v) -> v.pulse.owed)
          .hidden()
          .state((v, x) -> v.pulse.owed = x != 0);

  private static final long IDLE = -1;

  long lengthMs;
  private boolean owed;

  /** How long the device has had the true; {@link #IDLE} unless the last scan found one ordered. */
  private long highMs = IDLE;

  private long linkGeneration;
  private final DiscreteOutput output;
  private final OutputControl control;

  Pulse(DiscreteOutput output, OutputControl control) {
    this.output = output;
    this.control = control;
  }

  /** A stored true is never sent again, and an end that is owed is, whatever onStart says. */
  void start() {
    if (!output.isForced() && (owed || isHigh())) {
      end();
    }
  }

  private boolean isHigh() {
    return (lengthMs > 0 || owed)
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
    if (!owed
        && output.isForced()
        && output.isPassing(output.forced.value())
        && control.isHolding()) {
      noteOwed(scan);
    }
    if (!isHigh()) {
      highMs = IDLE;
      settle(scan);
      return;
    }
    boolean direct = output.isSimulated() || (output.channel.device == null && control.isHolding());
    boolean delivered = direct || control.machine.state() == OutputMachine.State.HELD;
    boolean broken =
        (highMs != IDLE && linkGeneration != control.linkGeneration())
            || !(direct || control.isFlowing());
    highMs = highMs == IDLE ? 0 : highMs + (delivered ? scan.dt : 0);
    linkGeneration = control.linkGeneration();
    if (!owed && !direct && !broken) {
      noteOwed(scan);
    }
    if (broken || (delivered && highMs >= lengthMs)) {
      end();
      store(scan);
    }
  }

  private void noteOwed(Scan scan) {
    owed = true;
    scan.notify(new Notice.Moved(output, List.of(OWED)));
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

  /** Someone else has left the device at true. */
  void owe() {
    owed = true;
    end();
  }

  /** A true that has not left yet stays behind. */
  private void orderFalse() {
    if (control.machine.state() == OutputMachine.State.PENDING) {
      control.machine.drop();
    }
    control.machine.order(output.toRaw(0));
  }

  /** True now means another raw value, which must not go out as a second pulse. */
  void inverted() {
    if (highMs != IDLE && isHigh()) {
      end();
    }
  }

  /** Sees to it that an end which is owed reaches the device. */
  private void settle(Scan scan) {
    if (!owed || output.isForced() || !control.isHolding()) {
      return;
    }
    if (!control.machine.hasOrder()) {
      end();
    } else if (control.machine.state() != OutputMachine.State.PENDING
        || output.channel.device == null) {
      owed = false;
      store(scan);
    }
  }

  /** Sends the end while the output still has its channel. */
  void leave(OutputChannel channel, Scan scan) {
    if (owed && !output.isForced() && !channel.isForced() && channel.port.isOpen()) {
      orderFalse();
      channel.drive(output.toRaw(0), scan);
      owed = false;
      if (!output.isSimulated()) {
        end();
      }
      store(scan);
    }
  }

  private void store(Scan scan) {
    scan.notify(
        new Notice.Moved(output, List.of(output.valueField(), VariableFields.VALSML, OWED)));
  }
}
