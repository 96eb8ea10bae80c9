package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.plant.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.Matrix;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.StructureType;
import org.eclipse.milo.opcua.stack.core.types.structured.StructureDefinition;
import org.eclipse.milo.opcua.stack.core.types.structured.StructureField;
import org.jspecify.annotations.Nullable;

/** Reads the definitions of a device's data types, each once. */
final class TypeDefinitions {
  private final DeviceSession session;
  private final NodeBrowser browser;
  private final Map<NodeId, Layout> known = new HashMap<>();

  TypeDefinitions(DeviceSession session) {
    this.session = session;
    browser = new NodeBrowser(session);
  }

  /** The layout of a node, given its DataType attribute and a value, which may be of a subtype. */
  Layout ofNode(DataValue dataType, @Nullable Object value) throws UaException {
    Layout declared =
        dataType.value().value() instanceof NodeId id
            ? of(id, 0)
            : new Layout.Unknown("the node has no data type");
    Object elements = value instanceof Matrix matrix ? matrix.getElements() : value;
    Object one = elements instanceof Object[] array && array.length > 0 ? array[0] : elements;
    if (!(one instanceof ExtensionObject encoded)
        || (declared instanceof Layout.Structure structure
            && structure.encoding().equals(encoded.getEncodingOrTypeId()))) {
      return declared;
    }
    NodeId encoding = encoded.getEncodingOrTypeId();
    if (!known.containsKey(encoding)) {
      NodeId actual = source(encoding, NodeIds.HasEncoding);
      Layout layout = actual == null ? declared : of(actual, 0);
      // Some devices leave the encoding out of the definition, or name the wrong one.
      known.put(
          encoding,
          layout instanceof Layout.Structure structure
                  && (actual != null || structure.encoding().isNull())
              ? new Layout.Structure(encoding, structure.kind(), structure.members())
              : layout);
    }
    return requireNonNull(known.get(encoding));
  }

  private Layout of(NodeId type, int depth) throws UaException {
    OpcUaDataType builtIn = OpcUaDataType.fromNodeId(type);
    if (builtIn != null) {
      return new Layout.Plain(builtIn);
    }
    if (type.equals(NodeIds.Enumeration)) {
      return new Layout.Plain(OpcUaDataType.Int32);
    }
    Layout layout = known.get(type);
    if (layout == null) {
      var endless =
          new Layout.Unknown(
              "its type contains itself, or is nested more than " + Part.MAX_STEPS + " deep");
      known.put(type, endless);
      layout = depth > Part.MAX_STEPS ? endless : read(type, depth + 1);
      known.put(type, layout);
    }
    return layout;
  }

  private Layout read(NodeId type, int depth) throws UaException {
    if (DeviceSession.decode(
            session.read(List.of(type), AttributeId.DataTypeDefinition).get(0).value().value())
        instanceof StructureDefinition definition) {
      return structure(definition, depth);
    }
    NodeId parent = source(type, NodeIds.HasSubtype);
    Layout inherited = parent == null ? null : of(parent, depth);
    return inherited instanceof Layout.Plain plain && plain.type() != OpcUaDataType.ExtensionObject
        ? plain
        : new Layout.Unknown(
            "the device gives no DataTypeDefinition for " + type.toParseableString());
  }

  private Layout structure(StructureDefinition definition, int depth) throws UaException {
    StructureType kind = definition.getStructureType();
    boolean subtyped =
        kind == StructureType.StructureWithSubtypedValues
            || kind == StructureType.UnionWithSubtypedValues;
    var members = new ArrayList<Layout.Member>();
    for (StructureField field : requireNonNullElse(definition.getFields(), new StructureField[0])) {
      Layout layout = of(field.getDataType(), depth);
      // In such a structure, IsOptional means that the value names its own type.
      if (subtyped && field.getIsOptional()) {
        layout =
            new Layout.Plain(
                layout instanceof Layout.Plain plain
                        && plain.type() != OpcUaDataType.ExtensionObject
                    ? OpcUaDataType.Variant
                    : OpcUaDataType.ExtensionObject);
      }
      members.add(
          new Layout.Member(
              requireNonNullElse(field.getName(), ""),
              layout,
              field.getValueRank(),
              kind == StructureType.StructureWithOptionalFields && field.getIsOptional()));
    }
    NodeId base = definition.getBaseDataType();
    // OPC 10000-3, 8.48 wants the inherited fields listed, and not every device does.
    if (!base.isNull()
        && base.getNamespaceIndex().intValue() != 0
        && of(base, depth) instanceof Layout.Structure parent
        && !parent.members().isEmpty()
        && members.stream()
            .noneMatch(member -> member.name().equals(parent.members().get(0).name()))) {
      members.addAll(0, parent.members());
    }
    return new Layout.Structure(definition.getDefaultEncodingId(), kind, members);
  }

  private @Nullable NodeId source(NodeId node, NodeId referenceType) throws UaException {
    try {
      return browser.source(node, referenceType);
    } catch (UaServiceFaultException noBrowsing) {
      return null;
    }
  }
}
