package io.pacvar.server.store;

import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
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

/** One connection to a versioned SQLite file. One thread uses it at a time. */
public final class Database implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Database.class);

  static final int LOG_LIMIT = 16 << 20;

  /** Work that may fail with an SQL error. */
  public interface Work {
    void run() throws SQLException;
  }

  /** Takes one row of a result. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final DatabaseFile file;
  private final List<List<String>> migrations;

  /** Null while the file cannot be opened for writing, as on a full disk. It can still be read. */
  private @Nullable Connection connection;

  private Database(Path file, List<List<String>> migrations) {
    this.file = new DatabaseFile(file);
    this.migrations = migrations;
  }

  /**
   * Opens a file, making it or bringing it up to date if need be. A file that is damaged, foreign
   * or newer is refused before anything is written to it.
   *
   * @param migrations at index n, the statements that take format n to n + 1
   * @param verify whether to read the whole file for damage
   */
  public static Database open(Path file, List<List<String>> migrations, boolean verify) {
    var database = new Database(file, migrations);
    try {
      if (!Files.exists(file)) {
        create(file, migrations);
      }
      database.file.check(migrations.size(), verify);
      if (!database.isWritable() && database.number("PRAGMA user_version") < migrations.size()) {
        database.writable();
      }
      return database;
    } catch (SQLException | IOException e) {
      throw e instanceof SQLException sql && DatabaseFile.isDamage(sql)
          ? database.file.damaged(Texts.cause(e))
          : new Failure(
              "cannot open "
                  + file
                  + " ("
                  + Texts.cause(e)
                  + "); check the free space and the permissions",
              e);
    }
  }

  /** Whether the file is open for writing, after another try if it was not. */
  public boolean isWritable() {
    try {
      writable();
      return true;
    } catch (SQLException e) {
      return false;
    }
  }

  private Connection writable() throws SQLException {
    if (connection != null) {
      return connection;
    }
    synchronized (Database.class) {
      Connection opened = file.connect(DatabaseFile.Access.WRITE);
      connection = opened;
      try {
        execute("PRAGMA journal_mode = WAL");
        execute("PRAGMA synchronous = FULL");
        execute("PRAGMA journal_size_limit = " + LOG_LIMIT);
        migrate();
        return opened;
      } catch (SQLException e) {
        connection = null;
        opened.close();
        throw e;
      }
    }
  }

  /** The format of a file, which is not changed. */
  public static int format(Path file) throws SQLException {
    try (Connection connection = new DatabaseFile(file).connect(DatabaseFile.Access.READ)) {
      return Integer.parseInt(DatabaseFile.pragma(connection, "user_version"));
    }
  }

  /** Checks a file, and copies it as it is at this moment, log included. */
  public static void copy(Path from, Path to) throws IOException {
    var source = new DatabaseFile(from);
    Path draft = Files.createTempFile(to.toAbsolutePath().getParent(), "incomplete-", ".db");
    try {
      source.check(Integer.MAX_VALUE, true);
      try (Connection connection = source.connect(DatabaseFile.Access.READ);
          PreparedStatement copy = connection.prepareStatement("VACUUM INTO ?")) {
        bind(copy, new Object[] {draft.toAbsolutePath().toString()}).execute();
      }
    } catch (SQLException e) {
      throw new Failure("cannot copy " + from + ": " + FileWatch.explain(e), e);
    }
    try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      written.force(true);
    }
    DataFolder.handOver(draft);
    Files.move(draft, to);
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
      DataFolder.handOver(draft);
      try (var database = new Database(draft, migrations)) {
        database.connection = database.file.connect(DatabaseFile.Access.WRITE);
        database.execute("PRAGMA application_id = " + DatabaseFile.APPLICATION_ID);
        database.migrate();
      }
      Files.move(draft, file);
    } catch (FileAlreadyExistsException madeMeanwhile) {
      LOG.debug("{} was made by another process", file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void migrate() throws SQLException {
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

  /** Runs reads that all see the file as it was at one moment. */
  public void snapshot(Work reads) throws SQLException {
    if (!isWritable()) {
      reads.run();
      return;
    }
    execute("BEGIN");
    try {
      reads.run();
    } finally {
      execute("COMMIT");
    }
  }

  public PreparedStatement prepare(String sql) throws SQLException {
    return writable().prepareStatement(sql);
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
    if (isWritable()) {
      scan(writable(), sql, reader, parameters);
      return;
    }
    synchronized (Database.class) {
      try (Connection alone = file.connect(DatabaseFile.Access.READ_ALONE)) {
        scan(alone, sql, reader, parameters);
      }
    }
  }

  private static void scan(
      Connection connection, String sql, RowReader<Boolean> reader, @Nullable Object[] parameters)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql);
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
    return new Failure("cannot use " + file.path() + ": " + FileWatch.explain(e), e);
  }

  @Override
  public void close() {
    try {
      if (connection != null) {
        connection.close();
      }
    } catch (SQLException e) {
      LOG.warn("Could not close {}: {}", file.path(), Texts.cause(e));
    }
  }
}
