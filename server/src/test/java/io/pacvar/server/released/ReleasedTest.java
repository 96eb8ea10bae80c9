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
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two promises, held against what each release itself showed. See its folder's README. */
class ReleasedTest {
  private static final Path RELEASE = Path.of("src/test/resources/releases/0b6528b");

  @TempDir Path directory;

  private static List<String> released(String name) throws IOException {
    return Files.readAllLines(RELEASE.resolve(name));
  }

  @Test
  void everyReleasedNodeArgumentAndStructureIsAsItWas() throws IOException {
    try (var served = new Served(directory, Surface.PLANT)) {
      Set<String> now = Surface.nodes(served.client());
      assertThat(released("nodes.txt"))
          .isNotEmpty()
          .filteredOn(fact -> !now.contains(fact))
          .isEmpty();
    }
  }

  @Test
  void everyReleasedCommandAndFlagIsThere() throws IOException {
    // What a command needed may have become optional.
    var now = Surface.commands();
    assertThat(released("commands.txt"))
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

  @Test
  void aPlantWithEveryReleasedKeyMeansWhatItMeant() throws IOException {
    Path plant = RELEASE.resolve("every-key.json");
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
  @Test
  void theReleasedDataFolderOpensWholeAndStaysWhole() throws Exception {
    Path data = Files.createDirectory(directory.resolve("data"));
    for (String file : List.of("pacvar.db", "history.db")) {
      Files.copy(RELEASE.resolve(file), data.resolve(file));
    }
    List<String> expected = released("contents.txt");
    Instant stopped = Instant.parse(expected.get(0));
    for (int start = 0; start < 2; start++) {
      try (var device = new MiloDevice();
          var served =
              new Served(
                  directory,
                  Files.readString(RELEASE.resolve("plant.yaml"))
                      .replace("opc.tcp://127.0.0.1:1", device.url()));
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
          .startsWith(released("audit.csv").toArray(String[]::new));
    }
  }
}
