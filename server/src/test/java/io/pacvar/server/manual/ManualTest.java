package io.pacvar.server.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.pacvar.server.cli.Main;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Checks what the manual names. {@link ManualIT} follows its steps. */
class ManualTest {
  /** The tag list of a page that does not show one, with what the example formulas read. */
  private static final String TAGS =
      """
      NAME,TYPE,ID,CHID
      F1_PT1,AI,101,101
      F1_PT2,AI,102,102
      R1_TT1,AI,103,103
      R1_TT2,AI,104,104
      R1_TT3,AI,105,105
      P1,DO,106,106
      P1_RUN,DI,107,107
      """;

  static List<Page> pages() {
    return Page.all();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyPlantFilePassesTheCheck(Page page, @TempDir Path directory) throws IOException {
    Files.writeString(directory.resolve("tags.csv"), TAGS);
    for (Page.Block block : page.blocks()) {
      if (block.savedAs().equals("tags.csv")) {
        Files.writeString(directory.resolve("tags.csv"), block.code());
      } else if (block.language().equals("yaml")) {
        String operands = block.code().contains("formula:") ? "tags: tags.csv\n" : "";
        Path plant = Files.writeString(directory.resolve("plant.yaml"), block.code() + operands);
        Cli checked = Cli.run("check", plant);
        assertThat(checked.status()).as("%s%s", block.code(), checked.err()).isZero();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandInTheTextExistsWithItsOptions(Page page) {
    for (String command : page.find("`pacvar ([a-z-][^`>]*)[^`]*`")) {
      if (!command.equals("rehearse") && !command.startsWith("ready:")) {
        Throwable refusal =
            catchThrowable(
                () ->
                    new CommandLine(Main.class)
                        .setCaseInsensitiveEnumValuesAllowed(true)
                        .parseArgs(command.strip().split("\\s+", -1)));
        // A sentence may leave out a command's arguments.
        assertThat(refusal == null || refusal instanceof CommandLine.MissingParameterException)
            .as("pacvar %s: %s", command, refusal)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Page page) {
    for (String link : page.find("\\]\\((?!https?:)([^)]+)\\)")) {
      String[] parts = link.split("#", -1);
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length > 1) {
        assertThat(new Page(target).anchors()).as(link).contains(parts[1]);
      }
    }
  }

  @Test
  void theIndexListsEveryPage() {
    String index = Page.all().get(0).text();
    assertThat(Page.all().stream().skip(1))
        .allMatch(page -> index.contains("(" + page.toString().replace('\\', '/') + ")"));
  }

  @Test
  void theArchitecturePageNamesClassesThatExist() {
    Set<String> classes;
    try (Stream<Path> files =
        Stream.of("model/src", "server/src/main", "server/src/test/java", "nodeset/src")
            .map(Page.ROOT::resolve)
            .flatMap(ManualTest::walk)) {
      classes = files.map(file -> file.getFileName().toString()).collect(Collectors.toSet());
    }
    assertThat(Page.named("architecture").find("`(?:[a-z.]+\\.)?([A-Z][a-z]\\w+)(?:\\.\\w+)?`"))
        .hasSizeGreaterThan(30)
        .allMatch(name -> classes.contains(name + ".java"));
  }

  @SuppressWarnings("StreamResourceLeak") // flatMap closes it.
  private static Stream<Path> walk(Path folder) {
    return Client.attempt(() -> Files.walk(folder));
  }
}
