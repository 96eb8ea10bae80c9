package io.pacvar.server.store;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.pacvar.server.Texts;
import io.pacvar.server.Threads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Notices what no write would: a database that has been deleted, replaced or damaged under the
 * server.
 */
public final class FileWatch implements AutoCloseable {
  /** The file is read for damage this seldom, for each unit of time that reading it takes. */
  private static final int REST = 200;

  private static final long LEAST_REST_MS = 10_000;

  private final DatabaseFile file;
  private final Map<Path, Object> identities = new HashMap<>();
  private final Thread reader;
  private long size;
  private long logSize;
  private volatile boolean damaged;

  public FileWatch(Path path) {
    file = new DatabaseFile(path);
    reader = Threads.start("verify", this::verify);
  }

  private void verify() {
    try {
      for (long restMs = 1000; !damaged; ) {
        MILLISECONDS.sleep(restMs);
        long began = System.nanoTime();
        if (file.isDamaged()) {
          damaged = true;
        }
        restMs = Math.max(LEAST_REST_MS, REST * NANOSECONDS.toMillis(System.nanoTime() - began));
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Fails if what is written now would not be there at the next start. The database must be open,
   * or its log may go by right.
   *
   * @param room the bytes that must be free on the disk
   */
  public void check(long room) throws SQLException {
    String name = file.path().getFileName().toString();
    try {
      for (Path path : List.of(file.path(), file.log())) {
        Object identity =
            Files.exists(path)
                ? requireNonNullElse(
                    Files.readAttributes(path, BasicFileAttributes.class).fileKey(), path)
                : null;
        Object known =
            identity == null ? identities.get(path) : identities.putIfAbsent(path, identity);
        if (known == null
            ? identity == null && path.equals(file.path())
            : !known.equals(identity)) {
          throw new SQLException(
              path.getFileName()
                  + " has been deleted or replaced; restore the data folder, and restart the server");
        }
      }
      size = Math.max(size, Files.size(file.path()));
      // SQLite cuts a log no shorter than its limit.
      if (file.log().toFile().length() < Math.min(logSize, Database.LOG_LIMIT)) {
        damaged = true;
      }
      logSize = file.log().toFile().length();
      if (damaged || Files.size(file.path()) < size) {
        throw new SQLException(
            name + " is damaged; stop the server, and restore it from a backup or move it away");
      }
      if (file.path().toFile().getUsableSpace() < room) {
        throw new SQLException(
            "the disk of " + name + " has less than " + (room >> 10) + " KiB free; make room");
      }
    } catch (IOException e) {
      throw new SQLException(
          name
              + " cannot be reached ("
              + Texts.cause(e)
              + "); check the data folder and its permissions");
    }
  }

  /** An error of a database, with a remedy if it has none. */
  public static String explain(SQLException e) {
    return Texts.cause(e)
        + (e.getErrorCode() == 0
            ? ""
            : DatabaseFile.isDamage(e)
                ? "; stop the server, and restore the file from a backup or move it away"
                : "; check the disk and its free space");
  }

  @Override
  public void close() {
    reader.interrupt();
    Threads.join(reader);
  }
}
