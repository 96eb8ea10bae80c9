package io.pacvar.server.importing;

import io.pacvar.server.plant.Headings;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the names and the descriptions of a list whose headings do not point them out. */
final class NameColumn {
  private NameColumn() {}

  /** Call it when the other columns have their meanings. */
  static void take(Columns columns, ImportReport report) {
    if (!columns.has("NAME")) {
      int rows = columns.all().stream().mapToInt(Column::filled).max().orElse(0);
      texts(columns)
          .filter(column -> column.filled() >= rows / 2.0 && column.uniqueShare() > 0.3)
          .max(Comparator.comparingDouble(column -> likelihood(column, rows)))
          .or(() -> standIn(columns, "DESCRIPTION", rows))
          .or(
              () ->
                  standIn(columns, "TYPE", rows)
                      .filter(
                          column ->
                              column.isVaried() && column.isMostly(text -> text.matches(".*\\d"))))
          .or(() -> standIn(columns, "SRCADR", rows))
          .ifPresent(
              column -> {
                columns.assign(column, "NAME");
                report.notice(
                    "the names are taken from "
                        + column
                        + ", going by its cells; --map 'Heading=NAME' names another column");
              });
    }
    if (!columns.has("DESCRIPTION")) {
      texts(columns)
          .filter(column -> column.isVaried() && !Headings.isKnown(column.title))
          .filter(
              column ->
                  column.isMostly(
                      text -> text.matches("[\\p{L}\\p{M}]{4,}|\\p{L}.* .*\\p{L}{2}.*")))
          .filter(column -> !column.hints(HeadingHint.LIMIT) && !column.hints(HeadingHint.UNIT))
          .findFirst()
          .ifPresent(column -> columns.assign(column, "DESCRIPTION"));
    }
  }

  private static Optional<Column> standIn(Columns columns, String key, int rows) {
    return columns.of(key).stream().filter(column -> column.filled() >= rows / 2.0).findFirst();
  }

  private static Stream<Column> texts(Columns columns) {
    return columns.open().stream()
        .filter(column -> column.isMostly(text -> text.codePoints().anyMatch(Character::isLetter)))
        .filter(
            column ->
                Stream.of(CellKind.FLAG, CellKind.UNIT, CellKind.AMOUNT, CellKind.RANGE)
                    .noneMatch(column::isMostly))
        .filter(column -> column.share(CellKind.DIRECTION) + column.share(CellKind.CLASS) < 0.3);
  }

  /** Names are all there, all different, and seldom sentences. The leftmost wins a draw. */
  private static double likelihood(Column column, int rows) {
    return 3 * column.uniqueShare()
        + 2.0 * column.filled() / rows
        + 0.5 * column.share(text -> !text.contains(" "))
        + 0.25 * column.share(text -> text.chars().anyMatch(c -> c == '_' || Character.isDigit(c)))
        + 0.25 * column.share(text -> text.chars().allMatch(c -> c < 0x80))
        + (column.hints(HeadingHint.NAME) ? 1 : 0)
        - (Headings.meaning(column.title).orElse("").equals("OTHER") ? 1 : 0)
        - column.index / 100.0;
  }
}
