package io.pacvar.server.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A new database on the PostgreSQL that {@code .ci/with-postgres} names in the environment. */
public final class Postgres {
  public static final String USER = "pacvar";
  public static final String PASSWORD = System.getenv("PACVAR_TEST_PG_PASSWORD");
  private static final String PORT = System.getenv("PACVAR_TEST_PG_PORT");

  public final String database = "t" + System.nanoTime();

  public Postgres() {
    if (!isThere()) {
      System.err.println(
          "Skipping a test that needs PostgreSQL; .ci/with-postgres mvn verify runs it");
    }
    assumeTrue(isThere(), "no PostgreSQL");
    rows("postgres", "CREATE DATABASE " + database);
  }

  public static boolean isThere() {
    return PORT != null;
  }

  public int port() {
    return Integer.parseInt(PORT);
  }

  /** The plant's section for this database, reached through a port. */
  public String settings(int port) {
    return "postgres: {url: \"postgresql://127.0.0.1:"
        + port
        + "/"
        + database
        + "\", user: "
        + USER
        + ", password: \"${PACVAR_TEST_PG_PASSWORD}\"}";
  }

  /** The rows of a result, with a space between columns. */
  public List<String> rows(String sql) {
    return rows(database, sql);
  }

  private static List<String> rows(String database, String sql) {
    try (Connection connection =
            DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + PORT + "/" + database, USER, PASSWORD);
        Statement statement = connection.createStatement()) {
      var rows = new ArrayList<String>();
      for (ResultSet row = statement.execute(sql) ? statement.getResultSet() : null;
          row != null && row.next(); ) {
        var cells = new StringJoiner(" ");
        for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
          cells.add(row.getString(i));
        }
        rows.add(cells.toString());
      }
      return rows;
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }
}
