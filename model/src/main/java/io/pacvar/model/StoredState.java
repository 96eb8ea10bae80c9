package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules for taking stored state into an engine that has not started. A force or a setpoint
 * belongs to a node and a range, and the store keeps a fingerprint of those beside it.
 */
public final class StoredState {
  /** Whether an output has an order, and how it has fared. Set it after the value. */
  public static final Field ORDER =
      Field.of(
              "ORDER",
              FieldType.UINT16,
              "State of the order.",
              (Point p) -> requireNonNull(p.orders()).code())
          .hidden()
          .state((p, code) -> p.setOrder((int) code));

  /** The value of {@link #ORDER} for an order that must not be written again. */
  public static final int ORDER_SPENT = StoredOrder.OVERRIDDEN;

  /** The {@link #basis} when the force or the setpoint was given; 0 if none is stored. */
  public static final Field BASIS =
      Field.of(
              "BASIS",
              FieldType.DOUBLE,
              "Fingerprint of the node and the range.",
              (Point p) -> p.basis)
          .hidden()
          .state((p, basis) -> p.basis = basis);

  /** The paths of the fields that decide what a value means at the device. */
  private static final List<String> SCALING =
      List.of(
          "LORAW",
          "HIRAW",
          "LOENG",
          "HIENG",
          "PRM.PWLENBL",
          "PRM.NORAW",
          "PRM.SQRT",
          "PRM.INVERSE",
          "OPTR1",
          "OPTR2",
          "OPTR3",
          "OPTR4");

  private StoredState() {}

  static List<Field> scaling(Variable variable) {
    return SCALING.stream()
        .flatMap(path -> Stream.ofNullable(variable.table().find(path)))
        .toList();
  }

  /** The fingerprint of a point's node and range as they are now. */
  public static double basis(Engine engine, Point point) {
    return basis(engine, point, field -> field.get(point));
  }

  /** Stored fingerprints are compared with this, so it must give the same in every release. */
  static double basis(Engine engine, Point point, ToDoubleFunction<Field> values) {
    var text = new StringBuilder();
    Channel channel =
        point instanceof Channel own
            ? own
            : engine.channel(point.bank, (int) values.applyAsDouble(VariableFields.CHID));
    if (channel != null) {
      Span span = channel.span;
      text.append(channel.identity())
          .append(channel.part)
          .append('|')
          .append(span.signal().label());
      text.append('|')
          .append(Double.toHexString(span.rawMin()))
          .append(Double.toHexString(span.rawMax()));
    }
    if (point instanceof Variable variable) {
      scaling(variable)
          .forEach(
              field -> text.append('|').append(Double.toHexString(values.applyAsDouble(field))));
    }
    if (point instanceof Output output
        && output.policy().adoptOnChange()
        && values.applyAsDouble(VariableFields.DSBL) != 0) {
      text.append("|disabled"); // Enabling drops the order, in the plant file as it does online.
    }
    long hash = 0xCBF29CE484222325L; // FNV-1a
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
    }
    return (double) ((hash >>> 12) + 1);
  }

  /** Whether a field is one of those that decide what a value means at the device. */
  static boolean isScaling(Field field) {
    return SCALING.contains(field.path());
  }

  /** Whether a stored field goes when the point's {@link #basis} changes. */
  public static boolean needsBasis(Point point, Field field) {
    return field == BASIS
        || field == ORDER
        || field == Point.FRC
        || field == Point.FRCSTATUS
        || field == Pulse.OWED
        || TimedForce.FIELDS.contains(field)
        || field == Point.FORCED_BY
        || field == Point.FORCED_SINCE
        || field == point.forcedField()
        || (field == point.valueField() && point.kind().isOutput());
  }

  /** The field that keeps a simulated value apart from a written one. */
  public static Field simulatedField() {
    return VariableFields.VALSML;
  }

  /**
   * The LORAW and HIRAW that a variable has after a move between two channels; null if it may not
   * make that move. A null channel is none.
   */
  public static double @Nullable [] rawRangeAfterMove(
      Variable variable, ToDoubleFunction<Field> values, @Nullable Channel from, Channel to) {
    double[] range = {
      values.applyAsDouble(AnalogFields.LORAW), values.applyAsDouble(AnalogFields.HIRAW)
    };
    Span was = from == null ? Span.DEFAULT : from.span;
    double[] next = {to.span.rawMin(), to.span.rawMax()};
    if (!((AnalogVariable) variable).readsSpan()
        || was.scalesLike(to.span)
        || Arrays.equals(range, next)) {
      return range;
    }
    if (range[0] == was.rawMin() && range[1] == was.rawMax()) {
      return next;
    }
    return from == null ? range : null;
  }
}
