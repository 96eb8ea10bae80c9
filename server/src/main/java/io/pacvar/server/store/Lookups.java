package io.pacvar.server.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the store knows of a variable's past, on a connection of its own. */
public final class Lookups implements AutoCloseable {
  private final Database database;

  public Lookups(DataFolder folder) {
    database = Schema.open(folder, false);
  }

  /** The plant file's value of each field that has been changed online. */
  public synchronized Map<String, Double> fileValues(String owner) throws SQLException {
    var values = new HashMap<String, Double>();
    database.list(
        "SELECT field, base FROM retained WHERE owner = ?",
        row -> values.put(row.getString(1), row.getDouble(2)) == null,
        owner);
    return values;
  }

  /** The newest records of a block, the newest first. */
  public synchronized List<AuditRecord> audit(String name, int most) throws SQLException {
    var records = new ArrayList<AuditRecord>();
    new AuditTrail(database)
        .read(
            new AuditTrail.Filter(0, Long.MAX_VALUE, "", name, null, most),
            record -> records.add(0, record));
    return records;
  }

  /** Who last set simulation, DSBL or ALDIS, by the dotted name of the bit. */
  public synchronized Map<String, String> whoSetModes() throws SQLException {
    var users = new HashMap<String, String>();
    database.list(
        """
        SELECT target, user, max(id) FROM audit WHERE kind = 'change' AND new = '1'
        AND (target GLOB '*.STA.SML' OR target GLOB '*.PRM.DSBL' OR target GLOB '*.STA.ALDIS') GROUP BY target""",
        row -> users.put(row.getString(1), row.getString(2)) == null);
    return users;
  }

  @Override
  public synchronized void close() {
    database.close();
  }
}
