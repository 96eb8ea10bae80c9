package io.pacvar.server.history.internal;

import io.pacvar.model.Status;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.alarms.AlarmKind;
import io.pacvar.server.alarms.Cause;
import io.pacvar.server.alarms.Shelving;
import org.eclipse.milo.opcua.stack.core.StatusCodes;

/** The samples and events that stand for what is missing. */
public final class GapMarks {
  public static final int HALTED = (int) StatusCodes.Bad_ServerHalted;
  public static final int LOST = (int) StatusCodes.Bad_DataLost;

  /** Marks the end of what a backup holds. */
  public static final int RESTORED = (int) StatusCodes.Bad_DataUnavailable;

  /** PostgreSQL keeps microseconds, so samples of one series are at least this far apart. */
  public static final int MICROSECOND = 10;

  private static final int SEVERITY = 900;

  private GapMarks() {}

  /** The mark of an end comes one tick after a scan's time, and no scan has such a time. */
  public static boolean isEnd(long time) {
    return time % MICROSECOND == 1;
  }

  /** A device may give the same status, so the time decides. */
  public static boolean isRestoreMark(long time, int status) {
    return status == RESTORED && isEnd(time);
  }

  /** An event of PLC.HistoryAlarm, to follow events that are missing. Its time is also its id. */
  public static AlarmEvent afterMissingEvents(long time, String detail) {
    return new AlarmEvent(
        time,
        -1,
        0,
        AlarmKind.HISTORY,
        "PLC",
        "",
        "",
        "",
        time,
        time,
        SEVERITY,
        SEVERITY,
        Cause.HISTORY_FAILING,
        false,
        true,
        true,
        false,
        Shelving.UNSHELVED,
        0,
        "",
        "",
        Float.NaN,
        false,
        Status.GOOD,
        detail,
        null);
  }
}
