package io.pacvar.server.cli;

import io.pacvar.server.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "init", description = "Writes a commented starter plant.")
final class InitCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file, or a folder for plant.yaml. Default: ${DEFAULT-VALUE}.")
  private Path target = Path.of("plant.yaml");

  @Override
  void run() throws IOException {
    if (target.toString().endsWith(".json")) {
      throw new BadInput(
          "the starter plant is YAML; name it *.yaml, and 'pacvar check --print' gives it as JSON");
    }
    Path file =
        !Files.isDirectory(target) && target.toString().matches(".*\\.ya?ml")
            ? target
            : target.resolve("plant.yaml");
    Files.createDirectories(file.toAbsolutePath().getParent());
    create(file, resource("starter.yaml"));
    say("Wrote " + file + ". Edit it, then run: pacvar check " + file);
  }
}
