package io.pacvar.server.history;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Scan;
import io.pacvar.server.Stamps;
import io.pacvar.server.store.Database;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * How far forwarding has come. The forwarder moves it on, and the recorder keeps it in history.db
 * and counts what it has to delete beyond it.
 */
public final class Progress {
  /**
   * A place in the two local databases.
   *
   * @param serial every row of samples and events up to this has been sent
   * @param audit the id of the last audit record sent
   */
  public record Cursor(long serial, long audit) {}

  private final AtomicLong lost = new AtomicLong();
  private volatile @Nullable Cursor cursor;
  private volatile long completeAt = Stamps.now();
  private volatile long agedTo;
  private final long startedAt = Stamps.now();
  private final AtomicLong foreignEnd = new AtomicLong();

  /** Null until history.db has been read. */
  public @Nullable Cursor cursor() {
    return cursor;
  }

  public void moveTo(Cursor reached) {
    cursor = reached;
  }

  /** Notes that all that was stored at a time has been sent. */
  public void completeAt(long stamp) {
    completeAt = stamp;
  }

  public double lagSeconds() {
    return Math.max(0, (double) (Stamps.now() - completeAt) / Scan.TICKS_PER_MS / 1000);
  }

  public void lose(long count) {
    lost.addAndGet(count);
  }

  /** Samples, events and audit records that went from the local store unsent, at most. */
  public long lost() {
    return lost.get();
  }

  /** The time by which history grows old. A clock that is far ahead does not move it. */
  public long agedTo() {
    return agedTo;
  }

  /**
   * Notes that another sender's rows reach up to a time. If that is in this run, they hide the
   * values that rest.
   */
  public void foreignRowsEndAt(long time) {
    if (time > startedAt) {
      foreignEnd.set(time);
    }
  }

  /** 0 unless there is news. */
  long takeForeignEnd() {
    return foreignEnd.get() == 0 ? 0 : foreignEnd.getAndSet(0);
  }

  void ageTo(long time) {
    agedTo = time;
  }

  void load(Database database) throws SQLException {
    long stored = AliveRow.SENT_ALL_AT.read(database);
    completeAt = stored == 0 ? completeAt : stored;
    lost.set(AliveRow.UNSENT.read(database));
    cursor = new Cursor(AliveRow.SENT_SERIAL.read(database), AliveRow.SENT_AUDIT.read(database));
  }

  void store(Database database) throws SQLException {
    Cursor reached = requireNonNull(cursor);
    AliveRow.SENT_SERIAL.write(database, reached.serial());
    AliveRow.SENT_AUDIT.write(database, reached.audit());
    AliveRow.SENT_ALL_AT.write(database, completeAt);
    AliveRow.UNSENT.write(database, lost.get());
  }
}
