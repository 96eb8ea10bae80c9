package io.pacvar.model;

/** An output variable's way of meeting its device without a bump. */
public interface Output {
  /** Where an output's first value comes from. */
  enum Start {
    /** The device's present value; nothing is written. */
    ADOPT,
    /** The last order; with none standing, the device's value. */
    RETAIN,
    /** A value from the plant file. */
    VALUE
  }

  /**
   * What the plant file says about an output's orders.
   *
   * @param adoptOnChange whether the order is dropped when simulation ends, when the output is
   *     enabled or rebound, and when its range, curve or INVERSE changes
   * @param commandTtlMs how long an order may wait for its device; 0 for ever
   * @param overrideAlarm whether an override by the device raises the output's alarm
   */
  record Policy(
      Start start,
      double startValue,
      boolean adoptOnReconnect,
      boolean adoptOnChange,
      int commandTtlMs,
      boolean overrideAlarm) {
    public static final Policy DEFAULT = new Policy(Start.ADOPT, 0, false);

    public Policy(
        Start start,
        double startValue,
        boolean adoptOnReconnect,
        boolean adoptOnChange,
        int commandTtlMs) {
      this(start, startValue, adoptOnReconnect, adoptOnChange, commandTtlMs, false);
    }

    public Policy(Start start, double startValue, boolean adoptOnReconnect) {
      this(start, startValue, adoptOnReconnect, false, 0);
    }
  }

  Policy policy();

  void setPolicy(Policy policy);
}
