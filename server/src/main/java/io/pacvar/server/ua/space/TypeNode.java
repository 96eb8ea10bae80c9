package io.pacvar.server.ua.space;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;

import io.pacvar.model.Role;
import io.pacvar.nodeset.Declaration;
import io.pacvar.nodeset.Ids;
import io.pacvar.nodeset.StructureSpec;
import io.pacvar.nodeset.TypeSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.DataTypeDefinition;
import org.jspecify.annotations.Nullable;

/** A node of the types' namespace, as the NodeSet file has it. All are built at start-up. */
final class TypeNode extends Node {
  private final NodeId id;
  private final NodeClass nodeClass;
  private final QualifiedName browseName;
  private final String description;
  private final List<Links> links = new ArrayList<>();
  private NodeId typeDefinition = NodeId.NULL_VALUE;
  private @Nullable Declaration declaration;
  private @Nullable StructureSpec structure;

  private TypeNode(NodeId id, NodeClass nodeClass, QualifiedName browseName, String description) {
    this.id = id;
    this.nodeClass = nodeClass;
    this.browseName = browseName;
    this.description = description;
  }

  /** Builds every type node, and lists those that hang below each standard type. */
  static Map<NodeId, Node> build(Space space, Map<NodeId, List<Links>> fromStandard) {
    var all = new HashMap<NodeId, Node>();
    for (TypeSpec type : TypeSpec.ALL) {
      var node =
          new TypeNode(
              type.id(),
              NodeClass.ObjectType,
              new QualifiedName(Ids.TYPES, type.name()),
              type.table().description());
      node.derive(space, NodeIds.BaseObjectType, all, fromStandard);
      type.children().forEach(child -> node.declare(space, type, child, all));
    }
    for (StructureSpec structure : TypeSpec.STRUCTURES) {
      var node =
          new TypeNode(
              structure.id(),
              NodeClass.DataType,
              new QualifiedName(Ids.TYPES, structure.name()),
              structure.description());
      node.structure = structure;
      node.derive(space, NodeIds.Structure, all, fromStandard);
      node.adopt(
          space,
          NodeIds.HasEncoding,
          new TypeNode(
              structure.encodingId(), NodeClass.Object, new QualifiedName(0, "Default Binary"), ""),
          NodeIds.DataTypeEncodingType,
          all);
    }
    return all;
  }

  private void derive(
      Space space, NodeId supertype, Map<NodeId, Node> all, Map<NodeId, List<Links>> fromStandard) {
    all.put(id, this);
    links.add(Links.from(NodeIds.HasSubtype, space.require(supertype)));
    fromStandard
        .computeIfAbsent(supertype, key -> new ArrayList<>())
        .add(Links.to(NodeIds.HasSubtype, this));
  }

  private void declare(Space space, TypeSpec type, Declaration member, Map<NodeId, Node> all) {
    var child =
        new TypeNode(
            type.id(member), member.nodeClass(), member.browseName(), member.description());
    child.declaration = member;
    child.links.add(
        Links.to(NodeIds.HasModellingRule, space.require(NodeIds.ModellingRule_Mandatory)));
    adopt(space, member.reference(), child, member.typeDefinition(), all);
    member.children().forEach(each -> child.declare(space, type, each, all));
  }

  private void adopt(
      Space space, NodeId reference, TypeNode child, NodeId childType, Map<NodeId, Node> all) {
    all.put(child.id, child);
    links.add(Links.to(reference, child));
    child.links.add(Links.from(reference, this));
    child.typeDefinition = childType;
    if (childType.isNotNull()) {
      child.links.add(Links.to(NodeIds.HasTypeDefinition, space.require(childType)));
    }
  }

  @Override
  public NodeId id() {
    return id;
  }

  @Override
  public NodeClass nodeClass() {
    return nodeClass;
  }

  @Override
  public QualifiedName browseName() {
    return browseName;
  }

  @Override
  public NodeId typeDefinition() {
    return typeDefinition;
  }

  @Override
  public List<Links> links() {
    return links;
  }

  @Override
  String description() {
    return description;
  }

  @Override
  @Nullable Object attribute(AttributeId attribute, Role role) {
    return switch (attribute) {
      case IsAbstract -> false;
      case DataTypeDefinition -> structure == null ? null : structure.definition();
      case AccessLevel ->
          ubyte(declaration != null && declaration.isWritable() ? READ | WRITE : READ);
      case UserAccessLevel -> ubyte(READ);
      case UserExecutable ->
          declaration != null
              && declaration.content() instanceof Declaration.OfMethod of
              && role.covers(of.method().role());
      default ->
          declaration == null
              ? (attribute == AttributeId.EventNotifier ? ubyte(0) : null)
              : MemberNode.declared(declaration, attribute);
    };
  }

  @Override
  DataValue value() {
    return DataValue.valueOnly(
        new Variant(
            declaration != null && declaration.content() instanceof Declaration.Constant constant
                ? constant.value()
                : null));
  }
}
