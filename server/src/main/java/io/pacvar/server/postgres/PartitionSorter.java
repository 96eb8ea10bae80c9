package io.pacvar.server.postgres;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/**
 * Replaces a past partition by a copy in the order of its key. As written, the samples of a
 * variable lie one to a page. The copy reads ten times as fast, and has no spare room in its key or
 * from deleted rows. Unlike CLUSTER, this holds up no reader.
 */
final class PartitionSorter {
  private static final String COPY = "pacvar_sorting";

  /** What a sample takes in a table, without its key. */
  private static final int ROW_BYTES = 52;

  private static final long LEAST_BYTES = 1 << 20;
  private static final int MOST_WAITS = 600;

  /** Any insert, update or delete changes this. */
  private static final String FINGERPRINT =
      "SELECT count(*) || ' ' || coalesce(sum(xmin::text::int8), 0) FROM ";

  private final DatabaseSession session;
  private final DatabaseSchema layout;

  PartitionSorter(DatabaseSession session) {
    this.session = session;
    layout = new DatabaseSchema(session);
  }

  /**
   * The newest past partition that would gain by it. One that an administrator has published,
   * moved, or tied a view or a trigger to is left.
   */
  Optional<Partitions.Partition> next() throws SQLException {
    session.run("DROP TABLE IF EXISTS " + COPY);
    long past = session.number("SELECT " + Micros.fromTime("now() - interval '1 hour'"));
    List<Partitions.Partition> all =
        new Partitions(session)
            .list().stream()
                .filter(
                    each ->
                        each.hasBothEnds()
                            && each.to() < past
                            && each.table().matches("pacvar_samples_[0-9_]+"))
                .toList();
    Object tables = DatabaseSession.column(all, Partitions.Partition::table);
    String large =
        """
         FROM pg_class WHERE oid = ANY (?::text[]::regclass[]) AND relkind = 'r' AND reltablespace = 0 AND pg_relation_size(oid) > ?
          AND NOT (relhastriggers OR relrowsecurity OR relhasrules)
          AND NOT EXISTS (SELECT FROM pg_depend WHERE (refclassid, refobjid, deptype) = (pg_class.tableoid, pg_class.oid, 'n') AND classid <> 'pg_constraint'::regclass)
          AND NOT EXISTS (SELECT FROM pg_publication_tables WHERE tablename IN (relname, 'pacvar_samples'))
        """;
    session.runResults(
        "SELECT 'ANALYZE ' || relname"
            + large
            + "AND pg_relation_size(oid) > 1.1 * relpages * current_setting('block_size')::int",
        tables,
        LEAST_BYTES);
    List<String> wanting =
        session.texts(
            "SELECT relname"
                + large
                + """
                AND (reltuples * ? < 0.75 * pg_relation_size(oid) OR (SELECT correlation < 0.9 FROM pg_stats
                  WHERE (schemaname, tablename, attname) = (current_schema(), relname, 'series_id') AND NOT inherited))""",
            tables,
            LEAST_BYTES,
            ROW_BYTES);
    return all.stream()
        .filter(each -> wanting.contains(each.table()))
        .reduce((older, newer) -> newer);
  }

  /**
   * Returns false if the partition was written to meanwhile, or readers never let go of it. It is
   * then as it was.
   */
  boolean sort(Partitions.Partition partition) throws SQLException {
    String table = partition.table();
    session.transaction(
        () -> {
          layout.actAsOwner();
          session.run(
              "CREATE TABLE %s (LIKE %s INCLUDING ALL, CONSTRAINT pacvar_bounds CHECK (time >= %s AND time < %s))"
                  .formatted(
                      COPY,
                      table,
                      Micros.literal(partition.from()),
                      Micros.literal(partition.to())));
          layout.copyGrants(table, COPY);
          session.runResults(
              "SELECT format('COMMENT ON TABLE "
                  + COPY
                  + " IS %L', obj_description(?::regclass, 'pg_class'))",
              table);
        });
    String copied =
        session
            .texts(
                "WITH copied AS (INSERT INTO "
                    + COPY
                    + " SELECT * FROM "
                    + table
                    + " ORDER BY series_id, time) "
                    + FINGERPRINT
                    + table)
            .get(0);
    session.run("ANALYZE " + COPY);
    boolean[] replaced = {false};
    if (awaitOlderReaders()) {
      session.transaction(
          () -> {
            session.run("LOCK TABLE " + table + " IN SHARE MODE");
            replaced[0] = session.texts(FINGERPRINT + table).contains(copied) && replace(partition);
          });
    }
    session.run("DROP TABLE IF EXISTS " + COPY);
    return replaced[0];
  }

  /** To a snapshot from before the copy, the copy is empty. */
  private boolean awaitOlderReaders() throws SQLException {
    long after = session.number("SELECT txid_current() % 4294967296");
    for (int i = 0; i < MOST_WAITS; i++) {
      if (!session.holds(
          """
          EXISTS (SELECT FROM pg_stat_activity WHERE datname = current_database() AND usename IS NOT NULL
            AND pid <> pg_backend_pid() AND age(backend_xmin) > age(?::text::xid))""",
          after)) {
        return true;
      }
      session.run("SELECT pg_sleep(1)");
    }
    return false;
  }

  private boolean replace(Partitions.Partition partition) throws SQLException {
    for (int tries = 10; !tryLock(); tries--) {
      if (tries == 0) {
        return false;
      }
    }
    String table = partition.table();
    session.run("DROP TABLE " + table + "; ALTER TABLE " + COPY + " RENAME TO " + table);
    session.runResults(
        """
        SELECT format('ALTER INDEX %s RENAME TO %I', indexrelid::regclass, indrelid::regclass || CASE WHEN indisunique AND indnatts = 2
          THEN '_key' ELSE '_' || indexrelid END) FROM pg_index WHERE indrelid = ?::regclass""",
        table);
    session.run(
        """
        ALTER TABLE pacvar_samples ATTACH PARTITION %1$s FOR VALUES FROM (%2$s) TO (%3$s);
        ALTER TABLE %1$s DROP CONSTRAINT pacvar_bounds, REPLICA IDENTITY USING INDEX %1$s_key"""
            .formatted(table, Micros.literal(partition.from()), Micros.literal(partition.to())));
    return true;
  }

  private boolean tryLock() throws SQLException {
    try {
      session.run("SAVEPOINT locking; LOCK TABLE ONLY pacvar_samples");
      return true;
    } catch (SQLException e) {
      if (!DatabaseSession.gaveWay(e)) {
        throw e;
      }
      session.run("ROLLBACK TO locking; SELECT pg_sleep(2)");
      return false;
    }
  }
}
