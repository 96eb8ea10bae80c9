package io.pacvar.server.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.Stamps;
import io.pacvar.server.history.OldFile;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Postgres;
import io.pacvar.server.testing.Proxy;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresIT {
  private static final String VARIABLES =
      "variables: [{name: V0, type: AI, id: 1, CLSID: 0x1033, HISP: 50, unit: \"°C'; --\", history: true}]\n";
  private static final Map<String, String> ENVIRONMENT = System.getenv();

  @TempDir Path directory;
  private Postgres database;

  @BeforeEach
  void create() {
    database = new Postgres();
  }

  private String plant(String name, int port, String more) {
    return Served.OPEN
        + "name: "
        + name
        + "\nhistory: {"
        + more
        + database.settings(port)
        + "}\n"
        + VARIABLES;
  }

  private void awaitAllOf(DataFolder folder, String server) throws SQLException {
    List<String> local =
        OldFile.read(folder, 1).stream()
            .map(
                s ->
                    Stamps.toMillis(s.time())
                        + " "
                        + (s.status() < 0 ? null : Math.round(s.value() * 1024)))
            .toList();
    Wait.until(
        () ->
            assertThat(database.rows("SELECT to_regclass('pacvar_history') IS NOT NULL"))
                .containsExactly("t"));
    Wait.until(
        () ->
            assertThat(
                    database.rows(
                        "SELECT floor(extract(epoch FROM time) * 1000), floor(value::float8 * 1024 + 0.5)::int8 FROM pacvar_history WHERE server = '"
                            + server
                            + "' AND name = 'V0' ORDER BY time"))
                .isEqualTo(local));
  }

  @Test
  void everythingArrivesOnceThroughOutagesKillsAndAnEmptiedDatabase() throws Exception {
    var folder = new DataFolder(directory.resolve("data"));
    OldFile.write(folder, List.of(OldFile.walk(1, 30_000, 100)));
    try (var cable = new Proxy("opc.tcp://127.0.0.1:" + database.port())) {
      Served.write(directory, plant("North", EndpointUtil.getPort(cable.url()), ""));
      for (int life = 0; life < 2; life++) {
        try (Child server = Child.pacvar(directory, "serve", "plant.yaml");
            Client client = Client.open(server.ready())) {
          for (int i = 1; i <= 40; i++) {
            client.set("V0.VAL", i % 2 * 60 + i);
          }
          cable.cut();
          client.set("V0.HYST", life + 1);
          Wait.until(
              () ->
                  assertThat(Cli.run("status", "--data", folder.path()).out())
                      .contains("degraded", "Postgres  DOWN", "cannot go to PostgreSQL"));
          // This command makes the server write its buffers, so the kill spares the alarm events.
          Cli.ok("history", "V0", "--since", "1s", "--data", folder.path());
          cable.mend();
          client.set("V0.VAL", 7);
        }
      }
      try (Child server = Child.pacvar(directory, "serve", "plant.yaml")) {
        server.ready();
        Cli.ok("history", "V0", "--since", "1s", "--data", folder.path());
        awaitAllOf(folder, "North");
        List<String> audit = Cli.ok("audit", "--data", folder.path()).lines().toList();
        Wait.until(
            () -> assertThat(database.rows("SELECT id FROM pacvar_audit")).hasSameSizeAs(audit));
        assertThat(
                database.rows(
                    "SELECT new_value FROM pacvar_audit WHERE target = 'V0.HYST' ORDER BY id"))
            .containsExactly("1", "2");
        assertThat(
                database.rows(
                    "SELECT message FROM pacvar_events WHERE active AND server = 'North'"))
            .isNotEmpty()
            .anyMatch(text -> text.startsWith("V0: high"));
        assertThat(database.rows("SELECT DISTINCT unit FROM pacvar_history"))
            .containsExactly("°C'; --");

        database.rows("DROP SCHEMA public CASCADE; CREATE SCHEMA public");
        awaitAllOf(folder, "North");
        Wait.until(
            () ->
                assertThat(Cli.ok("status", "--data", folder.path()))
                    .contains("Status    ok", "Postgres  connected", " 0 lost"));
      }
    }
  }

  @Test
  void serversShareADatabaseButNotAName() throws Exception {
    try (var north =
            new Served(
                Files.createDirectory(directory.resolve("a")),
                plant("North", database.port(), ""),
                ENVIRONMENT);
        var south =
            new Served(
                Files.createDirectory(directory.resolve("b")),
                plant("South", database.port(), ""),
                ENVIRONMENT)) {
      south.client().set("V0.VAL", 5);
      for (Served each : List.of(north, south)) {
        each.application.historian().flush();
        awaitAllOf(each.folder, each == north ? "North" : "South");
      }
      try (var twin =
          new Served(
              Files.createDirectory(directory.resolve("c")),
              plant("North", database.port(), ""),
              ENVIRONMENT)) {
        Wait.until(
            () ->
                assertThat(twin.application.health().problems())
                    .singleElement()
                    .asString()
                    .contains("a 'name' of its own"));
      }
    }
  }

  @Test
  void whatExpiresUnsentIsCountedAndAWrongPasswordIsNamed() throws Exception {
    OldFile.write(
        new DataFolder(directory.resolve("data")), List.of(OldFile.walk(1, 72, 3_600_000)));
    try (var served =
        new Served(
            directory,
            plant("North", database.port(), "days: 1, "),
            Map.of("PACVAR_TEST_PG_PASSWORD", "wrong"))) {
      Wait.until(
          () ->
              assertThat(served.application.health().problems())
                  .singleElement()
                  .asString()
                  .contains("password"));
      Wait.until(
          () ->
              assertThat(served.application.health().keeping().postgres().lost())
                  .isBetween(47L, 48L));
    }
  }

  @Test
  void aStopIsMarkedAtOnceAndARestoredBackupAddsNoFalseOne() throws Exception {
    String plant = plant("North", database.port(), "");
    Path restored = Files.createDirectory(directory.resolve("restored"));
    try (var served = new Served(directory, plant, ENVIRONMENT)) {
      served.client().set("V0.VAL", 5);
      served.application.historian().flush();
      Cli.ok("backup", restored.resolve("data"), "--data", served.folder.path());
      served.client().set("V0.VAL", 6);
      served.application.historian().flush();
      awaitAllOf(served.folder, "North");
    }
    String since =
        "SELECT value FROM pacvar_history WHERE time >= (SELECT min(time) FROM pacvar_history WHERE value = 5) ORDER BY time";
    assertThat(database.rows(since)).containsExactly("5", "6", "null");
    try (var served = new Served(restored, plant, ENVIRONMENT)) {
      Wait.until(() -> assertThat(database.rows(since)).containsExactly("5", "6", "null", "5"));
      assertThat(Cli.ok("history", "V0", "--data", served.folder.path()))
          .contains("Bad_DataUnavailable");
    }
  }
}
