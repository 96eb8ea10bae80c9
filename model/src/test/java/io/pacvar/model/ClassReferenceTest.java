package io.pacvar.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each page of the class reference ends with tables that are made from the field tables. */
class ClassReferenceTest {
  private static final String MARK = "<!-- ClassReferenceTest writes the rest of this page. -->";

  @ParameterizedTest
  @CsvSource({
    "aivar.md, AIVAR",
    "divar.md, DIVAR",
    "aovar.md, AOVAR",
    "dovar.md, DOVAR",
    "channels.md, CHAI CHDI CHAO CHDO",
    "buffers.md, VARBUF CHBUF",
    "plc.md, PLC Device"
  })
  void thePageListsTheFieldsAndMethodsOfItsClasses(String name, String classes) throws IOException {
    String page = Files.readString(Path.of("../docs/classes", name));
    var lines = new ArrayList<>(page.substring(0, page.indexOf(MARK)).lines().toList());
    lines.add(MARK);
    for (String wanted : classes.split(" ", -1)) {
      lines.addAll(
          describe(
              Engine.tables().stream()
                  .filter(table -> table.name().equals(wanted))
                  .findFirst()
                  .orElseThrow()));
    }
    Files.write(Path.of("target", name), lines);
    assertThat(page.lines())
        .as("if the change is meant, copy model/target/%s over the page", name)
        .containsExactlyElementsOf(lines);
  }

  private static List<String> describe(Table table) {
    var lines =
        new ArrayList<>(
            List.of(
                "",
                "## Fields of " + table.name(),
                "",
                "| Name | Type | Written by | Meaning |",
                "|---|---|---|---|"));
    table.fields().stream()
        .filter(field -> !field.hidden())
        .flatMap(field -> Stream.concat(Stream.of(field), field.bits().stream()))
        .map(field -> row(field, writer(table, field)))
        .forEach(lines::add);
    if (!table.methods().isEmpty()) {
      lines.add("");
      lines.add(
          table.methods().stream()
              .map(method -> "`" + method.label() + "`")
              .collect(Collectors.joining(", ", "[Methods](../commands.md#methods): ", ".")));
    }
    return lines;
  }

  private static String typeName(FieldType type) {
    return switch (type) {
      case BOOLEAN -> "Boolean";
      case UINT16 -> "UInt16";
      case INT32 -> "Int32";
      case UINT32 -> "UInt32";
      case FLOAT -> "Float";
      case DOUBLE -> "Double";
      case TIME -> "DateTime";
      case TEXT -> "String";
    };
  }

  /** Who may write the field in the default state of its class. */
  private static Role writer(Table table, Field field) {
    return Stream.of(Bank.values())
        .filter(bank -> bank.kind().variableTable() == table)
        .findFirst()
        .<Function<Field, Role>>map(
            bank -> Variable.create("V", bank, 1, bank.kind().variableClass())::writer)
        .orElse(Field::writer)
        .apply(field);
  }

  private static String row(Field field, Role writer) {
    String type =
        field.mask() != 0
            ? "bit " + Integer.numberOfTrailingZeros(field.mask())
            : typeName(field.type())
                + (field.elements().isEmpty() ? "" : "[" + field.elements().size() + "]");
    return "| `%s` | %s | %s | %s |"
        .formatted(field.path(), type, writer == null ? "" : writer.label(), field.description());
  }
}
