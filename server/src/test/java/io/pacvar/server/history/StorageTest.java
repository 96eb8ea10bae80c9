package io.pacvar.server.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.server.Stamps;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Format 2 against a sorted map. */
class StorageTest {
  private static final Plant.Retention ROOMY = new Plant.Retention(36_500, 1024, 100);
  private static final double[] ODD = {
    0,
    -0.0,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Float.MAX_VALUE,
    -Float.MAX_VALUE,
    Float.MIN_VALUE,
    0.1,
    1e300
  };

  @TempDir Path directory;

  private static Sample any(Random random, long time, int style) {
    double value =
        switch (style) {
          case 0 -> (float) (random.nextInt(200) * 0.0036 - 0.3);
          case 1 -> Float.intBitsToFloat(random.nextInt());
          case 2 -> Double.longBitsToDouble(random.nextLong());
          case 3 -> random.nextInt(2);
          default -> ODD[random.nextInt(random.nextBoolean() ? 2 : ODD.length)];
        };
    return new Sample(time, value, random.nextInt(10) == 0 ? random.nextInt() : 0);
  }

  @Test
  void anySamplesComeBackBitForBitAndAnyDamageIsNoticed() throws SQLException {
    for (int seed = 0; seed < 2000; seed++) {
      var random = new Random(seed);
      var run = new SampleArray();
      long time = Stamps.now();
      for (int i = random.nextInt(random.nextBoolean() ? 4 : 300); i >= 0; i--) {
        time += seed % 3 == 0 ? random.nextLong() >> 12 : 10_000L * random.nextInt(500);
        Sample sample = any(random, time, seed % 5);
        run.add(time, sample.value(), sample.status());
      }
      byte[] packed = SampleCodec.pack(run, 0, run.size).finish();
      SampleArray back = SampleCodec.unpack(new BitPacking.Reader(packed), new SampleArray());
      assertThat(IntStream.range(0, back.size).mapToObj(back::get).toList())
          .as("seed %d", seed)
          .isEqualTo(IntStream.range(0, run.size).mapToObj(run::get).toList());
      packed[random.nextInt(packed.length)] ^= (byte) (1 << random.nextInt(8));
      assertThatThrownBy(() -> new BitPacking.Reader(packed)).hasMessageContaining("damaged");
    }
  }

  /** These bytes are in users' files, so they must mean the same for ever. */
  @Test
  void aBlockOfFormat2KeepsItsMeaning() throws SQLException {
    SampleArray run =
        SampleCodec.unpack(
            new BitPacking.Reader(
                HexFormat.of()
                    .parseHex(
                        "062802021f0014da761060ea400000ce7f9420b80320aa6a0484000886000102000102000102000102000102022403f2c0461ed8c80303010208040281000020000000800000008000000000167f5d11")),
            new SampleArray());
    assertThat(IntStream.range(0, run.size).mapToObj(run::get))
        .containsExactlyElementsOf(
            IntStream.range(0, 20)
                .mapToObj(
                    i ->
                        new Sample(
                            134_000_000_000_000_000L + i * 2_000_000L + i % 3 * 10_000L,
                            (float) ((9000 + i * i % 7) * 100.0 / 27_648),
                            i == 17 ? Status.UNCERTAIN : 0))
                .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void readsAndTheOutflowShowEverySampleThroughSealsRestartsAndMigration(int seed)
      throws SQLException {
    var random = new Random(seed);
    var folder = new DataFolder(directory);
    List<Sample> old = OldFile.walk(seed, 20_000, 10);
    OldFile.write(folder, List.of(old));
    List<TreeMap<Long, Sample>> truth =
        Stream.generate(TreeMap<Long, Sample>::new).limit(70).toList();
    old.forEach(sample -> truth.get(0).put(sample.time(), sample));
    List<HistoryFile.Key> keys =
        IntStream.range(0, 70)
            .mapToObj(i -> new HistoryFile.Key("V" + i, "AI " + (i + 1)))
            .toList();
    var forwarded = new HashSet<List<Object>>();
    var sink =
        new Outflow.Sink() {
          @Override
          public void sample(int series, long time, double value, int status) {
            forwarded.add(List.of(series, new Sample(time, value, status)));
          }

          @Override
          public void event(AlarmEvent event) {
            throw new AssertionError(event);
          }

          @Override
          public void damaged(int count) {
            throw new AssertionError(count);
          }
        };
    long cursor = 0;
    long time = truth.get(0).lastKey();
    for (int start = 0; start < 4; start++) {
      long stopped = time;
      truth.stream()
          .filter(each -> !each.isEmpty())
          .forEach(each -> each.put(stopped + 1, new Sample(stopped + 1, 0, HistoryFile.HALTED)));
      // One start has the clock set back into what is recorded.
      time += start == 2 ? -5_000_003 : 10;
      try (var file = new HistoryFile(folder, null);
          var reader = new HistoryReader(folder);
          var outflow = new Outflow(folder)) {
        file.resume();
        int[] series = file.series(keys);
        for (int turn = 0; turn < 25; turn++) {
          var buffer = new SampleBuffer(10_000);
          for (int i = 0; i < 70 + random.nextInt(3000); i++) {
            int place = i < 70 ? i : random.nextInt(3) * 34;
            Sample sample = any(random, time += 1000, place % 5);
            buffer.add(place, time, sample.value(), sample.status());
            truth.get(place).put(time, sample);
          }
          file.append(buffer, series, List.of(), time);
          if (random.nextInt(4) == 0) {
            file.maintain(ROOMY, time, () -> false);
          }
          cursor =
              random.nextInt(3) == 0 ? outflow.read(cursor, random.nextInt(9000), sink) : cursor;
          int place = random.nextInt(3) * 34;
          long a = time - random.nextInt(60_000_000);
          long b = time - random.nextInt(60_000_000);
          int most = 1 + random.nextInt(1500);
          assertThat(
                  reader
                      .raw(series[place], new Window(a, b, a < b, false), false)
                      .next(most)
                      .items())
              .isEqualTo(
                  (a < b ? truth.get(place) : truth.get(place).descendingMap())
                      .subMap(a, true, b, false).values().stream().limit(most).toList());
        }
        if (start % 2 == 1) {
          file.maintain(ROOMY, time, () -> true);
          file.compact(() -> true);
        }
        while (start == 3 && !outflow.endsAt(cursor)) {
          cursor = outflow.read(cursor, 5000, sink);
        }
      }
    }
    assertThat(OldFile.left(folder)).isZero();
    for (int i = 0; i < truth.size(); i++) {
      int series = i + 1;
      assertThat(OldFile.read(folder, series)).isEqualTo(List.copyOf(truth.get(i).values()));
      assertThat(truth.get(i).values())
          .allMatch(sample -> forwarded.contains(List.of(series, sample)));
    }
  }

  @Test
  void aRandomWalkTakesUnderFourBytesASampleAfterAStop() throws Exception {
    var folder = new DataFolder(directory);
    List<List<Sample>> walks =
        IntStream.range(0, 500).mapToObj(i -> OldFile.walk(i, 300, 200)).toList();
    try (var file = new HistoryFile(folder, null)) {
      file.resume();
      int[] series =
          file.series(
              IntStream.range(0, 500)
                  .mapToObj(i -> new HistoryFile.Key("V" + i, "AI " + i))
                  .toList());
      for (int second = 0; second < 60; second++) {
        var buffer = new SampleBuffer(2500);
        for (int i = 0; i < 2500; i++) {
          Sample sample = walks.get(i % 500).get(5 * second + i / 500);
          buffer.add(i % 500, sample.time(), sample.value(), 0);
        }
        file.append(buffer, series, List.of(), Stamps.now());
        file.maintain(ROOMY, Stamps.now(), () -> true);
      }
      file.compact(() -> true);
    }
    assertThat(Files.size(folder.history())).isLessThan(4 * 500 * 300);
  }

  /**
   * An event's rowid is its serial. SQLite keeps those of a table with an index, but does not
   * promise to.
   */
  @Test
  void rewritingTheFileKeepsTheSerialsOfEvents() throws SQLException {
    try (Database database =
        Database.open(directory.resolve("history.db"), HistoryFile.MIGRATIONS, false)) {
      database.execute("INSERT INTO events (rowid, time, body) VALUES (70, 2, ''), (900, 1, '')");
      database.execute("VACUUM");
      assertThat(database.list("SELECT rowid FROM events ORDER BY rowid", row -> row.getInt(1)))
          .containsExactly(70, 900);
    }
  }

  private static long usedBytes(DataFolder folder) throws SQLException {
    try (Database file = Database.open(folder.history(), HistoryFile.MIGRATIONS, false)) {
      return (file.number("PRAGMA page_count") - file.number("PRAGMA freelist_count"))
          * file.number("PRAGMA page_size");
    }
  }

  /** After a long stop, the time by which history ages is far behind the samples. */
  @ParameterizedTest
  @CsvSource({"4, -30", "400, -30", "40, 300"})
  void theSizeHoldsWhateverTheClockAndNoMoreGoesThanMust(int count, long clockDays)
      throws Exception {
    var folder = new DataFolder(directory);
    var random = new Random(count);
    long time = Stamps.now();
    long now = time + clockDays * 86_400_000 * Scan.TICKS_PER_MS;
    try (var file = new HistoryFile(folder, null)) {
      file.resume();
      int[] series =
          file.series(
              IntStream.range(0, count).mapToObj(i -> new HistoryFile.Key("V" + i, "AI")).toList());
      while (usedBytes(folder) < 2 << 20) {
        var buffer = new SampleBuffer(20_000);
        for (int i = 0; i < 20_000; i++) {
          buffer.add(i % count, time += 10_000, random.nextFloat(), 0);
        }
        file.append(buffer, series, List.of(), time);
        file.compact(() -> true);
      }
      var small = new Plant.Retention(36_500, 1, 100);
      for (int turn = 0; turn < 8; turn++) {
        file.maintain(small, now, () -> true);
        file.shrink(small, Long.MAX_VALUE);
        file.check();
      }
      assertThat(usedBytes(folder)).isBetween(600_000L, 1L << 20);
      assertThat(Files.size(folder.history())).isLessThan(1_450_000);
      assertThat(OldFile.read(folder, count)).last().extracting(Sample::time).isEqualTo(time);
    }
  }

  @Test
  void seriesThatAnOlderFormatSplitAtAChangeOfIdAreReadAsOne() throws SQLException {
    var folder = new DataFolder(directory);
    List<Sample> samples = OldFile.walk(1, 30, 1000);
    OldFile.write(
        folder, List.of(samples.subList(0, 10), samples.subList(10, 20), samples.subList(20, 30)));
    try (Database old =
        Database.open(folder.history(), HistoryFile.MIGRATIONS.subList(0, 1), false)) {
      old.execute("UPDATE series SET name = 'V0', identity = iif(id = 3, 'DI 3', identity)");
    }
    try (var file = new HistoryFile(folder, null)) {
      assertThat(OldFile.read(folder, file.series(List.of(new HistoryFile.Key("V0", "AI")))[0]))
          .isEqualTo(samples.subList(0, 20));
    }
  }
}
