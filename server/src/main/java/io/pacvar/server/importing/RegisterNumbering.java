package io.pacvar.server.importing;

import io.pacvar.server.internal.registers.MapOptions;
import io.pacvar.server.internal.registers.RegisterAddress;
import io.pacvar.server.internal.registers.RegisterTable;
import io.pacvar.server.plant.Grid;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How a register map counts: in references or plain addresses, and from 0 or from 1. */
final class RegisterNumbering {
  /**
   * What a row says of its place.
   *
   * @param table the one that its other cells name
   * @param isNumber whether its data type is one that no coil has
   */
  record Entry(
      WrittenRegister address,
      @Nullable RegisterTable table,
      boolean isNumber,
      boolean isWritable) {
    boolean isLong() {
      return address.isBare() && address.digits().length() >= 5;
    }

    /** Whether its first digit can be its table's. */
    boolean mayBeReference() {
      RegisterTable named = tableOf(address.digits());
      return named != null && (table == null ? !(named.holdsBits() && isNumber) : table == named);
    }
  }

  private static final int PLAIN_DIGITS = 5;

  /**
   * References mostly start near 40001. Several makers of inverters number their registers from
   * 30000 or more on the wire, and those start further on.
   */
  private static final int USUAL_LOWEST = 10;

  private static final int DOUBTFUL_LOWEST = 1001;

  private final MapOptions options;
  private final ImportReport report;
  private final boolean references;
  private final boolean hasSixDigits;
  private final boolean hasLeadingZeros;

  /** The first plain address; null if nothing tells. */
  private final @Nullable Integer base;

  RegisterNumbering(Sheet sheet, List<Entry> entries, MapOptions options, ImportReport report) {
    this.options = options;
    this.report = report;
    List<Entry> longOnes = entries.stream().filter(Entry::isLong).toList();
    hasSixDigits = longOnes.stream().anyMatch(each -> each.address().digits().length() == 6);
    hasLeadingZeros = longOnes.stream().anyMatch(each -> each.address().digits().startsWith("0"));
    OptionalInt twin = secondColumnOffset(sheet);
    boolean kepware = sheet.columns().hasTitles("Respect Data Type");
    references =
        options.table() == null
            && (kepware
                || options.digits() != null
                || hasSixDigits
                || (!longOnes.isEmpty()
                    && twin.isEmpty()
                    && longOnes.stream().allMatch(Entry::mayBeReference)
                    && entries.stream().noneMatch(RegisterNumbering::isShortRegister)));
    int lowest =
        kepware || hasSixDigits || hasLeadingZeros
            ? 1
            : longOnes.stream().mapToInt(each -> each.address().number() % 10_000).min().orElse(1);
    if (options.base() != null) {
      base = options.base();
    } else {
      base = references && lowest > DOUBTFUL_LOWEST ? null : shownBase(sheet, entries, twin);
    }
    if (references && base != null && options.base() == null && lowest > USUAL_LOWEST) {
      report.warning(
          "the addresses are read as references, so 30001 is input:0 and 40001 is holding:0. Some makers mean the number that goes on the wire; if so, add --table holding --base 0");
    } else if (references && base != null && options.base() == null) {
      report.notice(
          "the addresses are references, so 40001 is holding:0; --base 0 makes it holding:1");
    } else if (options.table() != null
        && !longOnes.isEmpty()
        && lowest <= DOUBTFUL_LOWEST
        && longOnes.stream().allMatch(Entry::mayBeReference)) {
      report.warning(
          "with --table the addresses are plain numbers, so 40001 is not the first register; if they are references, leave --table out");
    }
  }

  private static boolean isShortRegister(Entry entry) {
    return entry.address().isBare()
        && !entry.isLong()
        && (entry.table() == null ? entry.isNumber() : entry.table() != RegisterTable.COIL);
  }

  private static @Nullable RegisterTable tableOf(String reference) {
    return switch (reference.charAt(0)) {
      case '0' -> RegisterTable.COIL;
      case '1' -> RegisterTable.DISCRETE;
      case '3' -> RegisterTable.INPUT;
      case '4' -> RegisterTable.HOLDING;
      default -> null;
    };
  }

  /** By how much a second column of addresses differs, if by one at most. */
  private static OptionalInt secondColumnOffset(Sheet sheet) {
    Column main = sheet.columns().first("SRCADR");
    return sheet.columns().open().stream()
        .filter(column -> column.hints(HeadingHint.ADDRESS))
        .flatMapToInt(
            column ->
                RegisterColumns.difference(main, column, sheet.body(), Integer.MAX_VALUE).stream())
        .filter(difference -> Math.abs(difference) <= 1)
        .findFirst();
  }

  private @Nullable Integer shownBase(Sheet sheet, List<Entry> entries, OptionalInt twin) {
    String words = sheet.preamble() + "\n" + sheet.columns().first("SRCADR").title;
    if (references) {
      boolean reachesZero =
          entries.stream()
              .anyMatch(each -> each.isLong() && each.address().digits().matches(".0+"));
      return reachesZero || HeadingHint.FROM_ZERO.isIn(words) ? null : 1;
    }
    if (entries.stream()
        .anyMatch(
            each ->
                each.address().form() != WrittenRegister.Form.OURS
                    && each.address().number() == 0)) {
      return told(0, "since one of them is 0");
    }
    if (twin.orElse(0) != 0) {
      return told(twin.getAsInt() > 0 ? 0 : 1, "since another column of them differs by one");
    }
    if (HeadingHint.FROM_ZERO.isIn(words) != HeadingHint.FROM_ONE.isIn(words)) {
      return told(HeadingHint.FROM_ZERO.isIn(words) ? 0 : 1, "as the list says");
    }
    return referenceTwin(sheet).map(first -> told(first, "as the references show")).orElse(null);
  }

  private static Optional<Integer> referenceTwin(Sheet sheet) {
    Column main = sheet.columns().first("SRCADR");
    List<Grid.Row> body = sheet.body();
    return sheet.columns().open().stream()
        .filter(column -> column.isMostly(PlcAddress::isReference))
        .flatMap(column -> RegisterColumns.difference(main, column, body, 10_000).stream().boxed())
        .filter(difference -> difference == 0 || difference == 1)
        .map(difference -> 1 - difference)
        .findFirst();
  }

  private int told(int first, String reason) {
    report.notice("the addresses count from " + first + ", " + reason);
    return first;
  }

  /** A row's address; empty after a warning or a question. */
  Optional<RegisterAddress> resolve(Entry entry, Object place) {
    WrittenRegister written = entry.address();
    if (written.form() == WrittenRegister.Form.OURS) {
      return at(written.table(), written.number(), 0, place);
    }
    if (references && written.isBare()) {
      return reference(entry, place);
    }
    RegisterTable table =
        Optional.ofNullable(written.table())
            .or(() -> Optional.ofNullable(entry.table()))
            .orElse(options.table());
    if (table == null) {
      report.question(
          "the list does not tell which table its addresses are in; add --table holding (function 3), input (4), coil (1) or discrete (2)",
          place);
    }
    return at(table, written.number(), base, place);
  }

  private Optional<RegisterAddress> reference(Entry entry, Object place) {
    String digits = entry.address().digits();
    boolean mayBeCoil =
        entry.table() == null ? !entry.isNumber() : entry.table() == RegisterTable.COIL;
    boolean shortened =
        digits.length() < PLAIN_DIGITS
            || (digits.length() == PLAIN_DIGITS
                && !hasLeadingZeros
                && (hasSixDigits || (digits.startsWith("1") && entry.isWritable())));
    Integer width = options.digits();
    if (mayBeCoil && width != null) {
      digits = "0".repeat(Math.max(0, width - digits.length())) + digits;
    } else if (mayBeCoil && shortened && entry.table() == null) {
      report.question(
          "references that may have lost their leading zeros in a spreadsheet; add --digits 5 or --digits 6 to say how many digits they had. If they are plain addresses, add --table",
          digits + " of " + place);
      return Optional.empty();
    } else if (mayBeCoil && shortened) {
      digits = "0" + digits;
    }
    RegisterTable table = tableOf(digits);
    if (table == null
        || (digits.length() < PLAIN_DIGITS && !mayBeCoil)
        || (entry.table() != null && entry.table() != table)) {
      report.warning("rows left out, since their address is no reference of their table", place);
      return Optional.empty();
    }
    return at(table, Integer.parseInt(digits.substring(1)), base, place);
  }

  private Optional<RegisterAddress> at(
      @Nullable RegisterTable table, int number, @Nullable Integer first, Object place) {
    if (first == null) {
      report.question(
          references
              ? "the addresses may be references or not; add --base 1 if 40001 is the first holding register, or --base 0 if 40000 is. If the whole number goes on the wire, add --table holding --base 0"
              : "the list does not tell whether its addresses count from 0 or from 1; add --base 0 if they are the numbers that go on the wire, or --base 1 if those are one less",
          place);
    }
    if (first == null || table == null) {
      return Optional.empty();
    }
    if (number < first || number - first > RegisterAddress.LAST) {
      report.warning(
          "rows left out, since no address that counts from " + first + " has their number", place);
      return Optional.empty();
    }
    return Optional.of(new RegisterAddress(table, number - first));
  }
}
