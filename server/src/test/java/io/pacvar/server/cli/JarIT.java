package io.pacvar.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Client;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, from a folder of its own. */
class JarIT {
  @TempDir Path directory;

  @Test
  void theJarKnowsItsVersion() {
    assertThat(Child.pacvar(directory, "--version").succeed()).matches("pacvar \\d+\\.\\d+\\.\\d+");
  }

  @Test
  void openingTheDemosValveFillsTheTankAndRaisesTheAlarm() {
    try (Child demo = Child.pacvar(directory, "demo", "--port", 0);
        Client client = Client.open(demo.ready())) {
      client.awaitStatus("T1_LV1.VAL", "Good");
      client.set("T1_LV1.VAL", 100);
      client.awaitValue("T1_LT1.LevelAlarm.ActiveState.Id", 1);
      assertThat(client.number("T1_FQ1.VALI")).isPositive();
      assertThat(demo.terminate()).isZero();
      assertThat(demo.toString()).contains("no security", "1. ", "2. ", "3. ");
      assertThat(directory).isDirectoryNotContaining("glob:**/pacvar-demo-*");
    }
  }

  @Test
  void aPasswordComesFromStandardInputAndAShortOneIsRefused() {
    Child.pacvar(directory, "user", "add", "ann", "--role", "operator")
        .type("long enough")
        .succeed();
    assertThat(Child.pacvar(directory, "user", "passwd", "ann").type("short").finish())
        .isEqualTo(2);
    assertThat(Child.pacvar(directory, "user", "list").succeed()).matches("ann +operator");
  }
}
