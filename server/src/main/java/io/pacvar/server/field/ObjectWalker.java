package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.Texts;
import io.pacvar.server.internal.NodePath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;

/** Walks a device's Objects folder, and gathers its variables. */
final class ObjectWalker {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_NODES = 500_000;
  private static final int PARENTS_AT_A_TIME = 100;

  /** A node met on the way. Equal only to itself. */
  static final class Found {
    final NodeId id;
    final String name;
    final @Nullable Found parent;
    final boolean variable;

    /** The step that leads from the parent to this node alone; null if there is none. */
    NodePath.@Nullable Step step = new NodePath.Step("", "Objects");

    /** The standard properties, and the names of the variables right under it. */
    final Map<String, NodeId> properties = new HashMap<>(0);

    final Set<String> inside = new HashSet<>(0);

    Found(NodeId id, String name, @Nullable Found parent, boolean variable) {
      this.id = id;
      this.name = name;
      this.parent = parent;
      this.variable = variable;
    }

    /** The nodes from below Objects down to this one. */
    List<Found> lineage() {
      var nodes = new ArrayDeque<Found>();
      for (Found at = this; at.parent != null; at = at.parent) {
        nodes.addFirst(at);
      }
      return List.copyOf(nodes);
    }

    /** The browse path from Root; empty if none leads to this node alone. */
    String browsePath() {
      String above = parent == null ? "" : parent.browsePath();
      return step == null || (parent != null && above.isEmpty()) ? "" : above + step;
    }

    String path() {
      return lineage().stream().map(node -> node.name).collect(Collectors.joining("/"));
    }
  }

  private final DeviceSession session;
  private final SkippedNodes omissions;
  private final Set<NodeId> seen = new HashSet<>(Set.of(NodeIds.ObjectsFolder));
  private final List<Found> variables = new ArrayList<>();

  ObjectWalker(DeviceSession session, SkippedNodes omissions) {
    this.session = session;
    this.omissions = omissions;
  }

  List<Found> run(Consumer<String> progress) throws UaException {
    var browser = new NodeBrowser(session);
    List<Found> level = List.of(new Found(NodeIds.ObjectsFolder, "", null, false));
    for (int depth = 0; !level.isEmpty(); depth++) {
      var next = new ArrayList<Found>();
      for (List<Found> parents :
          Lists.partition(level, Math.min(PARENTS_AT_A_TIME, session.learned.browse.size()))
              .toList()) {
        if (depth == MAX_DEPTH || seen.size() >= MAX_NODES) {
          parents.forEach(
              parent ->
                  omissions.add(
                      "not browsed, being beyond "
                          + MAX_NODES
                          + " nodes or "
                          + MAX_DEPTH
                          + " levels",
                      parent.path()));
          continue;
        }
        Iterator<NodeBrowser.Listing> listings =
            browser.children(parents.stream().map(parent -> parent.id).toList()).iterator();
        parents.forEach(parent -> take(parent, listings.next(), next));
        progress.accept(
            "Browsing: " + seen.size() + " nodes and " + variables.size() + " variables so far");
      }
      level = next;
    }
    return variables;
  }

  private void take(Found parent, NodeBrowser.Listing listing, List<Found> next) {
    if (listing.status().isBad()) {
      omissions.add(
          "could not be browsed ("
              + ValueConverter.name(listing.status())
              + "); check this user's rights on the device",
          parent.parent == null ? "Objects" : parent.path());
    }
    Map<String, List<ReferenceDescription>> byName =
        listing.references().stream()
            .collect(
                Collectors.groupingBy(
                    child -> requireNonNullElse(child.getBrowseName().name(), "")));
    for (ReferenceDescription child : listing.references()) {
      NodeId id = child.getNodeId().isLocal() ? session.resolve(child.getNodeId()) : null;
      String name = requireNonNullElse(child.getBrowseName().name(), "");
      boolean variable = child.getNodeClass() == NodeClass.Variable;
      boolean property = child.getReferenceTypeId().equals(NodeIds.HasProperty);
      if (id == null) {
        omissions.add("on another server; discover that one", parent.path() + "/" + name);
      } else if (property
          && (child.getBrowseName().namespaceIndex().intValue() == 0
              || name.equals("EURange")
              || name.equals("EngineeringUnits"))) {
        parent.properties.put(name, id);
      } else if (id.getNamespaceIndex().intValue() != 0) {
        if (variable && parent.variable) {
          parent.inside.add(name);
        }
        if (seen.add(id)) {
          var found = new Found(id, name, parent, variable);
          found.step = step(child, requireNonNull(byName.get(name)));
          next.add(found);
          if (variable) {
            variables.add(found);
          }
        }
      }
    }
  }

  private NodePath.@Nullable Step step(
      ReferenceDescription child, List<ReferenceDescription> sameName) {
    String name = requireNonNullElse(child.getBrowseName().name(), "");
    if (name.isEmpty() || !name.equals(Texts.printable(name).strip())) {
      return null;
    }
    boolean shared = false;
    for (ReferenceDescription other : sameName) {
      if (!other.getNodeId().equals(child.getNodeId())) {
        if (other.getBrowseName().equals(child.getBrowseName())) {
          return null;
        }
        shared = true;
      }
    }
    return new NodePath.Step(shared ? session.namespaceOf(child.getBrowseName()) : "", name);
  }
}
