package io.pacvar.server.replay;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Engine;
import io.pacvar.model.Variable;
import io.pacvar.model.internal.formula.FormulaOrder;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.Problems;
import io.pacvar.server.plant.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file to replay, of either form.
 *
 * @param stimuli in order of time
 * @param columns the values that a historian's export has; none for a list of writes
 */
record Recording(
    Stream<TimedWrite> stimuli, long firstMs, long lastMs, List<Engine.Target> columns) {
  /** The columns, and the variables that are calculated from them. */
  List<Engine.Target> columnsAndResults(Engine engine) {
    var all = new ArrayList<>(columns);
    var moved = new HashSet<String>();
    columns.forEach(column -> moved.add(column.block().name()));
    for (FormulaOrder.Ranked each : new FormulaOrder(engine.variables()).ranked()) {
      Variable variable = each.variable();
      if (requireNonNull(variable.formula()).operands().stream()
          .anyMatch(operand -> moved.contains(operand.variable()))) {
        moved.add(variable.name());
        all.add(new Engine.Target(variable, variable.valueField()));
      }
    }
    return all;
  }

  static Recording read(Path path, Plant plant, Consumer<String> warnings) {
    var problems = new Problems();
    Recording recording = read(path, plant, problems);
    problems.settle(warnings);
    return requireNonNull(recording);
  }

  private static @Nullable Recording read(Path path, Plant plant, Problems problems) {
    Engine engine = plant.engine();
    String file = path.toString();
    TextFile text = TextFile.open(path, problems);
    Grid grid =
        text == null
            ? null
            : Grid.read(
                text,
                cells -> TimedWrite.isHeader(cells) || HistorianExport.isHeader(cells, engine),
                problems);
    if (grid == null) {
      return null;
    }
    List<Grid.Row> rows = grid.rows();
    OptionalInt writes =
        IntStream.range(0, rows.size())
            .filter(i -> TimedWrite.isHeader(rows.get(i).cells()))
            .findFirst();
    if (writes.isPresent()) {
      List<TimedWrite> all = TimedWrite.read(file, grid, writes.getAsInt(), engine, problems);
      return new Recording(
          all.stream(),
          all.isEmpty() ? 0 : all.get(0).timeMs(),
          all.isEmpty() ? 0 : all.get(all.size() - 1).timeMs(),
          List.of());
    }
    OptionalInt trend =
        grid.findHeader(
            cells ->
                HistorianExport.isHeader(cells, engine)
                    && cells.stream().noneMatch(cell -> cell.matches("[-\\d.,]+")));
    if (trend.isEmpty()) {
      problems.error(
          file,
          1,
          "no header; start the file with the row time_ms,target,value, or with a column of timestamps and one named for each variable");
      return null;
    }
    return new HistorianExport(file, grid, trend.getAsInt(), plant, problems).recording();
  }
}
