package io.pacvar.server.field;

import static java.util.Objects.requireNonNullElseGet;

import io.pacvar.model.Channel;
import io.pacvar.model.OutputChannel;
import io.pacvar.model.Status;
import io.pacvar.server.plant.DeviceSettings;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.jspecify.annotations.Nullable;

/**
 * Carries one session's news about channels to the scan. It holds the news back until the device
 * has given data and, if it has an {@code alive} node, has shown that its program runs.
 */
final class Feed {
  private enum Gate {
    SHUT,
    OPEN,
    CLOSED
  }

  private final DeviceSettings device;
  private final Report report;
  private final DeviceSettings.@Nullable Alive alive;
  private final Wires wires;
  private final Latest latest = new Latest();

  /** Wires that stay failed whatever their node says. */
  private final BitSet barred = new BitSet();

  private final Queue<MonitoredNode> failed = new ConcurrentLinkedQueue<>();
  private final Vitals vitals = new Vitals();
  private Gate gate = Gate.SHUT;
  private final Queue<Updates> spare = new ArrayBlockingQueue<>(16);
  private Updates updates = new Updates(spare);
  private int reportingMs;

  Feed(DeviceSettings device, Wires wires, Report report) {
    this.wires = wires;
    this.device = device;
    this.report = report;
    alive = device.link().alive();
  }

  Wires wires() {
    return wires;
  }

  DeviceSettings.Wire wire(int index) {
    return wires.get(index);
  }

  private boolean isChannel(int index) {
    return index != wires.alive;
  }

  Report report() {
    return report;
  }

  /** A tap that has failed, and is to be set up anew. */
  @Nullable MonitoredNode nextFailed() {
    return failed.poll();
  }

  synchronized boolean isOpen() {
    return gate == Gate.OPEN;
  }

  synchronized void ifShut(Runnable action) {
    if (gate == Gate.SHUT) {
      action.run();
    }
  }

  /** Whether there is a value or a failure for every wire. */
  synchronized boolean hasHeardAll() {
    return gate == Gate.OPEN
        && IntStream.range(0, wires.count())
            .allMatch(index -> latest.get(index) != null || !wires.has(index));
  }

  /** Why the device's program counts as stopped; null if it does not. */
  synchronized @Nullable UaFailure stall() {
    return alive == null ? null : vitals.stall(alive, latest.get(wires.alive), reportingMs);
  }

  /** Takes the notifications of one message. */
  synchronized void reported(Changes items, IntFunction<@Nullable MonitoredNode> taps) {
    for (int i = 0; i < items.count; i++) {
      MonitoredNode tap = taps.apply(items.handle());
      DataValue value = items.value();
      if (tap != null
          && tap.state != MonitoredNode.State.FAILED
          && tap.state != MonitoredNode.State.WRITE_ONLY) {
        if (tap.state != MonitoredNode.State.REPORTING) {
          tap.state = MonitoredNode.State.REPORTING;
        }
        take(tap, value, tap.slots.size() == 1 && tap.slots.get(0).path().isEmpty());
      }
    }
    admit();
  }

  /** Takes values that were read. A monitored item that has begun to report knows better. */
  synchronized void polled(List<MonitoredNode> taps, List<DataValue> values) {
    for (int i = 0; i < taps.size(); i++) {
      if (taps.get(i).state == MonitoredNode.State.POLLED
          || taps.get(i).state == MonitoredNode.State.QUEUED) {
        take(taps.get(i), values.get(i), false);
      }
    }
    admit();
  }

  /** Unless {@code always}, only the parts that have changed are passed on. */
  private void take(MonitoredNode tap, DataValue sample, boolean always) {
    if (sample.statusCode().isBad()) {
      refuse(tap, sample.statusCode());
      return;
    }
    Object value = sample.value().value();
    tap.note(value);
    var contents = new Contents(value, tap.layout);
    for (int i = 0; i < tap.slots.size(); i++) {
      MonitoredNode.Slot slot = tap.slots.get(i);
      try {
        Object held = contents.get(slot.path());
        if (isChannel(slot.index())) {
          put(slot.index(), Signals.read(held, sample, slot.wire()), always);
        } else {
          vitals.take(
              held == null || slot.wire().bit() >= 0
                  ? (Object) Signals.number(held, slot.wire())
                  : held);
          latest.put(slot.index(), Signals.Reading.NOTHING);
        }
      } catch (Unusable e) {
        put(slot.index(), e.reading(), false);
      }
    }
    if (contents.isUndecodable() && tap.slots.stream().anyMatch(slot -> !slot.path().isEmpty())) {
      retry(tap);
    }
  }

  /** The device has answered for a node with a bad status. */
  synchronized void refused(MonitoredNode tap, StatusCode status) {
    refuse(tap, status);
    if (tap.state != MonitoredNode.State.WRITE_ONLY) {
      retry(tap);
    }
    flush();
  }

  private void refuse(MonitoredNode tap, StatusCode status) {
    boolean writeOnly = status.value() == StatusCodes.Bad_NotReadable && tap.hasOutput();
    for (MonitoredNode.Slot slot : tap.slots) {
      put(
          slot.index(),
          writeOnly && slot.isOutput() ? Signals.WRITE_ONLY : Signals.refusedBy(status),
          false);
    }
    if (writeOnly) {
      tap.state = MonitoredNode.State.WRITE_ONLY;
    } else if (Signals.isUnknownNode(status)) {
      retry(tap);
    }
  }

  private void retry(MonitoredNode tap) {
    if (tap.state != MonitoredNode.State.FAILED) {
      tap.state = MonitoredNode.State.FAILED;
      failed.add(tap);
    }
  }

  /** Ends a tap whose wires have all been removed. */
  synchronized void discard(MonitoredNode tap) {
    retry(tap);
  }

  synchronized void fail(MonitoredNode tap, Signals.Reading why) {
    tap.slots.forEach(slot -> put(slot.index(), why, false));
    retry(tap);
    flush();
  }

  synchronized void fail(int index, Signals.Reading why) {
    put(index, why, false);
    flush();
  }

  synchronized void bar(int index, Signals.Reading why) {
    fail(index, why);
    barred.set(index);
  }

  /** Notes that a tap has its item, unless that has reported already. */
  synchronized void monitored(MonitoredNode tap, MonitoredNode.Item item) {
    tap.item = item;
    if (tap.state == MonitoredNode.State.QUEUED || tap.state == MonitoredNode.State.POLLED) {
      tap.state = MonitoredNode.State.MONITORED;
    }
  }

  synchronized void poll(MonitoredNode tap) {
    if (tap.state == MonitoredNode.State.QUEUED) {
      tap.state = MonitoredNode.State.POLLED;
    }
  }

  /** Fails the channels of an item that has still said nothing. */
  synchronized void requireReport(MonitoredNode tap) {
    if (tap.state == MonitoredNode.State.MONITORED) {
      tap.slots.forEach(
          slot ->
              put(
                  slot.index(),
                  Signals.Reading.failed(
                      StatusCodes.Bad_Timeout,
                      "the device accepted the node but gave no value within "
                          + device.timeoutMs()
                          + " ms; check the node on the device, raise timeoutMs, or set pollMs"),
                  false));
      admit();
    }
  }

  private void put(int index, Signals.Reading reading, boolean always) {
    if (barred.get(index)) {
      return;
    }
    Signals.Reading before = always ? null : latest.get(index);
    if (before == null || !reading.says(before)) {
      boolean news = latest.put(index, reading);
      if (gate == Gate.OPEN) {
        pass(index, reading, news);
      }
    }
  }

  /** {@code news} says whether the wire's problem, or the lack of one, has yet to be reported. */
  private void pass(int index, Signals.Reading reading, boolean news) {
    if (isChannel(index) && wires.has(index)) {
      DeviceSettings.Wire wire = wire(index);
      Channel channel = wire.channel();
      if (news) {
        report.channel(wire, false, reading.problem());
      }
      if (Status.isBad(reading.status())) {
        int status = reading.status();
        String problem = reading.problem();
        updates.add(() -> channel.fail(status, problem));
      } else {
        updates.add(channel, reading);
      }
    }
  }

  /** Opens the gate if nothing else keeps it shut, since the device has given what it has. */
  synchronized void admit() {
    if (gate == Gate.SHUT && (alive == null || vitals.hasMoved())) {
      gate = Gate.OPEN;
      report.connected();
      for (int index = 0; index < wires.count(); index++) {
        Signals.Reading reading = latest.get(index);
        if (reading != null) {
          pass(index, reading, true);
        }
      }
    }
    flush();
  }

  /** Notes how long the device may take to report a change. */
  synchronized void reportsWithin(double ms) {
    if (ms > reportingMs) {
      int next = (int) Math.ceil(ms);
      reportingMs = next;
      report.post(() -> device.device().setReportingMs(next));
    }
  }

  synchronized int reportingMs() {
    return reportingMs;
  }

  /** The device has taken a value, which its type turned into {@code held}. */
  synchronized void written(Route route, double value, double held) {
    int index = route.slot().index();
    report.channel(wire(index), true, "");
    if (route.tap().state == MonitoredNode.State.WRITE_ONLY) {
      put(index, new Signals.Reading(held, Status.GOOD, 0, ""), false);
    }
    updates.add(() -> output(index).written(value, held));
  }

  synchronized void writeFailed(int index, int status, String problem) {
    if (!wires.has(index)) {
      return;
    }
    report.channel(wire(index), true, problem);
    updates.add(() -> output(index).writeFailed(status, problem));
  }

  private OutputChannel output(int index) {
    return (OutputChannel) wire(index).channel();
  }

  synchronized void flush() {
    if (!updates.isEmpty()) {
      Updates due = updates;
      updates = requireNonNullElseGet(spare.poll(), () -> new Updates(spare));
      if (gate == Gate.OPEN) {
        report.post(due);
      }
    }
  }

  synchronized void close() {
    gate = Gate.CLOSED;
  }
}
