package io.pacvar.server.ua.space;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Block;
import io.pacvar.model.Table;
import io.pacvar.model.Variable;
import io.pacvar.nodeset.Declaration;
import io.pacvar.nodeset.Ids;
import io.pacvar.nodeset.TypeSpec;
import io.pacvar.server.Stamps;
import io.pacvar.server.alarms.AlarmKind;
import io.pacvar.server.alarms.Alarms;
import io.pacvar.server.alarms.ConditionShape;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.runtime.ScanLoop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;

/** Finds any node by its id: the standard's, the types', and the plant's. */
public final class Space {

  private final OpcUaServer server;
  private final Plant plant;
  private final ScanLoop loop;
  private final Alarms alarms;
  private final long started = Stamps.now();
  private final Map<NodeId, List<Node.Links>> fromStandard = new HashMap<>();
  private final Map<NodeId, Node> types;
  private final Map<NodeId, Node> metadata = new HashMap<>();
  private final Set<NodeId> unoffered;
  private final Map<Table, ClassNodes> layouts = new ConcurrentHashMap<>();
  private final Map<AlarmKind, Declaration> conditionShapes = new ConcurrentHashMap<>();
  private volatile Folders folders;

  public Space(OpcUaServer server, Plant plant, ScanLoop loop, Alarms alarms) {
    this.server = server;
    this.plant = plant;
    this.loop = loop;
    this.alarms = alarms;
    if (server.getNamespaceTable().add(Ids.TYPES_URI).intValue() != Ids.TYPES
        || server.getNamespaceTable().add(Ids.PLANT_URI).intValue() != Ids.PLANT) {
      throw new IllegalStateException("unexpected namespaces: " + server.getNamespaceTable());
    }
    unoffered = HiddenStandardNodes.nodes(server.getAddressSpaceManager());
    types = TypeNode.build(this, fromStandard);
    fromStandard.put(
        NodeIds.Server_Namespaces,
        IntStream.rangeClosed(1, Ids.PLANT)
            .mapToObj(
                index ->
                    Node.Links.to(
                        NodeIds.HasComponent,
                        register(
                            Metadata.namespace(
                                this,
                                index,
                                requireNonNull(server.getNamespaceTable().get(index))))))
            .toList());

    folders = new Folders(this);
    fromStandard.put(
        NodeIds.Server,
        List.of(
            Node.Links.to(
                NodeIds.HasProperty,
                register(
                    Metadata.eventFilter(
                        this,
                        require(NodeIds.Server),
                        new NodeId(1, "Server" + Metadata.EVENT_FILTER))))));
  }

  /** Sorts the blocks into folders anew, after a reload. */
  public void reload() {
    folders = new Folders(this);
  }

  private Node register(ConstantNode top) {
    top.flatten().forEach(node -> metadata.put(node.id(), node));
    return top;
  }

  public @Nullable Node find(NodeId id) {
    int namespace = id.getNamespaceIndex().intValue();
    if (namespace == Ids.TYPES) {
      return types.get(id);
    }
    if (namespace != Ids.PLANT) {
      return namespace == 0 ? standard(id.expanded()).orElse(null) : metadata.get(id);
    }
    if (!(id.getIdentifier() instanceof String name)) {
      return null;
    }
    Block block = plant.engine().owner(name);
    if (block == null) {
      return name.equals(ValueFolder.ROOT) || name.startsWith(ValueFolder.PREFIX)
          ? findInValues(name)
          : folders.find(name);
    }
    int length = block.name().length();
    if (length == name.length()) {
      return new BlockNode(this, block);
    }
    ClassNodes.Member member = layout(block).find(name.substring(length + 1));
    if (member == null
        && name.startsWith(".VAL" + Metadata.HISTORY, length)
        && find(Ids.plant(block.name() + ".VAL")) instanceof MemberNode value) {
      return value.below(name.substring(length + ".VAL".length()));
    }
    return member == null ? null : new MemberNode(this, block, member);
  }

  private @Nullable Node findInValues(String id) {
    String name = id.substring(Math.min(id.length(), ValueFolder.PREFIX.length()));
    return plant.engine().owner(name) instanceof Variable variable && !name.contains("/")
        ? MemberNode.inValues(this, variable).below(name.substring(variable.name().length()))
        : ValueFolder.find(this, folders, id);
  }

  /** The node that a client has named. */
  public Node named(NodeId id) throws UaException {
    Node node = find(id);
    if (node == null) {
      throw new UaException(StatusCodes.Bad_NodeIdUnknown);
    }
    return node;
  }

  /** The area that a node reports the events of: null for the Server object, "" for Plant. */
  public static @Nullable String notifierArea(Node node) throws UaException {
    if (!isNotifier(node)) {
      throw new UaException(StatusCodes.Bad_NotReadable);
    }
    return node instanceof FolderNode folder ? folder.area() : null;
  }

  public static boolean isNotifier(Node node) {
    return node instanceof FolderNode folder
        ? folder.area() != null
        : node.id().equals(NodeIds.Server);
  }

  Node require(NodeId id) {
    return requireNonNull(find(id));
  }

  Optional<Node> standard(ExpandedNodeId id) {
    // Namespace 1 holds only Milo's records of each session, which are not for other users to see.
    return server
        .getAddressSpaceManager()
        .getManagedNode(id)
        .filter(
            node ->
                node.getNodeId().getNamespaceIndex().intValue() == 0
                    && !unoffered.contains(node.getNodeId()))
        .map(node -> new StandardNode(this, node));
  }

  List<Node.Links> linksFromStandard(NodeId id) {
    var links = new ArrayList<>(fromStandard.getOrDefault(id, List.of()));
    if (id.equals(NodeIds.ObjectsFolder) || id.equals(NodeIds.Server)) {
      links.add(
          Node.Links.to(
              id.equals(NodeIds.Server) ? NodeIds.HasNotifier : NodeIds.Organizes, folders.root));
    }
    if (id.equals(NodeIds.ObjectsFolder)) {
      links.add(Node.Links.to(NodeIds.Organizes, new ValueFolder(this, folders.root)));
    }
    return links;
  }

  OpcUaServer server() {
    return server;
  }

  Plant plant() {
    return plant;
  }

  Alarms alarms() {
    return alarms;
  }

  long started() {
    return started;
  }

  long stamp() {
    return loop.stamp();
  }

  ClassNodes layout(Block block) {
    return layouts.computeIfAbsent(
        block.table(),
        table ->
            new ClassNodes(
                TypeSpec.ALL.stream()
                    .filter(type -> type.table() == table)
                    .findFirst()
                    .orElseThrow(),
                kind ->
                    conditionShapes.computeIfAbsent(
                        kind, key -> ConditionShape.of(key, server.getAddressSpaceManager()))));
  }

  FolderNode folderOf(Block block) {
    return folders.of(block);
  }
}
