package io.pacvar.server.cli;

import io.pacvar.server.BadInput;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.replay.Replay;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "replay",
    description =
        "Runs a plant over recorded signals on virtual time, and writes the watched values as CSV.")
@SuppressWarnings("NullAway.Init")
final class ReplayCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "PLANT", description = "The plant file.")
  private Path plant;

  @Parameters(
      index = "1",
      paramLabel = "STIMULUS",
      description = "CSV: a historian's export, or the columns time_ms, target and value.")
  private Path stimulus;

  @Option(
      names = "--until",
      paramLabel = "MS",
      description = "The time of the last scan. Default: that of the last row.")
  private @Nullable Long until;

  @Option(
      names = "--watch",
      split = ",",
      paramLabel = "NAME",
      description = "The values to write, such as T1_LT1.VAL. Default: the columns of an export.")
  private List<String> watch = new ArrayList<>();

  @Override
  void run() throws IOException {
    if (until != null && until < 0) {
      throw new BadInput("--until is negative; give a time in milliseconds from 0");
    }
    Replay.run(
        PlantReader.readOffline(plant, this::say),
        stimulus,
        until == null ? -1 : until,
        watch.stream().map(String::strip).toList(),
        out(),
        this::say);
  }
}
