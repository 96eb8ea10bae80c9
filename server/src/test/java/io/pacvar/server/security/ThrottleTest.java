package io.pacvar.server.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThrottleTest {
  private final Throttle throttle = new Throttle();

  @Test
  void eachFailureDoublesThePauseUpToEightSeconds() {
    long now = 0;
    var waits = new ArrayList<Long>();
    for (int i = 0; i < 7; i++) {
      waits.add(throttle.reserveAttempt("a", now));
      now += waits.get(i);
      throttle.failed("a", now);
    }
    assertThat(waits).containsExactly(0L, 500L, 1000L, 2000L, 4000L, 8000L, 8000L);
    assertThat(throttle.reserveAttempt("b", now)).isZero();
    throttle.succeeded("a");
    assertThat(throttle.reserveAttempt("a", now)).isZero();
  }

  @Test
  void attemptsMadeAtOnceQueueUpAndAreThenRefused() {
    throttle.failed("a", 0);
    assertThat(IntStream.range(0, 20).mapToLong(i -> throttle.reserveAttempt("a", 0)))
        .startsWith(500L, 1000L, 1500L)
        .endsWith(-1L);
  }
}
