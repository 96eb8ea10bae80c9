package io.pacvar.server.alarms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.pacvar.model.Role;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.security.Accounts;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Proxy;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import io.pacvar.server.testing.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.FilterOperator;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElement;
import org.eclipse.milo.opcua.stack.core.types.structured.ElementOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.FilterOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.LiteralOperand;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class AlarmTest {
  private static final String PLANT =
      Served.OPEN
          + """
      channels: [{type: AI, id: 1}, {type: DI, id: 1}]
      variables:
        - {name: LT, type: AI, id: 1, CHID: 1, area: Prod/T1, description: Tank level, unit: "%", HISP: 80, HIHISP: 95, alarmSeverity: 950, DOPSP_ASPD: 1}
        - {name: LS, type: DI, id: 2, CHID: 1, area: Prod/T10, ISALM: yes}
      """;
  private static final String LEVEL = "LT.LevelAlarm";

  @TempDir Path directory;
  private Served served;
  private Client client;
  private Watch watch;

  private void start(String plant) {
    if (served != null) {
      served.close();
    }
    served = new Served(directory, plant);
    client = served.client();
    watch = new Watch(client, 10).start(1);
    assertThat(Client.name(watch.addEvents(NodeIds.Server).getStatusCode())).isEqualTo("Good");
  }

  @AfterEach
  void stop() {
    served.close();
  }

  private void level(double percent) {
    client.set("CHAI.1.RAW", percent * 276.48);
  }

  private String acknowledge(Map<String, Object> event) {
    return Client.name(
        client
            .call(
                (NodeId) event.get(""),
                NodeIds.AcknowledgeableConditionType_Acknowledge,
                event.get("EventId"),
                LocalizedText.english("seen"))
            .getStatusCode());
  }

  /** Refreshes, and returns the conditions that came between the two markers. */
  private List<Map<String, Object>> refresh() {
    int before = watch.eventCount();
    client.call(NodeIds.ConditionType, NodeIds.ConditionType_ConditionRefresh, watch.id);
    Wait.until(
        () ->
            assertThat(watch.events().stream().skip(before))
                .anyMatch(event -> event.get("EventType").equals(NodeIds.RefreshEndEventType)));
    return watch.events().stream()
        .skip(before)
        .dropWhile(event -> !event.get("EventType").equals(NodeIds.RefreshStartEventType))
        .skip(1)
        .takeWhile(event -> !event.get("EventType").equals(NodeIds.RefreshEndEventType))
        .toList();
  }

  private static List<Map<String, Object>> conditions(Watch of) {
    return of.events().stream().filter(event -> event.get("") != null).toList();
  }

  @Test
  void aLevelAlarmRisesEscalatesAndIsRetainedUntilAcknowledged() {
    start(PLANT);
    level(85);
    Map<String, Object> high = watch.awaitEvent("LimitState/CurrentState", "High");
    assertThat(high)
        .containsAllEntriesOf(
            Map.of(
                "EventType",
                NodeIds.ExclusiveLevelAlarmType,
                "SourceName",
                "LT",
                "Message",
                "Tank level: high, 85 %",
                "Severity",
                ushort(500),
                "Retain",
                true,
                "",
                Ids.plant(LEVEL)));
    assertThat(client.is("PLC.ALM1.WRNNACK")).isTrue();
    assertThat(List.of(acknowledge(high), acknowledge(high)))
        .containsExactly("Good", "Bad_ConditionBranchAlreadyAcked");
    watch.awaitEvent("AckedState/Id", true, "Comment", "seen", "ClientUserId", "anonymous");
    assertThat(client.is("PLC.ALM1.WRNNACK")).isFalse();

    level(99);
    watch.awaitEvent(
        "LimitState/CurrentState", "HighHigh", "AckedState/Id", false, "Severity", ushort(950));
    assertThat(acknowledge(high))
        .as("an event from before the escalation")
        .isEqualTo("Bad_EventIdUnknown");
    level(50);
    Map<String, Object> gone = watch.awaitEvent("ActiveState/Id", false, "Retain", true);
    assertThat(client.is("PLC.ALM1.ALMNACK")).isTrue();
    assertThat(client.call(LEVEL, "AddComment", gone.get("EventId"), LocalizedText.english("note")))
        .isEqualTo("Good");
    assertThat(acknowledge(watch.awaitEvent("", Ids.plant(LEVEL), "Comment", "note")))
        .isEqualTo("Good");
    watch.awaitEvent("Retain", false);
    assertThat(refresh()).isEmpty();
  }

  @Test
  void eachKindOfAlarmFollowsItsBits() {
    start(PLANT);
    client.set("CHDI.1.RAW", true);
    watch.awaitEvent(
        "EventType",
        NodeIds.OffNormalAlarmType,
        "Message",
        "LS: off normal, On",
        "Severity",
        ushort(800));
    client.set("LT.PRM.ASPDENBL", true);
    level(50);
    watch.awaitEvent("", Ids.plant("LT.SignalWarning"), "ActiveState/Id", true);
    level(-50);
    watch.awaitEvent(
        "", Ids.plant("LT.BadAlarm"), "Message", "Tank level: signal bad, Bad_SensorFailure");
    assertThat(client.is("PLC.ALM1.BADNACK") && client.is("LT.BadAlarm.ActiveState.Id")).isTrue();
  }

  @Test
  void disableIsAldis() {
    start(PLANT);
    level(85);
    assertThat(
            List.of(
                client.call(LEVEL, "Disable"),
                client.call(LEVEL, "Disable"),
                client.call(LEVEL + ".ShelvingState", "OneShotShelve"),
                client.call("LT.BadAlarm", "Disable")))
        .containsExactly(
            "Good", "Bad_ConditionAlreadyDisabled", "Bad_ConditionDisabled", "Bad_NotExecutable");
    watch.awaitEvent("", Ids.plant(LEVEL), "EnabledState/Id", false, "Retain", false);
    assertThat(client.is("LT.STA.ALDIS")).isTrue();
    client.set("LT.CMD", 0x201);
    assertThat(refresh())
        .singleElement()
        .matches(event -> event.get("ActiveState/Id").equals(true));
  }

  @Test
  void shelvingEndsWithItsTimeOrWithTheAlarm() {
    start(PLANT);
    String shelf = LEVEL + ".ShelvingState";
    level(85);
    assertThat(
            List.of(
                client.call(shelf, "Unshelve"),
                client.call(shelf, "TimedShelve", 1e12),
                client.call(shelf, "TimedShelve", 200.0)))
        .containsExactly("Bad_ConditionNotShelved", "Bad_ShelvingTimeOutOfRange", "Good");
    watch.awaitEvent("ShelvingState/CurrentState", "TimedShelved");
    client.awaitValue(LEVEL + ".SuppressedOrShelved", 0);
    assertThat(
            Client.name(
                client
                    .call(Ids.plant(LEVEL), NodeIds.ShelvedStateMachineType_OneShotShelve)
                    .getStatusCode()))
        .isEqualTo("Good");
    assertThat(client.is(LEVEL + ".SuppressedOrShelved") && !client.is("PLC.ALM1.WRNNACK"))
        .isTrue();
    level(0);
    watch.awaitEvent("ActiveState/Id", false, "ShelvingState/CurrentState", "Unshelved");
  }

  @Test
  void unacknowledgedAcknowledgedAndShelvedStatesSurviveARestart() {
    start(PLANT);
    client.call("LT", "Force", 85);
    acknowledge(watch.awaitEvent("LimitState/CurrentState", "High"));
    client.call(LEVEL + ".ShelvingState", "OneShotShelve");
    client.set("CHDI.1.RAW", true);
    watch.awaitEvent("SourceName", "LS");
    start(PLANT);
    client.awaitValue(LEVEL + ".ActiveState.Id", 1);
    assertThat(refresh())
        .extracting(
            event ->
                Stream.of(
                        "SourceName",
                        "ActiveState/Id",
                        "AckedState/Id",
                        "ShelvingState/CurrentState")
                    .map(event::get)
                    .toList())
        .containsExactly(
            List.of("LT", true, true, "OneShotShelved"), List.of("LS", false, false, "Unshelved"));
    assertThat(client.is("PLC.ALM1.ALMNACK")).isTrue();
  }

  @Test
  void anAlarmFromABackupIsNeitherAcknowledgedNorShelvedSinceItMayBeANewerOne() throws IOException {
    start(PLANT);
    client.call("LT", "Force", 85);
    acknowledge(watch.awaitEvent("LimitState/CurrentState", "High"));
    client.call(LEVEL + ".ShelvingState", "OneShotShelve");
    Path restored = Files.createDirectory(directory.resolve("restored"));
    Cli.ok("backup", restored.resolve("data"), "--data", served.folder.path());
    directory = restored;

    // The second start no longer knows of the backup.
    for (int starts = 0; starts < 2; starts++) {
      start(PLANT);
      assertThat(refresh())
          .singleElement()
          .satisfies(
              event ->
                  assertThat(event)
                      .containsEntry("ActiveState/Id", true)
                      .containsEntry("AckedState/Id", false)
                      .containsEntry("ShelvingState/CurrentState", "Unshelved"));
    }
    assertThat(acknowledge(refresh().get(0))).isEqualTo("Good");
    client.awaitValue(LEVEL + ".AckedState.Id", 1);
  }

  @Test
  void aRefreshGoesToTheSubscriptionOrTheItemThatAsked() {
    start(PLANT);
    level(85);
    watch.awaitEvent("SourceName", "LT");
    try (Client late = Client.open(served.url())) {
      Watch second = new Watch(late, 10).start(1);
      second.addEvents(Ids.plant("Plant"));
      UInteger item = second.addEvents(Ids.plant("Plant/Prod")).getMonitoredItemId();
      assertThat(
              Client.name(
                  late.call(NodeIds.ConditionType, NodeIds.ConditionType_ConditionRefresh, watch.id)
                      .getStatusCode()))
          .isEqualTo("Bad_UserAccessDenied");
      late.call(NodeIds.ConditionType, NodeIds.ConditionType_ConditionRefresh2, second.id, item);
      second.awaitEvent("EventType", NodeIds.RefreshEndEventType);
      assertThat(second.events())
          .extracting(event -> event.get("SourceName"))
          .containsExactly("Server", "LT", "Server");
      assertThat(watch.events())
          .noneMatch(event -> event.get("EventType").equals(NodeIds.RefreshStartEventType));
    }
  }

  @Test
  void anAreaReportsOnlyItsOwnAndAWhereClauseNarrowsThat() {
    start(PLANT);
    BiFunction<FilterOperator, List<FilterOperand>, ContentFilterElement> element =
        (operator, operands) ->
            new ContentFilterElement(
                operator, operands.stream().map(client::encode).toArray(ExtensionObject[]::new));
    try (Client one = Client.open(served.url());
        Client two = Client.open(served.url())) {
      Watch area = new Watch(one, 10).start(1);
      area.addEvents(Ids.plant("Plant/Prod/T1"));
      Watch severe = new Watch(two, 10).start(1);
      ContentFilterElement both =
          element.apply(
              FilterOperator.And,
              List.of(new ElementOperand(uint(1)), new ElementOperand(uint(2))));
      severe.addEvents(
          Ids.plant("Plant/Prod"),
          both,
          element.apply(
              FilterOperator.OfType,
              List.of(new LiteralOperand(new Variant(NodeIds.AlarmConditionType)))),
          element.apply(
              FilterOperator.GreaterThan,
              List.of(Watch.field("Severity"), new LiteralOperand(new Variant(700)))));
      assertThat(Client.name(severe.addEvents(NodeIds.Server, both).getStatusCode()))
          .isEqualTo("Bad_EventFilterInvalid");
      client.set("CHDI.1.RAW", true);
      level(85);
      watch.awaitEvent("LimitState/CurrentState", "High");
      level(99);
      List.of(area, severe).forEach(each -> each.awaitEvent("LimitState/CurrentState", "HighHigh"));
      assertThat(conditions(area))
          .extracting(event -> event.get("SourceName"))
          .containsExactly("LT", "LT");
      assertThat(severe.events())
          .extracting(event -> event.get("SourceName"))
          .containsExactly("LS", "LT");
    }
  }

  @ParameterizedTest
  @EnumSource(Role.class)
  void operatorsHandleAlarmsAndOnlyEngineersSeeAuditEvents(Role role) throws UaException {
    start(PLANT.replace("anonymous: engineer", "anonymous: " + role.label()));
    try (var accounts = new Accounts(served.folder)) {
      accounts.add("eng", Role.ENGINEER, () -> "a long secret");
    }
    try (Client engineer = Client.login(served.url(), "eng", "a long secret")) {
      engineer.call("LT", "Force", 85);
    }
    assertThat(acknowledge(watch.awaitEvent("SourceName", "LT")))
        .isEqualTo(role == Role.OBSERVER ? "Bad_UserAccessDenied" : "Good");
    assertThat(
            client
                .read(Ids.plant(LEVEL + ".Acknowledge"), AttributeId.UserExecutable)
                .value()
                .value())
        .isEqualTo(role != Role.OBSERVER);
    refresh();
    assertThat(
            watch.events().stream()
                .anyMatch(
                    event ->
                        event.get("EventType").equals(NodeIds.AuditWriteUpdateEventType)
                            && event.get("ClientUserId").equals("eng")))
        .isEqualTo(role == Role.ENGINEER);
  }

  @Test
  void aDeadDeviceRaisesOneAlarmAndNoFlood() throws IOException {
    try (var device = new MiloDevice();
        var proxy = new Proxy(device.url())) {
      start(FieldDevice.plant(proxy.url(), "", ""));
      client.awaitStatus("AO.VAL", "Good");
      proxy.cut();
      client.awaitValue("PLC.CNTBAD", 6);
      assertThat(client.is("AI.BadAlarm.SuppressedState.Id")).isTrue();
      proxy.mend();
      client.awaitValue("PLC.CNTBAD", 0);
      watch.awaitEvent("SourceName", "rio", "ActiveState/Id", false);
      assertThat(conditions(watch))
          .extracting(event -> event.get(""))
          .containsExactly(
              Ids.plant("Devices.rio.ConnectionAlarm"), Ids.plant("Devices.rio.ConnectionAlarm"));
    }
  }

  @Test
  void aFullEventQueueSaysSo() {
    start(PLANT);
    try (Client slow = Client.open(served.url())) {
      var behind = new Watch(slow, 10);
      behind.add(
          behind.item(
              Client.id(NodeIds.Server, AttributeId.EventNotifier), 0, 1, true, Watch.filter()));
      Client.attempt(
          () ->
              client.milo.writeValues(
                  Collections.nCopies(1100, Ids.plant("CHAI.1.RAW")),
                  Collections.nCopies(1100, DataValue.valueOnly(new Variant(1)))));
      refresh();
      behind.start(1).awaitEvent("EventType", NodeIds.EventQueueOverflowEventType);
      Wait.until(() -> assertThat(behind.eventCount()).isEqualTo(1001));
    }
  }
}
