package io.pacvar.model;

import io.pacvar.model.internal.formula.RecentValues;
import org.jspecify.annotations.Nullable;

/**
 * Deals with results that belong before one that the variable has shown, because one operand's
 * sample was on its way while another operand changed.
 *
 * <p>To run the variable through that time again would repeat its alarms. So that is done only if a
 * result gives a cause that was not there, or would have moved a filter far. Otherwise the total is
 * corrected, the formulas that read the variable learn the true values, and an excursion is shown
 * to history and subscribers.
 */
final class LateResults {
  private static final long NONE = Long.MAX_VALUE;

  /** The share of the range from which a difference is more than noise. */
  private static final double LARGE_SHARE = 0.05;

  private final Scan scan;
  private final Calculations all;

  /** The results as they were thought to be, before this scan. */
  private final RecentValues believed = new RecentValues(0, Status.WAITING);

  /** The time of the first result that has been reviewed, and not yet finished with. */
  private long firstMs = NONE;

  private double lowest;
  private double highest;

  /** VAL as formulas read it, if it is simply the result. */
  private @Nullable Operand passedOn;

  LateResults(Scan scan, Calculations all) {
    this.scan = scan;
    this.all = all;
  }

  /** Takes one result, and tells whether the variable must run again from there. */
  boolean review(Calculation calculation, long fromMs, long toMs, double value, int status) {
    Variable variable = calculation.variable;
    if (firstMs == NONE) {
      begin(calculation, fromMs);
    }
    long endMs = Math.min(toMs, calculation.takenMs);
    if (givesNewCause(calculation, fromMs, endMs, calculation.causes(value, status))
        || wouldMoveFilter(calculation, fromMs, value)) {
      variable.correctTotal(-believed.integral(fromMs, calculation.judgedToMs));
      variable.rewindDelays(calculation.judgedToMs - fromMs);
      for (Operand operand = variable.firstOperand; operand != null; operand = operand.next) {
        operand.withdraw(fromMs);
      }
      scan.touch(variable);
      firstMs = NONE;
      return true;
    }
    variable.correctTotal(value * (double) (endMs - fromMs) - believed.integral(fromMs, endMs));
    calculation.results().add(fromMs, value, status);
    if (passedOn != null) {
      passedOn.set(fromMs, value, status, all);
    }
    if (!Status.isBad(status)) {
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
    }
    return false;
  }

  private void begin(Calculation calculation, long fromMs) {
    Variable variable = calculation.variable;
    firstMs = fromMs;
    lowest = Double.POSITIVE_INFINITY;
    highest = Double.NEGATIVE_INFINITY;
    believed.copyFrom(calculation.results());
    calculation.results().cutFrom(fromMs);
    passedOn = null;
    for (Operand operand = variable.firstOperand; operand != null; operand = operand.next) {
      if (operand.isValue() && variable.showsResultAsItIs()) {
        passedOn = operand;
        operand.withdraw(fromMs);
      }
    }
  }

  private boolean givesNewCause(Calculation calculation, long fromMs, long endMs, int causes) {
    int i = believed.at(fromMs);
    do {
      if ((causes & ~calculation.causes(believed.value(i), believed.status(i))) != 0) {
        return true;
      }
    } while (++i < believed.size() && believed.timeMs(i) < endMs);
    return false;
  }

  /** Whether a late result differs enough that the filter must be run again. */
  private boolean wouldMoveFilter(Calculation calculation, long fromMs, double value) {
    return calculation.takenMs - fromMs > PastSteps.PROMPT_MS
        && calculation.variable instanceof AnalogInput input
        && !input.showsResultAsItIs()
        && Math.abs(value - believed.value(believed.at(fromMs)))
            > input.scale.width() * LARGE_SHARE;
  }

  /** Ends a review that has reached the result that the variable shows, which is {@code next}. */
  void finish(Calculation calculation, long nowMs, double next) {
    if (firstMs == NONE) {
      return;
    }
    Variable variable = calculation.variable;
    calculation.results().add(calculation.takenMs, calculation.value, calculation.status);
    if (passedOn != null && !calculation.differs(next, all.evaluation.status())) {
      passedOn.read(calculation.takenMs, all);
    }
    if (variable.showsResultAsItIs() && !Status.isBad(calculation.status)) {
      showExcursions(calculation, nowMs - calculation.takenMs, next);
    }
    firstMs = NONE;
    passedOn = null;
  }

  /**
   * Shows the highest and lowest late results. One that is close to the shown values is left out,
   * since it would appear at the wrong time.
   */
  private void showExcursions(Calculation calculation, long agoMs, double next) {
    double low = Status.isBad(all.evaluation.status()) ? calculation.value : next;
    double high = low;
    for (int i = believed.at(firstMs); i < believed.size(); i++) {
      if (!Status.isBad(believed.status(i))) {
        low = Math.min(low, believed.value(i));
        high = Math.max(high, believed.value(i));
      }
    }
    if (lowest < low - (high - low)) {
      scan.pastSteps.passThrough(calculation.result, calculation.variable, lowest, agoMs);
    }
    if (highest > high + (high - low)) {
      scan.pastSteps.passThrough(calculation.result, calculation.variable, highest, agoMs);
    }
  }
}
