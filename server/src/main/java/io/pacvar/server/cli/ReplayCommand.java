package io.pacvar.server.cli;

import io.pacvar.server.BadInput;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.replay.Replay;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
      description = "CSV with the columns time_ms, target and value.")
  private Path stimulus;

  @Option(
      names = "--until",
      required = true,
      paramLabel = "MS",
      description = "The time of the last scan.")
  private long until;

  @Option(
      names = "--watch",
      required = true,
      split = ",",
      paramLabel = "NAME",
      description = "The values to write, such as T1_LT1.VAL.")
  private List<String> watch;

  @Override
  void run() throws IOException {
    if (until < 0) {
      throw new BadInput("--until is negative; give a time in milliseconds from 0");
    }
    Replay.run(
        PlantReader.readOffline(plant, this::say),
        stimulus,
        until,
        watch.stream().map(String::strip).toList(),
        out(),
        this::say);
  }
}
