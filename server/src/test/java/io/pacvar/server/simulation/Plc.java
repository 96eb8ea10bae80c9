package io.pacvar.server.simulation;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What is true in the field, whatever the server thinks. */
final class Plc {
  static final int WATCHDOG_MS = 3000;

  /** One node, with the values that it has had. */
  static final class Node {
    final String name;
    final NavigableMap<Long, Double> past = new TreeMap<>();
    double value;
    long badUntil;
    long refusesUntil;

    Node(String name) {
      this.name = name;
    }

    /** Whether it has had a value at some moment since a time. */
    boolean had(double wanted, long since) {
      Long from = past.floorKey(since);
      return past.tailMap(from == null ? since : from, true).values().stream()
          .anyMatch(each -> Math.abs(each - wanted) < 0.1);
    }
  }

  final int publishingMs;
  final boolean datesMessages;
  private final Map<String, Node> nodes = new TreeMap<>();
  private final VirtualTime time;
  private final Script script;

  /** Takes each change of a value or a status. */
  Consumer<Node> sampler = node -> {};

  /** Hears that the PLC has moved an output by itself. */
  Consumer<Node> tripped = node -> {};

  long clockOffsetMs = 1_700_000_000_123L;
  long stoppedUntil;
  private long beatAt = Long.MAX_VALUE;

  Plc(VirtualTime time, Script script) {
    this.time = time;
    this.script = script;
    datesMessages = !script.has(Script.Option.UNDATED);
    publishingMs = script.has(Script.Option.SLOW) ? 1000 : 50;
    for (String role : SimulatedPlant.OUTPUTS) {
      set(role + "1", SimulatedPlant.isAnalog(role) ? 25 : role.equals("PUMP") ? 1 : 0);
      set(role + "2", SimulatedPlant.isAnalog(role) ? 60 : 0);
    }
    Stream.of("COUNTER", "SWITCH", "LEVEL", "FLOW", "PROBE", "PROBE_FAULT", "ALIVE", "BEAT")
        .forEach(name -> set(name, 0));
    set("RETURN", -5);
    time.every(203, this::cycle);
  }

  Node node(String name) {
    return nodes.computeIfAbsent(name, Node::new);
  }

  boolean isRunning() {
    return time.now >= stoppedUntil;
  }

  long clock() {
    return time.now + clockOffsetMs;
  }

  private void cycle() {
    if (!isRunning()) {
      return;
    }
    set("FLOW", 10 + (double) (time.now / 203 % 500) / 8);
    set("RETURN", node("FLOW").value - 5);
    set("ALIVE", script.echoes() ? node("BEAT").value : (double) time.now);
    if (time.now - WATCHDOG_MS > beatAt) {
      beatAt = Long.MAX_VALUE;
      Stream.of("VALVE1", "VALVE2", "PUMP1", "PUMP2").forEach(name -> trip(node(name), 0));
    }
  }

  void set(String name, double value) {
    Node node = node(name);
    if (value != node.value || node.past.isEmpty()) {
      node.value = value;
      node.past.put(Math.max(time.now, node.past.isEmpty() ? 0 : node.past.lastKey() + 1), value);
      sampler.accept(node);
    }
  }

  void trip(Node node, double value) {
    if (value != node.value) {
      set(node.name, value);
      tripped.accept(node);
    }
  }

  void spoil(Node node, int ms) {
    node.badUntil = Math.max(node.badUntil, time.now + ms);
    sampler.accept(node);
    time.after(ms, () -> sampler.accept(node));
  }

  /** Every output falls to 0, and is bad for a while after the device is back. */
  void restart(int badMs) {
    for (String role : SimulatedPlant.OUTPUTS) {
      for (Node node : List.of(node(role + "1"), node(role + "2"))) {
        trip(node, 0);
        spoil(node, badMs);
      }
    }
  }

  /** Returns whether the write is taken. */
  boolean write(Node node, double value) {
    if (time.now < node.refusesUntil) {
      return false;
    }
    beatAt = node.name.equals("BEAT") ? time.now : beatAt;
    set(node.name, value);
    return true;
  }
}
