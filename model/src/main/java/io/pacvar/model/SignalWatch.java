package io.pacvar.model;

/** Detects a frozen signal (AFRZ) and one that changes too fast (ASPD). */
final class SignalWatch {
  static final int FREEZE_MS = 20_000;
  private static final int SPEED_CHECK_MS = 5_000;

  double freezeReference;
  double speedReference;
  private long stillSince;
  private boolean tooFast;
  private int watchedBefore;

  /** Returns the STA2 bits. {@code watched} holds the PRM bits of the checks that are on. */
  int run(Scan scan, int watched, double value, double freezeBand, double speedLimit) {
    int running = watched & watchedBefore;
    watchedBefore = watched;
    if ((running & Prm.AFRZENBL) == 0 || Math.abs(value - freezeReference) > freezeBand) {
      freezeReference = value;
      stillSince = scan.now;
    }
    boolean due = scan.now / SPEED_CHECK_MS != (scan.now - scan.dt) / SPEED_CHECK_MS;
    if ((running & Prm.ASPDENBL) == 0 || due) {
      tooFast = (running & Prm.ASPDENBL) != 0 && Math.abs(value - speedReference) > speedLimit;
      speedReference = value;
    }
    return (scan.now - stillSince >= FREEZE_MS ? Sta.AFRZ : 0) | (tooFast ? Sta.ASPD : 0);
  }
}
