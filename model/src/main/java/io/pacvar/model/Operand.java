package io.pacvar.model;

import io.pacvar.model.internal.formula.RecentValues;
import io.pacvar.model.internal.formula.ResultStatus;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A field of a variable that formulas read. It tells them when it changes. */
final class Operand {
  private static final int ALARM_BITS = Sta.ALM | Sta.WRN | Sta.LIMITS;

  final Variable variable;
  final Field field;
  private final ToIntFunction<Variable> statusOf;
  Calculation[] users = {};

  /** The next operand of the same variable. */
  @Nullable Operand next;

  double value;
  int status;

  /** Null until a late sample could need what this was a moment ago. */
  private @Nullable RecentValues trail;

  /** The time of an entry that only marks where the trail was cut; it gives way to a real one. */
  private long withdrawnMs = Long.MIN_VALUE;

  private long trimmedAtMs = Long.MIN_VALUE;

  Operand(Variable variable, Field field) {
    this.variable = variable;
    this.field = field;
    statusOf = statusRule(variable, field);
    value = presentValue();
    status = presentStatus();
  }

  /**
   * Which status a formula gives this field. An alarm bit takes that of VAL, since it means nothing
   * while VAL is Bad.
   */
  private static ToIntFunction<Variable> statusRule(Variable variable, Field field) {
    if (field.isDerived()) {
      return field::status;
    }
    if (field.path().equals("STA.BRK") || field.path().equals("STA.OVRLD")) {
      return Variable::rawStatus;
    }
    return isAlarmBit(variable, field) ? Variable::quality : field::status;
  }

  /** Whether a field is an alarm bit, or a word that holds one. */
  private static boolean isAlarmBit(Variable variable, Field field) {
    String path = field.path();
    int mask = variable.kind().isAnalog() ? ALARM_BITS : Sta.ALM | Sta.WRN;
    return path.equals("STA")
        || path.startsWith("STA2")
        || (path.startsWith("STA.") && (field.mask() & mask) != 0);
  }

  boolean isValue() {
    return field == AnalogFields.VAL || field == DiscreteFields.VAL;
  }

  private double presentValue() {
    return field == AnalogFields.VAL
        ? (float) variable.val
        : field.type().round(field.shown(variable));
  }

  private int presentStatus() {
    int now = isValue() ? variable.quality() : statusOf.applyAsInt(variable);
    return now == Status.NO_COMMUNICATION && variable.isCutOff() ? ResultStatus.CUT_OFF : now;
  }

  /** Takes the field as it is now, which it has been since a time on the engine's clock. */
  void read(long sinceMs, Calculations all) {
    if (field == AnalogFields.VAL && variable.isAboutToFail()) {
      // While a wire break is being timed, formulas keep the last value, as the variable's alarms
      // do.
      set(sinceMs, value, Status.isBad(status) ? status : Status.LAST_USABLE_VALUE, all);
    } else {
      set(sinceMs, presentValue(), presentStatus(), all);
    }
  }

  /** Whether the field has not yet reached its true value after a start or a reload. */
  boolean isStarting() {
    return variable.isProvisional()
        || (status == Status.WAITING && variable.channel.device != null)
        || (isAlarmBit(variable, field) && variable.isTimingAlarm());
  }

  void set(long sinceMs, double nextValue, int nextStatus, Calculations all) {
    if (nextStatus == status && (nextValue == value || Status.isBad(status))) {
      return;
    }
    long timeMs = sinceMs;
    if (all.keepsTrails()) {
      RecentValues past = trail();
      if (trimmedAtMs != all.scanMs()) { // The values of this scan have yet to be calculated.
        trimmedAtMs = all.scanMs();
        past.forgetBefore(Math.min(all.settledToMs(), sinceMs));
      }
      if (sinceMs <= withdrawnMs) {
        past.cutFrom(withdrawnMs);
      }
      timeMs = past.add(Math.max(sinceMs, withdrawnMs), nextValue, nextStatus);
      withdrawnMs = Long.MIN_VALUE;
    }
    value = nextValue;
    status = nextStatus;
    changedFrom(timeMs);
  }

  boolean changedSince(long timeMs) {
    return trail != null && trail.timeMs(trail.size() - 1) >= timeMs;
  }

  /** Takes back what it has been from a time on. The same scan says what it was instead. */
  void withdraw(long fromMs) {
    RecentValues past = trail();
    past.cutFrom(fromMs);
    value = past.value(past.size() - 1);
    status = past.status(past.size() - 1);
    withdrawnMs = past.add(fromMs, value, status);
    changedFrom(withdrawnMs);
  }

  /** Wakes the formulas that read this operand. They run later in the same scan. */
  void wakeUsers() {
    for (Calculation user : users) {
      user.variable.wake();
    }
  }

  private void changedFrom(long timeMs) {
    for (Calculation user : users) {
      user.changedFromMs = Math.min(user.changedFromMs, timeMs);
    }
  }

  RecentValues trail() {
    if (trail == null) {
      trail = new RecentValues(value, status);
    }
    return trail;
  }
}
