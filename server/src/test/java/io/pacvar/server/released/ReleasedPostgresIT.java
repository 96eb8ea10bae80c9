package io.pacvar.server.released;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Postgres;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A database that a release filled goes on with the data folder that it was filled from. */
class ReleasedPostgresIT {
  @TempDir Path directory;

  static List<Release> withDump() throws IOException {
    return Release.with("postgres.sql");
  }

  @ParameterizedTest
  @MethodSource("withDump")
  void everyOldRowStaysOnceAndNewOnesFollow(Release release) throws Exception {
    var database = new Postgres();
    database.rows(Files.readString(release.file("postgres.sql")));
    release.copyData(directory, "pacvar.db", "history.db");
    String before = " WHERE time <= '" + release.stopped() + "'";
    String since = " WHERE time > '" + release.stopped() + "'";

    var old = new LinkedHashMap<String, List<String>>();
    for (String query :
        List.of(
            "SELECT id, name FROM pacvar_servers",
            select(database, "pacvar_series"),
            select(database, "pacvar_samples") + before,
            select(database, "pacvar_events") + before,
            select(database, "pacvar_audit") + before,
            select(database, "pacvar_history") + before)) {
      old.put(query, database.rows(query));
    }

    try (var device = new MiloDevice();
        var served =
            new Served(
                directory,
                release
                    .plant(device)
                    .replace(
                        "history: {", "history: {" + database.settings(database.port()) + ", "),
                System.getenv())) {
      Client client = served.client();
      client.set("CALC.VAL", 77.5);
      client.awaitValue("CALC.STA.HI", 1);
      served.application.historian().flush();
      for (String query :
          List.of(
              "pacvar_history" + since + " AND name = 'CALC' AND value = 77.5 AND quality = 'Good'",
              "pacvar_events" + since + " AND message = 'CALC: high, 77.5'",
              "pacvar_audit" + since + " AND target = 'CALC.VAL' AND new_value = '77.5'")) {
        Wait.until(
            () -> assertThat(database.rows("SELECT time FROM " + query)).as(query).hasSize(1));
      }
      assertThat(served.application.health().keeping().postgres().lost()).isZero();
    }
    old.forEach(
        (query, rows) ->
            assertThat(database.rows(query))
                .as(query)
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(rows));
  }

  /** A query for the columns that a table has now, to which later ones make no difference. */
  private static String select(Postgres database, String table) {
    List<String> columns =
        database.rows(
            "SELECT column_name FROM information_schema.columns WHERE table_name = '"
                + table
                + "' ORDER BY ordinal_position");
    return "SELECT " + String.join(", ", columns) + " FROM " + table;
  }
}
