package io.pacvar.server.bench;

import io.pacvar.server.testing.Client;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The CPU time of this build beside that of a release and of stock Milo, as medians of turns. */
final class SideBySide {
  private static final int TURNS = Integer.getInteger("turns", 3);
  private static final int BUSY = 10_000;
  private static final int LARGE = 50_000;

  private final Map<String, List<Double>> figures = new LinkedHashMap<>();

  private void note(String subject, double figure) {
    figures.computeIfAbsent(subject, first -> new ArrayList<>()).add(figure);
  }

  private void report(String name, String what) {
    Lab.report(name, "%s, median of %d:", what, TURNS);
    figures.forEach(
        (subject, each) ->
            Lab.report(
                name,
                "  %s: %.2f (%s)",
                subject,
                Lab.percentile(each.stream().mapToDouble(figure -> figure), 0.5),
                each.stream()
                    .map(figure -> String.format(Locale.ROOT, "%.2f", figure))
                    .collect(Collectors.joining(", "))));
  }

  /** The servers take turns, since each needs a core for its client. */
  static void notifications(Lab lab, int warmUpSeconds) throws Exception {
    var table = new SideBySide();
    for (int turn = 0; turn < TURNS; turn++) {
      for (Build build : Build.compared(lab)) {
        table.load(lab, build.name(), lab.start(build, lab.plant(BUSY)), warmUpSeconds);
      }
      table.load(lab, "stock Milo", lab.start(BUSY), warmUpSeconds);
    }
    table.report("cpu", "CPU-s per million notifications after " + warmUpSeconds + " s");
  }

  private void load(Lab lab, String name, Lab.Server server, int warmUpSeconds) throws Exception {
    Throughput.Run run = Throughput.load(lab.client(server), server, server, BUSY, warmUpSeconds);
    note(name, run.cpuPerMillion());
    note(name + ", lost", (double) run.lost());
    lab.stop();
  }

  /** Every value has come from a device, with its time, and stays. */
  static void idle(Lab lab) throws Exception {
    Lab.Server device = lab.device(lab.plant(LARGE, 1000, null, Lab.LIMITS, false));
    device.ask("set 1");
    var servers = new LinkedHashMap<String, Lab.Server>();
    for (Build build : Build.compared(lab)) {
      for (int count : new int[] {500, LARGE}) {
        Lab.Server server = lab.start(build, lab.plant(count, 50, device.url, Lab.LIMITS, false));
        try (Client client = Client.open(server.url)) {
          client.awaitStatus("V" + (count - 1) + ".VAL", "Good");
        }
        servers.put(build.name() + ", " + count + " variables", server);
      }
    }
    Lab.pause(Throughput.WARM_UP_S);
    together(servers).report("idle", "% of a core at rest");
  }

  /** One variable in a hundred changes at 10 Hz. All are recorded, and a client has them all. */
  static void sparse(Lab lab) throws Exception {
    Lab.Server device = lab.device(lab.plant(LARGE));
    device.ask("set 0");
    var servers = new LinkedHashMap<String, Lab.Server>();
    var tallies = new LinkedHashMap<String, Tally>();
    for (Build build : Build.compared(lab)) {
      Lab.Server server = lab.start(build, lab.plant(LARGE, 50, device.url, Lab.LIMITS, true));
      Client client = lab.client(server);
      client.awaitStatus("V" + (LARGE - 1) + ".VAL", "Good");
      var tally = new Tally(LARGE);
      Lab.subscribe(client, LARGE, ".VAL", 100, tally);
      tallies.put(build.name(), tally);
      servers.put(build.name(), server);
    }
    device.ask("feed 100 1/100");
    Lab.pause(Throughput.WARM_UP_S);
    tallies.values().forEach(Tally::reset);
    together(servers).report("sparse", "% of a core with 1 % of 50,000 changing");
    tallies.forEach(
        (name, tally) ->
            Lab.report("sparse", "%s: %d received, %d lost", name, tally.received(), tally.lost()));
  }

  /** Measures servers that leave the machine mostly idle, all at the same time. */
  private static SideBySide together(Map<String, Lab.Server> servers) throws InterruptedException {
    var table = new SideBySide();
    for (int turn = 0; turn < TURNS; turn++) {
      Map<String, Double> before = new LinkedHashMap<>();
      servers.forEach((name, server) -> before.put(name, server.cpuSeconds()));
      Lab.pause(Throughput.MEASURE_S);
      servers.forEach(
          (name, server) ->
              table.note(
                  name, 100 * (server.cpuSeconds() - before.get(name)) / Throughput.MEASURE_S));
    }
    return table;
  }
}
