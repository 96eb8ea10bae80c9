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
import io.pacvar.server.internal.registers.RegisterPoint;
import io.pacvar.server.internal.registers.WordOrder;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Plant;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.jspecify.annotations.Nullable;

/** The table of {@code check --values}. */
final class LiveValues {
  private LiveValues() {}

  /** Scans a plant whose channels have their devices' values, and whose outputs lead nowhere. */
  static void write(Plant plant, Map<Channel, Long> registers, PrintWriter out) {
    Engine engine = plant.engine();
    for (Variable variable : engine.variables()) {
      if (variable instanceof Output output) {
        output.setPolicy(Output.Policy.DEFAULT);
      } // With the default policy, an output shows its device's value.
    }
    engine.scan(0, Stamps.now());
    boolean modbus = plant.devices().stream().anyMatch(device -> device.link().modbus() != null);
    out.println(
        "NAME,CHANNEL,DEV,NODE,RAW,VAL,UNIT,STATUS"
            + (modbus ? ",ADDRESS,REFERENCE,ABCD,CDAB,BADC,DCBA" : ""));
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
                : settledStatus(variable);
        var cells =
            new ArrayList<>(
                List.of(
                    variable == null ? "" : variable.name(),
                    channel.name(),
                    device.name(),
                    wire.place(),
                    value(channel, raw),
                    variable == null || Status.isBad(status)
                        ? ""
                        : value(variable, variable.valueField()),
                    variable == null ? "" : plant.tag(variable).unit(),
                    StatusCodes.lookup(status & 0xFFFF0000L)
                        .map(known -> known[0])
                        .orElse(
                            Status.isGood(status)
                                ? "Good"
                                : Status.isBad(status) ? "Bad" : "Uncertain")));
        if (modbus) {
          cells.addAll(modbusCells(wire, registers.get(channel)));
        }
        out.println(Csv.row(cells));
      }
    }
  }

  /** VAL shows a wire break or an overload only after a delay, but ACTUAL shows it at once. */
  private static int settledStatus(Variable variable) {
    return variable.quality(variable.table().field("ACTUAL")) == Status.SENSOR_FAILURE
        ? Status.SENSOR_FAILURE
        : variable.quality();
  }

  /** Both forms of the address, and a value of several registers in each order. */
  private static List<String> modbusCells(DeviceSettings.Wire wire, @Nullable Long bits) {
    RegisterPoint point = wire.registers();
    var cells =
        new ArrayList<>(
            point == null
                ? List.of("", "")
                : List.of(point.address().toString(), point.address().reference()));
    for (WordOrder order : WordOrder.values()) {
      cells.add(
          point == null || bits == null || point.type().words == 1
              ? ""
              : text(
                  point
                      .type()
                      .valueOf(
                          order.read(
                              point.order().write(bits, point.type().words),
                              0,
                              point.type().words))));
    }
    return cells;
  }

  private static String value(Block block, Field field) {
    return Status.isBad(block.quality(field)) ? "" : exact(field.get(block));
  }

  private static String exact(double value) {
    return ((float) value == value ? FieldType.FLOAT : FieldType.DOUBLE).format(value);
  }

  /** A wrong order mostly gives a number that is huge or tiny. */
  private static String text(double value) {
    boolean far = value != 0 && !(Math.abs(value) > 1e-9 && Math.abs(value) < 1e15);
    return far ? String.format(Locale.ROOT, "%.6g", value) : exact(value);
  }
}
