package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.model.Status;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.internal.link.WriteGate;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Part;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.Matrix;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.eclipse.milo.opcua.stack.core.util.Lists;

/**
 * Writes one session's outputs, one request at a time. Each is the bare value in the node's own
 * type, since devices refuse anything more.
 */
final class OutputWriter {
  /**
   * A PLC may show a write only after its next cycle. Until then, reading a node and writing it
   * back would undo that write, so it waits this long at most.
   */
  private static final long SHOW_NANOS = SECONDS.toNanos(2);

  private static final Set<Long> NO_RANGES =
      Set.of(
          StatusCodes.Bad_WriteNotSupported,
          StatusCodes.Bad_IndexRangeInvalid,
          StatusCodes.Bad_IndexRangeNoData,
          StatusCodes.Bad_IndexRangeDataMismatch,
          StatusCodes.Bad_NotSupported,
          StatusCodes.Bad_NotImplemented);

  private record Order(WriteRoute route, WriteGate.Write write) {
    double value() {
      return write.value();
    }
  }

  /** One write, and what it makes each of its outputs hold. */
  private record Write(WriteRoute route, Object value, Map<Order, Double> held) {}

  private record Recent(MonitoredNode.Slot slot, double held, long at) {}

  private final DeviceSession session;
  private final ReadingFeed feed;
  private final WriteRouter router;
  private final Connection connection;
  private final Semaphore wake;
  private final Map<Integer, WriteGate.Write> due = new LinkedHashMap<>();

  /** By node, since after a reload the wires of one may be in several monitored nodes. */
  private final Map<NodeId, Map<Integer, Recent>> recent = new HashMap<>();

  OutputWriter(DeviceSession session, ReadingFeed feed, WriteRouter router, Semaphore wake) {
    this.session = session;
    this.feed = feed;
    this.router = router;
    this.wake = wake;
    connection = feed.connection;
  }

  /** Runs until the link stops and nothing waits. */
  void run() throws UaException, InterruptedException {
    while (takeWrites()) {
      var direct = new ArrayList<Write>();
      var shared = new LinkedHashMap<ReadValueId, List<Order>>();
      new LinkedHashMap<>(due)
          .forEach(
              (index, write) -> {
                WriteRoute route = router.of(index);
                if (route == null
                    || (route.slot().hasPath()
                        && route.monitoredNode().state == MonitoredNode.State.FAILED)) {
                  fail(
                      index,
                      Status.CONFIGURATION_ERROR,
                      "the node is not set up, and its channel's LastError says why");
                } else if (route.isDirect()) {
                  direct(new Order(route, write)).ifPresent(direct::add);
                } else {
                  shared
                      .computeIfAbsent(route.target(), target -> new ArrayList<>())
                      .add(new Order(route, write));
                }
              });
      send(direct);
      for (List<Order> orders : shared.values()) {
        send(modify(orders).stream().toList());
      }
      connection.flush();
    }
  }

  /**
   * Waits for writes, or a moment if some are held up. Returns false once there will be no more.
   */
  private boolean takeWrites() throws InterruptedException {
    boolean stopping = connection.isStopping();
    if (!takeWaiting()) {
      if (stopping && due.isEmpty()) {
        return false;
      }
      wake.tryAcquire(due.isEmpty() && !connection.isStopping() ? 1000 : 20, MILLISECONDS);
      takeWaiting();
    }
    return true;
  }

  private boolean takeWaiting() {
    wake.drainPermits();
    List<WriteGate.Write> next =
        connection.writes().take(session.learned.write.size(), due.keySet());
    next.forEach(write -> due.put(write.wire(), write));
    return !next.isEmpty();
  }

  private Optional<Write> direct(Order order) {
    WriteRoute route = order.route();
    DeviceSettings.Wire wire = route.slot().wire();
    try {
      Object present =
          route.zero() != null
              ? route.zero()
              : new NodeValue(route.monitoredNode().last, route.monitoredNode().layout)
                  .get(route.slot().path());
      if (route.monitoredNode().last != null) {
        ValueConverter.number(
            new NodeValue(route.monitoredNode().last, route.monitoredNode().layout)
                .get(route.slot().path()),
            wire);
      }
      Object value = ValueConverter.replace(present, order.value(), wire);
      return Optional.of(
          new Write(
              route,
              route.range() == null ? value : singleElementArray(value, route.dimensions()),
              Map.of(order, ValueConverter.number(value, wire))));
    } catch (UnusableValue e) {
      fail(route.slot().index(), e.status, e.problem());
      return Optional.empty();
    }
  }

  /** An array of one element. */
  private static Object singleElementArray(Object value, int dimensions) {
    var array = (Object[]) Array.newInstance(value.getClass(), 1);
    array[0] = value;
    return dimensions == 1
        ? array
        : new Matrix(array, IntStream.range(0, dimensions).map(i -> 1).toArray());
  }

  /** Reads a node and changes its outputs' parts. Empty if they have failed, or must wait. */
  private Optional<Write> modify(List<Order> orders) throws UaException {
    WriteRoute route = orders.get(0).route();
    DataValue read = session.sample(List.of(route.target())).get(0);
    if (!read.statusCode().isGood()) {
      orders.forEach(
          order ->
              fail(
                  order.route().slot().index(),
                  read.statusCode().isBad()
                      ? ValueConverter.code(read.statusCode())
                      : Status.DEVICE_FAILURE,
                  "the rest of the node must be read before this part is written, and the device reports "
                      + ValueConverter.name(read.statusCode())
                      + "; make the node readable, or give the output its own"));
      return Optional.empty();
    }
    Object value = read.value().value();
    if (!showsRecentWrites(route, new NodeValue(value, route.layout()))) {
      return Optional.empty();
    }
    var held = new LinkedHashMap<Order, Double>();
    for (Order order : orders) {
      MonitoredNode.Slot slot = order.route().slot();
      try {
        List<Part.Step> subPath = requireNonNull(order.route().pathTo(slot));
        value =
            new NodeValue(value, route.layout())
                .with(
                    subPath,
                    present -> ValueConverter.replace(present, order.value(), slot.wire()));
        held.put(
            order,
            ValueConverter.number(new NodeValue(value, route.layout()).get(subPath), slot.wire()));
      } catch (UnusableValue e) {
        fail(slot.index(), e.status, e.problem());
      }
    }
    return held.isEmpty()
        ? Optional.empty()
        : Optional.of(new Write(route, requireNonNull(value), held));
  }

  private boolean showsRecentWrites(WriteRoute route, NodeValue contents) {
    for (Recent write :
        List.copyOf(recent.getOrDefault(route.monitoredNode().node, Map.of()).values())) {
      MonitoredNode.Slot slot = write.slot();
      List<Part.Step> subPath = due.containsKey(slot.index()) ? null : route.pathTo(slot);
      try {
        if (subPath != null
            && System.nanoTime() - write.at() < SHOW_NANOS
            && ValueConverter.number(contents.get(subPath), slot.wire()) != write.held()) {
          return false;
        }
      } catch (UnusableValue gone) {
        requireNonNull(recent.get(route.monitoredNode().node)).remove(slot.index());
      }
    }
    return true;
  }

  private void send(List<Write> writes) throws UaException {
    for (List<Write> some : Lists.partition(writes, session.learned.write.size()).toList()) {
      List<Write> admitted = some.stream().filter(this::isAdmitted).toList();
      Iterator<StatusCode> results = call(admitted).iterator();
      admitted.forEach(write -> settle(write, results.next()));
    }
  }

  /** If the gate turns back one output of a shared node, the others wait for the next round. */
  private boolean isAdmitted(Write write) {
    boolean byPath =
        write.held().keySet().stream().anyMatch(order -> order.route().slot().hasPath());
    if (byPath
        && (feed.pathDoubt.stands()
            || write.route().monitoredNode().state == MonitoredNode.State.FAILED)) {
      return false; // The write waits until its path has been followed again.
    }
    boolean all = true;
    for (Order order : write.held().keySet()) {
      if (!connection.writes().admits(order.write())) {
        due.remove(order.write().wire());
        all = false;
      }
    }
    return all;
  }

  private List<StatusCode> call(List<Write> writes) throws UaException {
    var decided =
        writes.stream().flatMap(write -> write.held().keySet().stream()).map(Order::write).toList();
    session.writeOnlyWhile(() -> decided.stream().allMatch(connection.writes()::isFresh));
    try {
      return session.inBatches(
          session.learned.write,
          writes,
          some ->
              session
                  .send(
                      header ->
                          new WriteRequest(
                              header,
                              some.stream()
                                  .map(
                                      write ->
                                          new WriteValue(
                                              write.route().node(),
                                              AttributeId.Value.uid(),
                                              write.route().range(),
                                              new DataValue(
                                                  new Variant(write.value()),
                                                  StatusCode.GOOD,
                                                  null,
                                                  null)))
                                  .toArray(WriteValue[]::new)),
                      WriteResponse.class)
                  .getResults());
    } catch (UaException e) {
      if (e instanceof UaServiceFaultException
          || e.getStatusCode().value() == StatusCodes.Bad_Timeout
          || LearnedLimits.isTooMuch(e)) {
        return Collections.nCopies(writes.size(), e.getStatusCode());
      }
      throw e;
    }
  }

  private void settle(Write write, StatusCode result) {
    write
        .held()
        .forEach(
            (order, held) -> {
              int index = order.route().slot().index();
              if (!result.isBad()) {
                due.remove(index);
                recent
                    .computeIfAbsent(order.route().monitoredNode().node, node -> new HashMap<>())
                    .put(index, new Recent(order.route().slot(), held, System.nanoTime()));
                feed.written(order.route(), order.write(), held);
              } else if (order.route().range() != null && NO_RANGES.contains(result.value())) {
                router.dropRange(order.route());
              } else {
                fail(
                    index,
                    ValueConverter.code(result),
                    "the write failed with "
                        + ValueConverter.name(result)
                        + "; check that the device lets this user write the node, with this value");
              }
            });
  }

  private void fail(int index, int status, String problem) {
    connection.refused(requireNonNull(due.remove(index)), status, problem);
  }
}
