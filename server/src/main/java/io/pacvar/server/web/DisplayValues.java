package io.pacvar.server.web;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.AnalogInputFields;
import io.pacvar.model.Channel;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Kind;
import io.pacvar.model.Point;
import io.pacvar.model.Sta;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.server.plant.Plant;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.jspecify.annotations.Nullable;

/** Values, badges and statuses as the page shows them. Use it under the scan lock. */
final class DisplayValues {
  private DisplayValues() {}

  /** With about four digits for the whole range. */
  static String text(Point point, double value) {
    if (!point.kind().isAnalog()) {
      return value != 0 ? "On" : "Off";
    }
    if (!(point instanceof Variable variable)) {
      return FieldType.FLOAT.format(value);
    }
    double span = Math.abs(AnalogFields.HIENG.get(variable) - AnalogFields.LOENG.get(variable));
    int decimals = (int) Math.max(0, Math.min(8, 3 - Math.floor(Math.log10(span))));
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Null while the value is bad. */
  static @Nullable String text(Point point, Field field) {
    return Status.isBad(point.quality(field)) ? null : text(point, field.get(point));
  }

  /** What names a variable in any list. This alone needs no lock. */
  static Map<String, @Nullable Object> head(Variable variable, Plant.Tag tag) {
    return Json.of(
        "name",
        variable.name(),
        "kind",
        variable.kind(),
        "area",
        tag.area(),
        "description",
        tag.description(),
        "unit",
        tag.unit());
  }

  static Map<String, @Nullable Object> row(Variable variable, Plant.Tag tag) {
    int quality = variable.quality();
    Map<String, @Nullable Object> row =
        Json.with(
            head(variable, tag),
            "id",
            variable.id(),
            "text",
            text(variable, variable.valueField()),
            "value",
            Status.isBad(quality) ? null : variable.value(),
            "badges",
            Badge.lettersOf(variable));
    if (variable.kind().isOutput() && isElsewhere(variable)) {
      row.put("at", text(variable, variable.table().field("ACTUAL")));
    }
    if (variable.kind().isAnalog()) {
      Json.with(
          row,
          "low",
          (float) AnalogFields.LOENG.get(variable),
          "high",
          (float) AnalogFields.HIENG.get(variable),
          "limits",
          limits(variable).stream().map(limit -> (float) limit.setpoint().get(variable)).toList());
    }
    return row;
  }

  /** Those that are switched on. */
  static List<AnalogInputFields.Limit> limits(Variable variable) {
    return variable.kind() != Kind.AI
        ? List.of()
        : AnalogInputFields.LIMITS.stream()
            .filter(limit -> limit.enable().get(variable) != 0)
            .toList();
  }

  /** What a meter at the terminals would show; empty if that is not known. */
  static String electrical(Channel channel) {
    String unit =
        switch (channel.span().signal()) {
          case MA_4_20, MA_0_20 -> " mA";
          case V_0_10 -> " V";
          case PERCENT -> " %";
          case ENGINEERING -> "";
        };
    Field signal = channel.table().find("VALSIG");
    return signal == null || unit.isEmpty() || Status.isBad(channel.quality(signal))
        ? ""
        : String.format(Locale.ROOT, "%.2f", signal.get(channel)) + unit;
  }

  /** Whether an output's device is not at VAL, as during a ramp or after a trip. */
  private static boolean isElsewhere(Variable output) {
    Field actual = output.table().field("ACTUAL");
    double span =
        output.kind().isAnalog()
            ? Math.abs(AnalogFields.HIENG.get(output) - AnalogFields.LOENG.get(output))
            : 1;
    return !Status.isBad(output.quality(actual))
        && Math.abs(actual.get(output) - output.value()) > span / 200;
  }

  static Map<String, @Nullable Object> channel(Channel channel, String node) {
    Variable holder = channel.holder();
    return Json.of(
        "name",
        channel.name(),
        "id",
        channel.id(),
        "kind",
        channel.kind(),
        "bank",
        channel.bank(),
        "device",
        VariableCatalog.device(channel),
        "node",
        node,
        "variable",
        holder == null ? null : holder.name(),
        "raw",
        text(channel, channel.table().field("RAW")),
        "text",
        text(channel, channel.valueField()),
        "electrical",
        node.isEmpty() ? "" : electrical(channel),
        "forced",
        channel.isForced(),
        "bad",
        (channel.sta() & Sta.BAD) != 0,
        "error",
        channel.table().field("LastError").getText(channel));
  }

  /** The status of VAL in words; empty if there is nothing to say. */
  static String reason(Variable variable) {
    String ofFormula = FormulaView.reason(variable);
    if (!ofFormula.isEmpty()) {
      return ofFormula;
    }
    Channel channel = variable.channel();
    String error = channel == null ? "" : channel.table().field("LastError").getText(channel);
    int sta = variable.sta();
    int quality = variable.quality();
    String words =
        switch (quality) {
          case Status.GOOD, Status.LOCAL_OVERRIDE -> "";
          case Status.OUT_OF_SERVICE ->
              (sta & Sta.DLNK) == 0
                  ? "Out of service: it has no channel"
                  : (sta & Sta.ENBL) == 0
                      ? "Out of service: DSBL is set"
                      : "The device says that it is out of service";
          case Status.WAITING -> "Waiting for the first value";
          case Status.NO_COMMUNICATION -> "The device cannot be reached";
          case Status.SENSOR_FAILURE ->
              variable.kind() != Kind.AI || (sta & (Sta.BRK | Sta.OVRLD)) == 0
                  ? "Sensor failure"
                  : (sta & Sta.BRK) != 0
                      ? "Wire break: the signal is far below its range"
                      : "Overload: the signal is far above its range";
          case Status.CONFIGURATION_ERROR -> "The channel is set up wrongly";
          case Status.LAST_USABLE_VALUE -> "The channel is bad, and this is its last good value";
          case Status.UNITS_EXCEEDED -> "The signal is beyond its range";
          case Status.SENSOR_NOT_ACCURATE -> "The signal seems frozen";
          default ->
              (Status.isBad(quality) ? "Bad" : "Uncertain")
                  + StatusCodes.lookup(quality & 0xFFFF0000L)
                      .map(known -> " (" + known[0] + ")")
                      .orElse("");
        };
    return words.isEmpty() || error.isEmpty() ? words : words + ": " + error;
  }
}
