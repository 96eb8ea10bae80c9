package io.pacvar.server.history;

/** The present rate at which the file grows: a mean over about the last ten minutes. */
final class GrowthRate {
  private static final double MEMORY_S = 600;

  /** The first values of a start are no sign of the rate. */
  private static final double SETTLE_S = 2;

  private final long began = System.nanoTime();
  private long last = began;
  private double samples;
  private double eventBytes;
  private double seconds;
  private volatile double bytesPerSecond = Double.NaN;

  void note(int newSamples, long newEventBytes, double bytesPerSample) {
    long now = System.nanoTime();
    double elapsed = (double) (now - last) / 1e9;
    if ((double) (last - began) / 1e9 > SETTLE_S) {
      double kept = Math.exp(-elapsed / MEMORY_S);
      samples = samples * kept + newSamples;
      eventBytes = eventBytes * kept + (double) newEventBytes;
      seconds = seconds * kept + elapsed;
      bytesPerSecond =
          seconds < (samples < 100 ? 30 : 1)
              ? Double.NaN
              : (samples * bytesPerSample + eventBytes) / seconds;
    }
    last = now;
  }

  /** NaN until there has been time to tell, and infinite if nothing changes. */
  double daysThatFit(long bytes) {
    return (double) bytes / bytesPerSecond / 86_400;
  }
}
