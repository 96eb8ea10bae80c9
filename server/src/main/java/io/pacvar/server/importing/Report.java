package io.pacvar.server.importing;

import io.pacvar.server.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What an import assumed or left, once for each cause, with the rows that it touches. */
final class Report {
  private static final int CITED = 5;

  private static final class Entry {
    final List<String> examples = new ArrayList<>();
    int count;
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  void notice(String what, String example) {
    add("notice: " + what, example);
  }

  /** Something of the list is lost, or may be wrong. */
  void warning(String what, String example) {
    add("warning: " + what, example);
  }

  private void add(String what, String example) {
    Entry entry = entries.computeIfAbsent(what, key -> new Entry());
    if (entry.count++ < CITED) {
      entry.examples.add(example);
    }
  }

  void print(Consumer<String> out) {
    entries.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().startsWith("warning")))
        .forEach(
            entry ->
                out.accept(
                    Texts.printable(entry.getKey())
                        + " ("
                        + entry.getValue().count
                        + "): "
                        + Texts.some(entry.getValue().examples, entry.getValue().count)));
  }
}
