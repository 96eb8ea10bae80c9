package io.pacvar.server.internal.link;

/**
 * A node's value as a channel takes it, or with a bad status why it cannot.
 *
 * @param time the device's timestamp, as the engine counts wall-clock time; 0 for none
 * @param problem empty unless the status is bad
 */
public record Reading(double value, int status, long time, String problem) {
  public static Reading failed(long status, String problem) {
    return new Reading(0, (int) status, 0, problem);
  }

  /** The same, with a timestamp. */
  public Reading at(long stamp) {
    return new Reading(value, status, stamp, problem);
  }

  /** Whether another reading says the same, at whatever time. */
  boolean says(Reading other) {
    return value == other.value && status == other.status && problem.equals(other.problem);
  }
}
