package io.pacvar.server.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;

import io.pacvar.model.Scan;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.history.Aggregate;
import io.pacvar.server.history.OldFile;
import io.pacvar.server.history.Sample;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Postgres;
import io.pacvar.server.testing.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.AggregateConfiguration;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadProcessedDetails;

/** The size and speed of history. */
final class HistoryBench {
  private HistoryBench() {}

  static void run(Lab lab) throws Exception {
    size(lab);
    write(lab);
    read(lab);
  }

  private static void size(Lab lab) throws Exception {
    Path plant = lab.plant(2000, 50, null, Lab.LIMITS, true);
    Lab.Server server = lab.start(plant);
    server.ask("walk 200");
    Lab.pause(60);
    server.ask("halt");
    double written = server.ask("stop");
    Lab.report(
        "history",
        "%.2f bytes a sample, for %.0f samples",
        (double) Files.size(DataFolder.of(plant, null).history()) / written,
        written);
    lab.stop();
  }

  private static void write(Lab lab) throws Exception {
    Lab.Server server = lab.start(lab.plant(22_000, 50, null, Lab.LIMITS, true));
    server.ask("walk 100");
    Lab.pause(10);
    double written = server.ask("written");
    double overruns = server.ask("overruns");
    double cpu = server.cpuSeconds();
    Lab.pause(40);
    Lab.report(
        "history",
        "%.0f samples/s written for 40 s, %.0f dropped, %.0f overruns, %.0f %% of a core",
        (server.ask("written") - written) / 40,
        server.ask("dropped"),
        server.ask("overruns") - overruns,
        (server.cpuSeconds() - cpu) / 0.4);
    lab.stop();
  }

  /** Thirty days of one tag come in as format 1, and are then read and forwarded. */
  private static void read(Lab lab) throws Exception {
    Path plant = lab.plant(1, 50, null, Lab.LIMITS, true);
    var folder = DataFolder.of(plant, null);
    List<Sample> month = OldFile.walk(1, 30 * 86_400, 1000);
    OldFile.write(folder, List.of(month));
    Lab.Server server = lab.start(plant);
    Lab.report(
        "history",
        "%d samples migrated in %.1f s",
        month.size(),
        Lab.millis(
                () ->
                    Wait.until(
                        () -> {
                          Lab.pause(1);
                          assertThat(OldFile.left(folder)).isZero();
                        }))
            / 1000);
    Client client = lab.client(server);
    long from = month.get(0).time();
    var details =
        new ReadProcessedDetails(
            new DateTime(from),
            new DateTime(from + 30 * 86_400_000L * Scan.TICKS_PER_MS),
            30 * 86_400.0,
            new NodeId[] {Aggregate.TIME_AVERAGE.id()},
            new AggregateConfiguration(true, true, ubyte(100), ubyte(100), false));
    double[] ms =
        IntStream.range(0, 11)
            .mapToDouble(
                i ->
                    Lab.millis(
                        () ->
                            assertThat(
                                    client
                                        .decode(
                                            Client.attempt(
                                                    () ->
                                                        client.milo.historyRead(
                                                            details,
                                                            TimestampsToReturn.Source,
                                                            false,
                                                            List.of(
                                                                new HistoryReadValueId(
                                                                    Ids.plant("V0.VAL"),
                                                                    null,
                                                                    QualifiedName.NULL_VALUE,
                                                                    null))))
                                                .getResults()[0]
                                                .getHistoryData(),
                                            HistoryData.class)
                                        .getDataValues())
                                .hasSize(1000)))
            .toArray();
    Lab.report(
        "history",
        "30 days as 1,000 TimeAverage points: median %.0f ms, the first %.0f ms",
        Lab.percentile(DoubleStream.of(ms), 0.5),
        ms[0]);
    lab.stop();
    if (!Postgres.isThere()) {
      Lab.report("history", "forwarding is measured only under .ci/with-postgres");
      return;
    }
    var database = new Postgres();
    Files.writeString(
        plant,
        "history: {days: 60, " + database.settings(database.port()) + "}\n",
        StandardOpenOption.APPEND);
    lab.start(plant);
    double seconds = 10;
    Lab.pause(10);
    Lab.report(
        "history",
        "a backlog forwarded at %.0f samples/s",
        Double.parseDouble(database.rows("SELECT count(*) FROM pacvar_samples").get(0)) / seconds);
  }
}
