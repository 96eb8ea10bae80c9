package io.pacvar.server.app;

/** Follows the bytes that have outlived the young generation, and says when to sweep them. */
final class GcTrigger {
  static final int LOOK_EVERY_MS = 250;
  private static final long MIB = 1 << 20;

  /** The heap is calm once this many looks have found it less than {@link #STIR} larger. */
  private static final int CALM_LOOKS = 3000 / LOOK_EVERY_MS;

  private static final long STIR = MIB;

  private long kept;

  /** Beyond this, a calm heap is worth a sweep. */
  private long calmLimit;

  /** The pace of the quickest sweep. A slow one may only have met a busy machine. */
  private double msPerByte = Double.MAX_VALUE;

  private long mark;
  private int calmLooks = CALM_LOOKS;

  /** What a sweep in a storm keeps is mostly the storm's, so another follows when that is over. */
  void swept(long used) {
    calmLimit = calmLooks == CALM_LOOKS ? used + Math.max(8 * MIB, used / 2) : 0;
    kept = mark = used;
    calmLooks = 0;
  }

  /** Hears how long it took to sweep a heap of some size. */
  void timed(long used, double ms) {
    msPerByte = Math.min(msPerByte, ms / (double) Math.max(used, 1));
  }

  /** Whether a heap of this size is likely to be swept within a time. */
  boolean isSweptWithin(long used, int ms) {
    return msPerByte * (double) used <= ms;
  }

  /**
   * Takes a look. A calm heap is due when it has grown by half, and any when it has doubled and 48
   * MiB more.
   */
  boolean isDue(long used) {
    if (used < mark) { // The collector has swept by itself.
      swept(used);
    } else if (used - mark > STIR) {
      mark = used;
      calmLooks = 0;
    } else {
      calmLooks = Math.min(calmLooks + 1, CALM_LOOKS);
    }
    return used > (calmLooks == CALM_LOOKS ? calmLimit : 2 * kept + 48 * MIB);
  }
}
