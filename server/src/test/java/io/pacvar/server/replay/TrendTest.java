package io.pacvar.server.replay;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrendTest {
  private static final String PLANT =
      """
      scanMs: 100
      channels: [{type: AI, id: 1, signal: engineering}, {type: AI, id: 2, signal: 4-20mA}, {type: DI, id: 1}]
      variables:
        - {name: TT1, type: AI, id: 1, CHID: 1, HISP: 70, LOSP: 5, unit: °C}
        - {name: FT, type: AI, id: 2, CHID: 2, LOENG: 10, HIENG: 50, SQRT: yes, LOSP: 12}
        - {name: LS, type: DI, id: 3, CHID: 1, INVERSE: yes, ISALM: yes}
      """;

  @TempDir Path directory;

  private Cli replay(String export, Object... more) throws IOException {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "replay",
                    Files.writeString(directory.resolve("plant.yaml"), PLANT),
                    Files.writeString(directory.resolve("trend.csv"), export)),
                Stream.of(more))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-05-06 08:00:0%d",
        "2024-05-06T08:00:0%d.250Z",
        "2024-05-06T08:00:0%d+02:00",
        "06.05.2024 08:00:0%d",
        "5/6/2024 8:00:0%d AM",
        "06-May-24 08:00:0%d",
        "171498240%d",
        "2024050608000%d",
        "171498240%d000",
        "171498240%d000000000",
        "08:00:0%d"
      })
  void timesCountFromTheFirstRowHoweverTheyAreWritten(String time) throws IOException {
    Cli result =
        replay(
            "Timestamp;TT1\n"
                + time.formatted(0)
                + ";61,5\n"
                + time.formatted(1)
                + ";72,5\n"
                + time.formatted(2)
                + ";74\n",
            "--until",
            2000,
            "--watch",
            "TT1.VAL");
    assertThat(result.out().lines())
        .as(result.err())
        .contains("0,61.5", "900,61.5", "1000,72.5", "1900,72.5")
        .endsWith("2000,74");
  }

  @Test
  void valuesAreInEngineeringUnitsAndEachAlarmIsCounted() throws IOException {
    Cli result =
        replay(
            """
        Date,Time,Boiler.TT1 [°C],FT.PV,LS,Other
        2024-05-06,08:00:04,80,30,0,1
        2024-05-06,08:00:03,60,Bad,1,1
        2024-05-06,08:00:02,80,,1,1
        2024-05-06,08:00:01,60,20,0,1
        2024-05-06,08:00:00,60,,0,1
        """,
            "--until",
            4500);
    assertThat(result.out().lines())
        .as(result.err())
        .contains(
            "time_ms,TT1.VAL,FT.VAL,LS.VAL",
            "0,60,20,0",
            "2500,80,20,1",
            "3500,60,20,1",
            "4500,80,30,0");
    assertThat(result.err())
        .contains(
            "TT1 HI: rose 2 times",
            "TT1 LO: rose 0 times",
            "FT LO: rose 0 times",
            "FT BAD: rose 1 time",
            "LS ALM: rose 1 time",
            "ignored: 'Other'");
  }

  @Test
  void whatCouldBeMisreadIsRefusedOrWarnedOf() throws IOException {
    assertThat(replay("Time,TT1\n01/02/2024 23:59:59,1\n02/02/2024 00:00:00,2\n").err())
        .contains("the day or the month first");
    assertThat(replay("time_ms,tt1 [°F]\n0,100\n").err()).contains("not in the variable's unit");
    assertThat(replay("TT1 Time,TT1,FT Time,FT\n08:00:00,1,08:00:02,20\n").err())
        .contains("several columns of times");
    assertThat(replay("time_ms,TT1\n0,60\n1000,80\n").err()).contains("TT1 HI: rose 1 time");
    assertThat(replay("Time,TT1\n0,1\n5,2\n").err()).contains("is no timestamp", "time_ms");
    assertThat(replay("time_ms;TT1\n0;1.500\n").err()).contains("'1.500' could be");
    assertThat(replay("time_ms,FT\n0,60\n").err()).contains("outside the variable's range");
    assertThat(
            replay(
                    "time_ms,target,value\n1714982400000,CHAI.1.RAW,61.5\n",
                    "--until",
                    2000,
                    "--watch",
                    "TT1.VAL")
                .err())
        .contains("every row is after --until");
  }
}
