package io.pacvar.server.history;

import io.pacvar.model.Status;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;

/**
 * An AggregateConfiguration (OPC 10000-13, 4.2.1.2). Stepped values are never extrapolated on a
 * slope.
 */
public record Rules(boolean uncertainIsBad, int percentBad, int percentGood) {
  public static final Rules DEFAULT = new Rules(true, 100, 100);

  static final int SUBNORMAL = (int) StatusCodes.Uncertain_DataSubNormal;

  public boolean isValid() {
    return percentBad <= 100 && percentGood <= 100 && percentBad + percentGood >= 100;
  }

  boolean isUsable(int status) {
    return uncertainIsBad ? Status.isGood(status) : !Status.isBad(status);
  }

  /** The status of a result, by the good and bad shares of its samples or its time (5.4.3.2). */
  int judge(long good, long bad, long all) {
    if ((double) good * 100 >= (double) all * percentGood) {
      return Status.GOOD;
    }
    // Where the two thresholds meet, that for Good alone decides.
    return percentBad + percentGood > 100 && (double) bad * 100 >= (double) all * percentBad
        ? (int) StatusCode.BAD.value()
        : SUBNORMAL;
  }
}
