package io.pacvar.model;

/**
 * A value that a user has entered, with its {@link Status}.
 *
 * @param timeMs when, in milliseconds since 1970; 0 if that is not known
 */
record Entry(double value, int status, long timeMs) {
  static final Entry NONE = new Entry(0, Status.WAITING, 0);
  static final Entry OVERRIDE = new Entry(0, Status.LOCAL_OVERRIDE, 0);

  Entry withValue(double next) {
    return new Entry(next, status, timeMs);
  }

  Entry withStatus(int next) {
    return new Entry(value, next, timeMs);
  }

  /** Whether there is a value, which a force at a value that never came lacks. */
  boolean isReal() {
    return status != Status.WAITING;
  }
}
