package io.pacvar.server.postgres;

import io.pacvar.server.history.internal.GapMarks;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Ends this server's old rows. A partition is dropped once all the rows in it have expired, each by
 * its own server's setting. Until then, ours are deleted by their key.
 */
final class Retention {
  /** Keeps the newest of the rows that a query gives for each series. */
  static final String CARRY =
      """
      INSERT INTO pacvar_carried AS carried (series_id, value, time, status) %s
      ON CONFLICT (series_id) DO UPDATE SET value = excluded.value, time = excluded.time, status = excluded.status, until = NULL
      WHERE carried.time < excluded.time""";

  /** Ample time for the other servers to tell their horizons. */
  private static final long HOUR = Micros.DAY / 24;

  private static final int ROWS_AT_ONCE = 20_000;

  private final String server;

  /**
   * The partitions that have only other servers' rows left, and those that we have deleted from.
   */
  private final Set<Partitions.Partition> cleared = new HashSet<>();

  private final Set<String> thinned = new HashSet<>();

  /**
   * The time up to which each table of records has been done. Other servers' older rows are passed
   * only once.
   */
  private final Map<String, Long> doneTo = new HashMap<>();

  Retention(String server) {
    this.server = server;
  }

  /**
   * The time before which rows have expired. Neither our clock nor the database's can bring it
   * forward alone.
   */
  static long horizon(DatabaseSession session, int days, long agedTo) throws SQLException {
    return days == 0
        ? Long.MIN_VALUE
        : Math.min(Micros.of(agedTo), session.number("SELECT " + Micros.fromTime("now()")))
            - days * Micros.DAY;
  }

  /** Tells the other servers which of our rows may go with a partition. */
  static void publish(DatabaseSession session, String server, int days, long horizon)
      throws SQLException {
    if (days == 0) {
      session.update("DELETE FROM pacvar_retention WHERE server = ?", server);
    } else {
      session.update(
          "INSERT INTO pacvar_retention VALUES (?, ?, "
              + Micros.toTime("?")
              + ") ON CONFLICT (server) DO UPDATE SET days = excluded.days, keeps_from = excluded.keeps_from",
          server,
          days,
          horizon);
    }
  }

  /** Notes how long each carried value was in force, while the sample after it is still there. */
  static void closeCarried(DatabaseSession session) throws SQLException {
    session.update(
        """
        UPDATE pacvar_carried carried SET until = coalesce(
          (SELECT min(time) FROM pacvar_samples WHERE series_id = series.id AND time > carried.time AND time < carried.time + interval '8 days'),
          (SELECT min(time) FROM pacvar_samples WHERE series_id = series.id AND time > carried.time), carried.time)
        FROM pacvar_series series JOIN pacvar_sent sent ON (sent.server_id, shard) = (series.server_id, series.id / %1$d)
        WHERE series.id = series_id AND until IS NULL AND times[series.id %% %1$d + 1] > %2$s * %3$d + %4$d"""
            .formatted(
                LastSent.SHARD,
                Micros.fromTime("carried.time"),
                GapMarks.MICROSECOND,
                Micros.toStamp(1)));
  }

  void apply(DatabaseSession session, int days, long horizon) throws SQLException {
    session.run(
        "SET enable_seqscan = off; SET enable_hashjoin = off; SET enable_mergejoin = off; SET enable_bitmapscan = off");
    expire(session, "pacvar_events", "event_id", horizon);
    expire(session, "pacvar_audit", "time, id", horizon);
    boolean owner = new DatabaseSchema(session).isOwner();
    long patience = Partitions.daysEach(days) * Micros.DAY;
    for (Partitions.Partition each : new Partitions(session).list()) {
      if (each.from() >= horizon || cleared.contains(each)) {
        continue;
      }
      long expiredForAll =
          owner && !each.takesAnyTime() ? expiredForAll(session, each, horizon) : Long.MIN_VALUE;
      if (each.to() <= expiredForAll) {
        session.transaction(() -> drop(session, each, horizon));
      } else if (each.to() > expiredForAll + patience || each.from() < horizon - patience - HOUR) {
        delete(session, each, horizon);
      }
    }
    session.run(
        "RESET enable_seqscan; RESET enable_hashjoin; RESET enable_mergejoin; RESET enable_bitmapscan");
  }

  /** The earliest horizon among ours and those of the servers that have rows in a partition. */
  private static long expiredForAll(
      DatabaseSession session, Partitions.Partition partition, long horizon) throws SQLException {
    return session.number(
        """
        SELECT least(?, min(coalesce(%s, ?))) FROM pacvar_servers servers LEFT JOIN pacvar_retention ON server = servers.name,
        LATERAL (SELECT FROM pacvar_series series, LATERAL (SELECT FROM %s WHERE series_id = series.id LIMIT 1) AS a_row
          WHERE server_id = servers.id LIMIT 1) AS a_series"""
            .formatted(Micros.fromTime("keeps_from"), partition.table()),
        horizon,
        Long.MIN_VALUE);
  }

  private static void drop(DatabaseSession session, Partitions.Partition partition, long horizon)
      throws SQLException {
    session.run("LOCK TABLE " + partition.table() + " IN SHARE MODE");
    if (partition.to() <= expiredForAll(session, partition, horizon)) {
      session.run(
          CARRY.formatted(
              """
              SELECT last.* FROM pacvar_series series,
              LATERAL (SELECT series_id, value, time, status FROM %s WHERE series_id = series.id ORDER BY time DESC LIMIT 1) AS last"""
                  .formatted(partition.table())));
      session.run("DROP TABLE " + partition.table());
    }
  }

  private void delete(DatabaseSession session, Partitions.Partition partition, long horizon)
      throws SQLException {
    String sql =
        """
        WITH gone AS (
          DELETE FROM %1$s samples USING (
            SELECT old.* FROM unnest(ARRAY(SELECT series.id FROM pacvar_series series JOIN pacvar_servers servers ON servers.id = server_id
              WHERE servers.name = ? AND series.id >= ? ORDER BY 1)) AS ours (id),
            LATERAL (SELECT series_id, time FROM %1$s WHERE series_id = ours.id AND time < %2$s ORDER BY time LIMIT %3$d) AS old LIMIT %3$d) AS old
          WHERE samples.series_id = old.series_id AND samples.time = old.time RETURNING samples.*),
        carried AS (%4$s)
        SELECT max(series_id) FROM gone"""
            .formatted(
                partition.table(),
                Micros.literal(horizon),
                ROWS_AT_ONCE,
                CARRY.formatted(
                    "SELECT DISTINCT ON (series_id) series_id, value, time, status FROM gone ORDER BY series_id, time DESC"));
    for (long series = session.number(sql, server, 0);
        series != 0;
        series = session.number(sql, server, series)) {
      thinned.add(partition.table());
    }
    if (partition.to() <= horizon) {
      if (thinned.remove(partition.table()) && new DatabaseSchema(session).isOwner()) {
        // New statistics tell PartitionSorter how much room it can give back.
        session.run("ANALYZE " + partition.table());
      }
      cleared.add(partition);
    }
  }

  private void expire(DatabaseSession session, String table, String key, long horizon)
      throws SQLException {
    for (long from = doneTo.getOrDefault(table, 0L); from < horizon; doneTo.put(table, from)) {
      from =
          session.number(
              """
              WITH gone AS (DELETE FROM %1$s WHERE server = ? AND (%2$s) IN (
                SELECT %2$s FROM %1$s WHERE server = ? AND time >= %3$s AND time < %4$s ORDER BY time LIMIT ?) RETURNING time)
              SELECT coalesce(%5$s, ?) FROM gone"""
                  .formatted(
                      table,
                      key,
                      Micros.literal(from),
                      Micros.literal(horizon),
                      Micros.fromTime("max(time)")),
              server,
              server,
              ROWS_AT_ONCE,
              horizon);
    }
  }
}
