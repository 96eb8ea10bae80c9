package io.pacvar.server.ua;

import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.WriteBufferWaterMark;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.milo.opcua.stack.transport.server.OpcServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.ServerApplicationContext;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one listening socket. Its address may differ from those that the endpoints advertise. */
final class Listener implements OpcServerTransport {
  private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
  private static final WriteBufferWaterMark PAUSE_AT = new WriteBufferWaterMark(256 << 10, 1 << 20);
  private static final long DROP_AT_BYTES = 16 << 20;

  private final InetSocketAddress address;
  private final int maxConnections;
  private final AtomicInteger connections = new AtomicInteger();
  private final OpcTcpServerTransport tcp;

  Listener(InetSocketAddress address, int maxSessions) {
    this.address = address;
    // Room for discovery, and for a client to be told that there are too many sessions.
    maxConnections = 2 * maxSessions + 20;
    tcp =
        new OpcTcpServerTransport(
            OpcTcpServerTransportConfig.newBuilder()
                .setBootstrapCustomizer(
                    bootstrap ->
                        bootstrap
                            .childOption(ChannelOption.WRITE_BUFFER_WATER_MARK, PAUSE_AT)
                            .childOption(ChannelOption.SO_KEEPALIVE, true))
                .setChannelPipelineCustomizer(pipeline -> pipeline.addFirst(new Guard()))
                .build());
  }

  /** Binds, and fails if it cannot; Milo would only log that. */
  void open(ServerApplicationContext context) {
    try {
      tcp.bind(context, address);
    } catch (Exception e) {
      throw Addresses.cannotListen(address, e);
    }
  }

  @Override
  public void bind(ServerApplicationContext context, InetSocketAddress advertised) {}

  @Override
  public void unbind() {
    tcp.unbind();
  }

  /** Stops reading from a client that does not read, and drops one whose answers pile up. */
  private final class Guard extends ChannelDuplexHandler {
    @Override
    public void channelActive(ChannelHandlerContext context) {
      context.channel().closeFuture().addListener(closed -> connections.decrementAndGet());
      if (connections.incrementAndGet() > maxConnections) {
        drop(context);
      } else {
        context.fireChannelActive();
      }
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
      context.channel().config().setAutoRead(context.channel().isWritable());
      context.fireChannelWritabilityChanged();
    }

    @Override
    public void flush(ChannelHandlerContext context) {
      context.flush();
      if (context.channel().isActive() && context.channel().bytesBeforeWritable() > DROP_AT_BYTES) {
        LOG.warn(
            "The client at {} does not read its answers and is disconnected",
            context.channel().remoteAddress());
        drop(context);
      }
    }

    private void drop(ChannelHandlerContext context) {
      context.close().addListener(closed -> {});
    }
  }
}
