package io.pacvar.server.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.AggregateConfiguration;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryEvent;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadAtTimeDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadEventDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadProcessedDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryReadTest {
  private static final String PLANT =
      Served.OPEN
          + """
      channels: [{type: AO, id: 1}, {type: DO, id: 1}]
      variables:
        - {name: V, type: AO, id: 1, CHID: 1, history: true, historyDeadband: 2}
        - {name: P, type: DO, id: 2, CHID: 1}
        - {name: T, type: AI, id: 3, CLSID: 0x1033, HISP: 50, area: A}
      """;

  private static Served served;
  private static Client client;
  private static DateTime start;
  private static DateTime end;
  private static List<DataValue> all;

  /** Records 0, 10, 20, 30, a bad stretch, 30, a restart, and 30 again. */
  @BeforeAll
  static void record(@TempDir Path directory) throws UaException {
    start = new DateTime(Instant.now().minusMillis(1));
    try (var first = new Served(directory, PLANT)) {
      for (int value : new int[] {10, 11, 20, 30}) {
        first.client().set("V.VAL", value);
        first.client().letRun(20); // Replay plays one row in each scan.
      }
      List.of(true, false).forEach(off -> first.client().set("V.PRM.DSBL", off));
      for (int value : new int[] {60, 0, 70}) {
        first.client().set("T.VAL", value);
        first.client().awaitValue("T.STA.HI", value > 50 ? 1 : 0);
      }
    }
    served = new Served(directory, PLANT);
    client = served.client();
    end = DateTime.now();
    all = raw(start, end, 0, false);
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  private static HistoryReadResult read(
      NodeId node, HistoryReadDetails details, ByteString point, boolean release)
      throws UaException {
    return client.milo.historyRead(
            details,
            TimestampsToReturn.Source,
            release,
            List.of(new HistoryReadValueId(node, null, QualifiedName.NULL_VALUE, point)))
        .getResults()[0];
  }

  private static <T> List<T> pages(
      NodeId node, HistoryReadDetails details, Function<Object, T[]> items) throws UaException {
    var found = new ArrayList<T>();
    ByteString point = ByteString.NULL_VALUE;
    do {
      HistoryReadResult page = read(node, details, point, false);
      assertThat(Client.name(page.getStatusCode())).startsWith("Good");
      Collections.addAll(found, items.apply(client.decode(page.getHistoryData(), Object.class)));
      point = page.getContinuationPoint();
    } while (!point.isNullOrEmpty());
    return found;
  }

  private static List<DataValue> values(HistoryReadDetails details) throws UaException {
    return pages(Ids.plant("V.VAL"), details, data -> ((HistoryData) data).getDataValues());
  }

  private static List<DataValue> raw(DateTime from, DateTime to, int count, boolean bounds)
      throws UaException {
    return values(new ReadRawModifiedDetails(false, from, to, uint(count), bounds));
  }

  private static List<Object> shown(List<DataValue> values) {
    return values.stream()
        .map(v -> v.statusCode().isBad() ? Client.name(v.statusCode()) : v.value().value())
        .toList();
  }

  private static DateTime at(int index, int ticks) {
    return new DateTime(all.get(index).sourceTime().getUtcTime() + ticks);
  }

  @Test
  void changesBeyondTheDeadbandAndOfStatusAreKeptAndAStopIsMarked() {
    assertThat(shown(all))
        .containsExactly(0f, 10f, 20f, 30f, "Bad_OutOfService", 30f, "Bad_ServerHalted", 30f);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aWindowIncludesItsStartAndBoundsAddWhatLiesBeyondInPagesOfAnySize(int page)
      throws UaException {
    assertThat(shown(raw(at(1, 0), at(3, 0), page, false))).containsExactly(10f, 20f);
    assertThat(shown(raw(at(3, 0), at(1, 0), page, false))).containsExactly(30f, 20f);
    assertThat(shown(raw(at(1, 0), at(3, 0), page, true))).containsExactly(10f, 20f, 30f);
    assertThat(shown(raw(at(1, 1), at(2, 1), page, true))).containsExactly(10f, 20f, 30f);
    assertThat(shown(raw(at(2, 1), at(1, 1), page, true))).containsExactly(30f, 20f, 10f);
    assertThat(shown(raw(at(1, 1), at(1, 2), page, true))).containsExactly(10f, 20f);
    assertThat(shown(raw(start, at(0, 1), page, true)))
        .containsExactly("Bad_BoundNotFound", 0f, 10f);
    assertThat(shown(raw(at(2, 0), at(2, 0), page, false))).containsExactly(20f);
  }

  @Test
  void oneTimeAndACountReadForwardsOrBackwards() throws UaException {
    assertThat(shown(raw(at(1, 0), DateTime.NULL_VALUE, 2, false))).containsExactly(10f, 20f);
    assertThat(shown(raw(DateTime.NULL_VALUE, at(2, 0), 9, true)))
        .containsExactly(20f, 10f, 0f, "Bad_BoundNotFound");
  }

  @ParameterizedTest
  @CsvSource({"AVERAGE, 15", "MINIMUM, 0", "MAXIMUM, 30", "COUNT, 4"})
  void aggregatesAreOverTheGoodSamplesOfEachInterval(Aggregate aggregate, double expected)
      throws UaException {
    var defaults = new AggregateConfiguration(true, true, ubyte(100), ubyte(100), false);
    List<DataValue> good =
        values(
            new ReadProcessedDetails(
                start, at(3, 1), 0.0, new NodeId[] {aggregate.id()}, defaults));
    assertThat(good)
        .singleElement()
        .matches(
            v ->
                ((Number) v.value().value()).doubleValue() == expected
                    && v.statusCode().isGood()
                    && v.sourceTime().equals(start));
    List<DataValue> hours =
        values(
            new ReadProcessedDetails(
                start,
                new DateTime(start.getJavaInstant().plusSeconds(7200)),
                3_600_000.0,
                new NodeId[] {aggregate.id()},
                defaults));
    assertThat(hours)
        .extracting(v -> Client.name(v.statusCode()))
        .containsExactly("Uncertain_DataSubNormal", "Bad_NoData");
  }

  @Test
  void theAlarmLogIsReadInPagesInEitherOrderAndByArea() throws UaException {
    for (boolean forward : new boolean[] {true, false}) {
      var details =
          new ReadEventDetails(
              uint(2), forward ? start : end, forward ? end : start, Watch.filter());
      List<Object> messages =
          pages(
                  forward ? NodeIds.Server : Ids.plant("Plant/A"),
                  details,
                  data -> ((HistoryEvent) data).getEvents())
              .stream()
              .map(e -> Watch.named(e.getEventFields()).get("Message"))
              .collect(Collectors.toList());
      if (!forward) {
        Collections.reverse(messages);
      }
      assertThat(messages)
          .startsWith("T: high, 60", "T: back to normal from high, 0", "T: high, 70");
    }
  }

  @Test
  void whatCannotBeReadIsRefused() throws UaException {
    var details = new ReadRawModifiedDetails(false, start, end, uint(1), false);
    ByteString point = read(Ids.plant("V.VAL"), details, null, false).getContinuationPoint();
    read(Ids.plant("V.VAL"), details, point, true);
    assertThat(
            Stream.of(
                    read(Ids.plant("V.VAL"), details, point, false),
                    read(Ids.plant("P.VAL"), details, null, false),
                    read(Ids.plant("X"), details, null, false),
                    read(
                        Ids.plant("V.VAL"),
                        new ReadRawModifiedDetails(
                            false, start, DateTime.NULL_VALUE, uint(0), false),
                        null,
                        false))
                .map(result -> Client.name(result.getStatusCode())))
        .containsExactly(
            "Bad_ContinuationPointInvalid",
            "Bad_HistoryOperationUnsupported",
            "Bad_NodeIdUnknown",
            "Bad_InvalidTimestampArgument");
    var request =
        new HistoryReadRequest(
            client.milo.newRequestHeader(),
            client.encode(details),
            TimestampsToReturn.Source,
            false,
            new HistoryReadValueId[] {
              new HistoryReadValueId(Ids.plant("V.VAL"), null, null, null)
            });
    assertThat(Client.failure(() -> client.milo.sendRequest(request)))
        .as("with no session")
        .isEqualTo("Bad_SessionIdInvalid");
  }

  @Test
  void readAtTimeGivesTheValueInForceAndASimpleBoundNeverReachesOverABadStretch()
      throws UaException {
    DateTime[] times = {at(2, 5), at(1, 0), at(4, 5), start};
    List<DataValue> simple = values(new ReadAtTimeDetails(times, true));
    assertThat(shown(simple)).containsExactly(20f, 10f, "Bad_NoData", "Bad_NoData");
    assertThat(simple).extracting(v -> v.statusCode().value() & 3).startsWith(2L, 0L);
    assertThat(simple).extracting(DataValue::sourceTime).containsExactly(times);
    DataValue held = values(new ReadAtTimeDetails(times, false)).get(2);
    assertThat(List.of(held.value().value(), Client.name(held.statusCode())))
        .containsExactly(30f, "Uncertain_DataSubNormal");
  }

  @Test
  void aRecordedValueSaysThatItIsSteppedAndTheNotifiersFilterCanBeRead() throws UaException {
    assertThat(
            client
                .milo
                .readValue(
                    0, TimestampsToReturn.Neither, Ids.plant("V.VAL.HAConfiguration.Stepped"))
                .value()
                .value())
        .isEqualTo(true);
    assertThat(client.milo.getAddressSpace().browse(Ids.plant("V.VAL")))
        .anyMatch(to -> "HA Configuration".equals(to.getBrowseName().name()));
    assertThat(client.milo.getAddressSpace().browse(Ids.plant("P.VAL")))
        .noneMatch(to -> "HA Configuration".equals(to.getBrowseName().name()));
    var filter =
        client.decode(
            (ExtensionObject)
                client
                    .milo
                    .readValue(
                        0, TimestampsToReturn.Neither, Ids.plant("Plant/A.HistoricalEventFilter"))
                    .value()
                    .value(),
            EventFilter.class);
    assertThat(
            pages(
                NodeIds.Server,
                new ReadEventDetails(uint(0), start, end, filter),
                data -> ((HistoryEvent) data).getEvents()))
        .isNotEmpty();
  }

  @Test
  void theCommandWritesWhatReplayPlaysBack(@TempDir Path directory) throws IOException {
    String csv = Cli.ok("history", "V", "--data", served.folder.path());
    assertThat(csv.lines().map(line -> line.split(",", -1)[1]))
        .containsExactly(
            "V", "0", "10", "20", "30", "Bad_OutOfService", "30", "Bad_ServerHalted", "30");
    String played =
        Cli.ok(
            "replay",
            Served.write(directory, PLANT),
            Files.writeString(directory.resolve("v.csv"), csv));
    assertThat(played.lines().skip(1).map(line -> line.split(",", -1)[1]).distinct())
        .endsWith("10", "20", "30");
    assertThat(Cli.ok("history", "V.VAL", "--data", served.folder.path(), "--since", "1ms").lines())
        .last()
        .asString()
        .endsWith(",30");
    assertThat(
            Cli.ok(
                    "history",
                    "V",
                    "--data",
                    served.folder.path(),
                    "--aggregate",
                    "maximum2",
                    "--status")
                .lines())
        .last()
        .asString()
        .endsWith(",30,Uncertain_DataSubNormal");
    assertThat(Cli.run("history", "P", "--data", served.folder.path()).err())
        .contains("history: true", "V");
    assertThat(Cli.run("history", "V", "--interval", "5", "--data", served.folder.path()).err())
        .contains("15m");
  }
}
