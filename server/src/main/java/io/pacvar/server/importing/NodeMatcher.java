package io.pacvar.server.importing;

import io.pacvar.server.Texts;
import io.pacvar.server.plant.Headings;
import io.pacvar.server.plant.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Wires rows by name to the nodes that discover has listed. */
final class NodeMatcher {
  private final List<Map<String, String>> nodes;
  private final ImportReport report;

  /** The nodes that each name may mean, by their place in the list. */
  private final Map<String, Set<Integer>> byName = new HashMap<>();

  NodeMatcher(Path discovered, ImportReport report) {
    this.report = report;
    nodes =
        ExistingTagList.read(
            discovered,
            List.of("NAME", "TYPE", "DEV", "NODE"),
            "give --match a file that 'pacvar discover' wrote");
    for (int i = 0; i < nodes.size(); i++) {
      Map<String, String> node = nodes.get(i);
      String name = node.getOrDefault("NAME", "");
      var names = new ArrayList<>(List.of(name));
      names.addAll(endings(node.getOrDefault("AREA", "") + "/" + name));
      if (!node.containsKey("INDEX")
          && !node.containsKey("MEMBER")
          && node.getOrDefault("NODE", "").contains(";s=")) {
        names.addAll(endings(node.getOrDefault("NODE", "").replaceFirst(".*?;s=", "")));
      }
      for (String each : names) {
        byName.computeIfAbsent(key(each), key -> new HashSet<>(2)).add(i);
      }
    }
  }

  /**
   * A name without its case and signs, except between digits, where they tell 1-11 from 11-1, and
   * in T+ and T-.
   */
  private static String key(String name) {
    return Headings.plain(
        name.replaceAll("(?<=\\d)[^\\p{L}\\p{N}]+(?=\\d)|-$", "\u02CD").replace("+", "plus"));
  }

  /** A path's last part, its last two, and so on. */
  private static List<String> endings(String path) {
    List<String> parts = List.of(Texts.shorten(path, 500).split("[./]", -1));
    return IntStream.rangeClosed(1, Math.min(parts.size(), Names.MAX_AREA_DEPTH))
        .mapToObj(count -> String.join("/", parts.subList(parts.size() - count, parts.size())))
        .toList();
  }

  /** The nodes for the longest of a row's names that any has. */
  private Set<Integer> find(ImportedRow tag) {
    return Stream.concat(
            endings(tag.get("AREA") + "/" + tag.get("NAME")).stream(), Stream.of(tag.written))
        .map(NodeMatcher::key)
        .filter(key -> !key.isEmpty() && byName.containsKey(key))
        .max(Comparator.comparingInt(String::length))
        .map(byName::get)
        .orElse(Set.of());
  }

  void wire(List<ImportedRow> tags) {
    var claims = new LinkedHashMap<Integer, List<ImportedRow>>();
    for (ImportedRow tag : tags) {
      Set<Integer> found = find(tag);
      if (found.size() == 1) {
        claims.computeIfAbsent(found.iterator().next(), key -> new ArrayList<>()).add(tag);
      } else if (!tag.has("NODE")) {
        report.warning(
            found.isEmpty()
                ? "left over, since no node has their name"
                : "left over, since several nodes have their name; fill in DEV and NODE",
            tag);
      }
    }
    claims.forEach(
        (index, claimants) ->
            claimants.stream()
                .filter(tag -> !tag.has("NODE"))
                .forEach(
                    tag -> {
                      String reason =
                          claimants.size() > 1
                              ? "several rows have the node's name"
                              : misfit(tag, nodes.get(index));
                      if (reason.isEmpty()) {
                        wire(tag, nodes.get(index));
                      } else {
                        report.warning("left over, since " + reason, tag);
                      }
                    }));
    IntStream.range(0, nodes.size())
        .filter(index -> !claims.containsKey(index))
        .forEach(
            index ->
                report.notice(
                    "nodes that no row names", nodes.get(index).getOrDefault("NAME", "")));
  }

  private static String misfit(ImportedRow tag, Map<String, String> node) {
    String writable = node.getOrDefault("WRITABLE", "");
    if (!node.containsKey("NODE")
        || tag.kind().isAnalog() != node.getOrDefault("TYPE", "").matches("N?A.*")) {
      return "one is analog and the other discrete";
    }
    if (!key(node.getOrDefault("AREA", "") + " " + node.get("NODE") + " " + node.get("NAME"))
        .contains(key(tag.parent()))) {
      return "the node of that name is in another folder; fill in DEV and NODE if it is the one";
    }
    if (tag.kind().isOutput() && writable.equals("no")) {
      return "they are outputs and their nodes cannot be written";
    }
    return !tag.kind().isOutput() && writable.equals("only")
        ? "they are inputs and their nodes cannot be read"
        : "";
  }

  private void wire(ImportedRow tag, Map<String, String> node) {
    ImportedRow.WIRING.forEach(key -> tag.put(key, node.getOrDefault(key, "")));
    report.notice("wired by name", tag.get("NAME") + " to " + tag.get("NODE"));
    if (!tag.kind().isAnalog()) {
      return;
    }
    tag.putIfAbsent("SIGNAL", node.getOrDefault("SIGNAL", ""));
    if (!tag.get("SIGNAL").equals("engineering")) {
      report.warning(
          "their nodes must give raw values, 0 to 27648 unless rawMin and rawMax say otherwise; where one gives a scaled value, set SIGNAL to engineering",
          tag);
    } else if (!tag.has("HIENG")) {
      List.of("LOENG", "HIENG", "UNIT")
          .forEach(key -> tag.putIfAbsent(key, node.getOrDefault(key, "")));
    }
  }
}
