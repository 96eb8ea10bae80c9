package io.pacvar.server.modelcheck;

/**
 * The invariants for one variable. It knows the events and what a client sees, and no engine code.
 */
abstract class Oracle {
  static final int GOOD = 0;
  static final int LOCAL_OVERRIDE = 0x00960000;

  /** A broken invariant. */
  static final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Violation(String rule) {
      super(rule, null, false, false);
    }
  }

  /** What a client reads of the variable. */
  record Seen(double value, int status, boolean alarm, int derivedStatus) {
    boolean isGood() {
      return status >>> 30 == 0;
    }
  }

  final World world;

  Oracle(World world) {
    this.world = world;
  }

  static void require(boolean holds, String rule) {
    if (!holds) {
      throw new Violation(rule);
    }
  }

  /** Whether a client may write VAL now. */
  abstract boolean takesWrite();

  /** Whether the value is one that a client may write now. */
  boolean takes(double value) {
    return true;
  }

  void forceEnded() {
    throw new Violation("a force ended by itself");
  }

  /** Hears of an event that was not refused, after the world has changed. */
  abstract void happened(Event event, double value);

  abstract void elapsed(int ms);

  /** Judges the variable a few scans after an event. */
  abstract void judge(Seen seen, Event last);

  void deviceGot(int channel, double raw) {
    throw new Violation("an input wrote to its device");
  }

  void lapsed() {
    throw new Violation("an input lapsed");
  }
}
