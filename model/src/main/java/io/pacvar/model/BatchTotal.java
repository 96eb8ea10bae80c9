package io.pacvar.model;

import static io.pacvar.model.AnalogInputFields.TOTAL_BATCH;

import java.util.Map;

/** The writes that reset an AIVAR's batch total, which PACFramework keeps in OPTR[4]. */
final class BatchTotal {
  static final String CELL = "OPTR4";

  private BatchTotal() {}

  static boolean isShownInOptr(Transaction tx, Variable variable) {
    return variable instanceof AnalogInput && tx.is(variable, AnalogInputFields.TOTALON);
  }

  /**
   * A write of the whole array is no reset, since the client may only be writing back what it read.
   */
  static boolean isReset(Transaction tx, Variable variable, Map<Field, Double> values) {
    Double value = values.size() == 1 ? values.get(AnalogFields.OPTR.elements().get(3)) : null;
    return value != null && value == 0 && isShownInOptr(tx, variable);
  }

  static void write(Transaction tx, Variable variable, double value) throws Refusal {
    if (value != 0) {
      throw Refusal.outOfRange("TOTAL_BATCH can only be reset; write 0");
    }
    tx.set(variable, TOTAL_BATCH, 0);
  }
}
