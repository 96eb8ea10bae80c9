package io.pacvar.server.field;

import io.pacvar.model.Channel;
import io.pacvar.model.OutputChannel;
import io.pacvar.model.Status;
import io.pacvar.server.plant.DeviceSettings;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.stack.core.StatusCodes;

/** Carries one session's news about channels to the scan, until the session ends. */
final class Feed {
  private final List<DeviceSettings.Wire> wires;
  private final ChannelLog log;
  private final Consumer<Runnable> scan;
  private final BitSet heard = new BitSet();
  private boolean closed;

  Feed(DeviceSettings device, ChannelLog log, Consumer<Runnable> scan) {
    wires = device.wires();
    this.log = log;
    this.scan = scan;
  }

  /** What the scan must do about a reading. */
  synchronized Runnable reading(int index, Signals.Reading reading) {
    heard.set(index);
    Channel channel = wires.get(index).channel();
    log.note(index, false, reading.problem());
    if (Status.isBad(reading.status())) {
      return () -> channel.fail(reading.status(), reading.problem());
    }
    return () -> channel.receive(reading.value(), reading.status(), reading.time());
  }

  /** Fails a channel that the device has said nothing of in this session. */
  synchronized void requireHeard(int index, int afterMs) {
    if (!heard.get(index)) {
      post(
          List.of(
              reading(
                  index,
                  Signals.Reading.failed(
                      StatusCodes.Bad_Timeout,
                      "the device accepted the node but gave no value within "
                          + afterMs
                          + " ms; check the node on the device, or raise timeoutMs"))));
    }
  }

  Runnable written(int index, double value, double held) {
    log.note(index, true, "");
    return () -> output(index).written(value, held);
  }

  Runnable writeFailed(int index, int status, String problem) {
    log.note(index, true, problem);
    return () -> output(index).writeFailed(status, problem);
  }

  private OutputChannel output(int index) {
    return (OutputChannel) wires.get(index).channel();
  }

  synchronized void post(List<Runnable> updates) {
    if (!closed && !updates.isEmpty()) {
      scan.accept(
          () -> {
            for (int i = 0; i < updates.size(); i++) {
              updates.get(i).run();
            }
          });
    }
  }

  synchronized void close() {
    closed = true;
  }
}
