package io.pacvar.server.cli;

import io.pacvar.server.app.Application;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.web.WebServer;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(name = "serve", description = "Runs a plant until it is stopped.")
final class ServeCommand extends Subcommand {
  @Mixin private final PlantOptions plant = new PlantOptions();

  @Override
  void run() {
    var application =
        new Application(PlantReader.read(plant.file, this::say), plant.folder(), System::getenv);
    WebServer page = application.page();
    Daemon.run(
        application.loop().failure(),
        () ->
            ready(
                out(),
                application.url(),
                page == null ? "" : "Open " + page.url() + System.lineSeparator()),
        application::close);
  }

  static void ready(PrintWriter out, String url, String more) {
    out.println("pacvar ready: " + url);
    out.print(more);
    out.flush();
  }
}
