package io.pacvar.model;

import io.pacvar.model.internal.signal.Zone;
import org.jspecify.annotations.Nullable;

/** A channel that the device drives. */
final class InputChannel extends Channel {
  /** Stands under every variable that has no channel. Nothing changes it. */
  static final InputChannel NONE = new InputChannel(Bank.AI, 0, Span.DEFAULT, null, "");

  /** The most edges that wait their turn; beyond that, whole pulses are dropped. */
  private static final int MAX_EDGES = 64;

  static {
    NONE.fresh = NONE.dirty = false;
  }

  /** The {@link Zone} of the value on the variable's side. */
  int zone;

  /** Edges that the device has reported and no scan has shown yet. */
  private int edges;

  private boolean freshShown;

  InputChannel(Bank bank, int id, Span span, @Nullable Device device, String address) {
    super(bank, id, span, device, address);
  }

  @Override
  public void receive(double value, int quality, long time) {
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

  void scan(Scan scan) {
    if (!dirty) {
      return;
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
    publish(scan, zone == Zone.BREAK ? Sta.CH_BRK : zone == Zone.OVERLOAD ? Sta.SHRT : 0);
    dirty = edges > 0 || fresh;
  }
}
