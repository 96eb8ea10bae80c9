package io.pacvar.server.ua.session;

import static java.util.Objects.requireNonNullElse;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.util.AttributeKey;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.channel.EncodingLimits;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Notes the size of message that a client's Hello allows (OPC 10000-6, 7.1.2.3), which Milo keeps
 * to itself.
 */
public final class Hello extends ChannelInboundHandlerAdapter {
  private static final AttributeKey<Integer> MESSAGE_BYTES =
      AttributeKey.valueOf(Hello.class, "bytes");
  private static final int RECEIVE_BUFFER_AT = 12;
  private static final int MESSAGE_SIZE_AT = 20;
  private static final int CHUNK_COUNT_AT = 24;

  /** The most that headers, padding and a signature take of a chunk. */
  private static final int CHUNK_OVERHEAD = 96;

  private final ByteBuffer head =
      ByteBuffer.allocate(CHUNK_COUNT_AT + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);

  /** The largest response that a request may get, by its connection and by its session. */
  public static int responseBytes(ServiceRequestContext context, @Nullable Session session) {
    int bytes =
        requireNonNullElse(context.getChannel().attr(MESSAGE_BYTES).get(), Limits.MESSAGE_BYTES);
    return session == null ? bytes : least(bytes, session.getMaxResponseMessageSize().longValue());
  }

  /** A stated 0 is no limit. */
  private static int least(int bytes, long stated) {
    return stated <= 0 ? bytes : (int) Math.min(bytes, stated);
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    var bytes = (ByteBuf) message;
    for (int i = bytes.readerIndex(); i < bytes.writerIndex() && head.hasRemaining(); i++) {
      head.put(bytes.getByte(i));
    }
    if (!head.hasRemaining()) {
      long chunk =
          Math.min(number(RECEIVE_BUFFER_AT), EncodingLimits.DEFAULT_MAX_CHUNK_SIZE)
              - CHUNK_OVERHEAD;
      int stated =
          least(
              least(Limits.MESSAGE_BYTES, number(MESSAGE_SIZE_AT)), chunk * number(CHUNK_COUNT_AT));
      // Some stacks count each chunk's overhead in the message.
      context
          .channel()
          .attr(MESSAGE_BYTES)
          .set(stated - (int) (CHUNK_OVERHEAD * (1 + stated / Math.max(1, chunk))));
      context.pipeline().remove(this);
    }
    context.fireChannelRead(message);
  }

  private long number(int at) {
    return Integer.toUnsignedLong(head.getInt(at));
  }
}
