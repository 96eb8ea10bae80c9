package io.pacvar.server.alarms;

import io.pacvar.model.Block;
import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;

/** Keeps an active condition from following the engine's bits while those do not tell the truth. */
final class AlarmHold {
  /** What the engine needs, beyond its own delays, to raise an alarm again. */
  private static final int MARGIN_MS = 2000;

  private enum State {
    /** The bits are believed. */
    NONE,
    /** There is no real value, as in an outage or after a start. */
    BLIND,
    /** There is one again, and the engine may be timing its delay anew. */
    RECOVERING,
    /** The bits show a warning that a value leaving HIHI or LOLO passes through for a scan. */
    PASSING
  }

  private State state = State.NONE;
  private long until;
  private double heldValue;

  /** The alarm was active at the last stop. */
  void begin() {
    state = State.BLIND;
  }

  void end() {
    state = State.NONE;
  }

  /** Whether the next scan must look again, even if no bit changes. */
  boolean isTimed() {
    return state != State.NONE;
  }

  /** The cause to go by. {@code present} is that of the active alarm, or none. */
  Cause settle(Block owner, AlarmKind kind, Cause present, Scan scan) {
    Cause shown = kind.cause(owner);
    if (present == Cause.NONE || !kind.isEnabled(owner)) {
      state = State.NONE;
      return kind.isEnabled(owner) ? shown : Cause.NONE;
    }
    if (kind.isBlind(owner)) {
      state = State.BLIND;
      return present;
    }
    if (owner instanceof Variable variable
        && shown != present
        && !shown.covers(present)
        && holds(variable, present, shown, scan)) {
      return present;
    }
    state = State.NONE;
    return shown;
  }

  private boolean holds(Variable variable, Cause present, Cause shown, Scan scan) {
    if (variable.isProvisional()) {
      state = State.BLIND;
      return true;
    }
    if (state == State.BLIND) {
      state = State.RECOVERING;
      until = scan.now() + MARGIN_MS + variable.longestAlarmDelayMs();
      heldValue = variable.value();
    }
    if (state == State.RECOVERING && scan.now() < until) {
      if (variable.quality() == Status.UNITS_EXCEEDED) {
        // A value out of range may be a broken wire that the engine has not recognised yet.
        return true;
      }
      // A lesser cause that is only waiting for its delay is no return to normal either.
      for (Cause cause : Cause.values()) {
        if (present.covers(cause)
            && cause != shown
            && !shown.covers(cause)
            && AlarmKind.persists(variable, cause, heldValue)) {
          return true;
        }
      }
    }
    if (state != State.PASSING
        && shown != Cause.NONE
        && present.covers(shown)
        && !AlarmKind.persists(variable, shown, heldValue)) {
      state = State.PASSING;
      until = scan.now();
    }
    return state == State.PASSING && scan.now() == until;
  }
}
