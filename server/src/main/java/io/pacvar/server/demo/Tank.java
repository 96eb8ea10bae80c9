package io.pacvar.server.demo;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.Threads;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/** A remote I/O module on a tank with an inlet valve, a drain pump, a heater and a watchdog. */
public final class Tank implements AutoCloseable {
  private static final int STEP_MS = 100;
  private static final double FULL_SCALE = 27648;
  private static final int WATCHDOG_MS = 3000;

  // Percent of the level a second.
  private static final double FILL_RATE = 4;
  private static final double DRAIN_RATE = 3;

  private final PlainServer server;
  private final Map<String, UaVariableNode> nodes = new HashMap<>();
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(Threads.named("tank"));
  private final Map<String, Double> applied = new ConcurrentHashMap<>();
  private double level = 50;
  private double position;
  private double temperature = 20;
  private double pulses;
  private double lastBeat;

  /** Steps since the heartbeat last moved; -1 while the watchdog is not armed. */
  private int stillSteps = -1;

  public Tank(String bind, int port) {
    server = new PlainServer(bind, port, "urn:pacvar:demo:tank", new OpcUaServerConfigLimits() {});
    Map.<String, Object>of(
            "Valve", (short) 0, "Pump", false, "Heater", false, "Heartbeat", (short) 0)
        .forEach((name, value) -> nodes.put(name, server.add(name, value, true)));
    step();
    server.start();
    Threads.repeat(clock, STEP_MS, this::step);
  }

  public String url() {
    return server.url();
  }

  /** Makes an input give a value, as a calibrator in its loop would; NaN takes that away. */
  public void calibrate(String node, double value) {
    if (Double.isNaN(value)) {
      applied.remove(node);
    } else {
      applied.put(node, value);
    }
  }

  private void step() {
    watch();
    double dt = STEP_MS / 1000.0;
    boolean pumping = output("Pump") != 0;
    position +=
        Math.max(
            -dt,
            Math.min(dt, output("Valve") / FULL_SCALE - position)); // A second for the full stroke.
    level =
        Math.max(
            0, Math.min(100, level + dt * (FILL_RATE * position - (pumping ? DRAIN_RATE : 0))));
    temperature += dt * ((output("Heater") != 0 ? 90 : 20) - temperature) / 30;
    pulses += dt * position;

    show("Level", counts(level / 100));
    show("Pressure", counts(level / 160));
    show("Inflow", counts(position * 0.8));
    show("Position", counts(position));
    show("Temperature", Math.round(temperature * 10) / 10f);
    show("PumpRunning", pumping);
    show("HighSwitch", level >= 98);
    show("LowSwitch", level > 2);
    show("MeterPulse", pulses % 1 >= 0.5);
  }

  /** Closes the valve when a heartbeat that was there stops. */
  private void watch() {
    double beat =
        ((Number) requireNonNull(requireNonNull(nodes.get("Heartbeat")).getValue().value().value()))
            .doubleValue();
    stillSteps = beat != lastBeat ? 0 : stillSteps < 0 ? -1 : stillSteps + 1;
    lastBeat = beat;
    if (stillSteps * STEP_MS >= WATCHDOG_MS) {
      stillSteps = -1;
      show("Valve", (short) 0);
    }
  }

  private static short counts(double share) {
    return (short) Math.round(share * FULL_SCALE);
  }

  private double output(String name) {
    Object value = requireNonNull(nodes.get(name)).getValue().value().value();
    return value instanceof Number number
        ? Math.max(0, Math.min(FULL_SCALE, number.doubleValue()))
        : Objects.equals(value, true) ? 1 : 0;
  }

  private void show(String name, Object own) {
    Double other = applied.get(name);
    Object value =
        other == null
            ? own
            : own instanceof Boolean
                ? (Object) (other != 0)
                : own instanceof Short
                    ? (Object) (short) Math.round(other)
                    : (Object) other.floatValue();
    UaVariableNode node = nodes.computeIfAbsent(name, key -> server.add(name, value, false));
    if (!value.equals(node.getValue().value().value())) {
      node.setValue(new DataValue(new Variant(value)));
    }
  }

  @Override
  public void close() {
    clock.shutdownNow();
    server.close();
  }
}
