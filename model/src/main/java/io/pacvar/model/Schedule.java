package io.pacvar.model;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives a turn in the scan to the points that are awake, so that a scan costs what has changed and
 * not what the plant holds.
 *
 * <p>A point falls asleep when another turn would change nothing but the times that it counts.
 * Those are worked out when they are read, and made up for when it wakes. Whatever could change its
 * next turn must call {@link Block#wake} first.
 */
final class Schedule {
  private final Scan scan;
  private final Plc plc;

  /** The input channels that no variable holds, then the variables, then the output channels. */
  private Point[] order = {};

  private int firstVariable;
  private int firstOutput;
  private final BitSet awake = new BitSet();
  private List<Device> devices = List.of();

  /** The time without the server's pauses, up to this scan. */
  long runningMs;

  /** The same, for the points that sleep. */
  final SleepClock clock = new SleepClock();

  /** Counts the scans in which the variables have had their turns. */
  long rounds;

  /** The time of the last of them. */
  long lastRoundMs;

  Schedule(Scan scan, Plc plc) {
    this.scan = scan;
    this.plc = plc;
  }

  /** Lays out the scan for these blocks, as they are bound now. All are awake. */
  void arrange(BlockIndex blockIndex) {
    wakeAll();
    Point[] spare =
        blockIndex.channels.stream()
            .filter(channel -> channel.holder == null && channel instanceof InputChannel)
            .toArray(Point[]::new);
    order =
        Stream.of(spare, blockIndex.scanOrder, blockIndex.outputs)
            .flatMap(Stream::of)
            .toArray(Point[]::new);
    firstVariable = spare.length;
    firstOutput = firstVariable + blockIndex.scanOrder.length;
    devices = blockIndex.devices;
    for (int turn = 0; turn < order.length; turn++) {
      order[turn].turn = turn;
    }
    awake.clear();
    awake.set(0, order.length);
  }

  void wakeAll() {
    for (int turn = awake.nextClearBit(0); turn < order.length; turn = awake.nextClearBit(turn)) {
      order[turn].wake();
    }
  }

  /** For {@link Point#wake} alone. */
  void add(Point point) {
    awake.set(point.turn);
  }

  int awakeCount() {
    return awake.cardinality();
  }

  private int next(int from) {
    int turn = awake.nextSetBit(from);
    return turn < 0 ? order.length : turn;
  }

  void runSpareChannels() {
    for (int turn = next(0); turn < firstVariable; turn = next(turn + 1)) {
      var channel = (InputChannel) order[turn];
      if (channel.timeline != null && channel.timeline.isActive()) {
        scan.judge.run(channel, channel.timeline);
      } else {
        channel.scan(scan);
      }
      if (channel.isSettled()) {
        putToSleep(channel);
      }
    }
  }

  /** For a variable that a reload has brought, this is the first scan. */
  void runVariables() {
    boolean first = scan.first;
    int dt = scan.dt;
    runningMs += dt;
    for (int turn = next(firstVariable); turn < firstOutput; turn = next(turn + 1)) {
      var variable = (Variable) order[turn];
      boolean newcomer = variable.life == Block.Life.ARRIVING;
      scan.first = first || newcomer;
      scan.dt = newcomer ? 0 : dt;
      variable.scan(scan, plc);
      if (variable.isSettled() && variable.chooseSleepClock(this)) {
        putToSleep(variable);
      }
    }
    scan.first = first;
    scan.dt = dt;
    advanceClocks();
  }

  private void advanceClocks() {
    rounds++;
    lastRoundMs = scan.now;
    clock.advanceTo(runningMs);
    for (int i = 0; i < devices.size(); i++) {
      devices.get(i).progress.advanceClock();
    }
    scan.calculations.advanceClocks();
  }

  void runOutputChannels() {
    for (int turn = next(firstOutput); turn < order.length; turn = next(turn + 1)) {
      var channel = (OutputChannel) order[turn];
      channel.scan(scan);
      if (channel.isSettled()) {
        putToSleep(channel);
      }
    }
  }

  private void putToSleep(Point point) {
    awake.clear(point.turn);
    point.fallAsleep(this);
  }
}
