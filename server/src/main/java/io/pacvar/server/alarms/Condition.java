package io.pacvar.server.alarms;

import static io.pacvar.model.FieldType.DOUBLE;

import io.pacvar.model.AnalogInputFields;
import io.pacvar.model.Block;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Scan;
import io.pacvar.model.Sta;
import io.pacvar.model.Status;
import io.pacvar.model.Table;
import io.pacvar.model.Variable;
import io.pacvar.server.Stamps;
import io.pacvar.server.plant.Plant;
import java.nio.ByteBuffer;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * One alarm of one block. It is a block itself, so that acknowledging and shelving go down the
 * command path and are stored and audited like any other change. Use it under the scan lock.
 *
 * <p>Activations are counted, and an acknowledgement names the count that it saw. So an alarm that
 * rises again while the acknowledgement is on its way to the disk stays unacknowledged.
 */
public final class Condition extends Block {
  static final Field RAISED =
      Field.of("RAISED", DOUBLE, "Activations so far.", (Condition c) -> c.raised)
          .state((c, v) -> c.raised = v);
  static final Field ACKED =
      Field.of("ACKED", DOUBLE, "Activations acknowledged.", (Condition c) -> c.acked)
          .state((c, v) -> c.acked = v);
  private static final Field STATE =
      Field.of("STATE", DOUBLE, "Last cause + 16 * worst cause + 256 if active.", Condition::packed)
          .state(Condition::unpack);
  private static final Field SINCE =
      Field.of(
              "SINCE",
              FieldType.TIME,
              "When it last rose or fell.",
              (Condition c) -> (double) Stamps.toMillis(c.activeSince))
          .state((c, v) -> c.activeSince = Stamps.fromMillis((long) v));
  static final Field SHELVING =
      Field.of("SHELVING", DOUBLE, "How it is shelved.", (Condition c) -> c.shelving.code)
          .state((c, v) -> c.shelving = Shelving.ofCode(v));
  static final Field UNSHELVE_AT =
      Field.of(
              "UNSHELVE_AT",
              FieldType.TIME,
              "When shelving ends.",
              (Condition c) -> (double) c.unshelveAtMs)
          .state((c, v) -> c.unshelveAtMs = (long) v);
  static final Field COMMENT =
      Field.text("COMMENT", "The last comment.", (Condition c) -> c.comment)
          .textState((c, v) -> c.comment = v);
  static final Field USER =
      Field.text("USER", "Who wrote the comment.", (Condition c) -> c.user)
          .textState((c, v) -> c.user = v);

  static final Field ACKED_BY =
      Field.text("ACKED_BY", "Who acknowledged it last.", (Condition c) -> c.ackedBy)
          .textState((c, v) -> c.ackedBy = v);

  /** The fields that the scan changes. */
  static final List<Field> DRIFTING = List.of(RAISED, STATE, SINCE, SHELVING);

  private static final Table TABLE =
      new Table(
          "Condition",
          "An alarm.",
          List.of(RAISED, ACKED, STATE, SINCE, SHELVING, UNSHELVE_AT, COMMENT, USER, ACKED_BY),
          List.of());

  /** A time that is further back than this is from a clock that was set. */
  private static final long LATE_TICKS = 30_000 * Scan.TICKS_PER_MS;

  Block owner;
  final AlarmKind kind;
  private Plant.Tag tag;
  private final long run;
  private final int key;

  private double raised;
  private double acked;
  private Cause cause = Cause.NONE;

  /** The gravest cause since the last acknowledgement. */
  private Cause worst = Cause.NONE;

  private boolean active;
  private long activeSince;
  private boolean enabled = true;
  private Shelving shelving = Shelving.UNSHELVED;
  private long unshelveAtMs;
  private long timedFor;
  private long unshelveAtScan;
  private String comment = "";
  private String user = "";
  private String ackedBy = "";
  private int severity;
  private int lastSeverity;
  private int serial;
  private int raisedSerial;
  private int causeSerial;

  private final AlarmHold doubt = new AlarmHold();

  @Nullable AlarmEvent last;

  /** What the nodes show until the first event. */
  private @Nullable AlarmEvent first;

  /** The NACK group that {@link Alarms} has counted this condition in. */
  int countedIn;

  Condition(Block owner, AlarmKind kind, Plant.Tag tag, long run, int key) {
    this.owner = owner;
    this.kind = kind;
    this.tag = tag;
    this.run = run;
    this.key = key;
    severity = Cause.NONE.severity(tag.severities());
  }

  @Override
  public String name() {
    return owner.name() + "." + kind.label();
  }

  @Override
  public Table table() {
    return TABLE;
  }

  @Override
  public String identity() {
    return owner.identity();
  }

  private double packed() {
    return cause.code + 16 * worst.code + (active ? 256 : 0);
  }

  private void unpack(double packed) {
    cause = Cause.ofCode((int) packed % 16);
    worst = Cause.ofCode((int) packed / 16 % 16);
    active = packed >= 256;
    doubt.begin();
    severity = cause.severity(tag.severities());
  }

  boolean isAcked() {
    return acked >= raised;
  }

  /** Whether time alone can change it. */
  boolean isTimed() {
    return doubt.isTimed() || shelving != Shelving.UNSHELVED;
  }

  /** The STA bit of the class in which it calls for attention; 0 if it does not. */
  int unacknowledgedGroup() {
    return enabled && !isAcked() && shelving == Shelving.UNSHELVED ? worst.group : 0;
  }

  /** Whether an EventId is one of this condition's, and no older than its last activation. */
  boolean isCurrent(ByteString eventId) {
    return isSince(eventId, raisedSerial);
  }

  /**
   * Whether an EventId tells of the present cause. An alarm that chatters must be shelvable, so it
   * may have risen since.
   */
  boolean hasCauseOf(ByteString eventId) {
    return isSince(eventId, causeSerial);
  }

  private boolean isSince(ByteString eventId, int oldest) {
    byte[] bytes = eventId.bytesOrEmpty();
    int named = bytes.length == 16 ? ByteBuffer.wrap(bytes).getInt(12) : -1;
    return named >= oldest && named <= serial && eventId.equals(AlarmEvent.id(run, key, named));
  }

  /** Catches up with the owner's bits and the clock, and tells whether that calls for an event. */
  boolean update(Scan scan) {
    boolean switched = enabled != kind.isEnabled(owner);
    enabled = kind.isEnabled(owner);
    if (!enabled) {
      raised = Math.min(raised, acked);
    }
    Cause now = doubt.settle(owner, kind, active ? cause : Cause.NONE, scan);
    boolean changed = now != (active ? cause : Cause.NONE);
    if (changed && now != Cause.NONE) {
      rise(now, scan);
    } else if (changed) {
      active = false;
      activeSince = scan.stamp();
      cause = enabled ? cause : Cause.NONE;
      shelving = shelving == Shelving.ONE_SHOT ? Shelving.UNSHELVED : shelving;
    }
    if (shelving != Shelving.UNSHELVED && isShelfOver(scan)) {
      shelving = Shelving.UNSHELVED;
      changed = true;
    }
    // OPC 10000-9, 5.5.2: a condition that nobody has on a list is not reported for its quality.
    boolean requalified =
        last != null
            && last.retained()
            && (last.quality() != quality() || last.suppressed() != kind.isSuppressed(owner));
    return switched || (enabled && (changed || requalified));
  }

  /** A shelf is timed by the scan, so that a step of the clock neither ends nor prolongs it. */
  private boolean isShelfOver(Scan scan) {
    long wall = Stamps.toMillis(scan.stamp());
    if (timedFor != unshelveAtMs) {
      unshelveAtScan = scan.now() + Math.min(unshelveAtMs - wall, Shelving.MAX_MS);
    }
    long byScan = wall + unshelveAtScan - scan.now();
    timedFor = unshelveAtMs = Math.abs(byScan - unshelveAtMs) > 2000 ? byScan : unshelveAtMs;
    return scan.now() >= unshelveAtScan;
  }

  private int quality() {
    return owner instanceof Variable variable ? variable.quality() : Status.GOOD;
  }

  private void rise(Cause now, Scan scan) {
    if (!active || !cause.covers(now)) {
      worst = isAcked() || worst.group != Sta.ALM ? now : worst;
      raised = Math.max(raised, acked) + 1;
      raisedSerial = serial + 1;
      causeSerial = cause.covers(now) ? causeSerial : raisedSerial;
      ackedBy = "";
      activeSince = active ? activeSince : scan.stamp();
    }
    int next = now.severity(tag.severities());
    lastSeverity = next != severity && cause != Cause.NONE ? severity : lastSeverity;
    severity = next;
    cause = now;
    active = true;
  }

  /** The next event. */
  AlarmEvent announce(long time) {
    serial++;
    AlarmEvent event = snapshot(time);
    last = event;
    return event;
  }

  /** A time for the next event. One from a late sample must not come before the last event. */
  long inOrder(long time) {
    long behind = last == null ? 0 : last.time() - time;
    return behind > 0 && behind < LATE_TICKS ? time + behind + 1 : time;
  }

  /**
   * Goes on for the block that a reload has put in the owner's place, as it would after a restart.
   */
  void passTo(Block successor) {
    owner = successor;
    doubt.begin();
  }

  /** Takes up a new description, area or severity, and tells whether a list shows the old one. */
  boolean describe(Plant.Tag next) {
    if (next.equals(tag)) {
      return false;
    }
    tag = next;
    severity = cause.severity(next.severities());
    first = null;
    return last != null && last.retained();
  }

  /** Ends it, since its owner has left the plant, and tells whether a list shows it. */
  boolean end(long time) {
    activeSince = active ? time : activeSince;
    active = enabled = false;
    acked = raised;
    shelving = Shelving.UNSHELVED;
    doubt.end();
    return last != null && last.retained();
  }

  /** The first event after a restart, dated as it was then. */
  AlarmEvent announceRestored(long time) {
    return announce(activeSince != 0 ? activeSince : time);
  }

  AlarmEvent snapshot(long time) {
    Variable variable = owner instanceof Variable v ? v : null;
    String detail =
        owner.isRetired() ? "removed from the plant" : !active ? "" : kind.detail(owner);
    return new AlarmEvent(
        run,
        key,
        serial,
        kind,
        owner.name(),
        tag.area(),
        tag.description(),
        tag.unit(),
        time,
        activeSince,
        severity,
        lastSeverity,
        cause,
        active,
        isAcked(),
        enabled,
        kind.isSuppressed(owner),
        shelving,
        shelving == Shelving.UNSHELVED ? 0 : unshelveAtMs,
        comment,
        user,
        variable == null ? Float.NaN : (float) variable.value(),
        variable != null && !variable.kind().isAnalog(),
        quality(),
        detail,
        kind == AlarmKind.LEVEL
            ? new AlarmEvent.Limits(limit(0), limit(1), limit(2), limit(3))
            : null,
        times(time),
        isAcked() && !ackedBy.isEmpty() ? ackedBy : null);
  }

  private AlarmEvent.Times times(long now) {
    AlarmEvent before = last != null ? last : first;
    AlarmEvent.Times then = before == null ? null : before.times();
    if (before == null || then == null) {
      return new AlarmEvent.Times(now, now, now);
    }
    return new AlarmEvent.Times(
        before.quality() == quality() ? then.quality() : now,
        before.lastSeverity() == lastSeverity ? then.severity() : now,
        before.comment().equals(comment) && before.user().equals(user) ? then.comment() : now);
  }

  /** The last event, whose times the nodes go on showing. */
  AlarmEvent shown() {
    if (last != null) {
      return last;
    }
    if (first == null) {
      first = snapshot(run);
    }
    return first;
  }

  private float limit(int index) {
    AnalogInputFields.Limit limit = AnalogInputFields.LIMITS.get(index);
    return limit.enable().get(owner) != 0 ? (float) limit.setpoint().get(owner) : Float.NaN;
  }
}
