package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.Texts;
import io.pacvar.server.internal.NodePath;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;

/**
 * Follows browse paths on a device as it is now. It browses, since TranslateBrowsePaths needs each
 * step's namespace, and some devices lack that service.
 */
final class PathFinder {
  private static final int NAMES_SHOWN = 8;

  /** Where a path leads. */
  sealed interface Result {}

  record Found(NodeId node) implements Result {}

  /** The path is missing or ambiguous. */
  record Wrong(String problem) implements Result {}

  /** The device does not say. */
  record Unknown(String problem) implements Result {}

  private record Child(String namespace, NodeId node) {}

  private record Folder(StatusCode status, Map<String, Set<Child>> byName) {}

  private final DeviceSession session;
  private final Map<NodeId, Folder> folders = new HashMap<>();

  private PathFinder(DeviceSession session) {
    this.session = session;
  }

  /** The result for each path, by its text. Each node on the way is browsed once. */
  static Map<String, Result> follow(DeviceSession session, Collection<String> texts)
      throws UaException {
    var finder = new PathFinder(session);
    var paths = new HashMap<String, NodePath>();
    var results = new HashMap<String, Result>();
    for (String text : texts) {
      paths.put(text, NodePath.parse(text));
      results.put(text, new Found(NodeIds.RootFolder));
    }
    for (int depth = 0; !paths.isEmpty(); depth++) {
      var reached = new HashMap<String, NodeId>();
      paths
          .keySet()
          .forEach(text -> reached.put(text, ((Found) requireNonNull(results.get(text))).node()));
      finder.browse(reached.values());
      for (var at : reached.entrySet()) {
        NodePath path = requireNonNull(paths.get(at.getKey()));
        Result next = finder.step(at.getValue(), path, depth);
        results.put(at.getKey(), next);
        if (!(next instanceof Found) || depth + 1 == path.steps().size()) {
          paths.remove(at.getKey());
        }
      }
    }
    return results;
  }

  private void browse(Collection<NodeId> nodes) throws UaException {
    List<NodeId> unknown =
        nodes.stream().distinct().filter(node -> !folders.containsKey(node)).toList();
    List<NodeBrowser.Listing> listings;
    try {
      listings = new NodeBrowser(session).children(unknown);
    } catch (UaServiceFaultException e) {
      listings =
          Collections.nCopies(
              unknown.size(), new NodeBrowser.Listing(e.getStatusCode(), List.of()));
    }
    for (int i = 0; i < unknown.size(); i++) {
      var byName = new LinkedHashMap<String, Set<Child>>();
      for (ReferenceDescription child : listings.get(i).references()) {
        NodeId id = child.getNodeId().isLocal() ? session.resolve(child.getNodeId()) : null;
        if (id != null) {
          byName
              .computeIfAbsent(
                  requireNonNullElse(child.getBrowseName().name(), ""),
                  name -> new LinkedHashSet<>(2))
              .add(new Child(session.namespaceOf(child.getBrowseName()), id));
        }
      }
      folders.put(unknown.get(i), new Folder(listings.get(i).status(), byName));
    }
  }

  private Result step(NodeId from, NodePath path, int depth) {
    Folder folder = requireNonNull(folders.get(from));
    NodePath.Step step = path.steps().get(depth);
    String place = depth == 0 ? "Root" : path.start(depth).toString();
    if (folder.status().isBad()) {
      return new Unknown(
          place
              + " cannot be browsed ("
              + ValueConverter.name(folder.status())
              + "); allow that on the device, or give the NodeId");
    }
    Set<Child> named = folder.byName().getOrDefault(step.name(), Set.of());
    List<Child> matches =
        named.stream()
            .filter(
                child -> step.namespace().isEmpty() || step.namespace().equals(child.namespace()))
            .toList();
    if (matches.size() == 1) {
      return new Found(matches.get(0).node());
    }
    List<String> spellings =
        named.stream()
            .map(child -> new NodePath.Step(child.namespace(), step.name()).toString().substring(1))
            .distinct()
            .toList();
    if (matches.isEmpty()) {
      return new Wrong(
          place
              + " has no "
              + Texts.quote(step.toString().substring(1))
              + ", but "
              + some(named.isEmpty() ? folder.byName().keySet() : spellings)
              + "; correct the path, which 'pacvar discover --paths' lists");
    }
    boolean separable = step.namespace().isEmpty() && spellings.size() > 1;
    return new Wrong(
        "the path is ambiguous: "
            + place
            + " has "
            + matches.size()
            + " nodes named "
            + Texts.quote(step.name())
            + (separable
                ? "; write the step as one of " + some(spellings)
                : " in one namespace; give the NodeId"));
  }

  private static String some(Collection<String> names) {
    return names.isEmpty()
        ? "nothing"
        : Texts.printable(
            names.stream()
                    .limit(NAMES_SHOWN)
                    .map(name -> Texts.shorten(name, 120))
                    .collect(Collectors.joining(", "))
                + (names.size() > NAMES_SHOWN
                    ? " and " + (names.size() - NAMES_SHOWN) + " more"
                    : ""));
  }
}
