package io.pacvar.server.field;

import io.pacvar.server.Texts;
import io.pacvar.server.plant.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;

/** Makes names that are unique, and say where a signal is from. */
final class TagNames {
  private static final int MAX_LENGTH = 120;

  /**
   * The names of a signal's nodes and parts from the top down, of which the last {@code used} show.
   */
  static final class Name {
    private final List<String> words;
    private int used;

    /** A number alone says nothing, so its parent shows too. */
    Name(List<String> words, int used) {
      this.words = words.stream().map(TagNames::clean).toList();
      this.used = used;
      while (this.used < words.size()
          && this.words.get(words.size() - this.used).matches("\\d.*|_")) {
        this.used++;
      }
    }

    private String text() {
      var text = new StringBuilder();
      for (int i = words.size() - used; i < words.size(); i++) {
        String word = words.get(i);
        // Some devices call the elements of Level "Level[0]".
        boolean repeats = !text.isEmpty() && word.startsWith(words.get(i - 1) + "_");
        text.append(text.isEmpty() ? "" : "_")
            .append(repeats ? word.substring(words.get(i - 1).length() + 1) : word);
      }
      return text.substring(Math.max(0, text.length() - MAX_LENGTH));
    }
  }

  private TagNames() {}

  static String clean(String name) {
    String word =
        Texts.shorten(name, 50).replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
    return word.isEmpty() || Names.isReserved(word) ? word + "_" : word;
  }

  /** Names that clash take in their parents, and failing that a number. */
  static List<String> unique(List<Name> names) {
    for (boolean grown = true; grown; ) {
      List<Name> clashing =
          names.stream().collect(Collectors.groupingBy(name -> name.text())).values().stream()
              .filter(same -> same.size() > 1)
              .flatMap(List::stream)
              .filter(name -> name.used < name.words.size())
              .toList();
      clashing.forEach(name -> name.used++);
      grown = !clashing.isEmpty();
    }
    var taken = new HashSet<String>();
    var counts = new HashMap<String, Integer>();
    var texts = new ArrayList<String>();
    for (Name name : names) {
      String base = name.text();
      String text = base;
      while (!taken.add(text)) {
        text = base + "_" + (counts.merge(base, 1, Integer::sum) + 1);
      }
      texts.add(text);
    }
    return texts;
  }
}
