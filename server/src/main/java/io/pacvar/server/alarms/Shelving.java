package io.pacvar.server.alarms;

import java.time.Duration;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** The states of ShelvedStateMachineType. The codes and the names are stored. */
public enum Shelving {
  UNSHELVED(0, "Unshelved"),
  ONE_SHOT(1, "OneShotShelved"),
  TIMED(2, "TimedShelved");

  /** MaxTimeShelved: the longest timed shelving, and the latest end of a one-shot. */
  static final long MAX_MS = Duration.ofDays(7).toMillis();

  final int code;
  final String label;

  Shelving(int code, String label) {
    this.code = code;
    this.label = label;
  }

  static Shelving ofCode(double code) {
    return code == ONE_SHOT.code ? ONE_SHOT : code == TIMED.code ? TIMED : UNSHELVED;
  }

  NodeId stateId() {
    return switch (this) {
      case UNSHELVED -> NodeIds.ShelvedStateMachineType_Unshelved;
      case ONE_SHOT -> NodeIds.ShelvedStateMachineType_OneShotShelved;
      case TIMED -> NodeIds.ShelvedStateMachineType_TimedShelved;
    };
  }
}
