package io.pacvar.server.replay;

import io.pacvar.model.Engine;
import io.pacvar.model.Variable;
import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Headings;
import io.pacvar.server.plant.NumberStyle;
import io.pacvar.server.plant.Numbers;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.Problems;
import io.pacvar.server.plant.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A historian's export: a column of timestamps, and one for each variable in engineering units. */
final class HistorianExport {
  private final String file;
  private final Problems problems;
  private final Grid.Row header;
  private final List<Grid.Row> rows;
  private final List<RecordedColumn> feeds = new ArrayList<>();
  private final List<Integer> timeColumns;
  private final Numbers numbers;
  private final long[] times;
  private final String[] firstValues;

  /** Checks every row, and reports the bad ones. */
  HistorianExport(String file, Grid grid, int headerAt, Plant plant, Problems problems) {
    this.file = file;
    this.problems = problems;
    header = grid.rows().get(headerAt);
    rows = grid.rows().subList(headerAt + 1, grid.rows().size());
    timeColumns = readHeader(plant.engine());
    var style = new NumberStyle();
    rows.forEach(row -> feeds.forEach(feed -> style.note(row.cell(feed.column))));
    numbers = style.settle(null, grid.usualNumbers(), file, problems);
    times = times();
    firstValues = new String[header.cells().size()];
    Arrays.fill(firstValues, "");
    order().mapToObj(rows::get).forEach(this::check);
    for (RecordedColumn feed : feeds) {
      String heading = header.cell(feed.column);
      String given = Units.inHeading(heading);
      String own =
          feed.shown.block() instanceof Variable variable ? plant.tag(variable).unit() : "";
      if (!given.isEmpty() && !own.isEmpty() && !Units.isSame(given, own)) {
        problems.error(
            file,
            header.line(),
            "column "
                + Texts.quote(heading)
                + " is not in the variable's unit, "
                + Texts.quote(own)
                + "; convert it, or correct the heading");
      } else if (firstValues[feed.column].isEmpty() && times.length == rows.size()) {
        problems.warning(
            file,
            header.line(),
            "column " + Texts.quote(heading) + " is empty, so nothing plays for it");
      }
    }
  }

  static boolean isHeader(List<String> cells, Engine engine) {
    return cells.size() > 1
        && cells.stream().anyMatch(cell -> RecordedColumn.target(engine, cell.strip()) != null);
  }

  /** Makes the feeds, and returns the column of the time, or those of the date and the time. */
  private List<Integer> readHeader(Engine engine) {
    var others = new ArrayList<Integer>();
    for (int i = 0; i < header.cells().size(); i++) {
      Engine.Target target = RecordedColumn.target(engine, header.cell(i));
      if (target == null) {
        others.add(i);
      } else if (feeds.stream().anyMatch(feed -> feed.shown.equals(target))) {
        problems.error(
            file, header.line(), "two columns stand for " + target.block().name() + "; remove one");
      } else if (target.block() instanceof Variable variable
          && variable.formula() != null
          && target.field() == variable.valueField()) {
        problems.warning(
            file,
            header.line(),
            "column "
                + Texts.quote(header.cell(i))
                + " is not played, since its formula gives the value; record the operands, and remove the column");
      } else {
        feeds.add(new RecordedColumn(i, target, engine));
      }
    }
    List<Integer> named =
        others.stream()
            .filter(
                i ->
                    Headings.plain(header.cell(i))
                        .matches(".*(time|date|zeit|datum|epoch|час|дата).*|t|ts|s|ms|seconds"))
            .toList();
    List<Integer> found =
        named.isEmpty()
            ? others.stream().limit(1).toList()
            : named.size() > 1
                    && !rows.isEmpty()
                    && !rows.get(0).cell(named.get(0)).contains(":")
                    && rows.get(0).cell(named.get(1)).matches("\\d{1,2}:.*")
                ? named.subList(0, 2)
                : named.subList(0, 1);
    if (found.isEmpty()) {
      throw new BadInput(file + " has no column of timestamps; put one first");
    }
    if (named.stream()
        .filter(i -> !found.contains(i))
        .anyMatch(
            i ->
                Headings.plain(header.cell(i)).endsWith("time")
                    && Headings.plain(header.cell(found.get(0))).endsWith("time")
                    && rows.stream()
                        .anyMatch(row -> !row.cell(i).equals(row.cell(found.get(0)))))) {
      throw new BadInput(
          file + " has several columns of times, which differ; export all variables against one");
    }
    List<String> left =
        others.stream()
            .filter(i -> !found.contains(i) && !header.cell(i).isEmpty())
            .map(i -> Texts.quote(header.cell(i)))
            .toList();
    if (!left.isEmpty()) {
      problems.warning(
          file,
          header.line(),
          "columns that name no variable are ignored: "
              + Texts.some(left, left.size())
              + "; rename those that should play");
    }
    return found;
  }

  private String stamp(Grid.Row row) {
    return timeColumns.stream().map(row::cell).collect(Collectors.joining(" "));
  }

  /**
   * From the earliest row. Days and months may come in either order, as long as only one makes
   * sense.
   */
  private long[] times() {
    long[] read = times(TimestampParser.Order.DMY, new Problems());
    if (rows.stream().limit(1).map(this::stamp).anyMatch(TimestampParser::needsOrder)) {
      long[] other = times(TimestampParser.Order.MDY, new Problems());
      if (read.length > 0 && other.length > 0 && !Arrays.equals(read, other)) {
        problems.error(
            file,
            rows.get(0).line(),
            Texts.quote(stamp(rows.get(0)))
                + " could have the day or the month first; export the dates like 2024-05-06 or 06.05.2024");
      }
      read = read.length > 0 ? read : other;
    }
    return read.length > 0 ? read : times(TimestampParser.Order.DMY, problems);
  }

  /** None if any row has no time. */
  private long[] times(TimestampParser.Order order, Problems found) {
    long[] read = new long[rows.size()];
    boolean whole = true;
    for (int i = 0; i < read.length; i++) {
      Grid.Row row = rows.get(i);
      try {
        read[i] = TimestampParser.parse(stamp(row), header.cell(timeColumns.get(0)), order);
      } catch (BadInput e) {
        found.inRow(true, file, row.line(), "", String.valueOf(e.getMessage()));
        whole = false;
      }
    }
    long first = Arrays.stream(read).min().orElse(0);
    return whole ? Arrays.stream(read).map(time -> time - first).toArray() : new long[0];
  }

  /** The rows in order of time. */
  private IntStream order() {
    int[] back =
        IntStream.range(1, times.length).filter(i -> times[i] < times[i - 1]).limit(1).toArray();
    if (back.length == 0) {
      return IntStream.range(0, times.length);
    }
    if (IntStream.range(1, times.length).anyMatch(i -> times[i] > times[i - 1])) {
      problems.warning(
          file,
          rows.get(back[0]).line(),
          "the time goes back here, so the rows are sorted; if summer time ended, export in UTC");
    }
    return IntStream.range(0, times.length)
        .boxed()
        .sorted(Comparator.comparingLong(i -> times[i]))
        .mapToInt(i -> i);
  }

  private void check(Grid.Row row) {
    if (row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
      problems.inRow(
          true,
          file,
          row.line(),
          "",
          "the row has more cells than the header; put quotes around a number with a comma");
    }
    for (RecordedColumn feed : feeds) {
      String text = row.cell(feed.column);
      String column = "column " + Texts.quote(header.cell(feed.column));
      try {
        double value = text.isEmpty() ? 0 : feed.parse(text, numbers);
        firstValues[feed.column] =
            firstValues[feed.column].isEmpty() ? text : firstValues[feed.column];
        if (Double.isNaN(value)) {
          problems.inRow(
              false, file, row.line(), "", column + " has no value, and plays as a bad signal");
        } else if (!text.isEmpty() && feed.isClamped(value)) {
          problems.inRow(
              false,
              file,
              row.line(),
              "",
              column
                  + " is outside the variable's range, and plays as its end; check LOENG and HIENG");
        }
      } catch (NumberFormatException e) {
        problems.inRow(
            true,
            file,
            row.line(),
            "",
            column
                + ": "
                + String.valueOf(e.getMessage()).replaceFirst(", or for a tag list.*", ""));
      }
    }
  }

  Recording recording() {
    int[] order = order().toArray();
    // Before its first row, a column has its first value.
    Stream<TimedWrite> stimuli =
        IntStream.range(-1, order.length)
            .boxed()
            .flatMap(
                i -> {
                  Grid.Row row =
                      i < 0
                          ? new Grid.Row(header.line(), List.of(firstValues), Map.of())
                          : rows.get(order[i]);
                  return feeds.stream()
                      .flatMap(
                          feed ->
                              play(
                                  row.line(),
                                  i < 0 ? 0 : times[order[i]],
                                  feed,
                                  row.cell(feed.column)));
                });
    return new Recording(
        stimuli,
        0,
        Arrays.stream(times).max().orElse(0),
        feeds.stream().map(feed -> feed.shown).toList());
  }

  /** An empty cell leaves the value as it was. */
  private Stream<TimedWrite> play(int line, long time, RecordedColumn feed, String text) {
    return text.isEmpty()
        ? Stream.empty()
        : feed.writes(feed.parse(text, numbers)).stream()
            .map(write -> new TimedWrite(line, time, write));
  }
}
