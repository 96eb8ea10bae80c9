package io.pacvar.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.pacvar.server.plant.Plant;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code check --print} makes of a plant, and what it says. */
public record Loaded(Cli result) {
  public static final String DEVICES =
      "devices: [{name: rio, endpoint: \"opc.tcp://127.0.0.1:1\"}]\n"
          + Plant.ADVISED_OUTPUTS
          + "\n";

  public static Loaded of(Path directory, String keys) {
    return new Loaded(
        Cli.run(
            "check",
            Client.attempt(
                () -> Files.writeString(directory.resolve("plant.yaml"), DEVICES + keys)),
            "--print"));
  }

  /** Some keys of each variable or channel, joined by bars. */
  public List<String> rows(String section, String... keys) {
    assertThat(result.status()).as(result.err()).isZero();
    var rows = new ArrayList<String>();
    Client.attempt(() -> new ObjectMapper().readTree(result.out()))
        .get(section)
        .forEach(
            row ->
                rows.add(
                    Stream.of(keys)
                        .map(key -> row.path(key).asText().replaceFirst("\\.0$", ""))
                        .collect(Collectors.joining("|"))));
    return rows;
  }

  public List<String> variables(String... keys) {
    return rows("variables", keys);
  }

  public String said() {
    return result.err();
  }
}
