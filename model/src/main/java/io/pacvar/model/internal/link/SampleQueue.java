package io.pacvar.model.internal.link;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The samples of one channel that wait for the scan, held without an object for each. */
public final class SampleQueue {
  /** What an entry is. */
  public enum Type {
    /** A sample whose timestamp tells how long the one before it lasted. */
    TIMED,
    UNTIMED,
    /** The whole device has failed. */
    CUT_OFF
  }

  /** The interval of a sample whose timestamp is of no use. */
  public static final long UNKNOWN = -1;

  private static final Type[] TYPES = Type.values();
  private static final int VALUE = 0;
  private static final int TYPE_AND_STATUS = 1;
  private static final int STAMP = 2;
  private static final int TAKEN = 3;
  private static final int INTERVAL = 4;
  private static final int WIDTH = 5;

  /** Room for more than this many is given back after use. */
  private static final int KEPT = 32;

  private long[] words = new long[WIDTH];
  private @Nullable Map<Integer, String> problems;
  private int size;

  public int size() {
    return size;
  }

  /**
   * Adds an entry.
   *
   * @param sentMs when the device sent it, which is the latest that it can have been taken
   */
  public void add(Type type, double value, int status, long stamp, long sentMs, long intervalMs) {
    int at = size++ * WIDTH;
    if (at == words.length) {
      words = Arrays.copyOf(words, 2 * at);
    }
    words[at + VALUE] = Double.doubleToRawLongBits(value);
    words[at + TYPE_AND_STATUS] = (long) type.ordinal() << 32 | Integer.toUnsignedLong(status);
    words[at + STAMP] = stamp;
    words[at + TAKEN] = sentMs;
    words[at + INTERVAL] = intervalMs;
  }

  /** Says why the newest entry is bad. */
  public void explain(String problem) {
    if (problems == null) {
      problems = new HashMap<>();
    }
    problems.put(size - 1, problem);
  }

  public void removeNewest() {
    size--;
  }

  /** Spaces the entries by their intervals, going back from the newest. */
  public void backdate() {
    for (int i = size - 2; i >= 0; i--) {
      words[i * WIDTH + TAKEN] =
          Math.min(takenMs(i), takenMs(i + 1) - Math.max(0, intervalMs(i + 1)));
    }
  }

  public Type type(int index) {
    return TYPES[(int) (words[index * WIDTH + TYPE_AND_STATUS] >> 32)];
  }

  public double value(int index) {
    return Double.longBitsToDouble(words[index * WIDTH + VALUE]);
  }

  public int status(int index) {
    return (int) words[index * WIDTH + TYPE_AND_STATUS];
  }

  public String problem(int index) {
    return problems == null ? "" : problems.getOrDefault(index, "");
  }

  /** The device's timestamp. */
  public long stamp(int index) {
    return words[index * WIDTH + STAMP];
  }

  /** When it was taken, on the link's clock, as far as that is known. */
  public long takenMs(int index) {
    return words[index * WIDTH + TAKEN];
  }

  /** How long after the sample before it this one was taken, or {@link #UNKNOWN}. */
  public long intervalMs(int index) {
    return words[index * WIDTH + INTERVAL];
  }

  public void clear() {
    if (size > KEPT) {
      words = new long[WIDTH];
    }
    if (problems != null) {
      problems = null;
    }
    size = 0;
  }
}
