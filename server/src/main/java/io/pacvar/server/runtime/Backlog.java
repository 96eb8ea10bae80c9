package io.pacvar.server.runtime;

import io.pacvar.model.Block;
import io.pacvar.model.Change;
import io.pacvar.model.Field;
import io.pacvar.server.store.AuditRecord;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What has happened while the store was failing, kept until it can be stored. */
final class Backlog {
  private static final int MAX_RECORDS = 10_000;

  private record Slot(Block block, Field field) {}

  private final Map<Slot, Change> changes = new LinkedHashMap<>();
  private final Deque<AuditRecord> records = new ArrayDeque<>();

  /** Keeps the newest value of each field, and the newest records. */
  void add(List<Change> moreChanges, List<AuditRecord> moreRecords) {
    moreChanges.stream()
        .filter(Change::retained)
        .forEach(change -> changes.put(new Slot(change.block(), change.field()), change));
    records.addAll(moreRecords);
    if (records.size() > MAX_RECORDS) {
      records.removeIf(record -> record.type() != AuditRecord.Type.CHANGE);
    }
    while (records.size() > MAX_RECORDS) {
      records.removeFirst();
    }
  }

  Collection<Change> changes() {
    return changes.values();
  }

  Collection<AuditRecord> records() {
    return records;
  }

  void clear() {
    changes.clear();
    records.clear();
  }
}
