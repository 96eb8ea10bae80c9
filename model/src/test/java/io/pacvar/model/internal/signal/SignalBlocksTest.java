package io.pacvar.model.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalBlocksTest {
  private static final long HOUR = 3_600_000;

  @Test
  void aScaleClampsAndInvertsAlongItsCurve() {
    var scale = new Scale(1000, 0);
    assertThat(scale.rawShare(-5)).isEqualTo(1);
    float[] points = {10, 30, 60, 85};
    for (int i = 0; i < points.length; i++) {
      scale.setPoint(i, points[i]);
    }
    assertThat(scale.value(scale.rawShare(500), true)).isCloseTo(45, within(1e-9));
    assertThat(scale.raw(45, true)).isCloseTo(500, within(1e-9));
  }

  @Test
  void aFilterCovers63PercentInItsTimeConstantWhateverTheStep() {
    var filter = new LagFilter();
    filter.setTimeConstantMs(1000);
    assertThat(filter.run(0, 100, 0)).isZero();
    filter.run(1, 300, 0);
    assertThat(filter.run(1, 700, 0)).isCloseTo(1 - Math.exp(-1), within(1e-12));
    filter.restart();
    assertThat(filter.run(5, 100, 0)).isEqualTo(5);
  }

  @Test
  void anOnDelayStartsAtZeroAndNeverOverflows() {
    int time = OnDelay.advance(OnDelay.IDLE, true, 50);
    assertThat(OnDelay.isDue(time, 0)).isFalse();
    assertThat(OnDelay.isDue(OnDelay.advance(time, true, 50), 50)).isTrue();
    assertThat(OnDelay.advance(Integer.MAX_VALUE, true, 50)).isEqualTo(Integer.MAX_VALUE);
    assertThat(OnDelay.advance(500, false, 50)).isEqualTo(OnDelay.IDLE);
  }

  @Test
  void aWarningDoesNotWaitForTheAlarmsDelay() {
    var limits = new LimitAlarms();
    limits.high = 60;
    limits.highHigh = 80;
    limits.highDelayMs = 200;
    limits.highHighDelayMs = 60_000;
    var bits = new ArrayList<Integer>();
    for (int i = 0; i < 3; i++) {
      limits.run(90, LimitAlarms.HI | LimitAlarms.HIHI, RawZone.INSIDE, 0, 100);
      limits.tick(100);
      bits.add(limits.bits());
    }
    assertThat(bits).containsExactly(0, 0, LimitAlarms.HI);
  }

  @Test
  void aPulseRateIsMeasuredFromPulseToPulseAndGoesStale() {
    var rate = new PulseRate();
    rate.run(1, 100, 0.1);
    assertThat(rate.age()).isEqualTo(PulseRate.Age.NONE);
    rate.run(1, 4000, 0.1);
    assertThat(rate.rate()).isEqualTo(0.25);
    rate.lose();
    assertThat(rate.age()).isEqualTo(PulseRate.Age.STALE);
  }

  @ParameterizedTest
  @CsvSource({"100, 130, 30", "65530, 4, 10", "32760, -32766, 10", "5000, 3, 3", "5000, 2500, 0"})
  void aCounterTellsAWrapFromAResetAndAPreset(double before, double after, double pulses) {
    var counter = new PulseCounter();
    assertThat(counter.run(before, 100, 100)).isZero();
    assertThat(counter.run(after, 100, 100)).isEqualTo(pulses);
  }

  @Test
  void aTotaliserKeepsItsHoursThroughAClockThatJumpsAwayAndBack() {
    var sums = new Totaliser();
    sums.keepTime(10 * HOUR - 100, 100);
    sums.add(7);
    sums.keepTime(10 * HOUR, 100);
    sums.add(2);
    sums.keepTime(9000 * HOUR, 100);
    sums.keepTime(10 * HOUR + 200, 100);
    assertThat(List.of(sums.total, sums.previousHour, sums.hour)).containsExactly(9.0, 7.0, 2.0);
  }

  @Test
  void aSignalIsFrozenOnlyWhileWatched() {
    var watch = new SignalWatch();
    watch.isFrozen(true, 5, 1, 20_000, 100);
    assertThat(watch.isFrozen(true, 5.5, 1, 20_000, 20_000)).isTrue();
    assertThat(watch.isFrozen(false, 5.5, 1, 20_000, 100)).isFalse();
  }

  @Test
  void aRampKeepsItsRateBothWaysAndStopsAtItsTarget() {
    var ramp = new Ramp();
    ramp.startAt(10);
    assertThat(
            List.of(
                ramp.run(25, 10, 1000),
                ramp.run(25, 10, 1000),
                ramp.run(0, 10, 500),
                ramp.run(0, 0, 1)))
        .containsExactly(20.0, 25.0, 20.0, 0.0);
  }
}
