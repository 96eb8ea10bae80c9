package io.pacvar.server.plant;

import io.pacvar.model.Kind;
import io.pacvar.server.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The header of a tag list: the columns that count, and advice on the others. */
final class Header {
  private static final Map<String, String> ALIASES = Map.of("tagname", "name", "device", "DEV");

  /** Every column that means something, by folded name. */
  private static final Map<String, String> COLUMNS = columns();

  /** The meanings that do harm when they are lost. */
  private static final Set<String> WEIGHTY =
      Set.of(
          "SIGNAL", "UNIT", "SCALE", "LOENG", "HIENG", "rawMin", "rawMax", "LOLOSP", "LOSP", "HISP",
          "HIHISP", "HYST", "LOW", "HIGH", "LIMIT");

  /** A site's list may have these twice, with meanings of its own. The first counts. */
  private static final Set<String> MAY_REPEAT = Set.of("order", FormulaReader.KEY);

  private Header() {}

  private static Map<String, String> columns() {
    var columns = new TreeMap<>(ALIASES);
    Stream.concat(VariableReader.KEYS.stream(), ChannelReader.COLUMNS.stream())
        .forEach(key -> columns.put(Texts.fold(key), key));
    for (Kind kind : Kind.values()) {
      VariableReader.parameterKeys(kind)
          .forEach((key, field) -> columns.putIfAbsent(key, field.name()));
    }
    return columns;
  }

  static @Nullable String key(String title) {
    return COLUMNS.get(Texts.fold(title));
  }

  /** Whether a row of cells names the columns that every list has. */
  static boolean isHeader(List<String> cells) {
    return lacking(cells).stream().allMatch("ID"::equals);
  }

  private static List<String> lacking(List<String> cells) {
    Set<String> folded = cells.stream().map(Texts::fold).collect(Collectors.toSet());
    return Stream.of("NAME", "TYPE", "ID")
        .filter(
            key ->
                !folded.contains(Texts.fold(key))
                    && !(key.equals("NAME") && folded.contains("tagname")))
        .toList();
  }

  /** Says what is wrong with the row that comes nearest to being a header. */
  static void reportMissing(String file, List<Grid.Row> top, Problems problems) {
    top.stream()
        .filter(row -> Headings.isHeader(row.cells()))
        .findFirst()
        .ifPresentOrElse(
            row ->
                problems.error(
                    file,
                    row.line(),
                    "row "
                        + row.line()
                        + " looks like the header, but lacks "
                        + String.join(", ", lacking(row.cells()))
                        + "; add or rename the columns, or have 'pacvar import' convert the list"),
            () ->
                problems.error(
                    file,
                    1,
                    "no header in the first "
                        + Grid.TOP_ROWS
                        + " rows; one row must name the columns, with NAME (or TAGNAME), TYPE and ID among them, or have 'pacvar import' convert the list"));
  }

  /** The key of each column; null for a column that is ignored. */
  static List<Item.@Nullable Key> keys(String file, Grid.Row header, Problems problems) {
    var keys = new ArrayList<Item.@Nullable Key>();
    var ignored = new ArrayList<String>();
    var taken = new HashSet<String>();
    boolean hasTagName =
        header.cells().stream().anyMatch(title -> Texts.fold(title).equals("tagname"));
    for (String title : header.cells()) {
      String folded = Texts.fold(title);
      String key = Texts.fold(ALIASES.getOrDefault(folded, folded));
      boolean known = COLUMNS.containsKey(folded) && !(hasTagName && folded.equals("name"));
      boolean first = known && taken.add(key);
      keys.add(first ? new Item.Key(title, key) : null);
      if (known && !first && !PartReader.KEYS.contains(folded) && !MAY_REPEAT.contains(folded)) {
        problems.error(
            file, header.line(), "column " + title + " appears twice; remove or rename one");
      } else if (!first
          && !title.isEmpty()
          && !folded.equals("writable")) { // A hint that discover writes.
        ignored.add(title);
      }
    }
    advise(file, header.line(), ignored, taken, problems);
    return keys;
  }

  private static void advise(
      String file, int line, List<String> ignored, Set<String> present, Problems problems) {
    var weighty = new ArrayList<String>();
    var others = new ArrayList<String>();
    for (String title : ignored) {
      String meaning =
          Headings.meaning(title)
              .filter(each -> WEIGHTY.contains(each) && !present.contains(Texts.fold(each)))
              .orElse("");
      Optional<String> near = misspeltColumn(title, present);
      if (Texts.fold(title).equals("subtype") && !meaning.isEmpty()) {
        problems.notice(
            file,
            line,
            "column "
                + Texts.quote(title)
                + " is ignored; it looks like SIGNAL, which 'pacvar import' maps it to");
      } else if (!meaning.isEmpty()) {
        weighty.add(
            Texts.quote(title) + " looks like " + (key(meaning) == null ? "a limit" : meaning));
      } else if (near.isPresent()) {
        problems.warning(
            file,
            line,
            "column " + Texts.quote(title) + " is ignored; did you mean " + near.get() + "?");
      } else {
        others.add(Texts.quote(title));
      }
    }
    if (!weighty.isEmpty()) {
      problems.warning(
          file,
          line,
          "ranges, limits, units or signals are lost with these ignored columns: "
              + String.join(", ", weighty)
              + "; rename them, or have 'pacvar import' convert the list");
    }
    if (!others.isEmpty()) {
      problems.notice(file, line, "ignored columns: " + String.join(", ", others));
    }
  }

  /** The column that a title is a misspelling of. A word in its own right is none. */
  private static Optional<String> misspeltColumn(String title, Set<String> present) {
    String word = title.replaceFirst("\\s*[(\\[].*", "");
    if (Headings.isKnown(title)) {
      return Optional.empty();
    }
    return Texts.nearest(word, COLUMNS.values())
        .filter(near -> !Texts.fold(near).equals(Texts.fold(title)))
        .filter(near -> Texts.fold(word).length() > 7 || Texts.isOneSlip(word, near))
        .filter(near -> !present.contains(Texts.fold(near)));
  }
}
