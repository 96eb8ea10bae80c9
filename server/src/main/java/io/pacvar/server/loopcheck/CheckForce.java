package io.pacvar.server.loopcheck;

import io.pacvar.model.Actor;
import io.pacvar.model.Change;
import io.pacvar.model.Channel;
import io.pacvar.model.Command;
import io.pacvar.model.Field;
import io.pacvar.model.Outcome;
import io.pacvar.model.Point;
import io.pacvar.model.Transaction;
import io.pacvar.model.Variable;
import io.pacvar.model.VariableFields;
import io.pacvar.server.internal.GuardedCommand;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A check's timed force on its output, and whether someone else has interfered with it. Use it
 * under the scan lock.
 */
final class CheckForce {
  private final Variable output;
  private final Channel channel;

  /** The command that the check has sent last. */
  private @Nullable Command own;

  /** The number of the check's force, from its command until the command that ends it; else 0. */
  private long force;

  private String interruption = "";

  CheckForce(Variable output, Channel channel) {
    this.output = output;
    this.channel = channel;
  }

  /** Whether the output is under the check's force. */
  boolean stands() {
    return force != 0 && output.timedForce() == force;
  }

  String interruption() {
    return interruption;
  }

  /** The command for a step. It never replaces a force that someone else has given meanwhile. */
  Command forceTo(double value, double seconds, UnaryOperator<Command> guard) {
    long ours = force;
    Field serial = output.table().field("FRCSERIAL");
    own =
        new GuardedCommand(
            guard.apply(
                new GuardedCommand(
                    new Command.ForceFor(output, value, seconds),
                    tx -> isWithinLimits(tx, value),
                    "the working limits of "
                        + output.name()
                        + " no longer allow this step; cancel the check, and start again")),
            tx ->
                interruption.isEmpty()
                    && (!tx.is(output, Point.FRC)
                        || (ours != 0 && tx.get(output, serial) == (double) ours))
                    && !tx.is(channel, Point.FRC)
                    && !tx.is(output, VariableFields.SML),
            "someone else has forced or simulated " + output.name() + " meanwhile; look again");
    return own;
  }

  private boolean isWithinLimits(Transaction tx, double value) {
    return !output.kind().isAnalog()
        || (value >= (float) tx.get(output, output.table().field("OUTMIN"))
            && value <= (float) tx.get(output, output.table().field("OUTMAX")));
  }

  Command takeBack() {
    own = Command.takeBack(output, force);
    return own;
  }

  @SuppressWarnings("ReferenceEquality") // Another user's command may be equal to ours.
  void hear(Actor actor, Command command, Outcome outcome) {
    if (command == own) {
      force = output.timedForce(outcome);
      return;
    }
    for (Change change : outcome.changes()) {
      String what = force == 0 ? "" : meaning(change);
      if (what.isEmpty()) {
        continue;
      }
      if (!(command instanceof Command.EndForce) && interruption.isEmpty()) {
        interruption = what + " by " + actor.user();
      }
      // A force whose value someone has changed is theirs, though its time runs on.
      if (change.block() == output
          && (change.field() == Point.FRC || change.field() == output.forcedField())) {
        force = 0;
      }
    }
  }

  /** What a change does to the force; empty for nothing. */
  private String meaning(Change change) {
    Field field = change.field();
    if (change.block() == channel) {
      return field == Point.FRC || field == channel.forcedField()
          ? "its channel was forced or unforced"
          : "";
    }
    if (change.block() != output) {
      return "";
    }
    if (field == Point.FRC || field == output.forcedField()) {
      return field == Point.FRC && change.after() == 0 ? "it was unforced" : "it is forced";
    }
    return change.before() != change.after()
            && (field == VariableFields.SML
                || field == VariableFields.CHID
                || field.path().equals("PRM.DSBL"))
        ? "it was taken off its channel"
        : "";
  }
}
