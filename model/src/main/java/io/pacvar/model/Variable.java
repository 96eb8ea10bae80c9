package io.pacvar.model;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What the four classes share: binding to a channel, simulation, the step timer and quality. */
public abstract sealed class Variable extends Point
    permits AnalogVariable, DiscreteInput, DiscreteOutput {
  private static final int MODES = Sta.FRC | Sta.SML | Sta.ALDIS | Sta.INBUF;

  private final String name;
  final int clsid;
  int index;
  int prm = Prm.QALENBL;
  int chid;
  int defaultChid;

  /** The bound channel, or {@link InputChannel#NONE}. */
  Channel channel = InputChannel.NONE;

  int step;
  int stepTime;
  double vraw;

  /** Whether VAL has come from anywhere yet: a channel, a user, the store. */
  boolean known;

  /** Whether a user has written VAL since the last scan. */
  boolean commanded;

  private int quality = Status.WAITING;
  private double publishedVal = Double.NaN;
  private long sourceTime;
  private long usedDeviceTime;

  Variable(String name, Bank bank, int id, int clsid) {
    super(bank, id);
    this.name = name;
    this.clsid = clsid;
  }

  /** Makes a variable with default parameters. The CLSID is one of {@link Kind#variableClasses}. */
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

  public final int chid() {
    return chid;
  }

  public final @Nullable Channel channel() {
    return channel == InputChannel.NONE ? null : channel;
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

  /** Whether BAD, if set, is owed to the link with the device rather than to this signal. */
  public final boolean isCutOff() {
    return channel.cutOff || (quality == Status.NO_COMMUNICATION && !channel.isBad());
  }

  @Override
  public final int quality(Field field) {
    if (field == valueField() || field == AnalogFields.VALPROC) {
      return quality;
    }
    return field == AnalogFields.VRAW && !kind().isOutput()
        ? channel.quality(channel.valueField())
        : Status.GOOD;
  }

  @Override
  public final long sourceTime(Field field) {
    return field == valueField() ? sourceTime : changedAt;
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

  final void enter(int nextStep) {
    step = nextStep;
    stepTime = 0;
  }

  final void scan(Scan scan, Plc plc) {
    if (channel instanceof InputChannel input) {
      // Here, and not in a pass of its own, which would fetch it from memory twice.
      input.scan(scan);
    }
    int staBefore = sta;
    int stepBefore = step;
    double rawBefore = vraw;
    boolean linked = channel != InputChannel.NONE || isInternal();
    boolean enabled = linked && !has(Prm.DSBL);

    int bits = process(scan, enabled);
    commanded = false;
    sta = (sta & MODES) | bits | (linked ? Sta.DLNK : 0) | (enabled ? Sta.ENBL : 0);
    stepTime = enabled ? (int) Math.min((long) stepTime + scan.dt, Integer.MAX_VALUE) : 0;
    plc.count(staBefore, sta);

    int nextQuality = judge(enabled);
    if (val != publishedVal || nextQuality != quality) {
      quality = nextQuality;
      publishedVal = val;
      stampValue(scan);
      scan.touch(this);
    } else if (sta != staBefore
        || step != stepBefore
        || vraw != rawBefore
        || scan.hasTouched(channel)) {
      scan.touch(this);
    }
  }

  /** Runs the class's own logic for one scan and returns the STA bits that it owns. */
  abstract int process(Scan scan, boolean enabled);

  /** Whether the variable counts as linked with no channel. */
  boolean isInternal() {
    return false;
  }

  /** Whether VAL comes from a client rather than from the channel. */
  boolean isExternal() {
    return false;
  }

  /** Whether there is a value to publish. */
  boolean hasValue() {
    return channel.hasValue;
  }

  /** An uncertain status of the class's own, or {@link Status#GOOD}. */
  int doubt() {
    return Status.GOOD;
  }

  private int judge(boolean enabled) {
    if (((sta & (Sta.FRC | Sta.SML)) | (channel.sta & Sta.FRC)) != 0) {
      return Status.LOCAL_OVERRIDE;
    }
    if (!enabled) {
      return Status.OUT_OF_SERVICE;
    }
    int health = channel.health();
    if ((sta & Sta.BAD) != 0) {
      if (health != Status.NO_COMMUNICATION
          && kind() == Kind.AI
          && (sta & (Sta.BRK | Sta.OVRLD)) != 0) {
        return Status.SENSOR_FAILURE;
      }
      if (Status.isBad(health)) {
        return health;
      }
      return Status.isBad(quality)
          ? quality
          : Status.DEVICE_FAILURE; // An AO's BAD outlasts its cause.
    }
    if (!hasValue()) {
      return Status.WAITING;
    }
    if (Status.isBad(health)) {
      return Status.LAST_USABLE_VALUE;
    }
    int doubt = doubt();
    return doubt != Status.GOOD ? doubt : Status.isGood(health) ? Status.GOOD : health;
  }

  /** A device's time serves once; later steps of a filter carry the time of their scan. */
  private void stampValue(Scan scan) {
    long deviceTime = channel.deviceTime;
    boolean fromDevice =
        deviceTime != 0
            && deviceTime != usedDeviceTime
            && quality != Status.LOCAL_OVERRIDE
            && !isExternal()
            && !kind().isOutput();
    sourceTime = fromDevice ? deviceTime : scan.stamp;
    if (fromDevice) {
      usedDeviceTime = deviceTime;
    }
  }

  /** Sets VAL on a user's behalf. */
  final void assign(double value) {
    val = value;
    known = commanded = true;
  }

  @Override
  double bound(Transaction tx, boolean top) {
    return top ? 1 : 0;
  }

  @Override
  final boolean isKnown(Transaction tx) {
    return known || !kind().isOutput() || channel.device == null;
  }

  @Override
  final void load(Transaction tx) {
    tx.engine().buffer.load(tx, this);
  }

  @Override
  public @Nullable Role writer(Field field) {
    boolean simulationOnly =
        field == valueField() && !kind().isOutput() && (isSimulated() || !isExternal());
    return simulationOnly ? Role.ENGINEER : field.writer();
  }

  @Override
  void write(Transaction tx, Field field, double value) throws Refusal {
    if (field == valueField()) {
      writeValue(tx, value);
    } else if (field == forcedField()) {
      changeForced(tx, value);
    } else if (field == DiscreteFields.VALI) {
      if (clsid == DiscreteInput.COUNTER) {
        tx.set(this, DiscreteFields.COUNT, value);
      } else {
        changeForced(tx, value > 0 ? 1 : 0);
      }
    } else if (field.retention() == Field.Retention.PARAMETER) {
      Configuration.write(tx, this, Map.of(field, value));
    } else {
      super.write(tx, field, value);
    }
  }

  /** Whether VAL will be a client's to write, simulation aside. */
  boolean willBeExternal(Transaction tx) {
    return kind().isOutput();
  }

  private void writeValue(Transaction tx, double value) throws Refusal {
    boolean simulated = tx.is(this, VariableFields.SML);
    if (!kind().isOutput() && (simulated || !willBeExternal(tx))) {
      tx.require(Role.ENGINEER);
    }
    if (tx.is(this, FRC)) {
      throw Refusal.wrongState(name + " is forced; unforce it, or change the forced value");
    }
    if (!simulated && !willBeExternal(tx)) {
      throw Refusal.wrongState(name + " takes its value from its channel; simulate or force it");
    }
    checkValue(tx, value);
    tx.set(this, valueField(), value);
  }

  @Override
  void call(Transaction tx, Method method, double argument) throws Refusal {
    if (method == Method.SIMULATE) {
      tx.update(this, VariableFields.SML, 1);
      writeValue(tx, argument);
    } else {
      super.call(tx, method, argument);
    }
  }

  @Override
  void command(Transaction tx, int code) throws Refusal {
    switch (code) {
      case Cmd.WRITE -> tx.engine().buffer.store(tx, this);
      case Cmd.DEFAULT_CHANNEL ->
          Configuration.bind(tx, this, (int) tx.get(this, VariableFields.CHIDDF));
      case Cmd.DISABLE_ALARMS -> tx.update(this, VariableFields.ALDIS, 1);
      case Cmd.ENABLE_ALARMS -> tx.update(this, VariableFields.ALDIS, 0);
      case Cmd.SIMULATE -> {
        if (!isKnown(tx)) {
          throw Refusal.wrongState(name + " has no value from its device yet; simulate a value");
        }
        tx.update(this, VariableFields.SML, 1);
        keepValue(tx);
      }
      case Cmd.UNSIMULATE -> tx.update(this, VariableFields.SML, 0);
      default -> super.command(tx, code);
    }
  }

  /** Retains the present value, which from now on nothing else supplies. */
  final void keepValue(Transaction tx) {
    tx.note(this, valueField(), tx.get(this, tx.is(this, FRC) ? forcedField() : valueField()));
  }

  @Override
  final void unforce(Transaction tx) {
    if (tx.is(this, FRC) && (tx.is(this, VariableFields.SML) || willBeExternal(tx))) {
      keepValue(tx);
    }
    super.unforce(tx);
  }

  @Override
  final void afterPreset(Transaction tx) {
    int restStep =
        switch (kind()) {
          case AI -> LimitMachine.NORMAL;
          case AO -> AnalogOutput.NORMAL;
          case DI, DO -> DiscreteInput.stepOf(tx.get(this, forcedField()));
        };
    tx.note(this, VariableFields.STEP1, restStep);
    tx.note(this, VariableFields.T_STEP1, 0);
  }
}
