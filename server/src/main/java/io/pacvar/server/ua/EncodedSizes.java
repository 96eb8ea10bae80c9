package io.pacvar.server.ua;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryEncoder;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.jspecify.annotations.Nullable;

/** How many bytes things take on the wire. */
record EncodedSizes(EncodingContext context) {
  /** A response's header, and the frame around its results. */
  static final int FRAME = 64;

  int of(UaStructuredType structure) {
    ByteBuf bytes = ByteBufAllocator.DEFAULT.buffer();
    try {
      new OpcUaBinaryEncoder(context)
          .setBuffer(bytes)
          .encodeStruct(null, structure, structure.getTypeId());
      return bytes.writerIndex();
    } finally {
      bytes.release();
    }
  }

  /**
   * The least that the answer to a request with lasting effects takes. It must fit before the
   * request acts.
   */
  static long leastResponse(UaRequestMessageType request) {
    if (request instanceof CreateMonitoredItemsRequest create) {
      return FRAME + 23L * count(create.getItemsToCreate());
    }
    if (request instanceof ModifyMonitoredItemsRequest modify) {
      return FRAME + 19L * count(modify.getItemsToModify());
    }
    if (request instanceof WriteRequest write) {
      return FRAME + 4L * count(write.getNodesToWrite());
    }
    return request instanceof CallRequest call ? FRAME + 19L * count(call.getMethodsToCall()) : 0;
  }

  private static int count(Object @Nullable [] operations) {
    return operations == null ? 0 : operations.length;
  }
}
