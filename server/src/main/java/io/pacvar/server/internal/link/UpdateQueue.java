package io.pacvar.server.internal.link;

import static java.util.Objects.requireNonNullElseGet;

import io.pacvar.model.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** The news that waits for the scan, in order. Guarded by its connection's lock. */
final class UpdateQueue {
  /** So many samples may wait, and a few more for each wire. */
  static final int ROOM = 131_072;

  private static final int ROOM_PER_WIRE = 4;

  private final Wires wires;
  private final Queue<UpdateBatch> spare = new ArrayBlockingQueue<>(16);
  private List<UpdateBatch> ready = new ArrayList<>();
  private UpdateBatch open = new UpdateBatch(spare);
  private final AtomicInteger waiting = new AtomicInteger();

  UpdateQueue(Wires wires) {
    this.wires = wires;
  }

  boolean isFull() {
    return waiting.get() + open.size() >= room();
  }

  /** Needs no lock. */
  boolean isHalfFull() {
    return waiting.get() >= room() / 2;
  }

  private int room() {
    return ROOM + ROOM_PER_WIRE * wires.count();
  }

  void add(Runnable action) {
    open.add(action);
  }

  void add(Channel channel, Reading reading, boolean timed) {
    open.add(channel, reading, timed);
  }

  /** Lets the next scan take all that has been added. */
  void flush() {
    if (open.size() > 0) {
      waiting.addAndGet(open.size());
      ready.add(open);
      open = requireNonNullElseGet(spare.poll(), () -> new UpdateBatch(spare));
    }
  }

  /** What has been flushed, to be run outside the lock. */
  List<UpdateBatch> take() {
    if (ready.isEmpty()) {
      return List.of();
    }
    List<UpdateBatch> taken = ready;
    ready = new ArrayList<>();
    waiting.set(0);
    return taken;
  }
}
