package io.pacvar.model;

import static io.pacvar.model.FieldType.UINT16;
import static io.pacvar.model.FieldType.UINT32;
import static io.pacvar.model.Point.status;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The fields that all four classes of variable have. */
public final class VariableFields {
  public static final Field CHID =
      Field.of("CHID", UINT16, "Number of the bound channel; 0 for none.", Variable::chid)
          .buffered()
          .parameter((v, x) -> v.chid = (int) x);
  public static final Field CHIDDF =
      Field.of(
              "CHIDDF",
              UINT16,
              "Default channel, which command 16#0102 restores.",
              (Variable v) -> v.defaultChid)
          .parameter((v, x) -> v.defaultChid = (int) x);
  static final Field STEP1 =
      Field.of("STEP1", UINT16, "Step of the state machine.", (Variable v) -> v.steps.step)
          .settable((v, x) -> v.steps.step = (int) x);
  static final Field T_STEP1 =
      Field.of("T_STEP1", UINT32, "Time in the step, ms.", Variable::stepTimeMs)
          .ticking()
          .settable((v, x) -> v.steps.timeMs = (int) x);

  public static final Field SML =
      Point.mode(
          "SML", Sta.SML, Role.ENGINEER, "Simulated. Write true to start, and false to end.");
  public static final Field ALDIS =
      Point.mode(
          "ALDIS", Sta.ALDIS, Role.OPERATOR, "Alarms are out of service. Write true or false.");
  static final Field VALSML =
      Field.of(
              "VALSML",
              FieldType.FLOAT,
              "Simulated value.",
              (Variable v) -> v.isSimulated() ? v.simulated.value() : v.val)
          .hidden()
          .auditedAs("VAL")
          .state((v, x) -> v.simulated = v.simulated.withValue(x));
  static final Field SMLSTATUS =
      Field.of(
              "SMLSTATUS",
              FieldType.INT32,
              "Status of the simulated value.",
              (Variable v) -> v.simulated.status())
          .hidden()
          .state((v, x) -> v.simulated = v.simulated.withStatus((int) x));
  static final Field ALM = status("ALM", Sta.ALM, "A process alarm is active.").build();
  static final Field WRN = status("WRN", Sta.WRN, "A process warning is active.").build();
  private static final Field ANALOG_ACTUAL = actual(FieldType.FLOAT);
  private static final Field DISCRETE_ACTUAL = actual(FieldType.BOOLEAN);

  private static final List<Field> STA_BITS =
      List.of(
          status("BAD", Sta.BAD, "The value is not valid.").build(),
          ALDIS,
          status("DLNK", Sta.DLNK, "Bound to a channel.").build(),
          status("ENBL", Sta.ENBL, "In service: bound and not DSBL.").build(),
          Point.INBUF,
          Point.FRC,
          SML,
          Point.CMDLOAD);

  static final Field DSBL = option("DSBL", Prm.DSBL, "Out of service.");
  static final Field STATICMAP = option("STATICMAP", Prm.STATICMAP, "CHID may not be changed.");
  private static final List<Field> PRM_BITS =
      List.of(option("QALENBL", Prm.QALENBL, "A bad channel sets BAD."), DSBL, STATICMAP);

  private VariableFields() {}

  private static Field actual(FieldType type) {
    return Field.of(
            "ACTUAL",
            type,
            "What the field says, whatever the mode, with its own status.",
            Variable::actual)
        .status(Variable::actualStatus)
        .build();
  }

  static boolean isActual(Field field) {
    return field == ANALOG_ACTUAL || field == DISCRETE_ACTUAL;
  }

  static Field option(String name, int mask, String description) {
    return Field.bit("PRM." + name, mask, description, (Variable v) -> v.prm)
        .parameter((v, x) -> v.prm = Block.with(v.prm, mask, x != 0));
  }

  /** A class's table: its value, the shared fields with its own bits added, then the rest. */
  static Table table(
      Kind kind,
      String description,
      Field value,
      List<Field> staBits,
      List<Field> prmBits,
      List<Field> own,
      Method... ownMethods) {
    Field[] options = Stream.concat(PRM_BITS.stream(), prmBits.stream()).toArray(Field[]::new);
    int defined = Stream.of(options).mapToInt(Field::mask).sum();
    var fields =
        new ArrayList<>(
            List.of(
                value,
                Point.statusWord(
                    Stream.concat(STA_BITS.stream(), staBits.stream()).toArray(Field[]::new)),
                Field.of("PRM", UINT16, "Option bits.", (Variable v) -> v.prm)
                    .bits(options)
                    .buffered()
                    .parameter((v, x) -> v.prm = (int) x & defined),
                Point.ID,
                Point.CLSID,
                CHID,
                CHIDDF));
    fields.addAll(own);
    fields.add(kind.isAnalog() ? ANALOG_ACTUAL : DISCRETE_ACTUAL);
    Collections.addAll(
        fields,
        STEP1,
        T_STEP1,
        Point.commandField(kind, true),
        Point.MSG,
        Point.FORCED_BY,
        Point.FORCED_SINCE);
    fields.addAll(TimedForce.FIELDS);
    Collections.addAll(fields, Point.FRCSTATUS, VALSML, SMLSTATUS, StoredState.BASIS);
    if (kind.isOutput()) {
      fields.add(StoredState.ORDER);
    }
    List<Method> methods =
        Table.plus(
            Point.forceMethods(kind.isAnalog()),
            Method.SIMULATE,
            Method.UNSIMULATE,
            Method.READ_CONFIG,
            Method.WRITE_CONFIG,
            Method.RESTORE_DEFAULT_CHANNEL,
            Method.DISABLE_ALARMS,
            Method.ENABLE_ALARMS);
    return new Table(kind + "VAR", description, fields, Table.plus(methods, ownMethods));
  }
}
