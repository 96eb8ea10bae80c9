package io.pacvar.server.ua;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests as an HMI that was built for PACFramework sends them. */
@Tag("slow")
class HmiRequestsTest {
  private Served served;
  private Client client;

  @BeforeEach
  void start(@TempDir Path directory) {
    served =
        new Served(
            directory,
            Served.OPEN
                + """
        channels: [{type: AI, id: 1}, {type: AI, id: 2}, {type: AI, id: 3}, {type: AO, id: 1},
          {type: AO, id: 2}, {type: DI, id: 1}, {type: DO, id: 1}]
        variables:
          - {name: LT, type: AI, id: 1, CHID: 1, LOLOSP: 1, LOSP: 2, HISP: 3, HIHISP: 4}
          - {name: FT, type: AI, id: 2, CHID: 2, CLSID: 0x103A, HIENG: 7200, TOTALON: true, totalPer: s}
          - {name: LV, type: AO, id: 3, CHID: 1}
          - {name: SC, type: AO, id: 6, CHID: 2, NORAW: true}
          - {name: LS, type: DI, id: 4, CHID: 1, CLSID: 0x1012}
          - {name: P1, type: DO, id: 5, CHID: 1, CLSID: 0x1022}
        """);
    client = served.client();
  }

  @AfterEach
  void stop() {
    served.close();
  }

  /** Sends names and values in one request. A name may end in an index, as in OPTR[3]. */
  private List<String> request(Object... namesAndValues) {
    var writes = new ArrayList<WriteValue>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      String[] name = ((String) namesAndValues[i]).split("[\\[\\]]", -1);
      writes.add(
          new WriteValue(
              Ids.plant(name[0]),
              AttributeId.Value.uid(),
              name.length > 1 ? name[1] : null,
              DataValue.valueOnly(new Variant(namesAndValues[i + 1]))));
    }
    return Stream.of(Client.attempt(() -> client.milo.write(writes)).getResults())
        .map(Client::name)
        .toList();
  }

  private void send(Object... namesAndValues) {
    assertThat(request(namesAndValues)).containsOnly("Good");
  }

  private List<Double> numbers(String... names) {
    return Stream.of(names).map(client::number).toList();
  }

  /** The structure's order: CMD stands before the parameters. */
  private static Stream<Object> whole(String buffer, int id, int clsid, int chid, int top) {
    Object[] cells = {
      "ID", id, "CLSID", clsid, "CMD", 0x101, "PRM", 64, "CHID", chid, "LORAW", 0, "HIRAW", 27_648,
      "LOENG", 0, "HIENG", top, "T_FLTSP", top
    };
    return Stream.of(cells).map(cell -> cell instanceof String name ? buffer + "." + name : cell);
  }

  @ParameterizedTest
  @ValueSource(strings = {"VARBUF", "VARBUFIN"})
  void aStoreTakesInTheCellsThatFollowIt(String buffer) {
    send(
        Stream.concat(whole(buffer, 1, 0x1030, 1, 16), whole(buffer, 4, 0x1012, 1, 300)).toArray());
    assertThat(numbers("LT.HIENG", "LT.T_FLT", "LS.CHID", "LS.T_FLTSP"))
        .containsExactly(16.0, 16.0, 1.0, 300.0);
  }

  @Test
  void aLoadWinsOverAWholeBufferThatFollowsIt() {
    client.call("SC", "Force", 10f);
    client.set("LT.STA.CMDLOAD", true);
    send(
        whole("VARBUF", 2, 0x103A, 1, 100)
            .map(cell -> cell.equals(0x101) ? (Object) 0x100 : cell)
            .toArray());
    assertThat(numbers("VARBUF.MSG", "VARBUF.CHID", "VARBUF.HIENG"))
        .containsExactly(201.0, 2.0, 7200.0);
    assertThat(request("SC.CMD", 0x100, "VARBUF.PRM", 0, "VARBUF.CHID", 1, "VARBUF.VALR", 70))
        .containsExactly("Good", "Good", "Good", "Bad_InvalidState");
    assertThat(numbers("VARBUF.CHID", "SC.VAL")).containsExactly(2.0, 10.0);
  }

  @Test
  void editsAfterALoadStay() {
    send("LT.CMD", 0x100, "VARBUF.HYST", 1);
    assertThat(client.number("VARBUF.HYST")).isEqualTo(1);
    send("FT.CMD", 0x100, "VARBUF.PRM", 64, "VARBUF.CHID", 2, "VARBUF.HIENG", 50);
    assertThat(client.number("VARBUF.HIENG")).isEqualTo(50);
    send("LT.CMD", 0x100, "VARBUF.PRM", 64, "VARBUF.CHID", 3, "VARBUF.CMD", 0x101);
    assertThat(client.number("LT.CHID")).isEqualTo(3);
  }

  @Test
  void aRefusedChannelThatWasTakenInGoesBackInTheBuffer() {
    send(whole("VARBUF", 1, 0x1030, 2, 16).toArray());
    assertThat(numbers("VARBUF.MSG", "VARBUF.CHID", "LT.HIENG")).containsExactly(403.0, 1.0, 16.0);
  }

  @Test
  void cellsBeforeAStoreOrAfterTheNextLoadStayWhereTheyAre() {
    send(
        "LT.STA.CMDLOAD",
        true,
        "VARBUF.HYST",
        1,
        "VARBUF.CMD",
        0x101,
        "VARBUF.HYST",
        2,
        "FT.STA",
        (short) -32_768,
        "VARBUF.T_FLTSP",
        500,
        "FT.CMD",
        0x101);
    assertThat(numbers("LT.HYST", "LT.T_FLT", "FT.HYST", "FT.T_FLT"))
        .containsExactly(1.0, 0.0, 0.0, 500.0);
  }

  @Test
  void aCommandIsRefusedWithTheCellThatItRestsOn() {
    client.set("LT.STA.CMDLOAD", true);
    assertThat(request("VARBUF.CMD", 0x101, "VARBUF.HYST", 1, "VARBUF.HIENG", "16"))
        .containsExactly("Bad_InvalidState", "Good", "Bad_TypeMismatch");
    assertThat(request("VARBUF.ID", "2", "VARBUF.CMD", 0x301))
        .containsExactly("Bad_TypeMismatch", "Bad_InvalidState");
    assertThat(numbers("VARBUF.MSG", "LT.HYST", "LT.STA.FRC")).containsExactly(400.0, 0.0, 0.0);
    send("VARBUF.CMD", 0x101);
  }

  @Test
  void aBufferCommandAfterALoadThatFailedReachesNothing() {
    client.set("LV.STA.CMDLOAD", true);
    assertThat(request("SC.STA.CMDLOAD", "yes", "VARBUF.CMD", 0x301, "VARBUF.VALR", 78))
        .containsExactly("Bad_TypeMismatch", "Bad_InvalidState", "Bad_InvalidState");
    assertThat(
            request(
                "GONE.STA.CMDLOAD",
                true,
                "VARBUF.CMD",
                0x301,
                "SC.CMD",
                0x100,
                "VARBUF.CMD",
                0x301))
        .containsExactly("Bad_NodeIdUnknown", "Bad_InvalidState", "Good", "Good");
    assertThat(numbers("LV.STA.FRC", "SC.STA.FRC")).containsExactly(0.0, 1.0);
  }

  @Test
  void aValueAfterAModeOrAParameterThatFailedMovesNothing() {
    Object[][] steps = {{"LV.STA.SML", "on"}, {"LV.HIENG", 0}, {"LV.CHID", 2}, {"LV.CMD", 0x101}};
    for (Object[] step : steps) {
      assertThat(request(step[0], step[1], "Values/LV", 80, "SC.VAL", 5))
          .endsWith("Bad_InvalidState", "Good");
    }
    assertThat(client.number("CHAO.1.RAW")).isZero();
    assertThat(request("LV.ID", 7, "LV.VAL", 101, "LV.VAL", 50)).endsWith("Good");
  }

  @Test
  void parametersAreJudgedByWhereTheRequestEnds() {
    send("LT.LOLOSP", 20, "LT.LOSP", 30, "LV.VAL", 5, "LT.HISP", 40, "LT.HIHISP", 50);
    send("LV.OUTMIN", 110, "LV.LOENG", 100, "LV.VAL", 150, "LV.HIENG", 200);
    assertThat(numbers("LT.LOLOSP", "LT.HIHISP", "LV.OUTMIN", "CHAO.1.RAW"))
        .containsExactly(20.0, 50.0, 110.0, 13_824.0);
    assertThat(Cli.ok("audit", "--data", served.folder.path()))
        .contains("LT.LOLOSP  Write LOLOSP = 20  1 -> 20", "LT.HIHISP  Write HIHISP = 50  4 -> 50")
        .doesNotContain("refusal");
  }

  @Test
  void aRefusedParameterTakesInNoMoreThanItNeeds() {
    send("LV.OUTMAX", 50);
    assertThat(request("LV.OUTMIN", 60, "LV.OUTMAX", 80, "LV.VAL", 90, "LV.OUTMAX", 100))
        .containsExactly("Good", "Good", "Bad_OutOfRange", "Good");
    send("LV.OUTMIN", 150, "LV.VAL", 175, "LV.PRM.DSBL", true, "LV.HIENG", 200, "LV.OUTMAX", 200);
  }

  @Test
  void aRequestThatEndsWrongIsJudgedWriteByWrite() {
    assertThat(request("LT.HIHISP", 90, "LT.LOSP", 95, "LT.HISP", 80))
        .containsExactly("Good", "Bad_OutOfRange", "Good");
  }

  @Test
  void aLimitThatIsWrittenWithAWiderRangeHolds() {
    send("LV.HIENG", 200, "LV.OUTMAX", 100);
    assertThat(client.write("LV.VAL", 150)).isEqualTo("Bad_OutOfRange");
  }

  @Test
  void twoVariablesExchangeTheirChannelsInOneRequest() {
    send("LT.CHID", 2, "FT.CHID", 1);
    assertThat(numbers("CHAI.1.VARID", "CHAI.2.VARID")).containsExactly(2.0, 1.0);
    client.set("FT.PRM.STATICMAP", true);
    assertThat(request("LT.CHID", 1, "FT.CHID", 2)).doesNotContain("Good");
  }

  @Test
  void theVariablesOwnStaticMapDecidesAndOutlastsAnOldCopy() {
    send("LT.STA.CMDLOAD", true, "LT.PRM.STATICMAP", true, "VARBUF.CMD", 0x101);
    for (int attempt = 0; attempt < 2; attempt++) {
      send(whole("VARBUFIN", 1, 0x1030, 3, 16).toArray());
      assertThat(numbers("VARBUFOUT.MSG", "LT.CHID", "LT.PRM.STATICMAP"))
          .containsExactly(405.0, 1.0, 1.0);
    }
    send("VARBUF.PRM", 64, "VARBUF.CMD", 0x101, "VARBUF.CHID", 1);
    assertThat(client.is("LT.PRM.STATICMAP")).isFalse();
  }

  @Test
  void aWordOfBitsMayBeANegativeInt16() {
    send("LV.PRM", (short) 0x8040, "VARBUFIN.STA", (short) -1);
    assertThat(numbers("LV.PRM.NORAW", "VARBUFIN.STA")).containsExactly(1.0, 65_535.0);
    assertThat(client.write("LT.T_FLT", (short) -1)).isEqualTo("Bad_OutOfRange");
  }

  private void fillBatch() {
    client.set("CHAI.2.RAW", 27_648);
    Wait.until(() -> assertThat(client.number("FT.TOTAL_BATCH")).isPositive());
    client.set("CHAI.2.RAW", 0);
    client.letRun(30);
  }

  @Test
  void aZeroInTheOneCellResetsTheBatchTotal() {
    Float[] zero = {0f};
    Float[] zeros = {0f, 0f, 0f, 0f};
    Object[][] resets = {
      {"FT.TOTAL_BATCH", 0},
      {"FT.OPTR[3]", zero},
      {"FT.CMD", 0x100, "VARBUF.OPTR[3]", zero, "VARBUF.CMD", 0x101},
      {"FT.CMD", 0x100, "VARBUF.CMD", 0x101, "VARBUF.OPTR", zeros}
    };
    for (Object[] reset : resets) {
      fillBatch();
      send(reset);
      assertThat(client.number("FT.TOTAL_BATCH")).isZero();
    }
    assertThat(client.write("FT.TOTAL_BATCH", 5)).isEqualTo("Bad_OutOfRange");
  }

  @Test
  void aZeroThatNobodyEditedResetsNothing() {
    Float[] zeros = {0f, 0f, 0f, 0f};
    send("FT.CMD", 0x100, "VARBUF.OPTR[3]", new Float[] {0f}, "VARBUF.CMD", 0x101);
    fillBatch();
    send("VARBUF.CMD", 0x101);
    send("VARBUF.CMD", 0x101, "VARBUF.OPTR", zeros);
    send("FT.OPTR", zeros);
    client.invoke(
        "FT", "WriteConfig", client.invoke("FT", "ReadConfig").getOutputArguments()[0].value());
    assertThat(client.number("FT.TOTAL_BATCH")).isPositive().isEqualTo(client.number("FT.TOTAL"));
  }

  @Test
  void theRawRangeAndTheLimitsThatWereSetBoundANorawOutput() {
    send("SC.VAL", 5000);
    assertThat(client.status("SC.VAL")).isEqualTo("Good");
    assertThat(client.write("SC.VAL", 27_649)).isEqualTo("Bad_OutOfRange");
    send("SC.OUTMAX", 6000);
    assertThat(client.write("SC.VAL", 6001)).isEqualTo("Bad_OutOfRange");
    assertThat(client.number("CHAO.2.RAW")).isEqualTo(5000);
    send("SC.STA.FRC", true, "SC.CMD", 1);
    assertThat(client.number("CHAO.2.RAW")).as("command 1 goes by HIENG").isEqualTo(100);
    send("SC.LORAW", 5530, "SC.STA.FRC", true, "SC.CMD", 1);
    assertThat(client.number("CHAO.2.RAW")).as("unless that is no raw value").isEqualTo(27_648);
  }

  @Test
  void theModeBitsActAsTheirCommands() {
    send(
        "P1.STA.FRC",
        true,
        "P1.STA.MVAL",
        true,
        "LT.STA.SML",
        true,
        "LT.VAL",
        7,
        "LS.STA.ALDIS",
        true);
    assertThat(numbers("CHDO.1.RAW", "P1.STA.MVAL", "LT.VAL", "LS.STA.ALDIS", "P1.MSG"))
        .containsExactly(1.0, 1.0, 7.0, 1.0, 200.0);
    assertThat(client.value("P1.ForcedBy")).isEqualTo("anonymous");
    send("P1.STA.FRC", false, "LT.STA.SML", false, "LS.STA.ALDIS", false, "CHAI.1.STA.FRC", true);
    assertThat(numbers("CHDO.1.RAW", "P1.STA.MVAL", "LT.VAL", "LS.STA.ALDIS", "PLC.STA.FRC0"))
        .containsExactly(1.0, 0.0, 0.0, 0.0, 1.0);
    assertThat(client.write("P1.STA.MVAL", true)).isEqualTo("Bad_InvalidState");
    assertThat(Cli.ok("audit", "--data", served.folder.path()))
        .contains("P1.STA.FRC  Write STA.FRC = 1  0 -> 1", "LT.STA.SML  Write STA.SML = 0  1 -> 0");
  }

  @Test
  void aCallAnswersWithArraysAndNeverWithNull() {
    for (Object argument : List.of(5, "five")) {
      CallMethodResult result = client.invoke("LT", "Force", argument);
      assertThat(result.getOutputArguments()).isEmpty();
      assertThat(result.getInputArgumentResults()).isNotNull();
    }
  }

  @Test
  void theDescriptionOfCmdListsTheCodesOfItsClass() {
    Function<String, String> description =
        name ->
            ((LocalizedText) client.read(Ids.plant(name), AttributeId.Description).value().value())
                .text();
    assertThat(description.apply("LT.CMD")).contains("16#0301 (769) force", "16#0163");
    assertThat(description.apply("CHDO.1.CMD")).contains("16#0302").doesNotContain("16#0311");
    assertThat(description.apply("PLC.CMD")).contains("16#4302");
  }
}
