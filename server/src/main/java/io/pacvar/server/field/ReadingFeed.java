package io.pacvar.server.field;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.Status;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.internal.link.Reading;
import io.pacvar.server.internal.link.Wires;
import io.pacvar.server.internal.link.WriteGate;
import io.pacvar.server.plant.DeviceSettings;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.jspecify.annotations.Nullable;

/** Turns what a session's nodes say into readings of their wires, for the connection. */
final class ReadingFeed {

  /** The info bits of a sample that follows lost ones: OPC 10000-4, 7.39.1. */
  private static final long OVERFLOW = 0x480;

  final Connection connection;
  final StalePaths pathDoubt = new StalePaths();

  /** The outputs that the device says cannot be written. */
  final Set<DeviceSettings.Wire> readOnly = ConcurrentHashMap.newKeySet();

  private final Wires wires;

  /** Wires that stay failed whatever their node says. */
  @GuardedBy("this")
  private final BitSet barred = new BitSet();

  private final Queue<MonitoredNode> failed = new ConcurrentLinkedQueue<>();

  @GuardedBy("this")
  private boolean closed;

  ReadingFeed(Connection connection) {
    this.connection = connection;
    wires = connection.wires();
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

  /** A monitored node that has failed, and is to be set up anew. */
  @Nullable MonitoredNode nextFailed() {
    return failed.poll();
  }

  /** Takes the notifications of one message. */
  synchronized void reported(
      DataChangeDecoder items, IntFunction<@Nullable MonitoredNode> monitoredNodes) {
    boolean overflow = false;
    for (int i = 0; i < items.count; i++) {
      MonitoredNode monitoredNode = monitoredNodes.apply(items.handle());
      DataValue value = items.value();
      if (monitoredNode != null
          && monitoredNode.state != MonitoredNode.State.FAILED
          && monitoredNode.state != MonitoredNode.State.WRITE_ONLY) {
        if (monitoredNode.state != MonitoredNode.State.REPORTING) {
          monitoredNode.state = MonitoredNode.State.REPORTING;
        }
        overflow |= (value.statusCode().value() & OVERFLOW) == OVERFLOW;
        take(
            monitoredNode,
            value,
            monitoredNode.slots.size() == 1 && monitoredNode.slots.get(0).path().isEmpty());
      }
    }
    if (overflow) {
      connection.gap(
          "the device's queue overflowed; allow longer queues on the device, or raise samplingMs");
    }
    admit();
  }

  /** Takes values that were read. A monitored item that has begun to report knows better. */
  synchronized void polled(List<MonitoredNode> monitoredNodes, List<DataValue> values) {
    for (int i = 0; i < monitoredNodes.size(); i++) {
      if (monitoredNodes.get(i).state == MonitoredNode.State.POLLED
          || monitoredNodes.get(i).state == MonitoredNode.State.QUEUED) {
        take(monitoredNodes.get(i), values.get(i), false);
      }
    }
    admit();
  }

  /** Unless {@code always}, only the parts that have changed are passed on. */
  @GuardedBy("this")
  private void take(MonitoredNode monitoredNode, DataValue sample, boolean always) {
    if (sample.statusCode().isBad()) {
      refuse(monitoredNode, sample.statusCode(), ValueConverter.time(sample));
      return;
    }
    Object value = sample.value().value();
    monitoredNode.note(value);
    var contents = new NodeValue(value, monitoredNode.layout);
    for (int i = 0; i < monitoredNode.slots.size(); i++) {
      MonitoredNode.Slot slot = monitoredNode.slots.get(i);
      try {
        Object held = contents.get(slot.path());
        if (isChannel(slot.index())) {
          put(monitoredNode, slot.index(), ValueConverter.read(held, sample, slot.wire()), always);
        } else {
          connection.reportAlive(
              held == null || slot.wire().bit() >= 0
                  ? (Object) ValueConverter.number(held, slot.wire())
                  : held);
        }
      } catch (UnusableValue e) {
        put(slot.index(), e.reading(), false);
      }
    }
    if (contents.isUndecodable()
        && monitoredNode.slots.stream().anyMatch(slot -> !slot.path().isEmpty())) {
      retry(monitoredNode);
    }
  }

  /** The device has answered for a node with a bad status. */
  synchronized void refused(MonitoredNode monitoredNode, StatusCode status) {
    refuse(monitoredNode, status, 0);
    if (monitoredNode.state != MonitoredNode.State.WRITE_ONLY) {
      retry(monitoredNode);
    }
    connection.flush();
  }

  @GuardedBy("this")
  private void refuse(MonitoredNode monitoredNode, StatusCode status, long time) {
    boolean writeOnly = status.value() == StatusCodes.Bad_NotReadable && monitoredNode.hasOutput();
    for (MonitoredNode.Slot slot : monitoredNode.slots) {
      put(
          monitoredNode,
          slot.index(),
          writeOnly && slot.isOutput()
              ? Reading.WRITE_ONLY
              : ValueConverter.refusedBy(status).at(time),
          false);
    }
    if (writeOnly) {
      monitoredNode.state = MonitoredNode.State.WRITE_ONLY;
    } else if (ValueConverter.isUnknownNode(status)) {
      boolean hadValue =
          monitoredNode.last != null && monitoredNode.state != MonitoredNode.State.FAILED;
      retry(monitoredNode);
      if (hadValue && monitoredNode.slots.stream().anyMatch(MonitoredNode.Slot::hasPath)) {
        pathDoubt.raise();
      }
    }
  }

  private void retry(MonitoredNode monitoredNode) {
    if (monitoredNode.state != MonitoredNode.State.FAILED) {
      monitoredNode.state = MonitoredNode.State.FAILED;
      failed.add(monitoredNode);
    }
  }

  /** Ends a monitored node whose wires have all been removed. */
  synchronized void discard(MonitoredNode monitoredNode) {
    retry(monitoredNode);
  }

  synchronized void fail(MonitoredNode monitoredNode, Reading why) {
    monitoredNode.slots.forEach(slot -> put(slot.index(), why, false));
    retry(monitoredNode);
    connection.flush();
  }

  synchronized void fail(int index, Reading why) {
    put(index, why, false);
    connection.flush();
  }

  synchronized void bar(int index, Reading why) {
    fail(index, why);
    barred.set(index);
  }

  /** Notes that a monitored node has its item, unless that has reported already. */
  synchronized void monitored(MonitoredNode monitoredNode, MonitoredNode.ItemId item) {
    monitoredNode.item = item;
    if (monitoredNode.state == MonitoredNode.State.QUEUED
        || monitoredNode.state == MonitoredNode.State.POLLED) {
      monitoredNode.state = MonitoredNode.State.MONITORED;
    }
  }

  synchronized void poll(MonitoredNode monitoredNode) {
    if (monitoredNode.state == MonitoredNode.State.QUEUED) {
      monitoredNode.state = MonitoredNode.State.POLLED;
    }
  }

  /** Fails the channels of an item that has still said nothing. */
  synchronized void requireReport(MonitoredNode monitoredNode) {
    if (monitoredNode.state == MonitoredNode.State.MONITORED) {
      monitoredNode.slots.forEach(
          slot ->
              put(
                  slot.index(),
                  Reading.failed(
                      StatusCodes.Bad_Timeout,
                      "the device accepted the node but gave no value within "
                          + connection.settings().timeoutMs()
                          + " ms; check the node on the device, raise timeoutMs, or set pollMs"),
                  false));
      admit();
    }
  }

  @GuardedBy("this")
  private void put(int index, Reading reading, boolean always) {
    if (!closed && !barred.get(index)) {
      connection.report(index, reading, always);
    }
  }

  @GuardedBy("this")
  private void put(MonitoredNode monitoredNode, int index, Reading reading, boolean always) {
    if (monitoredNode.state != MonitoredNode.State.REPORTING) {
      put(index, reading, always);
    } else if (!closed && !barred.get(index)) {
      connection.reportSample(index, reading, always);
    }
  }

  @GuardedBy("this")
  private void admit() {
    if (!closed) {
      connection.admit();
    }
  }

  /** The device has taken a value, which its type turned into {@code held}. */
  synchronized void written(WriteRoute route, WriteGate.Write write, double held) {
    if (route.monitoredNode().state == MonitoredNode.State.WRITE_ONLY) {
      put(write.wire(), new Reading(held, Status.GOOD, 0, ""), false);
    }
    connection.written(write, held);
  }

  synchronized void close() {
    closed = true;
  }
}
