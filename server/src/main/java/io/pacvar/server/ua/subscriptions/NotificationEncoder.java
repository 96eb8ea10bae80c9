package io.pacvar.server.ua.subscriptions;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.ArrayList;
import java.util.Arrays;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryEncoder;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** A notification message being encoded, straight from the items' queues. It is reused. */
final class NotificationEncoder {
  /** One kind of notification: a count, then that many entries. */
  final class Part {
    final ByteBuf bytes = Unpooled.buffer();
    final OpcUaBinaryEncoder encoder = new OpcUaBinaryEncoder(context).setBuffer(bytes);
    private int count;

    /** Starts an entry for a monitored item. */
    void begin(int clientHandle) {
      count++;
      bytes.writeIntLE(clientHandle);
    }

    private void reset() {
      bytes.clear().writeIntLE(0);
      count = 0;
    }

    private ExtensionObject finish(NodeId encoding) {
      bytes.setIntLE(0, count);
      return ExtensionObject.of(
          ByteString.of(Arrays.copyOf(bytes.array(), bytes.writerIndex())), encoding);
    }
  }

  private final EncodingContext context;
  final Part data;
  final Part events;
  private int maxCount;
  private int maxBytes;

  NotificationEncoder(EncodingContext context) {
    this.context = context;
    data = new Part();
    events = new Part();
  }

  void reset(int mostNotifications, int mostBytes) {
    maxCount = mostNotifications;
    maxBytes = mostBytes;
    data.reset();
    events.reset();
  }

  int size() {
    return data.bytes.writerIndex() + events.bytes.writerIndex();
  }

  boolean isFull() {
    return data.count + events.count >= maxCount || size() >= maxBytes;
  }

  ExtensionObject[] finish() {
    var parts = new ArrayList<ExtensionObject>();
    if (data.count > 0) {
      data.bytes.writeIntLE(0); // No diagnostic infos.
      parts.add(data.finish(NodeIds.DataChangeNotification_Encoding_DefaultBinary));
    }
    if (events.count > 0) {
      parts.add(events.finish(NodeIds.EventNotificationList_Encoding_DefaultBinary));
    }
    return parts.toArray(ExtensionObject[]::new);
  }
}
