package io.pacvar.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything with a name and a table of fields: a variable, a channel, a buffer, the PLC. */
public abstract class Block {
  /** Whether a reload has just added the block, or has removed it. */
  enum Life {
    ARRIVING,
    RUNNING,
    RETIRED
  }

  Life life = Life.RUNNING;

  /** The number of the last scan that listed this block as changed. */
  long listedIn;

  /** The block's place among those that scans have listed, or -1. */
  int slot = -1;

  long changedAt;

  /** When the first scan that listed this block ran. */
  long bornAt;

  private long[] times = FieldTimes.NONE;
  private @Nullable Runnable watcher;

  public abstract String name();

  public abstract Table table();

  /** Whether a reload has removed this block, or put another in its place. */
  public final boolean isRetired() {
    return life == Life.RETIRED;
  }

  /** What must stay the same in the plant file for stored state to belong to this block. */
  public String identity() {
    return "";
  }

  /** The {@link Status} of a field's value. */
  public int quality(Field field) {
    return field.status(this);
  }

  /** When a field's value or status last changed, on the scale of {@link Scan#stamp}. */
  public long sourceTime(Field field) {
    return lastChange(field);
  }

  /** The time that {@link #stamp} last gave a field or any of its parts. */
  final long lastChange(Field field) {
    long time = FieldTimes.get(times, field, bornAt);
    List<Field> elements = field.elements();
    for (int i = 0; i < elements.size(); i++) {
      time = Math.max(time, sourceTime(elements.get(i)));
    }
    return time;
  }

  final void stamp(Field field, long time) {
    long[] kept = FieldTimes.put(times, field, time);
    if (kept != times) { // Storing a reference is slow, because the garbage collector tracks it.
      times = kept;
    }
  }

  /** Stamps a word, and those of its bits that are in a mask. */
  final void stampBits(Field word, int changed, long time) {
    stamp(word, time);
    List<Field> bits = word.bits();
    for (int i = 0; i < bits.size(); i++) {
      if ((bits.get(i).mask() & changed) != 0) {
        stamp(bits.get(i), time);
      }
    }
  }

  /** Has the next scan run this block. Call it before anything that could change what that does. */
  void wake() {}

  /** What runs after each scan that changed this block. */
  public final @Nullable Runnable watcher() {
    return watcher;
  }

  public final void watch(@Nullable Runnable next) {
    watcher = next;
  }

  /** The least role that may write a field in the block's present state; null if none may. */
  public @Nullable Role writer(Field field) {
    return field.writer();
  }

  /** Plans a write whose type and {@link Field#writer} have been checked. */
  void write(Transaction tx, Field field, double value) throws Refusal {
    tx.set(this, field, value);
  }

  /** Plans a buffer command whose role has been checked. */
  void command(Transaction tx, int code) throws Refusal {
    throw Cmd.unknown(code, this);
  }

  /** Plans a method call whose role has been checked. */
  void call(Transaction tx, Method method, double argument) throws Refusal {
    run(tx, method == Method.COMMAND ? (int) argument : method.code());
  }

  /** Plans a buffer command if the user may give it. Code 0 is no command. */
  final void run(Transaction tx, int code) throws Refusal {
    tx.require(Cmd.role(code));
    if (code != 0) {
      command(tx, code);
    }
  }

  static int with(int word, int mask, boolean set) {
    return set ? word | mask : word & ~mask;
  }
}
