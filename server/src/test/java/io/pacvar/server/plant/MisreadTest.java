package io.pacvar.server.plant;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.testing.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists that could load as something other than what they show. */
class MisreadTest {
  private static final String WIRED = "NAME,TYPE,ID,DEV,NODE";

  @TempDir Path directory;

  private Loaded load(String csv, String keys) throws IOException {
    Files.writeString(directory.resolve("tags.csv"), csv);
    return Loaded.of(directory, "tags: tags.csv\n" + keys);
  }

  private Loaded workbook(List<String> rows, Consumer<Worksheet> more) throws IOException {
    try (var book =
        new org.dhatim.fastexcel.Workbook(
            Files.newOutputStream(directory.resolve("tags.xlsx")), "test", "1.0")) {
      book.newWorksheet("cover").value(0, 0, "Kiln");
      Worksheet sheet = book.newWorksheet("tags");
      for (int r = 0; r < rows.size(); r++) {
        String[] cells = rows.get(r).split("\\|", -1);
        for (int c = 0; c < cells.length; c++) {
          sheet.value(r, c, cells[c].isEmpty() ? null : cells[c]);
        }
      }
      more.accept(sheet);
    }
    return Loaded.of(directory, "tags: tags.xlsx");
  }

  @Test
  void aMergedCellHoldsForEachOfItsRows() throws IOException {
    Loaded plant =
        workbook(
            List.of(
                "NAME|TYPE|ID|AREA|SIGNAL|UNIT|SCALE|HIHISP|CHID|Terminal",
                "A|AI|1|Kiln|4-20mA|°C|(0..1200)|1100|1|+",
                "|||||||||-",
                "B|AI|2||||||2",
                "C|AI|3||||||3"),
            sheet -> {
              IntStream.rangeClosed(3, 7)
                  .forEach(column -> sheet.range(1, column, 3, column).merge());
              sheet.range(1, 0, 2, 0).merge();
            });
    assertThat(plant.variables("name", "area", "unit", "HIENG", "HIHISP"))
        .containsExactly("A|Kiln|°C|1200|1100", "B|Kiln|°C|1200|1100", "C|||100|0");
    assertThat(plant.rows("channels", "signal")).containsExactly("4-20mA", "4-20mA", "percent");
  }

  @Test
  void aStruckRowAndASidewaysMergeLoadWithAWarning() throws IOException {
    Loaded plant =
        workbook(
            List.of("NAME|TYPE|ID|HISP|HIHISP", "A|AI|1|80", "M2|DO|2"),
            sheet -> {
              sheet.range(1, 3, 1, 4).merge();
              sheet.style(2, 0).strikethrough().set();
            });
    assertThat(plant.variables("name")).containsExactly("A", "M2");
    assertThat(plant.said()).contains("row 3, M2: has text that is struck out", "HIHISP is merged");
  }

  @Test
  void aTrueNumberSaysNothingOfHowATextWasTyped() throws IOException {
    assertThat(
            workbook(
                    List.of("NAME|TYPE|ID|HIENG|HYST", "A|AI|1|1.600"),
                    sheet -> sheet.value(1, 4, 0.5))
                .said())
        .contains("'1.600' could be");
    assertThat(load("NAME;TYPE;ID;HIENG\nA;AI;1.0;1.600\n", "").said())
        .contains("'1.600' could be");
  }

  @Test
  void aDeclaredDecimalMarkSettlesThousandsUnlessTheListContradictsIt() throws IOException {
    String csv = "NAME,TYPE,ID,HIENG,HISP,HYST\nF,AI,1,\"2,500\",\"2,100.5\",0.5\n";
    assertThat(load(csv, "decimal: point").variables("HIENG", "HISP"))
        .containsExactly("2500|2100.5");
    assertThat(load(csv, "decimal: comma").said())
        .contains("error: 2,100.5 and 0.5 contradict 'decimal: comma'");
    assertThat(load(csv, "").said()).contains("'2,500' could be");
    assertThat(
            load("NAME;TYPE;ID;HIENG;HYST\nF;AI;1;2.500;0,5\n", "decimal: comma")
                .variables("HIENG"))
        .containsExactly("2500");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ,SIGNAL,LORAW,HIRAW   | ,engineering,0,2000 | warning: row 2, A: LORAW, HIRAW: no effect
      ,SIGNAL,SQRT          | ,engineering,yes    | SQRT: no effect
      ,SIGNAL,rawMin,rawMax | ,engineering,0,2000 | rawMin and rawMax: no effect
      ,historyDeadband      | ,2                  | historyDeadband has no effect
      ,T_DEAH               | ,20                 | T_DEAH has no effect while HIENBL is off
      ,SUBTYPE,Note         | ,4-20mA,checked     | notice: column 'SUBTYPE' is ignored; it looks like SIGNAL
      ,Range Max,HH,Notes   | ,1600,1400,x        | 'Range Max' looks like HIENG, 'HH' looks like HIHISP; rename them, or have 'pacvar import'
      ,Mode,Date,Line,Model | ,a,b,c,d            | notice: ignored columns
      """)
  void whatIsIgnoredIsSaidWithNoFalseHint(String columns, String cells, String message)
      throws IOException {
    Loaded plant = load(WIRED + columns + "\nA,AI,1,rio,i=5" + cells + "\n", "");
    assertThat(plant.variables("HIENG")).containsExactly("100");
    assertThat(plant.said()).contains(message).doesNotContain("did you mean");
  }

  @Test
  void whatIsNotWiredIsNamed() throws IOException {
    assertThat(load("NAME,TYPE,ID,CHID,DEV,NODE\nA,AI,1,1,rio,i=5\nB,AI,2,2,,\n", "").said())
        .contains("warning: B has no NODE");
    assertThat(load("NAME,TYPE,ID,SIGNAL\nA,AI,1,4-20mA\nB,DI,2,\n", "").said().lines())
        .singleElement()
        .asString()
        .contains("2 variables have no channel");
  }

  @Test
  void polishLettersStayIntact() throws IOException {
    Files.write(
        directory.resolve("tags.csv"),
        "NAME;TYPE;ID;DESCRIPTION\nA;AI;1;Ciśnienie wody zasilającej kocioł\n"
            .getBytes("windows-1250"));
    assertThat(Loaded.of(directory, "tags: tags.csv").variables("description"))
        .containsExactly("Ciśnienie wody zasilającej kocioł");
    Files.write(
        directory.resolve("tags.csv"),
        "NAME;TYPE;ID;DESCRIPTION;UNIT\nA;AI;1;Débit du cœur;Nm³/h\n".getBytes("windows-1252"));
    assertThat(Loaded.of(directory, "tags: tags.csv").variables("description", "unit"))
        .containsExactly("Débit du cœur|Nm³/h");
  }

  @Test
  void aNearMissOfAHeaderIsNamedWithWhatItLacks() throws IOException {
    assertThat(load("Boiler\nTag;I/O Type;Service\nPT-10;AI;Steam\n", "").said())
        .contains("row 2 looks like the header, but lacks NAME, TYPE, ID", "pacvar import");
  }

  @Test
  void oneCauseIsOneMessage() throws IOException {
    Function<String, String> rows =
        pattern ->
            IntStream.rangeClosed(1, 2000)
                .mapToObj(i -> pattern.formatted(i) + "\n")
                .collect(Collectors.joining());
    assertThat(load("NAME,TYPE\n" + rows.apply("V%d,AI"), "").said())
        .contains("column ID: missing")
        .endsWith("1 error\n");
    assertThat(load(WIRED + "\n" + rows.apply("V%1$d,AI,%1$d,plc,i=%1$d"), "").said())
        .contains("likewise 1999 more rows: 3, 4")
        .endsWith("1 error\n");
    assertThat(load("NAME,TYPE,ID,HISP\n" + rows.apply("V%1$d,AI,%1$d,%1$d%%"), "").said())
        .contains("likewise 1995 more rows")
        .endsWith("5 errors\n");
  }
}
