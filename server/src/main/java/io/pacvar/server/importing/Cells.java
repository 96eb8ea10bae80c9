package io.pacvar.server.importing;

import io.pacvar.server.Csv;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Units;
import java.util.List;
import java.util.regex.Pattern;

/** One row of a list, by the keys of its columns. */
record Cells(Grid.Row row, Columns columns) {
  private static final Pattern NOTHING =
      Pattern.compile(
          "(?iu)[-\\u2013\\u2014_/]+|n\\s?[/.]?\\s?a\\.?|none|null|k\\.\\s?a\\.|entfällt|keine?|немає|н/д|<no value>");

  /** Empty for no column, and for a cell that says "none" in some way. */
  String get(String key) {
    return columns.of(key).isEmpty() ? "" : text(columns.of(key).get(0));
  }

  List<String> all(String key) {
    return columns.of(key).stream().map(this::text).filter(text -> !text.isEmpty()).toList();
  }

  private String text(int column) {
    String text = Csv.unguard(Texts.shorten(row.cell(column), 1000));
    return row.faults().containsKey(column) || NOTHING.matcher(text).matches() ? "" : text;
  }

  boolean is(String key, Grid.Mark mark) {
    return columns.of(key).stream().anyMatch(column -> row.is(column, mark));
  }

  /** The unit in the heading of a key's column, as in "HH [%]"; empty for none. */
  String headingUnit(String key) {
    return columns.of(key).isEmpty()
        ? ""
        : Units.inHeading(columns.titles().get(columns.of(key).get(0)));
  }

  /** The heading of a key's column, quoted. */
  String title(String key) {
    return columns.of(key).isEmpty()
        ? key
        : Texts.quote(columns.titles().get(columns.of(key).get(0)));
  }
}
