package io.pacvar.server.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.testing.Postgres;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A database of layout 1, with what administrators have added to it, and a server of 815334d that
 * goes on writing.
 */
@Tag("slow")
class UpgradeIT {
  private static final String KIND =
      "SELECT relkind FROM pg_class WHERE oid = 'pacvar_samples'::regclass";
  private static final String OLD_ROWS =
      "SELECT * FROM pacvar_history WHERE server = 'Old' ORDER BY time";

  @TempDir Path directory;
  private Postgres database;

  @BeforeEach
  void create() throws IOException {
    database = new Postgres();
    try (InputStream schema = DatabaseSchema.class.getResourceAsStream("schema.sql")) {
      database.rows(new String(schema.readAllBytes(), UTF_8));
    }
    database.rows(
        "INSERT INTO pacvar_servers (name) VALUES ('Old'); INSERT INTO pacvar_series (server_id, name, unit) VALUES (1, 'V0', 'bar')");
    oldServerWrites(1, "-400 days");
    oldServerWrites(2, "-1 hour");
  }

  /** The statement of 815334d. */
  private void oldServerWrites(int value, String fromNow) {
    database.rows(
        """
        INSERT INTO pacvar_samples (series_id, time, value, status)
        SELECT s, timestamptz 'epoch' + t * interval '1 microsecond', CASE WHEN q >> 31 = 0 THEN v END, q
        FROM unnest('{1}'::int4[], ARRAY[extract(epoch FROM date_trunc('hour', now()) + interval '%s') * 1e6]::int8[], '{%d}'::float8[], '{0}'::int8[])
          AS sent (s, t, v, q) ON CONFLICT DO NOTHING"""
            .formatted(fromNow, value));
  }

  private void awaitPartitions(Site site) {
    Wait.until(() -> assertThat(database.rows(KIND)).as("%s", site.state()).containsExactly("p"));
  }

  @Test
  void rowsStayWhereTheyAreAndViewsGrantsAndTheOldServerGoOn() throws Exception {
    String reader = "r" + database.database;
    oldServerWrites(9, "70 years");
    database.rows(
        "CREATE ROLE %1$s; GRANT SELECT ON ALL TABLES IN SCHEMA public TO %1$s; CREATE INDEX ON pacvar_samples (time);"
                .formatted(reader)
            + "CREATE VIEW mine WITH (security_barrier) AS SELECT value FROM pacvar_samples");
    List<String> rows = database.rows(OLD_ROWS);
    List<String> samples = database.rows("SELECT * FROM pacvar_samples");
    List<String> file = database.rows("SELECT pg_relation_filenode('pacvar_samples')");
    Path oldDump = directory.resolve("old");
    database.tool("pg_dump", "-Fc", "-f", oldDump);
    try (Site site = new Site(directory, "North", database).start()) {
      awaitPartitions(site);
      assertThat(database.rows(OLD_ROWS)).isEqualTo(rows);
      assertThat(database.rows("SELECT * FROM pacvar_samples"))
          .containsExactlyInAnyOrderElementsOf(samples);
      assertThat(database.rows("SELECT pg_relation_filenode('pacvar_samples_before')"))
          .isEqualTo(file);

      oldServerWrites(3, "2 days");
      oldServerWrites(3, "2 days");
      oldServerWrites(4, "100 days");
      site.feed(5).sent();
      assertThat(database.rows("SELECT value FROM mine ORDER BY 1"))
          .containsExactly("1", "2", "3", "4", "5", "9");
      assertThat(
              database.rows(
                  "SELECT bool_and(has_table_privilege('"
                      + reader
                      + "', oid, 'SELECT')) FROM pg_class WHERE relname ~ '^pacvar_' AND relkind IN ('r', 'p', 'v')"))
          .containsExactly("t");

      Path dump = directory.resolve("dump");
      database.tool("pg_dump", "-Fc", "-f", dump);
      database.tool("pg_restore", "--clean", "--if-exists", "-1", dump);
      database.tool("pg_restore", "--clean", "--if-exists", "-1", oldDump);
      assertThat(site.feed(6).sent().values()).containsExactly("5", "6");
      awaitPartitions(site);
      assertThat(database.rows(OLD_ROWS)).isEqualTo(rows);
    }
  }

  @Test
  void theOldServersSamplesKeepTheirUnitAndOutliveTheNewOnesRetention() throws Exception {
    try (Site site = new Site(directory, "North", database).start()) {
      site.feedDays(9).feed(0.5).sent();
      awaitPartitions(site);
      database.rows(
          "UPDATE pacvar_series SET area = '', description = '', unit = 'kPa' WHERE id = 1");
      oldServerWrites(300, "0");
      site.days = 2;
      site.redescribe();
      Wait.until(() -> assertThat(site.values()).containsExactly("1", "0.5"));
      assertThat(
              database.rows(
                  "SELECT value, unit FROM pacvar_history WHERE server = 'Old' ORDER BY time"))
          .containsExactly("1 bar", "2 bar", "300 kPa");
    }
  }

  @Test
  void anUpgradeThatIsCutShortLeavesADatabaseThatWorks() throws Exception {
    try (var reader = database.connect();
        Statement statement = reader.createStatement();
        Site site = new Site(directory, "North", database)) {
      // An old snapshot keeps the new key from being finished.
      statement.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
      site.start().feed(5).sent();
      String building =
          " FROM pg_stat_activity WHERE datname = current_database() AND query ~ '^CREATE UNIQUE INDEX CONC' AND wait_event = 'virtualxid'";
      Wait.until(() -> assertThat(database.rows("SELECT pid" + building)).hasSize(1));
      site.close();
      database.rows("SELECT pg_terminate_backend(pid)" + building);
      oldServerWrites(3, "5 days");
      oldServerWrites(3, "5 days");
      assertThat(database.rows(OLD_ROWS)).hasSize(3);
      statement.execute("COMMIT");
      awaitPartitions(site.start());
      assertThat(database.rows(OLD_ROWS)).hasSize(3);
      assertThat(site.values()).containsExactly("5");
    }
  }

  @Test
  void aQueryMissesNoRowThatIsOnItsWayToANewPartition() throws Exception {
    String place = "SELECT tableoid::regclass FROM pacvar_samples WHERE value = 3";
    try (Site site = new Site(directory, "North", database).start()) {
      oldServerWrites(3, "3 days");
      Wait.until(() -> assertThat(database.rows(place).get(0)).matches("pacvar_samples_\\d+"));
      site.close();
      database.rows("DROP TABLE " + database.rows(place).get(0));
      oldServerWrites(3, "3 days");
      database.rows(
          """
          CREATE FUNCTION linger() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(3); RETURN NULL; END';
          CREATE TRIGGER linger AFTER DELETE ON pacvar_samples_other FOR EACH ROW EXECUTE PROCEDURE linger()""");
      site.start();
      String moving =
          "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'";
      Wait.until(() -> assertThat(database.rows(moving)).hasSize(1));
      assertThat(database.rows(OLD_ROWS)).hasSize(3);
    }
  }

  @Test
  void aMaterializedViewIsNamedAndNeverLeftOnTheOldRows() throws Exception {
    database.rows("CREATE MATERIALIZED VIEW hourly AS SELECT count(*) FROM pacvar_samples");
    try (Site site = new Site(directory, "North", database).start()) {
      site.feedDays(9).feed(0.5).sent();
      site.days = 2;
      site.redescribe();
      Wait.until(() -> assertThat(site.values()).containsExactly("1", "0.5"));
      Wait.until(() -> assertThat(site.state().warning()).contains("materialized view hourly"));
      assertThat(database.rows(KIND)).containsExactly("r");
      database.rows("DROP MATERIALIZED VIEW hourly");
      awaitPartitions(site.restart());
    }
  }

  @Test
  void aUserWhoOwnsNothingWritesBeforeAndAfterTheUpgrade() throws Exception {
    try (Site writer = new Site(directory, "North", database);
        Site owner = new Site(directory, "South", database)) {
      writer.user = "w" + database.database;
      database.rows(
          "CREATE ROLE %1$s LOGIN PASSWORD '%2$s'; GRANT SELECT, INSERT, UPDATE ON ALL TABLES IN SCHEMA public TO %1$s"
              .formatted(writer.user, Postgres.PASSWORD));
      assertThat(writer.start().feed(1).sent().values()).containsExactly("1");
      assertThat(writer.state().warning()).contains("cannot be upgraded", "own the pacvar_ tables");
      awaitPartitions(owner.start());
      Wait.until(() -> assertThat(writer.state().warning()).isEmpty());
      assertThat(writer.feed(2).sent().values()).containsExactly("1", "2");
    }
  }

  @Test
  void samplesKeepTheirUnitThroughAChangeWhileTheUpgradeWaits() throws Exception {
    try (Site site = new Site(directory, "North", database);
        var reader = database.connect();
        Statement statement = reader.createStatement()) {
      database.rows(
          "INSERT INTO pacvar_servers (name) VALUES ('North'); INSERT INTO pacvar_series (server_id, name, unit) VALUES (2, 'V0', 'psi'); INSERT INTO pacvar_samples (series_id, value, time, status) VALUES (2, 1, now() - interval '1 day', 0)");
      statement.execute("BEGIN; SELECT count(*) FROM pacvar_history");
      site.start().feed(2).sent().unit = "kPa";
      assertThat(site.restart().feed(3).sent().state().warning()).contains("cannot be upgraded");
      statement.execute("COMMIT");
      awaitPartitions(site.restart().feed(4).sent());
      assertThat(
              database.rows(
                  "SELECT value, unit FROM pacvar_history WHERE server = 'North' AND value > 0 ORDER BY time"))
          .containsExactly("1 psi", "2 bar", "3 kPa", "4 kPa");
    }
  }
}
