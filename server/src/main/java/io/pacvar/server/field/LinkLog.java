package io.pacvar.server.field;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.model.Channel;
import io.pacvar.server.plant.DeviceSettings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs each trouble of a link when it starts and when it ends, within a budget of lines. */
final class LinkLog {
  private static final Logger LOG = LoggerFactory.getLogger(DeviceLink.class);

  /** So many lines a minute, and then one that says there are more. */
  private static final class Budget {
    private final int perMinute;
    private final String more;
    private long minuteStart = System.nanoTime();
    private int lines;

    Budget(int perMinute, String more) {
      this.perMinute = perMinute;
      this.more = more;
    }

    boolean allows() {
      if (System.nanoTime() - minuteStart > SECONDS.toNanos(60)) {
        minuteStart = System.nanoTime();
        lines = 0;
      }
      if (++lines == perMinute + 1) {
        LOG.warn("{}", more);
      }
      return lines <= perMinute;
    }
  }

  private record Subject(Channel channel, boolean writing) {}

  private final DeviceSettings device;
  private final Budget channelLines;
  private final Budget linkLines;
  private final Map<Subject, String> troubles = new HashMap<>();
  private final Map<String, String> notes = new TreeMap<>();

  /** The reasons given for the present outage. */
  private final Set<String> said = new HashSet<>();

  LinkLog(DeviceSettings device) {
    this.device = device;
    channelLines =
        new Budget(
            30,
            "More channels of " + device.name() + " have trouble; each one's LastError says why");
    linkLines =
        new Budget(
            12,
            "Device "
                + device.name()
                + " keeps coming and going; 'pacvar status' has the count and the last reason");
  }

  synchronized void connected() {
    said.clear();
    if (linkLines.allows()) {
      LOG.info("Device {} is connected", device.name());
    }
  }

  /** An outage is logged once, and again only for a reason that needs someone to act. */
  synchronized void down(UaFailure trouble) {
    boolean news =
        said.isEmpty()
            || trouble.kind != UaFailure.Kind.OUTAGE
            || trouble.getStatusCode().value() == StatusCodes.Bad_NoCommunication;
    if (news && said.size() < 10 && said.add(trouble.text()) && linkLines.allows()) {
      LOG.warn(
          "Device {} at {} is down, and is being retried: {}",
          device.name(),
          device.endpoint(),
          trouble.text());
    }
  }

  synchronized void channel(DeviceSettings.Wire wire, boolean writing, String problem) {
    if (problem.isEmpty() && troubles.isEmpty()) {
      return;
    }
    var subject = new Subject(wire.channel(), writing);
    String before = problem.isEmpty() ? troubles.remove(subject) : troubles.put(subject, problem);
    if (problem.equals(requireNonNullElse(before, "")) || !channelLines.allows()) {
      return;
    }
    if (problem.isEmpty()) {
      LOG.info("{} is good again", wire.name());
    } else {
      LOG.warn("{} ({} on {}) is bad: {}", wire.name(), wire.place(), device.name(), problem);
    }
  }

  synchronized void note(String topic, String text) {
    String before = text.isEmpty() ? notes.remove(topic) : notes.put(topic, text);
    if (!text.isEmpty() && !text.equals(before) && linkLines.allows()) {
      LOG.warn("Device {}: {}", device.name(), text);
    }
  }

  synchronized void forgetRetired() {
    troubles.keySet().removeIf(subject -> subject.channel().isRetired());
  }

  synchronized List<String> notes() {
    return List.copyOf(notes.values());
  }
}
