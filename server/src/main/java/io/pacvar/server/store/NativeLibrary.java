package io.pacvar.server.store;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.Failure;
import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite's native code, which its driver must first unpack to a file. That file goes in the
 * first folder that takes and runs it, and is deleted at once, so that not even a kill leaves it.
 */
public final class NativeLibrary {
  private static final String FOLDER = "org.sqlite.tmpdir";
  private static boolean loaded;

  private NativeLibrary() {}

  /** The folder of the jar, below org/sqlite/native, that has the code for this system. */
  public static String platform() {
    return org.sqlite.util.OSInfo.getNativeLibFolderPathForCurrentOS();
  }

  static synchronized void load(Path dataFolder) {
    // Windows cannot delete a library in use. There the driver clears up at its next start.
    if (loaded || !FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
      return;
    }
    List<String> folders =
        List.of(
            System.getProperty(FOLDER, System.getProperty("java.io.tmpdir")),
            dataFolder.toString(),
            "/dev/shm");
    loaded = folders.stream().anyMatch(NativeLibrary::loadFrom);
    if (!loaded) {
      throw new Failure(
          "SQLite's library cannot be unpacked and run in any of "
              + folders
              + "; name a folder with 2 MB free, not mounted noexec, as in JAVA_OPTS=-D"
              + FOLDER
              + "=DIR");
    }
  }

  private static boolean loadFrom(String folder) {
    try {
      File scratch = Files.createTempDirectory(Path.of(folder), ".sqlite-").toFile();
      try {
        System.setProperty(FOLDER, scratch.getPath());
        return SQLiteJDBCLoader.initialize();
      } finally {
        System.clearProperty(FOLDER);
        Stream.of(requireNonNullElse(scratch.listFiles(), new File[0])).forEach(File::delete);
        scratch.delete();
      }
    } catch (Exception | LinkageError unfit) {
      return false;
    }
  }
}
