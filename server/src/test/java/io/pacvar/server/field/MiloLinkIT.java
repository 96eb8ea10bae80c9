package io.pacvar.server.field;

import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import org.junit.jupiter.api.Tag;

@Tag("slow")
class MiloLinkIT extends LinkScenarios {
  @Override
  FieldDevice newDevice(boolean restarted) {
    return new MiloDevice();
  }
}
