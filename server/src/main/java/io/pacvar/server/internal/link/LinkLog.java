package io.pacvar.server.internal.link;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.Channel;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.plant.DeviceSettings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs each trouble of a link when it starts and when it ends, within a budget of lines. */
final class LinkLog implements LinkListener {
  private static final Logger LOG = LoggerFactory.getLogger(DeviceLink.class);

  /** So many lines a minute, and then one that says there are more. */
  private final class Budget {
    private final int perMinute;
    private final String more;
    private long minuteStart = clock.nanos();
    private int lines;

    Budget(int perMinute, String more) {
      this.perMinute = perMinute;
      this.more = more;
    }

    boolean allows() {
      if (clock.nanos() - minuteStart > SECONDS.toNanos(60)) {
        minuteStart = clock.nanos();
        lines = 0;
      }
      if (++lines == perMinute + 1) {
        writer.execute(() -> LOG.warn("{}", more));
      }
      return lines <= perMinute;
    }
  }

  private record Subject(Channel channel, boolean writing) {}

  private final DeviceSettings device;
  private final ServerClock clock;
  private final Executor writer;
  private final Budget channelLines;
  private final Budget linkLines;

  @GuardedBy("this")
  private long gapLoggedAt;

  @GuardedBy("this")
  private boolean gapLogged;

  @GuardedBy("this")
  private int gaps;

  @GuardedBy("this")
  private final Map<Subject, String> troubles = new HashMap<>();

  @GuardedBy("this")
  private final Map<String, String> notes = new TreeMap<>();

  /** The reasons given for the present outage. */
  @GuardedBy("this")
  private final Set<String> said = new HashSet<>();

  /** {@code writer} keeps the scan from waiting for the log. */
  LinkLog(DeviceSettings device, ServerClock clock, Executor writer) {
    this.device = device;
    this.clock = clock;
    this.writer = writer;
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

  @Override
  public synchronized void connected() {
    said.clear();
    if (linkLines.allows()) {
      writer.execute(() -> LOG.info("Device {} is connected", device.name()));
    }
  }

  /** An outage is logged once, and again only for a reason that needs someone to act. */
  synchronized void down(String endpoint, LinkFailure failure) {
    boolean news = said.isEmpty() || failure.kind() != LinkFailure.Kind.OUTAGE;
    if (news && said.size() < 10 && said.add(failure.text()) && linkLines.allows()) {
      writer.execute(
          () ->
              LOG.warn(
                  "Device {} at {} is down, and is being retried: {}",
                  device.name(),
                  endpoint,
                  failure.text()));
    }
  }

  @Override
  public synchronized void gap(String why) {
    gaps++;
    if (!gapLogged || clock.nanos() - gapLoggedAt >= SECONDS.toNanos(60)) {
      int count = gaps;
      writer.execute(
          () ->
              LOG.warn(
                  "Samples of device {} were lost {} time(s), so counts may be short and brief alarms missed: {}",
                  device.name(),
                  count,
                  why));
      gapLogged = true;
      gapLoggedAt = clock.nanos();
      gaps = 0;
    }
  }

  @Override
  public synchronized void channel(DeviceSettings.Wire wire, boolean writing, String problem) {
    if (problem.isEmpty() && troubles.isEmpty()) {
      return;
    }
    var subject = new Subject(wire.channel(), writing);
    String before = problem.isEmpty() ? troubles.remove(subject) : troubles.put(subject, problem);
    if (problem.equals(requireNonNullElse(before, "")) || !channelLines.allows()) {
      return;
    }
    if (problem.isEmpty()) {
      writer.execute(() -> LOG.info("{} is good again", wire.name()));
    } else {
      writer.execute(
          () ->
              LOG.warn(
                  "{} ({} on {}) is bad: {}", wire.name(), wire.place(), device.name(), problem));
    }
  }

  @Override
  public synchronized void note(String topic, String text) {
    String before = text.isEmpty() ? notes.remove(topic) : notes.put(topic, text);
    if (!text.isEmpty() && !text.equals(before) && linkLines.allows()) {
      writer.execute(() -> LOG.warn("Device {}: {}", device.name(), text));
    }
  }

  synchronized void forgetRetired() {
    troubles.keySet().removeIf(subject -> subject.channel().isRetired());
  }

  synchronized List<String> notes() {
    return List.copyOf(notes.values());
  }
}
