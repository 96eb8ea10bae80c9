package io.pacvar.server.formula;

import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.model.internal.link.LinkState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;

/** A device that samples signals, and sends the changes with their times at an interval. */
final class Publisher {
  private static final int SAMPLING_MS = 50;

  private record Sample(String name, double value, long takenMs) {}

  private final Rig rig;
  private final LinkState link;
  private final int intervalMs;
  private final long startMs;
  private final NavigableMap<String, LongToDoubleFunction> signals;
  private final Map<String, Double> last = new TreeMap<>();
  private final Deque<Sample> waiting = new ArrayDeque<>();
  private long sampledMs;
  private long sentMs;

  /** The network holds the messages between these times, which count from the start. */
  long stallFromMs;

  long stallToMs;

  /** How far the timestamps are from the clock that dates the messages. */
  long skewMs;

  /** The signals take the time since the start. */
  Publisher(Rig rig, int device, int intervalMs, Map<String, LongToDoubleFunction> signals) {
    this.rig = rig;
    this.intervalMs = intervalMs;
    this.signals = new TreeMap<>(signals);
    link = rig.engine.devices().get(device).link();
    startMs = rig.now;
    sampledMs = sentMs = rig.now - 20L * device;
    link.reportedToMs = link.steadyToMs = link.confirmedToMs = sentMs;
    link.doubtMs = 4000;
    rig.beforeScan.add(this::deliver);
  }

  private void deliver() {
    link.nowMs = rig.now;
    while (sampledMs + SAMPLING_MS <= rig.now) {
      sampledMs += SAMPLING_MS;
      signals.forEach(this::sample);
    }
    boolean stalled = rig.now >= startMs + stallFromMs && rig.now < startMs + stallToMs;
    while (!stalled && sentMs + intervalMs <= rig.now) {
      link.sentMs = sentMs += intervalMs;
      while (!waiting.isEmpty() && waiting.peek().takenMs <= sentMs) {
        Sample sample = waiting.remove();
        rig.channel(sample.name)
            .receiveTimed(
                sample.value, Status.GOOD, (sample.takenMs + skewMs) * Scan.TICKS_PER_MS, "");
      }
      link.reportedToMs = link.confirmedToMs = sentMs;
    }
    long assumedMs = rig.now - intervalMs - 2 * SAMPLING_MS;
    link.steadyToMs =
        Math.max(link.steadyToMs, Math.max(link.reportedToMs - SAMPLING_MS, assumedMs));
  }

  /** The values of one cycle are stamped a little apart. */
  private void sample(String name, LongToDoubleFunction signal) {
    double value = signal.applyAsDouble(sampledMs - startMs);
    Double before = last.put(name, value);
    if (before == null || before != value) {
      waiting.add(new Sample(name, value, sampledMs - 2L * signals.tailMap(name, false).size()));
    }
  }
}
