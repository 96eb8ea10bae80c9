package io.pacvar.server.field;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.server.plant.DeviceSettings;
import java.util.HashMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs a channel's trouble when it starts and when it ends, within a budget of lines. */
final class ChannelLog {
  private static final Logger LOG = LoggerFactory.getLogger(ChannelLog.class);
  private static final int LINES_PER_MINUTE = 30;

  private final DeviceSettings device;
  private final Map<Integer, String> troubles = new HashMap<>();
  private long minuteStart = System.nanoTime();
  private int lines;

  ChannelLog(DeviceSettings device) {
    this.device = device;
  }

  /** Notes how reading or writing a channel went; the problem is empty if it went well. */
  synchronized void note(int index, boolean writing, String problem) {
    if (problem.isEmpty() && troubles.isEmpty()) {
      return;
    }
    int key = writing ? ~index : index;
    String before = problem.isEmpty() ? troubles.remove(key) : troubles.put(key, problem);
    if (problem.equals(requireNonNullElse(before, ""))) {
      return;
    }
    if (System.nanoTime() - minuteStart > SECONDS.toNanos(60)) {
      minuteStart = System.nanoTime();
      lines = 0;
    }
    DeviceSettings.Wire wire = device.wires().get(index);
    if (++lines <= LINES_PER_MINUTE && problem.isEmpty()) {
      LOG.info("{} is good again", wire.channel().name());
    } else if (lines <= LINES_PER_MINUTE) {
      LOG.warn(
          "{} ({} on {}) is bad: {}", wire.channel().name(), wire.node(), device.name(), problem);
    } else if (lines == LINES_PER_MINUTE + 1) {
      LOG.warn("More channels of {} have trouble; each one's LastError says why", device.name());
    }
  }
}
