package io.pacvar.server;

import java.nio.file.FileSystemException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Handling of text that users supply. */
public final class Texts {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028-\\u202E\\u2066-\\u2069]");

  /** What libraries put around a message, each with the group that is worth keeping. */
  private static final List<Pattern> WRAPPINGS =
      Stream.of(
              "\\[SQLITE_\\w+] .*? \\((.*)\\)",
              "(?:\\w+: )?status=\\w+, (?:message|description)=(.*)",
              "(?:[a-z]\\w*\\.)+\\w+(?:Exception|Error): (.*)",
              "(.*?):? \\((?:start marker|for \\w+ starting) at \\[Source.*",
              "(.*?)(?:: enable `| \\(not recognized as one since|, from `).*")
          .map(regex -> Pattern.compile(regex, Pattern.DOTALL))
          .toList();

  private static final LevenshteinDistance DISTANCE = new LevenshteinDistance(3);

  private Texts() {}

  /** The text on one line, with nothing that a terminal would act on. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  public static String shorten(String text, int max) {
    return text.length() <= max ? text : text.substring(0, max - 3) + "...";
  }

  /** The text as a message cites it. */
  public static String quote(String text) {
    return "'" + printable(shorten(text, 80)) + "'";
  }

  /** A key without its case, spaces, dots, dashes and underscores. */
  public static String fold(String key) {
    var folded = new StringBuilder(key.length());
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      if (c != '_'
          && c != '-'
          && c != '.'
          && !Character.isWhitespace(c)
          && !Character.isSpaceChar(c)) {
        folded.append(Character.toLowerCase(c));
      }
    }
    return folded.toString();
  }

  /** The candidate that a word is probably a slip for. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    String folded = fold(word);
    int best = folded.length() <= 4 ? 2 : 3;
    String found = null;
    for (String candidate : candidates) {
      String other = fold(candidate);
      int distance = DISTANCE.apply(folded, other);
      if (distance == 2 && sorted(folded).equals(sorted(other))) {
        distance = 1; // Two letters swapped.
      }
      if (distance >= 0 && distance < best) {
        best = distance;
        found = candidate;
      }
    }
    return Optional.ofNullable(found);
  }

  /** Whether two words of some length differ by one letter, or by two that are swapped. */
  public static boolean isOneSlip(String word, String other) {
    int distance = DISTANCE.apply(fold(word), fold(other));
    return fold(word).length() > 3
        && (distance == 0
            || distance == 1
            || (distance == 2 && sorted(fold(word)).equals(sorted(fold(other)))));
  }

  /** The first few of some things, and how many more there are. */
  public static String some(Collection<?> things, int total) {
    return things.stream()
            .limit(5)
            .map(thing -> printable(shorten(thing.toString(), 60)))
            .collect(Collectors.joining(", "))
        + (total > 5 ? " and " + (total - 5) + " more" : "");
  }

  private static List<Integer> sorted(String text) {
    return text.chars().sorted().boxed().toList();
  }

  /** The innermost cause of a failure. */
  public static Throwable root(Throwable failure) {
    Throwable inner = failure;
    for (Throwable next = inner.getCause(); next != null; next = inner.getCause()) {
      inner = next;
    }
    return inner;
  }

  /** The innermost message of a failure, in plain words. */
  public static String cause(Throwable failure) {
    Throwable inner = root(failure);
    String message = inner.getMessage();
    if (inner instanceof FileSystemException file && file.getReason() != null) {
      return file.getFile() + ": " + file.getReason();
    }
    if (inner instanceof FileSystemException || message == null || message.isBlank()) {
      String words =
          inner
              .getClass()
              .getSimpleName()
              .replace("Exception", "")
              .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
              .toLowerCase(Locale.ROOT);
      return (message == null ? "" : message + ": ") + words;
    }
    return plain(message);
  }

  /** A library's message without its names for itself. */
  public static String plain(String message) {
    String text = shorten(message, 2000);
    for (Pattern wrapping : WRAPPINGS) {
      Matcher matcher = wrapping.matcher(text);
      text = matcher.matches() ? matcher.group(1) : text;
    }
    return text;
  }
}
