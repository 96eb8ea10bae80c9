package io.pacvar.server.replay;

import io.pacvar.model.Actor;
import io.pacvar.model.Block;
import io.pacvar.model.Engine;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Msg;
import io.pacvar.model.Outcome;
import io.pacvar.model.Role;
import io.pacvar.model.Scan;
import io.pacvar.model.Transaction;
import io.pacvar.server.BadInput;
import io.pacvar.server.Csv;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.Problems;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Consumer;

/** Scans a plant with no network and no stored state, and writes the watched values as CSV. */
public final class Replay {
  private static final Actor ENGINEER = new Actor("replay", Role.ENGINEER, "");

  private Replay() {}

  /**
   * Runs from time 0 through {@code untilMs}.
   *
   * @param warnings takes a line for each write that was refused
   */
  public static void run(
      Plant plant,
      Path stimulusFile,
      long untilMs,
      List<String> watch,
      Writer out,
      Consumer<String> warnings)
      throws IOException {
    Engine engine = plant.engine();
    List<Engine.Target> watched = watch.stream().map(name -> target(engine, name)).toList();
    var problems = new Problems();
    var stimuli = new ArrayDeque<>(Stimulus.read(stimulusFile, engine, problems));
    problems.settle(warnings);

    out.write("time_ms," + Csv.row(watch) + "\n");
    for (long now = 0; now <= untilMs; now += plant.scanMs()) {
      Transaction tx = engine.begin(now);
      while (!stimuli.isEmpty() && stimuli.getFirst().timeMs() <= now) {
        Stimulus stimulus = stimuli.removeFirst();
        Outcome outcome = tx.plan(ENGINEER, stimulus.command());
        engine.apply(outcome.changes());
        if (outcome.msg() >= Msg.REFUSED) {
          warnings.accept(
              stimulusFile + ":" + stimulus.line() + ": warning: refused: " + outcome.reason());
        }
      }
      engine.scan(now, now * Scan.TICKS_PER_MS);
      out.write(Long.toString(now));
      for (Engine.Target target : watched) {
        Field field = target.field();
        out.write(",");
        out.write(
            field.type() == FieldType.TEXT
                ? Csv.row(List.of(field.getText(target.block())))
                : field.type().format(field.shown(target.block())));
      }
      out.write("\n");
    }
  }

  static Engine.Target target(Engine engine, String name) {
    Engine.Target target = engine.target(name);
    if (target != null && target.field().elements().isEmpty()) {
      return target;
    }
    Block owner = engine.owner(name);
    int dot = name.indexOf('.');
    List<String> candidates =
        owner == null
            ? engine.variables().stream()
                .map(variable -> variable.name() + (dot < 0 ? "" : name.substring(dot)))
                .toList()
            : owner.table().allFields().stream()
                .filter(field -> field.elements().isEmpty())
                .map(field -> owner.name() + "." + field.path())
                .toList();
    throw new BadInput(
        "the plant has no value called "
            + Texts.quote(name)
            + Texts.nearest(name, candidates)
                .map(near -> "; did you mean " + near + "?")
                .orElse("; use a name such as T1_LT1.VAL or CHAI.1.RAW"));
  }
}
