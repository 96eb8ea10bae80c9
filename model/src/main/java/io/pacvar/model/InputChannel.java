package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.internal.link.LinkFreshness;
import io.pacvar.model.internal.link.LinkState;
import io.pacvar.model.internal.link.SampleQueue;
import io.pacvar.model.internal.signal.RawZone;
import org.jspecify.annotations.Nullable;

/** A channel that the device drives. */
final class InputChannel extends Channel {
  /** The channel of every variable that has none. Nothing changes it. */
  static final InputChannel NONE = new InputChannel(Bank.AI, 0, Span.DEFAULT, null, "");

  /** The most edges that wait their turn; beyond that, whole pulses are dropped. */
  private static final int MAX_EDGES = 64;

  static {
    NONE.fresh = NONE.dirty = false;
  }

  /** The {@link RawZone} of the value on the variable's side. */
  int zone;

  /** Edges that the device has reported and no scan has shown yet. */
  private int edges;

  private boolean freshShown;

  /** Null until the device gives a sample with a time that can be judged by. */
  @Nullable SampleTimeline timeline;

  InputChannel(Bank bank, int id, Span span, @Nullable Device device, String address) {
    super(bank, id, span, device, address);
  }

  @Override
  public void receiveTimed(double value, int quality, long time, String problem) {
    wake();
    if (timeline == null) {
      timeline = new SampleTimeline();
    }
    requireNonNull(device).progress.sampled(time, !timeline.isActive());
    enqueue(timeline, SampleQueue.Type.TIMED, value, quality, time, problem);
  }

  @Override
  public void receive(double value, int quality, long time) {
    if (!waitsItsTurn(SampleQueue.Type.UNTIMED, value, quality, time, "")) {
      takeValue(value, quality, time);
    }
  }

  @Override
  public void fail(int badStatus, String why) {
    if (!waitsItsTurn(SampleQueue.Type.UNTIMED, 0, badStatus, 0, why)) {
      super.fail(badStatus, why);
    }
  }

  @Override
  void cutOff(String why) {
    if (!waitsItsTurn(SampleQueue.Type.CUT_OFF, 0, Status.NO_COMMUNICATION, 0, why)) {
      super.cutOff(why);
    }
  }

  /** Queues news behind the samples that wait, and tells whether there are any. */
  private boolean waitsItsTurn(
      SampleQueue.Type type, double value, int quality, long time, String problem) {
    if (timeline == null) {
      return false;
    }
    wake();
    if (timeline.queue.size() == 0) {
      timeline.interrupt();
      return false;
    }
    enqueue(timeline, type, value, quality, time, problem);
    return true;
  }

  private void enqueue(
      SampleTimeline line,
      SampleQueue.Type type,
      double value,
      int quality,
      long time,
      String problem) {
    line.add(type, value, quality, time, requireNonNull(device).link());
    if (Status.isBad(quality)) {
      line.queue.explain(problem);
    }
  }

  /** How much of the time that has been judged is only assumed to have brought no change. */
  long unconfirmedMs() {
    if (device == null || isForced()) {
      return holder != null && holder.calculation != null ? holder.calculation.unconfirmedMs : 0;
    }
    if (timeline != null && timeline.timed) {
      return timeline.unconfirmedMs;
    }
    LinkState link = device.link();
    return link.hearing == LinkFreshness.STALLED ? link.nowMs - link.confirmedToMs : 0;
  }

  /** Makes a queued entry the channel's present value. */
  void take(SampleQueue queue, int index) {
    if (queue.type(index) == SampleQueue.Type.CUT_OFF) {
      super.cutOff(queue.problem(index));
    } else if (Status.isBad(queue.status(index))) {
      super.fail(queue.status(index), queue.problem(index));
    } else {
      takeValue(queue.value(index), queue.status(index), queue.stamp(index));
    }
  }

  private void takeValue(double value, int quality, long time) {
    if (freshShown) {
      fresh = freshShown = false;
    }
    if (!hasValue || Status.isBad(status)) {
      raw = value;
      edges = 0;
    }
    super.receive(value, quality, time);
  }

  @Override
  void accept(double value) {
    if (kind().isAnalog()) {
      raw = value;
    } else if ((value != raw) != (edges % 2 == 1)) {
      edges += edges < MAX_EDGES ? 1 : -1;
    }
  }

  @Override
  void applyReconnectPolicy() {
    fresh = isReporting();
    freshShown = false;
  }

  @Override
  boolean isSettled() {
    return !dirty && (timeline == null || timeline.queue.size() == 0);
  }

  /** For a channel with no variable that runs on the device's time. */
  @Override
  void catchUp(Schedule sleptIn) {
    if (timeline != null && timeline.timed) {
      timeline.followServer(sleptIn.lastRoundMs, requireNonNull(device).progress.lastScanMs);
    }
  }

  /** Tells whether there was anything to do. */
  boolean scan(Scan scan) {
    if (!dirty) {
      return false;
    }
    if (freshShown) {
      fresh = false;
    }
    freshShown = fresh;
    if (edges > 0 && !fresh) {
      edges--;
      raw = 1 - raw;
    }
    show(isForced() ? forced.value() : raw, scan);
    zone = span.zone(val);
    publish(scan, zone == RawZone.BREAK ? Sta.CH_BRK : zone == RawZone.OVERLOAD ? Sta.SHRT : 0);
    dirty = edges > 0 || fresh;
    return true;
  }
}
