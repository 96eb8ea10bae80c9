package io.pacvar.server.cli;

import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.importing.Import;
import io.pacvar.server.internal.registers.MapOptions;
import io.pacvar.server.plant.Numbers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "import",
    description =
        "Turns someone else's I/O list, CSV or xlsx, into a tag list, and says what it made of each column.")
@SuppressWarnings("NullAway.Init")
final class ImportCommand extends Subcommand {
  @Parameters(
      paramLabel = "LIST",
      description =
          "An instrument index, or an export of TIA Portal, Kepware, Logix, Citect or PACFramework, or a Modbus register map.")
  private Path list;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "The tag list. An earlier result there keeps its IDs and wiring. Default: standard output.")
  private @Nullable Path output;

  @Option(
      names = "--match",
      paramLabel = "DISCOVERED",
      description = "A list from 'discover', to wire the rows by name.")
  private @Nullable Path discovered;

  @Option(
      names = "--map",
      paramLabel = "HEADING=KEY",
      description =
          "What a column is, as in 'Max=HIHISP' or '#3=HIHISP'; 'Max=-' ignores it. May be repeated.")
  private List<String> maps = new ArrayList<>();

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private String sheet = "";

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a CSV file, such as windows-1250.")
  private String encoding = "";

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, where 1.234 could be either.")
  private String decimal = "";

  @CommandLine.Mixin private RegisterMapOptions registerMap;

  @Override
  void run() throws IOException {

    for (Path input : discovered == null ? List.of(list) : List.of(list, discovered)) {
      if (output != null
          && Files.isRegularFile(output)
          && Files.exists(input)
          && Files.isSameFile(input, output)) {
        throw new BadInput(
            output + " is an input, and is left alone; choose another name for the result");
      }
    }
    if (output != null && output.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new BadInput("the result is CSV; name it *.csv");
    }
    if (!decimal.isEmpty() && !Numbers.told().containsKey(decimal)) {
      throw new BadInput(
          "--decimal " + Texts.quote(decimal) + " is not known; give point or comma");
    }
    MapOptions wiring = registerMap.read(discovered != null);
    if (output == null || (Files.exists(output) && !Files.isRegularFile(output))) {
      deliver(output, convert(wiring, null));
      return;
    }
    try (var result = new ResultFile(output)) {
      result.replaceWith(convert(wiring, result.hasContent() ? output : null), this::say);
    }
  }

  private String convert(@Nullable MapOptions wiring, @Nullable Path earlier) {
    return Import.run(
        list,
        new Import.Options(
            map(), sheet, charset(), Numbers.told().get(decimal), earlier, discovered),
        wiring,
        this::say);
  }

  private Map<String, String> map() {
    var map = new LinkedHashMap<String, String>();
    for (String each : maps) {
      int at = each.lastIndexOf('=');
      if (at < 1) {
        throw new BadInput(
            "--map " + Texts.quote(each) + " is not a pair; write it like --map 'Trip=HIHISP'");
      }
      map.put(each.substring(0, at), each.substring(at + 1));
    }
    return map;
  }

  private @Nullable Charset charset() {
    try {
      return encoding.isEmpty() ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new BadInput(
          "--encoding "
              + Texts.quote(encoding)
              + " is not known; use a name such as UTF-8 or windows-1251",
          e);
    }
  }
}
