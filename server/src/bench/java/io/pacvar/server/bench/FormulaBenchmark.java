package io.pacvar.server.bench;

import io.pacvar.model.Channel;
import io.pacvar.model.Device;
import io.pacvar.model.Engine;
import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.model.internal.link.LinkState;
import io.pacvar.server.plant.PlantReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/** One scan of 10,000 inputs from a device, and of 10,000 more AIVARs that each read three. */
@State(Scope.Thread)
public class FormulaBenchmark {
  private static final int COUNT = 10_000;
  private static final List<String> SHAPES =
      List.of("vote(%s, %s, %s)", "(%s - %s) * 0.5 + %s", "%s > 50 ? %s : %s", "avg(%s, %s, %s)");

  /** Polled values change in each scan, and so do timed ones, which come with their timestamps. */
  @Param({"polled", "timed", "resting"})
  public String inputs;

  /** The other variables are not there, are written by clients and rest, or are calculated. */
  @Param({"none", "written", "calculated"})
  public String others;

  private Engine engine;
  private Channel[] channels;
  private LinkState link;
  private long now = 1000;

  @Setup(Level.Trial)
  public void build() throws IOException {
    var csv = new StringBuilder("NAME,TYPE,ID,DEV,NODE,SIGNAL,CLSID,HISP,FORMULA\n");
    for (int i = 0; i < COUNT; i++) {
      csv.append("V%d,AI,%d,rio,i=%2$d,engineering,,80,\n".formatted(i, i + 1));
    }
    for (int i = 0; i < (others.equals("none") ? 0 : COUNT); i++) {
      String formula =
          SHAPES.get(i % 4).formatted("V" + i, "V" + (i + 1) % COUNT, "V" + (i + 2) % COUNT);
      csv.append(
          "X%d,AI,%d,,,,0x1035,80,\"%s\"\n"
              .formatted(i, COUNT + i + 1, others.equals("written") ? "" : formula));
    }
    Path directory = Files.createTempDirectory(Path.of("target"), "formulas");
    Files.writeString(directory.resolve("tags.csv"), csv);
    Path plant =
        Files.writeString(
            directory.resolve("plant.yaml"),
            "devices: [{name: rio, endpoint: 'opc.tcp://127.0.0.1:1'}]\ntags: tags.csv");
    engine = PlantReader.read(plant, remark -> {}).engine();
    channels = engine.channels().toArray(Channel[]::new);
    Device device = engine.devices().get(0);
    device.connect();
    link = device.link();
    link.nowMs = link.sentMs = now;
    report(!inputs.equals("polled"));
  }

  @Benchmark
  public Scan scan() {
    now += 50;
    link.nowMs = link.sentMs = now;
    if (!inputs.equals("resting")) {
      report(inputs.equals("timed"));
    }
    link.reportedToMs = link.confirmedToMs = now;
    link.steadyToMs = now - 50;
    return engine.scan(now, now * Scan.TICKS_PER_MS);
  }

  private void report(boolean timed) {
    for (int i = 0; i < channels.length; i++) {
      double value = (double) ((now + 37L * i) % 20_000) / 200;
      if (timed) {
        channels[i].receiveTimed(value, Status.GOOD, (now - 10) * Scan.TICKS_PER_MS, "");
      } else {
        channels[i].receive(value, Status.GOOD, 0);
      }
    }
  }

  static void run() throws RunnerException {
    var options = ScanBenchmark.options(FormulaBenchmark.class).forks(1);
    for (RunResult result : new Runner(options.addProfiler(GCProfiler.class).build()).run()) {
      Lab.report(
          "formulas",
          "inputs %s, others %s: %.2f +- %.2f ms and %.0f bytes a scan",
          result.getParams().getParam("inputs"),
          result.getParams().getParam("others"),
          result.getPrimaryResult().getScore() / 1e6,
          result.getPrimaryResult().getScoreError() / 1e6,
          result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }
  }
}
