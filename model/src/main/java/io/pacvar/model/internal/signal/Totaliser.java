package io.pacvar.model.internal.signal;

/** Sums a flow: in all, by the hour of the wall clock, and for a batch. */
public final class Totaliser {
  private static final long HOUR_MS = 3_600_000;

  /** A clock that jumps by more than this was set, and not merely corrected. */
  private static final long CORRECTION_MS = 300_000;

  private static final long UNKNOWN = -1;

  public double total;
  public double hour;
  public double previousHour;
  public double batch;

  public final MinuteTotal minute = new MinuteTotal();

  private long hourNumber = UNKNOWN;

  /** The last hour that began by the passing of time, rather than by a jump of the clock. */
  private long begun = UNKNOWN;

  private long lastClockMs = UNKNOWN;
  private double lastFlow = Double.NaN;

  /**
   * What was added for time that did not pass. Later flow makes up for it, so no total runs
   * backwards.
   */
  private double excess;

  /** The amount for time that a late sample could still take back. It is in no total yet. */
  private double heldBack;

  /** Which hour {@link #hour} belongs to; -1 before the first. */
  public long hourNumber() {
    return hourNumber;
  }

  public void setHourNumber(long number) {
    hourNumber = begun = number;
  }

  public void add(double amount) {
    total += amount;
    hour += amount;
    batch += amount;
  }

  /**
   * Adds the trapezoid since the last flow. Times are in the flow's own unit.
   *
   * @param unconfirmed how much of the latest time the flow is only assumed to have lasted
   */
  public void integrate(double flow, double time, double unconfirmed) {
    if (!Double.isNaN(lastFlow)) {
      double amount = (flow + lastFlow) / 2 * time + heldBack;
      heldBack = Scale.clamp(flow * unconfirmed, 0, amount);
      amount -= heldBack;
      double repaid = Scale.clamp(excess, 0, amount);
      excess -= repaid;
      add(amount - repaid);
    }
    lastFlow = flow;
  }

  /** Hears that the last flow was integrated over this much more time than it lasted. */
  public void rewind(double time) {
    takeBack(Double.isNaN(lastFlow) ? 0 : lastFlow * time);
  }

  /** Hears that this much more has flowed than was integrated. The next step makes up for it. */
  public void correct(double amount) {
    double missing = amount - excess;
    excess = 0;
    if (missing * lastFlow > 0) {
      heldBack += missing;
    } else {
      takeBack(-missing);
    }
  }

  private void takeBack(double amount) {
    double dropped = Scale.clamp(amount, 0, heldBack);
    heldBack -= dropped;
    excess += amount - dropped;
  }

  /** Makes the next flow the start of a new stretch. */
  public void pause() {
    add(heldBack);
    heldBack = 0;
    lastFlow = Double.NaN;
  }

  /** Moves the hours on, and tells whether it did. A step of the clock erases nothing. */
  public boolean keepTime(long clockMs, int dt) {
    boolean running = lastClockMs != UNKNOWN;
    boolean jumped = running && Math.abs(clockMs - lastClockMs - dt) > CORRECTION_MS;
    lastClockMs = clockMs;
    long present = clockMs / HOUR_MS;
    if (present == hourNumber) {
      return false;
    }
    if (present == begun - 1) { // The hour is closed already, and is not closed twice.
      hourNumber = begun;
      return false;
    }
    if (present > hourNumber && !jumped) {
      previousHour = present == hourNumber + 1 ? hour : 0;
      hour = 0;
      begun = present;
    }
    hourNumber = present;
    return true;
  }
}
