package io.pacvar.server.replay;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.AnalogInput;
import io.pacvar.model.Channel;
import io.pacvar.model.Command;
import io.pacvar.model.Engine;
import io.pacvar.model.FieldType;
import io.pacvar.model.Kind;
import io.pacvar.model.Signal;
import io.pacvar.model.Variable;
import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One column of a historian's export: the writes that make its target show a recorded value. */
final class RecordedColumn {
  /** What a cell may hold in place of a value. */
  private static final Pattern NO_VALUE =
      Pattern.compile(
          "(?i)bad.*|nan|null|n/?a|#.*|\\?+|-+|no data|i/o timeout|comm fail|shutdown|pt created|scan off|error");

  final int column;
  final Engine.Target shown;
  private final @Nullable Channel channel;
  private boolean bad;

  /** A column named for a variable, or for any other value. */
  RecordedColumn(int column, Engine.Target shown, Engine engine) {
    this.column = column;
    this.shown = shown;
    Variable input =
        shown.block() instanceof Variable variable
                && shown.field() == variable.valueField()
                && !variable.kind().isOutput()
                && !(variable.kind() == Kind.AI && AnalogFields.NORAW.get(variable) != 0)
            ? variable
            : null;
    channel = input == null ? null : engine.channel(input.bank(), input.chid());
    if (input != null && (channel == null || input.clsid() == AnalogInput.PULSE_FLOW)) {
      throw new BadInput(
          input.name()
              + (channel == null
                  ? " has no channel to feed; give it a CHID"
                  : " counts pulses; record its channel's RAW instead"));
    }
  }

  /**
   * The value that a heading names, as in TT1, TT1.HISP, Plant.Line1.TT1 or "TT1 [°C]"; null if
   * none.
   */
  static Engine.@Nullable Target target(Engine engine, String heading) {
    String bare =
        Texts.shorten(heading, 300)
            .replaceFirst("\\s*[(\\[][^(\\[]*[)\\]]$", "")
            .replaceFirst("(?i)[. ](PV|Value|ValueY|F_CV)$", "");
    for (String name : List.of(heading, bare, bare.replaceFirst(".*[.\\\\/:]", ""))) {
      Engine.Target target =
          engine.block(name) instanceof Variable variable
              ? new Engine.Target(variable, variable.valueField())
              : engine.target(name);
      if (target != null
          && target.field().elements().isEmpty()
          && target.field().type() != FieldType.TEXT) {
        return target;
      }
    }
    List<Variable> alike =
        engine.variables().stream()
            .filter(variable -> variable.name().equalsIgnoreCase(bare))
            .limit(2)
            .toList();
    return alike.size() == 1 ? new Engine.Target(alike.get(0), alike.get(0).valueField()) : null;
  }

  /** NaN for a cell that says that there is no value. */
  double parse(String text, Numbers numbers) {
    Optional<Boolean> truth =
        shown.field().type() == FieldType.BOOLEAN ? Numbers.truth(text) : Optional.empty();
    return NO_VALUE.matcher(text).matches()
        ? Double.NaN
        : truth.isPresent() ? (truth.get() ? 1 : 0) : numbers.parse(text);
  }

  /** Whether scaling will hold a value at the end of its range. */
  boolean isClamped(double value) {
    return channel != null
        && channel.kind().isAnalog()
        && channel.span().signal() != Signal.ENGINEERING
        && AnalogFields.isOutOfRange((Variable) shown.block(), value);
  }

  List<Command> writes(double value) {
    if (channel == null) {
      return Double.isNaN(value)
          ? List.of()
          : List.of(new Command.Write(shown.block(), shown.field(), value));
    }
    var writes = new ArrayList<Command>();
    if (bad != Double.isNaN(value)) {
      bad = !bad;
      writes.add(new Command.Write(channel, channel.table().field("STA.BAD"), bad ? 1 : 0));
    }
    if (!bad) {
      var variable = (Variable) shown.block();
      double raw =
          variable.kind().isAnalog()
              ? AnalogFields.rawFor(variable, value)
              : (value != 0) != (variable.table().field("PRM.INVERSE").get(variable) != 0) ? 1 : 0;
      writes.add(new Command.Write(channel, channel.table().field("RAW"), raw));
    }
    return writes;
  }
}
