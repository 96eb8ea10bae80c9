package io.pacvar.server.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.pacvar.server.Stamps;
import io.pacvar.server.testing.Postgres;
import io.pacvar.server.testing.Proxy;
import io.pacvar.server.testing.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Partitions, retention, units and trends. */
@Tag("slow")
class YearsOfDataIT {
  private static final String PARTITIONS =
      "SELECT count(*) FROM pg_inherits WHERE inhparent = 'pacvar_samples'::regclass";

  @TempDir Path directory;
  private Postgres database;

  @BeforeEach
  void create() {
    database = new Postgres();
  }

  private List<String> trend(String server, String from, String to) {
    return database.rows(
        "SELECT value, quality, unit FROM pacvar_trend('"
            + server
            + "', 'V0', now() - interval '"
            + from
            + "', now() - interval '"
            + to
            + "')");
  }

  /**
   * The first round of upkeep sorts nothing if the session of a server that has just stopped still
   * holds the lock. The next comes a minute later.
   */
  private void awaitSortedCopy() {
    await()
        .atMost(Duration.ofMinutes(2))
        .pollInSameThread()
        .untilAsserted(
            () ->
                assertThat(
                        database.rows("SELECT 1 FROM pg_stats WHERE tablename = 'pacvar_sorting'"))
                    .isNotEmpty());
  }

  @Test
  void aServerEndsOnlyItsOwnRowsAndAPartitionGoesWithTheLastOfThem() throws Exception {
    try (Site north = new Site(directory, "North", database).start();
        Site south = new Site(directory, "South", database).start()) {
      north.feedDays(40).feed(0.5).sent();
      south.feedDays(40).feed(0.5).sent();
      database.rows(
          "INSERT INTO pacvar_audit SELECT server, 1, now() - interval '20 days', '', '', '', '', '', '', '', '' FROM unnest('{North,South}'::text[]) AS server");
      long partitions = database.number(PARTITIONS);
      assertThat(partitions).isBetween(7L, 9L);
      assertThat(database.number("SELECT count(*) FROM pacvar_samples_other")).isZero();

      north.days = 3;
      north.redescribe();
      Wait.until(() -> assertThat(north.values()).containsExactly("2", "1", "0.5"));
      assertThat(south.values()).hasSize(41);
      assertThat(database.rows("SELECT server FROM pacvar_audit")).containsExactly("South");
      assertThat(database.number(PARTITIONS)).isEqualTo(partitions);
      assertThat(trend("North", "60 hours", "30 hours"))
          .containsExactly("3 Good bar", "2 Good bar");

      south.days = 5;
      south.redescribe();
      Wait.until(() -> assertThat(database.number(PARTITIONS)).isLessThan(5));
      Wait.until(
          () -> assertThat(south.values()).endsWith("4", "3", "2", "1", "0.5").hasSizeLessThan(7));
      assertThat(north.values()).hasSize(3);
      assertThat(north.state().warning() + south.state().warning()).isEmpty();
    }
  }

  @Test
  void whatHasExpiredIsNotSentButARestingValueStillHasATrend() throws Exception {
    try (Site site = new Site(directory, "North", database)) {
      site.days = 2;
      site.start().feed(6, Stamps.now() - 60 * Site.DAY).feed(7, Stamps.now() - 50 * Site.DAY);
      assertThat(site.sent().values()).isEmpty();
      assertThat(trend("North", "1 hour", "0")).containsExactly("7 Good bar");
      assertThat(trend("North", "70 days", "0")).containsExactly("7 Good bar");
      assertThat(trend("North", "70 days", "69 days")).isEmpty();
      assertThat(trend("Nowhere", "1 hour", "0")).isEmpty();
    }
  }

  @Test
  void theManualsQueryDrawsASteadyValueForAReaderOfTheViewAlone() throws Exception {
    String query =
        Files.readString(Path.of("../docs/postgres.md"))
            .split("```sql\n", -1)[1]
            .split("```", -1)[0]
            .replace("T1_LT1", "V0")
            .replace("$__timeFrom()", "now() - interval '1 hour'")
            .replace("$__timeTo()", "now()");
    String reader = "r" + database.database;
    try (Site site = new Site(directory, "North", database).start();
        var session = database.connect();
        Statement statement = session.createStatement()) {
      site.feed(42, Stamps.now() - 30 * Site.DAY).sent();
      assertThat(database.rows(query)).hasSize(2).allMatch(row -> row.endsWith(" 42"));
      statement.execute("CREATE ROLE " + reader + "; SET ROLE " + reader);
      assertThatThrownBy(() -> statement.execute(query)).hasMessageContaining("permission denied");
      database.rows("GRANT SELECT ON pacvar_history TO " + reader);
      assertThat(statement.executeQuery(query).next()).isTrue();
    }
  }

  @Test
  void aSampleKeepsItsUnitThroughAnOutageAndAnEmptiedDatabase() throws Exception {
    String units = "SELECT value, unit FROM pacvar_history WHERE value IS NOT NULL ORDER BY time";
    try (var cable = new Proxy("opc.tcp://127.0.0.1:" + database.port());
        Site site =
            new Site(directory, "North", "North", database, EndpointUtil.getPort(cable.url()))
                .start()) {
      site.feed(5).sent();
      cable.cut();
      site.feed(6).unit = "kPa";
      site.restart().feed(600).unit = "psi";
      site.restart().feed(87);
      cable.mend();
      site.sent();
      assertThat(database.rows(units)).containsExactly("5 bar", "6 bar", "600 kPa", "87 psi");
      assertThat(trend("North", "1 hour", "-1 hour"))
          .contains("6 Good bar", "600 Good kPa", "87 Good psi");
      database.rows("TRUNCATE pacvar_samples, pacvar_series, pacvar_servers RESTART IDENTITY");
      site.feed(88).sent();
      assertThat(database.rows(units))
          .containsExactly("5 bar", "6 bar", "600 kPa", "87 psi", "88 psi");
    }
  }

  @Test
  void aPastPartitionIsSortedUnseenByReadersAndGivesBackTheRoomOfExpiredRows() throws Exception {
    String bytes =
        "SELECT sum(pg_total_relation_size(inhrelid)) FROM pg_inherits WHERE inhparent = 'pacvar_samples'::regclass";
    try (Site north = new Site(directory, "North", database);
        Site south = new Site(directory, "South", database).start()) {
      long then = Stamps.now() - 30 * Site.DAY;
      north.variables = 100;
      north.start().feed(0.5, then).sent();
      south.feed(1, then).sent().close();
      north.close();
      database.rows(
          "INSERT INTO pacvar_samples SELECT series_id, 1, time + n * interval '1 ms', 0 FROM generate_series(1, 1000) AS n, pacvar_samples"
              + " WHERE value = 0.5 ORDER BY n, series_id");
      try (var reader = database.connect();
          Statement statement = reader.createStatement()) {
        statement.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
        north.start();
        awaitSortedCopy();
        assertThat(
                statement
                    .executeQuery("SELECT 1 FROM pacvar_samples WHERE value = 1 OFFSET 100000")
                    .next())
            .isTrue();
      }
      Wait.until(() -> assertThat(database.number(bytes)).isLessThan(84 * 100_000));
      assertThat(
              database.number(
                  "SELECT count(DISTINCT (ctid::text::point)[0]) FROM pacvar_samples WHERE series_id = 7"))
          .isLessThan(10);
      assertThat(database.number("SELECT count(value) FROM pacvar_samples WHERE value > 0"))
          .isEqualTo(100_101);
      Path dump = directory.resolve("dump");
      database.tool("pg_dump", "-Fc", "-f", dump);
      database.tool("pg_restore", "--clean", "-1", dump);
      north.days = 3;
      north.redescribe();
      Wait.until(() -> assertThat(database.number(bytes)).isLessThan(200_000));
      assertThat(south.values()).containsExactly("1");
    }
  }

  @Test
  void rowsThatAreDeletedDuringTheSortingStayDeleted() throws Exception {
    try (Site site = new Site(directory, "North", database);
        var reader = database.connect();
        Statement statement = reader.createStatement()) {
      site.variables = 100;
      site.start().feed(0.5, Stamps.now() - 30 * Site.DAY).sent().close();
      database.rows(
          "INSERT INTO pacvar_samples SELECT series_id, 1, time + n * interval '1 ms', 0 FROM generate_series(1, 500) AS n, pacvar_samples WHERE value = 0.5 ORDER BY n");
      statement.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
      site.start();
      awaitSortedCopy();
      database.rows("DELETE FROM pacvar_samples WHERE value = 0.5");
      statement.execute("COMMIT");
      Wait.until(
          () ->
              assertThat(database.rows("SELECT to_regclass('pacvar_sorting')"))
                  .containsExactly("null"));
      assertThat(site.values()).doesNotContain("0.5").filteredOn("1"::equals).hasSize(500);
    }
  }

  @Test
  void aPartitionThatAViewReadsIsLeftAndTheOthersAreSorted() throws Exception {
    try (Site site = new Site(directory, "North", database)) {
      site.variables = 100;
      site.start()
          .feed(0.5, Stamps.now() - 30 * Site.DAY)
          .feed(0.25, Stamps.now() - 10 * Site.DAY)
          .sent()
          .close();
      database.rows(
          "INSERT INTO pacvar_samples SELECT series_id, 1, time + n * interval '1 ms', 0 FROM generate_series(1, 500) AS n, pacvar_samples WHERE value IN (0.5, 0.25) ORDER BY n");
      String tables =
          "SELECT DISTINCT ON (time::date) tableoid%s FROM pacvar_samples WHERE value IN (0.5, 0.25) ORDER BY time::date";
      List<String> before = database.rows(tables.formatted(""));
      database.rows(
          "CREATE VIEW mine AS TABLE " + database.rows(tables.formatted("::regclass")).get(1));
      site.start();
      Wait.until(
          () ->
              assertThat(database.rows(tables.formatted("")))
                  .doesNotContain(before.get(0))
                  .endsWith(before.get(1)));
      assertThat(site.state().warning()).isEmpty();
    }
  }

  @Test
  void anExpiredValueDoesNotStandInForLaterOnesThatAnAdministratorHasRemoved() throws Exception {
    try (Site site = new Site(directory, "North", database)) {
      site.days = 5;
      site.start()
          .feed(6, Stamps.now() - 60 * Site.DAY)
          .sent()
          .feed(7, Stamps.now() - 2 * Site.DAY)
          .sent()
          .redescribe();
      Wait.until(
          () -> assertThat(database.number("SELECT count(until) FROM pacvar_carried")).isOne());
      database.rows("DELETE FROM pacvar_samples");
      site.feed(8).sent();
      assertThat(trend("North", "4 days", "3 days")).containsExactly("6 Good bar");
      assertThat(trend("North", "1 day", "1 hour")).isEmpty();
    }
  }
}
