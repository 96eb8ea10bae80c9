package io.pacvar.server.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * The rules for one node of the device: each write was ordered, is still wanted and keeps to the
 * ramp, and every pulse and timed force is undone or raises its alarm. It knows the events and what
 * a client sees, and no code of the product.
 */
final class OutputOracle {
  /** How long a write that is no longer wanted may still leave, behind one that is stalled. */
  private static final int QUEUED_MS = 400;

  private static final long NEVER = Long.MAX_VALUE / 2;

  enum Kind {
    ORDER,
    FORCE,
    TIMED_FORCE,
    CHANNEL_FORCE,
    RETURN
  }

  /** Something that a user has asked for. */
  private static final class Wish {
    Kind kind;
    double value;
    long givenAt;
    long replacedAt = NEVER;

    /** The latest that a timed force ends. */
    long endsBy;

    long cancelledAt = NEVER;
    int lengthMs;
    final Set<Double> before = new HashSet<>();
    int sent;
    boolean taken;

    /** When the server was shown that the device had moved for it. */
    long shownAt = NEVER;

    long trippedAt = NEVER;
    long tripShownAt = NEVER;

    /** Whether a policy lets it be written again, whatever the device has done. */
    boolean mayRepeat;

    boolean outage;
    boolean shownSinceOutage;
    boolean alarmed;

    /** Whether it may rightly be dropped, or what it does cannot be told. */
    boolean mayBeDropped;

    boolean unstored;

    /** Whether a stopped PLC has taken it, so that a switch must not drop it. */
    boolean kept;

    /** Whether an order may have stood before a timed force. */
    boolean followsOrder;

    /** Whether its return has been sent. */
    boolean returned;

    /** A forced value that the device had left when this was given, though a report showed it. */
    double outdated = Double.NaN;

    /** Whether the node was at rest when this was given, with nothing on its way to it. */
    boolean fromRest;

    /** Where the device had moved the node before this was given, as a later report showed. */
    double movedTo = Double.NaN;

    boolean isTimed() {
      return kind == Kind.TIMED_FORCE || kind == Kind.CHANNEL_FORCE;
    }
  }

  private final Simulation world;
  private final VirtualTime time;
  private final Plc.Node node;
  private final String role;
  private final List<Wish> wishes = new ArrayList<>();
  private final Deque<double[]> reports = new ArrayDeque<>();
  private final NavigableMap<Long, Double> taken = new TreeMap<>();
  private double reported = Double.NaN;
  private double lastSent = Double.NaN;
  private long sentAt;
  private long brokeAt;
  private long pausedUntil;
  private long pausedAt;

  OutputOracle(Simulation world, String role, Plc.Node node) {
    this.world = world;
    this.role = role;
    this.node = node;
    time = world.time;
  }

  private boolean isPulse() {
    return role.equals("START");
  }

  private boolean isWired() {
    return world.layout.node(role).equals(node.name);
  }

  private Wish newest() {
    return wishes.isEmpty() ? null : wishes.get(wishes.size() - 1);
  }

  private static boolean same(double a, double b) {
    return Math.abs(a - b) < 0.06;
  }

  /** The server has taken a command. */
  void wish(Kind kind, double value, int lengthMs) {
    Wish last = newest();
    var wish = new Wish();
    wish.kind = kind;
    wish.value = value;
    wish.givenAt = time.now;
    wish.lengthMs = lengthMs;
    wish.endsBy = time.now + lengthMs;
    wish.unstored = world.isDiskFailing();
    wish.mayBeDropped =
        !world.isLinkClear()
            || world.isDisabled(role)
            || time.now < Math.max(node.badUntil, node.refusesUntil);
    wish.before.add(reported);
    wish.before.add(world.shownBefore(role));
    reports.stream()
        .filter(report -> report[0] > (double) time.now - 400)
        .forEach(report -> wish.before.add(report[1]));
    for (Wish earlier : wishes) {
      wish.followsOrder |= !earlier.isTimed() || earlier.followsOrder;
      wish.before.addAll(earlier.kind == Kind.ORDER ? Set.of() : earlier.before);
      wish.mayBeDropped |= earlier.kind == Kind.CHANNEL_FORCE && earlier.endsBy + 1000 > time.now;
      // A force on the channel hides the variable, whose own wish goes on afterwards.
      boolean hidden =
          kind == Kind.CHANNEL_FORCE ? earlier.kind != kind : earlier.kind == Kind.CHANNEL_FORCE;
      earlier.mayRepeat |=
          hidden
              && kind == Kind.CHANNEL_FORCE
              && (earlier.kind != Kind.ORDER
                  || !same(reported, earlier.value)
                  || earlier.shownAt + 300 > time.now
                  || earlier.mayRepeat);
      wish.mayBeDropped |= hidden && earlier.mayRepeat && earlier.replacedAt == NEVER;
      earlier.replacedAt =
          Math.min(
              earlier.replacedAt,
              !hidden
                  ? time.now
                  : kind == Kind.CHANNEL_FORCE
                      ? NEVER
                      : Math.max(time.now, earlier.endsBy) + 15_000);
    }
    if (last != null && last.kind == Kind.ORDER) {
      wish.before.add(last.value);
      wish.before.add(node.value);
    }
    if (last != null && last.alarmed) {
      wish.before.add(last.value); // It may have been left there.
    }
    if (last != null
        && last.returned
        && same(node.value, lastSent)
        && last.before.stream().noneMatch(before -> same(before, last.value))) {
      wish.outdated = same(node.value, last.value) ? Double.NaN : last.value;
      wish.before.removeIf(before -> same(before, wish.outdated));
    }
    if (last != null && isLapsing(last) && !same(node.value, last.value)) {
      wish.outdated = last.value;
      wish.before.removeIf(before -> same(before, last.value));
    }
    wish.fromRest =
        !wish.mayBeDropped
            && time.now > Math.max(sentAt, Math.max(pausedUntil, world.deviceClockSetAt)) + 3500
            && wishes.stream().allMatch(each -> each.taken && each.givenAt + 3500 < time.now);
    wishes.removeIf(old -> old.replacedAt + 20_000 < time.now);
    wishes.add(wish);
  }

  /** Whether an order was given in the present outage, and has a time to live. */
  private boolean isLapsing(Wish wish) {
    return wish.kind == Kind.ORDER
        && wishes.size() == 1
        && wish.sent == 0
        && (SimulatedPlant.isAnalog(role) || wish.value != 0)
        && !world.script.has(Script.Option.REWRITE)
        && wish.givenAt > brokeAt + 200
        && time.now + 200 < world.network.cutUntil;
  }

  /** Unforce leaves the forced value as an order, and takes the return away. */
  void unforced() {
    Wish last = newest();
    for (Wish wish : wishes) {
      if (wish.kind == Kind.TIMED_FORCE && Math.abs(time.now - wish.endsBy) < 200) {
        wish.alarmed = wish.mayRepeat = true;
      } else if (wish.replacedAt == NEVER
          && (wish.kind == Kind.FORCE || wish.kind == Kind.TIMED_FORCE)) {
        wish.kind = Kind.ORDER;
        wish.mayBeDropped = true;
        wish.sent = isPulse() ? 0 : wish.sent;
        wish.givenAt = time.now;
        wish.replacedAt =
            role.equals("SPEED") && wish.value > SimulatedPlant.OUTMAX + 1 ? time.now : NEVER;
      }
    }
    if (last != null && last.kind == Kind.TIMED_FORCE && last.replacedAt == NEVER) {
      // Either its time or the Unforce has ended it.
      var order = new Wish();
      order.kind = Kind.ORDER;
      order.value = last.value;
      order.givenAt = time.now;
      order.mayBeDropped = order.mayRepeat = true;
      wishes.add(order);
    }
  }

  /** A loop check has ended, and its force with it. */
  void forceEnded() {
    if (newest() != null) {
      newest().endsBy = Math.min(newest().endsBy, time.now);
      newest().cancelledAt = Math.min(newest().cancelledAt, time.now);
    }
  }

  void paused(int ms) {
    pausedAt = time.now;
    pausedUntil = time.now + ms;
    wishes.forEach(wish -> wish.endsBy += wish.endsBy + 400 > time.now ? ms : 0);
    wishes.forEach(
        wish -> wish.mayBeDropped |= wish.kind == Kind.ORDER && !wish.taken && ms > 5000);
  }

  void kept() {
    wishes.forEach(wish -> wish.kept |= wish.value == 0 && wish.sent > 0);
  }

  void doubted() {
    wishes.forEach(
        wish ->
            wish.mayRepeat |=
                wish.sent > 0 && Math.max(sentAt, world.heldUpUntil()) + 2500 > time.now);
  }

  void linkBroke() {
    brokeAt = time.now;
    for (Wish wish : wishes) {
      wish.outage |= wish.taken;
      wish.shownSinceOutage = false;
      wish.mayBeDropped |=
          wish.kind == Kind.ORDER
              && !wish.kept
              && !(world.restartsOrders() && world.script.has(Script.Option.REWRITE));
      wish.mayRepeat |=
          wish.shownAt + 200 > time.now
              || (world.script.has(Script.Option.REWRITE) && wish.tripShownAt + 200 > time.now);
    }
  }

  /** The variable starts anew: after a restart, or a reload that alters it. */
  void startedAnew(boolean keepsState) {
    for (Wish wish : wishes) {
      boolean stored =
          time.now > Math.min(wish.shownAt, wish.tripShownAt) + 1000
              && (wish.tripShownAt == NEVER || time.now > wish.tripShownAt + 1000)
              && world.isStoreCurrent();
      boolean resent =
          world.script.has(Script.Option.REWRITE)
              || (world.script.has(Script.Option.RETAIN) && wish.kind == Kind.ORDER);
      wish.mayRepeat |= !stored || (resent && wish.tripShownAt == NEVER);
      wish.mayBeDropped |= wish.kind == Kind.ORDER && !(keepsState && world.restartsOrders());
      wish.mayBeDropped |= wish.kind == Kind.FORCE && !keepsState;
      wish.endsBy =
          wish.endsBy < time.now - 1000 && stored ? wish.endsBy : time.now + wish.lengthMs;
    }
  }

  /** Something has happened that ends an order by right, or lets a policy send it anew. */
  void disturbed() {
    for (Wish wish : wishes) {
      wish.mayBeDropped |= !wish.isTimed();
      wish.mayRepeat = true;
    }
  }

  /** After an outage, reports count only once the program has shown life, which it now cannot. */
  void programStops() {
    if (world.script.has(Script.Option.ALIVE) && time.now < brokeAt + SimulatedPlant.ALIVE_MS) {
      wishes.forEach(
          wish -> wish.tripShownAt = wish.tripShownAt > brokeAt ? NEVER : wish.tripShownAt);
    }
  }

  void refusing() {
    wishes.forEach(wish -> wish.mayBeDropped |= !wish.isTimed());
  }

  /** Nothing that a backup holds is written. */
  void restored() {
    wishes.clear();
    lastSent = Double.NaN;
  }

  void tripped() {
    wishes.forEach(
        wish -> wish.trippedAt = wish.taken ? Math.min(wish.trippedAt, time.now) : wish.trippedAt);
    wishes.forEach(wish -> wish.mayBeDropped |= wish.taken || !wish.isTimed());
  }

  void alarmed() {
    wishes.forEach(wish -> wish.alarmed = true);
  }

  void reported(double value, long sampledAt) {
    for (Wish wish : wishes) {
      wish.shownSinceOutage |= same(value, wish.value);
      if (wish.fromRest
          && sampledAt + 100 < wish.givenAt
          && !same(value, reported)
          && brokeAt < sampledAt
          && Math.max(pausedAt, world.deviceClockSetAt) < sampledAt) {
        wish.movedTo = value;
      }
      // A force whose start was not known goes back to what the device shows after an outage.
      boolean learnt =
          wish.outage && (wish.shownAt == NEVER || wish.mayBeDropped) && !same(value, wish.value);
      if ((wish.sent == 0 || learnt) && !same(value, wish.outdated)) {
        wish.before.add(value);
      }
      if (wish.taken
          && sampledAt >= wish.trippedAt
          && wish.shownAt < NEVER
          && !same(value, lastSent)
          && !same(value, reported)
          && !isOnTheWay(value)
          && (world.plc.isRunning() || !world.script.has(Script.Option.ALIVE))) {
        wish.tripShownAt = Math.min(wish.tripShownAt, time.now);
      } else if (wish.taken
          && sampledAt < wish.trippedAt
          && !same(value, reported)
          && !Double.isNaN(reported)
          && same(value, wish.value)) {
        wish.shownAt = Math.min(wish.shownAt, time.now);
      } else if (wish.sent > 8
          && wish.taken
          && sampledAt < wish.trippedAt
          && sampledAt > wish.givenAt + 400
          && isRamp(wish)
          && isOnTheWay(value)) {
        wish.shownAt = Math.min(wish.shownAt, time.now);
      }
    }
    reports.add(new double[] {(double) time.now, reported});
    while (reports.size() > 100) {
      reports.remove();
    }
    reported = value;
  }

  private boolean isRamp(Wish wish) {
    return role.equals("VALVE") && wish.kind == Kind.ORDER;
  }

  /** Whether a report could be the echo of a recent write. */
  private boolean isOnTheWay(double value) {
    return role.equals("VALVE")
        && (Math.abs(value - reported) < 12 || Math.abs(value - lastSent) < 12);
  }

  void taken(double value) {
    taken.put(time.now, value);
    wishes.forEach(wish -> wish.taken |= wish.sent > 0);
  }

  /** A write leaves the server. */
  void sent(double value) {
    world.judged("writes");
    String fault = isPulse() && value == 0 ? null : "a write that nobody ordered";
    for (int i = wishes.size() - 1; i >= 0 && fault != null; i--) {
      Wish wish = wishes.get(i);
      String objection = time.now > lastChance(wish) ? fault : judge(wish, value, fault);
      fault = objection == null || fault.contains("nobody") ? objection : fault;
    }
    Violation.require(fault == null, String.valueOf(fault), node.name, value, "at", time.now);
    lastSent = value;
    sentAt = time.now;
  }

  /** Until when a wish that was replaced may still leave, as an edge that had to wait. */
  private long lastChance(Wish wish) {
    if (wish.replacedAt + 5000 <= time.now) {
      return wish.replacedAt + QUEUED_MS;
    }
    long clearAt = Math.max(world.network.stalledUntil, pausedUntil);
    // After a pause, writes wait for the device's next message.
    long catchingUp =
        pausedUntil > 0 && pausedUntil + SimulatedPlant.TIMEOUT_MS > time.now
            ? (world.plc.datesMessages ? 1L : 2L) * world.plc.publishingMs
            : 0;
    return Math.max(wish.replacedAt, clearAt + catchingUp) + QUEUED_MS;
  }

  /** Null if a wish explains a write. */
  private String judge(Wish wish, double value, String otherwise) {
    boolean idleFalse =
        wish.isTimed() && !SimulatedPlant.isAnalog(role) && value == 0 && node.value == 0;
    if (idleFalse || isOldOrderAgain(wish, value)) {
      return null;
    }
    if (wish.isTimed()
        && wish.before.stream().anyMatch(before -> leadsTo(before, value))
        && !same(value, wish.value)) {
      return judgeReturn(wish, value);
    }
    if (wish.kind == Kind.ORDER ? !leadsTo(wish.value, value) : !same(value, wish.value)) {
      return otherwise;
    }
    if (isPulse()
        && wish.kind == Kind.ORDER
        && (wish.sent > 0
            || (pausedAt >= wish.givenAt && pausedUntil - pausedAt > 1000)
            || time.now > Math.max(wish.givenAt, world.network.stalledUntil) + 3500)) {
      return "a pulse was repeated or sent late";
    }
    if (!wish.mayRepeat && undoesTrip(wish)) {
      return "a write undoes a trip";
    }
    if (isRamp(wish)
        && isJump(value)
        && !(same(value, wish.value)
            && Math.max(wish.givenAt, world.network.stalledUntil) + QUEUED_MS > time.now
            && wish.mayBeDropped)) {
      return "a move faster than RAMP";
    }
    if (!wish.taken && !SimulatedPlant.isAnalog(role) && node.value == 0) {
      wish.before.add(0.0);
    }
    wish.sent++;
    return null;
  }

  /**
   * Once the device is back where it was, the order from before a timed force stands again, for a
   * policy to repeat.
   */
  private boolean isOldOrderAgain(Wish wish, double value) {
    long endedAt = Math.min(Math.min(wish.endsBy, wish.cancelledAt), wish.givenAt + wish.lengthMs);
    return wish.isTimed()
        && wish.followsOrder
        && time.now > endedAt
        && (world.script.has(Script.Option.REWRITE) || world.script.has(Script.Option.RETAIN))
        && wish.before.stream()
            .anyMatch(before -> leadsTo(before, value) && node.had(before, endedAt));
  }

  private boolean undoesTrip(Wish wish) {
    return wish.shownAt < NEVER
        && (time.now > wish.tripShownAt + 200
            || (wish.trippedAt < NEVER
                && !isOnTheWay(0)
                && wish.trippedAt < pausedUntil - 100
                && sentAt < pausedUntil
                && pausedUntil - pausedAt > 1000));
  }

  private String judgeReturn(Wish wish, double value) {
    boolean rawFalse = value == 0 && !SimulatedPlant.isAnalog(role);

    boolean towardsTrip = wish.before.contains(0.0) && value < lastSent;
    if (!rawFalse
        && !towardsTrip
        && !wish.before.contains(wish.value)
        && !wish.mayRepeat
        && undoesTrip(wish)) {
      return "a return undoes a trip";
    }
    if (!rawFalse
        && !wish.mayRepeat
        && !Double.isNaN(wish.movedTo)
        && !leadsTo(wish.movedTo, value)) {
      return "a return undoes a trip that came just before its force";
    }
    boolean looksTripped = wish.value == 0 || wish.value == 100;
    boolean idle = same(value, node.value) && same(value, reported);
    if (!rawFalse && !idle && wish.outage && !wish.before.contains(Double.NEGATIVE_INFINITY)) {
      if (looksTripped || !wish.shownSinceOutage) {
        return "a return after an outage, to a device that may have tripped";
      }
    }
    wish.before.add(Double.NEGATIVE_INFINITY);
    wish.returned = true;
    return null;
  }

  /** Whether a value is the target, or a step of a ramp towards it. */
  private boolean leadsTo(double target, double value) {
    if (same(value, target) || !role.equals("VALVE")) {
      return same(value, target);
    }
    return Double.isFinite(target)
        && origins()
            .anyMatch(
                from -> (value - from) * (target - value) >= -0.06 * Math.abs(target - value));
  }

  private DoubleStream origins() {
    return DoubleStream.concat(
        DoubleStream.of(lastSent, reported, node.value),
        DoubleStream.concat(
            taken.tailMap(time.now - 500, true).values().stream().mapToDouble(each -> each),
            reports.stream()
                .filter(report -> report[0] > (double) time.now - 200)
                .mapToDouble(report -> report[1])));
  }

  private boolean isJump(double value) {
    return origins().noneMatch(from -> Math.abs(value - from) <= SimulatedPlant.RAMP * 0.35);
  }

  /** Whether the device took a value, or with NaN any, between two times. */
  boolean hasTaken(double value, long from, long to) {
    return taken.subMap(from, true, to, true).values().stream()
        .anyMatch(each -> Double.isNaN(value) || same(each, value));
  }

  /** The faults have ended, and the server has had time. */
  void settled() {
    Wish wish = newest();
    if (wish == null) {
      return;
    }
    world.judged("ends");
    boolean standing = wish.isTimed() ? time.now < wish.endsBy + 8000 : wish.kind == Kind.FORCE;
    if (isPulse()) {
      requirePulseEnded("a pulse stays on");
    } else if (wish.isTimed() && !standing) {
      Violation.require(
          !wish.taken
              || wish.alarmed
              || wish.unstored
              || wish.trippedAt < NEVER
              || (wish.mayBeDropped
                  && wishes.size() > 1
                  && wishes.stream().anyMatch(each -> each.kind == Kind.CHANNEL_FORCE))
              || wish.before.stream().anyMatch(before -> same(before, node.value)),
          "a timed force was neither undone nor alarmed",
          node.name,
          node.value);
    } else if (!wish.mayBeDropped
        && !wish.unstored
        && !wish.isTimed()
        && wish.replacedAt == NEVER) {
      Violation.require(
          same(node.value, wish.value),
          "an order did not arrive",
          node.name,
          node.value,
          "for",
          wish.value);
    }
    if (isWired()
        && !world.isDisabled(role)
        && time.now > sentAt + 2500
        && !(wish.isTimed() && standing)) {
      double[] shown = world.server.read(world.layout.name(role) + ".VAL");
      Violation.require(
          shown[1] != 0 || same(shown[0], node.value),
          "an output is Good, and not at its value",
          node.name,
          shown[0],
          node.value);
    }
  }

  /** The PLC's program runs again, after some seconds in which nothing else went wrong. */
  void programRuns() {
    Wish wish = newest();
    if (wish != null
        && wishes.stream()
            .allMatch(each -> each.kind == Kind.ORDER && each.givenAt + 3000 < time.now)
        && time.now > node.refusesUntil + 3000) {
      requirePulseEnded("a program that starts finds a pulse on");
    }
  }

  private void requirePulseEnded(String rule) {
    Violation.require(
        node.value == 0
            || (isWired() && world.server.read(world.layout.name(role) + ".STA.FRC")[0] != 0)
            || wishes.stream()
                .anyMatch(
                    each ->
                        each.unstored
                            || each.alarmed
                            || each.kind == Kind.FORCE
                            || (each.isTimed() && time.now < each.endsBy + 8000))
            || wishes.stream().noneMatch(each -> each.taken),
        rule,
        node.name);
  }
}
