package io.pacvar.server.importing;

import io.pacvar.server.internal.registers.RegisterType;
import io.pacvar.server.plant.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Turns a row's scale factor and offset into the two ranges that give the same values. */
final class Factors {
  static final List<String> KEYS = List.of("FACTOR", "DIVISOR", "EXPONENT", "DECIMALS");
  private static final Pattern FRACTION =
      Pattern.compile("[-x*\\u00D7 ]{0,2}(0?[.,]\\d|\\d[eE]-).*");
  private static final Pattern ABOVE_ONE =
      Pattern.compile("[-x*\\u00D7 ]{0,2}([1-9]\\d+|[2-9])([.,]\\d+)?");
  private static final MathContext DIGITS = new MathContext(15);

  private final Columns columns;
  private final ImportReport report;
  private final Map<String, Optional<Factor>> knownFactors = new HashMap<>();
  private final Map<String, Optional<Factor>> knownUnits = new HashMap<>();

  /** That of the column of factors; empty if there is none. */
  private final String key;

  /**
   * Whether a bare number is known to multiply. To some makers a factor of 10 multiplies, and to as
   * many it divides.
   */
  private final boolean multiplies;

  /** Whether the column may say only how finely a value is measured or shown. */
  private final boolean isPrecision;

  Factors(Columns columns, ImportReport report) {
    this.columns = columns;
    this.report = report;
    key = columnOf(columns);
    isPrecision =
        !key.isEmpty() && !columns.isTold(key) && columns.first(key).hints(HeadingHint.PRECISION);
    multiplies =
        !key.equals("FACTOR")
            || columns.isTold(key)
            || columns.first(key).hints(HeadingHint.MULTIPLY)
            || isMostlyFractions(columns.first(key));
  }

  /** Most values have decimals, so that most factors that multiply are below 1. */
  private static boolean isMostlyFractions(Column column) {
    double fractions = column.share(text -> FRACTION.matcher(text).matches());
    return fractions > 0 && fractions >= column.share(text -> ABOVE_ONE.matcher(text).matches());
  }

  /** What to add to the command, for a column whose numbers may be factors. */
  static String choices(Column column) {
    return "add "
        + column.mapTo("DIVISOR")
        + " if 10 makes 215 into 21.5, "
        + column.mapTo("FACTOR")
        + " if 10 makes it 2150 and 0.1 makes it 21.5, "
        + column.mapTo("EXPONENT")
        + " if -1 makes it 21.5, or "
        + column.mapTo("-")
        + " to leave the column";
  }

  /** The key of a list's column of factors; empty if it has none. */
  static String columnOf(Columns columns) {
    return KEYS.stream().filter(columns::has).findFirst().orElse("");
  }

  static boolean hasColumn(Columns columns) {
    return !columnOf(columns).isEmpty();
  }

  /**
   * Scales a row by its factor, if it has one. Returns false if the factor cannot be read, so that
   * the row's values would be wrong.
   */
  boolean apply(Cells cells, ImportedRow tag, RegisterType type, ToDoubleFunction<String> numbers) {
    if (type.isFloat() && isPrecision) {
      if (!cells.get(key).isEmpty()) {
        report.warning(
            "cells of "
                + cells.title(key)
                + " left, since a float has its own decimals; to scale by them, add "
                + columns.first(key).mapTo(key),
            tag);
      }
      return true;
    }
    OptionalDouble factor = factor(cells, tag, numbers);
    Optional<NumbersWithUnits.Amount> offset =
        columns.has("OFFSET") ? NumbersWithUnits.one(cells.get("OFFSET")) : Optional.empty();
    if (factor.isEmpty()) {
      return false;
    }
    if (offset.isEmpty() && !cells.get("OFFSET").isEmpty()) {
      return unreadable(cells, "OFFSET");
    }
    double added = offset.map(one -> numbers.applyAsDouble(one.numbers().get(0))).orElse(0.0);
    if (factor.getAsDouble() == 1 && added == 0) {
      return true;
    }
    if (tag.has("rawMax") && tag.has("HIENG")) {
      double high = tag.number("HIRAW", tag.number("rawMax", 0)) * factor.getAsDouble() + added;
      if (Math.abs(high - tag.number("HIENG", 0)) > 1e-4 * Math.abs(high)) {
        report.warning("the factor disagrees with the two ranges, and the ranges are taken", tag);
      }
      return true;
    }
    return scale(cells, tag, type, factor.getAsDouble(), added);
  }

  private OptionalDouble factor(Cells cells, ImportedRow tag, ToDoubleFunction<String> numbers) {
    String text = key.isEmpty() ? "" : cells.get(key);
    boolean ofRegister = tag.has("AS") && !cells.columns().has("NODE");
    Optional<Factor> inUnit =
        ofRegister
            ? knownUnits.computeIfAbsent(cells.get("UNIT"), Factor::inUnit)
            : Optional.empty();
    double ofUnit = inUnit.map(found -> value(found, "FACTOR", numbers)).orElse(1.0);
    if (text.isEmpty() && inUnit.isEmpty() && ofRegister && Factor.hasPowerOfTen(tag.get("UNIT"))) {
      report.warning(
          "rows left out, since their unit may hold a factor, and does not tell what it does; write it like 0.1 V",
          cells.cite("UNIT"));
      return OptionalDouble.empty();
    }
    if (text.isEmpty()) {
      return OptionalDouble.of(ofUnit);
    }
    Optional<Factor> written = knownFactors.computeIfAbsent(text, Factor::of);
    double factor = written.map(found -> value(found, key, numbers)).orElse(0.0);
    if (!multiplies
        && written.filter(found -> found.form() == Factor.Form.BARE).isPresent()
        && factor != 1
        && written.get().unit().isEmpty()) {
      report.question(
          cells.title(key)
              + " does not tell what its numbers do to a raw value; "
              + choices(columns.first(key)),
          cells.cite(key));
      return OptionalDouble.of(1);
    }
    boolean twice = ofUnit != 1 && factor != 1 && Math.abs(ofUnit / factor - 1) > 1e-9;
    if (factor == 0 || !Double.isFinite(factor) || twice) {
      unreadable(cells, key);
      return OptionalDouble.empty();
    }
    tag.putIfAbsent("UNIT", written.orElseThrow().unit());
    return OptionalDouble.of(factor == 1 ? ofUnit : factor);
  }

  private static double value(Factor factor, String key, ToDoubleFunction<String> numbers) {
    double number = numbers.applyAsDouble(factor.number());
    if (factor.form() == Factor.Form.EXPONENT || key.equals("EXPONENT")) {
      return Math.pow(10, number);
    }
    if (key.equals("DECIMALS")) {
      return Math.pow(10, -number);
    }
    return factor.form() == Factor.Form.DIVISOR || key.equals("DIVISOR") ? 1 / number : number;
  }

  private boolean unreadable(Cells cells, String of) {
    report.warning(
        "rows left out, since their cell of "
            + cells.title(of)
            + " gives no one fixed number to scale by; write one, or add "
            + columns.first(of).mapTo("-")
            + " for the raw values",
        cells.cite(of));
    return false;
  }

  /**
   * A value beyond its range is held at the end of it. So a range counts if it shows that it is of
   * the scaled values, or if it would hold them all either way.
   */
  private boolean isScaledRange(Cells cells, ImportedRow tag, double factor, double added) {
    double low = Math.min(tag.number("LOENG", 0), tag.number("HIENG", 0));
    double high = Math.max(tag.number("LOENG", 0), tag.number("HIENG", 0));
    String of = columns.has("SCALE") ? "SCALE" : "HIENG";
    String text = cells.get(of);
    return columns.isTold(of)
        || !cells.headingUnit(of).isEmpty()
        || (!text.isEmpty() && !Character.isDigit(text.charAt(text.length() - 1)))
        || low != Math.rint(low)
        || high != Math.rint(high)
        || DoubleStream.of(low, high)
            .map(raw -> raw * factor + added)
            .allMatch(scaled -> scaled >= low && scaled <= high);
  }

  /** The channel's span is all that the type can hold, so that no value looks like a fault. */
  private boolean scale(
      Cells cells, ImportedRow tag, RegisterType type, double factor, double added) {
    double[] span = span(type);
    double low = tag.number("rawMin", tag.has("rawMax") ? 0 : span[0]) * factor + added;
    double high = tag.number("rawMax", span[1]) * factor + added;
    if (!Float.isFinite((float) (high - low))) {
      return unreadable(cells, key.isEmpty() ? "OFFSET" : key);
    }
    if (tag.has("HIENG") && !isScaledRange(cells, tag, factor, added)) {
      List.of("LOENG", "HIENG").forEach(end -> tag.put(end, ""));
      report.warning(
          "ranges left, since they may be of the raw or of the scaled values; say which with "
              + (columns.has("SCALE")
                  ? columns.first("SCALE").mapTo("RAWSCALE")
                      + " or "
                      + columns.first("SCALE").mapTo("SCALE")
                  : "--map, as rawMin and rawMax or as LOENG and HIENG"),
          tag);
    }
    if (!tag.has("HIENG")) {
      boolean fromZero = Math.min(low, high) == 0;
      tag.put("LOENG", text((float) Math.floor(rounded(Math.min(low, high)))));
      tag.put(
          "HIENG",
          text(fromZero ? Math.max(low, high) : (float) Math.ceil(rounded(Math.max(low, high)))));
      if (tag.kind().isOutput() && !tag.has("rawMax")) {
        report.warning(
            "no range, so an order may be all that the register holds; give OUTMIN and OUTMAX",
            tag);
      }
    }
    tag.put("rawMin", text(span[0]));
    tag.put("rawMax", text(span[1]));
    // The ends are kept as Floats. Unless one is 0, their rounding would shift every value.
    double lowEnd = tag.number("LOENG", 0);
    double highEnd = tag.number("HIENG", 0);
    tag.put("LORAW", text(((float) lowEnd - added) / factor));
    tag.put("HIRAW", text(((lowEnd == 0 ? highEnd : (float) highEnd) - added) / factor));
    tag.put("SIGNAL", "percent");
    return true;
  }

  /** The least and the greatest raw value. A float is taken to stay within those of an int32. */
  static double[] span(RegisterType type) {
    return switch (type) {
      case INT16 -> new double[] {Short.MIN_VALUE, Short.MAX_VALUE};
      case UINT16 -> new double[] {0, 0xFFFF};
      case UINT32 -> new double[] {0, 0xFFFFFFFFL};
      case INT32, FLOAT32, FLOAT64 -> new double[] {Integer.MIN_VALUE, Integer.MAX_VALUE};
    };
  }

  private static double rounded(double number) {
    return number == Math.rint(number) ? number : new BigDecimal(number, DIGITS).doubleValue();
  }

  private static String text(double number) {
    return Numbers.unambiguous(rounded(number) + 0.0);
  }
}
