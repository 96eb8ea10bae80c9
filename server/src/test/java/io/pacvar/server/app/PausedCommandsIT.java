package io.pacvar.server.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What was asked of a paused server must not act when its sender has given up. */
@Tag("slow")
class PausedCommandsIT {
  private static final String PLANT =
      Served.OPEN
          + """
          channels: [{type: AO, id: 1}, {type: AO, id: 2}]
          variables:
            - {name: V, type: AO, id: 1, CHID: 1}
            - {name: W, type: AO, id: 2, CHID: 2}
          """;

  @TempDir Path directory;

  @Test
  void aWriteAndACallThatWaitedThroughAPauseAreRefusedAndANewOneIsNot() {
    try (Child server = Child.pacvar(directory, "serve", Served.write(directory, PLANT));
        Client client = Client.open(server.ready())) {
      client.set("V.VAL", 10);
      server.signal("STOP");
      var write =
          client.milo.writeValuesAsync(
              List.of(Ids.plant("V.VAL")), List.of(DataValue.valueOnly(new Variant(70f))));
      var call =
          client.milo.callAsync(
              List.of(
                  new CallMethodRequest(
                      Ids.plant("V"), Ids.plant("V.Force"), new Variant[] {new Variant(80f)})));
      new CompletableFuture<Boolean>().completeOnTimeout(true, 6, TimeUnit.SECONDS).join();
      server.signal("CONT");

      assertThat(client.write("W.VAL", 30)).isEqualTo("Good");
      assertThat(Client.name(write.join().get(0))).isEqualTo("Bad_Timeout");
      assertThat(Client.name(call.join().getResults()[0].getStatusCode())).isEqualTo("Bad_Timeout");
      assertThat(client.number("V.VAL")).isEqualTo(10);
      assertThat(Cli.ok("audit", "--kind", "refusal", "--data", directory.resolve("data")))
          .contains("the server was paused");
    }
  }

  @Test
  void aReloadWhoseCommandHasEndedIsNotApplied() throws IOException {
    Path data = directory.resolve("data");
    try (Child server = Child.pacvar(directory, "serve", Served.write(directory, PLANT))) {
      server.ready();
      Served.write(directory, PLANT.replace("CHID: 1", "CHID: 1, onStart: 75"));
      server.signal("STOP");
      try (var command =
          SocketChannel.open(UnixDomainSocketAddress.of(data.resolve("control.sock")))) {
        command.write(UTF_8.encode("reload apply alice"));
      }
      server.signal("CONT");

      Wait.until(() -> assertThat(server.toString()).contains("A reload was not applied"));
      assertThat(Cli.ok("reload", "--data", data)).contains("Reloaded", "75");
    }
  }
}
