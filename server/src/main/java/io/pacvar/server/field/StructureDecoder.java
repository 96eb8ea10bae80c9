package io.pacvar.server.field;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.pacvar.model.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryDecoder;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.XmlElement;
import org.eclipse.milo.opcua.stack.core.types.enumerated.StructureType;
import org.jspecify.annotations.Nullable;

/** Decodes a structure by its layout, and notes where in the bytes each number lies. */
final class StructureDecoder {
  private static final int MAX_VALUES = 1_000_000;

  /** A single value, and its place in the body. */
  record Cell(@Nullable Object value, int offset) {}

  private final ByteBuf buffer;
  private final OpcUaBinaryDecoder decoder;
  private int values;

  private StructureDecoder(byte[] body) {
    buffer = Unpooled.wrappedBuffer(body);
    decoder = new OpcUaBinaryDecoder(SecureChannel.ENCODING).setBuffer(buffer);
  }

  /** A value that does not fill its layout exactly is refused: every number in it is in doubt. */
  static NodeValue.Members unpack(ExtensionObject value, Layout layout) throws UnusableValue {
    if (value.isNull()) {
      throw new UnusableValue(
          Status.DEVICE_FAILURE, "the node has no value; check it on the device");
    }
    if (layout instanceof Layout.Structure structure
        && value instanceof ExtensionObject.Binary binary
        && structure.encoding().equals(value.getEncodingOrTypeId())) {
      try {
        var unpacker = new StructureDecoder(binary.getBody().bytesOrEmpty());
        NodeValue.Members members = unpacker.structure(structure);
        if (!unpacker.buffer.isReadable()) {
          return members;
        }
      } catch (UaSerializationException
          | IndexOutOfBoundsException
          | NegativeArraySizeException
          | ArithmeticException e) {
        throw undecodable(layout);
      }
    }
    throw undecodable(layout);
  }

  private static UnusableValue undecodable(Layout layout) {
    return new UnusableValue(
        "the structure cannot be decoded: "
            + (layout instanceof Layout.Unknown unknown
                ? unknown.why()
                : "its value does not match the device's definition of its type")
            + "; have the device expose the members as nodes, and wire those");
  }

  private NodeValue.Members structure(Layout.Structure layout) throws UnusableValue {
    boolean union =
        layout.kind() == StructureType.Union
            || layout.kind() == StructureType.UnionWithSubtypedValues;
    long selector =
        union || layout.kind() == StructureType.StructureWithOptionalFields
            ? buffer.readUnsignedIntLE()
            : 0;
    var members = new LinkedHashMap<String, Object>();
    int optionals = 0;
    int number = 0;
    for (Layout.Member member : layout.members()) {
      boolean present =
          union ? selector == ++number : !member.optional() || (selector >> optionals++ & 1) != 0;
      members.put(
          member.name(),
          !present
              ? new Cell(null, -1)
              : member.rank() > 0 ? array(member) : single(member.layout()));
    }
    return new NodeValue.Members(members);
  }

  private NodeValue.Elements array(Layout.Member member) throws UnusableValue {
    int first = Math.max(0, buffer.readIntLE());
    var dimensions = new ArrayList<Integer>();
    int count = member.rank() == 1 ? first : Math.min(first, 1);
    for (int i = 0; member.rank() > 1 && i < first; i++) {
      dimensions.add(Math.max(0, buffer.readIntLE()));
      count = Math.multiplyExact(count, dimensions.get(i));
    }
    if (count > buffer.readableBytes()) {
      throw undecodable(member.layout());
    }
    var items = new Object[count];
    for (int i = 0; i < count; i++) {
      items[i] = single(member.layout());
    }
    return new NodeValue.Elements(
        member.rank() == 1 ? List.of(count) : dimensions, Arrays.asList(items));
  }

  private Object single(Layout layout) throws UnusableValue {
    if (++values > MAX_VALUES || layout instanceof Layout.Unknown) {
      throw undecodable(layout);
    }
    if (layout instanceof Layout.Structure structure) {
      return structure(structure);
    }
    OpcUaDataType type = ((Layout.Plain) layout).type();
    int offset = buffer.readerIndex() + (type == OpcUaDataType.Variant ? 1 : 0);
    return new Cell(
        switch (type) {
          case Boolean -> decoder.decodeBoolean();
          case SByte -> decoder.decodeSByte();
          case Byte -> decoder.decodeByte();
          case Int16 -> decoder.decodeInt16();
          case UInt16 -> decoder.decodeUInt16();
          case Int32 -> decoder.decodeInt32();
          case UInt32 -> decoder.decodeUInt32();
          case Int64 -> decoder.decodeInt64();
          case UInt64 -> decoder.decodeUInt64();
          case Float -> decoder.decodeFloat();
          case Double -> decoder.decodeDouble();
          case String -> decoder.decodeString();
          case DateTime -> decoder.decodeDateTime();
          case Guid -> decoder.decodeGuid();
          case ByteString -> decoder.decodeByteString();
          case XmlElement -> decoder.decodeXmlElement();
          case NodeId -> decoder.decodeNodeId();
          case ExpandedNodeId -> decoder.decodeExpandedNodeId();
          case StatusCode -> decoder.decodeStatusCode();
          case QualifiedName -> decoder.decodeQualifiedName();
          case LocalizedText -> decoder.decodeLocalizedText();
          case ExtensionObject -> decoder.decodeExtensionObject();
          case DataValue -> decoder.decodeDataValue();
          case Variant -> decoder.decodeVariant().value();
          case DiagnosticInfo -> decoder.decodeDiagnosticInfo();
        },
        offset);
  }
}
