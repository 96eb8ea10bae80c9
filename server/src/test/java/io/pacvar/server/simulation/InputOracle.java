package io.pacvar.server.simulation;

import io.pacvar.server.alarms.AlarmEvent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Counts and alarms are those of the device's true signal, and Good is true. */
final class InputOracle {
  /** A run of pulses, or one excursion, and what the server has made of it. */
  private static final class Trial {
    String input;
    int count;
    int widthMs;
    long beganAt;
    long endsAt;
    double countBefore;
    final Map<String, Integer> alarms = new HashMap<>();
  }

  private final Simulation world;
  private final VirtualTime time;
  private final Map<String, Trial> trials = new TreeMap<>();
  private final Set<String> active = new HashSet<>();

  /** Until when samples may truly be lost, or their times be wrong. */
  private long blindUntil = 3000;

  /** Until when the device may count as down. */
  private long downUntil;

  private long pausedUntil;
  private long totalAt = -1;
  private final Map<String, Double> totals = new HashMap<>();
  private long sensorBrokeAt = -1;
  private long sensorMendedAt = -1;

  InputOracle(Simulation world) {
    this.world = world;
    time = world.time;
  }

  /** Something has happened after which the server cannot know all that the device has measured. */
  void blind(long ms) {
    blindUntil = Math.max(blindUntil, time.now + ms + 3500);
  }

  /** Something has happened that is a good reason to call the device down. */
  void outage(long ms) {
    blind(ms);
    downUntil = Math.max(downUntil, time.now + ms + 6000);
  }

  /** The server has lost the alarms that it had not stored. */
  void killed() {
    active.clear();
  }

  void paused(int ms) {
    pausedUntil = Math.max(pausedUntil, time.now + ms);
    if (time.now < downUntil) {
      outage(ms);
    }
  }

  void signal(String input, int count, int widthMs) {
    if (trials.containsKey(input) || !world.isServing()) {
      return;
    }
    var trial = new Trial();
    trial.input = input;
    trial.count = input.equals("COUNTER") && widthMs < 1000 ? count : 1;
    trial.widthMs = widthMs;
    trial.countBefore = world.server.read("COUNTER.VALI")[0];
    trial.beganAt = time.now;
    trial.endsAt = time.now + (long) trial.count * (widthMs + 310);
    for (int i = 0; i < trial.count; i++) {
      time.after(i * (widthMs + 310L), () -> world.plc.set(input, input.equals("LEVEL") ? 90 : 1));
      time.after(i * (widthMs + 310L) + widthMs, () -> world.plc.set(input, 0));
    }
    trials.put(input, trial);
  }

  /**
   * The probe, which is never truly on, shows 1 beside its fault bit. Both changes come in the
   * worse order.
   */
  void breakSensor(int ms) {
    if (time.now <= sensorMendedAt + 1) {
      return;
    }
    sensorBrokeAt = time.now;
    sensorMendedAt = time.now + ms;
    world.plc.set("PROBE", 1);
    world.plc.set("PROBE_FAULT", 1);
    time.after(
        ms,
        () -> {
          world.plc.set("PROBE_FAULT", 0);
          world.plc.set("PROBE", 0);
        });
  }

  /** Judges the trials whose samples have all had time to come. */
  void tick() {
    long clearSince = Math.max(pausedUntil, world.network.stalledUntil);
    for (Trial trial : List.copyOf(trials.values())) {
      if (time.now > Math.max(trial.endsAt, clearSince) + 2L * world.plc.publishingMs + 1200
          && world.isServing()) {
        trials.remove(trial.input);
        if (trial.beganAt > blindUntil) {
          judge(trial, trial.input);
          if (FormulaOracle.TWINS.containsKey(trial.input)) {
            judge(trial, FormulaOracle.TWINS.get(trial.input));
          }
        }
      }
    }
  }

  private void judge(Trial trial, String variable) {
    boolean counter = trial.input.equals("COUNTER");
    double found =
        counter
            ? world.server.read("COUNTER.VALI")[0] - trial.countBefore
            : trial.alarms.getOrDefault(variable, 0);
    int expected = trial.widthMs > SimulatedPlant.needMs(trial.input) ? trial.count : 0;
    boolean stalled = world.network.stalledUntil > trial.beganAt;
    world.judged("inputs");
    Violation.require(
        found >= expected,
        counter ? "a count was lost" : "an alarm was lost",
        variable,
        found,
        "of",
        expected);
    Violation.require(
        found <= (stalled ? trial.count : expected),
        counter ? "a false count" : "a false alarm",
        variable,
        found);
    Violation.require(
        active.stream().noneMatch(name -> name.startsWith(variable + ".") && !name.endsWith("BAD")),
        "an alarm outlasts its cause",
        active);
  }

  void alarm(AlarmEvent event) {
    String name = event.source() + "." + event.kind();
    if (!event.active()) {
      active.remove(name);
    }
    if (!event.active() || !active.add(name)) {
      return;
    }
    switch (event.kind().label()) {
      case "LevelAlarm", "OffNormalAlarm" -> {
        Violation.require(
            !event.source().equals("PROBE"), "the value of a broken sensor raises an alarm");
        Violation.require(!event.source().equals("LEAK"), "operands that move together seem apart");
        Trial trial =
            trials.values().stream()
                .filter(
                    each ->
                        event.source().equals(each.input)
                            || event.source().equals(FormulaOracle.TWINS.get(each.input)))
                .findFirst()
                .orElse(null);
        Violation.require(trial != null || time.now < blindUntil + 5000, "a false alarm", name);
        Violation.require(
            !event.acked() || time.now < blindUntil, "an alarm needs no acknowledgement", name);
        if (trial != null) {
          trial.alarms.merge(event.source(), 1, Integer::sum);
        }
      }
      case "SignalWarning" ->
          Violation.require(
              time.now < Math.max(blindUntil, world.network.stalledUntil + 3000),
              "a live signal is called frozen");
      case "ConnectionAlarm" ->
          Violation.require(
              time.now < Math.max(downUntil, blindUntil),
              "a healthy device is called down",
              event.detail());
      default -> {}
    }
  }

  /** A client reads. */
  void read() {
    double[] flow = world.server.read("FLOW.VAL");
    boolean prompt =
        time.now
                > Math.max(pausedUntil, world.network.stalledUntil)
                    + 2L * world.plc.publishingMs
                    + 500
            && time.now > blindUntil;
    long age = world.plc.publishingMs + 200L + (prompt ? 0 : SimulatedPlant.TIMEOUT_MS + 600);
    Violation.require(
        flow[1] != 0 || world.plc.node("FLOW").had(flow[0], time.now - age),
        "an old value is Good",
        flow[0]);
    Violation.require(!prompt || flow[1] == 0, "a healthy input is not Good", (int) flow[1]);
    checkProbe(prompt, time.now - age - 200);
    new FormulaOracle(world).read(prompt, time.now - age);
    if (prompt) {
      boolean anew = totalAt < blindUntil;
      totalAt = anew ? time.now : totalAt;
      List.of("FLOW.TOTAL", "VOTED.TOTAL").forEach(name -> checkTotal(name, anew));
    }
  }

  private void checkProbe(boolean prompt, long knownUpTo) {
    double[] probe = world.server.read("PROBE.VAL");
    Violation.require(probe[1] != 0 || probe[0] == 0, "the value of a broken sensor is Good");
    if (prompt && sensorBrokeAt < knownUpTo && time.now < sensorMendedAt) {
      Violation.require(probe[1] != 0, "a broken sensor is Good");
    } else if (prompt && sensorMendedAt < knownUpTo) {
      Violation.require(probe[1] == 0, "a mended sensor is not Good", (int) probe[1]);
    }
  }

  /** The total may lag by a publishing interval or two, and never drifts. */
  private void checkTotal(String name, boolean anew) {
    double now = world.server.read(name)[0];
    if (anew) {
      totals.put(name, now);
      return;
    }
    double total = totals.get(name);
    double truth = 0;
    long from = totalAt;
    NavigableMap<Long, Double> past = world.plc.node("FLOW").past;
    for (long to : past.tailMap(totalAt, false).keySet()) {
      truth += past.floorEntry(from).getValue() * (double) (to - from) / 1000;
      from = to;
    }
    Violation.require(
        Math.abs(now - total - truth)
            < 73 * (1.3 * world.plc.publishingMs + 500) / 1000 + truth / 50,
        "a total is wrong",
        name,
        now - total,
        "for",
        truth);
  }
}
