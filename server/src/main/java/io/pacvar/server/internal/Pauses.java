package io.pacvar.server.internal;

/** Tells when the server has stood still, as it does when its host pauses it. */
public final class Pauses {
  /** Something that comes this much later than it was due has waited for a pause. */
  public static final int SHORTEST_MS = 500;

  private Pauses() {}

  /** How much of a time that should have taken {@code expectedMs} was a pause; 0 for none. */
  public static long within(long tookMs, long expectedMs) {
    return tookMs - expectedMs > SHORTEST_MS ? tookMs - expectedMs : 0;
  }
}
