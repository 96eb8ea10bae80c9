package io.pacvar.server.modelcheck;

import io.pacvar.model.Output;

/** A device gets only what someone ordered, it does get that, and Good means true. */
final class OutputOracle extends Oracle {
  /** How far the engine's timers may be from the oracle's: the longest step of time. */
  private static final int SLACK_MS = 2000;

  private enum Order {
    NONE,
    DUE,
    HELD,
    OVERRIDDEN,
    /**
     * The device took it and moved on before it could say so, which looks the same as a slow
     * device.
     */
    UNCLEAR
  }

  private Order order = Order.NONE;
  private double value;
  private double heldRaw;
  private int dueMs;
  private boolean echoed;
  private boolean refusedLately;

  /** A report may yet be the echo of an unclear order. */
  private boolean echoOwed;

  OutputOracle(World world) {
    super(world);
    if (world.setup.start() == Output.Start.VALUE) {
      give(world.setup.startValue());
    }
  }

  private void give(double next) {
    value = next;
    order = Order.DUE;
    dueMs = 0;
  }

  private boolean isActive() {
    return !world.simulated && !world.disabled;
  }

  private boolean deviceHas(double raw) {
    return world.isSameRaw(world.node[world.channel], raw);
  }

  @Override
  boolean takesWrite() {
    return !world.forced;
  }

  @Override
  void happened(Event event, double given) {
    switch (event) {
      case WRITE, REFUSED_WRITE, FORCE, SIMULATE -> give(given);
      case UNSIMULATE, ENABLE, REBIND -> change(true);
      case CHANGE_RANGE -> change(false);
      case TIME_PASSES -> echoOwed = false;
      case LINK_UP -> reconnect();
      case RESTART -> restart();
      case DEVICE_CHANGES -> {
        if (order == Order.HELD && isActive() && world.linkUp && !deviceHas(heldRaw)) {
          echoOwed |= !echoed;
          order = echoOwed ? Order.UNCLEAR : Order.OVERRIDDEN;
        }
      }
      default -> {}
    }
    echoed |= world.isReporting() && deviceHas(heldRaw);
    if (order == Order.HELD
        && isActive()
        && world.linkUp
        && !world.isSameRaw(world.toRaw(value), heldRaw)) {
      give(value);
    }
  }

  private void change(boolean takesChannelAnew) {
    if (world.setup.adoptOnChange()) {
      order = Order.NONE;
      world.forced = false;
    } else if (order == Order.HELD && takesChannelAnew) {
      give(value);
    }
  }

  private void reconnect() {
    if (!isActive()) {
      return;
    }
    if (!world.setup.adoptOnReconnect()) {
      if (order == Order.HELD) {
        give(value);
      }
    } else if (order == Order.OVERRIDDEN || (order == Order.HELD && !deviceHas(heldRaw))) {
      order = world.forced ? Order.OVERRIDDEN : Order.NONE;
    }
  }

  private void restart() {
    dueMs = 0;
    heldRaw = world.toRaw(value);
    if (!world.forced && !world.simulated && world.setup.start() == Output.Start.VALUE) {
      give(world.setup.startValue());
    } else if (!world.forced && !world.simulated && world.setup.start() == Output.Start.ADOPT) {
      order = Order.NONE;
    } else if (!world.forced && order == Order.HELD) {
      give(value);
    }
    if (world.linkUp) {
      reconnect();
    }
  }

  private boolean mayLapse() {
    return world.setup.ttlMs() > 0 && !world.forced && (world.isAnalog() || value != 0);
  }

  @Override
  void elapsed(int ms) {
    dueMs += order == Order.DUE && isActive() ? ms : 0;
  }

  @Override
  void lapsed() {
    require(
        mayLapse()
            && (order == Order.UNCLEAR
                || (order == Order.DUE && dueMs >= world.setup.ttlMs() - SLACK_MS)),
        "an order lapsed that should not");
    order = Order.NONE;
  }

  @Override
  void deviceGot(int channel, double raw) {
    require(isActive(), "a simulated or disabled output was written");
    require(order != Order.NONE, "a write that nobody ordered");
    require(order != Order.OVERRIDDEN, "an overridden order was written again");
    require(order != Order.HELD, "a held order was written again");
    require(
        channel == world.channel && world.isSameRaw(raw, world.toRaw(value)),
        "another value or node than the one ordered");
    refusedLately = world.refusing;
    if (!world.refusing) {
      order = Order.HELD;
      heldRaw = raw;
      echoed = !world.sampleBad;
    }
  }

  @Override
  void judge(Seen seen, Event last) {
    boolean settled = last == Event.TIME_PASSES;
    if (order == Order.DUE && isActive()) {
      require(!world.linkUp || (refusedLately && !settled), "an order did not reach its device");
      require(!mayLapse() || dueMs <= world.setup.ttlMs() + SLACK_MS, "an order did not lapse");
    }
    require(seen.derivedStatus() == seen.status(), "a derived field lacks the signal's status");
    if (world.simulated) {
      require(seen.status() == LOCAL_OVERRIDE, "the status does not name the source");
      require(
          order == Order.NONE || order == Order.UNCLEAR || world.isSame(seen.value(), value),
          "Good, and not the true value");
      return;
    }
    boolean visible = !world.disabled && world.isReporting();
    if (seen.isGood()) {
      require(visible, "Good with no true value");
      require(
          seen.status() == (world.forced ? LOCAL_OVERRIDE : GOOD),
          "the status does not name the source");
      require(
          world.isSame(seen.value(), world.actual()) || (order == Order.UNCLEAR && !settled),
          "Good, and not the true value");
    } else if (visible && settled && order != Order.UNCLEAR) {
      require(
          order == Order.OVERRIDDEN && seen.status() >>> 30 == 1, "a healthy output is not Good");
    }
  }
}
