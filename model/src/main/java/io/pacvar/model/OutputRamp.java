package io.pacvar.model;

import io.pacvar.model.internal.output.OutputMachine;
import io.pacvar.model.internal.signal.Ramp;

/** An AOVAR's RAMP: where each move starts, and its steps. */
final class OutputRamp {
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
  private boolean sighted;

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
    return state == State.WAITING;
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
        || (reporting && !sighted)
        || control.machine.isAstray()) {
      lose();
    }
    linkGeneration = control.linkGeneration();
    sighted = reporting;
  }

  double step(double target, int dt) {
    Channel channel = output.channel;
    if (awaitsDevice(dt)) {
      return ramp.position();
    }
    if (state == State.LOST && isOn()) {
      if (control.machine.state() == OutputMachine.State.HELD && !isUnderway()) {
        ramp.startAt(target); // The order has arrived, and a device that has left it overrides it.
      } else if (channel.isReporting() || (channel.hasValue && Double.isNaN(ramp.position()))) {
        ramp.startAt(output.fromRaw(channel.raw));
        if (control.machine.isAstray()) {
          control.machine.startAfresh();
        }
      }
    }
    double next = ramp.run(target, isOn() ? rate : 0, dt);
    state = isUnderway() ? State.MOVING : State.RESTING;
    return next;
  }

  /**
   * A device that differs from the last write is either late with its report or elsewhere. Only
   * time tells which.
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
