package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.internal.request.MalformedWrite;
import io.pacvar.model.internal.request.RequestPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans the commands of one request. They act in their order, with three exceptions for clients
 * that write a whole structure at once. A buffer's store takes in the cells that follow it. A load
 * wins over a whole buffer that follows it. A parameter that is refused alone is tried again with
 * those that follow it.
 */
final class RequestPlanner implements RequestPlan {
  /** How many writes all the joint tries of a request may hold, so that it ends in time. */
  private static final int MAX_TRIED = 1_000_000;

  /** Up to this many writes are tried one more at a time. Beyond that, all are tried at once. */
  private static final int SHORT_TRIES = 64;

  private final Transaction tx;
  private final Actor actor;
  private final List<Command> commands;
  private final @Nullable Outcome[] outcomes;
  private final List<Change> changes = new ArrayList<>();

  /** The buffer cells that have been written in their own turn. Each buffer has its own fields. */
  private final Set<Field> written = new HashSet<>();

  private @Nullable LaterParameters later;
  private int tried;
  private int next;

  RequestPlanner(Transaction tx, Actor actor, List<Command> commands) {
    this.tx = tx;
    this.actor = actor;
    this.commands = commands;
    outcomes = new Outcome[commands.size()];
  }

  @Override
  public boolean advance() {
    if (next < outcomes.length) {
      if (outcomes[next] == null) {
        planInTurn(next);
      }
      next++;
    }
    if (next == outcomes.length) {
      tx.failedSteps.clear();
    }
    return next < outcomes.length;
  }

  private void planInTurn(int index) {
    Command command = commands.get(index);
    VariableBuffer source = storedFrom(command);
    if (source != null) {
      takeInCells(source, index);
    } else if (command.target() instanceof VariableBuffer) {
      written.addAll(CommandWrites.fields(command));
    }
    if (loaded(command) instanceof Variable variable) {
      dropOldCells(variable, index);
    }
    Outcome outcome = plan(index);
    if (outcome.isRefused() && isParameter(command) && tried < MAX_TRIED) {
      tryWithLaterParameters(index);
    }
    tx.failedSteps.note(tx, command, requireNonNull(outcomes[index]));
  }

  private Outcome plan(int index) {
    Command command = commands.get(index);
    Outcome outcome = tx.plan(actor, command);
    outcomes[index] = outcome;
    changes.addAll(outcome.changes());
    return outcome;
  }

  /** The buffer whose cells a command stores; null if it is no store. */
  private @Nullable VariableBuffer storedFrom(Command command) {
    if (CommandWrites.code(command) != Cmd.WRITE) {
      return null;
    }
    return command.target() instanceof VariableBuffer buffer
        ? buffer
        : command.target() instanceof Variable ? tx.engine().buffer : null;
  }

  private void takeInCells(VariableBuffer buffer, int store) {
    var taken = new HashSet<Field>();
    for (int i = store + 1; i < outcomes.length && !beginsNextJob(buffer, commands.get(i)); i++) {
      List<Field> cells = CommandWrites.fields(commands.get(i));
      if (commands.get(i).target() == buffer
          && outcomes[i] == null
          && !cells.isEmpty()
          && cells.stream()
              .allMatch(
                  cell ->
                      cell != BufferFields.LIVE_VALR
                          && !written.contains(cell)
                          && !taken.contains(cell))) {
        taken.addAll(cells);
        tx.failedSteps.note(tx, commands.get(i), plan(i));
      }
    }
  }

  /** What a command loads into VARBUF; null if it is no such load. */
  private @Nullable Block loaded(Command command) {
    VariableBuffer buffer = tx.engine().buffer;
    if (command.target() == buffer) {
      return CommandWrites.code(command) == Cmd.LOAD
          ? buffer.find(
              tx.engine(), (int) tx.get(buffer, Buffer.ID), (int) tx.get(buffer, Buffer.CLSID))
          : null;
    }
    return CommandWrites.code(command) == Cmd.LOAD
            || (command instanceof Command.Write write
                && Point.asksForLoad(write.field(), write.value()))
        ? command.target()
        : null;
  }

  /**
   * An HMI that writes the whole buffer sends the last variable's cells after the load. They are
   * planned first, so that the load replaces them. Cells count as edits if they are only some, if
   * the request stores them, or if they have the new variable's channel.
   */
  private void dropOldCells(Variable next, int load) {
    VariableBuffer buffer = tx.engine().buffer;
    var following = new ArrayList<Integer>();
    var values = new HashMap<Field, Double>();
    int end = load + 1;
    for (; end < outcomes.length && !beginsNextJob(buffer, commands.get(end)); end++) {
      if (commands.get(end).target() == buffer && outcomes[end] == null) {
        following.add(end);
        values.putAll(CommandWrites.values(commands.get(end)));
      }
    }
    Field chid = buffer.table().field("CHID");
    Double channel = values.get(chid);
    if (channel == null
        || !values.containsKey(buffer.table().field("PRM"))
        || (end < outcomes.length && storedFrom(commands.get(end)) == buffer)
        || (channel == tx.get(next, VariableFields.CHID) && channel != tx.get(buffer, chid))) {
      return;
    }
    for (int i : following) {
      if (CommandWrites.fields(commands.get(i)).contains(BufferFields.LIVE_VALR)) {
        outcomes[i] =
            tx.plan(
                actor,
                new MalformedWrite(
                    buffer,
                    BufferFields.LIVE_VALR,
                    Status.INVALID_STATE,
                    "this request loads a variable with the whole of VARBUF, so the value may be another's; write VALR alone"));
      } else {
        plan(i);
      }
    }
  }

  /** Whether a command names another object for a buffer, loads it, or gives it a command. */
  private boolean beginsNextJob(VariableBuffer buffer, Command command) {
    if (command.target() == buffer) {
      return CommandWrites.fields(command).stream()
          .anyMatch(cell -> cell == Buffer.ID || cell == Buffer.CLSID || Cmd.isCarriedBy(cell));
    }
    return buffer == tx.engine().buffer
        && command.target() instanceof Variable
        && (CommandWrites.code(command) != 0
            || (command instanceof Command.Write write
                && Point.asksForLoad(write.field(), write.value())));
  }

  private boolean isParameter(Command command) {
    return command.target() instanceof Variable variable
        && ParameterSet.accepts(tx, actor, variable, command);
  }

  /** Takes in no more of the later parameters than it needs. */
  private void tryWithLaterParameters(int first) {
    if (later == null) {
      later =
          new LaterParameters(
              tx, commands, i -> outcomes[i] == null && isParameter(commands.get(i)));
    }
    List<Integer> related = later.from(first);
    for (int count = 2; count <= related.size(); count++) {
      if (count <= SHORT_TRIES || count == related.size()) {
        tried += count;
        if (tryTogether(related.subList(0, count))) {
          return;
        }
      }
    }
  }

  private List<Command> at(List<Integer> indexes) {
    return indexes.stream().map(commands::get).toList();
  }

  private boolean tryTogether(List<Integer> candidates) {
    ParameterSet set = ParameterSet.around(tx, at(candidates));
    Outcome whole = tx.plan(actor, set);
    if (whole.isRefused()) {
      return false;
    }
    changes.addAll(whole.changes());
    List<Integer> members =
        candidates.stream().filter(i -> set.covers(commands.get(i).target())).toList();
    List<Outcome> shares = ParameterSet.share(whole, at(members));
    for (int i = 0; i < members.size(); i++) {
      outcomes[members.get(i)] = shares.get(i);
    }
    return true;
  }

  @Override
  public List<Outcome> outcomes() {
    return Arrays.stream(outcomes).map(outcome -> requireNonNull(outcome)).toList();
  }

  @Override
  public List<Change> changes() {
    return changes;
  }
}
