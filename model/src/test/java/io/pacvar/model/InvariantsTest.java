package io.pacvar.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random commands and signals on a plant of every class. Each try is one seeded run. */
class InvariantsTest {
  private static final int STEPS = 400;
  private static final double[] NUMBERS = {
    0,
    1,
    1,
    2,
    3,
    5,
    20,
    50,
    80,
    100,
    300,
    -1,
    -50,
    0.5,
    13_824,
    27_648,
    30_000,
    33_000,
    -5000,
    65_535,
    1e38,
    -3e38,
    1e300,
    Double.NaN,
    Double.POSITIVE_INFINITY
  };
  private static final int[] CODES = {
    1, 2, 3, 0x100, 0x100, 0x101, 0x101, 0x102, 0x160, 0x161, 0x162, 0x163, 0x200, 0x201, 0x300,
    0x301, 0x302, 0x311, 0x312, 0x4101, 0x4102, 0x4103, 0x4104, 0x4302, 0x4304, 0x999
  };

  private static final class Run {
    final Engine engine;
    final List<Block> blocks = new ArrayList<>();
    final Random random;
    long now;

    Run(long seed, long start) {
      random = new Random(seed);
      now = start;
      var channels = new ArrayList<Channel>();
      var variables = new ArrayList<Variable>();
      for (Kind kind : Kind.values()) {
        Bank bank = Bank.valueOf(kind.name());
        for (int id = 1; id <= 3; id++) {
          channels.add(Channel.create(bank, id, Span.DEFAULT, null, ""));
        }
        for (int n = 1; n <= 2; n++) {
          Variable variable =
              Variable.create(
                  kind + "_" + n,
                  bank,
                  variables.size() + 1,
                  n == 1 ? kind.variableClass() : pick(kind.variableClasses()));
          VariableFields.CHID.set(variable, n);
          VariableFields.CHIDDF.set(variable, n);
          variables.add(variable);
        }
      }
      engine = new Engine(List.of(), channels, variables);
      Stream.of(variables, variables, channels, engine.buffers(), List.of(engine.plc()))
          .forEach(blocks::addAll);
      engine.scan(now, 0);
    }

    <T> T pick(List<T> from) {
      return from.get(random.nextInt(from.size()));
    }

    Command command() {
      Block block = pick(blocks);
      double number = NUMBERS[random.nextInt(NUMBERS.length)];
      int code = CODES[random.nextInt(CODES.length)];
      int roll = random.nextInt(10);
      if (roll < 3) {
        return new Command.Write(block, block.table().field("CMD"), code);
      }
      if (roll < 5 && block instanceof Point point) {
        Method method = pick(point.table().methods());
        return new Command.Call(block, method, method == Method.COMMAND ? code : number);
      }
      if (roll < 7 && block instanceof Point point) {
        return new Command.Write(
            block,
            point instanceof Channel ? point.table().field("RAW") : point.valueField(),
            number);
      }
      return new Command.Write(block, pick(List.copyOf(block.table().allFields())), number);
    }

    /** Plans a few commands for one scan. */
    List<Outcome> plan(Role role) {
      Transaction tx = engine.begin(0);
      return IntStream.range(0, random.nextInt(4))
          .mapToObj(i -> tx.plan(new Actor("u", role, ""), command()))
          .toList();
    }

    void step() {
      plan(Role.ENGINEER).forEach(outcome -> engine.apply(outcome.changes()));
      now += 100;
      engine.scan(now, 0);
    }

    Map<String, Double> snapshot() {
      var values = new HashMap<String, Double>();
      for (Block block : blocks) {
        block
            .table()
            .allFields()
            .forEach(field -> values.put(block.name() + "." + field.path(), field.get(block)));
      }
      return values;
    }
  }

  private static void afterEachScan(long seed, Consumer<Engine> check) {
    var run = new Run(seed, 0);
    for (int i = 0; i < STEPS; i++) {
      run.step();
      check.accept(run.engine);
    }
  }

  @Property(tries = 60, seed = "1")
  void valIsFinite(@ForAll long seed) {
    afterEachScan(
        seed,
        engine -> assertThat(engine.variables()).allMatch(v -> Float.isFinite((float) v.value())));
  }

  @Property(tries = 60, seed = "2")
  void aDrivenOutputStaysInItsRawRange(@ForAll long seed) {
    afterEachScan(
        seed,
        engine -> {
          for (Variable variable : engine.variables()) {
            if (variable instanceof AnalogOutput out
                && (out.sta & (Sta.ENBL | Sta.SML)) == Sta.ENBL
                && !out.channel.isForced()) {
              assertThat(out.channel.raw)
                  .isBetween(
                      Math.min(out.scale.loRaw, out.scale.hiRaw),
                      Math.max(out.scale.loRaw, out.scale.hiRaw));
            }
          }
        });
  }

  @Property(tries = 300, seed = "3")
  void aForcedValueIgnoresItsInput(@ForAll long seed) {
    afterEachScan(
        seed,
        engine ->
            assertThat(engine.forced()).allMatch(point -> point.value() == point.forced.value()));
  }

  @Property(tries = 60, seed = "4")
  void aSimulatedOrDisabledOutputNeverMovesItsChannel(@ForAll long seed) {
    var run = new Run(seed, 0);
    for (int i = 0; i < STEPS; i++) {
      Map<Channel, Double> before =
          run.engine.channels().stream().collect(Collectors.toMap(c -> c, c -> c.raw));
      for (Outcome outcome : run.plan(Role.ENGINEER)) {
        run.engine.apply(outcome.changes());
        outcome.changes().stream()
            .filter(change -> change.field().path().equals("RAW"))
            .forEach(change -> before.remove(change.block()));
      }
      run.engine.scan(i * 100L, 0);
      before.forEach(
          (channel, raw) -> {
            boolean driven =
                channel.holder != null && (channel.holder.sta & (Sta.ENBL | Sta.SML)) == Sta.ENBL;
            if (!driven && !channel.isForced()) {
              assertThat(channel.raw).isEqualTo(raw);
            }
          });
    }
  }

  @Property(tries = 60, seed = "5")
  void noChannelHasTwoVariables(@ForAll long seed) {
    afterEachScan(
        seed,
        engine -> {
          List<Variable> bound = engine.variables().stream().filter(v -> v.chid != 0).toList();
          assertThat(bound.stream().map(v -> v.bank.channelName(v.chid))).doesNotHaveDuplicates();
          assertThat(engine.channels().stream().map(Channel::holder).filter(Objects::nonNull))
              .containsExactlyInAnyOrderElementsOf(bound);
        });
  }

  @Property(tries = 60, seed = "6")
  void plcCountersEqualTheBits(@ForAll long seed) {
    afterEachScan(
        seed,
        engine ->
            Map.of("CNTALM", Sta.ALM, "CNTWRN", Sta.WRN, "CNTBAD", Sta.BAD, "CNTFRC", Sta.FRC)
                .forEach(
                    (counter, bit) ->
                        assertThat((long) Plc.TABLE.field(counter).get(engine.plc()))
                            .isEqualTo(
                                engine.variables().stream()
                                    .filter(v -> (v.sta & bit) != 0)
                                    .count())));
  }

  @Property(tries = 20, seed = "7")
  void aRefusedCommandChangesNothingButMsg(@ForAll long seed) {
    var run = new Run(seed, 0);
    for (int i = 0; i < STEPS / 4; i++) {
      run.step();
      Map<String, Double> before = run.snapshot();
      assertThat(
              run.plan(Role.ENGINEER).stream()
                  .filter(Outcome::isRefused)
                  .flatMap(outcome -> outcome.changes().stream()))
          .allMatch(change -> change.field().path().equals("MSG"));
      assertThat(run.snapshot()).as("planning alone").isEqualTo(before);
    }
  }

  @Property(tries = 60, seed = "8")
  void noRouteGivesALowerRoleAnEngineersEffect(@ForAll long seed) {
    var run = new Run(seed, 0);
    for (int i = 0; i < STEPS; i++) {
      run.step();
      assertThat(run.plan(Role.OBSERVER))
          .allMatch(outcome -> outcome.isRefused() && outcome.changes().isEmpty());
      assertThat(
              run.plan(Role.OPERATOR).stream()
                  .flatMap(outcome -> outcome.changes().stream())
                  .filter(change -> !(change.block() instanceof Buffer)))
          .allMatch(
              change ->
                  change.block() instanceof Point
                      && (change.field() == Point.MSG
                          || change.field() == VariableFields.ALDIS
                          || change.field() == StoredState.ORDER
                          || change.field() == StoredState.BASIS
                          || change.field() == AnalogInputFields.WRITTEN_AT
                          || (change.field() == VariableFields.VALSML
                              && ((Point) change.block()).kind().isOutput())
                          || change.field() == ((Variable) change.block()).valueField()));
    }
  }

  @Property(tries = 10, seed = "9")
  void theWrapOfTqmsChangesNothing(@ForAll long seed) {
    var plain = new Run(seed, 0);
    var wrapping = new Run(seed, (1L << 32) / 5000 * 5000 - 10_000);
    for (int i = 0; i < STEPS / 2; i++) {
      plain.step();
      wrapping.step();
      Map<String, Double> expected = plain.snapshot();
      expected.keySet().removeIf(name -> name.startsWith("PLC.TQ"));
      assertThat(wrapping.snapshot()).containsAllEntriesOf(expected);
    }
    assertThat(wrapping.snapshot().get("PLC.TQMS")).isLessThan(10_000);
  }
}
