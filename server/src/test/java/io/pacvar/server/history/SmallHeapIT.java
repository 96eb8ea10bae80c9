package io.pacvar.server.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.nodeset.Ids;
import io.pacvar.server.history.internal.GapMarks;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SmallHeapIT {
  private static final int COUNT = 2000;

  @Test
  void anAlarmStormOverALockedFileIsDroppedCountedAndMarked(@TempDir Path directory)
      throws Exception {
    Served.write(
        directory,
        IntStream.range(0, COUNT)
            .mapToObj(
                i ->
                    "  - {name: V%d, type: AI, id: %d, CLSID: 0x1033, HISP: 50, history: true}\n"
                        .formatted(i, i + 1))
            .collect(Collectors.joining("", Served.OPEN + "variables:\n", "")));
    var folder = new DataFolder(directory.resolve("data"));
    try (var server =
            new Child(
                directory,
                Map.of(),
                Child.JAVA,
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-jar",
                Child.JAR,
                "serve",
                "plant.yaml");
        Client client = Client.open(server.ready());
        Database file = Database.open(folder.history(), HistoryFile.MIGRATIONS, false)) {
      List<NodeId> nodes =
          IntStream.range(0, COUNT).mapToObj(i -> Ids.plant("V" + i + ".VAL")).toList();
      file.transaction(
          () -> {
            for (int round = 0; round < 130; round++) {
              var value = DataValue.valueOnly(new Variant(round % 2 * 60f + 1));
              assertThat(
                      Client.attempt(
                          () -> client.milo.writeValues(nodes, Collections.nCopies(COUNT, value))))
                  .allMatch(StatusCode::isGood);
            }
          });
      Wait.until(
          () ->
              assertThat(
                      file.number("SELECT count(*) FROM events WHERE body LIKE '%were dropped%'"))
                  .as("%s", server)
                  .isPositive());
      Wait.until(
          () ->
              assertThat(OldFile.read(folder, 1))
                  .anyMatch(sample -> sample.status() == GapMarks.LOST)
                  .last()
                  .matches(sample -> sample.value() == 61));
      assertThat(Cli.run("status", "--data", folder.path()).out())
          .containsPattern("[1-9]\\d+ .*dropped");
    }
  }
}
