package io.pacvar.model;

/**
 * A value that a user has entered, with its {@link Status}.
 *
 * @param timeMs when, in milliseconds since 1970; 0 if that is not known
 */
record EnteredValue(double value, int status, long timeMs) {
  static final EnteredValue NONE = new EnteredValue(0, Status.WAITING, 0);
  static final EnteredValue OVERRIDE = new EnteredValue(0, Status.LOCAL_OVERRIDE, 0);

  EnteredValue withValue(double next) {
    return new EnteredValue(next, status, timeMs);
  }

  EnteredValue withStatus(int next) {
    return new EnteredValue(value, next, timeMs);
  }

  /** Whether there is a value. A variable that was forced before its first value has none. */
  boolean isReal() {
    return status != Status.WAITING;
  }
}
