package io.pacvar.model.internal.formula;

import io.pacvar.model.Status;
import java.util.Arrays;

/**
 * The recent values of one signal, each with its status and the time from which it held. The times
 * rise, and the first value stands for all earlier time too.
 */
public final class RecentValues {
  /** Twice what one scan takes of a channel. Beyond that the oldest values go. */
  private static final int MAX_SIZE = 2048;

  private static final long LONG_AGO = Long.MIN_VALUE / 2;
  private static final int TIME = 0;
  private static final int VALUE = 1;
  private static final int STATUS = 2;
  private static final int WIDTH = 3;

  private long[] words = new long[4 * WIDTH];
  private int size;

  public RecentValues(double value, int status) {
    restart(value, status);
  }

  /** Makes it as if there had only ever been this value. */
  public void restart(double value, int status) {
    size = 0;
    put(LONG_AGO, value, status);
  }

  public int size() {
    return size;
  }

  public long timeMs(int index) {
    return words[index * WIDTH + TIME];
  }

  public double value(int index) {
    return Double.longBitsToDouble(words[index * WIDTH + VALUE]);
  }

  public int status(int index) {
    return (int) words[index * WIDTH + STATUS];
  }

  /** The place of the value that held at a time. */
  public int at(long timeMs) {
    int index = size - 1;
    while (index > 0 && timeMs(index) > timeMs) {
      index--;
    }
    return index;
  }

  /** Adds a value after all others, and returns the time that it got. */
  public long add(long timeMs, double value, int status) {
    long time = Math.max(timeMs, timeMs(size - 1) + 1);
    if (size == MAX_SIZE) {
      drop(MAX_SIZE / 4);
    }
    put(time, value, status);
    return time;
  }

  private void put(long timeMs, double value, int status) {
    int at = size++ * WIDTH;
    if (at == words.length) {
      words = Arrays.copyOf(words, 2 * at);
    }
    words[at + TIME] = timeMs;
    words[at + VALUE] = Double.doubleToRawLongBits(value);
    words[at + STATUS] = status;
  }

  /** Takes back the values from a time on. */
  public void cutFrom(long timeMs) {
    size = at(timeMs - 1) + 1;
  }

  /** Lets go of the values that had ended by a time. */
  public void forgetBefore(long timeMs) {
    if (size > 1 && timeMs(1) <= timeMs) {
      drop(at(timeMs));
    }
  }

  private void drop(int count) {
    size -= count;
    System.arraycopy(words, count * WIDTH, words, 0, size * WIDTH);
  }

  public void copyFrom(RecentValues other) {
    if (words.length < other.words.length) {
      words = new long[other.words.length];
    }
    size = other.size;
    System.arraycopy(other.words, 0, words, 0, size * WIDTH);
  }

  /** The sum of value times milliseconds between two times. Bad values add nothing. */
  public double integral(long fromMs, long toMs) {
    double sum = 0;
    long startMs = fromMs;
    for (int i = at(fromMs); i < size && startMs < toMs; i++) {
      long endMs = i + 1 < size ? Math.min(timeMs(i + 1), toMs) : toMs;
      sum += Status.isBad(status(i)) ? 0 : value(i) * (double) (endMs - startMs);
      startMs = endMs;
    }
    return sum;
  }
}
