package io.pacvar.server.internal.link;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Channel;
import io.pacvar.model.Status;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * News for the scan, in order. Values take no object each, and the whole is used again once it has
 * run.
 */
final class UpdateBatch implements Runnable {
  /** One that a flood has made larger than this is not used again. */
  private static final int KEPT = 32_768;

  private final Queue<UpdateBatch> spare;

  /** A channel that gets the value beside it, or something else to do. */
  private @Nullable Object[] targets = new Object[16];

  private double[] values = new double[16];
  private int[] statuses = new int[16];
  private long[] times = new long[16];
  private boolean[] timed = new boolean[16];
  private int size;

  UpdateBatch(Queue<UpdateBatch> spare) {
    this.spare = spare;
  }

  int size() {
    return size;
  }

  void add(Runnable action) {
    append(action);
  }

  void add(Channel channel, Reading reading, boolean isTimed) {
    if (Status.isBad(reading.status())) {
      add(
          isTimed
              ? () -> channel.receiveTimed(0, reading.status(), reading.time(), reading.problem())
              : () -> channel.fail(reading.status(), reading.problem()));
      return;
    }
    int at = append(channel);
    timed[at] = isTimed;
    values[at] = reading.value();
    statuses[at] = reading.status();
    times[at] = reading.time();
  }

  private int append(Object target) {
    if (size == targets.length) {
      targets = Arrays.copyOf(targets, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
      statuses = Arrays.copyOf(statuses, 2 * size);
      times = Arrays.copyOf(times, 2 * size);
      timed = Arrays.copyOf(timed, 2 * size);
    }
    targets[size] = target;
    return size++;
  }

  @Override
  public void run() {
    for (int i = 0; i < size; i++) {
      if (!(targets[i] instanceof Channel channel)) {
        ((Runnable) requireNonNull(targets[i])).run();
      } else if (timed[i]) {
        channel.receiveTimed(values[i], statuses[i], times[i], "");
      } else {
        channel.receive(values[i], statuses[i], times[i]);
      }
    }
    Arrays.fill(targets, 0, size, null);
    size = 0;
    if (targets.length <= KEPT) {
      spare.offer(this);
    }
  }
}
