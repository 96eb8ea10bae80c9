package io.pacvar.server.schedule;

import io.pacvar.model.Channel;
import io.pacvar.model.Device;
import io.pacvar.model.Engine;
import io.pacvar.model.OutputChannel;
import io.pacvar.model.Scan;
import io.pacvar.model.Signal;
import io.pacvar.model.Status;
import io.pacvar.model.internal.link.LinkFreshness;
import io.pacvar.model.internal.link.LinkState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A device and its link, which change, stall, fail and answer writes as the dice fall. */
final class RandomDevice {
  private static final double[] PERCENTS = {0, 5, 15, 19.5, 20.5, 50, 50, 50, 79.5, 85, 95, 100};
  private static final double[] FAULTY_PERCENTS = {-30, -3, 103, 130};

  private final Device device;
  private final LinkState link;
  private final Random random;
  private final List<String> log;
  private final long timedFromMs;
  private final Map<Channel, Double> values = new LinkedHashMap<>();
  private final Deque<Runnable> underWay = new ArrayDeque<>();
  private long nowMs;
  private long heldUntilMs;
  private long downUntilMs;

  /** Its samples have times that can be judged by from {@code timedFromMs} on. */
  RandomDevice(Engine engine, Device device, long timedFromMs, Random random, List<String> log) {
    this.device = device;
    this.timedFromMs = timedFromMs;
    this.random = random;
    this.log = log;
    link = device.link();
    link.doubtMs = 4000;
    downUntilMs = random.nextInt(3) * 1000L;
    for (Channel channel : engine.channels()) {
      if (channel.device() == device) {
        values.put(channel, channel.kind().isAnalog() ? raw(channel, 50) : 0);
        if (channel instanceof OutputChannel output) {
          output.writeTo(value -> takeWrite(output, value));
        }
      }
    }
  }

  private static double raw(Channel channel, double percent) {
    return channel.span().signal() == Signal.ENGINEERING ? percent : Math.rint(percent * 276.48);
  }

  private void takeWrite(OutputChannel channel, double value) {
    log.add("write " + channel.name() + " " + value);
    int fate = random.nextInt(20);
    underWay.add(
        () -> {
          if (fate == 0) {
            channel.writeFailed(Status.NOT_WRITABLE, "refused");
          } else {
            channel.written(value, value);
          }
        });
    if (fate > 1) {
      change(channel, value, Status.GOOD);
    }
  }

  private void change(Channel channel, double value, int status) {
    values.put(channel, value);
    long takenMs = nowMs - random.nextInt(40);
    boolean timed = nowMs >= timedFromMs && random.nextInt(20) > 0;
    underWay.add(
        () -> {
          if (timed) {
            channel.receiveTimed(value, status, takenMs * Scan.TICKS_PER_MS, "broken");
          } else if (Status.isBad(status)) {
            channel.fail(status, "broken");
          } else {
            channel.receive(value, status, 0);
          }
        });
  }

  /** Something happens to one signal. An output is moved by the device's own program. */
  void stir() {
    Channel channel = List.copyOf(values.keySet()).get(random.nextInt(values.size()));
    double[] percents = random.nextInt(6) == 0 ? FAULTY_PERCENTS : PERCENTS;
    double value =
        channel.kind().isAnalog()
            ? raw(channel, percents[random.nextInt(percents.length)])
            : random.nextInt(2);
    int luck = random.nextInt(16);
    change(channel, value, luck == 0 ? Status.SENSOR_FAILURE : luck == 1 ? Status.UNCERTAIN : 0);
    if (random.nextInt(40) == 0) {
      underWay.add(() -> channel.nodeChanged("another node"));
    }
  }

  /** Something happens to the link. */
  void upset() {
    long untilMs = nowMs + 100 + random.nextInt(4000);
    if (random.nextInt(3) == 0) {
      device.fail("cut");
      downUntilMs = untilMs;
    } else {
      link.hearing = LinkFreshness.values()[random.nextInt(LinkFreshness.values().length)];
      heldUntilMs = random.nextBoolean() ? untilMs : nowMs;
    }
  }

  void beforeScan(long timeMs) {
    nowMs = link.nowMs = timeMs;
    if (nowMs < downUntilMs) {
      return;
    }
    if (!device.isConnected()) {
      underWay.clear();
      device.connect();
      link.steadyToMs = nowMs - random.nextInt(500);
      values.forEach((channel, value) -> change(channel, value, Status.GOOD));
    }
    if (nowMs >= heldUntilMs && random.nextInt(3) > 0) {
      link.sentMs = nowMs;
      while (!underWay.isEmpty()) {
        underWay.remove().run();
      }
      link.reportedToMs = link.confirmedToMs = nowMs;
      link.hearing = random.nextInt(30) == 0 ? LinkFreshness.PROMPT : link.hearing;
    }
    if (!link.hearing.isBehind()) {
      link.steadyToMs = Math.max(link.steadyToMs, Math.max(link.reportedToMs - 50, nowMs - 300));
    }
  }
}
