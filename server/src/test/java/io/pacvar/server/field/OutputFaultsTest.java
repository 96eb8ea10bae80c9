package io.pacvar.server.field;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.plant.Plant;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Proxy;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import io.pacvar.server.testing.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults of release 0b6528b in how outputs meet devices, plant files and the store. */
@Tag("slow")
class OutputFaultsTest {
  @TempDir Path directory;
  private final MiloDevice device = new MiloDevice();

  @AfterEach
  void stop() {
    device.close();
  }

  private String plant() {
    return FieldDevice.plant(device.url(), "", "");
  }

  private void session(String plant, Consumer<Client> work) {
    try (var served = new Served(directory, plant)) {
      work.accept(served.client());
    }
  }

  private void awaitWrites(String... writes) {
    Wait.until(() -> assertThat(device.writes()).containsExactly(writes));
  }

  private String audit() {
    return Cli.ok("audit", "--data", directory.resolve("data"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s=AO\"|s=SPAREO\"",
        "AO, id: 5,|AO, id: 5, HIENG: 50,",
        "AO, id: 1,|AO, id: 1, rawMax: 32000,"
      })
  void aStoredForceIsDroppedWithItsNodeOrRange(String before, String after) {
    device.add("SPAREO", (short) 0);
    session(
        plant(),
        client -> {
          client.call("AO", "Force", 50);
          awaitWrites("AO=13824");
        });
    session(
        plant().replace(before, after),
        client -> {
          client.awaitStatus("AO.VAL", "Good");
          client.letRun(300);
        });
    assertThat(device.writes()).containsExactly("AO=13824");
    assertThat(audit()).contains("this force was for another node or range");
  }

  @Test
  void aForceThatTheDeviceOverrodeIsNotWrittenAfterARestart() {
    device.set("DO", 0);
    session(
        plant(),
        client -> {
          client.call("DO", "Force", true);
          client.awaitValue("CHDO.1.RAW", 1);
          device.set("DO", 0);
          client.awaitStatus("DO.VAL", "Uncertain");
        });
    session(plant(), client -> client.awaitStatus("DO.VAL", "Uncertain"));
    assertThat(device.writes()).containsExactly("DO=true");
  }

  @Test
  void aSlowDeviceGetsEveryEdge() {
    device.set("DO", 0);
    device.slowWrites(500);
    session(
        plant(),
        client -> {
          client.awaitStatus("DO.VAL", "Good");
          List.of(true, false, true, false).forEach(value -> client.set("DO.VAL", value));
          awaitWrites("DO=true", "DO=false", "DO=true", "DO=false");
          client.awaitStatus("DO.VAL", "Good");
        });
  }

  @Test
  void aClientThatWaitsForEachAnswerCannotOutrunADeviceThatKeepsUpWithTheScan() {
    device.set("DO", 0);
    device.slowWrites(25);
    session(
        plant().replace("scanMs: 10", "scanMs: 50"),
        client -> {
          client.awaitStatus("DO.VAL", "Good");
          var edges = new String[80];
          for (int i = 0; i < edges.length; i++) {
            client.set("DO.VAL", i % 2 == 0);
            edges[i] = "DO=" + (i % 2 == 0);
          }
          awaitWrites(edges);
        });
  }

  @Test
  void aPumpStopsWhileTheStoreFailsAndARestartDoesNotStartItAgain() throws SQLException {
    String retaining = plant() + "outputs: {onStart: retain}\n";
    session(
        retaining,
        client -> {
          client.set("DO.VAL", true);
          awaitWrites("DO=true");
        });
    try (Connection other =
            DriverManager.getConnection("jdbc:sqlite:" + directory.resolve("data/pacvar.db"));
        Statement sql = other.createStatement()) {
      sql.execute(
          "CREATE TRIGGER full BEFORE INSERT ON audit WHEN new.target LIKE 'DO%' BEGIN SELECT RAISE(ABORT, 'disk full'); END");
      session(
          retaining,
          client -> {
            awaitWrites("DO=true", "DO=true");
            assertThat(client.call("DO", "Force", false)).isEqualTo("Good");
            awaitWrites("DO=true", "DO=true", "DO=false");
            assertThat(client.is("PLC.STOREERR")).isTrue();
          });
      sql.execute("DROP TRIGGER full");
    }
    session(retaining, client -> client.awaitStatus("DO.VAL", "Uncertain"));
    assertThat(device.writes()).hasSize(3);
  }

  @Test
  void anOrderThatLapsesIsAnEventAndAnAuditRecord() throws IOException {
    try (var proxy = new Proxy(device.url())) {
      proxy.cut();
      session(
          FieldDevice.plant(proxy.url(), "", "") + "outputs: {commandTtlMs: 200}\n",
          client -> {
            var watch = new Watch(client, 10).start(1);
            watch.addEvents(NodeIds.Server);
            assertThat(client.write("AO.VAL", 100)).isEqualTo("Good_CompletesAsynchronously");
            assertThat(
                    (String)
                        watch
                            .awaitEvent("EventType", NodeIds.SystemEventType, "SourceName", "AO")
                            .get("Message"))
                .contains("100 lapsed");
            proxy.mend();
            client.awaitValue("AO.VAL", 25);
          });
    }
    assertThat(device.writes()).isEmpty();
    assertThat(audit()).contains("AO.VAL  The order of 100 lapsed");
  }

  @Test
  void twoSpellingsOfOneNodeGetOneWriter() {
    int index = device.node("AO").getNodeId().getNamespaceIndex().intValue();
    String plant =
        plant()
                .replace(
                    "{type: AO, id: 2}",
                    "{type: AO, id: 2, device: rio, node: \"ns=" + index + ";s=AO\"}")
            + "  - {name: TWIN, type: AO, id: 7, CHID: 2}\n";
    session(
        plant,
        client -> {
          client.awaitStatus("TWIN.VAL", "Bad_ConfigurationError");
          client.set("TWIN.VAL", 100);
          client.set("AO.VAL", 50);
          awaitWrites("AO=13824");
        });
    Cli check = Cli.run("check", directory.resolve("plant.yaml"), "--online");
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("CHAO.2", "CHAO.1 writes this node too");
  }

  @Test
  void aRowWithNoNodeIsBadUntilAnEngineerStandsInForItsDevice() throws IOException {
    Files.writeString(
        directory.resolve("tags.csv"),
        "NAME,TYPE,ID,CHID,SIGNAL\nLT,AI,20,20,4-20mA\nLS,DI,21,21,\nP,DO,22,22,\nNET,NAI,23,1,\n");
    session(
        plant() + "tags: tags.csv\n",
        client -> {
          List.of("LT", "LS", "P")
              .forEach(name -> client.awaitStatus(name + ".VAL", "Bad_ConfigurationError"));
          client.set("CHAI.20.RAW", 13_824);
          client.awaitValue("LT.VAL", 50);
          client.set("NET.VAL", 3);
          assertThat(client.status("NET.VAL")).isEqualTo("Good");
        });
    assertThat(Cli.run("check", directory.resolve("plant.yaml")).err())
        .contains("tags.csv:2", "LT, LS, P have no NODE");
  }

  @Test
  void anItemThatNeverReportsIsBadAfterTheTimeout() {
    device.silence("REAL");
    session(
        FieldDevice.plant(device.url(), ", timeoutMs: 2000", ""),
        client -> {
          client.awaitStatus("REAL.VAL", "Bad_Timeout");
          assertThat(client.is("REAL.STA.BAD")).isTrue();
          assertThat((String) client.value("CHAI.2.LastError")).contains("gave no value");
        });
  }

  @Test
  void aPlantWithWiredOutputsIsToldOnceWhyItWantsTheOutputsKey() {
    assertThat(Cli.run("check", Served.write(directory, plant())).err().lines())
        .singleElement()
        .asString()
        .contains(Plant.ADVISED_OUTPUTS);
    Cli advised =
        Cli.run(
            "check",
            Served.write(
                directory,
                FieldDevice.plant(device.url(), "", ", commandTtlMs: 5") + Plant.ADVISED_OUTPUTS),
            "--print");
    assertThat(advised.err()).isEmpty();
    assertThat(advised.out())
        .contains("\"commandTtlMs\" : 5,", "\"commandTtlMs\" : 10000,")
        .doesNotContain("rewrite");
  }

  @Test
  void aNetworkValueKeepsItsTimeAndIsUncertainAfterARestart() {
    String plant =
        Served.OPEN
            + "channels: [{type: NAI, id: 1}]\nvariables: [{name: N, type: NAI, id: 1, CHID: 1}]\n";
    var written = new AtomicReference<DateTime>();
    session(
        plant,
        client -> {
          client.set("N.VAL", 7);
          written.set(client.read("N.VAL").sourceTime());
        });
    session(
        plant,
        client -> {
          assertThat(client.status("N.VAL")).isEqualTo("Uncertain_LastUsableValue");
          assertThat(client.read("N.VAL").sourceTime()).isEqualTo(written.get());
          client.set("N.VAL", 7);
          assertThat(client.status("N.VAL")).isEqualTo("Good");
        });
  }

  @Test
  void enablingAnOutputInThePlantFileDropsItsForceUnderAdopt() {
    session(
        FieldDevice.plant(device.url(), "", ", DSBL: true") + Plant.ADVISED_OUTPUTS,
        client -> assertThat(client.call("AO", "Force", 75)).isEqualTo("Good"));
    session(
        plant() + Plant.ADVISED_OUTPUTS,
        client -> {
          client.awaitValue("AO.VAL", 25);
          client.letRun(300);
        });
    assertThat(device.writes()).isEmpty();
  }

  @Test
  void aRawRangeThatFollowedAMoveGoesOnFollowingItsChannel() {
    String plant =
        Served.OPEN
            + "channels: [{type: AI, id: 1}, {type: AI, id: 2, rawMax: 4095}]\nvariables: [{name: X, type: AI, id: 1, CHID: 1}]\n";
    session(plant, client -> client.set("X.CHID", 2));
    session(
        plant.replace("4095", "2000"),
        client -> {
          assertThat(client.number("X.HIRAW")).isEqualTo(2000);
          client.set("X.HIRAW", 1900);
        });
    session(plant, client -> assertThat(client.number("X.HIRAW")).isEqualTo(1900));
  }

  @Test
  void withOverrideAlarmAnOverriddenOutputRaisesItsAlarmUntilANewOrder() {
    session(
        FieldDevice.plant(device.url(), "", ", overrideAlarm: true"),
        client -> {
          client.awaitStatus("AO.VAL", "Good");
          client.set("AO.VAL", 50);
          client.set("DO.VAL", false);
          client.awaitValue("AO.ACTUAL", 50);
          client.awaitValue("DO.ACTUAL", 0);
          device.set("DO", 1);
          device.set("AO", 0);

          client.awaitValue("AO.OutputAlarm.ActiveState.Id", 1);
          client.awaitStatus("DO.VAL", "Uncertain");
          assertThat(client.is("DO.OutputAlarm.ActiveState.Id")).isFalse();

          client.set("AO.VAL", 10);
          client.awaitValue("AO.OutputAlarm.ActiveState.Id", 0);
        });
  }
}
