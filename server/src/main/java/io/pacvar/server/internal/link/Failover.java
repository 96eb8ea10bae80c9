package io.pacvar.server.internal.link;

import io.pacvar.server.internal.ServerClock;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Decides which of a device's two endpoints is in use. Use it on the scan thread. */
public final class Failover {
  // The ranges of ServiceLevel in OPC 10000-4, 6.6.2.4.2.
  private static final int NO_DATA = 1;
  private static final int HEALTHY = 200;

  /** The other endpoint is watched for this long after a trouble, which may come again. */
  private static final int LINGER_MS = 10_000;

  /** An endpoint that looked better and did not work is left alone, for longer each time. */
  private static final int FIRST_BACKOFF_MS = 10_000;

  private static final int LONGEST_SHUN_MS = 640_000;

  /** How it stands with the endpoint in use. */
  private enum Standing {
    /** It has neither answered nor failed. */
    UNTRIED,
    /** It has let us in, and its values have yet to count. */
    ARRIVING,
    WORKING,
    STALLED,
    LOST
  }

  private final ServerClock clock;
  private final LinkListener listener;
  private LinkEndpoint inUse;
  private StandbyMonitor standby;

  /** The endpoint whose values the engine has last had. */
  private LinkEndpoint lastWorked;

  /** The last trouble of the endpoint in use since it was taken, or since it worked. */
  private Standing trouble = Standing.UNTRIED;

  private long lookUntilMs = Long.MIN_VALUE;
  private long healthyAtMs = Long.MIN_VALUE;

  private boolean saidUseless;

  /** The endpoint that was last taken for its better ServiceLevel, until it has worked a while. */
  private @Nullable LinkEndpoint unproven;

  private long takenAtMs;
  private int shunMs = FIRST_BACKOFF_MS;
  private long shunnedUntilMs = Long.MIN_VALUE;

  Failover(LinkEndpoint first, LinkEndpoint second, ServerClock clock, LinkListener listener) {
    this.clock = clock;
    this.listener = listener;
    inUse = lastWorked = first;
    standby = new StandbyMonitor(second, clock);
    first.settings.device().link().inChargeToMs = Long.MIN_VALUE;
  }

  /** Whether a link that finds both endpoints running at these ServiceLevels takes the second. */
  public static boolean startsWithSecond(int first, int second) {
    return (first < HEALTHY && second >= HEALTHY) || (first <= NO_DATA && second > NO_DATA);
  }

  LinkEndpoint inUse() {
    return inUse;
  }

  /** The endpoint in use is down. */
  void down(LinkFailure.Kind kind) {
    trouble =
        switch (kind) {
          case STOPPED -> Standing.STALLED;
          case LIMIT_LEARNED -> trouble; // The next attempt may well work.
          case OUTAGE, REFUSAL, LOGIN -> Standing.LOST;
        };
  }

  /** Runs in each scan. Returns why the other endpoint is to be taken now; empty if it is not. */
  String judge(long nowMs, long elapsedMs, int periodMs) {
    Connection present = inUse.connection;
    Connection.Level own = present == null ? null : present.level();
    int level = own == null ? HEALTHY : own.value();
    Standing standing = standing(present);
    if (standing == Standing.WORKING) {
      worked(nowMs);
    }
    boolean doubtful = level < HEALTHY || standing == Standing.STALLED || standing == Standing.LOST;
    lookUntilMs = doubtful ? nowMs + LINGER_MS : lookUntilMs;
    if (nowMs < lookUntilMs) {
      standby.look(nowMs, elapsedMs, periodMs);
    } else {
      standby.rest();
    }
    // The partner's level rises as this one falls, so only a later reading of it counts.
    healthyAtMs = level < HEALTHY ? healthyAtMs : nowMs;
    OptionalInt other = standby.serviceLevel(nowMs, level < HEALTHY ? healthyAtMs : Long.MIN_VALUE);
    boolean better = other.isPresent() && isBetter(other.getAsInt(), standing, level, nowMs);
    if (better && (standing == Standing.LOST || standby.isRunning())) {
      return leave(standing, level, other.getAsInt(), nowMs);
    }
    boolean undecided = doubtful && standby.problem().isEmpty() && (other.isEmpty() || better);
    if (present != null && own != null && standing != Standing.WORKING) {
      present.clear(
          undecided
              ? Connection.Clearance.HELD
              : inUse == lastWorked
                  ? Connection.Clearance.FULL
                  : Connection.Clearance.NEW_ENDPOINT);
    }
    // An endpoint that has just fallen may have handed over, so what it takes does not count yet.
    if (present != null && standing == Standing.WORKING && !undecided) {
      inUse.settings.device().link().inChargeToMs = present.lastSeenMs();
    }
    tellOfStandby(doubtful, other);
    return "";
  }

  private Standing standing(@Nullable Connection present) {
    if (present == null || present.level() == null) {
      return trouble;
    }
    if (present.hasOpened()) {
      return Standing.WORKING;
    }
    return trouble == Standing.STALLED && !present.hasShownLife() ? trouble : Standing.ARRIVING;
  }

  private void worked(long nowMs) {
    trouble = Standing.UNTRIED;
    lastWorked = inUse;
    if (unproven == inUse && nowMs - takenAtMs > LINGER_MS) {
      unproven = null;
      shunMs = FIRST_BACKOFF_MS;
    }
  }

  private boolean isBetter(int other, Standing standing, int level, long nowMs) {
    boolean healthier =
        level < HEALTHY
            && other >= HEALTHY
            && (standby.endpoint != unproven || nowMs >= shunnedUntilMs);
    return switch (standing) {
      case UNTRIED -> false;
      case WORKING -> healthier;
      case ARRIVING ->
          healthier || (level <= NO_DATA && other > NO_DATA && standby.endpoint != unproven);
      case STALLED, LOST -> other > NO_DATA;
    };
  }

  private String leave(Standing standing, int level, int other, long nowMs) {
    if (standing == Standing.WORKING || standing == Standing.ARRIVING) {
      unproven = standby.endpoint;
      takenAtMs = nowMs;
      return "the ServiceLevel of " + inUse.url() + " is " + level + ", and its own is " + other;
    }
    if (unproven == inUse) {
      shunnedUntilMs = nowMs + shunMs;
      shunMs = Math.min(2 * shunMs, LONGEST_SHUN_MS);
    }
    return (standing == Standing.LOST ? "the link to " : "the alive node of ")
        + inUse.url()
        + (standing == Standing.LOST ? " is lost" : " has stalled");
  }

  /** Ends both connections, and lets the endpoints change places. */
  void swap() {
    LinkEndpoint left = inUse;
    left.giveUp();
    standby.rest();
    inUse = standby.endpoint;
    standby = new StandbyMonitor(left, clock);
    trouble = Standing.UNTRIED;
    lookUntilMs = Long.MIN_VALUE;
  }

  private void tellOfStandby(boolean needed, OptionalInt level) {
    boolean noData = level.orElse(HEALTHY) <= NO_DATA;
    boolean useless = needed && (noData || !standby.problem().isEmpty());
    if (useless != saidUseless) {
      saidUseless = useless;
      String why = noData ? "its ServiceLevel is " + level.getAsInt() : standby.problem();
      listener.note("standby", useless ? standby.endpoint.url() + " cannot take over: " + why : "");
    }
  }
}
