package io.pacvar.model;

/** Where VAL comes from. Each source has a value and a status of its own, and VAL takes both. */
enum ValueSource {
  FORCED,
  SIMULATED,
  /** A client's last write: an output's order, or the value of an input with NORAW. */
  WRITTEN,
  /** The channel: an input's measurement, or what the device of an output with no order holds. */
  FIELD,
  /** The bare raw value of an input that is out of service. */
  RAW;

  boolean isOverride() {
    return this == FORCED || this == SIMULATED;
  }
}
