package io.pacvar.server.history;

import java.util.Arrays;

/** A bounded run of samples, held without an object for each. */
final class SampleBuffer {
  private static final int WIDTH = 3;
  static final int SAMPLE_BYTES = WIDTH * Long.BYTES;

  private final int capacity;
  private long[] cells = new long[WIDTH * 64];
  private int size;

  SampleBuffer(int capacity) {
    this.capacity = capacity;
  }

  int size() {
    return size;
  }

  int room() {
    return capacity - size;
  }

  void add(int series, long time, double value, int status) {
    int at = WIDTH * size++;
    if (at == cells.length) {
      cells =
          Arrays.copyOf(
              cells,
              WIDTH * (size > capacity ? size + 1024 + size / 8 : Math.min(capacity, 2 * size)));
    }
    cells[at] = (long) series << 32 | Integer.toUnsignedLong(status);
    cells[at + 1] = time;
    cells[at + 2] = Double.doubleToRawLongBits(value);
  }

  int series(int i) {
    return (int) (cells[WIDTH * i] >>> 32);
  }

  void copy(int i, SampleArray to) {
    to.add(cells[WIDTH * i + 1], Double.longBitsToDouble(cells[WIDTH * i + 2]), status(i));
  }

  long time(int i) {
    return cells[WIDTH * i + 1];
  }

  int status(int i) {
    return (int) cells[WIDTH * i];
  }

  void clear() {
    size = 0;
  }
}
