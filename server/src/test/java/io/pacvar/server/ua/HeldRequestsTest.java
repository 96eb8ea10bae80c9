package io.pacvar.server.ua;

import static io.pacvar.server.ua.HeldRequests.Arrival.IN_TIME;
import static io.pacvar.server.ua.HeldRequests.Arrival.LATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.server.internal.ServerClock;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HeldRequestsTest {
  private static final long HOUR_MS = 3_600_000;

  private long now;
  private long clientAheadMs = 1000 * HOUR_MS;
  private HeldRequests.ClientClock client = new HeldRequests.ClientClock();
  private final HeldRequests held =
      new HeldRequests(
          new ServerClock() {
            @Override
            public long nanos() {
              return now * 1_000_000;
            }

            @Override
            public long wallMs() {
              return now;
            }

            @Override
            public <T> T await(CompletableFuture<T> result) {
              return result.join();
            }
          });

  private HeldRequests.Arrival arrives(long sentMsAgo, int timeoutHint) {
    return arrives(
        new DateTime(Instant.ofEpochMilli(now + clientAheadMs - sentMsAgo)), timeoutHint);
  }

  private HeldRequests.Arrival arrives(DateTime stamp, int timeoutHint) {
    return held.arrived(
        client,
        new RequestHeader(
            NodeId.NULL_VALUE, stamp, uint(1), uint(0), null, uint(timeoutHint), null));
  }

  private void run(long ms) {
    for (long end = now + ms; now < end; now += HeldRequests.TICK_MS) {
      held.tick();
    }
  }

  @BeforeEach
  void connect() {
    run(1000);
    assertThat(arrives(0, 0)).isEqualTo(IN_TIME);
  }

  @Test
  void afterAPauseOnlyWhatWasSentLongAgoIsLate() {
    now += 60_000;
    assertThat(arrives(59_000, 0)).isEqualTo(LATE);
    assertThat(arrives(6000, 120_000)).isEqualTo(LATE);
    assertThat(arrives(4000, 0)).isEqualTo(IN_TIME);
    assertThat(arrives(4000, 2000)).isEqualTo(LATE);
    assertThat(arrives(0, 2000)).isEqualTo(IN_TIME);
  }

  @Test
  void pausesThatFollowEachOtherCountAsOne() {
    now += 4000;
    held.tick();
    now += 4000;
    assertThat(arrives(8000, 0)).isEqualTo(LATE);
  }

  @Test
  void aStepOfTheClientsClockRefusesNothingWithoutALongPause() {
    clientAheadMs -= HOUR_MS;
    assertThat(arrives(0, 0)).isEqualTo(IN_TIME);
    now += 1000;
    clientAheadMs -= HOUR_MS;
    assertThat(arrives(0, 0)).isEqualTo(IN_TIME);
  }

  @Test
  void aStepOfTheClientsClockDuringAPauseHidesNothing() {
    now += 60_000;
    clientAheadMs += HOUR_MS;
    assertThat(arrives(30_000, 0)).isEqualTo(LATE);
  }

  @Test
  void aClientWithNoTimestampsIsRefusedOnlyJustAfterAPause() {
    assertThat(arrives(DateTime.MIN_VALUE, 0)).isEqualTo(IN_TIME);
    run(60_000);
    assertThat(arrives(DateTime.MIN_VALUE, 0)).isEqualTo(IN_TIME);
    now += 10_000;
    assertThat(arrives(DateTime.MIN_VALUE, 0)).isEqualTo(LATE);
    run(3200);
    assertThat(arrives(DateTime.MIN_VALUE, 0)).isEqualTo(IN_TIME);
  }

  @Test
  void aSessionThatBeginsAfterAPauseHasNotWaited() {
    now += 60_000;
    client = new HeldRequests.ClientClock();
    assertThat(arrives(0, 0)).isEqualTo(IN_TIME);
    assertThat(arrives(0, 0)).isEqualTo(IN_TIME);
  }
}
