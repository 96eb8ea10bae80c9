package io.pacvar.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pacvar.model.internal.formula.Formula;
import io.pacvar.model.internal.formula.OperandView;
import io.pacvar.model.internal.signal.LimitAlarms;
import io.pacvar.model.internal.signal.Scale;
import io.pacvar.model.internal.signal.StepTimer;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the four classes share: binding to a channel, the sources of VAL, and the frame of a scan.
 */
public abstract sealed class Variable extends Point
    permits AnalogVariable, DiscreteInput, DiscreteOutput {
  private static final int MODES = Sta.FRC | Sta.SML | Sta.ALDIS | Sta.INBUF;

  private final String name;
  final int clsid;
  final StepTimer steps;
  int index;
  int prm = Prm.QALENBL;
  int chid;
  int defaultChid;

  /** The bound channel, that of the formula's result, or {@link InputChannel#NONE}. */
  Channel channel = InputChannel.NONE;

  @Nullable Calculation calculation;

  /** The first of the fields that formulas read. */
  @Nullable Operand firstOperand;

  /** Whether one of those can change after the variable's turn, as an output's ACTUAL does. */
  boolean readInEachScan;

  double vraw;
  EnteredValue simulated = EnteredValue.OVERRIDE;
  EnteredValue written = EnteredValue.NONE;

  /** Where the published VAL came from. */
  ValueSource shown = ValueSource.FIELD;

  private float previous;

  /** STA as the PLC block has counted it. */
  int countedSta;

  /** The clock that the variable last slept by, and up to when it had been run on that. */
  private @Nullable SleepClock sleepClock;

  private long sleepsFromMs;

  private int quality = Status.WAITING;
  private long sourceTime;
  private long qualityAt;
  private long rawAt;
  private long usedDeviceTime;

  private record Stamped(double value, int status, long time) {}

  private @Nullable Stamped lastActual;
  private @Nullable Object attachment;

  Variable(String name, Bank bank, int id, int clsid, StepTimer steps) {
    super(bank, id);
    this.name = name;
    this.clsid = clsid;
    this.steps = steps;
  }

  /** Makes a variable with default parameters. For the CLSID, see {@link Kind#variableClasses}. */
  public static Variable create(String name, Bank bank, int id, int clsid) {
    return switch (bank.kind()) {
      case DI -> new DiscreteInput(name, bank, id, clsid);
      case DO -> new DiscreteOutput(name, bank, id, clsid);
      case AI -> new AnalogInput(name, bank, id, clsid);
      case AO -> new AnalogOutput(name, bank, id, clsid);
    };
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Table table() {
    return kind().variableTable();
  }

  @Override
  public final String identity() {
    return bank + " " + id;
  }

  @Override
  public final int clsid() {
    return clsid;
  }

  /** The variable's place in {@link Engine#variables}. */
  public final int index() {
    return index;
  }

  /**
   * What the engine's user keeps with this variable. Unlike its index, a reload cannot disturb
   * that.
   */
  public final @Nullable Object attachment() {
    return attachment;
  }

  public final void attach(Object next) {
    attachment = next;
  }

  public final int chid() {
    return chid;
  }

  public final @Nullable Channel channel() {
    return channel == InputChannel.NONE || calculation != null ? null : channel;
  }

  /** What calculates the value, if anything does. Its class is not part of the public API. */
  public final @Nullable Formula formula() {
    return calculation == null ? null : calculation.formula;
  }

  /** Gives an input that has no channel a formula, before it joins an engine. */
  public final void setFormula(Formula formula) {
    calculation = new Calculation(this, formula);
    channel = calculation.result;
  }

  /** The operands of the formula. Their class is not part of the public API. */
  public final List<OperandView> operands() {
    return calculation == null ? List.of() : calculation.explain();
  }

  /** The variables whose formulas read this one, in the order of the plant. */
  public final List<Variable> usedBy() {
    return Stream.iterate(firstOperand, Objects::nonNull, operand -> operand.next)
        .flatMap(operand -> Stream.of(operand.users))
        .map(user -> user.variable)
        .distinct()
        .sorted(Comparator.comparingInt(Variable::index))
        .toList();
  }

  /** What a client has last written. Unlike VAL, it follows no ramp and no device. */
  public final double writtenValue() {
    return written.value();
  }

  /** STA2, which only an AIVAR has. */
  public int sta2() {
    return 0;
  }

  /** The {@link Status} of VAL. */
  public final int quality() {
    return quality;
  }

  /** Whether the variable's channel is waiting for its device, so that VAL says nothing yet. */
  public final boolean isWaiting() {
    return quality == Status.WAITING
        || (!channel.hasValue
            && quality != Status.LOCAL_OVERRIDE
            && quality != Status.OUT_OF_SERVICE);
  }

  /**
   * Whether VAL is calculated from operands that are still starting, and so may not show an alarm
   * that it stood in before.
   */
  public final boolean isProvisional() {
    return calculation != null && calculation.provisional && followsField();
  }

  /** Whether BAD, if set, is caused by the link to the device, and not by this signal. */
  public final boolean isCutOff() {
    return channel.cutOff || (quality == Status.NO_COMMUNICATION && !channel.isBad());
  }

  /** Why an output needs someone to look at it; empty if it does not, and for an input. */
  public final String outputProblem() {
    OutputControl control = control();
    return control == null ? "" : control.problem();
  }

  @Override
  public final int quality(Field field) {
    return field.status(this);
  }

  @Override
  public final long sourceTime(Field field) {
    if (field == valueField()) {
      return sourceTime;
    }
    if (VariableFields.isActual(field)) {
      return actualTime();
    }
    if (!field.isDerived()) {
      return lastChange(totalBehind(field));
    }
    if (field == AnalogFields.VRAW
        || field == DiscreteFields.VRAW
        || ((field == AnalogFields.VALPROC || field == AnalogFields.VALPRCSTA2)
            && kind().isOutput())) {
      return Math.max(Math.max(rawAt, bornAt), kind().isOutput() ? qualityAt : channel.healthAt);
    }
    boolean own =
        field == DiscreteFields.SPEED
            || field == DiscreteFields.VALPRV
            || (field == DiscreteFields.VALI && clsid == DiscreteInput.COUNTER);
    return own ? Math.max(lastChange(field), qualityAt) : sourceTime;
  }

  /** The total that an element of OPTR shows; for any other field, itself. */
  Field totalBehind(Field field) {
    return field;
  }

  /** The retained fields that move with no command, and so are stored from time to time. */
  public abstract List<Field> driftingFields();

  /** The longest that an alarm takes to rise once its cause is there. */
  public int longestAlarmDelayMs() {
    return 0;
  }

  /** What is wrong with a set of parameters; empty if they are usable. */
  public List<String> problems(ToDoubleFunction<Field> parameters) {
    return List.of();
  }

  final boolean has(int prmBit) {
    return (prm & prmBit) != 0;
  }

  final boolean isSimulated() {
    return (sta & Sta.SML) != 0;
  }

  /** Whether VAL is simulated, or is calculated from a value that is. Then nothing is counted. */
  final boolean restsOnSimulation() {
    return isSimulated() || (calculation != null && !isForced() && calculation.restsOnSimulation());
  }

  private boolean isLinked() {
    return channel != InputChannel.NONE || isInternal();
  }

  /** Whether the variable is neither disabled nor simulated. */
  final boolean isInService() {
    return !has(Prm.DSBL) && !isSimulated();
  }

  /** Takes up the stored state before the first scan. */
  void start() {
    OutputControl control = control();
    if (control != null) {
      control.start(rest(), isLinked() && !has(Prm.DSBL));
    }
  }

  final void scan(Scan scan, Plc plc) {
    int staBefore = sta;
    int passed = run(scan);
    plc.noteRisen(passed | (sta & ~staBefore));
    plc.recount(this);
    // A formula depends on more than its operands' values, such as whether they are simulated.
    for (Operand operand = firstOperand; operand != null; operand = operand.next) {
      operand.wakeUsers();
    }
  }

  /** Returns the STA bits that rose in steps before the scan's own time. */
  private int run(Scan scan) {
    if (calculation != null) {
      return calculation.scan(scan, scan.calculations);
    }
    if (channel instanceof InputChannel input) {
      SampleTimeline line = input.timeline;
      if (line != null && line.isActive()) {
        return scan.judge.run(input, line);
      }
      // Here, and not in a pass of its own, which would fetch it from memory twice.
      input.scan(scan);
    } else {
      channel.wakeAlone();
    }
    step(scan);
    showToFormulas(scan.now, scan);
    return 0;
  }

  @Override
  final boolean isSettled() {
    if (control() != null) {
      return hasBeenQuietFor(OUTPUT_QUIET_TURNS);
    }
    return hasBeenQuietFor(1)
        && (calculation == null ? channel.isSettled() : calculation.isSettled())
        && hasNothingToTime();
  }

  /** Whether no delay, filter or order is under way. Ask after a step that has changed no state. */
  boolean hasNothingToTime() {
    return false;
  }

  /**
   * Chooses the clock that counts the variable's time while it sleeps. Returns false if the
   * variable is behind that clock, and so must stay awake.
   */
  final boolean chooseSleepClock(Schedule schedule) {
    SleepClock clock = schedule.clock;
    sleepsFromMs = schedule.runningMs;
    if (calculation != null && calculation.followsDevices()) {
      clock = calculation.devices.clock;
      sleepsFromMs = calculation.judgedToMs;
    } else if (channel instanceof InputChannel input
        && input.timeline != null
        && input.timeline.timed
        && followsField()) {
      clock = requireNonNull(input.device).progress.clock;
      sleepsFromMs = input.timeline.takenMs + input.timeline.judgedMs;
    }
    // Storing a reference is slow, because the garbage collector tracks it.
    if (sleepClock != clock) {
      sleepClock = clock;
    }
    return clock.since(sleepsFromMs) == 0;
  }

  private long sleptMs() {
    return sleepClock != null && hasMissedTurns() ? sleepClock.since(sleepsFromMs) : 0;
  }

  @Override
  final void catchUp(Schedule sleptIn) {
    long ms = sleptMs();
    skip(ms);
    previous = (float) val;
    boolean onServerTime = sleepClock == sleptIn.clock;
    if (calculation != null && onServerTime) {
      calculation.restartAt(sleptIn.lastRoundMs);
    } else if (calculation != null) {
      calculation.skip(ms);
    } else if (onServerTime) {
      channel.catchUp(sleptIn);
    } else {
      requireNonNull(((InputChannel) channel).timeline).judgedMs += ms;
    }
  }

  /** Counts the time of turns that would have changed nothing else. */
  void skip(long ms) {
    steps.skip(ms);
  }

  /** T_STEP1. */
  final int stepTimeMs() {
    return steps.timeAfter(sleptMs());
  }

  /** VAL of the scan before. */
  final float previous() {
    return hasMissedTurns() ? (float) val : previous;
  }

  /** Lets formulas read the state that the variable has had since a time on the engine's clock. */
  final void showToFormulas(long sinceMs, Scan scan) {
    if (firstOperand != null && (readInEachScan || scan.hasTouched(this))) {
      for (Operand operand = firstOperand; operand != null; operand = operand.next) {
        operand.read(sinceMs, scan.calculations);
      }
    }
  }

  /** Runs the variable on its channel's present value, and tells whether that has changed it. */
  final boolean step(Scan scan) {
    int staBefore = sta;
    int sta2Before = sta2();
    int stepBefore = steps.step;
    int qualityBefore = quality;
    double valBefore = val;
    double rawBefore = vraw;
    ValueSource shownBefore = shown;
    boolean linked = isLinked();
    boolean enabled = linked && !has(Prm.DSBL);

    int bits = process(scan, enabled);

    setSta((sta & MODES) | bits | (linked ? Sta.DLNK : 0) | (enabled ? Sta.ENBL : 0), scan);
    if (!enabled) {
      steps.timeMs = 0;
      steps.pause();
    }
    steps.tick(scan.dt);
    previous = (float) (quality == qualityBefore ? valBefore : val);
    if (steps.step != stepBefore) {
      stamp(VariableFields.STEP1, scan.stamp);
    }
    if (quality != qualityBefore) {
      qualityAt = scan.stamp;
    }
    if (vraw != rawBefore) {
      rawAt = scan.stamp;
    }
    boolean sameState = quality == qualityBefore && sta == staBefore && sta2() == sta2Before;
    boolean valueOnly = sameState && quality == Status.GOOD && control() == null;
    if (val != valBefore || quality != qualityBefore || scan.first) {
      scan.touch(this, valueOnly);
      stampValue(scan);
    } else if (sta != staBefore
        || steps.step != stepBefore
        || vraw != rawBefore
        || scan.hasTouched(channel)) {
      scan.touch(this, valueOnly);
    }
    // An input that has only taken a new value need not run again to find that it stays.
    countTurn(
        sameState
            && steps.step == stepBefore
            && shown == shownBefore
            && (control() == null
                || (val == valBefore && vraw == rawBefore && hasNothingToTime())));
    return val != valBefore || !sameState;
  }

  /** Whether VAL is an input's measurement, whose time is the device's. */
  boolean followsField() {
    return !isForced() && isInService() && !channel.isForced();
  }

  /** Whether no delay is running, so that one long step does the same as many short ones. */
  boolean canTakeLongStep() {
    return true;
  }

  /** Hears that the present value was judged for this much longer than it lasted. */
  void rewind(long ms) {}

  /** Whether the cause of an alarm is there, and its delay is running. */
  boolean isTimingAlarm() {
    return false;
  }

  /** Whether VAL is what a broken wire reads, in the second before that counts as a failure. */
  boolean isAboutToFail() {
    return false;
  }

  /** Takes this much time off the delays that are running. */
  void rewindDelays(long ms) {}

  /** Adds to the totals what was missing from them, as a flow times milliseconds. */
  void correctTotal(double flowMs) {}

  /** A bit for each way in which a result would matter to the alarms or the count. */
  int causes(double result) {
    return 0;
  }

  /** Whether VAL is the result of the formula, with no filter between them. */
  boolean showsResultAsItIs() {
    return false;
  }

  /** Whether the value is the last one from a source that has failed, so that it raises nothing. */
  final boolean isHeld() {
    return channel.isFailed() && (channel.device != null || calculation != null);
  }

  /** Runs the class's own logic: sets VAL, publishes its status, and returns its STA bits. */
  abstract int process(Scan scan, boolean enabled);

  /** The source of VAL, given the one that the class would use by itself. */
  final ValueSource source(ValueSource own) {
    if (isForced()) {
      return ValueSource.FORCED;
    }
    return isSimulated() ? ValueSource.SIMULATED : own;
  }

  /** The value and the status of a source that users set. */
  final EnteredValue entry(ValueSource source) {
    return switch (source) {
      case FORCED -> forced;
      case SIMULATED -> simulated;
      case WRITTEN -> written;
      case FIELD, RAW -> EnteredValue.NONE;
    };
  }

  final void publish(ValueSource source, int status) {
    if (shown != source) {
      shown = source;
    }
    quality = status;
  }

  /**
   * The status of a value that depends on the channel.
   *
   * @param bad whether STA.BAD is set
   * @param doubt an uncertain status of the class's own, or Good
   */
  final int fieldStatus(boolean bad, boolean hasValue, int doubt) {
    int health = channel.isForced() ? Status.GOOD : channel.health();
    if (bad) { // An AO's BAD outlasts its cause.
      return Status.isBad(health)
          ? health
          : Status.isBad(quality) ? quality : Status.DEVICE_FAILURE;
    }
    if (!hasValue) {
      return health == Status.CONFIGURATION_ERROR ? health : Status.WAITING;
    }
    if (Status.isBad(health)) {
      return Status.LAST_USABLE_VALUE;
    }
    boolean plainGood = Status.isGood(health) && calculation == null;
    return doubt != Status.GOOD ? doubt : plainGood ? Status.GOOD : health;
  }

  /** The status of VRAW: for an input that of its channel, whatever the mode. */
  int rawStatus() {
    if (kind().isOutput()) {
      return quality;
    }
    return channel == InputChannel.NONE ? Status.OUT_OF_SERVICE : channel.valueStatus();
  }

  /** What the field says, in VAL's units. */
  abstract double actual();

  int actualStatus() {
    return channel == InputChannel.NONE ? Status.OUT_OF_SERVICE : channel.rawStatus();
  }

  /** Worked out when it is asked for, so that the scan pays nothing for a field that few watch. */
  private long actualTime() {
    double value = actual();
    int status = actualStatus();
    if (lastActual == null || lastActual.value() != value || lastActual.status() != status) {
      boolean asVal =
          !kind().isOutput() && !shown.isOverride() && value == val && status == quality;
      lastActual = new Stamped(value, status, asVal ? sourceTime : Math.max(bornAt, changedAt));
    }
    return lastActual.time();
  }

  /**
   * Sets the source time of VAL. A device's timestamp is used once, and later steps of a filter get
   * the time of their scan.
   */
  final void stampValue(Scan scan) {
    long deviceTime = channel.deviceTime;
    if (shown == ValueSource.FIELD
        && deviceTime != 0
        && deviceTime != usedDeviceTime
        && quality != Status.LOCAL_OVERRIDE) {
      sourceTime = usedDeviceTime = deviceTime;
    } else if (shown == ValueSource.WRITTEN && written.timeMs() != 0 && !Status.isBad(quality)) {
      sourceTime = scan.stampOf(written.timeMs());
    } else if (calculation != null && sourceTime < changedAt + Scan.TICKS_PER_MS) {
      // A late result must not be dated before the one that it follows.
      sourceTime = Math.max(scan.stamp, sourceTime + 1);
    } else {
      sourceTime = scan.stamp;
    }
  }

  /** Null for an input. */
  @Nullable OutputControl control() {
    return null;
  }

  /** Whether the variable counts as linked with no channel. */
  boolean isInternal() {
    return false;
  }

  /** Whether clients write the value of an input. */
  final boolean isExternal() {
    return has(Prm.NORAW) && calculation == null;
  }

  /** The value of an output that has had no other. */
  double rest() {
    return 0;
  }

  /** Hears that the channel, a range, the curve or INVERSE has changed. */
  void rescaled() {}

  /** Hears that the channel's next value has nothing to do with its last. */
  void inputReplaced() {}

  /** Takes a client's write. */
  final void assign(double value) {
    written = new EnteredValue(value, Status.GOOD, written.timeMs());
  }

  /** The published VAL, as the start of a force, of a simulation or of NORAW. */
  EnteredValue current() {
    return shown == ValueSource.FIELD
        ? new EnteredValue(val, Status.GOOD, 0)
        : entry(shown).withValue(val);
  }

  @Override
  final @Nullable StoredOrder orders() {
    OutputControl control = control();
    return control == null ? null : control.orders;
  }

  @Override
  final void setOrder(int code) {
    ordered();
    requireNonNull(control()).setOrder(code);
  }

  /** Hears that a command is about to give or drop an order. */
  void ordered() {}

  @Override
  final double valueToReturnTo(Transaction tx) {
    OutputControl control = control();
    return tx.is(this, VariableFields.SML)
        ? tx.get(this, VariableFields.VALSML)
        : control == null ? Double.NaN : control.valueToReturnTo(tx);
  }

  @Override
  final void returnTo(Transaction tx, double before) {
    double value =
        this instanceof OutputControl.Converter output
                && !Double.isNaN(before)
                && output.isPassing(before)
            ? 0
            : before;
    boolean known = !Double.isNaN(value) && (!kind().isOutput() || fits(tx, value));
    if (known && tx.is(this, VariableFields.SML)) {
      tx.set(this, VariableFields.VALSML, value);
    }
    if (kind().isOutput() && known) {
      tx.set(this, valueField(), value);
    }
    if (kind().isOutput()) {
      tx.note(this, StoredState.ORDER, known ? StoredOrder.DUE : StoredOrder.NONE);
    }
  }

  @Override
  double bound(Transaction tx, boolean top) {
    return top ? 1 : 0;
  }

  /** The channel that the variable will have once everything planned so far is applied. */
  final Channel plannedChannel(Transaction tx) {
    return requireNonNullElse(
        tx.engine().channel(bank, (int) tx.get(this, VariableFields.CHID)), InputChannel.NONE);
  }

  /** Checks a client's write against what only a force may pass, and plans what goes with it. */
  void checkOrder(Transaction tx, double value) throws Refusal {}

  /** Whether VAL will be a client's to write, simulation aside. */
  boolean takesWrites(Transaction tx) {
    return kind().isOutput();
  }

  @Override
  final EnteredValue present(Transaction tx) throws Refusal {
    EnteredValue present = VariableCommands.present(tx, this);
    // An earlier command for the same scan may have narrowed the range.
    return kind().isOutput()
        ? present.withValue(Scale.clamp(present.value(), rangeEnd(tx, false), rangeEnd(tx, true)))
        : present;
  }

  @Override
  final void load(Transaction tx) {
    tx.engine().buffer.load(tx, this);
  }

  @Override
  public @Nullable Role writer(Field field) {
    boolean value = field == valueField() || field == DiscreteFields.VALB;
    boolean simulationOnly = value && !kind().isOutput() && (isSimulated() || !isExternal());
    return simulationOnly ? Role.ENGINEER : field.writer();
  }

  @Override
  final void write(Transaction tx, Field field, double value) throws Refusal {
    if (!VariableCommands.write(tx, this, field, value)) {
      super.write(tx, field, value);
    }
  }

  @Override
  void call(Transaction tx, Method method, double argument) throws Refusal {
    if (method == Method.SIMULATE) {
      tx.update(this, VariableFields.SML, 1);
      VariableCommands.writeValue(tx, this, argument);
    } else {
      super.call(tx, method, argument);
    }
  }

  @Override
  void command(Transaction tx, int code) throws Refusal {
    switch (code) {
      case Cmd.WRITE -> tx.engine().buffer.store(tx, this);
      case Cmd.DEFAULT_CHANNEL ->
          ConfigPlanner.bind(tx, this, (int) tx.get(this, VariableFields.CHIDDF));
      case Cmd.DISABLE_ALARMS -> tx.update(this, VariableFields.ALDIS, 1);
      case Cmd.ENABLE_ALARMS -> tx.update(this, VariableFields.ALDIS, 0);
      case Cmd.SIMULATE -> VariableCommands.simulateCurrent(tx, this);
      case Cmd.UNSIMULATE -> tx.update(this, VariableFields.SML, 0);
      default -> super.command(tx, code);
    }
  }

  @Override
  final void unforce(Transaction tx) {
    if (tx.is(this, FRC)) {
      VariableCommands.keepForcedValue(tx, this);
    }
    super.unforce(tx);
  }

  @Override
  final void afterPreset(Transaction tx) {
    int restStep =
        switch (kind()) {
          case AI -> LimitAlarms.NORMAL;
          case AO -> AnalogOutput.NORMAL;
          case DI, DO -> DiscreteInput.stepOf(tx.get(this, forcedField()));
        };
    tx.note(this, VariableFields.STEP1, restStep);
    tx.note(this, VariableFields.T_STEP1, 0);
  }

  @Override
  final void followUp(Transaction tx) {
    if (tx.changes(this, VariableFields.STATICMAP)) {
      tx.engine().buffer.followStaticMap(tx, this);
    }
    VariableCommands.dropOrderOnChange(tx, this);
    super.followUp(tx);
  }
}
