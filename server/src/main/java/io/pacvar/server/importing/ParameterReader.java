package io.pacvar.server.importing;

import io.pacvar.model.Kind;
import io.pacvar.server.internal.registers.RegisterType;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.NumberStyle;
import io.pacvar.server.plant.Numbers;
import io.pacvar.server.plant.Problems;
import io.pacvar.server.plant.Units;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a row's ranges, limits and other parameters. */
final class ParameterReader {
  static final List<String> LIMITS = List.of("LOLOSP", "LOSP", "HISP", "HIHISP");
  static final List<String> AMOUNTS =
      List.of("LOENG", "HIENG", "rawMin", "rawMax", "LOLOSP", "LOSP", "HISP", "HIHISP", "HYST");

  /** The columns that hold two numbers in a cell, with the keys of those. */
  private static final Map<String, List<String>> RANGES =
      Map.of(
          "SCALE", List.of("LOENG", "HIENG"),
          "RAWSCALE", List.of("rawMin", "rawMax"),
          "LIMITS", List.of("LOSP", "HISP"));

  /** The keys that are read elsewhere. */
  private static final Set<String> OTHERS =
      Set.of("NAME", "TYPE", "SIGNAL", "SRCADR", "DESCRIPTION", "AREA", "UNIT", "SCALE", "NRMVAL");

  /** The keys in the Parameters of Citect equipment, as PACFramework writes them. */
  private static final Map<String, Pattern> CITECT =
      Map.of(
          "LOENG",
          Pattern.compile("(?:\\bRange=L:|\\b(?i:MIN)=)([^,;]+)"),
          "HIENG",
          Pattern.compile("(?:\\bRange=L:[^,;]*,H:|\\b(?i:MAX)=)([^,;]+)"),
          "UNIT",
          Pattern.compile("(?i)\\b(?:EU|UNIT)[=:]([^,;]+)"),
          "ID",
          Pattern.compile("\\bID[=:](\\d+)"));

  private static final Pattern DECIMAL = Pattern.compile("-?[\\d.,]*[.,]\\d+");
  private static final Pattern ELECTRIC = Pattern.compile("(?iu)mA|V|мА|В");
  private static final Pattern COMPARISON = Pattern.compile("(?:([<\\u2264])|[>\\u2265])=?\\s*");
  private static final Pattern SQUARE_ROOT = Pattern.compile("(?i)square ?root|sqrt");

  private final String file;
  private final Numbers numbers;
  private final ImportReport report;
  private final Problems problems;
  private final Factors factors;
  private final DiscreteAlarms alarms;
  private final List<String> passedOn;
  private final List<String> amounts;
  private final boolean hasLimits;
  private final Map<String, Optional<NumbersWithUnits.Amount>> knownRanges = new HashMap<>();

  private final Map<String, Double> knownFactors = new HashMap<>();

  ParameterReader(
      String file, Sheet sheet, @Nullable Numbers told, ImportReport report, Problems problems) {
    this.file = file;
    this.report = report;
    this.problems = problems;
    Columns columns = sheet.columns();
    factors = new Factors(columns, report);
    alarms = new DiscreteAlarms(report);
    passedOn =
        columns.keys().stream()
            .filter(
                key ->
                    !OTHERS.contains(key)
                        && !AMOUNTS.contains(key)
                        && !ImportedRow.WIRING.contains(key))
            .toList();
    amounts = AMOUNTS.stream().filter(columns::has).toList();
    hasLimits = columns.has("LIMITS") || LIMITS.stream().anyMatch(columns::has);
    List<String> numeric =
        Stream.concat(
                amounts.stream(), Stream.of("SCALE", "RAWSCALE", "LIMITS", "FACTOR", "OFFSET"))
            .filter(columns::has)
            .toList();
    var style = new NumberStyle();
    for (Grid.Row row : sheet.body()) {
      var cells = new Cells(row, columns);
      for (String key : numeric) {
        String text = cells.get(key);
        if ((text.contains(".") || text.contains(",")) && !cells.is(key, Grid.Mark.NUMBER)) {
          (RANGES.containsKey(key) ? range(text) : NumbersWithUnits.one(text))
              .ifPresent(amount -> amount.numbers().forEach(style::note));
        }
      }
    }
    numbers = style.settle(told, sheet.grid().usualNumbers(), file, problems);
  }

  private Optional<NumbersWithUnits.Amount> range(String text) {
    return knownRanges.computeIfAbsent(text, NumbersWithUnits::range);
  }

  /**
   * Returns false if the row must be left out.
   *
   * @param raw what the raw value is held in
   */
  boolean read(Cells cells, ImportedRow tag, RegisterType raw) {
    for (String key : passedOn) {
      String text = cells.get(key);
      boolean decimal = !key.equals("formula") && DECIMAL.matcher(text).matches();
      tag.put(key, decimal ? number(text, cells, key, tag) : text);
    }
    readParameters(cells, tag);
    boolean scales = tag.kind().isAnalog() && !isScalingOff(cells);
    if (scales) {
      readScale(cells, tag);
      readRange(cells, tag, "RAWSCALE", cells.get("RAWSCALE"));
    }
    for (String key : amounts) {
      boolean limit = LIMITS.contains(key) || key.equals("HYST");
      if (!cells.get(key).isEmpty() && (limit ? takesLimit(cells, tag, key) : scales)) {
        readAmount(cells, key, tag);
      }
    }
    if (!cells.get("LIMITS").isEmpty() && takesLimit(cells, tag, "LIMITS")) {
      readRange(cells, tag, "LIMITS", cells.get("LIMITS"));
    }
    alarms.read(cells, tag);
    if (!tag.kind().isAnalog()) {
      return true;
    }
    finishRanges(cells, tag);
    if (hasLimits) {
      checkLimits(tag);
    }
    if (!factors.apply(cells, tag, raw, text -> factor(text, cells, tag))) {
      return false;
    }
    if (tag.has("AS") && tag.has("rawMax") && !cells.columns().has("NODE")) {
      fitSpan(tag, raw);
    }
    return true;
  }

  /** Kepware and WinCC fill in ranges that they do not use. */
  private static boolean isScalingOff(Cells cells) {
    String scaling = cells.get("SCALING");
    return cells.columns().has("SCALING")
        && cells.columns().has("rawMin")
        && (scaling.isEmpty() || !Numbers.truth(scaling).orElse(true));
  }

  private void readParameters(Cells cells, ImportedRow tag) {
    String parameters = cells.get("PARAMETERS");
    if (parameters.isEmpty()) {
      return;
    }
    CITECT.forEach(
        (key, pattern) ->
            pattern
                .matcher(parameters)
                .results()
                .limit(key.equals("ID") || tag.kind().isAnalog() ? 1 : 0)
                .map(found -> found.group(1).strip())
                .forEach(
                    text ->
                        tag.putIfAbsent(
                            key,
                            key.endsWith("ENG") && text.matches("-?\\d+\\.\\d+")
                                ? Numbers.unambiguous(Double.parseDouble(text))
                                : key.endsWith("ENG") && !text.matches("-?\\d+") ? "" : text)));
    if (tag.kind().isAnalog() && !tag.has("HIENG") && cells.get("SCALE").isEmpty()) {
      report.warning(
          "no range found in "
              + cells.title("PARAMETERS")
              + ", which should have MIN= and MAX=, or Range=L:,H:",
          tag);
    }
  }

  private boolean takesLimit(Cells cells, ImportedRow tag, String key) {
    if (!DiscreteAlarms.enabled(cells.get("ALARMING")).orElse(true)) {
      report.notice("cells of " + cells.title(key) + " left, since the row's alarms are off", tag);
      return false;
    }
    if (tag.kind() != Kind.AI) {
      report.warning("cells of " + cells.title(key) + " left, since only an AI has limits", tag);
    }
    return tag.kind() == Kind.AI;
  }

  private double factor(String text, Cells cells, ImportedRow tag) {
    return knownFactors.computeIfAbsent(
        text,
        same -> {
          String number = number(text, cells, Factors.columnOf(cells.columns()), tag);
          return number.isEmpty() ? 1 : Double.parseDouble(number);
        });
  }

  private String number(String text, Cells cells, String key, ImportedRow tag) {
    try {
      return Numbers.unambiguous(numbers.parse(text));
    } catch (NumberFormatException e) {
      problems.inRow(
          true,
          file,
          tag.line,
          "row " + tag.line + ", ",
          "column "
              + cells.title(key)
              + ": "
              + String.valueOf(e.getMessage())
                  .replaceFirst("for a tag list set .*", "add --decimal point or --decimal comma"));
      return "";
    }
  }

  /** "0-10 V" is the range of a voltage, and the signal of anything else. */
  private void readScale(Cells cells, ImportedRow tag) {
    String text = cells.get("SCALE");
    String signal = text.isEmpty() ? "" : SignalWords.in(text);
    if (!signal.isEmpty()
        && !(ELECTRIC.matcher(tag.get("UNIT")).matches() && SignalWords.without(text).isEmpty())) {
      tag.putIfAbsent("SIGNAL", signal);
      text = SignalWords.without(text);
    }
    readRange(cells, tag, "SCALE", text);
  }

  private void readRange(Cells cells, ImportedRow tag, String key, String text) {
    if (text.isEmpty()) {
      return;
    }
    Optional<NumbersWithUnits.Amount> range = range(text);
    if (range.isEmpty()) {
      report.warning(
          "cells of "
              + cells.title(key)
              + " left, since they are no ranges in one unit, such as 0-16 bar",
          cells.cite(key));
    } else if (key.equals("RAWSCALE") || fitsUnit(range.get(), cells, key, tag)) {
      for (int end = 0; end < 2; end++) {
        tag.put(
            RANGES.getOrDefault(key, List.of()).get(end),
            number(range.get().numbers().get(end), cells, key, tag));
      }
    }
  }

  private void readAmount(Cells cells, String key, ImportedRow tag) {
    String text = cells.get(key);
    Matcher comparison = COMPARISON.matcher(text);
    boolean compares =
        comparison.lookingAt()
            && LIMITS.contains(key)
            && key.startsWith("LO") == (comparison.group(1) != null);
    Optional<NumbersWithUnits.Amount> amount =
        NumbersWithUnits.one(compares ? text.substring(comparison.end()) : text);
    if (amount.isEmpty()) {
      report.warning(
          "cells of " + cells.title(key) + " left, since they are no numbers", cells.cite(key));
    } else if (key.startsWith("raw") || fitsUnit(amount.get(), cells, key, tag)) {
      String number = number(amount.get().numbers().get(0), cells, key, tag);
      if (tag.has(key) && !tag.get(key).equals(number)) {
        report.warning("cells of " + cells.title(key) + " that overrule another column", tag);
      }
      tag.put(key, number);
    }
  }

  /** The unit of a range serves a row that has none. */
  private boolean fitsUnit(
      NumbersWithUnits.Amount amount, Cells cells, String key, ImportedRow tag) {
    String unit = amount.unit().isEmpty() ? cells.headingUnit(key) : amount.unit();
    if (key.equals("SCALE") || key.endsWith("ENG")) {
      tag.putIfAbsent("UNIT", unit);
    }
    boolean fits = unit.isEmpty() || Units.isSame(unit, tag.get("UNIT"));
    if (!fits) {
      report.warning(
          "cells of " + cells.title(key) + " left, since their unit is not the row's",
          cells.cite(key));
    }
    return fits;
  }

  private void finishRanges(Cells cells, ImportedRow tag) {
    for (List<String> ends : List.of(List.of("LOENG", "HIENG"), List.of("rawMin", "rawMax"))) {
      boolean empty =
          tag.has(ends.get(1))
              ? tag.number(ends.get(0), 0) == tag.number(ends.get(1), 0)
              : tag.has(ends.get(0));
      if (empty) {
        ends.forEach(key -> tag.put(key, ""));
        report.warning(ends.get(0) + " and " + ends.get(1) + " left, since they span nothing", tag);
      }
    }
    if (tag.has("rawMax") && tag.number("rawMin", 0) > tag.number("rawMax", 0)) {
      tag.put("LORAW", Numbers.unambiguous(tag.number("rawMin", 0)));
      tag.put("HIRAW", tag.get("rawMax"));
      tag.put("rawMin", tag.get("HIRAW"));
      tag.put("rawMax", tag.get("LORAW"));
    }
    if (tag.has("HIENG") && Numbers.truth(cells.get("NEGATE")).orElse(false)) {
      List.of("LOENG", "HIENG")
          .forEach(key -> tag.put(key, Numbers.unambiguous(0 - tag.number(key, 0))));
    }
    String scaling = cells.get("SCALING");
    if (SQUARE_ROOT.matcher(scaling).matches() && tag.kind() == Kind.AI) {
      tag.put("SQRT", "yes");
    } else if (!scaling.isEmpty()
        && !scaling.equalsIgnoreCase("linear")
        && Numbers.truth(scaling).isEmpty()) {
      report.warning(
          "cells of " + cells.title("SCALING") + " left; give the raw and the scaled range instead",
          cells.cite("SCALING"));
    }
    if (cells.columns().has("SCALING") && tag.has("rawMax") && !tag.has("AS")) {
      report.notice(
          "scaled from the PLC's raw value; for a node that the list's own server has scaled, set SIGNAL to engineering",
          tag);
    }
  }

  /** A channel's span must lie within its register's type; the variable's raw range need not. */
  private static void fitSpan(ImportedRow tag, RegisterType type) {
    if (type.bitsOf(tag.number("rawMin", 0)).isEmpty()
        || type.bitsOf(tag.number("rawMax", 0)).isEmpty()) {
      tag.putIfAbsent("LORAW", Numbers.unambiguous(tag.number("rawMin", 0)));
      tag.putIfAbsent("HIRAW", tag.get("rawMax"));
      tag.put("rawMin", Numbers.unambiguous(Factors.span(type)[0]));
      tag.put("rawMax", Numbers.unambiguous(Factors.span(type)[1]));
    }
  }

  private void checkLimits(ImportedRow tag) {
    List<String> given = LIMITS.stream().filter(tag::has).toList();
    if (given.size() > 1
        && !tag.has("HIENBL")
        && given.stream().allMatch(key -> tag.number(key, 1) == 0)) {
      given.forEach(key -> tag.put(key, ""));
      report.warning("limits left, since they are all 0, as unused ones are", tag);
    }
    double[] limits =
        LIMITS.stream()
            .filter(tag::has)
            .filter(key -> Numbers.truth(tag.get(key.replace("SP", "ENBL"))).orElse(true))
            .mapToDouble(key -> tag.number(key, 0))
            .toArray();
    if (IntStream.range(1, limits.length).anyMatch(i -> limits[i - 1] > limits[i])) {
      report.warning(
          "limits out of order, which 'check' will refuse; correct them in the list", tag);
    }
  }
}
