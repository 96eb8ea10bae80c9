package io.pacvar.server.modelcheck;

/** What is true of the device and of the user's settings, whatever the engine thinks. */
final class World {
  /** The raw value at the top of each channel's span; index 0 is unused. */
  static final double[] TOP = {0, 27_648, 4095};

  final Setup setup;
  final double[] node;
  int channel = 1;
  boolean linkUp = true;
  boolean sampleBad;
  boolean refusing;
  boolean forced;
  boolean simulated;
  boolean disabled;

  /** HIENG is 200 and not 100, or INVERSE is set. */
  boolean rescaled;

  World(Setup setup) {
    this.setup = setup;
    node = setup.kind().isAnalog() ? new double[] {0, 6912, 3003} : new double[] {0, 1, 0};
  }

  boolean isAnalog() {
    return setup.kind().isAnalog();
  }

  boolean isReporting() {
    return linkUp && !sampleBad;
  }

  double toRaw(double value) {
    return isAnalog()
        ? value / (rescaled ? 200 : 100) * TOP[channel]
        : rescaled ? 1 - value : value;
  }

  /** What the bound node holds, in the variable's units. */
  double actual() {
    return isAnalog()
        ? node[channel] / TOP[channel] * (rescaled ? 200 : 100)
        : toRaw(node[channel]);
  }

  boolean isSameRaw(double a, double b) {
    return Math.abs(a - b) <= (isAnalog() ? 1 : 0);
  }

  boolean isSame(double a, double b) {
    return Math.abs(a - b) <= (isAnalog() ? 0.1 : 0);
  }
}
