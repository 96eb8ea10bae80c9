package io.pacvar.server.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pacvar.server.plant.PlantReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case holds what a PACFramework listing gives once docs/differences.md is applied to it. */
class TraceTest {
  static List<Path> cases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/traces"))) {
      List<Path> cases = folders.sorted().toList();
      assertThat(cases).hasSize(24);
      return cases;
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void replayMatchesTheListingScanForScan(Path folder) throws IOException {
    List<String> expected = Files.readAllLines(folder.resolve("expected.csv"));
    List<String> header = List.of(expected.get(0).split(",", -1));
    var out = new StringWriter();
    Replay.run(
        PlantReader.readOffline(folder.resolve("plant.json"), remark -> {}),
        folder.resolve("stimulus.csv"),
        59_900,
        header.subList(1, header.size()),
        out,
        warning -> {});

    List<String> actual = out.toString().lines().toList();
    assertThat(actual).hasSameSizeAs(expected).startsWith(expected.get(0));
    for (int row = 1; row < expected.size(); row++) {
      String[] want = expected.get(row).split(",", -1);
      String[] got = actual.get(row).split(",", -1);
      for (int i = 0; i < want.length; i++) {
        double tolerance =
            header.get(i).equals("X.VAL") ? 0.01 : header.get(i).equals("CHAO.1.VAL") ? 1 : 0;
        assertThat(Double.parseDouble(got[i]))
            .as(
                "%s %s: %s, expected %s",
                folder.getFileName(), header.get(i), actual.get(row), expected.get(row))
            .isCloseTo(Double.parseDouble(want[i]), within(tolerance));
      }
    }
  }
}
