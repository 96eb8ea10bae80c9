package io.pacvar.server.plant;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import io.pacvar.server.Texts;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a CSV file or a sheet that are not blank, with their cells trimmed.
 *
 * @param usualNumbers how to read 1.234 if no other number in the file settles it
 */
public record Grid(List<Row> rows, Numbers usualNumbers, boolean isText) {
  /** A header is looked for among this many rows. */
  public static final int TOP_ROWS = 50;

  static final int MAX_ROWS = 1_000_000;
  static final int MAX_COLUMNS = 512;
  private static final int MAX_CELLS = 10_000_000;
  private static final int HEADER_SEARCH_CHARS = 64 << 10;

  /** One row. {@code faults} says, by column, why a cell is not what it seems. */
  public record Row(
      int line, List<String> cells, Map<Integer, String> faults, Map<Integer, Integer> marks) {
    public Row(int line, List<String> cells, Map<Integer, String> faults) {
      this(line, cells, faults, Map.of());
    }

    /** Empty beyond the row's end. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    public boolean is(int column, Mark mark) {
      return !marks.isEmpty() && (marks.getOrDefault(column, 0) & mark.bit) != 0;
    }
  }

  /** What a workbook knows of a cell beside its text. */
  public enum Mark {
    /** A true number with decimals, written with a point whatever the user's style. */
    NUMBER(1),
    STRUCK(2),
    /** Merged with the cell above, whose text it has. */
    INHERITED(4),
    /** Merged with the cell on its left, and empty. */
    SPANNED(8);

    final int bit;

    Mark(int bit) {
      this.bit = bit;
    }
  }

  /** The rows that may be titles, or the header. */
  public List<Row> top() {
    return rows.subList(0, Math.min(rows.size(), TOP_ROWS));
  }

  /** The place of the first of the {@link #top} rows that is a header. */
  public OptionalInt findHeader(Predicate<List<String>> isHeader) {
    return IntStream.range(0, top().size())
        .filter(i -> isHeader.test(rows.get(i).cells()))
        .findFirst();
  }

  /** Parses CSV with whichever separator reveals a header; null after reporting an error. */
  public static @Nullable Grid parse(
      String file, String text, Predicate<List<String>> isHeader, Problems problems) {
    return parse(
        file,
        new StringReader(text),
        separator(text.substring(0, Math.min(text.length(), HEADER_SEARCH_CHARS)), isHeader),
        problems);
  }

  /** Likewise, from a file. */
  public static @Nullable Grid read(
      TextFile file, Predicate<List<String>> isHeader, Problems problems) {
    try (Reader head = file.reader();
        Reader text = file.reader()) {
      var start = CharBuffer.allocate(HEADER_SEARCH_CHARS);
      for (int count = 0; count >= 0 && start.hasRemaining(); ) {
        count = head.read(start);
      }
      return parse(
          file.path().toString(), text, separator(start.flip().toString(), isHeader), problems);
    } catch (IOException e) {
      TextFile.unreadable(file.path(), e, problems);
      return null;
    }
  }

  private static @Nullable Grid parse(
      String file, Reader source, char separator, Problems problems) {
    var text = new BoundedReader(source, Integer.MAX_VALUE);
    var rows = new Builder(file, problems);
    int line = 1;
    try (CsvParser parser = new CsvFactory().createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      if (separator != '\t') {
        parser.enable(CsvParser.Feature.TRIM_SPACES);
      }
      while (parser.nextToken() == JsonToken.START_ARRAY) {
        var cells = new ArrayList<String>();
        while (parser.nextToken() == JsonToken.VALUE_STRING && cells.size() <= MAX_COLUMNS) {
          cells.add(parser.getText());
        }
        if (!rows.add(line, cells, Map.of(), Map.of())) {
          return null;
        }
        line += 1 + lineBreaks(cells);
        text.progress();
      }
    } catch (IOException e) {
      String cause =
          e instanceof JsonParseException
              ? "a quote is out of place, or never closed"
              : Texts.cause(e);
      problems.error(
          file,
          line,
          "not valid CSV: " + Texts.shorten(cause, 120) + "; check the quotes in this row");
      return null;
    }
    return new Grid(rows.rows(), separator == ',' ? Numbers.POINT : Numbers.UNKNOWN, true);
  }

  private static int lineBreaks(List<String> cells) {
    int count = 0;
    for (String cell : cells) {
      for (int at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) {
        count++;
      }
    }
    return count;
  }

  private static char separator(String head, Predicate<List<String>> isHeader) {
    for (String line : head.lines().toList()) {
      for (char candidate : new char[] {',', ';', '\t', '|'}) {
        if (isHeader.test(
            List.of(line.replace("\"", "").split(Pattern.quote(String.valueOf(candidate)), -1)))) {
          return candidate;
        }
      }
    }
    return ',';
  }

  /** Gathers rows within the limits. */
  static final class Builder {
    private final PackedValues tape = new PackedValues();
    private final IntStream.Builder places = IntStream.builder();
    private int rowCount;
    private final String file;
    private final Problems problems;

    private int cellCount;

    Builder(String file, Problems problems) {
      this.file = file;
      this.problems = problems;
    }

    /** Adds a row; false after reporting that a limit is passed. */
    boolean add(
        int line, List<String> cells, Map<Integer, String> faults, Map<Integer, Integer> marks) {
      cellCount += cells.size();
      if (cells.size() > MAX_COLUMNS || rowCount == MAX_ROWS || cellCount > MAX_CELLS) {
        problems.error(
            file,
            line,
            "more than "
                + MAX_COLUMNS
                + " columns, "
                + MAX_ROWS
                + " rows or "
                + MAX_CELLS
                + " cells; remove what is not needed, or split the file");
        return false;
      }
      cells.replaceAll(cell -> cell.replace('\u00A0', ' ').strip());
      if (Collections.frequency(cells, "") < cells.size()) {
        rowCount++;
        places.add(tape.size());
        tape.number(line);
        tape.number(cells.size());
        tape.number(faults.size());
        cells.forEach(tape::text);
        faults.forEach(
            (column, fault) -> {
              tape.number(column);
              tape.text(fault);
            });
        tape.number(marks.size());
        marks.forEach(
            (column, bits) -> {
              tape.number(column);
              tape.number(bits);
            });
      }
      return true;
    }

    List<Row> rows() {
      int[] at = places.build().toArray();
      return PackedValues.view(
          at.length,
          index -> {
            PackedValues.Cursor cursor = tape.new Cursor(at[index]);
            int line = cursor.number();
            var cells = new String[cursor.number()];
            int faultCount = cursor.number();
            Arrays.setAll(cells, i -> cursor.text());
            var faults = new HashMap<Integer, String>(0);
            for (int i = 0; i < faultCount; i++) {
              faults.put(cursor.number(), cursor.text());
            }
            var marks = new HashMap<Integer, Integer>(0);
            for (int i = cursor.number(); i > 0; i--) {
              marks.put(cursor.number(), cursor.number());
            }
            return new Row(line, Arrays.asList(cells), faults, marks);
          });
    }
  }
}
