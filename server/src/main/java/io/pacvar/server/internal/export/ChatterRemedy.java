package io.pacvar.server.internal.export;

import io.pacvar.server.alarms.Cause;
import java.util.Locale;

/**
 * What would calm an alarm that chatters.
 *
 * @param parameter of the variable, or a key of the plant file; empty if there is none
 */
record ChatterRemedy(String parameter, String advice) {
  /** {@code seconds} is how long it was active each time, on average. */
  static ChatterRemedy of(Cause cause, double seconds) {
    String lasted = String.format(Locale.ROOT, "It lasted %.1f s on average. ", seconds);
    return switch (cause) {
      case LOLO -> ofLimit("T_DEALL", lasted);
      case LO -> ofLimit("T_DEAL", lasted);
      case HI -> ofLimit("T_DEAH", lasted);
      case HIHI -> ofLimit("T_DEAHH", lasted);
      case ALARM, WARNING ->
          new ChatterRemedy(
              "T_DEASP",
              lasted
                  + "Raise the alarm delay T_DEASP (in 0.1 s), or the debounce T_FLTSP (in ms).");
      case FROZEN ->
          new ChatterRemedy(
              "T_AFRZ", "Lengthen the window T_AFRZ (in s), or narrow the band DEASP_AFRZ.");
      case FAST ->
          new ChatterRemedy(
              "DOPSP_ASPD", "Raise the allowed change DOPSP_ASPD, or the filter T_FLT (in ms).");
      case BAD ->
          new ChatterRemedy(
              "QALENBL",
              lasted
                  + "Check the wiring and the node first. Switching off QALENBL, or BRKENBL and OVRLENBL, only hides the fault.");
      case DEVICE_DOWN ->
          new ChatterRemedy(
              "timeoutMs",
              lasted
                  + "Check the network first. Then raise the device's timeoutMs, or that of its alive node.");
      case NO_HEARTBEAT ->
          new ChatterRemedy(
              "heartbeat.periodMs",
              "Check that the device takes the write. If it is too slow, raise heartbeat.periodMs.");
      case OUTPUT_LEFT ->
          new ChatterRemedy(
              "overrideAlarm",
              "Find what else moves the output. If the PLC may do that, set overrideAlarm: false.");
      case STORE_FAILING, HISTORY_FAILING, NONE ->
          new ChatterRemedy("", "No parameter helps. Check the server's disk.");
    };
  }

  private static ChatterRemedy ofLimit(String delay, String lasted) {
    return new ChatterRemedy(
        delay + ", HYST",
        lasted
            + "Raise the delay "
            + delay
            + " (in 0.1 s) for short peaks, or the hysteresis HYST for a value that stays near its limit.");
  }
}
