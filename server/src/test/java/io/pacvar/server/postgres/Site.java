package io.pacvar.server.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.Scan;
import io.pacvar.server.Stamps;
import io.pacvar.server.history.Historian;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Schema;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Postgres;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A recorder and a forwarder with real files, whose scans the test runs at times of its choice. */
final class Site implements AutoCloseable {
  static final long SECOND = 1000 * Scan.TICKS_PER_MS;
  static final long DAY = 86_400 * SECOND;

  final DataFolder folder;
  private final Path directory;
  private final Postgres database;
  private final String name;
  private final int port;
  private Plant plant;
  private Historian historian;
  private Forwarder forwarder;
  private long scans;

  String type = "AI, CLSID: 0x1033";
  String unit = "bar";
  String description = "";
  String localDays = "3650";
  int days;
  int variables = 1;
  String user = Postgres.USER;

  Site(Path parent, String folderName, String name, Postgres database, int port)
      throws IOException {
    directory = Files.createDirectories(parent.resolve(folderName));
    folder = new DataFolder(directory.resolve("data")).create();
    this.name = name;
    this.database = database;
    this.port = port;
  }

  Site(Path parent, String name, Postgres database) throws IOException {
    this(parent, name, name, database, database.port());
  }

  private Plant read() {
    String postgres =
        database
            .settings(port)
            .replace("user: pacvar", "user: " + user)
            .replace("{url", days == 0 ? "{url" : "{days: " + days + ", url");
    String text =
        IntStream.range(0, variables)
            .mapToObj(
                i ->
                    "  - {name: V%d, type: %s, id: %d, unit: '%s', description: '%s', history: true}\n"
                        .formatted(i, type, i + 1, unit, i == 0 ? description : ""))
            .collect(
                Collectors.joining(
                    "",
                    "name: "
                        + name
                        + "\nhistory: {days: "
                        + localDays
                        + ", "
                        + postgres
                        + "}\nvariables:\n",
                    ""));
    return PlantReader.read(Served.write(directory, text), remark -> {});
  }

  Site start() {
    plant = read();
    Schema.open(folder, false).close();
    historian = new Historian(plant, folder, Historian.BUFFERED_SAMPLES);
    forwarder = new Forwarder(plant, folder, historian.progress(), System.getenv()::get);
    historian.start();
    forwarder.start();
    return this;
  }

  /** Takes up another description or {@link #days}. */
  void redescribe() {
    forwarder.reload(read());
  }

  /** Gives every variable a value at a time. */
  Site feed(double value, long stamp) {
    plant.engine().variables().forEach(variable -> AnalogFields.VAL.set(variable, value));
    historian.afterScan(plant.engine().scan(scans++, stamp));
    return this;
  }

  /** Runs a scan in which nothing changes. */
  Site rest(long stamp) {
    historian.afterScan(plant.engine().scan(scans++, stamp));
    return this;
  }

  /** The value in force at a time, with its quality. */
  List<String> valueAt(long stamp) {
    String time = "to_timestamp(" + Stamps.toMillis(stamp) + " / 1000.0)";
    return database.rows(
        "SELECT value, quality FROM pacvar_trend('%s', 'V0', %s, %2$s)".formatted(name, time));
  }

  Site feed(double value) {
    return feed(value, Stamps.now() + scans * Scan.TICKS_PER_MS);
  }

  /** Feeds the values from {@code first} down to 1, each so many days ago. */
  Site feedDays(int first) {
    long now = Stamps.now();
    for (int age = first; age > 0; age--) {
      feed(age, now - age * DAY);
    }
    return this;
  }

  Site flush() {
    historian.flush();
    return this;
  }

  Forwarder.State state() {
    return forwarder.state();
  }

  /** Waits until the database has been told of all that was fed. */
  Site sent() {
    flush();
    long fed = System.nanoTime();
    Wait.until(
        () -> {
          // Read before the lag, so that a delay between the two cannot end the wait early.
          double waited = (double) (System.nanoTime() - fed) / 1e9;
          assertThat(state().lagSeconds()).as("%s", state()).isLessThan(waited - 0.005);
        });
    return this;
  }

  /** The values of V0 in the database, without the marks. */
  List<String> values() {
    return database.rows(
        "SELECT value FROM pacvar_history WHERE server = '"
            + name
            + "' AND name = 'V0' AND value IS NOT NULL ORDER BY time");
  }

  Site restart() {
    close();
    return start();
  }

  @Override
  public void close() {
    if (historian != null) {
      historian.close();
      Client.attempt(
          () -> {
            forwarder.close();
            return forwarder;
          });
      historian = null;
    }
  }
}
