package io.pacvar.server.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.pacvar.server.Stamps;
import io.pacvar.server.Texts;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.history.Progress;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PostgresSettings;
import io.pacvar.server.store.AuditRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.jspecify.annotations.Nullable;

/** One session with the database. Every table has a key, so what is sent twice is stored once. */
final class Remote implements AutoCloseable {
  /**
   * The first half of our advisory locks: "PACV". The second is a server's id, or 0 for the schema.
   */
  private static final int LOCKS = 0x50414356;

  private final Connection connection;
  private final String server;
  private int serverId;

  private Remote(Connection connection, String server) {
    this.connection = connection;
    this.server = server;
  }

  /**
   * @param identity tells this server from another of the same name
   */
  static Remote connect(
      PostgresSettings settings, @Nullable String password, String server, long identity)
      throws SQLException {
    var properties = new Properties();
    properties.setProperty("user", settings.user());
    if (password != null) {
      properties.setProperty("password", password);
    }
    properties.setProperty(
        "ApplicationName", "pacvar " + Long.toHexString(identity + server.hashCode()));
    properties.setProperty("connectTimeout", "5");
    properties.setProperty("socketTimeout", "30");
    properties.setProperty("tcpKeepAlive", "true");
    var remote = new Remote(DriverManager.getConnection(settings.url(), properties), server);
    try {
      remote.enter();
      return remote;
    } catch (SQLException e) {
      remote.close();
      throw e;
    }
  }

  private void enter() throws SQLException {
    // A session of ours that a cut has left behind would hold the lock.
    number(
        """
        SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity WHERE pid <> pg_backend_pid()
        AND application_name = current_setting('application_name') AND usename = current_user AND datname = current_database()""");
    connection.setAutoCommit(false);
    number("SELECT count(*) FROM pg_advisory_xact_lock(?, 0)", LOCKS);
    if (number("SELECT count(to_regclass('pacvar_servers'))") == 0) {
      try (InputStream in = requireNonNull(Remote.class.getResourceAsStream("schema.sql"));
          Statement statement = connection.createStatement()) {
        statement.execute(new String(in.readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    number(
        "INSERT INTO pacvar_servers (name) SELECT ? WHERE NOT EXISTS (SELECT FROM pacvar_servers WHERE name = ?) RETURNING id",
        server,
        server);
    serverId = (int) number("SELECT id FROM pacvar_servers WHERE name = ?", server);
    connection.commit();
    if (number("SELECT pg_try_advisory_lock(?, ?)::int", LOCKS, serverId) == 0) {
      throw new SQLException(
          "another server sends to this database as "
              + Texts.quote(server)
              + "; give each plant a 'name' of its own");
    }
  }

  /** Names the store that sends from now on, and tells whether another one did before. */
  boolean takeOver(long identity) throws SQLException {
    long before = number("SELECT store FROM pacvar_servers WHERE id = ?", serverId);
    if (before != identity) {
      number(
          "UPDATE pacvar_servers SET store = ?, history_cursor = 0, audit_cursor = 0 WHERE id = ? RETURNING id",
          identity,
          serverId);
    }
    return before != 0 && before != identity;
  }

  /** How far the database says that it has been told. */
  Progress.Cursor cursor() throws SQLException {
    var cursor =
        new Progress.Cursor(
            number("SELECT history_cursor FROM pacvar_servers WHERE id = ?", serverId),
            number("SELECT audit_cursor FROM pacvar_servers WHERE id = ?", serverId));
    connection.commit();
    return cursor;
  }

  /** The database's id of a variable. With no tag, what it says of the variable stays. */
  int series(String name, Plant.@Nullable Tag tag) throws SQLException {
    long id =
        number("SELECT id FROM pacvar_series WHERE server_id = ? AND name = ?", serverId, name);
    if (id == 0) {
      id =
          number(
              "INSERT INTO pacvar_series (server_id, name) VALUES (?, ?) RETURNING id",
              serverId,
              name);
    }
    if (tag != null) {
      number(
          "UPDATE pacvar_series SET area = ?, description = ?, unit = ? WHERE id = ? RETURNING id",
          tag.area(),
          tag.description(),
          tag.unit(),
          id);
    }
    return (int) id;
  }

  /** Stores a parcel together with the cursor after it. */
  void send(Parcel parcel, int[] series, Progress.Cursor reached) throws SQLException {
    try (PreparedStatement samples =
            connection.prepareStatement(
                """
            INSERT INTO pacvar_samples (series_id, time, value, status)
            SELECT s, timestamptz 'epoch' + t * interval '1 microsecond', CASE WHEN q >> 31 = 0 THEN v END, q
            FROM unnest(?::int4[], ?::int8[], ?::float8[], ?::int8[]) AS sent (s, t, v, q) ON CONFLICT DO NOTHING""");
        PreparedStatement events =
            connection.prepareStatement(
                """
            INSERT INTO pacvar_events (server, event_id, time, name, area, condition, message, severity, active,
              acknowledged, suppressed_or_shelved, comment, user_name)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING""");
        PreparedStatement audit =
            connection.prepareStatement(
                """
            INSERT INTO pacvar_audit (server, id, time, kind, user_name, origin, target, action, old_value, new_value, result)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING""")) {
      bind(
              samples,
              series,
              parcel.micros.build().toArray(),
              parcel.values.build().map(value -> (float) value).toArray(),
              parcel.statuses.build().toArray())
          .execute();
      for (AlarmEvent e : parcel.events) {
        bind(
                events,
                server,
                ((ByteString) requireNonNull(e.field("EventId"))).bytes(),
                time(Stamps.toMillis(e.time())),
                e.source(),
                e.area(),
                e.field("ConditionName"),
                ((LocalizedText) requireNonNull(e.field("Message"))).text(),
                e.severity(),
                e.active(),
                e.acked(),
                e.field("SuppressedOrShelved"),
                e.comment(),
                e.user())
            .addBatch();
      }
      events.executeBatch();
      for (Map.Entry<Long, AuditRecord> entry : parcel.audit.entrySet()) {
        AuditRecord r = entry.getValue();
        bind(
                audit,
                Stream.concat(Stream.of(server, entry.getKey(), time(r.timeMs())), r.texts())
                    .toArray())
            .addBatch();
      }
      audit.executeBatch();
    }
    if (number(
            "UPDATE pacvar_servers SET history_cursor = ?, audit_cursor = ? WHERE id = ? RETURNING id",
            reached.serial(),
            reached.audit(),
            serverId)
        == 0) {
      throw new SQLException(
          "this server's row in pacvar_servers has been deleted; all that is stored here will be sent again");
    }
    connection.commit();
  }

  private static OffsetDateTime time(long epochMs) {
    return Instant.ofEpochMilli(epochMs).atOffset(ZoneOffset.UTC);
  }

  private long number(String sql, @Nullable Object... parameters) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql);
        ResultSet row = bind(statement, parameters).executeQuery()) {
      return row.next() ? row.getLong(1) : 0;
    }
  }

  /** PostgreSQL refuses text with a NUL, and one such record would stop all that follow it. */
  private static PreparedStatement bind(PreparedStatement statement, @Nullable Object... parameters)
      throws SQLException {
    for (int i = 0; i < parameters.length; i++) {
      statement.setObject(
          i + 1,
          parameters[i] instanceof String text ? text.replace('\0', '\uFFFD') : parameters[i]);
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
