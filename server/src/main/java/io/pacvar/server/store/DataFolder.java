package io.pacvar.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.time.DateTimeException;
import java.time.ZoneId;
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

  /** An empty file in a backup, whose history ends where the server did not stop. */
  public Path backupMark() {
    return path.resolve("history-from-backup");
  }

  /** Leaves the plant's time zone for the commands that show times and read no plant file. */
  public void noteTimeZone(ZoneId zone) {
    try {
      if (!zone.equals(timeZone())) {
        write(path.resolve("time-zone"), zone.getId().getBytes(UTF_8));
      }
    } catch (IOException diskFull) {
      // Times are shown with their offset, so those in the old zone are still true.
    }
  }

  public ZoneId timeZone() {
    try {
      return ZoneId.of(Files.readString(path.resolve("time-zone")).strip());
    } catch (IOException | DateTimeException none) {
      return ZoneId.of("UTC");
    }
  }

  public Path controlSocket() {
    return path.resolve("control.sock");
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

  /** Whether a server has ever been started on the folder. */
  public boolean hasServed() {
    return Files.exists(path.resolve("lock"));
  }

  /**
   * Whether a server holds the folder now. Not for that server's own process, which would lose its
   * lock.
   */
  public boolean isLocked() {
    try (FileChannel file = FileChannel.open(path.resolve("lock"), StandardOpenOption.READ)) {
      return file.tryLock(0, Long.MAX_VALUE, true) == null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return true;
    } catch (NoSuchFileException | NotDirectoryException never) {
      return false;
    } catch (IOException e) {
      throw new Failure(
          "cannot look into " + path + " (" + Texts.cause(e) + "); run this as the server's user",
          e);
    }
  }

  /** Replaces a file in the folder, whole or not at all, for the folder's owner alone to read. */
  public void write(Path file, byte[] content) throws IOException {
    Path draft =
        Files.createTempFile(
            makeDirectory(requireNonNull(file.toAbsolutePath().getParent())), ".new-", "");
    try {
      restrictToOwner(draft);
      handOver(draft);
      Files.write(draft, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private Path makeDirectory(Path directory) throws IOException {
    if (!Files.isDirectory(create().path.resolve(directory))) {
      makeDirectory(requireNonNull(directory.getParent()));
      handOver(Files.createDirectories(directory));
    }
    return directory;
  }

  /**
   * Gives a new file to the owner of the folder that it is in, so that an administrator's command
   * leaves nothing that the server cannot read.
   */
  static void handOver(Path file) throws IOException {
    UserPrincipal owner = Files.getOwner(file.toAbsolutePath().getParent());
    if (Files.getFileAttributeView(file, PosixFileAttributeView.class) != null
        && !owner.equals(Files.getOwner(file))) {
      try {
        Files.setOwner(file, owner);
      } catch (FileSystemException notAllowed) {
        // Only root may change an owner. Other users share the folder by its group, and the server
        // reports a file that it cannot read.
      }
    }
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
