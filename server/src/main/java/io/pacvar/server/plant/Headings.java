package io.pacvar.server.plant;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The headings that other people's lists use, and what each may stand for. */
public final class Headings {
  private static final Pattern BRACKETS = Pattern.compile("\\([^)]*\\)|\\[[^]]*]");
  private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** By meaning, in the order that columns are given out; the surest heading of each first. */
  private static final Map<String, List<String>> WORDS = load();

  private static final Set<String> ALL =
      WORDS.values().stream().flatMap(List::stream).collect(Collectors.toUnmodifiableSet());

  private Headings() {}

  private static Map<String, List<String>> load() {
    var words = new LinkedHashMap<String, List<String>>();
    try (InputStream in = requireNonNull(Headings.class.getResourceAsStream("headings.txt"))) {
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(":", 2))
          .forEach(
              parts ->
                  Stream.of(parts[1].split(",", -1))
                      .map(Headings::plain)
                      .forEach(words.computeIfAbsent(parts[0], key -> new ArrayList<>())::add));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }

  /** Letters and digits alone, in lower case. */
  public static String plain(String text) {
    return SIGNS.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static String bare(String title) {
    return title.length() > 100 ? "" : plain(BRACKETS.matcher(title).replaceAll(""));
  }

  public static Set<String> meanings() {
    return Collections.unmodifiableSet(WORDS.keySet());
  }

  /** 0 for the surest heading of a meaning, and so on; -1 if the title is none of them. */
  public static int rank(String title, String meaning) {
    List<String> words = WORDS.getOrDefault(meaning, List.of());
    int whole = title.length() > 100 ? -1 : words.indexOf(plain(title));
    return whole >= 0 || ALL.contains(plain(title)) ? whole : words.indexOf(bare(title));
  }

  public static Optional<String> meaning(String title) {
    return isKnown(title)
        ? WORDS.keySet().stream().filter(meaning -> rank(title, meaning) >= 0).findFirst()
        : Optional.empty();
  }

  public static boolean isKnown(String title) {
    return ALL.contains(bare(title));
  }

  /** Whether a row is probably someone's header. */
  public static boolean isHeader(List<String> cells) {
    return cells.stream().filter(Headings::isKnown).limit(2).count() == 2
        && cells.stream().anyMatch(title -> rank(title, "NAME") >= 0);
  }
}
