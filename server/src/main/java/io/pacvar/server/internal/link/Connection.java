package io.pacvar.server.internal.link;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import io.pacvar.model.Channel;
import io.pacvar.model.OutputChannel;
import io.pacvar.model.Status;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.plant.DeviceSettings;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to talk to a device. Its driver reports to it from any thread, and the scan takes the
 * news in order. Values are held back until the device has given data and, if it has an {@code
 * alive} node, has shown that its program runs.
 */
public final class Connection {
  private enum State {
    CONNECTING,
    /** The device has let us in. */
    WAITING,
    OPEN,
    ENDED
  }

  private final DeviceSettings settings;
  private final Wires wires;
  private final LinkListener listener;
  private final @Nullable AliveMonitor alive;
  private final WriteGate writes = new WriteGate();
  private final Latest latest = new Latest();
  private final Queue<Updates> inbox = new ConcurrentLinkedQueue<>();
  private final Queue<Updates> spare = new ArrayBlockingQueue<>(16);
  private Updates updates = new Updates(spare);
  private volatile State state = State.CONNECTING;
  private volatile @Nullable LinkFailure failure;
  private volatile boolean stopping;
  private volatile boolean opened;
  private int reportingMs;
  private long silentMs;

  public Connection(
      DeviceSettings settings, Wires wires, LinkListener listener, ServerClock clock) {
    this.settings = settings;
    this.wires = wires;
    this.listener = listener;
    DeviceSettings.Alive node = settings.link().alive();
    alive = node == null ? null : new AliveMonitor(node);
  }

  public DeviceSettings settings() {
    return settings;
  }

  public Wires wires() {
    return wires;
  }

  public WriteGate writes() {
    return writes;
  }

  /** Why the connection has ended; null if it has not failed. */
  public @Nullable LinkFailure failure() {
    return failure;
  }

  /** Whether the link wants the writes that wait sent, and then nothing more. */
  public boolean isStopping() {
    return stopping;
  }

  /** Whether values have been passed to the engine. */
  public boolean hasOpened() {
    return opened;
  }

  boolean isConnecting() {
    return state == State.CONNECTING;
  }

  /** Whether there is a value or a failure for every wire. */
  public synchronized boolean hasHeardAll() {
    return state == State.OPEN
        && IntStream.range(0, wires.count())
            .allMatch(wire -> latest.get(wire) != null || !wires.has(wire));
  }

  /** The device has let us in. */
  public synchronized void established() {
    state = state == State.CONNECTING ? State.WAITING : state;
  }

  /** Something has come from the device. */
  public synchronized void heard() {
    silentMs = 0;
  }

  /** All that the device has sampled up to a time has been reported. Any clock will do. */
  public void caughtUp(long deviceMs) {}

  /** Samples are known to have been lost. */
  public void gap(String why) {}

  /** Takes a sample. Unless {@code always}, one that says nothing new is left out. */
  public synchronized void report(int wire, Reading reading, boolean always) {
    Reading before = always ? null : latest.get(wire);
    if (before == null || !reading.says(before)) {
      boolean newProblem = latest.put(wire, reading);
      if (state == State.OPEN) {
        pass(wire, reading, newProblem);
      }
    }
  }

  /** Takes a value of the {@code alive} node, which may be of any type. */
  public synchronized void reportAlive(Object value) {
    requireNonNull(alive).take(value);
    latest.put(wires.alive, new Reading(0, Status.GOOD, 0, ""));
  }

  private void pass(int index, Reading reading, boolean newProblem) {
    if (index == wires.alive || !wires.has(index)) {
      return;
    }
    DeviceSettings.Wire wire = wires.get(index);
    Channel channel = wire.channel();
    if (newProblem) {
      listener.channel(wire, false, reading.problem());
    }
    if (Status.isBad(reading.status())) {
      updates.add(() -> channel.fail(reading.status(), reading.problem()));
    } else {
      updates.add(channel, reading);
    }
  }

  /**
   * Like {@link #flush}, when the device has given what it has, so that it may count as connected.
   */
  public synchronized void admit() {
    if (state == State.WAITING && (alive == null || alive.hasMoved())) {
      state = State.OPEN;
      opened = true;
      listener.connected();
      updates.add(settings.device()::connect);
      for (int wire = 0; wire < wires.count(); wire++) {
        Reading reading = latest.get(wire);
        if (reading != null) {
          pass(wire, reading, true);
        }
      }
    }
    flush();
  }

  /** Lets the next scan take all that has been reported. */
  public synchronized void flush() {
    if (!updates.isEmpty() && state != State.ENDED) {
      inbox.add(updates);
      updates = requireNonNullElseGet(spare.poll(), () -> new Updates(spare));
    }
  }

  /** Notes how often the device looks at its nodes, and how often it says what it has seen. */
  public synchronized void reportsEvery(double samplingMs, double publishingMs) {
    if (samplingMs + publishingMs > reportingMs) {
      int next = (int) Math.ceil(samplingMs + publishingMs);
      reportingMs = next;
      updates.add(() -> settings.device().setReportingMs(next));
    }
  }

  /** How long the device may take to report a change. */
  public synchronized int reportingMs() {
    return reportingMs;
  }

  /** Says how the link has had to adapt, under a topic. Empty text ends the topic. */
  public void note(String topic, String text) {
    listener.note(topic, text);
  }

  /** The device has taken a value, which its type turned into {@code held}. */
  public synchronized void written(WriteGate.Write write, double held) {
    answer(write, "", output -> output.written(write.value(), held));
  }

  public synchronized void refused(WriteGate.Write write, int status, String problem) {
    answer(write, problem, output -> output.writeFailed(status, problem));
  }

  private void answer(WriteGate.Write write, String problem, Consumer<OutputChannel> news) {
    if (wires.has(write.wire())) {
      DeviceSettings.Wire wire = wires.get(write.wire());
      listener.channel(wire, true, problem);
      updates.add(() -> news.accept((OutputChannel) wire.channel()));
    }
  }

  /** Ends the connection. Nothing more is taken or written once this returns. */
  public synchronized void fail(LinkFailure why) {
    if (state != State.ENDED) {
      state = State.ENDED;
      failure = why;
    }
  }

  void stop() {
    stopping = true;
  }

  /**
   * Lets time pass, and returns why the device's program counts as stopped; null if it does not.
   */
  public synchronized @Nullable LinkFailure supervise(long elapsedMs) {
    silentMs += state == State.OPEN ? elapsedMs : 0;
    if (silentMs > settings.timeoutMs()) {
      fail(
          new LinkFailure(
              LinkFailure.Kind.OUTAGE,
              "no answer within "
                  + settings.timeoutMs()
                  + " ms; check the address, the network, and that the device is running, or if it is only slow raise timeoutMs"));
    }
    if (alive == null || state == State.CONNECTING || !alive.isStoppedAfter(elapsedMs)) {
      return null;
    }
    LinkFailure stopped = alive.failure(latest.get(wires.alive), reportingMs);
    if (opened) {
      fail(stopped); // A new connection waits for the program, and so keeps our writes from it.
    }
    return stopped;
  }

  /** Hands the engine what has arrived. Runs on the scan thread. */
  public void deliver() {
    for (int waiting = inbox.size(); waiting > 0; waiting--) {
      inbox.remove().run();
    }
  }
}
