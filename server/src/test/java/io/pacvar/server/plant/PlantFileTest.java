package io.pacvar.server.plant;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.FieldDevice;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlantFileTest {
  @TempDir Path directory;

  private Cli check(String name, String text, String... options) throws IOException {
    return Cli.run(
        Stream.concat(
                Stream.of("check", Files.writeString(directory.resolve(name), text)),
                Stream.of(options))
            .toArray());
  }

  @Test
  void allErrorsComeAtOnceEachWithItsLineAndARemedy() throws IOException {
    Cli result =
        check(
            "plant.yaml",
            """
        scanMS: 5
        sever: {}
        devices:
          - {name: rio, endpoint: "http://x", user: me, password: hunter2}
        channels:
          - {type: AI, id: 1, device: roi, node: AI1}
          - {type: AI, id: 1}
        variables:
          - {name: A, type: AI, id: 1, CHID: 1, HIPS: 80}
          - {name: A, type: AI, id: 1, CHID: 1, HISP: 90, HIHISP: 80}
          - name: a.b
            type: AO
            id: 2
            CHID: 7
            T_FLT: fast
        """);
    assertThat(result.status()).isEqualTo(2);
    List<String> expected =
        List.of(
            "1:.*from 10 to 1000",
            "2:.*did you mean server",
            "4:.*opc.tcp://HOST:PORT",
            "4:.*environment variable",
            "6:.*did you mean rio",
            "6:.*not a NodeId",
            "7:.*declared at .*:6",
            "9:.*did you mean HISP",
            "10:.*has this name",
            "10:.*has id 1",
            "10:.*holds CHAI.1",
            "10:.*HISP is above HIHISP",
            "11:.*use _",
            "14:.*no channel CHAO.7",
            "15:.*not a number");
    assertThat(result.err().lines().toList().subList(0, expected.size()))
        .zipSatisfy(
            expected,
            (line, pattern) -> assertThat(line).matches(".*plant.yaml:" + pattern + ".*"));
    assertThat(result.err()).contains("15 errors").doesNotContain("hunter2", "\tat ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      variables: [{name: X, type: AI, id: 1, HISP: 80,5}]         | write decimals with a point
      variables: [{name: X, type: AI, id: 1, HISP: "27,648"}]     | could be a fraction or thousands
      variables: [{name: X, type: AI, id: 1, HISP: }]             | has no value
      variables: [{name: X, type: AI, id: 1, HISP: 1, hisp: 2}]   | given twice
      variables: [{name: X, type: AI, id: 1, HISP: .inf}]         | not a number
      variables: [{name: X, type: AI, id: 1, HISP: 1e39}]         | does not fit
      variables: [{name: &n X, type: AI, id: 1, unit: *n}]        | aliases
      variables: [{name: X, type: AI, id: 1, unit: %}]            | not valid YAML
      variables: [{name: X, type: AI, id: 1, history: maybe}]     | true or false
      variables: [{name: X, type: DI, id: 1, HISP: 1}]            | unknown key
      variables: [{name: X, type: AO, id: 1, onStart: 101}]       | outside LOENG..HIENG
      variables: [{name: PLC, type: AI, id: 1}]                   | uses the name PLC
      name: [[[[[[[[[[[[[[[[[[[[x]]]]]]]]]]]]]]]]]]]]             | nested deeper than 16
      server: {security: [Basic256]}                              | use one of
      tags: missing.csv                                           | there is no file
      just words                                                  | expected keys
      """)
  void nothingIsSilentlyMisread(String text, String message) throws IOException {
    Cli result = check("plant.yaml", text);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("plant.yaml:1: error", message);
  }

  @Test
  void textThatYamlWouldRetypeStaysTextAndDefaultsAreFilledIn() throws IOException {
    JsonNode variable =
        new ObjectMapper()
            .readTree(
                check(
                        "plant.yaml",
                        """
        Channels: [{Type: aivar, ID: 010, rawMin: 4, rawMax: 20}]
        variables: [{name: no, description: 1.10, unit: null, type: AI, id: 1, chid: 010, tdeah: 5, LOSP: 1, HISP: 9, HIENBL: off}]
        """,
                        "--print")
                    .out())
            .get("variables")
            .get(0);
    assertThat(
            Stream.of(
                    "name",
                    "description",
                    "CHID",
                    "CHIDDF",
                    "LORAW",
                    "HIRAW",
                    "T_DEAH",
                    "LOENBL",
                    "HIENBL",
                    "QALENBL")
                .map(key -> variable.get(key).asText()))
        .containsExactly("no", "1.10", "10", "10", "4", "20", "5", "true", "false", "true");
  }

  @Test
  void thePrintedPlantReadsBackTheSameAndJsonErrorsHaveLines() throws IOException {
    String printed =
        check(
                "plant.yaml",
                FieldDevice.plant(
                    "opc.tcp://plc:4840", ", user: me, password: \"${X}\"", ", onStart: 12.5"),
                "--print")
            .out();
    assertThat(check("plant.json", printed, "--print").out())
        .isEqualTo(printed)
        .contains("\"onStart\" : 12.5");
    assertThat(check("plant.json", "{\n\"name\": \"x\"\n\"scanMs\": 10}").err())
        .contains("plant.json:3: error: not valid JSON");
  }

  @Test
  void aSecondDocumentAndAnOversizedFileAreRefused() throws IOException {
    assertThat(check("plant.yaml", "name: a\n---\nname: b\n").err()).contains("second document");
    try (var file = new RandomAccessFile(directory.resolve("big.yaml").toFile(), "rw")) {
      file.setLength(65 << 20);
    }
    assertThat(Cli.run("check", directory.resolve("big.yaml")).err())
        .contains("larger than 64 MiB");
  }
}
