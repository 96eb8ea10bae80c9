package io.pacvar.server.importing;

import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Headings;
import io.pacvar.server.plant.ListFile;
import io.pacvar.server.plant.Problems;
import io.pacvar.server.plant.Units;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A list with its header found. */
record Sheet(String name, Grid grid, int headerLine, Columns columns, List<Grid.Row> body) {

  private static final Set<String> USUAL_SHEETS = Set.of("tags", "plctags");

  /**
   * Reads a file; of a workbook the sheet that is named, has a usual name, or alone has a header.
   */
  static Sheet read(
      Path path, Import.Options options, Problems problems, Consumer<String> remarks) {
    List<String> names = options.sheet().isEmpty() ? ListFile.sheets(path) : List.of();
    List<String> usual =
        names.stream()
            .filter(name -> USUAL_SHEETS.contains(Headings.plain(name)))
            .limit(1)
            .toList();
    List<String> lists =
        !usual.isEmpty()
            ? usual
            : names.size() < 2
                ? names
                : names.stream()
                    .filter(
                        name -> headerAt(grid(path, name, options, new Problems()), options) >= 0)
                    .toList();
    if (names.size() > 1 && lists.size() != 1) {
      throw new BadInput(
          path
              + ": "
              + (lists.isEmpty()
                  ? "no sheet has a header that is known"
                  : "several sheets hold lists")
              + "; name one with --sheet: "
              + String.join(
                  ", ", (lists.isEmpty() ? names : lists).stream().map(Texts::quote).toList()));
    }
    String name = lists.isEmpty() ? options.sheet() : lists.get(0);
    Grid grid = grid(path, name, options, problems);
    int at = headerAt(grid, options);
    if (grid == null || at < 0) {
      problems.settle(remarks);
      throw new BadInput(
          path
              + ": none of the first "
              + Grid.TOP_ROWS
              + " rows is a header with a column of names, such as Tag; point one out with --map 'Heading=NAME', or add a header");
    }
    List<Grid.Row> rows = grid.rows();
    Optional<List<String>> joined =
        at + 1 < rows.size() ? join(rows.get(at), rows.get(at + 1)) : Optional.empty();
    return new Sheet(
        name,
        grid,
        rows.get(at).line(),
        new Columns(joined.orElse(rows.get(at).cells()), options.map()),
        rows.subList(at + (joined.isPresent() ? 2 : 1), rows.size()));
  }

  private static @Nullable Grid grid(
      Path path, String sheet, Import.Options options, Problems problems) {
    return ListFile.read(
        path, options.encoding(), sheet, cells -> score(cells, options) > 1, problems);
  }

  /** How many headings are known; 0 if none is for the name. */
  private static long score(List<String> cells, Import.Options options) {
    Map<String, String> told = new HashMap<>();
    options
        .map()
        .forEach((heading, key) -> told.put(Headings.plain(heading), Columns.spelling(key)));
    boolean named =
        cells.stream()
            .anyMatch(
                cell ->
                    told.containsValue("NAME")
                        ? "NAME".equals(told.get(Headings.plain(cell)))
                        : Headings.rank(cell, "NAME") >= 0);
    return !named
        ? 0
        : cells.stream()
            .filter(
                cell ->
                    !cell.isBlank()
                        && (Headings.isKnown(cell) || told.containsKey(Headings.plain(cell))))
            .distinct()
            .count();
  }

  /** The first of the rows with the most known headings; -1 if none is a header. */
  private static int headerAt(@Nullable Grid grid, Import.Options options) {
    int at = -1;
    long best = options.map().isEmpty() ? 1 : 0;
    for (int i = 0; grid != null && i < grid.top().size(); i++) {
      Grid.Row row = grid.rows().get(i);
      long score = score(row.cells(), options);
      if (score > best
          && !(at == i - 1
              && IntStream.range(0, row.cells().size())
                  .anyMatch(column -> row.is(column, Grid.Mark.INHERITED)))) {
        best = score;
        at = i;
      }
    }
    return at;
  }

  /**
   * The headings of two rows, as when Range stands over Min and Max; empty if the lower row is
   * data.
   */
  private static Optional<List<String>> join(Grid.Row upper, Grid.Row lower) {
    var titles = new ArrayList<String>();
    String group = "";
    int known = 0;
    for (int i = 0; i < Math.max(upper.cells().size(), lower.cells().size()); i++) {
      String own =
          lower.is(i, Grid.Mark.INHERITED)
              ? ""
              : lower.cell(i).replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
      if (!own.isEmpty() && Headings.rank(upper.cell(i), "NAME") >= 0) {
        return Optional.empty();
      }
      group = upper.cell(i).isEmpty() ? group : upper.cell(i);
      boolean alone =
          Headings.isKnown(own)
              && (Headings.rank(own, "LOENG") < 0 && Headings.rank(own, "HIENG") < 0);
      boolean unit =
          Headings.isKnown(upper.cell(i))
              && !Units.inHeading("[" + own + "]").isEmpty()
              && !Headings.isKnown(own)
              && (Headings.plain(own).isEmpty() || !Headings.isKnown(group + " " + own))
              && Headings.meaning(upper.cell(i)).orElse("").matches("SCALE|.*ENG|.*SP|HYST");
      String title =
          own.isEmpty()
              ? upper.cell(i)
              : unit
                  ? upper.cell(i) + " [" + own + "]"
                  : alone && !Headings.isKnown(group + " " + own) ? own : group + " " + own;
      known += unit ? 2 : !own.isEmpty() && Headings.isKnown(title) ? 1 : 0;
      titles.add(title);
    }
    return known > 1 ? Optional.of(titles) : Optional.empty();
  }
}
