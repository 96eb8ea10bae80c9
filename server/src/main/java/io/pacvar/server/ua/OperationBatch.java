package io.pacvar.server.ua;

import io.pacvar.model.Actor;
import io.pacvar.model.Block;
import io.pacvar.model.Command;
import io.pacvar.model.Outcome;
import io.pacvar.model.Refusal;
import io.pacvar.model.Role;
import io.pacvar.model.Transaction;
import io.pacvar.nodeset.Values;
import io.pacvar.server.events.Event;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.runtime.CommandPath;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;

/**
 * The operations of one Write or Call. Its commands go down the command path together, in order.
 */
final class OperationBatch<R> {
  /**
   * An operation that is wrong in form, or late. It is refused like any other, so that it is
   * audited too.
   */
  record Malformed(Block target, String action, Role needed, long status, String reason)
      implements Command {
    @Override
    public void plan(Transaction tx) throws Refusal {
      tx.require(needed);
      throw new Refusal((int) status, reason);
    }
  }

  private final HeldRequests.Arrival arrival;
  private final List<Command> commands = new ArrayList<>();
  private final List<Function<List<Outcome>, R>> results = new ArrayList<>();
  private final List<Event> audited = new ArrayList<>();
  private Audit<R> audit = (command, outcome, result) -> List.of();

  /** Makes the audit events of one operation. */
  interface Audit<R> {
    List<Event> of(Command command, Outcome outcome, R result);
  }

  OperationBatch(HeldRequests.Arrival arrival) {
    this.arrival = arrival;
  }

  /** Says how the commands that are added next are audited. */
  void auditWith(Audit<R> next) {
    audit = next;
  }

  static StatusCode status(Outcome outcome) {
    return Values.status(outcome.status());
  }

  void add(Command command, Function<Outcome, R> result) {
    int index = commands.size();
    commands.add(arrival == HeldRequests.Arrival.LATE ? tooLate(command) : command);
    Audit<R> own = audit;
    results.add(
        outcomes -> {
          R answer = result.apply(outcomes.get(index));
          audited.addAll(own.of(command, outcomes.get(index), answer));
          return answer;
        });
  }

  private static Command tooLate(Command command) {
    return new Malformed(
        command.target(),
        command.action(),
        Role.OBSERVER,
        StatusCodes.Bad_Timeout,
        "the server was paused while this request waited; look again, and repeat it");
  }

  /** Adds an operation that changes nothing. It is answered after the commands have run. */
  void add(Supplier<R> result) {
    results.add(outcomes -> result.get());
  }

  /** The results are made on {@code executor}, and never on the scan's thread. */
  CompletableFuture<List<R>> run(CommandPath path, Actor actor, EventBus bus, Executor executor) {
    return path.enqueue(actor, commands)
        .thenApplyAsync(
            outcomes -> {
              List<R> answers = results.stream().map(result -> result.apply(outcomes)).toList();
              if (!audited.isEmpty()) {
                bus.publish(audited);
              }
              return answers;
            },
            executor);
  }
}
