package io.pacvar.server.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.field.DecodeBenchmark;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.FieldDevice;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.MockPlc;
import io.pacvar.server.testing.Proxy;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/** The scenarios about PLCs with arrays and small limits. */
final class Devices {
  private Devices() {}

  /** One client writes an output as fast as it is answered. */
  static void write(Lab lab) throws Exception {
    MiloDevice device = lab.own(new MiloDevice());
    var server =
        new Lab.Server(
            lab.launch(
                "serve",
                Served.write(
                    lab.directory,
                    FieldDevice.plant(device.url(), "", "").replace("scanMs: 10", "scanMs: 50"))));
    Client client = lab.client(server);
    client.awaitStatus("AO.VAL", "Good");
    double[] ms =
        IntStream.range(0, 1500)
            .mapToDouble(i -> Lab.millis(() -> client.set("AO.VAL", i % 100)))
            .skip(500)
            .toArray();
    Lab.report(
        "write",
        "a write to an output: median %.1f ms, p99 %.1f ms; %.0f overruns",
        Lab.percentile(DoubleStream.of(ms), 0.5),
        Lab.percentile(DoubleStream.of(ms), 0.99),
        client.number("PLC.TSK_OVERRUNS"));
  }

  static void decode(Lab lab) throws RunnerException {
    for (RunResult result :
        new Runner(ScanBenchmark.options(DecodeBenchmark.class).build()).run()) {
      Lab.report(
          "decode",
          "64 channels from %s: %.0f +- %.0f ns",
          result.getParams().getParam("shape"),
          result.getPrimaryResult().getScore(),
          result.getPrimaryResult().getScoreError());
    }
  }

  /** Ten cuts of the link to a PLC with every limit, at default settings. */
  static void recover(Lab lab) throws Exception {
    MockPlc plc = lab.own(MockPlc.withEveryLimit());
    Proxy proxy = lab.own(new Proxy(plc.url()));
    Cli.ok("discover", proxy.url(), "-o", lab.directory.resolve("tags.csv"));
    Client client =
        lab.client(
            lab.start(
                Served.write(
                    lab.directory,
                    Served.OPEN
                        + "tags: tags.csv\ndevices: [{name: dev1, endpoint: \""
                        + proxy.url()
                        + "\", security: None}]")));
    double slowest = 0;
    for (int cut = 0; cut < 10; cut++) {
      Wait.until(() -> assertThat(plc.itemCount()).isEqualTo(210));
      proxy.cut();
      client.awaitValue("PLC.CNTBAD", 1000);
      proxy.mend();
      slowest = Math.max(slowest, Lab.millis(() -> client.awaitValue("PLC.CNTBAD", 0)));
    }
    Lab.report(
        "recover",
        "1,000 tags on a PLC with every limit: all good again within %.0f ms of each of 10 cuts",
        slowest);
  }
}
