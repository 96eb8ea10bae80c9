package io.pacvar.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Several writes of parameters that are judged by where they end, and act all or none. */
record ParameterSet(Variable target, Map<Variable, Map<Field, Double>> values) implements Command {
  /** Whether a command writes parameters, each with a value and a right that would do alone. */
  static boolean accepts(Transaction tx, Actor actor, Variable variable, Command command) {
    Map<Field, Double> given = CommandWrites.values(command);
    boolean accepted =
        !given.isEmpty()
            && actor.role().covers(Role.ENGINEER)
            && !variable.isRetired()
            && !BatchTotal.isReset(tx, variable, given);
    for (var entry : given.entrySet()) {
      accepted &=
          entry.getKey().retention() == Field.Retention.PARAMETER
              && entry.getKey().type().fits(entry.getValue());
    }
    return accepted;
  }

  /**
   * The writes that concern the first one's variable. If it asks for a channel that another of the
   * variables gives up, they concern that one too.
   */
  static ParameterSet around(Transaction tx, List<Command> writes) {
    var all = new HashMap<Block, Map<Field, Double>>();
    for (Command write : writes) {
      Map<Field, Double> own = all.computeIfAbsent(write.target(), key -> new LinkedHashMap<>());
      // Keep the sequence of the writes, since PRM and one of its bits may both be written.
      own.keySet().removeAll(CommandWrites.values(write).keySet());
      own.putAll(CommandWrites.values(write));
    }
    var first = (Variable) writes.get(0).target();
    var values = new LinkedHashMap<Variable, Map<Field, Double>>();
    Variable variable = first;
    while (variable != null && !values.containsKey(variable)) {
      Map<Field, Double> own = all.getOrDefault(variable, Map.of());
      Double chid = own.get(VariableFields.CHID);
      if (variable != first && chid == null) {
        break;
      }
      values.put(variable, own);
      variable = chid == null ? null : ConfigPlanner.holder(tx, variable.bank, chid.intValue());
    }
    return new ParameterSet(first, values);
  }

  boolean covers(Block block) {
    return block instanceof Variable variable && values.containsKey(variable);
  }

  /** Gives each write the changes of its own fields, and the last one all the others too. */
  static List<Outcome> share(Outcome whole, List<Command> writes) {
    var writers = new HashMap<Engine.Target, Integer>();
    var shares = new ArrayList<List<Change>>();
    for (Command write : writes) {
      for (Field field : CommandWrites.values(write).keySet()) {
        Table.plus(field.bits(), field)
            .forEach(part -> writers.put(new Engine.Target(write.target(), part), shares.size()));
      }
      shares.add(new ArrayList<>());
    }
    for (Change change : whole.changes()) {
      var changed = new Engine.Target(change.block(), change.field());
      shares.get(writers.getOrDefault(changed, writes.size() - 1)).add(change);
    }
    return shares.stream()
        .map(own -> new Outcome(whole.status(), whole.msg(), whole.reason(), List.copyOf(own)))
        .toList();
  }

  @Override
  public String action() {
    return "Write " + values.get(target);
  }

  @Override
  public void plan(Transaction tx) throws Refusal {
    tx.require(Role.ENGINEER);
    ConfigPlanner.write(tx, values);
  }
}
