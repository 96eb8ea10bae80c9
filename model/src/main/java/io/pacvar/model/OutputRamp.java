package io.pacvar.model;

import io.pacvar.model.internal.link.LinkFreshness;
import io.pacvar.model.internal.output.OutputMachine;
import io.pacvar.model.internal.signal.Ramp;

/** An AOVAR's RAMP: where each move starts, and its steps. */
final class OutputRamp {
  /** The most time that one step may cover, unless the scan period is longer. */
  private static final int LONGEST_STEP_MS = 250;

  private enum State {
    /** The last step says nothing of where the device is. */
    LOST,
    RESTING,
    /** A move is due, and the device has yet to show the value that it would start from. */
    WAITING,
    MOVING
  }

  /** Units a second; 0 for no limit. */
  float rate;

  private final Ramp ramp = new Ramp();
  private final AnalogOutput output;
  private final OutputControl control;
  private State state = State.LOST;
  private long linkGeneration;
  private int waitedMs;

  /** Whether the device gave a value in the last scan. */
  private boolean deviceHasValue;

  /** Whether this scan's step waits for the link. */
  private boolean heldUp;

  // How long the newest step, and the one before it, waited for the device's answer.
  private int answerMs;
  private int lastAnswerMs;

  OutputRamp(AnalogOutput output, OutputControl control) {
    this.output = output;
    this.control = control;
  }

  boolean isOn() {
    return rate > 0 && !output.isForced();
  }

  /** Whether the steps so far are short of the order. */
  boolean isUnderway() {
    return isOn() && Math.abs(ramp.position() - output.val) > 0;
  }

  /** Whether nothing may be sent in this scan. */
  boolean isWaiting() {
    return state == State.WAITING || heldUp;
  }

  double position() {
    return ramp.position();
  }

  /** The next step starts where the device is. */
  void lose() {
    state = State.LOST;
  }

  /** Runs in each scan, before any step. */
  void watch() {
    boolean reporting = output.channel.isReporting();
    if (linkGeneration != control.linkGeneration()
        || (reporting && !deviceHasValue)
        || control.machine.hasSeenForeignValue()) {
      lose();
    }
    linkGeneration = control.linkGeneration();
    deviceHasValue = reporting;
    heldUp = false;
  }

  double step(double target, int dt) {
    Channel channel = output.channel;
    heldUp =
        isOn() && channel instanceof OutputChannel out && out.device != null && awaitsLink(out, dt);
    if (heldUp && isUnderway()) {
      // The order is pending again, so that commandTtlMs applies while the ramp waits.
      control.machine.fallShort();
    }
    if (heldUp || awaitsDevice(dt)) {
      return ramp.position();
    }
    if (state == State.LOST && isOn()) {
      if (control.machine.state() == OutputMachine.State.HELD && !isUnderway()) {
        ramp.startAt(target); // The order has arrived, and a device that has left it overrides it.
      } else if (channel.isReporting() || (channel.hasValue && Double.isNaN(ramp.position()))) {
        ramp.startAt(output.fromRaw(channel.raw));
        if (control.machine.hasSeenForeignValue()) {
          control.machine.startAfresh();
        }
      }
    }
    double next = ramp.run(target, isOn() ? rate : 0, stepMs(dt));
    state = isUnderway() ? State.MOVING : State.RESTING;
    return next;
  }

  /**
   * Whether a move is due, and the device has yet to answer the last step or to say where it is.
   */
  private boolean awaitsLink(OutputChannel channel, int dt) {
    boolean due = isUnderway() || control.machine.state() == OutputMachine.State.PENDING;
    boolean blind = !channel.isReporting() && !channel.isWriteOnly();
    if (!due || blind || channel.link().hearing != LinkFreshness.PROMPT) {
      answerMs = lastAnswerMs = 0;
      return due;
    }
    if (channel.port.unanswered() > 0) {
      answerMs = Math.min(answerMs + Math.min(dt, LONGEST_STEP_MS), LONGEST_STEP_MS);
      return true;
    }
    // The value to start from may be older than the writes of another order.
    return state == State.LOST && control.machine.isUnsent() && channel.isAwaitingEcho();
  }

  /**
   * A link that is always slow gets longer steps, and so keeps the rate. One late answer does not.
   */
  private int stepMs(int dt) {
    int usual = Math.min(answerMs, lastAnswerMs);
    lastAnswerMs = answerMs;
    answerMs = 0;
    return Math.max(dt, Math.min(Math.min(dt, LONGEST_STEP_MS) + usual, LONGEST_STEP_MS));
  }

  /**
   * Whether to wait for the device to show the last write. If it does not do so in time, it has
   * moved elsewhere.
   */
  private boolean awaitsDevice(int dt) {
    if (state == State.LOST || state == State.MOVING) {
      return false;
    }
    waitedMs = state == State.WAITING ? waitedMs + Math.min(dt, 1 << 20) : 0;
    if (!(output.channel instanceof OutputChannel out)
        || out.device == null
        || !(isUnderway() || (isOn() && control.machine.isUnsent()))
        || !out.isReporting()
        || Math.abs(output.toRaw(ramp.position()) - out.raw) <= out.port.tolerance()) {
      return false;
    }
    state = waitedMs < out.port.echoMs() ? State.WAITING : State.LOST;
    return isWaiting();
  }
}
