package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.internal.formula.FormulaOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The blocks of an engine, and the ways to look them up. A reload replaces the whole of it. */
final class BlockIndex {
  final List<Device> devices;
  final List<Channel> channels;
  final List<Variable> variables;
  final OutputChannel[] outputs;

  /** The calculated variables come last, each after its operands. */
  final Variable[] scanOrder;

  final List<Calculation> calculations;
  final Map<String, Block> byName;

  /** By kind, without the network banks. */
  final int[] channelCounts = new int[Kind.values().length];

  final int minId;
  final int maxId;
  private final @Nullable Channel[][] channelsById = new Channel[Bank.values().length][];
  private final @Nullable Variable[] variablesById;

  /** {@code fixed} are the blocks that every plant has. */
  BlockIndex(
      List<Device> devices, List<Channel> channels, List<Variable> variables, List<Block> fixed) {
    this.devices = List.copyOf(devices);
    this.channels = List.copyOf(channels);
    this.variables = List.copyOf(variables);
    outputs =
        channels.stream().filter(OutputChannel.class::isInstance).toArray(OutputChannel[]::new);
    calculations =
        new FormulaOrder(variables)
            .ranked().stream()
                .map(ranked -> requireNonNull(ranked.variable().calculation))
                .toList();
    scanOrder =
        Stream.concat(
                variables.stream().filter(variable -> variable.calculation == null),
                calculations.stream().map(calculation -> calculation.variable))
            .toArray(Variable[]::new);
    if (scanOrder.length < variables.size()) {
      throw new IllegalArgumentException("the formulas have a cycle");
    }
    int[] highest = new int[channelsById.length];
    channels.forEach(c -> highest[c.bank.ordinal()] = Math.max(highest[c.bank.ordinal()], c.id));
    Arrays.setAll(channelsById, bank -> new Channel[highest[bank] + 1]);
    for (Channel channel : channels) {
      channelsById[channel.bank.ordinal()][channel.id] = channel;
      channelCounts[channel.kind().ordinal()] += channel.bank.isNetwork() ? 0 : 1;
    }
    minId = variables.stream().mapToInt(Variable::id).min().orElse(0);
    maxId = variables.stream().mapToInt(Variable::id).max().orElse(0);
    variablesById = new Variable[maxId + 1];
    variables.forEach(variable -> variablesById[variable.id] = variable);
    byName = new HashMap<>(2 * variables.size() + 16);
    List.of(variables, devices, fixed)
        .forEach(some -> some.forEach(block -> byName.put(block.name(), block)));
  }

  /** Tells each variable its place. */
  void number() {
    for (int i = 0; i < variables.size(); i++) {
      variables.get(i).index = i;
    }
  }

  @Nullable Variable variable(int id) {
    return id < variablesById.length ? variablesById[id] : null;
  }

  @Nullable Channel channel(Bank bank, int id) {
    @Nullable Channel[] ofBank = channelsById[bank.ordinal()];
    return id < ofBank.length ? ofBank[id] : null;
  }
}
