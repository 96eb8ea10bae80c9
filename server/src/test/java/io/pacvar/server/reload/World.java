package io.pacvar.server.reload;

import io.pacvar.model.Actor;
import io.pacvar.model.Block;
import io.pacvar.model.Change;
import io.pacvar.model.Channel;
import io.pacvar.model.Command;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Notice;
import io.pacvar.model.OutputChannel;
import io.pacvar.model.Role;
import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.model.StoredState;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Restoration;
import io.pacvar.server.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A plant on virtual time, with a real store, and devices that are a map of node values. */
final class World implements AutoCloseable {
  private static final Actor ENGINEER = new Actor("test", Role.ENGINEER, "");

  final Map<String, Double> nodes = new HashMap<>();
  final List<String> writes = new ArrayList<>();
  Plant plant;

  private final Path directory;
  private final Store store;
  private final List<Change> unstored = new ArrayList<>();
  private final Map<Channel, Double> told = new HashMap<>();
  private final List<Runnable> answers = new ArrayList<>();
  private long now;

  World(Path directory, String text) throws IOException {
    this.directory = Files.createDirectories(directory);
    store = new Store(new DataFolder(directory), 1000);
    plant = read(text);
  }

  private Plant read(String text) throws IOException {
    return PlantReader.read(Files.writeString(directory.resolve("plant.yaml"), text), remark -> {});
  }

  static String place(DeviceSettings device, DeviceSettings.Wire wire) {
    return device.name() + " " + wire.node().substring(2);
  }

  void command(Command command) {
    List<Change> changes = plant.engine().begin(now).plan(ENGINEER, command).changes();
    unstored.addAll(changes);
    plant.engine().apply(changes);
  }

  void deliver() {
    answers.forEach(Runnable::run);
    answers.clear();
    for (DeviceSettings device : plant.devices()) {
      if (!device.device().isConnected()) {
        device.device().connect();
      }
      device.wires().forEach(wire -> exchange(place(device, wire), wire.channel()));
    }
  }

  void scan() {
    deliver();
    now += 100;
    Scan scan = plant.engine().scan(now, now * Scan.TICKS_PER_MS);
    scan.unstored().forEach(pending -> keep(pending, pending.table().fields()));
    for (Notice notice : List.copyOf(scan.notices())) {
      if (notice instanceof Notice.Moved moved) {
        keep(moved.point(), moved.fields());
      } else if (notice instanceof Notice.OrderMoved moved) {
        keep(moved.point(), List.of(StoredState.ORDER));
      } else if (notice instanceof Notice.ForceDue due) {
        command(new Command.EndForce(due.point()));
      }
    }
  }

  private void exchange(String node, Channel channel) {
    if (channel instanceof OutputChannel output) {
      output.writeTo(
          value -> {
            writes.add(node + "=" + value);
            nodes.put(node, value);
            answers.add(() -> output.written(value, value));
          });
    }
    Double value = nodes.getOrDefault(node, 0.0);
    if (!value.equals(told.put(channel, value))) {
      channel.receive(value, Status.GOOD, 0);
    }
  }

  private void keep(Block block, List<Field> fields) {
    fields.forEach(
        field ->
            unstored.add(
                new Change(
                    block,
                    field,
                    field.get(block),
                    field.get(block),
                    field.type() == FieldType.TEXT ? field.getText(block) : "",
                    false)));
  }

  private void storeAll() throws SQLException {
    plant.engine().variables().forEach(variable -> keep(variable, variable.driftingFields()));
    store.commit(unstored, List.of());
    unstored.clear();
  }

  void restart(String text) throws Exception {
    storeAll();
    plant = read(text);
    Restoration.apply(store, plant.engine(), plant.engine()::block).commit(store, List.of());
    plant.engine().begin(now);
    deliver();
  }

  /** Returns the outputs that the plan names. */
  Set<String> reload(String text) throws Exception {
    storeAll();
    try (var bus = new EventBus()) {
      var step = new ReloadChanges(plant, read(text), store, bus);
      var plan = new ReloadReport(step);
      plan.addOrders();
      step.restoration.commit(store, List.of());
      step.succession.apply(step.retagged);
      plant = step.plant();
      deliver();
      return plan.entries.stream()
          .filter(entry -> entry.verb().matches("MOVE|rewrite"))
          .map(ReloadReport.Entry::name)
          .collect(Collectors.toSet());
    }
  }

  /** Every number that a client can read of a block, with its status. */
  Map<String, String> shown(String name) {
    Block block = plant.engine().block(name);
    return block.table().allFields().stream()
        .filter(field -> !field.hidden() && field.type() != FieldType.TEXT)
        .collect(
            Collectors.toMap(
                Field::path,
                field -> field.shown(block) + " " + Integer.toHexString(block.quality(field))));
  }

  @Override
  public void close() {
    store.close();
  }
}
