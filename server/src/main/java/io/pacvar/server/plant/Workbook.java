package io.pacvar.server.plant;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an xlsx file. */
final class Workbook {
  private static final long MAX_UNPACKED_MEGABYTES = 256;
  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.|(?i:general)");

  private Workbook() {}

  static boolean isWorkbook(TextFile file) {
    try {
      byte[] head = file.bytes(0, 8);
      return head.length == 8
          && (ReadableWorkbook.isOOXMLZipHeader(head) || ReadableWorkbook.isOLE2Header(head));
    } catch (IOException reportedWhenRead) {
      return false;
    }
  }

  /**
   * The named sheet, else the one called tags, else the only one; null after reporting an error.
   */
  static @Nullable Grid read(Path path, String sheetName, Problems problems) {
    String file = path.toString();
    try {
      if (isTooLarge(path)) {
        problems.error(
            file,
            0,
            "the workbook unpacks to more than "
                + MAX_UNPACKED_MEGABYTES
                + " MiB; save the tag sheet on its own");
        return null;
      }
      try (var book = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true))) {
        List<Sheet> sheets = book.getSheets().toList();
        String wanted = sheetName.isEmpty() ? "tags" : sheetName;
        Optional<Sheet> sheet =
            sheets.stream()
                .filter(s -> s.getName().strip().equalsIgnoreCase(wanted))
                .findFirst()
                .or(
                    () ->
                        sheetName.isEmpty() && sheets.size() == 1
                            ? Optional.of(sheets.get(0))
                            : Optional.empty());
        if (sheet.isPresent()) {
          return grid(file, sheet.get(), new SheetLayout(path, sheet.get().getId()), problems);
        }
        problems.error(
            file,
            0,
            "no sheet is called "
                + Texts.quote(wanted)
                + "; rename one of "
                + sheets.stream().map(Sheet::getName).toList()
                + ", or write 'tags: {file: ..., sheet: NAME}'");
      }
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      problems.error(
          file,
          0,
          "not a readable xlsx workbook ("
              + Texts.shorten(Texts.cause(e), 120).replace("null not found", "a part is missing")
              + "); save it as .xlsx with no password, or as CSV");
    }
    return null;
  }

  /** The names of the sheets; none if the file is no workbook that can be read. */
  static List<String> sheetNames(Path path) {
    try {
      if (isTooLarge(path)) {
        return List.of();
      }
      try (var book = new ReadableWorkbook(path.toFile())) {
        return book.getSheets().map(Sheet::getName).toList();
      }
    } catch (IOException | RuntimeException reportedWhenRead) {
      return List.of();
    }
  }

  /** Measures by unpacking, since the sizes that an archive states may lie. */
  private static boolean isTooLarge(Path path) throws IOException {
    long room = MAX_UNPACKED_MEGABYTES << 20;
    try (var zip = new ZipFile(path.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        long before = room;
        try (InputStream in = zip.getInputStream(entry)) {
          for (long step = in.skip(1 << 20); step > 0 && room >= 0; step = in.skip(1 << 20)) {
            room -= step;
          }
        }
        // All but the sheets is held in memory, at several times its size.
        if (!entry.getName().matches(".*/(worksheets|media|drawings|embeddings|pivotCache)/.*")
            && before - room > Runtime.getRuntime().maxMemory() / 8
            && room >= 0) {
          throw new BadInput(
              path
                  + ": the workbook's texts need more memory than Java may use; save the tag sheet as CSV, or allow more, as in JAVA_OPTS=-Xmx2g");
        }
      }
    }
    return room < 0;
  }

  private static @Nullable Grid grid(
      String file, Sheet sheet, SheetLayout layout, Problems problems) throws IOException {
    var rows = new Grid.Builder(file, problems);
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
        Row row = each.next();
        var cells = new ArrayList<String>();
        var faults = new HashMap<Integer, String>();
        var marks = new HashMap<Integer, Integer>();
        for (int i = 0; i < Math.min(row.getCellCount(), Grid.MAX_COLUMNS); i++) {
          Cell cell = row.getCell(i);
          String fault = cell == null ? null : fault(cell);
          cells.add(cell == null ? "" : fault != null ? "?" : text(cell));
          if (fault != null) {
            faults.put(i, fault);
          } else if (cell != null
              && cell.getValue() instanceof BigDecimal
              && cells.get(i).contains(".")) {
            marks.put(i, Grid.Mark.NUMBER.bit);
          }
        }
        layout.apply(row.getRowNum(), cells, faults, marks);
        if (!rows.add(row.getRowNum(), cells, faults, marks)) {
          return null;
        }
      }
    }
    return new Grid(rows.rows(), Numbers.UNKNOWN, false);
  }

  private static String text(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getText();
    }
    return Numbers.unambiguous(number.doubleValue());
  }

  private static @Nullable String fault(Cell cell) {
    if (cell.getType() == CellType.ERROR) {
      return "the cell holds an error; correct its formula";
    }
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
      return "the formula has no saved result; open the workbook and save it again";
    }
    if (!(cell.getValue() instanceof BigDecimal)) {
      return null;
    }
    int id = requireNonNullElse(cell.getDataFormatId(), 0);
    String format =
        FORMAT_LITERALS.matcher(requireNonNullElse(cell.getDataFormatString(), "")).replaceAll("");
    if (id == 9 || id == 10 || format.contains("%")) {
      return "the cell is formatted as a percentage, so 80% is stored as 0.8; format it as a plain number";
    }
    boolean date = (id >= 14 && id <= 22) || format.matches("(?i).*[dmyhs].*");
    return date
        ? "the spreadsheet has made this cell a date; format it as a number and type it again"
        : null;
  }
}
