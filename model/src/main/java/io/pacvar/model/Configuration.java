package io.pacvar.model;

import java.util.List;
import java.util.Map;

/** Plans changes of a variable's parameters and of its channel. */
final class Configuration {
  private Configuration() {}

  /** Writes parameters, all or none. */
  static void write(Transaction tx, Variable variable, Map<Field, Double> values) throws Refusal {
    writeParameters(tx, variable, values);
    Double chid = values.get(VariableFields.CHID);
    if (chid != null) {
      rebind(tx, variable, chid.intValue());
    }
  }

  /** Writes parameters as command 16#0101 does: a refused channel leaves the rest written. */
  static void writeAll(Transaction tx, Variable variable, Map<Field, Double> values)
      throws Refusal {
    writeParameters(tx, variable, values);
    try {
      rebind(
          tx,
          variable,
          values
              .getOrDefault(VariableFields.CHID, tx.get(variable, VariableFields.CHID))
              .intValue());
    } catch (Refusal refusal) {
      tx.answer(refusal.msg(), refusal.reason());
    }
  }

  private static void writeParameters(Transaction tx, Variable variable, Map<Field, Double> values)
      throws Refusal {
    boolean wasExternal = variable.willBeExternal(tx);
    for (var entry : values.entrySet()) {
      Field field = entry.getKey();
      double value = entry.getValue();
      Transaction.requireFits(field, value);
      for (Field bit : field.bits()) {
        tx.update(variable, bit, ((int) value & bit.mask()) != 0 ? 1 : 0);
      }
      if (field.bits().isEmpty() && field != VariableFields.CHID) {
        tx.update(variable, field, value);
      }
    }
    List<String> problems = variable.problems(field -> tx.get(variable, field));
    if (!problems.isEmpty()) {
      throw Refusal.outOfRange(String.join("; ", problems));
    }
    if (!wasExternal && variable.willBeExternal(tx) && variable.hasValue()) {
      variable.keepValue(tx);
    }
  }

  private static void rebind(Transaction tx, Variable variable, int chid) throws Refusal {
    if (chid != tx.get(variable, VariableFields.CHID)
        && tx.is(variable, VariableFields.STATICMAP)) {
      throw new Refusal(
          Status.INVALID_STATE,
          Msg.STATIC_MAPPING,
          variable.name() + " has STATICMAP set; clear it to change CHID");
    }
    bind(tx, variable, chid);
  }

  /** Binds a variable to a free channel, or to none. Plans nothing if it refuses. */
  static void bind(Transaction tx, Variable variable, int chid) throws Refusal {
    int present = (int) tx.get(variable, VariableFields.CHID);
    if (chid == present) {
      return;
    }
    Engine engine = tx.engine();
    if (chid != 0) {
      Channel wanted = engine.channel(variable.bank, chid);
      if (wanted == null) {
        throw new Refusal(
            Status.OUT_OF_RANGE,
            Msg.NO_SUCH_CHANNEL,
            "there is no channel " + variable.bank.channelName(chid));
      }
      Variable holder = engine.variable((int) tx.get(wanted, ChannelFields.VARID));
      if (holder != null) {
        throw new Refusal(
            Status.RESOURCE_UNAVAILABLE,
            Msg.CHANNEL_OCCUPIED,
            holder.name() + " holds " + wanted.name() + "; free it first");
      }
      tx.note(wanted, ChannelFields.VARID, variable.id);
    }
    Channel left = engine.channel(variable.bank, present);
    if (left != null) {
      tx.note(left, ChannelFields.VARID, 0);
    }
    tx.set(variable, VariableFields.CHID, chid);
  }

  /** Restores the default channels of a class. All let go first, so that swaps come undone. */
  static void restoreDefaults(Transaction tx, Kind kind) throws Refusal {
    List<Variable> moved =
        tx.engine().variables().stream()
            .filter(
                v ->
                    v.kind() == kind
                        && tx.get(v, VariableFields.CHID) != tx.get(v, VariableFields.CHIDDF))
            .toList();
    for (Variable variable : moved) {
      bind(tx, variable, 0);
    }
    for (Variable variable : moved) {
      bind(tx, variable, (int) tx.get(variable, VariableFields.CHIDDF));
    }
  }
}
