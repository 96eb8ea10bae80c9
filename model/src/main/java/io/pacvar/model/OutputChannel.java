package io.pacvar.model;

import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A channel that its variable drives. It decides when the device is written: on a change, after a
 * reconnect, and again after a failure, and only while a variable or a force drives it.
 */
public final class OutputChannel extends Channel {
  private static final int RETRY_MS = 1000;
  private static final int MISMATCH_MS = 2000;

  private DoubleConsumer sink = value -> {};

  /** What the variable asks for in this scan; NaN if it does not drive the channel. */
  private double asked = Double.NaN;

  /** What the device should have; NaN while nothing drives the channel. */
  private double demand = Double.NaN;

  /** The demand as the device's own type holds it. */
  private double expected;

  private boolean unsent;
  private boolean unconfirmed;
  private boolean writtenSinceRead;
  private int writeStatus;
  private String writeReason = "";
  private boolean metBefore;
  private int retryMs;
  private int mismatchMs;

  OutputChannel(Bank bank, int id, Span span, @Nullable Device device, String address) {
    super(bank, id, span, device, address);
  }

  /** Names where values for the device go. The sink is called in the scan and must not block. */
  public void writeTo(DoubleConsumer next) {
    sink = next;
  }

  /** Reports that the device took a value, which its type turned into {@code held}. */
  public void written(double value, double held) {
    unconfirmed &= value != demand;
    expected = held;
    writtenSinceRead = true;
    writeStatus = Status.GOOD;
    dirty = true;
  }

  public void writeFailed(int badStatus, String why) {
    writeStatus = badStatus;
    writeReason = why;
    retryMs = 0;
    dirty = true;
  }

  @Override
  void accept(double value) {
    if (writtenSinceRead && value != raw) {
      mismatchMs = 0; // It follows a ramp, a step behind.
    }
    writtenSinceRead = false;
    raw = value;
  }

  @Override
  int health() {
    if (Status.isBad(status)) {
      return status;
    }
    if (Status.isBad(writeStatus)) {
      return writeStatus;
    }
    return mismatchMs >= MISMATCH_MS ? Status.UNCERTAIN : status;
  }

  @Override
  String problem() {
    if (Status.isBad(status)) {
      return reason;
    }
    if (Status.isBad(writeStatus)) {
      return writeReason;
    }
    return mismatchMs >= MISMATCH_MS ? "the device holds another value than the one written" : "";
  }

  /** Whether the device has just come back, and no value of ours waits to reach it. */
  boolean mayAdopt() {
    return fresh && metBefore && !unconfirmed && !isForced();
  }

  /** Makes the device's value ours, so that nothing is written. */
  void adopt() {
    if (!isForced()) {
      demand = expected = raw;
      unsent = unconfirmed = fresh = false;
    }
  }

  void drive(double value) {
    asked = value;
  }

  /** Writes the demand again if the device has moved away from it. */
  void insist() {
    unsent |= differs();
  }

  private boolean differs() {
    return Math.abs(raw - expected) > Math.abs(expected) * 1e-6;
  }

  void scan(Scan scan) {
    double next = isForced() ? forced : asked;
    asked = Double.NaN;
    int healthBefore = health();
    double valBefore = val;
    if (Double.isNaN(next)) {
      release();
    } else if (device == null) {
      val = raw = next;
    } else {
      deliver(scan, next, device);
    }
    fresh = false;
    metBefore = hasValue;
    if (dirty || val != valBefore || health() != healthBefore) {
      publish(scan, 0);
    }
  }

  private void release() {
    demand = Double.NaN;
    unsent = unconfirmed = false;
    writeStatus = Status.GOOD;
    mismatchMs = 0;
    val = raw;
  }

  private void deliver(Scan scan, double next, Device to) {
    if (Status.isBad(writeStatus)) {
      retryMs += Math.min(scan.dt, RETRY_MS);
      unsent |= retryMs >= RETRY_MS;
    }
    unsent |= next != demand || fresh;
    val = demand = next;
    unconfirmed |= unsent;
    boolean answered = !cutOff && (hasValue || Status.isBad(status));
    if (unsent && to.isConnected() && answered) {
      unsent = false;
      retryMs = 0;
      sink.accept(next);
    }
    boolean comparable = hasValue && !Status.isBad(status) && !Status.isBad(writeStatus);
    boolean apart = comparable && (unconfirmed ? raw != demand : differs());
    mismatchMs = apart ? (int) Math.min((long) mismatchMs + scan.dt, MISMATCH_MS) : 0;
  }
}
