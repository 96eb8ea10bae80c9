package io.pacvar.server.plant;

import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Collects what is wrong with a user's files, so that one run reports all of it. */
public final class Problems {
  private static final int MAX_SHOWN = 1000;

  private record Problem(String file, int line, boolean error, String text) {
    @Override
    public String toString() {
      return Texts.printable(file + (line > 0 ? ":" + line : "") + ": " + text);
    }
  }

  private final Set<Problem> found = new LinkedHashSet<>();
  private int errors;

  public void error(String file, int line, String message) {
    var problem = new Problem(file, line, true, "error: " + message);
    if (errors >= MAX_SHOWN || found.add(problem)) {
      errors++;
    }
  }

  public void warning(String file, int line, String message) {
    remark(file, line, "warning: " + message);
  }

  void notice(String file, int line, String message) {
    remark(file, line, "notice: " + message);
  }

  private void remark(String file, int line, String text) {
    if (found.size() < 2 * MAX_SHOWN) {
      found.add(new Problem(file, line, false, text));
    }
  }

  boolean isFull() {
    return errors > MAX_SHOWN;
  }

  int errorCount() {
    return errors;
  }

  /** Passes on the warnings and notices, then fails if there is an error. */
  public void settle(Consumer<String> remarks) {
    List<Problem> sorted =
        found.stream()
            .sorted(Comparator.comparing(Problem::file).thenComparingInt(Problem::line))
            .toList();
    sorted.stream().filter(p -> !p.error()).forEach(p -> remarks.accept(p.toString()));
    if (errors > 0) {
      String list =
          sorted.stream()
              .filter(Problem::error)
              .map(Problem::toString)
              .collect(Collectors.joining("\n"));
      throw new BadInput(
          list
              + "\n"
              + (isFull()
                  ? "over " + MAX_SHOWN + " errors; the first " + MAX_SHOWN + " are shown"
                  : errors + (errors == 1 ? " error" : " errors")));
    }
  }
}
