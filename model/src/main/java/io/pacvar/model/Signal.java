package io.pacvar.model;

/** What the raw span of an analog channel stands for. */
public enum Signal {
  PERCENT("percent", 0, 0, 100),
  MA_4_20("4-20mA", 1, 4, 20),
  MA_0_20("0-20mA", 2, 0, 20),
  V_0_10("0-10V", 3, 0, 10),
  /** The device's value is in engineering units already. */
  ENGINEERING("engineering", 0, 0, 100);

  private final String label;
  private final int classDigit;
  private final double low;
  private final double high;

  Signal(String label, int classDigit, double low, double high) {
    this.label = label;
    this.classDigit = classDigit;
    this.low = low;
    this.high = high;
  }

  public String label() {
    return label;
  }

  int classDigit() {
    return classDigit;
  }

  double at(double share) {
    return low + share * (high - low);
  }
}
