package io.pacvar.server.postgres;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Scan;
import io.pacvar.server.Stamps;
import io.pacvar.server.Texts;
import io.pacvar.server.history.Outflow;
import io.pacvar.server.history.Progress;
import io.pacvar.server.history.internal.GapMarks;
import io.pacvar.server.history.internal.ServerStart;
import io.pacvar.server.store.AuditRecord;
import io.pacvar.server.store.AuditTrail;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Works out where sending goes on. Either side may have been restored since they last met, and a
 * restored history.db gives its serials out a second time.
 */
final class ResumePoint {
  private static final Logger LOG = LoggerFactory.getLogger(ResumePoint.class);

  /**
   * A server of layout 1 that had sent everything this shortly before it stopped had no backlog.
   */
  private static final long CAUGHT_UP = 60_000 * Scan.TICKS_PER_MS;

  /** How the database's cursor relates to this history.db. */
  enum Relation {
    /** It was read from this very file. */
    SAME_FILE,
    /** It was read from a copy, after the two had parted. */
    PARTED,
    OTHER_FILE,
    /** A server of layout 1 or an administrator has set it. */
    UNKNOWN
  }

  private final SenderCursor ledger;
  private final LastSent lastSent;
  private final Outflow history;
  private final Progress progress;
  private final Progress.Cursor local;

  /** The end of each series that the last sender has left open, by the database's id. */
  final Map<Integer, Long> ends = new HashMap<>();

  /** The time up to which another sender has rows; 0 if there has been none. */
  long foreignEnd;

  ResumePoint(SenderCursor ledger, LastSent lastSent, Outflow history, Progress progress) {
    this.ledger = ledger;
    this.lastSent = lastSent;
    this.history = history;
    this.progress = progress;
    local = requireNonNull(progress.cursor());
  }

  /** Brings the ledger and the times of the last samples in line with the local files. */
  Relation settle(DatabaseSession session, String server, AuditTrail audit) throws SQLException {
    List<ServerStart> starts = history.starts();
    long serial = ledger.cursor.serial();
    ServerStart parting = branchPoint(starts);
    Relation relation =
        ledger.store != history.identity()
            ? Relation.OTHER_FILE
            : ledger.starts.isEmpty()
                ? Relation.UNKNOWN
                : parting == null ? Relation.SAME_FILE : Relation.PARTED;
    switch (relation) {
      case SAME_FILE -> {}
      case PARTED -> {
        LOG.warn(
            "PostgreSQL has history that this history.db lacks: either this file has been restored, or a copy of it has sent meanwhile. Those rows stay, and sending goes on");
        serial = sharedSerial(requireNonNull(parting), starts);
      }
      case OTHER_FILE -> {
        if (ledger.store != 0) {
          LOG.warn(
              "PostgreSQL has history of {} from another data folder, and this adds to it. If that is another server, give each plant a 'name' of its own",
              Texts.quote(server));
        }
        if (!ledger.starts.isEmpty()) {
          IntStream.of(lastSent.series()).forEach(series -> endIfAfter(series, 0));
        }
        serial = 0;
      }
      // A server of layout 1 sends its last parcel after it has stored its own cursor.
      case UNKNOWN ->
          serial =
              serial <= starts.get(0).serial() && hadNoBacklog(starts) && ledger.isUntouched()
                  ? serial
                  : Math.min(serial, local.serial());
    }
    if (relation == Relation.OTHER_FILE || relation == Relation.UNKNOWN) {
      IntStream.of(lastSent.series()).forEach(lastSent::forget);
      ledger.completeSerial = 0;
      ledger.completeTo = 0;
      if (serial > 0 && hadNoBacklog(starts) && ledger.isUntouched()) {
        lastSent.loadFromSamples(session, ledger.serverId);
      }
    }
    ledger.cursor =
        new Progress.Cursor(serial, relation == Relation.OTHER_FILE ? 0 : auditCursor(audit));
    ledger.head = relation == Relation.SAME_FILE ? ledger.head : serial;
    ledger.store = history.identity();
    ledger.starts = starts;
    return relation;
  }

  /**
   * Where this file parted from the one that the database has read; null if the database has read
   * nothing beyond that.
   */
  private @Nullable ServerStart branchPoint(List<ServerStart> ours) {
    List<ServerStart> theirs = ledger.starts;
    int common = ours.size() - 1;
    while (common >= 0 && !theirs.contains(ours.get(common))) {
      common--;
    }
    int theirNext = common < 0 ? 0 : theirs.indexOf(ours.get(common)) + 1;
    if (common == ours.size() - 1) {
      // Any later start is that of a copy, which has sent while this server was cut off.
      return theirNext < theirs.size() ? theirs.get(theirNext) : null;
    }
    ServerStart next = ours.get(common + 1);
    if (theirNext < theirs.size()) {
      ServerStart other = theirs.get(theirNext);
      return other.serial() < next.serial()
              || (other.serial() == next.serial() && other.recordedTo() < next.recordedTo())
          ? other
          : next;
    }
    return ledger.head <= next.serial() && ledger.completeTo <= next.recordedTo() ? null : next;
  }

  /** Returns a serial before which the database has all that the two files share. */
  private long sharedSerial(ServerStart parting, List<ServerStart> ours) throws SQLException {
    long serial = Math.min(ledger.completeSerial, parting.serial());
    if (Collections.disjoint(ours, ledger.starts)) {
      serial = Math.min(serial, local.serial());
    }
    long shared = parting.recordedTo();
    boolean inOrder = shared < Stamps.now() && !history.steppedBackAfter(serial);
    for (int series : lastSent.series()) {
      // The mark of the copy's own end is false if the other file went on from there.
      long covered = endIfAfter(series, shared) ? shared + 1 : lastSent.time(series);
      lastSent.coverUpTo(series, inOrder ? covered : 0);
    }
    ledger.completeSerial = serial;
    return serial;
  }

  /**
   * If the database's record of a series goes beyond a time, it ends there: the server that could
   * say so is gone.
   */
  private boolean endIfAfter(int series, long time) {
    long last = lastSent.time(series);
    long end = Math.max(last, ledger.completeTo);
    foreignEnd = Math.max(foreignEnd, end + 1);
    if (end > time && !GapMarks.isEnd(last)) {
      ends.put(series, end + 1);
    }
    return end > time;
  }

  private boolean hadNoBacklog(List<ServerStart> starts) {
    long sentAllAt = Stamps.now() - Math.round(progress.lagSeconds() * 1000) * Scan.TICKS_PER_MS;
    return sentAllAt > starts.get(starts.size() - 1).recordedTo() - CAUGHT_UP;
  }

  /** A pacvar.db that is restored or replaced gives its ids out a second time. */
  private long auditCursor(AuditTrail audit) throws SQLException {
    long id = ledger.cursor.audit();
    AuditRecord last = audit.after(id - 1, 1).get(id);
    if (last != null && last.timeMs() == ledger.auditTime) {
      return id;
    }
    id = Math.min(id, audit.lastId() < local.audit() ? 0 : local.audit());
    return ledger.auditTime == 0 ? id : Math.min(id, audit.lastIdUpTo(ledger.auditTime));
  }
}
