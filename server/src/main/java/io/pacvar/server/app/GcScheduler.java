package io.pacvar.server.app;

import io.pacvar.server.BadInput;
import io.pacvar.server.Threads;
import io.pacvar.server.runtime.ScanLoop;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the moments at which the serial collector sweeps the whole heap, which stops the scan.
 * Left alone it would do so whenever the heap had to grow, and that is in the middle of an alarm
 * storm or a reload. The launcher therefore has it keep more room than it needs. Room takes no
 * memory until it is used, and this class keeps garbage from using it, as long as a sweep fits
 * between two scans. Other collectors are left alone.
 */
final class GcScheduler implements AutoCloseable {
  /** What the first clients and the first alarms take. */
  private static final long LEAST_ROOM = 8 << 20;

  private final ScanLoop loop;
  private final @Nullable MemoryPoolMXBean tenured =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getName().equals("Tenured Gen"))
          .findFirst()
          .orElse(null);
  private final GcTrigger trigger = new GcTrigger();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Threads.named("heap"));

  /** Sweeps away what reading the plant has left, while there is no scan to delay. */
  GcScheduler(ScanLoop loop) {
    this.loop = loop;
    if (tenured != null) {
      sweep(tenured);
      requireRoom(tenured.getUsage());
    }
  }

  private static void requireRoom(MemoryUsage heap) {
    if (heap.getMax() - heap.getUsed() < LEAST_ROOM) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      throw new BadInput(
          "the plant leaves no room to run in the "
              + megabytes
              + " MiB that Java may use; allow more, as in JAVA_OPTS=-Xmx"
              + 4 * megabytes
              + "m");
    }
  }

  void start() {
    MemoryPoolMXBean pool = tenured;
    if (pool != null) {
      Threads.repeat(
          timer,
          GcTrigger.LOOK_EVERY_MS,
          () -> {
            long used = pool.getUsage().getUsed();
            if (trigger.isDue(used) && trigger.isSweptWithin(used, loop.periodMs())) {
              // The pause then begins in the time that the scan leaves idle.
              loop.withNextScan(() -> {});
              sweep(pool);
            }
          });
    }
  }

  private void sweep(MemoryPoolMXBean pool) {
    long used = pool.getUsage().getUsed();
    long begin = System.nanoTime();
    System.gc();
    trigger.timed(used, (double) (System.nanoTime() - begin) / 1e6);
    trigger.swept(pool.getUsage().getUsed());
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
