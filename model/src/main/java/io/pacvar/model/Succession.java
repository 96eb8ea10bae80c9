package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.internal.output.OutputMachine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The step from a running engine to a freshly read one that has had the stored state laid over it.
 * A block that comes out the same runs on untouched. Any other gives way to the fresh one, which
 * starts as after a restart. Until {@link #apply}, the running engine is only read, and must get no
 * commands.
 */
public final class Succession {
  /**
   * A value that an output will get with no command.
   *
   * @param from what its channel has, in the same units; NaN if that is not known
   */
  public record Write(Point output, double from, double to) {}

  private final Engine live;
  private final Engine fresh;
  private final BlockIndex next;
  private final List<Block> leaving = new ArrayList<>();
  private final List<Block> arriving = new ArrayList<>();
  private final Map<Device, List<Channel>> channelsOf = new HashMap<>();

  /**
   * @param sameLink whether a fresh device is reached as the running one of its name is
   * @param sameWire whether a fresh channel is read as the running one of its name is
   */
  public Succession(
      Engine live, Engine fresh, Predicate<Device> sameLink, Predicate<Channel> sameWire) {
    this.live = live;
    this.fresh = fresh;
    List<Device> devices =
        choose(
            fresh.devices(),
            device ->
                live.block(device.name()) instanceof Device old && sameLink.test(device)
                    ? old
                    : device);
    var successors = new HashMap<@Nullable Device, Device>();
    for (int i = 0; i < devices.size(); i++) {
      successors.put(fresh.devices().get(i), devices.get(i));
      channelsOf.put(devices.get(i), new ArrayList<>());
    }
    List<Channel> channels =
        choose(
            fresh.channels(),
            channel -> {
              Channel old = live.channel(channel.bank, channel.id);
              channel.device = successors.get(channel.device);
              Channel chosen =
                  old != null
                          && old.device == channel.device
                          && old.isLike(channel)
                          && sameWire.test(channel)
                      ? old
                      : channel;
              if (chosen.device != null) {
                requireNonNull(channelsOf.get(chosen.device)).add(chosen);
              }
              return chosen;
            });
    BlockIndex wiring = live.blockIndex(List.of(), channels, List.of());
    List<Variable> variables =
        choose(
            fresh.variables(),
            variable ->
                live.block(variable.name()) instanceof Variable old
                        && isAlike(old, variable)
                        && old.channel() == wiring.channel(variable.bank, variable.chid)
                    ? old
                    : variable);
    next = live.blockIndex(devices, channels, variables);
    live.variables().stream().filter(old -> next.variable(old.id) != old).forEach(leaving::add);
    live.channels().stream()
        .filter(old -> next.channel(old.bank, old.id) != old)
        .forEach(leaving::add);
    live.devices().stream().filter(old -> !channelsOf.containsKey(old)).forEach(leaving::add);
    start();
  }

  private <B extends Block> List<B> choose(List<B> freshBlocks, UnaryOperator<B> choice) {
    var chosen = new ArrayList<B>(freshBlocks.size());
    for (B block : freshBlocks) {
      chosen.add(choice.apply(block));
      if (chosen.get(chosen.size() - 1) == block) {
        arriving.add(block);
      }
    }
    return chosen;
  }

  private static boolean isAlike(Variable old, Variable other) {
    if (old.bank != other.bank
        || old.id != other.id
        || old.clsid != other.clsid
        || !Objects.equals(old.formula(), other.formula())
        || (old instanceof Output output && !output.policy().equals(((Output) other).policy()))
        || (old instanceof AnalogInput input
            && input.totalPerSeconds() != ((AnalogInput) other).totalPerSeconds())
        || (old.kind().isAnalog()
            && AnalogFields.FOLLOWS.get(old) != AnalogFields.FOLLOWS.get(other))) {
      return false;
    }
    for (Field field : old.table().parameters()) {
      if (field != VariableFields.CHIDDF
          && (field.get(old) != field.get(other) || field.isGiven(old) != field.isGiven(other))) {
        return false;
      }
    }
    return true;
  }

  /** Starts the newcomers among the fresh channels, so that what they will write is known. */
  private void start() {
    for (Block block : arriving) {
      block.life = Block.Life.ARRIVING;
      if (block instanceof Variable variable) {
        fresh.link(variable);
        variable.start();
      }
    }
    for (Block block : arriving) {
      if (block instanceof OutputChannel channel) {
        channel.start();
      }
    }
  }

  /** The running blocks that are removed or replaced. */
  public List<Block> leaving() {
    return Collections.unmodifiableList(leaving);
  }

  /** The fresh blocks that are added, or replace others. */
  public List<Block> arriving() {
    return Collections.unmodifiableList(arriving);
  }

  /** The block that will run for a fresh one: itself, or the running one that is the same. */
  public Block successor(Block freshBlock) {
    return requireNonNull(
        freshBlock instanceof Channel channel
            ? next.channel(channel.bank, channel.id)
            : next.byName.get(freshBlock.name()));
  }

  /** The leaving outputs that are giving a pulse which nothing else would end. Between scans. */
  public List<Block> pulsing() {
    // A reload that corrects the node must not be refused.
    return leaving.stream()
        .filter(
            block ->
                block instanceof DiscreteOutput output
                    && output.pulse.isFalsePending()
                    && output.channel.status != Status.CONFIGURATION_ERROR
                    && output.channel.device != null
                    && output.channel.device.isConnected())
        .toList();
  }

  /** Every write that the step can lead to. Between scans. */
  public List<Write> writes() {
    var writes = new ArrayList<Write>();
    for (Block block : arriving) {
      OutputControl control = block instanceof Variable variable ? variable.control() : null;
      if (control != null && block instanceof Variable output) {
        double from = present(output.channel);
        double to = output.channel.device == null ? control.standingRaw() : control.dueRaw();
        if (!Double.isNaN(to)
            && (output.channel.device != null || to != (Double.isNaN(from) ? to : from))) {
          writes.add(
              new Write(
                  output, Double.isNaN(from) ? from : control.fromRaw(from), control.fromRaw(to)));
        }
      } else if (block instanceof OutputChannel channel
          && channel.device != null
          && channel.isForced()
          && channel.orders.code() != StoredOrder.OVERRIDDEN) {
        writes.add(new Write(channel, present(channel), channel.forced.value()));
      }
    }
    return writes;
  }

  /**
   * The orders that have not wholly reached their devices, and that no successor will send. Between
   * scans.
   */
  public List<Write> lostOrders() {
    var lost = new ArrayList<Write>();
    for (Block block : leaving) {
      if (block instanceof Variable output
          && output.channel instanceof OutputChannel channel
          && channel.device != null
          && !output.isForced()) {
        OutputControl control = requireNonNull(output.control());
        OutputControl heir =
            next.byName.get(output.name()) instanceof Variable successor
                ? successor.control()
                : null;
        double due = control.dueRaw();
        boolean underway =
            control.machine.state() == OutputMachine.State.PENDING
                || Math.abs(channel.raw - due) > channel.port.tolerance();
        boolean isReturn =
            output instanceof DiscreteOutput discrete
                && discrete.pulse.isFalsePending()
                && discrete.written.value() == 0;
        if (!Double.isNaN(due) && underway && !isReturn && (heir == null || heir.dueRaw() != due)) {
          lost.add(new Write(output, control.fromRaw(channel.raw), control.fromRaw(due)));
        }
      }
    }
    return lost;
  }

  /** What the node of a fresh channel holds now; NaN if that is not known. */
  private double present(Channel channel) {
    Channel old = live.channel(channel.bank, channel.id);
    return old != null
            && old.device == channel.device
            && old.identity().equals(channel.identity())
            && old.part.equals(channel.part)
            && old.isReporting()
        ? old.raw
        : Double.NaN;
  }

  /**
   * Takes the step. A scan must follow before anything else looks at the engine.
   *
   * @param touched running blocks that the scan should list as changed
   */
  public void apply(List<? extends Block> touched) {
    live.schedule.wakeAll();
    for (Block block : touched) {
      // The default channel has no effect on a scan, and so is no reason to start anew.
      if (block instanceof Variable variable
          && fresh.block(variable.name()) instanceof Variable read) {
        variable.defaultChid = read.defaultChid;
      }
    }
    for (Block block : leaving) {
      live.retire(block);
      if (block instanceof Variable variable) {
        unlink(variable);
      }
    }
    channelsOf.forEach((device, channels) -> device.channels = channels);
    live.succeed(next, Stream.concat(arriving.stream(), touched.stream()).toList());
    for (Block block : arriving) {
      if (block instanceof Variable variable) {
        relink(variable);
      } else if (block instanceof Channel channel
          && channel.device != null
          && channel.device.isDown()) {
        channel.cutOff(channel.device.lastError());
      }
    }
    live.followBindings();
    live.returns.relink();
  }

  private static void unlink(Variable variable) {
    OutputControl control = variable.control();
    if (control != null) {
      control.letGo();
    }
    Channel channel = variable.channel();
    if (channel != null) {
      channel.holder = null;
      channel.markDirty();
    }
  }

  /** Moves a newcomer from the fresh copy of its channel to the running one. */
  private void relink(Variable variable) {
    Channel copy = variable.channel();
    if (copy == null || copy.life == Block.Life.ARRIVING) {
      return;
    }
    live.link(variable);
    OutputControl control = variable.control();
    if (control != null) {
      control.takeHold();
    }
    variable.channel.applyReconnectPolicy();
  }
}
