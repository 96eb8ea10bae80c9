package io.pacvar.server.cli;

import io.pacvar.server.store.DataFolder;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The data folder, for commands that take no plant file. */
final class DataOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The server's data folder. Default: 'data'.")
  private Path data = Path.of("data");

  DataFolder folder() {
    return new DataFolder(data);
  }
}
