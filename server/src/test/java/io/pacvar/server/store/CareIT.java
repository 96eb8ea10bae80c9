package io.pacvar.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.Issued;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import io.pacvar.server.ua.Addresses;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What befalls a server in service: damage, restores, wrong clocks and other users. */
@Tag("slow")
class CareIT {
  private static final String PLANT =
      Served.OPEN
          + """
      channels: [{type: AO, id: 1}]
      variables:
        - {name: T, type: AI, id: 1, CLSID: 0x1033, history: true}
        - {name: V, type: AO, id: 2, CHID: 1}
      """;

  @TempDir Path directory;

  private Path data() {
    return directory.resolve("data");
  }

  private Child serve() {
    return Child.pacvar(directory, "serve", Served.write(directory, PLANT));
  }

  /** Runs the jar behind a command that changes its surroundings. */
  private Child under(List<String> wrapper, Map<String, String> environment, Object... arguments) {
    return new Child(
        directory,
        environment,
        Stream.of(
                wrapper,
                List.of(
                    Child.JAVA,
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-XX:-UsePerfData",
                    "-jar",
                    Child.JAR),
                List.of(arguments))
            .flatMap(List::stream)
            .toArray());
  }

  private String status() {
    return Cli.run("status", "--data", data()).out();
  }

  private void crashAfter(double hysteresis) {
    try (Child server = serve();
        Client client = Client.open(server.ready())) {
      client.set("T.HYST", hysteresis);
    }
  }

  private void copy(Path from, Path to) {
    new Child(directory, Map.of(), "cp", "-a", from + "/.", to).succeed();
  }

  @Test
  void aDatabaseThatIsCutShortIsLeftAsItIsWithItsLog() throws IOException {
    crashAfter(1);
    Path log = data().resolve("pacvar.db-wal");
    byte[] logged = Files.readAllBytes(log);
    byte[] whole = Files.readAllBytes(data().resolve("pacvar.db"));
    for (int length : new int[] {0, 5000}) {
      byte[] cut = Arrays.copyOf(whole, length);
      Files.write(data().resolve("pacvar.db"), cut);
      assertThatThrownBy(() -> new Served(directory, PLANT)).hasMessageContaining("is damaged");
      assertThat(data().resolve("pacvar.db")).hasBinaryContent(cut);
      assertThat(log).isNotEmptyFile().hasBinaryContent(logged);
    }
  }

  @Test
  void aDamagedLogIsKeptAndNoOlderOrderIsSent() throws IOException {
    try (var device = new MiloDevice()) {
      Path plant = Served.write(directory, FieldDevice.plant(device.url(), "", ""));
      Path log = data().resolve("pacvar.db-wal");
      long sound;
      try (Child server = Child.pacvar(directory, "serve", plant);
          Client client = Client.open(server.ready())) {
        client.awaitStatus("AO.VAL", "Good");
        client.call("AO", "Force", 70);
        sound = Files.size(log);
        client.call("AO", "Force", 0);
        Wait.until(() -> assertThat(device.writes()).hasSize(2));
      }
      try (FileChannel file = FileChannel.open(log, StandardOpenOption.WRITE)) {
        file.truncate(sound + 100);
      }
      try (Child server = Child.pacvar(directory, "serve", plant);
          Client client = Client.open(server.ready())) {
        client.awaitStatus("AI.VAL", "Good");
        client.letRun(500);
        assertThat(device.writes()).hasSize(2);
        assertThat(server.toString()).contains("pacvar.db lacks its last");
        assertThat(data()).isDirectoryContaining("glob:**/pacvar.db-wal.damaged-*");
      }
    }
  }

  @Test
  void aBackupOfARunningServerRestoresOverACrashedFolder() throws Exception {
    Path backup = directory.resolve("backup");
    try (Child server = serve();
        Client client = Client.open(server.ready())) {
      client.set("T.HYST", 1);
      client.set("T.VAL", 7);
      assertThat(samples(client)).contains(7f);
      Cli.ok("backup", backup, "--data", data());
      assertThat(Cli.run("backup", backup, "--data", data()).err()).contains("is not empty");
      client.set("T.HYST", 2);
    }
    copy(backup, data());
    assertThatThrownBy(() -> new Served(directory, PLANT)).hasMessageContaining("is from a backup");

    // The manual's steps.
    Files.move(data(), directory.resolve("data.old"));
    copy(backup, data());
    try (var restored = new Served(directory, PLANT)) {
      assertThat(restored.client().number("T.HYST")).isEqualTo(1);
      assertThat(samples(restored.client())).contains(7f);
      assertThat(data().resolve("pki/own/key.pem"))
          .hasSameBinaryContentAs(directory.resolve("data.old/pki/own/key.pem"));
    }
  }

  private static List<Object> samples(Client client) throws UaException {
    var all =
        new ReadRawModifiedDetails(
            false,
            new DateTime(Instant.EPOCH),
            new DateTime(Instant.parse("2200-01-01T00:00:00Z")),
            uint(0),
            false);
    var id =
        new HistoryReadValueId(
            Ids.plant("T.VAL"), null, QualifiedName.NULL_VALUE, ByteString.NULL_VALUE);
    return Stream.of(
            client
                .decode(
                    client
                        .milo
                        .historyRead(all, TimestampsToReturn.Source, false, List.of(id))
                        .getResults()[0]
                        .getHistoryData(),
                    HistoryData.class)
                .getDataValues())
        .filter(sample -> sample.statusCode().isGood())
        .map(sample -> sample.value().value())
        .toList();
  }

  @Test
  void aStartNamesTheVariablesWhoseAlarmsAreDisabled() {
    try (var served = new Served(directory, PLANT)) {
      assertThat(served.client().call("T", "DisableAlarms")).isEqualTo("Good");
    }
    try (Child server = serve()) {
      server.ready();
      Wait.until(() -> assertThat(server.toString()).contains("The alarms of T are disabled"));
    }
  }

  @Test
  void aDeletedFolderShowsWithoutAnyWrite() {
    try (Child server = serve();
        Client client = Client.open(server.ready())) {
      new Child(directory, Map.of(), "rm", "-r", data()).succeed();
      client.awaitValue("PLC.StoreAlarm.ActiveState.Id", 1);
      client.awaitValue("PLC.HistoryAlarm.ActiveState.Id", 1);
      assertThat(client.write("T.HYST", 1)).isEqualTo("Bad_ResourceUnavailable");
      assertThat(server.toString()).contains("pacvar.db has been deleted or replaced");
    }
  }

  @Test
  void damageDeepInALargeHistoryShowsAndIsLeftAlone() throws Exception {
    new Served(directory, PLANT).close();
    Path history = data().resolve("history.db");
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + history);
        Statement sql = connection.createStatement()) {
      sql.execute(
          "CREATE TABLE ballast AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 40000) SELECT zeroblob(1000) FROM n");
    }
    try (FileChannel file = FileChannel.open(history, StandardOpenOption.WRITE)) {
      file.write(ByteBuffer.allocate(65_536), 20 << 20);
    }
    try (Child server = serve();
        Client client = Client.open(server.ready())) {
      client.awaitValue("PLC.HISTERR", 1);
      assertThat(status()).contains("degraded", "history.db is damaged");
      client.set("T.HYST", 1);
      assertThat(Files.size(history)).isGreaterThan(32 << 20);
    }
  }

  @Test
  void onAFullDiskItStartsWithItsStateAndRecovers() {
    assumeTrue(
        Files.isExecutable(Path.of("/usr/bin/unshare"))
            && new Child(directory, Map.of(), "/usr/bin/unshare", "-m", "true").finish() == 0,
        "needs the right to mount a small disk");
    crashAfter(3);
    String fill =
        "mkdir small && mount -t tmpfs -o size=8m none small && cp -a data small/ && rm -f small/data/*-shm; cat /dev/zero > small/ballast 2> /dev/null; exec \"$@\"";
    try (Child server =
            under(
                List.of("/usr/bin/unshare", "-m", "sh", "-c", fill, "sh"),
                Map.of(),
                "serve",
                "plant.yaml",
                "--data",
                "small/data");
        Client client = Client.open(server.ready())) {
      assertThat(client.number("T.HYST")).isEqualTo(3);
      client.awaitValue("PLC.STOREERR", 1);
      assertThat(client.write("V.VAL", 5)).isEqualTo("Good");
      new Child(
              directory,
              Map.of(),
              "nsenter",
              "-m",
              "-t",
              server.process.pid(),
              "rm",
              directory.resolve("small/ballast"))
          .succeed();
      client.awaitValue("PLC.STOREERR", 0);
      client.awaitValue("PLC.HISTERR", 0);
      client.set("T.HYST", 4);
    }
  }

  @Test
  void aTemporaryFolderThatCannotBeUsedIsPassedOver() {
    try (Child server =
            under(
                List.of(),
                Map.of("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=" + Served.write(directory, PLANT)),
                "serve",
                "plant.yaml");
        Client client = Client.open(server.ready())) {
      assertThat(client.write("T.HYST", 1)).isEqualTo("Good");
    }
  }

  @Test
  void nothingIsLeftInTheTemporaryFolderEvenByAKill() {
    crashAfter(1);
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("data", "plant.yaml");
  }

  @Test
  void commandsReachAServerWhoseFolderHasALongPath() throws IOException {
    Path deep = Files.createDirectories(directory.resolve("d".repeat(90)).resolve("e".repeat(90)));
    try (var served = new Served(deep, PLANT)) {
      assertThat(Cli.ok("status", "--data", served.folder.path())).contains("Status    ok");
    }
  }

  @Test
  void aClockThatIsAYearOffForAWhileDeletesAndReordersNothing() throws Exception {
    Path library =
        Path.of(
            "/usr/lib",
            System.getProperty("os.arch").replace("amd64", "x86_64")
                + "-linux-gnu/faketime/libfaketimeMT.so.1");
    assumeTrue(Files.exists(library), "needs libfaketime to move the clock");
    Path clock = Files.writeString(directory.resolve("clock"), "+0");
    Map<String, String> faked =
        Map.of(
            "LD_PRELOAD",
            library.toString(),
            "FAKETIME_TIMESTAMP_FILE",
            clock.toString(),
            "FAKETIME_CACHE_DURATION",
            "1",
            "FAKETIME_DONT_FAKE_MONOTONIC",
            "1",
            "FAKETIME_FORCE_MONOTONIC_FIX",
            "0");
    int port = Addresses.choosePort(InetAddress.getLoopbackAddress(), 0);
    String plant = PLANT.replace("port: 0,", "port: 0, web: {port: " + port + "},");
    try (Child server = under(List.of(), faked, "serve", Served.write(directory, plant));
        Client client = Client.open(server.ready())) {
      int value = 0;
      for (String offset : List.of("+365d", "+0", "-365d", "+0")) {
        client.set("T.VAL", ++value);
        samples(client);
        Files.writeString(clock, offset);
        int steps = value;
        Wait.until(
            () ->
                assertThat(server.err)
                    .filteredOn(line -> line.contains("The clock stepped"))
                    .hasSize(steps));
        URI trend = URI.create("http://127.0.0.1:" + port + "/api/trends?pens=T&since=1m&width=10");
        Wait.until(
            () -> {
              try (InputStream answer = trend.toURL().openStream()) {
                assertThat(new ObjectMapper().readTree(answer).at("/view/pens/0/high").toString())
                    .contains(steps + ".0");
              }
            });
      }
      client.set("T.VAL", 5);
      assertThat(samples(client)).endsWith(1f, 2f, 3f, 4f, 5f);
    }
  }

  @Test
  void whatRootRevokesUnderATightUmaskHoldsForTheServicesUser() throws IOException {
    assumeTrue(
        System.getProperty("user.name").equals("root")
            && Files.isExecutable(Path.of("/usr/bin/setpriv")),
        "needs root, to run as two users");
    Issued authority = Issued.authority("Site CA", null);
    Issued hmi = Issued.application("HMI", authority);
    Issued.application("Server", null).install(data());
    authority.save(data().resolve("pki/trusted/ca.der"));
    Files.writeString(directory.resolve("plant.yaml"), "server: {port: 0, anonymous: engineer}");
    Files.copy(Child.JAR, directory.resolve("pacvar.jar"));
    new Child(directory, Map.of(), "chown", "-R", "65534:65534", directory).succeed();
    try (var server =
        new Child(
            directory,
            Map.of(),
            "/usr/bin/setpriv",
            "--reuid=65534",
            "--regid=65534",
            "--clear-groups",
            Child.JAVA,
            "-XX:TieredStopAtLevel=1",
            "-jar",
            "pacvar.jar",
            "serve",
            "plant.yaml")) {
      String url = server.ready();
      assertThat(hmi.getsIn(url)).isTrue();
      Child revoke =
          under(
              List.of("sh", "-c", "umask 027; exec \"$@\"", "sh"),
              Map.of(),
              "cert",
              "revoke",
              hmi.save(directory.resolve("hmi.der")));
      revoke.succeed();
      assertThat(revoke.toString()).contains("is revoked on the running server");
      assertThat(hmi.getsIn(url)).isFalse();
      assertThat(Issued.application("SCADA", authority).getsIn(url)).isTrue();
    }
  }

  @Test
  void setpointsDoNotPushOtherRecordsOutAndTextStaysText() {
    String plant = PLANT + "audit: {records: 1000}\n";
    try (var served = new Served(directory, plant)) {
      Client client = served.client();
      client.call("T", "Force", 5);
      client.call(
          "T.BadAlarm",
          "AddComment",
          client.value("T.BadAlarm.EventId"),
          LocalizedText.english("red \u001b[31m"));
      for (int i = 1; i <= 1500; i++) {
        var write =
            client.milo.writeValuesAsync(
                List.of(Ids.plant("V.VAL")), List.of(DataValue.valueOnly(new Variant(i / 20f))));
        if (i % 100 == 0) {
          assertThat(write.join()).containsExactly(StatusCode.GOOD);
        }
      }
    }
    new Served(directory, plant).close();
    String records = Cli.ok("audit", "--data", data(), "--csv", "--last", 5000);
    assertThat(records).contains("T.STA.FRC", "[31m").doesNotContain("\u001b");
    assertThat(records.lines().filter(line -> line.contains("V.VAL"))).hasSize(1000);
  }
}
