package io.pacvar.server.importing;

import io.pacvar.server.Texts;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Headings;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Decides what the columns stand for. A known heading counts unless its cells contradict it. The
 * columns that are then left are judged by their cells.
 */
final class ColumnClassifier {
  /** The cells that show a meaning under any heading, the surest first. */
  private static final List<Map.Entry<CellKind, String>> TELLING =
      List.of(
          Map.entry(CellKind.NODE, "NODE"),
          Map.entry(CellKind.CLASS, "TYPE"),
          Map.entry(CellKind.ADDRESS, "SRCADR"),
          Map.entry(CellKind.SIGNAL, "SIGNAL"),
          Map.entry(CellKind.RANGE, "SCALE"),
          Map.entry(CellKind.TABLE, "TABLE"),
          Map.entry(CellKind.DATA_TYPE, "DATATYPE"),
          Map.entry(CellKind.DIRECTION, "DIRECTION"),
          Map.entry(CellKind.ACCESS, "ACCESS"),
          Map.entry(CellKind.ORDER, "WORDORDER"),
          Map.entry(CellKind.UNIT, "UNIT"),
          Map.entry(CellKind.ALARM, "ALARMING"));

  /** The meanings whose cells are never bare numbers. */
  private static final Set<String> WORDY =
      Set.of("UNIT", "SCALE", "SCALING", "DATATYPE", "TYPE", "SIGNAL", "DIRECTION");

  /** The meanings whose cells are read for any of these kinds. */
  private static final Map<String, Set<CellKind>> TOLERATED =
      Map.of(
          "TYPE",
          Set.of(CellKind.DATA_TYPE, CellKind.TABLE, CellKind.DIRECTION, CellKind.SIGNAL),
          "SIGNAL",
          Set.of(CellKind.CLASS, CellKind.DATA_TYPE, CellKind.DIRECTION),
          "DATATYPE",
          Set.of(CellKind.TABLE),
          "SCALE",
          Set.of(CellKind.SIGNAL),
          "SRCADR",
          Set.of(CellKind.NODE, CellKind.RANGE, CellKind.CLASS),
          "NAME",
          Set.of(CellKind.UNIT, CellKind.DATA_TYPE, CellKind.DIRECTION, CellKind.ACCESS),
          "UNIT",
          Set.of(CellKind.ACCESS, CellKind.DIRECTION, CellKind.DATA_TYPE));

  private final Columns columns;
  private final List<Grid.Row> body;
  private final boolean registerMap;
  private final ImportReport report;

  /** The columns whose cells contradict their heading, with what the cells are. */
  private final Map<Column, String> overruled = new HashMap<>();

  private ColumnClassifier(
      Columns columns, List<Grid.Row> body, boolean registerMap, ImportReport report) {
    this.columns = columns;
    this.body = body;
    this.registerMap = registerMap;
    this.report = report;
  }

  /** Gives a meaning to each column that has one, and that --map has not settled. */
  static void judge(
      Columns columns, List<Grid.Row> body, boolean registerMap, ImportReport report) {
    new ColumnClassifier(columns, body, registerMap, report).run();
  }

  private void run() {
    columns.open().forEach(this::checkHeading);
    takeClasses();
    var registers = new RegisterColumns(columns, body);
    if (registerMap) {
      registers.takeTable();
    }
    Headings.meanings().stream()
        .filter(meaning -> !columns.isTold(meaning) && !Columns.DOUBTFUL.contains(meaning))
        .filter(meaning -> !meaning.equals("OTHER") && !meaning.equals("DEV"))
        .forEach(this::takeByHeading);
    if (registerMap && !columns.has("NODE")) {
      registers.takeOthers();
    }
    takeByCells(CellKind.NODE, "NODE");
    if (columns.has("NODE") && !columns.isTold("DEV")) {
      takeByHeading("DEV");
    }
    takeOwnKeys();
    TELLING.forEach(entry -> takeByCells(entry.getKey(), entry.getValue()));
    new ScalingColumns(columns, body, registerMap && RowReader.isRegisterMap(columns), report)
        .take();
    // Beside a range or the outer limits, Low and High can only be the inner limits.
    if (columns.hasAny("SCALE", "LOENG", "HIENG", "LOLOSP", "HIHISP")) {
      headed("LOW").findFirst().ifPresent(column -> take(column, "LOSP"));
      headed("HIGH").findFirst().ifPresent(column -> take(column, "HISP"));
    }
    NameColumn.take(columns, report);
    Factors.KEYS.forEach(key -> columns.of(key).forEach(overruled::remove));
    columns.all().stream().filter(overruled::containsKey).forEach(this::reportOverruled);
  }

  private void take(Column column, String key) {
    if (!columns.has(key)) {
      columns.assign(column, key);
    }
  }

  private void checkHeading(Column column) {
    String meaning = Headings.meaning(column.title).orElse("OTHER");
    if (meaning.equals("OTHER") || column.filled() == 0) {
      return;
    }
    Optional<Map.Entry<CellKind, String>> shown =
        TELLING.stream().filter(entry -> shows(column, entry.getKey())).findFirst();
    if (WORDY.contains(meaning) && column.isMostly(CellKind.NUMBER)) {
      overruled.put(column, CellKind.NUMBER.plural);
    } else if (meaning.startsWith("SCAL") && column.isMostly(CellKind.FACTOR)) {
      overruled.put(column, CellKind.FACTOR.plural);
    } else if (shown.isPresent()) {
      CellKind kind = shown.get().getKey();
      String key = shown.get().getValue();
      if (!key.equals(meaning)
          && !TOLERATED.getOrDefault(meaning, Set.of()).contains(kind)
          && !isClaimed(key, kind)
          && !(meaning.equals("NAME") && mayBeNames(column, kind))) {
        overruled.put(column, kind.plural);
      }
    } else if (meaning.equals("UNIT") && isOfPlantUnits(column)) {
      overruled.put(column, "no units of measure");
    }
  }

  /** Whether a column has the heading of a key, and cells that agree. */
  private boolean isClaimed(String key, CellKind kind) {
    return columns.isTold(key)
        || columns.open().stream()
            .anyMatch(other -> Headings.rank(other.title, key) >= 0 && other.share(kind) > 0);
  }

  /** Y1 is a valve as well as an address, and 10-101 a loop as well as a range. */
  private static boolean mayBeNames(Column column, CellKind kind) {
    return column.isVaried()
        && !(kind == CellKind.ADDRESS && column.isMostly(ColumnClassifier::isDistinctiveAddress))
        && !(kind == CellKind.CLASS && column.isMostly(text -> text.length() == 2));
  }

  private boolean isOfPlantUnits(Column column) {
    return column.share(CellKind.UNIT) == 0
        && (column.isMostly(text -> text.matches("\\p{L}.*\\d\\d.*|\\p{L}{3,}[ _-]\\w|.{13,}"))
            || columns.open().stream().anyMatch(other -> shows(other, CellKind.UNIT)));
  }

  private static boolean isDistinctiveAddress(String text) {
    return PlcAddress.of(text).filter(PlcAddress::distinctive).isPresent();
  }

  /** Whether the cells are of a kind, and unlikely to be so by chance. */
  private static boolean shows(Column column, CellKind kind) {
    return switch (kind) {
      case ADDRESS ->
          column.isMostly(kind)
              && column.isVaried()
              && (column.hasAny(ColumnClassifier::isDistinctiveAddress)
                  || column.hasAny(text -> text.startsWith("X") || text.startsWith("Y"))
                  || column.isMostly(text -> PlcAddress.isReference(text) && !text.endsWith("00")));
      case RANGE ->
          column.isMostly(text -> kind.fits(text) || CellKind.SIGNAL.fits(text))
              && column.share(ColumnClassifier::isSureRange) >= 0.3;
      case SIGNAL -> column.share(kind) >= 0.3 && column.share(CellKind.RANGE) < 0.3;
      case TABLE ->
          column.isMostly(text -> kind.fits(text) || ClassWords.isInput(text))
              && column.hasAny(text -> kind.fits(text) && !CellKind.DATA_TYPE.fits(text));
      case ACCESS -> column.isMostly(kind) && column.hasAny(text -> !text.equals("W"));
      case DIRECTION -> column.isMostly(kind) && column.hasAny(text -> !text.equals("in"));
      case UNIT ->
          column.hints(HeadingHint.UNIT)
              ? column.share(kind) >= 0.3
              : column.share(kind) >= 0.6
                  && column.hasAny(text -> kind.fits(text) && !text.matches("\\p{L}|\\d.*"));
      default -> column.isMostly(kind);
    };
  }

  /** "12-14" may be terminals or a date, but "0-14" and "12-14 V" are ranges. */
  private static boolean isSureRange(String text) {
    String range = CellKind.range(text);
    return NumbersWithUnits.range(range)
        .filter(
            found ->
                KnownUnits.isUnit(found.unit())
                    || found.numbers().get(0).matches("0([.,]0+)?|-.*")
                    || range.contains("..")
                    || range.contains("\u2026"))
        .isPresent();
  }

  private Stream<Column> headed(String meaning) {
    return columns.open().stream()
        .filter(column -> !overruled.containsKey(column))
        .filter(column -> Headings.rank(column.title, meaning) >= 0)
        .sorted(
            Comparator.comparing((Column column) -> column.filled() == 0)
                .thenComparing(column -> meaning.equals("UNIT") && column.share(CellKind.UNIT) == 0)
                .thenComparing(column -> Headings.rank(column.title, meaning)));
  }

  /** A column of classes goes ahead of a "Type" that holds makes of instruments. */
  private void takeClasses() {
    if (!columns.isTold("TYPE")) {
      headed("TYPE")
          .filter(column -> column.isMostly(CellKind.CLASS))
          .toList()
          .forEach(column -> columns.assign(column, "TYPE"));
      takeByCells(CellKind.CLASS, "TYPE");
    }
  }

  private void takeByHeading(String meaning) {
    headed(meaning)
        .limit(Columns.SHARED.contains(meaning) ? Long.MAX_VALUE : 1)
        .toList()
        .forEach(column -> columns.assign(column, meaning));
  }

  private void takeByCells(CellKind kind, String key) {
    boolean wanted =
        switch (kind) {
          case RANGE -> !isFilled("SCALE") && !isFilled("HIENG");
          case SIGNAL -> !isMostly(key, kind);
          case DATA_TYPE ->
              !columns.has(key)
                  && columns.of("TYPE").stream().noneMatch(ColumnClassifier::namesDataTypes);
          default -> !columns.has(key);
        };
    Predicate<Column> free =
        column -> overruled.containsKey(column) || !hasMeaningfulHeading(column, kind);
    List<Column> found =
        columns.open().stream()
            .filter(column -> column.filled() > 0 && free.test(column) && shows(column, kind))
            .filter(column -> kind != CellKind.RANGE || !column.hints(HeadingHint.LIMIT))
            .sorted(Comparator.comparing(column -> -likelihood(column, kind)))
            .toList();
    for (Column column : found) {
      if (kind == CellKind.RANGE && column.hints(HeadingHint.RAW) && !columns.has("rawMax")) {
        take(column, "RAWSCALE");
      } else if (wanted && !columns.isTold(key) && !(kind == CellKind.RANGE && columns.has(key))) {
        columns.assign(column, key);
        wanted = false;
        if (kind == CellKind.ADDRESS && found.size() > 1) {
          report.warning(
              "several columns hold addresses, and "
                  + column
                  + " is taken; --map 'Heading=SRCADR' names another of "
                  + Texts.some(found, found.size()));
        }
      }
    }
  }

  /** Before the headings have been given out, a known one keeps its column from being taken. */
  private static boolean hasMeaningfulHeading(Column column, CellKind kind) {
    return kind == CellKind.CLASS
        && Headings.meaning(column.title).filter(meaning -> !meaning.equals("OTHER")).isPresent();
  }

  private static double likelihood(Column column, CellKind kind) {
    return switch (kind) {
      case RANGE -> column.share(text -> Character.isLetter(text.charAt(text.length() - 1)));
      case ADDRESS -> column.share(ColumnClassifier::isDistinctiveAddress) * column.filled();
      case CLASS -> column.share(text -> text.chars().noneMatch(Character::isDigit));
      case UNIT -> column.share(kind) + (column.hints(HeadingHint.UNIT) ? 1 : 0);
      default -> column.share(kind);
    };
  }

  private static boolean namesDataTypes(Column column) {
    return column.isMostly(
        text -> DataType.named(text).filter(type -> !ClassWords.isKind(text)).isPresent());
  }

  private boolean isFilled(String key) {
    return columns.has(key) && columns.first(key).filled() > 0;
  }

  private boolean isMostly(String key, CellKind kind) {
    return columns.of(key).stream().anyMatch(column -> shows(column, kind));
  }

  /** The columns of a tag list pass through. Those of its wiring need a node. */
  private void takeOwnKeys() {
    for (Column column : columns.open()) {
      String own = Headings.isKnown(column.title) ? "" : Columns.spelling(column.title);
      if (!own.isEmpty()
          && !Columns.isClue(own)
          && (columns.has("NODE") || !ImportedRow.WIRING.contains(own))) {
        take(column, own);
      }
    }
  }

  private void reportOverruled(Column column) {
    String meaning = Headings.meaning(column.title).orElseThrow();
    report.warning(
        column
            + " is not taken as its heading says, since its cells are "
            + overruled.get(column)
            + "; if the heading is right, add "
            + column.mapTo(Columns.DOUBTFUL.contains(meaning) ? "LIMITS" : meaning));
  }
}
