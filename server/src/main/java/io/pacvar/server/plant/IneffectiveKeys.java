package io.pacvar.server.plant;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.AnalogInput;
import io.pacvar.model.Channel;
import io.pacvar.model.Field;
import io.pacvar.model.Kind;
import io.pacvar.model.Signal;
import io.pacvar.model.Span;
import io.pacvar.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warns of keys that are given a value of their own and change nothing. */
final class IneffectiveKeys {

  /** Parameters, each with the switch that it needs. */
  private static final List<List<String>> SWITCHED =
      List.of(
          List.of("DEASP_AFRZ", "AFRZENBL"),
          List.of("DOPSP_ASPD", "ASPDENBL"),
          List.of("T_DEALL", "LOLOENBL"),
          List.of("T_DEAL", "LOENBL"),
          List.of("T_DEAH", "HIENBL"),
          List.of("T_DEAHH", "HIHIENBL"));

  private IneffectiveKeys() {}

  static void warn(
      Section entry,
      Variable variable,
      @Nullable Channel channel,
      Plant.Tag tag,
      boolean calculated) {
    if (tag.historyDeadband() != 0 && !tag.history()) {
      entry.warning("historyDeadband has no effect without history; set history, or remove it");
    }
    if (!variable.kind().isAnalog()) {
      if (entry.plainText("SCALE").matches(".*\\d.*")
          && !entry.plainText("SCALE").matches("\\D*0\\D+1\\D*")) {
        entry.warning("SCALE has no effect on a discrete variable; remove it, or correct the type");
      }
      return;
    }
    if (variable instanceof AnalogInput input) {
      for (List<String> pair : SWITCHED) {
        if (isSet(variable, pair.get(0))
            && !isSet(variable, "PRM." + pair.get(1))
            && !entry.has(pair.get(1))
            && !entry.has("PRM")) {
          entry.warning(
              pair.get(0)
                  + " has no effect while "
                  + pair.get(1)
                  + " is off; switch that on, or remove it");
        }
      }
      if (input.totalPerSeconds() != 3600 && !isSet(variable, "PRM.TOTALON")) {
        entry.warning("totalPer has no effect while TOTALON is off; switch that on, or remove it");
      }
    }
    if (!isSet(variable, "PRM.PWLENBL") && !entry.has("PWLENBL") && hasCurve(variable)) {
      entry.warning("OPTR has no effect while PWLENBL is off; switch that on, or remove it");
    }
    if (variable.clsid() != AnalogInput.PULSE_FLOW) {
      warnOfScaling(entry, variable, channel == null ? Span.DEFAULT : channel.span(), calculated);
    }
  }

  private static void warnOfScaling(
      Section entry, Variable variable, Span span, boolean calculated) {
    boolean written = calculated || (variable.kind() == Kind.AI && isSet(variable, "PRM.NORAW"));
    if (!written && span.signal() != Signal.ENGINEERING) {
      return;
    }
    var idle = new ArrayList<String>();
    if (AnalogFields.LORAW.get(variable) != span.rawMin()
        || AnalogFields.HIRAW.get(variable) != span.rawMax()) {
      Stream.of("LORAW", "HIRAW").filter(entry::has).forEach(idle::add);
    }
    if (!written
        && (span.rawMin() != Span.DEFAULT.rawMin() || span.rawMax() != Span.DEFAULT.rawMax())) {
      idle.add("the channel's rawMin and rawMax");
    }
    if (variable.kind() == Kind.AI && isSet(variable, "PRM.SQRT")) {
      idle.add("SQRT");
    }
    if (isSet(variable, "PRM.PWLENBL")) {
      idle.add("PWLENBL");
    }
    if (written && !calculated && isSet(variable, "T_MEDIAN")) {
      idle.add("T_MEDIAN");
    }
    if (!idle.isEmpty() && calculated) {
      entry.warning(
          String.join(", ", idle)
              + ": no effect, since the result of a formula is not scaled; remove that, and use sqrt or curve in the formula");
    } else if (!idle.isEmpty()) {
      entry.warning(
          String.join(", ", idle)
              + (written
                  ? ": no effect with NORAW, since a client writes the value; remove that, or switch NORAW off"
                  : ": no effect, since the signal 'engineering' is scaled already; remove that, or name a raw signal such as 4-20mA"));
    }
  }

  private static boolean hasCurve(Variable variable) {
    for (Field point : variable.table().field("OPTR").elements()) {
      if (point.get(variable) != 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSet(Variable variable, String path) {
    return variable.table().field(path).get(variable) != 0;
  }
}
