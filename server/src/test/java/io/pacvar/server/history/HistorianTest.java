package io.pacvar.server.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.Scan;
import io.pacvar.model.Variable;
import io.pacvar.server.Stamps;
import io.pacvar.server.history.internal.GapMarks;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recorder on virtual time, with a real database. */
class HistorianTest {
  private static final long SECOND = 1000 * Scan.TICKS_PER_MS;

  @TempDir Path directory;
  private Plant plant;
  private Historian historian;
  private DataFolder folder;
  private long scans;

  private void open(String settings, int buffered) {
    folder = new DataFolder(directory);
    plant =
        PlantReader.read(
            Served.write(
                directory,
                settings
                    + "\nvariables: [{name: X, type: AI, id: 1, CLSID: 0x1033, history: true}]"),
            remark -> {});
    historian = new Historian(plant, folder, buffered);
  }

  @AfterEach
  void close() {
    historian.close();
  }

  private Variable variable() {
    return plant.engine().variables().get(0);
  }

  private void scan(double value, long stamp) {
    AnalogFields.VAL.set(variable(), value);
    historian.afterScan(plant.engine().scan(scans++, stamp));
  }

  private List<Sample> stored() throws SQLException {
    historian.flush();
    try (var reader = new HistoryReader(folder)) {
      return reader
          .raw(historian.series(variable()), new Window(1, Long.MAX_VALUE, true, false), false)
          .next(1_000_000)
          .items();
    }
  }

  @Test
  void whileTheDiskDoesNotKeepUpSamplesAreCountedAndAGapIsMarked() throws SQLException {
    open("", 4);
    long t = Stamps.now();
    for (int i = 0; i < 10; i++) {
      scan(i, t + i);
    }
    assertThat(historian.dropped()).isEqualTo(6);
    historian.start();
    Wait.until(
        () ->
            assertThat(stored()).hasSize(5).last().matches(mark -> mark.status() == GapMarks.LOST));
    scan(9, t + 10);
    Wait.until(
        () ->
            assertThat(stored())
                .endsWith(
                    new Sample(t + 3, 3, 0),
                    new Sample(t + 4, 0, (int) StatusCodes.Bad_DataLost),
                    new Sample(t + 10, 9, 0)));
  }

  @Test
  void anAlarmThatComesBeforeTheFirstScanHasEndedKeepsItsTime() throws SQLException {
    open("", 100);
    long now = Stamps.now();
    historian.accept(
        List.of(
            HistoryFile.event(
                "{\"kind\": \"LEVEL\", \"source\": \"X\", \"area\": \"\", \"time\": "
                    + now
                    + "}")));
    scan(1, now + SECOND);
    historian.start();
    Wait.until(() -> assertThat(stored()).hasSize(1));

    try (Database file = Database.open(folder.history(), HistoryFile.MIGRATIONS, false)) {
      assertThat(file.number("SELECT time FROM events")).isEqualTo(now);
    }
  }

  @Test
  void oldSamplesGoButTheOneStillInForceStays() {
    open("history: {days: 1}", 100);
    for (int hours : new int[] {72, 48, 1}) {
      scan(hours, Stamps.now() - hours * 3600L * SECOND);
    }
    historian.start();
    Wait.until(() -> assertThat(stored()).extracting(Sample::value).containsExactly(48.0, 1.0));
  }

  @Test
  void overItsSizeTheHistoryLosesItsOldestPart() {
    open("history: {megabytes: 1}", 400_000);
    long now = Stamps.now();
    for (int i = 350_000; i > 0; i--) {
      scan((double) ((long) i * i % 9973) / 7 + 1, now - i * SECOND - (long) i * i % 9001);
    }
    historian.start();
    Wait.until(
        () ->
            assertThat(stored())
                .hasSizeBetween(50_000, 300_000)
                .last()
                .matches(sample -> sample.time() == now - SECOND - 1));
  }

  @Test
  void aRowThatPassesItsChecksumAndMakesNoSenseShowsAsAFailureAndStopsNoThread()
      throws SQLException {
    open("", 100);
    try (Database file = Database.open(folder.history(), HistoryFile.MIGRATIONS, false)) {
      file.execute(
          "INSERT INTO recent VALUES (1000000, 0, 1, ?, 0)",
          (Object) new BitPacking.Writer().number(500).finish());
      historian.close();
      open("", 100);
      historian.start();
      Wait.until(() -> assertThat(historian.error()).contains("internal error"));
      file.execute("DELETE FROM recent WHERE serial = 1000000");
    }
    scan(7, Stamps.now());
    Wait.until(() -> assertThat(stored()).extracting(Sample::value).contains(7.0));
    Wait.until(() -> assertThat(historian.error()).isEmpty());
  }

  @Test
  void aDamagedRecentRowIsMarkedAndTheValueIsRecordedAgain() throws SQLException {
    open("", 100);
    long t = Stamps.now();
    historian.start();
    for (int i = 1; i <= 2; i++) {
      scan(i, t + i * SECOND);
      historian.flush();
    }
    var lost = new Sample(t + 2 * SECOND, 0, GapMarks.LOST);
    try (Database file = Database.open(folder.history(), HistoryFile.MIGRATIONS, false)) {
      Wait.until(() -> assertThat(stored()).hasSize(2));
      file.execute(
          "UPDATE recent SET data = x'0102030405' WHERE serial = (SELECT max(serial) FROM recent)");
    }
    assertThat(stored()).containsExactly(new Sample(t + SECOND, 1, 0), lost);
    // A sample this old has its shard packed at once.
    scan(2, t + 3 * SECOND);
    scan(0.5, t - 3600 * SECOND);
    Wait.until(() -> assertThat(historian.dropped()).isEqualTo(1));
    Wait.until(
        () -> {
          scan(0.5, t + 5 * SECOND / 2);
          assertThat(stored()).containsSequence(lost, new Sample(t + 5 * SECOND / 2, 0.5, 0));
        });
  }

  @Test
  void eventsThatFindNoRoomAreCountedAndMarked() throws SQLException {
    open("", 100);
    scan(1, Stamps.now());
    historian.missed(7);
    historian.start();
    assertThat(historian.dropped()).isEqualTo(7);
    try (var reader = new HistoryReader(folder)) {
      Wait.until(
          () ->
              assertThat(
                      reader
                          .events(null, new Window(1, Long.MAX_VALUE, true, false), event -> true)
                          .next(9)
                          .items())
                  .singleElement()
                  .matches(
                      event ->
                          String.valueOf(event.field("Message"))
                              .contains("7 alarm events before this one were dropped")));
    }
  }
}
