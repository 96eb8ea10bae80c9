package io.pacvar.server.reload;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.model.Block;
import io.pacvar.model.Command;
import io.pacvar.model.Kind;
import io.pacvar.model.Method;
import io.pacvar.model.Variable;
import io.pacvar.model.internal.output.ReturnView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Over random plants and edits, a reload is a restart for what changed, and nothing for the rest.
 */
class EquivalenceTest {
  private static final List<String> TYPES = List.of("AI", "DI", "AO", "DO");
  private static final Map<String, List<String>> KEYS =
      Map.of(
          "AI",
              List.of(
                  "",
                  "T_FLT: 700",
                  "HISP: 60, T_DEAH: 8",
                  "HISP: 40, HIHISP: 70, HYST: 2",
                  "TOTALON: yes, totalPer: s",
                  "HIENG: 200"),
          "DI",
              List.of("", "T_FLT: 300", "INVERSE: yes", "CLSID: 0x1011", "ISALM: yes, T_DEASP: 5"),
          "AO",
              List.of(
                  "",
                  "onStart: retain",
                  "onStart: 30",
                  "RAMP: 20, onStart: retain",
                  "T_FLT: 500",
                  "HIENG: 200, onStart: retain",
                  "onReconnect: adopt"),
          "DO",
              List.of(
                  "",
                  "onStart: retain",
                  "onStart: true",
                  "INVERSE: yes, onStart: retain",
                  "onReconnect: adopt, onChange: adopt"));

  @TempDir Path directory;

  /** A variable and its channel. Either may be left out of the plant. */
  private record Loop(
      int n,
      boolean variable,
      boolean channel,
      int id,
      String keys,
      int device,
      int node,
      String description) {
    String type() {
      return TYPES.get(n % 4);
    }

    static Loop any(int n, Random random) {
      List<String> keys = KEYS.get(TYPES.get(n % 4));
      boolean channel = random.nextInt(8) > 0;
      return new Loop(
          n,
          channel && random.nextInt(6) > 0,
          channel,
          n,
          keys.get(random.nextInt(keys.size())),
          random.nextInt(2),
          n,
          "a");
    }

    Loop edit(Random random) {
      Loop other = any(n, random);
      return switch (random.nextInt(14)) {
        case 0 -> other;
        case 1, 2, 3 -> new Loop(n, variable, channel, id, other.keys, device, node, description);
        case 4 ->
            new Loop(n, variable, channel, id, keys, device, node == n ? n + 100 : n, description);
        case 5 ->
            new Loop(n, variable, channel, id == n ? n + 100 : n, keys, device, node, description);
        case 6 -> new Loop(n, variable, channel, id, keys, device, node, description + "b");
        default -> this;
      };
    }

    String place() {
      return "d" + device + " " + type() + node;
    }
  }

  private static String text(List<Loop> loops, int[] timeouts, Random order) {
    var shuffled = new ArrayList<>(loops);
    Collections.shuffle(shuffled, order);
    return "scanMs: 100\ndevices: "
        + IntStream.range(0, 2)
            .mapToObj(
                i ->
                    "{name: d"
                        + i
                        + ", endpoint: \"opc.tcp://127.0.0.1:1\", timeoutMs: "
                        + timeouts[i]
                        + "}")
            .toList()
        + "\nchannels: "
        + shuffled.stream()
            .filter(Loop::channel)
            .map(
                l ->
                    "{type: %s, id: %d, device: d%d, node: s=%s%d}"
                        .formatted(l.type(), l.n(), l.device(), l.type(), l.node()))
            .toList()
        + "\nvariables: "
        + shuffled.stream()
            .filter(Loop::variable)
            .map(
                l ->
                    "{name: V%d, type: %s, id: %d, CHID: %d, description: %s, %s}"
                        .formatted(l.n(), l.type(), l.id(), l.n(), l.description(), l.keys()))
            .toList();
  }

  /** The same seed does the same to each world, and to each loop whatever the others are. */
  private static void play(World world, List<Loop> loops, long seed, boolean commands) {
    for (Loop loop : loops) {
      var random = new SplittableRandom(seed * 1000 + loop.n());
      boolean analog = loop.type().startsWith("A");
      double value = analog ? random.nextInt(100) : random.nextInt(2);
      if (random.nextInt(loop.type().endsWith("I") ? 4 : 40) == 0) {
        world.nodes.put(loop.place(), analog ? value * 276 : value);
      }
      if (commands && world.plant.engine().block("V" + loop.n()) instanceof Variable v) {
        Command command =
            switch (random.nextInt(60)) {
              case 0 -> new Command.Call(v, Method.FORCE, value);
              case 1 -> new Command.ForceFor(v, value, 2.5);
              case 2 -> new Command.Call(v, Method.SIMULATE, value);
              case 3, 4 ->
                  new Command.Call(v, random.nextBoolean() ? Method.UNFORCE : Method.UNSIMULATE, 0);
              case 5 ->
                  new Command.Write(
                      v,
                      v.table().parameters().stream()
                          .filter(
                              field ->
                                  field
                                      .path()
                                      .startsWith(v.kind() == Kind.DO ? "PRM.QALENBL" : "T_FLT"))
                          .findFirst()
                          .orElseThrow(),
                      v.kind() == Kind.DO ? 0 : 200);
              case 6, 7, 8, 9 -> new Command.Write(v, v.valueField(), value);
              default -> null;
            };
        Optional.ofNullable(command).ifPresent(world::command);
      }
    }
    world.scan();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void reloadingEqualsRestartingForWhatChangedAndDoingNothingForTheRest(int part) throws Exception {
    int restarted = 0;
    for (int seed = part; seed < Integer.getInteger("reload.seeds", 40); seed += 4) {
      restarted += check(seed);
    }
    assertThat(restarted).isGreaterThan(20);
  }

  private int check(int seed) throws Exception {
    var random = new Random(seed * 7919L);
    List<Loop> before = IntStream.rangeClosed(1, 32).mapToObj(n -> Loop.any(n, random)).toList();
    List<Loop> after = before.stream().map(loop -> loop.edit(random)).toList();
    int[] timeouts = {4000, random.nextInt(4) == 0 ? 5000 : 4000};
    String first = text(before, new int[] {4000, 4000}, random);
    String second = text(after, timeouts, random);
    try (var reloaded = new World(directory.resolve("a" + seed), first);
        var untouched = new World(directory.resolve("b" + seed), first);
        var restarted = new World(directory.resolve("c" + seed), first)) {
      List<World> worlds = List.of(reloaded, untouched, restarted);
      for (World world : worlds) {
        IntStream.range(0, 40).forEach(i -> play(world, before, seed * 1000L + i, true));
        world.scan();
        world.writes.clear();
      }
      Set<Block> old = new HashSet<>(reloaded.plant.engine().variables());
      // A restart interrupts the link and a reload need not, so their returns differ. The
      // simulation judges those.
      Set<String> returning =
          reloaded.plant.engine().pendingReturns().stream()
              .map(ReturnView::name)
              .collect(Collectors.toSet());
      Set<String> named = reloaded.reload(second);
      restarted.restart(second);
      untouched.deliver();
      for (int i = 0; i < 40; i++) {
        for (World world : worlds) {
          play(world, after, seed * 1000L + 500 + i, i > 30);
        }
        for (Loop loop : after) {
          Loop was = before.get(loop.n() - 1);
          String name = "V" + loop.n();
          String why = "seed " + seed + ", scan " + i + ", " + was + " to " + loop;
          boolean runsOn = old.contains(reloaded.plant.engine().block(name));
          boolean sameLoop =
              was.variable()
                  && loop.variable()
                  && was.id() == loop.id()
                  && was.place().equals(loop.place())
                  && timeouts[loop.device()] == 4000;
          // An edit of the keys may come to what was set online, and is then no change.
          assertThat(runsOn).as(why).isIn(sameLoop, sameLoop && was.keys().equals(loop.keys()));
          if (!runsOn && returning.contains(name)) {
            continue;
          }
          if (loop.variable()) {
            assertThat(reloaded.shown(name))
                .as(why)
                .containsAllEntriesOf((runsOn ? untouched : restarted).shown(name));
          }
          List<String> written = writes(reloaded, loop);
          assertThat(written)
              .as(why)
              .isEqualTo(
                  runsOn
                      ? writes(untouched, loop)
                      : loop.variable() ? writes(restarted, loop) : List.of());
          if (!runsOn && i <= 30 && !written.isEmpty()) {
            assertThat(named).as(why).contains(name);
          }
        }
      }
      return (int)
          reloaded.plant.engine().variables().stream()
              .filter(variable -> !old.contains(variable))
              .count();
    }
  }

  private static List<String> writes(World world, Loop loop) {
    return world.writes.stream().filter(write -> write.startsWith(loop.place() + "=")).toList();
  }
}
