package io.pacvar.server.importing;

import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Headings;
import java.util.List;
import java.util.function.Predicate;

/**
 * Finds the columns of numbers that scale a value. Any numbers could, so a part of the heading must
 * say so.
 */
record ScalingColumns(
    Columns columns, List<Grid.Row> body, boolean registerMap, ImportReport report) {
  void take() {
    if (!columns.has("RAWSCALE")) {
      takeEnds("rawMin", "rawMax", column -> column.hints(HeadingHint.RAW));
    }
    if (!columns.has("SCALE")) {
      takeEnds(
          "LOENG",
          "HIENG",
          column -> !column.hints(HeadingHint.RAW) && column.hints(HeadingHint.RANGE_END));
    }
    // In an instrument index, a gain or a resolution is no scaling.
    for (Column column : registerMap ? columns.open() : List.<Column>of()) {
      if (!Factors.hasColumn(columns) && isOfFactors(column)) {
        columns.assign(column, column.hints(HeadingHint.DIVIDE) ? "DIVISOR" : "FACTOR");
      } else if (!Factors.hasColumn(columns) && isOfDecimals(column)) {
        columns.assign(column, "DECIMALS");
      }
    }
    // Elsewhere an offset is a place in a data block.
    if (!columns.has("OFFSET") && (registerMap || Factors.hasColumn(columns))) {
      columns.open().stream()
          .filter(column -> column.hints(HeadingHint.OFFSET) && column.isMostly(CellKind.AMOUNT))
          .filter(column -> !RegisterColumns.repeatsAddresses(columns, column, body))
          .findFirst()
          .ifPresent(this::takeOffset);
    }
  }

  /** Offsets of values are few, and mostly 0 or negative. Those of addresses count up. */
  private void takeOffset(Column column) {
    if (column.texts().size() < 3 || column.hasAny(text -> !text.matches("\\d+"))) {
      columns.assign(column, "OFFSET");
    } else if (registerMap) {
      report.question(
          column
              + " may be added to the values, or belong to the addresses; add "
              + column.mapTo("OFFSET")
              + " to add it to the values, or "
              + column.mapTo("-")
              + " to leave it",
          String.join(", ", column.texts()));
    }
  }

  /** Takes two columns, if just one can be each end of a range. */
  private void takeEnds(String lowKey, String highKey, Predicate<Column> test) {
    List<Column> low = ends(HeadingHint.LOW, HeadingHint.HIGH, test);
    List<Column> high = ends(HeadingHint.HIGH, HeadingHint.LOW, test);
    if (low.size() == 1 && high.size() == 1 && !columns.hasAny(lowKey, highKey)) {
      columns.assign(low.get(0), lowKey);
      columns.assign(high.get(0), highKey);
    }
  }

  private List<Column> ends(HeadingHint side, HeadingHint other, Predicate<Column> test) {
    return columns.open().stream()
        .filter(
            column ->
                column.hints(side) && !column.hints(other) && !column.hints(HeadingHint.LIMIT))
        .filter(column -> test.test(column) && column.isMostly(CellKind.AMOUNT))
        .toList();
  }

  /** The cells may also name other registers, which hold the factors. */
  private boolean isOfFactors(Column column) {
    return (column.hints(HeadingHint.FACTOR) || column.share(text -> text.matches("FIX\\d")) >= 0.3)
        && !column.hints(HeadingHint.LOW)
        && !column.hints(HeadingHint.HIGH)
        && column.filled() > 0
        && !Headings.meaning(column.title).orElse("").equals("OTHER")
        && column.share(CellKind.UNIT) < 0.5
        && (column.share(CellKind.FACTOR) >= 0.5
            || (!column.isMostly(CellKind.FLAG) && !column.isMostly(CellKind.DATA_TYPE)));
  }

  private boolean isOfDecimals(Column column) {
    return column.hints(HeadingHint.DECIMALS) && column.isMostly(CellKind.NUMBER);
  }
}
