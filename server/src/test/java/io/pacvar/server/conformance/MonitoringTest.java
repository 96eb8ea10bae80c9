package io.pacvar.server.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.RawSession;
import io.pacvar.server.testing.Wait;
import io.pacvar.server.testing.Watch;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DataChangeTrigger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilterResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.RepublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.RepublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.SubscriptionAcknowledgement;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parts 4 and 8: subscriptions and monitored items. */
@Tag("slow")
class MonitoringTest extends OnServer {
  @Test
  void p4_6_7_afterASilentReconnectNothingGoesToTheOldConnectionAndNothingIsLost() {
    start();
    try (var raw = new RawSession(served.url())) {
      UInteger subscription = raw.subscribe(List.of(value("V.VAL")));
      while (raw.values(raw.publish().join().getNotificationMessage()).isEmpty()) {
        client.letRun(10);
      }
      List<CompletableFuture<PublishResponse>> old =
          Stream.generate(raw::publish).limit(5).toList();
      client.set("V.VAL", 1);
      CompletableFuture.anyOf(old.toArray(CompletableFuture[]::new)).join();
      raw.move();
      client.set("V.VAL", 2);
      assertThat(
              raw.values(
                  raw.call(
                          header -> new RepublishRequest(header, subscription, uint(2)),
                          RepublishResponse.class)
                      .getNotificationMessage()))
          .containsExactly(1f);
      assertThat(raw.values(raw.publish().join().getNotificationMessage())).containsExactly(2f);
      assertThat(old.stream().map(request -> Client.failure(request::join)))
          .containsOnlyOnce("no failure")
          .contains("Bad_SecureChannelIdInvalid");
    }
  }

  @Test
  void p4_6_7_connectionsThatDiedSilentlyDoNotKeepAClientOut() {
    start(PLANT.replace("port: 0", "port: 0, limits: {sessions: 2}"));
    try (var raw = new RawSession(served.url())) {
      IntStream.range(0, 22).forEach(i -> raw.move());
      client.letRun(10_500);
      IntStream.range(0, 5).forEach(i -> raw.move());
      assertThat(raw.subscribe(List.of())).isNotNull();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void p4_5_13_1_6_aLinkedItemReportsWhatChangedInTheScanOfItsTrigger(boolean triggerFirst)
      throws UaException {
    start();
    List<UInteger> items =
        Stream.of("V.VAL", "V.VRAW").map(name -> watch.add(name).getMonitoredItemId()).toList();
    List<UInteger> linked = List.of(items.get(triggerFirst ? 1 : 0));
    client.milo.setMonitoringMode(watch.id, MonitoringMode.Sampling, linked);
    client.milo.setTriggering(watch.id, items.get(triggerFirst ? 0 : 1), linked, List.of());
    watch.start(1);
    for (int value = 1; value <= 4; value++) {
      client.set("V.VAL", value);
      int count = value + 1;
      Wait.until(
          () ->
              assertThat(List.of(watch.values(0), watch.values(1)))
                  .allMatch(values -> values.size() == count));
    }
  }

  @Test
  void p4_7_22_2_aDeadbandOnAnArrayLooksAtEachElement() {
    start();
    watch
        .start(1)
        .add(
            watch.item(
                "LT.OPTR",
                0,
                10,
                new DataChangeFilter(DataChangeTrigger.StatusValue, uint(1), 5.0)));
    List.of(4f, 6f).forEach(last -> client.set("LT.OPTR", new Float[] {0f, 0f, 0f, last}));
    watch.awaitValues(0, new Float[] {0f, 0f, 0f, 0f}, new Float[] {0f, 0f, 0f, 6f});
  }

  @Test
  void p4_7_22_3_eachSelectClauseHasItsOwnStatus() {
    start();
    SimpleAttributeOperand severity = Watch.field("Severity");
    QualifiedName[] path = severity.getBrowsePath();
    SimpleAttributeOperand[] clauses = {
      severity,
      Watch.field("LimitState/CurrentState/Id"),
      Watch.field(""),
      Watch.field("Severty"),
      Watch.field("ActiveState/Nope"),
      new SimpleAttributeOperand(NodeIds.FolderType, path, uint(13), null),
      new SimpleAttributeOperand(NodeIds.BaseEventType, path, uint(99), null),
      new SimpleAttributeOperand(NodeIds.BaseEventType, path, uint(13), "x"),
      Watch.field("ActiveState/")
    };
    Function<SimpleAttributeOperand[], MonitoredItemCreateResult> add =
        select ->
            watch.add(
                watch.item(
                    Client.id(NodeIds.Server, AttributeId.EventNotifier),
                    0,
                    0,
                    true,
                    new EventFilter(select, new ContentFilter(null))));
    assertThat(
            client
                .decode(add.apply(clauses).getFilterResult(), EventFilterResult.class)
                .getSelectClauseResults())
        .extracting(Client::name)
        .containsExactly(
            "Good",
            "Good",
            "Good",
            "Bad_NodeIdUnknown",
            "Bad_NodeIdUnknown",
            "Bad_TypeDefinitionInvalid",
            "Bad_AttributeIdInvalid",
            "Bad_IndexRangeInvalid",
            "Bad_BrowseNameInvalid");
    assertThat(Client.name(add.apply(Arrays.copyOfRange(clauses, 3, 5)).getStatusCode()))
        .isEqualTo("Bad_EventFilterInvalid");
  }

  @Test
  void p8_5_2_aNewRangeSetsSemanticsChangedEvenIfItsNotificationIsPushedOut() {
    start();
    List.of(100, 2, 1).forEach(queue -> watch.add(watch.item("LT.VAL", 0, queue, null)));
    client.set("LT.HIENG", 200);
    List.of(10, 20, 30).forEach(this::level);
    watch.start(1).awaitValues(2, 60f);
    assertThat(
            IntStream.range(0, 3)
                .mapToObj(
                    item ->
                        watch.values(item).stream()
                            .map(value -> (value.statusCode().value() & 0x4000) != 0)
                            .toList()))
        .containsExactly(
            List.of(false, true, false, false, false), List.of(true, false), List.of(true));
  }

  @Test
  void p4_5_14_6_aMessageThatIsAcknowledgedWhileItIsRepublishedComesWholeOrNotAtAll() {
    start();
    try (var raw = new RawSession(served.url())) {
      UInteger subscription = raw.subscribe(List.of(value("V.VAL")));
      CompletableFuture<PublishResponse> next = raw.publish();
      for (int round = 1; round <= 100; round++) {
        client.set("V.VAL", round);
        UInteger number = next.join().getNotificationMessage().getSequenceNumber();
        var again =
            raw.send(
                header -> new RepublishRequest(header, subscription, number),
                RepublishResponse.class);
        next =
            raw.send(
                header ->
                    new PublishRequest(
                        header,
                        new SubscriptionAcknowledgement[] {
                          new SubscriptionAcknowledgement(subscription, number)
                        }),
                PublishResponse.class);
        if (!Client.failure(again::join).equals("Bad_MessageNotAvailable")) {
          assertThat(raw.values(again.join().getNotificationMessage())).isNotEmpty();
        }
      }
    }
  }
}
