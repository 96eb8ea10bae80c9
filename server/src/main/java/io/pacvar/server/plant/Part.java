package io.pacvar.server.plant;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The piece of a node's value that a channel stands for.
 *
 * @param index an element of an array, one number for each dimension; empty for none
 * @param member a path into a structure, as written; empty for none
 * @param as the type to read the bits as; null for the node's own
 * @param optional whether the part is ignored on a node that has no parts. Tag lists that work with
 *     release 0b6528b may have columns of these names that mean something else
 */
public record Part(List<Integer> index, String member, @Nullable As as, boolean optional) {
  public static final Part WHOLE = new Part(List.of(), "", null, false);
  public static final int MAX_STEPS = 32;

  private static final String NUMBERS = "\\d{1,9}(?: ?, ?\\d{1,9}){0,7}";
  private static final Pattern INDEX = Pattern.compile("\\[?(" + NUMBERS + ")]?");
  private static final Pattern STEP =
      Pattern.compile(
          "\\[("
              + NUMBERS
              + ")]|(?:^|(?<!^)\\.)(?:\"((?:[^\"]|\"\")+)\"|(\\d{1,9})(?![^.\\[])|([^.\\[\\]\"]+))");

  /** An integer type. */
  public enum As {
    INT16(16),
    UINT16(16),
    INT32(32),
    UINT32(32);

    private final int bits;

    As(int bits) {
      this.bits = bits;
    }

    public int bits() {
      return bits;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The number that the low bits of a word stand for. */
    public long read(long word) {
      return switch (this) {
        case INT16 -> (short) word;
        case UINT16 -> word & 0xFFFF;
        case INT32 -> (int) word;
        case UINT32 -> word & 0xFFFFFFFFL;
      };
    }
  }

  /** One step into a value. */
  public sealed interface Step {}

  /** A field of a structure. */
  public record Member(String name) implements Step {}

  /** An element of an array, counted from 0. */
  public record Element(List<Integer> index) implements Step {}

  /** The way from the node's value to the part. */
  public List<Step> path() {
    var steps = new ArrayList<>(requireNonNull(parseMember(member)));
    if (!index.isEmpty()) {
      steps.add(0, new Element(index));
    }
    return steps;
  }

  public String indexText() {
    return indexText(index);
  }

  public static String indexText(List<Integer> index) {
    return index.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  /** A path in the form that {@code member} takes. */
  public static String text(List<Step> path) {
    var text = new StringBuilder();
    for (Step step : path) {
      if (step instanceof Member field) {
        boolean plain =
            field.name().matches("[^.\\[\\]\"]+") && !field.name().matches("\\d+|\\s.*|.*\\s");
        text.append(text.isEmpty() ? "" : ".")
            .append(plain ? field.name() : '"' + field.name().replace("\"", "\"\"") + '"');
      } else {
        text.append('[').append(indexText(((Element) step).index())).append(']');
      }
    }
    return text.toString();
  }

  /** Whether two parts of one node have a bit in common. A bit of -1 is the whole number. */
  public static boolean overlap(List<Step> one, int oneBit, List<Step> other, int otherBit) {
    int shared = Math.min(one.size(), other.size());
    return one.subList(0, shared).equals(other.subList(0, shared))
        && (one.size() != other.size() || oneBit < 0 || otherBit < 0 || oneBit == otherBit);
  }

  /** Null if the text is no index. */
  static @Nullable List<Integer> parseIndex(String text) {
    Matcher index = INDEX.matcher(text);
    return index.matches()
        ? Stream.of(index.group(1).split(",", -1))
            .map(number -> Integer.valueOf(number.strip()))
            .toList()
        : null;
  }

  /** Null if the text is no path. */
  static @Nullable List<Step> parseMember(String text) {
    if (text.isEmpty()) {
      return List.of();
    }
    var steps = new ArrayList<Step>();
    Matcher step = STEP.matcher(text);
    for (int at = 0; at < text.length(); at = step.end()) {
      if (steps.size() == MAX_STEPS || !step.find(at) || step.start() != at) {
        return null;
      }
      String index = step.group(1) != null ? step.group(1) : step.group(3);
      steps.add(
          index != null
              ? new Element(requireNonNull(parseIndex(index)))
              : new Member(
                  step.group(2) != null ? step.group(2).replace("\"\"", "\"") : step.group(4)));
    }
    return steps;
  }
}
