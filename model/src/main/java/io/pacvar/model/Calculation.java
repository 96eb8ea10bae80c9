package io.pacvar.model;

import io.pacvar.model.internal.formula.Evaluation;
import io.pacvar.model.internal.formula.Expression;
import io.pacvar.model.internal.formula.Formula;
import io.pacvar.model.internal.formula.OperandView;
import io.pacvar.model.internal.formula.RecentValues;
import io.pacvar.model.internal.formula.ResultStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The formula of one variable, bound to its operands. The result goes into a channel of its own,
 * which no client sees, so that the variable treats it as it does a value from the field.
 */
final class Calculation {
  static final long UNCHANGED = Long.MAX_VALUE;
  private static final Span SPAN =
      new Span(Signal.ENGINEERING, Span.DEFAULT.rawMin(), Span.DEFAULT.rawMax());

  /** The bit for a Bad result, in addition to the bits of {@link Variable#causes}. */
  private static final int BAD_CAUSE = 1 << 30;

  final Variable variable;
  final Formula formula;
  final Expression root;
  final InputChannel result;
  Operand[] operands = {};

  /** The devices that feed the operands, also through other formulas. */
  DeviceGroup devices = new DeviceGroup(List.of());

  /** The time of the earliest change of an operand that has not been calculated. */
  long changedFromMs = Long.MIN_VALUE;

  /** The result, with the statuses of {@link ResultStatus}. */
  double value;

  int status = Status.WAITING;

  /** True from a start or a reload until each operand has given its first true value. */
  boolean provisional;

  private boolean hasSimulatedOperand;

  /** Whether the last result that was not Bad rested on a forced or simulated value. */
  private boolean overridden;

  /** When the variable last ran on the server's time. No late sample reaches back past that. */
  long restartedMs;

  /** When the result took its value, and up to when the variable has been run on it. */
  long takenMs;

  long judgedToMs;

  /** How much of that time a sample that is held up on the way could still take back. */
  long unconfirmedMs;

  /** The results since {@link #restartedMs}; null until the variable runs on its devices' time. */
  private @Nullable RecentValues results;

  Calculation(Variable variable, Formula formula) {
    this.variable = variable;
    this.formula = formula;
    root = formula.root();
    result = new InputChannel(variable.bank, 0, SPAN, null, "");
    result.holder = variable;
    result.hasValue = result.fresh = result.dirty = false;
  }

  void bind(Operand[] next) {
    if (!Arrays.equals(operands, next)) {
      operands = next;
      changedFromMs = Long.MIN_VALUE;
      provisional = true;
    }
    provisional |= Stream.of(next).anyMatch(operand -> operand.variable.isProvisional());
  }

  /** Takes the place of a scan of the variable. Returns the STA bits that rose on the way. */
  int scan(Scan scan, Calculations all) {
    provisional = provisional && hasStartingOperand();
    if (changedFromMs != UNCHANGED || status != Status.GOOD) {
      hasSimulatedOperand = findSimulatedOperand();
    }
    if (changedFromMs != Long.MIN_VALUE && followsDevices()) {
      return all.judge.run(this);
    }
    variable.steps.doubtMs = 0;
    if (changedFromMs != UNCHANGED) {
      changedFromMs = UNCHANGED;
      Evaluation evaluation = all.evaluation;
      load(evaluation);
      if (take(evaluation.run(root), evaluation.status(), scan) && !variable.kind().isAnalog()) {
        startDebounce(scan);
      }
    }
    variable.step(scan);
    result.fresh = false;
    variable.showToFormulas(scan.now, scan);
    restartAt(scan.now);
    return 0;
  }

  /** Whether the variable runs on the time of its devices, and not on the server's. */
  boolean followsDevices() {
    return devices.isTimed() && variable.followsField();
  }

  /** The variable has been run up to a time of the server's. */
  void restartAt(long nowMs) {
    restartedMs = takenMs = judgedToMs = nowMs;
    unconfirmedMs = 0;
    if (results != null) {
      results.restart(value, status);
    }
  }

  /** Notes up to when the variable has been run, and how much of that time is in doubt. */
  void judgeTo(long timeMs, long steadyToMs, long confirmedToMs) {
    judgedToMs = timeMs;
    unconfirmedMs = Math.max(0, timeMs - confirmedToMs);
    // A filtered value may leave its limit with no new result, and its alarm would then be lost.
    boolean waits =
        timeMs > steadyToMs && (!variable.kind().isAnalog() || variable.showsResultAsItIs());
    variable.steps.doubtMs = waits ? (int) Math.min(timeMs - steadyToMs, Integer.MAX_VALUE / 2) : 0;
  }

  /** Counts time of the devices that the variable has slept through. */
  void skip(long ms) {
    judgeTo(judgedToMs + ms, devices.lastSteadyToMs, devices.lastConfirmedToMs);
  }

  boolean isSettled() {
    return changedFromMs == UNCHANGED;
  }

  private boolean hasStartingOperand() {
    for (Operand operand : operands) {
      if (operand.isStarting()) {
        return true;
      }
    }
    return false;
  }

  private boolean findSimulatedOperand() {
    for (Operand operand : operands) {
      if (operand.status != Status.GOOD && operand.variable.restsOnSimulation()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the result depends on a simulated operand. A plain Good result does not. */
  boolean restsOnSimulation() {
    return hasSimulatedOperand && status != Status.GOOD;
  }

  /** A debounce lets VAL follow one step later, and that must be in this scan. */
  private void startDebounce(Scan scan) {
    int dt = scan.dt;
    int pausedMs = scan.pausedMs;
    scan.dt = scan.pausedMs = 0;
    variable.step(scan);
    scan.dt = dt;
    scan.pausedMs = pausedMs;
  }

  /** The status that the operands give as they are now. */
  int newestStatus(Evaluation evaluation) {
    load(evaluation);
    evaluation.run(root);
    return evaluation.status();
  }

  private void load(Evaluation evaluation) {
    for (int i = 0; i < operands.length; i++) {
      evaluation.setOperand(i, operands[i].value, operands[i].status);
    }
  }

  boolean differs(double nextValue, int nextStatus) {
    return nextValue != value || nextStatus != status;
  }

  /** A bit for each way in which a result matters to the alarms or the count. */
  int causes(double ofValue, int ofStatus) {
    return Status.isBad(ofStatus) ? BAD_CAUSE : variable.causes(ofValue);
  }

  /** Puts a result into the channel, and tells whether it is new. A Bad one leaves the value. */
  boolean take(double nextValue, int nextStatus, Scan scan) {
    if (!differs(nextValue, nextStatus)) {
      return false;
    }
    if (!Status.isBad(nextStatus)) {
      boolean wasOverridden = overridden;
      overridden =
          nextStatus == Status.LOCAL_OVERRIDE || (hasSimulatedOperand && nextStatus != Status.GOOD);
      if (wasOverridden && !overridden) {
        // The filters restart, or they would pass the forced value on as a measured one.
        variable.inputReplaced();
      }
      result.fresh = Status.isBad(status);
      result.hasValue = true;
      result.raw = result.val = nextValue;
    } else if (nextStatus == Status.WAITING) {
      result.hasValue = false;
    }
    if (nextStatus != status) {
      result.cutOff = nextStatus == ResultStatus.CUT_OFF;
      result.status = nextStatus == Status.WAITING ? Status.GOOD : forClients(nextStatus);
      result.healthAt = scan.stamp;
      scan.touch(variable);
    }
    value = nextValue;
    status = nextStatus;
    return true;
  }

  private static int forClients(int status) {
    return status == ResultStatus.CUT_OFF ? Status.NO_COMMUNICATION : status;
  }

  RecentValues results() {
    if (results == null) {
      results = new RecentValues(value, status);
    }
    return results;
  }

  /** The operands, and which of them make the result Bad. */
  List<OperandView> explain() {
    var views = new ArrayList<OperandView>();
    for (int i = 0; i < operands.length; i++) {
      Operand operand = operands[i];
      views.add(
          new OperandView(
              formula.operands().get(i),
              operand.value,
              forClients(operand.status),
              makesResultBad(i)));
    }
    return views;
  }

  /** Gives one Bad operand a status that no other has, and looks for that in the result. */
  private boolean makesResultBad(int place) {
    if (!Status.isBad(status) || !Status.isBad(operands[place].status)) {
      return false;
    }
    var evaluation = new Evaluation();
    for (int i = 0; i < operands.length; i++) {
      int own = operands[i].status;
      evaluation.setOperand(
          i,
          operands[i].value,
          i == place ? ResultStatus.CUT_OFF : Status.isBad(own) ? Status.WAITING : own);
    }
    evaluation.run(root);
    return evaluation.status() == ResultStatus.CUT_OFF;
  }
}
