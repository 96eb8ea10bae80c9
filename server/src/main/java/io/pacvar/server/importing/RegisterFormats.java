package io.pacvar.server.importing;

import io.pacvar.server.internal.registers.MapOptions;
import io.pacvar.server.internal.registers.RegisterType;
import io.pacvar.server.internal.registers.WordOrder;
import io.pacvar.server.plant.Headings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells how the registers of a row hold its value: the type, and the order of the words. */
final class RegisterFormats {
  private final MapOptions options;
  private final ImportReport report;

  /** The order that the text above the header gives. */
  private final Optional<WordOrder> announced;

  /** The addresses as they are written, sorted. */
  private final int[] numbers;

  /** The columns that may name the types, in words or codes that are not known. */
  private final List<Column> unknownTypes;

  private final boolean ordersAreOfWords;
  private final boolean lengthsAreBytes;
  private final boolean lengthsAreWords;

  /** Whether a row with no type is unlikely to be one register. */
  private final boolean typesAreMissed;

  RegisterFormats(
      Sheet sheet, List<RegisterNumbering.Entry> entries, MapOptions options, ImportReport report) {
    this.options = options;
    this.report = report;
    Columns columns = sheet.columns();
    announced =
        sheet
            .preamble()
            .lines()
            .filter(line -> line.matches("(?i).*(order|endian|first|reihenfolge).*"))
            .findFirst()
            .flatMap(line -> RegisterWords.order(line, false));
    if (options.order() == null) {
      announced.ifPresent(
          order -> report.notice("the word order is " + order + ", as the list says"));
    }
    ordersAreOfWords =
        columns.has("WORDORDER") && columns.first("WORDORDER").hints(HeadingHint.WORDS);
    lengthsAreBytes = columns.has("LENGTH") && columns.first("LENGTH").hints(HeadingHint.BYTES);
    lengthsAreWords = columns.has("LENGTH") && columns.first("LENGTH").hints(HeadingHint.WORDS);
    numbers = entries.stream().mapToInt(each -> each.address().number()).sorted().toArray();
    unknownTypes =
        columns.open().stream()
            .filter(
                column ->
                    column.filled() > 0
                        && column.hints(HeadingHint.TYPE)
                        && !columns.has("DATATYPE"))
            .filter(column -> !Headings.meaning(column.title).orElse("").equals("OTHER"))
            .toList();
    typesAreMissed =
        (numbers.length > 1
                && IntStream.range(1, numbers.length)
                    .allMatch(i -> numbers[i] - numbers[i - 1] > 1))
            || !unknownTypes.isEmpty();
  }

  /** Null after a warning or a question. */
  @Nullable RegisterType type(
      Cells cells,
      ClassDetector.Words words,
      RegisterNumbering.Entry entry,
      int bit,
      Object place) {
    int registers = registers(cells, entry.address());
    DataType named = words.type();
    if (named == null && (cells.get("DATATYPE").isEmpty() || words.analog())) {
      return unnamed(words.discrete() || bit >= 0, registers, place);
    }
    if (named == DataType.BOOLEAN || (named == null && words.discrete())) {
      return bit > 15 && registers == 2 ? RegisterType.UINT32 : RegisterType.UINT16;
    }
    RegisterType type = named == null ? null : named.register;
    if (registers == 2 && (named == DataType.SIGNED || named == DataType.UNSIGNED)) {
      type = named == DataType.SIGNED ? RegisterType.INT32 : RegisterType.UINT32;
    }
    if (type == null) {
      report.warning(
          "rows left out, since their data type is not one of Boolean, int16, uint16, int32, uint32, float32 and float64",
          place);
      return null;
    }
    // A length may be in bytes though its heading does not say so.
    if (registers > 0
        && registers != type.words
        && (lengthsAreWords || entry.address().registers() > 0 || registers != 2 * type.words)) {
      report.warning("rows left out, since their length is not that of their data type", place);
      return null;
    }
    int number = entry.address().number();
    if ((named == DataType.SIGNED || named == DataType.UNSIGNED)
        && registers == 0
        && Arrays.binarySearch(numbers, number + 1) < 0
        && Arrays.binarySearch(numbers, number + 2) >= 0) {
      report.warning(
          "integers of no given width, which are read from one register though the next row is two further; if they take two, write int32 or uint32",
          place);
    }
    if (named == DataType.INT8) {
      report.warning("signed bytes, which are read as int16; check one that is negative", place);
    }
    return type;
  }

  /** 0 if the row does not say. */
  private int registers(Cells cells, WrittenRegister address) {
    String length = cells.get("LENGTH");
    if (address.registers() > 0 || length.isEmpty() || !length.matches("\\d{1,3}")) {
      return address.registers();
    }
    return lengthsAreBytes ? (Integer.parseInt(length) + 1) / 2 : Integer.parseInt(length);
  }

  private @Nullable RegisterType unnamed(boolean discrete, int registers, Object place) {
    RegisterType told = options.type();
    if (discrete) {
      return RegisterType.UINT16;
    }
    if (told != null && registers > 0 && registers != told.words) {
      report.warning("rows left out, since their length is not that of --as", place);
      return null;
    }
    if (told == null && (registers > 1 || (typesAreMissed && registers == 0))) {
      report.question(
          "registers with no data type that is known, which may be more than an int16; add --as int16, uint16, int32, uint32, float32 or float64"
              + (unknownTypes.isEmpty()
                  ? ""
                  : " if all are the same, or else write those words in "
                      + Columns.cite(unknownTypes)),
          place);
      return null;
    }
    if (told == null) {
      report.warning("no data type, so they are read as int16; --as names another", place);
    }
    return told == null ? RegisterType.INT16 : told;
  }

  /** Null for a row that needs none, and after a question. */
  @Nullable WordOrder order(Cells cells, RegisterType type, Object place) {
    List<String> said =
        Stream.concat(
                Stream.of(cells.get("WORDORDER"), cells.get("DATATYPE")),
                cells.all("TYPE").stream())
            .filter(text -> !text.isEmpty())
            .toList();
    Optional<WordOrder> own =
        said.stream()
            .filter(text -> type.words > 1 || text.equals(cells.get("WORDORDER")))
            .flatMap(text -> RegisterWords.order(text, ordersAreOfWords).stream())
            .findFirst();
    if (own.isPresent() && options.order() != null && own.get() != options.order()) {
      report.notice("rows that name another order than --order, and keep their own", place);
    }
    WordOrder order =
        own.or(() -> Optional.ofNullable(options.order())).or(() -> announced).orElse(null);
    if (type.words == 1) {
      order = said.stream().anyMatch(RegisterWords::isSwappedRegister) ? WordOrder.BADC : order;
      boolean swaps = order == WordOrder.BADC || order == WordOrder.DCBA;
      if (swaps) {
        report.warning(
            "single registers whose two bytes are swapped too, as "
                + order
                + " says; if they should not be, empty their order",
            place);
      }
      return swaps ? order : null;
    }
    if (order == null) {
      report.question(
          "the list does not tell the word order of values that take several registers; add --order ABCD if the high word comes first, or --order CDAB if the low word does, which is Kepware's default. BADC and DCBA swap the bytes too. 'pacvar check --online --values' shows a value in all four",
          place);
    }
    return order;
  }
}
