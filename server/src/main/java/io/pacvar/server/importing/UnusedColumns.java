package io.pacvar.server.importing;

import io.pacvar.model.Kind;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Headings;
import io.pacvar.server.plant.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Warns of each filled column that has no meaning and could be a range, scale, limit, unit, alarm
 * or direction. How its cells go with the imported rows tells which it most likely is.
 */
final class UnusedColumns {
  /** The meanings that do no harm when they are lost. */
  private static final Set<String> LIGHT =
      Set.of("NAME", "DESCRIPTION", "AREA", "ID", "SRCADR", "NODE", "DEV", "history", "PREFIX");

  private static final List<Map.Entry<CellKind, String>> BY_CELLS =
      List.of(
          Map.entry(CellKind.SIGNAL, "SIGNAL"),
          Map.entry(CellKind.ORDER, "WORDORDER"),
          Map.entry(CellKind.DIRECTION, "DIRECTION"),
          Map.entry(CellKind.ALARM, "ALARMING"),
          Map.entry(CellKind.UNIT, "UNIT"));

  private static final double SOME = 0.3;
  private static final int COMPARED_ROWS = 200;

  /** A column, and the rows in which it is filled. */
  private static final class Left {
    final Column column;
    int inAnalog;
    int inDiscrete;

    /** How many of its cells name another class than their row has. */
    int disputes;

    /** The sum of where its numbers lie in their rows' ranges, from 0 to 1, and their count. */
    double places;

    int placed;

    Left(Column column) {
      this.column = column;
    }
  }

  private final Columns columns;
  private final List<Left> all;
  private final boolean registerMap;
  private boolean lacksDirections;
  private boolean hasAnalog;

  UnusedColumns(Columns columns, boolean registerMap) {
    this.columns = columns;
    this.registerMap = registerMap;
    all = columns.open().stream().filter(column -> column.filled() > 0).map(Left::new).toList();
  }

  /** Takes a row that has become a variable. */
  void note(Grid.Row row, ImportedRow tag) {
    lacksDirections |= tag.type.basis() == ClassDetector.Basis.DATA_TYPE && !registerMap;
    hasAnalog |= tag.kind().isAnalog();
    for (Left left : all) {
      boolean classes = left.column.share(CellKind.CLASS) >= SOME;
      if (!classes && left.inAnalog > COMPARED_ROWS && left.inDiscrete > 0) {
        continue;
      }
      String text = Cells.text(row, left.column.index);
      if (text.isEmpty()) {
        continue;
      }
      if (classes && ClassWords.named(text).filter(bank -> bank != tag.type.bank()).isPresent()) {
        left.disputes++;
      }
      left.inAnalog += tag.kind().isAnalog() ? 1 : 0;
      left.inDiscrete += tag.kind().isAnalog() ? 0 : 1;
      if (left.inAnalog <= COMPARED_ROWS && tag.kind() == Kind.AI && tag.has("HIENG")) {
        place(left, text, tag);
      }
    }
  }

  private static void place(Left left, String text, ImportedRow tag) {
    double low = tag.number("LOENG", 0);
    double place = (roughly(text) - low) / (tag.number("HIENG", 0) - low);
    if (Double.isFinite(place)) {
      left.places += place;
      left.placed++;
    }
  }

  /** NaN for a text that is no number. */
  private static double roughly(String text) {
    return NumbersWithUnits.one(text)
        .map(amount -> amount.numbers().get(0).replace(',', '.'))
        .filter(digits -> digits.matches("-?\\d+(\\.\\d+)?"))
        .map(Double::parseDouble)
        .orElse(Double.NaN);
  }

  void report(ImportReport report) {
    for (Left left : all) {
      Column column = left.column;
      String meaning = Headings.meaning(column.title).orElse("");
      List<String> keys = keys(left, meaning);
      if (registerMap && keys.indexOf("FACTOR") == 0 && mustBeFactors(column)) {
        report.question(
            column + " may hold scale factors; " + Factors.choices(column),
            Texts.quote(String.join("', '", column.texts())));
      } else if (keys.equals(List.of("HISP")) && column.share(CellKind.AMOUNT) == 0) {
        report.warning(
            column
                + " is left, since it says of alarms what no one number can; give each limit a column of its own, such as LOSP and HISP. "
                + column.mapTo("-")
                + " ends this warning");
      } else if (!keys.isEmpty()) {
        report.warning(
            column
                + " is left, though it has cells such as "
                + Texts.quote(column.texts().iterator().next())
                + ". If it is needed, add "
                + String.join(" or ", keys.stream().map(column::mapTo).toList())
                + advice(column, keys.get(0))
                + "; "
                + column.mapTo("-")
                + " ends this warning");
      } else if (registerMap && meaning.equals("DEV") && column.texts().size() > 1) {
        report.warning(
            column
                + " names several devices, and all rows are wired to one; to keep them apart, add "
                + column.mapTo("STATION"));
      } else if (LIGHT.contains(meaning) && columns.has(meaning)) {
        report.notice(
            column
                + " could be "
                + meaning
                + " too; to use it instead, add "
                + column.mapTo(meaning));
      }
    }
  }

  /** Registers that were wired without their factors would give wrong values that look right. */
  private boolean mustBeFactors(Column column) {
    return !Factors.hasColumn(columns)
        && !column.hints(HeadingHint.NO_FACTOR)
        && column.hasAny(text -> !text.equals("1"))
        && column.hasAny(text -> !text.matches("10+"));
  }

  private String advice(Column column, String key) {

    return switch (key) {
      case "ALARMING" ->
          column.share(CellKind.FLAG) + column.share(CellKind.ALARM) > 0
              ? ""
              : ", once it says yes and no";
      case "alarmSeverity" -> ", once it runs from 1 to 1000 with the most urgent highest";
      case "DIRECTION" -> ", once it says Input and Output";
      default ->
          columns.has(key) && !Columns.SHARED.contains(key)
              ? ", in place of " + columns.first(key)
              : "";
    };
  }

  /** What a column could be, the most likely first; none if it is nothing of weight. */
  private List<String> keys(Left left, String meaning) {
    Column column = left.column;
    boolean harmless = meaning.equals("OTHER") || LIGHT.contains(meaning);
    if (Columns.DOUBTFUL.contains(meaning) && column.share(CellKind.RANGE) < SOME) {
      return meaning.equals("LOW") ? List.of("LOSP", "LOENG") : List.of("HISP", "HIENG");
    }
    if (column.share(CellKind.CLASS) >= SOME) {
      return left.disputes > 0 ? List.of("TYPE") : List.of();
    }
    Optional<String> shown = byCells(column);
    if (shown.isPresent()) {
      return List.of(shown.get());
    }
    if (harmless
        || (registerMap
            && column.hints(HeadingHint.ADDRESS)
            && !column.hints(HeadingHint.OFFSET))) {
      return List.of();
    }
    if (column.isMostly(text -> text.matches("N\\.?[OC]\\.?"))
        && column.hasAny(text -> text.contains("C"))) {
      return List.of("NRMVAL");
    }
    if (registerMap && column.hints(HeadingHint.INVALID)) {
      return List.of("badValues");
    }
    if (column.hints(HeadingHint.PRECISION) && column.isMostly(text -> text.matches("\\d"))) {
      return List.of("DECIMALS");
    }
    if (column.hints(HeadingHint.PRIORITY)) {
      return List.of("alarmSeverity");
    }
    if (column.isMostly(CellKind.FLAG)
        && (left.inDiscrete > 0 || !column.isMostly(CellKind.NUMBER))) {
      return ofFlags(column);
    }
    if (column.share(CellKind.AMOUNT) + column.share(CellKind.FACTOR) >= SOME) {
      boolean warned = Set.of("UNIT", "TYPE", "DATATYPE").contains(meaning) && !isOfFactors(column);
      return warned || column.isRunningNumber()
          ? List.of()
          : Stream.concat(ofNumbers(left, meaning).stream(), scaling(column)).distinct().toList();
    }
    return meaning.isEmpty()
        ? ofWords(left)
        : meaning.equals("UNIT") && column.share(CellKind.UNIT) == 0 && columns.has("UNIT")
            ? List.of()
            : List.of(meaning);
  }

  private static Optional<String> byCells(Column column) {
    if (column.share(CellKind.RANGE) >= SOME) {
      return Optional.of(
          column.hints(HeadingHint.LIMIT)
              ? "LIMITS"
              : column.hints(HeadingHint.RAW) || column.isMostly(UnusedColumns::isRawRange)
                  ? "RAWSCALE"
                  : "SCALE");
    }
    return BY_CELLS.stream()
        .filter(entry -> column.share(entry.getKey()) >= SOME)
        .filter(entry -> entry.getKey() != CellKind.UNIT || !column.isMostly(CellKind.AMOUNT))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static boolean isRawRange(String text) {
    return text.matches(".*\\D(1023|4095|4000|16383|20000|27648|32000|3276[0-8]|65535)");
  }

  private static List<String> ofFlags(Column column) {
    if (column.hints(HeadingHint.ACCESS)) {
      return List.of("ACCESS");
    }
    if (column.hints(HeadingHint.INVERSION)) {
      return List.of("INVERSE");
    }
    boolean saysNothing =
        !column.hints(HeadingHint.LIMIT)
            && column.texts().size() == 1
            && (column.title.isEmpty() || !column.hasAny(text -> Numbers.truth(text).orElse(true)));
    return saysNothing ? List.of() : List.of("ALARMING", "ALARMSTATE");
  }

  private List<String> ofNumbers(Left left, String meaning) {
    Column column = left.column;
    if (ParameterReader.AMOUNTS.contains(meaning)) {
      return List.of(meaning);
    }
    if (column.hints(HeadingHint.OFFSET)) {
      return List.of("OFFSET");
    }
    boolean hinted = column.hints(HeadingHint.LOW) != column.hints(HeadingHint.HIGH);
    if (!hinted && !column.hints(HeadingHint.LIMIT) && isOfFactors(column)) {
      return List.of("FACTOR", "DIVISOR");
    }
    boolean low = hinted ? column.hints(HeadingHint.LOW) : isLow(left);
    if (column.hints(HeadingHint.RAW)) {
      return List.of(low ? "rawMin" : "rawMax");
    }
    String end = low ? "LOENG" : "HIENG";
    String inner = low ? "LOSP" : "HISP";
    String outer = low ? "LOLOSP" : "HIHISP";
    boolean isOuter = column.hints(HeadingHint.OUTER) || columns.has(inner);
    if (columns.hasAny("SCALE", end) || column.hints(HeadingHint.LIMIT)) {
      return isOuter ? List.of(outer, inner) : List.of(inner, outer);
    }
    return List.of(end, isOuter ? outer : inner);
  }

  /** In a register map, any numbers may be the part of the scaling that has no column. */
  private Stream<String> scaling(Column column) {
    return Stream.of(
            columns.has("OFFSET") ? "" : "OFFSET",
            Factors.hasColumn(columns) || column.texts().contains("0") ? "" : "FACTOR")
        .filter(key -> registerMap && !key.isEmpty())
        .filter(key -> !column.hints(HeadingHint.LOW) && !column.hints(HeadingHint.HIGH));
  }

  private static boolean isOfFactors(Column column) {
    return column.hints(HeadingHint.FACTOR)
        || (column.isMostly(text -> text.matches("(1?/|[x*])?(0[.,]0*1|10*)"))
            && column.hasAny(text -> !text.matches("100+")));
  }

  /** Whether it lies low in the ranges, or below the numbers of the column on its right. */
  private boolean isLow(Left left) {
    if (left.placed > 0) {
      return left.places / left.placed < 0.5;
    }
    if (columns.has("LOSP") != columns.has("HISP")) {
      return columns.has("HISP");
    }
    double own = mean(left.column);
    return own <= 0
        || all.stream()
            .anyMatch(
                next -> next.column.index == left.column.index + 1 && mean(next.column) > own);
  }

  private static double mean(Column column) {
    return column.texts().stream()
        .mapToDouble(UnusedColumns::roughly)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** Words in a language that we do not know tell something by the rows that they stand in. */
  private List<String> ofWords(Left left) {
    Column column = left.column;
    boolean few = column.texts().size() <= 3 && column.isMostly(text -> text.length() <= 20);
    if (column.hints(HeadingHint.LIMIT)) {
      return List.of(left.inDiscrete > 0 ? "ALARMSTATE" : "HISP");
    }
    if (column.hints(HeadingHint.RANGE) || column.hints(HeadingHint.FACTOR)) {
      return List.of(column.hints(HeadingHint.RANGE) ? "SCALE" : "FACTOR");
    }
    if (column.hints(HeadingHint.UNIT)
        || (!columns.has("UNIT")
            && left.inAnalog > 0
            && left.inDiscrete == 0
            && column.isMostly(text -> text.length() <= 10))) {
      return List.of("UNIT");
    }
    if (column.hints(HeadingHint.DIRECTION)
        || (lacksDirections && few && column.texts().size() > 1)) {
      return List.of("DIRECTION");
    }
    boolean twoWords =
        column.texts().size() == 2 && column.isMostly(text -> text.matches("\\p{L}+"));
    return few && (hasAnalog || twoWords) && left.inAnalog == 0 && left.inDiscrete > 0
        ? List.of(columns.has("ALARMING") ? "NRMVAL" : "ALARMING")
        : List.of();
  }
}
