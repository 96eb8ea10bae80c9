package io.pacvar.model.internal.signal;

/**
 * Where a raw value lies against its channel's span. Plain numbers, since every scan stores one.
 */
public final class RawZone {
  public static final int INSIDE = 0;
  public static final int UNDER = 1;
  public static final int OVER = 2;
  public static final int BREAK = 3;
  public static final int OVERLOAD = 4;

  private RawZone() {}

  public static boolean isFault(int zone) {
    return zone >= BREAK;
  }
}
