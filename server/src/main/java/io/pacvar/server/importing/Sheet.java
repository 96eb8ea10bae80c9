package io.pacvar.server.importing;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Headings;
import io.pacvar.server.plant.ListFile;
import io.pacvar.server.plant.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A list with its header found.
 *
 * @param name empty if the file is no workbook
 * @param headerLine 0 if it has no header
 * @param preamble the plain statements above the header
 */
record Sheet(
    String name, Grid grid, int headerLine, String preamble, Columns columns, List<Grid.Row> body) {

  /** With one of these words, a line may say the opposite of what it mentions. */
  private static final Pattern HEDGED =
      Pattern.compile(
          "(?i)\\b(not?|non|never|or|if|unless|but|subtract|add|minus|plus|get|convert|nicht|kein|oder)\\b|configur|select|n't|[-+] ?1\\b");

  private static final Set<String> USUAL_SHEETS = Set.of("tags", "plctags");

  /**
   * Reads a file; of a workbook the sheet that is named, has a usual name, or alone holds a list.
   * Its columns have no meanings yet but those of --map.
   */
  static Sheet read(
      Path path, Import.Options options, ImportReport report, Consumer<String> remarks) {
    var search = new HeaderSearch(options.map());
    String name =
        options.sheet().isEmpty() ? choose(path, options, search, report) : options.sheet();
    var problems = new Problems();
    Grid grid = grid(path, name, options, search, problems);
    problems.settle(remarks);
    List<Grid.Row> rows = requireNonNull(grid).rows();
    EmptyListReason.requireOneTable(path, grid);
    HeaderSearch.Found found = search.find(grid).orElseThrow(() -> noList(path, rows));
    List<Grid.Row> body = rows.subList(found.bodyAt(), rows.size());
    var titles = new ArrayList<>(found.titles());
    // A sheet may have cells beside its header. In a text file they are a separator too many.
    int width =
        grid.isText() && found.line() > 0
            ? 0
            : body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    while (titles.size() < width) {
      titles.add("");
    }
    return new Sheet(
        name,
        grid,
        found.line(),
        rows.stream()
            .limit(found.above())
            .map(row -> String.join(" ", row.cells()))
            .filter(HEDGED.asPredicate().negate())
            .collect(Collectors.joining("\n")),
        new Columns(Column.survey(titles, body), options.map()),
        body);
  }

  private static BadInput noList(Path path, List<Grid.Row> rows) {
    return new BadInput(
        path
            + (rows.isEmpty()
                ? " is empty; give a list with a row for each signal"
                : ": found no header, and no class, address or data type, in the first "
                    + Grid.TOP_ROWS
                    + " rows. It begins with "
                    + Texts.quote(String.join(" | ", rows.get(0).cells()))
                    + "; give it a header such as Tag,Type, with commas, semicolons or tabs between the cells"));
  }

  private static String choose(
      Path path, Import.Options options, HeaderSearch search, ImportReport report) {
    List<String> names = ListFile.sheets(path);
    Optional<String> usual =
        names.stream().filter(name -> USUAL_SHEETS.contains(Headings.plain(name))).findFirst();
    if (usual.isPresent() || names.size() < 2) {
      return usual.orElse(names.isEmpty() ? "" : names.get(0));
    }
    var lists = new TreeMap<HeaderSearch.Evidence, List<String>>();
    for (String name : names) {
      Optional.ofNullable(grid(path, name, options, search, new Problems()))
          .flatMap(search::find)
          .ifPresent(
              found -> lists.computeIfAbsent(found.evidence(), any -> new ArrayList<>()).add(name));
    }
    List<String> best = lists.isEmpty() ? names : lists.firstEntry().getValue();
    if (best.size() > 1) {
      throw new BadInput(
          path
              + (lists.isEmpty() ? ": no sheet looks like a list" : ": several sheets hold lists")
              + "; name one with --sheet: "
              + quote(best));
    }
    List<String> others = names.stream().filter(name -> !best.contains(name)).toList();
    report.notice("sheets that are not read, unless --sheet names one: " + quote(others));
    return best.get(0);
  }

  private static String quote(List<String> names) {
    return names.stream().map(Texts::quote).collect(Collectors.joining(", "));
  }

  private static @Nullable Grid grid(
      Path path, String sheet, Import.Options options, HeaderSearch search, Problems problems) {
    return sheet.isEmpty() && SdfFile.isOne(path)
        ? SdfFile.read(path, options.encoding(), problems)
        : ListFile.read(path, options.encoding(), sheet, search::isRow, problems);
  }
}
