package io.pacvar.server.internal.modbus;

import io.pacvar.server.internal.registers.ModbusOptions;
import io.pacvar.server.internal.registers.RegisterAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts a device's addresses into as few reads as it takes. When a read is refused, the longest one
 * from the same address that is taken is searched for. That finds a limit on the size, a hole in
 * the map and a border between two areas alike.
 */
final class ReadPlan {
  /** What was refused may be taken by now. */
  private static final int FORGET_MS = 3_600_000;

  private static final int NONE = Integer.MAX_VALUE;

  /** A read of the slots from one place up to another. */
  record Block(int from, int to, RegisterAddress start, int count) {}

  /** The longest read from one address that was taken, and the shortest that was refused. */
  private static final class Known {
    int taken;
    int refused = NONE;
  }

  private final ModbusOptions options;
  private final Map<RegisterAddress, Known> known = new HashMap<>();
  private long forgetAtMs = ModbusLine.NEVER;

  /** What the last search came to, which the next tries first; 0 for nothing. */
  private int guess;

  ReadPlan(ModbusOptions options) {
    this.options = options;
  }

  private Known at(RegisterAddress start) {
    return known.computeIfAbsent(start, key -> new Known());
  }

  /**
   * The longest read from a slot that has up to {@code most} addresses. It has that slot at least.
   */
  private Block cut(List<PolledWire> slots, int from, int most) {
    PolledWire first = slots.get(from);
    int limit = first.start.offset() + Math.max(most, first.count);
    int end = first.end();
    int to = from + 1;
    for (; to < slots.size(); to++) {
      PolledWire next = slots.get(to);
      if (next.start.table() != first.start.table()
          || next.start.offset() > end + options.maxGap()
          || next.end() > limit) {
        break;
      }
      end = Math.max(end, next.end());
    }
    return new Block(from, to, first.start, end - first.start.offset());
  }

  /** The longest read from a slot that is not known to be refused. */
  private Block longest(List<PolledWire> slots, int from) {
    RegisterAddress start = slots.get(from).start;
    int most =
        start.table().holdsBits()
            ? Math.min(ModbusOptions.MOST_BITS, 16 * options.maxRegisters())
            : options.maxRegisters();
    return cut(slots, from, Math.min(most, at(start).refused - 1));
  }

  /** The read to try next from a slot. */
  Block next(List<PolledWire> slots, int from) {
    Block longest = longest(slots, from);
    Known own = at(longest.start());
    if (own.taken >= longest.count() || isSmallest(slots, longest)) {
      return longest;
    }
    int aim =
        guess > 0 && guess < longest.count() && own.taken <= guess
            ? guess
            : own.refused == NONE ? longest.count() : (own.taken + own.refused) / 2;
    Block block = cut(slots, from, aim);
    while (block.count() <= own.taken) {
      block =
          cut(slots, from, Math.max(++aim, slots.get(block.to()).end() - longest.start().offset()));
    }
    return block.count() > longest.count() ? longest : block;
  }

  /** Whether no shorter read has its first slot. */
  static boolean isSmallest(List<PolledWire> slots, Block block) {
    return block.count() == slots.get(block.from()).count;
  }

  boolean wasTaken(Block block) {
    return at(block.start()).taken >= block.count();
  }

  boolean wasRefused(Block block) {
    return at(block.start()).refused <= block.count();
  }

  /** Returns whether the search from its address has ended. */
  boolean taken(List<PolledWire> slots, Block block) {
    if (wasRefused(block)) {
      forget();
      return true;
    }
    if (wasTaken(block)) {
      return true;
    }
    Known own = at(block.start());
    own.taken = block.count();
    if (own.taken < longest(slots, block.from()).count()) {
      return false;
    }
    guess = own.refused == NONE ? 0 : own.taken;
    return true;
  }

  void refused(List<PolledWire> slots, Block block, long nowMs) {
    Known own = at(block.start());
    own.refused = block.count();
    own.taken = own.taken >= block.count() ? 0 : own.taken;
    guess =
        own.taken >= longest(slots, block.from()).count() || isSmallest(slots, block)
            ? Math.max(1, own.taken)
            : guess;
    forgetAtMs = Math.min(forgetAtMs, nowMs + FORGET_MS);
  }

  /** A round of reads begins. */
  void begin(long nowMs) {
    if (nowMs >= forgetAtMs) {
      forget();
    }
  }

  private void forget() {
    known.clear();
    guess = 0;
    forgetAtMs = ModbusLine.NEVER;
  }
}
