package io.pacvar.server.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.RawSession;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryDecoder;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryEncoder;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.enumerated.SecurityTokenRequestType;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseNextRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseNextResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CancelRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CancelResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.OpenSecureChannelRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.OpenSecureChannelResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.core.types.structured.StructureDefinition;
import org.eclipse.milo.opcua.stack.core.types.structured.ViewDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Part 4: sessions, views, attributes and methods. */
class ServicesTest extends OnServer {
  private static final ViewDescription NO_VIEW =
      new ViewDescription(NodeId.NULL_VALUE, DateTime.NULL_VALUE, uint(0));

  private static WriteRequest write(RequestHeader header, float value) {
    return new WriteRequest(
        header,
        new WriteValue[] {
          new WriteValue(
              Ids.plant("V.VAL"),
              AttributeId.Value.uid(),
              null,
              DataValue.valueOnly(new Variant(value)))
        });
  }

  @Test
  void p6_6_7_4_theFirstSecurityTokenIsNotZero() throws IOException {
    served = new Served(directory, PLANT);
    byte[] url = served.url().getBytes(UTF_8);
    byte[] policy = SecurityPolicy.None.getUri().getBytes(UTF_8);
    ByteBuf open =
        Unpooled.buffer()
            .writeBytes("OPNF".getBytes(UTF_8))
            .writeIntLE(0)
            .writeIntLE(0)
            .writeIntLE(policy.length)
            .writeBytes(policy)
            .writeLongLE(-1)
            .writeIntLE(1)
            .writeIntLE(1);
    new OpcUaBinaryEncoder(DefaultEncodingContext.INSTANCE)
        .setBuffer(open)
        .encodeMessage(
            null,
            new OpenSecureChannelRequest(
                new RequestHeader(
                    NodeId.NULL_VALUE, DateTime.now(), uint(0), uint(0), null, uint(0), null),
                uint(0),
                SecurityTokenRequestType.Issue,
                MessageSecurityMode.None,
                null,
                uint(60_000)));
    ByteBuf hello =
        Unpooled.buffer()
            .writeBytes("HELF".getBytes(UTF_8))
            .writeIntLE(0)
            .writeIntLE(0)
            .writeIntLE(65_535)
            .writeIntLE(65_535)
            .writeLongLE(0)
            .writeIntLE(url.length)
            .writeBytes(url);
    try (var socket =
        new Socket(InetAddress.getLoopbackAddress(), EndpointUtil.getPort(served.url()))) {
      ByteBuf answer = null;
      for (ByteBuf message : List.of(hello, open)) {
        socket
            .getOutputStream()
            .write(ByteBufUtil.getBytes(message.setIntLE(4, message.writerIndex())));
        answer =
            Unpooled.wrappedBuffer(
                socket
                    .getInputStream()
                    .readNBytes(
                        Unpooled.wrappedBuffer(socket.getInputStream().readNBytes(8)).getIntLE(4)
                            - 8));
      }
      var response =
          (OpenSecureChannelResponse)
              new OpcUaBinaryDecoder(DefaultEncodingContext.INSTANCE)
                  .setBuffer(answer.skipBytes(24 + policy.length))
                  .decodeMessage(null);
      assertThat(response.getSecurityToken().getTokenId()).isNotEqualTo(uint(0));
    }
  }

  @ParameterizedTest
  @CsvSource({"65536, 0", "0, 65536", "8196, 0"})
  void p4_5_7_2_2_everyReplyFitsTheSizeThatTheClientStated(int helloBytes, int responseBytes) {
    startMany(1100);
    try (var raw = new RawSession(served.url(), helloBytes, responseBytes)) {
      var plant =
          new BrowseDescription(
              Ids.plant("Plant"),
              BrowseDirection.Forward,
              NodeIds.HierarchicalReferences,
              true,
              uint(0),
              uint(63));
      BrowseResult page =
          raw.call(
                  header ->
                      new BrowseRequest(header, NO_VIEW, uint(0), new BrowseDescription[] {plant}),
                  BrowseResponse.class)
              .getResults()[0];
      var names = new HashSet<QualifiedName>();
      int pages = 1;
      for (; ; pages++) {
        Stream.of(page.getReferences()).forEach(reference -> names.add(reference.getBrowseName()));
        ByteString[] point = {page.getContinuationPoint()};
        if (point[0].isNullOrEmpty()) {
          break;
        }
        page =
            raw.call(
                    header -> new BrowseNextRequest(header, false, point), BrowseNextResponse.class)
                .getResults()[0];
      }
      assertThat(names).hasSize(1105);
      assertThat(pages).isGreaterThan(1);
      ReadValueId[] many =
          Collections.nCopies(200, value("V0.PRM.OptionSetValues")).toArray(ReadValueId[]::new);
      if (helloBytes == 8196) {
        assertThat(
                Client.failure(
                    () ->
                        raw.call(
                            header -> new ReadRequest(header, 0.0, TimestampsToReturn.Both, many),
                            ReadResponse.class)))
            .isEqualTo("Bad_ResponseTooLarge");
      }
      raw.subscribe(Collections.nCopies(100, many[0]));
      for (int received = 0; received < 100; ) {
        received += raw.values(raw.publish().join().getNotificationMessage()).size();
      }
    }
  }

  @Test
  void p4_5_7_2_2_historyComesInPagesThatFit() {
    start();
    for (int i = 0; i < 60; i++) {
      client.set("V.VAL", i);
    }
    try (var raw = new RawSession(served.url(), 0, 1000)) {
      ExtensionObject details =
          client.encode(
              new ReadRawModifiedDetails(false, new DateTime(1), DateTime.now(), uint(0), false));
      HistoryReadValueId[] node = {
        new HistoryReadValueId(
            Ids.plant("V.VAL"), null, QualifiedName.NULL_VALUE, ByteString.NULL_VALUE)
      };
      HistoryReadResult page =
          raw.call(
                  header ->
                      new HistoryReadRequest(header, details, TimestampsToReturn.Both, false, node),
                  HistoryReadResponse.class)
              .getResults()[0];
      assertThat(client.decode(page.getHistoryData(), HistoryData.class).getDataValues())
          .hasSizeBetween(20, 45);
      assertThat(page.getContinuationPoint().isNullOrEmpty()).isFalse();
    }
  }

  @Test
  void p4_5_7_5_cancelAnswersAWaitingPublish() {
    start();
    try (var raw = new RawSession(served.url())) {
      raw.subscribe(List.of());
      raw.publish().join();
      CompletableFuture<PublishResponse> waiting = raw.publish();
      UInteger handle = raw.lastHandle();
      Wait.until(
          () ->
              assertThat(
                      raw.call(header -> new CancelRequest(header, handle), CancelResponse.class)
                          .getCancelCount())
                  .isEqualTo(uint(1)));
      assertThat(Client.failure(waiting::join)).isEqualTo("Bad_RequestCancelledByClient");
    }
  }

  @Test
  void p4_5_11_4_writesSentAtOnceQueueAndActInOrder() {
    start(PLANT.replace("scanMs: 10", "scanMs: 1000"));
    try (var raw = new RawSession(served.url())) {
      List<CompletableFuture<WriteResponse>> sent =
          IntStream.rangeClosed(1, 100)
              .mapToObj(i -> raw.send(header -> write(header, i), WriteResponse.class))
              .toList();
      assertThat(sent).allMatch(write -> write.join().getResults()[0].isGood());
      assertThat(client.number("V.VAL")).isEqualTo(100);
      sent =
          IntStream.range(0, 5000)
              .mapToObj(i -> raw.send(header -> write(header, 1), WriteResponse.class))
              .toList();
      assertThat(sent.stream().map(write -> Client.failure(write::join)).distinct())
          .containsExactly("no failure", "Bad_ServerTooBusy");
    }
  }

  @Test
  void p4_5_12_2_aCallNeedsAnObjectThatHasTheMethod() {
    start();
    assertThat(
            List.of(
                call(Ids.plant("V.VAL"), Ids.plant("V.Unforce")),
                call(Ids.plant("LT"), Ids.plant("V.Unforce")),
                call(Ids.plant("X"), Ids.plant("V.Unforce")),
                call(NodeIds.ConditionType, NodeIds.ConditionType_Disable),
                client.call("V", "Force"),
                client.call("V", "Force", 1, 2),
                client.call("V", "Force", "text")))
        .containsExactly(
            "Bad_NodeIdInvalid",
            "Bad_MethodInvalid",
            "Bad_NodeIdUnknown",
            "Bad_NodeIdInvalid",
            "Bad_ArgumentsMissing",
            "Bad_TooManyArguments",
            "Bad_InvalidArgument");
  }

  @Test
  void p4_6_6_2_4_serviceLevelFollowsTheHealth() {
    try (var device = new MiloDevice()) {
      start(FieldDevice.plant(device.url(), "", ""));
      client.awaitStatus("AI.VAL", "Good");
      Wait.until(() -> assertThat(serviceLevel()).isEqualTo(255));
    }
    Wait.until(() -> assertThat(serviceLevel()).isBetween(2, 199));
  }

  private int serviceLevel() {
    return ((Number) client.read(NodeIds.Server_ServiceLevel, AttributeId.Value).value().value())
        .intValue();
  }

  /** After each step, a field has a new time exactly if it has a new value or status. */
  @Test
  void p4_7_11_3_aFieldsSourceTimeIsThatOfItsOwnLastChange() {
    start();
    List<String> names =
        Stream.of("LT", "V", "LS", "CHAI.1", "CHAO.1", "CHDI.1", "VARBUF", "PLC")
            .flatMap(
                block ->
                    client
                        .browse(Ids.plant(block), BrowseDirection.Forward, NodeIds.HasComponent)
                        .stream())
            .filter(child -> child.getNodeClass() == NodeClass.Variable)
            .map(child -> (String) child.getNodeId().identifier())
            .filter(name -> !name.matches(".*\\.(T_STEP1|VALPRV.*|TQ.*|TSK_.*)|PLC.ALM1.*"))
            .toList();
    List<String> all =
        Stream.concat(
                names.stream(),
                Stream.of(
                    "LT.STA.HI",
                    "LT.STA.FRC",
                    "LT.PRM.HIENBL",
                    "LT.PRM.SQRT",
                    "LS.STA.VALB",
                    "LS.STA.ALM",
                    "LT.VAL.EURange",
                    "LT.LevelAlarm.HighLimit",
                    "LT.LevelAlarm.ActiveState.Id"))
            .toList();
    client.letRun(100);
    for (Runnable step :
        List.<Runnable>of(
            () -> level(10),
            () -> level(20),
            () -> level(85),
            () -> client.set("LT.HISP", 81),
            () -> client.set("V.VAL", 5),
            () -> client.set("CHDI.1.RAW", true),
            () -> client.set("LT.PRM.STATICMAP", true),
            () -> client.set("V.T_FLT", 1),
            () -> level(86))) {
      List<DataValue> before = all.stream().map(client::read).toList();
      step.run();
      client.letRun(100);
      for (int i = 0; i < all.size(); i++) {
        DataValue after = client.read(all.get(i));
        assertThat(after.sourceTime().equals(before.get(i).sourceTime()))
            .as("%s: %s, then %s", all.get(i), before.get(i), after)
            .isEqualTo(
                after.value().equals(before.get(i).value())
                    && after.statusCode().equals(before.get(i).statusCode()));
      }
    }
  }

  @Test
  void p4_7_28_onlyAStructureHasADataEncoding() throws UaException {
    start();
    var binary = new QualifiedName(0, "Default Binary");
    assertThat(
            client
                .milo
                .read(
                    0,
                    TimestampsToReturn.Both,
                    Stream.of(
                            Ids.plant("LT.VAL.EURange"),
                            Ids.plant("LT.VAL"),
                            Ids.plant("LT.LevelAlarm.Retain"),
                            NodeIds.Server_ServiceLevel)
                        .map(node -> new ReadValueId(node, AttributeId.Value.uid(), null, binary))
                        .toList())
                .getResults())
        .extracting(value -> Client.name(value.statusCode()))
        .containsExactly(
            "Good",
            "Bad_DataEncodingInvalid",
            "Bad_DataEncodingInvalid",
            "Bad_DataEncodingInvalid");
  }

  @Test
  void p3_8_51_anArrayInAStructureStatesNoLength() {
    start();
    assertThat(
            client
                .decode(
                    client
                        .read(Ids.type("AIVARConfig"), AttributeId.DataTypeDefinition)
                        .value()
                        .value(),
                    StructureDefinition.class)
                .getFields())
        .filteredOn(field -> field.getValueRank() == 1)
        .singleElement()
        .matches(field -> field.getArrayDimensions() == null);
  }

  @Test
  void p5_6_3_1_everyVariableUnderServerHasAValue() {
    start();
    var seen = new HashSet<NodeId>();
    for (var todo = new ArrayDeque<>(List.of(NodeIds.Server)); !todo.isEmpty(); ) {
      for (ReferenceDescription child :
          client.browse(todo.remove(), BrowseDirection.Forward, NodeIds.HierarchicalReferences)) {
        NodeId id = client.local(child.getNodeId());
        if (id.getNamespaceIndex().intValue() < Ids.TYPES && seen.add(id)) {
          todo.add(id);
          assertThat(
                  child.getNodeClass() != NodeClass.Variable
                      || client.read(id, AttributeId.Value).value().isNotNull())
              .as("%s", child)
              .isTrue();
          assertThat(
                  child.getNodeClass() != NodeClass.Method
                      || client.read(id, AttributeId.Executable).value().value().equals(true))
              .as("%s", child)
              .isTrue();
        }
      }
    }
    assertThat(seen).hasSizeGreaterThan(100).doesNotContain(NodeIds.PublishSubscribe);
  }

  @Test
  void p5_6_3_13_everyNamespaceHasItsMetadata() {
    start();
    assertThat(
            client
                .browse(NodeIds.Server_Namespaces, BrowseDirection.Forward, NodeIds.HasComponent)
                .stream()
                .map(
                    namespace ->
                        client
                            .browse(
                                client.local(namespace.getNodeId()),
                                BrowseDirection.Forward,
                                NodeIds.HasProperty)
                            .stream()
                            .filter(
                                property -> property.getBrowseName().name().equals("NamespaceUri"))
                            .map(
                                property ->
                                    client
                                        .read(client.local(property.getNodeId()), AttributeId.Value)
                                        .value()
                                        .value())
                            .findFirst()
                            .orElseThrow()))
        .containsExactly(
            (Object[])
                client.read(NodeIds.Server_NamespaceArray, AttributeId.Value).value().value());
  }
}
