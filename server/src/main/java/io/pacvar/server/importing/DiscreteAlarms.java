package io.pacvar.server.importing;

import io.pacvar.model.Kind;
import io.pacvar.server.plant.Numbers;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads whether a discrete input is an alarm, and in which state. */
record DiscreteAlarms(ImportReport report) {
  private static final Pattern CONDITION =
      Pattern.compile(
          "(?iu)(?:(?:alarm|active|trip) )?(?:(?:when|if|on|at|bei|wenn|si|при) |={1,2} ?)([01]|true|false|on|off|high|low)");
  private static final Pattern SWITCH = Pattern.compile("(?iu)(en|dis)abled?|yes|no|[ynx]|ja|nein");

  /** Whether a text is like "when 1". */
  static boolean isCondition(String text) {
    return CONDITION.matcher(text).matches();
  }

  /** What a cell says of whether a row has alarms; empty if it says neither. */
  static Optional<Boolean> enabled(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "enable", "enabled", "alarm" -> Optional.of(true);
      case "disable", "disabled" -> Optional.of(false);
      default -> Numbers.truth(text);
    };
  }

  /** "Open" and "closed" tell nothing, since they may be said of a contact or of a valve. */
  private static Optional<Boolean> state(String text) {
    Matcher condition = CONDITION.matcher(text);
    String word = condition.matches() ? condition.group(1) : text;
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "high" -> Optional.of(true);
      case "low" -> Optional.of(false);
      default -> Numbers.truth(word);
    };
  }

  /** A normally closed contact gives 1, and "NO" reads as no. */
  private static Optional<Boolean> normal(String text) {
    return text.equalsIgnoreCase("NC") ? Optional.of(true) : state(text);
  }

  void read(Cells cells, ImportedRow tag) {
    String alarm = cells.get("ALARMING");
    String alarmState = cells.get("ALARMSTATE");
    if (alarm.isEmpty() && alarmState.isEmpty() && cells.get("NRMVAL").isEmpty()) {
      return;
    }
    if (tag.kind() != Kind.DI) {
      noteUnused(cells, tag, alarm, alarmState);
      return;
    }
    Optional<Boolean> normal = normal(cells.get("NRMVAL"));
    if (normal.isEmpty() && !cells.get("NRMVAL").isEmpty()) {
      leave(cells, "NRMVAL", "write 0 or 1");
    }
    Optional<Boolean> raised = state(alarmState);
    if (raised.isEmpty() && !alarmState.isEmpty()) {
      leave(cells, "ALARMSTATE", "write 0 or 1");
    }
    Optional<Boolean> enabled = enabled(alarm);
    if (isCondition(alarm)) {
      raised = state(alarm);
    } else if (alarm.equalsIgnoreCase("warning")) {
      tag.put("ISWRN", "yes");
    } else if (enabled.isEmpty() && !alarm.isEmpty()) {
      leave(cells, "ALARMING", "write 'when 0' or 'when 1'");
    } else if (!enabled.orElse(true) && !SWITCH.matcher(alarm).matches()) {
      report.warning(
          "cells of "
              + cells.title("ALARMING")
              + " are read as 'no alarm'; if they are the state that is an alarm, add "
              + cells.columns().first("ALARMING").mapTo("ALARMSTATE"),
          cells.cite("ALARMING"));
    }
    if (enabled.orElse(raised.isPresent()) && !tag.has("ISWRN")) {
      tag.put("ISALM", "yes");
      if (raised.isEmpty() && normal.isEmpty()) {
        report.warning("alarms with no state, which are raised by 1; else set NRMVAL to 1", tag);
      }
    }
    if (raised.isPresent() && raised.equals(normal)) {
      report.warning("the normal state is the alarm's too, and the alarm's is taken", tag);
    }
    raised.map(on -> !on).or(() -> normal).ifPresent(on -> tag.put("NRMVAL", on ? "1" : "0"));
    if (tag.has("NRMVAL") && !cells.columns().hasAny("ALARMING", "ALARMSTATE", "ISALM", "ISWRN")) {
      report.warning("a normal state, but no alarm; set ISALM or ISWRN where one is wanted", tag);
    }
  }

  private void leave(Cells cells, String key, String remedy) {
    report.warning(
        "cells of " + cells.title(key) + " left, since they name no state; " + remedy,
        cells.cite(key));
  }

  private void noteUnused(Cells cells, ImportedRow tag, String alarm, String alarmState) {
    boolean hasLimits = ParameterReader.LIMITS.stream().anyMatch(tag::has);
    boolean lost = !alarm.isEmpty() && enabled(alarm).map(on -> on && !hasLimits).orElse(true);
    if (lost || !alarmState.isEmpty()) {
      String key = lost ? "ALARMING" : "ALARMSTATE";
      report.warning(
          "cells of "
              + cells.title(key)
              + (tag.kind() == Kind.AI
                  ? " left, since an AI needs a limit for its alarm; if they are limits, add "
                      + cells.columns().first(key).mapTo("HISP")
                  : " left, since an output has no such alarm"),
          cells.cite(key));
    }
  }
}
