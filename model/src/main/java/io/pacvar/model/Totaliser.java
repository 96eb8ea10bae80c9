package io.pacvar.model;

/** Integrates a flow by trapezoids. Hours are those of the wall clock, in UTC. */
final class Totaliser {
  private static final long TICKS_PER_HOUR = 3_600_000 * Scan.TICKS_PER_MS;

  int perSeconds = 3600;
  double total;
  double hour;
  double previousHour;
  double batch;

  /** Which hour {@link #hour} belongs to; -1 before the first. */
  long hourNumber = -1;

  private double lastFlow = Double.NaN;

  boolean isUsed() {
    return hourNumber >= 0;
  }

  /** Adds one scan's worth, unless paused, and tells whether a total changed. */
  boolean add(Scan scan, boolean running, double flow) {
    double amount =
        running && !Double.isNaN(lastFlow)
            ? (flow + lastFlow) / 2 * scan.dt / (perSeconds * 1000.0)
            : 0;
    lastFlow = running ? flow : Double.NaN;
    total += amount;
    hour += amount;
    batch += amount;
    long present = scan.stamp / TICKS_PER_HOUR;
    if (present == hourNumber) {
      return amount != 0;
    }
    previousHour = present == hourNumber + 1 ? hour : 0;
    hour = 0;
    hourNumber = present;
    return true;
  }
}
