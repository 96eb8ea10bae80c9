package io.pacvar.server.alarms;

import static java.util.Objects.requireNonNull;

import io.pacvar.nodeset.Declaration;
import io.pacvar.nodeset.Ids;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceManager;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;

/** The nodes of a condition, taken from the standard's types as Milo has loaded them. */
public final class ConditionShape {
  /** The optional children that our conditions have. */
  private static final Set<String> OPTIONAL =
      Set.of(
          "ShelvingState",
          "SuppressedState",
          "MaxTimeShelved",
          "HighHighLimit",
          "HighLimit",
          "LowLimit",
          "LowLowLimit");

  private ConditionShape() {}

  public static Declaration of(AlarmKind kind, AddressSpaceManager nodes) {
    return new Declaration(
        kind.label(),
        NodeClass.Object,
        new QualifiedName(Ids.TYPES, kind.label()),
        kind.description(),
        NodeIds.HasComponent,
        kind.type(),
        NodeId.NULL_VALUE,
        -1,
        Declaration.Supplied.CONDITION,
        children(kind.label(), lineage(nodes.getManagedNode(kind.type()), nodes), nodes));
  }

  /** The children that some declarations and types call for; the first to name one decides. */
  private static List<Declaration> children(
      String path, List<UaNode> sources, AddressSpaceManager nodes) {
    var byName = new LinkedHashMap<QualifiedName, List<UaNode>>();
    var references = new HashMap<QualifiedName, NodeId>();
    for (UaNode source : sources) {
      for (Reference reference : source.getReferences()) {
        NodeId type = reference.getReferenceTypeId();
        if (reference.isForward()
            && (type.equals(NodeIds.HasComponent) || type.equals(NodeIds.HasProperty))) {
          nodes
              .getManagedNode(reference.getTargetNodeId())
              .filter(ConditionShape::isWanted)
              .ifPresent(
                  child -> {
                    byName
                        .computeIfAbsent(child.getBrowseName(), name -> new ArrayList<>())
                        .add(child);
                    references.putIfAbsent(child.getBrowseName(), type);
                  });
        }
      }
    }
    return byName.entrySet().stream()
        .map(
            entry ->
                declare(
                    path, entry.getValue(), requireNonNull(references.get(entry.getKey())), nodes))
        .toList();
  }

  private static Declaration declare(
      String parent, List<UaNode> declarations, NodeId reference, AddressSpaceManager nodes) {
    UaNode node = declarations.get(0);
    String name = requireNonNull(node.getBrowseName().name());
    Optional<UaNode> type = follow(node, Reference.HAS_TYPE_DEFINITION_PREDICATE, nodes);
    Declaration.Content content = Declaration.Supplied.CONDITION;
    NodeId dataType = NodeId.NULL_VALUE;
    int length = -1;
    if (node instanceof UaVariableNode variable) {
      dataType = variable.getDataType();
      Object value = variable.getValue().value().value();
      if (value != null && name.endsWith("Arguments")) {
        content = new Declaration.Constant(value);
        length = ((Object[]) value).length;
      }
    }
    String path = parent + "." + name;
    return new Declaration(
        path,
        node.getNodeClass(),
        node.getBrowseName(),
        "",
        reference,
        type.map(UaNode::getNodeId).orElse(NodeId.NULL_VALUE),
        dataType,
        length,
        content,
        children(
            path,
            Stream.concat(declarations.stream(), lineage(type, nodes).stream()).toList(),
            nodes));
  }

  private static boolean isWanted(UaNode node) {
    return OPTIONAL.contains(node.getBrowseName().name())
        || node.getReferences().stream()
            .anyMatch(
                r ->
                    Reference.HAS_MODELLING_RULE_PREDICATE.test(r)
                        && r.getTargetNodeId().equalTo(NodeIds.ModellingRule_Mandatory));
  }

  /** A type and its supertypes. */
  private static List<UaNode> lineage(Optional<UaNode> type, AddressSpaceManager nodes) {
    return Stream.iterate(
            type,
            Optional::isPresent,
            each -> follow(each.orElseThrow(), Reference.SUBTYPE_OF, nodes))
        .map(Optional::orElseThrow)
        .toList();
  }

  private static Optional<UaNode> follow(
      UaNode node, Predicate<Reference> which, AddressSpaceManager nodes) {
    return node.getReferences().stream()
        .filter(which)
        .findFirst()
        .flatMap(reference -> nodes.getManagedNode(reference.getTargetNodeId()));
  }
}
