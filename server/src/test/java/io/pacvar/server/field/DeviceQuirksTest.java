package io.pacvar.server.field;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Proxy;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredDataItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.ServerState;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceQuirksTest {
  @TempDir Path directory;
  private final MiloDevice device = new MiloDevice();

  @AfterEach
  void stop() {
    device.close();
  }

  private String plant() {
    return FieldDevice.plant(device.url(), "", "");
  }

  @Test
  void aNodeThatIsUnknownOrVanishesFailsAloneAndIsRetried() {
    device.node("REAL").delete();
    try (var served = new Served(directory, plant())) {
      Client client = served.client();
      for (float value : new float[] {7, 8}) {
        client.awaitStatus("REAL.VAL", "Bad_ConfigurationError");
        client.awaitValue("AI.VAL", 50);
        assertThat(client.is("CHAI.2.STA.NBD")).isTrue();
        device.add("REAL", value);
        client.awaitValue("REAL.VAL", value);
        device.node("REAL").delete();
      }
    }
  }

  @Test
  void aWrongTypeOrNamespaceIsAConfigurationErrorThatCheckOnlineReportsToo() {
    try (var served =
        new Served(
            directory,
            plant()
                .replace("s=REAL", "s=TEXT")
                .replace("device;s=DI", "other;s=DI")
                .replace("s=AO", "s=AI"))) {
      served.client().awaitStatus("REAL.VAL", "Bad_ConfigurationError");
      served.client().awaitStatus("DI.VAL", "Bad_ConfigurationError");
    }
    Cli check = Cli.run("check", directory.resolve("plant.yaml"), "--online");
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err())
        .contains(
            "CHAI.2",
            "holds a String",
            "CHDI.1",
            "no such namespace",
            "CHAO.1",
            "read-only",
            "3 errors");
    assertThat(Cli.ok("check", Served.write(directory, plant()), "--online"))
        .contains("all reached");
  }

  @Test
  void aValueThatTheNodesTypeCannotHoldIsNotWritten() {
    try (var served =
        new Served(directory, FieldDevice.plant(device.url(), "", ", HIRAW: 65535"))) {
      served.client().awaitStatus("AO.VAL", "Good");
      served.client().set("AO.VAL", 100);
      served.client().awaitStatus("AO.VAL", "Bad_ConfigurationError");
      assertThat(device.writes()).isEmpty();
    }
  }

  @Test
  void aDeviceThatIsNotRunningIsDown() {
    try (var served = new Served(directory, plant())) {
      served.client().awaitStatus("AI.VAL", "Good");
      var state =
          (UaVariableNode)
              device
                  .server
                  .milo()
                  .getAddressSpaceManager()
                  .getManagedNode(NodeIds.Server_ServerStatus_State)
                  .orElseThrow();
      state.setValue(new DataValue(new Variant(ServerState.Suspended)));
      served.client().awaitStatus("AI.VAL", "Bad_NoCommunication");
      assertThat((String) served.client().value("Devices.rio.LastError")).contains("Suspended");
    }
  }

  @Test
  void pulsesShorterThanAScanAreCounted() {
    try (var served = new Served(directory, plant().replace("scanMs: 10", "scanMs: 300"))) {
      served.client().awaitStatus("DI.VAL", "Good");
      device.server.milo().getSubscriptions().values().stream()
          .flatMap(s -> s.getMonitoredItems().values().stream())
          .filter(item -> item.getReadValueId().getNodeId().getIdentifier().equals("DI"))
          .forEach(
              item ->
                  Stream.of(true, false, true, false, true, false)
                      .forEach(
                          on ->
                              ((MonitoredDataItem) item).setValue(new DataValue(new Variant(on)))));
      served.client().awaitValue("DI.VALI", 3);
    }
  }

  @Test
  void theDevicesTimestampIsPassedOnEvenWhenItsClockGoesBack() {
    try (var served = new Served(directory, plant())) {
      for (String time : List.of("2031-01-01T00:00:00Z", "2001-01-01T00:00:00Z")) {
        var stamp = new DateTime(Instant.parse(time));
        device
            .node("REAL")
            .setValue(new DataValue(new Variant((float) time.charAt(2)), StatusCode.GOOD, stamp));
        Wait.until(
            () -> assertThat(served.client().read("REAL.VAL").sourceTime()).isEqualTo(stamp));
      }
    }
  }

  @Test
  void aSilentDeviceHoldsUpNeitherTheScanNorAnotherDevice() throws IOException {
    try (var proxy = new Proxy(device.url())) {
      proxy.silence();
      String two =
          plant()
              .replace(
                  "devices: [",
                  "devices: [{name: mute, endpoint: \""
                      + proxy.url()
                      + "\", security: None, timeoutMs: 600000}, ");
      try (var served = new Served(directory, two)) {
        served.client().awaitStatus("AO.VAL", "Good");
        served.client().set("AO.VAL", 50);
        Wait.until(() -> assertThat(device.writes()).containsExactly("AO=13824"));
        assertThat(served.client().is("Devices.mute.Connected")).isFalse();
      }
    }
  }
}
