package io.pacvar.server.postgres;

import io.pacvar.server.plant.PostgresSettings;
import io.pacvar.server.store.Database;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One connection to the database. */
final class DatabaseSession implements AutoCloseable {
  /**
   * The first half of our advisory locks: "PACV". The second is a server's id, or one of the next
   * two.
   */
  static final int LOCKS = 0x50414356;

  static final int LAYOUT_LOCK = 0;
  static final int UPKEEP_LOCK = -1;

  private static final String LOCK_NOT_AVAILABLE = "55P03";

  private final Connection connection;

  private DatabaseSession(Connection connection) {
    this.connection = connection;
  }

  /**
   * @param patienceSeconds how long a statement may take; 0 for no limit
   */
  static DatabaseSession open(
      PostgresSettings settings, @Nullable String password, String name, int patienceSeconds)
      throws SQLException {
    var properties = new Properties();
    properties.setProperty("user", settings.user());
    if (password != null) {
      properties.setProperty("password", password);
    }
    properties.setProperty("ApplicationName", name);
    properties.setProperty("connectTimeout", "5");
    properties.setProperty("socketTimeout", "30");
    properties.setProperty("tcpKeepAlive", "true");
    var session = new DatabaseSession(DriverManager.getConnection(settings.url(), properties));
    try {
      // We wait for a lock less long than PostgreSQL takes to look for a deadlock, so an
      // administrator's statement is never the one to fail. The rest ends a session whose server
      // is paused or cut off.
      session.list(
          """
          SELECT set_config(name, wanted, false) FROM pg_settings JOIN (VALUES
            ('lock_timeout', '500'), ('idle_in_transaction_session_timeout', '60000'), ('tcp_keepalives_idle', '20'),
            ('tcp_keepalives_interval', '5'), ('tcp_keepalives_count', '4'), ('tcp_user_timeout', '40000'),
            ('statement_timeout', ?), ('jit', 'off')) AS ours (name, wanted) USING (name)
          WHERE name <> 'statement_timeout' OR setting = '0' OR wanted = '0'
          UNION ALL SELECT set_config('pacvar.keeps_units', 'on', false)""",
          row -> true,
          Integer.toString(1000 * patienceSeconds));
      if (patienceSeconds == 0) {
        session.connection.setNetworkTimeout(Runnable::run, 0);
      }
      return session;
    } catch (SQLException e) {
      session.close();
      throw e;
    }
  }

  /** Whether a statement gave way to somebody else's lock. */
  static boolean gaveWay(Exception e) {
    return e instanceof SQLException sql && LOCK_NOT_AVAILABLE.equals(sql.getSQLState());
  }

  /** Runs work whole or not at all. */
  void transaction(Database.Work work) throws SQLException {
    connection.setAutoCommit(false);
    try {
      work.run();
      connection.commit();
    } catch (SQLException | RuntimeException e) {
      try {
        connection.rollback();
        connection.setAutoCommit(true);
      } catch (SQLException gone) {
        e.addSuppressed(gone);
      }
      throw e;
    }
    connection.setAutoCommit(true);
  }

  /** Runs statements that have no parameters. */
  void run(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.setEscapeProcessing(false);
      statement.execute(sql);
    }
  }

  /** Runs the statements that a query gives. */
  void runResults(String query, @Nullable Object... parameters) throws SQLException {
    for (String sql : texts(query, parameters)) {
      run(sql);
    }
  }

  /** Returns the number of rows changed. */
  int update(String sql, @Nullable Object... parameters) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      return bind(statement, parameters).executeUpdate();
    }
  }

  <T> List<T> list(String sql, Database.RowReader<T> reader, @Nullable Object... parameters)
      throws SQLException {
    var all = new ArrayList<T>();
    try (PreparedStatement statement = connection.prepareStatement(sql);
        ResultSet row = bind(statement, parameters).executeQuery()) {
      while (row.next()) {
        all.add(reader.read(row));
      }
    }
    return all;
  }

  List<String> texts(String sql, @Nullable Object... parameters) throws SQLException {
    return list(sql, row -> row.getString(1), parameters);
  }

  /** The first column of the first row; 0 if there is none. */
  long number(String sql, @Nullable Object... parameters) throws SQLException {
    return list(sql, row -> row.getLong(1), parameters).stream().findFirst().orElse(0L);
  }

  boolean holds(String condition, @Nullable Object... parameters) throws SQLException {
    return number("SELECT (" + condition + ")::int", parameters) == 1;
  }

  static long[] numbers(ResultSet row, String column) throws SQLException {
    return Stream.of((Long[]) row.getArray(column).getArray()).mapToLong(n -> n).toArray();
  }

  /** PostgreSQL refuses text with a NUL, and one such record would stop all that follow it. */
  static String storable(String text) {
    return text.replace('\0', '\uFFFD');
  }

  /** One column of some rows, for unnest. */
  static <T> @Nullable String[] column(Collection<T> rows, Function<T, @Nullable Object> cell) {
    @Nullable String[] cells = new String[rows.size()];
    int i = 0;
    for (T row : rows) {
      Object value = cell.apply(row);
      cells[i++] = value == null ? null : storable(value.toString());
    }
    return cells;
  }

  private static PreparedStatement bind(PreparedStatement statement, @Nullable Object[] parameters)
      throws SQLException {
    for (int i = 0; i < parameters.length; i++) {
      statement.setObject(
          i + 1, parameters[i] instanceof String text ? storable(text) : parameters[i]);
    }
    return statement;
  }

  /** Ends the session at once, from any thread. */
  @Override
  public void close() {
    try {
      connection.abort(Runnable::run);
    } catch (SQLException gone) {
      // There is nothing left to end.
    }
  }
}
