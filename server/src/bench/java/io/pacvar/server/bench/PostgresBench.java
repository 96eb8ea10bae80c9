package io.pacvar.server.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.Stamps;
import io.pacvar.server.history.OldFile;
import io.pacvar.server.history.Sample;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.testing.Postgres;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The size and speed of the samples in PostgreSQL. */
final class PostgresBench {
  private static final int ROWS = 10_000_000;

  private PostgresBench() {}

  static void run(Lab lab) throws Exception {
    if (!Postgres.isThere()) {
      Lab.report("postgres", "this is measured only under .ci/with-postgres");
      return;
    }
    forward(lab);
    read(lab, 1000);
    read(lab, 116);
  }

  private static Path plant(Lab lab, int count, Postgres database) throws IOException {
    Path plant = lab.plant(count, 50, null, Lab.LIMITS, true);
    Files.writeString(
        plant,
        "name: North\nhistory: {days: 60, " + database.settings(database.port()) + "}\n",
        StandardOpenOption.APPEND);
    return plant;
  }

  /**
   * Thirty days of one tag wait in a packed history.db. The jar that RELEASED_JAR names does the
   * same.
   */
  private static void forward(Lab lab) throws Exception {
    List<Sample> month = OldFile.walk(1, 30 * 86_400, 1000);
    for (Build build : Build.compared(lab)) {
      Path jar = build.jar();
      double[] rates = new double[3];
      for (int i = 0; i < rates.length; i++) {
        var database = new Postgres();
        Path plant = plant(lab, 1, database);
        OldFile.write(DataFolder.of(plant, null), List.of(month));
        lab.java(
                "1g",
                Stream.concat(build.options().stream(), Stream.of("-jar", jar, "serve", plant))
                    .toArray())
            .ready();
        long began = System.nanoTime();
        long last = Stamps.toMillis(month.get(month.size() - 1).time());
        Wait.until(
            () ->
                assertThat(database.rows("SELECT to_regclass('pacvar_history') IS NOT NULL"))
                    .containsExactly("t"));
        while (database
            .rows(
                "SELECT 1 FROM pacvar_samples WHERE series_id = 1 AND time = timestamptz 'epoch' + "
                    + last
                    + " * interval '1 ms'")
            .isEmpty()) {
          MILLISECONDS.sleep(250);
        }
        rates[i] = month.size() / ((double) (System.nanoTime() - began) / 1e9);
        lab.stop();
        database.rows("DROP TABLE pacvar_samples CASCADE");
        database.rows("CHECKPOINT");
      }
      Lab.report(
          "postgres",
          "a backlog forwarded at %.0f samples/s, median of three, by %s",
          Lab.percentile(DoubleStream.of(rates), 0.5),
          jar);
    }
  }

  /** The rows of a day, stored as they come: a sample of every tag, then the next of every tag. */
  private static void read(Lab lab, int tags) throws Exception {
    var database = new Postgres();
    Path plant = plant(lab, tags, database);
    long first = (System.currentTimeMillis() / 86_400_000 - 20) * 86_400_000;
    OldFile.write(
        DataFolder.of(plant, null), List.of(List.of(new Sample(Stamps.fromMillis(first), 1, 0))));
    lab.start(plant);
    Wait.until(
        () ->
            assertThat(database.rows("SELECT to_regclass('pacvar_history') IS NOT NULL"))
                .containsExactly("t"));
    Wait.until(
        () ->
            assertThat(database.number("SELECT count(DISTINCT series_id) FROM pacvar_samples"))
                .isEqualTo(tags));
    Lab.pause(3);
    lab.stop();
    String start = "to_timestamp(" + first / 1000 + ")";
    database.rows(
        "INSERT INTO pacvar_samples SELECT s, random(), %s + n * interval '1 day' / %d, 0 FROM generate_series(1, %2$d) AS n, generate_series(1, %d + 0 * n) AS s"
            .formatted(start, ROWS / tags + 1, tags));
    database.rows("ANALYZE");
    String day = "'V7', " + start + ", " + start + " + interval '1 day'";
    report(database, tags + " tags, as written", day);
    lab.start(plant);
    while (database.number(
            "SELECT count(*) FROM pg_stats WHERE tablename ~ '^pacvar_samples_2' AND attname = 'series_id' AND correlation < 0.9 AND tablename IN (SELECT relname FROM pg_class WHERE reltuples > 1e6)")
        > 0) {
      Lab.pause(1);
    }
    lab.stop();
    report(database, tags + " tags, sorted", day);
    database.rows("DROP TABLE pacvar_samples CASCADE");
  }

  private static long bytes(Postgres database) {
    return database.number(
        "SELECT sum(pg_total_relation_size(inhrelid)) FROM pg_inherits WHERE inhparent = 'pacvar_samples'::regclass");
  }

  private static void report(Postgres database, String what, String day) throws SQLException {
    double[] ms = new double[11];
    long rows = 0;
    try (var session = database.connect();
        Statement statement = session.createStatement()) {
      for (int i = 0; i < ms.length; i++) {
        long began = System.nanoTime();
        try (ResultSet row =
            statement.executeQuery("SELECT time, value FROM pacvar_trend('North', " + day + ")")) {
          rows = 0;
          while (row.next()) {
            rows++;
          }
        }
        ms[i] = (double) (System.nanoTime() - began) / 1e6;
      }
    }
    Lab.report(
        "postgres",
        "%s: %.1f bytes a sample; a day of one, %d rows out of %d: median %.0f ms, the first %.0f ms",
        what,
        (double) bytes(database) / ROWS,
        rows,
        ROWS,
        Lab.percentile(DoubleStream.of(ms), 0.5),
        ms[0]);
  }
}
