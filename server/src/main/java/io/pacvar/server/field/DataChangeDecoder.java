package io.pacvar.server.field;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryDecoder;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;

/**
 * The items of a DataChangeNotification, decoded one at a time. Decoded at once, the thousands of
 * objects of a large message would outlive a collection, and fill the old heap.
 */
final class DataChangeDecoder {
  final int count;
  private final ByteBuf bytes;
  private final OpcUaBinaryDecoder decoder;

  DataChangeDecoder(ExtensionObject.Binary notification) {
    bytes = Unpooled.wrappedBuffer(notification.getBody().bytesOrEmpty());
    decoder = new OpcUaBinaryDecoder(SecureChannel.ENCODING).setBuffer(bytes);
    count = Math.max(0, bytes.readIntLE());
  }

  /** The client handle of the next item, whose value must then be taken. */
  int handle() {
    return bytes.readIntLE();
  }

  DataValue value() {
    return decoder.decodeDataValue();
  }
}
