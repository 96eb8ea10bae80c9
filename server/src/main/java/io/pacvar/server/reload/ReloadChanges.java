package io.pacvar.server.reload;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Channel;
import io.pacvar.model.Device;
import io.pacvar.model.Engine;
import io.pacvar.model.Succession;
import io.pacvar.model.Variable;
import io.pacvar.model.VariableFields;
import io.pacvar.server.BadInput;
import io.pacvar.server.alarms.Alarms;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PlantWriter;
import io.pacvar.server.runtime.Drift;
import io.pacvar.server.store.AuditRecord;
import io.pacvar.server.store.Restoration;
import io.pacvar.server.store.Store;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** All that a reload will do, worked out while the plant runs. Making one changes nothing. */
final class ReloadChanges {
  /** The plant-wide keys that a reload takes up. Any other needs a restart. */
  private static final Pattern LIVE_KEYS =
      Pattern.compile(
          "timeZone|history\\.(days|megabytes|postgres\\.days)|alarms\\..*|outputs\\..*");

  final Plant before;
  final Plant fresh;
  final PlantWriter old;
  final PlantWriter next;
  final Restoration restoration;
  final Succession succession;
  final List<AuditRecord> dropped;

  /**
   * The variables that run on under another description, area, severity, history setting or CHIDDF.
   */
  final List<Variable> retagged = new ArrayList<>();

  final List<DeviceSettings> devices = new ArrayList<>();
  final Map<Device, List<DeviceSettings.Wire>> rewired = new HashMap<>();
  final List<Plant.Tag> tags = new ArrayList<>();

  /** The store must be up to date, and the engine get no commands. */
  ReloadChanges(Plant before, Plant fresh, Store store, EventBus bus) {
    this.before = before;
    this.fresh = fresh;
    old = new PlantWriter(before);
    next = new PlantWriter(fresh);
    Engine live = before.engine();
    restoration =
        Restoration.apply(
            store, fresh.engine(), new Alarms(fresh, new Drift(fresh.engine()), bus)::find);
    succession =
        new Succession(
            live,
            fresh.engine(),
            device -> old.keys(device).equals(next.keys(device)),
            channel ->
                isSame(
                    old.wire(requireNonNull(live.channel(channel.bank(), channel.id()))),
                    next.wire(channel)));
    dropped = restoration.limitTo(new HashSet<>(succession.arriving()));
    for (Variable variable : fresh.engine().variables()) {
      var successor = (Variable) succession.successor(variable);
      boolean same = before.tag(successor).equals(fresh.tag(variable));
      tags.add(same ? before.tag(successor) : fresh.tag(variable));
      if (!same || VariableFields.CHIDDF.get(successor) != VariableFields.CHIDDF.get(variable)) {
        retagged.add(successor);
      }
    }
    fresh.devices().forEach(this::wire);
  }

  /** The plant-wide keys that differ. */
  static Map<String, String> settings(Plant before, Plant fresh) {
    return KeyComparison.differing(PlantWriter.settings(before), PlantWriter.settings(fresh));
  }

  static void requireNoRestart(Plant before, Plant fresh) {
    List<String> fixed =
        settings(before, fresh).entrySet().stream()
            .filter(key -> !LIVE_KEYS.matcher(key.getKey()).matches())
            .map(Map.Entry::getValue)
            .toList();
    if (!fixed.isEmpty()) {
      throw new BadInput(
          fresh.file()
              + ": only a restart can change "
              + String.join(", ", fixed)
              + "; restart the server, or put that back and reload. Nothing was changed");
    }
  }

  private static boolean isSame(
      DeviceSettings.@Nullable Wire old, DeviceSettings.@Nullable Wire other) {
    if (old == null || other == null) {
      return old == null && other == null;
    }
    return old.isLike(other);
  }

  private void wire(DeviceSettings settings) {
    var device = (Device) succession.successor(settings.device());
    if (device == settings.device()) {
      devices.add(settings);
      return;
    }
    var wires = new ArrayList<DeviceSettings.Wire>();
    var added = new ArrayList<DeviceSettings.Wire>();
    for (DeviceSettings.Wire wire : settings.wires()) {
      Channel channel =
          wire.isHeartbeat() ? wire.channel() : (Channel) succession.successor(wire.channel());
      wires.add(channel == wire.channel() ? wire : requireNonNull(old.wire(channel)));
      if (channel == wire.channel() && !wire.isHeartbeat()) {
        added.add(wire);
      }
    }
    devices.add(settings.with(device, wires));
    if (!added.isEmpty()
        || succession.leaving().stream()
            .anyMatch(block -> block instanceof Channel channel && channel.device() == device)) {
      rewired.put(device, added);
    }
  }

  /** The plant that runs once the engine has taken the step. */
  Plant plant() {
    return new Plant(
        fresh.name(),
        fresh.scanMs(),
        fresh.server(),
        fresh.retention(),
        fresh.severities(),
        devices,
        before.engine(),
        tags,
        fresh.outputs(),
        fresh.timeZone(),
        fresh.postgres(),
        fresh.file());
  }
}
