package io.pacvar.server.runtime;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.Block;
import io.pacvar.model.Engine;
import io.pacvar.model.Scan;
import io.pacvar.server.Stamps;
import io.pacvar.server.Threads;
import io.pacvar.server.internal.Pauses;
import io.pacvar.server.internal.ServerClock;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The thread that owns the engine. Other threads may look at the engine between scans, through
 * {@link #read}, and must not wait for a socket or the disk while they do.
 */
public final class ScanLoop implements AutoCloseable {
  /** Work that runs on the scan thread. It must not block, and allocates only on events. */
  public interface Stage {
    /** Called once, before the first scan. */
    default void runsEvery(int periodMs) {}

    default void beforeScan() {}

    /**
     * Hears of each state that an input passes through when one scan judges several of its samples.
     * The block is in that state now, and {@code when} has the time of it.
     */
    default void passing(Block block, Scan when) {}

    default void afterScan(Scan scan) {}
  }

  /**
   * Orders between scans take a tenth of the time at most: each is followed by this many times its
   * length.
   */
  private static final int REST_FACTOR = 9;

  private final Engine engine;
  private final int periodMs;
  private final ServerClock clock;

  /** Fair, so that a stream of readers cannot keep the scan waiting. */
  private final ReentrantLock lock = new ReentrantLock(true);

  private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
  private final Queue<Runnable> preludes = new ConcurrentLinkedQueue<>();
  private Stage[] stages = {};
  private volatile @Nullable Thread thread;
  private volatile boolean running = true;
  private volatile long lastScanNanos;
  private volatile long stamp;

  @GuardedBy("lock")
  private long lastNowMs;

  /** When the last scan began; no scan is overdue before the first. */
  @GuardedBy("lock")
  private long lastBeginMs = Long.MAX_VALUE / 2;

  /** Completes with the next scan; null if no reader waits for it. */
  @GuardedBy("lock")
  private @Nullable CompletableFuture<Boolean> awaited;

  private final AtomicBoolean hurried = new AtomicBoolean();

  public ScanLoop(Engine engine, int periodMs) {
    this(engine, periodMs, ServerClock.SYSTEM);
  }

  ScanLoop(Engine engine, int periodMs, ServerClock clock) {
    this.clock = clock;
    this.engine = engine;
    this.periodMs = periodMs;
    engine.setEpoch(Stamps.fromMillis(0));
  }

  public Engine engine() {
    return engine;
  }

  /** For the parts of the server, so that they all keep one time. */
  public ServerClock clock() {
    return clock;
  }

  public int periodMs() {
    return periodMs;
  }

  /** The wall-clock time of the last scan. */
  public long stamp() {
    return stamp;
  }

  /**
   * Completes if the scan has failed. The process must then end rather than serve frozen values.
   */
  public CompletableFuture<Throwable> failure() {
    return failure;
  }

  public boolean isScanning() {
    return clock.nanos() - lastScanNanos < MILLISECONDS.toNanos(5000);
  }

  /** Runs the first scan, so that there is something to read, and leaves the rest to the thread. */
  public void start(List<Stage> inOrder) {
    firstScan(inOrder);
    thread = Threads.start("scan", this::run);
  }

  void firstScan(List<Stage> inOrder) {
    stages = inOrder.toArray(Stage[]::new);
    for (Stage stage : stages) {
      stage.runsEvery(periodMs);
    }
    engine.onPassingState(
        (block, when) -> {
          for (Stage stage : stages) {
            stage.passing(block, when);
          }
        });
    scan(0);
  }

  public <T extends @Nullable Object> T read(Supplier<T> reader) {
    lock.lock();
    try {
      awaitOverdueScan();
      return reader.get();
    } finally {
      lock.unlock();
    }
  }

  /** After a pause the engine holds old values, and only the next scan marks them as such. */
  @GuardedBy("lock")
  private void awaitOverdueScan() {
    if (Pauses.within(clock.ms() - lastBeginMs, periodMs) == 0
        || !running
        || lock.getHoldCount() > 1) {
      return;
    }
    if (awaited == null) {
      awaited =
          new CompletableFuture<Boolean>().completeOnTimeout(false, periodMs + 2000L, MILLISECONDS);
    }
    CompletableFuture<Boolean> next = awaited;
    lock.unlock();
    try {
      clock.await(next);
    } finally {
      lock.lock();
    }
  }

  public void locked(Runnable action) {
    lock.lock();
    try {
      awaitOverdueScan();
      action.run();
    } finally {
      lock.unlock();
    }
  }

  /**
   * Runs an action at the start of the next scan, with nothing between the two, and waits for it.
   */
  public void withNextScan(Runnable action) {
    var done = new CompletableFuture<Boolean>();
    preludes.add(
        () -> {
          action.run();
          done.complete(true);
        });
    clock.await(done);
    locked(() -> {});
  }

  /** Asks for the changes that wait to be applied before the next scan, if they are only orders. */
  void hurry() {
    hurried.set(true);
    LockSupport.unpark(thread);
  }

  private void run() {
    long period = MILLISECONDS.toNanos(periodMs);
    long origin = clock.nanos();
    long tick = 0;
    long restUntil = origin;
    try {
      while (running) {
        long begin = clock.nanos();
        long due = (begin - origin) / period;
        if (due == tick) {
          long idle = origin + (tick + 1) * period - begin;
          if (begin - restUntil >= 0 && hurried.getAndSet(false)) {
            long took = scanOrders();
            restUntil = clock.nanos() + Math.min(period, REST_FACTOR * took);
          } else {
            LockSupport.parkNanos(hurried.get() ? Math.min(idle, restUntil - begin) : idle);
          }
          continue;
        }
        // Engine time is the schedule's, so that jitter does not reach filters and delays.
        scan(due * periodMs);
        lock.lock();
        try {
          engine.plc().reportScan((clock.nanos() - begin) / 1e6, due - tick - 1);
        } finally {
          lock.unlock();
        }
        tick = due;
      }
    } catch (RuntimeException | Error e) {
      failure.complete(e);
    }
  }

  /** Returns how long it has held the lock. */
  long scanOrders() {
    lock.lock();
    try {
      long begin = clock.nanos();
      if (engine.canScanOrders()) {
        Scan scan = engine.scanOrders(Stamps.fromMillis(clock.wallMs()));
        for (Stage stage : stages) {
          stage.afterScan(scan);
        }
      }
      return clock.nanos() - begin;
    } finally {
      lock.unlock();
    }
  }

  void scan(long nowMs) {
    lock.lock();
    try {
      while (!preludes.isEmpty()) {
        preludes.remove().run();
      }
      engine.reportPause(Pauses.within(nowMs - lastNowMs, periodMs));
      lastNowMs = nowMs;
      lastBeginMs = clock.ms();
      for (Stage stage : stages) {
        stage.beforeScan();
      }
      stamp = Stamps.fromMillis(clock.wallMs());
      Scan scan = engine.scan(nowMs, stamp);
      for (Stage stage : stages) {
        stage.afterScan(scan);
      }
      lastScanNanos = clock.nanos();
      if (awaited != null) {
        awaited.complete(true);
        awaited = null;
      }
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void close() {
    running = false;
    LockSupport.unpark(thread);
    Threads.join(thread);
  }
}
