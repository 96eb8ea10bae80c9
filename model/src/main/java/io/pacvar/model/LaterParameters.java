package io.pacvar.model;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/** Finds the writes of a request that a refused parameter may be tried together with. */
final class LaterParameters {
  private final Transaction tx;
  private final List<Command> commands;
  private final IntPredicate isOpenParameter;
  private final Map<Block, NavigableSet<Integer>> byTarget = new HashMap<>();

  /** The places of command codes. Each may store, rebind or toggle, and so ends the search. */
  private final NavigableSet<Integer> codes = new TreeSet<>();

  /** {@code isOpenParameter} tells a write of parameters that has not acted yet, by its place. */
  LaterParameters(Transaction tx, List<Command> commands, IntPredicate isOpenParameter) {
    this.tx = tx;
    this.commands = commands;
    this.isOpenParameter = isOpenParameter;
    for (int i = 0; i < commands.size(); i++) {
      byTarget.computeIfAbsent(commands.get(i).target(), target -> new TreeSet<>()).add(i);
      if (CommandWrites.code(commands.get(i)) != 0) {
        codes.add(i);
      }
    }
  }

  /**
   * The places of a write and of its variable's later ones, in order. If the variable asks for a
   * channel that another has, that one's writes count too.
   */
  List<Integer> from(int first) {
    var found = new TreeSet<>(List.of(first));
    var seen = new HashSet<Variable>();
    var variable = (Variable) commands.get(first).target();
    while (variable != null && seen.add(variable)) {
      Variable next = null;
      for (int index : of(variable, first)) {
        found.add(index);
        Double chid = CommandWrites.values(commands.get(index)).get(VariableFields.CHID);
        next = chid == null ? next : ConfigPlanner.holder(tx, variable.bank, chid.intValue());
      }
      variable = next;
    }
    return List.copyOf(found);
  }

  /**
   * A write of CHID or PRM is never moved ahead of an output's value, since the value would then
   * reach another node.
   */
  private List<Integer> of(Variable variable, int first) {
    int end = requireNonNullElse(codes.ceiling(first), commands.size());
    var found = new ArrayList<Integer>();
    boolean ordered = false;
    for (int index : byTarget.getOrDefault(variable, new TreeSet<>()).subSet(first, end)) {
      Set<Field> fields = CommandWrites.values(commands.get(index)).keySet();
      if (index != first && !isOpenParameter.test(index)) {
        ordered |=
            variable.kind().isOutput() && fields.stream().anyMatch(LaterParameters::isModeOrValue);
      } else if (!ordered || fields.stream().noneMatch(LaterParameters::isChannelOrOption)) {
        found.add(index);
      }
    }
    return found;
  }

  private static boolean isModeOrValue(Field field) {
    return field.writer() != null
        && field.retention() != Field.Retention.PARAMETER
        && !field.path().equals("STA");
  }

  private static boolean isChannelOrOption(Field field) {
    return field == VariableFields.CHID || field.path().startsWith("PRM");
  }
}
