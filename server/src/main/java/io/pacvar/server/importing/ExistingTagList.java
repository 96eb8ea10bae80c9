package io.pacvar.server.importing;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.BadInput;
import io.pacvar.server.Csv;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.ListFile;
import io.pacvar.server.plant.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A tag list of ours: an earlier result, or what discover wrote. */
final class ExistingTagList {
  private ExistingTagList() {}

  /** The cells of each named row, by key. WRITABLE is one too. */
  static List<Map<String, String>> read(Path path, List<String> needed, String remedy) {
    var problems = new Problems();
    Predicate<List<String>> isHeader =
        cells -> cells.stream().map(Columns::spelling).toList().containsAll(needed);
    Grid grid = ListFile.read(path, null, "", isHeader, problems);
    problems.settle(remark -> {});
    List<Grid.Row> rows = requireNonNull(grid).rows();
    int at =
        grid.findHeader(isHeader)
            .orElseThrow(
                () ->
                    new BadInput(
                        path
                            + " is no tag list with the columns "
                            + String.join(", ", needed)
                            + "; "
                            + remedy));
    List<String> keys =
        rows.get(at).cells().stream()
            .map(title -> title.equalsIgnoreCase("WRITABLE") ? "WRITABLE" : Columns.spelling(title))
            .toList();
    var read = new ArrayList<Map<String, String>>();
    for (Grid.Row row : rows.subList(at + 1, rows.size())) {
      var cells = new HashMap<String, String>();
      for (int i = 0; i < keys.size(); i++) {
        if (!keys.get(i).isEmpty() && !row.cell(i).isEmpty()) {
          cells.putIfAbsent(keys.get(i), Csv.unguard(row.cell(i)));
        }
      }
      if (cells.containsKey("NAME")) {
        read.add(Map.copyOf(cells));
      }
    }
    return read;
  }
}
