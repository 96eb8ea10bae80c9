package io.pacvar.server.ua;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.ChannelPromise;
import io.netty.channel.WriteBufferWaterMark;
import io.pacvar.server.security.ServerCertificates;
import io.pacvar.server.ua.session.Hello;
import java.net.InetSocketAddress;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.channel.messages.TcpMessageDecoder;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.transport.server.OpcServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.ServerApplicationContext;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one listening socket. Its address may differ from those that the endpoints advertise. */
final class Listener implements OpcServerTransport {
  private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
  private static final WriteBufferWaterMark PAUSE_AT = new WriteBufferWaterMark(256 << 10, 1 << 20);
  private static final long DROP_AT_BYTES = 16 << 20;
  private static final long IDLE_NANOS = SECONDS.toNanos(10);

  private static final int ERROR_HEADER = 'E' << 24 | 'R' << 16 | 'R' << 8 | 'F';

  /**
   * The endpoints as they were when the connection began whose message this thread is decoding.
   * Milo looks for a connection's certificate among the endpoints each time it renews its keys.
   */
  static final ThreadLocal<List<EndpointDescription>> FIRST_ENDPOINTS =
      ThreadLocal.withInitial(List::of);

  private final InetSocketAddress address;
  private final RefusedClients refusals;
  private volatile Supplier<List<EndpointDescription>> endpoints = List::of;
  private final int maxConnections;
  private final Set<Guard> connections = ConcurrentHashMap.newKeySet();
  private final OpcTcpServerTransport tcp;

  Listener(InetSocketAddress address, int maxSessions, RefusedClients refusals) {
    this.refusals = refusals;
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
                .setChannelPipelineCustomizer(
                    pipeline -> pipeline.addFirst(new Guard(), new Hello()))
                .build());
  }

  /** Binds, and fails if it cannot; Milo would only log that. */
  void open(ServerApplicationContext context) {
    endpoints = context::getEndpointDescriptions;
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
    private final List<EndpointDescription> firstEndpoints = endpoints.get();
    private volatile long heard = System.nanoTime();
    private volatile @Nullable ChannelHandlerContext own;

    @Override
    public void channelActive(ChannelHandlerContext context) {
      own = context;
      connections.add(this);
      context.channel().closeFuture().addListener(closed -> connections.remove(this));
      if (connections.size() > maxConnections && !evictIdle()) {
        drop(context);
      } else {
        context.fireChannelActive();
      }
    }

    /**
     * A link that dies silently leaves its connection here, and must not keep its client from
     * coming back.
     */
    private boolean evictIdle() {
      Optional<Guard> idlest =
          connections.stream()
              .filter(other -> heard - other.heard > IDLE_NANOS)
              .min(Comparator.comparingLong(other -> other.heard - heard));
      idlest.filter(connections::remove).ifPresent(other -> drop(requireNonNull(other.own)));
      return idlest.isPresent();
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
      heard = System.nanoTime();
      ServerCertificates.PEER.set(peer(context));
      FIRST_ENDPOINTS.set(firstEndpoints);
      try {
        context.fireChannelRead(message);
      } finally {
        ServerCertificates.PEER.set("");
        FIRST_ENDPOINTS.set(List.of());
      }
    }

    private String peer(ChannelHandlerContext context) {
      return ((InetSocketAddress) context.channel().remoteAddress()).getAddress().getHostAddress();
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise)
        throws Exception {
      if (message instanceof ByteBuf bytes
          && bytes.readableBytes() >= Integer.BYTES
          && bytes.getInt(bytes.readerIndex()) == ERROR_HEADER) {
        refusals.connection(peer(context), TcpMessageDecoder.decodeError(bytes.duplicate()));
      }
      super.write(context, message, promise);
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
