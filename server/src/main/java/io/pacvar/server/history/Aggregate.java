package io.pacvar.server.history;

import io.pacvar.model.FieldType;
import io.pacvar.model.Status;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** The aggregates of OPC 10000-13 that ReadProcessed offers. All work on the good raw samples. */
public enum Aggregate {
  AVERAGE,
  MINIMUM,
  MAXIMUM,
  COUNT;

  // Info bits of a status code: OPC 10000-4, 7.39.1.
  private static final int CALCULATED = 0x0401;
  private static final int PARTIAL = 0x0004;

  /** The samples of an interval: how many, how many good, and the statistics of the good ones. */
  record Summary(long all, long good, double average, double minimum, double maximum) {}

  public NodeId id() {
    return switch (this) {
      case AVERAGE -> NodeIds.AggregateFunction_Average;
      case MINIMUM -> NodeIds.AggregateFunction_Minimum;
      case MAXIMUM -> NodeIds.AggregateFunction_Maximum;
      case COUNT -> NodeIds.AggregateFunction_Count;
    };
  }

  /** The type of the result for a series of a type. */
  public FieldType type(FieldType source) {
    return this == AVERAGE ? FieldType.DOUBLE : this == COUNT ? FieldType.INT32 : source;
  }

  Sample of(Summary summary, long start, boolean partial) {
    if (summary.good() == 0 && this != COUNT) {
      return new Sample(start, 0, (int) StatusCodes.Bad_NoData);
    }
    double value =
        switch (this) {
          case AVERAGE -> summary.average();
          case MINIMUM -> summary.minimum();
          case MAXIMUM -> summary.maximum();
          case COUNT -> (double) summary.good();
        };
    int status =
        summary.good() < summary.all() ? (int) StatusCodes.Uncertain_DataSubNormal : Status.GOOD;
    return new Sample(
        start, value, status | CALCULATED | (partial && this != AVERAGE ? PARTIAL : 0));
  }
}
