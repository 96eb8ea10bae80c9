package io.pacvar.server.importing;

import io.pacvar.server.internal.NodePath;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a row's description, area, unit and node. */
final class RowTexts {
  private static final Pattern LOGIX_ESCAPE = Pattern.compile("\\$(\\p{XDigit}{4}|.)");
  private static final Pattern SPACES = Pattern.compile("\\s{2,}|[\\s&&[^ ]]");
  private static final Pattern DEFAULT_TABLE =
      Pattern.compile("(?i)Default tag table|Standard-Variablentabelle");
  private static final Pattern OUR_REGISTER =
      Pattern.compile("(?i)(holding|input|discrete|coil) ?: ?\\d+|[0134]\\d{4,5}");

  private final Columns columns;
  private final List<String> meanings;
  private final boolean logix;
  private final String device;
  private final ImportReport report;
  private final Map<String, String> knownUnits = new HashMap<>();

  /** Only a tag list of ours says all that a Modbus address needs. */
  private final boolean isOwnList;

  /** Siemens parts its folders by backslashes, so a slash belongs to a name. */
  private final boolean foldersKeepSlashes;

  /**
   * @param device for rows with a node and no device; empty if the user has named none
   */
  RowTexts(Columns columns, boolean logix, String device, ImportReport report) {
    this.columns = columns;
    this.logix = logix;
    this.device = device;
    this.report = report;
    meanings = columns.meanings();
    isOwnList = columns.has("DEV") && !columns.hasAny("DATATYPE", "WORDORDER");
    foldersKeepSlashes =
        columns.hasTitles("Path", "Logical Address")
            || columns.hasTitles("Path", "Connection")
            || columns.of("AREA").stream()
                .anyMatch(column -> column.isMostly(text -> text.contains("\\")));
  }

  void read(Cells cells, ImportedRow tag) {
    String description = logix ? unescape(cells.get("DESCRIPTION")) : cells.get("DESCRIPTION");
    tag.put("DESCRIPTION", SPACES.matcher(description).replaceAll(" ").strip());
    String area = cells.get("AREA");
    area = !area.isEmpty() && DEFAULT_TABLE.matcher(area).matches() ? "" : area;
    tag.put("AREA", foldersKeepSlashes ? area.replace('/', '_') : area);
    tag.put("NAME", cells.get("PREFIX"));
    if (tag.kind().isAnalog()) {
      readUnit(cells, tag);
    }
    String address = cells.get("SRCADR");
    boolean isNode = address.contains("=") && Names.isNodeId(address);
    tag.put("SRCADR", isNode ? "" : address);
    if (!tag.has("NODE")) {
      readNode(cells, tag, cells.get("NODE").isEmpty() && isNode ? address : cells.get("NODE"));
    }
    if (!cells.row().faults().isEmpty() || !cells.row().marks().isEmpty()) {
      meanings.forEach(key -> noteMarks(cells, tag, key));
    }
  }

  private void readUnit(Cells cells, ImportedRow tag) {
    String unit = knownUnits.computeIfAbsent(cells.get("UNIT"), Factor::unitOf);
    if (!tag.has("NODE") && !unit.equals(cells.get("UNIT"))) {
      unit = cells.get("UNIT");
      report.warning(
          "units that hold a factor, which scales only a register map with --device; give the raw and the scaled range instead",
          cells.cite("UNIT"));
    }
    if (unit.startsWith("[") && unit.endsWith("]")) {
      unit = unit.substring(1, unit.length() - 1);
    }
    if (!unit.isEmpty()
        && !Character.isLetter(unit.charAt(0))
        && !columns.isTold("UNIT")
        && CellKind.NUMBER.fits(unit)) {
      report.warning(
          "cells of " + cells.title("UNIT") + " left, since a bare number is no unit",
          cells.cite("UNIT"));
    } else if (unit.contains("=") && !columns.isTold("UNIT")) {
      report.warning(
          "cells of " + cells.title("UNIT") + " left, since they list values and are no units",
          cells.cite("UNIT"));
    } else {
      tag.put("UNIT", unit);
    }
  }

  private void readNode(Cells cells, ImportedRow tag, String node) {
    if (node.isEmpty()) {
      return;
    }
    if (!Names.isNodeId(node)
        && !NodePath.problem(node).isEmpty()
        && !(isOwnList && OUR_REGISTER.matcher(node).matches())) {
      report.warning(
          "cells of "
              + cells.title("NODE")
              + " left, since they are no NodeIds or browse paths; for Modbus addresses, add --device NAME and "
              + columns.first("NODE").mapTo("SRCADR"),
          tag);
      return;
    }
    ImportedRow.WIRING.forEach(key -> tag.put(key, cells.get(key)));
    tag.put("NODE", node);
    tag.putIfAbsent("DEV", device);
    if (!tag.has("DEV")) {
      tag.put("DEV", "dev1");
      report.notice("given the device dev1, since they have a node and no device", tag);
    }
  }

  private void noteMarks(Cells cells, ImportedRow tag, String key) {
    columns.of(key).stream()
        .map(column -> cells.row().faults().get(column.index))
        .filter(Objects::nonNull)
        .forEach(fault -> report.warning("cells of " + cells.title(key) + " left: " + fault, tag));
    boolean spanned = cells.is(key, Grid.Mark.SPANNED);
    if (spanned || (cells.is(key, Grid.Mark.STRUCK) && !cells.get(key).isEmpty())) {
      report.warning(
          "cells of "
              + cells.title(key)
              + (spanned
                  ? " merged sideways, and read as empty"
                  : " struck out, and taken all the same"),
          tag);
    }
  }

  /**
   * Logix writes $N for a line break, $Q for a quote, and a character beyond ASCII in hexadecimal.
   */
  private static String unescape(String text) {
    return LOGIX_ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              String code = escape.group(1);
              return Matcher.quoteReplacement(
                  code.length() == 4
                      ? Character.toString(Integer.parseInt(code, 16))
                      : code.matches("(?i)[NLRTP]") ? " " : code.equals("Q") ? "\"" : code);
            });
  }
}
