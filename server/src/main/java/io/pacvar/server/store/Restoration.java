package io.pacvar.server.store;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.Block;
import io.pacvar.model.Channel;
import io.pacvar.model.Engine;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Point;
import io.pacvar.model.StoredState;
import io.pacvar.model.Variable;
import io.pacvar.model.VariableFields;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

  /** What a condition adds to its STATE while it is active. */
  private static final int ACTIVE = 256;

  private record Applied(Store.Row row, Field field) {}

  private final Revisions.Target target;
  private final Engine engine;
  private final Map<Variable, List<Applied>> applied = new LinkedHashMap<>();
  private final Map<Point, PointState> states = new LinkedHashMap<>();

  /** The variables whose online CHID has given way to another. */
  private final Set<Variable> movedBack = new HashSet<>();

  private final Set<Variable> rangeEdited = new HashSet<>();

  private final Revisions revisions = new Revisions();
  private final Map<Block, List<Store.Row>> returns = new LinkedHashMap<>();
  private final Set<Block> conditions = new LinkedHashSet<>();
  private final boolean behind;

  private Restoration(Engine engine, boolean behind, Revisions.Target target) {
    this.target = target;
    this.engine = engine;
    this.behind = behind;
  }

  /** Sets the stored values in an engine that has not started. The store is only read. */
  public static Restoration apply(
      Store store, Engine engine, Function<String, @Nullable Block> blocks) {
    return apply(store.rows(), store.isBehind(), engine, blocks, store::revise);
  }

  static Restoration apply(
      List<Store.Row> rows,
      boolean behind,
      Engine engine,
      Function<String, @Nullable Block> blocks,
      Revisions.Target target) {
    var done = new Restoration(engine, behind, target);
    for (Store.Row row : rows) {
      Block pending = engine.storedReturn(row.owner());
      if (pending != null) {
        done.restoreReturn(row, pending);
      } else {
        done.restore(row, blocks.apply(row.owner()));
      }
    }
    done.settleReturns();
    if (behind) {
      done.conditions.forEach(done::showAgain);
    }
    done.checkBindings();
    done.applied.keySet().forEach(done::fitRawRange);
    done.applied.keySet().forEach(done::checkParameters);
    done.states.values().forEach(state -> state.restore(engine, done.behind));
    return done;
  }

  /**
   * Logs the outcome and takes what was dropped out of the store, leaving it in the audit trail.
   */
  public void commit() {
    revisions.report();
    save();
    if (behind) {
      LOG.warn(
          "The store is from a backup, has lost changes, or was failing when the server stopped, so stored forces and orders may be out of date. None is written to a device; give again those that are wanted");
    }
    applied.forEach(
        (variable, fields) ->
            fields.stream()
                .filter(a -> a.row().value() != a.row().base())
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
    engine.variables().stream()
        .filter(v -> VariableFields.SML.get(v) != 0)
        .forEach(v -> LOG.warn("{} is simulated", v.name()));
    engine.variables().stream()
        .filter(v -> VariableFields.ALDIS.get(v) != 0)
        .forEach(v -> LOG.warn("The alarms of {} are disabled (STA.ALDIS)", v.name()));
  }

  /**
   * For a reload: keeps the stored state of the points that run on, and returns the records of what
   * the others lose.
   */
  public List<AuditRecord> limitTo(Set<Block> restarting) {
    revisions.spare(
        owner -> engine.block(owner) instanceof Point point && !restarting.contains(point),
        row ->
            requireNonNull(engine.block(row.owner())).table().parameters().stream()
                .anyMatch(field -> field.path().equals(row.field())));
    return List.copyOf(revisions.records());
  }

  /** For a reload: stores what is dropped and added, with some records, whole or not at all. */
  public void commit(Store store, List<AuditRecord> records) {
    revisions.save((dropped, added, own) -> store.reviseNow(dropped, added, records));
  }

  private static boolean isParameter(Field field) {
    return field.retention() == Field.Retention.PARAMETER;
  }

  private void restore(Store.Row row, @Nullable Block block) {
    Field field = block == null ? null : block.table().find(row.field());
    if (block == null || field == null || !block.identity().equals(row.identity())) {
      revisions.drop(row, "the plant file no longer has " + row.owner() + " as it was", "");
    } else if (block instanceof Variable variable && isParameter(field)) {
      restoreParameter(row, variable, field);
    } else if (block instanceof Variable variable && field == AnalogFields.FOLLOWS) {
      field.set(variable, row.value());
    } else if (block instanceof Point point) {
      states.computeIfAbsent(point, p -> new PointState(p, revisions)).add(field, row);
    } else if (field.type() == FieldType.TEXT) {
      field.setText(block, row.text());
    } else {
      field.set(block, row.value());
      if (block.table().find("ACKED") != null) {
        conditions.add(block);
      }
    }
  }

  /** The alarm may have ended and risen again since this state was stored, unseen by anyone. */
  private void showAgain(Block condition) {
    Field shelving = condition.table().field("SHELVING");
    if (shelving.get(condition) != 0) {
      revisions.set(condition, shelving, 0);
    }
    Field raised = condition.table().field("RAISED");
    double acked = condition.table().field("ACKED").get(condition);
    if (condition.table().field("STATE").get(condition) >= ACTIVE
        && acked >= raised.get(condition)) {
      revisions.set(condition, raised, acked + 1);
    }
  }

  private void restoreReturn(Store.Row row, Block pending) {
    Field field = pending.table().field(row.field());
    if (field.type() == FieldType.TEXT) {
      field.setText(pending, row.text());
    } else {
      field.set(pending, row.value());
    }
    returns.computeIfAbsent(pending, key -> new ArrayList<>()).add(row);
  }

  /**
   * A return belongs to its node, whatever the plant file says now. Only those that are over are
   * forgotten.
   */
  private void settleReturns() {
    returns.forEach(
        (pending, rows) -> {
          if (pending.table().field("STAGE").get(pending) == 0) {
            rows.forEach(revisions::forget);
          }
        });
    if (behind) {
      for (Block pending : engine.distrustReturns()) {
        Field stage = pending.table().field("STAGE");
        revisions.set(pending, stage, stage.get(pending));
      }
    }
  }

  private void restoreParameter(Store.Row row, Variable variable, Field field) {
    double inFile = field.get(variable);
    if (inFile == row.base()) {
      applied.computeIfAbsent(variable, v -> new ArrayList<>()).add(new Applied(row, field));
      field.set(variable, row.value());
      return;
    }
    revisions.drop(
        row,
        "the plant file was edited after this online change, and wins",
        field.type().format(inFile));
    if (field == AnalogFields.LORAW || field == AnalogFields.HIRAW) {
      rangeEdited.add(variable);
    }
    if (field == VariableFields.CHID && row.value() != inFile && row.value() != row.base()) {
      movedBack.add(variable);
    }
  }

  private List<Applied> changesOf(Variable variable) {
    return applied.getOrDefault(variable, List.of());
  }

  private void revert(Variable variable, Applied change, String reason) {
    change.field().set(variable, change.row().base());
    changesOf(variable).remove(change);
    revisions.drop(change.row(), reason, change.field().type().format(change.row().base()));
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
        changesOf(variable).stream().filter(a -> a.field() != VariableFields.CHID).toList();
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
              .filter(v -> v.formula() == null)
              .flatMap(v -> Stream.ofNullable(engine.channel(v.bank(), v.chid())))
              .collect(Collectors.groupingBy(channel -> channel, Collectors.counting()));
      for (Variable variable : applied.keySet()) {
        Channel channel = engine.channel(variable.bank(), variable.chid());
        Optional<Applied> binding = binding(variable);
        if (binding.isPresent()
            && variable.chid() != 0
            && (channel == null
                || claims.getOrDefault(channel, 0L) > 1
                || variable.formula() != null)) {
          revert(
              variable,
              binding.get(),
              variable.formula() != null
                  ? "the plant file has given the variable a formula"
                  : "the plant file has removed that channel or given it to another variable");
          movedBack.add(variable);
          changed = true;
        }
      }
    }
  }

  /** A raw range goes with the channel that it was set for. */
  private void fitRawRange(Variable variable) {
    List<Applied> ends =
        changesOf(variable).stream()
            .filter(a -> a.field() == AnalogFields.LORAW || a.field() == AnalogFields.HIRAW)
            .toList();
    Optional<Applied> binding = binding(variable);
    Channel channel = engine.channel(variable.bank(), variable.chid());
    boolean follows = variable.kind().isAnalog() && AnalogFields.FOLLOWS.get(variable) != 0;
    if (movedBack.contains(variable) || (follows && rangeEdited.contains(variable))) {
      ends.forEach(
          end ->
              revert(
                  variable,
                  end,
                  "it went with an online CHID, and the plant file has changed since"));
      if (follows) {
        revisions.set(variable, AnalogFields.FOLLOWS, 0);
      }
    } else if (follows && channel != null) {
      changesOf(variable).removeAll(ends);
      setRawRange(variable, channel.span().rawMin(), channel.span().rawMax());
    } else if (variable.kind().isAnalog()
        && ends.isEmpty()
        && binding.isPresent()
        && channel != null) {
      Channel inFile = engine.channel(variable.bank(), (int) binding.get().row().base());
      double[] range =
          StoredState.rawRangeAfterMove(variable, field -> field.get(variable), inFile, channel);
      if (range == null) {
        LOG.warn(
            "{} was moved online to {}, which has another span or signal; check its LORAW and HIRAW",
            variable.name(),
            channel.name());
      } else {
        setRawRange(variable, range[0], range[1]);
      }
    }
  }

  private void setRawRange(Variable variable, double low, double high) {
    if (low != AnalogFields.LORAW.get(variable) || high != AnalogFields.HIRAW.get(variable)) {
      revisions.set(variable, AnalogFields.LORAW, low);
      revisions.set(variable, AnalogFields.HIRAW, high);
      revisions.set(variable, AnalogFields.FOLLOWS, 1);
    }
  }

  private Optional<Applied> binding(Variable variable) {
    return changesOf(variable).stream().filter(a -> a.field() == VariableFields.CHID).findFirst();
  }

  void save() {
    revisions.save(target);
  }
}
