package io.pacvar.server.plant;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Served;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TagListTest {
  private static final String CLEAN =
      """
      NAME,TYPE,ID,CHID,DESCRIPTION,DEV,NODE,SIGNAL,HISP,HYST,history
      LT,AI,1,1,Рівень у баку,rio,"ns=2;s=L",4-20mA,80.5,0.25,yes
      LS,DI,2,1,"Верхній, аварійний",rio,"ns=2;s=S",,,,no
      """;
  private static final String DEVICES =
      "devices: [{name: rio, endpoint: \"opc.tcp://plc:4840\"}]\n";

  @TempDir Path directory;

  private Cli check(String keys) throws IOException {
    return Cli.run(
        "check", Files.writeString(directory.resolve("plant.yaml"), DEVICES + keys), "--print");
  }

  private Cli load(String csv, String charset, String keys) throws IOException {
    Files.write(directory.resolve("tags.csv"), csv.getBytes(charset));
    return check("tags: tags.csv\n" + keys);
  }

  private Cli load(String csv) throws IOException {
    return load(csv, "UTF-8", "");
  }

  static Stream<List<String>> savedForms() {
    String semicolons = CLEAN.replaceAll(",(?! )", ";").replaceAll("(\\d)\\.(\\d)", "$1,$2");
    return Stream.of(
        List.of("\uFEFF" + CLEAN.replace("\n", "\r\n"), "UTF-8"),
        List.of(CLEAN, "UTF-16"),
        List.of(CLEAN, "UTF-16LE"),
        List.of(CLEAN, "windows-1251"),
        List.of(semicolons, "windows-1251"),
        List.of("sep=;\n" + semicolons, "UTF-8"),
        List.of(CLEAN.replace(",AI,", ",ai.,").replace(",DI,", ",DI_VAR,"), "UTF-8"),
        List.of("\uFEFF" + CLEAN.replaceAll(",(?! )", "\t"), "UTF-16LE"),
        List.of("I/O list, rev. 3\n,,,\n\n" + CLEAN.replace("\nLS", "\n,,,,\n\nLS"), "UTF-8"),
        List.of(
            CLEAN.replace("NAME,TYPE", "TagName, type ").replace("yes", "x").replace("no\n", "0\n"),
            "UTF-8"));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void aFileAsPeopleSaveItGivesTheSamePlant(List<String> form) throws IOException {
    String clean = load(CLEAN).out();
    assertThat(clean).contains("Рівень у баку", "\"HISP\" : 80.5", "ns=2;s=L", "4-20mA");
    Cli result = load(form.get(0), form.get(1), "");
    assertThat(result.out()).as(result.err()).isEqualTo(clean);
  }

  @Test
  void aSourceAddressThatIsANodeIdWiresItsRowAsANodeDoes() throws IOException {
    String list = "NAME,TYPE,ID,DEV,NODE\nLT,AI,7,rio,i=5\n";
    String byNode = load(list).out();
    assertThat(byNode).contains("\"CHID\" : 7", "i=5");
    assertThat(load(list.replace("NODE", "SRCADR")).out()).isEqualTo(byNode);
  }

  @Test
  void aWesternCodePageIsRecognisedAndADoubtfulOneMustBeNamed() throws IOException {
    assertThat(load("NAME,TYPE,ID,DESCRIPTION,UNIT\nT,AI,1,Größe,°C\n", "windows-1252", "").out())
        .contains("Größe", "°C");
    assertThat(load(CLEAN.replace('і', 'и'), "IBM866", "").err())
        .contains("tags.csv:2: error", "encoding:");
    assertThat(load(CLEAN.replace('і', 'и'), "IBM866", "encoding: cp866").out())
        .contains("Ривень у баку");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      NAME;TYPE;ID;HIRAW  | A;AI;1;27.648  | row 2, A: column HIRAW: '27.648' could be
      NAME,TYPE,ID,HISP   | A,AI,1,80,5    | row 2 has 5 cells
      NAME,TYPE,ID,HISP   | A,DI,1,80      | column HISP does not apply
      NAME,TYPE,ID,HISP   | A,AI,1,80%     | column HISP: '80%' is not a number
      NAME,TYPE,ID,ID     | A,AI,1,2       | column ID appears twice
      NAME,TYPE,ID,NODE   | A,AI,1,i=5     | column DEV: missing
      NAME,TYPE,ID        | "A,AI,1        | check the quotes
      TAG,KIND            | A,AI           | no header
      """)
  void whatIsAmbiguousIsAnErrorThatNamesThePlace(String header, String row, String message)
      throws IOException {
    Cli result = load(header + "\n" + row + "\n");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @Test
  void theDecimalMarkIsSettledByOtherCellsOrByTheUser() throws IOException {
    assertThat(load("NAME;TYPE;ID;HISP;HYST\nA;AI;1;1,234;0,5\n").out())
        .contains("\"HISP\" : 1.234");
    assertThat(load("NAME;TYPE;ID;HISP\nA;AI;1;1.234\n", "UTF-8", "decimal: point").out())
        .contains("\"HISP\" : 1.234");
  }

  private Cli workbook(Consumer<Worksheet> more) throws IOException {
    try (var book =
        new org.dhatim.fastexcel.Workbook(
            Files.newOutputStream(directory.resolve("master.xlsx")), "test", "1.0")) {
      book.newWorksheet("acts").value(0, 0, "other data");
      Worksheet sheet = book.newWorksheet("tags");
      List<String> rows =
          List.of(
              "ID|TAGNAME|DESCRIPTION|TYPE|CHID|UNIT|SCALE|SRCADR|DEV|ACTTR|MODID|HISP|LOSPP",
              "|T1_LT1|Рівень|AI||%|(0..16,5)|%IW0.1.0|CPU1|x|m1",
              "|NET1||NAI|||(-50..150)",
              "|NET2||NDO",
              "|T1_LS||DI|||(0..1)|ns=2;s=S|rio");
      for (int r = 0; r < rows.size(); r++) {
        String[] cells = rows.get(r).split("\\|", -1);
        for (int c = 0; c < cells.length; c++) {
          sheet.value(r, c, cells[c]);
        }
        if (r > 0) {
          sheet.value(r, 0, r);
          sheet.value(r, 4, 1);
        }
      }
      sheet.value(1, 11, 1.234);
      more.accept(sheet);
    }
    return check("tags: master.xlsx");
  }

  @Test
  void aMasterDataWorkbookLoadsAsItIs() throws IOException {
    Cli result = workbook(sheet -> {});
    assertThat(result.err().lines()).hasSize(3);
    assertThat(result.err())
        .contains(
            "ignored columns: 'ACTTR', 'MODID'",
            "'LOSPP' is ignored; did you mean LOSP?",
            "T1_LT1, NET2 have no NODE");
    JsonNode plant = new ObjectMapper().readTree(result.out());
    assertThat(plant.get("channels").findValuesAsText("type"))
        .containsExactlyInAnyOrder("AI", "NAI", "NDO", "DI");
    assertThat(plant.get("channels").findValuesAsText("node")).containsExactly("ns=2;s=S");
    assertThat(
            Stream.of("/0/HIENG", "/0/HISP", "/1/LOENG", "/1/CLSID")
                .map(path -> plant.get("variables").at(path).asText()))
        .containsExactly("16.5", "1.234", "-50", "0x1032");
  }

  @ParameterizedTest
  @CsvSource({"0%, percentage", "d-mmm, date"})
  void aCellThatTheSpreadsheetRetypedIsRefused(String format, String word) throws IOException {
    assertThat(workbook(sheet -> sheet.style(1, 11).format(format).set()).err())
        .contains("row 2", "column HISP", word);
  }

  @Test
  void anArchiveThatIsNoWorkbookOrUnpacksWithoutEndIsRefused() throws IOException {
    for (int megabytes : new int[] {1, 257}) {
      try (var zip = new ZipOutputStream(Files.newOutputStream(directory.resolve("tags.xlsx")))) {
        zip.setLevel(1);
        zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
        for (int i = 0; i < megabytes; i++) {
          zip.write(new byte[1 << 20]);
        }
      }
      assertThat(check("tags: tags.xlsx").err())
          .contains(megabytes == 1 ? "not a readable xlsx" : "more than 256 MiB");
    }
  }

  @Test
  void anExportHoldsTheLiveParametersLoadsBackTheSameAndRunsNoFormula() throws IOException {
    String plant =
        Served.OPEN
            + """
        channels: [{type: AI, id: 1, rawMin: -10, rawMax: 10}, {type: AI, id: 2}, {type: NDO, id: 1}]
        variables:
          - {name: "-X", type: AI, id: 1, CHID: 1, description: "=cmd|' /C calc'!A0", unit: "'@x", area: "+a;b", HISP: 80, LOENG: -1.125}
          - {name: "# P", type: NDO, id: 2, CHID: 1, onStart: true}
        """;
    String csv;
    try (var served = new Served(directory, plant)) {
      served.client().set("-X.HISP", 70.5);
      csv = Cli.ok("export", directory.resolve("plant.yaml"));
    }
    assertThat(csv)
        .contains("'-X,", "'=cmd", ",70.5,")
        .doesNotContainPattern("(?m)(^|,)\"?([=+@]|-\\D)");
    String expected =
        Cli.ok(
            "check", Served.write(directory, plant.replace("HISP: 80", "HISP: 70.5")), "--print");
    Files.writeString(directory.resolve("tags.csv"), csv);
    JsonNode back =
        new ObjectMapper()
            .readTree(
                Cli.ok(
                    "check", Served.write(directory, Served.OPEN + "tags: tags.csv"), "--print"));
    assertThat(back.get("variables"))
        .isEqualTo(new ObjectMapper().readTree(expected).get("variables"));
    assertThat(back.get("channels"))
        .containsExactlyInAnyOrderElementsOf(new ObjectMapper().readTree(expected).get("channels"));
  }

  @Test
  void aStrayByteOrAForeignCodePageIsNotTakenForAWindowsOne() throws IOException {
    String text = "NAME,TYPE,ID,DESCRIPTION\nA,AI,1,Größe\nB,AI,2,Höhe?\n";
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 2] = (byte) 0xE9;
    Files.write(directory.resolve("tags.csv"), bytes);
    assertThat(check("tags: tags.csv").err()).contains("tags.csv:3: error: the text is not UTF-8");
    assertThat(load("NAME,TYPE,ID,DESCRIPTION\nA,AI,1,加热器报警温度\n", "GBK", "").err())
        .contains("tags.csv:2: error", "encoding:");
  }
}
