package io.pacvar.server.postgres;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.server.Texts;
import io.pacvar.server.store.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.SecureRandom;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * Lets one process send under a name. The one that sends holds an advisory lock. A newcomer that
 * has seen it at work stays out until it is restarted, since all that it recorded meanwhile would
 * land in the other's series.
 */
final class SenderLock {
  /** A server that runs comes back, or writes, well within this time. */
  private static final long WATCH = SECONDS.toNanos(10);

  private enum Standing {
    NEW,
    ADMITTED,
    REFUSED
  }

  /** The session that has the lock, and the transaction that last moved its cursor. */
  private record Holder(int pid, String name, String lastWrite) {}

  private static final Holder NOBODY = new Holder(0, "", "");

  private final String server;
  private final long place;
  private final long token = new SecureRandom().nextLong();
  private Standing standing = Standing.NEW;
  private @Nullable Holder watched;
  private long watchedSince;

  SenderLock(String server, DataFolder folder) {
    this.server = server;
    place = place(folder.history());
  }

  /** Tells this file from its copies. */
  private static long place(Path file) {
    try {
      return (file.toRealPath()
              + " "
              + Files.readAttributes(file, BasicFileAttributes.class).fileKey())
          .hashCode();
    } catch (IOException e) {
      return file.toAbsolutePath().toString().hashCode();
    }
  }

  long place() {
    return place;
  }

  String sessionName() {
    return namesOfThisPlace() + Long.toHexString(token);
  }

  private String namesOfThisPlace() {
    return "pacvar " + Long.toHexString(place + server.hashCode()) + " ";
  }

  /** The database cannot be reached, so time spent in watching proves nothing. */
  void interrupted() {
    watched = null;
  }

  void requireNotRefused() throws SQLException {
    if (standing == Standing.REFUSED) {
      throw refusal(". To send from this one instead, stop the other and restart this one");
    }
  }

  private SQLException refusal(String more) {
    return new SQLException(
        "another server sends to this database as "
            + Texts.quote(server)
            + "; give each plant a 'name' of its own"
            + more);
  }

  /**
   * Takes the lock of a server, or says why not.
   *
   * @param identity of history.db, by which a server of layout 1 names its sessions
   */
  void enter(DatabaseSession session, int serverId, long identity) throws SQLException {
    Holder holder = holder(session, serverId);
    Holder before = watched;
    if (!holder.equals(before)) {
      watched = holder;
      watchedSince = System.nanoTime();
    }
    boolean silent = System.nanoTime() - watchedSince > WATCH;
    if (holder.equals(NOBODY)) {
      if (!silent && standing == Standing.NEW && isTakenElsewhere(session, serverId)) {
        throw new SQLException(
            Texts.quote(server)
                + " was sent from another data folder, whose server has not signed off; this one takes over in 10 s unless that comes back");
      }
    } else if (holder.name().equals(sessionName())
        || (silent && isOfThisFolder(holder, identity))) {
      // That session is this server's own, left over from a network cut or a power failure.
      session.holds("pg_terminate_backend(?)", holder.pid());
    } else {
      if (standing == Standing.NEW
          && before != null
          && before.pid() == holder.pid()
          && !before.lastWrite().equals(holder.lastWrite())) {
        standing = Standing.REFUSED;
        requireNotRefused();
      }
      throw refusal("");
    }
    session.number("SELECT count(*) FROM pg_advisory_lock(?, ?)", DatabaseSession.LOCKS, serverId);
    standing = Standing.ADMITTED;
    watched = null;
  }

  private boolean isOfThisFolder(Holder holder, long identity) {
    return holder.name().startsWith(namesOfThisPlace())
        || holder.name().equals("pacvar " + Long.toHexString(identity + server.hashCode()));
  }

  private boolean isTakenElsewhere(DatabaseSession session, int serverId) throws SQLException {
    return new DatabaseSchema(session).isCurrent()
        && session.holds(
            "EXISTS (SELECT FROM pacvar_senders WHERE server_id = ? AND running AND place <> ?)",
            serverId,
            place);
  }

  private static Holder holder(DatabaseSession session, int serverId) throws SQLException {
    return session
        .list(
            """
            SELECT pid, coalesce(application_name, ''), servers.xmin::text
            FROM pg_locks LEFT JOIN pg_stat_activity USING (pid), pacvar_servers servers
            WHERE locktype = 'advisory' AND granted AND classid::int8 = ? AND objid::int8 = servers.id AND objsubid = 2 AND servers.id = ?
              AND database = (SELECT oid FROM pg_database WHERE datname = current_database())""",
            row -> new Holder(row.getInt(1), row.getString(2), row.getString(3)),
            DatabaseSession.LOCKS,
            serverId)
        .stream()
        .findFirst()
        .orElse(NOBODY);
  }
}
