package io.pacvar.server.replay;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.Headings;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a column of timestamps as milliseconds. A time with no zone is taken as it stands. */
final class TimestampParser {
  private static final String TIME =
      "(?:[T\\s,]+(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,:](\\d{1,9}))?)?\\s*([AP]M)?\\s*(Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?)?";
  private static final Pattern STAMP =
      Pattern.compile("(?i)(?:(\\d{1,4})([-./ ])(\\d{1,2}|[a-z]{3})[-./ ](\\d{1,4}))?" + TIME);
  private static final Pattern COMPACT =
      Pattern.compile("((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)[T_ ]?([0-2]\\d)([0-5]\\d)([0-5]\\d)?");
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";

  /** The day that a spreadsheet counts as 0, and Unix as its first. */
  private static final double SPREADSHEET_EPOCH = 25_569;

  /** How to read 01/02/2024. */
  enum Order {
    DMY,
    MDY
  }

  private TimestampParser() {}

  /** Whether the order makes a difference to this text. */
  static boolean needsOrder(String text) {
    return text.matches("\\d{1,2}[-/]\\d{1,2}[-/]\\d{2,4}.*");
  }

  /**
   * @throws BadInput for text that is no time
   */
  static long parse(String text, String heading, Order order) {
    try {
      Matcher compact = COMPACT.matcher(text);
      if (compact.matches() && !Headings.plain(heading).endsWith("ms")) {
        return parse(
            compact.replaceFirst("$1-$2-$3 $4:$5:") + requireNonNullElse(compact.group(6), "00"),
            heading,
            order);
      }
      if (text.matches("\\d{1,19}([.,]\\d+)?")) {
        return count(Double.parseDouble(text.replace(',', '.')), Headings.plain(heading));
      }
      Matcher stamp = STAMP.matcher(text.matches("\\d{1,2}:.*") ? " " + text : text);
      if (!text.isEmpty() && stamp.matches()) {
        return dated(stamp, order);
      }
    } catch (DateTimeException impossible) {
      // Reported below.
    }
    throw new BadInput(
        Texts.quote(text)
            + " is no timestamp; write it like 2024-05-06 08:00:00, or count milliseconds under the heading time_ms");
  }

  /** A count since 1970 shows its unit by its size. */
  private static long count(double number, String heading) {
    if (number >= 1e8 && !heading.endsWith("ms")) {
      return Math.round(
          number < 1e11
              ? number * 1e3
              : number < 1e14 ? number : number < 1e17 ? number / 1e3 : number / 1e6);
    }
    if (heading.matches(".*(time|elapsed|zeit)(s|sec)|seconds|s|sec")) {
      return Math.round(number * 1000);
    }
    if (heading.endsWith("ms")) {
      return Math.round(number);
    }
    if (number > SPREADSHEET_EPOCH
        && number < 80_000
        && heading.matches(".*(date|datum|stamp).*")) {
      return Math.round((number - SPREADSHEET_EPOCH) * 86_400_000);
    }
    throw new DateTimeException("no unit");
  }

  private static long dated(Matcher stamp, Order order) {
    LocalDate date = stamp.group(1) == null ? LocalDate.EPOCH : date(stamp, order);
    int hour = number(stamp.group(5));
    if (stamp.group(9) != null) {
      hour = hour % 12 + (stamp.group(9).equalsIgnoreCase("PM") ? 12 : 0);
    }
    int ms = number((requireNonNullElse(stamp.group(8), "") + "000").substring(0, 3));
    String zone = requireNonNullElse(stamp.group(10), "Z");
    return date.atTime(hour, number(stamp.group(6)), number(stamp.group(7)))
                .toEpochSecond(zone.matches("[+-].*") ? ZoneOffset.of(zone) : ZoneOffset.UTC)
            * 1000
        + ms;
  }

  private static LocalDate date(Matcher stamp, Order order) {
    int first = number(stamp.group(1));
    int last = number(stamp.group(4));
    boolean named = Character.isLetter(stamp.group(3).charAt(0));
    int at = MONTHS.indexOf(stamp.group(3).toLowerCase(Locale.ROOT));
    int middle = !named ? number(stamp.group(3)) : at % 3 == 0 ? at / 3 + 1 : 0;
    if (stamp.group(1).length() == 4) {
      return LocalDate.of(first, middle, last);
    }
    int year = last < 100 ? 2000 + last : last;
    return named || stamp.group(2).equals(".") || order == Order.DMY
        ? LocalDate.of(year, middle, first)
        : LocalDate.of(year, first, middle);
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
