package io.pacvar.server.events;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.NumericRange;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.jspecify.annotations.Nullable;

/** Tells whether an operand can ever name a field of an event (OPC 10000-4, 7.7.4.5). */
record EventFields(OpcUaServer server) {
  long check(SimpleAttributeOperand operand) {
    NodeId type =
        operand.getTypeDefinitionId().isNull()
            ? NodeIds.BaseEventType
            : operand.getTypeDefinitionId();
    List<QualifiedName> path =
        List.of(requireNonNullElse(operand.getBrowsePath(), new QualifiedName[0]));
    AttributeId attribute = AttributeId.from(operand.getAttributeId()).orElse(null);
    if (!type.equals(NodeIds.BaseEventType)
        && !server.getObjectTypeTree().isSubtypeOf(type, NodeIds.BaseEventType)) {
      return StatusCodes.Bad_TypeDefinitionInvalid;
    }
    if (path.stream().anyMatch(name -> requireNonNullElse(name.name(), "").isEmpty())) {
      return StatusCodes.Bad_BrowseNameInvalid;
    }
    if (attribute != AttributeId.NodeId && (attribute != AttributeId.Value || path.isEmpty())) {
      return StatusCodes.Bad_AttributeIdInvalid;
    }
    try {
      range(operand);
    } catch (UaException e) {
      return StatusCodes.Bad_IndexRangeInvalid;
    }
    UaNode root = server.getAddressSpaceManager().getManagedNode(type).orElseThrow();
    return path.isEmpty()
            || Stream.concat(lineage(root), descendants(root)).anyMatch(each -> has(each, path))
        ? StatusCode.GOOD.value()
        : StatusCodes.Bad_NodeIdUnknown;
  }

  static @Nullable NumericRange range(SimpleAttributeOperand operand) throws UaException {
    String text = operand.getIndexRange();
    return text == null || text.isEmpty() ? null : NumericRange.parse(text);
  }

  /** A declaration has the children that its own type gives it too. */
  private boolean has(UaNode node, List<QualifiedName> path) {
    return path.isEmpty()
        || Stream.concat(
                Stream.of(node),
                follow(node, Reference.HAS_TYPE_DEFINITION_PREDICATE).flatMap(this::lineage))
            .flatMap(
                source ->
                    follow(
                        source,
                        Reference.HAS_COMPONENT_PREDICATE.or(Reference.HAS_PROPERTY_PREDICATE)))
            .anyMatch(
                child ->
                    child.getBrowseName().equals(path.get(0))
                        && has(child, path.subList(1, path.size())));
  }

  private Stream<UaNode> lineage(UaNode type) {
    return Stream.concat(
        Stream.of(type), follow(type, Reference.SUBTYPE_OF).flatMap(this::lineage));
  }

  private Stream<UaNode> descendants(UaNode type) {
    return follow(
            type,
            reference ->
                reference.isForward() && reference.getReferenceTypeId().equals(NodeIds.HasSubtype))
        .flatMap(child -> Stream.concat(Stream.of(child), descendants(child)));
  }

  private Stream<UaNode> follow(UaNode node, Predicate<Reference> which) {
    return node.getReferences().stream()
        .filter(which)
        .map(Reference::getTargetNodeId)
        .distinct()
        .flatMap(id -> server.getAddressSpaceManager().getManagedNode(id).stream());
  }
}
