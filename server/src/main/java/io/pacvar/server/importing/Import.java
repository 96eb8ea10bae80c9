package io.pacvar.server.importing;

import io.pacvar.server.BadInput;
import io.pacvar.server.Csv;
import io.pacvar.server.Texts;
import io.pacvar.server.internal.registers.MapOptions;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Numbers;
import io.pacvar.server.plant.Problems;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns someone else's list into a tag list, and says what it made of each column and row. */
public final class Import {
  private static final List<String> FIRST_COLUMNS =
      List.of(
          "NAME",
          "TYPE",
          "ID",
          "CHID",
          "AREA",
          "DESCRIPTION",
          "UNIT",
          "LOENG",
          "HIENG",
          "LOLOSP",
          "LOSP",
          "HISP",
          "HIHISP",
          "SIGNAL",
          "rawMin",
          "rawMax",
          "DEV",
          "NODE",
          "AS",
          "order",
          "bit");

  /**
   * How to read a list.
   *
   * @param map the key for a heading, or - to leave its column
   * @param earlier the result to revise
   * @param discovered the nodes to wire to
   */
  public record Options(
      Map<String, String> map,
      String sheet,
      @Nullable Charset encoding,
      @Nullable Numbers decimal,
      @Nullable Path earlier,
      @Nullable Path discovered) {}

  private Import() {}

  /** Returns the tag list as CSV. */
  public static String run(Path list, Options options, Consumer<String> remarks) {
    return run(list, options, null, remarks);
  }

  /** Likewise; with {@code wiring}, the rows are wired to its device. */
  public static String run(
      Path list, Options options, @Nullable MapOptions wiring, Consumer<String> remarks) {
    var report = new ImportReport();
    Sheet sheet = Sheet.read(list, options, report, remarks);
    Columns columns = sheet.columns();
    ColumnClassifier.judge(columns, sheet.body(), wiring != null, report);
    remarks.accept(
        Texts.printable(list + (sheet.name().isEmpty() ? "" : ", sheet " + sheet.name()))
            + (sheet.headerLine() == 0
                ? ": there is no header"
                : ": the header is row " + sheet.headerLine()));
    columns.print(remarks);
    EmptyListReason.requireColumns(list, sheet, wiring != null);
    ModbusUnits units =
        wiring != null && RowReader.isRegisterMap(columns) ? new ModbusUnits(report) : null;
    List<ImportedRow> tags = read(list.toString(), sheet, options, wiring, units, report, remarks);
    if (tags.isEmpty()) {
      report.print(remarks);
      throw EmptyListReason.noRows(list, sheet, units != null);
    }

    var earlier = new LinkedHashMap<String, Map<String, String>>();
    if (options.earlier() != null) {
      ExistingTagList.read(
              options.earlier(),
              List.of("NAME", "TYPE", "ID"),
              "it is left alone, so choose another name for the result")
          .forEach(row -> earlier.putIfAbsent(row.get("NAME"), row));
    }
    new Naming(earlier, report).name(tags);
    var revision = new ListRevision(earlier, report);
    revision.carryOver(tags, columns);
    if (options.discovered() != null) {
      new NodeMatcher(options.discovered(), report).wire(tags);
    }
    FormulaCheck.settle(tags, report);
    revision.number(tags);
    noteDefaults(tags, report);
    report.print(remarks);
    if (units != null) {
      units.print(remarks);
    }
    remarks.accept(summary(tags));
    return csv(tags);
  }

  private static List<ImportedRow> read(
      String file,
      Sheet sheet,
      Options options,
      @Nullable MapOptions wiring,
      @Nullable ModbusUnits units,
      ImportReport report,
      Consumer<String> remarks) {
    var problems = new Problems();
    var quantities = new ParameterReader(file, sheet, options.decimal(), report, problems);
    var reader = new RowReader(sheet, quantities, wiring, report);
    var left = new UnusedColumns(sheet.columns(), units != null);
    var tags = new ArrayList<ImportedRow>();
    int width = sheet.columns().all().size();
    for (Grid.Row row : sheet.body()) {
      ImportedRow tag = reader.read(row);
      if (tag == null) {
        continue;
      }
      if (row.cells().size() > width
          && row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
        problems.inRow(
            true,
            file,
            row.line(),
            "row " + row.line() + " ",
            "has more cells than the header; put quotes around a cell that contains the separator");
      }
      left.note(row, tag);
      if (units != null) {
        units.note(new Cells(row, sheet.columns()), tag);
      }
      tags.add(tag);
      if (tags.size() > ListRevision.MAX_ID) {
        throw new BadInput(
            file
                + " has more than the "
                + ListRevision.MAX_ID
                + " variables that a server holds; split it");
      }
    }
    problems.settle(remarks);
    left.report(report);
    report.requireAnswers(file);
    return tags;
  }

  private static String summary(List<ImportedRow> tags) {
    long wired = tags.stream().filter(tag -> tag.has("NODE")).count();
    boolean references = tags.stream().allMatch(tag -> PlcAddress.isReference(tag.get("SRCADR")));
    return "Imported "
        + tags.size()
        + (tags.size() == 1 ? " variable: " : " variables: ")
        + tags.stream()
            .collect(
                Collectors.groupingBy(tag -> tag.get("TYPE"), TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(count -> count.getValue() + " " + count.getKey())
            .collect(Collectors.joining(", "))
        + "; "
        + wired
        + " wired"
        + (wired == tags.size()
            ? ""
            : references
                ? ". If the addresses are Modbus references, --device NAME wires them"
                : ". Wire the others with --match, or fill in DEV and NODE");
  }

  private static void noteDefaults(List<ImportedRow> tags, ImportReport report) {
    for (ImportedRow tag : tags) {
      boolean scaled = tag.get("SIGNAL").equals("engineering") || tag.has("formula");
      if (tag.kind().isAnalog()
          && !tag.has("HIENG")
          && !tag.has("SCALE")
          && (!scaled || tag.kind().isOutput())) {
        report.warning("no range, so 0 to 100 holds; give LOENG and HIENG", tag);
      }
      if (!scaled && tag.kind().isAnalog() && tag.has("AS") && !tag.has("rawMax")) {
        report.warning(
            "a signal but no raw range, so 0 to 27648 holds; give rawMin and rawMax from the device's manual",
            tag);
      } else if (tag.kind().isAnalog() && !tag.has("SIGNAL") && tag.has("NODE")) {
        report.warning(
            "no signal, so their nodes must give raw values of 0 to 27648; set SIGNAL to engineering for a scaled one",
            tag);
      }
    }
  }

  private static String csv(List<ImportedRow> tags) {
    var keys = new TreeSet<>(List.of("DEV", "NODE"));
    tags.forEach(tag -> keys.addAll(tag.cells.keySet()));
    List<String> header =
        Stream.concat(
                FIRST_COLUMNS.stream().filter(keys::contains),
                keys.stream().filter(key -> !FIRST_COLUMNS.contains(key)))
            .toList();
    var csv = new StringBuilder(Csv.row(header)).append("\r\n");
    tags.forEach(tag -> csv.append(Csv.row(header.stream().map(tag::get).toList())).append("\r\n"));
    return csv.toString();
  }
}
