package io.pacvar.server.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.pacvar.model.Role;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.security.Accounts;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Proxy;
import io.pacvar.server.testing.RawSession;
import io.pacvar.server.testing.Wait;
import io.pacvar.server.testing.Watch;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.CloseSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CloseSessionResponse;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Part 9, and the audit events of part 5. */
@Tag("slow")
class ConditionsTest extends OnServer {
  private static final String LEVEL = "LT.LevelAlarm";

  private void listen() {
    watch.start(1).addEvents(NodeIds.Server);
  }

  private List<Map<String, Object>> eventsOf(String condition) {
    return watch.events().stream()
        .filter(event -> Ids.plant(condition).equals(event.get("")))
        .toList();
  }

  private Object eventId(String condition) {
    return client.value(condition + ".EventId");
  }

  /**
   * The alarm has a delay, so after each return the engine takes a while to raise its bits again.
   */
  @ParameterizedTest
  @ValueSource(strings = {"outage", "break", "restart", "restart with a break"})
  void p9_5_8_2_anAcknowledgedAlarmStandsUntilARealValueSaysOtherwise(String fault)
      throws IOException {
    try (var device = new MiloDevice();
        var proxy = new Proxy(device.url())) {
      String plant =
          FieldDevice.plant(proxy.url(), ", timeoutMs: 30000", "")
              .replace("HISP: 80", "HISP: 80, HIHISP: 95, T_DEAHH: 5");
      start(plant);
      listen();
      device.set("AI", 27_000);
      watch.awaitEvent("LimitState/CurrentState", "HighHigh");
      client.call(
          "AI.LevelAlarm", "Acknowledge", eventId("AI.LevelAlarm"), LocalizedText.NULL_VALUE);
      watch.awaitEvent("AckedState/Id", true, "LimitState/CurrentState", "HighHigh");
      if (fault.startsWith("restart")) {
        served.close();
      }
      if (fault.endsWith("break")) {
        device.set("AI", -30_000);
      } else {
        proxy.cut();
      }
      if (fault.startsWith("restart")) {
        start(plant);
        listen();
      }
      int before = eventsOf("AI.LevelAlarm").size();
      Wait.until(
          () ->
              assertThat(Client.name((StatusCode) client.value("AI.LevelAlarm.Quality")))
                  .matches("Bad_(NoCommunication|SensorFailure)"));
      assertThat(client.is("AI.STA.ALM")).isFalse();
      device.set("AI", 27_000);
      proxy.mend();
      client.awaitValue("AI.STA.ALM", 1);
      client.letRun(100);
      assertThat(eventsOf("AI.LevelAlarm").stream().skip(before))
          .isNotEmpty()
          .allSatisfy(
              event ->
                  assertThat(event)
                      .containsEntry("LimitState/CurrentState", "HighHigh")
                      .containsEntry("AckedState/Id", true))
          .last()
          .extracting(event -> event.get("Quality"))
          .isEqualTo(StatusCode.GOOD);
      device.set("AI", 0);
      watch.awaitEvent(
          "",
          Ids.plant("AI.LevelAlarm"),
          "Retain",
          false,
          "Message",
          "AI: back to normal from high high, 0");
    }
  }

  @Test
  void p9_5_5_2_aChangeOfQualityIsAnEventAndNothingElseMovesTheTimes() {
    start();
    listen();
    level(99);
    Map<String, Object> raised = watch.awaitEvent("LimitState/CurrentState", "HighHigh");
    level(98);
    assertThat(
            Stream.of("Time", "EventId", "Quality.SourceTimestamp")
                .map(name -> client.value(LEVEL + "." + name)))
        .containsExactly(
            raised.get("Time"), raised.get("EventId"), raised.get("Quality/SourceTimestamp"));
    level(105);
    Map<String, Object> doubtful =
        watch.awaitEvent("Quality", new StatusCode(StatusCodes.Uncertain_EngineeringUnitsExceeded));
    client.call(LEVEL + ".ShelvingState", "OneShotShelve");
    assertThat(watch.awaitEvent("ShelvingState/CurrentState", "OneShotShelved"))
        .containsEntry("Quality/SourceTimestamp", doubtful.get("Time"));
    assertThat(eventsOf(LEVEL).get(0)).containsEntry("LastSeverity", ushort(0));
  }

  @Test
  void p9_5_5_6_aCommentKeepsItsAuthorAndCanBeCleared() throws UaException {
    start();
    try (var accounts = new Accounts(served.folder)) {
      accounts.add("op", Role.OPERATOR, () -> "a long secret");
    }
    level(85);
    client.awaitValue(LEVEL + ".Retain", 1);
    try (Client author = Client.login(served.url(), "op", "a long secret")) {
      author.call(LEVEL, "AddComment", eventId(LEVEL), LocalizedText.english("seen"));
    }
    client.call(LEVEL + ".ShelvingState", "OneShotShelve");
    client.call(LEVEL, "Acknowledge", eventId(LEVEL), LocalizedText.NULL_VALUE);
    assertThat(List.of(client.value(LEVEL + ".ClientUserId"), client.value(LEVEL + ".Comment")))
        .containsExactly("op", LocalizedText.english("seen"));
    assertThat(
            Stream.of(
                    LocalizedText.NULL_VALUE,
                    LocalizedText.english("x".repeat(251)),
                    LocalizedText.english(""))
                .map(text -> client.call(LEVEL, "AddComment", eventId(LEVEL), text)))
        .containsExactly("Bad_InvalidArgument", "Bad_InvalidArgument", "Good");
    assertThat(((LocalizedText) client.value(LEVEL + ".Comment")).text()).isNull();
  }

  @Test
  void p9_5_5_7_aRefreshLargerThanTheQueueArrivesWholeWithTheSameMarkersOnEachItem() {
    startMany(1100);
    assertThat(call(NodeIds.ConditionType, NodeIds.ConditionType_ConditionRefresh, watch.id))
        .isEqualTo("Bad_NothingToDo");
    IntStream.range(0, 2)
        .forEach(
            i ->
                watch.add(
                    watch.item(
                        Client.id(Ids.plant("Plant"), AttributeId.EventNotifier),
                        0,
                        1000,
                        true,
                        Watch.filter())));
    call(NodeIds.ConditionType, NodeIds.ConditionType_ConditionRefresh, watch.id);
    client.letRun(100);
    watch.start(1);
    Wait.until(() -> assertThat(watch.eventCount()).isEqualTo(2 * 1102));
    assertThat(watch.events().stream().map(event -> event.get("EventId")).distinct()).hasSize(1102);
    assertThat(watch.events().get(0)).containsEntry("EventType", NodeIds.RefreshStartEventType);
  }

  @Test
  void p9_5_10_eachConditionMethodHasItsAuditEvent() {
    start();
    listen();
    level(85);
    Object id = watch.awaitEvent("LimitState/CurrentState", "High").get("EventId");
    call(
        Ids.plant(LEVEL),
        NodeIds.AcknowledgeableConditionType_Acknowledge,
        id,
        LocalizedText.english("seen"));
    client.call(LEVEL, "AddComment", ByteString.of(new byte[3]), LocalizedText.english("late"));
    client.call(LEVEL + ".ShelvingState", "TimedShelve", 5000.0);
    client.call(LEVEL, "Disable");
    watch.awaitEvent(
        "EventType",
        NodeIds.AuditConditionAcknowledgeEventType,
        "SourceName",
        "Method/Acknowledge",
        "SourceNode",
        Ids.plant(LEVEL),
        "MethodId",
        NodeIds.AcknowledgeableConditionType_Acknowledge,
        "ConditionEventId",
        id,
        "Comment",
        "seen",
        "Status",
        true,
        "ClientUserId",
        "anonymous");
    watch.awaitEvent("EventType", NodeIds.AuditConditionCommentEventType, "Status", false);
    watch.awaitEvent("EventType", NodeIds.AuditConditionShelvingEventType, "ShelvingTime", 5000.0);
    watch.awaitEvent(
        "EventType", NodeIds.AuditConditionEnableEventType, "SourceName", "Method/Disable");
  }

  @Test
  void p5_6_4_writesCallsAndSessionsAreAuditedWithTheirOwnValues() {
    start();
    listen();
    client.set("V.VAL", 7f);
    client.call("LS", "Force", true);
    watch.awaitEvent(
        "EventType",
        NodeIds.AuditWriteUpdateEventType,
        "SourceNode",
        Ids.plant("V.VAL"),
        "OldValue",
        0f,
        "NewValue",
        7f);
    assertThat(
            watch
                .awaitEvent(
                    "EventType",
                    NodeIds.AuditUpdateMethodEventType,
                    "MethodId",
                    Ids.plant("LS.Force"))
                .get("InputArguments"))
        .isEqualTo(new Variant[] {new Variant(true)});
    try (var raw = new RawSession(served.url())) {
      raw.call(header -> new CloseSessionRequest(header, true), CloseSessionResponse.class);
    }
    Object session =
        watch
            .awaitEvent(
                "EventType", NodeIds.AuditCreateSessionEventType, "ClientAuditEntryId", "entry 1")
            .get("SessionId");
    watch.awaitEvent(
        "EventType",
        NodeIds.AuditActivateSessionEventType,
        "SessionId",
        session,
        "ClientUserId",
        "anonymous");
    watch.awaitEvent("SourceName", "Session/CloseSession", "SessionId", session);
  }
}
