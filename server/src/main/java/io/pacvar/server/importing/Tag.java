package io.pacvar.server.importing;

import io.pacvar.model.Bank;
import io.pacvar.model.Kind;
import io.pacvar.server.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One row of the tag list in the making. */
final class Tag {
  /** The keys that tie a row to its node. */
  static final List<String> WIRING = List.of("DEV", "NODE", "INDEX", "MEMBER", "bit", "AS");

  final int line;

  /** The name as the list has it. */
  final String written;

  final Classes.Finding type;
  final Map<String, String> cells = new HashMap<>();

  Tag(int line, String written, Classes.Finding type) {
    this.line = line;
    this.written = written;
    this.type = type;
    put("TYPE", type.bank().name());
  }

  Kind kind() {
    return Bank.valueOf(get("TYPE")).kind();
  }

  String get(String key) {
    return cells.getOrDefault(key, "");
  }

  boolean has(String key) {
    return cells.containsKey(key);
  }

  /** Empty text takes a cell away. */
  void put(String key, String text) {
    cells.compute(key, (same, old) -> text.isEmpty() ? null : text);
  }

  void putIfAbsent(String key, String text) {
    put(key, has(key) ? get(key) : text);
  }

  /** The part of a dotted name before its last, unless NAME has taken it in; else empty. */
  String parent() {
    String[] parts = written.split("\\.(?!\\d)", -1);
    return parts.length > 1 && parts[parts.length - 1].equals(get("NAME"))
        ? parts[parts.length - 2]
        : "";
  }

  /** How a report cites the row. */
  @Override
  public String toString() {
    return Texts.shorten(written, 40) + " in row " + line;
  }
}
