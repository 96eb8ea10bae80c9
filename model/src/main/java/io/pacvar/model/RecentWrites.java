package io.pacvar.model;

/** The span of the values that a node's reports may still show because of our own writes. */
final class RecentWrites {
  private double low = Double.NaN;
  private double high = Double.NaN;
  private long expiresMs = Long.MIN_VALUE;

  /** Adds a value, which a report may show until {@code untilMs}. */
  void add(double value, long nowMs, long untilMs) {
    boolean first = !isOpen(nowMs);
    low = first ? value : Math.min(low, value);
    high = first ? value : Math.max(high, value);
    expiresMs = untilMs;
  }

  /** Whether a report may still show one. */
  boolean isOpen(long nowMs) {
    return nowMs <= expiresMs;
  }

  /** The lowest of them and another value. */
  double lowest(double other, long nowMs) {
    return isOpen(nowMs) ? Math.min(low, other) : other;
  }

  double highest(double other, long nowMs) {
    return isOpen(nowMs) ? Math.max(high, other) : other;
  }
}
