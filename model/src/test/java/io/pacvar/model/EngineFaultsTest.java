package io.pacvar.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults of release 0b6528b that need no server to show, each with its right result. */
class EngineFaultsTest {
  private static final int FULL = 27_648;

  private static Bench advised(Kind kind) {
    Bench out = Bench.wired(kind);
    ((Output) out.x).setPolicy(new Output.Policy(Output.Start.ADOPT, 0, true, true, 10_000));
    return out;
  }

  /** The device takes the last write and shows it. */
  private static Bench confirm(Bench out) {
    double raw = out.sent.get(out.sent.size() - 1);
    ((OutputChannel) out.channel).written(raw, raw);
    out.report(raw).sent.clear();
    return out;
  }

  private static Bench dropLink(Bench bench, double thenHolds) {
    bench.device.fail("cable");
    return bench.pass(1000).report(thenHolds).pass(5000);
  }

  private static int status(Bench bench, String path) {
    return bench.x.quality(bench.x.table().field(path));
  }

  @ParameterizedTest
  @CsvSource({"DO, 1", "AO, 27648"})
  void anOutputThatWasStoppedAtTheDeviceStaysStoppedOverALinkDrop(Kind kind, double running) {
    Bench out = dropLink(Bench.wired(kind).report(running).report(0), 0);
    assertThat(out.sent).isEmpty();
    assertThat(out.x.value()).isZero();
    assertThat(out.x.quality()).isEqualTo(Status.GOOD);
  }

  @Test
  void aTrippedPumpIsNotRestartedByALinkDrop() {
    Bench pump = Bench.wired(Kind.DO).report(0);
    pump.write("X.VAL", 1);
    assertThat(dropLink(confirm(pump).report(0), 0).sent).isEmpty();
    assertThat(pump.x.quality()).isEqualTo(Status.UNCERTAIN);
  }

  @Test
  void aWriteOfThePresentValueIsAnOrderAndAStopNeverLapses() {
    Bench pump = advised(Kind.DO).report(0);
    pump.device.fail("cable");
    assertThat(pump.write("X.VAL", 0).status()).isEqualTo(Status.COMPLETES_LATER);
    assertThat(pump.pass(60_000).report(1).sent).containsExactly(0.0);
  }

  @Test
  void aStartThatWaitsTooLongLapses() {
    Bench pump = advised(Kind.DO).report(0);
    pump.device.fail("cable");
    pump.write("X.VAL", 1);
    assertThat(pump.pass(10_100).report(0).pass(1000).sent).isEmpty();
    assertThat(pump.x.value()).isZero();
  }

  @Test
  void anOutputThatStartsDisabledFollowsItsDeviceOnceEnabled() {
    Bench valve = Bench.wired(Kind.AO).with("PRM.DSBL", 1).report(FULL).report(0);
    valve.write("X.PRM.DSBL", 0);
    assertThat(valve.pass(1000).sent).isEmpty();
    assertThat(valve.x.value()).isZero();
  }

  @Test
  void theEdgesThatWaitForASlowDeviceAreBoundedAndEndOnTheNewest() {
    Bench out = Bench.wired(Kind.DO).report(0);
    for (int i = 1; i <= 101; i++) {
      out.write("X.VAL", i % 2);
    }
    assertThat(out.sent).hasSize(16).startsWith(1.0, 0.0, 1.0);
    for (int i = 0; i < out.sent.size(); i++) {
      ((OutputChannel) out.channel).written(out.sent.get(i), out.sent.get(i));
      out.report(out.sent.get(i));
    }
    assertThat(out.sent).hasSizeLessThanOrEqualTo(32).endsWith(1.0);
    assertThat(out.x.quality()).isEqualTo(Status.GOOD);
  }

  @Test
  void aForceHidesNeitherAnOverrideNorADeadDevice() {
    Bench pump = Bench.wired(Kind.DO).report(1);
    pump.call(Method.FORCE, 0);
    assertThat(confirm(pump).x.quality()).isEqualTo(Status.LOCAL_OVERRIDE);
    assertThat(pump.report(1).x.quality()).isEqualTo(Status.UNCERTAIN);
    pump.device.fail("cable");
    assertThat(pump.scan().x.quality()).isEqualTo(Status.NO_COMMUNICATION);
  }

  @Test
  void aNorawOutputRefusesWhatItsRawRangeCannotCarry() {
    Bench out = Bench.wired(Kind.AO).with("PRM.NORAW", 1, "LOENG", -50).report(5);
    assertThat(out.write("X.VAL", -20).status()).isEqualTo(Status.OUT_OF_RANGE);
    assertThat(out.sent).isEmpty();
  }

  @Test
  void theRawRangeFollowsAMoveAndAnOwnOneRefusesIt() {
    Bench valve = Bench.of(Kind.AO, new Span(Signal.PERCENT, 0, 4095));
    valve.write("X.CHID", 2);
    valve.write("X.VAL", 25);
    assertThat(valve.get("CHAO.2.RAW")).isEqualTo(1024);
    Bench level = Bench.of(Kind.AI, new Span(Signal.PERCENT, 0, 4095));
    level.write("X.CHID", 2);
    level.write("CHAI.2.RAW", 2047.5);
    assertThat(level.x.value()).isEqualTo(50);
    level.write("X.LORAW", 100);
    assertThat(level.write("X.CHID", 1).reason()).contains("another span", "0 and 4095");
  }

  @Test
  void rawCountsAreNeverGood() {
    Bench in = Bench.of(Kind.AI).with("PRM.DSBL", 1).raw(FULL / 2.0);
    assertThat(in.x.quality()).isEqualTo(Status.OUT_OF_SERVICE);
    in.call(Method.FORCE_CURRENT, 0);
    assertThat(in.x.value()).isEqualTo(50);
    in.call(Method.UNFORCE, 0);
    in.call(Method.SIMULATE, 42);
    assertThat(in.x.value()).isEqualTo(42);
    assertThat(in.x.quality()).isEqualTo(Status.LOCAL_OVERRIDE);
  }

  @ParameterizedTest
  @CsvSource({
    "DI, SPEED",
    "DI, VALI",
    "DI, STA.VALB",
    "DI, STA.VRAW",
    "AI, VALPROC",
    "AI, VRAW",
    "AO, VALPROC",
    "DO, VALI"
  })
  void aDerivedFieldFailsWithItsSignal(Kind kind, String path) {
    Bench bench = Bench.wired(kind).report(1).pass(3000);
    assertThat(status(bench, path)).isEqualTo(Status.GOOD);
    bench.device.fail("cable");
    assertThat(status(bench.scan(), path)).isEqualTo(Status.NO_COMMUNICATION);
    assertThat(status(bench, "STA")).isEqualTo(Status.GOOD);
  }

  private static Bench pulseFlow() {
    Bench flow =
        new Bench(Kind.AI, AnalogInput.PULSE_FLOW, Span.DEFAULT, false)
            .with("HIRAW", 100, "PRM.TOTALON", 1, "LOLOSP", 5, "PRM.LOLOENBL", 1);
    ((AnalogInput) flow.x).setTotalPerSeconds(1);
    return flow.raw(0);
  }

  @Test
  void aPulseFlowsTotalIsItsPulsesAndItRaisesNoAlarmBeforeItsFirstRate() {
    Bench flow = pulseFlow();
    for (int count = 5; count <= 2500; count += 5) {
      flow.raw(count);
      assertThat(count < 500 && flow.is("X.STA.ALM")).isFalse();
      flow.pass(count % 500 == 0 ? 20_000 : 0);
    }
    assertThat(flow.get("X.TOTAL")).isEqualTo(2500);
    assertThat(pulseFlow().raw(1).pass(60_000).raw(101).pass(600_000).get("X.TOTAL"))
        .isEqualTo(101);
  }

  @Test
  void aClockThatStepsBackOverTheHourErasesNoTotal() {
    Bench flow = Bench.of(Kind.AI).with("PRM.TOTALON", 1).raw(FULL).pass(3_602_000);
    flow.clockStepMs = -5000;
    flow.pass(10_000);
    assertThat(flow.get("X.TOTAL_PREVHOUR")).isCloseTo(100, within(0.01));
    assertThat(flow.get("X.TOTAL_PREVHOUR") + flow.get("X.TOTAL_HOUR"))
        .isCloseTo(flow.get("X.TOTAL"), within(1e-6));
  }

  private static Bench limited() {
    return Bench.of(Kind.AI).with("HISP", 60, "HIHISP", 80, "PRM.HIENBL", 1, "PRM.HIHIENBL", 1);
  }

  @Test
  void hihiDoesNotWaitForTheDelayOfHi() {
    assertThat(
            limited()
                .with("T_DEAH", 600)
                .raw(FULL * 0.7)
                .pass(1000)
                .raw(FULL * 0.9)
                .scan()
                .is("X.STA.ALM"))
        .isTrue();
  }

  @Test
  void aSignalThatHoversAtTheOverloadThresholdAlarms() {
    Bench in = limited().with("T_DEAH", 10, "T_DEAHH", 10);
    for (int i = 0; i < 6; i++) {
      in.raw(i % 2 == 0 ? 32_400 : 32_600).pass(400);
    }
    assertThat(in.is("X.STA.ALM")).isTrue();
  }

  @Test
  void bouncesThatTheFilterRemovesDoNotPutOffAnAlarm() {
    Bench in =
        Bench.of(Kind.DI)
            .with("PRM.ISALM", 1, "T_DEASP", 20, "T_FLTSP", 300)
            .raw(0)
            .raw(1)
            .pass(1800);
    assertThat(in.raw(0).raw(1).pass(500).is("X.STA.ALM")).isTrue();
  }

  @Test
  void theDocumentsOwnFieldsAreThere() {
    Bench analog =
        Bench.of(Kind.AI)
            .with("PRM.AFRZENBL", 1, "PRM.ASPDENBL", 1, "DEASP_AFRZ", 30)
            .raw(FULL / 4.0)
            .scan()
            .raw(FULL / 2.0);
    assertThat(
            Stream.of("VAL", "VALPRV", "VALPRV_AFRZ", "VALPRV_ASPD")
                .map(path -> analog.get("X." + path)))
        .containsExactly(50.0, 25.0, 25.0, 25.0);
    Bench discrete = Bench.of(Kind.DI).scan();
    assertThat(discrete.write("X.STA.VALB", 1).status()).isEqualTo(Status.INVALID_STATE);
    discrete.write("X.CMD", Cmd.SIMULATE);
    discrete.write("X.STA.VALB", 1);
    assertThat(discrete.x.value()).isEqualTo(1);
  }

  @Test
  void aWrittenValueComesBackAfterAForceAndASimulation() {
    Bench in = new Bench(Kind.AI, AnalogInput.INTERNAL, Span.DEFAULT, false);
    in.write("X.VAL", 7);
    in.call(Method.SIMULATE, 8);
    in.call(Method.FORCE, 9);
    in.call(Method.UNFORCE, 0);
    in.call(Method.UNSIMULATE, 0);
    assertThat(in.x.value()).isEqualTo(7);
    assertThat(in.x.quality()).isEqualTo(Status.GOOD);
  }

  @Test
  void aForcedChannelFeedsTheLimitsWhileItsDeviceIsDown() {
    Bench in = Bench.wired(Kind.AI).with("HIHISP", 80, "PRM.HIHIENBL", 1);
    in.device.fail("cable");
    in.run(new Command.Call(in.channel, Method.FORCE, FULL));
    assertThat(in.pass(300).is("X.STA.ALM")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"AI, 27000, 13824", "DI, 1, 0"})
  void noAlarmComesOfAValueThatWasHeldThroughAnOutage(Kind kind, double abnormal, double normal) {
    Bench in =
        kind == Kind.AI
            ? Bench.wired(kind)
                .with(
                    "HISP",
                    80,
                    "HIHISP",
                    90,
                    "PRM.HIENBL",
                    1,
                    "PRM.HIHIENBL",
                    1,
                    "T_DEAH",
                    30,
                    "T_DEAHH",
                    30)
            : Bench.wired(kind).with("PRM.ISALM", 1, "T_DEASP", 30);
    in.report(normal).report(abnormal).pass(700).device.fail("cable");
    for (int scan = 0; scan < 100; scan++) {
      (scan == 50 ? in.report(normal) : in).scan();
      assertThat(in.x.sta() & (Sta.ALM | Sta.WRN)).as("scan %d", scan).isZero();
    }
  }

  @Test
  void anAlarmThatEndedDuringAnOutageDoesNotShowAfterIt() {
    Bench in =
        Bench.wired(Kind.AI).with("HISP", 80, "HIHISP", 90, "PRM.HIENBL", 1, "PRM.HIHIENBL", 1);
    in.report(FULL).pass(500).device.fail("cable");
    assertThat(in.pass(500).report(0).x.sta() & (Sta.ALM | Sta.WRN | Sta.LIMITS)).isZero();
  }

  @Test
  void aMeasurementDoesNotPassForAWrittenValue() {
    Bench in = Bench.wired(Kind.AI).report(FULL);
    in.write("X.PRM.NORAW", 1);
    assertThat(in.x.quality()).isEqualTo(Status.WAITING);
  }

  @Test
  void aNewRangeIsNoFastChange() {
    Bench in =
        Bench.wired(Kind.AI).with("PRM.ASPDENBL", 1, "DOPSP_ASPD", 5).report(FULL).pass(1000);
    in.write("X.HIENG", 1000);
    assertThat(in.pass(5000).is("X.STA.WRN")).isFalse();
  }
}
