package io.pacvar.server.runtime;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.model.Block;
import io.pacvar.model.Change;
import io.pacvar.model.Engine;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Transaction;
import io.pacvar.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the retained values that have moved with no command: totals, counters, adopted setpoints
 * and alarm states. Use it under the scan lock.
 */
public final class Drift {
  private static final long SWEEP_NANOS = SECONDS.toNanos(4);

  /** Blocks taken at a time, so that neither the scan nor a command waits long behind a storm. */
  private static final int BLOCKS_PER_TURN = 1000;

  private final Engine engine;
  private final Map<Variable, double[]> lastTaken = new HashMap<>();
  private final Map<Block, List<Field>> marked = new LinkedHashMap<>();
  private long sweptPeriod;

  public Drift(Engine engine) {
    this.engine = engine;
  }

  /** Asks for fields to be stored at the next chance. */
  public void mark(Block block, List<Field> fields) {
    marked.merge(
        block,
        fields,
        (old, more) ->
            old.equals(more)
                ? old
                : Stream.concat(old.stream(), more.stream()).distinct().toList());
  }

  boolean hasMore() {
    return !marked.isEmpty();
  }

  /** Marks the variables whose values have moved, if it is time to look. */
  void sweep(long nanos, boolean now) {
    if (!now && nanos / SWEEP_NANOS == sweptPeriod) {
      return;
    }
    sweptPeriod = nanos / SWEEP_NANOS;
    lastTaken.keySet().removeIf(Block::isRetired);
    for (Variable variable : engine.variables()) {
      List<Field> fields = variable.driftingFields();
      if (!fields.isEmpty()) {
        double[] values = fields.stream().mapToDouble(field -> field.get(variable)).toArray();
        if (!Arrays.equals(lastTaken.put(variable, values), values)) {
          mark(variable, fields);
        }
      }
    }
  }

  /** Takes some marked values, as they will be once the changes planned so far are applied. */
  List<Change> take(Transaction tx) {
    var changes = new ArrayList<Change>();
    var each = marked.entrySet().iterator();
    for (int n = 0; n < BLOCKS_PER_TURN && each.hasNext(); n++) {
      Map.Entry<Block, List<Field>> entry = each.next();
      for (Field field : entry.getKey().isRetired() ? List.<Field>of() : entry.getValue()) {
        double value = tx.get(entry.getKey(), field);
        String text = field.type() == FieldType.TEXT ? field.getText(entry.getKey()) : "";
        changes.add(new Change(entry.getKey(), field, value, value, text, false));
      }
      each.remove();
    }
    return changes;
  }

  /** Marks again what could not be stored. */
  void giveBack(List<Change> changes) {
    changes.stream()
        .collect(
            Collectors.groupingBy(
                Change::block, Collectors.mapping(Change::field, Collectors.toList())))
        .forEach(this::mark);
  }

  /** A command has stored its own value over ours, so the next sweep must not trust its memory. */
  void overwritten(List<Change> changes) {
    for (Change change : changes) {
      if (change.block() instanceof Variable variable) {
        lastTaken.remove(variable);
      }
    }
  }
}
