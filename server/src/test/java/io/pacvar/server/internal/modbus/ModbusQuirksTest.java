package io.pacvar.server.internal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.model.Command;
import io.pacvar.model.FieldType;
import io.pacvar.model.Point;
import io.pacvar.model.Status;
import io.pacvar.model.internal.link.LinkFreshness;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.ModbusUnit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What real devices do, on virtual time. */
class ModbusQuirksTest {
  @TempDir Path directory;

  private final VirtualLine line = new VirtualLine();
  private final ModbusUnit unit = line.unit(1);
  private final List<String> channels = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();

  /** Adds a variable V1, V2 and so on, with its channel. */
  private void wire(String type, String keys) {
    int id = channels.size() + 1;
    boolean analog = type.startsWith("A");
    channels.add(
        "{type: %s, id: %d, %snode: %s%s}"
            .formatted(
                type,
                id,
                keys.contains("device") ? "" : "device: rio, ",
                keys,
                analog ? ", signal: engineering" : ""));
    variables.add(
        "{name: V%d, type: %s, id: %1$d, CHID: %1$d%s}"
            .formatted(id, type, analog ? ", SCALE: (-100000..100000)" : ""));
  }

  private void inputs(int count) {
    for (int i = 0; i < count; i++) {
      unit.with("holding:" + i, i);
      wire("AI", "holding:" + i);
    }
  }

  private void start(String endpoint, String keys) {
    line.start(
            directory,
            "devices: [{name: rio, endpoint: '%s'%s}]\nchannels: %s\nvariables: %s"
                .formatted(endpoint, keys, channels, variables))
        .run(3000);
  }

  private Set<String> requestsOfASecond() {
    unit.requests.clear();
    line.run(1000);
    return new TreeSet<>(unit.requests);
  }

  /** Each variable's value, or the name of its status. */
  private List<String> shown() {
    return line.engine.variables().stream()
        .map(
            variable ->
                variable.quality() == Status.GOOD
                    ? FieldType.FLOAT.format(variable.value())
                    : Client.name(new StatusCode(variable.quality())))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {VirtualLine.TCP, VirtualLine.RTU})
  void aDriveThatTakes16RegistersIsReadInAsFewRequestsAsThatAllows(String endpoint) {
    inputs(40);
    unit.mostRegisters = 16;
    start(endpoint, "");
    assertThat(requestsOfASecond()).containsExactly("3 0 16", "3 16 16", "3 32 8");
    assertThat(shown()).isEqualTo(IntStream.range(0, 40).mapToObj(String::valueOf).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"unmapped", "short", "silent", "failed"})
  void oneAddressThatIsRefusedFailsItsChannelAloneUntilItWorks(String how) {
    inputs(30);
    switch (how) {
      case "silent", "failed" -> unit.failing.put("holding:11", how.equals("silent") ? 0 : 4);
      default -> unit.cells.remove("holding:11");
    }
    unit.answersShort = how.equals("short");
    start(VirtualLine.TCP, "");
    line.run(15_000);
    assertThat(shown())
        .filteredOn(each -> each.startsWith("Bad"))
        .hasSize(1)
        .containsExactly(shown().get(11));
    assertThat(line.text("CHAI.12.LastError"))
        .contains(
            Map.of(
                    "unmapped",
                    "no such address",
                    "short",
                    "another length",
                    "silent",
                    "no answer",
                    "failed",
                    "failure of its own")
                .get(how));
    assertThat(requestsOfASecond())
        .contains("3 0 11", "3 12 18")
        .isSubsetOf("3 0 11", "3 11 1", "3 12 18");
    unit.with("holding:11", 11).failing.clear();
    line.run(12_000);
    assertThat(requestsOfASecond()).containsExactly("3 0 30");
    assertThat(shown()).noneMatch(each -> each.startsWith("Bad"));
  }

  @Test
  void aGapIsSpannedOnlyAsFarAsAllowedAndTaken() {
    unit.with("input:0", 1, 0, 0, 2).with("input:6", 3).with("input:20", 4);
    Stream.of(0, 3, 6, 20).forEach(address -> wire("AI", "input:" + address));
    start(VirtualLine.TCP, ", maxGap: 5");
    assertThat(requestsOfASecond()).containsExactly("4 0 4", "4 20 1", "4 6 1");
    assertThat(shown()).containsExactly("1", "2", "3", "4");
  }

  @Test
  void eachTypeAndOrderIsReadAndWritten() {
    unit.with(
            "input:0", 0x42F6, 0xE979, 0xE979, 0x42F6, 0xF642, 0x79E9, 0x79E9, 0xF642, 0xFFFE,
            0xFFFF, 0, 0, 0, 0x4059)
        .with("holding:0", 0, 0);
    List<String> orders = List.of("ABCD", "CDAB", "BADC", "DCBA");
    IntStream.range(0, 4)
        .forEach(i -> wire("AI", "input:" + 2 * i + ", as: float32, order: " + orders.get(i)));
    Stream.of("30009", "300009, as: uint16", "input:8, as: int32", "input:10, as: float64")
        .forEach(keys -> wire("AI", keys));
    wire("AO", "40001, as: float32");
    start(VirtualLine.RTU, ", order: CDAB");
    line.write("V9", 123.456);
    line.run(500);
    assertThat(shown())
        .containsExactly(
            "123.456", "123.456", "123.456", "123.456", "-2", "65534", "-2", "100", "123.456");
    assertThat(unit.writes).containsExactly("holding:0=" + 0xE979, "holding:1=" + 0x42F6);
  }

  @Test
  void aCouplerThatShowsItsOutputsElsewhereAndLateLosesNoBit() {
    unit.with("holding:0", 0xFFFF).with("holding:512", 0x100).with("coil:520", 1);
    wire("DO", "holding:0, bit: 0, readBack: holding:512");
    wire("DO", "holding:0, bit: 3, readBack: holding:512");
    wire("DO", "coil:8, readBack: coil:520");
    start(VirtualLine.TCP, "");
    assertThat(shown()).containsExactly("0", "0", "1");
    assertThat(unit.writes).isEmpty();
    unit.readBackOffset = 999;
    line.write("V1", 1);
    line.write("V2", 1);
    line.run(300);
    assertThat(unit.writes).containsExactly("holding:0=" + 0x101);
    unit.with("holding:512", 0x101).readBackOffset = 512;
    line.run(3000);
    assertThat(unit.writes).containsExactly("holding:0=" + 0x101, "holding:0=" + 0x109);
    assertThat(shown()).containsExactly("1", "1", "1");
  }

  @ParameterizedTest
  @ValueSource(ints = {1500, 5000})
  void aClearedBitThatShowsLateIsNotSetAgainByItsNeighbour(int lagMs) {
    unit.with("holding:0", 1).with("holding:512", 1);
    wire("DO", "holding:0, bit: 0, readBack: holding:512");
    wire("DO", "holding:0, bit: 1, readBack: holding:512");
    start(VirtualLine.TCP, "");
    line.write("V1", 0);
    line.write("V2", 1);
    line.run(lagMs);
    unit.with("holding:512", 0);
    line.run(1000);
    assertThat(unit.writes).containsExactly("holding:0=0", "holding:0=2");
  }

  @Test
  void aNewConnectionStillKnowsOfABitThatHasYetToShow() {
    unit.with("holding:0", 1).with("holding:512", 1);
    wire("DO", "holding:0, bit: 0, readBack: holding:512");
    wire("DO", "holding:0, bit: 1, readBack: holding:512");
    start(VirtualLine.TCP, "");
    line.write("V1", 0);
    line.run(100).cut();
    line.run(1200).write("V2", 1);
    line.run(3000);
    assertThat(unit.writes).contains("holding:0=2").doesNotContain("holding:0=1", "holding:0=3");
  }

  @Test
  void aTripBetweenTwoSlowPollsIsSeenBeforeAForceOrARampBegins() {
    unit.with("holding:0", 800, 800);
    wire("AO", "holding:0");
    wire("AO", "holding:1");
    start(VirtualLine.TCP, ", pollMs: 10000");
    line.set("V2.RAMP", 50);
    line.run(500);
    unit.with("holding:0", 0, 0);
    line.command(new Command.ForceFor((Point) line.engine.block("V1"), 100, 2));
    line.write("V2", 100);
    line.run(25_000);
    assertThat(unit.writes)
        .contains("holding:0=100", "holding:1=100")
        .allMatch(write -> Integer.parseInt(write.replaceFirst(".*=", "")) <= 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {VirtualLine.RTU, VirtualLine.SERIAL})
  void anAnswerThatComesAgainAPollLaterShiftsNoValue(String endpoint) {
    unit.with("holding:0", 900).with("holding:10", 20);
    wire("AI", "holding:0");
    wire("AI", "holding:10");
    start(endpoint, "");
    var earlier = new ArrayList<byte[]>();
    line.noise =
        answer -> {
          var late = new VirtualLine.Piece(30, answer);
          boolean first = answer[3] != 0;
          if (first && earlier.add(answer) && earlier.size() % 7 == 0) {
            return List.of(new VirtualLine.Piece(1, earlier.get(earlier.size() - 2)), late);
          }
          return List.of(late);
        };
    line.afterScan =
        () -> {
          unit.with("holding:0", 900 + (int) (line.clock.now / 50 % 90));
          assertThat(line.value("V2.VAL")).isEqualTo(20);
        };
    line.run(20_000);
    assertThat(earlier).hasSizeGreaterThan(30);
  }

  @Test
  void theEchoOfASerialAdapterIsNoAnswer() {
    for (int i = 0; i < 24; i++) {
      unit.with("coil:" + (800 + i), 0);
      wire("DI", "coil:" + (800 + i));
    }
    line.watcher =
        frame -> {
          line.noise = answer -> List.of(new VirtualLine.Piece(1, frame));
          return () -> {};
        };
    line.afterScan = () -> assertThat(line.status("V1")).isNegative();
    start(VirtualLine.SERIAL, "");
    line.run(8000);
    assertThat(line.text("Devices.rio.LastError")).contains("echo of the serial adapter");
  }

  @Test
  void aBitThatHasShownAndThenMovedIsLeftAsTheDeviceHasIt() {
    unit.with("holding:0", 1);
    wire("DO", "holding:0, bit: 0");
    wire("DO", "holding:0, bit: 1");
    start(VirtualLine.TCP, "");
    line.write("V1", 0);
    line.run(500);
    unit.with("holding:0", 1);
    line.write("V2", 1);
    line.run(100);
    assertThat(unit.writes).containsExactly("holding:0=0", "holding:0=3");
  }

  @ParameterizedTest
  @ValueSource(strings = {VirtualLine.TCP, VirtualLine.RTU})
  void anOrderWhoseAnswerIsLostIsNotRepeatedOverATrip(String endpoint) {
    unit.with("coil:0", 0);
    wire("DO", "coil:0");
    start(endpoint, ", replyMs: 200");
    line.noise =
        answer ->
            answer[endpoint.equals(VirtualLine.TCP) ? 7 : 1] == 5
                ? List.of()
                : List.of(new VirtualLine.Piece(2, answer));
    line.write("V1", 1);
    line.run(1000);
    unit.with("coil:0", 0);
    line.run(5000);
    assertThat(unit.writes).containsExactly("coil:0=1");
  }

  @Test
  void aDeviceThatIsPolledSeldomIsReadBeforeAForceEnds() {
    unit.with("holding:0", 600);
    wire("AO", "holding:0");
    start(VirtualLine.TCP, ", pollMs: 5000");
    line.run((int) (5000 - line.clock.now % 5000));
    assertThat(line.command(new Command.ForceFor((Point) line.engine.block("V1"), 700, 8)))
        .isTrue();
    line.run(7000);
    unit.with("holding:0", 0);
    line.run(10_000);
    assertThat(unit.writes).containsExactly("holding:0=700");
  }

  @Test
  void aHeartbeatDoesNotUseUpTheTurnToReadAmongDeadUnits() {
    var devices = new ArrayList<String>();
    for (int id = 1; id <= 4; id++) {
      line.unit(id).with("holding:0", id, 0);
      wire("AI", "holding:0, device: u" + id);
      devices.add(
          "{name: u%d, unit: %1$d, endpoint: '%s'%s}"
              .formatted(
                  id,
                  VirtualLine.SERIAL,
                  id == 1 ? ", heartbeat: {node: holding:1, periodMs: 1000}" : ""));
    }
    line.start(
            directory,
            "devices: %s\nchannels: %s\nvariables: %s".formatted(devices, channels, variables))
        .run(3000);
    List.of(2, 3, 4).forEach(id -> line.unit(id).dead = true);
    line.afterScan = () -> assertThat(line.status("V1")).isZero();
    line.run(60_000);
  }

  @Test
  void aSlowSecondPollIsNoOverride() {
    unit.with("holding:0", 0);
    wire("AO", "holding:0");
    for (int i = 1; i < 25; i++) {
      unit.with("holding:" + 2 * i, i);
      wire("AI", "holding:" + 2 * i);
    }
    line.noise = answer -> List.of(new VirtualLine.Piece(130, answer));
    start(VirtualLine.TCP, "");
    while (unit.requests.size() < 27) {
      line.run(10);
    }
    line.write("V1", 5);
    line.afterScan = () -> assertThat(line.status("V1")).isZero();
    line.run(10_000);
    assertThat(unit.writes).containsExactly("holding:0=5");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 10})
  void manyAddressesThatFallSilentLeaveTheRestWorking(int working) {
    for (int i = 0; i < 11; i++) {
      unit.with("holding:" + 50 * i, i);
      wire("AI", "holding:" + 50 * i);
    }
    start(VirtualLine.TCP, "");
    while (!unit.requests.get(unit.requests.size() - 1).startsWith("3 250 ")) {
      line.run(1);
    }
    for (int i = 0; i < 11; i++) {
      if (i != working) {
        unit.failing.put("holding:" + 50 * i, 0);
      }
    }
    int[] badMs = {0};
    line.afterScan = () -> badMs[0] += line.status("V" + (working + 1)) == 0 ? 0 : 50;
    line.run(120_000);
    assertThat(badMs[0]).as("%s", shown()).isLessThan(5000);
  }

  @Test
  void aWriteThatIsOnlyAcknowledgedCountsAsUnanswered() {
    unit.with("coil:0", 0).refusesWritesWith = 5;
    wire("DO", "coil:0");
    start(VirtualLine.TCP, "");
    line.write("V1", 1);
    line.run(100);
    assertThat(shown()).containsExactly("Bad_Timeout");
    assertThat(line.text("CHDO.1.LastError")).contains("not confirmed", "exception 05");
  }

  @ParameterizedTest
  @ValueSource(strings = {"single", "multiple"})
  void aDriveWithNoFunction6IsWrittenWith16AndOnlyOnce(String writeWith) {
    unit.lacksFunctions = Set.of(5, 6);
    wire("AO", "holding:1, readBack: none");
    wire("DO", "coil:1, readBack: none");
    start(VirtualLine.RTU, ", writeWith: " + writeWith);
    assertThat(shown()).containsOnly("Bad_NotReadable");
    line.write("V1", -5);
    line.write("V2", 1);
    line.run(60_000);
    if (writeWith.equals("single")) {
      assertThat(line.text("CHAO.1.LastError")).contains("exception 01", "writeWith");
    } else {
      assertThat(unit.writes).containsExactly("holding:1=65531", "coil:1=1");
      assertThat(shown()).containsExactly("-5", "1");
    }
  }

  @Test
  void eachMakersWordForAFailedSensorIsOne() {
    unit.with("input:0", 3, 0x8002, 0x8000, 0, 0xFFFF, 0xFFFF, 65_535).with("coil:120", 1);
    wire("AI", "input:0, faultMask: 0x3");
    wire("AI", "input:1, badValues: [0x8001, 0x8002, 0x8080]");
    wire("AI", "input:2, as: int32, badValues: 0x80000000");
    wire("AI", "input:4, as: uint32, badValues: -1");
    wire("AI", "input:6, as: uint16, faultNode: coil:120");
    line.afterScan = () -> assertThat(shown()).doesNotContain("65535");
    start(VirtualLine.TCP, "");
    assertThat(shown()).containsOnly("Bad_SensorFailure");
    // The sensor is mended, and breaks again, at each moment of a poll.
    for (int i = 0; i < 30; i++) {
      unit.with("input:0", 8, 1, 0, 2, 0, 3, 4).with("coil:120", 0);
      assertThat(line.run(1501).engine.variables())
          .allMatch(variable -> variable.quality() == Status.GOOD);
      unit.with("input:6", 65_535).with("coil:120", 1);
      line.run(300);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {VirtualLine.TCP, VirtualLine.RTU, VirtualLine.SERIAL})
  void aDeadUnitBacksOffAloneOnTheOneConnection(String endpoint) {
    inputs(1);
    line.unit(2).with("holding:0", 7).dead = true;
    wire("AI", "holding:0, device: dead");
    start(endpoint, "}, {name: dead, unit: 2, endpoint: '" + endpoint + "'");
    line.run(30_000);
    unit.requests.clear();
    line.run(30_000);
    assertThat(unit.requests).hasSizeGreaterThan(255);
    assertThat(shown()).containsExactly("0", "Bad_NoCommunication");
    assertThat(line.value("Devices.rio.Reconnects")).isZero();
    assertThat(endpoint.equals(VirtualLine.RTU) || line.opened == 1).isTrue();
    line.unit(2).dead = false;
    line.run(12_000);
    assertThat(shown()).containsExactly("0", "7");
  }

  @Test
  void aWriteGoesAheadOfTheReadsThatWait() {
    inputs(50);
    wire("AO", "holding:49");
    line.noise = answer -> List.of(new VirtualLine.Piece(20, answer));
    start(VirtualLine.TCP, ", maxRegisters: 1");
    line.write("V51", 5);
    line.run(80);
    assertThat(unit.writes).containsExactly("holding:49=5");
  }

  @ParameterizedTest
  @ValueSource(strings = {VirtualLine.TCP, VirtualLine.RTU})
  void aStallWithinTheTimeoutIsAGapAndNoOutage(String endpoint) {
    inputs(1);
    unit.with("holding:9", 0);
    start(endpoint, ", heartbeat: {node: holding:9}");
    line.stalledUntil = line.clock.now + 2500;
    line.afterScan = () -> assertThat(shown()).containsExactly("0");
    line.run(8000);
    assertThat(line.value("Devices.rio.Gaps")).isOne();
  }

  @Test
  void aSlowPollKeepsTheLinkUpWithFewRequests() {
    inputs(3);
    start(VirtualLine.TCP, ", pollMs: 30000");
    unit.requests.clear();
    line.afterScan =
        () ->
            assertThat(line.engine.devices().get(0).link().hearing).isEqualTo(LinkFreshness.PROMPT);
    line.run(60_000);
    assertThat(unit.requests).hasSizeLessThan(50).filteredOn("3 0 3"::equals).hasSize(2);
  }

  @Test
  void nothingIsTakenOrWrittenBeforeTheAliveNodeMoves() {
    unit.with("holding:0", 5, 0, 0);
    wire("AO", "holding:0");
    start(VirtualLine.TCP, ", alive: {node: holding:1}, heartbeat: {node: holding:2}");
    line.write("V1", 6);
    assertThat(line.run(500).status("V1")).isNegative();
    assertThat(unit.writes).isEmpty();
    unit.with("holding:1", 1);
    line.run(1000);
    assertThat(unit.writes).contains("holding:0=6", "holding:2=1");
  }
}
