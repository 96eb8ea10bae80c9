package io.pacvar.server.internal.modbus;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Channel;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.internal.link.Driver;
import io.pacvar.server.internal.registers.ModbusEndpoint;
import io.pacvar.server.plant.DeviceSettings;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The Modbus side of a link. Each call is passed to the thread of the lines. */
public final class ModbusDriver implements Driver {
  private static final int CLOSE_S = 5;

  private final DeviceSettings device;
  private final ModbusEndpoint endpoint;
  private final ModbusLines lines;
  private final Executor loop;
  private final UnitSession.Memory memory;
  private volatile CompletableFuture<Boolean> ended = CompletableFuture.completedFuture(true);

  // The loop's thread owns these.
  private @Nullable UnitSession unit;
  private @Nullable ModbusLine line;

  ModbusDriver(DeviceSettings device, ModbusLines lines, Executor loop) {
    this.device = device;
    this.lines = lines;
    this.loop = loop;
    endpoint = ModbusEndpoint.parse(device.endpoint());
    memory =
        new UnitSession.Memory(requireNonNull(device.link().modbus()), lines.unshownBitsOf(device));
  }

  /** Has the address of the heartbeat read too. Call it before {@link #connect}. */
  public void readHeartbeat() {
    memory.readsHeartbeat = true;
  }

  @Override
  public void connect(Connection connection) {
    var detached = new CompletableFuture<Boolean>();
    ended = detached;
    loop.execute(
        () -> {
          unit = new UnitSession(device, connection, memory, lines.clock, detached);
          line = lines.at(endpoint);
          line.attach(unit);
        });
  }

  @Override
  public void watch() {
    loop.execute(
        () -> {
          if (unit != null) {
            unit.rewire();
          }
          requestStep();
        });
  }

  @Override
  public void write() {
    loop.execute(this::requestStep);
  }

  @Override
  public void disconnect() {
    loop.execute(this::requestStep);
  }

  private void requestStep() {
    if (line != null) {
      line.requestStep();
    }
  }

  @Override
  public void close() {
    ended.completeOnTimeout(false, CLOSE_S, TimeUnit.SECONDS).join();
  }

  /** The bits that each channel's registers last held. Call it after {@link #close}. */
  public Map<Channel, Long> registers() {
    return unit == null
        ? Map.of()
        : unit.poll.slots().stream()
            .filter(slot -> slot.state == PolledWire.State.READ)
            .collect(Collectors.toMap(slot -> slot.wire.channel(), slot -> slot.bits));
  }
}
