package io.pacvar.server.internal.link;

import io.pacvar.model.OutputChannel;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Part;
import java.util.List;

/**
 * A wire as a text that a pending return keeps, so that its node can be reached once the plant has
 * lost it.
 */
final class WireText {
  private WireText() {}

  /**
   * The form is stored: the bit, the type, whether the part is optional, the length of its path,
   * the path, the node.
   */
  static String of(DeviceSettings.Wire wire) {
    Part part = wire.part();
    String path = Part.text(part.path());
    return wire.bit()
        + " "
        + (part.as() == null ? "-" : part.as().name())
        + " "
        + part.optional()
        + " "
        + path.length()
        + " "
        + path
        + wire.node();
  }

  static DeviceSettings.Wire wire(OutputChannel stray) {
    String[] words = stray.wiring().split(" ", 5);
    int pathLength = Integer.parseInt(words[3]);
    var part =
        new Part(
            List.of(),
            words[4].substring(0, pathLength),
            words[1].equals("-") ? null : Part.As.valueOf(words[1]),
            Boolean.parseBoolean(words[2]));
    return new DeviceSettings.Wire(
        stray, words[4].substring(pathLength), Integer.parseInt(words[0]), part);
  }
}
