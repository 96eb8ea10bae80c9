package io.pacvar.server.reload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.model.Actor;
import io.pacvar.model.Block;
import io.pacvar.model.Command;
import io.pacvar.model.Engine;
import io.pacvar.model.Method;
import io.pacvar.model.Role;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import io.pacvar.server.testing.Watch;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DataChangeTrigger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DeadbandType;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeFilter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reloads through the command, with a device and a client on sockets. */
class ReloadTest {
  private static final String NODE = "device: rio, node: \"nsu=" + FieldDevice.NAMESPACE + ";s=";

  @TempDir Path directory;
  private MiloDevice device;
  private Served served;
  private Client client;
  private String plant;

  @BeforeEach
  void start() {
    device = new MiloDevice();
    plant =
        FieldDevice.plant(device.url(), "", "")
            .replace("HISP: 80", "HISP: 40, history: true, area: A");
    served = new Served(directory, plant);
    client = served.client();
    List.of("AI", "AO", "DO").forEach(name -> client.awaitStatus(name + ".VAL", "Good"));
  }

  @AfterEach
  void stop() {
    served.close();
    device.close();
  }

  private Cli attempt(String text, String... options) {
    Served.write(directory, text);
    return Cli.run(
        Stream.concat(Stream.of("reload", "--data", served.folder.path()), Stream.of(options))
            .toArray());
  }

  private String reload(String text, String... options) {
    Cli result = attempt(text, options);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  private String withChannel(String channel) {
    return plant.replace("channels:\n", "channels:\n  - {" + channel + "}\n");
  }

  private static List<String> statuses(Watch watch, int handle) {
    return watch.values(handle).stream().map(value -> Client.name(value.statusCode())).toList();
  }

  @Test
  void aChannelIsAddedToALiveDeviceAndNothingElseNotices() {
    device.add("NEW_AO", (short) 13_824);
    Watch watch = new Watch(client, 10).start(1);
    List.of("AI.VAL", "AO.VAL").forEach(watch::add);
    watch.addEvents(NodeIds.Server);
    client.call("REAL", "Force", 7);
    String next =
        withChannel("type: AO, id: 9, " + NODE + "NEW_AO\"")
            .replace(
                "variables:\n",
                "variables:\n  - {name: NEW, type: AO, id: 9, CHID: 9, area: B/C}\n");
    assertThat(reload(next, "--dry-run"))
        .contains(
            "add      NEW",
            "add      CHAO.9",
            "Dry run: 2 added, 0 removed, 0 altered; no output moves");
    assertThat(client.status("NEW.VAL")).isEqualTo("Bad_NodeIdUnknown");

    reload(next);
    client.awaitValue("NEW.VAL", 50);
    watch.awaitEvent("EventType", NodeIds.GeneralModelChangeEventType);
    assertThat(client.browse(Ids.plant("Plant/B/C"), BrowseDirection.Forward, NodeIds.Organizes))
        .singleElement()
        .matches(to -> "NEW".equals(to.getBrowseName().name()));
    client.set("NEW.VAL", 100);
    Wait.until(() -> assertThat(device.writes()).containsExactly("NEW_AO=27648"));
    assertThat(List.of(statuses(watch, 0), statuses(watch, 1))).containsOnly(List.of("Good"));
    assertThat(
            List.of(
                client.number("Devices.rio.Reconnects"),
                client.number("REAL.VAL"),
                client.number("AI.LevelAlarm.ActiveState.Id")))
        .containsExactly(0.0, 7.0, 1.0);
    assertThat(reload(next)).isEqualToIgnoringNewLines("Reloaded: nothing to change");
    assertThat(Cli.ok("audit", "--data", served.folder.path(), "--target", "NEW"))
        .contains("from reload  NEW  Reload: add");
  }

  @Test
  void itemsOnARemovedVariableSaySoAndResumeAndItsAlarmClears() {
    Watch watch = new Watch(client, 10).start(1);
    List.of("AI.VAL", "AI.ForcedBy", "AI.VAL.HAConfiguration.Stepped").forEach(watch::add);
    watch.addEvents(Ids.plant("Plant"));
    client.set("AI.HYST", 1);
    assertThat(reload(plant.replaceFirst(" *- \\{name: AI.*\n", "")))
        .contains("remove   AI", "drop     AI.HYST = 1");
    watch.awaitEvent("SourceName", "AI", "ActiveState/Id", false, "Retain", false);
    assertThat(client.number("PLC.ALM1.WRNNACK")).isZero();
    IntStream.range(0, 3)
        .forEach(
            handle ->
                Wait.until(
                    () ->
                        assertThat(statuses(watch, handle))
                            .containsExactly("Good", "Bad_NodeIdUnknown")));
    reload(plant);
    IntStream.range(0, 3)
        .forEach(
            handle ->
                Wait.until(
                    () ->
                        assertThat(statuses(watch, handle))
                            .containsExactly("Good", "Bad_NodeIdUnknown", "Good")));
    watch.awaitEvent("SourceName", "AI", "ActiveState/Id", true);
    assertThat(client.number("AI.HYST")).isZero();
    assertThat(
            Cli.ok("history", "AI", "--data", served.folder.path())
                .lines()
                .map(line -> line.split(",", -1)[1]))
        .endsWith("50", "Bad_ServerHalted", "50");
  }

  @Test
  void thePlanNamesEachOutputThatMovesAndEachForceThatGoes() {
    client.call("DO", "Force", false);
    Wait.until(() -> assertThat(device.writes()).containsExactly("DO=false"));
    String next =
        plant
            .replace("id: 5, CHID: 1", "id: 5, CHID: 1, onStart: 75")
            .replace("id: 6, CHID: 1", "id: 6, CHID: 1, INVERSE: yes");
    assertThat(reload(next))
        .contains(
            "alter    AO: onStart 'adopt' -> 75",
            "MOVE     AO: from 25 to 75",
            "drop     DO.VALFRC = 0: this force",
            "1 output moves");
    client.awaitValue("CHAO.1.RAW", 20_736);
    client.letRun(200);
    assertThat(device.writes()).containsExactly("DO=false", "AO=20736");
  }

  @Test
  void anOutputMovesToAnotherChannelOnTheSameNodeAndADeviceIsReplaced() {
    reload(
        plant
            .replace("{type: AO, id: 1,", "{type: AO, id: 7,")
            .replace("id: 5, CHID: 1", "id: 5, CHID: 7"));
    client.awaitStatus("AO.VAL", "Good");
    client.set("AO.VAL", 100);
    Wait.until(() -> assertThat(device.writes()).containsExactly("AO=27648"));
    try (var other = new MiloDevice()) {
      assertThat(reload(plant.replace(device.url(), other.url())))
          .contains("alter    Devices.rio: endpoint");
      client.awaitValue("AO.VAL", 25);
      assertThat(other.writes()).isEmpty();
      Wait.until(
          () -> assertThat(device.server.milo().getSessionManager().getAllSessions()).isEmpty());
    }
  }

  @Test
  void aBadFileOrAKeyThatNeedsARestartChangesNothing() {
    String edited = plant.replace("HISP: 40", "HISP: 60");
    Cli bad = attempt(edited.replace("id: 6", "id: 5"));
    assertThat(List.of(bad.status(), bad.err()))
        .containsExactly(
            2,
            Cli.run("check", directory.resolve("plant.yaml"))
                .err()
                .lines()
                .filter(line -> line.contains("error"))
                .collect(Collectors.joining("\n", "", "\n")));
    Cli port = attempt(edited.replace("port: 0", "port: 1"));
    assertThat(port.status()).isEqualTo(2);
    assertThat(port.err()).contains("server.port 0 -> 1", "restart");
    assertThat(client.number("AI.HISP")).isEqualTo(40);
  }

  @Test
  void aCommandForTheOldPlantNeverReachesWhatTakesItsPlace() {
    client.call("AO", "LoadToBuffer");
    Engine engine = served.application.loop().engine();
    Block old = engine.block("AO");
    reload(plant.replace("name: AO,", "name: OTHER,"));
    assertThat(client.write("VARBUF.CMD", 0x301)).isEqualTo("Bad_InvalidState");
    assertThat(
            served
                .application
                .loop()
                .read(
                    () ->
                        engine
                            .begin(0)
                            .plan(
                                new Actor("", Role.ENGINEER, ""),
                                new Command.Call(old, Method.FORCE, 1)))
                .reason())
        .contains("a reload has changed or removed AO");
    assertThat(client.number("PLC.CNTFRC")).isZero();
  }

  @Test
  void anOutputIsNotChangedInTheMiddleOfItsPulse() {
    client.set("DO.VAL", false);
    client.set("DO.T_PULSE", 600_000);
    client.set("DO.VAL", true);
    client.awaitValue("CHDO.1.RAW", 1);
    String without = plant.replaceFirst(" *- \\{name: DO.*\n", "");
    assertThat(attempt(without).err()).contains("a pulse is under way on DO");
    client.set("DO.VAL", false);
    Wait.until(() -> assertThat(attempt(without).status()).isZero());
    assertThat(device.writes()).last().isEqualTo("DO=false");
  }

  @Test
  void anItemWithAPercentDeadbandSurvivesAChangeOfType() {
    Watch watch = new Watch(client, 10).start(1);
    watch.add(
        watch.item(
            "AI.VAL",
            0,
            10,
            new DataChangeFilter(
                DataChangeTrigger.StatusValue, uint(DeadbandType.Percent.getValue()), 10.0)));
    watch.awaitValues(0, 50f);
    assertThat(reload(plant.replaceFirst("name: AI,.*", "name: AI, type: DI, id: 1}")))
        .contains("type 'AI' -> 'DI'; it is a new variable");
    client.call("AI", "Force", false);
    client.call("AI", "Force", true);
    watch.awaitValues(0, 50f, null, false, true);
  }

  @Test
  void thePlanNamesAnOrderThatIsStillOnItsWayAndWillNotArrive() {
    device.lock(true);
    client.set("DO.VAL", false);
    assertThat(reload(plant.replace("id: 6, CHID: 1", "id: 6, CHID: 1, commandTtlMs: 9000")))
        .contains(
            "ABANDON  DO: the order of 0 has not reached the device, which was last at 1",
            "1 order is abandoned");
  }

  @Test
  void copyingOnlineChangesIntoTheFileRestartsNothing() {
    Map.of("AO.CHID", 2, "AO.RAMP", 5).forEach(client::set);
    assertThat(reload(plant.replace("id: 5, CHID: 1", "id: 5, CHID: 2, RAMP: 5")).lines())
        .containsExactly(
            "describe AO: CHIDDF 1 -> 2",
            "Reloaded: 0 added, 0 removed, 1 altered; no output moves");
    assertThat(client.number("AO.CHIDDF")).isEqualTo(2);
  }
}
