package io.pacvar.server.ua;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.server.internal.Pauses;
import io.pacvar.server.internal.ServerClock;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;

/**
 * Finds the requests that have waited in a socket while the server was paused. Their clients may
 * have given up, so their commands must not act.
 *
 * <p>The system does not say when a request arrived. So for a short time after a pause, a request
 * counts as sent when the pause began, unless its timestamp shows that it is younger.
 */
final class HeldRequests {
  /** How often {@link #tick} must be called. */
  static final int TICK_MS = 200;

  /** How long a command may have waited, unless its timeoutHint is shorter. */
  private static final int LONGEST_WAIT_MS = 5000;

  /** How long it may take to read what has queued up in a pause. */
  private static final int CATCH_UP_MS = 3000;

  enum Arrival {
    IN_TIME,
    LATE
  }

  /** The clock of one session's client, which need not agree with ours. */
  static final class ClientClock {
    private static final long UNKNOWN = Long.MIN_VALUE;

    /** Our time less the timestamp, of the last request that no pause has held. */
    private long offsetMs = UNKNOWN;
  }

  private final ServerClock clock;

  @GuardedBy("this")
  private long tickMs;

  @GuardedBy("this")
  private long pausedMs;

  @GuardedBy("this")
  private long caughtUpMs;

  HeldRequests(ServerClock clock) {
    this.clock = clock;
    tickMs = caughtUpMs = clock.ms();
  }

  /** Shows that the server is running. Pauses that follow each other closely count as one. */
  synchronized void tick() {
    long now = clock.ms();
    if (Pauses.within(now - tickMs, TICK_MS) > 0) {
      pausedMs = (tickMs < caughtUpMs ? pausedMs : 0) + now - tickMs;
      caughtUpMs = now + CATCH_UP_MS;
    }
    tickMs = now;
  }

  /** Must hear of each request of a session, as it is read from the socket. */
  synchronized Arrival arrived(ClientClock client, RequestHeader header) {
    tick();
    long offsetMs = tickMs - header.getTimestamp().getJavaTime();
    if (tickMs >= caughtUpMs || client.offsetMs == ClientClock.UNKNOWN) {
      client.offsetMs = offsetMs;
      return Arrival.IN_TIME;
    }
    long hint = header.getTimeoutHint().longValue();
    long mayWaitMs = hint > 0 ? Math.min(hint, LONGEST_WAIT_MS) : LONGEST_WAIT_MS;
    // A timestamp from the future shows only that the client's clock was set.
    long waitedMs = Math.min(pausedMs, Math.abs(offsetMs - client.offsetMs));
    return waitedMs > mayWaitMs ? Arrival.LATE : Arrival.IN_TIME;
  }
}
