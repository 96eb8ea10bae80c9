package io.pacvar.server.simulation;

import io.pacvar.model.Actor;
import io.pacvar.model.Block;
import io.pacvar.model.Command;
import io.pacvar.model.Engine;
import io.pacvar.model.Field;
import io.pacvar.model.Method;
import io.pacvar.model.Point;
import io.pacvar.model.Role;
import io.pacvar.model.Variable;
import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.events.Event;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.loopcheck.Check;
import io.pacvar.server.store.AuditRecord;
import io.pacvar.server.store.Backup;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.SimulatedDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Plays a script against the whole server, on one thread and on virtual time. */
final class Simulation implements EventBus.Listener, Network.Tap {
  private static final int CHECK_SECONDS = 30;

  final VirtualTime time = new VirtualTime();
  final SplittableRandom random = new SplittableRandom(1);
  final Script script;
  final Plc plc;
  final Network network;
  final Map<String, Integer> judged = new TreeMap<>();
  SimulatedPlant layout;

  /** Null while it is stopped. */
  SimulatedServer server;

  long clockOffsetMs = 1_800_000_000_000L;

  private final Path directory;
  private final InputOracle inputs;
  private final CheckOracle checkOracle = new CheckOracle(this);
  private final EndpointOracle endpoints;
  private final Map<String, OutputOracle> outputs = new TreeMap<>();

  /** What each command that has no answer yet means if it is taken, by its origin. */
  private final Map<String, Runnable> unanswered = new LinkedHashMap<>();

  private final Map<String, Double> shownBefore = new HashMap<>();
  private final Set<String> disabled = new HashSet<>();

  long deviceClockSetAt = -10_000;
  private DataFolder folder;
  private DataFolder backup;
  private SimulatedPlant edited;
  private Runnable onReload = () -> {};
  private int numbered;
  private long audited;
  private long startsAt;
  private long brokenAt;
  private long reloadedAt;
  private long steppedAt = -1;
  private long diskFailsUntil = -10_000;
  private long pausedUntil = -10_000;
  private long pausedAt;

  /** Takes a line for all that happens. */
  Consumer<String> trace;

  Consumer<Engine> afterScan = engine -> {};

  Simulation(Script script, Path directory) {
    this.script = script;
    this.directory = directory;
    folder = new DataFolder(directory.resolve("data"));
    plc = new Plc(time, script);
    endpoints = new EndpointOracle(this);
    network = new Network(time, plc, this, endpoints);
    inputs = new InputOracle(this);
    layout = edited = new SimulatedPlant(script, Set.of());
    for (String role : SimulatedPlant.OUTPUTS) {
      Stream.of(role + "1", role + "2")
          .forEach(node -> outputs.put(node, new OutputOracle(this, role, plc.node(node))));
    }
    plc.tripped =
        node -> {
          trace("trip", node.name, node.value);
          outputs.get(node.name).tripped();
        };
    time.every(300, inputs::tick);
  }

  void play() throws IOException {
    try {
      writePlant();
      start();
      time.pass(3500);
      for (Script.Event event : script.events()) {
        trace("EVENT", event);
        try {
          cause(event);
        } catch (SimulatedServer.Killed | BadInput | Failure refused) {
          trace("refused", refused);
        }
        time.pass(event.waitMs());
      }
      calm(CHECK_SECONDS * 1000 + 12_000);
    } finally {
      if (server != null) {
        server.kill();
      }
    }
  }

  private void trace(Object... words) {
    if (trace != null) {
      trace.accept(time.now + " " + Arrays.toString(words));
    }
  }

  void judged(String what) {
    judged.merge(what, 1, Integer::sum);
  }

  boolean isServing() {
    return server != null && !server.isPaused();
  }

  boolean isDiskFailing() {
    return time.now < diskFailsUntil + 600;
  }

  boolean isStoreCurrent() {
    return !isDiskFailing() && (time.now > pausedUntil + 1000 && !storeWasBehind);
  }

  private boolean storeWasBehind;

  boolean isLinkClear() {
    return time.now
        > Math.max(
                Math.max(brokenAt, network.cutUntil),
                Math.max(Math.max(plc.stoppedUntil, network.endpointsClearAt()), startsAt))
            + 4000;
  }

  /** Until when the server's news was last late. */
  long heldUpUntil() {
    return Math.max(network.stalledUntil, pausedUntil);
  }

  /** When the last fault ends that is not one of a single endpoint. */
  private long troubleUntil() {
    return LongStream.of(
            network.cutUntil,
            heldUpUntil(),
            plc.stoppedUntil,
            plc.node("BEAT").refusesUntil,
            startsAt,
            reloadedAt)
        .max()
        .orElseThrow();
  }

  void excuseOutage() {
    inputs.outage(0);
  }

  boolean isDisabled(String role) {
    return disabled.contains(role);
  }

  /** Whether a restart sends the last order again. */
  boolean restartsOrders() {
    return script.has(Script.Option.RETAIN) && !storeWasBehind && !isDiskFailing();
  }

  double shownBefore(String role) {
    return shownBefore.getOrDefault(role, Double.NaN);
  }

  private OutputOracle oracle(String role) {
    return outputs.get(layout.node(role));
  }

  private void cause(Script.Event event) throws IOException {
    String role = event.subject();
    int ms = event.ms();
    switch (event.verb()) {
      case "signal" -> inputs.signal(role, event.value(), ms);
      case "breakSensor" -> inputs.breakSensor(ms);
      case "stall" -> stall(ms);
      case "cut" -> {
        inputs.outage(ms);
        network.cut(ms);
      }
      case "cutEndpoint", "freezeEndpoint", "serviceLevel" -> {
        if (script.has(Script.Option.PAIR)) {
          causeAtEndpoint(event);
        }
      }
      case "loseAnswer" -> network.losesNextAnswer = true;
      case "restartDevice" -> {
        inputs.outage(ms);
        network.cut(ms);
        plc.restart(ms + 1500 * event.value() % 4000);
      }
      case "stopProgram" -> {
        inputs.outage(2L * ms);
        outputs.values().forEach(OutputOracle::programStops);
        plc.stoppedUntil = Math.max(plc.stoppedUntil, time.now + 2L * ms);
        time.after(2L * ms, this::programRuns);
      }
      case "trip" -> plc.trip(plc.node(layout.node(role)), 0);
      case "badSample" -> {
        plc.spoil(plc.node(layout.node(role)), ms);
      }
      case "refuse" -> {
        plc.node(layout.node(role)).refusesUntil = time.now + ms;
        oracle(role).refusing();
      }
      case "refuseHeartbeat" -> refuseHeartbeat();
      case "stepClock" -> {
        readAudit();
        clockOffsetMs += ms;
        steppedAt = time.now;
      }
      case "stepDeviceClock" -> {
        inputs.blind(0);
        plc.clockOffsetMs += ms;
        deviceClockSetAt = time.now;
      }
      case "kill" -> kill(ms);
      case "calm" -> calm(15_000);
      default -> {
        if (isServing()) {
          causeInServer(event);
        }
      }
    }
  }

  private void causeAtEndpoint(Script.Event event) {
    Network.Endpoint endpoint = network.endpoints.get(event.subject().equals("A") ? 0 : 1);
    Network.Endpoint other = network.endpoints.get(event.subject().equals("A") ? 1 : 0);
    if (!event.verb().equals("cutEndpoint")) {
      doubted();
    }
    long began = time.now;
    if (event.verb().equals("serviceLevel")) {
      endpoint.serviceLevel = event.value();
      endpoints.levelSet();

      time.after(
          6000,
          () -> {
            if (isServing() && network.endpointsClearAt() == 0 && troubleUntil() <= 0) {
              endpoints.levelsStood();
            }
          });
      return;
    }
    inputs.outage(event.ms());
    if (event.verb().equals("cutEndpoint")) {
      network.cut(endpoint, event.ms());
    } else if (script.has(Script.Option.ALIVE)) {
      endpoint.frozenUntil = Math.max(endpoint.frozenUntil, began + event.ms());
    }
    time.after(
        12_000,
        () -> {
          if (isServing()
              && Math.max(endpoint.cutUntil, endpoint.frozenUntil) > time.now
              && event.ms() > 12_000
              && Math.max(troubleUntil(), Math.max(other.cutUntil, other.frozenUntil)) < began) {
            endpoints.lostForLong(endpoint);
          }
        });
  }

  private void causeInServer(Script.Event event) throws IOException {
    String role = event.subject();
    int ms = event.ms();
    switch (event.verb()) {
      case "read" -> inputs.read();
      case "checkInput" -> {
        inputs.read();
        checkOracle.takeReading(role, event.value());
      }
      case "pause" -> {
        if (event.value() == 0) {
          pause(ms);
        } else {
          server.afterNextScan(() -> pause(ms));
        }
      }
      case "stop" -> {
        server.stop();
        kill(ms);
      }
      case "failDisk" -> failDisk(ms);
      case "reload" -> reload(role, event.value(), ms);
      case "backup" -> {
        backup = new DataFolder(directory.resolve("backup" + numbered++));
        Backup.copy(folder, backup);
      }
      case "restore" -> restore(ms);
      case "replaceNode" -> {
        Plc.Node node = plc.node(layout.node(role));
        if (network.replace(node, () -> plc.trip(node, 0))) {
          oracle(role).linkBroke();
        }
      }
      case "check" -> check(role, event.value());
      default -> command(event);
    }
  }

  private void stall(int ms) {
    long from = network.stalledUntil + 1200 > time.now ? stalledAt : time.now;
    stalledAt = from;
    network.stalledUntil = Math.max(network.stalledUntil, time.now + ms);
    long length = network.stalledUntil - from + (time.now < pausedUntil + 1200 ? 2000 : 0);
    if (length > (script.has(Script.Option.ALIVE) ? 1400 : 3400) || !isLinkClear()) {
      inputs.outage(Math.max(network.stalledUntil, pausedUntil) - time.now);
    }
  }

  /** A program must not find a start command that was given long before it ran again. */
  private void programRuns() {
    long troubleUntil =
        LongStream.of(
                network.cutUntil, network.endpointsClearAt(), heldUpUntil(), startsAt, reloadedAt)
            .max()
            .orElseThrow();
    if (plc.isRunning() && isServing() && time.now > troubleUntil + 4000) {
      oracle("START").programRuns();
    }
  }

  private long stalledAt;

  private void pause(int ms) {
    pausedAt = pausedUntil + 100 > time.now ? pausedAt : time.now;
    pausedUntil = time.now + ms;
    server.pause(ms);
    inputs.paused(ms);
    outputs.values().forEach(oracle -> oracle.paused(ms));
    if (pausedUntil - pausedAt > 9000 || network.stalledUntil + 1200 > time.now) {
      inputs.outage(Math.max(ms, network.stalledUntil - time.now));
    }
    server.later(ms, inputs::read);
  }

  private void refuseHeartbeat() {
    if (!script.has(Script.Option.WATCHDOG)) {
      return;
    }
    long began = time.now;
    plc.node("BEAT").refusesUntil = began + 2000;
    if (script.echoes()) {
      inputs.outage(2000);
    }
    time.after(
        1900,
        () -> {
          if (isServing()
              && began > Math.max(pausedUntil, network.stalledUntil) + 1000
              && time.now - 1900 > brokenAt + 4000
              && isLinkClear()) {
            Block alarm = server.alarms.find("Devices.plc.HeartbeatAlarm");
            Violation.require(
                alarm != null && alarm.table().field("STATE").get(alarm) >= 256,
                "a heartbeat that is not taken raises no alarm");
          }
        });
  }

  private void failDisk(int ms) {
    SimulatedServer failing = server;
    diskFailsUntil = Math.max(diskFailsUntil, time.now + ms);
    SimulatedDisk.fail(failing.store, true);
    time.after(
        ms,
        () -> {
          if (server == failing && time.now >= diskFailsUntil) {
            SimulatedDisk.fail(failing.store, false);
          }
        });
  }

  private void command(Script.Event event) {
    String role = event.subject();
    var variable = (Variable) server.engine.block(layout.name(role));
    OutputOracle oracle = oracle(role);
    double value = event.value();
    int ms = event.ms();
    shownBefore.put(role, server.read(variable.name() + ".VAL")[0]);
    switch (event.verb()) {
      case "write" ->
          submit(
              new Command.Write(variable, variable.valueField(), value),
              () -> oracle.wish(OutputOracle.Kind.ORDER, value, 0));
      case "force" ->
          submit(
              new Command.Call(variable, Method.FORCE, value),
              () -> oracle.wish(OutputOracle.Kind.FORCE, value, 0));
      case "forceFor" ->
          submit(
              new Command.ForceFor(variable, value, ms / 1000.0),
              () -> oracle.wish(OutputOracle.Kind.TIMED_FORCE, value, ms));
      case "forceChannel" ->
          submit(
              new Command.ForceFor(
                  (Point) server.engine.block(layout.channel(role)),
                  value * (SimulatedPlant.isAnalog(role) ? 100 : 1),
                  ms / 1000.0),
              () -> oracle.wish(OutputOracle.Kind.CHANNEL_FORCE, value, ms));
      case "unforce" ->
          submit(
              new Command.Call(variable, Method.UNFORCE, 0),
              outcome -> {
                if (outcome) {
                  oracle.unforced();
                }
              });
      case "forceByBits" -> {
        if (unanswered.isEmpty() && !variable.isForced()) {
          Field forced =
              variable.table().field(SimulatedPlant.isAnalog(role) ? "VALFRC" : "STA.MVAL");
          request(
              List.of(
                  new Command.Write(variable, Point.FRC, 1),
                  new Command.Write(variable, forced, value)),
              changed -> oracle.wish(OutputOracle.Kind.FORCE, value, 0));
        }
      }
      case "storeBuffer" -> {
        if (unanswered.isEmpty()) {
          request(wholeBuffer(variable), changed -> {});
        }
      }
      case "disable" -> {
        boolean off = !isDisabled(role);
        submit(
            new Command.Write(variable, variable.table().field("PRM.DSBL"), off ? 1 : 0),
            () -> {
              oracle.disturbed();
              noteDisabled(role, off);
            });
      }
      default -> throw new IllegalArgumentException("no such verb: " + event);
    }
  }

  /** An HMI stores a variable's parameters as they are, with CMD first. Nothing may move. */
  private List<Command> wholeBuffer(Variable variable) {
    Block buffer = server.engine.block("VARBUFIN");
    var writes = new ArrayList<Command>();
    for (String cell :
        List.of("ID", "CLSID", "CMD", "PRM", "CHID", "LORAW", "HIRAW", "LOENG", "HIENG")) {
      Field own = variable.table().find(cell);
      double value = cell.equals("CMD") ? 0x101 : own == null ? 0 : own.get(variable);
      writes.add(new Command.Write(buffer, buffer.table().field(cell), value));
    }
    return writes;
  }

  private void noteDisabled(String role, boolean off) {
    if (off) {
      disabled.add(role);
    } else {
      disabled.remove(role);
    }
  }

  private void submit(Command command, Runnable taken) {
    submit(command, changed -> taken.run());
  }

  /**
   * Users do not wait for each other. {@code taken} hears whether the command has changed anything.
   */
  private void submit(Command command, Consumer<Boolean> taken) {
    request(List.of(command), taken);
  }

  private void request(List<Command> commands, Consumer<Boolean> taken) {
    String origin = "#" + numbered++;
    Check holding = checkOracle.holding(commands.get(0));
    unanswered.put(origin, () -> taken.accept(true));
    server
        .commands
        .enqueue(new Actor("first", Role.ENGINEER, origin), commands)
        .thenAccept(
            outcomes -> {
              trace("answer", commands.get(0).action(), outcomes.get(0).reason());
              checkOracle.answered(holding, outcomes.get(0));
              if (unanswered.remove(origin) != null && !outcomes.get(0).isRefused()) {
                taken.accept(!outcomes.get(0).changes().isEmpty());
              }
            })
        .getNow(null);
    server.wakeCommands();
  }

  /** A second user takes a loop check one step further, or with 0 cancels it. */
  private void check(String role, int choice) {
    var actor = new Actor("second", Role.ENGINEER, "#" + numbered++);
    SimulatedServer on = server;
    var variable = (Variable) on.engine.block(layout.name(role));
    OutputOracle oracle = oracle(role);
    Check check = on.loop.read(() -> on.checks.running(variable));
    if (check == null) {
      on.checks.start(
          actor,
          variable,
          new Check.Options(List.of(choice == 1 ? 100.0 : 40.0, 0.0), 1, false, CHECK_SECONDS));
      check = on.checks.running(variable);
    } else if (choice == 3 && check.next() < 0) {
      on.checks.retake(actor, variable, 0);
      return;
    } else if (choice == 0 || check.next() < 0 || !check.interruption().isEmpty()) {
      boolean own = Point.FORCED_BY.getText(variable).equals("second") && unanswered.isEmpty();
      if (choice == 2) {
        checkOracle.finish(actor, variable, check);
      } else {
        on.checks.cancel(actor, variable);
      }
      if (own) {
        oracle.forceEnded();
      }
      return;
    }
    int step = check.next();
    double value = check.steps().get(step).expected();
    if (check.isDriving()) {
      on.checks.confirm(actor, variable, step, true);
      checkOracle.confirmed(check);
      Violation.require(
          plc.node(layout.node(role)).had(value, time.now - SimulatedPlant.TIMEOUT_MS - 2000),
          "a loop check records what the device did not show");
      return;
    }
    shownBefore.put(role, on.read(variable.name() + ".VAL")[0]);
    unanswered.put(
        actor.origin(),
        () -> oracle.wish(OutputOracle.Kind.TIMED_FORCE, value, CHECK_SECONDS * 1000));
    try {
      on.checks.drive(actor, variable, step);
      unanswered.get(actor.origin()).run();
    } finally {
      unanswered.remove(actor.origin());
    }
  }

  private void writePlant() throws IOException {
    Files.writeString(directory.resolve("plant.yaml"), edited.text());
  }

  private void reload(String role, int edit, int killAfterMs) throws IOException {
    edited = layout.edit(role, edit);
    writePlant();
    onReload =
        () -> {
          inputs.blind(0);
          if (edit == SimulatedPlant.RETIME_DEVICE) {
            endpoints.started();
          }
          boolean keepsState =
              edit == SimulatedPlant.RETIME || edit == SimulatedPlant.RETIME_DEVICE;
          (edit == SimulatedPlant.RETIME_DEVICE
                  ? outputs.values().stream()
                  : Stream.of(oracle(role)))
              .forEach(oracle -> oracle.startedAnew(keepsState));
          if (edit == SimulatedPlant.RENAME || edit == SimulatedPlant.NEW_ID) {
            disabled.remove(role);
          }
        };
    SimulatedServer on = server;
    if (killAfterMs > 0) {
      time.after(
          killAfterMs,
          () -> {
            if (server == on) {
              kill(300);
            }
          });
    }
    try {
      trace("plan", on.reloader.reload("first", false, remark -> {}));
    } catch (BadInput | Failure refused) {
      edited = layout;
      writePlant();
      throw refused;
    }
  }

  /** The server has taken up the edited plant file. */
  void reloaded() {
    if (!edited.equals(layout)) {
      onReload.run();
      reloadedAt = time.now;
    }
    layout = edited;
  }

  private void kill(int downMs) {
    if (server == null) {
      return;
    }
    readAudit();
    unanswered.clear();
    storeWasBehind = isDiskFailing() || (server.isPaused() && diskFailsUntil + 600 > pausedAt);
    server.kill();
    server = null;
    inputs.outage(downMs);
    inputs.killed();
    network.reset();
    outputs
        .values()
        .forEach(
            oracle -> {
              oracle.linkBroke();
              oracle.startedAnew(true);
            });
    diskFailsUntil = Math.min(diskFailsUntil, time.now);
    startsAt = time.now + downMs;
    time.after(downMs, this::start);
  }

  private void restore(int downMs) {
    if (backup != null) {
      kill(downMs);
      folder = backup;
      backup = null;
      audited = -1;
      outputs.values().forEach(OutputOracle::restored);
    }
  }

  private void start() {
    trace("start");
    endpoints.started();
    reloaded();
    outputs.values().forEach(oracle -> oracle.startedAnew(true));
    storeWasBehind = false;
    server = new SimulatedServer(this, directory.resolve("plant.yaml"), folder);
    if (audited < 0) {
      audited = SimulatedDisk.audit(server.store, 0).keySet().stream().reduce(0L, Math::max);
    }
    server.start();
    SimulatedPlant.OUTPUTS.forEach(
        role -> noteDisabled(role, server.read(layout.name(role) + ".PRM.DSBL")[0] != 0));
  }

  /** A command that was stored counts, though its answer has died with the server. */
  private void readAudit() {
    if (server == null) {
      return;
    }
    SimulatedDisk.audit(server.store, audited)
        .forEach(
            (id, record) -> {
              audited = id;
              trace("audit", record.target(), record.action(), record.result());
              Runnable taken = unanswered.remove(record.origin());
              boolean idle = record.action().equals("Unforce") && record.before().isEmpty();
              if (taken != null && record.type() == AuditRecord.Type.CHANGE && !idle) {
                taken.run();
              }
              if (record.type() == AuditRecord.Type.CHANGE
                  && record.action().matches("Returned .*|.*go back.*")) {
                judgeClaim(record);
              }
            });
  }

  /**
   * The audit trail says that an output has gone back. After a step of the clock it cannot say
   * when.
   */
  private void judgeClaim(AuditRecord record) {
    long at = record.timeMs() - clockOffsetMs;
    // On a pair it waits until the endpoint has shown life.
    long lagMs = script.has(Script.Option.PAIR) ? 120_000 : 20_000;
    for (String role : SimulatedPlant.OUTPUTS) {
      if (record.target().startsWith(role)) {
        judged("audit records");
        String last = record.action().substring(record.action().lastIndexOf(' ') + 1);
        double value =
            last.matches("[0-9.]+")
                ? Double.parseDouble(last)
                    / (record.action().contains("raw") && SimulatedPlant.isAnalog(role) ? 100 : 1)
                : Double.NaN;
        long from = steppedAt < 0 ? at - (Double.isNaN(value) ? 0 : lagMs) : 0;
        long to = steppedAt < 0 ? at + (Double.isNaN(value) ? 60_000 : 0) : time.now;
        Violation.require(
            Stream.of(role + "1", role + "2")
                .anyMatch(node -> outputs.get(node).hasTaken(value, from, to)),
            "the audit trail tells of a return that the device did not get",
            record.target(),
            record.action());
      }
    }
  }

  /** Waits for the faults to end and then for a while longer, and judges what is left. */
  private void calm(int ms) {
    network.losesNextAnswer = false;
    time.pass(200);
    time.pass(
        Math.max(
                0,
                LongStream.of(
                            network.cutUntil,
                            network.endpointsClearAt(),
                            network.stalledUntil,
                            plc.stoppedUntil,
                            pausedUntil,
                            startsAt)
                        .max()
                        .orElseThrow()
                    - time.now)
            + ms);
    readAudit();
    inputs.read();
    outputs.values().forEach(OutputOracle::settled);
    endpoints.settled();
  }

  @Override
  public void sent(Plc.Node node, double value) {
    if (outputs.containsKey(node.name)) {
      trace("sent", node.name, value);
      outputs.get(node.name).sent(value);
    }
  }

  @Override
  public void taken(Plc.Node node, double value) {
    if (outputs.containsKey(node.name)) {
      outputs.get(node.name).taken(value);
    }
  }

  @Override
  public void reported(Plc.Node node, double value, long sampledAt) {
    if (outputs.containsKey(node.name)) {
      trace("reported", node.name, value);
      outputs.get(node.name).reported(value, sampledAt);
    }
  }

  @Override
  public void kept(Plc.Node node) {
    if (outputs.containsKey(node.name)) {
      outputs.get(node.name).kept();
    }
  }

  @Override
  public void doubted() {
    if (script.has(Script.Option.PAIR)) {
      outputs.values().forEach(OutputOracle::doubted);
    }
  }

  @Override
  public void broken() {
    trace("broken");
    brokenAt = time.now;
    if (time.now < network.cutUntil) {
      inputs.outage(
          Math.max(network.cutUntil, Math.max(network.stalledUntil, pausedUntil)) - time.now);
    }
    outputs.values().forEach(OutputOracle::linkBroke);
  }

  @Override
  public void accept(List<? extends Event> events) {
    for (Event event : events) {
      if (event instanceof AlarmEvent alarm) {
        trace("alarm", alarm.source(), alarm.kind(), alarm.active(), alarm.detail());
        inputs.alarm(alarm);
        if (alarm.active() && alarm.kind().label().equals("OutputAlarm")) {
          outputs.forEach(
              (node, oracle) -> {
                if (alarm.source().startsWith("Devices.")
                    || alarm.source().startsWith(node.substring(0, 4))) {
                  oracle.alarmed();
                }
              });
        }
      }
    }
  }

  @Override
  public void missed(int count) {
    Violation.require(false, "events were dropped");
  }
}
