package io.pacvar.server.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.Threads;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Served;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/** What a reload costs the scan, and whether many of them do harm. */
final class Reloads {
  private static final int RELOADS = 200;
  private static final int KILL_EVERY = 10;

  private Reloads() {}

  private static Cli reload(Path plant) {
    return Cli.run("reload", "--data", DataFolder.of(plant, null).path());
  }

  static void delay(Lab lab) throws Exception {
    Path plant = lab.plant(50_000);
    Lab.Server server = lab.start(plant);
    server.ask("feed 100");
    Lab.pause(10);
    var gaps = new ArrayList<Long>();
    var later = new ArrayList<Long>();
    double longest = 0;
    for (int i = 0; i < 5; i++) {
      Files.writeString(
          plant.resolveSibling("tags.csv"),
          "N%1$d,AI,%2$d,%2$d,Hall,,,engineering,,,,,,,\n".formatted(i, 50_001 + i),
          StandardOpenOption.APPEND);
      server.ask("gap");
      longest =
          Math.max(longest, Lab.millis(() -> assertThat(reload(plant).out()).contains("2 added")));
      gaps.add(Math.round(server.ask("gap")) - 50);
      Lab.pause(6);
      later.add(Math.round(server.ask("gap")) - 50);
    }
    Lab.report(
        "reload",
        "one variable added to 50,000, five times: the scan was at most %s ms late, and %s ms in the sweep that follows; the command took up to %.0f ms",
        gaps,
        later,
        longest);
  }

  /**
   * The setpoint only ever rises, so a lost write or an old one on the device shows as a step back.
   */
  static void soak(Lab lab) throws Exception {
    MiloDevice device = lab.own(new MiloDevice());
    Path folder = Files.createDirectory(lab.directory.resolve("reloads"));
    Path plant = Served.write(folder, plant(device, 0));
    var acknowledged = new AtomicInteger(6912);
    var random = new Random(1);
    int lost = 0;
    int round = 0;
    for (int life = 0; life <= RELOADS / 2 / KILL_EVERY; life++) {
      Lab.Server server = lab.start(plant);
      try (Client client = Client.open(server.url)) {
        client.awaitStatus("AO.VAL", "Good");
        lost +=
            client.number("AO.VAL") < acknowledged.get()
                    || (life > 0 && client.number("AI.HYST") != life)
                ? 1
                : 0;
        acknowledged.set(Math.max((int) client.number("AO.VAL"), acknowledged.get()));
        client.set("AI.HYST", life + 1);
        Lab.subscribe(client, 1000, ".VAL", 10, item -> {});
        server.ask("stir 100");
        Thread writer =
            Threads.start(
                "writer",
                () ->
                    Client.failure(
                        () -> {
                          while (true) {
                            acknowledged.addAndGet(
                                client.write("AO.VAL", acknowledged.get() + 1).startsWith("Good")
                                    ? 1
                                    : 0);
                          }
                        }));
        for (int i = 1; i <= (life == 0 ? RELOADS : KILL_EVERY); i++) {
          Served.write(folder, plant(device, ++round));
          assertThat(reload(plant).out()).contains("Reloaded");
          if (life == 0 && i % 50 == 0) {
            Lab.report(
                "soak",
                "after %d reloads: %.0f threads, heap %.1f MiB",
                i,
                server.ask("threads"),
                server.ask("heap") / (1 << 20));
          }
        }
        Served.write(folder, plant(device, ++round));
        Threads.start("reload", () -> reload(plant));
        MILLISECONDS.sleep(random.nextInt(150));
        server.child.close();
        Threads.join(writer);
      }
    }
    int last = 6912;
    int unrequested = 0;
    for (String write : device.writes()) {
      int value = write.startsWith("AO=") ? Integer.parseInt(write.substring(3)) : -1;
      unrequested += value < last || value > acknowledged.get() + 1 ? 1 : 0;
      last = Math.max(last, value);
    }
    Lab.report(
        "soak",
        "%d reloads, %d of them killed, during %d writes: %d changes lost, %d unrequested writes",
        round,
        RELOADS / 2 / KILL_EVERY + 1,
        acknowledged.get() - 6912,
        lost,
        unrequested);
    assertThat(lost + unrequested).isZero();
  }

  /**
   * Each round alters the written output and a tenth of the inputs, moves a channel, and now and
   * then the device.
   */
  private static String plant(MiloDevice device, int round) {
    var more = new StringBuilder();
    var channels = new StringBuilder("channels:\n");
    for (int i = 0; i < 1000; i++) {
      channels.append("  - {type: AI, id: %d, signal: engineering}\n".formatted(100 + i));
      more.append(
          "  - {name: V%d, type: AI, id: %2$d, CHID: %2$d, HISP: %3$d, history: true}\n"
              .formatted(i, 100 + i, i % 10 == 0 ? round : 50));
    }
    channels.append(
        "  - {type: AI, id: %d, device: rio, node: \"nsu=%s;s=AI\"}\n"
            .formatted(10 + round % 50, FieldDevice.NAMESPACE));
    return FieldDevice.plant(
                device.url(),
                ", timeoutMs: " + (4000 + round / 25),
                ", onStart: retain, HIENG: 27648, commandTtlMs: " + (60_000 + round / 2))
            .replace("channels:\n", channels)
        + more;
  }
}
