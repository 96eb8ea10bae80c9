package io.pacvar.server.ua.space;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.model.Role;
import io.pacvar.nodeset.Ids;
import io.pacvar.nodeset.NodeSetWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.eclipse.milo.opcua.stack.core.types.enumerated.IdType;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.jspecify.annotations.Nullable;

/**
 * The NamespaceMetadata object of one of our namespaces (OPC 10000-5, 6.3.13), or a property of it.
 */
final class MetadataNode extends Node {
  private record Property(String name, NodeId type, Object value) {}

  private final NodeId id;
  private final QualifiedName name;
  private final @Nullable Property property;
  private final long since;
  private final List<Links> links = new ArrayList<>();

  private MetadataNode(Space space, String id, QualifiedName name, @Nullable Property property) {
    this.id = new NodeId(1, id);
    this.name = name;
    this.property = property;
    since = space.started();
    links.add(Links.to(NodeIds.HasTypeDefinition, space.require(typeDefinition())));
  }

  /** Makes the object of a namespace, and adds it and its properties to {@code all}. */
  static Node of(Space space, int index, String uri, Map<NodeId, Node> all) {
    boolean types = index == Ids.TYPES;
    var object =
        new MetadataNode(space, "Namespaces." + index, new QualifiedName(index, uri), null);
    object.links.add(Links.from(NodeIds.HasComponent, space.require(NodeIds.Server_Namespaces)));
    all.put(object.id, object);
    for (Property property :
        List.of(
            new Property("NamespaceUri", NodeIds.String, uri),
            new Property("NamespaceVersion", NodeIds.String, types ? NodeSetWriter.VERSION : ""),
            new Property(
                "NamespacePublicationDate",
                NodeIds.DateTime,
                types
                    ? new DateTime(Instant.parse(NodeSetWriter.PUBLISHED))
                    : new DateTime(space.started())),
            new Property("IsNamespaceSubset", NodeIds.Boolean, false),
            new Property(
                "StaticNodeIdTypes",
                NodeIds.IdType,
                types ? new IdType[] {IdType.String} : new Integer[0]),
            new Property("StaticNumericNodeIdRange", NodeIds.NumericRange, new String[0]),
            new Property("StaticStringNodeIdPattern", NodeIds.String, ""))) {
      var node =
          new MetadataNode(
              space,
              "Namespaces." + index + "." + property.name(),
              new QualifiedName(0, property.name()),
              property);
      node.links.add(Links.from(NodeIds.HasProperty, object));
      object.links.add(Links.to(NodeIds.HasProperty, node));
      all.put(node.id, node);
    }
    return object;
  }

  @Override
  public NodeId id() {
    return id;
  }

  @Override
  public NodeClass nodeClass() {
    return property == null ? NodeClass.Object : NodeClass.Variable;
  }

  @Override
  public QualifiedName browseName() {
    return name;
  }

  @Override
  public NodeId typeDefinition() {
    return property == null ? NodeIds.NamespaceMetadataType : NodeIds.PropertyType;
  }

  @Override
  public List<Links> links() {
    return links;
  }

  @Override
  @Nullable Object attribute(AttributeId attribute, Role role) {
    if (property == null) {
      return attribute == AttributeId.EventNotifier ? ubyte(0) : null;
    }
    boolean array = property.value() instanceof Object[];
    return switch (attribute) {
      case DataType -> property.type();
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
    return new DataValue(
        new Variant(requireNonNull(property).value()), StatusCode.GOOD, new DateTime(since), null);
  }
}
