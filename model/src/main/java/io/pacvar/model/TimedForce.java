package io.pacvar.model;

import java.util.List;

/** When a force ends by itself, and what its point goes back to. Only a forced point needs one. */
final class TimedForce {
  static final int MAX_SECONDS = 30 * 86_400;

  static final Field UNTIL =
      Field.of(
              "ForcedUntil",
              FieldType.TIME,
              "When the force ends by itself; none if it does not.",
              (Point p) -> p.term == null ? 0 : (double) p.term.untilMs)
          .state((p, v) -> of(p).untilMs = (long) v);
  static final Field LENGTH =
      Field.of(
              "FRCLENGTH",
              FieldType.DOUBLE,
              "How long the force was given for, ms.",
              (Point p) -> p.term == null ? 0 : (double) p.term.lengthMs)
          .hidden()
          .state((p, v) -> of(p).lengthMs = (long) v);
  static final Field RETURNS =
      Field.flag(
              "FRCRETURNS",
              "The value before the force is known.",
              (Point p) -> p.term != null && p.term.returns)
          .hidden()
          .state((p, v) -> of(p).returns = v != 0);
  static final Field BEFORE =
      Field.of(
              "FRCBEFORE",
              FieldType.DOUBLE,
              "The value before the force.",
              (Point p) -> p.term == null ? 0 : p.term.before)
          .hidden()
          .state((p, v) -> of(p).before = v);

  /** Tells one timed force from the next, whatever the clock does. Release 815334d stored none. */
  static final Field SERIAL =
      Field.of(
              "FRCSERIAL",
              FieldType.DOUBLE,
              "The number of the timed force.",
              (Point p) -> p.term == null ? 0 : (double) p.term.serial)
          .hidden()
          .state((p, v) -> of(p).serial = (long) v);

  static final List<Field> FIELDS = List.of(UNTIL, LENGTH, RETURNS, BEFORE, SERIAL);

  /** A clock that is further than this from the count has been set. */
  private static final int STEP_MS = 2000;

  private static final int REMIND_MS = 5000;

  private long untilMs;
  private long lengthMs;
  private long serial;
  private boolean returns;
  private double before;

  /** In the scan's own time, which no clock moves. */
  private long endsAt = Long.MAX_VALUE;

  private long toldAt = Long.MIN_VALUE;

  private static TimedForce of(Point point) {
    if (point.term == null) {
      point.term = new TimedForce();
    }
    return point.term;
  }

  /** Plans to keep what a force that begins now would go back to. */
  static void remember(Transaction tx, Point point) {
    double value = point.valueToReturnTo(tx);
    tx.noteIfNew(point, RETURNS, Double.isNaN(value) ? 0 : 1);
    tx.noteIfNew(point, BEFORE, Double.isNaN(value) ? 0 : value);
  }

  /** Plans the end of a force; 0 for none. */
  static void limit(Transaction tx, Point point, long ms) {
    if (ms > 0 || tx.is(point, UNTIL)) {
      tx.note(point, LENGTH, (double) ms);
      tx.note(point, SERIAL, ms == 0 ? 0 : (double) tx.engine().returns.nextSerial(tx.timeMs()));
      tx.note(point, UNTIL, ms == 0 ? 0 : (double) (tx.timeMs() + ms));
    }
  }

  /**
   * Plans the end of a force whose time is up. One that the device has overridden leaves it where
   * it is.
   */
  static void end(Transaction tx, Point point) {
    if (!tx.is(point, Point.FRC)
        || tx.isPlanned(point, LENGTH)
        || of(point).toldAt == Long.MIN_VALUE) {
      return;
    }
    takeBack(tx, point);
  }

  static void takeBack(Transaction tx, Point point) {
    boolean tripped =
        point.kind().isOutput() && tx.get(point, StoredState.ORDER) == StoredOrder.OVERRIDDEN;
    point.unforce(tx);
    tx.markTakingBack();
    if (!ReturnPlanner.takeOver(tx, point)) {
      point.returnTo(tx, tripped ? Double.NaN : before(tx, point));
    }
  }

  /** The point's value before its force began; NaN if that is not known. */
  static double before(Transaction tx, Point point) {
    return tx.is(point, RETURNS) ? tx.get(point, BEFORE) : Double.NaN;
  }

  static double before(Point point) {
    return of(point).returns ? of(point).before : Double.NaN;
  }

  /**
   * Starts the count, and tells whether there is one. A stored end is never further off than the
   * whole time.
   */
  static boolean begin(Point point, Scan scan, boolean stored) {
    if (point.term == null) {
      return false;
    }
    TimedForce term = point.term;
    term.toldAt = Long.MIN_VALUE;
    term.endsAt =
        scan.now
            + (stored ? Math.min(term.lengthMs, term.untilMs - scan.epochMs()) : term.lengthMs);
    return term.untilMs != 0;
  }

  /** Says when the time is up, and keeps ForcedUntil true when the clock steps. */
  static void run(Point point, Scan scan) {
    TimedForce term = of(point);
    long until = scan.epochMs() + term.endsAt - scan.now;
    if (scan.now >= term.endsAt && scan.now >= term.toldAt + REMIND_MS) {
      term.toldAt = scan.now;
      scan.notify(new Notice.ForceDue(point));
    } else if (scan.now < term.endsAt && Math.abs(until - term.untilMs) > STEP_MS) {
      UNTIL.set(point, (double) until);
      point.stamp(UNTIL, scan.stamp);
      scan.touch(point);
      scan.notify(new Notice.Moved(point, List.of(UNTIL)));
    }
  }

  /** See {@link Command#takeBack}. */
  record EarlyEnd(Point target, long serial) implements Command {
    static final String ACTION = "Unforce, before the time of ForceFor is up";

    @Override
    public String action() {
      return ACTION;
    }

    @Override
    public void plan(Transaction tx) throws Refusal {
      tx.require(Method.FORCE_FOR.role());
      if (tx.is(target, Point.FRC) && serial != 0 && tx.get(target, SERIAL) == (double) serial) {
        takeBack(tx, target);
      }
    }
  }
}
