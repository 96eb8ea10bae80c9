package io.pacvar.server.ua.space;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.model.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.ValueRank;
import org.eclipse.milo.opcua.sdk.core.typetree.DataType;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.jspecify.annotations.Nullable;

/** An object or a property that only describes something, and does not change by itself. */
final class ConstantNode extends Node {
  private final Space space;
  private final NodeId id;
  private final QualifiedName name;
  private final NodeId type;
  private final @Nullable Object value;
  private final List<Links> links = new ArrayList<>();
  private final List<ConstantNode> children = new ArrayList<>();

  /**
   * @param type an object's type, or a property's data type
   */
  ConstantNode(
      Space space,
      Links above,
      NodeId id,
      QualifiedName name,
      NodeId type,
      @Nullable Object value) {
    this.space = space;
    this.id = id;
    this.name = name;
    this.type = type;
    this.value = value;
    links.add(Links.to(NodeIds.HasTypeDefinition, space.require(typeDefinition())));
    links.add(above);
  }

  /** Adds a property with one of the standard's names, and returns this node. */
  ConstantNode with(String property, NodeId dataType, Object content) {
    add(NodeIds.HasProperty, property, dataType, content);
    return this;
  }

  /** Adds a child with one of the standard's names, and returns that. */
  ConstantNode add(NodeId reference, String child, NodeId childType, @Nullable Object content) {
    var node =
        new ConstantNode(
            space,
            Links.from(reference, this),
            new NodeId(id.getNamespaceIndex(), id.getIdentifier() + "." + child),
            new QualifiedName(0, child),
            childType,
            content);
    links.add(Links.to(reference, node));
    children.add(node);
    return node;
  }

  /** This node and all below it. */
  Stream<ConstantNode> flatten() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(ConstantNode::flatten));
  }

  @Override
  public NodeId id() {
    return id;
  }

  @Override
  public NodeClass nodeClass() {
    return value == null ? NodeClass.Object : NodeClass.Variable;
  }

  @Override
  public QualifiedName browseName() {
    return name;
  }

  @Override
  public NodeId typeDefinition() {
    return value == null ? type : NodeIds.PropertyType;
  }

  @Override
  public List<Links> links() {
    return links;
  }

  @Override
  @Nullable Object attribute(AttributeId attribute, Role role) {
    if (value == null) {
      return attribute == AttributeId.EventNotifier ? ubyte(0) : null;
    }
    boolean array = value instanceof Object[];
    return switch (attribute) {
      case DataType -> type;
      case ValueRank -> array ? 1 : -1;
      case ArrayDimensions -> array ? new UInteger[] {uint(0)} : null;
      case AccessLevel, UserAccessLevel -> ubyte(READ);
      case MinimumSamplingInterval -> 0.0;
      case Historizing -> false;
      default -> null;
    };
  }

  @Override
  DataValue value() {
    return new DataValue(new Variant(value), StatusCode.GOOD, new DateTime(space.started()), null);
  }
}
