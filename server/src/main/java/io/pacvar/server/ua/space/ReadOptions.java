package io.pacvar.server.ua.space;

import io.pacvar.model.Role;
import org.eclipse.milo.opcua.sdk.core.NumericRange;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.jspecify.annotations.Nullable;

/** The parts of a ReadValueId that reading and monitoring treat alike. */
public record ReadOptions(Node node, AttributeId attribute, @Nullable NumericRange range) {
  public static ReadOptions of(Space space, ReadValueId id) throws UaException {
    Node node = space.named(id.getNodeId());
    AttributeId attribute =
        AttributeId.from(id.getAttributeId())
            .filter(AttributeId.getAttributes(node.nodeClass())::contains)
            .orElseThrow(() -> new UaException(StatusCodes.Bad_AttributeIdInvalid));
    String encoding = id.getDataEncoding() == null ? null : id.getDataEncoding().name();
    if (encoding != null && !encoding.isEmpty()) {
      boolean simple =
          !new ReadOptions(node, attribute, null).isOfType(space.server(), NodeIds.Structure);
      if (simple || !encoding.equals("Default Binary")) {
        throw new UaException(
            simple ? StatusCodes.Bad_DataEncodingInvalid : StatusCodes.Bad_DataEncodingUnsupported);
      }
    }
    String range = id.getIndexRange();
    return new ReadOptions(
        node, attribute, range == null || range.isEmpty() ? null : NumericRange.parse(range));
  }

  /** Whether this is a value of a data type, or of one of its subtypes. */
  public boolean isOfType(OpcUaServer server, NodeId ancestor) {
    return attribute == AttributeId.Value
        && node.read(AttributeId.DataType, Role.OBSERVER).value().value() instanceof NodeId type
        && (type.equals(ancestor) || server.getDataTypeTree().isSubtypeOf(type, ancestor));
  }

  public DataValue read(Role role) {
    DataValue whole = node.read(attribute, role);
    if (range == null || whole.statusCode().isBad()) {
      return whole;
    }
    try {
      return new DataValue(
          new Variant(NumericRange.readFromValueAtRange(whole.value(), range)),
          whole.statusCode(),
          whole.sourceTime(),
          null);
    } catch (UaException e) {
      return new DataValue(e.getStatusCode());
    }
  }

  public static boolean wantsSource(TimestampsToReturn wanted) {
    return wanted == TimestampsToReturn.Source || wanted == TimestampsToReturn.Both;
  }

  public static boolean wantsServer(TimestampsToReturn wanted) {
    return wanted == TimestampsToReturn.Server || wanted == TimestampsToReturn.Both;
  }

  public static TimestampsToReturn valid(@Nullable TimestampsToReturn wanted) throws UaException {
    if (wanted == null || wanted == TimestampsToReturn.Invalid) {
      throw new UaException(StatusCodes.Bad_TimestampsToReturnInvalid);
    }
    return wanted;
  }
}
