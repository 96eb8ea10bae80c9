package io.pacvar.model;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the blocks of a plant, and the scan that runs them. Not safe for concurrent use. */
public final class Engine {
  /** A field of a block, which is what a dotted name such as T1_LT1.STA.HI stands for. */
  public record Target(Block block, Field field) {}

  final VariableBuffer buffer = new VariableBuffer(BufferFields.VARBUF);
  final VariableBuffer bufferOut = new VariableBuffer(BufferFields.VARBUFOUT);
  final ChannelBuffer channelBuffer = new ChannelBuffer();
  private final List<Block> buffers =
      List.of(buffer, new VariableBuffer(BufferFields.VARBUFIN), bufferOut, channelBuffer);

  private final List<Device> devices;
  private final List<Channel> channels;
  private final List<Variable> variables;

  private final OutputChannel[] outputs;
  private final Variable[] scanOrder;
  private final @Nullable Channel[][] channelsById = new Channel[Bank.values().length][];
  private final @Nullable Variable[] variablesById;
  private final Map<String, Block> byName = new HashMap<>();
  private final Plc plc;
  private final Scan scan = new Scan();
  private final List<Change> pending = new ArrayList<>();

  /** The input channels that no variable holds, and so no variable scans. */
  private InputChannel[] spareInputs = {};

  /** The points whose force ends by itself. */
  private final Set<Point> timed = new LinkedHashSet<>();

  private boolean channelForced;
  private boolean started;

  /** Names and ids must be unique, and no two variables may have the same channel. */
  public Engine(List<Device> devices, List<Channel> channels, List<Variable> variables) {
    this.devices = List.copyOf(devices);
    this.channels = List.copyOf(channels);
    this.variables = List.copyOf(variables);

    outputs =
        channels.stream().filter(OutputChannel.class::isInstance).toArray(OutputChannel[]::new);
    scanOrder = variables.toArray(Variable[]::new);
    plc = new Plc(channels, variables);

    int[] highest = new int[channelsById.length];
    channels.forEach(c -> highest[c.bank.ordinal()] = Math.max(highest[c.bank.ordinal()], c.id));
    Arrays.setAll(channelsById, bank -> new Channel[highest[bank] + 1]);
    channels.forEach(c -> channelsById[c.bank.ordinal()][c.id] = c);
    variablesById = new Variable[variables.stream().mapToInt(Variable::id).max().orElse(0) + 1];
    for (int i = 0; i < scanOrder.length; i++) {
      scanOrder[i].index = i;
      variablesById[scanOrder[i].id] = scanOrder[i];
    }
    Stream.of(variables, devices, buffers, List.of(plc))
        .flatMap(List::stream)
        .forEach(block -> byName.put(block.name(), block));
  }

  /** The table of every class of block. */
  public static List<Table> tables() {
    var tables = new ArrayList<Table>();
    Stream.of(Kind.values()).forEach(kind -> tables.add(kind.variableTable()));
    Stream.of(Kind.values()).forEach(kind -> tables.add(kind.channelTable()));
    return Table.plus(
        tables,
        Device.TABLE,
        Plc.TABLE,
        BufferFields.VARBUF,
        BufferFields.VARBUFIN,
        BufferFields.VARBUFOUT,
        ChannelBuffer.TABLE);
  }

  public List<Device> devices() {
    return devices;
  }

  public List<Channel> channels() {
    return channels;
  }

  public List<Variable> variables() {
    return variables;
  }

  public List<Block> buffers() {
    return buffers;
  }

  public Plc plc() {
    return plc;
  }

  public @Nullable Variable variable(int id) {
    return id < variablesById.length ? variablesById[id] : null;
  }

  public @Nullable Channel channel(Bank bank, int id) {
    @Nullable Channel[] ofBank = channelsById[bank.ordinal()];
    return id < ofBank.length ? ofBank[id] : null;
  }

  /** The forced variables, then the forced channels. */
  public List<Point> forced() {
    return Stream.<Point>concat(variables.stream(), channels.stream())
        .filter(Point::isForced)
        .toList();
  }

  /** The block with exactly this name. */
  public @Nullable Block block(String name) {
    Block block = byName.get(name);
    int dot = name.indexOf('.');
    if (block != null || dot < 0 || !name.startsWith("CH")) {
      return block;
    }
    try {
      Channel channel =
          channel(
              Bank.valueOf(name.substring(2, dot)),
              Math.abs(Integer.parseInt(name.substring(dot + 1)) % 0x10000));
      return channel != null && channel.name().equals(name) ? channel : null;
    } catch (IllegalArgumentException notAChannel) {
      return null;
    }
  }

  /** The block whose name is, or starts, a dotted name. */
  public @Nullable Block owner(String dottedName) {
    int dot = dottedName.indexOf('.');
    Block block = byName.get(dot < 0 ? dottedName : dottedName.substring(0, dot));
    if (block != null || dot < 0) {
      return block;
    }
    dot = dottedName.indexOf('.', dot + 1);
    return block(dot < 0 ? dottedName : dottedName.substring(0, dot));
  }

  public @Nullable Target target(String dottedName) {
    Block block = owner(dottedName);
    if (block == null || block.name().length() == dottedName.length()) {
      return null;
    }
    Field field = block.table().find(dottedName.substring(block.name().length() + 1));
    return field == null ? null : new Target(block, field);
  }

  /** Says what {@link Scan#stamp} was at the start of 1970, if not 0. */
  public void setEpoch(long stamp) {
    scan.epoch = stamp;
  }

  /** Says how far the plant's time zone is ahead of UTC. The hourly totals go by it. */
  public void setUtcOffsetMs(long offset) {
    scan.hourShiftMs = Math.floorMod(offset, 3_600_000L);
  }

  /** Queues planned changes for the start of the next scan. */
  public void apply(List<Change> changes) {
    pending.addAll(changes);
  }

  /** Starts planning commands on top of the changes that wait for the next scan. */
  public Transaction begin(long timeMs) {
    start();
    var tx = new Transaction(this, timeMs);
    tx.assume(pending);
    return tx;
  }

  /**
   * Runs one scan and returns what it changed. The result is reused by the next scan.
   *
   * @param nowMs monotonic time
   * @param stamp wall-clock time, as {@link Scan#stamp} counts it
   */
  public Scan scan(long nowMs, long stamp) {
    scan.begin(nowMs, stamp);
    if (scan.first) {
      start();
      byName.values().forEach(scan::touch);
      forced().stream().filter(point -> ForceTerm.begin(point, scan, true)).forEach(timed::add);
    }
    if (!pending.isEmpty()) {
      applyPending();
    }
    if (!timed.isEmpty()) {
      for (Point point : timed) {
        ForceTerm.run(point, scan);
      }
    }
    plc.begin(scan);
    buffer.follow(this, scan);
    channelBuffer.follow(this, scan);
    boolean deviceDown = false;
    for (int i = 0; i < devices.size(); i++) {
      devices.get(i).scan(scan);
      deviceDown |= devices.get(i).isDown();
    }
    for (InputChannel channel : spareInputs) {
      channel.scan(scan);
    }
    for (Variable variable : scanOrder) {
      variable.scan(scan, plc);
    }
    for (OutputChannel channel : outputs) {
      channel.scan(scan);
    }
    plc.finish(scan, !devices.isEmpty(), deviceDown, channelForced);
    for (int i = 0; i < buffers.size(); i++) {
      if (scan.hasTouched(buffers.get(i))) {
        ((Buffer) buffers.get(i)).survey().run();
      }
    }
    scan.first = false;
    return scan;
  }

  /** Takes up the parameters and stored state that were set since construction. */
  private void start() {
    if (started) {
      return;
    }
    started = true;
    for (Variable variable : variables) {
      link(variable);
      variable.start();
    }
    for (OutputChannel channel : outputs) {
      channel.start();
    }
    surveyChannels();
  }

  private void surveyChannels() {
    channelForced = channels.stream().anyMatch(Point::isForced);
    spareInputs =
        channels.stream()
            .filter(channel -> channel instanceof InputChannel && channel.holder == null)
            .toArray(InputChannel[]::new);
  }

  private void applyPending() {
    boolean channelsChanged = false;
    for (Change change : pending) {
      scan.touch(change.block());
      change.apply(scan.stamp);
      if (change.field() == ForceTerm.UNTIL && change.block() instanceof Point point) {
        if (ForceTerm.begin(point, scan, false)) {
          timed.add(point);
        } else {
          timed.remove(point);
        }
      }
      if (change.block() instanceof Channel channel) {
        channel.dirty = true;
        channelsChanged |= change.field() == Point.FRC;
        if (change.field() == Point.FRC && change.after() == 0) {
          channel.forceEnded();
        }
      } else if (change.block() instanceof Variable variable) {
        channelsChanged |= follow(variable, change.field());
      }
    }
    pending.clear();
    if (channelsChanged) {
      surveyChannels();
    }
  }

  /** Lets a variable catch up with a change of a field, and tells whether it has moved. */
  private boolean follow(Variable variable, Field changed) {
    Channel before = variable.channel;
    link(variable);
    boolean moved = variable.channel != before;
    if (moved) {
      variable.inputReplaced();
    }
    if (moved || StoredState.isScaling(changed)) {
      variable.rescaled();
    }
    if (changed == AnalogInputFields.WRITTEN_AT) {
      variable.stampValue(scan);
    }
    return moved;
  }

  /** Makes a variable and its channel point at each other, as CHID says. */
  private void link(Variable variable) {
    Channel old = variable.channel();
    if (old != null) {
      old.holder = null;
      old.dirty = true;
    }
    Channel channel = channel(variable.bank, variable.chid);
    variable.channel = requireNonNullElse(channel, InputChannel.NONE);
    if (channel != null) {
      channel.holder = variable;
      channel.dirty = true;
    }
  }
}
