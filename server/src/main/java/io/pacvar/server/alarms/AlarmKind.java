package io.pacvar.server.alarms;

import io.pacvar.model.Block;
import io.pacvar.model.Device;
import io.pacvar.model.Kind;
import io.pacvar.model.Plc;
import io.pacvar.model.Sta;
import io.pacvar.model.Status;
import io.pacvar.model.Table;
import io.pacvar.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * The conditions that a block can have, and how each reads the block's bits. The names are stored.
 */
public enum AlarmKind {
  LEVEL("LevelAlarm", "The value is beyond one of its limits."),
  OFF_NORMAL("OffNormalAlarm", "The value differs from NRMVAL, with ISALM or ISWRN set."),
  SIGNAL("SignalWarning", "The value is frozen or changes too fast."),
  BAD("BadAlarm", "The value is not valid. Suppressed while the device is down."),
  CONNECTION("ConnectionAlarm", "The device is down."),
  STORE("StoreAlarm", "The store cannot be written."),
  HISTORY("HistoryAlarm", "History cannot be kept."),
  HEARTBEAT("HeartbeatAlarm", "The device does not take the heartbeat."),
  OUTPUT("OutputAlarm", "The end of a pulse or of a timed force was not sent.");

  private static final Map<Table, List<AlarmKind>> BY_TABLE =
      Map.of(
          Kind.AI.variableTable(),
          List.of(LEVEL, SIGNAL, BAD),
          Kind.DI.variableTable(),
          List.of(OFF_NORMAL, BAD),
          Kind.AO.variableTable(),
          List.of(BAD, OUTPUT),
          Kind.DO.variableTable(),
          List.of(BAD, OUTPUT),
          Device.TABLE,
          List.of(CONNECTION, HEARTBEAT, OUTPUT),
          Plc.TABLE,
          List.of(STORE, HISTORY));

  private final String label;
  private final String description;

  AlarmKind(String label, String description) {
    this.label = label;
    this.description = description;
  }

  public static List<AlarmKind> of(Table table) {
    return BY_TABLE.getOrDefault(table, List.of());
  }

  /** The condition's name below its block. */
  public String label() {
    return label;
  }

  String description() {
    return description;
  }

  NodeId type() {
    return switch (this) {
      case LEVEL -> NodeIds.ExclusiveLevelAlarmType;
      case OFF_NORMAL -> NodeIds.OffNormalAlarmType;
      case SIGNAL, BAD, OUTPUT -> NodeIds.AlarmConditionType;
      case CONNECTION, STORE, HISTORY, HEARTBEAT -> NodeIds.SystemOffNormalAlarmType;
    };
  }

  /** Whether ALDIS acts on the condition. As with STA.BAD, a fault cannot be switched off. */
  public boolean isProcessAlarm() {
    return compareTo(BAD) < 0;
  }

  boolean isEnabled(Block owner) {
    return !isProcessAlarm() || (((Variable) owner).sta() & Sta.ALDIS) == 0;
  }

  boolean isSuppressed(Block owner) {
    return this == BAD && ((Variable) owner).isCutOff();
  }

  /**
   * What the alarm of a device, of the server or of an output adds to its cause; empty for nothing.
   */
  String detail(Block owner) {
    return switch (this) {
      case CONNECTION -> ((Device) owner).lastError();
      case HEARTBEAT -> ((Device) owner).link().heartbeatError;
      case STORE -> ((Plc) owner).storeError();
      case HISTORY -> ((Plc) owner).historyError();
      case OUTPUT ->
          owner instanceof Device device
              ? device.outputProblem()
              : ((Variable) owner).outputProblem();
      case LEVEL, OFF_NORMAL, SIGNAL, BAD -> "";
    };
  }

  Cause cause(Block owner) {
    return switch (this) {
      case CONNECTION -> ((Device) owner).isDown() ? Cause.DEVICE_DOWN : Cause.NONE;
      case HEARTBEAT -> ifDetailed(owner, Cause.NO_HEARTBEAT);
      case STORE -> ifDetailed(owner, Cause.STORE_FAILING);
      case HISTORY -> ifDetailed(owner, Cause.HISTORY_FAILING);
      case OUTPUT -> ifDetailed(owner, Cause.OUTPUT_LEFT);
      case LEVEL, OFF_NORMAL, SIGNAL, BAD -> causeInBits((Variable) owner);
    };
  }

  private Cause ifDetailed(Block owner, Cause cause) {
    return detail(owner).isEmpty() ? Cause.NONE : cause;
  }

  private Cause causeInBits(Variable variable) {
    int sta = variable.sta();
    if (this == BAD) {
      return (sta & Sta.BAD) != 0 && !variable.isCutOff() ? Cause.BAD : Cause.NONE;
    }
    if ((sta & (Sta.ALM | Sta.WRN)) == 0) {
      return Cause.NONE;
    }
    if (this == OFF_NORMAL) {
      return (sta & Sta.ALM) != 0 ? Cause.ALARM : Cause.WARNING;
    }
    if (this == SIGNAL) {
      return (variable.sta2() & Sta.AFRZ) != 0
          ? Cause.FROZEN
          : (variable.sta2() & Sta.ASPD) != 0 ? Cause.FAST : Cause.NONE;
    }
    if ((sta & Sta.ALM) != 0) {
      return (sta & Sta.HIHI) != 0 ? Cause.HIHI : Cause.LOLO;
    }
    return (sta & Sta.HI) != 0 ? Cause.HI : (sta & Sta.LO) != 0 ? Cause.LO : Cause.NONE;
  }

  /** Whether there is nothing real to judge by, so that the condition must stay as it is. */
  boolean isBlind(Block owner) {
    if (this == OUTPUT) {
      return false;
    }
    if (!(owner instanceof Variable variable)) {
      return owner instanceof Device device && !device.isConnected() && !device.isDown();
    }
    if (this == BAD) {
      return variable.isCutOff() || (variable.isWaiting() && (variable.sta() & Sta.BAD) == 0);
    }
    return (variable.sta() & Sta.ENBL) != 0 && Status.isBad(variable.quality());
  }

  /** Whether the value still gives a cause, though the engine may be timing its delay anew. */
  static boolean persists(Variable variable, Cause cause, double heldValue) {
    ToDoubleFunction<String> field = path -> variable.table().field(path).get(variable);
    double value = variable.value();
    return (variable.sta() & Sta.ENBL) != 0
        && switch (cause) {
          case LOLO, LO ->
              field.applyAsDouble("PRM." + cause + "ENBL") != 0
                  && value <= field.applyAsDouble(cause + "SP");
          case HIHI, HI ->
              field.applyAsDouble("PRM." + cause + "ENBL") != 0
                  && value >= field.applyAsDouble(cause + "SP");
          case ALARM, WARNING ->
              field.applyAsDouble(cause == Cause.ALARM ? "PRM.ISALM" : "PRM.ISWRN") != 0
                  && value != field.applyAsDouble("PRM.NRMVAL");
          case FROZEN ->
              field.applyAsDouble("PRM.AFRZENBL") != 0
                  && Math.abs(value - heldValue) <= field.applyAsDouble("DEASP_AFRZ");
          case BAD -> !Status.isGood(variable.quality());
          case NONE, FAST, DEVICE_DOWN, STORE_FAILING, HISTORY_FAILING, NO_HEARTBEAT, OUTPUT_LEFT ->
              false;
        };
  }
}
