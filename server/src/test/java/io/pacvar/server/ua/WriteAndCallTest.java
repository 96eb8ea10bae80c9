package io.pacvar.server.ua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import io.pacvar.server.testing.Watch;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriteAndCallTest {
  private Served served;
  private Client client;

  @BeforeEach
  void start(@TempDir Path directory) {
    served =
        new Served(
            directory,
            Served.OPEN
                + """
        channels: [{type: AI, id: 1}, {type: AI, id: 2}, {type: AO, id: 1}, {type: DI, id: 1}]
        variables:
          - {name: LT, type: AI, id: 1, CHID: 1, HISP: 80, HIHISP: 95}
          - {name: PT, type: AI, id: 2, CHID: 2, STATICMAP: yes}
          - {name: LV, type: AO, id: 3, CHID: 1}
          - {name: LS, type: DI, id: 4, CHID: 1}
        """);
    client = served.client();
  }

  @AfterEach
  void stop() {
    served.close();
  }

  @Test
  void anAnsweredWriteIsAlreadyVisibleWhateverItsNumericTypeOrTimestamp() throws UaException {
    for (Object value : List.of(10, 20.0, ushort(30), 40L, 50f)) {
      client.milo.writeValues(
          List.of(Ids.plant("LV.VAL")), List.of(new DataValue(new Variant(value))));
      assertThat(client.number("CHAO.1.RAW"))
          .isEqualTo(Math.rint(((Number) value).doubleValue() * 276.48));
    }
  }

  @Test
  void eachRefusalHasItsStatusAndChangesNothing() {
    Object[][] cases = {
      {"LV.VAL", 101, "Bad_OutOfRange"},
      {"LV.VAL", Double.NaN, "Bad_OutOfRange"},
      {"LV.VAL", "5", "Bad_TypeMismatch"},
      {"LV.VAL", true, "Bad_TypeMismatch"},
      {"LT.VAL", 5, "Bad_InvalidState"},
      {"LT.VALFRC", 5, "Bad_InvalidState"},
      {"LT.HISP", 96, "Bad_OutOfRange"},
      {"LT.T_FLT", -1, "Bad_OutOfRange"},
      {"LT.CHID", 2, "Bad_ResourceUnavailable"},
      {"LT.CHID", 9, "Bad_OutOfRange"},
      {"PT.CHID", 0, "Bad_InvalidState"},
      {"LT.STA.HI", true, "Bad_NotWritable"},
      {"LT.VRAW", 1, "Bad_NotWritable"},
      {"LT.CMD", 0x777, "Bad_OutOfRange"},
      {"LS.PRM.INVERSE", 1, "Bad_TypeMismatch"}
    };
    for (Object[] each : cases) {
      Object before = client.value((String) each[0]);
      assertThat(client.write((String) each[0], each[1]))
          .as("%s = %s", each[0], each[1])
          .isEqualTo(each[2]);
      assertThat(client.value((String) each[0])).isEqualTo(before);
    }
  }

  @Test
  void theStatusOfValFollowsTheState() {
    client.set("CHAI.1.RAW", -9000);
    assertThat(client.status("LT.VAL"))
        .isIn("Uncertain_EngineeringUnitsExceeded", "Bad_SensorFailure");
    client.awaitStatus("LT.VAL", "Bad_SensorFailure");
    assertThat(client.value("LT.VAL")).isNull();
    client.set("LT.PRM.DSBL", true);
    assertThat(client.status("LT.VAL")).isEqualTo("Bad_OutOfService");
    assertThat(client.call("LT", "Force", 42f)).isEqualTo("Good");
    assertThat(client.status("LT.VAL")).isEqualTo("Good_LocalOverride");
    assertThat(client.value("LT.VAL")).isEqualTo(42f);
  }

  @Test
  void methodsAreCheckedAgainstTheirObjectAndTheirArguments() {
    assertThat(
            Client.name(
                client.call(Ids.plant("LS"), Ids.type("DIVARType.Force"), true).getStatusCode()))
        .isEqualTo("Good");
    assertThat(Client.name(client.call(Ids.plant("LT"), Ids.plant("PT.Force"), 1f).getStatusCode()))
        .isEqualTo("Bad_MethodInvalid");
    assertThat(
            Client.name(
                client.call(Ids.plant("LT"), Ids.type("AOVARType.Force"), 1f).getStatusCode()))
        .isEqualTo("Bad_MethodInvalid");
    assertThat(client.call("LT", "Force")).isEqualTo("Bad_ArgumentsMissing");
    assertThat(client.call("LT", "Unforce", 1)).isEqualTo("Bad_TooManyArguments");
    assertThat(client.invoke("LT", "Force", "high").getInputArgumentResults())
        .extracting(Client::name)
        .containsExactly("Bad_TypeMismatch");
    assertThat(client.call("LV", "Force", 500f)).isEqualTo("Bad_OutOfRange");
    assertThat(client.call("LV", "ForceMax")).isEqualTo("Bad_InvalidState");
    assertThat(client.number("PLC.CNTFRC")).isEqualTo(1);
  }

  @Test
  void commandReportsThroughMsgAndOnlyLoadingTouchesTheBuffer() {
    assertThat(client.invoke("LT", "Command", ushort(1)).getOutputArguments()[0].value())
        .isEqualTo(ushort(400));
    assertThat(client.invoke("LT", "Command", 0x301).getOutputArguments()[0].value())
        .isEqualTo(ushort(200));
    for (String method :
        List.of(
            "ForceMid",
            "DisableAlarms",
            "ReadConfig",
            "RestoreDefaultChannel",
            "ResetBatchTotal")) {
      assertThat(client.call("LT", method)).isEqualTo("Good");
    }
    assertThat(client.number("LT.VAL")).isEqualTo(50);
    assertThat(client.number("VARBUF.ID")).isZero();
    client.call("LT", "LoadToBuffer");
    assertThat(client.number("VARBUF.HISP")).isEqualTo(80);
  }

  @Test
  void aConfigurationIsWrittenWholeAndARefusedChannelLeavesTheRestWritten() {
    Object config = client.invoke("LT", "ReadConfig").getOutputArguments()[0].value();
    assertThat(client.invoke("PT", "WriteConfig", config).getOutputArguments()[0].value())
        .isEqualTo(ushort(403));
    assertThat(List.of(client.number("PT.HISP"), client.number("PT.CHID"), client.number("PT.MSG")))
        .containsExactly(80.0, 2.0, 403.0);
    assertThat(client.call("LV", "WriteConfig", config)).isEqualTo("Bad_InvalidArgument");
  }

  @Test
  void aForceShowsWhoAndSinceWhenAndIsListed() {
    client.call("LV", "Force", 10);
    client.call("CHDI.1", "Force", true);
    assertThat(client.value("LV.ForcedBy")).isEqualTo("anonymous");
    assertThat(((DateTime) client.value("LV.ForcedSince")).isNotNull()).isTrue();
    assertThat((Object[]) client.invoke("PLC", "ListForces").getOutputArguments()[0].value())
        .hasSize(2);
    client.call("PLC", "UnforceAll");
    assertThat(client.value("LV.ForcedBy")).isEqualTo("");
    assertThat(client.number("LV.VAL")).isEqualTo(10);
  }

  @Test
  void anArrayIsReadAndWrittenWholeOrByRange() throws UaException {
    client.set("LT.OPTR", new Double[] {1.0, 2.0, 3.0, 4.0});
    NodeId node = Ids.plant("LT.OPTR");
    client.milo.write(
        List.of(
            new WriteValue(
                node,
                AttributeId.Value.uid(),
                "1:2",
                DataValue.valueOnly(new Variant(new Float[] {20f, 30f})))));
    DataValue[] read =
        client
            .milo
            .read(
                0,
                TimestampsToReturn.Server,
                Stream.of("2:3", "7", "x")
                    .map(
                        range ->
                            new ReadValueId(
                                node, AttributeId.Value.uid(), range, QualifiedName.NULL_VALUE))
                    .toList())
            .getResults();
    assertThat((Object[]) read[0].value().value()).containsExactly(30f, 4f);
    assertThat(read[0].sourceTime().isNull() && read[0].serverTime().isNotNull()).isTrue();
    assertThat(Stream.of(read).map(value -> Client.name(value.statusCode())))
        .containsExactly("Good", "Bad_IndexRangeNoData", "Bad_IndexRangeInvalid");
  }

  @Test
  void aWriteToAnOutputGoesOutBetweenScansAndNoEngineTimePasses(@TempDir Path folder) {
    try (var device = new MiloDevice();
        var slow =
            new Served(
                folder,
                FieldDevice.plant(device.url(), "", "").replace("scanMs: 10", "scanMs: 1000"))) {
      Client writer = slow.client();
      List.of("AO", "DO").forEach(name -> writer.awaitStatus(name + ".VAL", "Good"));
      Watch watch = new Watch(writer, 10).start(1);
      watch.add("DO.VAL");
      var scans = new HashSet<Double>();
      for (int i = 0; i < 10; i++) {
        writer.set("DO.VAL", i % 2 == 1);
        assertThat(writer.number("CHDO.1.VAL")).isEqualTo(i % 2);
        scans.add(writer.number("PLC.TQMS"));
      }
      assertThat(scans).as("the scans that ten writes have seen").hasSizeLessThan(10);
      watch.awaitValues(0, IntStream.range(-1, 10).mapToObj(i -> i % 2 != 0).toArray());
      Wait.until(
          () ->
              assertThat(device.writes())
                  .isEqualTo(IntStream.range(0, 10).mapToObj(i -> "DO=" + (i % 2 == 1)).toList()));
    }
  }
}
