package io.pacvar.model;

import io.pacvar.model.internal.request.MalformedWrite;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The steps of the present request that have failed, and that later ones would rest on. Without
 * them a command would reach the wrong object, or a value that was meant for a simulation would
 * move a real valve.
 */
final class FailedSteps {
  /** The commands after which a value means something else. */
  private static final Set<Integer> PREPARING =
      Set.of(Cmd.SIMULATE, Cmd.FORCE, Cmd.TOGGLE_FORCE, Cmd.WRITE, Cmd.DEFAULT_CHANNEL);

  private final Set<Engine.Target> cells = new HashSet<>();
  private final Set<Point> unprepared = new HashSet<>();

  void clear() {
    cells.clear();
    unprepared.clear();
  }

  /** Hears how a command of the request has ended. */
  void note(Transaction tx, Command command, Outcome outcome) {
    boolean failed = outcome.msg() >= Msg.REFUSED;
    Point point = command.target() instanceof Point own ? own : null;
    if (command.target() instanceof Buffer buffer) {
      CommandWrites.fields(command).forEach(cell -> mark(buffer, cell, failed));
      point =
          buffer.find(
              tx.engine(), (int) tx.get(buffer, Buffer.ID), (int) tx.get(buffer, Buffer.CLSID));
    } else if (point != null && failed && mayLoad(command)) {
      mark(
          point instanceof Channel ? tx.engine().channelBuffer : tx.engine().buffer,
          Buffer.ID,
          true);
    }
    if (failed && point != null && prepares(tx, point, command)) {
      unprepared.add(point);
    }
  }

  private void mark(Buffer buffer, Field cell, boolean failed) {
    if (failed) {
      cells.add(new Engine.Target(buffer, cell));
    } else {
      cells.remove(new Engine.Target(buffer, cell));
    }
  }

  /** Hears that a buffer has been loaded anew. */
  void loaded(Buffer buffer) {
    cells.removeIf(cell -> cell.block() == buffer);
  }

  private static boolean mayLoad(Command command) {
    if (command instanceof MalformedWrite write) {
      return Cmd.isCarriedBy(write.field()) || Point.asksForLoad(write.field(), Sta.CMDLOAD);
    }
    return code(command) == Cmd.LOAD
        || (command instanceof Command.Write write
            && Point.asksForLoad(write.field(), write.value()));
  }

  private static int code(Command command) {
    if (!(command instanceof Command.Call call)) {
      return command instanceof Command.Configure ? Cmd.WRITE : CommandWrites.code(command);
    }
    return switch (call.method()) {
      case COMMAND -> (int) call.argument();
      case SIMULATE -> Cmd.SIMULATE;
      default -> call.method().code();
    };
  }

  /** A write that would not change its field prepares nothing, so its refusal does not count. */
  private static boolean prepares(Transaction tx, Point point, Command command) {
    Map<Field, Double> values = CommandWrites.values(command);
    for (Field field : CommandWrites.fields(command)) {
      Double value = values.get(field);
      boolean setting =
          field == Point.FRC
              || field == VariableFields.SML
              || field.retention() == Field.Retention.PARAMETER;
      if (value == null
          ? setting || Cmd.isCarriedBy(field)
          : setting && field.type().round(value) != tx.get(point, field)) {
        return true;
      }
    }
    return PREPARING.contains(code(command));
  }

  void requireCell(Buffer buffer, Field cell) throws Refusal {
    if (cells.contains(new Engine.Target(buffer, cell))) {
      throw Refusal.wrongState(
          "this request has failed to set "
              + buffer.name()
              + "."
              + cell.path()
              + ", and its old value may be another object's; correct that, and repeat the request");
    }
  }

  void requirePrepared(Point output) throws Refusal {
    if (unprepared.contains(output)) {
      throw Refusal.wrongState(
          "this request has failed to change a mode or a parameter of "
              + output.name()
              + ", so its value could do what was not meant; correct that, or send the value alone");
    }
  }
}
