package io.pacvar.model;

import java.util.Arrays;

/** The time of the current scan, and the blocks that it has changed. */
public final class Scan {
  /** Units of {@link #stamp} in a millisecond. */
  public static final long TICKS_PER_MS = 10_000;

  long now;
  int dt;
  long stamp;
  boolean first = true;
  private Block[] changed = new Block[64];
  private int count;

  Scan() {}

  /** Monotonic time in milliseconds. */
  public long now() {
    return now;
  }

  /** Wall-clock time in units of 100 ns, counted from any midnight UTC. */
  public long stamp() {
    return stamp;
  }

  public int changeCount() {
    return count;
  }

  public Block changed(int index) {
    return changed[index];
  }

  /** Lists a block as changed in this scan. */
  public void touch(Block block) {
    if (!block.listed) {
      block.listed = true;
      block.changedAt = stamp;
      if (count == changed.length) {
        changed = Arrays.copyOf(changed, count * 2);
      }
      changed[count++] = block;
    }
  }

  void begin(long nowMs, long wallStamp) {
    for (int i = 0; i < count; i++) {
      changed[i].listed = false;
    }
    count = 0;
    dt = first ? 0 : (int) Math.min(nowMs - now, Integer.MAX_VALUE);
    now = nowMs;
    stamp = wallStamp;
  }
}
