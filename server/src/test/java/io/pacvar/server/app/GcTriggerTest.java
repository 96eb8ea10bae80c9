package io.pacvar.server.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GcTriggerTest {
  private static final long MIB = 1 << 20;
  private final GcTrigger trigger = new GcTrigger();

  /**
   * The milliseconds until a sweep is due, as the heap grows by so much a second; -1 if that takes
   * over an hour.
   */
  private long dueAfter(double fromMib, double mibPerSecond) {
    for (long ms = 0; ms < 3_600_000; ms += GcTrigger.LOOK_EVERY_MS) {
      if (trigger.isDue((long) ((fromMib + mibPerSecond * (double) ms / 1000) * MIB))) {
        return ms;
      }
    }
    return -1;
  }

  @Test
  void aSteadyHeapIsNeverSwept() {
    trigger.swept(60 * MIB);
    assertThat(dueAfter(89, 0)).isEqualTo(-1);
  }

  @Test
  void aStormIsSweptUpOnceItIsOver() {
    trigger.swept(60 * MIB);
    assertThat(dueAfter(120, 0)).isEqualTo(3000);
  }

  @Test
  void aTrickleIsSweptWhenItAddsUpToHalf() {
    trigger.swept(60 * MIB);
    assertThat(dueAfter(60, 0.1)).isBetween(300_000L, 304_000L);
  }

  @Test
  void aStormThatGoesOnIsSweptAllTheSame() {
    trigger.swept(60 * MIB);
    assertThat(dueAfter(60, 10)).isEqualTo(11_000);
  }

  @Test
  void aSweepInAStormIsFollowedByOneInTheCalmAndNoMore() {
    trigger.swept(60 * MIB);
    assertThat(trigger.isDue(200 * MIB)).isTrue();
    trigger.swept(120 * MIB);
    assertThat(dueAfter(120, 0)).isEqualTo(2750);
    trigger.swept(60 * MIB);
    assertThat(dueAfter(60, 0)).isEqualTo(-1);
  }

  @Test
  void aSweepByTheCollectorItselfCounts() {
    trigger.swept(200 * MIB);
    assertThat(dueAfter(200, 0)).isEqualTo(-1);
    assertThat(trigger.isDue(30 * MIB)).isFalse();
    assertThat(dueAfter(46, 0)).isEqualTo(3000);
  }

  @Test
  void aSweepThatWouldOutlastTheScanPeriodIsLeftOut() {
    var timed = new GcTrigger();
    timed.timed(40 << 20, 30);
    timed.timed(40 << 20, 300);

    assertThat(timed.isSweptWithin(60 << 20, 50)).isTrue();
    assertThat(timed.isSweptWithin(70 << 20, 50)).isFalse();
    assertThat(timed.isSweptWithin(70 << 20, 100)).isTrue();
  }
}
