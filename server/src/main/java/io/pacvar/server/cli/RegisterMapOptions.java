package io.pacvar.server.cli;

import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.internal.registers.MapOptions;
import io.pacvar.server.internal.registers.RegisterTable;
import io.pacvar.server.internal.registers.RegisterType;
import io.pacvar.server.internal.registers.WordOrder;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code import} that wire a Modbus register map. */
final class RegisterMapOptions {
  @Option(
      names = "--device",
      paramLabel = "NAME",
      description = "Wires a Modbus register map to the device of this name.")
  private @Nullable String device;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description = "The byte order, where the map does not tell: ABCD, CDAB, BADC or DCBA.")
  private @Nullable String order;

  @Option(
      names = "--base",
      paramLabel = "N",
      description = "0 or 1: what the map's addresses count from.")
  private @Nullable String base;

  @Option(
      names = "--table",
      paramLabel = "TABLE",
      description =
          "The table of plain addresses: holding, input, coil or discrete. With it, 40001 is no reference.")
  private @Nullable String table;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "5 or 6: how long the references were before they lost their leading zeros.")
  private @Nullable String digits;

  @Option(
      names = "--as",
      paramLabel = "TYPE",
      description = "The data type of registers that the map gives none, such as uint16.")
  private @Nullable String type;

  /** Null with no --device. */
  @Nullable MapOptions read(boolean matching) {
    if (device == null) {
      if (Stream.of(order, base, table, digits, type).anyMatch(given -> given != null)) {
        throw new BadInput(
            "--order, --base, --table, --digits and --as are for a register map; add --device NAME");
      }
      return null;
    }
    if (matching) {
      throw new BadInput("--device and --match both wire the rows; keep one");
    }
    if (!device.matches("[^./\\p{Cc}\\p{Cf}]{1,100}") || !device.equals(device.strip())) {
      throw new BadInput(
          "--device "
              + Texts.quote(device)
              + " is no name of a device; give its name in the plant file, such as meter1, and not its address");
    }
    return new MapOptions(
        device,
        choose("--order", order, List.of(WordOrder.values()), WordOrder::name),
        choose("--base", base, List.of(0, 1), String::valueOf),
        choose("--table", table, List.of(RegisterTable.values()), RegisterTable::label),
        choose("--digits", digits, List.of(5, 6), String::valueOf),
        choose("--as", type, List.of(RegisterType.values()), RegisterType::label));
  }

  private static <T> @Nullable T choose(
      String option, @Nullable String given, List<T> choices, Function<T, String> label) {
    if (given == null) {
      return null;
    }
    return choices.stream()
        .filter(choice -> label.apply(choice).equalsIgnoreCase(given))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    option
                        + " "
                        + Texts.quote(given)
                        + " is not known; give one of "
                        + String.join(", ", choices.stream().map(label).toList())));
  }
}
