package io.pacvar.server.postgres;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.server.Stamps;
import io.pacvar.server.history.Outflow;
import io.pacvar.server.history.Progress;
import io.pacvar.server.history.Sample;
import io.pacvar.server.history.internal.GapMarks;
import io.pacvar.server.history.internal.HistoryBatch;
import io.pacvar.server.history.internal.SeriesSamples;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.store.AuditRecord;
import io.pacvar.server.store.AuditTrail;
import java.sql.SQLException;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends over one session. After any failure a new one begins, from what the database has stored.
 */
final class Sender {
  private static final Logger LOG = LoggerFactory.getLogger(Sender.class);
  private static final long LOOK_AGAIN = SECONDS.toNanos(5);

  /**
   * What outlives a session.
   *
   * @param tags the present description of a variable; null if the plant has none of that name
   * @param days the present history.postgres.days
   */
  record Source(
      String server,
      Outflow history,
      AuditTrail audit,
      Progress progress,
      BatchSize pace,
      Function<String, Plant.@Nullable Tag> tags,
      IntSupplier days) {}

  private final DatabaseSession session;
  private final Source source;
  private final boolean current;
  private final SenderCursor ledger;
  private final LastSent lastSent = new LastSent();
  private final SeriesTable series;
  private final Partitions partitions;
  private ResumePoint.Relation relation = ResumePoint.Relation.UNKNOWN;
  private long horizon = Long.MIN_VALUE;
  private long lookedAt;

  /**
   * @param current false for a database of layout 1 that this user cannot upgrade
   */
  Sender(DatabaseSession session, Source source, int serverId, boolean current) {
    this.session = session;
    this.source = source;
    this.current = current;
    ledger = new SenderCursor(session, source.server(), serverId, current);
    series = new SeriesTable(session, serverId, current, source.history(), source.tags());
    partitions = new Partitions(session);
  }

  void signOn(long place) throws SQLException {
    review();
    session.transaction(
        () -> {
          ledger.load();
          if (current) {
            lastSent.load(session, ledger.serverId);
          }
          var resumption = new ResumePoint(ledger, lastSent, source.history(), source.progress());
          relation = resumption.settle(session, source.server(), source.audit());
          var parcel = new RowBatch(session, source.pace(), horizon);
          resumption.ends.forEach(
              (id, time) -> parcel.add(id, new Sample(time, 0, GapMarks.HALTED)));
          store(parcel);
          ledger.signOn(place);
          source.progress().foreignRowsEndAt(resumption.foreignEnd);
          if (current && relation == ResumePoint.Relation.UNKNOWN) {
            // Variables with no new sample need their units sent too.
            series.prepare(source.history().seriesWithUnits()).forEach(lastSent::forget);
            series.storeUnits();
          }
        });
    source.progress().moveTo(ledger.cursor);
  }

  void signOff() throws SQLException {
    ledger.signOff();
  }

  /** Takes up the plant's descriptions and its setting for retention. */
  void review() throws SQLException {
    series.review();
    if (current) {
      lookAgain();
      Retention.publish(session, source.server(), source.days().getAsInt(), horizon);
    }
  }

  private void lookAgain() throws SQLException {
    horizon = Retention.horizon(session, source.days().getAsInt(), source.progress().agedTo());
    partitions.forget();
    lookedAt = System.nanoTime();
  }

  /** Sends one parcel, and returns whether there is more to send at once. */
  boolean send() throws SQLException {
    long began = Stamps.now();
    Progress progress = source.progress();
    Progress.Cursor from = ledger.cursor;
    int mostRecords = Math.max(1, source.pace().rows() / RowBatch.RECORD_WEIGHT);
    NavigableMap<Long, AuditRecord> audit = source.audit().after(from.audit(), mostRecords);
    HistoryBatch batch = source.history().read(from.serial(), source.pace().rows());
    boolean moves = batch.reached != from.serial() || !audit.isEmpty() || series.isOutdated();
    // An empty parcel goes now and then, to show that both sides are still there.
    if (!moves && progress.lagSeconds() < 2) {
      return false;
    }
    if (current && System.nanoTime() - lookedAt > LOOK_AGAIN) {
      lookAgain();
    }
    List<Integer> localIds =
        batch.stretches.stream().map(SeriesSamples::series).distinct().toList();
    if (!series.isReady(localIds)) {
      session.transaction(
          () -> {
            ledger.requireUnmoved();
            series.prepare(localIds).forEach(lastSent::forget);
            series.storeUnits();
          });
    }
    var parcel = new RowBatch(session, source.pace(), horizon);
    long gaps = 0;
    for (SeriesSamples stretch : batch.stretches) {
      gaps += markExpired(stretch, batch, parcel) ? 1 : 0;
      add(stretch, parcel);
    }
    if (current) {
      partitions.provide(parcel.days());
    }
    session.transaction(
        () -> {
          ledger.advance(batch, audit);
          series.requireThere(localIds);
          store(parcel);
          series.storeUnits();
          parcel.storeEvents(source.server(), batch.events);
          parcel.storeAudit(source.server(), audit);
        });
    progress.moveTo(ledger.cursor);
    if (batch.damaged > 0) {
      LOG.warn(
          "{} samples or events are damaged in history.db, and cannot be forwarded", batch.damaged);
    }
    if (gaps > 0) {
      LOG.warn(
          "{} variables have samples that PostgreSQL lacks and that have expired here; Bad_DataLost marks them there",
          gaps);
    }
    progress.lose(
        batch.damaged
            + gaps
            + (from.audit() == 0 ? 0 : ledger.cursor.audit() - from.audit() - audit.size()));
    boolean complete = batch.last && audit.size() < mostRecords;
    if (complete) {
      progress.completeAt(began);
    }
    return moves && (!complete || series.isOutdated());
  }

  /**
   * Without a mark, the last value before samples that have expired unsent would seem to hold
   * through them.
   */
  private boolean markExpired(SeriesSamples stretch, HistoryBatch batch, RowBatch parcel) {
    int id = series.id(stretch.series());
    long last = lastSent.time(id);
    boolean gap =
        last != 0
            && Micros.of(last) < Micros.of(batch.expiredTo.getOrDefault(stretch.series(), 0L));
    if (gap) {
      parcel.add(id, new Sample(last + GapMarks.MICROSECOND, 0, GapMarks.LOST));
    }
    return gap;
  }

  private void add(SeriesSamples stretch, RowBatch parcel) throws SQLException {
    int id = series.id(stretch.series());
    List<Sample> unsent = lastSent.take(id, stretch);
    series.keepUnits(stretch.series(), unsent);
    for (Sample sample : unsent) {
      // A restore's mark is not sent if the database may have the samples that followed the backup.
      if (relation != ResumePoint.Relation.UNKNOWN
          || !GapMarks.isRestoreMark(sample.time(), sample.status())) {
        parcel.add(id, sample);
      }
    }
  }

  private void store(RowBatch parcel) throws SQLException {
    parcel.storeSamples();
    if (current) {
      lastSent.store(session, ledger.serverId);
    }
  }
}
