package io.pacvar.server.alarms;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.AnalogInputFields;
import io.pacvar.server.Stamps;
import io.pacvar.server.events.Event;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;

/** What a condition's nodes show: its last event, and the few things that move with no event. */
record ConditionView(AlarmEvent shown, Condition condition) implements Event {
  private static final List<String> LIMITS =
      List.of("LowLowLimit", "LowLimit", "HighLimit", "HighHighLimit");

  @Override
  public NodeId type() {
    return shown.type();
  }

  @Override
  public @Nullable String area() {
    return shown.area();
  }

  @Override
  public NodeId conditionId() {
    return shown.conditionId();
  }

  @Override
  public @Nullable Object field(String path) {
    boolean live =
        LIMITS.contains(path)
            || path.equals("Quality")
            || path.startsWith("Suppressed")
            || path.equals("ShelvingState/UnshelveTime");
    return (live ? condition.snapshot(Stamps.now()) : shown).field(path);
  }

  /** When the node at a path last changed. */
  long sourceTime(String path) {
    if (LIMITS.contains(path)) {
      AnalogInputFields.Limit limit = AnalogInputFields.LIMITS.get(LIMITS.indexOf(path));
      return Math.max(
          condition.owner.sourceTime(limit.setpoint()), condition.owner.sourceTime(limit.enable()));
    }
    String part = path.replaceFirst("/.*", "");
    return switch (part) {
      case "Quality", "LastSeverity", "Comment" ->
          ((DateTime) requireNonNull(shown.field(part + "/SourceTimestamp"))).getUtcTime();
      case "ActiveState" -> shown.activeSince() != 0 ? shown.activeSince() : shown.run();
      case "EventType",
          "SourceNode",
          "SourceName",
          "ConditionClassId",
          "ConditionClassName",
          "ConditionName",
          "BranchId",
          "NormalState",
          "InputNode",
          "MaxTimeShelved" ->
          shown.run();
      default -> shown.time();
    };
  }
}
