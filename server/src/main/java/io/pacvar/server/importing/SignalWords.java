package io.pacvar.server.importing;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds electrical signals, such as 4-20 mA, in texts. */
final class SignalWords {
  private static final Pattern SIGNAL =
      Pattern.compile(
          "(?iu)(?<![\\d.,-])(4|0)\\s*(?:mA|мА|V)?\\s*(?:\\.{2,3}|[-\\u2013\\u2014\\u2026~\\u00F7]|to|bis|[aà])\\s*(?:(20)\\s*(?:mA|мА)|10\\s*(?:Volts?|[VВ])(?!/m))(?: ?DC)?(?!\\p{L})");
  private static final Pattern LINKING_SIGNS =
      Pattern.compile("^[\\s=:,;/>\\u2192]+|[\\s=:,;/]+$|\\(\\s*\\)");

  private SignalWords() {}

  /** Our name for the signal that a text mentions; empty if it mentions none. */
  static String in(String text) {
    Matcher signal = SIGNAL.matcher(text);
    if (!signal.find()) {
      return text.equalsIgnoreCase("engineering") || text.equalsIgnoreCase("percent")
          ? text.toLowerCase(Locale.ROOT)
          : "";
    }
    return signal.group(2) != null
        ? signal.group(1) + "-20mA"
        : signal.group(1).equals("0") ? "0-10V" : "";
  }

  /** A text with its signal taken out, as from "4-20 mA = 0-16 bar". */
  static String without(String text) {
    return LINKING_SIGNS.matcher(SIGNAL.matcher(text).replaceFirst("")).replaceAll("").strip();
  }
}
