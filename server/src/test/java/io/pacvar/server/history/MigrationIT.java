package io.pacvar.server.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.store.DataFolder;
import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class MigrationIT {
  @TempDir Path directory;

  @Test
  void aServerThatIsKilledWhileItMigratesLosesNoSample() throws Exception {
    var folder = new DataFolder(directory.resolve("data"));
    List<List<Sample>> old =
        IntStream.range(0, 3).mapToObj(i -> OldFile.walk(i, 300_000, 100)).toList();
    OldFile.write(folder, old);
    // The file is over its limit, and must not be trimmed for it before it has shrunk.
    Served.write(
        directory,
        Served.OPEN
            + "history: {megabytes: 8}\nvariables: [{name: V0, type: AI, id: 1, CLSID: 0x1033, history: true}]");
    try (Child server = Child.pacvar(directory, "serve", "plant.yaml")) {
      server.ready();
      Wait.until(() -> assertThat(OldFile.left(folder)).isLessThan(900_000));
    }
    assertThat(OldFile.left(folder)).isPositive();
    assertThat(OldFile.read(folder, 1).subList(0, 300_000)).isEqualTo(old.get(0));
    try (Child server = Child.pacvar(directory, "serve", "plant.yaml")) {
      server.ready();
      Wait.until(() -> assertThat(OldFile.left(folder)).isZero());
      assertThat(server.terminate()).isZero();
    }
    for (int i = 0; i < old.size(); i++) {
      assertThat(OldFile.read(folder, i + 1).subList(0, 300_000)).isEqualTo(old.get(i));
    }
    assertThat(Files.size(folder.history())).isLessThan(4 * 900_000);
  }
}
