package io.pacvar.server.postgres;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.server.Texts;
import io.pacvar.server.Threads;
import io.pacvar.server.history.Progress;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.IntSupplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The slow work on the database, on a thread and a session of its own, so that forwarding never
 * waits for it: partitioning, retention, and sorting past partitions.
 */
final class Maintenance implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Maintenance.class);
  private static final int EVERY_S = 60;
  private static final int RETRY_S = 3;
  private static final int DAYS_AHEAD = 3;
  private static final long SORT_PAUSE = SECONDS.toNanos(1800);

  /** A server that is this far behind may still be writing to past partitions. */
  private static final int BACKLOG_S = 10;

  /** Opens a session. */
  interface Opener {
    DatabaseSession open() throws SQLException;
  }

  private final String server;
  private final Opener opener;
  private final IntSupplier days;
  private final Progress progress;
  private final Semaphore wake = new Semaphore(0);

  /** Null while this server is not the one that sends under its name. */
  private volatile @Nullable Retention retention;

  private volatile @Nullable DatabaseSession session;
  private volatile String warning = "";
  private volatile boolean running = true;
  private long sortFrom = System.nanoTime();

  Maintenance(String server, Opener opener, IntSupplier days, Progress progress) {
    this.server = server;
    this.opener = opener;
    this.days = days;
    this.progress = progress;
  }

  void start() {
    Threads.start("postgres-upkeep", this::run);
  }

  /** Begins anew, and soon. The database or the setting may have changed. */
  void resume() {
    retention = new Retention(server);
    wake.release();
  }

  void suspend() {
    retention = null;
  }

  /** What cannot be done, with the remedy; empty if all is well. */
  String warning() {
    return warning;
  }

  private void run() {
    try {
      for (int pause = EVERY_S; running; pause = round()) {
        wake.tryAcquire(pause, SECONDS);
        wake.drainPermits();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns the seconds until the next. */
  private int round() {
    Retention rules = retention;
    if (rules == null || !running) {
      return EVERY_S;
    }
    try (DatabaseSession opened = opener.open()) {
      session = opened;
      var layout = new DatabaseSchema(opened);
      layout.requireNoRestore();
      layout.requireWhole();
      if (!layout.isCurrent()) {
        return EVERY_S;
      }
      int kept = days.getAsInt();
      long horizon = Retention.horizon(opened, kept, progress.agedTo());
      Retention.publish(opened, server, kept, horizon);
      boolean inCharge =
          layout.isOwner()
              && opened.holds(
                  "pg_try_advisory_lock(?, ?)", DatabaseSession.LOCKS, DatabaseSession.UPKEEP_LOCK);
      String obstacle = inCharge ? partition(opened) : "";
      if (kept > 0) {
        rules.apply(opened, kept, horizon);
      }
      if (kept > 0 || inCharge) {
        Retention.closeCarried(opened);
      }
      warn(obstacle);
      return inCharge && sort(opened) ? RETRY_S : EVERY_S;
    } catch (SQLException | RuntimeException e) {
      if (DatabaseSession.gaveWay(e) || retention != rules || !running) {
        return RETRY_S;
      }
      warn(
          "its partitions and old rows cannot be kept in order: "
              + ErrorTexts.firstLine(e)
              + "; let this server's user own the pacvar_ tables, and check the database's log");
      return 5 * RETRY_S;
    }
  }

  private void warn(String text) {
    if (!text.isEmpty() && !text.equals(warning)) {
      LOG.warn("PostgreSQL takes the history, but {}", text);
    }
    warning = text;
  }

  /** Returns what stands in the way; empty if nothing does. */
  private static String partition(DatabaseSession session) throws SQLException {
    var partitioning = new PartitionUpgrade(session);
    if (!partitioning.isDone()) {
      List<String> obstacles = partitioning.obstacles();
      if (!obstacles.isEmpty()) {
        return "pacvar_samples cannot be partitioned, because of "
            + Texts.printable(String.join(", ", obstacles))
            + "; drop that, and make it again when the log says that the table is partitioned";
      }
      partitioning.convert();
      LOG.info(
          "pacvar_samples is partitioned by time; the rows from before are in pacvar_samples_before");
    }
    long today = session.number("SELECT " + Micros.fromTime("now()")) / Micros.DAY;
    new Partitions(session)
        .provide(LongStream.rangeClosed(today, today + DAYS_AHEAD).boxed().toList());
    return "";
  }

  /** Returns whether a partition was sorted, so that there may be more to do. */
  private boolean sort(DatabaseSession session) throws SQLException {
    if (System.nanoTime() - sortFrom < 0 || progress.lagSeconds() > BACKLOG_S) {
      return false;
    }
    var sorting = new PartitionSorter(session);
    Optional<Partitions.Partition> next = sorting.next();
    if (next.isEmpty()) {
      return false;
    }
    // A try that fails has copied a whole partition in vain.
    sortFrom = System.nanoTime() + SORT_PAUSE;
    boolean sorted = sorting.sort(next.get());
    if (sorted) {
      sortFrom = System.nanoTime();
    }
    return sorted;
  }

  @Override
  public void close() {
    running = false;
    wake.release();
    DatabaseSession open = session;
    if (open != null) {
      open.close();
    }
  }
}
