package io.pacvar.server.cli;

import io.pacvar.model.Block;
import io.pacvar.model.Channel;
import io.pacvar.model.Engine;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Output;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.server.Csv;
import io.pacvar.server.Stamps;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Plant;
import java.io.PrintWriter;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;

/** The table of {@code check --values}. */
final class LiveValues {
  private LiveValues() {}

  /** Scans a plant whose channels have their devices' values, and whose outputs lead nowhere. */
  static void write(Plant plant, PrintWriter out) {
    Engine engine = plant.engine();
    for (Variable variable : engine.variables()) {
      if (variable instanceof Output output) {
        output.setPolicy(Output.Policy.DEFAULT);
      } // So that it shows the device's value.
    }
    engine.scan(0, Stamps.now());
    out.println("NAME,CHANNEL,DEV,NODE,RAW,VAL,UNIT,STATUS");
    for (DeviceSettings device : plant.devices()) {
      for (DeviceSettings.Wire wire : device.wires()) {
        if (wire.isHeartbeat()) {
          continue;
        }
        Channel channel = wire.channel();
        Variable variable = channel.holder();
        Field raw = channel.table().field("RAW");
        int status =
            variable == null || Status.isBad(channel.quality(raw))
                ? channel.quality(raw)
                : variable.quality();
        out.println(
            Csv.row(
                List.of(
                    variable == null ? "" : variable.name(),
                    channel.name(),
                    device.name(),
                    wire.place(),
                    value(channel, raw),
                    variable == null ? "" : value(variable, variable.valueField()),
                    variable == null ? "" : plant.tag(variable).unit(),
                    StatusCodes.lookup(status & 0xFFFF0000L)
                        .map(known -> known[0])
                        .orElse(
                            Status.isGood(status)
                                ? "Good"
                                : Status.isBad(status) ? "Bad" : "Uncertain"))));
      }
    }
  }

  private static String value(Block block, Field field) {
    double value = field.get(block);
    return Status.isBad(block.quality(field))
        ? ""
        : ((float) value == value ? FieldType.FLOAT : FieldType.DOUBLE).format(value);
  }
}
