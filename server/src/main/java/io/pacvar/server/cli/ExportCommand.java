package io.pacvar.server.cli;

import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.plant.PlantWriter;
import io.pacvar.server.store.Restoration;
import io.pacvar.server.store.Store;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "export",
    description =
        "Writes the live parameters, online changes included, as a tag list. The server may be running or not.")
final class ExportCommand extends Subcommand {
  @Mixin private final PlantOptions options = new PlantOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A new CSV file. Default: standard output.")
  private @Nullable Path output;

  @Override
  void run() throws IOException {
    Plant plant = PlantReader.read(options.file, this::say);
    if (Files.exists(options.folder().database())) {
      try (var store = new Store(options.folder(), plant.retention().auditRecords())) {
        Restoration.apply(store, plant.engine(), plant.engine()::block);
      }
    } else {
      say(
          "notice: "
              + options.folder().path()
              + " holds no online changes, so these are the plant file's values");
    }
    var csv = new StringWriter();
    new PlantWriter(plant).tagList(csv);
    deliver(output, csv.toString());
  }
}
