package io.pacvar.server.field;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The newest unwritten value of each output, in the order that they first became due. */
final class Outbox {
  /** A value for the wire with this index. */
  record Entry(int index, double value) {}

  private final double[] values;
  private final boolean[] queued;
  private final int[] order;
  private int head;
  private int count;
  private boolean finishing;

  Outbox(int wires) {
    values = new double[wires];
    queued = new boolean[wires];
    order = new int[wires];
  }

  synchronized void put(int index, double value) {
    values[index] = value;
    if (!queued[index]) {
      queued[index] = true;
      order[(head + count++) % order.length] = index;
      notifyAll();
    }
  }

  /** Up to {@code most} values, after waiting a while for the first; null once all is done. */
  synchronized @Nullable List<Entry> take(int most, long waitMs) throws InterruptedException {
    long deadline = System.nanoTime() + MILLISECONDS.toNanos(waitMs);
    while (count == 0 && !finishing && System.nanoTime() < deadline) {
      NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    if (count == 0 && finishing) {
      return null;
    }
    var taken = new ArrayList<Entry>();
    for (; count > 0 && taken.size() < most; count--, head = (head + 1) % order.length) {
      queued[order[head]] = false;
      taken.add(new Entry(order[head], values[order[head]]));
    }
    return taken;
  }

  synchronized void finish() {
    finishing = true;
    notifyAll();
  }
}
