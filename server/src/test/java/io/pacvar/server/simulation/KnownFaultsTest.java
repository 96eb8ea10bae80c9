package io.pacvar.server.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plays the scripts of known-faults.txt. Each has a line with its name, and shows a fault that was
 * once seen.
 */
class KnownFaultsTest {
  static Stream<Named<Script>> scripts() throws IOException {
    String text = Files.readString(Path.of("src/test/resources/simulation/known-faults.txt"));
    return Stream.of(text.strip().split("\\R\\R", -1))
        .map(part -> part.split("\\R", 2))
        .map(part -> Named.of(part[0].substring(2), Script.parse(part[1])));
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void breaksNoRule(Script script) {
    assertThat(new Search().play(script, null).map(Violation::getMessage)).isEmpty();
  }
}
