package io.pacvar.server.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.store.DataFolder;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lets a command ask the running server to act. A request is a verb, a space and an argument. */
public final class Control implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Control.class);
  private static final int TIMEOUT_S = 120;
  private static final int MAX_REQUEST_BYTES = 4096;

  // The first character of an answer.
  private static final char DONE = '0';
  private static final char FAILED = '1';
  private static final char BAD_INPUT = '2';

  /** May come before an answer. It cannot be sent to a command that has ended. */
  private static final String PROBE = " ";

  private final LocalSocket socket;

  Control(DataFolder folder, Map<String, UnaryOperator<String>> verbs) {
    socket =
        new LocalSocket(
            folder.controlSocket(),
            client -> {
              String[] request =
                  new String(Channels.newInputStream(client).readNBytes(MAX_REQUEST_BYTES), UTF_8)
                      .split(" ", 2);
              if (request[0].equals("reload") && !isWaiting(client)) {
                LOG.warn(
                    "A reload was not applied, because its command ended before the server could begin");
                return;
              }
              Channels.newOutputStream(client)
                  .write(
                      answer(verbs.get(request[0]), request[request.length - 1]).getBytes(UTF_8));
            });
  }

  /** A request can outlive its command, as it does while the server is paused. */
  private static boolean isWaiting(SocketChannel client) {
    try {
      client.write(UTF_8.encode(PROBE));
      return true;
    } catch (IOException closed) {
      return false;
    }
  }

  private static String answer(@Nullable UnaryOperator<String> verb, String argument) {
    try {
      return verb == null
          ? FAILED + "the running server is of another release; restart it"
          : DONE + verb.apply(argument);
    } catch (BadInput e) {
      return BAD_INPUT + String.valueOf(e.getMessage());
    } catch (Failure e) {
      return FAILED + String.valueOf(e.getMessage());
    }
  }

  /** The server's answer, or its failure as an exception; empty if no server runs on the folder. */
  public static Optional<String> ask(DataFolder folder, String verb, String argument) {
    return LocalSocket.ask(folder, folder.controlSocket(), verb + " " + argument, TIMEOUT_S)
        .map(String::stripLeading)
        .map(
            answer ->
                switch (answer.isEmpty() ? ' ' : answer.charAt(0)) {
                  case DONE -> answer.substring(1);
                  case BAD_INPUT -> throw new BadInput(answer.substring(1));
                  case FAILED -> throw new Failure(answer.substring(1));
                  default ->
                      throw new Failure(
                          "the server on " + folder.path() + " gave no answer; see its log");
                });
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
