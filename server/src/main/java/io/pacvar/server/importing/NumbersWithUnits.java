package io.pacvar.server.importing;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.Texts;
import io.pacvar.server.plant.Units;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads numbers and ranges that may have a unit behind them. */
final class NumbersWithUnits {
  private static final String NUMBER =
      "([+\\-\\u2212\\u2013]?\\s?\\d++(?:[.,]\\d++|[ '\\u2019]\\d{3}(?!\\d)){0,6}(?:[eE][+-]?\\d+)?)";
  private static final String UNIT =
      "\\s*(?!(?:to|bis|до|(?-i:[aà]))\\s*[-+\\d\\u2212])([%\\u00B0\\u00BA\\u2103\\p{L}][^\\s=<>;,]{0,15}?(?: ?\\(?[gaCF]\\)?)?)?";
  private static final Pattern ONE = Pattern.compile(NUMBER + UNIT);
  private static final Pattern RANGE =
      Pattern.compile(
          "(?iu)[(\\[]?\\s*(?:from|von|від)?\\s*"
              + NUMBER
              + UNIT
              + "\\s*(?:\\.{2,4}|[-\\u2013\\u2014\\u2026~\\u00F7]|to|bis|до|[aà] |至)\\s*"
              + NUMBER
              + "\\s*[)\\]]?"
              + UNIT
              + "\\s*[)\\]]?");
  private static final Pattern BOTH_WAYS = Pattern.compile("(?:\\u00B1|\\+/-)\\s*" + NUMBER + UNIT);
  private static final int MAX_LENGTH = 100;

  /** The numbers of a cell as they are written, and its unit or nothing. */
  record Amount(List<String> numbers, String unit) {}

  private NumbersWithUnits() {}

  static Optional<Amount> one(String text) {
    Matcher one = ONE.matcher(Texts.shorten(text, MAX_LENGTH));
    return one.matches() && !text.regionMatches(true, 0, "0x", 0, 2)
        ? Optional.of(amount(one.group(2), one.group(1)))
        : Optional.empty();
  }

  static Optional<Amount> range(String text) {
    Matcher range = RANGE.matcher(Texts.shorten(text, MAX_LENGTH));
    if (range.matches()
        && (range.group(2) == null
            || range.group(4) == null
            || Units.isSame(range.group(2), range.group(4)))) {
      return Optional.of(
          amount(
              range.group(4) != null ? range.group(4) : range.group(2),
              range.group(1),
              range.group(3)));
    }
    Matcher both = BOTH_WAYS.matcher(Texts.shorten(text, MAX_LENGTH));
    return both.matches()
        ? Optional.of(amount(both.group(2), "-" + both.group(1), both.group(1)))
        : Optional.empty();
  }

  private static Amount amount(@Nullable String unit, String... numbers) {
    return new Amount(
        Stream.of(numbers).map(String::strip).map(NumbersWithUnits::withPlainSign).toList(),
        requireNonNullElse(unit, ""));
  }

  private static String withPlainSign(String number) {
    return Character.isDigit(number.charAt(0))
        ? number
        : (number.startsWith("+") ? "" : "-") + number.substring(1).strip();
  }
}
