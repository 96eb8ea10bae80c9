package io.pacvar.server.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.model.Scan;
import io.pacvar.server.Stamps;
import java.time.Instant;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClocksTest {
  private static final long SECOND = 1000 * Scan.TICKS_PER_MS;
  private static final long DAY = 86_400 * SECOND;
  private static final long START =
      Stamps.fromMillis(Instant.parse("2030-01-01T00:00:00Z").toEpochMilli());

  /** The times of a scan each second, while the wall clock is off by an amount for each second. */
  private static List<Long> times(int seconds, IntToLongFunction offset) {
    var clock = new SteadyClock();
    return IntStream.range(0, seconds)
        .mapToObj(i -> clock.next(i * 1000L, START + i * SECOND + offset.applyAsLong(i)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {365, -365})
  void aShortExcursionLeavesNoTrace(int days) {
    assertThat(times(100, i -> i >= 10 && i < 60 ? days * DAY : 0)).isEqualTo(times(100, i -> 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {3600, -3600})
  void aStepThatLastsIsFollowedInOrder(int seconds) {
    assertThat(times(8000, i -> i >= 10 ? seconds * SECOND : 0))
        .isSorted()
        .doesNotHaveDuplicates()
        .endsWith(START + (7999 + seconds) * SECOND);
  }

  @Test
  void aStartWithTheClockFarAheadAgesNothing() {
    var age = new RetentionClock();
    long stopped = Stamps.now() - 365 * DAY;
    age.resume(stopped);
    assertThat(age.now()).isBetween(stopped, stopped + DAY);
  }
}
