package io.pacvar.server.internal.link;

import io.pacvar.model.Bank;
import io.pacvar.model.Channel;
import io.pacvar.model.Span;
import io.pacvar.server.plant.DeviceSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The wires of one link, by numbers that are never given twice, so that news or a write for a wire
 * that a reload has removed cannot reach another. Any thread may use it.
 */
public final class Wires {
  /** Stands in for a removed wire, for work on it that is under way. */
  private static final DeviceSettings.Wire GONE =
      new DeviceSettings.Wire(Channel.create(Bank.AO, 0xFFFF, Span.DEFAULT, null, ""), "i=0", -1);

  /** The number of the {@code alive} node's wire; -1 if there is none. */
  public final int alive;

  private volatile List<DeviceSettings.Wire> all;

  public Wires(DeviceSettings device) {
    DeviceSettings.Alive node = device.link().alive();
    all =
        Stream.concat(
                device.wires().stream(), Stream.ofNullable(node).map(DeviceSettings.Alive::wire))
            .toList();
    alive = node == null ? -1 : device.wires().size();
  }

  /** How many numbers have been given. */
  public int count() {
    return all.size();
  }

  public DeviceSettings.Wire get(int index) {
    return all.get(index);
  }

  public boolean has(int index) {
    return !all.get(index).channel().equals(GONE.channel());
  }

  /** Removes the wires of the retired channels, and adds others. */
  void revise(List<DeviceSettings.Wire> added) {
    var next = new ArrayList<>(all);
    next.replaceAll(wire -> wire.channel().isRetired() ? GONE : wire);
    next.addAll(added);
    all = next;
  }
}
