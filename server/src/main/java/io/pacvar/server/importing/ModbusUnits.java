package io.pacvar.server.importing;

import io.pacvar.server.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The devices that the rows of a register map are wired to. */
final class ModbusUnits {
  private final Map<String, String> units = new TreeMap<>();
  private final Map<List<String>, ImportedRow> holders = new HashMap<>();
  private final ImportReport report;

  ModbusUnits(ImportReport report) {
    this.report = report;
  }

  /** Takes a wired row, and warns if an earlier one has its register. */
  void note(Cells cells, ImportedRow tag) {
    units.putIfAbsent(tag.get("DEV"), cells.get("STATION"));
    String node = tag.get("NODE");
    int colon = node.indexOf(':');
    int first = Integer.parseInt(node.substring(colon + 1));
    int words = tag.get("AS").endsWith("64") ? 4 : tag.get("AS").endsWith("32") ? 2 : 1;
    ImportedRow other = null;
    for (int offset = first; offset < first + words; offset++) {
      String place = node.substring(0, colon + 1) + offset;
      ImportedRow holder = holders.putIfAbsent(List.of(tag.get("DEV"), place, tag.get("bit")), tag);
      other = holder == null ? other : holder;
    }
    if (other != null) {
      report.warning(
          "rows that share a register with an earlier one; check their addresses, tables and types",
          tag + " with row " + other.line);
    }
  }

  /** Says what the plant file needs. */
  void print(Consumer<String> out) {
    out.accept("The plant file needs, with the right address and unit:");
    out.accept("  devices:");
    units.forEach(
        (name, unit) ->
            out.accept(
                "    - {name: '"
                    + Texts.printable(name).replace("'", "''")
                    + "', endpoint: 'modbus://HOST', unit: "
                    + (unit.matches("\\d{1,3}") ? unit : "1")
                    + "}"));
  }
}
