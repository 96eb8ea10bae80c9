package io.pacvar.server.plant;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Collects what is wrong with a user's files, so that one run reports all of it. */
public final class Problems {
  private static final int MAX_SHOWN = 1000;

  private static final int MAX_REPEATS = 100_000;

  /** How many messages are shown that differ only in the values that they cite. */
  private static final int MAX_ALIKE = 5;

  private static final Pattern VALUES = Pattern.compile("'[^']*'|\\S+ at \\S+|-?\\d[\\d.,]*");

  private record Problem(String file, int line, boolean error, String text) {}

  /** The other rows that a message stands for. */
  private static final class Repeats {
    final List<Integer> first = new ArrayList<>();
    int count;
    int last;

    void add(int line) {
      if (line > last && ++count <= MAX_ALIKE) {
        first.add(line);
      }
      last = Math.max(last, line);
    }
  }

  private final Map<Problem, Repeats> found = new LinkedHashMap<>();
  private final Map<Problem, Repeats> byMessage = new HashMap<>();
  private final Map<Problem, List<Repeats>> byPattern = new HashMap<>();
  private int errors;
  private int repeatedErrors;

  public void error(String file, int line, String message) {
    var problem = new Problem(file, line, true, "error: " + message);
    if (errors >= MAX_SHOWN || found.putIfAbsent(problem, new Repeats()) == null) {
      errors++;
    }
  }

  public void warning(String file, int line, String message) {
    remark(file, line, "warning: " + message);
  }

  /** Reports something of one row. If other rows have had the same, it is only counted. */
  public void inRow(boolean error, String file, int line, String prefix, String message) {
    var same = new Problem(file, 0, error, message);
    Repeats earlier = byMessage.get(same);
    if (earlier == null) {
      List<Repeats> alike =
          byPattern.computeIfAbsent(
              new Problem(file, 0, error, VALUES.matcher(message).replaceAll("")),
              key -> new ArrayList<>());
      if (alike.size() < MAX_ALIKE) {
        String text = prefix + message;
        if (error) {
          error(file, line, text);
        } else {
          warning(file, line, text);
        }
        Repeats repeats =
            found.getOrDefault(
                new Problem(file, line, error, (error ? "error: " : "warning: ") + text),
                new Repeats());
        repeats.last = line;
        alike.add(repeats);
        byMessage.put(same, repeats);
        return;
      }
      earlier = alike.get(MAX_ALIKE - 1);
    }
    earlier.add(line);
    repeatedErrors += error ? 1 : 0;
  }

  private String show(Problem problem) {
    Repeats more = requireNonNull(found.get(problem));
    return Texts.printable(
        problem.file()
            + (problem.line() > 0 ? ":" + problem.line() : "")
            + ": "
            + problem.text()
            + (more.count == 0
                ? ""
                : " (likewise "
                    + more.count
                    + (more.count == 1 ? " more row: " : " more rows: ")
                    + Texts.some(more.first, more.count)
                    + ")"));
  }

  void notice(String file, int line, String message) {
    remark(file, line, "notice: " + message);
  }

  private void remark(String file, int line, String text) {
    if (found.size() < 2 * MAX_SHOWN) {
      found.putIfAbsent(new Problem(file, line, false, text), new Repeats());
    }
  }

  boolean isFull() {
    return errors > MAX_SHOWN || repeatedErrors > MAX_REPEATS;
  }

  int errorCount() {
    return errors + repeatedErrors;
  }

  /** Passes on the warnings and notices, then fails if there is an error. */
  public void settle(Consumer<String> remarks) {
    List<Problem> sorted =
        found.keySet().stream()
            .sorted(Comparator.comparing(Problem::file).thenComparingInt(Problem::line))
            .toList();
    sorted.stream().filter(p -> !p.error()).forEach(p -> remarks.accept(show(p)));
    if (errors > 0) {
      String list =
          sorted.stream().filter(Problem::error).map(this::show).collect(Collectors.joining("\n"));
      throw new BadInput(
          list
              + "\n"
              + (errors > MAX_SHOWN
                  ? "over " + MAX_SHOWN + " errors; the first " + MAX_SHOWN + " are shown"
                  : errors + (errors == 1 ? " error" : " errors")));
    }
  }
}
