package io.pacvar.server.field;

import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.NodeOpcua;
import org.junit.jupiter.api.Tag;

/**
 * This device advertises a host that does not resolve, and renumbers its namespace on a restart.
 */
@Tag("node")
class NodeLinkIT extends LinkScenarios {
  @Override
  FieldDevice newDevice(boolean restarted) {
    return NodeOpcua.device(directory, restarted ? "shifted" : "plain");
  }
}
