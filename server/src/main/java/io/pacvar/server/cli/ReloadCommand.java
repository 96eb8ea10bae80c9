package io.pacvar.server.cli;

import io.pacvar.server.Failure;
import io.pacvar.server.app.Control;
import io.pacvar.server.store.DataFolder;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "reload",
    description = "Makes the running server read its plant file again, and prints what changes.")
final class ReloadCommand extends Subcommand {
  @Option(names = "--dry-run", description = "Only print what would change.")
  private boolean dryRun;

  @Mixin private final DataOption data = new DataOption();

  @Override
  void run() {
    DataFolder folder = data.folder();
    String[] answer =
        Control.ask(
                folder,
                "reload",
                (dryRun ? "try " : "apply ") + System.getProperty("user.name", ""))
            .orElseThrow(
                () ->
                    new Failure(
                        "no server is running on "
                            + folder.path()
                            + "; name its folder with --data, or start it with 'pacvar serve', which reads the plant file"))
            .split("\f", 2);
    answer[0].lines().forEach(this::say);
    answer[1].lines().forEach(out()::println);
  }
}
