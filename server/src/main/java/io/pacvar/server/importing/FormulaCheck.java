package io.pacvar.server.importing;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Checks the formulas that a list brings along. */
final class FormulaCheck {
  private static final Pattern OPERAND = Pattern.compile("`[^`]*+`|[\\p{L}\\p{N}_.]++");

  private FormulaCheck() {}

  /** Call it when the rows have their names and their wiring. */
  static void settle(List<ImportedRow> tags, ImportReport report) {
    List<ImportedRow> calculated = tags.stream().filter(tag -> tag.has("formula")).toList();
    Set<String> renamed =
        tags.stream()
            .filter(tag -> !calculated.isEmpty() && !tag.written.equals(tag.get("NAME")))
            .map(tag -> tag.written)
            .collect(Collectors.toSet());
    for (ImportedRow tag : calculated) {
      // A formula takes the place of a channel. Beside an address it is someone's note.
      if (tag.kind().isOutput() || tag.has("NODE") || tag.has("SRCADR")) {
        tag.put("formula", "");
        report.warning("formulas left, since only an input with no address takes one", tag);
        continue;
      }
      tag.put("CHID", "0");
      if (OPERAND
          .matcher(tag.get("formula"))
          .results()
          .map(found -> found.group().replace("`", ""))
          .anyMatch(name -> renamed.contains(name) || renamed.contains(withoutField(name)))) {
        report.warning(
            "formulas use names that the import has changed; write the new names in them", tag);
      }
    }
  }

  private static String withoutField(String operand) {
    return operand.replaceFirst("(\\.STA|\\.PRM)?\\.[^.]*$", "");
  }
}
