package io.pacvar.server.plant;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares units as people write them. Nothing is converted. */
public final class Units {
  private static final Pattern IN_HEADING =
      Pattern.compile(
          "[(\\[]\\s*(?!(?i:EU|eng|opt|raw|alarm|trip|SP)\\b)([^\\s\\d()\\[\\]][^\\s()\\[\\]]{0,7})\\s*[)\\]]$");

  private Units() {}

  /** The unit at the end of a heading, as in "HH [%]"; empty for none. */
  public static String inHeading(String heading) {
    Matcher unit = IN_HEADING.matcher(heading);
    return unit.find() ? unit.group(1) : "";
  }

  /** Case counts only where it tells milli from mega. */
  public static boolean isSame(String one, String other) {
    return one.equals(other)
        || (plain(one).equals(plain(other))
            && one.contains("%") == other.contains("%")
            && one.startsWith("M") == other.startsWith("M"));
  }

  private static String plain(String unit) {
    return Headings.plain(Normalizer.normalize(unit, Normalizer.Form.NFKC).replace("deg", ""));
  }
}
