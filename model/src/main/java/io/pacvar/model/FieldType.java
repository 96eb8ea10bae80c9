package io.pacvar.model;

import java.math.BigDecimal;

/** The type of a field. Every value but text travels as a double, which holds each exactly. */
public enum FieldType {
  BOOLEAN(0, 1, "true or false"),
  UINT16(0, 0xFFFF, "a whole number from 0 to 65535"),
  INT32(Integer.MIN_VALUE, Integer.MAX_VALUE, "a whole 32-bit number"),
  UINT32(0, 0xFFFFFFFFL, "a whole number from 0 to 4294967295"),
  FLOAT(-Float.MAX_VALUE, Float.MAX_VALUE, "a finite number"),
  DOUBLE(-Float.MAX_VALUE, Float.MAX_VALUE, "a finite number"),
  /** Milliseconds since 1970 UTC; 0 is no time. */
  TIME(0, 1e15, "a time"),
  TEXT(0, 0, "text");

  private final double min;
  private final double max;
  private final String expectation;

  FieldType(double min, double max, String expectation) {
    this.min = min;
    this.max = max;
    this.expectation = expectation;
  }

  public boolean fits(double value) {
    return value >= min
        && value <= max
        && (this == FLOAT || this == DOUBLE || value == Math.rint(value));
  }

  /** What fits, in words. */
  public String expectation() {
    return expectation;
  }

  /** The value as a field of this type would hold it. */
  public double round(double value) {
    return this == FLOAT ? (float) value : value;
  }

  /** The shortest plain decimal that reads back as the same value. */
  public String format(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String digits = this == FLOAT ? Float.toString((float) value) : Double.toString(value);
    return new BigDecimal(digits).stripTrailingZeros().toPlainString();
  }
}
