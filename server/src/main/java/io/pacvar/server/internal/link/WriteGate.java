package io.pacvar.server.internal.link;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.server.internal.Pauses;
import io.pacvar.server.internal.ServerClock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The unwritten values of one connection, and the last check before each goes out. It holds every
 * edge of a discrete output, and the newest value of an analog one. The outputs take turns, so that
 * one's edges do not hold up another's stop.
 */
public final class WriteGate {
  /**
   * A value for the wire with this index.
   *
   * @param decidedMs when the scan began whose knowledge of the device it rests on
   */
  public record Write(int wire, double value, long decidedMs) {}

  private record Queued(Write write, boolean urgent) {}

  /** The engine bounds the edges that it sends ahead. */
  @GuardedBy("this")
  private final Map<Integer, Deque<Queued>> waiting = new LinkedHashMap<>();

  /** For a wire whose node has changed, the scan that first knew of it. */
  @GuardedBy("this")
  private final Map<Integer, Long> knownSinceMs = new HashMap<>();

  private final Connection connection;
  private final ServerClock clock;

  /** It is not urgent twice in a row, so that a heartbeat cannot fill a slow line. */
  @GuardedBy("this")
  private int lastTaken = -1;

  @GuardedBy("this")
  private long scanMs;

  @GuardedBy("this")
  private int periodMs;

  /** When the last pause of the server ended. */
  @GuardedBy("this")
  private long resumedMs = Long.MIN_VALUE;

  WriteGate(Connection connection, ServerClock clock) {
    this.connection = connection;
    this.clock = clock;
    scanMs = clock.ms();
  }

  /** A scan begins. */
  synchronized void begin(long nowMs, int period, boolean afterPause) {
    scanMs = nowMs;
    periodMs = period;
    resumedMs = afterPause ? nowMs : resumedMs;
  }

  /** An {@code urgent} value, a stop or the heartbeat, takes its output ahead of the others. */
  synchronized void put(int wire, double value, boolean newestOnly, boolean urgent) {
    Deque<Queued> writes = waiting.computeIfAbsent(wire, key -> new ArrayDeque<>(1));
    if (newestOnly) {
      writes.clear();
    }
    writes.add(new Queued(new Write(wire, value, scanMs), urgent));
  }

  /** Turns back what an output has waiting, unless it is urgent. */
  void withdrawWrites(int wire) {
    withdraw(wire).forEach(connection::unsent);
  }

  /** Gives a write that was taken back to the engine, with the later ones for its output. */
  public void turnBack(Write write) {
    connection.unsent(write);
    withdrawWrites(write.wire());
  }

  private synchronized List<Write> withdraw(int wire) {
    Deque<Queued> writes = waiting.get(wire);
    if (writes == null) {
      return List.of();
    }
    List<Write> withdrawn =
        writes.stream().filter(each -> !each.urgent()).map(Queued::write).toList();
    writes.removeIf(each -> !each.urgent());
    if (writes.isEmpty()) {
      waiting.remove(wire);
    }
    return withdrawn;
  }

  @GuardedBy("this")
  private boolean isUrgent(int wire) {
    return wire != lastTaken && requireNonNull(waiting.get(wire)).stream().anyMatch(Queued::urgent);
  }

  /** The next value of each output that is not {@code busy}. */
  @SuppressWarnings("GuardedBy") // The lambdas run at once, under the lock.
  public synchronized List<Write> take(int most, Set<Integer> busy) {
    var taken = new ArrayList<Write>();
    List<Integer> free = waiting.keySet().stream().filter(key -> !busy.contains(key)).toList();
    // If all writes fit one request, they keep their sequence.
    Stream<Integer> inTurn =
        free.size() <= most
            ? free.stream()
            : Stream.concat(
                free.stream().filter(this::isUrgent), free.stream().filter(key -> !isUrgent(key)));
    for (int wire : inTurn.limit(most).toList()) {
      Deque<Queued> writes = requireNonNull(waiting.remove(wire));
      taken.add(writes.remove().write());
      lastTaken = wire;
      if (!writes.isEmpty()) {
        waiting.put(wire, writes);
      }
    }
    return taken;
  }

  synchronized void close(int wire) {
    knownSinceMs.put(wire, Long.MAX_VALUE);
  }

  synchronized void reopen(int wire) {
    waiting.remove(wire);
    knownSinceMs.put(wire, scanMs);
  }

  synchronized boolean isForOldNode(Write write) {
    return write.decidedMs() < knownSinceMs.getOrDefault(write.wire(), Long.MIN_VALUE);
  }

  public synchronized boolean isEmpty() {
    return waiting.isEmpty();
  }

  synchronized boolean holds(int wire) {
    return waiting.containsKey(wire);
  }

  /**
   * Asked just before the bytes go out. A write that is turned back goes to the engine as unsent.
   */
  public boolean admits(Write write) {
    boolean admitted = isFresh(write) && connection.isAnswering(clock.ms());
    if (!admitted) {
      connection.unsent(write);
    }
    return admitted;
  }

  /**
   * The driver's thread may wake from a pause before the scan does, and so looks at the time
   * itself. Any thread may ask, and nothing follows from it.
   */
  public synchronized boolean isFresh(Write write) {
    long now = clock.ms();
    return write.decidedMs() >= resumedMs
        && !isForOldNode(write)
        && Pauses.within(now - scanMs, periodMs) == 0
        && now - write.decidedMs() <= periodMs + connection.settings().timeoutMs();
  }
}
