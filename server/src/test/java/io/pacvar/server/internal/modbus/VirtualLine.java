package io.pacvar.server.internal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.model.Actor;
import io.pacvar.model.Command;
import io.pacvar.model.Engine;
import io.pacvar.model.Outcome;
import io.pacvar.model.Role;
import io.pacvar.model.Variable;
import io.pacvar.server.Stamps;
import io.pacvar.server.internal.link.DeviceLink;
import io.pacvar.server.internal.link.ManualClock;
import io.pacvar.server.internal.registers.ModbusEndpoint;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.ModbusUnit;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The real engine, link and driver on virtual time, with units at the end of a line that can be
 * made noisy.
 */
final class VirtualLine implements Transport.Opener {
  static final String TCP = "modbus://127.0.0.1:1";
  static final String RTU = "modbus-rtu://127.0.0.1:1";
  static final String SERIAL = "modbus-serial:/dev/none?baud=115200";

  private static final int SCAN_MS = 50;

  /** Bytes that reach the server after a delay. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Piece(int delayMs, byte[] bytes) {}

  final ManualClock clock = new ManualClock();
  final Map<Integer, ModbusUnit> units = new HashMap<>();

  /** What becomes of each answer. */
  Function<byte[], List<Piece>> noise = answer -> List.of(new Piece(2, answer));

  /** Is told of each request as it leaves, and gives what to run when it arrives. */
  Function<byte[], Runnable> watcher = frame -> () -> {};

  Runnable afterScan = () -> {};

  /** Until then a socket holds its requests. */
  long stalledUntil;

  int opened;
  Engine engine;

  private final NavigableMap<Long, Queue<Runnable>> events = new TreeMap<>();
  private final ModbusLines lines = new ModbusLines(this, clock);
  private List<DeviceLink> links;
  private Socket present;
  private long lastAnswerAt;

  ModbusUnit unit(int id) {
    return units.computeIfAbsent(id, key -> new ModbusUnit());
  }

  VirtualLine start(Path directory, String text) {
    Plant plant =
        PlantReader.read(
            Client.attempt(() -> Files.writeString(directory.resolve("plant.yaml"), text)),
            remark -> {});
    engine = plant.engine();
    links =
        plant.devices().stream()
            .map(
                device ->
                    new DeviceLink(
                        device,
                        way -> new ModbusDriver(way, lines, task -> at(clock.now, task)),
                        clock,
                        line -> {}))
            .toList();
    links.forEach(DeviceLink::start);
    return this;
  }

  private void at(long time, Runnable event) {
    events.computeIfAbsent(time, key -> new ArrayDeque<>()).add(event);
  }

  VirtualLine run(int ms) {
    for (long end = clock.now + ms; clock.now < end; clock.now++) {
      if (clock.now % SCAN_MS == 0) {
        links.forEach(link -> link.beforeScan(SCAN_MS));
        engine.scan(clock.now, Stamps.fromMillis(clock.now));
        links.forEach(link -> link.afterScan(clock.now));
        afterScan.run();
      }
      while (!events.isEmpty() && events.firstKey() <= clock.now) {
        events.pollFirstEntry().getValue().forEach(Runnable::run);
      }
      lines.step();
    }
    return this;
  }

  /** The device closes the connection. */
  void cut() {
    present.listener.lost("the device closed the connection");
  }

  double value(String name) {
    Engine.Target target = engine.target(name);
    return target.field().get(target.block());
  }

  int status(String name) {
    return ((Variable) engine.block(name)).quality();
  }

  String text(String name) {
    Engine.Target target = engine.target(name);
    return target.field().getText(target.block());
  }

  boolean write(String name, double value) {
    Engine.Target target = engine.target(name + ".VAL");
    return command(new Command.Write(target.block(), target.field(), value));
  }

  void set(String path, double value) {
    Engine.Target target = engine.target(path);
    assertThat(command(new Command.Write(target.block(), target.field(), value))).isTrue();
  }

  boolean command(Command command) {
    Outcome outcome = engine.begin(clock.now).plan(new Actor("eng", Role.ENGINEER, ""), command);
    engine.apply(outcome.changes());
    return !outcome.isRefused();
  }

  @Override
  public Transport open(ModbusEndpoint endpoint, Transport.Listener listener) {
    var next = new Socket(endpoint, listener);
    present = next;
    opened++;
    at(
        clock.now + 1,
        () -> {
          if (present == next) {
            listener.opened();
          }
        });
    return next;
  }

  private final class Socket implements Transport {
    final ModbusEndpoint endpoint;
    final Transport.Listener listener;

    Socket(ModbusEndpoint endpoint, Transport.Listener listener) {
      this.endpoint = endpoint;
      this.listener = listener;
    }

    @Override
    public void send(byte[] frame) {
      Runnable arrival = watcher.apply(frame);
      at(
          Math.max(clock.now + 1, endpoint instanceof ModbusEndpoint.Serial ? 0 : stalledUntil),
          () -> {
            if (present == this) {
              arrival.run();
              answer(ModbusUnit.answer(units, frame, endpoint.isRtu()));
            }
          });
    }

    /** Bytes keep their order. A serial converter gives them to whichever socket it has by then. */
    private void answer(byte[] answer) {
      for (Piece piece : answer == null ? List.<Piece>of() : noise.apply(answer)) {
        lastAnswerAt = Math.max(lastAnswerAt, clock.now + piece.delayMs());
        at(
            lastAnswerAt,
            () -> {
              if (present == this || (present != null && endpoint.isRtu())) {
                present.listener.received(ByteBuffer.wrap(piece.bytes()));
              }
            });
      }
    }

    @Override
    public void close(boolean reset) {
      present = present == this ? null : present;
    }
  }
}
