package io.pacvar.server.store;

import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** One connection to a versioned SQLite file. One thread uses it at a time. */
public final class Database implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Database.class);

  /** "PACV". */
  private static final int APPLICATION_ID = 0x50414356;

  private static final int BUSY_TIMEOUT_MS = 2000;
  private static final int SQLITE_CORRUPT = 11;
  private static final int SQLITE_NOTADB = 26;

  /** Work that may fail with an SQL error. */
  public interface Work {
    void run() throws SQLException;
  }

  /** Takes one row of a result. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final Path file;
  private final Connection connection;

  private Database(Path file) throws SQLException {
    this.file = file;
    var config = new SQLiteConfig();
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    config.setBusyTimeout(BUSY_TIMEOUT_MS);
    config.setGetGeneratedKeys(false);
    connection = config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
  }

  /**
   * Opens a file, making it or bringing it up to date if need be. A file that is damaged, foreign
   * or newer is refused before anything is written to it.
   *
   * @param migrations at index n, the statements that take format n to n + 1
   * @param verify whether to read the whole file for damage
   */
  public static Database open(Path file, List<List<String>> migrations, boolean verify) {
    Database database = null;
    try {
      if (!Files.exists(file)) {
        create(file, migrations);
      }
      database = new Database(file);
      database.check(migrations.size(), verify);
      database.execute("PRAGMA journal_mode = WAL");
      database.execute("PRAGMA synchronous = FULL");
      database.execute("PRAGMA journal_size_limit = 16777216");
      database.migrate(migrations);
      return database;
    } catch (SQLException | IOException | Failure e) {
      if (database != null) {
        database.close();
      }
      if (e instanceof Failure failure) {
        throw failure;
      }
      if (e instanceof SQLException sql
          && (sql.getErrorCode() == SQLITE_CORRUPT || sql.getErrorCode() == SQLITE_NOTADB)) {
        throw damaged(file, Texts.cause(e));
      }
      throw new Failure(
          "cannot open "
              + file
              + " ("
              + Texts.cause(e)
              + "); check the free space and the permissions",
          e);
    }
  }

  /** Builds the file under another name, so that a half-made one is never taken for damage. */
  private static void create(Path file, List<List<String>> migrations)
      throws SQLException, IOException {
    Path log = Path.of(file + "-wal");
    if (Files.exists(log) && Files.size(log) > 0) {
      throw new Failure(
          file
              + " is missing but its log "
              + log.getFileName()
              + " is there; put the database back, or move the log away too");
    }
    Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "new-", ".db");
    try {
      DataFolder.restrictToOwner(draft);
      try (var database = new Database(draft)) {
        database.execute("PRAGMA application_id = " + APPLICATION_ID);
        database.migrate(migrations);
      }
      Files.move(draft, file);
    } catch (FileAlreadyExistsException madeMeanwhile) {
      LOG.debug("{} was made by another process", file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void check(int newest, boolean verify) throws SQLException {
    if (number("PRAGMA application_id") != APPLICATION_ID) {
      throw damaged(file, "it is not a pacvar database");
    }
    long version = number("PRAGMA user_version");
    if (version > newest) {
      throw new Failure(
          file
              + " has format "
              + version
              + " and this pacvar reads up to "
              + newest
              + "; run the newer pacvar that wrote it, or restore a backup. The file was not changed");
    }
    String verdict = verify ? list("PRAGMA quick_check(1)", row -> row.getString(1)).get(0) : "ok";
    if (!verdict.equals("ok")) {
      throw damaged(file, Texts.printable(verdict));
    }
  }

  private static Failure damaged(Path file, String cause) {
    return new Failure(
        file
            + " is damaged ("
            + cause
            + "); restore it from a backup, or move it and its -wal file away to start without what it holds. The file was not changed");
  }

  private void migrate(List<List<String>> migrations) throws SQLException {
    if (number("PRAGMA user_version") == migrations.size()) {
      return;
    }
    transaction(
        () -> {
          for (List<String> step :
              migrations.subList((int) number("PRAGMA user_version"), migrations.size())) {
            for (String statement : step) {
              execute(statement);
            }
          }
          execute("PRAGMA user_version = " + migrations.size());
        });
  }

  /** Runs work whole or not at all. On return it is on disk. */
  public void transaction(Work work) throws SQLException {
    execute("BEGIN IMMEDIATE");
    try {
      work.run();
      execute("COMMIT");
    } catch (SQLException | RuntimeException e) {
      try {
        execute("ROLLBACK");
      } catch (SQLException rolledBackAlready) {
        e.addSuppressed(rolledBackAlready);
      }
      throw e;
    }
  }

  public PreparedStatement prepare(String sql) throws SQLException {
    return connection.prepareStatement(sql);
  }

  public void execute(String sql, @Nullable Object... parameters) throws SQLException {
    try (PreparedStatement statement = prepare(sql)) {
      bind(statement, parameters).execute();
    }
  }

  /** Runs one statement for each of many things. */
  public <T> void executeAll(
      String sql, Collection<T> things, Function<T, @Nullable Object[]> parameters)
      throws SQLException {
    if (things.isEmpty()) {
      return;
    }
    try (PreparedStatement statement = prepare(sql)) {
      for (T thing : things) {
        bind(statement, parameters.apply(thing)).addBatch();
      }
      statement.executeBatch();
    }
  }

  /** Hands rows to a reader for as long as it returns true. */
  public void scan(String sql, RowReader<Boolean> reader, @Nullable Object... parameters)
      throws SQLException {
    try (PreparedStatement statement = prepare(sql);
        ResultSet rows = bind(statement, parameters).executeQuery()) {
      boolean more = true;
      while (more && rows.next()) {
        more = reader.read(rows);
      }
    }
  }

  public <T> List<T> list(String sql, RowReader<T> reader, @Nullable Object... parameters)
      throws SQLException {
    var all = new ArrayList<T>();
    scan(sql, row -> all.add(reader.read(row)), parameters);
    return all;
  }

  /** The first column of the first row; 0 if there is none. */
  public long number(String sql, @Nullable Object... parameters) throws SQLException {
    return list(sql, row -> row.getLong(1), parameters).stream().findFirst().orElse(0L);
  }

  private static PreparedStatement bind(PreparedStatement statement, @Nullable Object[] parameters)
      throws SQLException {
    for (int i = 0; i < parameters.length; i++) {
      statement.setObject(i + 1, parameters[i]);
    }
    return statement;
  }

  /** An error from this file, worded for the user. */
  public Failure failure(SQLException e) {
    return new Failure(
        "cannot use " + file + " (" + Texts.cause(e) + "); check the disk and its free space", e);
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      LOG.warn("Could not close {}: {}", file, Texts.cause(e));
    }
  }
}
