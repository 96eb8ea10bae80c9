package io.pacvar.server.importing;

import io.pacvar.model.Bank;
import io.pacvar.server.internal.registers.MapOptions;
import io.pacvar.server.internal.registers.RegisterType;
import io.pacvar.server.plant.Grid;
import io.pacvar.server.plant.Headings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a row is a variable, and of which class, and has the rest of it read. */
final class RowReader {
  private static final Pattern SPARE =
      Pattern.compile("(?iu)\\W*(spare|r[eé]serv(e|ed|a|iert)|not used|unused|резерв|保留|预留)\\W*");
  private static final Pattern RADIX_FLOAT = Pattern.compile("RADIX := (Float|Exponential)");

  private final Columns columns;
  private final ImportReport report;
  private final RowTexts texts;
  private final ParameterReader quantities;
  private final boolean logix;
  private final boolean german;
  private final List<String> keys;
  private final List<String> doubtfulClues;
  private final Map<List<String>, ClassDetector.Words> knownWords = new HashMap<>();
  private final Map<String, Access> knownAccess = new HashMap<>();

  /** Null unless the list is wired as a register map. */
  private final @Nullable RegisterMap registers;

  RowReader(
      Sheet sheet, ParameterReader quantities, @Nullable MapOptions wiring, ImportReport report) {
    this.quantities = quantities;
    this.report = report;
    columns = sheet.columns();
    keys = columns.keys();
    doubtfulClues = Stream.of("SRCADR", "DIRECTION").filter(this::isDoubtful).toList();
    logix = columns.hasTitles("TYPE", "SCOPE", "SPECIFIER");
    german =
        Stream.concat(columns.of("TYPE").stream(), columns.of("SIGNAL").stream())
            .anyMatch(column -> column.hasAny(ClassWords::isGermanInput));
    texts = new RowTexts(columns, logix, wiring == null ? "" : wiring.device(), report);
    registers =
        wiring == null || !isRegisterMap(columns)
            ? null
            : new RegisterMap(sheet, wiring, this::words, this::access, report);
  }

  /** Under an unknown heading, Q1.1 may be a breaker, and "Out" the side of a filter. */
  private boolean isDoubtful(String key) {
    if (!columns.has(key) || !columns.isGuessed(key)) {
      return false;
    }
    Column column = columns.first(key);
    return key.equals("DIRECTION")
        ? !column.hints(HeadingHint.DIRECTION) && column.hasAny("out"::equalsIgnoreCase)
        : !column.hints(HeadingHint.ADDRESS)
            && !column.hasAny(
                text ->
                    text.startsWith("%")
                        || PlcAddress.of(text)
                            .filter(at -> at.area() == PlcAddress.Area.INPUT)
                            .isPresent());
  }

  /** A list that names its nodes needs only their device. */
  static boolean isRegisterMap(Columns columns) {
    return columns.has("SRCADR")
        && !(columns.has("NODE") && columns.first("NODE").filled() > 0)
        && !columns.first("SRCADR").isMostly(CellKind.NODE);
  }

  private ClassDetector.Words words(Cells cells) {
    var said = new ArrayList<String>();
    said.add(
        logix
                && cells.get("DATATYPE").isEmpty()
                && cells.row().cells().stream().anyMatch(RADIX_FLOAT.asPredicate())
            ? "REAL"
            : cells.get("DATATYPE"));
    said.add(cells.get("DIRECTION"));
    if (!logix) {
      Stream.of("TYPE", "SIGNAL", "TABLE").forEach(key -> said.addAll(cells.all(key)));
    }
    return knownWords.computeIfAbsent(
        said,
        all ->
            ClassDetector.Words.of(
                all.stream()
                    .skip(2)
                    .map(each -> german ? ClassWords.fromGerman(each) : each)
                    .toList(),
                all.get(0),
                all.get(1)));
  }

  private Access access(Cells cells) {
    return knownAccess.computeIfAbsent(
        cells.get("ACCESS"), text -> Access.of(text, cells.title("ACCESS")));
  }

  /** Null for a row that is left out. */
  @Nullable ImportedRow read(Grid.Row row) {
    var cells = new Cells(row, columns);
    String name = name(cells);
    var place =
        new ImportedRow.Place(
            row.line(),
            name.isEmpty()
                ? row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("")
                : name);
    if (name.equals(columns.first("NAME").title) && !name.isEmpty()) {
      return null;
    }
    ClassDetector.Words words = words(cells);
    String reason = reasonToLeave(cells, name);
    if (name.isEmpty() && isSignal(cells, words)) {
      report.warning(
          "rows left out, since they have no name in " + cells.title("NAME") + "; give them one",
          place);
      return null;
    }
    if (!reason.isEmpty()) {
      report.notice("rows left out, " + reason, place);
      return null;
    }

    ImportedRow tag =
        registers != null
            ? registers.read(cells, words, place)
            : classify(cells, words, access(cells), place);
    if (tag == null) {
      return null;
    }
    texts.read(cells, tag);
    readSignal(cells, words, tag);
    DataType type = words.type();
    RegisterType raw =
        tag.has("AS") && registers != null
            ? RegisterType.valueOf(tag.get("AS").toUpperCase(Locale.ROOT))
            : type != null && type.register != null ? type.register : RegisterType.INT32;
    if (!quantities.read(cells, tag, raw)) {
      return null;
    }
    if (tag.kind().isAnalog() && !tag.has("SIGNAL")) {
      assumeSignal(cells, words, tag);
    }
    noteBasis(cells, words, tag);
    return tag;
  }

  /** An HMI's tag that is addressed directly has no name in the PLC. */
  private String name(Cells cells) {
    String name = cells.get("NAME");
    return !name.isEmpty() || !columns.has("CONNECTION")
        ? name
        : columns.all().stream()
            .filter(column -> Headings.rank(column.title, "NAME") >= 0)
            .map(column -> Cells.text(cells.row(), column.index))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
  }

  /** Whether a row is more than a spare channel or the title of a section. */
  private boolean isSignal(Cells cells, ClassDetector.Words words) {
    String description = cells.get("DESCRIPTION");
    return !logix
        && cells.row().cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
        && (!words.named().isEmpty() || words.type() != null || !cells.get("SRCADR").isEmpty())
        && (description.isEmpty()
            ? columns.isGuessed("NAME")
            : !SPARE.matcher(description).matches());
  }

  private String reasonToLeave(Cells cells, String name) {
    if (logix && (!cells.get("TYPE").matches("TAG|ALIAS") || cells.get("AREA").endsWith(":AOI"))) {
      return "since they are comments or parts of instructions";
    }
    if (name.isEmpty()) {
      return "since they have no name";
    }
    if (columns.has("CONNECTION")
        && (cells.row().cell(columns.first("CONNECTION").index).equalsIgnoreCase("<No Value>")
            || cells.get("CONNECTION").matches("(?i)<?internal tags?>?"))) {
      return "since they are internal tags of the HMI, with no connection to a PLC";
    }
    if (cells.is("NAME", Grid.Mark.STRUCK)) {
      return "since they are struck out";
    }
    if (cells.is("NAME", Grid.Mark.INHERITED)
        && keys.stream()
            .allMatch(key -> cells.get(key).isEmpty() || cells.is(key, Grid.Mark.INHERITED))) {
      return "since they continue the row above";
    }
    return SPARE.matcher(name).matches() ? "since they are spare" : "";
  }

  private @Nullable ImportedRow classify(
      Cells cells, ClassDetector.Words words, Access access, ImportedRow.Place place) {
    Optional<PlcAddress> address = PlcAddress.of(cells.get("SRCADR"));
    boolean measures =
        !columns.has("TYPE")
            && (!CellKind.range(cells.get("SCALE")).isEmpty()
                || !cells.get("HIENG").isEmpty()
                || CellKind.UNIT.fits(cells.get("UNIT")));
    ClassDetector.Finding type = ClassDetector.find(words, address, access, measures);
    if (type == null) {
      report.warning(
          words.isOtherType()
              ? "rows left out, since their data type is no single bit or number that is known"
              : "rows left out, since nothing makes them a single DI, DO, AI or AO; give them a type, or point its column out with --map 'Heading=TYPE'",
          place);
      return null;
    }
    if (!words.named().isEmpty()
        && address.filter(found -> ClassDetector.disagrees(found, type.bank())).isPresent()) {
      report.warning("the type and the address disagree, and the type is taken", place);
    }
    if (type.bank().kind().isOutput() && access == Access.READ) {
      report.warning("outputs that the list calls read-only; check their TYPE", place);
    } else if (access == Access.READ
        && address.filter(found -> found.area() == PlcAddress.Area.OUTPUT).isPresent()) {
      report.notice("taken as inputs, since they are read-only", place);
    }
    String clue = type.basis() == ClassDetector.Basis.ADDRESS ? "SRCADR" : "DIRECTION";
    if (type.bank().kind().isOutput() && words.named().isEmpty() && doubtfulClues.contains(clue)) {
      report.warning(
          "taken as inputs, since only "
              + cells.title(clue)
              + " makes them outputs, and that may mean something else; if it is right, add "
              + columns.first(clue).mapTo(clue),
          place);
      Bank input = ClassWords.bank(type.bank().kind().isAnalog(), false);
      return new ImportedRow(
          place, new ClassDetector.Finding(input, ClassDetector.Basis.DATA_TYPE));
    }
    return new ImportedRow(place, type);
  }

  private void noteBasis(Cells cells, ClassDetector.Words words, ImportedRow tag) {
    if (tag.type.basis() == ClassDetector.Basis.CONTRADICTION) {
      report.warning(
          "taken as inputs, since their class, direction, address or access disagree; correct the list",
          tag);
    } else if (tag.type.basis() == ClassDetector.Basis.DATA_TYPE) {
      report.notice(
          "taken as inputs, since nothing says that they are outputs; change TYPE where pacvar should write",
          tag);
      if (!cells.get("DIRECTION").isEmpty() && words.input() == words.output()) {
        report.warning(
            "cells of "
                + cells.title("DIRECTION")
                + " left, since they name no one direction; write Input or Output",
            cells.cite("DIRECTION"));
      }
    } else if (words.named().size() > 1) {
      report.warning("two columns name different classes, and the first is taken", tag);
    }
  }

  private void readSignal(Cells cells, ClassDetector.Words words, ImportedRow tag) {
    if (!tag.kind().isAnalog()) {
      return;
    }
    tag.put("SIGNAL", words.signal());
    if (!tag.has("SIGNAL")
        && columns.has("SIGNAL")
        && !cells.all("SIGNAL").stream().allMatch(RowReader::namesNoSignal)) {
      report.warning(
          "signals left, since they are not 4-20mA, 0-20mA or 0-10V; set SIGNAL to engineering, or give rawMin and rawMax",
          cells.cite("SIGNAL"));
    }
  }

  private static boolean namesNoSignal(String text) {
    return ClassWords.named(text).isPresent()
        || CellKind.DATA_TYPE.fits(text)
        || CellKind.DIRECTION.fits(text)
        || text.equalsIgnoreCase("deflt");
  }

  private void assumeSignal(Cells cells, ClassDetector.Words words, ImportedRow tag) {
    DataType type = words.type();
    String address = cells.get("SRCADR");
    if (tag.has("rawMax") || tag.has("HIRAW")) {
      tag.put("SIGNAL", "percent");
    } else if (PlcAddress.isModuleWord(address) && (type == null || !type.isFloat())) {
      tag.put("SIGNAL", "percent");
      report.notice(
          "taken as raw counts of 0 to 27648, going by their addresses; set SIGNAL, or rawMin and rawMax",
          tag);
    } else if (registers != null
        || !cells.get("DATATYPE").isEmpty()
        || type != null
        || words.table() != null
        || logix
        || tag.type.basis() == ClassDetector.Basis.DATA_TYPE
        || columns.has("PARAMETERS")) {
      tag.put("SIGNAL", "engineering");
      report.notice(
          "taken as scaled already, with SIGNAL engineering, since they have no raw range or factor",
          tag);
    }
  }
}
