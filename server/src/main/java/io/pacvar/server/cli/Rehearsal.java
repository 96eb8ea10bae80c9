package io.pacvar.server.cli;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.pacvar.server.app.Application;
import io.pacvar.server.demo.Tank;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.store.DataFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Starts a small plant in a scratch folder and ends, so that the JVM can archive the classes that a
 * start needs. The launcher runs this once for each jar.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("pacvar-rehearsal-");
    try (var tank = new Tank("127.0.0.1", 0)) {
      Files.writeString(folder.resolve("tags.csv"), Subcommand.resource("demo-tags.csv"));
      Path file =
          Files.writeString(
              folder.resolve("plant.yaml"),
              "server: {port: 0}\ntags: tags.csv\n"
                  + Plant.ADVISED_OUTPUTS
                  + "\ndevices: [{name: tank, endpoint: \""
                  + tank.url()
                  + "\", security: None}]\n");
      var silent = new PrintWriter(Writer.nullWriter());
      Main.run(silent, silent, "check", file.toString());
      // The second start finds its certificate and its databases, as most do.
      for (int start = 0; start < 2; start++) {
        try (var plant =
            new Application(
                PlantReader.read(file, remark -> {}), DataFolder.of(file, null), name -> null)) {
          for (int i = 0; i < 50 && !plant.health().devices().get(0).connected(); i++) {
            MILLISECONDS.sleep(100);
          }
        }
      }
    } finally {
      Subcommand.delete(folder.toFile());
    }
    System.exit(0);
  }
}
