package io.pacvar.server.internal;

/** A stage of the scan that must know how often it runs, to tell a pause from a period. */
public interface Periodic {
  /** Called before the first scan. */
  void runsEvery(int periodMs);
}
