package io.pacvar.server.internal.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pacvar.model.Engine;
import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.model.internal.link.LinkFreshness;
import io.pacvar.server.Stamps;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PlantReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a stall or a pause must not make of values, totals and rates, on virtual time. */
class StallTest {
  private static final int FLOW = 0;
  private static final int METER = 1;
  private static final int WHEEL = 2;
  private static final String PLANT =
      """
      devices: [{name: plc, endpoint: 'opc.tcp://127.0.0.1:1'}]
      channels:
        - {type: AI, id: 1, device: plc, node: s=FLOW, signal: engineering}
        - {type: AI, id: 2, device: plc, node: s=METER, signal: engineering}
        - {type: DI, id: 1, device: plc, node: s=WHEEL}
      variables:
        - {name: FLOW, type: AI, id: 1, CHID: 1, TOTALON: true, totalPer: s}
        - {name: METER, type: AI, id: 2, CHID: 2, CLSID: 0x1031}
        - {name: WHEEL, type: DI, id: 3, CHID: 1, SPEEDENBL: true}
      """;

  @TempDir Path directory;
  private final List<Runnable> samples = new ArrayList<>();
  private final List<Runnable> onTheWay = new ArrayList<>();
  private final ManualClock clock = new ManualClock();
  private Engine engine;
  private Connection connection;
  private int publishingMs;
  private boolean dated;
  private long stalledUntil;

  private void connect(int publishing, boolean withDates) throws IOException {
    publishingMs = publishing;
    dated = withDates;
    Plant plant =
        PlantReader.read(Files.writeString(directory.resolve("plant.yaml"), PLANT), remark -> {});
    engine = plant.engine();
    DeviceSettings device = plant.devices().get(0);
    connection =
        new Connection(device, new Wires(device), new LinkLog(device, clock, task -> {}), clock);
    connection.established();
    connection.reportsEvery(50, publishing);
    List.of(FLOW, METER, WHEEL).forEach(wire -> sample(wire, 0));
    run(2000, () -> {});
  }

  private void sample(int wire, double value) {
    var reading = new Reading(value, Status.GOOD, Stamps.fromMillis(clock.now + 7), "");
    samples.add(() -> connection.reportSample(wire, reading, true));
  }

  private void run(int ms, Runnable beforeEachScan) {
    for (long end = clock.now + ms; clock.now < end; ) {
      clock.now += 50;
      beforeEachScan.run();
      if (clock.now % publishingMs == 0) {
        long sentMs = Stamps.fromMillis(clock.now + 7) / Scan.TICKS_PER_MS;
        onTheWay.add(() -> connection.sent(sentMs));
        onTheWay.addAll(samples);
        samples.clear();
        onTheWay.add(connection::admit);
        onTheWay.add(() -> connection.caughtUp(dated ? sentMs : 0));
      }
      if (clock.now > stalledUntil) {
        connection.heard();
        onTheWay.forEach(Runnable::run);
        onTheWay.clear();
        connection.asked(0);
      }
      connection.begin(clock.now, 50, 50);
      connection.supervise(50);
      connection.deliver();
      engine.scan(clock.now, Stamps.fromMillis(clock.now));
    }
  }

  private double read(String name) {
    Engine.Target target = engine.target(name);
    return target.field().get(target.block());
  }

  @ParameterizedTest
  @CsvSource({"50, true", "50, false", "1000, true", "1000, false"})
  void aFlowThatStopsInAStallAddsNothingAfterThat(int publishing, boolean withDates)
      throws IOException {
    connect(publishing, withDates);
    sample(FLOW, 50);
    run(2100, () -> {});
    stalledUntil = clock.now + 3000;
    sample(FLOW, 0);
    run(6000, () -> {});

    assertThat(read("FLOW.TOTAL")).isCloseTo(105, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"50, true", "50, false", "1000, true", "1000, false"})
  void ratesHoldThroughAStallAndFallOnceThePulsesStop(int publishing, boolean withDates)
      throws IOException {
    connect(publishing, withDates);
    Runnable turn =
        () -> {
          sample(METER, (double) clock.now / 50);
          if (clock.now % 250 == 0) {
            sample(WHEEL, clock.now % 500 == 0 ? 1 : 0);
          }
        };
    run(6000, turn);
    stalledUntil = clock.now + 3500;
    run(
        6000,
        () -> {
          turn.run();
          assertThat(read("METER.VAL")).as("at %d", clock.now).isCloseTo(20, within(1.0));
          assertThat(read("WHEEL.SPEED")).as("at %d", clock.now).isCloseTo(120, within(6.0));
        });
    run(4000, () -> {});

    assertThat(List.of(read("METER.VAL"), read("WHEEL.SPEED"))).containsOnly(0.0);
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void anOldMessageThatIsReadLateDoesNotEndTheCatchingUp(boolean withDates) throws IOException {
    connect(50, withDates);
    long sentMs = Stamps.fromMillis(clock.now + 57) / Scan.TICKS_PER_MS;
    clock.now += 6000;
    connection.begin(clock.now, 6000, 50);
    connection.deliver();

    clock.now += 400;
    connection.asked(10);
    connection.sent(sentMs);
    connection.caughtUp(withDates ? sentMs : 0);
    connection.begin(clock.now, 400, 50);
    connection.deliver();
    assertThat(connection.settings().device().link().hearing).isEqualTo(LinkFreshness.OUT_OF_DATE);

    run(100, () -> {});
    assertThat(connection.settings().device().link().hearing).isEqualTo(LinkFreshness.PROMPT);
  }
}
