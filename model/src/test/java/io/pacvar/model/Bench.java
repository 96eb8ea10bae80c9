package io.pacvar.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** One variable X on channel 1 of its kind, scanned every 100 ms of virtual time. */
final class Bench {
  static final Actor ENGINEER = new Actor("eng", Role.ENGINEER, "test");

  final Engine engine;
  final Variable x;
  final Channel channel;
  final Device device = new Device("rio");
  final List<Double> sent = new ArrayList<>();
  long now = -100;
  long clockStepMs;

  Bench(Kind kind, int clsid, Span span, boolean wired) {
    this(kind, clsid, span, wired, span);
  }

  private Bench(Kind kind, int clsid, Span span, boolean wired, Span spare) {
    Bank bank = Bank.valueOf(kind.name());
    channel = Channel.create(bank, 1, span, wired ? device : null, "node");
    x = Variable.create("X", bank, 1, clsid);
    engine =
        new Engine(
            wired ? List.of(device) : List.of(),
            List.of(channel, Channel.create(bank, 2, spare, null, "")),
            List.of(x));
    if (channel instanceof OutputChannel output) {
      output.writeTo(sent::add);
    }
    with("CHID", 1);
  }

  static Bench of(Kind kind) {
    return new Bench(kind, kind.variableClass(), Span.DEFAULT, false);
  }

  /** With another span on channel 2. */
  static Bench of(Kind kind, Span spare) {
    return new Bench(kind, kind.variableClass(), Span.DEFAULT, false, spare);
  }

  static Bench wired(Kind kind) {
    return new Bench(kind, kind.variableClass(), Span.DEFAULT, true);
  }

  /** Sets fields of X as a plant file or the store would. */
  Bench with(Object... pathsAndValues) {
    for (int i = 0; i < pathsAndValues.length; i += 2) {
      x.table()
          .field((String) pathsAndValues[i])
          .set(x, ((Number) pathsAndValues[i + 1]).doubleValue());
    }
    return this;
  }

  Outcome run(Command command) {
    Outcome outcome = engine.begin(now).plan(ENGINEER, command);
    engine.apply(outcome.changes());
    scan();
    return outcome;
  }

  Outcome write(String name, double value) {
    Engine.Target target = engine.target(name);
    return run(new Command.Write(target.block(), target.field(), value));
  }

  Bench raw(double value) {
    assertThat(write(channel.name() + ".RAW", value).isRefused()).isFalse();
    return this;
  }

  Outcome call(Method method, double argument) {
    return run(new Command.Call(x, method, argument));
  }

  Bench scan() {
    now += 100;
    engine.scan(now, (now + clockStepMs) * Scan.TICKS_PER_MS);
    return this;
  }

  Bench pass(long ms) {
    for (long end = now + ms; now < end; ) {
      scan();
    }
    return this;
  }

  /** The device reports a value, connecting first if it must. */
  Bench report(double value) {
    if (!device.isConnected()) {
      device.connect();
    }
    channel.receive(value, Status.GOOD, 0);
    return scan();
  }

  double get(String name) {
    Engine.Target target = engine.target(name);
    return target.field().shown(target.block());
  }

  boolean is(String name) {
    return get(name) != 0;
  }
}
