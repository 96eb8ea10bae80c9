package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plans changes of a variable's parameters and of its channel. */
final class ConfigPlanner {
  private ConfigPlanner() {}

  /** Writes parameters, all or none. Variables may exchange their channels. */
  static void write(Transaction tx, Map<Variable, Map<Field, Double>> values) throws Refusal {
    var moves = new LinkedHashMap<Variable, Integer>();
    for (var entry : values.entrySet()) {
      Variable variable = entry.getKey();
      writeParameters(tx, variable, entry.getValue());
      Double chid = entry.getValue().get(VariableFields.CHID);
      if (chid != null && chid != tx.get(variable, VariableFields.CHID)) {
        requireMovable(tx, variable);
        moves.put(variable, chid.intValue());
      }
    }
    move(tx, moves);
  }

  /**
   * Moves variables to other channels. All are unbound first, so that they can exchange channels.
   */
  private static void move(Transaction tx, Map<Variable, Integer> moves) throws Refusal {
    if (moves.size() > 1) {
      for (Variable variable : moves.keySet()) {
        bind(tx, variable, 0);
      }
    }
    for (var move : moves.entrySet()) {
      bind(tx, move.getKey(), move.getValue());
    }
  }

  /** Writes parameters as command 16#0101 does: a refused channel leaves the rest written. */
  static void writeAll(Transaction tx, Variable variable, Map<Field, Double> values)
      throws Refusal {
    writeParameters(tx, variable, values);
    Double chid = values.get(VariableFields.CHID);
    if (chid == null || chid == tx.get(variable, VariableFields.CHID)) {
      return;
    }
    try {
      if (!tx.is(variable, VariableFields.STATICMAP) && chid != 0) {
        // A missing or occupied channel is reported first, since clearing STATICMAP would not help.
        freeChannel(tx, variable, chid.intValue());
      }
      requireMovable(tx, variable);
      bind(tx, variable, chid.intValue());
    } catch (Refusal refusal) {
      if (refusal.msg() == Msg.REFUSED) {
        throw refusal;
      }
      // STATICMAP stays set, or a second try would move the variable.
      if (refusal.msg() == Msg.STATIC_MAPPING) {
        tx.withdraw(variable, VariableFields.STATICMAP);
      }
      tx.answer(refusal.msg(), refusal.reason());
    }
  }

  private static void writeParameters(Transaction tx, Variable variable, Map<Field, Double> values)
      throws Refusal {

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
    if (variable instanceof AnalogOutput output) {
      output.limits.keepWritten(tx, values);
    }
    List<String> problems = variable.problems(field -> tx.get(variable, field));
    if (!problems.isEmpty()) {
      throw Refusal.outOfRange(String.join("; ", problems));
    }
    if (tx.changes(variable, AnalogFields.LORAW) || tx.changes(variable, AnalogFields.HIRAW)) {
      tx.noteIfNew(variable, AnalogFields.FOLLOWS, 0);
    }
  }

  /**
   * Refuses a move under STATICMAP. The variable's own bit decides, since the command's parameters
   * may be an old copy.
   */
  private static void requireMovable(Transaction tx, Variable variable) throws Refusal {
    if (tx.before(variable, VariableFields.STATICMAP) != 0) {
      throw new Refusal(
          Status.INVALID_STATE,
          Msg.STATIC_MAPPING,
          variable.name() + " has STATICMAP set; clear it first, and then change CHID");
    }
  }

  /** Binds a variable to a free channel, or to none. Plans nothing if it refuses. */
  static void bind(Transaction tx, Variable variable, int chid) throws Refusal {
    int present = (int) tx.get(variable, VariableFields.CHID);
    if (chid == present) {
      return;
    }
    Engine engine = tx.engine();
    if (chid != 0) {
      Channel wanted = freeChannel(tx, variable, chid);
      fitRawRange(tx, variable, wanted);
      tx.note(wanted, ChannelFields.VARID, variable.id);
    } else if (variable.kind().isAnalog()) {
      tx.note(variable, AnalogFields.LASTCHID, present);
    }
    Channel left = engine.channel(variable.bank, present);
    if (left != null) {
      tx.note(left, ChannelFields.VARID, 0);
    }
    tx.set(variable, VariableFields.CHID, chid);
  }

  /** The variable that will hold a channel; null if none will, or there is no such channel. */
  static @Nullable Variable holder(Transaction tx, Bank bank, int chid) {
    Channel channel = tx.engine().channel(bank, chid);
    return channel == null
        ? null
        : tx.engine().variable((int) tx.get(channel, ChannelFields.VARID));
  }

  private static Channel freeChannel(Transaction tx, Variable variable, int chid) throws Refusal {
    if (variable.calculation != null) {
      throw new Refusal(
          Status.INVALID_STATE,
          Msg.STATIC_MAPPING,
          variable.name()
              + " has a formula, and so takes no channel; remove that in the plant file first");
    }
    Engine engine = tx.engine();
    Channel wanted = engine.channel(variable.bank, chid);
    if (wanted == null) {
      throw new Refusal(
          Status.OUT_OF_RANGE,
          Msg.NO_SUCH_CHANNEL,
          "there is no channel " + variable.bank.channelName(chid));
    }
    Variable holder = holder(tx, variable.bank, chid);
    if (holder != null) {
      throw new Refusal(
          Status.RESOURCE_UNAVAILABLE,
          Msg.CHANNEL_OCCUPIED,
          holder.name() + " holds " + wanted.name() + "; free it first");
    }
    return wanted;
  }

  /**
   * If the raw range equals the old channel's span, it becomes the new one's. Any other raw range
   * needs a channel with the same span and signal.
   */
  private static void fitRawRange(Transaction tx, Variable variable, Channel to) throws Refusal {
    if (!variable.kind().isAnalog()) {
      return;
    }
    int chid = (int) tx.get(variable, VariableFields.CHID);
    Channel from =
        tx.engine()
            .channel(
                variable.bank, chid != 0 ? chid : (int) tx.get(variable, AnalogFields.LASTCHID));
    double[] range =
        StoredState.rawRangeAfterMove(variable, field -> tx.get(variable, field), from, to);
    if (range == null) {
      Span span = requireNonNull(from).span;
      throw Refusal.outOfRange(
          "%s has another span or signal than %s, for which LORAW and HIRAW of %s were chosen; set them to %s and %s, and they will follow the move"
              .formatted(
                  to.name(),
                  from.name(),
                  variable.name(),
                  FieldType.DOUBLE.format(span.rawMin()),
                  FieldType.DOUBLE.format(span.rawMax())));
    }
    if (range[0] != tx.get(variable, AnalogFields.LORAW)
        || range[1] != tx.get(variable, AnalogFields.HIRAW)) {
      tx.note(variable, AnalogFields.FOLLOWS, 1);
    }
    tx.update(variable, AnalogFields.LORAW, range[0]);
    tx.update(variable, AnalogFields.HIRAW, range[1]);
  }

  /** Restores the default channels of a class. */
  static void restoreDefaults(Transaction tx, Kind kind) throws Refusal {
    var moves = new LinkedHashMap<Variable, Integer>();
    for (Variable variable : tx.engine().variables()) {
      double chid = tx.get(variable, VariableFields.CHIDDF);
      if (variable.kind() == kind
          && variable.calculation == null
          && tx.get(variable, VariableFields.CHID) != chid) {
        moves.put(variable, (int) chid);
      }
    }
    move(tx, moves);
  }
}
