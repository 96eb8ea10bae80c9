package io.pacvar.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pacvar.model.Variable;
import io.pacvar.server.store.Database;
import io.pacvar.server.store.Schema;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoopCheckTest {
  private static Site site;
  private static Browser browser;

  @BeforeAll
  static void start(@TempDir Path directory) {
    site = new Site(directory, "port: 0", false);
    browser = new Browser(site.url()).as("eng");
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  private static List<String> steps(String name, String member) {
    return browser.view("check?name=" + name).path("check").findValuesAsText(member);
  }

  private static void apply(int raw) {
    site.device.set("AI", raw);
    Wait.until(
        () ->
            assertThat(site.<Double>read("LT", variable -> variable.channel().value()))
                .isEqualTo(raw));
  }

  @Test
  void aReadingThatIsForcedSimulatedBadOrHeldAtTheEndOfItsRangeDoesNotPass() {
    browser.ok(
        "check/start",
        "name",
        "LT",
        "points",
        "50, 50, 50, 0, 0, 50",
        "tolerance",
        "1",
        "wireBreak",
        true);
    browser.ok("force", "name", "LT", "value", "50", "minutes", "1");
    browser.ok("check/measure", "name", "LT", "step", 0);
    browser.ok("unforce", "name", "LT");
    browser.ok("simulate", "name", "LT", "value", "50");
    browser.ok("check/measure", "name", "LT", "step", 1);
    browser.ok("unsimulate", "name", "LT");
    site.device.setBad("AI");
    Wait.until(() -> assertThat(site.quality("LT")).isNotZero());
    browser.ok("check/measure", "name", "LT", "step", 2);
    int step = 3;
    for (int raw : new int[] {-600, -100, 14_000, -6912}) {
      apply(raw);
      Wait.until(() -> assertThat(site.quality("LT") < 0).isEqualTo(raw == -6912));
      browser.ok("check/measure", "name", "LT", "step", step++);
    }
    assertThat(steps("LT", "verdict"))
        .containsExactly("failed", "failed", "failed", "failed", "passed", "passed", "passed");
    assertThat(steps("LT", "remark"))
        .startsWith(
            "it is forced", "it is simulated", "its value is not good", "outside the tolerance");
    browser.ok("check/finish", "name", "LT");
    assertThat(browser.view("check?name=LT").path("standing").asText()).isEqualTo("failed");
  }

  @Test
  void aDiscreteInputPassesOnWhatTheFieldGivesAndARetestAddsAResult() throws SQLException {
    restContact();
    browser.ok("check/start", "name", "LS");
    browser.ok("force", "name", "CHDI.1", "value", "On", "minutes", "1");
    assertThat(steps("LS", "verdict")).containsExactly("open", "passed");
    browser.ok("unforce", "name", "CHDI.1");
    browser.ok("check/finish", "name", "LS", "comment", "stuck");
    browser.ok("check/start", "name", "LS");
    site.device.set("DI", 1);
    Wait.until(() -> assertThat(steps("LS", "verdict")).containsOnly("passed"));
    browser.ok("check/finish", "name", "LS");
    assertThat(browser.view("check?name=LS").path("results").findValuesAsText("passed"))
        .containsExactly("true", "false");
    browser.ok("parameters", "name", "LS", "values", Map.of("PRM.ISWRN", "1"));
    assertThat(browser.view("check?name=LS").path("standing").asText()).isEqualTo("passed");
    browser.ok("parameters", "name", "LS", "values", Map.of("PRM.INVERSE", "1"));
    assertThat(browser.view("check?name=LS").path("standing").asText()).isEqualTo("stale");
    try (Database store = Schema.open(site.served.folder, false)) {
      assertThatThrownBy(() -> store.execute("UPDATE loop_checks SET passed = 1"))
          .hasMessageContaining("never edited");
    }
  }

  @Test
  void anOutputGoesBackWhenTheBrowserGoesAwayOrCancelsAndAnotherUsersForceIsLeftAlone() {
    assertThat(browser.post("check/start", "name", "LV", "points", "25, 25", "seconds", "1").text())
        .contains("different numbers");
    browser.ok("check/start", "name", "LV", "points", "100, 50", "seconds", "1");
    browser.ok("check/drive", "name", "LV", "step", 0);
    Wait.until(() -> assertThat(site.device.writes()).containsExactly("AO=27648", "AO=6912"));
    assertThat(browser.post("check/confirm", "name", "LV", "step", 0, "passed", true).text())
        .contains("its time has run out");
    browser.ok("check/cancel", "name", "LV");

    browser.ok("check/start", "name", "LV", "points", "50, 0", "seconds", "600");
    browser.ok("check/drive", "name", "LV", "step", 0);
    Wait.until(() -> assertThat(site.device.writes()).hasSize(3));
    Served.write(
        site.directory, site.plant.replace("id: 4, CHID: 1,", "id: 4, CHID: 1, HIENG: 200,"));
    assertThat(Cli.run("reload", "--data", site.served.folder.path()).err())
        .contains("a loop check is under way on LV");
    assertThat(browser.post("rebind", "name", "CHAO.1", "variable", "LV", "free", true).text())
        .contains("a loop check is forcing LV");
    browser.ok("check/cancel", "name", "LV");
    Wait.until(() -> assertThat(site.device.writes()).hasSize(4).endsWith("AO=13824", "AO=6912"));

    browser.ok("check/start", "name", "LV", "points", "50, 0", "seconds", "600");
    browser.ok("check/drive", "name", "LV", "step", 0);
    browser.ok("force", "name", "LV", "value", "10", "endless", true);
    assertThat(browser.post("check/drive", "name", "LV", "step", 0).text())
        .contains("it is forced");
    browser.ok("check/cancel", "name", "LV");
    assertThat(
            site.<List<Object>>read(
                "LV", variable -> List.of(variable.isForced(), variable.value())))
        .containsExactly(true, 10.0);
  }

  @Test
  void aStuckContactDoesNotPassByBeingInvertedOrByTheTailOfAForce() {
    restContact();
    browser.ok("check/start", "name", "LS");
    for (int inverse : new int[] {1, 0}) {
      browser.ok("parameters", "name", "LS", "values", Map.of("PRM.INVERSE", "" + inverse));
      awaitContact(inverse);
    }
    browser.ok("parameters", "name", "LS", "values", Map.of("T_FLTSP", "300"));
    browser.ok("force", "name", "LS", "value", "On", "minutes", "1");
    browser.ok("unforce", "name", "LS");
    awaitContact(0);
    List<String> verdicts = steps("LS", "verdict");
    browser.ok("check/cancel", "name", "LS");
    browser.ok("parameters", "name", "LS", "values", Map.of("T_FLTSP", "0"));
    assertThat(verdicts).containsExactly("open", "passed");
  }

  /** Leaves the contact Off at the device, on its channel and in its variable. */
  private static void restContact() {
    site.device.set("DI", 0);
    Wait.until(
        () -> assertThat(site.<Double>read("LS", variable -> variable.channel().value())).isZero());
    browser.ok("parameters", "name", "LS", "values", Map.of("PRM.INVERSE", "0"));
    awaitContact(0);
  }

  private static void awaitContact(double value) {
    Wait.until(() -> assertThat(site.<Double>read("LS", Variable::value)).isEqualTo(value));
  }

  @Test
  void aReadingBeyondAnyFloatFailsAndCanBeShown() {
    browser.ok("parameters", "name", "LT", "values", Map.of("HIRAW", "1", "HIENG", "3e38"));
    apply(20_000);
    browser.ok("check/start", "name", "LT", "points", "50, 0", "tolerance", "1");
    browser.ok("check/measure", "name", "LT", "step", 0);
    List<String> verdicts = steps("LT", "verdict");
    browser.ok("check/cancel", "name", "LT");
    browser.ok("parameters", "name", "LT", "values", Map.of("HIRAW", "27648", "HIENG", "100"));
    assertThat(verdicts).startsWith("failed");
  }
}
