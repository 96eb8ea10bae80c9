package io.pacvar.server.field;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.demo.Tank;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Proxy;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import io.pacvar.server.testing.Watch;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each guard through a real client and a real device. */
@Tag("slow")
class GuardsTest {
  @TempDir Path directory;
  private final MiloDevice device = new MiloDevice();
  private Proxy proxy;
  private Served served;
  private Client client;

  private String plant(String deviceKeys, String analogKeys) throws IOException {
    proxy = proxy != null ? proxy : new Proxy(device.url());
    return FieldDevice.plant(proxy.url(), deviceKeys, analogKeys);
  }

  private void serve(String plant) {
    served = new Served(directory, plant);
    client = served.client();
    client.awaitStatus("AO.ACTUAL", "Good");
    client.awaitStatus("DO.ACTUAL", "Good");
  }

  @AfterEach
  void stop() throws Exception {
    for (AutoCloseable each : new AutoCloseable[] {served, proxy, device}) {
      if (each != null) {
        each.close();
      }
    }
  }

  private List<Double> written(String node) {
    return device.writes().stream()
        .filter(write -> write.startsWith(node + "="))
        .map(write -> write.substring(node.length() + 1))
        .map(text -> text.equals("true") ? 1 : text.equals("false") ? 0 : Double.parseDouble(text))
        .toList();
  }

  @Test
  void theHeartbeatCountsOrTogglesAndStopsWithTheServer() throws IOException {
    device.add("CountO", (short) 0);
    device.add("ToggleO", false);
    String beat = ", heartbeat: {node: \"nsu=" + FieldDevice.NAMESPACE + ";s=%s\", periodMs: 50}";
    serve(plant(beat.formatted("CountO"), ""));
    Wait.until(
        () ->
            assertThat(written("CountO")).hasSizeGreaterThan(4).isSorted().doesNotHaveDuplicates());
    served.close();
    serve(plant(beat.formatted("ToggleO"), ""));
    assertThat(Cli.ok("export", directory.resolve("plant.yaml"))).doesNotContain("Toggle");
    int counted = written("CountO").size();
    Wait.until(() -> assertThat(written("ToggleO")).containsSequence(1.0, 0.0, 1.0, 0.0));
    assertThat(written("CountO")).hasSize(counted);
    assertThat(Cli.run("check", Served.write(directory, plant(beat.formatted("AO"), ""))).err())
        .contains("the heartbeat", "writes this node too");
  }

  @Test
  void theDemosTankClosesItsValveWhenTheHeartbeatStops() {
    try (var tank = new Tank("127.0.0.1", 0)) {
      String plant =
          Served.OPEN
              + """
          devices: [{name: tank, endpoint: "%s", security: None%s}]
          channels: [{type: AO, id: 1, device: tank, node: "nsu=urn:pacvar:demo:tank;s=Valve"}]
          variables: [{name: V, type: AO, id: 1, CHID: 1}]
          """;
      try (var beating =
          new Served(
              directory,
              plant.formatted(
                  tank.url(), ", heartbeat: {node: \"nsu=urn:pacvar:demo:tank;s=Heartbeat\"}"))) {
        beating.client().set("V.VAL", 50);
        beating.client().awaitValue("V.ACTUAL", 50);
        beating.client().letRun(600);
      }
      try (var silent = new Served(directory, plant.formatted(tank.url(), ""))) {
        silent.client().awaitStatus("V.ACTUAL", "Good");
        silent.client().awaitValue("V.ACTUAL", 0);
      }
    }
  }

  @Test
  void workingLimitsRefuseAWriteAndNotAForceAndAreKept() throws IOException {
    serve(plant("", ", OUTMAX: 80"));
    assertThat(
            Stream.of(
                client.write("AO.VAL", 81),
                client.write("AO.OUTMIN", 90),
                client.write("AO.HIENG", 50),
                client.write("AO.RAMP", -1)))
        .containsOnly("Bad_OutOfRange");
    assertThat(client.write("AO.LOENG", -20)).isEqualTo("Good");
    assertThat(client.number("AO.OUTMIN")).isEqualTo(-20);
    client.set("AO.OUTMIN", 10);
    assertThat(client.call("AO", "Force", 100)).isEqualTo("Good");
    client.awaitValue("AO.ACTUAL", 100);
    served.close();
    serve(plant("", ", OUTMAX: 80"));
    assertThat(client.number("AO.OUTMIN")).isEqualTo(10);
    assertThat(Cli.ok("export", directory.resolve("plant.yaml")))
        .contains("OUTMIN,OUTMAX,RAMP", ",10,80,0,", "T_PULSE", "T_AFRZ");
  }

  @Test
  void aRampStartsWhereTheDeviceIsAlsoAfterAnOutage() throws IOException {
    device.set("AO", 13_824);
    serve(plant("", ", RAMP: 20"));
    client.set("AO.VAL", 60);
    client.awaitValue("CHAO.1.RAW", 16_589);
    assertThat(written("AO")).hasSizeGreaterThan(3).isSorted().allMatch(raw -> raw > 13_824);
    proxy.cut();
    client.awaitStatus("AO.ACTUAL", "Bad_NoCommunication");
    device.set("AO", 11_000);
    int before = written("AO").size();
    proxy.mend();
    Wait.until(
        () ->
            assertThat(written("AO").stream().skip(before))
                .hasSizeGreaterThan(3)
                .isSorted()
                .endsWith(16_589.0));
    assertThat(written("AO").get(before)).isBetween(11_000.0, 14_000.0);
  }

  @Test
  void aPulseGoesOnceAndItsEndSurvivesAnOutageAndARestart() throws IOException {
    String plant = plant("", "").replace("{name: DO,", "{name: DO, T_PULSE: 100,");
    serve(plant);
    client.set("DO.VAL", true);
    Wait.until(() -> assertThat(written("DO")).containsExactly(1.0, 0.0));
    client.set("DO.T_PULSE", 600_000);
    client.set("DO.VAL", true);
    client.awaitValue("DO.ACTUAL", 1);
    device.set("DO", 0);
    Wait.until(() -> assertThat(written("DO")).containsExactly(1.0, 0.0, 1.0, 0.0));
    assertThat(client.status("DO.VAL")).isEqualTo("Good");
    client.set("DO.VAL", true);
    client.awaitValue("DO.ACTUAL", 1);
    proxy.cut();
    client.awaitStatus("DO.ACTUAL", "Bad_NoCommunication");
    assertThat(client.write("DO.VAL", true)).isEqualTo("Bad_NoCommunication");
    assertThat(client.write("DO.PRM.DSBL", true)).isEqualTo("Bad_InvalidState");
    served.close();
    proxy.mend();
    serve(plant);
    client.awaitValue("DO.ACTUAL", 0);
    assertThat(written("DO")).containsExactly(1.0, 0.0, 1.0, 0.0, 1.0, 0.0);
    client.call("CHDO.1", "Force", true);
    client.awaitValue("DO.ACTUAL", 1);
    client.call("CHDO.1", "Unforce");
    client.awaitValue("DO.ACTUAL", 0);
  }

  @ParameterizedTest
  @CsvSource({"AO, 50, false", "CHAO.1, 13824, false", "CHAO.1, 13824, true"})
  void aTimedForceEndsByItselfAndTheOutputGoesBack(String point, double value, boolean disabled)
      throws IOException {
    device.set("AO", 6912);
    serve(plant("", ", DSBL: " + disabled) + Plant.ADVISED_OUTPUTS);
    assertThat(client.call(point, "ForceFor", value, 0)).isEqualTo("Bad_OutOfRange");
    assertThat(client.call(point, "ForceFor", value, 0.3)).isEqualTo("Good");
    Wait.until(() -> assertThat(written("AO")).containsExactly(13_824.0, 6912.0));
    assertThat(client.is(point + ".STA.FRC")).isFalse();
    assertThat(Cli.ok("audit", "--data", served.folder.path())).contains("ForceFor", "is up");
  }

  @Test
  void aForceThatRunsOutWhileStoppedIsNotSentAgainAndALongerOneStands() throws IOException {
    device.set("AO", 6912);
    serve(plant("", ""));
    client.call("AI", "ForceFor", 5, 3600);
    Object until = client.value("AI.ForcedUntil");
    client.call("AO", "ForceFor", 50, 1.5);
    Instant end = ((DateTime) client.value("AO.ForcedUntil")).getJavaInstant();
    client.awaitValue("AO.ACTUAL", 50);
    served.close();
    Wait.until(() -> assertThat(Instant.now()).isAfter(end));
    serve(plant("", ""));
    client.awaitValue("AO.ACTUAL", 25);
    assertThat(written("AO")).containsOnlyOnce(13_824.0).endsWith(6912.0);
    assertThat(client.value("AI.ForcedUntil")).isEqualTo(until);
    assertThat(client.is("AI.STA.FRC")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"AO, 50, 0, 0", "AO, 50, 13824, 25", "CHAO.1, 13824, 0, 0"})
  void aForceThatEndsInAnOutageGoesBackUnlessTheDeviceHasTripped(
      String point, double value, double found, double expected) throws IOException {
    device.set("AO", 6912);
    serve(plant("", "") + "outputs: {onReconnect: adopt, commandTtlMs: 100}");
    client.call(point, "ForceFor", value, 1.5);
    client.awaitValue("AO.ACTUAL", 50);
    proxy.cut();
    client.awaitValue(point + ".STA.FRC", 0);
    client.letRun(200);
    device.set("AO", found);
    proxy.mend();
    client.awaitStatus("AO.ACTUAL", "Good");
    client.letRun(300);
    client.awaitValue("AO.ACTUAL", expected);
  }

  @Test
  void actualShowsTheFieldUnderEveryOverride() throws IOException {
    serve(plant("", ""));
    client.call("AI", "Force", 5);
    client.call("CHAI.1", "Force", 100);
    client.call("DO", "Simulate", false);
    try (var watch = new Watch(client, 10)) {
      watch.start(1).add("DO.ACTUAL");
      device.set("AI", 13_824);
      device.set("DO", 1);
      client.awaitValue("AI.ACTUAL", 50);
      Wait.until(
          () ->
              assertThat(watch.values(0))
                  .anyMatch(value -> Boolean.TRUE.equals(value.value().value())));
    }
    assertThat(client.status("AI.ACTUAL")).isEqualTo("Good");
    device.set("AI", -30_000);
    client.awaitStatus("AI.ACTUAL", "Bad_SensorFailure");
  }

  @ParameterizedTest
  @ValueSource(ints = {-691, 29_376})
  void aFailureCurrentIsBadAndNoProcessAlarm(int raw) throws IOException {
    device.set("AI", 13_824);
    serve(
        plant("", "")
            .replace("{type: AI, id: 1,", "{type: AI, id: 1, signal: 4-20mA, ne43: true,")
            .replace("HISP: 80", "LOLOSP: 5, HIHISP: 80"));
    client.awaitValue("AI.VAL", 50);
    device.set("AI", raw);
    client.awaitStatus("AI.VAL", "Bad_SensorFailure");
    assertThat(client.is("AI.LevelAlarm.AckedState.Id")).isTrue();
    assertThat(client.is("AI.STA.BAD")).isTrue();
  }

  @Test
  void theFreezeWindowAndTheTimeZoneAreThePlants() throws IOException {
    serve(
        plant("", "").replace("HISP: 80", "AFRZENBL: true, T_AFRZ: 1") + "timeZone: Asia/Kolkata");
    client.awaitValue("AI.STA2.AFRZ", 1);
    assertThat(client.write("AI.T_AFRZ", 0)).isEqualTo("Bad_OutOfRange");
    assertThat(Cli.ok("audit", "--data", served.folder.path())).contains("+05:30");
  }
}
