package io.pacvar.server.store;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.Block;
import io.pacvar.model.Channel;
import io.pacvar.model.Engine;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Kind;
import io.pacvar.model.Point;
import io.pacvar.model.Variable;
import io.pacvar.model.VariableFields;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lays the stored state over a freshly read plant. Where the two disagree, the plant file wins if
 * it was edited since, and the online change stands if it was not.
 */
public final class Restoration {
  private static final Logger LOG = LoggerFactory.getLogger(Restoration.class);

  private record Applied(Store.Row row, Field field) {}

  private final Store store;
  private final Engine engine;
  private final Map<Variable, List<Applied>> applied = new LinkedHashMap<>();
  private final List<Store.Row> dropped = new ArrayList<>();
  private final List<AuditRecord> records = new ArrayList<>();

  private Restoration(Store store, Engine engine) {
    this.store = store;
    this.engine = engine;
  }

  /** Sets the stored values in an engine that has not started. The store is only read. */
  public static Restoration apply(
      Store store, Engine engine, Function<String, @Nullable Block> blocks) {
    var done = new Restoration(store, engine);
    for (Store.Row row : store.rows()) {
      done.restore(row, blocks.apply(row.owner()));
    }
    done.applied.keySet().forEach(done::checkParameters);
    done.checkBindings();
    done.applied.keySet().forEach(done::checkSetpoint);
    return done;
  }

  /**
   * Logs the outcome and takes what was dropped out of the store, leaving it in the audit trail.
   */
  public void commit() {
    records.forEach(
        r ->
            LOG.warn(
                "{} = {} is dropped: {}{}",
                r.target(),
                r.before(),
                r.action(),
                r.after().isEmpty() ? "" : "; it is now " + r.after()));
    applied.forEach(
        (variable, fields) ->
            fields.stream()
                .filter(a -> isParameter(a.field()) && a.row().value() != a.row().base())
                .forEach(
                    a ->
                        LOG.info(
                            "{}.{} = {} stands as changed online; the plant file says {}",
                            variable.name(),
                            a.field(),
                            a.field().type().format(a.row().value()),
                            a.field().type().format(a.row().base()))));
    for (Point point : engine.forced()) {
      LOG.warn(
          "{} is forced to {} by {} since {}",
          point.name(),
          point.forcedField().type().format(point.forcedField().get(point)),
          Point.FORCED_BY.getText(point),
          Instant.ofEpochMilli((long) Point.FORCED_SINCE.get(point)));
    }
    applied.keySet().stream()
        .filter(v -> VariableFields.SML.get(v) != 0)
        .forEach(v -> LOG.warn("{} is simulated", v.name()));
    if (!dropped.isEmpty()) {
      store.forget(dropped, records);
    }
  }

  private static boolean isParameter(Field field) {
    return field.retention() == Field.Retention.PARAMETER;
  }

  private void restore(Store.Row row, @Nullable Block block) {
    Field field = block == null ? null : block.table().find(row.field());
    if (block == null || field == null || !block.identity().equals(row.identity())) {
      drop(row, "the plant file no longer has " + row.owner() + " as it was", "");
    } else if (isParameter(field) && field.get(block) != row.base()) {
      drop(
          row,
          "the plant file was edited after this online change, and wins",
          field.type().format(field.get(block)));
    } else if (field.type() == FieldType.TEXT) {
      field.setText(block, row.text());
    } else if (block instanceof Variable variable) {
      applied.computeIfAbsent(variable, v -> new ArrayList<>()).add(new Applied(row, field));
      if (field != variable.valueField()) { // VAL waits for its range.
        field.set(variable, row.value());
      }
    } else {
      field.set(block, row.value());
    }
  }

  private void drop(Store.Row row, String reason, String now) {
    dropped.add(row);
    FieldType type = (float) row.value() == row.value() ? FieldType.FLOAT : FieldType.DOUBLE;
    records.add(
        AuditRecord.local(
            "start-up",
            row.owner() + "." + row.field(),
            reason,
            row.text().isEmpty() ? type.format(row.value()) : row.text(),
            now));
  }

  private List<Applied> changesOf(Variable variable) {
    return applied.getOrDefault(variable, List.of());
  }

  private void revert(Variable variable, Applied change, String reason) {
    change.field().set(variable, change.row().base());
    changesOf(variable).remove(change);
    drop(change.row(), reason, change.field().type().format(change.row().base()));
  }

  /**
   * Online changes that no longer fit the edited file give way: one if that is enough, else all.
   */
  private void checkParameters(Variable variable) {
    List<String> problems = variable.problems(field -> field.get(variable));
    if (problems.isEmpty()) {
      return;
    }
    List<Applied> changes =
        changesOf(variable).stream()
            .filter(a -> isParameter(a.field()) && a.field() != VariableFields.CHID)
            .toList();
    List<Applied> culprits =
        changes.stream()
            .sorted(Comparator.comparing(a -> a.field().mask()))
            .filter(
                a ->
                    variable
                        .problems(
                            field -> field == a.field() ? a.row().base() : field.get(variable))
                        .isEmpty())
            .findFirst()
            .map(List::of)
            .orElse(changes);
    culprits.forEach(
        change ->
            revert(
                variable,
                change,
                "it clashes with the edited plant file (" + problems.get(0) + ")"));
  }

  /** An online binding gives way to the file's. That may clash in turn, so the check repeats. */
  private void checkBindings() {
    boolean changed = true;
    while (changed) {
      changed = false;
      Map<Channel, Long> claims =
          engine.variables().stream()
              .flatMap(v -> Stream.ofNullable(engine.channel(v.bank(), v.chid())))
              .collect(Collectors.groupingBy(channel -> channel, Collectors.counting()));
      for (Variable variable : applied.keySet()) {
        Channel channel = engine.channel(variable.bank(), variable.chid());
        Optional<Applied> binding =
            changesOf(variable).stream().filter(a -> a.field() == VariableFields.CHID).findFirst();
        if (binding.isPresent()
            && variable.chid() != 0
            && (channel == null || claims.getOrDefault(channel, 0L) > 1)) {
          revert(
              variable,
              binding.get(),
              "the plant file has removed that channel or given it to another variable");
          changed = true;
        }
      }
    }
  }

  private void checkSetpoint(Variable variable) {
    for (Applied change : changesOf(variable)) {
      if (change.field() == variable.valueField()) {
        double value = change.row().value();
        if (variable.kind() == Kind.AO && AnalogFields.isOutOfRange(variable, value)) {
          drop(change.row(), "it is outside the output's range", "");
        } else {
          change.field().set(variable, value);
        }
      }
    }
  }
}
