package io.pacvar.server.importing;

import io.pacvar.server.Texts;
import io.pacvar.server.plant.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives each row a name that can be a NodeId, and the area that a dotted name stands for. */
final class Naming {
  private static final Pattern UNFIT = Pattern.compile(" ?[/\\\\] ?|[.\\p{Cc}\\p{Cf}]");
  private static final int MAX_LENGTH = 120;

  private final ImportReport report;
  private final Map<String, List<String>> folders = new HashMap<>();
  private final Map<String, Map<String, String>> earlier;

  Naming(Map<String, Map<String, String>> earlier, ImportReport report) {
    this.earlier = earlier;
    this.report = report;
  }

  /**
   * Names that would clash take in their folders', one at a time. A name of the earlier result
   * stays.
   */
  void name(List<ImportedRow> tags) {
    var taken = new HashSet<String>();
    var open = new LinkedHashMap<ImportedRow, List<String>>();
    for (ImportedRow tag : tags) {
      List<String> choices = choices(tag);
      Optional<String> before =
          choices.stream()
              .filter(
                  name ->
                      earlier.containsKey(name)
                          && (choices.size() == 1
                              || earlier
                                  .get(name)
                                  .getOrDefault("AREA", "")
                                  .equals(tag.get("AREA"))))
              .findFirst();
      if (before.isPresent() && taken.add(before.get())) {
        tag.put("NAME", before.get());
      } else {
        open.put(tag, choices);
      }
    }
    for (int depth = 0; !open.isEmpty(); depth++) {
      int step = depth;
      Function<List<String>, String> choose =
          choices -> choices.get(Math.min(step, choices.size() - 1));
      Map<String, Long> wanted =
          open.values().stream().collect(Collectors.groupingBy(choose, Collectors.counting()));
      var copies = new HashMap<String, Integer>();
      open.entrySet()
          .removeIf(
              entry -> {
                String name = choose.apply(entry.getValue());
                if (step < entry.getValue().size() - 1
                    && (taken.contains(name) || wanted.getOrDefault(name, 0L) > 1)) {
                  return false;
                }
                String free = name;
                while (!taken.add(free)) {
                  free = name + "_" + (copies.merge(name, 1, Integer::sum) + 1);
                }
                entry.getKey().put("NAME", free);
                if (!free.equals(name)) {
                  report.warning(
                      "names that occur twice, and are numbered by their order; give them names of their own",
                      free + " in row " + entry.getKey().line);
                }
                return true;
              });
    }
    tags.stream()
        .filter(tag -> !tag.written.equals(tag.get("NAME")))
        .forEach(
            tag ->
                report.notice(
                    "renamed", Texts.shorten(tag.written, 30) + " to " + tag.get("NAME")));
  }

  /** Sets the area, and returns the names that the row may have, the shortest first. */
  private List<String> choices(ImportedRow tag) {
    List<String> dotted = new ArrayList<>(NameParts.ofName(tag.written));
    String last = dotted.isEmpty() ? "_" : dotted.remove(dotted.size() - 1);
    var path = new ArrayList<>(folders.computeIfAbsent(tag.get("AREA"), NameParts::ofFolder));
    if (dotted.size() < path.size() || !dotted.subList(0, path.size()).equals(path)) {
      path.addAll(dotted);
    } else {
      path = new ArrayList<>(dotted);
    }
    if (path.size() > 1 && path.get(0).equals("Plant")) {
      path.remove(0);
    }
    var choices = new ArrayList<>(List.of(fit(tag.has("NAME") ? tag.get("NAME") : last)));
    for (int i = path.size() - 1; i >= Math.max(0, path.size() - Names.MAX_AREA_DEPTH); i--) {
      choices.add(fit(path.get(i) + "_" + choices.get(choices.size() - 1)));
    }
    tag.put(
        "AREA",
        path.stream()
            .limit(Names.MAX_AREA_DEPTH)
            .map(Naming::fit)
            .collect(Collectors.joining("/")));
    return choices;
  }

  /** A text as it can stand in a NodeId. */
  static String fit(String name) {
    if (name.length() <= MAX_LENGTH
        && name.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))) {
      return Names.isReserved(name) ? name + "_" : name;
    }
    String fit =
        UNFIT
            .matcher(name.substring(0, Math.min(name.length(), MAX_LENGTH)).replace(". ", " "))
            .replaceAll("_")
            .strip();
    return Names.isReserved(fit) ? fit + "_" : fit;
  }
}
