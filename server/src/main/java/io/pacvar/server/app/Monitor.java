package io.pacvar.server.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import io.pacvar.server.Threads;
import io.pacvar.server.plant.ServerSettings;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.ua.Addresses;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves the health: on a socket file in the data folder always, and over HTTP if asked to. */
public final class Monitor implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Monitor.class);
  private static final int TIMEOUT_S = 5;

  private final Supplier<Health> health;
  private final Path socketFile;
  private @Nullable HttpServer http;
  private @Nullable ServerSocketChannel socket;
  private final ExecutorService handlers = Executors.newFixedThreadPool(4, Threads.named("http"));

  Monitor(Supplier<Health> health, ServerSettings.@Nullable Http settings, DataFolder folder) {
    this.health = health;
    socketFile = folder.statusSocket();
    if (settings != null) {
      serveHttp(new InetSocketAddress(Addresses.resolve(settings.bind()), settings.port()));
    }
    try {
      Files.deleteIfExists(socketFile);
      ServerSocketChannel opened = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
      socket = opened;
      opened.bind(address(socketFile));
      Threads.start("status", () -> answer(opened));
    } catch (IOException | UnsupportedOperationException e) {
      LOG.warn(
          "'pacvar status' will not work ({}); use a data folder with a shorter path on a local disk, or server.http",
          Texts.cause(e));
    }
  }

  /** The report of the server that runs on a folder. Its first line gives the status. */
  public static String ask(DataFolder folder) {
    try (SocketChannel server = SocketChannel.open(address(folder.statusSocket()))) {
      var reading =
          new FutureTask<>(() -> new String(Channels.newInputStream(server).readAllBytes(), UTF_8));
      Threads.start("status", reading);
      return reading.get(TIMEOUT_S, SECONDS);
    } catch (IOException e) {
      throw new Failure(
          "no server is running on "
              + folder.path()
              + "; start one with 'pacvar serve', or name its folder with --data",
          e);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new Failure("the server on " + folder.path() + " does not answer; see its log", e);
    }
  }

  /** A socket's path may have about a hundred characters, so the shorter form is used. */
  private static UnixDomainSocketAddress address(Path file) {
    Path here = Path.of("").toAbsolutePath();
    Path absolute = file.toAbsolutePath().normalize();
    return UnixDomainSocketAddress.of(
        absolute.startsWith(here) ? here.relativize(absolute) : absolute);
  }

  private void answer(ServerSocketChannel listening) {
    while (listening.isOpen()) {
      try (SocketChannel client = listening.accept()) {
        client.write(UTF_8.encode(health.get().text()));
      } catch (IOException e) {
        LOG.debug("A status request failed", e);
      }
    }
  }

  private void serveHttp(InetSocketAddress address) {
    System.getProperties()
        .putIfAbsent("sun.net.httpserver.maxReqTime", Integer.toString(TIMEOUT_S));
    System.getProperties().putIfAbsent("jdk.httpserver.maxConnections", "32");
    var metrics = new Metrics(health.get());
    try {
      http = HttpServer.create(address, 16);
    } catch (IOException e) {
      throw Addresses.cannotListen(address, e);
    }
    http.setExecutor(handlers);
    http.createContext(
        "/",
        exchange -> {
          try (exchange) {
            handle(exchange, metrics);
          }
        });
    http.start();
    LOG.info(
        "Health and metrics at http://{}:{}/health and /metrics",
        address.getHostString(),
        http.getAddress().getPort());
  }

  private void handle(HttpExchange exchange, Metrics metrics) throws IOException {
    String path = exchange.getRequestURI().getPath();
    if (!exchange.getRequestMethod().matches("GET|HEAD")) {
      reply(exchange, 405, "text/plain", "Use GET.\n");
    } else if (path.equals("/metrics")) {
      reply(exchange, 200, "text/plain; version=0.0.4", metrics.scrape(health.get()));
    } else if (path.equals("/health")) {
      Health now = health.get();
      reply(
          exchange,
          now.isUp() ? 200 : 503,
          "application/json",
          "{\"status\":\"" + now.status() + "\"}\n");
    } else {
      reply(exchange, 404, "text/plain", "Try /health or /metrics.\n");
    }
  }

  private static void reply(HttpExchange exchange, int code, String type, String text)
      throws IOException {
    byte[] body = exchange.getRequestMethod().equals("HEAD") ? new byte[0] : text.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    exchange.sendResponseHeaders(code, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
  }

  @Override
  public void close() throws IOException {
    if (http != null) {
      http.stop(0);
    }
    handlers.shutdownNow();
    if (socket != null) {
      socket.close();
    }
    Files.deleteIfExists(socketFile);
  }
}
