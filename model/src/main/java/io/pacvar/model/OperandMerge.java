package io.pacvar.model;

import io.pacvar.model.internal.formula.Evaluation;
import io.pacvar.model.internal.formula.RecentValues;

/** Walks through the recent changes of a formula's operands together, in the order of time. */
final class OperandMerge {
  static final long END = Long.MAX_VALUE;

  /**
   * Changes of different operands that are this close are one. A device stamps the values of one
   * cycle one after the other, and what lies between those stamps was never so.
   */
  private static final int TOGETHER_MS = 25;

  private final Evaluation evaluation;

  /** For each operand, the place of its present value in its trail, and the time of the next. */
  private final int[] places = new int[Evaluation.MAX_OPERANDS];

  private final long[] nextTimes = new long[Evaluation.MAX_OPERANDS];
  private int leader;

  OperandMerge(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** Sets the operands of the evaluation to what they were just before a time. */
  void start(Operand[] operands, long fromMs) {
    leader = 0;
    for (int i = 0; i < operands.length; i++) {
      RecentValues trail = operands[i].trail();
      moveTo(i, trail, trail.at(fromMs - 1));
      leader = nextTimes[i] < nextTimes[leader] ? i : leader;
    }
  }

  /** The time of the next change; {@link #END} if there is none. */
  long nextMs() {
    return nextTimes[leader];
  }

  /** Sets the operands to what they were after that change. */
  void advance(Operand[] operands) {
    long timeMs = nextMs();
    int first = leader;
    moveTo(first, operands[first].trail(), places[first] + 1);
    // Changes of other operands join this one, unless they are nearer to this operand's next.
    long untilMs = timeMs + (Math.min(nextTimes[first], timeMs + 2 * TOGETHER_MS) - timeMs) / 2;
    leader = 0;
    for (int i = 0; i < operands.length; i++) {
      if (i != first && nextTimes[i] <= untilMs) {
        moveTo(i, operands[i].trail(), places[i] + 1);
      }
      leader = nextTimes[i] < nextTimes[leader] ? i : leader;
    }
  }

  private void moveTo(int operand, RecentValues trail, int place) {
    places[operand] = place;
    nextTimes[operand] = place + 1 < trail.size() ? trail.timeMs(place + 1) : END;
    evaluation.setOperand(operand, trail.value(place), trail.status(place));
  }
}
