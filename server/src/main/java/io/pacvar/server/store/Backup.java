package io.pacvar.server.store;

import io.pacvar.server.BadInput;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Copies a data folder. Each database is copied as it was at one moment. */
public final class Backup {
  private Backup() {}

  public static void copy(DataFolder from, DataFolder to) throws IOException {
    if (!Files.exists(from.database())) {
      throw new BadInput(
          from.path() + " has no pacvar.db; name the server's data folder with --data");
    }
    if (to.path()
        .toAbsolutePath()
        .normalize()
        .startsWith(from.path().toAbsolutePath().normalize())) {
      throw new BadInput(
          to.path() + " is inside the data folder, and would be lost with it; name one elsewhere");
    }
    if (Files.exists(to.path()) && (!Files.isDirectory(to.path()) || tree(to.path()).size() > 1)) {
      throw new BadInput(to.path() + " is not empty, and is left alone; name a new folder");
    }
    DataFolder.restrictToOwner(Files.createDirectories(to.path()));
    try {
      if (Files.exists(from.pki())) {
        for (Path file : tree(from.pki())) {
          if (Files.isRegularFile(file)) {
            to.write(to.pki().resolve(from.pki().relativize(file)), Files.readAllBytes(file));
          }
        }
      }
      // Its orders will be old when it is restored, and must not be sent.
      to.write(to.behindMark(), new byte[0]);
      if (Files.exists(from.history())) {
        Database.copy(from.history(), to.history());
        to.write(to.backupMark(), new byte[0]);
      }
      Database.copy(from.database(), to.database());
    } catch (IOException | RuntimeException e) {
      List<Path> made = tree(to.path());
      for (int i = made.size() - 1; i > 0; i--) {
        Files.delete(made.get(i));
      }
      throw e;
    }
  }

  private static List<Path> tree(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return files.toList();
    }
  }
}
