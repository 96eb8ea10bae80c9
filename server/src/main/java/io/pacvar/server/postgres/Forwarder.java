package io.pacvar.server.postgres;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.model.Variable;
import io.pacvar.server.Threads;
import io.pacvar.server.history.Outflow;
import io.pacvar.server.history.Progress;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PostgresSettings;
import io.pacvar.server.store.AuditTrail;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import io.pacvar.server.store.Schema;
import java.sql.SQLException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends what the local store has to PostgreSQL, on a thread and connections of its own. Either side
 * may be restored from a backup; see {@link ResumePoint}.
 */
public final class Forwarder implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Forwarder.class);

  private static final int POLL_MS = 300;
  private static final int RETRY_MS = 2000;

  /**
   * A database that has lost its tables gets this long for a restore to begin, before they are made
   * anew.
   */
  private static final long EMPTY_FOR = SECONDS.toNanos(10);

  private static final long UPGRADE_EVERY = SECONDS.toNanos(15);

  /** Giving way to a lock counts as a fault only once the database is this many seconds behind. */
  private static final int BLOCKED_S = 10;

  /**
   * How forwarding is doing.
   *
   * @param error why nothing can be sent; empty if it can
   * @param lagSeconds the time since the database last had everything
   * @param lost see {@link Progress#lost}
   * @param warning what is amiss in a database that takes the history; empty if nothing is
   */
  public record State(
      boolean connected, String error, double lagSeconds, long lost, String warning) {
    public State(boolean connected, String error, double lagSeconds, long lost) {
      this(connected, error, lagSeconds, lost, "");
    }
  }

  private final String server;
  private final PostgresSettings settings;
  private final @Nullable String password;
  private final Progress progress;
  private final Outflow history;
  private final Database store;
  private final Sender.Source source;
  private final SenderLock admission;
  private final Maintenance upkeep;
  private final AtomicBoolean reloaded = new AtomicBoolean();
  private final CountDownLatch stop = new CountDownLatch(1);
  private volatile Plant plant;
  private volatile @Nullable DatabaseSession session;
  private volatile @Nullable Sender sender;
  private volatile String notUpgraded = "";
  private @Nullable Long emptySince;
  private long connectedAt;
  private volatile String error = "";
  private @Nullable Thread thread;

  public Forwarder(
      Plant plant,
      DataFolder folder,
      Progress progress,
      UnaryOperator<@Nullable String> environment) {
    this.plant = plant;
    this.progress = progress;
    server = plant.name();
    settings = requireNonNull(plant.postgres());
    String variable = settings.passwordVariable();
    password = variable.isEmpty() ? null : environment.apply(variable);
    history = new Outflow(folder);
    store = Schema.open(folder, false);
    source =
        new Sender.Source(
            server,
            history,
            new AuditTrail(store),
            progress,
            new BatchSize(),
            this::tag,
            this::days);
    admission = new SenderLock(server, folder);
    upkeep =
        new Maintenance(
            server,
            () -> DatabaseSession.open(settings, password, "pacvar upkeep", 0),
            this::days,
            progress);
  }

  private Plant.@Nullable Tag tag(String name) {
    return plant.engine().block(name) instanceof Variable variable ? plant.tag(variable) : null;
  }

  private int days() {
    return requireNonNull(plant.postgres()).days();
  }

  public void start() {
    thread = Threads.start("postgres", this::run);
    upkeep.start();
  }

  /** Has the descriptions that have changed sent again. */
  public void redescribe() {
    reloaded.set(true);
  }

  /** Takes up a plant's descriptions and its {@code history.postgres.days}. */
  public void reload(Plant next) {
    plant = next;
    redescribe();
  }

  public State state() {
    return new State(
        sender != null,
        error,
        progress.lagSeconds(),
        progress.lost(),
        notUpgraded.isEmpty() ? upkeep.warning() : notUpgraded);
  }

  private void run() {
    try {
      for (int pause = 0; !stop.await(pause, MILLISECONDS); ) {
        pause = turn();
      }
      Sender last = sender;
      if (last != null) {
        last.send();
        last.signOff();
      }
    } catch (SQLException | RuntimeException e) {
      LOG.debug("The last parcel waits for the next start", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Sends one parcel, and returns how long to wait before the next. */
  private int turn() {
    if (progress.cursor() == null || progress.agedTo() == 0) {
      return POLL_MS;
    }
    try {
      Sender present = sender;
      if (present == null
          || (!notUpgraded.isEmpty() && System.nanoTime() - connectedAt > UPGRADE_EVERY)) {
        hangUp();
        connect();
        return 0;
      }
      if (reloaded.getAndSet(false)) {
        present.review();
        upkeep.resume();
      }
      boolean more = present.send();
      if (!error.isEmpty()) {
        LOG.info("History goes to PostgreSQL again");
      }
      error = "";
      return more ? 0 : POLL_MS;
    } catch (SQLException | RuntimeException e) {
      if (sender != null && ErrorTexts.isTimeOut(e)) {
        source.pace().timedOut();
      }
      hangUp();
      if (DatabaseSession.gaveWay(e) && progress.lagSeconds() < BLOCKED_S) {
        return POLL_MS;
      }
      String cause = ErrorTexts.explain(e, settings.user());
      if (!cause.equals(error) && stop.getCount() > 0) {
        LOG.warn("History cannot go to PostgreSQL, and waits in the local store: {}", cause);
      }
      error = cause;
      return RETRY_MS;
    }
  }

  private void connect() throws SQLException {
    admission.requireNotRefused();
    DatabaseSession opened = open();
    var layout = new DatabaseSchema(opened);
    layout.requireNoRestore();
    if (layout.isEmpty()) {
      awaitRestore();
      layout.create();
    }
    emptySince = null;
    layout.requireWhole();
    opened.update(
        "INSERT INTO pacvar_servers (name) SELECT ? WHERE NOT EXISTS (SELECT FROM pacvar_servers WHERE name = ?)",
        server,
        server);
    int serverId = (int) opened.number("SELECT id FROM pacvar_servers WHERE name = ?", server);
    admission.enter(opened, serverId, history.identity());
    var next = new Sender(opened, source, serverId, upgrade(layout));
    next.signOn(admission.place());
    sender = next;
    connectedAt = System.nanoTime();
    upkeep.resume();
  }

  private DatabaseSession open() throws SQLException {
    if (password == null && !settings.passwordVariable().isEmpty()) {
      throw new SQLException(
          "the environment variable "
              + settings.passwordVariable()
              + " is not set; set it to the password, and restart");
    }
    try {
      DatabaseSession opened =
          DatabaseSession.open(settings, password, admission.sessionName(), BatchSize.PATIENCE_S);
      session = opened;
      return opened;
    } catch (SQLException e) {
      admission.interrupted();
      emptySince = null;
      throw e;
    }
  }

  /** Tables that we made in the meantime would make a restore fail. */
  private void awaitRestore() throws SQLException {
    long now = System.nanoTime();
    long since = requireNonNullElse(emptySince, now);
    emptySince = since;
    if (requireNonNull(progress.cursor()).serial() > 0 && now - since < EMPTY_FOR) {
      throw new SQLException(
          "the database has no pacvar_ tables; they are made and filled again in 10 s, unless a restore begins");
    }
  }

  /**
   * Returns whether the database has the present layout. One of layout 1 still takes the history.
   */
  private boolean upgrade(DatabaseSchema layout) throws SQLException {
    String cause = "";
    if (!layout.isCurrent()) {
      try {
        layout.upgrade();
        LOG.info("The tables in PostgreSQL have been upgraded");
      } catch (SQLException e) {
        cause =
            "its tables cannot be upgraded, so history.postgres.days and pacvar_trend do not work, and a series shows one unit only:  "
                + ErrorTexts.firstLine(e)
                + (DatabaseSession.gaveWay(e)
                    ? "; this is tried again every 15 s"
                    : "; let "
                        + settings.user()
                        + " own the pacvar_ tables and the view, and create others");
        if (!cause.equals(notUpgraded)) {
          LOG.warn("PostgreSQL takes the history, but {}", cause);
        }
      }
    }
    notUpgraded = cause;
    return cause.isEmpty();
  }

  private void hangUp() {
    upkeep.suspend();
    sender = null;
    DatabaseSession open = session;
    if (open != null) {
      open.close();
    }
  }

  /** Sends one last parcel if the database answers quickly. The rest waits for the next start. */
  @Override
  public void close() throws InterruptedException {
    stop.countDown();
    upkeep.close();
    if (thread != null && session != null) {
      thread.join(2000);
    }
    hangUp();
    history.close();
    store.close();
  }
}
