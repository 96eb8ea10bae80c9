package io.pacvar.server.cli;

import io.pacvar.server.store.Backup;
import io.pacvar.server.store.DataFolder;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "backup",
    description = "Copies the data folder consistently, whether its server is running or not.")
@SuppressWarnings("NullAway.Init")
final class BackupCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  private Path target;

  @Mixin private final DataOption data = new DataOption();

  @Override
  void run() throws IOException {
    Backup.copy(data.folder().requireUsed(), new DataFolder(target));
    say(
        "Backed up "
            + data.folder().path().toAbsolutePath().normalize()
            + " to "
            + target
            + ". It holds the server's private key; the plant file is not in it");
  }
}
