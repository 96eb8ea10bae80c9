package io.pacvar.server.released;

import io.pacvar.server.testing.FieldDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** A folder of files that a release made. */
record Release(Path folder) {
  /** What stands for the test device in a released plant. */
  static final String ENDPOINT = "opc.tcp://127.0.0.1:1";

  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
      return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  /** The releases that left a file; an early one may lack the feature. */
  static List<Release> with(String name) throws IOException {
    return all().stream().filter(release -> Files.exists(release.file(name))).toList();
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  List<String> lines(String name) throws IOException {
    return Files.readAllLines(file(name));
  }

  String plant(FieldDevice device) throws IOException {
    return Files.readString(file("plant.yaml")).replace(ENDPOINT, device.url());
  }

  /** A time after all that the data folder holds. */
  Instant stopped() throws IOException {
    return Instant.parse(lines("contents.txt").get(0));
  }

  /** Makes the data folder of a directory from released files, and returns it. */
  Path copyData(Path directory, String... names) throws IOException {
    Path data = Files.createDirectory(directory.resolve("data"));
    for (String name : names) {
      Files.copy(file(name), data.resolve(name));
    }
    return data;
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
