package io.pacvar.server.internal.modbus;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Status;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.internal.link.Reading;
import io.pacvar.server.internal.link.Wires;
import io.pacvar.server.internal.link.WriteGate;
import io.pacvar.server.internal.registers.ModbusOptions;
import io.pacvar.server.internal.registers.RegisterPoint;
import io.pacvar.server.internal.registers.RegisterType;
import io.pacvar.server.plant.DeviceSettings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the writes of a connection into requests, one at a time. None is ever sent twice. */
final class UnitWriter {
  private static final int LOOK_AGAIN_MS = 20;

  /** A word that was read longer ago than this, beside the device's pause, is read again. */
  private static final int FRESH_MS = 100;

  /** A write that has left the gate. */
  private static final class Order {
    final WriteGate.Write write;
    final DeviceSettings.Wire wire;
    final RegisterPoint point;
    final double value;
    long notBeforeMs = Long.MIN_VALUE;
    boolean lookedFirst;

    Order(WriteGate.Write write, DeviceSettings.Wire wire, RegisterPoint point) {
      this.write = write;
      this.wire = wire;
      this.point = point;
      // The heartbeat's count makes a toggle of a bit.
      value =
          wire.isHeartbeat() && (wire.bit() >= 0 || point.address().table().holdsBits())
              ? write.value() % 2
              : write.value();
    }
  }

  /** A word that has been read for an order of one of its bits. */
  private record Word(Order order, long bits, long readMs) {}

  private final Connection connection;
  private final ModbusOptions options;
  private final ServerClock clock;
  private final Map<Integer, Order> open = new LinkedHashMap<>();
  private final UnitPoller poll;
  private final UnconfirmedBits unshown;

  /** For each analog output, what it was last given. */
  private final Map<Integer, Long> lastWritten = new HashMap<>();

  private @Nullable Word word;

  UnitWriter(
      Connection connection,
      ModbusOptions options,
      UnitPoller poll,
      UnconfirmedBits unshown,
      ServerClock clock) {
    this.poll = poll;
    this.unshown = unshown;
    this.connection = connection;
    this.options = options;
    this.clock = clock;
  }

  /** A pending return may have the register of an output that now has another type or order. */
  void rewire() {
    Wires wires = connection.wires();
    List<DeviceSettings.Wire> outputs =
        IntStream.range(0, wires.count())
            .mapToObj(wires::get)
            .filter(
                wire ->
                    wire.registers() != null
                        && wire.channel().kind().isOutput()
                        && !wire.isHeartbeat())
            .toList();
    for (DeviceSettings.Wire stray :
        outputs.stream().filter(DeviceSettings.Wire::isStray).toList()) {
      outputs.stream()
          .filter(
              output ->
                  !output.isStray()
                      && cells(output).anyMatch(cell -> cells(stray).anyMatch(cell::overlaps)))
          .forEach(output -> connection.sharesNode(stray, output));
    }
  }

  private static Stream<RegisterPoint.Cell> cells(DeviceSettings.Wire wire) {
    return requireNonNull(wire.registers()).cells(wire.bit()).stream();
  }

  boolean isChangingAWord() {
    return word != null;
  }

  boolean isIdle() {
    return open.isEmpty() && connection.writes().isEmpty();
  }

  long dueMs() {
    long due = ModbusLine.NEVER;
    for (Order order : open.values()) {
      due = Math.min(due, order.notBeforeMs);
    }
    return due;
  }

  @Nullable LineRequest next(long nowMs) {
    Word read = word;
    word = null;
    if (read != null
        && nowMs - read.readMs() <= FRESH_MS + options.pauseMs()
        && isAdmitted(read.order())) {
      long mask = 1L << read.order().wire.bit();
      return write(
          read.order(),
          read.order().value != 0 ? read.bits() | mask : read.bits() & ~mask,
          read.order().value);
    }
    for (Order order = nextOrder(nowMs); order != null; order = nextOrder(nowMs)) {
      LineRequest request = isAdmitted(order) ? begin(order) : null;
      if (request != null) {
        return request;
      }
    }
    return null;
  }

  private @Nullable Order nextOrder(long nowMs) {
    for (Order order : open.values()) {
      if (order.notBeforeMs <= nowMs) {
        return order;
      }
    }
    while (!connection.writes().isEmpty()) {
      List<WriteGate.Write> taken = connection.writes().take(1, open.keySet());
      if (taken.isEmpty()) {
        break;
      }
      WriteGate.Write write = taken.get(0);
      DeviceSettings.Wire wire = connection.wires().get(write.wire());
      RegisterPoint point = wire.registers();
      if (point != null) {
        var order = new Order(write, wire, point);
        open.put(write.wire(), order);
        return order;
      }
      connection.refused(write, Wires.OTHER_PROTOCOL.status(), Wires.OTHER_PROTOCOL.problem());
      connection.flush();
    }
    return null;
  }

  private boolean isAdmitted(Order order) {
    boolean admitted =
        connection.wires().has(order.write.wire()) && connection.writes().admits(order.write);
    if (!admitted) {
      close(order);
    }
    return admitted;
  }

  private @Nullable LineRequest begin(Order order) {
    RegisterType type = order.point.type();
    PolledWire stale =
        order.lookedFirst || order.wire.isHeartbeat() ? null : poll.staleSlot(order.write.wire());
    if (stale != null) {
      order.lookedFirst = true;
      order.notBeforeMs = ModbusLine.NEVER;
      return LineRequest.read(stale.start, stale.count, reply -> compare(order, stale, reply));
    }
    if (order.wire.bit() >= 0) {
      order.notBeforeMs = ModbusLine.NEVER;
      return LineRequest.read(
          requireNonNull(order.point.readAt()), type.words, reply -> change(order, reply));
    }
    OptionalLong bits = type.bitsOf(order.value);
    if (bits.isEmpty()) {
      refuse(
          order,
          Status.CONFIGURATION_ERROR,
          "the node's type, "
              + type.label()
              + ", cannot hold the value; give another with 'as', or with 'signal: engineering' narrow LOENG and HIENG");
      return null;
    }
    lastWritten.put(order.write.wire(), bits.getAsLong());
    return write(order, bits.getAsLong(), type.valueOf(bits.getAsLong()));
  }

  /**
   * An output that is seldom polled has been read, since the write would wipe out a trip that the
   * engine has not seen. A setpoint may have been worked out from the old value, as the first step
   * of a ramp is, and so goes back to the engine.
   */
  private void compare(Order order, PolledWire slot, LineReply reply) {
    order.notBeforeMs = Long.MIN_VALUE;
    if (reply instanceof LineReply.Answer answer && connection.wires().has(slot.index)) {
      long before = slot.bits;
      slot.take(answer.pdu(), slot.start.offset(), connection, clock.ms());
      if (order.wire.channel().kind().isAnalog()
          && slot.bits != before
          && slot.bits != lastWritten.getOrDefault(slot.index, before)) {
        connection.writes().turnBack(order.write);
        close(order);
      }
      connection.flush();
    }
  }

  /** The word of a bit has been read. */
  private void change(Order order, LineReply reply) {
    long now = clock.ms();
    order.notBeforeMs = now + LOOK_AGAIN_MS;
    if (reply instanceof LineReply.Refusal refusal) {
      refuse(
          order,
          refusal.status(),
          "the word must be read before its bit is written, and " + refusal.problem(false));
    } else if (reply instanceof LineReply.Answer answer) {
      byte[] pdu = unshown.correct(order.wire, answer.pdu(), now);
      if (pdu != null) {
        word =
            new Word(
                order,
                order.point.order().read(pdu, LineReply.Answer.VALUES, order.point.type().words),
                now);
        order.notBeforeMs = now;
      }
    }
  }

  private LineRequest write(Order order, long bits, double held) {
    order.notBeforeMs = ModbusLine.NEVER;
    return LineRequest.write(
        order.point, bits, options.writesMultiple(), reply -> settle(order, reply, held));
  }

  private void settle(Order order, LineReply reply, double held) {
    if (reply instanceof LineReply.Refusal refusal && !refusal.leavesAWriteOpen()) {
      refuse(order, refusal.status(), "the write failed, since " + refusal.problem(true));
      return;
    }
    // A write whose answer is missing may have been carried out.
    if (order.wire.bit() >= 0) {
      unshown.written(order.wire, held != 0, clock.ms());
    }
    if (reply instanceof LineReply.Missing missing) {
      refuse(order, LineReply.TIMEOUT, "the write is not confirmed: " + missing.problem());
      return;
    }
    if (reply instanceof LineReply.Refusal refusal) {
      refuse(order, LineReply.TIMEOUT, "the write is not confirmed: " + refusal.problem(true));
      return;
    }
    if (order.point.readAt() == null && !order.wire.isHeartbeat()) {
      connection.report(order.write.wire(), new Reading(held, Status.GOOD, 0, ""), false);
    }
    connection.written(order.write, held);
    close(order);
  }

  private void refuse(Order order, int status, String problem) {
    connection.refused(order.write, status, problem);
    close(order);
  }

  private void close(Order order) {
    open.remove(order.write.wire());
    connection.flush();
  }
}
