package io.pacvar.server.importing;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.internal.OlderUnits;
import io.pacvar.server.plant.Headings;
import io.pacvar.server.plant.ListFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each column of a list stands for. {@link ColumnClassifier} decides it. */
final class Columns {
  /** The meanings that are read on the way to a key, and are none themselves. */
  private static final Map<String, String> CLUES =
      Map.ofEntries(
          Map.entry("DATATYPE", "a clue to TYPE"),
          Map.entry("DIRECTION", "a clue to TYPE"),
          Map.entry("ACCESS", "a clue to TYPE"),
          Map.entry("SCALING", "whether the ranges apply, and SQRT"),
          Map.entry("ALARMING", "whether the row has alarms"),
          Map.entry("ALARMSTATE", "ISALM, and the opposite of NRMVAL"),
          Map.entry("NEGATE", "the sign of LOENG and HIENG"),
          Map.entry("PARAMETERS", "the range, UNIT and ID that it holds"),
          Map.entry("PREFIX", "NAME, in place of a dotted one"),
          Map.entry("CONNECTION", "whether the tag is on a PLC"),
          Map.entry("RAWSCALE", "rawMin and rawMax"),
          Map.entry("LIMITS", "LOSP and HISP"),
          Map.entry("FACTOR", "what the raw value is multiplied by"),
          Map.entry("DIVISOR", "what the raw value is divided by"),
          Map.entry("EXPONENT", "the power of ten that the raw value is multiplied by"),
          Map.entry("DECIMALS", "how many of the raw value's digits are decimals"),
          Map.entry("OFFSET", "what is added after the factor"),
          Map.entry("TABLE", "the Modbus table"),
          Map.entry("LENGTH", "how many registers the value takes"),
          Map.entry("STATION", "the Modbus unit"),
          Map.entry("WORDORDER", "the order of the words"));

  /** An end of the range in some lists, and a limit in others. */
  static final Set<String> DOUBTFUL = Set.of("LOW", "HIGH", "LIMIT");

  /** The keys that several columns may have. */
  static final Set<String> SHARED = Set.of("TYPE", "SIGNAL");

  private static final String LEFT = "-";

  private final List<Column> all;
  private final Map<Column, String> keys = new HashMap<>();
  private final Map<String, List<Column>> byKey = new LinkedHashMap<>();
  private final Set<String> told;

  /**
   * @param map the user's {@code --map}, by heading or number
   */
  Columns(List<Column> all, Map<String, String> map) {
    this.all = all;
    map.forEach(this::applyMapOption);
    told = Set.copyOf(byKey.keySet());
  }

  /** A key as the import writes it; empty if there is no such key. */
  static String spelling(String text) {
    String upper = text.toUpperCase(Locale.ROOT);
    if (CLUES.containsKey(upper)) {
      return upper;
    }
    String key = requireNonNullElse(ListFile.key(text), "");
    if (key.startsWith("T_FLT")) {
      // A tag list may have both, for its analog and its discrete rows.
      return upper.endsWith("SP") ? "T_FLTSP" : "T_FLT";
    }
    return Stream.concat(Headings.meanings().stream(), ImportedRow.WIRING.stream())
        .filter(key::equalsIgnoreCase)
        .findFirst()
        .orElse(key);
  }

  static boolean isClue(String key) {
    return CLUES.containsKey(key);
  }

  private void applyMapOption(String heading, String text) {
    Column column =
        all.stream()
            .filter(
                each ->
                    heading.equals("#" + (each.index + 1))
                        || (!heading.matches("#\\d+")
                            && !each.title.isEmpty()
                            && Headings.plain(each.title).equals(Headings.plain(heading))))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        "--map: the list has no column "
                            + Texts.quote(heading)
                            + "; use one of "
                            + cite(all)
                            + ", or its number, from '#1'"));
    String key = text.isBlank() || text.equals(LEFT) ? LEFT : spelling(text.strip());
    if (key.isEmpty()) {
      throw new BadInput(
          "--map: "
              + Texts.quote(text)
              + " is no column of a tag list; give one such as NAME, TYPE, LOENG or HISP, or - to leave the column");
    }
    if (has(key) && !SHARED.contains(key) && !key.equals(LEFT)) {
      throw new BadInput("--map gives " + key + " to two columns; keep one");
    }
    assign(column, key);
  }

  static String cite(List<Column> columns) {
    return columns.stream().map(Column::toString).collect(Collectors.joining(", "));
  }

  void assign(Column column, String key) {
    keys.merge(column, key, (first, second) -> first + " and " + second);
    byKey.computeIfAbsent(key, same -> new ArrayList<>()).add(column);
  }

  boolean has(String key) {
    return byKey.containsKey(key);
  }

  boolean hasAny(String... some) {
    return Stream.of(some).anyMatch(this::has);
  }

  /** Whether --map has named the column of a key. */
  boolean isTold(String key) {
    return told.contains(key);
  }

  /** Whether neither its heading nor --map has given the column of a key. */
  boolean isGuessed(String key) {
    return !isTold(key) && Headings.rank(first(key).title, key) < 0;
  }

  List<Column> of(String key) {
    return byKey.getOrDefault(key, List.of());
  }

  Column first(String key) {
    return of(key).get(0);
  }

  List<Column> all() {
    return all;
  }

  /** The columns that have no meaning, and that --map has not left. */
  List<Column> open() {
    return all.stream().filter(column -> !keys.containsKey(column)).toList();
  }

  boolean hasTitles(String... titles) {
    return all.stream().map(column -> column.title).toList().containsAll(List.of(titles));
  }

  /** The keys that have a column here, clues too. */
  List<String> meanings() {
    return byKey.keySet().stream().filter(key -> !key.equals(LEFT)).toList();
  }

  /** The keys of a tag list that have a column here. */
  List<String> keys() {
    return meanings().stream().filter(key -> !isClue(key)).toList();
  }

  /** Says what each column became. */
  void print(Consumer<String> out) {
    var left = new ArrayList<Column>();
    for (Column column : all) {
      String key = keys.getOrDefault(column, LEFT);
      if (!key.equals(LEFT)) {
        out.accept("  " + column + " -> " + describe(key));
      } else if (!column.title.isEmpty() || column.filled() > 0) {
        left.add(column);
      }
    }
    if (!left.isEmpty()) {
      out.accept("  left: " + cite(left));
    }
    all.stream()
        .filter(column -> !left.contains(column))
        .flatMap(column -> OlderUnits.of(column.title).stream())
        .forEach(older -> out.accept("warning: " + older.warning(1)));
  }

  private static String describe(String key) {
    return switch (key) {
      case "SCALE" -> "LOENG and HIENG";
      case "SRCADR" -> "SRCADR, and a clue to TYPE";
      case "DEV" -> "DEV, in rows with a node";
      default -> CLUES.getOrDefault(key, key);
    };
  }
}
