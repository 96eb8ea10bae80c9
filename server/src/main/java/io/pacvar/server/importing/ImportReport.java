package io.pacvar.server.importing;

import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an import assumed, left or must ask, once for each cause, with the rows that it touches. */
final class ImportReport {
  private static final int CITED = 5;

  private static final class Entry {
    final List<String> examples = new ArrayList<>();
    int count;
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Entry> questions = new LinkedHashMap<>();

  /** Of a column, or of the whole list. */
  void notice(String what) {
    entries.putIfAbsent("notice: " + what, new Entry());
  }

  void notice(String what, Object example) {
    add(entries, "notice: " + what, example);
  }

  /** Of a column, or of the whole list. */
  void warning(String what) {
    entries.putIfAbsent("warning: " + what, new Entry());
  }

  /** Something of the list is lost, or may be wrong. */
  void warning(String what, Object example) {
    add(entries, "warning: " + what, example);
  }

  /** The list does not tell something, and a guess could give a wrong value that looks right. */
  void question(String what, Object example) {
    add(questions, "error: " + what, example);
  }

  private static void add(Map<String, Entry> all, String what, Object example) {
    Entry entry = all.computeIfAbsent(what, key -> new Entry());
    if (entry.count++ < CITED) {
      entry.examples.add(example.toString());
    }
  }

  /** Fails with all the questions, if there are any. */
  void requireAnswers(String file) {
    if (!questions.isEmpty()) {
      throw new BadInput(
          lines(questions)
              .map(line -> Texts.printable(file) + ": " + line)
              .collect(Collectors.joining("\n")));
    }
  }

  void print(Consumer<String> out) {
    lines(entries).sorted(Comparator.comparing(line -> line.startsWith("warning"))).forEach(out);
  }

  private static Stream<String> lines(Map<String, Entry> all) {
    return all.entrySet().stream()
        .map(
            each -> {
              Entry entry = each.getValue();
              return Texts.printable(each.getKey())
                  + (entry.count == 0
                      ? ""
                      : " (" + entry.count + "): " + Texts.some(entry.examples, entry.count));
            });
  }
}
