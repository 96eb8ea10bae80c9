package io.pacvar.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.model.Role;
import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.NodeOpcua;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar with node-opcua as the device and as the client. The checks are in client.js. */
@Tag("node")
class NodeOpcuaIT {
  @TempDir Path directory;

  private Child client(String scenario, Object... arguments) {
    return NodeOpcua.script(
        directory, "client.js", Stream.concat(Stream.of(scenario), Stream.of(arguments)).toArray());
  }

  @Test
  void aSignalTravelsFromTheDeviceToTheClientAndOutputsTravelBack() {
    try (FieldDevice device = NodeOpcua.device(directory, "plain");
        Child server =
            Child.pacvar(
                directory,
                "serve",
                Served.write(directory, FieldDevice.plant(device.url(), "", "")));
        Child scada = client("mainJob", server.ready())) {
      scada.awaitLine("subscribed");
      device.set("AI", 24_883);
      scada.succeed();
      Wait.until(() -> assertThat(device.writes()).containsExactly("AO=20736", "DO=false"));
    }
  }

  @Test
  void aLateSubscriberHandlesAlarmsAndReadsHistoryAfterARestart() {
    for (String scenario : List.of("raiseAlarm", "handleAlarm", "readHistory")) {
      try (Child demo = Child.pacvar(directory, "demo", "--port", 0, "--data", "kept")) {
        client(scenario, demo.ready()).succeed();
        assertThat(demo.terminate()).isZero();
      }
    }
  }

  /** Follows docs/security.md. */
  @Test
  void eachRoleConnectsSignedAndEncryptedOnceTheLoggedCommandIsRun() throws IOException {
    Files.writeString(
        directory.resolve("plant.yaml"),
        "server: {port: 0}\nchannels: [{type: AO, id: 1}]\nvariables: [{name: V, type: AO, id: 1, CHID: 1}]\n");
    try (Child server = Child.pacvar(directory, "serve", "plant.yaml")) {
      String url = server.ready();
      for (Role role : Role.values()) {
        Child.pacvar(directory, "user", "add", role.label(), "--role", role.label())
            .type("password of " + role.label())
            .succeed();
      }
      client("untrusted", url).succeed();
      Matcher command = Pattern.compile("run: pacvar (cert trust .*)").matcher(server.toString());
      assertThat(command.find()).isTrue();
      Child.pacvar(directory, (Object[]) command.group(1).split(" ", -1)).succeed();
      client("roles", url).succeed();
      assertThat(server.toString()).doesNotContain("password of");
    }
  }

  /** Follows docs/getting-started.md. */
  @Test
  void discoverAnEditAndServeGiveLiveValues() throws IOException {
    try (FieldDevice device = NodeOpcua.device(directory, "plain")) {
      Child.pacvar(directory, "init").succeed();
      Child.pacvar(directory, "discover", device.url(), "--output", "tags.csv").succeed();
      Path tags = directory.resolve("tags.csv");
      assertThat(Files.readString(tags)).contains("Pressure,bar,0,16,dev1");
      Files.writeString(tags, Files.readString(tags).replace("DO,DI", "Pump,DO"));
      Path plant = directory.resolve("plant.yaml");
      Files.writeString(
          plant,
          Files.readString(plant)
              .replace("port: 4840", "port: 0")
              .replace("opc.tcp://192.168.0.20:4840", device.url())
              .replaceAll(
                  "(?m)^( *)# (security: |anonymous: |devices:|  - \\{name: dev1|tags: )", "$1$2"));
      Child.pacvar(directory, "check", "plant.yaml", "--online").succeed();
      try (Child server = Child.pacvar(directory, "serve", "plant.yaml");
          Client client = Client.open(server.ready())) {
        device.set("REAL", 7.5);
        client.awaitValue("REAL.VAL", 7.5);
        client.set("Pump.VAL", false);
        Wait.until(() -> assertThat(device.writes()).containsExactly("DO=false"));
      }
    }
  }

  @Test
  void p4_6_7_aHundredCutsLoseNoValueAndNoEvent() {
    try (var served =
        new Served(
            directory,
            Served.OPEN + "variables: [{name: N, type: AI, id: 1, CLSID: 0x1033, HISP: 0}]")) {
      assertThat(NodeOpcua.script(directory, "reconnect.js", served.url()).succeed())
          .contains("100 cuts", "none missed");
    }
  }

  @Test
  void p4_5_14_1_messagesLeaveInTheOrderOfTheirNumbers() {
    try (var served =
        new Served(
            directory, Served.OPEN + "variables: [{name: N, type: AI, id: 1, CLSID: 0x1033}]")) {
      assertThat(NodeOpcua.script(directory, "order.js", served.url()).succeed())
          .contains("3000 messages in order");
    }
  }
}
