package io.pacvar.server.modelcheck;

import io.pacvar.model.Actor;
import io.pacvar.model.Bank;
import io.pacvar.model.Block;
import io.pacvar.model.Change;
import io.pacvar.model.Channel;
import io.pacvar.model.Command;
import io.pacvar.model.Device;
import io.pacvar.model.Engine;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Method;
import io.pacvar.model.Notice;
import io.pacvar.model.Outcome;
import io.pacvar.model.Output;
import io.pacvar.model.OutputChannel;
import io.pacvar.model.Role;
import io.pacvar.model.Scan;
import io.pacvar.model.Signal;
import io.pacvar.model.Span;
import io.pacvar.model.Sta;
import io.pacvar.model.Status;
import io.pacvar.model.StoredState;
import io.pacvar.model.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * One variable X of a real engine, a fake device with two nodes, and an oracle that watches them.
 */
final class Run {
  private static final Actor ENGINEER = new Actor("eng", Role.ENGINEER, "");
  private static final int SCAN_MS = 100;

  /** Where retained changes go. */
  interface Disk {
    void commit(List<Change> changes);

    void restore(Engine engine);
  }

  private record Write(int channel, double raw) {}

  private final Setup setup;
  private final Disk disk;
  private final World world;
  private final Oracle oracle;
  private final List<Write> inFlight = new ArrayList<>();
  private final Channel[] channels = new Channel[3];
  private Engine engine;
  private Device device;
  private Variable x;
  private long now;
  private long dice;

  Run(Setup setup, Disk disk) {
    this.setup = setup;
    this.disk = disk;
    world = new World(setup);
    oracle =
        setup.isGuarded()
            ? new GuardOracle(world)
            : setup.kind().isOutput() ? new OutputOracle(world) : new InputOracle(world);
    boot(false);
    scans(3, SCAN_MS);
  }

  private void boot(boolean restore) {
    Bank bank = Bank.valueOf(setup.kind().name());
    device = new Device("rio");
    inFlight.clear();
    for (int id = 1; id <= 2; id++) {
      int channel = id;
      channels[id] =
          Channel.create(
              bank,
              id,
              world.isAnalog() ? new Span(Signal.PERCENT, 0, World.TOP[id]) : Span.DEFAULT,
              device,
              id == 1 ? "a" : "b");
      if (channels[id] instanceof OutputChannel output) {
        output.writeTo(raw -> inFlight.add(new Write(channel, raw)));
      }
    }
    x = Variable.create("X", bank, 1, setup.clsid());
    configure("CHID", setup.clsid() == Setup.INTERNAL ? 0 : 1);
    if (x instanceof Output output) {
      output.setPolicy(setup.policy());
      if (setup.isGuarded() && world.isAnalog()) {
        configure("RAMP", GuardOracle.RATE).configure("OUTMAX", GuardOracle.MOST);
      } else if (setup.isGuarded()) {
        configure("T_PULSE", GuardOracle.PULSE_MS);
      }
    } else if (world.isAnalog()) {
      configure("HISP", 60).configure("PRM.HIENBL", 1).configure("T_DEAH", 600);
      configure("HIHISP", InputOracle.HIHI)
          .configure("PRM.HIHIENBL", 1)
          .configure("T_DEAHH", InputOracle.ALARM_DELAY_MS / 100.0);
    } else {
      configure("PRM.ISALM", 1).configure("T_DEASP", InputOracle.ALARM_DELAY_MS / 100.0);
    }
    engine = new Engine(List.of(device), List.of(channels[1], channels[2]), List.of(x));
    if (restore) {
      disk.restore(engine);
    }
    scans(1, SCAN_MS);
    if (setup.isGuarded()) {
      scans(1, SCAN_MS); // The server lets overdue forces end before it connects.
    }
    link();
  }

  private Run configure(String path, double value) {
    x.table().field(path).set(x, value);
    return this;
  }

  private void link() {
    inFlight.clear();
    world.sampleBad = false;
    if (world.linkUp) {
      device.connect();
      report(1);
      report(2);
    } else {
      device.fail("cable");
    }
  }

  private void report(int channel) {
    if (world.isReporting()) {
      channels[channel].receive(world.node[channel], Status.GOOD, 0);
    }
  }

  /** Whether an event can happen now; a link that is up cannot come up. */
  boolean allows(Event event) {
    if (setup.isGuarded()
        && !world.isAnalog()
        && (event == Event.DISABLE || event == Event.SIMULATE)
        && isFalsePending()
        && !world.forced
        && (!world.linkUp
            || channels[world.channel].quality(channels[world.channel].valueField())
                != Oracle.GOOD)) {
      return false; // Refused until the end of a pulse has got through.
    }
    return switch (event) {
      case UNFORCE -> world.forced;
      case UNSIMULATE -> world.simulated;
      case DISABLE -> !world.disabled;
      case ENABLE -> world.disabled;
      case LINK_UP -> !world.linkUp;
      case LINK_DOWN, BAD_SAMPLE, REFUSED_WRITE -> world.linkUp;
      case REBIND -> setup.clsid() != Setup.INTERNAL;
      case FORCE_FOR -> setup.isGuarded();
      default -> true;
    };
  }

  private boolean isFalsePending() {
    return engine.pendingReturns().stream().anyMatch(pending -> pending.name().equals("X"));
  }

  /** Runs an event and the scans after it. Its value depends on all the events before it. */
  void play(Event event) {
    dice = (dice + event.ordinal() + 1) * 0x9E3779B97F4A7C15L;
    int roll = (int) (dice >>> 40);
    double value = world.isAnalog() ? 10 + 20 * (roll % 5) : roll % 2;
    if (cause(event, value)) {
      oracle.happened(event, value);
    }
    if (event == Event.TIME_PASSES) {
      scans(1, SCAN_MS);
      scans(6, 2000);
    }
    scans(3, SCAN_MS);
    world.refusing = false;
    if (!ModelCheck.ON_RELEASE && setup.clsid() != Setup.INTERNAL) {
      Field actual = x.table().field("ACTUAL");
      Oracle.require(
          (x.quality(actual) == Oracle.GOOD) == world.isReporting()
              && (!world.isReporting() || world.isSame(actual.get(x), world.actual())),
          "ACTUAL is not what the field says");
    }
    Field derived = x.table().field(world.isAnalog() ? "VALPROC" : "VALI");
    oracle.judge(
        new Oracle.Seen(x.value(), x.quality(), (x.sta() & Sta.ALM) != 0, x.quality(derived)),
        event);
  }

  private boolean cause(Event event, double value) {
    switch (event) {
      case WRITE, REFUSED_WRITE -> {
        world.refusing = event == Event.REFUSED_WRITE;
        return write("VAL", value, oracle.takesWrite() && oracle.takes(value));
      }
      case FORCE -> world.forced = call(Method.FORCE, value, true);
      case FORCE_FOR ->
          world.forced =
              command(new Command.ForceFor(x, value, GuardOracle.FORCE_MS / 1000.0), true);
      case UNFORCE -> world.forced = !call(Method.UNFORCE, 0, true);
      case SIMULATE -> {
        boolean taken =
            call(
                Method.SIMULATE,
                value,
                !world.forced && (!world.isAnalog() || oracle.takes(value)));
        world.simulated |= taken;
        return taken;
      }
      case UNSIMULATE -> world.simulated = !call(Method.UNSIMULATE, 0, true);
      case DISABLE -> world.disabled = write("PRM.DSBL", 1, true);
      case ENABLE -> world.disabled = !write("PRM.DSBL", 0, true);
      case REBIND -> {
        world.channel = 3 - world.channel;
        write("CHID", world.channel, true);
      }
      case CHANGE_RANGE -> {
        world.rescaled = !world.rescaled;
        int on = world.rescaled ? 1 : 0;
        write(
            world.isAnalog() ? "HIENG" : "PRM.INVERSE",
            world.isAnalog() ? 100 + 100 * on : on,
            true);
      }
      case LINK_DOWN, LINK_UP -> {
        world.linkUp = event == Event.LINK_UP;
        link();
      }
      case DEVICE_CHANGES -> {
        double was = world.node[world.channel];
        double top = World.TOP[world.channel];
        world.node[world.channel] =
            world.isAnalog() ? Math.rint((was + top * (value + 3) / 100) % top) : 1 - was;
        recover();
      }
      case BAD_SAMPLE -> {
        world.sampleBad = true;
        channels[1].fail(Status.DEVICE_FAILURE, "bad sample");
        channels[2].fail(Status.DEVICE_FAILURE, "bad sample");
      }
      case TIME_PASSES -> recover();
      case RESTART -> boot(true);
    }
    return true;
  }

  private void recover() {
    world.sampleBad = false;
    report(1);
    report(2);
  }

  private boolean write(String path, double value, boolean allowed) {
    return command(new Command.Write(x, x.table().field(path), value), allowed);
  }

  private boolean call(Method method, double argument, boolean allowed) {
    return command(new Command.Call(x, method, argument), allowed);
  }

  private boolean command(Command command, boolean allowed) {
    Outcome outcome = engine.begin(now).plan(ENGINEER, command);
    Oracle.require(
        outcome.isRefused() != allowed,
        allowed ? "a command was refused" : "a command should have been refused");
    disk.commit(outcome.changes());
    engine.apply(outcome.changes());
    return allowed;
  }

  private void scans(int count, int dt) {
    for (int i = 0; i < count; i++) {
      now += dt;
      oracle.elapsed(dt);
      Scan scan = engine.scan(now, now * Scan.TICKS_PER_MS);
      if (!ModelCheck.ON_RELEASE) {
        takeNotices(scan);
      }
      for (int n = 0; n < inFlight.size(); n++) {
        answer(inFlight.get(n));
      }
      inFlight.clear();
    }
  }

  private void takeNotices(Scan scan) {
    for (Block pending : scan.unstored()) {
      disk.commit(
          pending.table().fields().stream()
              .map(
                  field ->
                      new Change(
                          pending,
                          field,
                          0,
                          field.get(pending),
                          field.type() == FieldType.TEXT ? field.getText(pending) : "",
                          false))
              .toList());
    }
    for (Object notice : scan.notices()) {
      if (notice instanceof Notice.OrderMoved moved) {
        double code = StoredState.ORDER.get(moved.point());
        disk.commit(List.of(new Change(moved.point(), StoredState.ORDER, code, code, "", false)));
      } else if (notice instanceof Notice.Moved moved) {
        disk.commit(
            moved.fields().stream()
                .map(field -> new Change(x, field, field.get(x), field.get(x), "", false))
                .toList());
      } else if (notice instanceof Notice.ForceDue due) {
        command(new Command.EndForce(due.point()), true);
        oracle.forceEnded();
      } else {
        oracle.lapsed();
      }
    }
  }

  private void answer(Write write) {
    if (!world.linkUp) {
      return;
    }
    oracle.deviceGot(write.channel(), write.raw());
    var channel = (OutputChannel) channels[write.channel()];
    if (world.refusing) {
      channel.writeFailed(Status.NOT_WRITABLE, "refused");
    } else {
      channel.written(write.raw(), write.raw());
      if (world.node[write.channel()] != write.raw()) {
        world.node[write.channel()] = write.raw();
        report(write.channel());
      }
    }
  }
}
