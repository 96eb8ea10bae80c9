package io.pacvar.server.cli;

import io.pacvar.server.Failure;
import io.pacvar.server.app.Monitor;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    name = "status",
    description =
        "Shows the health of a running server. Exits with 1 if there is none or it is failing.")
final class StatusCommand extends Subcommand {
  @Mixin private final DataOption data = new DataOption();

  @Override
  void run() {
    String report = Monitor.ask(data.folder());
    out().print(report);
    if (report.lines().findFirst().orElse("failing").endsWith("failing")) {
      throw new Failure("the server is failing; see its log");
    }
  }
}
