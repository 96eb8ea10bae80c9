package io.pacvar.server.importing;

import io.pacvar.server.BadInput;
import io.pacvar.server.plant.Grid;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Says of a list that gives nothing what was found in it, and what is missing. */
final class EmptyListReason {
  private EmptyListReason() {}

  static void requireOneTable(Path list, Grid grid) {
    if (grid.top().stream().filter(row -> row.cell(0).matches(":(IO|Memory)[A-Z].*")).count() > 1) {
      throw new BadInput(
          list
              + " is a dump of InTouch, in which each type of tag has columns of its own. Save each section that you need, such as :IOReal with its rows, as a file, and add a column Type with DI, DO, AI or AO");
    }
  }

  static void requireColumns(Path list, Sheet sheet, boolean wired) {
    Columns columns = sheet.columns();
    if (sheet.body().isEmpty()) {
      throw new BadInput(list + " has a header and no rows; give it a row for each signal");
    }
    if (wired && !columns.hasAny("SRCADR", "NODE")) {
      throw new BadInput(
          found(list, columns)
              + ", but no column of addresses for --device; point it out with --map 'Heading=SRCADR'");
    }
    if (!columns.has("NAME")) {
      throw new BadInput(
          found(list, columns)
              + ", but no column of names; point it out with --map 'Heading=NAME'");
    }
  }

  static BadInput noRows(Path list, Sheet sheet, boolean registerMap) {
    Columns columns = sheet.columns();
    String found = found(list, columns);
    List<Column> clues =
        Stream.of("TYPE", "DATATYPE", "SIGNAL", "TABLE", "SRCADR")
            .flatMap(key -> columns.of(key).stream())
            .toList();
    if (registerMap) {
      return new BadInput(
          found
              + ", but every row is left out, for the reasons above. --device is for a Modbus register map; leave it out for any other list");
    }
    if (columns.of("SRCADR").stream()
        .anyMatch(column -> column.isMostly(EmptyListReason::isRegister))) {
      return new BadInput(
          found
              + ", but no row's class. The addresses look like Modbus registers; if they are, add --device NAME");
    }
    return new BadInput(
        found
            + (clues.isEmpty()
                ? ", but no column of classes (DI, DO, AI, AO), addresses (%I0.0) or data types (Bool, Real); add one, or point it out with --map 'Heading=TYPE'"
                : ", but every row is left out, for the reasons above. The class was looked for in "
                    + Columns.cite(clues)
                    + "; write DI, DO, AI or AO there, or point out another column with --map 'Heading=TYPE'")
            + ". For a Modbus register map, add --device NAME");
  }

  private static boolean isRegister(String text) {
    return WrittenRegister.of(text, false).isPresent();
  }

  private static String found(Path list, Columns columns) {
    return list
        + ": found "
        + (columns.has("NAME")
            ? "names in " + columns.first("NAME")
            : "the columns " + Columns.cite(columns.all().stream().limit(20).toList()));
  }
}
