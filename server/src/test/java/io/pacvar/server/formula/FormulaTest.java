package io.pacvar.server.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Method;
import io.pacvar.model.Sta;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.model.internal.formula.OperandView;
import io.pacvar.model.internal.formula.ResultStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A calculated variable is a variable like any other. */
class FormulaTest {
  @TempDir Path directory;

  private Rig rig(String type, String formula, String more) {
    return new Rig(
        directory, "name: X, type: %s, formula: \"%s\"%s".formatted(type, formula, more));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1/2; 0.5
          A - B - C; -5
          A + B * C; 14
          -A * -B % 4; 2
          2 * (A + B); 10
          pow(A, B) + sqrt(C) + abs(-1) + ln(exp(2)); 13
          avg(A, B, C) + sum(A, B) + min(C, B) + max(A); 13
          clamp(C, A, B); 3
          curve(B, -1, 0, 2, 10, 4, 50); 30
          curve(A, 3, 7, 4, 9) + curve(C, 0, 0, 1, 1); 8
          vote(C, A, B) + 10 * vote(A, C); 33
          voteHigh(A, C) + 10 * voteLow(A, C); 24
          spread(B, A, C); 2
          A > B ? 1 : B > C ? 2 : 3; 3
          A.HISP + `A`.VAL + `B.VAL`; 85
          D >= 0.7 && D == 0.7 && !(D < 0.7) ? 1 : 0; 1
          16777217 > 16777216 ? 1 : 0; 1
          true || false && false ? 1 : 0; 1
          voteHigh(S, !S) && !voteLow(S, !S) ? 1 : 0; 1
          """)
  void itCalculatesInTheScanOfItsOperands(String formula, double expected) {
    Rig rig = rig("AI", formula, "").set("A", 2, "B", 3, "C", 4, "D", 0.7, "S", 1);

    assertThat(rig.get("X")).isEqualTo(expected);
    assertThat(rig.status("X")).isEqualTo(Status.GOOD);
  }

  @Test
  void aChainRunsInOneScanWhateverTheOrderOfTheFile() {
    var rig =
        new Rig(
            directory,
            "name: Z, type: AI, formula: 'Y ? X : 0'",
            "name: Y, type: DI, formula: X > 5",
            "name: X, type: AI, formula: A * 2");

    assertThat(rig.set("A", 1).set("A", 4).get("Z")).isEqualTo(8);
    assertThat(rig.variable("X").usedBy()).extracting(Variable::name).containsExactly("Z", "Y");
    assertThat(rig.get("X.CLSID")).isEqualTo(0x1035);
  }

  @Test
  void itWaitsForItsOperandsWithNoAlarm() {
    Rig rig = rig("AI", "A - C", ", LOLOSP: 5").set("A", 1).pass(1000);

    assertThat(rig.status("X")).isEqualTo(Status.WAITING);
    assertThat(rig.variable("X").sta() & (Sta.ALM | Sta.BAD)).isZero();
  }

  @Test
  void aBadOperandMakesItBadAndItsHeldValueRaisesNothing() {
    Rig rig = rig("AI", "A + C", ", HIHISP: 50, T_DEAHH: 10").set("A", 40, "C", 20);
    rig.fail("C").pass(3000);

    assertThat(rig.status("X")).isEqualTo(Status.SENSOR_FAILURE);
    assertThat(rig.variable("X").isCutOff()).isFalse();
    assertThat(rig.variable("X").sta() & (Sta.ALM | Sta.BAD)).isEqualTo(Sta.BAD);
    assertThat(rig.set("C", 20).pass(1200).get("X.STA.HIHI")).isEqualTo(1);
    assertThat(rig.fail("A").pass(500).get("X.STA.HIHI")).as("a standing alarm").isEqualTo(1);
  }

  @Test
  void aLostDeviceSuppressesTheBadAlarmAllDownAChain() {
    var rig =
        new Rig(
            directory, "name: X, type: AI, formula: A + C", "name: Y, type: DI, formula: X > 1");
    rig.set("A", 1, "C", 1).fail("A");
    rig.engine.devices().get(1).fail("cable");

    assertThat(rig.scan().status("Y")).isEqualTo(Status.NO_COMMUNICATION);
    assertThat(rig.variable("Y").isCutOff()).isTrue();
    rig.engine.devices().get(1).connect();
    rig.channel("C").fail(Status.NO_COMMUNICATION, "the gateway has lost it");
    assertThat(rig.scan().variable("Y").isCutOff()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 / A",
        "min(1 / A, 5)",
        "1 / A > 5 ? 1 : 0",
        "sqrt(A - 1)",
        "1e39 + A",
        "clamp(1, 2, A)"
      })
  void whatIsNotFiniteIsBad(String formula) {
    assertThat(rig("AI", formula, "").set("A", 0).status("X")).isEqualTo(Status.OUT_OF_RANGE);
  }

  @Test
  void anAlarmBitIsNoBetterThanItsValueAndAParameterIsAlwaysGood() {
    var rig =
        new Rig(
            directory,
            "name: X, type: DI, formula: '!A.STA.HI'",
            "name: Y, type: AI, formula: A.HISP",
            "name: Z, type: DI, formula: A.STA.BAD");
    rig.set("A", 1).fail("A").write("A.HISP", 70);

    assertThat(rig.status("X")).isEqualTo(Status.SENSOR_FAILURE);
    assertThat(new double[] {rig.get("Y"), rig.status("Y"), rig.get("Z"), rig.status("Z")})
        .containsExactly(70, Status.GOOD, 1, Status.GOOD);
  }

  @Test
  void everyFieldThatCanBeReadIsFollowed() {
    var fields = new ArrayList<String>();
    var entries = new ArrayList<String>();
    var plain = new Rig(directory);
    for (String name : List.of("A", "S", "P")) {
      for (Field field : plain.variable(name).table().allFields()) {
        if (!field.hidden()
            && !field.ticking()
            && field.elements().isEmpty()
            && field.type().compareTo(FieldType.TIME) < 0) {
          entries.add(
              "name: X%d, type: AI, formula: '%s.%s%s'"
                  .formatted(
                      fields.size(),
                      name,
                      field,
                      field.type() == FieldType.BOOLEAN ? " ? 1 : 0" : ""));
          fields.add(name + "." + field);
        }
      }
    }
    var rig = new Rig(directory, entries.toArray(String[]::new));
    List<Runnable> events =
        List.of(
            () -> rig.set("A", 90, "S", 1),
            () -> rig.write("P.VAL", 1),
            () -> rig.write("CHDO.1.STA.FRC", 1).write("P.VAL", 0),
            () -> rig.write("CHDO.1.STA.FRC", 0),
            () ->
                rig.write("A.STA.CMDLOAD", 1)
                    .write("A.PRM.TOTALON", 1)
                    .pass(500)
                    .write("A.PRM.TOTALON", 0),
            () -> rig.call("A", Method.FORCE, 5).set("A", 7),
            () -> rig.write("S.STA.CMDLOAD", 1).write("S.PRM.INVERSE", 1));

    for (Runnable event : events) {
      event.run();
      rig.pass(200);
      for (int i = 0; i < fields.size(); i++) {
        assertThat(rig.get("X" + i)).as(fields.get(i)).isEqualTo((float) rig.get(fields.get(i)));
      }
    }
  }

  @Test
  void itSaysWhichOperandMakesItBad() {
    Rig rig = rig("AI", "vote(A, B) + C + (true ? 0 : D)", "").set("A", 1, "B", 1, "C", 1, "D", 1);

    assertThat(rig.fail("A").fail("D").status("X")).isEqualTo(ResultStatus.INCOMPLETE);
    assertThat(rig.fail("C").variable("X").operands())
        .extracting(OperandView::makesResultBad)
        .containsExactly(false, false, true, false);
    assertThat(rig.fail("B").variable("X").operands())
        .extracting(OperandView::makesResultBad)
        .containsExactly(true, true, true, false);
  }

  @Test
  void itCanBeForcedSimulatedAndDisabledAndActualGoesOn() {
    Rig rig = rig("AI", "A * 2", "").set("A", 1).call("X", Method.FORCE, 50).set("A", 2);

    assertThat(new double[] {rig.get("X"), rig.get("X.ACTUAL")}).containsExactly(50, 4);
    assertThat(rig.call("X", Method.UNFORCE, 0).get("X")).isEqualTo(4);
    assertThat(rig.call("X", Method.SIMULATE, 7).fail("A").get("X")).isEqualTo(7);
    assertThat(rig.call("X", Method.UNSIMULATE, 0).status("X")).isEqualTo(Status.SENSOR_FAILURE);
    assertThat(rig.set("A", 3).write("X.PRM.DSBL", 1).status("X")).isEqualTo(Status.OUT_OF_SERVICE);
    assertThat(rig.write("X.PRM.DSBL", 0).write("X.STA.FRC", 1).get("X")).isEqualTo(6);
  }

  @Test
  void noClientCanWriteItOrGiveItAChannel() {
    Rig rig = rig("AI", "A", "").set("A", 1).write("D.CHID", 0);

    assertThat(rig.tryWrite("X.VAL", 5).reason()).contains("from its formula");
    assertThat(rig.tryWrite("X.CHID", 4).reason()).contains("has a formula");
    assertThat(rig.write("X.CHIDDF", 4).tryWrite("X.CMD", 0x102).reason())
        .contains("has a formula");
    assertThat(rig.set("A", 2).get("X")).isEqualTo(2);
  }

  @Test
  void aTotalCountsAForcedOperandButNoSimulatedOrBadOne() {
    Rig rig = rig("AI", "A + C", ", TOTALON: true, totalPer: s").set("A", 1, "C", 2).pass(10_000);
    rig.call("A", Method.SIMULATE, 50).pass(5000).call("A", Method.UNSIMULATE, 0);
    rig.fail("C").pass(5000).call("C", Method.FORCE, 9).pass(1000);

    assertThat(rig.get("X.TOTAL")).isCloseTo(40, within(0.5));
  }

  @Test
  void whatABreakingWireReadsRaisesNoAlarm() {
    Rig rig = rig("AI", "voteLow(W, A)", ", LOLOSP: 20").set("W", 13_824, "A", 60);

    assertThat(rig.set("W", -9000).pass(800).get("X")).isEqualTo(50);
    assertThat(rig.status("X")).isEqualTo(Status.LAST_USABLE_VALUE);
    assertThat(rig.pass(500).get("X")).isEqualTo(60);
    assertThat(rig.rises("X", Sta.ALM)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"T_MEDIAN", "T_FLT"})
  void noFilterGivesASimulatedValueOutAsAMeasuredOne(String filter) {
    Rig rig = rig("AI", "A", ", TOTALON: true, " + filter + ": 2000").set("A", 0);
    rig.call("A", Method.SIMULATE, 77).pass(3000).call("A", Method.UNSIMULATE, 0).pass(3000);

    assertThat(rig.states("X")).allMatch(state -> state.value() == 0 || state.status() != 0);
    assertThat(rig.get("X.TOTAL")).isZero();
  }

  @Test
  void anUncertainValueIsStillSoWhenItComesOutOfTheMedian() {
    Rig rig = rig("AI", "A", ", T_MEDIAN: 3000").set("A", 10);
    rig.channel("A").receive(99, Status.UNCERTAIN, 0);
    rig.pass(2500).set("A", 10).pass(4000);

    assertThat(rig.states("X"))
        .filteredOn(state -> state.value() == 99)
        .extracting(Rig.State::status)
        .containsOnly(Status.UNCERTAIN);
    assertThat(rig.status("X")).isEqualTo(Status.GOOD);
  }

  @Test
  void aVoteIsProvisionalUntilEachDeviceHasAnsweredOrFailed() {
    var rig =
        new Rig(
            directory,
            "name: X, type: AI, formula: 'vote(A, C)'",
            "name: Y, type: DI, formula: X > 5");

    assertThat(rig.set("A", 1).variable("Y").isProvisional()).isTrue();
    rig.engine.devices().get(1).fail("cable");
    assertThat(rig.scan().variable("Y").isProvisional()).isFalse();
  }

  @Test
  void aForcedOperandIsNoFrozenSignal() {
    Rig rig = rig("AI", "A", ", AFRZENBL: true, T_AFRZ: 1").call("A", Method.FORCE, 5).pass(3000);

    assertThat(rig.status("X")).isEqualTo(Status.LOCAL_OVERRIDE);
  }

  @Test
  void aPumpFailsAfterItsDelayAndAnOrderWaitsForTheWholeScan() {
    Rig rig = rig("DI", "P && !S", ", ISALM: true, T_DEASP: 10").set("S", 0);
    rig.tryWrite("P.VAL", 1);

    assertThat(rig.engine.canScanOrders()).isFalse();
    assertThat(rig.scan().get("X")).isEqualTo(1);
    assertThat(rig.pass(950).get("X.STA.ALM")).isZero();
    assertThat(rig.pass(50).get("X.STA.ALM")).isEqualTo(1);
    assertThat(rig.set("S", 1).scan().get("X.STA.ALM")).isZero();
  }

  @Test
  void theSpikeFilterComesBeforeTheLag() {
    Rig rig = rig("AI", "A", ", T_MEDIAN: 1000, T_FLT: 200").set("A", 10);
    rig.set("A", 90).pass(400).set("A", 10).pass(2000);

    assertThat(rig.states("X")).extracting(Rig.State::value).containsOnly(0.0, 10.0);
    assertThat(rig.set("A", 90).pass(450).get("X")).isEqualTo(10);
    assertThat(rig.pass(200).get("X")).isCloseTo(90 - 80 / Math.E, within(0.01));
  }
}
