package io.pacvar.server.store;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.Block;
import io.pacvar.model.Change;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a start takes out of the store and puts into it, with the reasons. */
final class Revisions {
  private static final Logger LOG = LoggerFactory.getLogger(Revisions.class);

  /** Fields that only go along with others, and whose loss would tell a user nothing. */
  private static final Set<String> BOOKKEEPING =
      Set.of(
          "BASIS",
          "ORDER",
          "FRCSTATUS",
          "SMLSTATUS",
          "WRITTEN_AT",
          "LASTCHID",
          "FOLLOWS",
          "OWED",
          "FRCLENGTH",
          "FRCSERIAL",
          "FRCRETURNS",
          "FRCBEFORE");

  /** Where revisions go. */
  interface Target {
    void revise(List<Store.Row> dropped, List<Change> added, List<AuditRecord> records);
  }

  private final List<Store.Row> dropped = new ArrayList<>();
  private final List<Change> added = new ArrayList<>();
  private final List<AuditRecord> records = new ArrayList<>();

  /** {@code now} is the value that takes the row's place, or empty. */
  void drop(Store.Row row, String reason, String now) {
    forget(row);
    if (!BOOKKEEPING.contains(row.field())) {
      FieldType type = (float) row.value() == row.value() ? FieldType.FLOAT : FieldType.DOUBLE;
      records.add(
          AuditRecord.local(
              "start-up",
              row.owner() + "." + row.field(),
              reason,
              row.text().isEmpty() ? type.format(row.value()) : row.text(),
              now));
    }
  }

  /** Takes out a row that has no effect. */
  void forget(Store.Row row) {
    dropped.add(row);
  }

  /** Sets a field, and stores it. */
  void set(Block block, Field field, double value) {
    added.add(new Change(block, field, field.get(block), value, "", false));
    field.set(block, value);
  }

  /** Leaves out what concerns the state of blocks that run on, which is not theirs to lose. */
  void spare(Predicate<String> runsOn, Predicate<Store.Row> isParameter) {
    Set<String> spared =
        dropped.stream()
            .filter(row -> runsOn.test(row.owner()) && !isParameter.test(row))
            .map(row -> row.owner() + "." + row.field())
            .collect(Collectors.toSet());
    dropped.removeIf(row -> spared.contains(row.owner() + "." + row.field()));
    records.removeIf(record -> spared.contains(record.target()));
    added.removeIf(
        change ->
            runsOn.test(change.block().name())
                && !change.field().equals(AnalogFields.FOLLOWS)
                && change.field().retention() != Field.Retention.PARAMETER);
  }

  List<AuditRecord> records() {
    return records;
  }

  void report() {
    records.forEach(
        r ->
            LOG.warn(
                "{} = {} is dropped: {}{}",
                r.target(),
                r.before(),
                r.action(),
                r.after().isEmpty() ? "" : "; it is now " + r.after()));
  }

  void save(Target target) {
    target.revise(dropped, added, records);
  }
}
