package io.pacvar.model;

import static io.pacvar.model.FieldType.DOUBLE;
import static io.pacvar.model.FieldType.FLOAT;
import static io.pacvar.model.FieldType.UINT16;
import static io.pacvar.model.VariableFields.option;

import java.util.List;
import java.util.stream.IntStream;

/** The fields that AIVAR and AOVAR share, which are all of AOVAR's. */
public final class AnalogFields {
  public static final Field VAL =
      Field.of(
              "VAL",
              FLOAT,
              "The value in engineering units. Writable on an output, and on an input under SML or NORAW.",
              Variable::value)
          .writer(Role.OPERATOR)
          .state(Variable::assign);
  static final Field VALFRC =
      Field.of(
              "VALFRC",
              FLOAT,
              "Forced value, writable under force. Otherwise follows VAL.",
              (Variable v) -> v.isForced() ? v.forced : v.val)
          .writer(Role.ENGINEER)
          .state((v, x) -> v.forced = x);
  static final Field VALPROC =
      Field.of(
              "VALPROC",
              FLOAT,
              "The value in percent of its range, 0 to 100.",
              AnalogVariable::percent)
          .build();
  static final Field VRAW =
      Field.of("VRAW", DOUBLE, "The value on the channel's side.", (Variable v) -> v.vraw).build();
  public static final Field LORAW =
      Field.of("LORAW", DOUBLE, "Raw value at LOENG.", (AnalogVariable v) -> v.loRaw)
          .buffered()
          .parameter((v, x) -> v.loRaw = x);
  public static final Field HIRAW =
      Field.of("HIRAW", DOUBLE, "Raw value at HIENG.", (AnalogVariable v) -> v.hiRaw)
          .buffered()
          .parameter((v, x) -> v.hiRaw = x);
  public static final Field LOENG =
      Field.of("LOENG", FLOAT, "Start of the engineering range.", (AnalogVariable v) -> v.loEng)
          .buffered()
          .parameter((v, x) -> v.loEng = (float) x);
  public static final Field HIENG =
      Field.of("HIENG", FLOAT, "End of the engineering range.", (AnalogVariable v) -> v.hiEng)
          .buffered()
          .parameter((v, x) -> v.hiEng = (float) x);
  private static final Field T_FLT =
      Field.of(
              "T_FLT",
              UINT16,
              "Time constant of the filter, ms; 0 or 1 for none.",
              (AnalogVariable v) -> v.filterMs)
          .bufferedAs("T_FLTSP")
          .parameter((v, x) -> v.filterMs = (int) x);
  static final Field OPTR =
      Field.array(
          "OPTR",
          "With PWLENBL, the values at 20, 40, 60 and 80 % of the raw range. With TOTALON, elements 2 to 4 show TOTAL_HOUR, TOTAL_PREVHOUR and TOTAL_BATCH.",
          IntStream.range(0, 4).mapToObj(AnalogFields::curvePoint).toList());

  static final Field PWLENBL = option("PWLENBL", Prm.PWLENBL, "Scale along the curve in OPTR.");
  static final Field NORAW =
      option(
          "NORAW",
          Prm.NORAW,
          "No scaling: a client writes an input's VAL; an output's VAL goes out as it is.");

  static final List<Field> SHARED =
      List.of(VALFRC, VALPROC, VRAW, LORAW, HIRAW, LOENG, HIENG, T_FLT, OPTR);

  static final Table AOVAR =
      VariableFields.table(
          Kind.AO,
          "An analog output process variable.",
          VAL,
          List.of(),
          List.of(PWLENBL, NORAW),
          SHARED);

  private AnalogFields() {}

  private static Field curvePoint(int i) {
    return Field.of(
            "OPTR" + (i + 1),
            FLOAT,
            "Value at " + 20 * (i + 1) + " % of the raw range.",
            (AnalogVariable v) -> v.curve[i])
        .shown(v -> v.shownOption(i))
        .hidden()
        .buffered()
        .parameter((v, x) -> v.curve[i] = (float) x);
  }

  /** Whether a value lies outside a variable's LOENG..HIENG, which may run backwards. */
  public static boolean isOutOfRange(Variable variable, double value) {
    return (value - LOENG.get(variable)) * (value - HIENG.get(variable)) > 0;
  }
}
