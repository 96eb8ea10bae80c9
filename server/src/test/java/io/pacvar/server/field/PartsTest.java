package io.pacvar.server.field;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.MockPlc;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilter;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilterContext;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.Matrix;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.StructureType;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Channels on elements, members and bits. */
@Tag("slow")
class PartsTest extends OnMockPlc {
  private static Short[] words(int... values) {
    return IntStream.of(values).mapToObj(value -> (short) value).toArray(Short[]::new);
  }

  /** A Rack has a name, a Drive, three levels and a status word. A Drive has Run and Speed. */
  private void declareRack() {
    NodeId drive =
        plc.type(
            "Drive",
            StructureType.Structure,
            MockPlc.field("Run", NodeIds.Boolean, -1),
            MockPlc.field("Speed", NodeIds.Float, -1));
    plc.type(
        "Rack",
        StructureType.Structure,
        MockPlc.field("Name", NodeIds.String, -1),
        MockPlc.field("Drive", drive, -1),
        MockPlc.field("Levels", NodeIds.Int16, 1),
        MockPlc.field("Word", NodeIds.UInt16, -1));
  }

  private ExtensionObject rack(boolean run, float speed, int lastLevel, int word) {
    return plc.structure(
        "Rack",
        body ->
            body.putInt(2)
                .put("R1".getBytes(UTF_8))
                .put((byte) (run ? 1 : 0))
                .putFloat(speed)
                .putInt(3)
                .putShort((short) 10)
                .putShort((short) 20)
                .putShort((short) lastLevel)
                .putShort((short) word));
  }

  private ExtensionObject drive(boolean run, float speed) {
    return plc.structure("Drive", body -> body.put((byte) (run ? 1 : 0)).putFloat(speed));
  }

  private void set(Client client, String name, Object value) {
    Wait.until(
        () ->
            assertThat(client.status(name + ".VAL")).doesNotContain("Waiting", "NoCommunication"));
    client.set(name + ".VAL", value);
  }

  @Test
  void oneItemServesEveryElementAndAWriteNamesItsOwn() {
    plc().add("Words", words(5, -1, 7));
    plc.add("Grid", new Matrix(new Float[] {0f, 1f, 2f, 3f, 4f, 5f}, new int[] {2, 3}));
    row("A", "AI", "Words", "0");
    row("U", "AI", "Words", "1,,,uint16");
    row("OUT", "AO", "Words", "2");
    row("FAR", "AI", "Words", "3");
    row("CELL", "AO", "Grid", "\"1,1\"");
    Client client = serve();
    Map.of("A", 5, "U", 65_535, "OUT", 7, "CELL", 4)
        .forEach((name, value) -> client.awaitValue(name + ".VAL", value));
    assertThat((String) client.value("CHAI.4.LastError")).contains("no element 3", "from 0 to 2");
    assertThat(plc.itemCount()).isEqualTo(2);
    client.set("OUT.VAL", 9);
    Wait.until(() -> assertThat(plc.get("Words")).isEqualTo(words(5, -1, 9)));
    client.set("CELL.VAL", 40);
    Wait.until(
        () ->
            assertThat(((Matrix) plc.get("Grid")).getElements())
                .isEqualTo(new Float[] {0f, 1f, 2f, 3f, 40f, 5f}));
    assertThat(plc.writes()).containsExactly("Words[2]", "Grid[1,1]");
  }

  @ParameterizedTest
  @ValueSource(longs = {StatusCodes.Bad_WriteNotSupported, StatusCodes.Bad_IndexRangeNoData})
  void aDeviceThatRefusesRangesGetsItsWholeArrayBack(long refusal) {
    plc().add("Words", words(1, 2, 3));
    plc.manners.add(
        (request, context) -> {
          if (request instanceof WriteRequest write
              && write.getNodesToWrite()[0].getIndexRange() != null) {
            throw new UaException(refusal);
          }
          return request;
        });
    row("OUT", "AO", "Words", "1");
    Client client = serve();
    for (int value : new int[] {8, 9}) {
      set(client, "OUT", value);
      Wait.until(() -> assertThat(plc.get("Words")).isEqualTo(words(1, value, 3)));
    }
    assertThat(plc.writes()).containsExactly("Words[1]", "Words", "Words");
  }

  @Test
  void aDeviceThatIgnoresRangesIsNeverSentOne() {
    plc().add("Words", words(1, 2, 3));
    plc.manners.add(
        (request, context) ->
            request instanceof ReadRequest read
                ? new ReadRequest(
                    read.getRequestHeader(),
                    0.0,
                    read.getTimestampsToReturn(),
                    Stream.of(read.getNodesToRead())
                        .map(
                            id ->
                                new ReadValueId(
                                    id.getNodeId(),
                                    id.getAttributeId(),
                                    null,
                                    id.getDataEncoding()))
                        .toArray(ReadValueId[]::new))
                : request);
    row("OUT", "AO", "Words", "1");
    set(serve(), "OUT", 8);
    Wait.until(() -> assertThat(plc.get("Words")).isEqualTo(words(1, 8, 3)));
    assertThat(plc.writes()).containsExactly("Words");
  }

  @Test
  void nestedMembersAreReadAndWrittenWithEveryOtherByteKept() {
    plc();
    declareRack();
    plc.add("Rack1", rack(false, 1.5f, 30, 0x8001)).setDataType(plc.id("Rack"));
    row("SPEED", "AI", "Rack1", ",Drive.Speed");
    row("RUN", "DO", "Rack1", ",Drive.Run");
    row("LEVEL", "AO", "Rack1", ",Levels[2]");
    row("FIRST", "AI", "Rack1", "0,Levels");
    row("LAMP", "DO", "Rack1", ",Word,3");
    row("TYPO", "AI", "Rack1", ",Drive.Sped");
    Client client = serve();
    Map.of("SPEED", 1.5, "LEVEL", 30.0, "FIRST", 10.0)
        .forEach((name, value) -> client.awaitValue(name + ".VAL", value));
    assertThat((String) client.value("CHAI.6.LastError")).contains("did you mean Speed?");
    List.of("RUN", "LAMP").forEach(name -> client.set(name + ".VAL", true));
    client.set("LEVEL.VAL", -4);
    Wait.until(() -> assertThat(plc.get("Rack1")).isEqualTo(rack(true, 1.5f, -4, 0x8009)));
    assertThat(check().err()).contains("3 output(s)", "writing it back");
  }

  @Test
  void aMemberOrAnElementWithANodeOfItsOwnIsWrittenThere() {
    plc();
    declareRack();
    plc.add("Drives", new ExtensionObject[] {drive(false, 1), drive(false, 2)})
        .setDataType(plc.id("Drive"));
    for (int number = 1; number <= 2; number++) { // The PLC counts from 1.
      plc.add("Drives/" + number, drive(false, number)).setDataType(plc.id("Drive"));
      plc.add("Drives/" + number + "/Speed", (float) number);
    }
    row("SPEED", "AO", "Drives", "1,Speed");
    row("TWIN", "AO", "Drives/2/Speed", "");
    Client client = serve();
    set(client, "SPEED", 50);
    Wait.until(() -> assertThat(plc.writes()).containsExactly("Drives/2/Speed"));
    assertThat((String) client.value("CHAO.2.LastError")).contains("CHAO.1 writes this node too");
  }

  @Test
  void aStructureThatNoLongerFitsItsTypeIsBadUntilTheTypeIsReadAgain() {
    plc();
    declareRack();
    plc.add("D", drive(true, 3)).setDataType(plc.id("Drive"));
    row("SPEED", "AI", "D", ",Speed");
    Client client = serve();
    client.awaitValue("SPEED.VAL", 3);
    plc.set("D", plc.structure("Drive", body -> body.putInt(7).put((byte) 1).putFloat(4)));
    client.awaitStatus("SPEED.VAL", "Bad_ConfigurationError");
    plc.type(
        "Drive",
        StructureType.Structure,
        MockPlc.field("Id", NodeIds.Int32, -1),
        MockPlc.field("Run", NodeIds.Boolean, -1),
        MockPlc.field("Speed", NodeIds.Float, -1));
    client.awaitValue("SPEED.VAL", 4);
  }

  @Test
  void bitsOfOneWordDoNotUndoEachOtherOnADeviceThatShowsWritesLate() {
    UaVariableNode word = plc().add("Word", (short) 0x0100);
    word.getFilterChain()
        .addFirst(
            new AttributeFilter() {
              @Override
              public void writeAttribute(
                  AttributeFilterContext context, AttributeId attribute, Object value) {
                CompletableFuture.delayedExecutor(100, MILLISECONDS)
                    .execute(() -> word.setValue((DataValue) value));
              }
            });
    List<Integer> bits = List.of(0, 1, 2, 15);
    bits.forEach(bit -> row("B" + bit, "DO", "Word", ",," + bit));
    Client client = serve();
    bits.forEach(bit -> set(client, "B" + bit, true));
    Wait.until(() -> assertThat(plc.get("Word")).isEqualTo((short) 0x8107));
    awaitAllGood();
  }

  @Test
  void asWritesTheSameBitsAndRefusesAnotherSize() {
    plc().add("Word", ushort(0xFFFF));
    plc.add("Real", 1f);
    row("OUT", "AO", "Word", ",,,int16");
    row("WIDE", "AI", "Word", ",,,int32");
    row("REAL", "AI", "Real", ",,,int32");
    Client client = serve();
    client.awaitValue("OUT.VAL", -1);
    client.set("OUT.VAL", -2);
    Wait.until(() -> assertThat(plc.get("Word")).isEqualTo(ushort(0xFFFE)));
    List.of("WIDE", "REAL")
        .forEach(name -> client.awaitStatus(name + ".VAL", "Bad_ConfigurationError"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|1|false",
        "1|2|true",
        "''|2|false",
        ",,3|,,4|true",
        ",,3|''|false",
        ",A|,A.B|false",
        ",A.C|,A.B|true",
        "1,,3|1,,3|false"
      })
  void twoOutputsShareANodeOnlyOnDifferentParts(String one, String other, boolean allowed) {
    plc();
    row("A", "DO", "N", one);
    row("B", "DO", "N", other);
    assertThat(Cli.run("check", Served.write(directory, plant())).status())
        .isEqualTo(allowed ? 0 : 2);
  }

  @Test
  void aReleasedListWhoseColumnsOfTheseNamesMeanSomethingElseStillWorks() {
    plc().add("Real", 1.5f);
    row("A", "AI", "Real", "17,Line 2,,AS01");
    Cli check = check("--values");
    assertThat(check.status()).as(check.err()).isZero();
    assertThat(check.out()).contains(",1.5,1.5,,Good");
    assertThat(check.err()).contains("column AS is ignored", "INDEX and MEMBER are ignored");
  }

  @Test
  void partsSurviveExportAndPrint() throws IOException {
    plc();
    row("A", "AI", "N", "\"1,2\",\"\"\"a.b\"\".c[3]\",,uint32");
    deviceKeys = ", pollMs: 200, alive: {node: \"ns=2;s=N\", member: Tick}";
    String printed = Cli.ok("check", Served.write(directory, plant()), "--print");
    assertThat(printed).contains("\"1,2\"", "\\\"a.b\\\".c[3]", "uint32", "Tick");
    assertThat(
            Cli.ok("check", Files.writeString(directory.resolve("again.json"), printed), "--print"))
        .isEqualTo(printed);
    Files.writeString(
        directory.resolve("tags.csv"), Cli.ok("export", directory.resolve("plant.yaml")));
    assertThat(Cli.ok("check", directory.resolve("plant.yaml"), "--print")).isEqualTo(printed);
  }

  @Test
  void discoverListsEveryPartOnceUnderItsParentsNameAndSaysWhatItLeftOut() throws IOException {
    plc();
    declareRack();
    plc.add("Rack1", rack(true, 1.5f, 30, 2)).setDataType(plc.id("Rack"));
    plc.add("Level", new Float[] {1f, 2f});
    plc.add("Level/0", 1f);
    plc.add("Level/1", 2f);
    plc.add("Drives", new ExtensionObject[] {drive(false, 7)}).setDataType(plc.id("Drive"));
    plc.add("Opaque", plc.structure("Secret", body -> body.putInt(1)));
    Cli found = Cli.run("discover", url, "--name", "plc", "-o", directory.resolve("tags.csv"));
    assertThat(found.err())
        .contains(
            "Left out 1 ('Rack1 Name'): a String",
            "Left out 1 ('Opaque'): the structure cannot be decoded");
    assertThat(
            Files.readAllLines(directory.resolve("tags.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1)[0]))
        .containsExactlyInAnyOrder(
            "Rack1_Drive_Run",
            "Rack1_Drive_Speed",
            "Rack1_Levels_0",
            "Rack1_Levels_1",
            "Rack1_Levels_2",
            "Rack1_Word",
            "Level_0",
            "Level_1",
            "Drives_0_Run",
            "Drives_0_Speed");
    Cli check = check("--values");
    assertThat(check.status()).as(check.err()).isZero();
    assertThat(check.out())
        .contains("Rack1 Levels[2]\",30,30,,Good", "Drives index 0 Speed\",7,7,,Good");
  }
}
