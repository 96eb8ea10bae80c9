package io.pacvar.server.ua.subscriptions;

import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.jspecify.annotations.Nullable;

/**
 * The queue of a data item: a ring of primitives that grows, within a budget, as it is needed.
 * Values that are not plain numbers ride in a second array.
 */
final class ValueQueue {
  private static final int WIDTH = 4;
  private static final int FREE_SLOTS = 2;

  /** InfoType DataValue with the Overflow bit. */
  private static final int OVERFLOW = 0x0480;

  static final int SEMANTICS_CHANGED = 0x4000;

  private final QueueBudget budget;
  private long[] cells = new long[WIDTH * FREE_SLOTS];
  private @Nullable Variant @Nullable [] boxed;
  private int head;
  private int size;

  ValueQueue(QueueBudget budget, boolean numeric) {
    this.budget = budget;
    boxed = numeric ? null : new Variant[FREE_SLOTS];
  }

  boolean isEmpty() {
    return size == 0;
  }

  int size() {
    return size;
  }

  private int capacity() {
    return cells.length / WIDTH;
  }

  private int slot(int index) {
    int slot = head + index;
    return slot < capacity() ? slot : slot - capacity();
  }

  /** Adds a sample, making room as OPC 10000-4, 5.13.1.5 says. */
  void add(
      double number,
      @Nullable Variant value,
      int status,
      long sourceTime,
      long serverTime,
      int limit,
      boolean discardOldest) {
    int flags = 0;
    if (size >= limit || (size == capacity() && !grow(limit))) {
      int lost = (int) cells[WIDTH * slot(discardOldest ? 0 : size - 1) + 1] & SEMANTICS_CHANGED;
      shrinkTo(size - 1, discardOldest, false);
      if (limit > 1 && discardOldest) {
        cells[WIDTH * head + 1] |= OVERFLOW | lost;
      }
      flags = limit == 1 ? lost : discardOldest ? 0 : OVERFLOW | lost;
    }
    int slot = slot(size++);
    cells[WIDTH * slot] = Double.doubleToRawLongBits(number);
    cells[WIDTH * slot + 1] = status | flags;
    cells[WIDTH * slot + 2] = sourceTime;
    cells[WIDTH * slot + 3] = serverTime;
    if (boxed != null) {
      boxed[slot] = value;
    }
  }

  void shrinkTo(int limit, boolean discardOldest, boolean flag) {
    if (size > limit) {
      head = discardOldest ? slot(size - limit) : head;
      size = limit;
      if (flag) {
        cells[WIDTH * slot(discardOldest ? 0 : size - 1) + 1] |= OVERFLOW;
      }
    }
  }

  private long bytesFor(int slots) {
    return (long) slots * (boxed == null ? 32 : 256);
  }

  private boolean grow(int limit) {
    int next = Math.min(limit, 2 * capacity());
    if (!budget.take(bytesFor(next - capacity()))) {
      return false;
    }
    long[] wider = new long[WIDTH * next];
    @Nullable Variant[] widerBoxed = new Variant[boxed == null ? 0 : next];
    for (int i = 0; i < size; i++) {
      System.arraycopy(cells, WIDTH * slot(i), wider, WIDTH * i, WIDTH);
      if (boxed != null) {
        widerBoxed[i] = boxed[slot(i)];
      }
    }
    cells = wider;
    boxed = boxed == null ? null : widerBoxed;
    head = 0;
    return true;
  }

  double number() {
    return Double.longBitsToDouble(cells[WIDTH * head]);
  }

  @Nullable Variant value() {
    return boxed == null ? null : boxed[head];
  }

  int status() {
    return (int) cells[WIDTH * head + 1];
  }

  long sourceTime() {
    return cells[WIDTH * head + 2];
  }

  long serverTime() {
    return cells[WIDTH * head + 3];
  }

  void removeFirst() {
    head = slot(1);
    size--;
  }

  /** Empties the queue and gives its memory back. */
  void clear() {
    head = size = 0;
    if (capacity() > FREE_SLOTS) {
      budget.give(bytesFor(capacity() - FREE_SLOTS));
      cells = new long[WIDTH * FREE_SLOTS];
      boxed = boxed == null ? null : new Variant[FREE_SLOTS];
    }
  }
}
