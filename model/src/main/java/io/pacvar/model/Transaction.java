package io.pacvar.model;

import io.pacvar.model.internal.request.RequestPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Plans commands without touching the engine, so that their effect can be stored before it happens
 * and a refusal leaves nothing behind. Each command sees the effect of those before it.
 */
public final class Transaction {
  private record Slot(Block block, Field field) {}

  private final Engine engine;
  private final long timeMs;
  private final Map<Slot, Double> planned = new HashMap<>();
  private final Map<Slot, Double> draft = new HashMap<>();
  private final List<Change> changes = new ArrayList<>();
  private final List<Slot> answers = new ArrayList<>();

  final FailedSteps failedSteps = new FailedSteps();
  private @Nullable Refusal storeFailure;
  private Actor actor = new Actor("", Role.OBSERVER, "");
  private int status;
  private int msg;
  private boolean takingBack;
  private String remark = "";

  /** Starts planning at a wall-clock time, in milliseconds since 1970. */
  Transaction(Engine engine, long timeMs) {
    this.engine = engine;
    this.timeMs = timeMs;
  }

  /** Takes account of changes that were planned earlier and still wait for a scan. */
  void assume(List<Change> pending) {
    pending.forEach(c -> planned.put(new Slot(c.block(), c.field()), c.after()));
  }

  /**
   * From here on, refuses each command that changes something retained, unless it only writes,
   * forces or unforces outputs. A pump must be stoppable whatever the disk does.
   */
  public void refuseRetained(String reason) {
    storeFailure = new Refusal(Status.RESOURCE_UNAVAILABLE, reason);
  }

  /** Starts to plan the commands of one request. The result is not part of the public API. */
  public RequestPlan request(Actor by, List<Command> commands) {
    return new RequestPlanner(this, by, commands);
  }

  /** The value of a buffer's cell, unless this request has failed to give it another. */
  double cell(Buffer buffer, Field cell) throws Refusal {
    failedSteps.requireCell(buffer, cell);
    return get(buffer, cell);
  }

  public Outcome plan(Actor by, Command command) {
    actor = by;
    msg = Msg.WRITTEN;
    remark = "";
    answers.clear();
    takingBack = false;
    status = Status.GOOD;
    try {
      if (command.target().isRetired()) {
        throw new Refusal(
            Status.INVALID_STATE,
            "a reload has changed or removed "
                + command.target().name()
                + " meanwhile; look again, and repeat the command if it is still wanted");
      }
      command.plan(this);
      followUp();
      if (storeFailure != null && !canDoWithoutStore() && !(command instanceof Command.EndForce)) {
        throw storeFailure;
      }
    } catch (Refusal refusal) {
      discard();
      status = refusal.status();
      answer(refusal.msg(), refusal.reason());
    }
    if (status != Status.ACCESS_DENIED) {
      answers.forEach(slot -> note(slot.block(), slot.field(), msg));
    }
    var outcome = new Outcome(status, msg, remark, List.copyOf(changes));
    planned.putAll(draft);
    discard();
    return outcome;
  }

  private void followUp() throws Refusal {
    var points = new LinkedHashSet<Point>();
    for (Change change : changes) {
      if (change.retained() && change.block() instanceof Point point) {
        points.add(point);
      }
    }
    for (Point point : points) {
      point.checkOutcome(this);
      if (givesOrder(point)) {
        failedSteps.requirePrepared(point);
      }
      boolean ordered = point.kind().isOutput() && isOrdering(point);
      point.followUp(this);
      if (point.kind().isOutput() && !takingBack) {
        ReturnPlanner.followUp(this, point, ordered);
      }
    }
  }

  /** Whether the present command gives an output a value, or begins or ends its force. */
  private boolean isOrdering(Point point) {
    return givesOrder(point) || changes(point, Point.FRC);
  }

  private boolean givesOrder(Point point) {
    Double order = draft.get(new Slot(point, StoredState.ORDER));
    return order != null && order == StoredOrder.DUE;
  }

  /** Notes that the present command ends a timed force, which is no later order. */
  void markTakingBack() {
    takingBack = true;
  }

  private boolean canDoWithoutStore() {
    return changes.stream()
        .filter(change -> change.retained() && !(change.block() instanceof PendingReturn))
        .allMatch(
            c ->
                c.block() instanceof Point point
                    && point.kind().isOutput()
                    && StoredState.needsBasis(point, c.field()));
  }

  private void discard() {
    draft.clear();
    changes.clear();
  }

  public Actor actor() {
    return actor;
  }

  public long timeMs() {
    return timeMs;
  }

  Engine engine() {
    return engine;
  }

  public void require(Role role) throws Refusal {
    if (!actor.role().covers(role)) {
      throw new Refusal(Status.ACCESS_DENIED, "this needs the " + role.label() + " role");
    }
  }

  void requireWritable(Block block, Field field, double value) throws Refusal {
    Role writer = field.writer();
    if (writer == null || !field.elements().isEmpty()) {
      throw new Refusal(Status.NOT_WRITABLE, field.path() + " is read-only");
    }
    require(writer);
    requireFits(field, value);
  }

  static void requireFits(Field field, double value) throws Refusal {
    if (!field.type().fits(value)) {
      throw Refusal.outOfRange(field.path() + " must be " + field.type().expectation());
    }
  }

  /** The value that a field will have once everything planned so far is applied. */
  public double get(Block block, Field field) {
    var slot = new Slot(block, field);
    Double value = draft.containsKey(slot) ? draft.get(slot) : planned.get(slot);
    if (value != null) {
      return value;
    }
    if (field.bits().isEmpty()) {
      return field.get(block);
    }
    int word = 0;
    for (Field bit : field.bits()) {
      word |= is(block, bit) ? bit.mask() : 0;
    }
    return word;
  }

  /** Whether anything planned so far sets a field. */
  boolean isPlanned(Block block, Field field) {
    var slot = new Slot(block, field);
    return draft.containsKey(slot) || planned.containsKey(slot);
  }

  /** The value that a field would have without the present command. */
  double before(Block block, Field field) {
    return planned.getOrDefault(new Slot(block, field), field.get(block));
  }

  /** Whether the present command gives a field another value. */
  boolean changes(Block block, Field field) {
    var slot = new Slot(block, field);
    Double after = draft.get(slot);
    return after != null && after.doubleValue() != planned.getOrDefault(slot, field.get(block));
  }

  boolean clears(Block block, Field flag) {
    return changes(block, flag) && !is(block, flag);
  }

  public boolean is(Block block, Field flag) {
    return get(block, flag) != 0;
  }

  public void set(Block block, Field field, double value) {
    add(block, field, value, "", true);
  }

  /** Sets a field unless it has that value already. */
  void update(Block block, Field field, double value) {
    if (get(block, field) != field.type().round(value)) {
      set(block, field, value);
    }
  }

  /** Takes back what the present command has planned for a field. */
  void withdraw(Block block, Field field) {
    draft.remove(new Slot(block, field));
    changes.removeIf(change -> change.block() == block && change.field() == field);
  }

  /** Sets a field as bookkeeping, which the audit trail leaves out. */
  public void note(Block block, Field field, double value) {
    add(block, field, value, "", false);
  }

  void noteIfNew(Block block, Field field, double value) {
    if (get(block, field) != value) {
      note(block, field, value);
    }
  }

  public void note(Block block, Field field, String text) {
    add(block, field, 0, text, false);
  }

  private void add(Block block, Field field, double value, String text, boolean audited) {
    double after = field.type().round(value);
    changes.add(new Change(block, field, get(block, field), after, text, audited));
    draft.put(new Slot(block, field), after);
  }

  /** Names a MSG field that gets the command's answer, refused or not. */
  void answerIn(Block block, Field field) {
    answers.add(new Slot(block, field));
  }

  /** Marks the command as taken, with its effect on the device still to come. */
  void completeLater() {
    status = Status.COMPLETES_LATER;
  }

  void answer(int code, String reason) {
    msg = code;
    remark = reason;
  }
}
