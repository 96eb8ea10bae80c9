package io.pacvar.server.store;

import java.sql.SQLException;
import java.util.NavigableMap;

/** Fails and mends the disk under a real store. */
public final class SimulatedDisk {
  private SimulatedDisk() {}

  public static void fail(Store store, boolean failing) {
    try {
      store.database.execute("PRAGMA query_only = " + failing);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The audit records after an id, by their ids. */
  public static NavigableMap<Long, AuditRecord> audit(Store store, long after) {
    try {
      return new AuditTrail(store.database).after(after, Integer.MAX_VALUE);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
