package io.pacvar.server.internal.modbus;

import static java.util.Objects.requireNonNull;

import io.netty.util.NetUtil;
import io.pacvar.server.Texts;
import io.pacvar.server.internal.FatalErrors;
import io.pacvar.server.internal.registers.ModbusEndpoint;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A TCP connection that never makes the loop wait. Each address of its host is tried in turn. */
final class SocketTransport implements Transport {
  private static final String CHECK =
      "; check the address, the network, and that the device's Modbus server is on";

  private final ModbusEndpoint.Network endpoint;
  private final Selector selector;
  private final Executor loop;
  private final Transport.Listener listener;
  private final Deque<InetAddress> untried = new ArrayDeque<>();
  private @Nullable SocketChannel channel;
  private boolean closed;

  SocketTransport(
      ModbusEndpoint.Network endpoint,
      Selector selector,
      Executor loop,
      Transport.Listener listener) {
    this.endpoint = endpoint;
    this.selector = selector;
    this.loop = loop;
    this.listener = listener;
    // A name server may take seconds.
    if (NetUtil.isValidIpV4Address(endpoint.host())
        || NetUtil.isValidIpV6Address(endpoint.host())) {
      resolve();
    } else {
      FatalErrors.startHarmless("modbus-lookup", this::resolve);
    }
  }

  private void resolve() {
    try {
      List<InetAddress> found = List.of(InetAddress.getAllByName(endpoint.host()));
      loop.execute(
          () -> {
            untried.addAll(found);
            connectNext("");
          });
    } catch (UnknownHostException e) {
      loop.execute(
          () ->
              lose(
                  "its host name is not known ("
                      + Texts.cause(e)
                      + "); correct it, or give the IP address"));
    }
  }

  private void connectNext(String problem) {
    drop(true);
    if (closed || untried.isEmpty()) {
      lose(problem);
      return;
    }
    try {
      SocketChannel next = SocketChannel.open();
      channel = next;
      next.configureBlocking(false);
      next.setOption(StandardSocketOptions.TCP_NODELAY, true);
      // Also a process that is killed then leaves nothing to be delivered later.
      next.setOption(StandardSocketOptions.SO_LINGER, 0);
      next.register(selector, SelectionKey.OP_CONNECT, this);
      if (next.connect(new InetSocketAddress(untried.remove(), endpoint.port()))) {
        connected(next);
      }
    } catch (IOException | UnsupportedAddressTypeException e) {
      untried.removeIf(address -> channel == null);
      connectNext(Texts.cause(e) + CHECK);
    }
  }

  private void connected(SocketChannel open) {
    open.keyFor(selector).interestOps(SelectionKey.OP_READ);
    listener.opened();
  }

  /** The selector has found something. */
  void ready(ByteBuffer buffer) {
    SocketChannel open = channel;
    if (open == null) {
      return;
    }
    boolean connecting = open.isConnectionPending();
    try {
      if (connecting) {
        if (open.finishConnect()) {
          connected(open);
        }
      } else if (open.read(buffer.clear()) < 0) {
        broken();
      } else if (buffer.position() > 0) {
        listener.received(buffer.flip());
      }
    } catch (IOException e) {
      if (connecting) {
        connectNext(Texts.cause(e) + CHECK);
      } else {
        broken();
      }
    }
  }

  @Override
  public void send(byte[] frame) {
    try {
      if (requireNonNull(channel).write(ByteBuffer.wrap(frame)) < frame.length) {
        loop.execute(this::broken);
      }
    } catch (IOException e) {
      loop.execute(this::broken);
    }
  }

  private void broken() {
    lose(
        "the connection was closed; if that repeats, check the network, and whether the device has more clients than it allows");
  }

  private void lose(String problem) {
    if (!closed) {
      close(true);
      listener.lost(problem);
    }
  }

  @Override
  public void close(boolean reset) {
    closed = true;
    drop(reset);
  }

  private void drop(boolean reset) {
    SocketChannel open = channel;
    channel = null;
    try (open) {
      if (open != null && !reset) {
        open.setOption(StandardSocketOptions.SO_LINGER, -1);
      }
      // A registered channel keeps its socket until the selector next runs, so the loop is woken.
      selector.wakeup();
    } catch (IOException gone) {
      // There is nothing left to close.
    }
  }
}
