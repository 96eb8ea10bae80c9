package io.pacvar.server.history;

import io.pacvar.model.Status;
import org.eclipse.milo.opcua.stack.core.StatusCodes;

/** The info bits of a status code (OPC 10000-4, 7.39.1), and the result that says there is none. */
final class AggregateStatus {
  static final int CALCULATED = 0x0401;
  static final int INTERPOLATED = 0x0402;
  static final int PARTIAL = 0x0404;
  static final int MULTIPLE = 0x0410;
  static final int NO_DATA = (int) StatusCodes.Bad_NoData;

  private AggregateStatus() {}

  /** The same result, no longer Good. */
  static Sample uncertain(Sample result) {
    return Status.isGood(result.status())
        ? new Sample(result.time(), result.value(), Rules.SUBNORMAL | (result.status() & 0xFFFF))
        : result;
  }

  static Sample noData(long time) {
    return new Sample(time, 0, NO_DATA);
  }
}
