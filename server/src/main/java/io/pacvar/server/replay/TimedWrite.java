package io.pacvar.server.replay;

import io.pacvar.model.Command;
import io.pacvar.model.Engine;
import io.pacvar.model.FieldType;
import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Numbers;
import io.pacvar.server.plant.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One row of a stimulus file: an engineer's write at a time. */
record TimedWrite(int line, long timeMs, Command command) {
  private static final List<String> HEADER = List.of("timems", "target", "value");

  /** The rows in order of time. Each bad row is reported and left out. */
  static List<TimedWrite> read(
      String file, Grid grid, int headerAt, Engine engine, Problems problems) {
    List<Grid.Row> rows = grid.rows().subList(headerAt, grid.rows().size());
    List<String> titles = rows.get(0).cells().stream().map(Texts::fold).toList();
    int[] at = HEADER.stream().mapToInt(titles::indexOf).toArray();
    Numbers times = style(rows, at[0], grid);
    Numbers values = style(rows, at[2], grid);
    var stimuli = new ArrayList<TimedWrite>();
    for (Grid.Row row : rows.subList(1, rows.size())) {
      List<String> cells = row.cells();
      try {
        if (Arrays.stream(at).anyMatch(i -> i >= cells.size())
            || cells.stream().skip(titles.size()).anyMatch(cell -> !cell.isEmpty())) {
          throw new BadInput(
              "the row has "
                  + cells.size()
                  + " cells; give time_ms, target and value, with a point for decimals");
        }
        stimuli.add(
            parse(
                row.line(),
                times.parse(cells.get(at[0])),
                Replay.target(engine, cells.get(at[1])),
                cells.get(at[2]),
                values));
      } catch (BadInput | NumberFormatException e) {
        problems.inRow(true, file, row.line(), "", String.valueOf(e.getMessage()));
      }
    }
    stimuli.sort(Comparator.comparingLong(TimedWrite::timeMs));
    return stimuli;
  }

  /**
   * Each column speaks for itself: 0.5 among the values does not make the time 1.000 a fraction.
   */
  private static Numbers style(List<Grid.Row> rows, int column, Grid grid) {
    return Numbers.shownBy(
        rows.stream().flatMap(row -> row.cells().stream().skip(column).limit(1)),
        grid.usualNumbers());
  }

  static boolean isHeader(List<String> cells) {
    return cells.stream().map(Texts::fold).toList().containsAll(HEADER);
  }

  private static TimedWrite parse(
      int line, double timeMs, Engine.Target target, String text, Numbers numbers) {

    if (timeMs < 0 || timeMs > 1e15) {
      throw new BadInput(
          "time_ms "
              + FieldType.DOUBLE.format(timeMs)
              + " is out of range; count milliseconds from 0");
    }
    Optional<Boolean> truth =
        target.field().type() == FieldType.BOOLEAN ? Numbers.truth(text) : Optional.empty();
    double value =
        truth.isPresent()
            ? (truth.get() ? 1 : 0)
            : text.matches("NaN|[+-]?Infinity") ? Double.parseDouble(text) : numbers.parse(text);
    return new TimedWrite(
        line, (long) Math.ceil(timeMs), new Command.Write(target.block(), target.field(), value));
  }
}
