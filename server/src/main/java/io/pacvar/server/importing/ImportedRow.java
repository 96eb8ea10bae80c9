package io.pacvar.server.importing;

import io.pacvar.model.Bank;
import io.pacvar.model.Kind;
import io.pacvar.server.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One row of the tag list in the making. */
final class ImportedRow {
  /** The keys that tie a row to its node. */
  static final List<String> WIRING =
      List.of(
          "DEV",
          "NODE",
          "INDEX",
          "MEMBER",
          "bit",
          "AS",
          "order",
          "readBack",
          "faultMask",
          "badValues",
          "faultNode",
          "faultBit",
          "faultIndex",
          "faultMember");

  /** The keys of wiring that a user adds, and a foreign list seldom has. */
  static final List<String> ADDED_WIRING =
      WIRING.subList(WIRING.indexOf("readBack"), WIRING.size());

  /** A row of the list, with the name as the list has it. */
  record Place(int line, String name) {
    /** How a report cites the row. */
    @Override
    public String toString() {
      return Texts.shorten(name, 40) + " in row " + line;
    }
  }

  final int line;

  /** The name as the list has it. */
  final String written;

  final ClassDetector.Finding type;
  final Map<String, String> cells = new HashMap<>();

  ImportedRow(Place place, ClassDetector.Finding type) {
    line = place.line();
    written = place.name();
    this.type = type;
    put("TYPE", type.bank().name());
  }

  Kind kind() {
    return Bank.valueOf(get("TYPE")).kind();
  }

  String get(String key) {
    return cells.getOrDefault(key, "");
  }

  /** For a cell that the import has written as a number. */
  double number(String key, double fallback) {
    try {
      return has(key) ? Double.parseDouble(get(key)) : fallback;
    } catch (NumberFormatException leftToCheck) {
      return fallback;
    }
  }

  boolean has(String key) {
    return cells.containsKey(key);
  }

  /** Empty text takes a cell away. */
  void put(String key, String text) {
    if (text.isEmpty()) {
      cells.remove(key);
    } else {
      cells.put(key, text);
    }
  }

  void putIfAbsent(String key, String text) {
    put(key, has(key) ? get(key) : text);
  }

  /** The part of a dotted name before its last, unless NAME has taken it in; else empty. */
  String parent() {
    List<String> parts = NameParts.ofName(written);
    return parts.size() > 1 && parts.get(parts.size() - 1).equals(get("NAME"))
        ? parts.get(parts.size() - 2)
        : "";
  }

  @Override
  public String toString() {
    return new Place(line, written).toString();
  }
}
