package io.pacvar.model;

import java.util.function.BiConsumer;

/**
 * Runs a channel and its variable through steps that lie before the scan, such as a prompt link
 * would have given them.
 */
final class PastSteps {
  static final int SHORTEST_STEP_MS = 50;

  /** A long interval is judged in longer steps, so that it takes no more than this many. */
  private static final int MAX_STEPS = 64;

  /** A state that is reached no earlier than this before the scan has the scan's time. */
  static final int PROMPT_MS = 250;

  private final Scan scan;

  /** Hears of each state that a block passes through within a scan. */
  BiConsumer<Block, Scan> passing = (block, when) -> {};

  /** Formulas see each step this much earlier than the variable does. */
  long earlierMs;

  private long scanNow;
  private long scanStamp;
  private int scanDt;
  private int scanPausedMs;
  private int stepMs;

  /** Whether the last step made a change that {@link #passing} has not heard of. */
  private boolean changeUnreported;

  /** The STA bits that have risen in this scan's steps. */
  private int risen;

  PastSteps(Scan scan) {
    this.scan = scan;
  }

  /** Borrows the scan's clock until {@link #end}. */
  void begin() {
    scanNow = scan.now;
    scanStamp = scan.stamp;
    scanDt = scan.dt;
    scanPausedMs = scan.pausedMs;
    stepMs = Math.max(SHORTEST_STEP_MS, scanDt + scanDt / 2);
    scan.pausedMs = risen = 0;
    earlierMs = 0;
  }

  /** Returns the STA bits that rose. */
  int end(InputChannel channel) {
    if (scanNow - scan.now > PROMPT_MS) {
      tell(channel);
    }
    changeUnreported = false;
    scan.now = scanNow;
    scan.stamp = scanStamp;
    scan.dt = scanDt;
    scan.pausedMs = scanPausedMs;
    return risen;
  }

  /** Runs the step of the scan itself, on the server's time. */
  void stepWithScan(InputChannel channel) {
    scan.pausedMs = scanPausedMs;
    earlierMs = 0;
    step(channel, scanDt, 0);
  }

  /** Lets the variable see a value that its channel has just taken. */
  void arrive(InputChannel channel, long agoMs) {
    run(channel, 0, agoMs);
    if (!channel.kind().isAnalog()) {
      run(channel, 0, agoMs); // A debounce lets VAL follow one step later.
    }
    showToFormulas(channel);
  }

  /**
   * Takes back what formulas were shown from the time of a sample on, such as the steps of a
   * filter. Returns the time of the sample, which is later than that of the one before.
   */
  long withdrawAssumed(Variable variable, long agoMs, long beforeMs) {
    long fromMs = Math.max(scanNow - Math.max(0, agoMs) - earlierMs, beforeMs + 1);
    for (Operand operand = variable.firstOperand; operand != null; operand = operand.next) {
      if (operand.changedSince(fromMs)) {
        operand.withdraw(fromMs);
      }
    }
    return fromMs;
  }

  /** Lets the present value last for a time, which ended {@code agoMs} before the scan. */
  void hold(InputChannel channel, Variable variable, long ms, long agoMs) {
    long longest = Math.max(stepMs, ms / MAX_STEPS + 1);
    for (long left = ms; left > 0; ) {
      int dt = (int) Math.min(Math.min(left, longest), Integer.MAX_VALUE);
      left -= dt;
      step(channel, dt, agoMs + left);
      longest = !changeUnreported && variable.canTakeLongStep() ? left : longest;
    }
    if (!variable.canTakeLongStep()) {
      // One more step lets a delay act on the time that has just been counted.
      step(channel, 0, agoMs);
    }
  }

  void step(InputChannel channel, int dt, long agoMs) {
    run(channel, dt, agoMs);
    showToFormulas(channel);
  }

  /** Shows a value that the variable has had, without judging it. */
  void passThrough(InputChannel channel, Variable variable, double value, long agoMs) {
    tell(channel);
    goBack(agoMs);
    double present = variable.val;
    variable.val = value;
    variable.stampValue(scan);
    passing.accept(variable, scan);
    variable.val = present;
    variable.stampValue(scan);
    scan.touch(variable);
  }

  private void run(InputChannel channel, int dt, long agoMs) {
    tell(channel);
    scan.dt = dt;
    goBack(agoMs);
    changeUnreported = channel.scan(scan);
    Variable variable = channel.holder;
    if (variable != null) {
      int before = variable.sta;
      changeUnreported |= variable.step(scan);
      risen |= variable.sta & ~before;
    }
  }

  private void goBack(long agoMs) {
    scan.now = scanNow - Math.max(0, agoMs);
    scan.stamp = scanStamp - Math.max(0, agoMs) * Scan.TICKS_PER_MS;
  }

  private void showToFormulas(InputChannel channel) {
    if (channel.holder != null) {
      channel.holder.showToFormulas(scan.now - earlierMs, scan);
    }
  }

  /** Tells of the last step's change, before the channel takes another value. */
  void tell(InputChannel channel) {
    if (changeUnreported) {
      changeUnreported = false;
      passing.accept(channel, scan);
      if (channel.holder != null) {
        passing.accept(channel.holder, scan);
      }
    }
  }
}
