package io.pacvar.server.plant;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers what the numbers of a list say about its decimal mark. */
public final class NumberStyle {
  private static final Pattern RANGE_SIGNS = Pattern.compile("\\.\\.+|[()\\[\\]\u2026]");
  private static final int CITED = 3;

  private final Map<Numbers, Set<String>> shown = new EnumMap<>(Numbers.class);
  private String doubtful = "";

  /** Takes a cell that someone typed. A workbook's true number has no style. */
  public void note(String cell) {
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      return;
    }
    for (String part : RANGE_SIGNS.split(cell, -1)) {
      String number = part.strip();
      Set<String> alike =
          shown.computeIfAbsent(Numbers.shownBy(number), style -> new LinkedHashSet<>());
      if (alike.size() < CITED) {
        alike.add(number);
      }
      doubtful = doubtful.isEmpty() && Numbers.isTwoWays(number) ? number : doubtful;
    }
  }

  /**
   * The style to read by. One that was told is an error if it is contradicted and would change a
   * value.
   */
  public Numbers settle(@Nullable Numbers told, Numbers usual, String file, Problems problems) {
    if (told == null) {
      return Numbers.shownBy(shown.values().stream().flatMap(Set::stream), usual);
    }
    boolean comma = told == Numbers.TOLD_COMMA;
    Set<String> against = shown.get(comma ? Numbers.POINT : Numbers.COMMA);
    if (against != null && !doubtful.isEmpty()) {
      problems.error(
          file,
          0,
          String.join(" and ", against)
              + (against.size() == 1 ? " contradicts" : " contradict")
              + " 'decimal: "
              + (comma ? "comma" : "point")
              + "', so "
              + doubtful
              + " may be misread; give 'decimal: "
              + (comma ? "point" : "comma")
              + "', or write all numbers one way");
    }
    return told;
  }
}
