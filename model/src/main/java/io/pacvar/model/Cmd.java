package io.pacvar.model;

/** PACFramework's command codes, as written to a CMD field. */
public final class Cmd {
  public static final int FORCE_MAX = 0x0001;
  public static final int FORCE_MIN = 0x0002;

  /** The middle of an analog range, or the opposite of a discrete value. */
  public static final int FORCE_MID = 0x0003;

  public static final int LOAD = 0x0100;
  public static final int WRITE = 0x0101;
  public static final int DEFAULT_CHANNEL = 0x0102;
  public static final int TOGGLE_LOENBL = 0x0160;
  public static final int TOGGLE_HIHIENBL = 0x0163;
  public static final int DISABLE_ALARMS = 0x0200;
  public static final int ENABLE_ALARMS = 0x0201;
  public static final int TOGGLE_FORCE = 0x0300;
  public static final int FORCE = 0x0301;
  public static final int UNFORCE = 0x0302;
  public static final int SIMULATE = 0x0311;
  public static final int UNSIMULATE = 0x0312;
  public static final int DEFAULT_DI_CHANNELS = 0x4101;
  public static final int DEFAULT_AI_CHANNELS = 0x4102;
  public static final int DEFAULT_DO_CHANNELS = 0x4103;
  public static final int DEFAULT_AO_CHANNELS = 0x4104;
  public static final int UNFORCE_ALL = 0x4302;
  public static final int UNFORCE_VARIABLES = 0x4304;

  private Cmd() {}

  /** The least role that may give a command. */
  public static Role role(int code) {
    return switch (code) {
      case 0, LOAD, DISABLE_ALARMS, ENABLE_ALARMS -> Role.OPERATOR;
      default -> Role.ENGINEER;
    };
  }

  /** A code as PACFramework writes it, such as 16#0301. */
  public static String text(int code) {
    return String.format("16#%04X", code);
  }

  static Refusal unknown(int code, Block block) {
    return Refusal.outOfRange(block.name() + " has no command " + text(code));
  }
}
