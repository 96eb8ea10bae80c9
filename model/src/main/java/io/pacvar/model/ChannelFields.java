package io.pacvar.model;

import static io.pacvar.model.FieldType.DOUBLE;
import static io.pacvar.model.FieldType.FLOAT;
import static io.pacvar.model.FieldType.UINT16;
import static io.pacvar.model.Point.status;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The field tables of CHDI, CHDO, CHAI and CHAO. */
final class ChannelFields {
  private static final String RAW_TEXT =
      "Value on the device's side. Writable if the channel has no device.";
  private static final String VAL_TEXT =
      "Value on the variable's side. Writable while the channel is forced.";

  static final Field ANALOG_VAL =
      Field.of("VAL", DOUBLE, VAL_TEXT, Channel::value)
          .status(Channel::valueStatus)
          .writer(Role.ENGINEER)
          .build();
  static final Field DISCRETE_VAL =
      Field.flag("VAL", VAL_TEXT, (Channel c) -> c.val != 0)
          .status(Channel::valueStatus)
          .writer(Role.ENGINEER)
          .build();
  private static final Field ANALOG_RAW =
      Field.of("RAW", DOUBLE, RAW_TEXT, (Channel c) -> c.raw)
          .status(Channel::rawStatus)
          .writer(Role.ENGINEER)
          .settable(ChannelFields::setRaw);
  private static final Field DISCRETE_RAW =
      Field.flag("RAW", RAW_TEXT, (Channel c) -> c.raw != 0)
          .status(Channel::rawStatus)
          .writer(Role.ENGINEER)
          .settable(ChannelFields::setRaw);
  static final Field VALFRC =
      Field.of(
              "VALFRC",
              DOUBLE,
              "Forced value.",
              (Channel c) -> c.isForced() ? c.forced.value() : c.val)
          .hidden()
          .state((c, v) -> c.forced = c.forced.withValue(v));

  /** A command plans this field to reserve the channel. The variable's CHID does the binding. */
  static final Field VARID =
      Field.of(
              "VARID",
              UINT16,
              "ID of the variable that holds the channel, or 0.",
              (Channel c) -> c.holder == null ? 0 : c.holder.id)
          .settable((c, v) -> {});

  private static final Field VALSIG =
      Field.of(
              "VALSIG",
              FLOAT,
              "VAL in mA, V or percent of the raw span.",
              (Channel c) -> c.span.physical(c.val))
          .status(Channel::valueStatus)
          .build();
  private static final Field BAD =
      Field.bit(
              "STA.BAD",
              Sta.BAD,
              "The value is not valid. Writable if the channel has no device.",
              Channel::sta)
          .writer(Role.ENGINEER)
          .settable((c, v) -> c.standIn(c.raw, v != 0 ? Status.DEVICE_FAILURE : Status.GOOD));
  private static final Field STA =
      Point.statusWord(
          status("VRAW", Sta.VRAW, "RAW is above zero.")
              .status(p -> ((Channel) p).rawStatus())
              .build(),
          status("VALB", Sta.VALB, "VAL is above zero.")
              .status(p -> ((Channel) p).valueStatus())
              .build(),
          BAD,
          status("PNG", Sta.PNG, "A variable served the channel in this scan.").build(),
          status("ULNK", Sta.ULNK, "A variable holds the channel.").build(),
          status("MERR", Sta.MERR, "The whole device is down.").build(),
          status("BRK", Sta.CH_BRK, "The value is at or below the break threshold.").build(),
          status("SHRT", Sta.SHRT, "The value is at or above the overload threshold.").build(),
          status("NBD", Sta.NBD, "The device has no such node, or it has the wrong type.").build(),
          Point.INBUF,
          Point.FRC,
          status("SML", Sta.SML, "The channel's variable is simulated.").build(),
          Point.CMDLOAD);
  static final Field LAST_ERROR =
      Field.text("LastError", "Why the channel is not good now; else empty.", Channel::problem)
          .build();

  private static final List<Table> TABLES =
      Stream.of(Kind.values()).map(ChannelFields::declare).toList();

  private ChannelFields() {}

  private static Table declare(Kind kind) {
    var fields =
        new ArrayList<>(
            kind.isAnalog()
                ? List.of(ANALOG_VAL, ANALOG_RAW, VALSIG)
                : List.of(DISCRETE_VAL, DISCRETE_RAW));
    Collections.addAll(
        fields,
        STA,
        Point.ID,
        Point.CLSID,
        VARID,
        Point.commandField(kind, false),
        Point.MSG,
        VALFRC,
        LAST_ERROR,
        Point.FORCED_BY,
        Point.FORCED_SINCE,
        Point.FRCSTATUS,
        StoredState.BASIS);
    fields.addAll(TimedForce.FIELDS);
    if (kind.isOutput()) {

      fields.add(StoredState.ORDER);
    }
    String description =
        (kind.isAnalog() ? "An analog " : "A discrete ")
            + (kind.isOutput() ? "output" : "input")
            + " channel.";
    return new Table("CH" + kind, description, fields, Point.forceMethods(kind.isAnalog()));
  }

  /**
   * A write of RAW clears the error of a missing node. It keeps a BAD that the engineer has set.
   */
  private static void setRaw(Channel channel, double value) {
    channel.standIn(value, channel.hasValue ? channel.status : Status.GOOD);
  }

  static Table table(Kind kind) {
    return TABLES.get(kind.ordinal());
  }

  /** Whether a field carries the signal, and so the device's time. */
  static boolean isValue(Field field) {
    return field == ANALOG_VAL
        || field == DISCRETE_VAL
        || field == ANALOG_RAW
        || field == DISCRETE_RAW
        || field == VALSIG;
  }

  static boolean isDeviceSide(Field field) {
    return field == ANALOG_RAW || field == DISCRETE_RAW || field == BAD;
  }
}
