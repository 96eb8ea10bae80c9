package io.pacvar.server.internal.link;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.OutputChannel;
import io.pacvar.model.Status;
import io.pacvar.model.internal.link.LinkState;
import io.pacvar.server.internal.Pauses;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.plant.DeviceSettings;
import java.util.BitSet;
import java.util.List;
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

  /** How far the link lets a connection go. Only a device with two endpoints holds one back. */
  enum Clearance {
    /** The other endpoint may yet be taken. No value comes in, and no write goes out. */
    HELD,
    /** The endpoint is new, so not even a pulse's false passes the {@code alive} gate. */
    NEW_ENDPOINT,
    FULL
  }

  /** How long before its arrival a ServiceLevel is taken to have been read. */
  private static final int READ_MS = 100;

  private static final int FRESH_POLL_MS = 100;

  private final DeviceSettings settings;
  private final Wires wires;
  private final LinkListener listener;
  private final @Nullable AliveMonitor alive;
  private final ServerClock clock;
  private final WriteGate writes;

  @GuardedBy("this")
  private final LatestReadings latest = new LatestReadings();

  @GuardedBy("this")
  private final FaultNodes faultNodes = new FaultNodes();

  private final UpdateQueue inbox;
  private final TimestampResolution timestamps;
  private final ReportedTime time;

  /** The wires whose last reading has a time that can be judged by. */
  @GuardedBy("this")
  private final BitSet timed = new BitSet();

  /** The wires whose last reading found the inbox full. */
  @GuardedBy("this")
  private final BitSet overflowed = new BitSet();

  private volatile State state = State.CONNECTING;
  private volatile @Nullable LinkFailure failure;
  private volatile boolean stopping;
  private volatile boolean opened;
  private volatile boolean freshWanted;

  @GuardedBy("this")
  private int reportingMs;

  /** For how long the server has been awake and heard nothing. */
  @GuardedBy("this")
  private long silentMs;

  private volatile long heardMs;

  @GuardedBy("this")
  private int samplingMs;

  @GuardedBy("this")
  private int gaps;

  @GuardedBy("this")
  private boolean hasData;

  private int beatsTaken;

  @GuardedBy("this")
  private Clearance clearance = Clearance.FULL;

  @GuardedBy("this")
  private @Nullable Level level;

  /** A ServiceLevel, and when it was read. */
  record Level(int value, long atMs) {}

  public Connection(
      DeviceSettings settings, Wires wires, LinkListener listener, ServerClock clock) {
    this.settings = settings;
    this.wires = wires;
    this.listener = listener;
    this.clock = clock;
    writes = new WriteGate(this, clock);
    inbox = new UpdateQueue(wires);
    timestamps = new TimestampResolution(settings.samplingMs());
    time = new ReportedTime(settings.device().link(), settings.timeoutMs(), clock.ms());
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
  @SuppressWarnings("GuardedBy") // The lambdas run at once, under the lock.
  public synchronized boolean hasHeardAll() {
    return state == State.OPEN
        && IntStream.range(0, wires.count())
            .allMatch(wire -> latest.get(wire) != null || !wires.has(wire));
  }

  /** The device has let us in. */
  public synchronized void established() {
    state = state == State.CONNECTING ? State.WAITING : state;
    heardMs = clock.ms();
  }

  /**
   * Takes the endpoint's ServiceLevel (OPC 10000-4, 6.6.2.4.2). A driver reports it when it is let
   * in, and then several times a second. A protocol with no such thing reports 255.
   */
  public synchronized void reportServiceLevel(int value) {
    level = new Level(value, clock.ms());
  }

  /** Null until the device has let us in. */
  synchronized @Nullable Level level() {
    return level;
  }

  /** Whether the device's program has been seen to run, if there is a node to see it by. */
  synchronized boolean hasShownLife() {
    return alive == null || alive.hasMoved();
  }

  /**
   * The latest time at which the program is known to have run, and the ServiceLevel to have held.
   */
  synchronized long lastSeenMs() {
    long levelMs = level == null ? Long.MIN_VALUE : level.atMs() - READ_MS;
    return alive == null ? levelMs : Math.min(levelMs, alive.movedAtMs() - reportingMs);
  }

  synchronized void clear(Clearance next) {
    clearance = next;
    if (hasData) {
      admit();
    }
  }

  /** Whether a heartbeat may go out that the program has yet to echo. */
  synchronized boolean takesHeartbeat() {
    return state == State.OPEN
        || (state == State.WAITING && hasData && clearance != Clearance.HELD);
  }

  /** Something has come from the device. */
  public synchronized void heard() {
    silentMs = 0;
    heardMs = clock.ms();
  }

  /**
   * The samples that follow are those of a message which the device sent at a time on its own
   * clock. That time has the same zero as a {@link Reading#time}, in milliseconds.
   */
  public synchronized void sent(long deviceMs) {
    long arrivalMs = clock.ms();
    tell(() -> time.sent(deviceMs, arrivalMs));
  }

  /**
   * All that the device has sampled up to a time, on the clock of {@link #sent}, has been reported.
   * With 0, the device has nothing more and gives no time.
   */
  public synchronized void caughtUp(long deviceMs) {
    tell(() -> time.caughtUp(deviceMs));
    flush();
  }

  /**
   * The device has answered a round of reads, which took this long. A round holds every node that
   * is polled; with none, any read will do. A driver makes several a second unless it polls more
   * slowly.
   */
  public synchronized void asked(long tookMs) {
    long beganMs = clock.ms() - tookMs;
    tell(() -> time.answered(beganMs));
    flush();
  }

  /** Queues an update if there is room. It may be dropped, since a later one replaces it. */
  @GuardedBy("this")
  private void tell(Runnable news) {
    if (!inbox.isFull() && overflowed.isEmpty()) {
      inbox.add(news);
    }
  }

  /**
   * Whether the scan is so far behind that the driver should leave further samples with the device.
   */
  public boolean isBacklogged() {
    return inbox.isHalfFull();
  }

  /** Samples are known to have been lost. */
  public synchronized void gap(String why) {
    gaps++;
    listener.gap(why);
  }

  /**
   * Takes a value that was read, or a failure. Unless {@code always}, one that says nothing new is
   * left out.
   */
  public synchronized void report(int wire, Reading reading, boolean always) {
    take(wire, reading, always, false);
  }

  /**
   * Like {@link #report}, for one of a stream that holds each change which the device has sampled.
   */
  public synchronized void reportSample(int wire, Reading reading, boolean always) {
    take(wire, reading, always, timestamps.areUsable(wire, reading.time()));
  }

  @GuardedBy("this")
  private void take(int wire, Reading reading, boolean always, boolean isTimed) {
    if (wire == wires.alive && reading.status() == Status.CONFIGURATION_ERROR) {
      requireNonNull(alive).forget();
    }
    Reading before = always ? null : latest.get(wire);
    if (before == null || !reading.says(before)) {
      boolean newProblem = latest.put(wire, reading);
      timed.set(wire, isTimed);
      if (state == State.OPEN) {
        pass(wire, reading, newProblem);
      }
    }
  }

  /**
   * Another node has taken the place of a wire's, which to an output is a reconnect. No write that
   * was decided for the old node goes out after this.
   */
  public synchronized void nodeChanged(int wire, String why) {
    DeviceSettings.Wire changed = wires.get(wire);
    if (wire == wires.alive || changed.isHeartbeat()) {
      return;
    }
    writes.close(wire);
    latest.put(wire, Reading.failed(Status.NO_COMMUNICATION, why));
    inbox.add(
        () -> {
          writes.reopen(wire);
          changed.channel().nodeChanged(why);
        });
    flush();
  }

  /** The wire of a pending return has turned out to lead to the node of an output. */
  public synchronized void sharesNode(DeviceSettings.Wire stray, DeviceSettings.Wire output) {
    inbox.add(
        () -> ((OutputChannel) stray.channel()).sharesNodeWith((OutputChannel) output.channel()));
    flush();
  }

  /** Whether a wire has had a value or a failure. */
  synchronized boolean hasHeard(int wire) {
    return latest.get(wire) != null;
  }

  /** Whether a wire's last sample had a timestamp that delays can run on. */
  public synchronized boolean isTimed(int wire) {
    return timed.get(wire);
  }

  /** Takes a value of the {@code alive} node, which may be of any type. */
  public synchronized void reportAlive(Object value) {
    requireNonNull(alive).take(value, clock.ms());
    latest.put(wires.alive, new Reading(0, Status.GOOD, 0, ""));
  }

  @GuardedBy("this")
  private void pass(int index, Reading reading, boolean newProblem) {
    if (index == wires.alive || !wires.has(index)) {
      return;
    }
    int owner = wires.ownerOf(index);
    if (owner >= 0 || wires.faultNodeOf(index) >= 0) {
      faultNodes.hold(owner >= 0 ? owner : index, owner >= 0, reading, timed.get(index));
    } else {
      passOn(index, reading, timed.get(index), newProblem);
    }
  }

  @GuardedBy("this")
  private void passOn(int index, Reading reading, boolean isTimed, boolean newProblem) {
    if (!wires.has(index)) {
      return;
    }
    DeviceSettings.Wire wire = wires.get(index);
    if (newProblem) {
      listener.channel(wire, false, reading.problem());
    }
    if (overflowed.isEmpty() && !inbox.isFull()) {
      inbox.add(wire.channel(), reading, isTimed);
      return;
    }
    if (overflowed.isEmpty()) {
      gap("samples come faster than the scan can judge them; raise samplingMs");
    }
    overflowed.set(index);
  }

  /**
   * Like {@link #flush}, when the device has given what it has, so that it may count as connected.
   */
  public synchronized void admit() {
    hasData = true;
    if (state == State.WAITING && clearance != Clearance.HELD && hasShownLife()) {
      state = State.OPEN;
      opened = true;
      listener.connected();
      inbox.add(settings.device()::connect);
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
  @SuppressWarnings("GuardedBy") // The lambdas run at once, under the lock.
  public synchronized void flush() {
    if (state != State.ENDED) {
      if (faultNodes.isWaiting()) {
        faultNodes.release(this::passOn);
      }
      inbox.flush();
    }
  }

  /** Notes how often the device looks at its nodes, and how often it says what it has seen. */
  public synchronized void reportsEvery(double sampling, double publishing) {
    if (sampling + publishing > reportingMs) {
      int reporting = (int) Math.ceil(sampling + publishing);
      int slowest = Math.max(samplingMs, (int) Math.ceil(sampling));
      reportingMs = reporting;
      samplingMs = slowest;
      inbox.add(
          () -> {
            settings.device().setReportingMs(reporting);
            time.reportsEvery(slowest, reporting);
          });
    }
  }

  /** Says that the driver may leave the device alone for this long, which is then no stall. */
  public synchronized void asksEvery(int ms) {
    tell(() -> time.asksEvery(ms));
  }

  /** Asks for quick polls, or ends them. Returns whether that is a change. */
  boolean wantFresh(boolean wanted) {
    boolean news = wanted != freshWanted;
    freshWanted = wanted;
    return news;
  }

  /**
   * The time from one poll to the next. It is short while a return is about to be judged by the
   * device's value.
   */
  public int pollMs() {
    int usual = settings.link().pollMs();
    return freshWanted ? Math.min(usual, FRESH_POLL_MS) : usual;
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
    if (wires.has(write.wire()) && !writes.isForOldNode(write)) {
      DeviceSettings.Wire wire = wires.get(write.wire());
      listener.channel(wire, true, problem);
      inbox.add(() -> news.accept((OutputChannel) wire.channel()));
      if (wire.isHeartbeat()) {
        inbox.add(() -> beatAnswered(wire, problem));
      }
    }
  }

  private void beatAnswered(DeviceSettings.Wire wire, String problem) {
    settings.device().link().heartbeatError =
        problem.isEmpty() ? "" : wire.place() + ": " + problem;
    beatsTaken += problem.isEmpty() ? 1 : 0;
  }

  /** Counts the heartbeats that the device has taken. Use it on the scan thread. */
  int beatsTaken() {
    return beatsTaken;
  }

  synchronized void unsent(WriteGate.Write write) {
    if (wires.has(write.wire())
        && !writes.isForOldNode(write)
        && wires.get(write.wire()).channel() instanceof OutputChannel output) {
      inbox.add(() -> output.unsent(write.value()));
    }
  }

  /** Whether the connection stands, and the device has been heard within its timeout. */
  boolean isAnswering(long nowMs) {
    return (state == State.WAITING || state == State.OPEN)
        && nowMs - heardMs <= settings.timeoutMs();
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
   * Lets time pass in which the server was awake, and returns why the device's program counts as
   * stopped; null if it does not.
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
      fail(stopped); // A new connection writes nothing until the device's program runs again.
    }
    return stopped;
  }

  /** A scan begins, after a time of which the server was paused for a part. */
  void begin(long nowMs, long elapsedMs, int periodMs) {
    long pausedMs = Pauses.within(elapsedMs, periodMs);
    writes.begin(nowMs, periodMs, pausedMs > 0);
    time.begin(nowMs, Math.min(elapsedMs, periodMs), pausedMs);
  }

  /** Hands the engine what has arrived. Runs on the scan thread. */
  @SuppressWarnings("GuardedBy") // The lambdas run at once, under the lock.
  public void deliver() {
    LinkState link = settings.device().link();
    List<UpdateBatch> arrived;
    long silent;
    synchronized (this) {
      if (!overflowed.isEmpty()) {
        // The newest value of each wire always gets through.
        overflowed.stream()
            .filter(wires::has)
            .forEach(
                wire ->
                    inbox.add(
                        wires.get(wire).channel(),
                        requireNonNull(
                            wires.faultNodeOf(wire) < 0
                                ? latest.get(wire)
                                : faultNodes.shown(wire)),
                        false));
        overflowed.clear();
        inbox.flush();
      }
      arrived = inbox.take();
      silent = silentMs;
      link.gaps += gaps;
      gaps = 0;
      link.reachable =
          state == State.OPEN || (state == State.WAITING && hasData && clearance == Clearance.FULL);
    }
    long known = link.gaps;
    for (int i = 0; i < arrived.size(); i++) {
      arrived.get(i).run();
    }
    if (link.gaps != known) {
      listener.gap("one channel gave more samples than a scan judges; raise samplingMs");
    }
    time.settle(silent);
  }
}
