package io.pacvar.server.internal.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.model.Channel;
import io.pacvar.model.Engine;
import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.server.Stamps;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PlantReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The core of a link with no driver, on virtual time. */
class ConnectionTest implements LinkListener {
  private static final int WIRES = 200;

  @TempDir Path directory;
  private final List<String> gaps = new ArrayList<>();
  private final ManualClock clock = new ManualClock();
  private Engine engine;
  private Connection connection;

  @BeforeEach
  void connect() throws IOException {
    String channels =
        IntStream.rangeClosed(1, WIRES)
            .mapToObj(
                "{type: AI, id: %1$d, device: plc, node: s=N%1$d, signal: engineering}"::formatted)
            .toList()
            .toString();
    Path file =
        Files.writeString(
            directory.resolve("plant.yaml"),
            "devices: [{name: plc, endpoint: 'opc.tcp://127.0.0.1:1'}]\nchannels: "
                + channels
                + "\nvariables: [{name: V, type: AI, id: 1, CHID: 1, HIENG: 1000000}]");
    Plant plant = PlantReader.read(file, remark -> {});
    engine = plant.engine();
    DeviceSettings device = plant.devices().get(0);
    connection = new Connection(device, new Wires(device), this, clock);
    connection.established();
    send(WIRES, 0, 1);
    scan(50);
  }

  /** One message with so many samples of each of the first wires, counting up from a value. */
  private void send(int wires, int from, int samples) {
    connection.heard();
    connection.sent(clock.now);
    for (int value = from; value < from + samples; value++) {
      for (int wire = 0; wire < wires; wire++) {
        connection.reportSample(
            wire,
            new Reading(value, Status.GOOD, Stamps.fromMillis(clock.now) + 1 + value, ""),
            true);
      }
    }
    connection.admit();
    connection.caughtUp(clock.now);
  }

  private void scan(int afterMs) {
    clock.now += afterMs;
    connection.begin(clock.now, afterMs, 50);
    connection.deliver();
    engine.scan(clock.now, Stamps.fromMillis(clock.now));
  }

  private double read(String name) {
    Engine.Target target = engine.target(name);
    return target.field().get(target.block());
  }

  @Test
  void aFloodFillsABoundedQueueCountsAGapAndLeavesTheNewestValue() {
    var judged = new AtomicInteger();
    engine.onPassingState((block, when) -> judged.addAndGet(block instanceof Channel ? 1 : 0));

    for (int message = 0; message < 100; message++) {
      send(WIRES, 1 + 100 * message, 100);
    }
    assertThat(connection.isBacklogged()).isTrue();
    scan(50);

    assertThat(judged.get())
        .as("of two million samples")
        .isBetween(UpdateQueue.ROOM, UpdateQueue.ROOM + 5 * WIRES);
    assertThat(read("V.VAL")).isEqualTo(10_000);
    assertThat(read("CHAI." + WIRES + ".RAW")).isEqualTo(10_000);
    assertThat(read("Devices.plc.Gaps")).isEqualTo(1);
    assertThat(gaps).singleElement().asString().contains("raise samplingMs");

    send(WIRES, 20_000, 3);
    scan(50);
    assertThat(read("V.VAL")).isEqualTo(20_002);
    assertThat(read("Devices.plc.Gaps")).isEqualTo(1);
  }

  @Test
  void aFloodOfOneNodeCountsAGapToo() {
    send(1, 1, 5000);
    scan(50);

    assertThat(read("V.VAL")).isEqualTo(5000);
    assertThat(read("Devices.plc.Gaps")).isEqualTo(1);
    assertThat(gaps).hasSize(1);
  }

  private WriteGate.Write decide() {
    connection.writes().put(0, 1, true, false);
    return connection.writes().take(1, Set.of()).get(0);
  }

  @Test
  void theGateTurnsBackAWriteFromBeforeAPauseWhicheverThreadWakesFirst() {
    WriteGate.Write write = decide();
    assertThat(connection.writes().admits(write)).isTrue();

    clock.now += 1500;
    connection.heard();
    assertThat(connection.writes().admits(write)).as("before the scan").isFalse();
    clock.now -= 1500;
    scan(1500);
    assertThat(connection.writes().admits(write)).as("after the scan").isFalse();
    assertThat(connection.writes().admits(decide())).isTrue();
  }

  @Test
  void theGateTurnsBackAnOldWriteAndAnyForASilentOrFailedDevice() {
    WriteGate.Write old = decide();
    IntStream.range(0, 90).forEach(i -> scan(50));
    assertThat(connection.writes().admits(decide())).as("silent").isFalse();

    connection.heard();
    assertThat(connection.writes().admits(old)).as("old").isFalse();
    assertThat(connection.writes().admits(decide())).isTrue();

    connection.fail(new LinkFailure(LinkFailure.Kind.OUTAGE, "cut"));
    assertThat(connection.writes().admits(decide())).as("failed").isFalse();
  }

  @Test
  void onlyTimestampsAsFineAsTheSamplingAreJudgedBy() {
    var stamps = new TimestampResolution(50);
    long second = Stamps.fromMillis(1_700_000_000_000L);

    assertThat(stamps.areUsable(0, 0)).isFalse();
    assertThat(stamps.areUsable(0, second)).isFalse();
    assertThat(stamps.areUsable(0, second + 100 * Scan.TICKS_PER_MS)).isFalse();
    assertThat(stamps.areUsable(0, second + 1)).isTrue();
    assertThat(stamps.areUsable(0, second)).as("a fine clock can be round").isTrue();
    assertThat(stamps.areUsable(1, second)).as("another node may have another clock").isFalse();
  }

  @Override
  public void gap(String why) {
    gaps.add(why);
  }

  @Override
  public void channel(DeviceSettings.Wire wire, boolean writing, String problem) {}

  @Override
  public void note(String topic, String text) {}
}
