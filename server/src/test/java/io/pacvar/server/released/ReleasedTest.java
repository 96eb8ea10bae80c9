package io.pacvar.server.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The two promises, held against what each release itself showed. See its folder's README. */
@Tag("slow")
class ReleasedTest {
  /** Time for a write that must not come: a refused or pending order is tried each second. */
  private static final long QUIET_MS = 1500;

  @TempDir Path directory;

  static List<Release> all() throws IOException {
    return Release.all();
  }

  static List<Release> withHttp() throws IOException {
    return Release.with("http.txt");
  }

  static List<Release> withLoopChecks() throws IOException {
    return Release.with("loop-checks.csv");
  }

  static List<Release> withWorkUnderWay() throws IOException {
    return Release.with("under-way");
  }

  @ParameterizedTest
  @MethodSource("all")
  void everyReleasedNodeArgumentAndStructureIsAsItWas(Release release) throws IOException {
    try (var device = new MiloDevice();
        var served = new Served(directory, Surface.PLANT.replace(Release.ENDPOINT, device.url()))) {
      Set<String> now = Surface.nodes(served.client());
      assertThat(release.lines("nodes.txt"))
          .isNotEmpty()
          .filteredOn(fact -> !now.contains(fact))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void everyReleasedCommandAndFlagIsThere(Release release) throws IOException {
    // What a command needed may have become optional.
    var now = Surface.commands();
    assertThat(release.lines("commands.txt"))
        .allMatch(
            fact -> now.contains(fact) || now.stream().anyMatch(other -> needsLess(other, fact)));
  }

  private static boolean needsLess(String now, String released) {
    List<String> mine = List.of(now.split(" needs \\[|, |]", -1));
    List<String> theirs = List.of(released.split(" needs \\[|, |]", -1));
    return mine.get(0).equals(theirs.get(0))
        && mine.stream()
            .distinct()
            .allMatch(
                need -> Collections.frequency(mine, need) <= Collections.frequency(theirs, need));
  }

  @ParameterizedTest
  @MethodSource("all")
  void aPlantWithEveryReleasedKeyMeansWhatItMeant(Release release) throws IOException {
    Path plant = release.file("every-key.json");
    var json = new ObjectMapper();
    assertContains(
        json.readTree(Cli.ok("check", plant, "--print")), json.readTree(plant.toFile()), "");
  }

  private static void assertContains(JsonNode now, JsonNode then, String path) {
    if (then.isObject()) {
      then.properties()
          .forEach(
              key ->
                  assertContains(
                      now.path(key.getKey()), key.getValue(), path + "/" + key.getKey()));
    } else if (then.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(then.size());
      for (int i = 0; i < then.size(); i++) {
        assertContains(now.path(i), then.get(i), path + "/" + i);
      }
    } else {
      assertThat(now).as(path).isEqualTo(then);
    }
  }

  /** The second start reads what the first has made of the folder. */
  @ParameterizedTest
  @MethodSource("all")
  void theReleasedDataFolderOpensWholeAndStaysWhole(Release release) throws Exception {
    Path data = release.copyData(directory, "pacvar.db", "history.db");
    List<String> expected = release.lines("contents.txt");
    Instant stopped = release.stopped();
    for (int start = 0; start < 2; start++) {
      try (var device = new MiloDevice();
          var served = new Served(directory, release.plant(device));
          Client client = Client.login(served.url(), "shift1", "a released password")) {
        Wait.until(
            () -> assertThat(device.writes()).containsExactlyInAnyOrder("AO=20736", "DO=false"));
        Wait.until(
            () ->
                assertThat(Contents.read(client, stopped))
                    .containsExactlyElementsOf(expected.subList(1, expected.size())));
        assertThat(client.call("PT", "Unforce"))
            .as("as an operator")
            .isEqualTo("Bad_UserAccessDenied");
      }
      assertThat(Cli.ok("audit", "--data", data, "--csv").lines().toList())
          .startsWith(release.lines("audit.csv").toArray(String[]::new));
    }
  }

  @ParameterizedTest
  @MethodSource("withHttp")
  void everyReleasedRouteAndMetricIsThere(Release release) throws Exception {
    assertThat(Http.surface(directory)).containsAll(release.lines("http.txt"));
  }

  @ParameterizedTest
  @MethodSource("withLoopChecks")
  void aReleasedLoopCheckKeepsItsReadingsAndDoesNotTurnStale(Release release) throws Exception {
    release.copyData(directory, "pacvar.db", "history.db");
    for (int start = 0; start < 2; start++) {
      try (var device = new MiloDevice();
          var served = new Served(directory, release.plant(device))) {
        assertThat(Http.loopChecks(served).lines())
            .containsExactlyElementsOf(release.lines("loop-checks.csv"));
      }
    }
  }

  /** The device is as the killed release left it. The second start finds nothing left to do. */
  @ParameterizedTest
  @MethodSource("withWorkUnderWay")
  void aPulseAndTimedForcesThatAKillCutShortAreEndedOnce(Release release) throws Exception {
    var killed = new Release(release.file("under-way"));
    killed.copyData(directory, "pacvar.db");
    try (var device = new MiloDevice()) {
      device.set("DO", 1);
      device.set("AO", 13_824);
      device.add("AUXO", (short) 20_736);
      for (int start = 0; start < 2; start++) {
        try (var served = new Served(directory, killed.plant(device))) {
          Client client = served.client();
          client.awaitValue("DO.ACTUAL", 0);
          client.awaitValue("AO.ACTUAL", 25);
          client.awaitValue("CHAO.2.RAW", 2765);
          client.letRun(QUIET_MS);
          assertThat(client.value("DO.VAL")).isEqualTo(false);
          assertThat(client.number("AO.VAL")).isEqualTo(25);
          for (String point : List.of("DO", "AO", "CHDO.1", "CHAO.1", "CHAO.2")) {
            assertThat(client.value(point + ".STA.FRC")).as(point).isEqualTo(false);
          }
        }
        assertThat(device.writes())
            .as("after start %d", start + 1)
            .containsExactlyInAnyOrder("DO=false", "AO=6912", "AUXO=2765");
      }
    }
  }
}
