package io.pacvar.server.importing;

import io.pacvar.server.Texts;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Headings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** One column of a list: its heading, and a sample of its cells. */
final class Column {
  /** The sample ends when it has this many different texts. */
  private static final int MOST_TEXTS = 300;

  /** This share of the cells decides what a column is. */
  private static final double MOST = 0.7;

  private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[^#'\\p{Cc}-][^'\\p{Cc}]{0,79}");

  final int index;
  final String title;

  /** The unit in the heading; empty for none. */
  final String unit;

  /** Whether --map can name the column by its heading. */
  private final boolean nameable;

  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private final Map<CellKind, Double> shares = new EnumMap<>(CellKind.class);
  private int sampled;
  private int filled;

  private Column(int index, List<String> titles) {
    this.index = index;
    title = titles.get(index);
    unit = KnownUnits.inHeading(title);
    String plain = Headings.plain(title);
    nameable =
        !plain.isEmpty()
            && SAFE_IN_A_SHELL.matcher(title).matches()
            && titles.stream().limit(index).map(Headings::plain).noneMatch(plain::equals);
  }

  /** The columns of a list. A repeated header and the title of a section do not count. */
  static List<Column> survey(List<String> titles, List<Grid.Row> body) {
    var columns = new ArrayList<Column>();
    for (int i = 0; i < titles.size(); i++) {
      columns.add(new Column(i, titles));
    }
    for (Grid.Row row : body) {
      boolean section =
          titles.size() > 2 && row.cells().stream().filter(cell -> !cell.isEmpty()).count() < 2;
      if (!section && !row.cells().equals(titles)) {
        columns.forEach(column -> column.add(Cells.text(row, column.index)));
      }
    }
    return columns;
  }

  private void add(String text) {
    if (!text.isEmpty()) {
      filled++;
      if (texts.size() < MOST_TEXTS) {
        texts.merge(text, 1, Integer::sum);
        sampled++;
      }
    }
  }

  /** How many cells are not empty. */
  int filled() {
    return filled;
  }

  /** The different texts of the sample, in the order of the rows. */
  Set<String> texts() {
    return texts.keySet();
  }

  /** The share of the filled cells that pass a test, from 0 to 1. */
  double share(Predicate<String> test) {
    return texts.entrySet().stream()
            .filter(entry -> test.test(entry.getKey()))
            .mapToInt(Map.Entry::getValue)
            .sum()
        / Math.max(1.0, sampled);
  }

  double share(CellKind kind) {
    return shares.computeIfAbsent(kind, same -> share(kind::fits));
  }

  boolean isMostly(Predicate<String> test) {
    return share(test) >= MOST;
  }

  boolean isMostly(CellKind kind) {
    return share(kind) >= MOST;
  }

  boolean hasAny(Predicate<String> test) {
    return texts.keySet().stream().anyMatch(test);
  }

  /** The share of the filled cells that repeat no earlier one. */
  double uniqueShare() {
    return texts.size() / Math.max(1.0, sampled);
  }

  boolean isVaried() {
    return uniqueShare() >= MOST;
  }

  /** Whether it counts the rows: 1, 2, 3 and so on. */
  boolean isRunningNumber() {
    int next = texts.containsKey("0") ? 0 : 1;
    for (String text : texts.keySet()) {
      if (!text.equals(Integer.toString(next++))) {
        return false;
      }
    }
    return sampled > 2 && sampled == texts.size();
  }

  boolean hints(HeadingHint hint) {
    return hint.isIn(title);
  }

  /** The option that gives the column a meaning, ready for a shell. */
  String mapTo(String key) {
    return "--map '" + (nameable ? Texts.printable(title) : "#" + (index + 1)) + "=" + key + "'";
  }

  /** How a report cites the column. */
  @Override
  public String toString() {
    return title.isEmpty() ? "column " + (index + 1) : Texts.quote(title);
  }
}
