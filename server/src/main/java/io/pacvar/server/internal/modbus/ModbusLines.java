package io.pacvar.server.internal.modbus;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.internal.Pauses;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.internal.registers.ModbusEndpoint;
import io.pacvar.server.plant.DeviceSettings;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** All Modbus lines of a server, by endpoint. Whoever steps them gives them their time. */
final class ModbusLines {

  /** They are stepped at least this often, so that a pause of the server is noticed. */
  private static final int LONGEST_WAIT_MS = 250;

  private record UnitAddress(Set<ModbusEndpoint> endpoints, int unit) {}

  final ServerClock clock;
  private final Transport.Opener opener;
  private final Map<ModbusEndpoint, ModbusLine> lines = new LinkedHashMap<>();
  private final Map<UnitAddress, UnconfirmedBits> unshown = new ConcurrentHashMap<>();
  private long dueMs = ModbusLine.NEVER;

  ModbusLines(Transport.Opener opener, ServerClock clock) {
    this.opener = opener;
    this.clock = clock;
  }

  ModbusLine at(ModbusEndpoint endpoint) {
    return lines.computeIfAbsent(
        endpoint,
        key -> key.isRtu() ? new RtuLine(key, opener, clock) : new TcpLine(key, opener, clock));
  }

  /** The same for each driver of a unit, and for both of its endpoints. Any thread may ask. */
  UnconfirmedBits unshownBitsOf(DeviceSettings device) {
    var unit =
        new UnitAddress(
            device.byEndpoint().stream()
                .map(way -> ModbusEndpoint.parse(way.endpoint()))
                .collect(Collectors.toSet()),
            requireNonNull(device.link().modbus()).unit());
    return unshown.computeIfAbsent(unit, first -> new UnconfirmedBits());
  }

  /** Call it on waking, before anything that has come is handed over. */
  void notePause() {
    long pausedMs = dueMs == ModbusLine.NEVER ? 0 : Pauses.within(clock.ms() - dueMs, 0);
    if (pausedMs > 0) {
      lines.values().forEach(line -> line.resumed(pausedMs));
      dueMs = clock.ms();
    }
  }

  /** Does all that is due, and returns how long nothing more is. */
  long step() {
    notePause();
    long now = clock.ms();
    dueMs = now + LONGEST_WAIT_MS;
    for (Iterator<ModbusLine> all = lines.values().iterator(); all.hasNext(); ) {
      ModbusLine line = all.next();
      if (line.dueMs <= now) {
        line.step();
        if (line.isSpent()) {
          all.remove();
          continue;
        }
      }
      dueMs = Math.min(dueMs, Math.max(now, line.dueMs));
    }
    return dueMs - clock.ms();
  }
}
