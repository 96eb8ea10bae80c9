package io.pacvar.server.modelcheck;

/**
 * A ramp keeps its rate from where the device is, a pulse goes once and ends, and a timed force
 * ends on time.
 */
final class GuardOracle extends Oracle {
  static final double RATE = 50;
  static final double MOST = 80;
  static final int PULSE_MS = 500;
  static final int FORCE_MS = 700;

  /** The longest step of time, and the scan that applies an end. */
  private static final int SLACK_MS = 2100;

  private int stepMs;
  private long nowMs;
  private long forceEndsAt = -1;

  private boolean everOrdered;

  private double forcedValue;

  /** When a true was ordered that the device has not had yet; -1 if there is none. */
  private long pulseOrderedAt = -1;

  private long pulseSentAt = -1;
  private int pulseChannel;

  /** What false was on each node when the variable last had it. */
  private final double[] falseOn = new double[3];

  /** The nodes that have had a timed force. */
  private final boolean[] timedOn = new boolean[3];

  /**
   * What the last event should leave in the device if nothing but time follows; NaN if that is
   * open.
   */
  private double due = Double.NaN;

  private boolean wasForced;
  private boolean wasAtRest = true;

  GuardOracle(World world) {
    super(world);
  }

  private boolean isActive() {
    return !world.simulated && !world.disabled;
  }

  @Override
  boolean takesWrite() {
    return !world.forced;
  }

  @Override
  boolean takes(double value) {
    return world.isAnalog()
        ? value <= MOST
        : value == 0 || world.simulated || (!world.disabled && world.linkUp);
  }

  @Override
  void happened(Event event, double value) {
    boolean healthy = isActive() && world.isReporting();
    double before =
        wasAtRest && healthy && !wasForced ? (world.isAnalog() ? world.actual() : 0) : Double.NaN;
    due = event == Event.TIME_PASSES ? due : Double.NaN;
    switch (event) {
      case WRITE, REFUSED_WRITE, SIMULATE -> {
        everOrdered = true;
        pulseOrderedAt = value == 1 && isActive() ? nowMs : -1;
        due = !healthy ? Double.NaN : world.isAnalog() ? value : 0;
      }
      case FORCE, FORCE_FOR -> {
        everOrdered = true;
        forcedValue = value;
        forceEndsAt = event == Event.FORCE ? -1 : nowMs + FORCE_MS;
        due = event == Event.FORCE_FOR ? before : Double.NaN;
      }
      case UNFORCE -> forceEndsAt = -1;
      case UNSIMULATE, ENABLE, REBIND, CHANGE_RANGE -> world.forced &= !world.setup.adoptOnChange();
      default -> {}
    }
    forceEndsAt = world.forced ? forceEndsAt : -1;
    timedOn[world.channel] |= forceEndsAt >= 0 && isActive();
    falseOn[world.channel] = world.toRaw(0);
    wasForced = world.forced;
    if (event == Event.REBIND && !world.linkUp) {
      pulseSentAt = -1; // Its channel cannot be reached, and is no longer the output's.
    }
  }

  @Override
  void elapsed(int ms) {
    stepMs = ms;
    nowMs += ms;
    require(forceEndsAt < 0 || nowMs <= forceEndsAt + 2 * SLACK_MS, "a timed force did not end");
  }

  @Override
  void forceEnded() {
    require(forceEndsAt >= 0 && nowMs >= forceEndsAt, "a force ended early");
    forceEndsAt = -1;
    world.forced = wasForced = false;
  }

  @Override
  void lapsed() {
    require(world.setup.ttlMs() > 0, "an order lapsed that should not");
  }

  @Override
  void deviceGot(int channel, double raw) {
    require(everOrdered, "a write that nobody ordered");
    boolean ending =
        !world.isAnalog() && raw == (channel == world.channel ? world.toRaw(0) : falseOn[channel]);
    boolean direct = !(isActive() && channel == world.channel);
    if (direct
        && world.isAnalog()
        && timedOn[channel]
        && !(world.simulated && channel == world.channel)) {
      // A return belongs to its node, which the variable may have let go of.
      timedOn[channel] = world.refusing;
      return;
    }

    require(
        (isActive() && channel == world.channel) || ending,
        "a simulated, disabled or unbound output was written");
    if (ending) {
      pulseSentAt = channel == pulseChannel && !world.refusing ? -1 : pulseSentAt;
    } else if (world.forced) {
      require(world.isSameRaw(raw, world.toRaw(forcedValue)), "another value than the forced one");
      pulseSentAt = -1;
    } else if (!world.isAnalog()) {
      require(
          pulseOrderedAt >= 0 && nowMs - pulseOrderedAt <= 100,
          "a pulse was repeated or sent late");
      pulseOrderedAt = -1;
      pulseSentAt = world.refusing ? -1 : nowMs;
      pulseChannel = channel;
    } else if (world.isReporting()) {
      require(
          Math.abs(raw - world.node[channel]) <= world.toRaw(RATE * stepMs / 1000) + 1.5,
          "a move faster than RAMP");
    }
  }

  @Override
  void judge(Seen seen, Event last) {
    boolean settled = last == Event.TIME_PASSES;
    wasAtRest = seen.isGood() && world.isSame(seen.value(), world.actual()) && pulseSentAt < 0;
    if (settled && isActive() && world.linkUp && !world.forced) {
      require(pulseSentAt < 0, "the end of a pulse was not sent");
      require(
          Double.isNaN(due) || world.isSame(world.actual(), due),
          "the device is not where it was ordered or was before a force");
      require(
          !seen.isGood() || world.isSame(seen.value(), world.actual()),
          "Good, and not the true value");
    }
  }
}
