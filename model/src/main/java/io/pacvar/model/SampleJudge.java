package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.internal.link.LinkState;
import io.pacvar.model.internal.link.SampleQueue;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs an input through the samples that have queued for it, on the device's time. Each value is
 * judged for as long as it lasted, in steps such as a prompt link would have given the scan.
 */
final class SampleJudge {
  private static final int SHORTEST_STEP_MS = 50;

  /** A long interval is judged in longer steps, so that it takes no more than this many. */
  private static final int MAX_STEPS = 64;

  /** A state that is reached no earlier than this before the scan has the scan's time. */
  private static final int PROMPT_MS = 250;

  private final Scan scan;

  /** Hears of each state that a block passes through within a scan. */
  BiConsumer<Block, Scan> passing = (block, when) -> {};

  private long scanNow;
  private long scanStamp;
  private int stepMs;

  /** Whether the last step made a change that {@link #passing} has not heard of. */
  private boolean untold;

  /** The STA bits that have risen in this scan's steps. */
  private int risen;

  SampleJudge(Scan scan) {
    this.scan = scan;
  }

  /** Takes the place of a scan of the channel and its variable. Returns the bits that rose. */
  int run(InputChannel channel, Timeline line) {
    LinkState link = requireNonNull(channel.device).link();
    Variable variable = channel.holder;
    int dt = scan.dt;
    int pausedMs = scan.pausedMs;
    scanNow = scan.now;
    scanStamp = scan.stamp;
    stepMs = Math.max(SHORTEST_STEP_MS, dt + dt / 2);
    scan.pausedMs = risen = 0;
    Variable onDeviceTime =
        variable != null && variable.followsField() && !scan.first ? variable : null;

    boolean sampled = line.queue.size() > 0;
    line.unconfirmedMs = 0;
    if (sampled) {
      takeSamples(channel, line, onDeviceTime, link);
    }
    long steadyMs = link.steadyToMs - line.takenMs - line.judgedMs;
    long judgedToMs = Math.max(link.steadyToMs, line.takenMs + line.judgedMs);
    line.unconfirmedMs = Math.max(0, judgedToMs - Math.max(link.confirmedToMs, line.takenMs));
    if (onDeviceTime == null || !line.timed) {
      scan.pausedMs = pausedMs;
      step(channel, dt, 0);
      line.judgedMs = Math.max(line.judgedMs, link.nowMs - line.takenMs);
    } else if (steadyMs > 0) {
      hold(channel, onDeviceTime, steadyMs, link.nowMs - link.steadyToMs);
      line.judgedMs += steadyMs;
    } else if (!sampled) {
      step(channel, 0, 0);
    }
    if (scanNow - scan.now > PROMPT_MS) {
      tell(channel);
    }

    untold = false;
    scan.now = scanNow;
    scan.stamp = scanStamp;
    scan.dt = dt;
    scan.pausedMs = pausedMs;
    return risen;
  }

  /** {@code variable} is null if none runs on the device's time. */
  private void takeSamples(
      InputChannel channel, Timeline line, @Nullable Variable variable, LinkState link) {
    SampleQueue queue = line.queue;
    boolean discrete = !channel.kind().isAnalog();
    queue.backdate();
    for (int i = 0; i < queue.size(); i++) {
      long agoMs = link.nowMs - queue.takenMs(i);
      if (variable != null && line.timed && queue.type(i) != SampleQueue.Type.CUT_OFF) {
        long lastedMs =
            queue.intervalMs(i) != SampleQueue.UNKNOWN
                ? queue.intervalMs(i)
                : Math.max(queue.takenMs(i) - line.takenMs, discrete ? SHORTEST_STEP_MS : 0);
        if (lastedMs > line.judgedMs) {
          hold(channel, variable, lastedMs - line.judgedMs, agoMs);
        } else if (lastedMs < line.judgedMs) {
          variable.rewind(line.judgedMs - lastedMs);
        }
      }
      tell(channel);
      channel.take(queue, i);
      line.timed = queue.type(i) == SampleQueue.Type.TIMED;
      line.takenMs = queue.takenMs(i);
      line.judgedMs = 0;
      step(channel, 0, agoMs);
      if (discrete) {
        step(channel, 0, agoMs); // A debounce lets VAL follow one step later.
      }
    }
    queue.clear();
  }

  /** Lets the present value last for a time, which ended {@code agoMs} before the scan. */
  private void hold(InputChannel channel, Variable variable, long ms, long agoMs) {
    long longest = Math.max(stepMs, ms / MAX_STEPS + 1);
    for (long left = ms; left > 0; ) {
      int dt = (int) Math.min(Math.min(left, longest), Integer.MAX_VALUE);
      left -= dt;
      step(channel, dt, agoMs + left);
      longest = !untold && variable.isAtRest() ? left : longest;
    }
    if (!variable.isAtRest()) {
      step(channel, 0, agoMs); // A step judges the time of the steps before it.
    }
  }

  private void step(InputChannel channel, int dt, long agoMs) {
    tell(channel);
    scan.dt = dt;
    scan.now = scanNow - Math.max(0, agoMs);
    scan.stamp = scanStamp - Math.max(0, agoMs) * Scan.TICKS_PER_MS;
    untold = channel.scan(scan);
    Variable variable = channel.holder;
    if (variable != null) {
      int before = variable.sta;
      untold |= variable.step(scan);
      risen |= variable.sta & ~before;
    }
  }

  private void tell(InputChannel channel) {
    if (untold) {
      untold = false;
      passing.accept(channel, scan);
      if (channel.holder != null) {
        passing.accept(channel.holder, scan);
      }
    }
  }
}
