package io.pacvar.server.importing;

import io.pacvar.server.plant.Names;
import io.pacvar.server.plant.Numbers;
import java.util.function.Predicate;

/** What a cell looks like. It may look like several things. */
enum CellKind {
  NODE("NodeIds", text -> text.contains(";") && Names.isNodeId(text)),
  CLASS("classes", ClassWords::isClass),
  ADDRESS("addresses", text -> PlcAddress.of(text).isPresent()),
  SIGNAL("signals", text -> !SignalWords.in(text).isEmpty() && range(text).isEmpty()),
  RANGE("ranges", text -> !range(text).isEmpty()),
  DATA_TYPE("data types", text -> DataType.named(text).isPresent() || ClassWords.isKind(text)),
  TABLE("Modbus tables", text -> RegisterWords.table(text).isPresent()),
  DIRECTION("directions", text -> ClassWords.isInput(text) || ClassWords.isOutput(text)),
  ACCESS("access rights", text -> Access.named(text) != Access.UNKNOWN),
  ORDER(
      "word orders",
      text -> RegisterWords.mentionsOrder(text) && RegisterWords.withoutOrder(text).length() < 6),
  UNIT("units", text -> KnownUnits.isUnit(Factor.unitOf(text))),
  ALARM("alarm states", DiscreteAlarms::isCondition),
  NUMBER(
      "bare numbers",
      text -> NumbersWithUnits.one(text).filter(one -> one.unit().isEmpty()).isPresent()),
  /** A number, with or without a unit. */
  AMOUNT("numbers", text -> NumbersWithUnits.one(text).filter(CellKind::hasFitUnit).isPresent()),
  FACTOR("factors", text -> Factor.of(text).isPresent()),
  FLAG("yes and no", text -> Numbers.truth(text).isPresent());

  /** For messages. */
  final String plural;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Predicate<String> test;

  CellKind(String plural, Predicate<String> test) {
    this.plural = plural;
    this.test = test;
  }

  boolean fits(String text) {
    return text.length() <= 100 && test.test(text);
  }

  /** The range in a cell, apart from any signal; empty if it has none. */
  static String range(String text) {
    String rest = SignalWords.without(text);
    return NumbersWithUnits.range(rest).isPresent() ? rest : "";
  }

  private static boolean hasFitUnit(NumbersWithUnits.Amount amount) {
    return amount.unit().isEmpty() || KnownUnits.isUnit(amount.unit());
  }
}
