package io.pacvar.server.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import io.pacvar.server.Threads;
import io.pacvar.server.internal.FatalErrors;
import io.pacvar.server.store.DataFolder;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A socket file in the data folder, which whoever may enter the folder may use. */
final class LocalSocket implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LocalSocket.class);

  /** The system allows a socket's path about a hundred bytes. */
  private static final int MAX_PATH_BYTES = 96;

  interface Handler {
    void serve(SocketChannel client) throws IOException;
  }

  private interface Use<T> {
    T at(UnixDomainSocketAddress address) throws IOException;
  }

  private final Path file;
  private @Nullable ServerSocketChannel socket;

  LocalSocket(Path file, Handler handler) {
    this.file = file;
    try {
      Files.deleteIfExists(file);
      ServerSocketChannel opened = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
      socket = opened;
      reach(file, opened::bind);
      DataFolder.restrictToOwner(file);
      Threads.start("socket", () -> accept(opened, handler));
    } catch (IOException | UnsupportedOperationException e) {
      LOG.warn(
          "Commands will not reach this server through {} ({}); use a data folder on a local disk with free space",
          file,
          Texts.cause(e));
    }
  }

  private static void accept(ServerSocketChannel listening, Handler handler) {
    while (listening.isOpen()) {
      try {
        SocketChannel client = listening.accept();
        FatalErrors.startHarmless(
            "socket",
            () -> {
              try (client) {
                handler.serve(client);
              } catch (IOException e) {
                LOG.debug("A local request failed", e);
              }
            });
      } catch (IOException e) {
        LOG.debug("A local connection failed", e);
      }
    }
  }

  /** Sends a request and returns the answer; empty if no server runs on the folder. */
  static Optional<String> ask(DataFolder folder, Path file, String request, int timeoutSeconds) {
    try (SocketChannel server = reach(file, SocketChannel::open)) {
      server.write(UTF_8.encode(request));
      server.shutdownOutput();
      var reading =
          new FutureTask<>(() -> new String(Channels.newInputStream(server).readAllBytes(), UTF_8));
      FatalErrors.startHarmless("socket", reading);
      return Optional.of(reading.get(timeoutSeconds, SECONDS));
    } catch (IOException e) {
      if (!folder.isLocked()) {
        return Optional.empty();
      }
      throw new Failure(
          "a server is running on "
              + folder.path()
              + ", but cannot be reached through "
              + file.getFileName()
              + " ("
              + Texts.cause(e)
              + "); run this as its user, wait if it is starting, or see its log",
          e);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new Failure("the server on " + folder.path() + " does not answer; see its log", e);
    }
  }

  /** A long path is reached through a short link to its folder. */
  private static <T> T reach(Path file, Use<T> use) throws IOException {
    Path absolute = file.toAbsolutePath().normalize();
    for (Path path :
        List.of(
            absolute,
            absolute.startsWith(Path.of("").toAbsolutePath())
                ? Path.of("").toAbsolutePath().relativize(absolute)
                : absolute)) {
      if (path.toString().getBytes(UTF_8).length <= MAX_PATH_BYTES) {
        return use.at(UnixDomainSocketAddress.of(path));
      }
    }
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    Path scratch =
        Files.createTempDirectory(
            temporary.toString().length() < 40 ? temporary : Path.of("/tmp"), "pacvar");
    Path link = scratch.resolve("d");
    try {
      return use.at(
          UnixDomainSocketAddress.of(
              Files.createSymbolicLink(link, absolute.getParent())
                  .resolve(absolute.getFileName())));
    } finally {
      Files.deleteIfExists(link);
      Files.delete(scratch);
    }
  }

  @Override
  public void close() throws IOException {
    if (socket != null) {
      socket.close();
    }
    Files.deleteIfExists(file);
  }
}
