package io.pacvar.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Served;
import io.pacvar.server.ua.Addresses;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path directory;

  private Cli replay(String stimulus, String watch) throws IOException {
    Path plant =
        Served.write(
            directory,
            FieldDevice.plant("opc.tcp://plc:4840", "", "").replace("scanMs: 10", "scanMs: 100"));
    return Cli.run(
        "replay",
        plant,
        Files.writeString(directory.resolve("in.csv"), stimulus),
        "--until",
        200,
        "--watch",
        watch);
  }

  @Test
  void replayNeedsNoDeviceAndGoesOnAfterARefusedWrite() throws IOException {
    Cli result =
        replay(
            "time_ms,target,value\n150,CHAI.1.RAW,13824\n0,AI.VAL,5\n100,DO.VAL,true\n",
            "AI.VAL,CHDO.1.RAW,PLC.TQMS");
    assertThat(result.out())
        .isEqualTo("time_ms,AI.VAL,CHDO.1.RAW,PLC.TQMS\n0,0,0,0\n100,0,1,100\n200,50,1,200\n");
    assertThat(result.err()).contains("in.csv:3: warning: refused");
    assertThat(result.status()).isZero();
  }

  @Test
  void replayReportsEveryBadRowByItsLine() throws IOException {
    Cli result =
        replay(
            "time_ms,target,value\nsoon,AI.HISP,1\n\n0,AI.HSIP,1\n0,AI.HISP\n-5,AI.HISP,1\n",
            "AI.VAL");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err())
        .contains(
            "in.csv:2: error",
            "in.csv:4: error",
            "did you mean AI.HISP?",
            "in.csv:5: error",
            "in.csv:6: error");
    assertThat(replay("time_ms;target;value\n1.000;AI.HISP;0.5\n", "AI.VAL").err())
        .contains("'1.000' could be");
    assertThat(replay("time_ms,target,value\n", "AI.VALUE").status()).isEqualTo(2);
  }

  @Test
  void initWritesAPlantThatChecksAndNeverOverwrites() {
    Cli.ok("init", directory);
    assertThat(Cli.ok("check", directory.resolve("plant.yaml"))).contains("ok, 2 variables");
    assertThat(Cli.run("init", directory).err()).contains("exists and is left alone");
  }

  @Test
  void discoverWritesAListThatServesLiveValues() throws IOException {
    try (var device = new MiloDevice()) {
      Cli found = Cli.run("discover", device.url(), "-o", directory.resolve("tags.csv"));
      assertThat(Files.readAllLines(directory.resolve("tags.csv")))
          .hasSize(6)
          .noneMatch(line -> line.contains("TEXT"));
      try (var served =
          new Served(
              directory, Served.OPEN + found.err().substring(found.err().indexOf("devices:")))) {
        served.client().awaitValue("REAL.VAL", 1.5);
      }
      assertThat(device.writes()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "serv",
        "serve",
        "check no.yaml",
        "user",
        "user add x",
        "user list --data nowhere",
        "cert trust 0123abcd --data nowhere",
        "audit --since yesterday",
        "discover plc",
        "demo --port 70000"
      })
  void badUseExitsWithTwoAndNoStackTrace(String line) {
    Cli result = Cli.run(line.isEmpty() ? new Object[0] : line.split(" ", -1));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).isNotEmpty().doesNotContain("\tat ", "Exception");
  }

  @Test
  void healthMetricsAndStatusTellTheSame() throws Exception {
    int port = Addresses.choosePort(InetAddress.getLoopbackAddress(), 0);
    String plant =
        FieldDevice.plant("opc.tcp://127.0.0.1:1", "", "")
            .replace("server: {", "server: {http: {port: " + port + "}, ");
    Function<String, HttpResponse<String>> get =
        path ->
            Client.attempt(
                () ->
                    HttpClient.newHttpClient()
                        .send(
                            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                                .build(),
                            HttpResponse.BodyHandlers.ofString()));
    try (var served = new Served(directory, plant)) {
      served.client().call("AI", "Force", 5);
      served.client().awaitValue("PLC.DIOERR", 1);
      assertThat(get.apply("/health"))
          .matches(
              response -> response.statusCode() == 200 && response.body().contains("degraded"));
      assertThat(get.apply("/metrics").body())
          .contains(
              "pacvar_forces 1",
              "pacvar_sessions 1",
              "pacvar_device_connected{device=\"rio\"} 0",
              "pacvar_scan_overruns_total",
              "pacvar_scan_seconds",
              "pacvar_alarms ");
      assertThat(get.apply("/other").statusCode()).isEqualTo(404);
      assertThat(Cli.ok("status", "--data", served.folder.path()))
          .contains("degraded", "1 forced", "rio: DOWN");
    }
    assertThat(Cli.run("status", "--data", directory.resolve("data")).status()).isEqualTo(1);
  }
}
