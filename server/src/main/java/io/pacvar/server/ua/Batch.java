package io.pacvar.server.ua;

import io.pacvar.model.Actor;
import io.pacvar.model.Block;
import io.pacvar.model.Command;
import io.pacvar.model.Outcome;
import io.pacvar.model.Refusal;
import io.pacvar.model.Role;
import io.pacvar.model.Transaction;
import io.pacvar.nodeset.Values;
import io.pacvar.server.runtime.CommandPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;

/**
 * The operations of one Write or Call. Its commands go down the command path together, in order.
 */
final class Batch<R> {
  /** A request that is wrong in form. It is refused like any other, so that it is audited too. */
  record Malformed(Block target, String action, Role needed, long status, String reason)
      implements Command {
    @Override
    public void plan(Transaction tx) throws Refusal {
      tx.require(needed);
      throw new Refusal((int) status, reason);
    }
  }

  private final List<Command> commands = new ArrayList<>();
  private final List<Function<List<Outcome>, R>> results = new ArrayList<>();

  static StatusCode status(Outcome outcome) {
    return Values.status(outcome.status());
  }

  void add(Command command, Function<Outcome, R> result) {
    int index = commands.size();
    commands.add(command);
    results.add(outcomes -> result.apply(outcomes.get(index)));
  }

  /** Adds an operation that changes nothing. It is answered after the commands have run. */
  void add(Supplier<R> result) {
    results.add(outcomes -> result.get());
  }

  List<R> run(CommandPath path, Actor actor) {
    List<Outcome> outcomes = path.submit(actor, commands);
    return results.stream().map(result -> result.apply(outcomes)).toList();
  }
}
