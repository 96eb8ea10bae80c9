package io.pacvar.server.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.Threads;
import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Proxy;
import io.pacvar.server.testing.Served;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Restarts a device 200 times and moves its outputs behind the server's back, silences it 10 times,
 * and kills the server 100 times as it writes.
 */
final class Soak {
  private static final int RESTARTS = 200;
  private static final int SILENCES = 10;
  private static final int KILLS = 100;

  private Soak() {}

  static void run(Lab lab) throws Exception {
    restarts(lab);
    lab.stop();
    kills(lab);
    lab.stop();
    Reloads.soak(lab);
  }

  private static void awaitAll(Client client, String status) {
    List.of("AI", "DI", "AO", "DO").forEach(name -> client.awaitStatus(name + ".VAL", status));
  }

  /** Someone at the device moves both outputs, and then the link drops. */
  private static void overrideAndDrop(Client client, MiloDevice device, Proxy proxy, int round) {
    device.set("AO", round);
    device.set("DO", 1);
    List.of("AO", "DO").forEach(name -> client.awaitStatus(name + ".VAL", "Uncertain"));
    proxy.cut();
    awaitAll(client, "Bad_NoCommunication");
    proxy.mend();
    List.of("AO", "DO").forEach(name -> client.awaitStatus(name + ".VAL", "Uncertain"));
    client.letRun(100);
  }

  private static void restarts(Lab lab) throws Exception {
    var device = new MiloDevice();
    Proxy proxy = lab.own(new Proxy(device.url()));
    Lab.Server server =
        lab.start(
            Served.write(
                lab.directory,
                FieldDevice.plant(proxy.url(), "", "").replace("scanMs: 10", "scanMs: 50")));
    Client client = lab.client(server);
    awaitAll(client, "Good");
    double slowestBad = 0;
    double slowestSilent = 0;
    double slowestBack = 0;
    long unrequested = device.writes().size();
    for (int round = 1; round <= RESTARTS; round++) {
      proxy.cut();
      slowestBad = Math.max(slowestBad, Lab.millis(() -> awaitAll(client, "Bad_NoCommunication")));
      device.close();
      client.set("AO.VAL", 1);
      client.set("AO.VAL", round % 2 == 0 ? 50 : 75);
      device = new MiloDevice();
      proxy.target(device.url());
      proxy.mend();
      slowestBack = Math.max(slowestBack, Lab.millis(() -> client.awaitStatus("AI.VAL", "Good")));
      String setpoint = round % 2 == 0 ? "AO=13824" : "AO=20736";
      client.awaitValue("CHAO.1.RAW", round % 2 == 0 ? 13_824 : 20_736);
      client.set("DO.VAL", false);
      client.awaitValue("CHDO.1.RAW", 0);
      overrideAndDrop(client, device, proxy, round);
      List<String> ordered = List.of(setpoint, "DO=false");
      assertThat(device.writes()).containsAll(ordered);
      unrequested += device.writes().size() - ordered.size();
      if (round % 50 == 0) {
        Lab.report(
            "soak",
            "after %d restarts: %.0f threads, heap %.1f MiB",
            round,
            server.ask("threads"),
            server.ask("heap") / (1 << 20));
      }
    }
    int writes = device.writes().size();
    for (int round = 0; round < SILENCES; round++) {
      proxy.silence();
      slowestSilent =
          Math.max(slowestSilent, Lab.millis(() -> awaitAll(client, "Bad_NoCommunication")));
      client.letRun(300L * round);
      proxy.mend();
      slowestBack = Math.max(slowestBack, Lab.millis(() -> client.awaitStatus("AI.VAL", "Good")));
    }
    unrequested += device.writes().size() - writes;
    device.close();
    Lab.report(
        "soak",
        "%d device restarts: %d unrequested writes; slowest to show bad: closed %.0f ms, silent %.0f ms; slowest back %.0f ms",
        RESTARTS,
        unrequested,
        slowestBad,
        slowestSilent,
        slowestBack);
    assertThat(unrequested).isZero();
  }

  /**
   * The setpoint only ever rises, so a lost write or an old one on the device shows as a step back.
   */
  private static void kills(Lab lab) throws Exception {
    MiloDevice device = lab.own(new MiloDevice());
    Path plant =
        Served.write(
            Files.createDirectory(lab.directory.resolve("kills")),
            FieldDevice.plant(device.url(), "", ", onStart: retain, HIENG: 27648"));
    var acknowledged = new AtomicInteger(6912);
    var random = new Random(1);
    int lost = 0;
    for (int round = 0; round <= KILLS; round++) {
      try (Child server = Child.pacvar(lab.directory, "serve", plant);
          Client client = Client.open(server.ready())) {
        client.awaitStatus("AO.VAL", "Good");
        int found = (int) client.number("AO.VAL");
        lost += found < acknowledged.get() ? 1 : 0;
        acknowledged.set(Math.max(found, acknowledged.get()));
        if (round < KILLS) {
          Threads.start(
              "writer",
              () ->
                  Client.failure(
                      () -> {
                        while (client.write("AO.VAL", acknowledged.get() + 1).equals("Good")) {
                          acknowledged.incrementAndGet();
                        }
                        return client;
                      }));
          MILLISECONDS.sleep(200 + random.nextInt(400));
        }
        server.close();
      }
    }
    int last = 6912;
    int unrequested = 0;
    for (String write : device.writes()) {
      int value = write.startsWith("AO=") ? Integer.parseInt(write.substring(3)) : -1;
      unrequested += value < last || value > acknowledged.get() ? 1 : 0;
      last = Math.max(last, value);
    }
    Lab.report(
        "soak",
        "%d kills during %d writes: %d acknowledged writes lost, %d unrequested writes",
        KILLS,
        acknowledged.get() - 6912,
        lost,
        unrequested);
    assertThat(lost + unrequested).isZero();
  }
}
