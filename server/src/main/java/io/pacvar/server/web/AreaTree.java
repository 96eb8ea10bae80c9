package io.pacvar.server.web;

import io.pacvar.model.Variable;
import io.pacvar.server.events.Event;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The areas, each with a count of the badges in it and below it. */
final class AreaTree {
  private static final int PER_LOCK = 4000;

  private final Backend backend;
  private final VariableCatalog catalog;

  /** For each area, a count for each badge and then of all its variables. */
  private final ShortCache<NavigableMap<String, int[]>> counts = new ShortCache<>(900, this::count);

  AreaTree(Backend backend, VariableCatalog catalog) {
    this.backend = backend;
    this.catalog = catalog;
  }

  /** The root, and the areas right below each one on the way to the chosen area. */
  List<Object> around(String chosen) {
    var shown = new ArrayList<Object>();
    NavigableMap<String, int[]> all = counts.get();
    all.forEach(
        (area, count) -> {
          if (Event.reaches(chosen, parent(area))) {
            String next = Objects.toString(all.higherKey(area), "");
            Map<String, @Nullable Object> node =
                Json.of(
                    "area",
                    area,
                    "total",
                    count[Badge.ALL.size()],
                    "branches",
                    !next.isEmpty() && Event.reaches(next, area));
            for (int i = 0; i < Badge.ALL.size(); i++) {
              node.put(Badge.ALL.get(i).word, count[i]);
            }
            shown.add(node);
          }
        });
    return shown;
  }

  private static String parent(String area) {
    return area.substring(0, Math.max(0, area.lastIndexOf('/')));
  }

  private NavigableMap<String, int[]> count() {
    // An area comes right before those below it.
    var all = new TreeMap<String, int[]>(Comparator.comparing(area -> area.replace('/', '\0')));
    catalog
        .byArea()
        .forEach(
            (area, variables) -> {
              int[] own = new int[Badge.ALL.size() + 1];
              for (int from = 0; from < variables.size(); from += PER_LOCK) {
                List<Variable> some =
                    variables.subList(from, Math.min(variables.size(), from + PER_LOCK));
                backend
                    .loop()
                    .locked(() -> some.forEach(variable -> add(own, Badge.bitsOf(variable))));
              }
              for (String path = area; path != null; path = path.isEmpty() ? null : parent(path)) {
                int[] sum = all.computeIfAbsent(path, key -> new int[own.length]);
                Arrays.setAll(sum, i -> sum[i] + own[i]);
              }
            });
    return all;
  }

  private static void add(int[] count, int bits) {
    count[count.length - 1]++;
    for (int i = 0; bits != 0 && i < Badge.ALL.size(); i++) {
      count[i] += (bits & Badge.ALL.get(i).bit) != 0 ? 1 : 0;
    }
  }
}
