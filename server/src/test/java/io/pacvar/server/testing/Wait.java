package io.pacvar.server.testing;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.awaitility.core.ThrowingRunnable;

/**
 * Waits on a condition. The limit is there to end a hang, and measures nothing; -Dwait.seconds
 * changes it.
 */
public final class Wait {
  private Wait() {}

  public static void until(ThrowingRunnable assertion) {
    await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(15))
        .atMost(Duration.ofSeconds(Long.getLong("wait.seconds", 45)))
        .untilAsserted(assertion);
  }
}
