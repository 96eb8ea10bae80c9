package io.pacvar.server.bench;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.pacvar.model.Bank;
import io.pacvar.model.Channel;
import io.pacvar.model.Engine;
import io.pacvar.model.Kind;
import io.pacvar.model.Scan;
import io.pacvar.model.Span;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One scan of AIVARs with a filter and four limits, each of which gets a new raw value first. */
@State(Scope.Thread)
public class ScanBenchmark {
  @Param({"5000", "50000"})
  public int variables;

  private Engine engine;
  private Channel[] channels;
  private long now;

  @Setup(Level.Trial)
  public void build() {
    channels = new Channel[variables];
    var all = new ArrayList<Variable>();
    for (int id = 1; id <= variables; id++) {
      channels[id - 1] = Channel.create(Bank.AI, id, Span.DEFAULT, null, "");
      Variable variable = Variable.create("V" + id, Bank.AI, id, Kind.AI.variableClass());
      Map.of(
              "CHID", id, "T_FLT", 300, "LOLOSP", 10, "LOSP", 20, "HISP", 80, "HIHISP", 90, "HYST",
              1, "PRM", 0x7F)
          .forEach((path, value) -> variable.table().field(path).set(variable, value));
      all.add(variable);
    }
    engine = new Engine(List.of(), List.of(channels), all);
  }

  /** The values ramp through every zone, each at a phase of its own. */
  @Benchmark
  public Scan scan() {
    now += 50;
    for (int i = 0; i < channels.length; i++) {
      channels[i].receive(((int) now + 37 * i) % 27_648, Status.GOOD, now);
    }
    return engine.scan(now, now);
  }

  static ChainedOptionsBuilder options(Class<?> benchmark) {
    return new OptionsBuilder()
        .include(benchmark.getName())
        .mode(Mode.AverageTime)
        .timeUnit(NANOSECONDS)
        .forks(2)
        .jvmArgs(Lab.options().toArray(String[]::new))
        .warmupIterations(4)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(5)
        .measurementTime(TimeValue.seconds(2))
        .verbosity(VerboseMode.SILENT);
  }

  static void report() throws RunnerException {
    for (RunResult result :
        new Runner(options(ScanBenchmark.class).addProfiler(GCProfiler.class).build()).run()) {
      int count = Integer.parseInt(result.getParams().getParam("variables"));
      Lab.report(
          "scan",
          "%d variables: %.1f +- %.1f ns each; %.2f bytes allocated for the whole scan",
          count,
          result.getPrimaryResult().getScore() / count,
          result.getPrimaryResult().getScoreError() / count,
          result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }
  }
}
