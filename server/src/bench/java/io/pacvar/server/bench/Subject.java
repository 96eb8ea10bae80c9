package io.pacvar.server.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.pacvar.model.Bank;
import io.pacvar.model.Channel;
import io.pacvar.model.Plc;
import io.pacvar.model.Status;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.Stamps;
import io.pacvar.server.Threads;
import io.pacvar.server.app.Application;
import io.pacvar.server.demo.PlainServer;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.store.DataFolder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/** A server whose values are fed from inside its process, on commands from standard input. */
public final class Subject {
  private static final AtomicInteger COUNTER = new AtomicInteger();

  private Subject() {}

  public static void main(String[] args) throws IOException {
    Application pacvar =
        args[0].matches("\\d+")
            ? null
            : new Application(
                PlantReader.read(Path.of(args[0]), remark -> {}),
                DataFolder.of(Path.of(args[0]), null),
                System::getenv);
    DoubleConsumer setAll = pacvar == null ? stockMilo(Integer.parseInt(args[0])) : feeder(pacvar);
    ScheduledExecutorService clock =
        Executors.newSingleThreadScheduledExecutor(Threads.named("feed"));
    ScheduledFuture<?> feeding = null;
    var commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    int answers = 0;
    for (String line = commands.readLine(); line != null; line = commands.readLine()) {
      String[] words = line.split(" ", -1);
      double answer = 0;
      switch (words[0]) {
        case "feed" -> {
          DoubleConsumer set = words.length > 2 ? feeder(pacvar, some(pacvar, words[2])) : setAll;
          feeding = repeat(clock, words[1], () -> set.accept(COUNTER.incrementAndGet()));
        }
        case "last" ->
            feeder(pacvar, List.of(pacvar.loop().engine().channel(Bank.AI, 50_000)))
                .accept(Double.parseDouble(words[1]));
        case "walk" -> feeding = repeat(clock, words[1], walker(pacvar));
        case "stop" -> {
          pacvar.close();
          answer = (double) pacvar.historian().written();
        }
        case "stir" ->
            feeding =
                repeat(
                    clock,
                    words[1],
                    () ->
                        pacvar
                            .loop()
                            .locked(
                                () ->
                                    pacvar.loop().engine().channels().stream()
                                        .filter(
                                            channel ->
                                                channel.device() == null
                                                    && !channel.kind().isOutput())
                                        .forEach(
                                            channel ->
                                                channel.receive(
                                                    COUNTER.incrementAndGet() % 97,
                                                    Status.GOOD,
                                                    0))));
        case "gap" -> answer = longestGap(pacvar);
        case "halt" -> feeding.cancel(false);
        case "set" -> setAll.accept(Double.parseDouble(words[1]));
        case "overruns" -> answer = (double) pacvar.health().overruns();
        case "longest" -> answer = pacvar.health().maxScanMs();
        case "written" -> answer = (double) pacvar.historian().written();
        case "dropped" -> answer = (double) pacvar.historian().dropped();
        case "threads" -> answer = ManagementFactory.getThreadMXBean().getThreadCount();
        default -> {
          System.gc();
          answer = (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        }
      }
      System.out.println("answer " + ++answers + " " + answer);
    }
    System.exit(0);
  }

  /** The first so many channels, or with "1/N" every Nth. */
  private static List<Channel> some(Application pacvar, String choice) {
    List<Channel> all = pacvar.loop().engine().channels();
    if (!choice.startsWith("1/")) {
      return all.subList(0, Integer.parseInt(choice));
    }
    int step = Integer.parseInt(choice.substring(2));
    return all.stream().filter(channel -> channel.id() % step == 0).toList();
  }

  private static ScheduledFuture<?> repeat(
      ScheduledExecutorService clock, String periodMs, Runnable work) {
    return clock.scheduleWithFixedDelay(
        new Paced(Long.parseLong(periodMs), work), 0, 1, NANOSECONDS);
  }

  /** The longest time from one scan's end to the next's since the last question, in ms. */
  private static double longestGap(Application pacvar) {
    Plc plc = pacvar.loop().engine().plc();
    return pacvar
        .loop()
        .read(
            () -> {
              double longest = plc.watcher() instanceof Gaps gaps ? (double) gaps.longest / 1e6 : 0;
              plc.watch(new Gaps());
              return longest;
            });
  }

  private static final class Gaps implements Runnable {
    long last = System.nanoTime();
    long longest;

    @Override
    public void run() {
      long now = System.nanoTime();
      longest = Math.max(longest, now - last);
      last = now;
    }
  }

  /** Runs on a fixed schedule, and after a stall skips turns rather than bunch them up. */
  private record Paced(long periodMs, Runnable work) implements Runnable {
    @Override
    public void run() {
      long period = MILLISECONDS.toNanos(periodMs);
      LockSupport.parkNanos(period - Math.floorMod(System.nanoTime(), period));
      work.run();
    }
  }

  private static DoubleConsumer feeder(Application pacvar) {
    System.out.println("pacvar ready: " + pacvar.url());
    return feeder(pacvar, pacvar.loop().engine().channels());
  }

  private static DoubleConsumer feeder(Application pacvar, List<Channel> channels) {
    return value -> {
      long stamp = Stamps.now();
      pacvar
          .loop()
          .locked(() -> channels.forEach(channel -> channel.receive(value, Status.GOOD, stamp)));
    };
  }

  /** Moves each channel by up to 8 counts of a 0 to 100 range. */
  private static Runnable walker(Application pacvar) {
    List<Channel> channels = pacvar.loop().engine().channels();
    var random = new Random(1);
    int[] counts = random.ints(channels.size(), 0, 27_648).toArray();
    return () ->
        pacvar
            .loop()
            .locked(
                () -> {
                  long stamp = Stamps.now();
                  for (int i = 0; i < counts.length; i++) {
                    counts[i] += random.nextInt(17) - 8;
                    channels.get(i).receive(counts[i] * 100.0 / 27_648, Status.GOOD, stamp);
                  }
                });
  }

  private static DoubleConsumer stockMilo(int count) {
    var server = new PlainServer("127.0.0.1", 0, Ids.PLANT_URI, new OpcUaServerConfigLimits() {});
    List<UaVariableNode> nodes =
        IntStream.range(0, count).mapToObj(i -> server.add("V" + i + ".VAL", 0f, false)).toList();
    System.out.println("pacvar ready: " + server.start().url());
    return value -> {
      DateTime now = DateTime.now();
      nodes.forEach(
          node ->
              node.setValue(new DataValue(new Variant((float) value), StatusCode.GOOD, now, now)));
    };
  }
}
