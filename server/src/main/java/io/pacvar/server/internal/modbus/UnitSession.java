package io.pacvar.server.internal.modbus;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.internal.link.LinkFailure;
import io.pacvar.server.internal.registers.ModbusOptions;
import io.pacvar.server.plant.DeviceSettings;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One connection of the link to one device on a line. It knows whether the device answers, and what
 * to ask it next.
 */
final class UnitSession {
  /** The least time between two tries of a device that does not answer. */
  static final int RETRY_MS = 100;

  /** From this miss on, a unit whose neighbours do answer is tried more and more seldom. */
  private static final int MISSES_TO_BACK_OFF = 3;

  private static final int LONGEST_RETRY_MS = 8000;
  private static final int STOP_MS = 2500;
  private static final int HEALTHY = 255;

  /** What is known of a device from one connection to the next. */
  static final class Memory {
    final ReadPlan plan;
    final UnconfirmedBits unshown;

    /** Only a check reads it, to see that its address is there. */
    boolean readsHeartbeat;

    /** The requests in a row that it has not answered. */
    int misses;

    long missedMs = Long.MIN_VALUE;
    long retryAtMs = Long.MIN_VALUE;

    Memory(ModbusOptions options, UnconfirmedBits unshown) {
      this.unshown = unshown;
      plan = new ReadPlan(options);
    }
  }

  final ModbusOptions options;
  final UnitPoller poll;
  final CompletableFuture<Boolean> detached;

  private final Connection connection;
  private final Memory memory;
  private final UnitWriter writes;
  private boolean established;
  private int misses;
  private long stopByMs = ModbusLine.NEVER;

  /**
   * {@code device} has all the wires of the plant, which a connection that only looks at an
   * endpoint has not.
   */
  UnitSession(
      DeviceSettings device,
      Connection connection,
      Memory memory,
      ServerClock clock,
      CompletableFuture<Boolean> detached) {
    this.detached = detached;
    this.connection = connection;
    this.memory = memory;
    options = requireNonNull(device.link().modbus());
    poll = new UnitPoller(device, connection, memory, clock);
    writes = new UnitWriter(connection, options, poll, memory.unshown, clock);
    rewire();
  }

  void rewire() {
    poll.rewire();
    writes.rewire();
  }

  int timeoutMs() {
    return connection.settings().timeoutMs();
  }

  int connectTimeoutMs() {
    return connection.settings().link().connectTimeoutMs();
  }

  /** Whether its last request went unanswered. */
  boolean isSilent() {
    return memory.misses > 0;
  }

  boolean isAnswering() {
    return established && !isSilent();
  }

  boolean isChangingAWord() {
    return writes.isChangingAWord();
  }

  boolean hasFailed() {
    return connection.failure() != null;
  }

  boolean hasEnded(long nowMs) {
    if (connection.isStopping() && stopByMs == ModbusLine.NEVER) {
      stopByMs = nowMs + Math.min(STOP_MS, timeoutMs());
    }
    return hasFailed()
        || nowMs >= stopByMs
        || (connection.isStopping() && (!established || writes.isIdle()));
  }

  long stopByMs() {
    return stopByMs;
  }

  void fail(String problem) {
    connection.fail(new LinkFailure(LinkFailure.Kind.OUTAGE, problem));
  }

  void resumed() {
    poll.resumed();
  }

  /** When it has something to ask, unless a write comes first. */
  long dueMs() {
    return isSilent() ? memory.retryAtMs : Math.min(poll.dueMs(), writes.dueMs());
  }

  /** Nothing is written to a device that may not be listening. */
  @Nullable LineRequest nextWrite(long nowMs) {
    return isAnswering() ? writes.next(nowMs) : null;
  }

  /**
   * The first answer after a silence may be an old one, so it is asked for by a read whose values
   * are dropped.
   */
  @Nullable LineRequest nextRead(long nowMs) {
    return !isSilent()
        ? poll.next(nowMs)
        : nowMs < memory.retryAtMs ? null : poll.probe(memory.misses);
  }

  /**
   * Hears how a request has ended. {@code lineHeardMs} is when any unit of the line last answered.
   */
  void note(LineReply reply, long lineHeardMs, long nowMs) {
    if (reply instanceof LineReply.Missing missing) {
      missed(missing.problem(), lineHeardMs, nowMs);
    } else if (reply instanceof LineReply.Refusal refusal && refusal.isOfGateway()) {
      missed(refusal.problem(false), lineHeardMs, nowMs);
    } else {
      if (!established) {
        established = true;
        connection.established();
      }
      memory.misses = misses = 0;
      connection.heard();
      connection.reportServiceLevel(HEALTHY);
      poll.expire(nowMs);
      memory.unshown.forgetShown(poll.slots(), nowMs);
    }
  }

  private void missed(String problem, long lineHeardMs, long nowMs) {
    int beyond = ++memory.misses - MISSES_TO_BACK_OFF;
    boolean alone = beyond >= 0 && lineHeardMs > memory.missedMs;
    memory.missedMs = nowMs;
    memory.retryAtMs =
        nowMs + (alone ? Math.min(LONGEST_RETRY_MS, 1000L << Math.min(beyond, 10)) : RETRY_MS);
    poll.markRoundDisturbed();
    // Once values have come, the link's own timeout decides.
    if (++misses >= MISSES_TO_BACK_OFF && !connection.hasOpened()) {
      fail("unit " + options.unit() + ": " + problem);
    }
  }
}
