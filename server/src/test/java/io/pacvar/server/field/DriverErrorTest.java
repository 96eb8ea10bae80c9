package io.pacvar.server.field;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.internal.link.LinkListener;
import io.pacvar.server.internal.link.Wires;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.security.Trust;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriverErrorTest {
  @Test
  void anErrorOnADevicesThreadFailsItsConnection(@TempDir Path directory) {
    try (var device = new MiloDevice()) {
      DeviceSettings settings =
          PlantReader.read(
                  Served.write(directory, FieldDevice.plant(device.url(), "", "")), remark -> {})
              .devices()
              .get(0);
      var dying =
          new LinkListener() {
            @Override
            public void channel(DeviceSettings.Wire wire, boolean writing, String problem) {
              throw new StackOverflowError("injected");
            }

            @Override
            public void note(String topic, String text) {}
          };
      var connection = new Connection(settings, new Wires(settings), dying, ServerClock.SYSTEM);
      var driver =
          new UaDriver(
              settings,
              new Connector(
                  () -> null, new Trust(new DataFolder(directory.resolve("data"))), name -> null));

      driver.connect(connection);

      Wait.until(() -> assertThat(connection.failure()).isNotNull());
      assertThat(connection.failure().text())
          .contains("own work on the link has failed", "injected");
      driver.close();
    }
  }
}
