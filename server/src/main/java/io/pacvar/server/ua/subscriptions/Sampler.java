package io.pacvar.server.ua.subscriptions;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.pacvar.model.Block;
import io.pacvar.model.Scan;
import io.pacvar.server.Stamps;
import io.pacvar.server.runtime.ScanLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The stage of the scan that pushes each changed block to the items that watch it. An item on a
 * block that has not changed costs nothing. Only the standard's own variables are polled.
 */
public final class Sampler implements ScanLoop.Stage {
  /** The items on one block. */
  private final class Watchers implements Runnable {
    final List<DataItem> items = new ArrayList<>(1);

    @Override
    public void run() {
      for (int i = 0; i < items.size(); i++) {
        changed(items.get(i));
      }
    }
  }

  private final ScanLoop loop;

  /** Items that changed before their sampling interval was up, and items that always change. */
  private final List<DataItem> deferred = new ArrayList<>();

  /** Their triggers fire once every item has had its sample of this scan. */
  private final List<DataItem> triggering = new ArrayList<>();

  private final Set<DataItem> polled = ConcurrentHashMap.newKeySet();
  private long now;
  private long stamp;

  public Sampler(ScanLoop loop) {
    this.loop = loop;
  }

  int scanMs() {
    return loop.periodMs();
  }

  void connect(DataItem item, boolean on) {
    Block block = item.block;
    if (block != null) {
      loop.locked(() -> watch(block, item, on));
    } else if (on) {
      if (item.sample(Stamps.now())) {
        item.fireTriggers();
      }
      if (item.isPolled()) {
        polled.add(item);
      }
    } else {
      polled.remove(item);
    }
  }

  /** Lets new parameters take effect at once. */
  void resample(DataItem item) {
    loop.locked(() -> item.dueAt = 0);
  }

  private void watch(Block block, DataItem item, boolean on) {
    Watchers watchers = block.watcher() instanceof Watchers present ? present : new Watchers();
    item.connected = on;
    if (on) {
      watchers.items.add(item);
      if (item.sample(Stamps.now())) {
        item.fireTriggers();
      }
      item.dueAt = 0;
      if (item.isTicking()) {
        defer(item);
      }
    } else {
      watchers.items.remove(item);
    }
    block.watch(watchers.items.isEmpty() ? null : watchers);
  }

  @Override
  public void afterScan(Scan scan) {
    now = scan.now();
    stamp = scan.stamp();
    int kept = 0;
    for (int i = 0; i < deferred.size(); i++) {
      DataItem item = deferred.get(i);
      boolean due = now >= item.dueAt;
      if (due && item.connected) {
        sample(item);
      }
      item.deferred = item.connected && (!due || item.isTicking());
      if (item.deferred) {
        deferred.set(kept++, item);
      }
    }
    while (deferred.size() > kept) {
      deferred.remove(deferred.size() - 1);
    }
    for (int i = 0; i < scan.changeCount(); i++) {
      Runnable watcher = scan.changed(i).watcher();
      if (watcher != null) {
        watcher.run();
      }
    }
    for (int i = 0; i < triggering.size(); i++) {
      triggering.get(i).fireTriggers();
    }
    triggering.clear();
  }

  /**
   * Fires an item's triggers, but not before the scan that gave it news has been sampled to its
   * end.
   */
  void fireTriggers(MonitoredItem item) {
    if (!item.linked.isEmpty()) {
      loop.locked(item::fireTriggers);
    }
  }

  private void changed(DataItem item) {
    if (now >= item.dueAt) {
      sample(item);
    } else {
      defer(item);
    }
  }

  private void sample(DataItem item) {
    if (item.sample(stamp)) {
      item.dueAt = now + item.intervalMs();
      if (!item.linked.isEmpty()) {
        triggering.add(item);
      }
    }
  }

  private void defer(DataItem item) {
    if (!item.deferred) {
      item.deferred = true;
      deferred.add(item);
    }
  }

  /** Samples the standard's variables that are due. Runs on the publisher's thread. */
  void poll() {
    long time = NANOSECONDS.toMillis(System.nanoTime());
    for (DataItem item : polled) {
      if (item.dueAt == 0 || time - item.dueAt >= -50) {
        item.dueAt = time + item.intervalMs();
        if (item.sample(Stamps.now())) {
          item.fireTriggers();
        }
      }
    }
  }
}
