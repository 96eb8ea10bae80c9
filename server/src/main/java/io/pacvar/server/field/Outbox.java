package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The unwritten values of each output: every edge of a discrete one, and the newest value of an
 * analog one. The outputs take turns, so that one's edges do not hold up another's stop.
 */
final class Outbox {
  /** A value for the wire with this index. */
  record Entry(int index, double value) {}

  /** The engine bounds the edges that it sends ahead. */
  private final Map<Integer, Deque<Double>> waiting = new LinkedHashMap<>();

  private boolean finishing;

  synchronized void put(int index, double value, boolean newestOnly) {
    Deque<Double> values = waiting.computeIfAbsent(index, key -> new ArrayDeque<>(1));
    if (newestOnly) {
      values.clear();
    }
    values.add(value);
    notifyAll();
  }

  /**
   * The next value of each output that is not {@code busy}, after waiting a while for the first;
   * null once all is done.
   */
  synchronized @Nullable List<Entry> take(int most, long waitMs, Set<Integer> busy)
      throws InterruptedException {
    long deadline = System.nanoTime() + MILLISECONDS.toNanos(waitMs);
    while (busy.containsAll(waiting.keySet())
        && !(finishing && busy.isEmpty())
        && deadline - System.nanoTime() > 0) {
      NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    if (waiting.isEmpty() && busy.isEmpty() && finishing) {
      return null;
    }
    var taken = new ArrayList<Entry>();
    for (int index :
        waiting.keySet().stream().filter(key -> !busy.contains(key)).limit(most).toList()) {
      Deque<Double> values = requireNonNull(waiting.remove(index));
      taken.add(new Entry(index, values.remove()));
      if (!values.isEmpty()) {
        waiting.put(index, values);
      }
    }
    return taken;
  }

  synchronized boolean holds(int index) {
    return waiting.containsKey(index);
  }

  synchronized void finish() {
    finishing = true;
    notifyAll();
  }
}
