package io.pacvar.server.postgres;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.pacvar.model.Variable;
import io.pacvar.server.Stamps;
import io.pacvar.server.Texts;
import io.pacvar.server.Threads;
import io.pacvar.server.history.Outflow;
import io.pacvar.server.history.Progress;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PostgresSettings;
import io.pacvar.server.store.AuditTrail;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import io.pacvar.server.store.Schema;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends what the local store has to PostgreSQL, on a thread and connections of its own. Both sides
 * keep the cursor, and it goes on from the earlier, so either may be restored from a backup.
 */
public final class Forwarder implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Forwarder.class);
  private static final int SAMPLES_PER_PARCEL = 20_000;
  private static final int RECORDS_PER_PARCEL = 2000;
  private static final int POLL_MS = 300;
  private static final int RETRY_MS = 2000;

  /**
   * How forwarding is doing.
   *
   * @param error why nothing can be sent; empty if it can
   * @param lagSeconds the time since the database last had everything
   * @param lost see {@link Progress#lost}
   */
  public record State(boolean connected, String error, double lagSeconds, long lost) {}

  private final String server;
  private final PostgresSettings settings;
  private final @Nullable String password;
  private final Progress progress;
  private final Outflow history;
  private final Database store;
  private final Map<Integer, Integer> remoteSeries = new ConcurrentHashMap<>();
  private final CountDownLatch stop = new CountDownLatch(1);
  private final Plant plant;
  private volatile @Nullable Remote remote;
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
  }

  public void start() {
    thread = Threads.start("postgres", this::run);
  }

  /** Has the descriptions of the variables sent again, with their next samples. */
  public void redescribe() {
    remoteSeries.clear();
  }

  public State state() {
    return new State(remote != null, error, progress.lagSeconds(), progress.lost());
  }

  private void run() {
    try {
      for (int pause = 0; !stop.await(pause, MILLISECONDS); ) {
        pause = turn();
      }
      if (remote != null) {
        turn();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Sends one parcel, and returns how long to wait before the next. */
  private int turn() {
    Progress.Cursor from = progress.cursor();
    if (from == null) {
      return RETRY_MS;
    }
    try {
      Remote session = remote;
      if (session == null) {
        connect(from);
        return 0;
      }
      boolean more = send(session, from);
      if (!error.isEmpty()) {
        LOG.info("History goes to PostgreSQL again");
      }
      error = "";
      return more ? 0 : POLL_MS;
    } catch (SQLException | RuntimeException e) {
      String cause = explain(e);
      if (!cause.equals(error) && stop.getCount() > 0) {
        LOG.warn("History cannot go to PostgreSQL, and waits in the local store: {}", cause);
      }
      error = cause;
      hangUp();
      return RETRY_MS;
    }
  }

  private void connect(Progress.Cursor local) throws SQLException {
    // A store that has been replaced counts its records from 1 again.
    long audit = new AuditTrail(store).lastId() < local.audit() ? 0 : local.audit();
    progress.moveTo(new Progress.Cursor(local.serial(), audit));
    if (password == null && !settings.passwordVariable().isEmpty()) {
      throw new SQLException(
          "the environment variable "
              + settings.passwordVariable()
              + " is not set; set it to the password, and restart");
    }
    Remote session = Remote.connect(settings, password, server, history.identity());
    remote = session;
    if (session.takeOver(history.identity())) {
      LOG.warn(
          "PostgreSQL has history of {} from another data folder, and this adds to it. If that is another server, give each plant a 'name' of its own",
          Texts.quote(server));
    }
    remoteSeries.clear();
    Progress.Cursor theirs = session.cursor();
    progress.moveTo(
        new Progress.Cursor(
            Math.min(local.serial(), theirs.serial()), Math.min(audit, theirs.audit())));
  }

  /** Returns whether there is more to send at once. */
  private boolean send(Remote session, Progress.Cursor from) throws SQLException {
    long began = Stamps.now();
    var parcel = new Parcel();
    parcel.audit = new AuditTrail(store).after(from.audit(), RECORDS_PER_PARCEL);
    var reached =
        new Progress.Cursor(
            history.read(from.serial(), SAMPLES_PER_PARCEL, parcel),
            parcel.audit.isEmpty() ? from.audit() : parcel.audit.lastKey());
    boolean complete = history.endsAt(reached.serial()) && parcel.audit.size() < RECORDS_PER_PARCEL;
    int[] series = parcel.series.build().toArray();
    for (int i = 0; i < series.length; i++) {
      series[i] = remoteSeries(session, series[i]);
    }
    // An empty parcel goes now and then, to show that the database is still there.
    if (!reached.equals(from) || progress.lagSeconds() > 2) {
      session.send(parcel, series, reached);
      progress.moveTo(reached);
      if (parcel.damaged > 0) {
        LOG.warn(
            "{} samples or events are damaged in history.db, and cannot be forwarded",
            parcel.damaged);
      }
      progress.lose(
          parcel.damaged
              + (from.audit() == 0 ? 0 : reached.audit() - from.audit() - parcel.audit.size()));
      if (complete) {
        progress.completeAt(began);
      }
    }
    return !complete && !reached.equals(from);
  }

  private int remoteSeries(Remote session, int local) throws SQLException {
    Integer known = remoteSeries.get(local);
    if (known == null) {
      String name = history.name(local);
      known =
          session.series(
              name,
              plant.engine().block(name) instanceof Variable variable ? plant.tag(variable) : null);
      remoteSeries.put(local, known);
    }
    return known;
  }

  private String explain(Exception e) {
    String state = e instanceof SQLException sql ? requireNonNullElse(sql.getSQLState(), "") : "";
    Throwable first =
        e instanceof BatchUpdateException batch && batch.getNextException() != null
            ? batch.getNextException()
            : e;
    String said =
        Texts.shorten(String.valueOf(first.getMessage()).lines().findFirst().orElse(""), 300)
            .replaceFirst("\\.$", "");
    return said
        + switch (state) {
          case "28P01", "28000", "08004" ->
              "; check history.postgres.user, the password and pg_hba.conf";
          case "3D000" -> "; create it, with " + settings.user() + " as its owner";
          case "42501", "3F000" ->
              "; let " + settings.user() + " create and write the pacvar_ tables";
          case "08001", "08006", "57P01" -> "; it is tried again every 2 s";
          default -> "";
        };
  }

  private void hangUp() {
    Remote session = remote;
    remote = null;
    if (session != null) {
      session.close();
    }
  }

  /** Sends one last parcel if the database answers quickly. The rest waits for the next start. */
  @Override
  public void close() throws InterruptedException {
    stop.countDown();
    if (thread != null && remote != null) {
      thread.join(2000);
    }
    hangUp();
    history.close();
    store.close();
  }
}
