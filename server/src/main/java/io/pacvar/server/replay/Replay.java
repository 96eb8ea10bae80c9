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
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** Scans a plant with no network and no stored state, and writes the watched values as CSV. */
public final class Replay {
  private static final Actor ENGINEER = new Actor("replay", Role.ENGINEER, "");

  /** No recording that counts from 0 starts this late. */
  private static final long SINCE_1970 = 100_000_000_000L;

  private Replay() {}

  /**
   * Runs from time 0 through {@code untilMs}, or if that is negative through the last row.
   *
   * @param watch if empty, the columns of a historian's export
   * @param warnings takes a line for each write that was refused, and the counts of an export's
   *     alarms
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
    List<Engine.Target> named = watch.stream().map(name -> target(engine, name)).toList();
    Recording recording = Recording.read(stimulusFile, plant, warnings);
    List<Engine.Target> columns = recording.columnsAndResults(engine);
    List<Engine.Target> watched = named.isEmpty() ? columns : named;
    if (watched.isEmpty() || (untilMs < 0 && recording.firstMs() > SINCE_1970)) {
      throw new BadInput(
          watched.isEmpty()
              ? "nothing is watched; add --watch, as in --watch T1_LT1.VAL"
              : stimulusFile + " counts its times from 1970; count them from 0");
    }
    if (untilMs >= 0 && recording.firstMs() > untilMs) {
      warnings.accept(
          stimulusFile
              + ": warning: every row is after --until "
              + untilMs
              + ", so none is played; the first is at "
              + recording.firstMs()
              + " ms. Raise --until, or count time_ms from 0");
    }
    long end =
        untilMs >= 0
            ? untilMs
            : recording.lastMs() + 2L * plant.scanMs() - 1; // An alarm takes a scan to rise.
    Iterator<TimedWrite> stimuli = recording.stimuli().iterator();
    TimedWrite next = stimuli.hasNext() ? stimuli.next() : null;
    var alarms = new AlarmCounts(columns);

    out.write(
        "time_ms,"
            + Csv.row(
                named.isEmpty()
                    ? watched.stream()
                        .map(each -> each.block().name() + "." + each.field().path())
                        .toList()
                    : watch)
            + "\n");
    for (long now = 0; now <= end; now += plant.scanMs()) {
      Transaction tx = engine.begin(now);
      while (next != null && next.timeMs() <= now) {
        TimedWrite stimulus = next;
        next = stimuli.hasNext() ? stimuli.next() : null;
        Outcome outcome = tx.plan(ENGINEER, stimulus.command());
        engine.apply(outcome.changes());
        if (outcome.msg() >= Msg.REFUSED) {
          warnings.accept(
              stimulusFile + ":" + stimulus.line() + ": warning: refused: " + outcome.reason());
        }
      }
      engine.scan(now, now * Scan.TICKS_PER_MS);
      alarms.afterScan(plant.scanMs());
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
    out.flush();
    alarms.print(warnings);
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
