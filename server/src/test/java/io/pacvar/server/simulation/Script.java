package io.pacvar.server.simulation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What happens in one run. Its text is the options, and then an event a line, such as {@code
 * forceFor VALVE 30 2000 +500}: a verb, its subject, two numbers, and the wait after it in ms.
 */
record Script(Set<Option> options, List<Event> events) {
  /** How the plant and its device are set up. */
  enum Option {
    /** The device publishes once a second, and not every 50 ms. */
    SLOW,
    ALIVE,
    /** A heartbeat, and a watchdog that closes the valves and stops the pump. */
    WATCHDOG,
    /** With both of those, the alive node echoes the heartbeat. */
    ECHO,
    /** The policies are rewrite with no lapse, and not the advised ones. */
    REWRITE,
    RETAIN,
    /** Its messages do not say when they were made, as those of node-opcua do not. */
    UNDATED,
    /** The device has two endpoints. */
    PAIR
  }

  record Event(String verb, String subject, int value, int ms, int waitMs) {
    @Override
    public String toString() {
      return "%s %s %d %d +%d".formatted(verb, subject, value, ms, waitMs);
    }
  }

  static Script parse(String text) {
    List<String> lines = text.lines().map(String::strip).toList();
    Set<Option> options = EnumSet.noneOf(Option.class);
    Stream.of(lines.get(0).split(" ")).skip(1).map(Option::valueOf).forEach(options::add);
    return new Script(
        options,
        lines.stream()
            .skip(1)
            .map(line -> line.split(" "))
            .map(
                w ->
                    new Event(
                        w[0],
                        w[1],
                        Integer.parseInt(w[2]),
                        Integer.parseInt(w[3]),
                        Integer.parseInt(w[4])))
            .toList());
  }

  /** Each seed leaves some kinds of event out, so that the others meet more often. */
  static Script of(long seed, int length) {
    var random = new SplittableRandom(seed);
    Set<Option> options = EnumSet.noneOf(Option.class);
    Stream.of(Option.values()).filter(option -> random.nextBoolean()).forEach(options::add);
    var verbs =
        new ArrayList<>(
            List.of("write", "write", "write", "forceFor", "forceFor", "signal", "signal", "read"));
    for (String verb :
        ("force unforce forceChannel check check check disable stall stall cut pause pause kill stop reload reload "
                + "loseAnswer restartDevice stopProgram trip badSample refuse refuseHeartbeat failDisk stepClock stepDeviceClock backup restore calm "
                + "cutEndpoint cutEndpoint freezeEndpoint serviceLevel serviceLevel replaceNode forceByBits storeBuffer breakSensor")
            .split(" ", -1)) {
      if (random.nextInt(5) < 2) {
        verbs.add(verb);
      }
    }
    String favourite = pick(random, SimulatedPlant.OUTPUTS);
    return new Script(
        options,
        Stream.generate(
                () ->
                    event(
                        random,
                        pick(random, verbs),
                        random.nextBoolean() ? favourite : pick(random, SimulatedPlant.OUTPUTS)))
            .limit(length)
            .toList());
  }

  private static Event event(SplittableRandom random, String verb, String output) {
    int wait = pick(random, List.of(0, 0, 3, 30, 120, 400, 900, 2500)) + random.nextInt(20);
    int value =
        SimulatedPlant.isAnalog(output)
            ? pick(random, List.of(0, 10, 30, 45, 70, 90, 100))
            : random.nextInt(2);
    return switch (verb) {
      case "signal" ->
          new Event(
              verb,
              pick(random, SimulatedPlant.INPUTS),
              1 + random.nextInt(8),
              pick(random, List.of(40, 310, 310, 2000, 3200)),
              wait);
      case "read" -> {
        int ms = pick(random, List.of(20, 300, 1500, 5000));
        yield ms > 1000
            ? new Event(verb, "-", 0, 0, wait)
            : new Event("checkInput", ms == 20 ? "SWITCH" : "LEVEL", wait % 2, 0, wait);
      }
      case "check" -> new Event(verb, output, random.nextInt(4), 0, wait);
      case "reload" ->
          new Event(
              verb,
              output,
              random.nextInt(SimulatedPlant.EDITS),
              random.nextInt(4) == 0 ? 1 + random.nextInt(120) : 0,
              wait);
      case "cutEndpoint", "freezeEndpoint" ->
          new Event(
              verb,
              pick(random, List.of("A", "B")),
              0,
              pick(random, List.of(20, 1500, 5000, 15_000)),
              wait);
      case "serviceLevel" ->
          new Event(
              verb,
              pick(random, List.of("A", "B")),
              pick(random, List.of(0, 1, 2, 199, 200, 255)),
              0,
              wait);
      case "stall" -> new Event(verb, "-", 0, pick(random, List.of(400, 2500, 2500, 6000)), wait);
      case "pause" ->
          new Event(
              verb,
              "-",
              random.nextInt(2),
              pick(random, List.of(200, 1500, 3000, 3000, 8000, 14_000)),
              wait);
      case "stepClock", "stepDeviceClock" ->
          new Event(verb, "-", 0, pick(random, List.of(3000, -3000, 3_600_000, -3_600_000)), wait);
      default -> new Event(verb, output, value, pick(random, List.of(20, 300, 1500, 5000)), wait);
    };
  }

  private static <T> T pick(SplittableRandom random, List<T> some) {
    return some.get(random.nextInt(some.size()));
  }

  /** The shortest script found that still passes a test. */
  Script shrink(Predicate<Script> fails) {
    Script best = this;
    for (int length = Math.max(1, events.size() / 2);
        length > 0;
        length = length > 3 ? length / 2 : length - 1) {
      for (int from = best.events.size() - length; from >= 0; from -= length > 3 ? length : 1) {
        var fewer = new ArrayList<>(best.events);
        fewer.subList(from, Math.min(fewer.size(), from + length)).clear();
        best = fails.test(new Script(options, fewer)) ? new Script(options, fewer) : best;
        from = Math.min(from, best.events.size());
      }
    }
    for (Option option : options) {
      Set<Option> fewer = EnumSet.copyOf(best.options);
      fewer.remove(option);
      best = fails.test(new Script(fewer, best.events)) ? new Script(fewer, best.events) : best;
    }
    return best.events.size() < events.size() ? best.shrink(fails) : best;
  }

  boolean has(Option option) {
    return options.contains(option);
  }

  boolean echoes() {
    return has(Option.ECHO) && has(Option.ALIVE) && has(Option.WATCHDOG);
  }

  @Override
  public String toString() {
    return "plant"
        + options.stream().map(option -> " " + option).collect(Collectors.joining())
        + events.stream().map(event -> "\n" + event).collect(Collectors.joining());
  }
}
