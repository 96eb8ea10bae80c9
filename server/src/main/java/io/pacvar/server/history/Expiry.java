package io.pacvar.server.history;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Scan;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.store.Database;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Deletes the oldest history. It goes through the series a few at a time, between writes. */
final class Expiry {
  private static final long SWEEP_EVERY = 600_000 * Scan.TICKS_PER_MS;
  private static final int SERIES_PER_BITE = 200;
  private static final int EVENTS_PER_BITE = 2000;

  /** How far below its limit a full file is taken, so that it is not swept at every write. */
  private static final double SLACK = 0.01;

  private static final long MOST_BYTES_PER_SWEEP = 32 << 20;

  private final Database database;
  private final BlockTable blocks;
  private final @Nullable Progress progress;
  private final Deque<Integer> ahead = new ArrayDeque<>();
  private long horizon;
  private long sweptAt;

  Expiry(Database database, BlockTable blocks, @Nullable Progress progress) {
    this.database = database;
    this.blocks = blocks;
    this.progress = progress;
  }

  /** Starts a sweep if one is due and none is under way. */
  void plan(Plant.Retention retention, long now) throws SQLException {
    if (horizon != 0) {
      return;
    }
    // Freed pages are used again, so the file stops growing.
    long used =
        (database.number("PRAGMA page_count") - database.number("PRAGMA freelist_count"))
            * database.number("PRAGMA page_size");
    long limit = (long) retention.historyMegabytes() << 20;
    if (used > limit) {
      horizon =
          new OldestData(database)
              .endOf(
                  Math.min(MOST_BYTES_PER_SWEEP, used - limit + (long) ((double) limit * SLACK)));
    }
    if (Math.abs(now - sweptAt) > SWEEP_EVERY) {
      sweptAt = now;
      horizon =
          Math.max(
              horizon,
              now - Duration.ofDays(retention.historyDays()).toMillis() * Scan.TICKS_PER_MS);
      AliveRow.AGED_TO.write(database, now);
    }
    if (horizon != 0) {
      ahead.addAll(database.list("SELECT id FROM series", row -> row.getInt(1)));
    }
  }

  /** Takes the sweep a step further. Returns false when it is over. */
  boolean deleteSome() throws SQLException {
    if (horizon == 0) {
      return false;
    }
    long sent = progress == null ? Long.MAX_VALUE : requireNonNull(progress.cursor()).serial();
    List<Integer> some = ahead.stream().limit(SERIES_PER_BITE).toList();
    long[] unsent = {0};
    var events = new ArrayList<Long>();
    database.transaction(
        () -> {
          for (int series : some) {
            unsent[0] += blocks.deleteBefore(series, horizon, sent);
          }
          events.addAll(
              database.list(
                  "DELETE FROM events WHERE rowid IN (SELECT rowid FROM events WHERE time < ? LIMIT ?) RETURNING rowid",
                  row -> row.getLong(1),
                  horizon,
                  EVENTS_PER_BITE));
          long last = events.stream().reduce(0L, Math::max);
          if (last > AliveRow.EXPIRED_EVENT.read(database)) {
            AliveRow.EXPIRED_EVENT.write(database, last);
            AliveRow.EXPIRED_EVENT_TIME.write(database, horizon);
          }
        });
    some.forEach(series -> ahead.removeFirst());
    if (progress != null) {
      progress.lose(unsent[0] + events.stream().filter(serial -> serial > sent).count());
    }
    horizon = ahead.isEmpty() && events.size() < EVENTS_PER_BITE ? 0 : horizon;
    return horizon != 0;
  }
}
