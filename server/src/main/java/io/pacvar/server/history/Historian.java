package io.pacvar.server.history;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.Block;
import io.pacvar.model.Scan;
import io.pacvar.model.Variable;
import io.pacvar.server.Stamps;
import io.pacvar.server.Threads;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.events.Event;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.history.internal.GapMarks;
import io.pacvar.server.internal.HeapShare;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.FileWatch;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Records values on change and all alarm events. The scan only fills a buffer; a thread of its own
 * writes it out. When the buffer is full, samples are dropped, counted and marked as a gap.
 */
public final class Historian implements ScanLoop.Stage, EventBus.Listener, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Historian.class);
  public static final int BUFFERED_SAMPLES = 500_000;
  private static final int BUFFERED_EVENTS = HeapShare.of(100_000, HeapShare.EVENT_BYTES);
  private static final int WRITE_EVERY_MS = 1000;
  private static final long MINUTE = 60_000 * Scan.TICKS_PER_MS;

  /** How long a turn may spend on packing and deleting, and the last one on packing. */
  private static final int TIDY_MS = 600;

  private static final int COMPACT_MS = 2500;

  /** The bytes of a file that a slow disk rewrites in a second. */
  private static final long COPY_RATE = 10 << 20;

  private volatile Plant.Retention retention;
  private final HistoryFile file;

  private final @Nullable Progress progress;
  private final RetentionClock age = new RetentionClock();

  private final AtomicLong dropped = new AtomicLong();
  private final AtomicLong written = new AtomicLong();
  private final Semaphore wake = new Semaphore(0);

  // The scan and the event bus fill these.
  @GuardedBy("this")
  private final SampleSelector tracks = new SampleSelector(dropped);

  @GuardedBy("this")
  private SampleBuffer filling;

  @GuardedBy("this")
  private List<HistoryFile.Timed> events = new ArrayList<>();

  @GuardedBy("this")
  private CompletableFuture<Boolean> nextWrite = new CompletableFuture<>();

  @GuardedBy("this")
  private long missedEvents;

  @GuardedBy("this")
  private long lastStamp;

  @GuardedBy("this")
  private long lastNow;

  // The writer owns these.
  private SampleBuffer draining;
  private List<HistoryFile.Timed> drainingEvents = List.of();
  private List<UnitTable.Change> drainingUnits = List.of();
  private long drainingTo;
  private long aliveAt;
  private volatile String error = "";
  private volatile int @Nullable [] series;

  @GuardedBy("this")
  private @Nullable SteadyClock clock;

  @GuardedBy("this")
  private long lastWall;

  private volatile boolean running = true;
  private @Nullable Thread thread;

  public Historian(Plant plant, DataFolder folder, int bufferedSamples) {
    retention = plant.retention();
    filling = new SampleBuffer(bufferedSamples);
    draining = new SampleBuffer(bufferedSamples);
    progress = plant.postgres() == null ? null : new Progress();
    file = new HistoryFile(folder, progress);

    reload(plant);
    try {
      open();
    } catch (SQLException e) {
      fail(e);
    }
  }

  /** Takes up a plant's variables, between scans. A recording goes on if name and type stay. */
  public synchronized void reload(Plant plant) {
    retention = plant.retention();
    tracks.reload(plant, filling, lastStamp + 1);
  }

  /** The keys that the file has yet to be asked for. */
  private synchronized List<HistoryFile.Key> keysFrom(int place) {
    return tracks.keysFrom(place);
  }

  /** A recorder whose samples keep their order whatever the wall clock does. */
  public static Historian onSteadyClock(Plant plant, DataFolder folder) {
    var historian =
        new Historian(plant, folder, HeapShare.of(BUFFERED_SAMPLES, SampleBuffer.SAMPLE_BYTES));
    synchronized (historian) {
      historian.clock = new SteadyClock();
      historian.clock.resume(historian.aliveAt);
    }
    return historian;
  }

  /** On a full disk this fails, and is tried again with each turn. */
  private int[] open() throws SQLException {
    int[] known = series;
    if (known == null) {
      aliveAt = file.read(AliveRow.COMPLETE_TO);
      long aged = file.read(AliveRow.AGED_TO);
      age.resume(aged != 0 ? aged : aliveAt);
      file.resume();
      long recordedTo = Math.max(aliveAt, file.read(AliveRow.AHEAD_TO));
      synchronized (this) {
        tracks.recordAllAgainAfter(recordedTo + GapMarks.MICROSECOND);
      }
      if (progress != null) {
        progress.ageTo(age.now());
      }
      known = new int[0];
    }
    List<HistoryFile.Key> added = keysFrom(known.length);
    if (!added.isEmpty()) {
      known = IntStream.concat(IntStream.of(known), IntStream.of(file.series(added))).toArray();
    }
    series = known;
    return known;
  }

  private void fail(SQLException e) {
    if (error.isEmpty()) {
      LOG.error("History cannot be written: {}", FileWatch.explain(e));
    }
    error = FileWatch.explain(e);
  }

  public void start() {
    thread = Threads.start("history", this::run);
  }

  /** The series of a recorded variable. */
  public synchronized int series(Variable variable) {
    int[] known = series;
    Integer place = tracks.place(variable);
    return known == null || place == null || place >= known.length ? 0 : known[place];
  }

  /**
   * How far the samples' time is ahead of the wall clock after a step, in ms; 0 while the two
   * agree.
   */
  public synchronized long leadMs() {
    return Math.abs(lastStamp - lastWall) > SteadyClock.STEP
        ? (lastStamp - lastWall) / Scan.TICKS_PER_MS
        : 0;
  }

  public long dropped() {
    return dropped.get();
  }

  public long written() {
    return written.get();
  }

  /** How many days fit {@code history.megabytes} at the present rate; NaN just after the start. */
  public double daysThatFit() {
    return file.growth().daysThatFit((long) retention.historyMegabytes() << 20);
  }

  /** How far forwarding has come; null if the plant forwards nothing. */
  public @Nullable Progress progress() {
    return progress;
  }

  public boolean isFailing() {
    return !error.isEmpty();
  }

  /** Why history cannot be kept, with the remedy; empty if it can. */
  public String error() {
    return error;
  }

  @Override
  public synchronized void afterScan(Scan scan) {
    lastWall = scan.stamp();
    lastNow = scan.now();
    lastStamp = clock == null ? lastWall : clock.next(scan.now(), lastWall);
    long foreignEnd = progress == null ? 0 : progress.takeForeignEnd();
    if (foreignEnd != 0) {
      tracks.recordAllAgainAfter(foreignEnd + GapMarks.MICROSECOND);
    }
    tracks.follow(scan, filling, lastStamp);
  }

  /** The time goes by the last scan's, so that a step of the clock cannot upset the order. */
  @Override
  @SuppressWarnings("GuardedBy") // This is the scan thread, on which isRecorded needs no lock.
  public void passing(Block block, Scan when) {
    if (block instanceof Variable variable && tracks.isRecorded(variable)) {
      synchronized (this) {
        long byWall = when.stamp() - lastWall;
        long byScan = (when.now() - lastNow) * Scan.TICKS_PER_MS;
        tracks.follow(
            variable,
            filling,
            lastStamp + (Math.abs(byWall - byScan) > SteadyClock.STEP ? byScan : byWall));
      }
    }
  }

  @Override
  public void accept(List<? extends Event> batch) {
    List<AlarmEvent> alarms =
        batch.stream().filter(AlarmEvent.class::isInstance).map(AlarmEvent.class::cast).toList();
    synchronized (this) {
      int kept = Math.min(alarms.size(), BUFFERED_EVENTS - events.size());
      alarms
          .subList(0, kept)
          .forEach(event -> events.add(new HistoryFile.Timed(timeOf(event), event)));
      missed(alarms.size() - kept);
    }
  }

  /** Unless the clock has stepped, an event keeps its own time. One may precede our first scan. */
  @GuardedBy("this")
  private long timeOf(AlarmEvent event) {
    boolean steady = lastStamp == lastWall && Math.abs(event.time() - lastWall) < MINUTE;
    return steady || lastWall == 0 ? event.time() : lastStamp;
  }

  @Override
  public synchronized void missed(int count) {
    missedEvents += count;
    dropped.addAndGet(count);
  }

  /** Waits, two seconds at most, until what has been recorded so far can be read. */
  public void flush() {
    CompletableFuture<Boolean> done;
    synchronized (this) {
      done = nextWrite.copy();
    }
    wake.release();
    done.completeOnTimeout(false, 2, SECONDS).join();
  }

  private void run() {
    try {
      long due = System.nanoTime() + MILLISECONDS.toNanos(WRITE_EVERY_MS);
      for (boolean last = false; !last; ) {
        wake.tryAcquire(due - System.nanoTime(), NANOSECONDS);
        wake.drainPermits();
        due = System.nanoTime() + MILLISECONDS.toNanos(WRITE_EVERY_MS);
        last = !running;
        turn(last);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void turn(boolean last) {
    try {
      open();
      file.check();
      if (isFailing()) {
        write(); // What did not go in last time is kept, and goes first.
      }
      CompletableFuture<Boolean> waiting = swap();
      int secondsOfRoom = (draining.size() + draining.room()) / Math.max(1, draining.size());
      try {
        write();
      } finally {
        waiting.complete(true);
      }
      long end = System.nanoTime() + MILLISECONDS.toNanos(last ? COMPACT_MS : TIDY_MS);
      if (last) {
        file.compact(() -> System.nanoTime() < end);
        file.markEnd(HistoryFile.HALTED);
      } else {
        maintain(() -> System.nanoTime() < end && wake.availablePermits() == 0);
        file.shrink(retention, secondsOfRoom * COPY_RATE);
      }
      if (isFailing()) {
        LOG.info(
            "History can be written again; {} samples and events have been dropped since the start",
            dropped.get());
      }
      error = "";
    } catch (SQLException e) {
      fail(e);
    } catch (RuntimeException e) {
      if (!isFailing()) {
        LOG.error("History has failed", e);
      }
      error =
          "an internal error; see the log, and report it. Moving history.db away may get round it";
    }
  }

  private void maintain(BooleanSupplier hasTime) throws SQLException {
    long now = age.now();
    if (progress != null) {
      progress.ageTo(now);
    }
    long damaged = file.maintain(retention, now, hasTime);
    if (damaged > 0) {
      dropped.addAndGet(damaged);
      synchronized (this) {
        tracks.recordAllAgain();
      }
    }
  }

  private synchronized CompletableFuture<Boolean> swap() {
    if (missedEvents > 0) {
      long time = lastStamp == 0 ? Stamps.now() : lastStamp;
      events.add(
          new HistoryFile.Timed(
              time,
              GapMarks.afterMissingEvents(
                  time, missedEvents + " alarm events before this one were dropped")));
      missedEvents = 0;
    }
    drainingUnits = tracks.takeUnitChanges();
    SampleBuffer full = filling;
    filling = draining;
    draining = full;
    drainingEvents = events;
    events = new ArrayList<>();
    drainingTo = tracks.latest();
    CompletableFuture<Boolean> waiting = nextWrite;
    nextWrite = new CompletableFuture<>();
    return waiting;
  }

  private void write() throws SQLException {
    // With nothing recorded, there is no steady value whose time has to be noted.
    if (open().length == 0 && drainingEvents.isEmpty() && progress == null && !isFailing()) {
      return;
    }
    aliveAt = drainingTo == 0 ? aliveAt : drainingTo;
    file.note(drainingUnits, open());
    drainingUnits = List.of();
    file.append(draining, open(), drainingEvents, aliveAt);
    written.addAndGet(draining.size());
    draining.clear();
    drainingEvents = List.of();
  }

  /** Writes what is left. The scan must have stopped. */
  @Override
  public void close() {
    running = false;
    wake.release();
    Threads.join(thread);
    file.close();
  }
}
