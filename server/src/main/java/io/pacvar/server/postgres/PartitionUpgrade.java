package io.pacvar.server.postgres;

import java.sql.SQLException;
import java.util.List;

/**
 * Makes the plain pacvar_samples of layout 1 the first partition of a new one. Its rows stay where
 * they are, and servers go on writing. It can stop after any step, and the database works in that
 * state.
 */
final class PartitionUpgrade {
  private static final String OLD = "pacvar_samples_before";

  /** The name of the constraint that ends the old table. The number of that day follows it. */
  private static final String BOUND = "pacvar_before_day_";

  /** A larger key is not built anew, since the disk may have no room for a second one. */
  private static final long LARGEST_KEY = 4L << 30;

  /** The views that read the table. They would go on reading only the old rows. */
  private static final String VIEWS =
      """
      FROM pg_class WHERE oid IN (SELECT ev_class FROM pg_rewrite JOIN pg_depend ON objid = pg_rewrite.oid
        WHERE classid = 'pg_rewrite'::regclass AND refobjid = 'pacvar_samples'::regclass)
      """;

  private final DatabaseSession session;
  private final DatabaseSchema layout;

  PartitionUpgrade(DatabaseSession session) {
    this.session = session;
    layout = new DatabaseSchema(session);
  }

  boolean isDone() throws SQLException {
    return session.holds(
        "SELECT relkind = 'p' FROM pg_class WHERE oid = 'pacvar_samples'::regclass");
  }

  /** What an administrator has tied to the table, and we cannot move to the new one. */
  List<String> obstacles() throws SQLException {
    return session.texts(
        "SELECT 'the ' || pg_describe_object('pg_class'::regclass, oid, 0) "
            + VIEWS
            + """
            AND (relkind <> 'v' OR NOT pg_has_role(relowner, 'USAGE'))
            UNION SELECT 'the ' || pg_describe_object(classid, objid, 0) FROM pg_depend
              WHERE refobjid = 'pacvar_samples'::regclass AND refclassid = 'pg_class'::regclass
              AND (classid IN ('pg_policy'::regclass, 'pg_proc'::regclass)
                OR classid = 'pg_class'::regclass AND deptype = 'n' AND objid IS DISTINCT FROM to_regclass(?))
            UNION SELECT 'the foreign key ' || conname FROM pg_constraint WHERE 'pacvar_samples'::regclass IN (confrelid, conrelid) AND contype = 'f'
            UNION SELECT 'the publication ' || pubname FROM pg_publication_tables WHERE tablename = 'pacvar_samples'""",
        Partitions.OTHER);
  }

  /** For a new database, inside the caller's transaction. */
  void convertEmpty() throws SQLException {
    endAt(0);
    replace(0);
  }

  void convert() throws SQLException {
    if (lastDay() == 0) {
      long tomorrow = session.number("SELECT " + Micros.fromTime("now()")) / Micros.DAY + 1;
      session.transaction(() -> endAt(tomorrow));
    }
    long day = lastDay();
    // These two read the whole table, and hold up neither readers nor writers.
    session.run("ALTER TABLE pacvar_samples VALIDATE CONSTRAINT " + BOUND + day);
    buildKey();
    session.transaction(() -> replace(day));
  }

  private long lastDay() throws SQLException {
    return session.number(
        "SELECT substr(conname, ?)::int8 FROM pg_constraint WHERE conrelid = 'pacvar_samples'::regclass AND starts_with(conname, ?)",
        BOUND.length() + 1,
        BOUND);
  }

  /** From a day on, rows go to what will be the default partition. Queries see them there too. */
  private void endAt(long day) throws SQLException {
    layout.actAsOwner();
    session.run("LOCK TABLE pacvar_samples");
    new Partitions(session).createTable(Partitions.OTHER);
    session.run(
        """
        ALTER TABLE pacvar_samples_other INHERIT pacvar_samples;
        WITH moved AS (
          DELETE FROM ONLY pacvar_samples WHERE series_id = ANY (ARRAY(SELECT id FROM pacvar_series)) AND time >= $END RETURNING *)
        INSERT INTO pacvar_samples_other SELECT * FROM moved;
        CREATE OR REPLACE FUNCTION pacvar_divert() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT
          AS 'BEGIN INSERT INTO pacvar_samples_other VALUES (NEW.*) ON CONFLICT DO NOTHING; RETURN NULL; END';
        CREATE TRIGGER pacvar_divert BEFORE INSERT ON pacvar_samples FOR EACH ROW WHEN (NEW.time >= $END) EXECUTE PROCEDURE pacvar_divert();
        ALTER TABLE pacvar_samples ADD CONSTRAINT $BOUND CHECK (time < $END) NO INHERIT NOT VALID"""
            .replace("$END", Micros.literal(day * Micros.DAY))
            .replace("$BOUND", BOUND + day));
  }

  /**
   * Puts a plain index beside the primary key. pg_restore --clean cannot drop that of a partition.
   */
  private void buildKey() throws SQLException {
    if (!hasNewKey() && session.number("SELECT pg_indexes_size('pacvar_samples')") < LARGEST_KEY) {
      session.run("SET lock_timeout = 0");
      session.run("DROP INDEX CONCURRENTLY IF EXISTS " + OLD + "_key");
      session.run(
          "CREATE UNIQUE INDEX CONCURRENTLY "
              + OLD
              + "_key ON pacvar_samples (series_id, time) WITH (fillfactor = 100)");
      session.run("SET lock_timeout = 500");
    }
  }

  private boolean hasNewKey() throws SQLException {
    return session.holds(
        "SELECT indisvalid FROM pg_index WHERE indexrelid = to_regclass(?)", OLD + "_key");
  }

  private void replace(long day) throws SQLException {
    layout.actAsOwner();
    session.run(
        """
        LOCK TABLE pacvar_samples;
        DROP FUNCTION pacvar_divert CASCADE;
        ALTER TABLE pacvar_samples_other NO INHERIT pacvar_samples""");
    // The definitions are read before the renaming. Run afterwards, they refer to the new table.
    List<String> views =
        session.texts(
            "SELECT format('CREATE OR REPLACE VIEW %s %s AS %s', oid::regclass, 'WITH (' || array_to_string(reloptions, ', ') || ')', pg_get_viewdef(oid)) "
                + VIEWS);
    List<String> additions =
        session.texts(
            """
            SELECT format('DROP TRIGGER %I ON %s; %s', tgname, ?, pg_get_triggerdef(oid)) FROM pg_trigger
              WHERE tgrelid = 'pacvar_samples'::regclass AND NOT tgisinternal
            UNION ALL SELECT format('ALTER INDEX %s RENAME TO %I; %s', indexrelid::regclass, 'pacvar_samples_before_' || indexrelid,
              pg_get_indexdef(indexrelid)) FROM pg_index
              WHERE indrelid = 'pacvar_samples'::regclass AND indisvalid AND NOT indisunique""",
            OLD);
    if (hasNewKey()) {
      session.run(
          "ALTER TABLE pacvar_samples DROP CONSTRAINT IF EXISTS pacvar_samples_pkey, REPLICA IDENTITY USING INDEX "
              + OLD
              + "_key");
    }
    session.run(
        """
        ALTER TABLE pacvar_samples RENAME TO pacvar_samples_before;
        CREATE TABLE pacvar_samples (LIKE pacvar_samples_other INCLUDING ALL EXCLUDING INDEXES) PARTITION BY RANGE (time);
        CREATE UNIQUE INDEX pacvar_samples_key ON pacvar_samples (series_id, time) WITH (fillfactor = 100);
        ALTER TABLE pacvar_samples ATTACH PARTITION pacvar_samples_before FOR VALUES FROM (MINVALUE) TO ($END);
        ALTER TABLE pacvar_samples ATTACH PARTITION pacvar_samples_other DEFAULT"""
            .replace("$END", Micros.literal(day * Micros.DAY)));
    layout.copyGrants(OLD, "pacvar_samples");
    session.run(String.join(";", additions) + "; RESET ROLE;" + String.join(";", views));
    if (day == 0) {
      session.run("DROP TABLE " + OLD);
    }
  }
}
