package io.pacvar.server.history;

import io.pacvar.model.FieldType;
import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** The aggregates of OPC 10000-13 that ReadProcessed offers, for values that are stepped. */
public enum Aggregate {
  AVERAGE("Average", NodeIds.AggregateFunction_Average),
  MINIMUM("Minimum", NodeIds.AggregateFunction_Minimum),
  MAXIMUM("Maximum", NodeIds.AggregateFunction_Maximum),
  COUNT("Count", NodeIds.AggregateFunction_Count),
  INTERPOLATIVE("Interpolative", NodeIds.AggregateFunction_Interpolative),
  TIME_AVERAGE("TimeAverage", NodeIds.AggregateFunction_TimeAverage),
  TIME_AVERAGE2("TimeAverage2", NodeIds.AggregateFunction_TimeAverage2),
  TOTAL("Total", NodeIds.AggregateFunction_Total),
  TOTAL2("Total2", NodeIds.AggregateFunction_Total2),
  MINIMUM2("Minimum2", NodeIds.AggregateFunction_Minimum2),
  MAXIMUM2("Maximum2", NodeIds.AggregateFunction_Maximum2),
  START_BOUND("StartBound", NodeIds.AggregateFunction_StartBound),
  END_BOUND("EndBound", NodeIds.AggregateFunction_EndBound),
  DELTA("Delta", NodeIds.AggregateFunction_Delta),
  DELTA_BOUNDS("DeltaBounds", NodeIds.AggregateFunction_DeltaBounds),
  DURATION_GOOD("DurationGood", NodeIds.AggregateFunction_DurationGood),
  DURATION_BAD("DurationBad", NodeIds.AggregateFunction_DurationBad),
  PERCENT_GOOD("PercentGood", NodeIds.AggregateFunction_PercentGood),
  PERCENT_BAD("PercentBad", NodeIds.AggregateFunction_PercentBad),
  DURATION_IN_STATE_ZERO("DurationInStateZero", NodeIds.AggregateFunction_DurationInStateZero),
  DURATION_IN_STATE_NON_ZERO(
      "DurationInStateNonZero", NodeIds.AggregateFunction_DurationInStateNonZero);

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // A NodeId never changes.
  private final NodeId id;

  Aggregate(String label, NodeId id) {
    this.label = label;
    this.id = id;
  }

  /** The standard's name for it. */
  public String label() {
    return label;
  }

  public NodeId id() {
    return id;
  }

  /** The type of the result for a series of a type. */
  public FieldType type(FieldType source) {
    return switch (this) {
      case COUNT -> FieldType.INT32;
      case MINIMUM,
          MAXIMUM,
          MINIMUM2,
          MAXIMUM2,
          INTERPOLATIVE,
          START_BOUND,
          END_BOUND,
          DELTA,
          DELTA_BOUNDS ->
          source;
      default -> FieldType.DOUBLE;
    };
  }

  public boolean takes(FieldType source) {
    return source != FieldType.BOOLEAN
        || switch (this) {
          case COUNT,
              INTERPOLATIVE,
              START_BOUND,
              END_BOUND,
              DURATION_GOOD,
              DURATION_BAD,
              PERCENT_GOOD,
              PERCENT_BAD,
              DURATION_IN_STATE_ZERO,
              DURATION_IN_STATE_NON_ZERO ->
              true;
          default -> false;
        };
  }

  /**
   * Whether the result for an interval rests on values in two units, given the first change of unit
   * after its start.
   */
  boolean mixesUnits(long change, long end) {
    return switch (this) {
      case COUNT,
          INTERPOLATIVE,
          START_BOUND,
          END_BOUND,
          DURATION_GOOD,
          DURATION_BAD,
          PERCENT_GOOD,
          PERCENT_BAD,
          DURATION_IN_STATE_ZERO,
          DURATION_IN_STATE_NON_ZERO ->
          false;
      case DELTA_BOUNDS -> change <= end;
      default -> change < end;
    };
  }

  Sample of(AggregateInterval in) {
    if (this == INTERPOLATIVE) {
      return in.interpolated;
    }
    if (in.outside) {
      return AggregateStatus.noData(in.start);
    }
    Sample result = calculate(in);
    return new Sample(
        in.start,
        result.value(),
        result.status() | (in.partial && this != AVERAGE ? AggregateStatus.PARTIAL : 0));
  }

  private Sample calculate(AggregateInterval in) {
    int byCount = in.rules.judge(in.good, in.bad, in.all);
    int byTime = in.rules.judge(in.goodTime, in.width - in.simple.time, in.width);
    double second = 1000.0 * Scan.TICKS_PER_MS;
    double ms = (double) Scan.TICKS_PER_MS;
    double badTime = (double) (in.width - in.simple.time);
    return switch (this) {
      case AVERAGE -> calculated(in.sum / (double) in.good, byCount);
      case COUNT -> calculated((double) in.good, byCount);
      case MINIMUM ->
          extreme(in, in.lowest, doubt(in.bad > 0 || in.lowestUsable.value < in.lowest.value));
      case MAXIMUM ->
          extreme(in, in.highest, doubt(in.bad > 0 || in.highestUsable.value > in.highest.value));
      case MINIMUM2 -> bounded(in, in.lowestUsable, byTime);
      case MAXIMUM2 -> bounded(in, in.highestUsable, byTime);
      case TIME_AVERAGE ->
          calculated(in.sloped.sum / (double) in.sloped.time, doubt(in.sloped.doubtful));
      case TIME_AVERAGE2 -> calculated(in.simple.sum / (double) in.simple.time, byTime);
      case TOTAL ->
          calculated(
              in.held.time == 0 ? Double.NaN : in.held.sum / second, doubt(in.held.doubtful));
      case TOTAL2 -> calculated(in.simple.time == 0 ? Double.NaN : in.simple.sum / second, byTime);
      case INTERPOLATIVE -> in.interpolated;
      case START_BOUND -> in.startBound;
      case END_BOUND -> calculated(valueOf(in.endBound), in.endBound.status() & 0xFFFF0000);
      case DELTA ->
          calculated(in.good == 0 ? Double.NaN : in.last - in.first, doubt(in.skippedAtAnEnd));
      case DELTA_BOUNDS ->
          calculated(
              valueOf(in.endBound) - valueOf(in.startBound),
              doubt(!Status.isGood(in.startBound.status() | in.endBound.status())));
      case DURATION_GOOD -> calculated((double) in.goodTime / ms, Status.GOOD);
      case DURATION_BAD -> calculated(badTime / ms, Status.GOOD);
      case PERCENT_GOOD ->
          calculated(100.0 * (double) in.goodTime / (double) in.width, Status.GOOD);
      case PERCENT_BAD -> calculated(100 * badTime / (double) in.width, Status.GOOD);
      case DURATION_IN_STATE_ZERO -> calculated((double) in.zeroTime / ms, byTime);
      case DURATION_IN_STATE_NON_ZERO ->
          calculated((double) (in.simple.time - in.zeroTime) / ms, byTime);
    };
  }

  private static int doubt(boolean doubtful) {
    return doubtful ? Rules.SUBNORMAL : Status.GOOD;
  }

  private static double valueOf(Sample bound) {
    return Status.isBad(bound.status()) ? Double.NaN : bound.value();
  }

  /** NaN stands for no data. */
  private static Sample calculated(double value, int status) {
    return Double.isNaN(value)
        ? AggregateStatus.noData(0)
        : new Sample(0, value, Status.isBad(status) ? status : status | AggregateStatus.CALCULATED);
  }

  /** It counts as raw if it lies at the interval's own timestamp. */
  private static Sample extreme(AggregateInterval in, AggregateInterval.Extreme found, int status) {
    return found.count == 0
        ? AggregateStatus.noData(0)
        : new Sample(
            0,
            found.value,
            status
                | (found.time == in.start ? 0 : AggregateStatus.CALCULATED)
                | (found.count > 1 ? AggregateStatus.MULTIPLE : 0));
  }

  private static Sample bounded(AggregateInterval in, AggregateInterval.Extreme found, int status) {
    Sample bound = in.earlyBound;
    boolean counted =
        bound.time() == in.start
            && (bound.status() & AggregateStatus.INTERPOLATED) != AggregateStatus.INTERPOLATED;
    if (Status.isBad(bound.status())
        || counted
        || found.sign * found.value > found.sign * bound.value()) {
      return extreme(in, found, status);
    }
    return new Sample(
        0,
        bound.value(),
        status
            | (bound.time() == in.start ? AggregateStatus.INTERPOLATED : AggregateStatus.CALCULATED)
            | (found.value == bound.value() ? AggregateStatus.MULTIPLE : 0));
  }
}
