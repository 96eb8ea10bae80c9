package io.pacvar.server.ua.subscriptions;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.pacvar.model.Block;
import io.pacvar.model.Point;
import io.pacvar.model.Scan;
import io.pacvar.server.Stamps;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.ua.space.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;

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

  /** The items whose node is gone, or belongs to no block. Guarded by the scan lock. */
  private final Set<DataItem> loose = new HashSet<>();

  private Function<NodeId, @Nullable Node> nodes = id -> null;
  private long now;
  private long stamp;

  public Sampler(ScanLoop loop) {
    this.loop = loop;
  }

  int scanMs() {
    return loop.periodMs();
  }

  /** Names how a node is found again after a reload. */
  public void findNodesWith(Function<NodeId, @Nullable Node> finder) {
    nodes = finder;
  }

  void connect(DataItem item, boolean on) {
    if (item.block != null || item.isOutsideScan()) {
      loop.locked(() -> watch(item, on));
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

  /**
   * Moves the items of retired blocks to whatever has their names now. Runs just before the scan
   * that follows a reload, which samples them.
   */
  public void reload(List<Block> retired) {
    var moving = new ArrayList<DataItem>(loose);
    loose.clear();
    for (Block block : retired) {
      if (block.watcher() instanceof Watchers watchers) {
        moving.addAll(watchers.items);
      }
      block.watch(null);
    }
    for (DataItem item : moving) {
      item.follow(nodes);
      place(item);
      defer(item);
    }
  }

  private void place(DataItem item) {
    Block block = item.block;
    if (item.isOutsideScan() || block == null) {
      loose.add(item);
      return;
    }
    Watchers watchers = block.watcher() instanceof Watchers present ? present : new Watchers();
    watchers.items.add(item);
    block.watch(watchers);
  }

  /** Lets new parameters take effect at once. */
  void resample(DataItem item) {
    loop.locked(() -> item.dueAt = 0);
  }

  private void watch(DataItem item, boolean on) {
    Block block = item.block;
    item.connected = on;
    if (on) {
      if (item.isOutsideScan() || (block != null && block.isRetired())) {
        item.follow(nodes);
      }
      place(item);
      if (item.sample(Stamps.now())) {
        item.fireTriggers();
      }
      item.dueAt = 0;
      if (item.isTicking()) {
        defer(item);
      }
    } else if (!loose.remove(item)
        && block != null
        && block.watcher() instanceof Watchers watchers) {
      watchers.items.remove(item);
      block.watch(watchers.items.isEmpty() ? null : watchers);
    }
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
      Runnable watcher = scan.isWatched(i) ? scan.changed(i).watcher() : null;
      if (watcher != null) {
        watcher.run();
      }
    }
    for (int i = 0; i < triggering.size(); i++) {
      triggering.get(i).fireTriggers();
    }
    triggering.clear();
  }

  /** Every edge is sampled. An analog value is, as often as the item asked for. */
  @Override
  public void passing(Block block, Scan when) {
    if (block.watcher() instanceof Watchers watchers) {
      boolean discrete = !((Point) block).kind().isAnalog();
      now = when.now();
      stamp = loop.stamp();
      for (int i = 0; i < watchers.items.size(); i++) {
        DataItem item = watchers.items.get(i);
        if (!item.isTicking()
            && (discrete || now >= item.dueAt || item.intervalMs() <= loop.periodMs())) {
          sample(item);
        }
      }
    }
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
      // The fastest items also get the orders that go out between scans.
      item.dueAt = item.intervalMs() > loop.periodMs() ? now + item.intervalMs() : now;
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
