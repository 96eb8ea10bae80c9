package io.pacvar.model;

import java.util.Arrays;

/**
 * When each field of a block last changed, packed into one array. Most fields of most blocks never
 * do, and so take no room.
 */
final class FieldTimes {
  static final long[] NONE = {};

  private static final int KEY_BITS = 16;
  private static final long KEY = (1 << KEY_BITS) - 1;

  private FieldTimes() {}

  /** Returns the array to keep. Times are kept to the millisecond. */
  static long[] put(long[] times, Field field, long stamp) {
    int at = 0;
    while (at < times.length && (times[at] & KEY) != field.key()) {
      at++;
    }
    long[] kept = at < times.length ? times : Arrays.copyOf(times, at + 1);
    kept[at] = (stamp / Scan.TICKS_PER_MS) << KEY_BITS | field.key();
    return kept;
  }

  static long get(long[] times, Field field, long otherwise) {
    for (long entry : times) {
      if ((entry & KEY) == field.key()) {
        return (entry >> KEY_BITS) * Scan.TICKS_PER_MS;
      }
    }
    return otherwise;
  }
}
