package io.pacvar.server.importing;

import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Headings;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** Finds the columns that only a register map has. Most hold bare numbers, so hints count. */
record RegisterColumns(Columns columns, List<Grid.Row> body) {
  private static final int COMPARED_ROWS = 500;

  /** "Function" heads function codes in a register map, and descriptions elsewhere. */
  void takeTable() {
    take(
        "TABLE",
        column ->
            column.hints(HeadingHint.TABLE)
                && column.isMostly(
                    text -> ClassWords.isInput(text) || RegisterMap.tableIn(text).isPresent()));
  }

  void takeOthers() {
    take(
        "STATION",
        column ->
            (column.hints(HeadingHint.STATION) || isUnitOfStations(column)) && isUpTo(column, 255));
    take(
        "LENGTH",
        column -> column.hints(HeadingHint.LENGTH) && isUpTo(column, 250) && !isPlace(column));
    take(
        "bit",
        column ->
            column.hints(HeadingHint.BIT)
                && column.isMostly(text -> RegisterMap.isBit(text) || CellKind.RANGE.fits(text)));
    take("ACCESS", column -> column.hints(HeadingHint.ACCESS) && column.isMostly(CellKind.FLAG));
    if (!columns.has("SRCADR")) {
      columns.open().stream()
          .filter(
              column ->
                  column.hints(HeadingHint.OFFSET) ? column.isVaried() : column.uniqueShare() > 0.3)
          .filter(column -> column.isMostly(text -> read(column, text).isPresent()))
          .filter(column -> column.hints(HeadingHint.ADDRESS) || isAddressByCells(column))
          .min(
              Comparator.comparing((Column column) -> !column.isMostly(PlcAddress::isReference))
                  .thenComparing(column -> !column.hints(HeadingHint.ADDRESS))
                  .thenComparing(column -> column.hints(HeadingHint.OFFSET))
                  .thenComparing(Column::isRunningNumber))
          .ifPresent(column -> columns.assign(column, "SRCADR"));
    }
  }

  private void take(String key, Predicate<Column> test) {
    if (!columns.has(key)) {
      columns.open().stream()
          .filter(column -> column.filled() > 0 && test.test(column))
          .findFirst()
          .ifPresent(column -> columns.assign(column, key));
    }
  }

  /** Under "Unit", 1, 10 and 100 are more likely factors. */
  private static boolean isUnitOfStations(Column column) {
    return Headings.plain(column.title).equals("unit")
        && !(column.isMostly(text -> text.matches("10*"))
            && column.hasAny(text -> text.matches("10+")));
  }

  private static boolean isUpTo(Column column, int most) {
    return column.isMostly(text -> text.matches("\\d{1,3}") && Integer.parseInt(text) <= most);
  }

  /** "Registers" may head the addresses too. */
  private static boolean isPlace(Column column) {
    return column.isVaried() && !isUpTo(column, 4);
  }

  private static boolean isAddressByCells(Column column) {
    return column.isVaried()
        && !Headings.isKnown(column.title)
        && (column.isMostly(text -> PlcAddress.isReference(text) || text.startsWith("0x"))
            || (column.uniqueShare() > 0.95 && column.filled() > 10));
  }

  /** Whether a column's digits are hexadecimal, where nothing in a cell says so. */
  static boolean isHex(Column column) {
    return column.hints(HeadingHint.HEX)
        || (column.isMostly(text -> text.matches("\\p{XDigit}{1,4}"))
            && column.hasAny(text -> text.matches("\\d\\p{XDigit}{0,3}") && !text.matches("\\d+")));
  }

  private static Optional<WrittenRegister> read(Column column, String text) {
    return WrittenRegister.of(
        text, column.hints(HeadingHint.HEX) || text.matches("\\d\\d?\\d?[A-F].*"));
  }

  /** Whether a column gives the addresses a second time. */
  static boolean repeatsAddresses(Columns columns, Column column, List<Grid.Row> body) {
    return columns.has("SRCADR")
        && difference(columns.first("SRCADR"), column, body, 10_000).isPresent();
  }

  /** What a second column of addresses has more than the first, if that is the same in all rows. */
  static OptionalInt difference(Column first, Column second, List<Grid.Row> body, int modulus) {
    boolean firstHex = isHex(first);
    boolean secondHex = isHex(second);
    var differences = new HashSet<Integer>();
    int pairs = 0;
    for (Grid.Row row : body.subList(0, Math.min(body.size(), COMPARED_ROWS))) {
      Optional<WrittenRegister> one = WrittenRegister.of(row.cell(first.index), firstHex);
      Optional<WrittenRegister> other = WrittenRegister.of(row.cell(second.index), secondHex);
      if (one.isPresent() && other.isPresent()) {
        pairs++;
        differences.add(Math.floorMod(other.get().number() - one.get().number() + 1, modulus) - 1);
      }
    }
    return pairs > 1 && second.texts().size() > 1 && differences.size() == 1
        ? OptionalInt.of(differences.iterator().next())
        : OptionalInt.empty();
  }
}
