package io.pacvar.server.replay;

import io.pacvar.model.Channel;
import io.pacvar.model.Engine;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Kind;
import io.pacvar.model.Variable;
import io.pacvar.server.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Counts how often each alarm rises in a replay, and how long it stands. */
final class AlarmCounts {
  /** The bit of each alarm, and the parameter that switches it on. */
  private static final Map<Kind, List<String>> ALARMS =
      Map.of(
          Kind.AI,
              List.of(
                  "STA.LOLO PRM.LOLOENBL",
                  "STA.LO PRM.LOENBL",
                  "STA.HI PRM.HIENBL",
                  "STA.HIHI PRM.HIHIENBL",
                  "STA2.AFRZ PRM.AFRZENBL",
                  "STA2.ASPD PRM.ASPDENBL"),
          Kind.DI, List.of("STA.WRN PRM.ISWRN", "STA.ALM PRM.ISALM"));

  private static final class Count {
    final Variable variable;
    final Field bit;
    final boolean enabled;
    boolean active;
    int rises;
    long activeMs;

    Count(Variable variable, String bit, boolean enabled) {
      this.variable = variable;
      this.bit = variable.table().field(bit);
      this.enabled = enabled;
    }
  }

  private final List<Count> counts = new ArrayList<>();

  AlarmCounts(List<Engine.Target> columns) {
    columns.stream()
        .map(
            column -> column.block() instanceof Channel channel ? channel.holder() : column.block())
        .filter(Variable.class::isInstance)
        .map(Variable.class::cast)
        .distinct()
        .forEach(
            variable -> {
              for (String alarm : ALARMS.getOrDefault(variable.kind(), List.of())) {
                String[] paths = alarm.split(" ", 2);
                counts.add(
                    new Count(
                        variable, paths[0], variable.table().field(paths[1]).get(variable) != 0));
              }
              counts.add(new Count(variable, "STA.BAD", false));
            });
  }

  void afterScan(int scanMs) {
    for (Count count : counts) {
      boolean active = count.bit.get(count.variable) != 0;
      count.rises += active && !count.active ? 1 : 0;
      count.activeMs += count.active ? scanMs : 0;
      count.active = active;
    }
  }

  /** The alarms that are on or have risen, the most frequent first. */
  void print(Consumer<String> out) {
    List<Count> shown =
        counts.stream()
            .filter(count -> count.enabled || count.rises > 0)
            .sorted(Comparator.comparingInt(count -> -count.rises))
            .toList();
    shown.forEach(
        count ->
            out.accept(
                Texts.printable(count.variable.name())
                    + " "
                    + count.bit.name()
                    + ": rose "
                    + count.rises
                    + (count.rises == 1 ? " time" : " times")
                    + (count.rises == 0
                        ? ""
                        : ", active for "
                            + FieldType.DOUBLE.format(count.activeMs / 1000.0)
                            + " s")));
    if (shown.isEmpty() && !counts.isEmpty()) {
      out.accept("No alarm rose, and these variables have none switched on");
    }
  }
}
