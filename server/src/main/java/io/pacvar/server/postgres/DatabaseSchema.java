package io.pacvar.server.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes pacvar's tables, brings those of layout 1 up to date, and tells when they are not fit to be
 * written.
 */
final class DatabaseSchema {
  /** The SQL for whether a restore is under way. */
  static final String RESTORING =
      "EXISTS (SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'pg_restore')";

  private static final List<String> FIRST =
      List.of("pacvar_servers", "pacvar_series", "pacvar_samples", "pacvar_events", "pacvar_audit");
  private static final List<String> SECOND =
      List.of(
          "pacvar_senders", "pacvar_sent", "pacvar_retention", "pacvar_units", "pacvar_carried");

  private static final String GRANTEE =
      "CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END";

  private final DatabaseSession session;

  DatabaseSchema(DatabaseSession session) {
    this.session = session;
  }

  /** Whether the database has none of the tables. */
  boolean isEmpty() throws SQLException {
    return session.number(
            "SELECT count(to_regclass(name)) FROM unnest(?::text[]) AS name",
            (Object) FIRST.toArray(String[]::new))
        == 0;
  }

  boolean isCurrent() throws SQLException {
    return session.holds(
        "EXISTS (SELECT FROM pg_constraint WHERE conrelid = to_regclass('pacvar_servers') AND conname = 'pacvar_layout_2')");
  }

  boolean isOwner() throws SQLException {
    return session.holds(
        "SELECT pg_has_role(relowner, 'USAGE') FROM pg_class WHERE oid = 'pacvar_samples'::regclass");
  }

  void requireNoRestore() throws SQLException {
    if (session.holds(RESTORING)) {
      throw new SQLException(
          "pg_restore is at work in the database; sending goes on when it has ended");
    }
  }

  /**
   * A restore makes the keys last. A row that came before them could be there twice, and make it
   * fail.
   */
  void requireWhole() throws SQLException {
    List<String> broken =
        session.texts(
            """
            SELECT name FROM unnest(?::text[]) AS name
            WHERE NOT EXISTS (SELECT FROM pg_index WHERE indrelid = to_regclass(name) AND indisunique AND indisvalid)""",
            (Object)
                Stream.concat(FIRST.stream(), isCurrent() ? SECOND.stream() : Stream.of())
                    .toArray(String[]::new));
    if (!broken.isEmpty()) {
      throw new SQLException(
          "the table "
              + broken.get(0)
              + " or its key is missing; finish the restore of the database, or drop all pacvar_ tables to begin anew");
    }
  }

  void create() throws SQLException {
    session.transaction(
        () -> {
          lock();
          if (isEmpty()) {
            session.run(script("schema.sql"));
            addSecond();
            new PartitionUpgrade(session).convertEmpty();
          }
        });
  }

  /**
   * This is quick whatever the tables hold. {@link PartitionUpgrade} does the rest in the
   * background.
   */
  void upgrade() throws SQLException {
    session.transaction(
        () -> {
          lock();
          if (!isCurrent()) {
            addSecond();
          }
        });
  }

  private void lock() throws SQLException {
    session.number(
        "SELECT count(*) FROM pg_advisory_xact_lock(?, ?)",
        DatabaseSession.LOCKS,
        DatabaseSession.LAYOUT_LOCK);
  }

  private void addSecond() throws SQLException {
    actAsOwner();
    List<String> options =
        session.texts(
            "SELECT format('ALTER VIEW pacvar_history SET (%s)', array_to_string(reloptions, ', ')) FROM pg_class WHERE oid = to_regclass('pacvar_history') AND reloptions IS NOT NULL");
    session.run(script("layout-2.sql") + String.join(";", options));
    for (String table : SECOND) {
      copyGrants("pacvar_servers", table);
      session.runResults(
          "SELECT format('GRANT INSERT, DELETE ON %s TO %s', ?, "
              + GRANTEE
              + ") FROM pg_class, aclexplode(relacl) WHERE oid = ?::regclass AND privilege_type = 'UPDATE'",
          table,
          table);
    }
  }

  /** What the rest of this transaction makes has the owner and the schema of the other tables. */
  void actAsOwner() throws SQLException {
    session.runResults(
        """
        SELECT format('SET LOCAL ROLE %s; SET LOCAL search_path = %s, pg_temp', relowner::regrole, relnamespace::regnamespace)
        FROM pg_class WHERE oid = 'pacvar_samples'::regclass""");
  }

  void copyGrants(String from, String to) throws SQLException {
    session.runResults(
        "SELECT format('GRANT %s ON %s TO %s', privilege_type, ?, "
            + GRANTEE
            + ") FROM pg_class, aclexplode(relacl) WHERE oid = ?::regclass AND grantee <> relowner",
        to,
        from);
  }

  private static String script(String name) {
    try (InputStream in = requireNonNull(DatabaseSchema.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
