package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.Channel;
import io.pacvar.model.Signal;
import io.pacvar.model.Span;
import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.internal.link.Failover;
import io.pacvar.server.internal.link.LinkFailure;
import io.pacvar.server.internal.link.LinkListener;
import io.pacvar.server.internal.link.Wires;
import io.pacvar.server.internal.modbus.ModbusDriver;
import io.pacvar.server.internal.modbus.ModbusLoop;
import io.pacvar.server.internal.registers.RegisterPoint;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;

/**
 * Does with each device what the server would, until every channel has its value. Nothing is
 * written.
 */
public final class OnlineCheck {
  /** Each further attempt follows something learnt of the device's limits. */
  private static final int MAX_ATTEMPTS = 40;

  private OnlineCheck() {}

  /** Leaves each channel with the value that its device gave, for a scan to take up. */
  public static void run(
      String file, List<DeviceSettings> devices, Connector connector, Problems problems) {
    run(file, devices, connector, problems, new HashMap<>());
  }

  /**
   * The same. {@code registers} gets the bits that each channel of a Modbus device was read from.
   */
  public static void run(
      String file,
      List<DeviceSettings> devices,
      Connector connector,
      Problems problems,
      Map<Channel, Long> registers) {
    try (var modbus = new ModbusLoop()) {
      checkAll(
          file,
          devices,
          device ->
              device.link().modbus() == null
                  ? checkOpcUa(device, connector)
                  : checkModbus(device, modbus.driver(device), registers),
          problems);
    }
  }

  /** Tries one endpoint. */
  private interface Trial {
    Findings check(DeviceSettings device) throws UaException, InterruptedException;
  }

  private static void checkAll(
      String file, List<DeviceSettings> devices, Trial trial, Problems problems) {
    for (DeviceSettings device : devices) {
      try {
        checkEndpoints(file, device, trial, problems);
      } catch (BadInput e) {
        problems.error(file, 0, String.valueOf(e.getMessage()));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new Failure("the check was interrupted; run it again", e);
      }
    }
  }

  /** Of two endpoints, one may be away or stopped. The values are those of the better one. */
  private static void checkEndpoints(
      String file, DeviceSettings device, Trial trial, Problems problems)
      throws InterruptedException {
    var failures = new LinkedHashMap<String, UaFailure>();
    var working = new ArrayList<Findings>();
    for (DeviceSettings endpoint : device.byEndpoint()) {
      try {
        Findings findings = trial.check(endpoint);
        findings.tell(file, endpoint, problems);
        working.add(findings);
      } catch (UaException e) {
        failures.put(endpoint.endpoint(), UaFailure.of(e));
      }
    }
    // Each check leaves its own values in the channels.
    if (!working.isEmpty()) {
      Findings first = working.get(0);
      Findings last = working.get(working.size() - 1);
      boolean lastIsBetter = Failover.startsWithSecond(first.serviceLevel, last.serviceLevel);
      if (!lastIsBetter && (first != last || failures.containsKey(device.link().otherEndpoint()))) {
        try {
          trial.check(device).connection.deliver();
        } catch (UaException e) {
          failures.put(device.endpoint(), UaFailure.of(e));
        }
      }
    }
    failures.forEach(
        (url, failure) -> {
          String text =
              "device " + device.name() + " at " + url + " cannot be used: " + failure.text();
          boolean passing =
              failure.kind == LinkFailure.Kind.OUTAGE || failure.kind == LinkFailure.Kind.STOPPED;
          if (passing && !working.isEmpty()) {
            problems.warning(file, 0, text);
          } else {
            problems.error(file, 0, text);
          }
        });
  }

  private static Findings checkModbus(
      DeviceSettings device, ModbusDriver driver, Map<Channel, Long> registers)
      throws UaException, InterruptedException {
    var findings = new Findings(device);
    Connection connection = findings.connection;
    driver.readHeartbeat();
    driver.connect(connection);
    try {
      while (!connection.hasHeardAll()) {
        MILLISECONDS.sleep(10);
        findings.supervise();
      }
      connection.flush();
    } finally {
      connection.fail(new LinkFailure(LinkFailure.Kind.OUTAGE, "the check has ended"));
      driver.disconnect();
      driver.close();
    }
    registers.putAll(driver.registers());
    return findings;
  }

  private static Findings checkOpcUa(DeviceSettings device, Connector connector)
      throws UaException, InterruptedException {
    var learned = new LearnedLimits();
    for (int attempt = 1; ; attempt++) {
      int lessons = learned.lessons();
      var findings = new Findings(device);
      try (DeviceSession session = connector.connect(device, learned, RemedyWording.KEYS);
          var exchange = new SessionLoop(session, findings.connection)) {
        exchange.start();
        while (!exchange.isSettled()) {
          exchange.step();
          findings.supervise();
        }
        findings.inspect(exchange);
        return findings;
      } catch (UaException e) {
        if (learned.lessons() == lessons || attempt == MAX_ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private static final class Findings implements LinkListener {
    @GuardedBy("this")
    private final Map<DeviceSettings.Wire, String> errors = new HashMap<>();

    @GuardedBy("this")
    private final Set<DeviceSettings.Wire> readOnly = new HashSet<>();

    @GuardedBy("this")
    private final Map<String, String> notes = new TreeMap<>();

    @GuardedBy("this")
    private final List<DeviceSettings.Wire> floats = new ArrayList<>();

    @GuardedBy("this")
    private final List<DeviceSettings.Wire> racing = new ArrayList<>();

    @GuardedBy("this")
    private final List<DeviceSettings.Wire> untimed = new ArrayList<>();

    final Connection connection;
    int serviceLevel = 255;
    private long supervisedMs = Long.MIN_VALUE;

    Findings(DeviceSettings settings) {
      connection = new Connection(settings, new Wires(settings), this, ServerClock.SYSTEM);
    }

    /** Does what a scan would, and throws if the device counts as down. */
    void supervise() throws UaFailure {
      connection.deliver();
      long now = ServerClock.SYSTEM.ms();
      LinkFailure stopped =
          connection.supervise(supervisedMs == Long.MIN_VALUE ? 0 : now - supervisedMs);
      supervisedMs = now;
      LinkFailure failure = stopped != null ? stopped : connection.failure();
      if (failure != null) {
        throw new UaFailure(failure.kind(), StatusCodes.Bad_NoCommunication, failure.text());
      }
    }

    @Override
    public synchronized void channel(DeviceSettings.Wire wire, boolean writing, String problem) {
      RegisterPoint registers = wire.registers();
      boolean elsewhere =
          registers != null
              && !problem.isEmpty()
              && !registers.address().equals(registers.readAt());
      errors.put(
          wire,
          !elsewhere
              ? problem
              : requireNonNull(registers).readAt() == null
                  ? ""
                  : "its readBack is " + registers.readBackText() + ", and " + problem);
    }

    @Override
    public synchronized void note(String topic, String text) {
      notes.put(topic, text);
    }

    @SuppressWarnings("GuardedBy") // The lambdas run at once, under the lock.
    synchronized void inspect(SessionLoop exchange) {
      serviceLevel = exchange.session.serviceLevel();
      readOnly.addAll(exchange.feed.readOnly);
      exchange
          .monitoredNodes()
          .forEach(
              monitoredNode -> {
                var contents = new NodeValue(monitoredNode.last, monitoredNode.layout);
                for (MonitoredNode.Slot slot : monitoredNode.slots) {
                  WriteRoute route = exchange.route(slot.index());
                  if (route != null && !route.isDirect()) {
                    racing.add(slot.wire());
                  }
                  if (route != null && monitoredNode.state == MonitoredNode.State.WRITE_ONLY) {
                    errors.put(
                        slot.wire(),
                        route.isDirect()
                            ? ""
                            : "the node is write-only, so a part of it cannot be changed alone; make it readable, or give the output its own node");
                  }
                  if (monitoredNode.state == MonitoredNode.State.REPORTING
                      && !slot.isOutput()
                      && "".equals(errors.get(slot.wire()))
                      && !connection.isTimed(slot.index())) {
                    untimed.add(slot.wire());
                  }
                  if (errors.containsKey(slot.wire()) && isTakenForCounts(slot, contents)) {
                    floats.add(slot.wire());
                  }
                }
              });
    }

    private static boolean isTakenForCounts(MonitoredNode.Slot slot, NodeValue contents) {
      Channel channel = slot.wire().channel();
      Span span = channel.span();
      try {
        Object held = contents.get(slot.path());
        return (held instanceof Float || held instanceof Double)
            && channel.kind().isAnalog()
            && span.signal() != Signal.ENGINEERING
            && span.rawMin() == Span.DEFAULT.rawMin()
            && span.rawMax() == Span.DEFAULT.rawMax();
      } catch (UnusableValue reportedAlready) {
        return false;
      }
    }

    synchronized void tell(String file, DeviceSettings settings, Problems problems) {
      connection.deliver();
      String device =
          settings.name()
              + (settings.link().otherEndpoint().isEmpty() ? "" : " at " + settings.endpoint());
      Function<DeviceSettings.Wire, String> name =
          wire -> wire.name() + " (" + wire.place() + " on " + device + "): ";
      for (DeviceSettings.Wire wire : settings.wires()) {
        String error = errors.getOrDefault(wire, "");
        if (!error.isEmpty() || readOnly.contains(wire)) {
          problems.error(
              file,
              0,
              name.apply(wire)
                  + (error.isEmpty()
                      ? "the node is read-only for this user; allow writing on the device, or make the channel an input"
                      : error));
        }
      }
      floats.forEach(
          wire ->
              problems.warning(
                  file,
                  0,
                  name.apply(wire)
                      + "the node is floating-point, yet is taken for counts of 0..27648; set 'signal: engineering' if it is scaled already, or give its span, as in 'rawMin: 4, rawMax: 20' for mA"));
      if (!untimed.isEmpty()) {
        notes.put(
            "timestamps",
            untimed.size()
                + " input(s), such as "
                + untimed.get(0).name()
                + ", have no timestamp, or one that is coarser than samplingMs, so their delays run on the time of arrival, and a stall can lose a short alarm; give the device finer timestamps if it can");
      }
      if (!racing.isEmpty()) {
        notes.put(
            "racing",
            racing.size()
                + " output(s), such as "
                + racing.get(0).name()
                + ", can only be written by reading their node and writing it back; the device's program must not write any other part of those nodes");
      }
      notes.values().stream()
          .filter(note -> !note.isEmpty())
          .forEach(note -> problems.warning(file, 0, "device " + device + ": " + note));
    }
  }
}
