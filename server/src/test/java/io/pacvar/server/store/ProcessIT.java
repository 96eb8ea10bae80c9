package io.pacvar.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.pacvar.server.Threads;
import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process can show: kills, signals, locks and a full disk. */
@Tag("slow")
class ProcessIT {
  private static final String PLANT =
      Served.OPEN
          + """
      channels: [{type: AI, id: 1}]
      variables: [{name: FT, type: AI, id: 1, CHID: 1, HYST: 1, TOTALON: yes, totalPer: s, history: yes}]
      """;

  @TempDir Path directory;

  private Child serve(String plant) {
    return Child.pacvar(directory, "serve", Served.write(directory, plant));
  }

  @Test
  void everyAcknowledgedWriteSurvivesAKillInTheMiddleOfWriting() {
    var acknowledged = new AtomicInteger();
    for (int round = 0; round < 4; round++) {
      try (Child server = serve(PLANT);
          Client client = Client.open(server.ready())) {
        int before = acknowledged.get();
        assertThat(client.number("FT.THSP")).isBetween((double) before, before + 1.0);
        Threads.start(
            "writer",
            () ->
                Client.failure(
                    () -> {
                      while (client.write("FT.THSP", acknowledged.get() + 1).equals("Good")) {
                        acknowledged.incrementAndGet();
                      }
                      return client;
                    }));
        Wait.until(() -> assertThat(acknowledged).hasValueGreaterThan(before + 20));
        server.close();
      }
    }
  }

  @Test
  void aKillCostsATotalTenSecondsAtMostAndStartUpLogsWhatStandsAndWhatYields() {
    double total;
    try (Child server = serve(PLANT);
        Client client = Client.open(server.ready())) {
      Map.of("CHAI.1.RAW", 27_648, "FT.HYST", 2, "FT.THSP", 3).forEach(client::set);
      client.letRun(10_500);
      total = client.number("FT.TOTAL");
    }
    try (Child server = serve(PLANT.replace("HYST: 1", "HYST: 5"));
        Client client = Client.open(server.ready())) {
      assertThat(client.number("FT.TOTAL")).isGreaterThanOrEqualTo(total - 10 * 100);
      assertThat(server.toString()).contains("FT.THSP = 3 stands", "FT.HYST = 2 is dropped");
    }
  }

  @Test
  void aFolderTakesOneServerAndAPortInUseIsExplained() throws IOException {
    try (Child first = serve(PLANT)) {
      String url = first.ready();
      Child second = serve(PLANT);
      assertThat(second.finish()).isEqualTo(1);
      assertThat(second.toString()).contains("another pacvar is running").doesNotContain("\tat ");
      Path samePort =
          Files.writeString(
              directory.resolve("other.yaml"),
              PLANT.replace("port: 0", "port: " + EndpointUtil.getPort(url)));
      Child third = Child.pacvar(directory, "serve", samePort, "--data", "other");
      assertThat(third.finish()).isEqualTo(1);
      assertThat(third.toString())
          .contains("cannot listen on")
          .doesNotContain("\tat ", "pacvar ready");
    }
  }

  @Test
  void withTheDiskFullChangesAreRefusedUntilThereIsRoom() {
    assumeTrue(
        Files.isExecutable(Path.of("/usr/bin/prlimit")),
        "needs prlimit to limit the size of files");
    try (Child server = serve(PLANT);
        Client client = Client.open(server.ready())) {
      Consumer<String> limit =
          bytes ->
              new Child(
                      directory,
                      Map.of(),
                      "/usr/bin/prlimit",
                      "--pid",
                      server.process.pid(),
                      "--fsize=" + bytes + ":")
                  .succeed();
      client.set("FT.THSP", 1);
      limit.accept("1");
      assertThat(client.call("FT", "Force", 5)).isEqualTo("Bad_ResourceUnavailable");
      assertThat(client.is("PLC.STOREERR") && !client.is("FT.STA.FRC")).isTrue();
      client.set("CHAI.1.RAW", 27_648);
      client.awaitValue("FT.VAL", 100);
      Wait.until(() -> assertThat(server.toString()).contains("History cannot be written"));
      limit.accept("unlimited");
      client.awaitValue("PLC.STOREERR", 0);
      Wait.until(() -> assertThat(server.toString()).contains("History can be written again"));
      assertThat(client.call("FT", "Force", 5)).isEqualTo("Good");
    }
  }
}
