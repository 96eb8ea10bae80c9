package io.pacvar.server.field;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.model.Bank;
import io.pacvar.model.Channel;
import io.pacvar.model.Device;
import io.pacvar.model.Span;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.internal.link.LinkListener;
import io.pacvar.server.internal.link.Wires;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Part;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemNotification;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * From the bytes of a notification to 64 channels that all change: as one array, or as 64 nodes.
 */
@State(Scope.Thread)
public class DecodeBenchmark implements LinkListener {
  private static final int CHANNELS = 64;

  @Param({"array", "scalars"})
  public String shape;

  private final MonitoredNode[] taps = new MonitoredNode[CHANNELS];
  private final ExtensionObject.Binary[] messages = new ExtensionObject.Binary[2];
  private ReadingFeed feed;
  private int turn;

  @org.openjdk.jmh.annotations.Setup
  public void build() {
    boolean array = shape.equals("array");
    var device = new Device("plc");
    List<MonitoredNode.Slot> slots =
        IntStream.range(0, CHANNELS)
            .mapToObj(
                i ->
                    new MonitoredNode.Slot(
                        i,
                        new DeviceSettings.Wire(
                            Channel.create(Bank.AI, i + 1, Span.DEFAULT, device, ""), "", -1),
                        array ? List.of(new Part.Element(List.of(i))) : List.of()))
            .toList();
    var settings =
        new DeviceSettings(
            device,
            "",
            null,
            MessageSecurityMode.None,
            "",
            "",
            4000,
            50,
            slots.stream().map(MonitoredNode.Slot::wire).toList());
    feed = new ReadingFeed(new Connection(settings, new Wires(settings), this, ServerClock.SYSTEM));
    feed.connection.established();
    Arrays.setAll(
        taps,
        i ->
            new MonitoredNode(
                NodeId.NULL_VALUE,
                new Layout.Plain(OpcUaDataType.Float),
                array ? slots : slots.subList(i, i + 1)));
    for (int message = 0; message < messages.length; message++) {
      var values = new Float[CHANNELS];
      Arrays.fill(values, (float) message);
      MonitoredItemNotification[] items =
          IntStream.range(0, array ? 1 : CHANNELS)
              .mapToObj(
                  i ->
                      new MonitoredItemNotification(
                          uint(i), new DataValue(new Variant(array ? values : values[i]))))
              .toArray(MonitoredItemNotification[]::new);
      messages[message] =
          (ExtensionObject.Binary)
              ExtensionObject.encode(
                  SecureChannel.ENCODING, new DataChangeNotification(items, null));
    }
  }

  @Benchmark
  public void decode() {
    ExtensionObject.Binary message = messages[turn++ & 1];
    feed.reported(new DataChangeDecoder(message), handle -> taps[handle]);
    feed.connection.deliver();
  }

  @Override
  public void channel(DeviceSettings.Wire wire, boolean writing, String problem) {}

  @Override
  public void note(String topic, String text) {}
}
