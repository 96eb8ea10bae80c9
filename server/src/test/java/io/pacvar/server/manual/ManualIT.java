package io.pacvar.server.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual with the built jar, as a new user would. */
@Tag("slow")
class ManualIT {
  /** The pages whose commands use the Modbus plant of the tutorial. */
  private static final List<String> ON_THE_TANK =
      List.of("modbus", "troubleshooting", "reload", "history", "alarms", "security");

  private Reader reader;

  @BeforeEach
  void begin(@TempDir Path home) throws IOException {
    reader = new Reader(home);
  }

  @AfterEach
  void end() {
    reader.close();
  }

  private void follow(String page) throws IOException {
    reader.follow(Page.named(page).blocks());
  }

  private void followTutorial(boolean modbus) throws IOException {
    List<Page.Block> all = Page.named("getting-started").blocks();
    int first = (int) all.stream().takeWhile(block -> !block.code().contains("--modbus")).count();
    reader.follow(modbus ? all.subList(first, all.size()) : all.subList(0, first));
  }

  private void assertTheValveFillsTheTank(String valve, String level) {
    try (Client client = Client.open(reader.url())) {
      client.awaitStatus(valve + ".VAL", "Good");
      client.awaitStatus(level + ".VAL", "Good");
      assertThat(client.number(level + ".VAL")).isBetween(49.9, 50.1);
      client.set(valve + ".VAL", 100);
      Wait.until(() -> assertThat(client.number(level + ".VAL")).isGreaterThan(51));
    }
  }

  @Test
  void anIoListGivesLiveValuesOverOpcUa() throws IOException {
    followTutorial(false);
    assertTheValveFillsTheTank("Valve", "Level");

    follow("import");
    assertThat(reader.folder().resolve("tags.csv.1.bak")).exists();
  }

  @Test
  void aRegisterMapGivesLiveValuesOverModbus() throws IOException {
    follow("register-maps");
    assertTheValveFillsTheTank("Valve", "Level");
  }

  @Test
  void theOtherPagesWorkOnTheTutorialsModbusPlant() throws IOException {
    followTutorial(true);
    assertTheValveFillsTheTank("T1_LV1", "T1_LT1");

    for (String page : ON_THE_TANK) {
      follow(page);
    }
    assertThat(reader.shell("pacvar user list").succeed()).matches("alice +engineer");
  }

  @Test
  void aRestoreBringsBackWhatTheBackupHad() throws IOException {
    followTutorial(true);
    List<Page.Block> steps = Page.named("store").blocks();
    setLimit(70);
    reader.follow(steps.subList(0, 1));
    setLimit(60);
    reader.follow(steps.subList(1, steps.size()));

    try (Client client = Client.open(reader.url())) {
      assertThat(client.number("T1_LT1.HISP")).isEqualTo(70);
    }
  }

  private void setLimit(double value) {
    try (Client client = Client.open(reader.url())) {
      client.set("T1_LT1.HISP", value);
    }
  }

  @Test
  void aRecordingIsReplayed() throws IOException {
    follow("replay");
    assertThat(Files.readString(reader.folder().resolve("values.csv"))).contains("TT1", "72.5");
  }

  @Test
  void aTagListIsExported() throws IOException {
    follow("tag-lists");
    assertThat(Files.readString(reader.folder().resolve("live.csv"))).contains("T1_LT1", "T1_P1");
  }

  @Test
  void noOtherPageHasCommandsToType() {
    Stream<String> followed =
        Stream.concat(
            ON_THE_TANK.stream(),
            Stream.of(
                "getting-started", "import", "register-maps", "store", "replay", "tag-lists"));
    assertThat(Page.all())
        .filteredOn(
            page ->
                page.blocks().stream()
                    .flatMap(block -> block.commands().stream())
                    .anyMatch(command -> command.startsWith("pacvar ")))
        .containsExactlyInAnyOrderElementsOf(followed.map(Page::named).toList());
  }
}
