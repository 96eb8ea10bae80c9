package io.pacvar.server.internal.modbus;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.internal.registers.RegisterPoint;
import io.pacvar.server.internal.registers.WordOrder;
import io.pacvar.server.plant.DeviceSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The bits that a device has taken and not shown yet. A device may show a write only after its next
 * cycle, and until then reading the word and writing it back would undo that write. A new
 * connection or a reload does not hurry the device, so this outlives both.
 */
final class UnconfirmedBits {
  /** A word waits this long at most for its last write to show. */
  private static final int SHOW_MS = 2000;

  /**
   * A cleared bit that has still not shown is kept clear this long. A set one may be a command that
   * the device has used up.
   */
  private static final int KEEP_CLEAR_MS = 10_000;

  private record Written(boolean set, long atMs) {}

  private final Map<RegisterPoint.Cell, Written> bits = new HashMap<>();

  private static RegisterPoint.Cell cellOf(DeviceSettings.Wire wire) {
    return requireNonNull(wire.registers()).cells(wire.bit()).get(0);
  }

  void written(DeviceSettings.Wire wire, boolean set, long nowMs) {
    bits.put(cellOf(wire), new Written(set, nowMs));
  }

  /** Once a bit has shown, what it does next is the device's own doing. */
  void forgetShown(List<PolledWire> slots, long nowMs) {
    if (bits.isEmpty()) {
      return;
    }
    bits.values().removeIf(bit -> nowMs - bit.atMs() > KEEP_CLEAR_MS);
    for (PolledWire slot : slots) {
      if (slot.state == PolledWire.State.READ
          && slot.wire.bit() >= 0
          && slot.guarded == null
          && slot.wire.channel().kind().isOutput()) {
        boolean set = (slot.bits >> slot.wire.bit() & 1) != 0;
        bits.computeIfPresent(
            cellOf(slot.wire),
            (cell, bit) -> slot.readMs > bit.atMs() && bit.set() == set ? null : bit);
      }
    }
  }

  /**
   * The answer to the read of a wire's word, as it may be written back; null while another of its
   * bits has yet to show.
   */
  byte @Nullable [] correct(DeviceSettings.Wire wire, byte[] read, long nowMs) {
    RegisterPoint point = requireNonNull(wire.registers());
    byte[] pdu = read.clone();
    for (Map.Entry<RegisterPoint.Cell, Written> each : bits.entrySet()) {
      RegisterPoint.Cell cell = each.getKey();
      int place = cell.address().offset() - point.address().offset();
      int at = LineReply.Answer.VALUES + 2 * place;
      if (place >= 0
          && place < point.type().words
          && !cell.equals(cellOf(wire))
          && ((WordOrder.ABCD.read(pdu, at, 1) & cell.mask()) != 0) != each.getValue().set()) {
        long ageMs = nowMs - each.getValue().atMs();
        if (ageMs <= SHOW_MS) {
          return null;
        }
        if (!each.getValue().set() && ageMs <= KEEP_CLEAR_MS) {
          pdu[at] &= (byte) ~(cell.mask() >> 8);
          pdu[at + 1] &= (byte) ~cell.mask();
        }
      }
    }
    return pdu;
  }
}
