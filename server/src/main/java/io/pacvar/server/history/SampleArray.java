package io.pacvar.server.history;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Samples of one series, held without an object for each. */
final class SampleArray {
  long[] times = new long[16];
  double[] values = new double[16];
  int[] statuses = new int[16];
  int size;

  void add(long time, double value, int status) {
    reserve(1);
    times[size] = time;
    values[size] = value;
    statuses[size++] = status;
  }

  void add(SampleArray other, int i) {
    add(other.times[i], other.values[i], other.statuses[i]);
  }

  void reserve(int more) {
    if (size + more > times.length) {
      int capacity = Math.max(size + more, 2 * size);
      times = Arrays.copyOf(times, capacity);
      values = Arrays.copyOf(values, capacity);
      statuses = Arrays.copyOf(statuses, capacity);
    }
  }

  Sample get(int i) {
    return new Sample(times[i], values[i], statuses[i]);
  }

  long lastTime() {
    return times[size - 1];
  }

  /** The place of the first sample at a time or after it. The run must be in order. */
  int place(long time) {
    int found = Arrays.binarySearch(times, 0, size, time);
    return found >= 0 ? found : -found - 1;
  }

  /** Drops all but the places from {@code from} up to {@code to}. */
  SampleArray keep(int from, int to) {
    size = to - from;
    System.arraycopy(times, from, times, 0, size);
    System.arraycopy(values, from, values, 0, size);
    System.arraycopy(statuses, from, statuses, 0, size);
    return this;
  }

  boolean isInOrder() {
    int rising = 1;
    while (rising < size && times[rising - 1] < times[rising]) {
      rising++;
    }
    return rising >= size;
  }

  List<Sample> toList() {
    return IntStream.range(0, size).mapToObj(this::get).toList();
  }

  /** The samples by time. Of two with one time, the first stays. */
  SampleArray inOrder() {
    if (isInOrder()) {
      return this;
    }
    var sorted = new SampleArray();
    IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.comparingLong(i -> times[i]))
        .forEach(
            i -> {
              if (sorted.size == 0 || sorted.lastTime() != times[i]) {
                sorted.add(this, i);
              }
            });
    return sorted;
  }
}
