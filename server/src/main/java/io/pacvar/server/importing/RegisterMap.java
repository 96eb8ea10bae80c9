package io.pacvar.server.importing;

import io.pacvar.model.Bank;
import io.pacvar.server.internal.registers.MapOptions;
import io.pacvar.server.internal.registers.RegisterAddress;
import io.pacvar.server.internal.registers.RegisterTable;
import io.pacvar.server.internal.registers.RegisterType;
import io.pacvar.server.internal.registers.WordOrder;
import io.pacvar.server.plant.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the rows of a Modbus register map into wired variables. */
final class RegisterMap {
  private static final Pattern BIT = Pattern.compile("(?i)(?:bit ?|b)?\\d{1,2}");

  private final Sheet sheet;
  private final MapOptions options;
  private final ImportReport report;
  private final Function<Cells, Access> access;
  private final boolean hex;

  /** Beside "Holding", "Input" is a table and no direction. */
  private final boolean hasHolding;

  /** The tables that the titles of sections name, by their lines. */
  private final NavigableMap<Integer, RegisterTable> sections = new TreeMap<>();

  private final RegisterNumbering numbering;
  private final RegisterFormats formats;

  /** The two functions tell what a row says of its class, and of its access. */
  RegisterMap(
      Sheet sheet,
      MapOptions options,
      Function<Cells, ClassDetector.Words> words,
      Function<Cells, Access> access,
      ImportReport report) {
    this.access = access;
    this.sheet = sheet;
    this.options = options;
    this.report = report;
    hex = RegisterColumns.isHex(sheet.columns().first("SRCADR"));
    hasHolding =
        sheet.columns().of("TYPE").stream().anyMatch(column -> column.share(CellKind.TABLE) > 0);
    var entries = new ArrayList<RegisterNumbering.Entry>();
    for (Grid.Row row : sheet.body()) {
      List<String> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).limit(2).toList();
      if (filled.size() == 1 && !sheet.columns().has("TABLE")) {
        RegisterWords.tableOfSection(filled.get(0))
            .ifPresent(table -> sections.put(row.line(), table));
      }
      var cells = new Cells(row, sheet.columns());
      entry(cells, words.apply(cells)).ifPresent(entries::add);
    }
    numbering = new RegisterNumbering(sheet, entries, options, report);
    formats = new RegisterFormats(sheet, entries, options, report);
  }

  static Optional<RegisterTable> tableIn(String text) {
    return RegisterWords.table(text).or(() -> RegisterWords.tableOfFunctions(text));
  }

  static boolean isBit(String text) {
    return BIT.matcher(text).matches();
  }

  private Optional<RegisterNumbering.Entry> entry(Cells cells, ClassDetector.Words words) {
    boolean writable = access.apply(cells) == Access.READ_WRITE;
    return WrittenRegister.of(cells.get("SRCADR"), hex)
        .map(
            address ->
                new RegisterNumbering.Entry(
                    address, table(cells, words), words.analog(), writable));
  }

  /** The table that a row's words or its section name; null if they name none. */
  private @Nullable RegisterTable table(Cells cells, ClassDetector.Words words) {
    if (words.table() != null) {
      return words.table();
    }
    String named = cells.get("TABLE");
    if ((!named.isEmpty() && ClassWords.isInput(named))
        || (hasHolding && cells.all("TYPE").stream().anyMatch("input"::equalsIgnoreCase))) {
      return words.discrete() ? RegisterTable.DISCRETE : RegisterTable.INPUT;
    }
    return RegisterWords.tableOfFunctions(named)
        .or(
            () ->
                Optional.ofNullable(sections.floorEntry(cells.row().line()))
                    .map(Map.Entry::getValue))
        .orElse(null);
  }

  /** Null for a row that is left out, or waits for an answer. */
  @Nullable ImportedRow read(Cells cells, ClassDetector.Words words, ImportedRow.Place place) {
    RegisterNumbering.Entry entry = entry(cells, words).orElse(null);
    if (entry == null) {
      return leave("they have no single Modbus address, such as 40001, 0x0010 or 40001.3", place);
    }
    Optional<RegisterAddress> resolved = numbering.resolve(entry, place);
    int bit = bit(cells, entry.address());
    RegisterTable table = resolved.map(RegisterAddress::table).orElse(entry.table());
    boolean single = table != null && table.holdsBits();
    if (single && (words.analog() || bit > 0)) {
      return leave("a coil or a discrete input is a single bit, and they are more", place);
    }
    RegisterType type = single ? RegisterType.INT16 : formats.type(cells, words, entry, bit, place);
    if (type == null) {
      return null;
    }
    WordOrder order = single ? null : formats.order(cells, type, place);
    if (resolved.isEmpty()) {
      return null;
    }
    RegisterAddress address = resolved.get();
    if (!single && (bit >= type.bits() || (bit >= 0 && type.isFloat()) || bit < -1)) {
      return leave("their bit is not one of an integer's, counted from 0", place);
    }
    if (bit == 1 && cells.is("SRCADR", Grid.Mark.NUMBER)) {
      return leave("a sheet shows bit 10 as bit 1; keep the addresses as text", place);
    }
    if (address.offset() + type.words - 1 > RegisterAddress.LAST) {
      return leave("they run past the last address", place);
    }
    boolean analog = !single && bit < 0 && !words.discrete();
    if (!single && !analog && bit < 0) {
      report.warning(
          "bits with no bit number, which are true when their whole register is not 0; give bit, or make NODE a coil",
          place);
    }
    Access allowed = access.apply(cells);
    boolean writable = address.table().isWritable() && allowed != Access.READ;
    var tag = new ImportedRow(place, finding(words, analog, writable, place));
    tag.put("NODE", address.toString());
    tag.put("AS", single ? "" : type.label());
    tag.put("bit", single || bit < 0 ? "" : Integer.toString(bit));
    tag.put("order", order == null ? "" : order.name());
    tag.put("WRITABLE", writable ? allowed.writable : Access.READ.writable);
    tag.put("DEV", device(cells));
    ImportedRow.ADDED_WIRING.forEach(key -> tag.put(key, cells.get(key)));
    if (writable && allowed == Access.WRITE) {
      noteWriteOnly(tag);
    }
    return tag;
  }

  private @Nullable ImportedRow leave(String reason, ImportedRow.Place place) {
    report.warning("rows left out, since " + reason, place);
    return null;
  }

  /** -1 for none, and -2 for a cell that is no one bit. */
  private static int bit(Cells cells, WrittenRegister address) {
    String text = cells.get("bit");
    if (text.isEmpty() || address.bit() >= 0) {
      return address.bit();
    }
    return isBit(text) ? Integer.parseInt(text.replaceAll("\\D", "")) : -2;
  }

  /**
   * Only a class makes an output. That a register can be written does not say that pacvar should,
   * and what a maker calls an output is often what the device gives.
   */
  private ClassDetector.Finding finding(
      ClassDetector.Words words, boolean analog, boolean writable, ImportedRow.Place place) {
    Bank input = ClassWords.bank(analog, false);
    if (words.named().isEmpty()) {
      if (words.output()) {
        report.warning(
            "taken as inputs, since a register map may name the direction as the device sees it; change TYPE where pacvar should write",
            place);
      }
      return new ClassDetector.Finding(
          input, writable ? ClassDetector.Basis.DATA_TYPE : ClassDetector.Basis.ADDRESS);
    }
    Bank named = words.named().get(0);
    boolean fits =
        words.named().size() == 1
            && (writable || !named.kind().isOutput())
            && (analog || !named.kind().isAnalog());
    return new ClassDetector.Finding(
        fits ? named : input, fits ? ClassDetector.Basis.WORD : ClassDetector.Basis.CONTRADICTION);
  }

  private void noteWriteOnly(ImportedRow tag) {
    if (tag.kind().isOutput() && !tag.has("bit")) {
      tag.put("readBack", "none");
    } else {
      report.warning(
          "registers that can only be written, so that an input on them fails; make them outputs with readBack none, or remove them",
          tag);
    }
  }

  /** Each unit of a list that has several is a device of its own. */
  private String device(Cells cells) {
    List<Column> stations = sheet.columns().of("STATION");
    return stations.isEmpty()
            || stations.get(0).texts().size() < 2
            || cells.get("STATION").isEmpty()
        ? options.device()
        : Naming.fit(options.device() + "_" + cells.get("STATION"));
  }
}
