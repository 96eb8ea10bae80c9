package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.internal.output.OutputEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The time of the current scan, and the blocks that it has changed. */
public final class Scan {
  /** Units of {@link #stamp} in a millisecond. */
  public static final long TICKS_PER_MS = 10_000;

  private static final int VALUE_ONLY = 1;
  private static final int WATCHED = 2;

  long now;

  /** The time since the last scan, without {@link #pausedMs}. */
  int dt;

  /** For how long the server was paused since the last scan. No delay runs meanwhile. */
  int pausedMs;

  long stamp;
  boolean first = true;

  /** What to add to UTC for hours that begin when the plant's do. */
  long hourShiftMs;

  /** The stamp at the start of 1970. */
  long epoch;

  /** Whether the server is about to stop, so that no pulse may go on. */
  boolean stopping;

  final Engine engine;
  private final List<OutputEvent> news = new ArrayList<>();
  private final List<Block> unstored = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private final List<@Nullable Block> blocks = new ArrayList<>();
  private final Deque<Integer> freeSlots = new ArrayDeque<>();

  /** Slots, not references: the collector charges for each reference stored in an old array. */
  private int[] changed = new int[64];

  /** By slot. Readers of the list can so pass over a block without fetching it from memory. */
  private byte[] marks = new byte[changed.length];

  private int count;
  private long number;

  /** The stamp of the scan itself, while {@link #stamp} is that of an earlier sample. */
  private long ownStamp;

  final PastSteps pastSteps = new PastSteps(this);
  final SampleProcessor judge = new SampleProcessor(this);
  final Calculations calculations = new Calculations(this);

  Scan(Engine engine) {
    this.engine = engine;
  }

  /** Monotonic time in milliseconds. */
  public long now() {
    return now;
  }

  /** The time since the last scan, with any pause. */
  int elapsedMs() {
    return dt + pausedMs;
  }

  /** Wall-clock time in units of 100 ns, counted from any midnight UTC. */
  public long stamp() {
    return stamp;
  }

  /** What the scan has done by itself. */
  public List<Notice> notices() {
    return notices;
  }

  void notify(Notice notice) {
    notices.add(notice);
  }

  /**
   * What the scan has done with outputs that belongs in the audit trail. Its class is not part of
   * the public API.
   */
  public List<OutputEvent> news() {
    return news;
  }

  void tell(OutputEvent item) {
    news.add(item);
  }

  /** The pending returns that have changed with no command. All their fields should be stored. */
  public List<Block> unstored() {
    return unstored;
  }

  void store(PendingReturn pending) {
    unstored.add(pending);
  }

  /** Wall-clock time in milliseconds since 1970. */
  long epochMs() {
    return (stamp - epoch) / TICKS_PER_MS;
  }

  long stampOf(long epochMs) {
    return epoch + epochMs * TICKS_PER_MS;
  }

  public int changeCount() {
    return count;
  }

  public Block changed(int index) {
    return requireNonNull(blocks.get(changed[index]));
  }

  /**
   * Whether a changed block is known to have only taken a new value. Its status and its status bits
   * are then as they were.
   */
  public boolean isValueOnly(int index) {
    return (marks[changed[index]] & VALUE_ONLY) != 0;
  }

  /** Whether a changed block had a {@link Block#watcher} when it was listed. */
  public boolean isWatched(int index) {
    return (marks[changed[index]] & WATCHED) != 0;
  }

  /** Lists a block as changed in this scan. */
  public void touch(Block block) {
    touch(block, false);
  }

  void touch(Block block, boolean valueOnly) {
    boolean known = block.slot >= 0;
    if (!hasTouched(block)) {
      block.listedIn = number;
      block.changedAt = ownStamp;
      if (!known) {
        addChanged(block);
      }
      changed[count++] = block.slot;
      marks[block.slot] = (byte) (VALUE_ONLY | (block.watcher() != null ? WATCHED : 0));
    }
    if (!valueOnly || !known) {
      marks[block.slot] &= (byte) ~VALUE_ONLY;
    }
  }

  private void addChanged(Block block) {
    block.bornAt = ownStamp;
    if (!freeSlots.isEmpty()) {
      block.slot = freeSlots.pop();
      blocks.set(block.slot, block);
      return;
    }
    block.slot = blocks.size();
    blocks.add(block);
    if (blocks.size() > changed.length) {
      changed = Arrays.copyOf(changed, changed.length * 2);
      marks = Arrays.copyOf(marks, changed.length);
    }
  }

  /** Lets go of a block, between scans. */
  void release(Block block) {
    if (block.slot >= 0) {
      blocks.set(block.slot, null);
      freeSlots.push(block.slot);
      block.slot = -1;
    }
  }

  boolean hasTouched(Block block) {
    return block.listedIn == number;
  }

  void begin(long nowMs, long wallStamp, long pauseMs) {
    number++;
    count = 0;
    notices.clear();
    news.clear();
    unstored.clear();
    dt = first ? 0 : (int) Math.min(nowMs - now, Integer.MAX_VALUE);
    pausedMs = (int) Math.min(pauseMs, dt);
    dt -= pausedMs;
    now = nowMs;
    stamp = ownStamp = wallStamp;
  }
}
