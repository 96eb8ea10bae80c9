package io.pacvar.server.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.server.Stamps;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import io.pacvar.server.testing.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AggregateTest {
  private static final Path EXAMPLES = Path.of("../../shared/public/AggregateExamples.csv");
  private static final long NOON =
      Stamps.fromMillis(Instant.parse("2026-01-01T12:00:00Z").toEpochMilli());
  private static final long SECOND = 1000 * Scan.TICKS_PER_MS;

  /** These do not depend on Stepped, so the examples of sloped values apply too. */
  private static final Set<String> ANY_SLOPE =
      Set.of(
          "Average",
          "Minimum",
          "Maximum",
          "Count",
          "Delta",
          "TimeAverage",
          "DurationGood",
          "DurationBad",
          "PercentGood",
          "PercentBad");

  @TempDir Path directory;

  private static long time(String text) {
    return NOON
        + Duration.between(LocalTime.NOON, LocalTime.parse(text)).toMillis() * Scan.TICKS_PER_MS;
  }

  private static Stream<String[]> rows(String table) {
    return table
        .lines()
        .filter(line -> line.startsWith("12:"))
        .map(
            line -> line.replace("\",\"", "\";").split(";", -1)[0].replace("\"", "").split(",", 3));
  }

  private static String setting(String table, String name) {
    return table
        .lines()
        .filter(line -> line.startsWith(name + " ,"))
        .findFirst()
        .orElseThrow()
        .split(",", -1)[1]
        .strip();
  }

  private static String words(int status) {
    return (status >>> 16 == AggregateStatus.NO_DATA >>> 16
            ? "BadNoData"
            : status < 0
                ? "Bad"
                : status >>> 16 == 0
                    ? "Good"
                    : status >>> 16 == 0x4000 ? "Uncertain" : "UncertainDataSubNormal")
        + ((status & 1) != 0 ? ", Calculated" : "")
        + ((status & 2) != 0 ? ", Interpolated" : "")
        + ((status & 16) != 0 ? ", MultipleValues" : "")
        + ((status & 4) != 0 ? ", Partial" : "");
  }

  @Test
  void theFoundationsWorkedExamplesComeOut() throws Exception {
    assumeTrue(Files.exists(EXAMPLES), "needs " + EXAMPLES + ", from OPCFoundation/UA-Nodeset");
    String[] parts = Files.readString(EXAMPLES).replace("\r", "").split("\nAggregate,", -1);
    var folder = new DataFolder(directory);
    OldFile.write(
        folder,
        Stream.of(parts[0].split("\nHistorian", -1))
            .skip(1)
            .map(
                table ->
                    rows(table)
                        .skip(1)
                        .map(
                            row ->
                                new Sample(
                                    time(row[0]),
                                    row[1].matches("\\d+")
                                        ? Double.parseDouble(row[1])
                                        : row[1].equals("true") ? 1 : 0,
                                    row[2].equals("Good")
                                        ? 0
                                        : row[2].equals("Bad")
                                            ? Integer.MIN_VALUE
                                            : Status.UNCERTAIN))
                        .toList())
            .toList());
    var differing = new ArrayList<String>();
    var tried = EnumSet.noneOf(Aggregate.class);
    try (var reader = new HistoryReader(folder)) {
      for (String table : List.of(parts).subList(1, parts.length)) {
        String name = table.lines().findFirst().orElseThrow();
        Aggregate aggregate =
            Stream.of(Aggregate.values())
                .filter(each -> each.label().equals(name))
                .findFirst()
                .orElse(null);
        if (aggregate == null
            || !(setting(table, "Stepped").equals("true") || ANY_SLOPE.contains(name))) {
          continue;
        }
        tried.add(aggregate);
        int historian = table.charAt(table.indexOf("Historian") + 9) - '0';
        var rules =
            new Rules(
                setting(table, "Treat Uncertain as Bad").equals("true"),
                Integer.parseInt(setting(table, "Percent Bad")),
                Integer.parseInt(setting(table, "Percent Good")));
        List<String[]> expected = rows(table).toList();
        List<Sample> got =
            reader
                .processed(
                    historian,
                    new Window(NOON, NOON + 100 * SECOND, true, false),
                    Long.parseLong(setting(table, "Processing Interval")) * Scan.TICKS_PER_MS,
                    aggregate,
                    rules)
                .next(100)
                .items();
        assertThat(got).hasSameSizeAs(expected);
        for (int i = 0; i < got.size(); i++) {
          String[] row = expected.get(i);
          Sample own = got.get(i);
          if (own.time() != time(row[0])
              || !words(own.status()).equals(row[2])
              || (own.status() >= 0
                  && Math.abs(own.value() - Double.parseDouble(row[1])) > 0.002)) {
            differing.add(name + " " + historian + " " + row[0].substring(3, 8));
          }
        }
      }
    }
    assertThat(tried).containsExactlyInAnyOrder(Aggregate.values());
    assertThat(differing)
        .containsExactlyInAnyOrder(
            // This one extrapolates on a slope, which a stepped value never does.
            "TimeAverage 2 01:30",
            // 5.4.3.11 makes it Uncertain, since an Uncertain value is higher.
            "Maximum 5 01:04",
            // These give 0 for intervals that start with Good data.
            "DurationGood 1 00:32",
            "DurationGood 1 01:04",
            "PercentGood 1 00:32",
            "PercentGood 1 01:04",
            // These count 3 s as neither good nor bad, which example 2 counts as bad on the same
            // data.
            "DurationBad 3 01:20",
            "DurationBad 4 01:20",
            "PercentBad 3 01:20",
            "PercentBad 4 01:20");
  }

  private List<Sample> processed(long from, long to, long interval, Aggregate aggregate, int page)
      throws SQLException {
    var all = new ArrayList<Sample>();
    try (var reader = new HistoryReader(new DataFolder(directory))) {
      for (var pages =
              reader.processed(
                  1, new Window(from, to, from < to, false), interval, aggregate, Rules.DEFAULT);
          pages != null; ) {
        HistoryReader.Page<Sample> next = pages.next(page);
        all.addAll(next.items());
        pages = next.rest();
      }
    }
    return all;
  }

  @Test
  void aValueWeighsByHowLongItHeldAndASteadyOneHasAMean() throws SQLException {
    OldFile.write(
        new DataFolder(directory),
        List.of(
            List.of(
                new Sample(NOON, 100, 0),
                new Sample(NOON + 8 * SECOND, 1, 0),
                new Sample(NOON + 9 * SECOND, 2, 0),
                new Sample(NOON + 99 * SECOND, 3, 0))));
    assertThat(processed(NOON, NOON + 20 * SECOND, 10 * SECOND, Aggregate.TIME_AVERAGE2, 9))
        .containsExactly(
            new Sample(NOON, 80.3, AggregateStatus.CALCULATED),
            new Sample(NOON + 10 * SECOND, 2, AggregateStatus.CALCULATED));
  }

  @Test
  void inEitherDirectionAndInPagesOfAnySizeTheyAgreeWithASecondBySecondCount() throws SQLException {
    var random = new Random(7);
    var samples = new TreeMap<Long, Sample>();
    for (long at = 0; at < 3000; at += 1 + random.nextInt(30)) {
      samples.put(
          at,
          new Sample(
              NOON + at * SECOND,
              random.nextInt(5),
              random.nextInt(4) == 0 ? Status.SENSOR_FAILURE : 0));
    }
    OldFile.write(new DataFolder(directory), List.of(samples.values()));
    for (int trial = 0; trial < 30; trial++) {
      long from = random.nextInt(2900);
      long to =
          from
              + (from > 300 && trial % 2 == 0 ? -1 : 1)
                  * (1L + random.nextInt(trial % 2 == 0 && from > 300 ? 300 : 60));
      long length = 1L + random.nextInt(40);
      for (Aggregate aggregate : Aggregate.values()) {
        List<Sample> got =
            processed(NOON + from * SECOND, NOON + to * SECOND, length * SECOND, aggregate, 1000);
        assertThat(
                processed(NOON + from * SECOND, NOON + to * SECOND, length * SECOND, aggregate, 3))
            .as("%s %d", aggregate, trial)
            .isEqualTo(got);
        for (Sample result : got) {
          long start = (result.time() - NOON) / SECOND;
          long end = to > from ? Math.min(to, start + length) : Math.max(to, start - length);
          DoubleSummaryStatistics seconds =
              LongStream.range(Math.min(start, end), Math.max(start, end))
                  .mapToObj(at -> samples.floorEntry(at).getValue())
                  .filter(sample -> sample.status() == 0)
                  .mapToDouble(Sample::value)
                  .summaryStatistics();
          Double expected =
              switch (aggregate) {
                case TIME_AVERAGE2 -> seconds.getAverage();
                case TOTAL2 -> seconds.getSum();
                case DURATION_GOOD -> seconds.getCount() * 1000.0;
                case MAXIMUM2 ->
                    to > from && seconds.getCount() > 0 ? (Double) seconds.getMax() : null;
                default -> null;
              };
          if (expected != null) {
            assertThat(result.value())
                .as("%s %d", aggregate, trial)
                .isCloseTo(expected, within(1e-9));
          }
        }
      }
    }
  }

  @Test
  void theCommandCountsDaysByTheCalendarAndLeavesAnOldFileAsItIs() throws Exception {
    var folder = new DataFolder(directory);
    OldFile.write(
        folder,
        List.of(
            Stream.of("2025-10-25T09:00:00Z", "2025-10-28T09:00:00Z")
                .map(
                    time -> new Sample(Stamps.fromMillis(Instant.parse(time).toEpochMilli()), 1, 0))
                .toList()));
    Files.createDirectory(folder.pki());
    folder.noteTimeZone(ZoneId.of("Europe/Berlin"));
    Cli result =
        Cli.run(
            "history",
            "V0",
            "--data",
            directory,
            "--until",
            "2025-10-28",
            "--interval",
            "1d",
            "--aggregate",
            "DurationInStateNonZero");
    assertThat(result.out().lines())
        .containsExactly(
            "time,V0",
            "2025-10-25T00:00:00.000+02:00,46800000",
            "2025-10-26T00:00:00.000+02:00,90000000",
            "2025-10-27T00:00:00.000+01:00,86400000");
    assertThat(result.err()).contains("1 of the values are Uncertain");
    assertThat(Database.format(folder.history())).isEqualTo(1);
  }
}
