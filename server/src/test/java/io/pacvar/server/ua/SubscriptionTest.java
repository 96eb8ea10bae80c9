package io.pacvar.server.ua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import io.pacvar.server.testing.Watch;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DataChangeTrigger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DeadbandType;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.StatusChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.SubscriptionAcknowledgement;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SubscriptionTest {
  private Served served;
  private Client client;
  private Watch watch;

  @BeforeEach
  void start(@TempDir Path directory) {
    served =
        new Served(
            directory,
            Served.OPEN
                + "channels: [{type: AO, id: 1}]\nvariables: [{name: V, type: AO, id: 1, CHID: 1, HIENG: 200}]\n");
    client = served.client();
    watch = new Watch(client, 10);
  }

  @AfterEach
  void stop() {
    served.close();
  }

  private void write(float... values) {
    for (float value : values) {
      client.set("V.VAL", value);
    }
  }

  private static DataChangeFilter deadband(DeadbandType type, double size) {
    return new DataChangeFilter(DataChangeTrigger.StatusValue, uint(type.getValue()), size);
  }

  @Test
  void theFirstValueAndEachChangeArriveOnceForEveryTypeOfNode() {
    List.of("V.VAL", "V.STA.FRC", "V.ForcedBy", "V.CHID").forEach(watch::add);
    watch.add(watch.item(Client.id(Ids.plant("V"), AttributeId.DisplayName), 0, 1, true, null));
    watch.start(1);
    write(1, 1, 2);
    client.call("V", "Force", 3);
    watch.awaitValues(0, 0f, 1f, 2f, 3f);
    watch.awaitValues(1, false, true);
    watch.awaitValues(2, "", "anonymous");
    watch.awaitValues(3, ushort(1));
    watch.awaitValues(4, LocalizedText.english("V"));
    assertThat(Client.name(watch.values(0).get(3).statusCode())).isEqualTo("Good_LocalOverride");
  }

  @Test
  void valuesThatMoveWithTimeAloneAreReportedToo() {
    watch.add("V.T_STEP1");
    watch.add(
        watch.item(
            Client.id(NodeIds.Server_ServerStatus_CurrentTime, AttributeId.Value),
            0,
            1,
            true,
            null));
    watch.start(1);
    Wait.until(
        () ->
            assertThat(List.of(watch.values(0), watch.values(1)))
                .allMatch(values -> values.size() > 2));
  }

  @Test
  void anAbsoluteDeadbandCountsFromTheLastReportAndPassesAChangeOfStatus() {
    watch.start(1).add(watch.item("V.VAL", 0, 10, deadband(DeadbandType.Absolute, 5)));
    write(3, 5, 6, 10);
    client.call("V", "ForceCurrent");
    watch.awaitValues(0, 0f, 6f, 10f);
  }

  @Test
  void aPercentDeadbandFollowsTheLiveRangeOnAnyNumberOfItems() {
    assertThat(
            watch
                .start(1)
                .add(
                    IntStream.range(0, 600)
                        .mapToObj(
                            i -> watch.item("V.VAL", 0, 10, deadband(DeadbandType.Percent, 10)))
                        .toList()))
        .allMatch(r -> r.getStatusCode().isGood());
    write(15, 21);
    client.set("V.HIENG", 50);
    write(27);
    watch.awaitValues(599, 0f, 21f, 27f);
  }

  @Test
  void aFilterThatDoesNotFitFailsItsItemAlone() {
    assertThat(
            watch.add(
                List.of(
                    watch.item("V.STA.FRC", 0, 1, deadband(DeadbandType.Absolute, 1)),
                    watch.item("V.VRAW", 0, 1, deadband(DeadbandType.Percent, 1)),
                    watch.item("V.VAL", 0, 1, deadband(DeadbandType.Percent, 101)),
                    watch.item("V.NOPE", 0, 1, null),
                    watch.item("V.VAL", 0, 1, null))))
        .extracting(result -> Client.name(result.getStatusCode()))
        .containsExactly(
            "Bad_FilterNotAllowed",
            "Bad_DeadbandFilterInvalid",
            "Bad_DeadbandFilterInvalid",
            "Bad_NodeIdUnknown",
            "Good");
  }

  @Test
  void aFullQueueDiscardsAsAskedAndSetsTheOverflowBit() {
    ReadValueId value = Client.id(Ids.plant("V.VAL"), AttributeId.Value);
    watch.add(
        List.of(
            watch.item(value, 0, 3, true, null),
            watch.item(value, 0, 3, false, null),
            watch.item(value, 0, 0, true, null)));
    write(1, 2, 3, 4, 5);
    watch.start(1).awaitValues(0, 3f, 4f, 5f);
    watch.awaitValues(1, 0f, 1f, 5f);
    watch.awaitValues(2, 5f);
    assertThat(
            IntStream.range(0, 3)
                .mapToObj(
                    h ->
                        watch.values(h).stream().map(v -> v.statusCode().isOverflowSet()).toList()))
        .containsExactly(List.of(true, false, false), List.of(false, false, true), List.of(false));
  }

  @Test
  void aLongSamplingIntervalHoldsChangesBackUntilItIsShortened() throws UaException {
    MonitoredItemCreateResult item =
        watch.start(1).add(watch.item("V.VAL", 3_599_999, 100_000, null));
    assertThat(List.of(item.getRevisedSamplingInterval(), item.getRevisedQueueSize()))
        .containsExactly(3_600_000.0, uint(1000));
    write(1, 2, 3);
    watch.awaitValues(0, 0f, 1f);
    client.milo.modifyMonitoredItems(
        watch.id,
        TimestampsToReturn.Neither,
        List.of(
            new MonitoredItemModifyRequest(
                item.getMonitoredItemId(),
                new MonitoringParameters(uint(0), 0.0, null, uint(5), true))));
    watch.awaitValues(0, 0f, 1f, 3f);
  }

  @Test
  void enablingAgainAndResendDataSendThePresentValue() throws UaException {
    List<UInteger> item = List.of(watch.start(1).add("V.VAL").getMonitoredItemId());
    watch.awaitValues(0, 0f);
    client.milo.setMonitoringMode(watch.id, MonitoringMode.Disabled, item);
    write(1, 2);
    client.milo.setMonitoringMode(watch.id, MonitoringMode.Reporting, item);
    watch.awaitValues(0, 0f, 2f);
    client.call(NodeIds.Server, NodeIds.Server_ResendData, watch.id);
    watch.awaitValues(0, 0f, 2f, 2f);
  }

  @Test
  void aSamplingItemReportsWhenItsTriggerDoes() throws UaException {
    UInteger trigger = watch.add("V.STA.FRC").getMonitoredItemId();
    List<UInteger> linked =
        List.of(watch.add(watch.item("V.VAL", 0, 1, null)).getMonitoredItemId());
    client.milo.setMonitoringMode(watch.id, MonitoringMode.Sampling, linked);
    client.milo.setTriggering(watch.id, trigger, linked, List.of());
    watch.start(1);
    write(1, 2);
    client.call("V", "ForceCurrent");
    watch.awaitValues(1, 2f);
  }

  @Test
  void aMessageCanBeFetchedAgainUntilItIsAcknowledged() throws UaException {
    watch.add("V.VAL");
    NotificationMessage message;
    do {
      message = client.milo.publish(List.of()).getNotificationMessage();
    } while (message.getNotificationData().length == 0);
    assertThat(client.milo.republish(watch.id, uint(1)).getNotificationMessage())
        .isEqualTo(message);
    PublishResponse keepAlive =
        client.milo.publish(
            List.of(
                new SubscriptionAcknowledgement(watch.id, uint(1)),
                new SubscriptionAcknowledgement(watch.id, uint(9))));
    assertThat(keepAlive.getResults())
        .extracting(Client::name)
        .containsExactly("Good", "Bad_SequenceNumberUnknown");
    assertThat(keepAlive.getNotificationMessage().getSequenceNumber()).isEqualTo(uint(2));
    assertThat(Client.failure(() -> client.milo.republish(watch.id, uint(1))))
        .isEqualTo("Bad_MessageNotAvailable");
    watch.close();
    assertThat(Client.failure(() -> client.milo.publish(List.of())))
        .isEqualTo("Bad_NoSubscription");
  }

  @Test
  void seventyThousandChangesInOneScanAllArrive() {
    var changed = new AtomicInteger();
    watch
        .sink(item -> changed.addAndGet(item.getValue().value().value().equals(7f) ? 1 : 0))
        .start(5)
        .add(IntStream.range(0, 70_000).mapToObj(i -> watch.item("V.VAL", 0, 2, null)).toList());
    write(7);
    Wait.until(() -> assertThat(changed).hasValue(70_000));
  }

  @Test
  void anotherAnonymousSessionCannotTouchOrTakeASubscription() throws UaException {
    try (Client other = Client.open(served.url())) {
      assertThat(Client.name(other.milo.deleteSubscriptions(List.of(watch.id)).getResults()[0]))
          .isEqualTo("Bad_SubscriptionIdInvalid");
      assertThat(
              Client.name(
                  other
                      .milo
                      .transferSubscriptions(List.of(watch.id), true)
                      .getResults()[0]
                      .getStatusCode()))
          .isEqualTo("Bad_UserAccessDenied");
    }
  }

  @Test
  void aSubscriptionThatNobodyPublishesForExpires() throws UaException {
    client.milo.modifySubscription(watch.id, 100, uint(1), uint(1), uint(0), ubyte(0));
    Wait.until(() -> assertThat(served.application.health().clients().subscriptions()).isZero());
    Object last = client.milo.publish(List.of()).getNotificationMessage().getNotificationData()[0];
    assertThat(Client.name(client.decode(last, StatusChangeNotification.class).getStatus()))
        .isEqualTo("Bad_Timeout");
  }
}
