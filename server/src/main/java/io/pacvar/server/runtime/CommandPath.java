package io.pacvar.server.runtime;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.model.Actor;
import io.pacvar.model.Change;
import io.pacvar.model.Command;
import io.pacvar.model.Engine;
import io.pacvar.model.Outcome;
import io.pacvar.model.Scan;
import io.pacvar.model.StoredState;
import io.pacvar.model.Transaction;
import io.pacvar.model.internal.request.RequestPlan;
import io.pacvar.server.Threads;
import io.pacvar.server.internal.CommandListener;
import io.pacvar.server.internal.HeapShare;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.store.AuditRecord;
import io.pacvar.server.store.FileWatch;
import io.pacvar.server.store.Store;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one way to change the engine. A thread of its own plans each command, stores its effect with
 * its audit record, and only then hands the effect to the next scan. So nothing that a client has
 * seen or a valve has felt can be missing from the disk, and the scan never waits for the disk. The
 * one exception is an order to an output while the store is failing, which acts at once and is
 * stored later.
 */
public final class CommandPath implements ScanLoop.Stage, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(CommandPath.class);
  private static final int MAX_WAITING = 2000;
  private static final int MAX_NOTES = HeapShare.of(10_000, Backlog.RECORD_BYTES);
  private static final int TURN_TIMEOUT_S = 10;
  private static final int IDLE_MS = 250;

  /** Enough for every alarm of the largest plant, and an end if they never rest. */
  private static final int MAX_DRIFT_TURNS = 500;

  private static final long PROOF_NANOS = SECONDS.toNanos(5);

  private static final class Request {
    final Actor actor;
    final List<Command> commands;
    final CompletableFuture<List<Outcome>> answer = new CompletableFuture<>();
    List<Outcome> outcomes = List.of();

    Request(Actor actor, List<Command> commands) {
      this.actor = actor;
      this.commands = commands;
    }

    void tell(CommandListener listener) {
      for (int i = 0; i < outcomes.size(); i++) {
        if (!outcomes.get(i).isRefused()) {
          listener.taken(actor, commands.get(i), outcomes.get(i));
        }
      }
    }
  }

  private final ScanLoop loop;
  private final ServerClock clock;
  private final Engine engine;
  private final Store store;
  private final Drift drift;
  private final Consumer<List<AuditRecord>> audited;
  private final BlockingQueue<Request> queue = new ArrayBlockingQueue<>(MAX_WAITING);
  private final BlockingQueue<AuditRecord> notes = new ArrayBlockingQueue<>(MAX_NOTES);
  private final AtomicLong droppedNotes = new AtomicLong();

  /** Requests whose changes the next scan applies. Guarded by the scan lock. */
  private final List<Request> stored = new ArrayList<>();

  /** Held by whoever uses the store and plans changes. */
  private final ReentrantLock turn = new ReentrantLock(true);

  private final List<CommandListener> listeners = new CopyOnWriteArrayList<>();
  private final Backlog backlog = new Backlog();
  private boolean markedBehind;
  private long provedAt;
  private volatile String storeError = "";
  private volatile boolean running = true;
  private @Nullable Thread thread;

  /** {@code audited} hears of each {@link #note} once it has been dealt with. */
  public CommandPath(ScanLoop loop, Store store, Drift drift, Consumer<List<AuditRecord>> audited) {
    this.loop = loop;
    clock = loop.clock();
    provedAt = clock.nanos() - PROOF_NANOS;
    this.engine = loop.engine();
    this.store = store;
    this.drift = drift;
    this.audited = audited;
  }

  public void start() {
    thread = Threads.start("commands", this::run);
  }

  /** For the parts of the server. The type is not part of the public API. */
  public void listen(CommandListener listener) {
    listeners.add(listener);
  }

  /** Why the store cannot be written; empty if it can. */
  public String storeError() {
    return storeError;
  }

  /** Runs commands in order, and returns once they are on disk and a scan has shown them. */
  public List<Outcome> submit(Actor actor, List<Command> commands) {
    return clock.await(enqueue(actor, commands));
  }

  /** Like {@link #submit}, for a client that sends no audit events of its own. */
  public Outcome submitAndAnnounce(Actor actor, Command command) {
    Outcome outcome = submit(actor, List.of(command)).get(0);
    announce(AuditRecord.of(clock.wallMs(), actor, command, outcome));
    return outcome;
  }

  /** Like {@link #submit}, without the wait. The result may complete on the scan's thread. */
  public CompletableFuture<List<Outcome>> enqueue(Actor actor, List<Command> commands) {
    if (commands.isEmpty()) {
      return CompletableFuture.completedFuture(List.of());
    }
    var request = new Request(actor, commands);
    if (!running || !queue.offer(request)) {
      return CompletableFuture.completedFuture(
          refuse(request, StatusCodes.Bad_ServerTooBusy, "too many commands are waiting"));
    }
    // A request that still waits is withdrawn, so it cannot act late. One that has been taken gets
    // its real outcome.
    return request
        .answer
        .copy()
        .orTimeout(TURN_TIMEOUT_S, SECONDS)
        .exceptionallyCompose(
            late ->
                queue.remove(request)
                    ? CompletableFuture.completedFuture(
                        refuse(request, StatusCodes.Bad_Timeout, "the store is too slow"))
                    : request.answer);
  }

  private List<Outcome> refuse(Request request, long status, String reason) {
    Outcome outcome = Outcome.refused((int) status, reason);
    AuditRecord.of(clock.wallMs(), request.actor, request.commands.get(0), outcome)
        .forEach(this::note);
    return Collections.nCopies(request.commands.size(), outcome);
  }

  /** Adds a record that goes with no command, such as a login. */
  public void note(AuditRecord record) {
    if (!notes.offer(record)) {
      droppedNotes.incrementAndGet();
    }
  }

  /** Tells of records that have been stored already. */
  public void announce(List<AuditRecord> records) {
    audited.accept(records);
  }

  @Override
  public void afterScan(Scan scan) {
    for (int i = 0; i < stored.size(); i++) {
      stored.get(i).answer.complete(stored.get(i).outcomes);
    }
    stored.clear();
  }

  private void run() {
    var batch = new ArrayList<Request>();
    try {
      while (running) {
        Request first = queue.poll(hasBacklog() ? 0 : IDLE_MS, MILLISECONDS);
        if (first != null) {
          batch.add(first);
        }
        takeTurn(batch);
      }
      queue.drainTo(batch);
      storeAll(batch);
    } catch (InterruptedException | RuntimeException | Error e) {
      batch.forEach(request -> request.answer.completeExceptionally(e));
      loop.failure().complete(e);
    }
  }

  private void takeTurn(List<Request> batch) {
    turn.lock();
    try {
      queue.drainTo(batch);
      loop.locked(() -> drift.sweep(clock.nanos(), false));
      process(batch);
    } finally {
      turn.unlock();
    }
  }

  /** Does one turn of the thread's work, for a caller that has not started the thread. */
  void takeTurn() {
    if (!turn.isLocked()) {
      takeTurn(new ArrayList<>());
    }
  }

  private void storeAll(List<Request> batch) {
    turn.lock();
    try {
      loop.locked(() -> drift.sweep(clock.nanos(), true));
      int turns = 0;
      do {
        process(batch);
      } while (hasBacklog() && ++turns < MAX_DRIFT_TURNS);
    } finally {
      turn.unlock();
    }
  }

  /**
   * Runs a job while commands wait. It finds the engine and the store in agreement, and may use the
   * store.
   */
  public <T> T exclusively(Supplier<T> job) {
    turn.lock();
    try {
      loop.withNextScan(() -> {});
      storeAll(new ArrayList<>());
      return job.get();
    } finally {
      turn.unlock();
    }
  }

  private boolean hasBacklog() {
    return storeError.isEmpty() && loop.read(drift::hasMore);
  }

  private void process(List<Request> batch) {
    long now = clock.wallMs();
    var records = new ArrayList<AuditRecord>();
    notes.drainTo(records);
    long dropped = droppedNotes.getAndSet(0);
    if (dropped > 0) {
      records.add(Backlog.mark(now, dropped));
    }
    int noted = records.size();
    Transaction tx = loop.read(() -> engine.begin(now));
    List<Change> drifted = loop.read(() -> drift.take(tx));
    List<Change> changes = plan(tx, batch, records);
    if (batch.isEmpty()
        && records.isEmpty()
        && drifted.isEmpty()
        && storeError.isEmpty()
        && !markedBehind
        && !needsProof()) {
      return;
    }

    if (!commit(Stream.concat(drifted.stream(), changes.stream()).toList(), records)) {
      loop.locked(() -> drift.giveBack(drifted));
      records.subList(noted, records.size()).clear();
      Transaction again = loop.read(() -> engine.begin(now));
      again.refuseRetained("the change cannot be stored: " + storeError);
      changes = plan(again, batch, records);
      postpone(drifted, changes, records);
    }
    List<Change> effect = changes;
    loop.locked(
        () -> {
          engine.apply(effect);
          drift.overwritten(effect);
          stored.addAll(batch);
          listeners.forEach(listener -> batch.forEach(request -> request.tell(listener)));
        });
    if (!batch.isEmpty()) {
      loop.hurry();
    }
    batch.clear();
    audited.accept(records.subList(0, noted));
  }

  /** Whether an idle store should be written to, to show that it still can be. */
  private boolean needsProof() {
    try {
      store.check();
      return clock.nanos() - provedAt > PROOF_NANOS;
    } catch (SQLException e) {
      return true;
    }
  }

  private List<Change> plan(Transaction tx, List<Request> batch, List<AuditRecord> records) {
    var changes = new ArrayList<Change>();
    for (Request request : batch) {
      RequestPlan plan = tx.request(request.actor, request.commands);
      boolean more = true;
      while (more) {
        more = loop.read(plan::advance);
      }
      request.outcomes = plan.outcomes();
      changes.addAll(plan.changes());
      for (int i = 0; i < request.commands.size(); i++) {
        records.addAll(
            AuditRecord.of(
                tx.timeMs(), request.actor, request.commands.get(i), request.outcomes.get(i)));
      }
    }
    return changes;
  }

  private void postpone(List<Change> drifted, List<Change> changes, List<AuditRecord> records) {
    backlog.add(changes, records);
    if (!markedBehind
        && (!backlog.changes().isEmpty()
            || drifted.stream().anyMatch(change -> change.field() == StoredState.ORDER))) {
      markedBehind = true;
      store.markBehind(true);
    }
    records.forEach(
        r ->
            LOG.warn(
                "Not in the audit trail yet: {} by {} from {} on {}: {}",
                r.action(),
                r.user(),
                r.origin(),
                r.target(),
                r.result()));
  }

  private boolean commit(List<Change> changes, List<AuditRecord> records) {
    try {
      store.commit(
          Stream.concat(backlog.changes().stream(), changes.stream()).toList(),
          Stream.concat(backlog.records(clock.wallMs()).stream(), records.stream()).toList());
      backlog.clear();
      provedAt = clock.nanos();
      if (markedBehind && !loop.read(drift::hasMore)) {
        markedBehind = false;
        store.markBehind(false);
      }
      if (!storeError.isEmpty()) {
        LOG.info("The store can be written again");
      }
      storeError = "";
      return true;
    } catch (SQLException e) {
      if (storeError.isEmpty()) {
        LOG.error(
            "The store cannot be written: {}. The scan goes on and outputs obey, but other changes are refused until it can",
            FileWatch.explain(e));
      }
      storeError = FileWatch.explain(e);
      return false;
    }
  }

  /** Finishes the waiting commands and stores the totals. The scan must still be running. */
  @Override
  public void close() {
    running = false;
    Threads.join(thread);
  }
}
