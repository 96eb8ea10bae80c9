package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.PendingReturn.Cause;
import io.pacvar.model.PendingReturn.Observation;
import io.pacvar.model.PendingReturn.Stage;
import io.pacvar.model.internal.output.OutputEvent;
import io.pacvar.model.internal.output.ReturnView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An engine's pending returns: which channel each is on, its part of the scan, and its alarm. */
final class PendingReturns {
  private final Engine engine;
  private final Map<String, PendingReturn> byName = new HashMap<>();

  /** Those whose stage is not NONE, in the order in which they were armed. */
  private final List<PendingReturn> active = new ArrayList<>();

  /** The variables and devices that show a problem. */
  private Set<Block> alarmed = Set.of();

  private final StrandedPulses leftPulses = new StrandedPulses();
  private boolean problemsChanged;
  private long lastSerial;

  PendingReturns(Engine engine) {
    this.engine = engine;
  }

  long nextSerial(long timeMs) {
    lastSerial = Math.max(lastSerial + 1, timeMs);
    return lastSerial;
  }

  /** The return that the store knows by a name; null if the name is not of that kind. */
  @Nullable PendingReturn named(String name) {
    return byName.computeIfAbsent(name, PendingReturn::named);
  }

  /** The return of a channel's node, which may be at rest. */
  PendingReturn of(OutputChannel channel) {
    PendingReturn pending = channel.pendingReturn;
    if (pending == null) {
      pending = requireNonNull(named(PendingReturn.nameFor(channel)));
      place(pending, channel);
    }
    return pending;
  }

  private static void place(PendingReturn pending, @Nullable OutputChannel channel) {
    OutputChannel old = pending.channel;
    if (old == channel) {
      return;
    }
    if (old != null) {
      old.pendingReturn = null;
      if (old.isStray()) {
        requireNonNull(old.device).removeStray(old);
      }
    }
    if (pending.delivery != null) {
      pending.delivery.withdraw();
    }
    boolean sameLink = old != null && channel != null && old.device == channel.device;
    pending.doubt(sameLink ? Observation.UNWATCHED : Observation.INTERRUPTED);
    pending.shown = false; // The new channel must first see the forced value on the device.
    pending.channel = channel;
    if (sameLink) {
      requireNonNull(channel).awaitWriteOf(requireNonNull(old));
    }
    if (channel != null) {
      channel.pendingReturn = pending;
      pending.interruptions = sameLink ? pending.interruptions : channel.interruptions();
    }
  }

  /** Finds each return its channel, at the start and after a reload. */
  void relink() {
    byName
        .values()
        .removeIf(
            pending ->
                pending.stage == Stage.NONE
                    && (pending.channel == null || pending.channel.isRetired()));
    if (byName.isEmpty()) {
      return;
    }
    var channels = new HashMap<String, OutputChannel>();
    for (Channel each : engine.channels()) {
      if (each instanceof OutputChannel channel && channel.device != null) {
        channels.put(PendingReturn.nameFor(channel), channel);
      }
    }
    for (PendingReturn pending :
        byName.values().stream().sorted(Comparator.comparingLong(each -> each.serial)).toList()) {
      lastSerial = Math.max(lastSerial, pending.serial);
      OutputChannel channel = channels.get(pending.name());
      place(
          pending,
          channel != null || !pending.isPending() ? channel : channelOutsidePlant(pending));
      commanded(pending);
    }
  }

  /** A channel for a node that has left the plant; null if its device has too. */
  private @Nullable OutputChannel channelOutsidePlant(PendingReturn pending) {
    if (!(engine.block("Devices." + pending.device) instanceof Device device)) {
      return null;
    }
    OutputChannel old = pending.channel;
    return old != null && old.isStray() && old.device == device ? old : device.addStray(pending);
  }

  /** Hears that a command or the store has set a return's fields. */
  void commanded(PendingReturn pending) {
    if (pending.stage != Stage.NONE && !pending.listed) {
      pending.listed = true;
      active.add(pending);
    }
    problemsChanged = true;
  }

  /** Hears that an alarm may belong to another variable now. */
  void holdersChanged() {
    problemsChanged = true;
  }

  /** Arms a return that no command has, as for the state that release 815334d stored. */
  void arm(Point owner, OutputChannel channel, Cause cause, double away, double back, Scan scan) {
    PendingReturn pending = of(channel);
    pending.enter(Stage.ARMED);
    pending.cause = cause;
    pending.serial = nextSerial(scan.epochMs());
    pending.away = away;
    pending.backKnown = !Double.isNaN(back);
    pending.back = pending.backKnown ? back : 0;
    pending.wasOrdered = true;
    pending.low = channel.rawEnd(false, pending.away);
    pending.high = channel.rawEnd(true, pending.away);
    pending.owner = owner.name();
    pending.wiring = channel.wiring();
    commanded(pending);
    scan.store(pending);
  }

  /** Gives a stored timed force the return that release 815334d kept with the force itself. */
  void adopt(Point point, Scan scan) {
    if (point.timedForce() != 0) {
      return;
    }
    TimedForce.SERIAL.set(point, (double) nextSerial(scan.epochMs()));
    scan.notify(new Notice.Moved(point, List.of(TimedForce.SERIAL)));
    Point bound = point instanceof Variable variable ? variable.channel : point;
    if (!(bound instanceof OutputChannel channel)
        || channel.device == null
        || of(channel).stage != Stage.NONE
        || requireNonNull(point.orders()).code() == StoredOrder.OVERRIDDEN) {
      return;
    }
    double before = TimedForce.before(point);
    if (channel.holder instanceof DiscreteOutput output
        && output.isInService()
        && output.isPassing(1)) {
      arm(point, channel, Cause.PULSE, output.toRaw(1), output.toRaw(0), scan);
    } else if (point == channel) {
      arm(point, channel, Cause.CHANNEL_FORCE, point.forced.value(), before, scan);
    } else if (point instanceof Variable variable
        && variable.isInService()
        && point instanceof OutputControl.Converter output) {
      arm(
          point,
          channel,
          Cause.FORCE,
          output.toRaw(point.forced.value()),
          Double.isNaN(before) ? before : output.toRaw(before),
          scan);
    }
  }

  void beforeOutputs(Scan scan) {
    leftPulses.rearm(scan);
    for (int i = 0; i < active.size(); i++) {
      PendingReturn pending = active.get(i);
      OutputChannel channel = pending.channel;
      if (channel != null) {
        channel.wake();
      }
      if (pending.stage == Stage.UNTRUSTED) {
        leave(pending, "the store is from a backup, or may lack later changes", scan);
      } else if (pending.isPending() && channel == null) {
        leave(pending, "its device has left the plant", scan);
      } else if (pending.isPending() && channel != null) {
        run(pending, channel, scan);
      } else if (pending.stage == Stage.LEFT) {
        watchLeft(pending, channel, scan);
      }
    }
  }

  private void run(PendingReturn pending, OutputChannel channel, Scan scan) {
    if (channel.isOrderedByPlantChannel()) {
      end(pending, "No return is needed: a later order has taken its place", scan);
      return;
    }
    ReturnWatch.watchLink(pending, channel);
    if (channel.isStray()) {
      channel.awaitEcho(scan.dt);
    }
    if (ReturnWatch.learnBack(pending, channel)) {
      channel.forgetAccepted();
      if (pending.originRefuted && pending.delivery != null) {
        pending.delivery.withdraw();
      }
      pending.delivery = null;
      scan.store(pending);
    }
    if (pending.stage == Stage.ARMED && ReturnWatch.stands(pending, channel)) {
      ReturnWatch.wantFreshValue(channel, scan);
      if (pending.beganAt.isEmpty() && channel.port.isOpen()) {
        pending.beganAt = channel.link().endpoint;
      }
      return;
    }
    pending.enter(Stage.DUE);
    ReturnDelivery delivery =
        pending.delivery != null ? pending.delivery : new ReturnDelivery(pending);
    pending.delivery = delivery;
    switch (delivery.run(channel, scan.dt)) {
      case UNDER_WAY -> {}
      case REFUSED -> warnOfRefusal(pending, scan);
      case ACCEPTED -> {
        delivery.finish(channel);
        leftPulses.ended(pending, channel);
        // A pulse that ends on time is not audited.
        end(
            pending,
            pending.cause == Cause.PULSE && !delivery.late
                ? ""
                : "Returned to " + pending.text(pending.back),
            scan);
      }
      case NOT_NEEDED -> {
        delivery.finish(channel);
        end(
            pending,
            "No return is needed: the device has " + pending.text(pending.back) + " already",
            scan);
      }
      case OVERRIDDEN -> cancel(pending, scan);
      case LEFT -> {
        delivery.withdraw();
        leave(pending, delivery.reason, scan);
      }
    }
  }

  void afterOutputs(Scan scan) {
    for (int i = active.size() - 1; i >= 0; i--) {
      PendingReturn pending = active.get(i);
      if (pending.stage == Stage.ARMED && pending.cause != Cause.PULSE && pending.channel != null) {
        switch (ReturnWatch.watchForce(pending, pending.channel)) {
          case NOTHING -> {}
          case MOVED -> scan.store(pending);
          case OVERRIDDEN -> cancel(pending, scan);
        }
      }
      if (pending.stage == Stage.NONE) {
        pending.listed = false;
        active.remove(i);
      }
    }
    if (problemsChanged) {
      problemsChanged = false;
      publishProblems(scan);
    }
  }

  private void cancel(PendingReturn pending, Scan scan) {
    end(pending, "The device has overridden the force, so it is left where it is", scan);
  }

  private void end(PendingReturn pending, String news, Scan scan) {
    if (!news.isEmpty()) {
      scan.tell(new OutputEvent(pending.target(), news, false));
    }
    settle(pending, Stage.NONE, "", scan);
  }

  private void settle(PendingReturn pending, Stage stage, String problem, Scan scan) {
    problemsChanged |= !problem.equals(pending.problem);
    pending.enter(stage);
    pending.problem = problem;
    if (pending.channel != null && pending.channel.isStray()) {
      place(pending, null);
    }
    scan.store(pending);
  }

  private static String subject(PendingReturn pending) {
    return (pending.cause == Cause.PULSE ? "The end of a pulse" : "The return from a timed force")
        + (pending.point() == null
            ? " of " + pending.owner + " (" + pending.node + " on " + pending.device + ")"
            : "");
  }

  private void leave(PendingReturn pending, String why, Scan scan) {
    OutputChannel channel = pending.channel;
    boolean seen = channel != null && channel.isReporting() && !channel.isWriteOnly();
    String where =
        channel != null && seen
            ? "at " + pending.text(channel.raw)
            : "as it is, perhaps at " + pending.text(pending.away);
    String problem =
        subject(pending)
            + " was not sent, since "
            + why
            + ". The output was left "
            + where
            + "; check it, and give it an order";
    scan.tell(new OutputEvent(pending.target(), problem, true));
    pending.away = channel != null && seen ? channel.raw : pending.away;
    pending.backKnown = seen;
    settle(pending, Stage.LEFT, problem, scan);
  }

  private void warnOfRefusal(PendingReturn pending, Scan scan) {
    if (pending.problem.isEmpty()) {
      pending.problem =
          subject(pending)
              + " has not reached the device, which refuses it. It is still being tried; check that the node can be written";
      problemsChanged = true;
      scan.tell(new OutputEvent(pending.target(), pending.problem, true));
    }
  }

  /** The alarm ends once the output has moved from where it was left. */
  private void watchLeft(PendingReturn pending, @Nullable OutputChannel channel, Scan scan) {
    if (channel == null || !channel.isReporting()) {
      return;
    }
    if (!pending.backKnown) {
      pending.backKnown = true;
      pending.away = channel.raw;
      scan.store(pending);
    } else if (!pending.isSame(channel.raw, pending.away)) {
      end(pending, "", scan);
    }
  }

  /** Ends the alarms of a block for nodes that no variable could give an order to. */
  void dismiss(Block owner, Scan scan) {
    for (PendingReturn pending : active) {
      if (!pending.problem.isEmpty()
          && alarmOwner(pending) == owner
          && (pending.channel == null || pending.channel.holder == null)) {
        end(pending, "", scan);
      }
    }
  }

  private @Nullable Block alarmOwner(PendingReturn pending) {
    if (pending.channel != null && pending.channel.holder != null) {
      return pending.channel.holder;
    }
    return engine.block(pending.owner) instanceof Variable variable && variable.kind().isOutput()
        ? variable
        : engine.block("Devices." + pending.device);
  }

  private void publishProblems(Scan scan) {
    var next = new LinkedHashMap<Block, String>();
    for (PendingReturn pending : active) {
      Block owner = pending.problem.isEmpty() ? null : alarmOwner(pending);
      if (owner != null) {
        next.putIfAbsent(owner, pending.problem);
      }
    }
    alarmed.stream()
        .filter(owner -> !owner.isRetired() && !next.containsKey(owner))
        .forEach(owner -> show(owner, "", scan));
    next.forEach((owner, problem) -> show(owner, problem, scan));
    alarmed = next.keySet();
  }

  private static void show(Block owner, String problem, Scan scan) {
    if (owner instanceof Device device) {
      device.returnProblem = problem;
    } else {
      requireNonNull(((Variable) owner).control()).returnProblem = problem;
    }
    scan.touch(owner);
  }

  List<ReturnView> views() {
    return active.stream()
        .filter(PendingReturn::isPending)
        .map(
            pending ->
                new ReturnView(
                    pending.serial,
                    pending.target(),
                    pending.device,
                    pending.node,
                    pending.backKnown ? pending.inUnits(pending.back) : Double.NaN,
                    pending.backKnown ? pending.text(pending.back) : "a value that is not known",
                    pending.stage == Stage.DUE))
        .toList();
  }

  /** Whether the false of a pulse has yet to reach a device that could take it. */
  boolean isEndingPulse() {
    return active.stream()
        .anyMatch(
            pending ->
                pending.isPending()
                    && pending.cause == Cause.PULSE
                    && pending.channel != null
                    && pending.channel.link().reachable
                    && !pending.channel.isForced()
                    && (pending.channel.holder == null || !pending.channel.holder.isForced()));
  }

  /** Hears that the stored returns may be out of date, and returns those that this changes. */
  List<Block> distrust() {
    List<PendingReturn> stored = byName.values().stream().filter(PendingReturn::isPending).toList();
    stored.forEach(pending -> pending.enter(Stage.UNTRUSTED));
    return List.copyOf(stored);
  }
}
