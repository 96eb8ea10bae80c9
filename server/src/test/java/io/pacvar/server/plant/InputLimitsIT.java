package io.pacvar.server.plant;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.testing.Child;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each stated limit holds in a small heap. */
@Tag("slow")
class InputLimitsIT {
  private static final String PLANT = "variables: [{name: A, type: AI, id: 1, CLSID: 0x1033}]\n";

  @TempDir Path directory;

  private void write(String name, String start, String repeated, int times, String end)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(directory.resolve(name))) {
      out.write(start);
      for (int i = 0; i < times; i++) {
        out.write(repeated);
      }
      out.write(end);
    }
  }

  private void check(String name, int status, String message) {
    var check =
        new Child(directory, Map.of(), Child.JAVA, "-Xmx256m", "-jar", Child.JAR, "check", name);
    assertThat(check.finish()).as("%s", check).isEqualTo(status);
    assertThat(check.toString()).contains(message).doesNotContain("OutOfMemory", "\tat ");
  }

  @Test
  void commentsUpToTheSizeLimitLoad() throws IOException {
    write("plant.yaml", "", "#" + "x".repeat(62) + "\n", 63 << 14, PLANT);
    check("plant.yaml", 0, "ok");
    write("plant.yaml", "", "#" + "x".repeat(62) + "\n", 65 << 14, PLANT);
    check("plant.yaml", 2, "64 MiB");
  }

  @Test
  void tooManyValuesAreRefused() throws IOException {
    write("plant.json", "{\"variables\": [", "{\"id\": 1, \"name\": \"A\"},", 1_900_000, "{}]}");
    check("plant.json", 2, "values");
  }

  @Test
  void aListOfJustUnderTenMillionCellsLoadsAndOneOverIsRefused() throws IOException {
    Files.writeString(directory.resolve("plant.yaml"), "tags: tags.csv\n");
    try (Writer out = Files.newBufferedWriter(directory.resolve("tags.csv"))) {
      out.write(
          "NAME,TYPE,ID,CLSID"
              + IntStream.range(0, 495).mapToObj(i -> ",Remark " + i).collect(Collectors.joining())
              + "\n");
      for (int id = 1; id < 20_000; id++) {
        out.write("V" + id + ",AI," + id + ",0x1033" + ",abc".repeat(495) + "\n");
      }
    }
    check("plant.yaml", 0, "ok");
    Files.writeString(
        directory.resolve("tags.csv"),
        (",a".repeat(499) + "\n").repeat(100),
        StandardOpenOption.APPEND);
    check("plant.yaml", 2, "10000000 cells");
  }
}
