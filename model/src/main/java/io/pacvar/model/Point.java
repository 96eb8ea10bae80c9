package io.pacvar.model;

import static io.pacvar.model.FieldType.TIME;
import static io.pacvar.model.FieldType.UINT16;

import io.pacvar.model.internal.signal.Scale;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What variables and channels share: a number, a status word, a value, and forcing. */
public abstract sealed class Point extends Block permits Variable, Channel {
  public static final Field ID =
      Field.of("ID", UINT16, "Number from the plant file.", Point::id).build();
  public static final Field CLSID =
      Field.of("CLSID", UINT16, "PACFramework class.", Point::clsid).build();
  static final Field MSG =
      Field.of(
              "MSG",
              UINT16,
              "Answer to the last command: 200 done, 201 read, 400 refused, 403 channel occupied, 404 no such channel, 405 static mapping.",
              (Point p) -> p.msg)
          .settable((p, v) -> p.msg = (int) v);
  public static final Field FORCED_BY =
      Field.text(
              "ForcedBy", "Who last set the force; empty if not forced.", (Point p) -> p.forcedBy)
          .textState((p, v) -> p.forcedBy = v);
  public static final Field FORCED_SINCE =
      Field.of("ForcedSince", TIME, "When forcing began.", (Point p) -> (double) p.forcedSince)
          .state((p, v) -> p.forcedSince = (long) v);
  public static final Field FRC =
      mode(
          "FRC",
          Sta.FRC,
          Role.ENGINEER,
          "Forced. Write true to force the value where it stands, and false to unforce.");
  static final Field FRCSTATUS =
      Field.of(
              "FRCSTATUS",
              FieldType.INT32,
              "Status of the forced value.",
              (Point p) -> p.forced.status())
          .hidden()
          .state((p, v) -> p.forced = p.forced.withStatus((int) v));
  static final Field INBUF = status("INBUF", Sta.INBUF, "Loaded in the buffer.").build();
  static final Field CMDLOAD =
      status("CMDLOAD", Sta.CMDLOAD, "Write true to load the buffer. Reads false.")
          .writer(Role.OPERATOR)
          .build();

  /**
   * A change takes several scans to pass through an output and its channel, and not all of their
   * state is visible. So an output sleeps only after this many scans with no change and no running
   * timer.
   */
  static final int OUTPUT_QUIET_TURNS = 3;

  private static final long AWAKE = Long.MAX_VALUE;

  final Bank bank;
  final int id;
  int sta;
  double val;
  EnteredValue forced = EnteredValue.OVERRIDE;

  @Nullable TimedForce term;

  /** See {@link StoredState#BASIS}. */
  double basis;

  /** The point's place in the {@link Schedule}. */
  int turn;

  /** How many turns in a row have changed nothing since the point was last woken, up to a few. */
  private byte quietTurns;

  /** The schedule that the point last slept in. */
  private @Nullable Schedule schedule;

  /** The first of the schedule's rounds that the point misses. */
  private long sleepsFromRound = AWAKE;

  private int msg;
  private String forcedBy = "";
  private long forcedSince;

  Point(Bank bank, int id) {
    this.bank = bank;
    this.id = id;
  }

  static Field.Builder<Point> status(String name, int mask, String description) {
    return Field.bit("STA." + name, mask, description, Point::sta);
  }

  static Field commandField(Kind kind, boolean variable) {
    return Field.of("CMD", UINT16, Cmd.describe(kind, variable), (Point p) -> 0)
        .writer(Role.OPERATOR)
        .build();
  }

  /** A status bit that commands set and the scan leaves alone. A write to it gives the command. */
  static Field mode(String name, int mask, Role writer, String description) {
    return status(name, mask, description)
        .writer(writer)
        .state((p, v) -> p.sta = with(p.sta, mask, v != 0));
  }

  @Override
  void wake() {
    wakeAlone();
  }

  /** Wakes this point, but not the variable that holds it. */
  final void wakeAlone() {
    quietTurns = 0;
    if (sleepsFromRound != AWAKE && schedule != null) {
      if (hasMissedTurns()) {
        catchUp(schedule);
      }
      sleepsFromRound = AWAKE;
      schedule.add(this);
    }
  }

  /** Call it in the point's turn. */
  final void fallAsleep(Schedule in) {
    if (schedule != in) { // Storing a reference is slow, because the garbage collector tracks it.
      schedule = in;
    }
    sleepsFromRound = in.rounds + 2;
  }

  final boolean hasMissedTurns() {
    return schedule != null && schedule.rounds >= sleepsFromRound;
  }

  /** Does what the turns would have done that the point has slept through. */
  void catchUp(Schedule sleptIn) {}

  final void countTurn(boolean quiet) {
    quietTurns = (byte) (quiet ? Math.min(quietTurns + 1, OUTPUT_QUIET_TURNS) : 0);
  }

  final boolean hasBeenQuietFor(int turns) {
    return quietTurns >= turns;
  }

  /** Whether more turns would change nothing but the times that the point counts. */
  boolean isSettled() {
    return false;
  }

  /** Sets the status word, and notes when each bit changed. */
  final void setSta(int next, Scan scan) {
    if (next != sta) {
      changeSta(next, scan);
    }
  }

  private void changeSta(int next, Scan scan) {
    if (!scan.first) {
      stampBits(table().field("STA"), next ^ sta, scan.stamp);
    }
    sta = next;
  }

  static Field statusWord(Field... bits) {
    return Field.of(
            "STA", UINT16, "Status bits. Of a written word only CMDLOAD counts.", Point::sta)
        .writer(Role.OPERATOR)
        .bits(bits)
        .build();
  }

  static List<Method> forceMethods(boolean analog) {
    return List.of(
        Method.FORCE,
        Method.FORCE_FOR,
        Method.FORCE_CURRENT,
        Method.UNFORCE,
        Method.FORCE_MAX,
        Method.FORCE_MIN,
        analog ? Method.FORCE_MID : Method.FORCE_TOGGLE,
        Method.LOAD_TO_BUFFER,
        Method.COMMAND);
  }

  public final Bank bank() {
    return bank;
  }

  public final Kind kind() {
    return bank.kind();
  }

  public final int id() {
    return id;
  }

  public abstract int clsid();

  public final int sta() {
    return sta;
  }

  /** VAL, whatever its quality; 0 or 1 if discrete. */
  public final double value() {
    return val;
  }

  public final boolean isForced() {
    return (sta & Sta.FRC) != 0;
  }

  /** When the force ends by itself, in milliseconds since 1970; 0 if it does not. */
  public final long forcedUntilMs() {
    return isForced() ? (long) TimedForce.UNTIL.get(this) : 0;
  }

  /** The number of the timed force that stands; 0 for none. */
  public final long timedForce() {
    return isForced() ? (long) TimedForce.SERIAL.get(this) : 0;
  }

  /** The {@link #timedForce} that a command has given this point; 0 if it gave none. */
  public final long timedForce(Outcome outcome) {
    return outcome.changes().stream()
        .filter(change -> change.block() == this && change.field() == TimedForce.SERIAL)
        .mapToLong(change -> (long) change.after())
        .max()
        .orElse(0);
  }

  /** The VAL field of this class. */
  public abstract Field valueField();

  /** The field that holds the forced value. */
  public abstract Field forcedField();

  /** The value that command 1 (top) or 2 forces. */
  abstract double bound(Transaction tx, boolean top);

  /** An end of the values that an output takes. */
  double rangeEnd(Transaction tx, boolean top) {
    return bound(tx, top);
  }

  /** The value that a force at the present value takes. An output's must be a real one. */
  abstract EnteredValue present(Transaction tx) throws Refusal;

  /** Null for an input. */
  @Nullable StoredOrder orders() {
    return null;
  }

  /** Takes a code of {@link StoredOrder}. */
  void setOrder(int code) {}

  /** Refuses a command for what it would change. */
  void checkOutcome(Transaction tx) throws Refusal {}

  /** Plans what a command that has changed this point must do besides. */
  void followUp(Transaction tx) {
    if (tx.is(this, FRC) || (kind().isOutput() && this instanceof Variable)) {
      tx.noteIfNew(
          this,
          StoredState.BASIS,
          StoredState.basis(tx.engine(), this, field -> tx.get(this, field)));
    }
  }

  abstract void load(Transaction tx) throws Refusal;

  /** Checks a value that a user gives to this point. */
  void checkValue(Transaction tx, double value) throws Refusal {
    Transaction.requireFits(valueField(), value);
    if (kind().isOutput() && !fits(tx, value)) {
      FieldType type = valueField().type();
      throw Refusal.outOfRange(
          name()
              + " takes values from "
              + type.format(rangeEnd(tx, false))
              + " to "
              + type.format(rangeEnd(tx, true)));
    }
  }

  final boolean fits(Transaction tx, double value) {
    double rounded = valueField().type().round(value);
    return rounded == Scale.clamp(rounded, rangeEnd(tx, false), rangeEnd(tx, true));
  }

  static boolean asksForLoad(Field field, double value) {
    return field == CMDLOAD
        ? value != 0
        : field.path().equals("STA") && ((int) value & Sta.CMDLOAD) != 0;
  }

  @Override
  void write(Transaction tx, Field field, double value) throws Refusal {
    int code = Cmd.isCarriedBy(field) ? (int) value : Cmd.ofModeBit(field, value != 0);
    if (code != 0) {
      tx.answerIn(this, MSG);
      run(tx, code);
    } else if (field == CMDLOAD || field.path().equals("STA") || Cmd.isCarriedBy(field)) {
      if (asksForLoad(field, value)) {
        load(tx);
      }
    } else {
      super.write(tx, field, value);
    }
  }

  @Override
  void call(Transaction tx, Method method, double argument) throws Refusal {
    if (method == Method.FORCE) {
      force(tx, argument);
      TimedForce.limit(tx, this, 0);
      return;
    }
    if (method == Method.COMMAND) {
      tx.answerIn(this, MSG);
    }
    super.call(tx, method, argument);
  }

  @Override
  void command(Transaction tx, int code) throws Refusal {
    switch (code) {
      case Cmd.LOAD -> load(tx);
      case Cmd.FORCE -> forceCurrent(tx);
      case Cmd.UNFORCE -> unforce(tx);
      case Cmd.TOGGLE_FORCE -> command(tx, tx.is(this, FRC) ? Cmd.UNFORCE : Cmd.FORCE);
      case Cmd.FORCE_MAX, Cmd.FORCE_MIN, Cmd.FORCE_MID -> {
        changeForced(tx, code == Cmd.FORCE_MID ? middle(tx) : bound(tx, code == Cmd.FORCE_MAX));
        afterPreset(tx);
      }
      default -> super.command(tx, code);
    }
  }

  /** What a timed force that began now would go back to; NaN for nothing. */
  double valueToReturnTo(Transaction tx) {
    return Double.NaN;
  }

  /** Plans the way back from a timed force, which has been ended. */
  void returnTo(Transaction tx, double value) {}

  /** Plans what else commands 1 to 3 do. */
  void afterPreset(Transaction tx) {}

  private double middle(Transaction tx) {
    if (kind().isAnalog()) {
      return (bound(tx, false) + bound(tx, true)) / 2;
    }
    return tx.get(this, forcedField()) > 0 ? 0 : 1;
  }

  final void changeForced(Transaction tx, double value) throws Refusal {
    if (!tx.is(this, FRC)) {
      throw Refusal.wrongState(name() + " is not forced; force it first");
    }
    force(tx, value);
  }

  final void force(Transaction tx, double value) throws Refusal {
    checkValue(tx, value);
    hold(tx, EnteredValue.OVERRIDE.withValue(value));
    if (kind().isOutput()) {
      tx.note(this, StoredState.ORDER, StoredOrder.DUE);
    }
  }

  private void forceCurrent(Transaction tx) throws Refusal {
    if (!tx.is(this, FRC)) {
      hold(tx, present(tx));
    }
  }

  private void hold(Transaction tx, EnteredValue entry) {
    if (!tx.is(this, FRC)
        || (kind().isOutput() && tx.get(this, StoredState.ORDER) == StoredOrder.OVERRIDDEN)) {
      TimedForce.remember(tx, this);
    }
    if (!tx.is(this, FRC)) {
      tx.set(this, FRC, 1);
      tx.note(this, FORCED_SINCE, (double) tx.timeMs());
    }
    tx.set(this, forcedField(), entry.value());
    tx.noteIfNew(this, FRCSTATUS, entry.isReal() ? Status.LOCAL_OVERRIDE : Status.WAITING);
    tx.note(this, FORCED_BY, tx.actor().user());
  }

  void unforce(Transaction tx) {
    if (tx.is(this, FRC)) {
      tx.set(this, FRC, 0);
      tx.note(this, FORCED_BY, "");
      tx.note(this, FORCED_SINCE, 0);
      TimedForce.limit(tx, this, 0);
    }
  }
}
