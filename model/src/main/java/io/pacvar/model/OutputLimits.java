package io.pacvar.model;

import static io.pacvar.model.AnalogFields.OUTMAX;
import static io.pacvar.model.AnalogFields.OUTMIN;

import io.pacvar.model.internal.signal.Scale;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** An AOVAR's OUTMIN and OUTMAX. One that was never set moves with the range. */
final class OutputLimits {
  // NaN until they are set.
  float least = Float.NaN;
  float most = Float.NaN;

  private final AnalogOutput output;

  OutputLimits(AnalogOutput output) {
    this.output = output;
  }

  float get(boolean top) {
    float own = top ? most : least;
    Scale scale = output.scale;
    if (!Float.isNaN(own)) {
      return own;
    }
    return (float)
        (output.takesRaw()
            ? end(scale.loRaw, scale.hiRaw, top)
            : end(scale.loEng, scale.hiEng, top));
  }

  private static double end(double a, double b, boolean top) {
    return top ? Math.max(a, b) : Math.min(a, b);
  }

  private double planned(Transaction tx, boolean top) {
    Field field = top ? OUTMAX : OUTMIN;
    return field.isGiven(output) || tx.isPlanned(output, field)
        ? tx.get(output, field)
        : end(output.rangeEnd(tx, false), output.rangeEnd(tx, true), top);
  }

  boolean excludes(double value) {
    return (float) value < get(false) || (float) value > get(true);
  }

  void checkOrder(Transaction tx, double value) throws Refusal {
    double low = planned(tx, false);
    double high = planned(tx, true);
    if ((float) value < low || (float) value > high) {
      throw Refusal.outOfRange(
          output.name()
              + " takes values from OUTMIN "
              + FieldType.FLOAT.format(low)
              + " to OUTMAX "
              + FieldType.FLOAT.format(high)
              + "; only a force may pass them");
    }
  }

  /**
   * Marks a written limit as set, even if its value is unchanged. It then stays when the range
   * widens.
   */
  void keepWritten(Transaction tx, Map<Field, Double> values) {
    for (boolean top : new boolean[] {false, true}) {
      Field field = top ? OUTMAX : OUTMIN;
      Double value = values.get(field);
      if (value != null && value.floatValue() != planned(tx, top) && output.fits(tx, value)) {
        tx.set(output, field, value);
      }
    }
  }

  /** Adds what is wrong with the limits under a set of parameters. */
  void check(ToDoubleFunction<Field> parameters, List<String> problems) {
    double bottom = widestEnd(parameters, false);
    double top = widestEnd(parameters, true);
    double low = isSet(parameters, false) ? parameters.applyAsDouble(OUTMIN) : bottom;
    double high = isSet(parameters, true) ? parameters.applyAsDouble(OUTMAX) : top;
    Output.Policy policy = output.policy();
    if (problems.isEmpty() && (low < bottom || high > top || low > high)) {
      problems.add(
          "OUTMIN "
              + FieldType.FLOAT.format(low)
              + " and OUTMAX "
              + FieldType.FLOAT.format(high)
              + " must lie in that order within "
              + (parameters.applyAsDouble(AnalogFields.NORAW) != 0
                  ? "LORAW to HIRAW"
                  : "LOENG to HIENG")
              + "; change them first");
    } else if (policy.start() == Output.Start.VALUE
        && (policy.startValue() < low || policy.startValue() > high)
        && (low > bottom || high < top)) {
      problems.add("onStart is beyond OUTMIN or OUTMAX; bring them into line");
    }
  }

  private boolean isSet(ToDoubleFunction<Field> parameters, boolean top) {
    Field field = top ? OUTMAX : OUTMIN;
    return field.isGiven(output) || parameters.applyAsDouble(field) != get(top);
  }

  /**
   * With NORAW a limit may lie in the raw or the engineering range. Limits that release 815334d
   * stored are in the engineering range.
   */
  private static double widestEnd(ToDoubleFunction<Field> parameters, boolean top) {
    double engineering =
        end(
            parameters.applyAsDouble(AnalogFields.LOENG),
            parameters.applyAsDouble(AnalogFields.HIENG),
            top);
    double raw =
        end(
            parameters.applyAsDouble(AnalogFields.LORAW),
            parameters.applyAsDouble(AnalogFields.HIRAW),
            top);
    return parameters.applyAsDouble(AnalogFields.NORAW) != 0
        ? end(engineering, (float) raw, top)
        : engineering;
  }
}
