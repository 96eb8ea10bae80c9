package io.pacvar.model;

import io.pacvar.model.internal.formula.Evaluation;
import io.pacvar.model.internal.formula.RecentValues;
import io.pacvar.model.internal.formula.ResultStatus;
import io.pacvar.model.internal.signal.StepTimer;

/**
 * Runs a calculated variable on the time of its operands' devices. Each change of an operand gives
 * a result, from the values that the others had then, and that is judged for as long as it lasted.
 */
final class FormulaProcessor {
  private final Scan scan;
  private final Calculations all;
  private final PastSteps steps;
  private final OperandMerge merge;
  private final LateResults overtaken;
  private long nowMs;

  // How far the formula's devices have reported. See DeviceGroup.
  private long steadyToMs;
  private long confirmedToMs;

  /** The causes of the variable's present result that no sample has ended yet. */
  private int standingCauses;

  FormulaProcessor(Scan scan, Calculations all) {
    this.scan = scan;
    this.all = all;
    steps = scan.pastSteps;
    merge = new OperandMerge(all.evaluation);
    overtaken = new LateResults(scan, all);
  }

  /** Takes the place of a scan of the variable. Returns the STA bits that rose. */
  int run(Calculation calculation) {
    nowMs = scan.now;
    steps.begin();
    steadyToMs = calculation.devices.steadyToMs(nowMs);
    confirmedToMs = calculation.devices.confirmedToMs(nowMs);
    boolean stepped = calculation.changedFromMs != Calculation.UNCHANGED && calculate(calculation);
    if (steadyToMs > calculation.judgedToMs) {
      holdUntil(calculation, steadyToMs);
    } else if (!stepped) {
      judgeTo(calculation, calculation.judgedToMs);
      steps.step(calculation.result, 0, 0);
    }
    return steps.end(calculation.result);
  }

  /** Tells whether the variable got a new result. */
  private boolean calculate(Calculation calculation) {
    Evaluation evaluation = all.evaluation;
    boolean filtered = calculation.variable instanceof AnalogInput input && input.isFiltered();
    int newestStatus = filtered ? calculation.newestStatus(evaluation) : Status.GOOD;
    merge.start(calculation.operands, calculation.changedFromMs);
    calculation.changedFromMs = Calculation.UNCHANGED;
    calculation.results().forgetBefore(all.settledToMs());
    standingCauses = calculation.causes(calculation.value, calculation.status);
    boolean stepped = false;
    while (merge.nextMs() != OperandMerge.END) {
      // A filter cannot take time back, so it waits for the slowest device. A new status cannot.
      if (filtered
          && newestStatus == calculation.status
          && merge.nextMs() > Math.max(steadyToMs, calculation.takenMs)) {
        calculation.changedFromMs = merge.nextMs();
        break;
      }
      long fromMs = Math.min(Math.max(merge.nextMs(), calculation.restartedMs), nowMs);
      merge.advance(calculation.operands);
      long toMs = merge.nextMs();
      if (toMs <= calculation.restartedMs) {
        continue;
      }
      double value = evaluation.run(calculation.root);
      int status = evaluation.status();
      int causes = calculation.causes(value, status);
      if ((standingCauses & ~causes) != 0 && status != ResultStatus.CUT_OFF) {
        completeDelays(calculation, fromMs);
      }
      standingCauses &= causes;
      if (fromMs < calculation.takenMs) {
        if (overtaken.review(calculation, fromMs, toMs, value, status)) {
          calculation.takenMs = calculation.judgedToMs = fromMs;
          take(calculation, fromMs, value, status);
          stepped = true;
          continue;
        }
        if (toMs <= calculation.takenMs) {
          continue;
        }
        fromMs = calculation.takenMs;
      }
      overtaken.finish(calculation, nowMs, value);
      if (calculation.differs(value, status)) {
        take(calculation, fromMs, value, status);
        stepped = true;
      }
    }
    return stepped;
  }

  /** Once a cause has ended, a delay cannot wait any longer for the devices to confirm it. */
  private void completeDelays(Calculation calculation, long endedMs) {
    if (endedMs > calculation.judgedToMs) {
      holdUntil(calculation, endedMs);
    }
    StepTimer delays = calculation.variable.steps;
    if (delays.doubtMs > calculation.judgedToMs - endedMs) {
      delays.doubtMs = (int) (calculation.judgedToMs - endedMs);
      steps.arrive(calculation.result, nowMs - calculation.judgedToMs);
    }
  }

  private void take(Calculation calculation, long fromMs, double value, int status) {
    Variable variable = calculation.variable;
    boolean rewinds = fromMs < calculation.judgedToMs;
    long beforeMs = calculation.takenMs;
    if (rewinds) {
      variable.rewind(calculation.judgedToMs - fromMs);
      variable.rewindDelays(calculation.judgedToMs - fromMs);
    } else if (fromMs > calculation.judgedToMs && status != ResultStatus.CUT_OFF) {
      holdUntil(calculation, fromMs);
    }
    calculation.takenMs = fromMs;
    judgeTo(calculation, fromMs);
    RecentValues results = calculation.results();
    results.cutFrom(fromMs);
    results.add(fromMs, value, status);
    steps.tell(calculation.result);
    calculation.take(value, status, scan);
    standingCauses = calculation.causes(value, status);
    if (rewinds) {
      steps.withdrawAssumed(variable, nowMs - fromMs, beforeMs);
      scan.touch(variable);
    }
    steps.arrive(calculation.result, nowMs - fromMs);
    calculation.result.fresh = false;
  }

  private void holdUntil(Calculation calculation, long timeMs) {
    long ms = timeMs - calculation.judgedToMs;
    judgeTo(calculation, timeMs);
    steps.hold(calculation.result, calculation.variable, ms, nowMs - timeMs);
  }

  private void judgeTo(Calculation calculation, long timeMs) {
    calculation.judgeTo(timeMs, steadyToMs, confirmedToMs);
  }
}
