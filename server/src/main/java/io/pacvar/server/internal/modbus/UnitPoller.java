package io.pacvar.server.internal.modbus;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.model.Status;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.internal.link.MissedPollDetector;
import io.pacvar.server.internal.link.Reading;
import io.pacvar.server.internal.link.Wires;
import io.pacvar.server.internal.registers.RegisterAddress;
import io.pacvar.server.internal.registers.RegisterPoint;
import io.pacvar.server.internal.registers.RegisterTable;
import io.pacvar.server.plant.DeviceSettings;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads all of a device's wires, round after round. */
final class UnitPoller {
  private static final int BETWEEN_ROUNDS = -1;

  /** An address that the device refuses is tried again this often, but only a few in each round. */
  private static final int RETRY_MS = 2000;

  private static final int RETRIES_A_ROUND = 2;

  /** Its multiples spread evenly between 0 and 1, however many are taken. */
  private static final double GOLDEN_SECTION = 0.6180339887;

  /** An endpoint of a pair shows this often that it is there. */
  private static final int PAIR_CHECK_MS = 500;

  private static final int STALE_MS = 250;

  private final DeviceSettings device;
  private final Connection connection;
  private final ReadPlan plan;
  private final ServerClock clock;
  private final MissedPollDetector rhythm;
  private final int periodMs;
  private final boolean readsHeartbeat;

  /** The longest that the device is left alone, however seldom it is polled. */
  private final int checkMs;

  private List<PolledWire> slots = List.of();
  private int wiresTaken;

  /** The next slot to read. */
  private int cursor = BETWEEN_ROUNDS;

  private long beganMs;
  private long nextRoundMs = Long.MIN_VALUE;
  private long nextCheckMs = ModbusLine.NEVER;

  /** When the values may have grown too old. */
  private long expiresMs;

  /** When the last read of this round ended, and the time of those that were no search. */
  private long takenMs;

  private long usefulMs;

  private int rounds;
  private int retries;

  /** Whether a silence or a pause has made this round longer than the device needs. */
  private boolean disturbed;

  /** A read that has failed once, which may have been chance. */
  private ReadPlan.@Nullable Block doubted;

  /**
   * Whether the addresses just before have twice had no answer, so that the next silence is no
   * chance.
   */
  private boolean amidSilence;

  /** A slot that the device has answered for. */
  private @Nullable PolledWire answered;

  UnitPoller(
      DeviceSettings device, Connection connection, UnitSession.Memory memory, ServerClock clock) {
    this.device = device;
    this.connection = connection;
    plan = memory.plan;
    readsHeartbeat = memory.readsHeartbeat;
    this.clock = clock;
    periodMs = device.link().pollMs();
    checkMs =
        Math.min(
            device.timeoutMs() / 3,
            device.link().otherEndpoint().isEmpty() ? Integer.MAX_VALUE : PAIR_CHECK_MS);
    rhythm = new MissedPollDetector(periodMs);
    expiresMs = clock.ms() + longestAgeMs();
  }

  private long longestAgeMs() {
    return (long) periodMs + device.timeoutMs();
  }

  List<PolledWire> slots() {
    return slots;
  }

  /** The slot of a wire, if its value is too old for a write to rest on; else null. */
  @Nullable PolledWire staleSlot(int wire) {
    long oldMs = clock.ms() - STALE_MS;
    return periodMs <= STALE_MS
        ? null
        : slots.stream()
            .filter(
                slot ->
                    slot.index == wire
                        && slot.state == PolledWire.State.READ
                        && slot.readMs < oldMs)
            .findFirst()
            .orElse(null);
  }

  /** Follows the connection's wires, and begins a round. */
  void rewire() {
    Wires wires = connection.wires();
    var next = new LinkedHashMap<Integer, PolledWire>();
    slots.stream()
        .filter(slot -> wires.has(slot.index))
        .forEach(slot -> next.put(slot.index, slot));
    for (int count = wires.count(); wiresTaken < count; wiresTaken++) {
      DeviceSettings.Wire wire = wires.get(wiresTaken);
      RegisterPoint point = wire.registers();
      if (point == null) {
        connection.report(wiresTaken, Wires.OTHER_PROTOCOL, false);
      } else if (wire.isHeartbeat() && !readsHeartbeat) {
        connection.report(wiresTaken, new Reading(0, Status.GOOD, 0, ""), false);
      } else if (point.readAt() == null) {
        connection.report(wiresTaken, Reading.WRITE_ONLY, false);
      } else {
        var slot = new PolledWire(wiresTaken, wire, clock.ms());
        slot.guarded = next.get(wires.ownerOf(wiresTaken));
        next.put(wiresTaken, slot);
      }
    }
    slots =
        next.values().stream()
            .sorted(
                Comparator.<PolledWire, RegisterTable>comparing(slot -> slot.start.table())
                    .thenComparingInt(slot -> slot.start.offset())
                    .thenComparingInt(slot -> slot.count))
            .toList();
    answered = answered != null && wires.has(answered.index) ? answered : null;
    rounds = 0;
    beginAnew();
  }

  private void beginAnew() {
    cursor = BETWEEN_ROUNDS;
    nextRoundMs = Long.MIN_VALUE;
    doubted = null;
  }

  /**
   * The server has stood still. What was read before that is not the device's silence, and no
   * longer counts as new.
   */
  void resumed() {
    expiresMs = clock.ms() + longestAgeMs();
    beginAnew();
  }

  /** Whether the round has gone on for so long that writes must leave it more of the line. */
  boolean isLate(long nowMs) {
    return cursor != BETWEEN_ROUNDS && nowMs - beganMs > device.timeoutMs() / 8;
  }

  void markRoundDisturbed() {
    disturbed = true;
  }

  long dueMs() {
    return cursor == BETWEEN_ROUNDS ? Math.min(roundDueMs(), nextCheckMs) : Long.MIN_VALUE;
  }

  private long roundDueMs() {
    return Math.min(nextRoundMs, beganMs + connection.pollMs());
  }

  @Nullable LineRequest next(long nowMs) {
    if (nowMs < dueMs()) {
      return null;
    }
    nextCheckMs = nowMs + checkMs;
    if (cursor == BETWEEN_ROUNDS && nowMs < roundDueMs()) {
      return probe(0);
    }
    if (cursor == BETWEEN_ROUNDS) {
      begin(nowMs);
    }
    ReadPlan.Block block = nextBlock(nowMs);
    List<PolledWire> asked = slots;
    long began = beganMs;
    // With nothing to read, any answer shows that the device is there.
    return block == null
        ? probe(
            0,
            reply -> {
              if (isCurrent(asked, began) && isHeard(reply)) {
                end(clock.ms());
              }
            })
        : LineRequest.read(
            block.start(),
            block.count(),
            reply -> {
              if (isCurrent(asked, began)) {
                take(block, reply, clock.ms());
              }
            });
  }

  /** Whether the round that a read was made for goes on. */
  @SuppressWarnings("ReferenceEquality") // Each change of the wires makes a new list.
  private boolean isCurrent(List<PolledWire> asked, long began) {
    return asked == slots && began == beganMs && cursor != BETWEEN_ROUNDS;
  }

  private static boolean isHeard(LineReply reply) {
    return reply instanceof LineReply.Answer
        || (reply instanceof LineReply.Refusal refusal && !refusal.isOfGateway());
  }

  private void begin(long nowMs) {
    cursor = retries = 0;
    amidSilence = false;
    usefulMs = 0;
    beganMs = takenMs = nowMs;
    disturbed = false;
    // All devices with one period are asked together, which spares the thread many a waking.
    nextRoundMs = (Math.floorDiv(nowMs, periodMs) + 1) * periodMs;
    plan.begin(nowMs);
  }

  /** Passes over the refused addresses whose time has not come. Null if nothing is left. */
  private ReadPlan.@Nullable Block nextBlock(long nowMs) {
    while (cursor < slots.size()) {
      ReadPlan.Block block = plan.next(slots, cursor);
      if (!plan.wasRefused(block)
          || slots.subList(block.from(), block.to()).stream()
              .anyMatch(slot -> slot.state != PolledWire.State.FAILED)
          || (nowMs >= slots.get(cursor).retryAtMs && retries < RETRIES_A_ROUND)) {
        return block;
      }
      cursor = block.to();
    }
    return null;
  }

  /**
   * A read whose values are dropped. The address that last worked may be the one that fell silent,
   * so later attempts try others.
   */
  LineRequest probe(int attempt) {
    return probe(attempt, reply -> {});
  }

  private LineRequest probe(int attempt, Consumer<LineReply> ended) {
    PolledWire slot =
        answered != null && (attempt <= 1 || attempt % 8 == 0) ? answered : another(attempt);
    if (slot != null) {
      return LineRequest.read(
          slot.start,
          slot.count,
          reply -> {
            answered = isHeard(reply) && slots.contains(slot) ? slot : answered;
            ended.accept(reply);
          });
    }
    RegisterPoint any = device.wires().isEmpty() ? null : device.wires().get(0).registers();
    return any == null
        ? LineRequest.read(new RegisterAddress(RegisterTable.HOLDING, 0), 1, ended)
        : LineRequest.read(
            requireNonNullElse(any.readAt(), any.address()), any.type().words, ended);
  }

  /** Both ends come first, and then places that are spread over those not known to have failed. */
  private @Nullable PolledWire another(int attempt) {
    List<PolledWire> hopeful =
        slots.stream().filter(slot -> slot.state != PolledWire.State.FAILED).toList();
    List<PolledWire> some = hopeful.isEmpty() || attempt % 4 == 1 ? slots : hopeful;
    double place = attempt == 2 ? 1 : attempt == 3 ? 0 : attempt * GOLDEN_SECTION % 1;
    return some.isEmpty() ? null : some.get(Math.min(some.size() - 1, (int) (place * some.size())));
  }

  private void take(ReadPlan.Block block, LineReply reply, long nowMs) {
    long tookMs = nowMs - takenMs;
    takenMs = nowMs;
    retries += !plan.wasRefused(block) ? 0 : isHeard(reply) ? 1 : RETRIES_A_ROUND;
    if (reply instanceof LineReply.Answer answer) {
      read(block, answer.pdu(), nowMs);
      usefulMs += cursor == block.to() ? tookMs : 0;
    } else if (reply instanceof LineReply.Refusal refusal
        && isHeard(refusal)
        && !refusal.mayConcernAPart()) {
      fail(block, refusal.status(), refusal.problem(false), nowMs);
    } else if (!block.equals(doubted)
        && !plan.wasRefused(block)
        && (isHeard(reply)
            ? plan.wasTaken(block) && !ReadPlan.isSmallest(slots, block)
            : !amidSilence)) {
      doubted = block;
      return;
    } else {
      plan.refused(slots, block, nowMs);
      if (ReadPlan.isSmallest(slots, block) && reply instanceof LineReply.Refusal refusal) {
        fail(block, refusal.status(), refusal.problem(false), nowMs);
      } else if (ReadPlan.isSmallest(slots, block)) {
        fail(block, LineReply.TIMEOUT, ((LineReply.Missing) reply).problem(), nowMs);
      }
    }
    amidSilence = !isHeard(reply) || (amidSilence && cursor != block.to());
    doubted = null;
    connection.admit();
    if (nextBlock(nowMs) == null) {
      end(nowMs);
    }
  }

  private void read(ReadPlan.Block block, byte[] pdu, long nowMs) {
    // A fault node comes after the values that were read with it.
    for (int i = block.from(); i < block.to(); i++) {
      if (slots.get(i).guarded == null) {
        slots.get(i).take(pdu, block.start().offset(), connection, nowMs);
      }
    }
    for (int i = block.from(); i < block.to(); i++) {
      if (slots.get(i).guarded != null) {
        slots.get(i).take(pdu, block.start().offset(), connection, nowMs);
      }
    }
    answered = slots.get(block.from());
    cursor = plan.taken(slots, block) ? block.to() : cursor;
  }

  private void fail(ReadPlan.Block block, int status, String problem, long nowMs) {
    for (PolledWire slot : slots.subList(block.from(), block.to())) {
      slot.fail(status, problem, connection);
      // Each try of an address that gets no answer holds up the others.
      slot.retryAtMs = nowMs + (status == LineReply.TIMEOUT ? 5L : 1L) * RETRY_MS;
    }
    cursor = block.to();
  }

  private void end(long nowMs) {
    cursor = BETWEEN_ROUNDS;
    expiresMs = beganMs + longestAgeMs();
    long tookMs = nowMs - beganMs;
    if (++rounds == 1 && slots.stream().anyMatch(PolledWire::isWaiting)) {
      nextRoundMs = nowMs;
    }
    // Only an undisturbed round tells how long a poll takes. The first may have searched for read
    // sizes.
    if (!disturbed) {
      connection.reportsEvery(
          0, (double) Math.min(periodMs + 2 * (rounds > 1 ? tookMs : usefulMs), longestAgeMs()));
    }
    if (rounds == 1) {
      connection.asksEvery(Math.min(periodMs, checkMs));
    }
    connection.admit();
    connection.asked(tookMs);
    rhythm.ended(connection, beganMs, nowMs);
  }

  /** A device that answers, but not for some addresses, must not keep their old values Good. */
  void expire(long nowMs) {
    if (nowMs < expiresMs) {
      return;
    }
    for (PolledWire slot : slots) {
      if (slot.state == PolledWire.State.READ && nowMs - slot.readMs > longestAgeMs()) {
        slot.fail(
            LineReply.TIMEOUT,
            "it has not been read for "
                + device.timeoutMs()
                + " ms, since the device's other reads take so long; look for a channel that gets no answer, or raise timeoutMs",
            connection);
      }
    }
    connection.flush();
  }
}
