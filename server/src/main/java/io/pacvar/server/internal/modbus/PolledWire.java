package io.pacvar.server.internal.modbus;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Status;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.internal.link.Reading;
import io.pacvar.server.internal.registers.RegisterAddress;
import io.pacvar.server.internal.registers.RegisterPoint;
import io.pacvar.server.plant.DeviceSettings;
import org.jspecify.annotations.Nullable;

/** One wire that is polled. It turns its part of an answer into a reading. */
final class PolledWire {
  /** How the last read has gone. */
  enum State {
    UNREAD,
    READ,
    FAILED
  }

  final int index;
  final DeviceSettings.Wire wire;
  final RegisterAddress start;
  final int count;

  State state = State.UNREAD;
  long bits;
  long readMs;

  /** For an address that the device refuses, when it is tried again. */
  long retryAtMs = Long.MIN_VALUE;

  /** For a fault node, the slot of its channel. */
  @Nullable PolledWire guarded;

  private final RegisterPoint point;

  /** A value waits for the next read of its fault node, so that it lies between two of them. */
  private @Nullable Reading waiting;

  private boolean faultWasSet;

  PolledWire(int index, DeviceSettings.Wire wire, long nowMs) {
    this.index = index;
    this.wire = wire;
    point = requireNonNull(wire.registers());
    start = requireNonNull(point.readAt());
    count = point.type().words;
    readMs = nowMs;
  }

  int end() {
    return start.offset() + count;
  }

  /** Takes the answer to a read that began at {@code first}. */
  void take(byte[] pdu, int first, Connection connection, long nowMs) {
    int place = start.offset() - first;
    long next =
        start.table().holdsBits()
            ? pdu[LineReply.Answer.VALUES + place / 8] >> (place % 8) & 1
            : point.order().read(pdu, LineReply.Answer.VALUES + 2 * place, count);
    boolean changed = state != State.READ || next != bits;
    state = State.READ;
    bits = next;
    readMs = nowMs;
    if (index == connection.wires().alive) {
      connection.reportAlive(wire.bit() < 0 ? next : next >> wire.bit() & 1);
    } else if (guarded != null) {
      Reading own = reading();
      report(
          faultWasSet && !Status.isBad(own.status()) ? new Reading(1, Status.GOOD, 0, "") : own,
          connection);
      faultWasSet = own.value() != 0;
    } else if (changed && wire.faultNode() != null) {
      waiting = reading();
    } else if (changed) {
      connection.report(index, reading(), false);
    }
  }

  private Reading reading() {
    String failure = wire.faultValues().failure(bits, point.type().bits(), point.type().isFloat());
    if (!failure.isEmpty()) {
      return Reading.failed(Status.SENSOR_FAILURE, failure);
    }
    double value = wire.bit() < 0 ? point.type().valueOf(bits) : (double) (bits >> wire.bit() & 1);
    return Reading.of(
        wire.channel().kind().isAnalog() || !Double.isFinite(value) ? value : value != 0 ? 1 : 0,
        Status.GOOD,
        0);
  }

  void fail(int status, String problem, Connection connection) {
    state = State.FAILED;
    waiting = null;
    report(Reading.failed(status, problem), connection);
  }

  private void report(Reading reading, Connection connection) {
    connection.report(index, reading, false);
    if (guarded != null && guarded.waiting != null) {
      connection.report(guarded.index, guarded.waiting, false);
      guarded.waiting = null;
    }
  }

  /** Whether it has a value that no read of its fault node has followed yet. */
  boolean isWaiting() {
    return waiting != null;
  }
}
