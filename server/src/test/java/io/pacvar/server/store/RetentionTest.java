package io.pacvar.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pacvar.nodeset.Ids;
import io.pacvar.server.Failure;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class RetentionTest {
  private static final String PLANT =
      Served.OPEN
          + """
      channels: [{type: AI, id: 1}, {type: AI, id: 2}, {type: AI, id: 3}, {type: AO, id: 1}, {type: DI, id: 1}]
      variables:
        - {name: LT, type: AI, id: 1, CHID: 1, HISP: 80, HIHISP: 95, TOTALON: yes, totalPer: s}
        - {name: PT, type: AI, id: 2, CHID: 2}
        - {name: LV, type: AO, id: 3, CHID: 1}
        - {name: FQ, type: DI, id: 4, CHID: 1, CLSID: 0x1011}
      """;

  @TempDir Path directory;

  private void session(String plant, Consumer<Client> work) {
    try (var served = new Served(directory, plant)) {
      work.accept(served.client());
    }
  }

  private static List<Double> numbers(Client client, String... names) {
    return Stream.of(names).map(client::number).toList();
  }

  private Connection database() throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + directory.resolve("data/pacvar.db"));
  }

  @Test
  void everythingRetainedSurvivesARestart() {
    var total = new AtomicReference<Double>();
    session(
        PLANT,
        client -> {
          Map.of(
                  "LT.HISP",
                  70,
                  "LT.CHID",
                  3,
                  "LV.VAL",
                  33,
                  "CHAI.3.RAW",
                  27_648,
                  "CHDI.1.RAW",
                  true,
                  "LT.CMD",
                  0x200,
                  "PT.PRM.SQRT",
                  true)
              .forEach(client::set);
          client.call("PT", "Simulate", 12);
          client.call("CHDI.1", "Force", true);
          client.letRun(100);
          client.call("LT", "Force", 0);
          client.letRun(20);
          total.set(client.number("LT.TOTAL"));
        });
    session(
        PLANT,
        client -> {
          assertThat(
                  numbers(
                      client,
                      "LT.HISP",
                      "LT.CHID",
                      "LV.VAL",
                      "LT.STA.ALDIS",
                      "PT.PRM.SQRT",
                      "PT.VAL",
                      "PT.STA.SML",
                      "LT.STA.FRC",
                      "CHDI.1.STA.FRC",
                      "FQ.VALI"))
              .containsExactly(70.0, 3.0, 33.0, 1.0, 1.0, 12.0, 1.0, 1.0, 1.0, 1.0);
          assertThat(client.number("LT.TOTAL")).isPositive().isEqualTo(total.get());
          assertThat(client.value("LT.ForcedBy")).isEqualTo("anonymous");
        });
  }

  @Test
  void anEditOfThePlantFileWinsForThatFieldAlone() {
    session(PLANT, client -> Map.of("LT.HISP", 70, "LT.HIHISP", 90).forEach(client::set));
    session(
        PLANT.replace("HISP: 80", "HISP: 60"),
        client -> assertThat(numbers(client, "LT.HISP", "LT.HIHISP")).containsExactly(60.0, 90.0));
    session(
        PLANT,
        client -> assertThat(numbers(client, "LT.HISP", "LT.HIHISP")).containsExactly(80.0, 90.0));
    assertThat(Cli.ok("audit", "--data", directory.resolve("data"), "--target", "LT.HISP"))
        .contains("80 -> 70", "edited", "70 -> 60");
  }

  @Test
  void anOnlineChangeThatClashesWithTheEditedFileGivesWay() {
    session(
        PLANT, client -> Map.of("LT.HISP", 94, "LT.HYST", 2, "LT.CHID", 3).forEach(client::set));
    session(
        PLANT.replace("HIHISP: 95", "HIHISP: 90").replace("id: 2, CHID: 2", "id: 2, CHID: 3"),
        client ->
            assertThat(numbers(client, "LT.HISP", "LT.HYST", "LT.CHID", "PT.CHID"))
                .containsExactly(80.0, 2.0, 1.0, 3.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"name: NEW, type: AI, id: 2", "name: PT, type: AI, id: 9"})
  void aRenamedOrRenumberedVariablePassesNothingOn(String replacement) {
    session(PLANT, client -> client.call("PT", "Force", 5));
    session(
        PLANT.replace("name: PT, type: AI, id: 2", replacement),
        client -> assertThat(client.number("PLC.CNTFRC")).isZero());
    session(PLANT, client -> assertThat(client.number("PLC.CNTFRC")).isZero());
  }

  @Test
  void whileTheStoreFailsAParameterIsRefusedAndAnOutputActsAndIsStoredLater() throws SQLException {
    try (var served = new Served(directory, PLANT);
        Connection other = database();
        Statement lock = other.createStatement()) {
      Client client = served.client();
      lock.execute("PRAGMA busy_timeout = 10000");
      lock.execute("BEGIN IMMEDIATE");
      assertThat(client.write("LT.HISP", 50)).isEqualTo("Bad_ResourceUnavailable");
      client.set("LV.VAL", 50);
      assertThat(
              numbers(
                  client, "LT.HISP", "CHAO.1.RAW", "PLC.STOREERR", "PLC.StoreAlarm.ActiveState.Id"))
          .containsExactly(80.0, 13_824.0, 1.0, 1.0);
      assertThat(Cli.run("status", "--data", served.folder.path()).out()).contains("FAILING");
      lock.execute("ROLLBACK");
      client.awaitValue("PLC.STOREERR", 0);
      assertThat(Cli.ok("audit", "--data", served.folder.path()))
          .contains("LV.VAL  Write VAL = 50");
    }
    try (var served = new Served(directory, PLANT)) {
      assertThat(served.client().number("CHAO.1.RAW")).isEqualTo(13_824);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"newer", "empty", "garbage", "torn"})
  void aDamagedOrNewerDatabaseIsRefusedAndLeftAsItIs(String harm) throws Exception {
    session(PLANT, client -> client.set("LT.HISP", 70));
    Path file = directory.resolve("data/pacvar.db");
    if (harm.equals("newer")) {
      try (Connection connection = database();
          Statement statement = connection.createStatement()) {
        statement.execute("PRAGMA user_version = 99");
      }
    } else {
      byte[] bytes = Files.readAllBytes(file);
      Arrays.fill(bytes, harm.equals("torn") ? 4096 : 0, 8192, (byte) 7);
      Files.write(file, harm.equals("empty") ? new byte[0] : bytes);
    }
    byte[] before = Files.readAllBytes(file);
    assertThatThrownBy(() -> new Served(directory, PLANT))
        .isInstanceOf(Failure.class)
        .hasMessageContainingAll(harm.equals("newer") ? "format 99" : "damaged", "backup");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void aMigrationRunsOnceAndWholeOrNotAtAll() throws SQLException {
    Path file = directory.resolve("some.db");
    List<String> first = List.of("CREATE TABLE t (a)", "INSERT INTO t VALUES (1)");
    Database.open(file, List.of(first), true).close();
    assertThatThrownBy(
            () ->
                Database.open(
                    file, List.of(first, List.of("UPDATE t SET a = 9", "nonsense")), true))
        .isInstanceOf(Failure.class);
    try (Database database =
        Database.open(file, List.of(first, List.of("UPDATE t SET a = a + 1")), true)) {
      assertThat(database.number("SELECT sum(a) FROM t")).isEqualTo(2);
    }
  }

  @Test
  void theAuditTrailIsBoundedAndRefusalsCannotPushChangesOut() {
    session(
        PLANT + "audit: {records: 100}\n",
        client -> {
          client.set("LT.HISP", 71);
          Client.attempt(
              () ->
                  client.milo.writeValues(
                      Collections.nCopies(500, Ids.plant("LT.VAL")),
                      Collections.nCopies(500, DataValue.valueOnly(new Variant(1)))));
        });
    Path data = directory.resolve("data");
    assertThat(Cli.ok("audit", "--data", data, "--kind", "refusal").lines()).hasSize(100);
    assertThat(
            Cli.ok("audit", "--data", data, "--kind", "change", "--since", "1h", "--csv")
                .lines()
                .skip(1))
        .singleElement()
        .asString()
        .endsWith(",change,anonymous,127.0.0.1,LT.HISP,Write HISP = 71,80,71,ok");
    assertThat(Cli.ok("audit", "--data", data, "--until", "2020-01-01")).isEmpty();
  }
}
