package io.pacvar.server.cli;

import io.pacvar.server.store.DataFolder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The plant file and its data folder. */
@SuppressWarnings("NullAway.Init")
final class PlantOptions {
  @Parameters(index = "0", paramLabel = "PLANT", description = "The plant file, YAML or JSON.")
  Path file;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "The folder for the database and the certificates. Default: 'data' beside the plant file.")
  private @Nullable Path data;

  DataFolder folder() {
    return DataFolder.of(file, data);
  }
}
