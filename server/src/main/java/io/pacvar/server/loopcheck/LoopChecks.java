package io.pacvar.server.loopcheck;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.Actor;
import io.pacvar.model.AnalogFields;
import io.pacvar.model.Block;
import io.pacvar.model.Channel;
import io.pacvar.model.Command;
import io.pacvar.model.Kind;
import io.pacvar.model.Outcome;
import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.model.StoredState;
import io.pacvar.model.Variable;
import io.pacvar.server.BadInput;
import io.pacvar.server.internal.LoopFacts;
import io.pacvar.server.runtime.CommandPath;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.store.AuditRecord;
import io.pacvar.server.store.DataFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs loop checks and keeps their results. An output is only ever under a timed force, so it goes
 * back by itself whatever becomes of the person, the browser or this server.
 */
public final class LoopChecks implements ScanLoop.Stage, AutoCloseable {
  public static final int MAX_COMMENT = 500;
  private static final int MAX_CHECKS = 100;

  /** A check that nobody has touched for this long is forgotten. */
  private static final long IDLE_NANOS = TimeUnit.MINUTES.toNanos(30);

  private final ScanLoop loop;
  private final CommandPath commands;
  private final ResultStore results;

  /** Guarded by the scan lock. */
  private final List<Check> running = new ArrayList<>();

  @GuardedBy("this")
  private long serial;

  public LoopChecks(ScanLoop loop, CommandPath commands, DataFolder folder) {
    this.loop = loop;
    this.commands = commands;
    results = new ResultStore(folder);
    serial = loop.clock().wallMs();
    commands.listen(
        (actor, command, outcome) ->
            running.forEach(check -> check.hold.hear(actor, command, outcome)));
  }

  @Override
  public void afterScan(Scan scan) {
    for (int i = running.size() - 1; i >= 0; i--) {
      Check check = running.get(i);
      if (check.variable.isRetired() || loop.clock().nanos() - check.usedAt > IDLE_NANOS) {
        running.remove(i);
      } else if (!check.variable.kind().isAnalog()) {
        check.watch();
      }
    }
  }

  /** Whether a variable has a loop to check. Needs the scan lock. */
  public static boolean isWired(Variable variable) {
    Channel channel = variable.channel();
    return channel != null
        && channel.device() != null
        && !(variable.kind() == Kind.AI && AnalogFields.NORAW.get(variable) != 0);
  }

  /** Needs the scan lock. */
  public @Nullable Check running(Variable variable) {
    return running.stream().filter(check -> check.variable == variable).findFirst().orElse(null);
  }

  /** Whether a check has an output away from where it was. Needs the scan lock. */
  public boolean isHolding(Block block) {
    return running.stream().anyMatch(check -> check.variable == block && check.hold.stands());
  }

  /** Refuses a change that would keep a check from taking its output back. */
  public void requireReturned(Variable variable) {
    refuseIf(
        loop.read(() -> isHolding(variable)),
        "a loop check is forcing " + variable.name() + "; finish or cancel it first");
  }

  /** Needs the scan lock. */
  public Standing standing(Variable variable) {
    ResultStore.Latest last = results.latest(variable.name());
    if (last == null) {
      return Standing.UNTESTED;
    }
    return !last.identity().equals(variable.identity()) || last.basis() != basis(variable)
        ? Standing.STALE
        : last.passed() ? Standing.PASSED : Standing.FAILED;
  }

  private double basis(Variable variable) {
    return StoredState.basis(loop.engine(), variable);
  }

  /** The newest first. */
  public List<Result> results(String name, int most) {
    return results.latest(name) == null ? List.of() : results.of(name, most);
  }

  /** The names that have a result, whether the plant still has them or not. */
  public Set<String> checkedNames() {
    return results.names();
  }

  /** Runs a step only if the check of a variable is still the one with a {@link Check#serial}. */
  public synchronized void ifStill(Variable variable, long seen, Runnable step) {
    Check check = loop.read(() -> running(variable));
    refuseIf(
        check == null || check.serial() != seen,
        "the check of "
            + variable.name()
            + " that you saw has ended, and nothing was done; look again");
    step.run();
  }

  @SuppressWarnings("GuardedBy") // The lambdas run at once, under the lock.
  public synchronized void start(Actor actor, Variable variable, Check.Options options) {
    loop.locked(
        () -> {
          Check other = running(variable);
          String override = Check.override(variable);
          refuseIf(
              other != null && other.interruption().isEmpty(),
              (other == null ? "" : other.user())
                  + " is checking "
                  + variable.name()
                  + " already; finish or cancel that check first");
          refuseIf(
              running.size() >= MAX_CHECKS,
              MAX_CHECKS + " checks are under way; finish some first");
          refuseIf(
              !isWired(variable),
              variable.name() + " takes no signal from a device, so it has no loop to check");
          refuseIf(
              !override.isEmpty(),
              variable.name() + " cannot be checked while " + override + "; end that first");
          refuseIf(
              variable.kind().isOutput() && variable.quality() != Status.GOOD,
              variable.name()
                  + " is not good, so there would be no value to go back to; mend that first");
          var check = new Check(++serial, variable, actor, basis(variable), options);
          check.usedAt = loop.clock().nanos();
          check.watch();
          running.remove(other);
          running.add(check);
        });
  }

  /**
   * The check of a variable, which must be the actor's own and, unless {@code step} is -1, at that
   * step.
   */
  private Check own(Actor actor, Variable variable, int step) {
    Check check = running(variable);
    if (check == null) {
      throw new BadInput("no check of " + variable.name() + " is under way; start one");
    }
    refuseIf(
        !check.user().equals(actor.user()),
        "this check is " + check.user() + "'s; cancel it to start your own");
    refuseIf(
        check.basis != basis(variable),
        "the node, range or inversion of "
            + variable.name()
            + " has changed during the check; cancel it, and start again");
    refuseIf(
        step >= 0 && !check.interruption().isEmpty(),
        "the check of "
            + variable.name()
            + " has ended with no pass: "
            + check.interruption()
            + ". Record it as failed, or cancel it");
    refuseIf(step >= 0 && step != check.next(), "that step is not the next one; look again");
    check.usedAt = loop.clock().nanos();
    return check;
  }

  /** Takes an input's reading. For a discrete one, the person has put it into the step's state. */
  public void measure(Actor actor, Variable variable, int step) {
    refuseIf(variable.kind().isOutput(), "only an input has readings to take");
    loop.locked(() -> own(actor, variable, step).measure());
  }

  /** Opens a step again that has been taken. */
  public synchronized void retake(Actor actor, Variable variable, int step) {
    loop.locked(() -> own(actor, variable, -1).retake(step));
  }

  /** Forces an output to a step's value, for the check's time. */
  public synchronized void drive(Actor actor, Variable variable, int step) {
    drive(actor, variable, step, UnaryOperator.identity());
  }

  /** The same, with a condition that {@code guard} puts on the command. */
  public synchronized void drive(
      Actor actor, Variable variable, int step, UnaryOperator<Command> guard) {
    refuseIf(!variable.kind().isOutput(), "only an output is driven");
    Check check = loop.read(() -> own(actor, variable, step));
    Command force =
        loop.read(
            () -> {
              String override = check.hold.stands() ? "" : Check.override(variable);
              refuseIf(
                  !override.isEmpty(),
                  variable.name() + " cannot be checked while " + override + "; end that first");
              refuseIf(
                  !Status.isGood(variable.quality()),
                  variable.name()
                      + " is not good, or its device has moved it; cancel the check, and mend that first");
              return check.hold.forceTo(
                  requireNonNull(check.steps().get(step).expected()), check.seconds, guard);
            });
    submit(actor, force);
    loop.locked(() -> check.forcedStep = step);
  }

  /** Records whether the field did what an output's step asked. */
  public synchronized void confirm(Actor actor, Variable variable, int step, boolean seen) {
    Check check =
        loop.read(
            () -> {
              Check own = own(actor, variable, step);
              refuseIf(
                  own.forcedStep != step || (seen && !own.isDriving()),
                  "the output is not at this step, or its time has run out; drive it again");
              own.confirm(seen);
              return own;
            });
    if (loop.read(check::next) < 0) {
      takeBack(actor, check);
    }
  }

  /** Stores the result. It has passed only if every step has. */
  public synchronized void finish(Actor actor, Variable variable, String comment) {
    finish(actor, variable, comment, null, false, null);
  }

  /**
   * The same, with what the person saw.
   *
   * @param passed the verdict that was shown; null to take whichever it is
   * @param rejected whether the person fails the loop whatever its steps say
   * @param facts its type is not part of the public API
   */
  public synchronized void finish(
      Actor actor,
      Variable variable,
      String comment,
      @Nullable Boolean passed,
      boolean rejected,
      @Nullable LoopFacts facts) {
    Check check = loop.read(() -> requireVerdict(own(actor, variable, -1), passed));
    takeBack(actor, check);
    Result result =
        loop.read(
            () ->
                new Result(
                    loop.clock().wallMs(),
                    variable.name(),
                    variable.identity(),
                    check.basis,
                    actor.user(),
                    requireVerdict(check, passed).hasPassed() && !rejected,
                    check.steps(),
                    check.interruption().isEmpty()
                        ? comment
                        : ("Ended early: " + check.interruption() + ". " + comment).strip(),
                    facts));
    var record =
        new AuditRecord(
            result.timeMs(),
            AuditRecord.Type.CHANGE,
            actor.user(),
            actor.origin(),
            variable.name(),
            "Loop check " + (result.passed() ? "passed" : "failed"),
            "",
            "",
            AuditRecord.OK);
    results.add(result, record);
    commands.announce(List.of(record));
    loop.locked(() -> running.remove(check));
  }

  private static Check requireVerdict(Check check, @Nullable Boolean passed) {
    refuseIf(
        passed != null && passed != check.hasPassed(),
        "the check has "
            + (check.hasPassed() ? "passed" : "not passed")
            + ", unlike what you saw, and nothing was recorded; look again");
    return check;
  }

  /** Ends anyone's check with no result. */
  public synchronized void cancel(Actor actor, Variable variable) {
    Check check = loop.read(() -> running(variable));
    if (check != null) {
      takeBack(actor, check);
      loop.locked(() -> running.remove(check));
      if (!check.user().equals(actor.user())) {
        commands.note(
            new AuditRecord(
                loop.clock().wallMs(),
                AuditRecord.Type.CHANGE,
                actor.user(),
                actor.origin(),
                variable.name(),
                "Cancel the loop check of " + check.user(),
                "",
                "",
                AuditRecord.OK));
      }
    }
  }

  private void takeBack(Actor actor, Check check) {
    Command back = loop.read(() -> check.hold.stands() ? check.hold.takeBack() : null);
    if (back != null) {
      submit(actor, back);
    }
  }

  private void submit(Actor actor, Command command) {
    Outcome outcome = commands.submitAndAnnounce(actor, command);
    refuseIf(outcome.isRefused(), outcome.reason());
  }

  private static void refuseIf(boolean wrong, String reason) {
    if (wrong) {
      throw new BadInput(reason);
    }
  }

  @Override
  public void close() {
    results.close();
  }
}
