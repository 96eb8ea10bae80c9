package io.pacvar.model;

import io.pacvar.model.internal.request.MalformedWrite;
import java.util.List;
import java.util.Map;

/** What a command writes, or tries to. */
final class CommandWrites {
  private CommandWrites() {}

  /** The single fields, so an array's elements. None for a command that is no write. */
  static List<Field> fields(Command command) {
    if (command instanceof MalformedWrite write) {
      return write.field().elements().isEmpty() ? List.of(write.field()) : write.field().elements();
    }
    return List.copyOf(values(command).keySet());
  }

  /** None for a command that is no write, or whose value could not be read. */
  static Map<Field, Double> values(Command command) {
    return command instanceof Command.Write write
        ? Map.of(write.field(), write.value())
        : command instanceof Command.WriteElements write ? write.values() : Map.of();
  }

  /** The code that a command writes to a CMD field; 0 for none. */
  static int code(Command command) {
    return command instanceof Command.Write write && Cmd.isCarriedBy(write.field())
        ? (int) write.value()
        : 0;
  }
}
