package io.pacvar.server.store;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/**
 * Connections to one SQLite file, and the checks that it must pass before anything is written to
 * it.
 */
record DatabaseFile(Path path) {
  /** "PACV". */
  static final int APPLICATION_ID = 0x50414356;

  private static final int BUSY_TIMEOUT_MS = 2000;
  private static final Set<Integer> DAMAGE =
      Set.of(SQLiteErrorCode.SQLITE_CORRUPT.code, SQLiteErrorCode.SQLITE_NOTADB.code);

  /**
   * The connections of this process, by file. Closing any other handle on a file would drop their
   * locks.
   */
  private static final Map<Path, Set<Connection>> OPEN = new HashMap<>();

  /** How a connection may use the file. */
  enum Access {
    WRITE,
    READ,
    /**
     * Reads with the file locked, which needs no room on the disk for a shared index of the log.
     */
    READ_ALONE
  }

  Path log() {
    return Path.of(path + "-wal");
  }

  static boolean isDamage(SQLException e) {
    return DAMAGE.contains(e.getErrorCode() & 0xFF);
  }

  private Set<Connection> open() throws SQLException {
    Set<Connection> open =
        OPEN.computeIfAbsent(path.toAbsolutePath().normalize(), key -> new HashSet<>());
    for (Connection connection : List.copyOf(open)) {
      if (connection.isClosed()) {
        open.remove(connection);
      }
    }
    return open;
  }

  Connection connect(Access access) throws SQLException {
    NativeLibrary.load(requireNonNull(path.toAbsolutePath().getParent()));
    var config = new SQLiteConfig();
    config.setReadOnly(access == Access.READ);
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    config.setBusyTimeout(BUSY_TIMEOUT_MS);
    config.setGetGeneratedKeys(false);
    if (access == Access.READ_ALONE) {
      config.setLockingMode(SQLiteConfig.LockingMode.EXCLUSIVE);
    }
    synchronized (OPEN) {
      Connection connection =
          config.createConnection("jdbc:sqlite:" + path.toAbsolutePath().toUri());
      open().add(connection);
      return connection;
    }
  }

  /**
   * Refuses a file that is damaged, foreign or newer, and changes neither it nor its log.
   *
   * @param verify whether to read the whole file for damage
   */
  void check(int newest, boolean verify) throws SQLException, IOException {
    boolean whole = checkHeader();
    try {
      inspect(Access.READ, newest, verify || !whole);
    } catch (SQLException e) {
      if (isDamage(e) || !whole) {
        throw e;
      }
      inspect(Access.READ_ALONE, newest, verify);
    }
  }

  /**
   * Finds what SQLite would mend by deleting or replaying the log. Returns false if the file seems
   * cut short.
   */
  private boolean checkHeader() throws SQLException, IOException {
    ByteBuffer header;
    synchronized (OPEN) {
      if (!open().isEmpty()) {
        return true;
      }
      try (InputStream in = Files.newInputStream(path)) {
        header = ByteBuffer.wrap(in.readNBytes(100));
      }
    }
    if (header.capacity() < 100) {
      throw damaged("it is cut short");
    }
    if (header.get(18) == 1 && log().toFile().length() > 0) {
      throw new Failure(
          path
              + " is from a backup, and "
              + log().getFileName()
              + " beside it is from the database that it replaced; move that and the -shm file away. Nothing was changed");
    }
    return Files.size(path) >= Integer.toUnsignedLong(header.getInt(28)) * header.getChar(16);
  }

  private void inspect(Access access, int newest, boolean verify) throws SQLException {
    try (Connection connection = connect(access)) {
      if (!pragma(connection, "application_id").equals(Integer.toString(APPLICATION_ID))) {
        throw damaged("it is not a pacvar database");
      }
      long version = Long.parseLong(pragma(connection, "user_version"));
      if (version > newest) {
        throw new Failure(
            path
                + " has format "
                + version
                + " and this pacvar reads up to "
                + newest
                + "; run the newer pacvar that wrote it, or restore a backup. The file was not changed");
      }
      if (verify && !pragma(connection, "quick_check(1)").equals("ok")) {
        throw damaged("some of its pages make no sense");
      }
    }
  }

  /** Reads the whole file, and tells whether it is damaged. */
  boolean isDamaged() {
    try (Connection connection = connect(Access.READ)) {
      return !pragma(connection, "quick_check(1)").equals("ok");
    } catch (SQLException e) {
      return isDamage(e);
    }
  }

  static String pragma(Connection connection, String name) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("PRAGMA " + name)) {
      return row.next() ? row.getString(1) : "";
    }
  }

  Failure damaged(String cause) {
    return new Failure(
        path
            + " is damaged ("
            + cause
            + "); restore it from a backup, or move it and its -wal file away to start without what it holds. The file was not changed");
  }
}
