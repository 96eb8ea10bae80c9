package io.pacvar.model;

/** Qualities of values and results of commands. The numbers are OPC UA's status codes. */
public final class Status {
  public static final int GOOD = 0;
  public static final int COMPLETES_LATER = 0x002E0000;
  public static final int LOCAL_OVERRIDE = 0x00960000;
  public static final int UNCERTAIN = 0x40000000;
  public static final int LAST_USABLE_VALUE = 0x40900000;
  public static final int SENSOR_NOT_ACCURATE = 0x40930000;
  public static final int UNITS_EXCEEDED = 0x40940000;
  public static final int RESOURCE_UNAVAILABLE = 0x80040000;
  public static final int ACCESS_DENIED = 0x801F0000;
  public static final int NO_COMMUNICATION = 0x80310000;
  public static final int WAITING = 0x80320000;
  public static final int NOT_WRITABLE = 0x803B0000;
  public static final int OUT_OF_RANGE = 0x803C0000;
  public static final int CONFIGURATION_ERROR = 0x80890000;
  public static final int DEVICE_FAILURE = 0x808B0000;
  public static final int SENSOR_FAILURE = 0x808C0000;
  public static final int OUT_OF_SERVICE = 0x808D0000;
  public static final int INVALID_STATE = 0x80AF0000;

  private Status() {}

  public static boolean isBad(int status) {
    return status < 0;
  }

  public static boolean isGood(int status) {
    return status >>> 30 == 0;
  }
}
