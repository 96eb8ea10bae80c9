package io.pacvar.server.store;

import io.pacvar.model.Change;
import io.pacvar.model.Engine;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The rows of the store with no disk under them, for checks that restart millions of times. */
public final class MemoryStore {
  private final Map<String, Store.Row> rows = new TreeMap<>();

  public void commit(List<Change> changes) {
    for (Change c : changes) {
      if (c.retained()) {
        String key = c.block().name() + " " + c.field().path();
        Store.Row old = rows.get(key);
        rows.put(
            key,
            new Store.Row(
                c.block().name(),
                c.field().path(),
                c.block().identity(),
                c.after(),
                c.text(),
                old == null ? c.before() : old.base()));
      }
    }
  }

  public void restore(Engine engine) {
    Restoration.apply(
            List.copyOf(rows.values()),
            false,
            engine,
            engine::block,
            (dropped, added, records) -> {
              dropped.forEach(row -> rows.remove(row.owner() + " " + row.field()));
              commit(added);
            })
        .save();
  }
}
