package io.pacvar.model;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.model.internal.output.ReturnView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiConsumer;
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

  /** Volatile, since names are looked up from other threads. */
  private volatile BlockIndex blockIndex;

  private final Plc plc = new Plc();
  final PendingReturns returns = new PendingReturns(this);
  private final Scan scan = new Scan(this);
  final Schedule schedule = new Schedule(scan, plc);
  private final List<Change> pending = new ArrayList<>();

  /** The points whose force ends by itself. */
  private final Set<Point> timed = new LinkedHashSet<>();

  /** The blocks that a reload has brought or touched, until the next scan. */
  private List<Block> reloadedBlocks = List.of();

  private final Queue<Block> acknowledged = new ArrayDeque<>();
  private boolean channelForced;
  private boolean started;
  private long pausedMs;

  /** Names and ids must be unique, and no two variables may have the same channel. */
  public Engine(List<Device> devices, List<Channel> channels, List<Variable> variables) {
    blockIndex = blockIndex(devices, channels, variables);
    blockIndex.number();
    plc.describe(blockIndex);
  }

  BlockIndex blockIndex(List<Device> devices, List<Channel> channels, List<Variable> variables) {
    return new BlockIndex(devices, channels, variables, Table.plus(buffers, plc));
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
    return blockIndex.devices;
  }

  public List<Channel> channels() {
    return blockIndex.channels;
  }

  public List<Variable> variables() {
    return blockIndex.variables;
  }

  public List<Block> buffers() {
    return buffers;
  }

  public Plc plc() {
    return plc;
  }

  public @Nullable Variable variable(int id) {
    return blockIndex.variable(id);
  }

  public @Nullable Channel channel(Bank bank, int id) {
    return blockIndex.channel(bank, id);
  }

  /** The forced variables, then the forced channels. */
  public List<Point> forced() {
    return Stream.<Point>concat(variables().stream(), channels().stream())
        .filter(Point::isForced)
        .toList();
  }

  /**
   * The pulses and timed forces that have yet to be undone. The class is not part of the public
   * API.
   */
  public List<ReturnView> pendingReturns() {
    return returns.views();
  }

  /**
   * The block of a pending return, for its stored fields to be set before the start; null for any
   * other name.
   */
  public @Nullable Block storedReturn(String name) {
    return returns.named(name);
  }

  /**
   * Says that the stored returns may be out of date, so that none is sent. Returns those whose
   * fields that changes.
   */
  public List<Block> distrustReturns() {
    return returns.distrust();
  }

  /**
   * Hears, after a scan, that someone has seen an output problem of a variable or a device. That
   * ends those which no order could.
   */
  public void acknowledgeOutputProblem(Block owner) {
    acknowledged.add(owner);
  }

  /** Ends every pulse with the next scan, since the server is stopping. */
  public void endPulses() {
    scan.stopping = true;
  }

  /** Whether the false of a pulse has yet to reach a device that could take it. */
  public boolean isEndingPulse() {
    return returns.isEndingPulse();
  }

  /** The block with exactly this name. */
  public @Nullable Block block(String name) {
    Block block = blockIndex.byName.get(name);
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
    Block block = blockIndex.byName.get(dot < 0 ? dottedName : dottedName.substring(0, dot));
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

  /** Says that the server stood still for so much of the time since the last scan. */
  public void reportPause(long ms) {
    pausedMs = ms;
  }

  /**
   * Names who hears of each state that an input passes through when a scan judges several samples
   * of it. The scan that it gets has the time of that state. The last state is listed as changed,
   * as always.
   */
  public void onPassingState(BiConsumer<Block, Scan> listener) {
    scan.pastSteps.passing = listener;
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
    BlockIndex now = blockIndex;
    List<Device> devices = now.devices;
    scan.begin(nowMs, stamp, pausedMs);
    pausedMs = 0;
    if (scan.first) {
      start();
      now.byName.values().forEach(scan::touch);
      forced().stream().filter(point -> TimedForce.begin(point, scan, true)).forEach(timed::add);
      timed.forEach(point -> returns.adopt(point, scan));
    }
    if (!reloadedBlocks.isEmpty()) {
      startReloadedBlocks();
    }
    if (!pending.isEmpty()) {
      applyPending();
    }
    if (!timed.isEmpty()) {
      for (Point point : timed) {
        TimedForce.run(point, scan);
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
    scan.calculations.begin(devices, scan);
    schedule.runSpareChannels();
    while (!acknowledged.isEmpty()) {
      returns.dismiss(acknowledged.remove(), scan);
    }
    returns.beforeOutputs(scan);
    schedule.runVariables();
    if (!reloadedBlocks.isEmpty()) {
      reloadedBlocks.forEach(block -> block.life = Block.Life.RUNNING);
      reloadedBlocks = List.of();
    }
    schedule.runOutputChannels();
    returns.afterOutputs(scan);
    plc.finish(scan, !devices.isEmpty(), deviceDown, channelForced);
    detectBufferChanges();
    scan.first = false;
    return scan;
  }

  /**
   * Whether all that waits for the next scan is writes to outputs that nothing but their own
   * channels follow, and whose way there does not depend on time.
   */
  public boolean canScanOrders() {
    for (Change change : pending) {
      OutputControl control =
          change.block() instanceof Variable variable ? variable.control() : null;
      Field field = change.field();
      if (control == null
          || !control.isImmediate()
          || ((Variable) change.block()).firstOperand != null
          || (field != ((Point) change.block()).valueField()
              && field != StoredState.ORDER
              && field != StoredState.BASIS)) {
        return false;
      }
    }
    return !scan.first && reloadedBlocks.isEmpty();
  }

  /**
   * Carries out those writes between two scans, in no engine time. It visits no other block, so its
   * cost does not grow with the plant. See {@link #canScanOrders}.
   */
  public Scan scanOrders(long stamp) {
    scan.begin(scan.now, stamp, 0);
    applyPending();
    for (int i = 0, ordered = scan.changeCount(); i < ordered; i++) {
      var output = (Variable) scan.changed(i);
      output.scan(scan, plc);
      ((OutputChannel) output.channel).scan(scan);
    }
    buffer.follow(this, scan);
    channelBuffer.follow(this, scan);
    detectBufferChanges();
    return scan;
  }

  private void detectBufferChanges() {
    for (int i = 0; i < buffers.size(); i++) {
      if (scan.hasTouched(buffers.get(i))) {
        ((Buffer) buffers.get(i)).changeDetector().run();
      }
    }
  }

  private void startReloadedBlocks() {
    for (Block block : reloadedBlocks) {
      if (block.life == Block.Life.ARRIVING
          && block instanceof Point point
          && point.isForced()
          && TimedForce.begin(point, scan, true)) {
        timed.add(point);
      }
      scan.touch(block);
    }
  }

  /** Takes a block out for good. No command reaches it afterwards. */
  public void retire(Block block) {
    block.life = Block.Life.RETIRED;
    scan.release(block);
    if (block instanceof Point point) {
      timed.remove(point);
    }
    if (block instanceof Variable variable) {
      plc.recount(variable);
    }
  }

  /** Goes on with other blocks. {@code touched} are listed as changed in the next scan. */
  void succeed(BlockIndex next, List<Block> touched) {
    List<@Nullable Point> held = new ArrayList<>();
    buffers.forEach(each -> held.add(((Buffer) each).named(this)));
    blockIndex = next;
    next.number();
    scan.calculations.bind(next);
    plc.describe(next);
    reloadedBlocks = new ArrayList<>(touched);
    for (int i = 0; i < buffers.size(); i++) {
      // The buffer's ID names another block now, and a command must not reach that one.
      if (buffers.get(i) instanceof Buffer each && each.named(this) != held.get(i)) {
        each.clear();
        reloadedBlocks.add(each);
      }
    }
  }

  /** Takes up the parameters and stored state that were set since construction. */
  private void start() {
    if (started) {
      return;
    }
    started = true;
    for (Variable variable : variables()) {
      link(variable);
      variable.start();
    }
    for (OutputChannel channel : blockIndex.outputs) {
      channel.start();
    }
    scan.calculations.bind(blockIndex);
    followBindings();
    returns.relink();
  }

  /** Takes up which variable holds which channel, and whether any channel is forced. */
  void followBindings() {
    channelForced = blockIndex.channels.stream().anyMatch(Point::isForced);
    schedule.arrange(blockIndex);
    scan.calculations.findDevices();
  }

  private void applyPending() {
    boolean channelsChanged = false;
    for (Change change : pending) {
      if (change.block() instanceof PendingReturn undo) {
        change.apply(scan.stamp);
        returns.commanded(undo);
        continue;
      }
      if (change.block() instanceof Point gone && gone.isRetired()) {
        continue; // A removed variable must not take its channel back from its successor.
      }
      scan.touch(change.block());
      change.apply(scan.stamp);
      if (change.field() == TimedForce.UNTIL && change.block() instanceof Point point) {
        if (TimedForce.begin(point, scan, false)) {
          timed.add(point);
        } else {
          timed.remove(point);
        }
      }
      if (change.block() instanceof Channel channel) {
        channel.markDirty();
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
      followBindings();
      returns.holdersChanged();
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
  void link(Variable variable) {
    if (variable.calculation != null) {
      return;
    }
    Channel old = variable.channel();
    if (old != null) {
      old.markDirty();
      old.holder = null;
    }
    Channel channel = channel(variable.bank, variable.chid);
    variable.channel = requireNonNullElse(channel, InputChannel.NONE);
    if (channel != null) {
      channel.markDirty();
      channel.holder = variable;
    }
  }
}
