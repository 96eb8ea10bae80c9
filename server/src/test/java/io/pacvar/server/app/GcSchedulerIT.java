package io.pacvar.server.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's JVM settings, in a process whose collector's log is read. */
@Tag("slow")
class GcSchedulerIT {
  private static final Path OPTIONS =
      Path.of("src/main/resources/launch/jvm.options").toAbsolutePath();

  @TempDir Path directory;

  @Test
  void aReloadForcesNoSweepOfTheHeapAndItsGarbageIsSweptAfterwards() throws IOException {
    // So slow a scan leaves time for the sweep on any machine.
    Files.writeString(
        directory.resolve("plant.yaml"),
        Served.OPEN.replace("scanMs: 10", "scanMs: 1000") + "tags: tags.csv\n");
    Files.writeString(directory.resolve("tags.csv"), tags(20_000));
    try (var server = serve("-Xlog:gc")) {
      server.ready();
      Wait.until(() -> assertThat(sweeps(server)).anyMatch(line -> line.contains("System.gc()")));
      int atStart = sweeps(server).size();
      Files.writeString(directory.resolve("tags.csv"), tags(30_000));
      assertThat(Child.pacvar(directory, "reload").succeed()).contains("Reloaded");
      Wait.until(() -> assertThat(sweeps(server)).hasSizeGreaterThan(atStart));
      assertThat(sweeps(server).stream().skip(atStart))
          .allMatch(line -> line.contains("System.gc()"));
    }
  }

  private Child serve(String javaOption) {
    return new Child(
        directory,
        Map.of(),
        Child.JAVA,
        "@" + OPTIONS,
        javaOption,
        "-jar",
        Child.JAR,
        "serve",
        "plant.yaml");
  }

  private static String tags(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj("V%1$d,AI,%1$d,0x1033\n"::formatted)
        .collect(Collectors.joining("", "NAME,TYPE,ID,CLSID\n", ""));
  }

  private static List<String> sweeps(Child server) {
    return server.out.stream().filter(line -> line.contains("Pause Full")).toList();
  }

  @Test
  void aHeapThatLeavesNoRoomToRunIsRefusedAtTheStart() throws IOException {
    Files.writeString(directory.resolve("plant.yaml"), Served.OPEN + "tags: tags.csv\n");
    Files.writeString(directory.resolve("tags.csv"), tags(200));
    try (var server = serve("-Xmx32m")) {
      assertThat(server.finish()).isEqualTo(2);
      assertThat(server.toString()).contains("JAVA_OPTS=-Xmx").doesNotContain("ready", "Exception");
    }
  }
}
