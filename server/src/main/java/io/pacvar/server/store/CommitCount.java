package io.pacvar.server.store;

import io.pacvar.server.Texts;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Counts commits both in the database and in a file beside it. SQLite passes over a damaged log in
 * silence, and goes back to older data; the two counts then differ. The file is never ahead
 * otherwise, and goes at a clean stop.
 */
final class CommitCount {
  private static final Logger LOG = LoggerFactory.getLogger(CommitCount.class);

  private final DataFolder folder;
  private final Database database;
  private final Path file;
  private long count;
  private @Nullable FileChannel noted;

  CommitCount(DataFolder folder, Database database) {
    this.folder = folder;
    this.database = database;
    file = folder.path().resolve("commits");
  }

  /** Whether commits are missing. If so that is logged, and what is left of the log is kept. */
  boolean findLoss() throws SQLException {
    long expected = expected();
    count = database.number("SELECT time FROM probe WHERE id = 2");
    if (expected <= count) {
      return false;
    }
    Path log = Path.of(folder.database() + "-wal");
    try {
      if (log.toFile().length() > 0) {
        Files.copy(log, Path.of(log + ".damaged-" + expected));
      }
    } catch (IOException e) {
      LOG.warn("Could not keep a copy of {}: {}", log, Texts.cause(e));
    }
    LOG.error(
        "{} lacks its last {} changes, since its -wal file is damaged or gone, or it has been replaced; check the parameters, forces and accounts, or restore a backup",
        folder.database(),
        expected - count);
    return true;
  }

  private long expected() {
    try (var in = new DataInputStream(Files.newInputStream(file))) {
      return in.readLong();
    } catch (IOException none) {
      return 0;
    }
  }

  /** Inside the transaction. */
  void raise() throws SQLException {
    database.execute("INSERT OR REPLACE INTO probe VALUES (2, ?)", count + 1);
  }

  /** After it. */
  void note() {
    count++;
    try {
      if (noted == null) {
        noted = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      }
      noted.write(ByteBuffer.allocate(Long.BYTES).putLong(0, count), 0);
    } catch (IOException e) {
      LOG.debug("Could not write {}", file, e);
    }
  }

  /** After the database has closed, which takes its log in. */
  void close() {
    try {
      if (noted != null) {
        noted.close();
        if (!Files.exists(Path.of(folder.database() + "-wal"))) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      LOG.debug("Could not remove {}", file, e);
    }
  }
}
