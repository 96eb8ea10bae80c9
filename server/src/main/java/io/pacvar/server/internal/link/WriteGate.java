package io.pacvar.server.internal.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The unwritten values of one connection: every edge of a discrete output, and the newest value of
 * an analog one. The outputs take turns, so that one's edges do not hold up another's stop.
 */
public final class WriteGate {
  /** A value for the wire with this index. */
  public record Write(int wire, double value) {}

  /** The engine bounds the edges that it sends ahead. */
  private final Map<Integer, Deque<Write>> waiting = new LinkedHashMap<>();

  WriteGate() {}

  synchronized void put(int wire, double value, boolean newestOnly) {
    Deque<Write> writes = waiting.computeIfAbsent(wire, key -> new ArrayDeque<>(1));
    if (newestOnly) {
      writes.clear();
    }
    writes.add(new Write(wire, value));
  }

  /** The next value of each output that is not {@code busy}. */
  public synchronized List<Write> take(int most, Set<Integer> busy) {
    var taken = new ArrayList<Write>();
    for (int wire :
        waiting.keySet().stream().filter(key -> !busy.contains(key)).limit(most).toList()) {
      Deque<Write> writes = requireNonNull(waiting.remove(wire));
      taken.add(writes.remove());
      if (!writes.isEmpty()) {
        waiting.put(wire, writes);
      }
    }
    return taken;
  }

  synchronized boolean holds(int wire) {
    return waiting.containsKey(wire);
  }

  /** Asked just before the bytes go out. */
  public boolean admits(Write write) {
    return true;
  }
}
