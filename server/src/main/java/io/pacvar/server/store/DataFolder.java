package io.pacvar.server.store;

import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The folder that holds a server's databases and certificates. */
public record DataFolder(Path path) {
  /** The folder given on the command line, or else {@code data} beside the plant file. */
  public static DataFolder of(Path plantFile, @Nullable Path given) {
    return new DataFolder(
        given != null ? given : plantFile.toAbsolutePath().normalize().resolveSibling("data"));
  }

  public Path database() {
    return path.resolve("pacvar.db");
  }

  public Path history() {
    return path.resolve("history.db");
  }

  public Path pki() {
    return path.resolve("pki");
  }

  /** An empty file that is there while outputs have orders that the database lacks. */
  Path behindMark() {
    return path.resolve("orders-not-stored");
  }

  public Path statusSocket() {
    return path.resolve("status.sock");
  }

  /** The option that names this folder, ready to paste into a shell. */
  public String option() {
    String text = path.toAbsolutePath().normalize().toString();
    return "--data " + (text.matches("[\\w./:\\\\-]+") ? text : '"' + text + '"');
  }

  public DataFolder create() {
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
        restrictToOwner(path);
      }
      return this;
    } catch (IOException e) {
      throw new Failure(
          "cannot create the data folder "
              + path
              + " ("
              + Texts.cause(e)
              + "); name a writable one with --data",
          e);
    }
  }

  /** Refuses a folder that no server has used, so that a mistyped path does not pass for empty. */
  public DataFolder requireUsed() {
    if (!Files.exists(database()) && !Files.exists(pki())) {
      throw new BadInput(
          path
              + " is not a pacvar data folder; name the server's with --data (it is 'data' beside the plant file unless 'serve' was given another)");
    }
    return this;
  }

  /** Takes the folder for one server. The system lets go when the process ends, however it ends. */
  public Closeable lock() {
    try {
      FileChannel file =
          FileChannel.open(
              create().path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!tryLock(file)) {
        file.close();
        throw new Failure(
            "another pacvar is running on "
                + path
                + "; stop it, or give this one its own folder with --data");
      }
      return file;
    } catch (IOException e) {
      throw new Failure(
          "cannot write to the data folder "
              + path
              + " ("
              + Texts.cause(e)
              + "); check its permissions",
          e);
    }
  }

  private static boolean tryLock(FileChannel file) throws IOException {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  /** Leaves a file or folder to its owner alone, by POSIX mode or by Windows ACL. */
  public static void restrictToOwner(Path file) throws IOException {
    AclFileAttributeView acl = Files.getFileAttributeView(file, AclFileAttributeView.class);
    if (Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(
          file,
          PosixFilePermissions.fromString(Files.isDirectory(file) ? "rwx------" : "rw-------"));
    } else if (acl != null && !Files.isDirectory(file)) {
      acl.setAcl(
          List.of(
              AclEntry.newBuilder()
                  .setType(AclEntryType.ALLOW)
                  .setPrincipal(acl.getOwner())
                  .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                  .build()));
    }
  }
}
