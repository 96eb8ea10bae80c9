package io.pacvar.server.bench;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Watch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemNotification;

/** A scratch folder, and the processes and clients that one scenario starts in it. */
final class Lab implements AutoCloseable {
  static final Path LAUNCH = Path.of("src/main/resources/launch");
  static final String LIMITS = "1000000,2000000,-1000000,-2000000";

  final Path directory =
      Client.attempt(() -> Files.createTempDirectory(Path.of("target"), "bench-").toAbsolutePath());
  private final Deque<AutoCloseable> open = new ArrayDeque<>();
  private int plants;

  /** A server under measurement. */
  static final class Server {
    final Child child;
    final String url;
    private int asked;

    Server(Child child) {
      this.child = child;
      url = child.ready();
    }

    /** Gives {@link Subject} a command and returns the number that it answers. */
    double ask(String command) {
      return Double.parseDouble(child.type(command).awaitLine("answer " + ++asked + " "));
    }

    /** The most that the process has had resident, as Linux counts it. */
    double peakMebibytes() throws IOException {
      return Double.parseDouble(
              Files.readString(Path.of("/proc/" + child.process.pid() + "/status"))
                  .replaceFirst("(?s).*VmHWM:\\s*(\\d+).*", "$1"))
          / 1024;
    }

    double cpuSeconds() {
      return child.process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }
  }

  <T extends AutoCloseable> T own(T thing) {
    open.push(thing);
    return thing;
  }

  Client client(Server server) {
    return own(Client.open(server.url));
  }

  /**
   * A plant of AIVARs V0, V1 ... with four limits, each wired to the like one of a device if given.
   */
  Path plant(int count, int scanMs, String deviceUrl, String limits, boolean history)
      throws IOException {
    Path folder = Files.createDirectory(directory.resolve("plant" + ++plants));
    var csv =
        new StringBuilder(
            "NAME,TYPE,ID,CHID,AREA,DESCRIPTION,UNIT,SIGNAL,HISP,HIHISP,LOSP,LOLOSP,HISTORY,DEV,NODE\n");
    for (int i = 0; i < count; i++) {
      csv.append(
              "V%1$d,AI,%2$d,%2$d,Hall,Pressure in line %1$d,bar,engineering,%3$s,%4$s,"
                  .formatted(i, i + 1, limits, history))
          .append(deviceUrl == null ? ",\n" : "rio,\"nsu=urn:pacvar:plant;s=V" + i + ".VAL\"\n");
    }
    Files.writeString(folder.resolve("tags.csv"), csv);
    String devices =
        deviceUrl == null
            ? ""
            : "devices: [{name: rio, endpoint: \"" + deviceUrl + "\", security: None}]\n";
    return Served.write(
        folder,
        Served.OPEN.replace("scanMs: 10", "scanMs: " + scanMs) + devices + "tags: tags.csv\n");
  }

  Path plant(int count) throws IOException {
    return plant(count, 50, null, LIMITS, false);
  }

  /** Starts a JVM with nothing but a heap limit set. */
  Child java(String heap, Object... arguments) {
    return own(
        new Child(
            Path.of("."),
            Map.of(),
            Stream.concat(
                    Stream.of(Child.JAVA, "-Xmx" + heap, "-Djava.io.tmpdir=" + directory),
                    Stream.of(arguments))
                .toArray()));
  }

  /** The launcher's JVM settings, and those of JAVA_OPTS. */
  static Stream<String> options() {
    return Stream.concat(
        Stream.of("@" + LAUNCH.resolve("jvm.options")),
        Stream.of(requireNonNullElse(System.getenv("JAVA_OPTS"), "").split(" ", -1))
            .filter(option -> !option.isEmpty()));
  }

  /** Runs a command as users do, through the launcher. */
  Child launch(Object... arguments) {
    return launchBuild(Build.OWN, arguments);
  }

  Child launchBuild(Build build, Object... arguments) {
    return own(
        new Child(
            Path.of("."),
            Map.of("PACVAR_JAR", build.jar().toString()),
            Stream.concat(Stream.of("sh", build.launch().resolve("pacvar")), Stream.of(arguments))
                .toArray()));
  }

  Server start(Path plant) {
    return start(Build.OWN, plant);
  }

  Server start(Build build, Path plant) {
    return subject(build.options(), build.jar(), plant);
  }

  /** Starts stock Milo with so many variables. */
  Server start(int count) {
    return subject(List.of(), Child.JAR, count);
  }

  /**
   * Starts a pacvar that stands in for a device, with the same settings whatever is being tried.
   */
  Server device(Path plant) {
    return subject(List.of("-XX:+UseParallelGC"), Child.JAR, plant);
  }

  private Server subject(List<String> options, Path jar, Object plantOrCount) {
    String classPath = "target/test-classes" + File.pathSeparator + jar;
    return new Server(
        java(
            "1g",
            Stream.concat(
                    options.stream(),
                    Stream.of("-cp", classPath, Subject.class.getName(), plantOrCount))
                .toArray()));
  }

  /** Subscribes to one field of each variable, with a raw Publish loop. */
  static Watch subscribe(
      Client client,
      int count,
      String suffix,
      double samplingMs,
      Consumer<MonitoredItemNotification> sink) {
    int namespace = client.milo.getNamespaceTable().getIndex(Ids.PLANT_URI).intValue();
    Watch watch = new Watch(client, 100).sink(sink).start(20);
    assertThat(
            watch.add(
                IntStream.range(0, count)
                    .mapToObj(
                        i ->
                            watch.item(
                                Client.id(
                                    new NodeId(namespace, "V" + i + suffix), AttributeId.Value),
                                samplingMs,
                                2,
                                true,
                                null))
                    .toList()))
        .allMatch(result -> result.getStatusCode().isGood());
    return watch;
  }

  static void pause(long seconds) throws InterruptedException {
    SECONDS.sleep(seconds);
  }

  static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  static double percentile(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return sorted[(int) Math.ceil(share * sorted.length) - 1];
  }

  @FormatMethod
  static void report(String name, @FormatString String format, Object... figures) {
    System.out.printf("%-9s %s%n", name, String.format(Locale.ROOT, format, figures));
  }

  /** Stops everything started so far. */
  void stop() throws Exception {
    while (!open.isEmpty()) {
      open.pop().close();
    }
  }

  @Override
  public void close() throws Exception {
    stop();
    try (Stream<Path> files = Files.walk(directory)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
  }
}
