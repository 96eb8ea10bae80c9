package io.pacvar.server.testing;

import io.pacvar.server.app.Application;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.security.OwnCertificate;
import io.pacvar.server.store.DataFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A plant served inside the test's process, with an anonymous client on it. */
public final class Served implements AutoCloseable {
  /** The start of a plant that lets anyone in. */
  public static final String OPEN =
      "scanMs: 10\nserver: {port: 0, security: [None], anonymous: engineer}\n";

  private static final Path SHARED_KEYS =
      Path.of("target", "test-keys-" + ProcessHandle.current().pid());

  public final Application application;
  public final DataFolder folder;
  private Client client;

  public Served(Path directory, String plant) {
    this(directory, plant, Map.of());
  }

  public Served(Path directory, String plant, Map<String, String> environment) {
    folder = new DataFolder(directory.resolve("data"));
    application =
        new Application(
            PlantReader.read(write(directory, plant), remark -> {}), folder, environment::get);
  }

  /** Writes plant.yaml, and saves the time that making a key would take. */
  public static Path write(Path directory, String plant) {
    return Client.attempt(
        () -> {
          Path own = OwnCertificate.file(new DataFolder(directory.resolve("data"))).getParent();
          if (!Files.exists(own) && plant.contains("[None]")) {
            OwnCertificate.loadOrCreate(
                new DataFolder(SHARED_KEYS), "test", List.of("localhost", "127.0.0.1"));
            Files.createDirectories(own);
            for (String file : List.of("key.pem", "certificate.pem")) {
              Files.copy(SHARED_KEYS.resolve("pki/own").resolve(file), own.resolve(file));
            }
          }
          return Files.writeString(directory.resolve("plant.yaml"), plant);
        });
  }

  public String url() {
    return application.url();
  }

  public Client client() {
    if (client == null) {
      client = Client.open(url());
    }
    return client;
  }

  @Override
  public void close() {
    if (client != null) {
      client.close();
    }
    application.close();
  }
}
