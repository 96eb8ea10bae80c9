package io.pacvar.model;

/** The methods of blocks. Most stand for one buffer command. */
public enum Method {
  FORCE("Force", "Forces the value, setting mode and value in one scan.", Role.ENGINEER),
  FORCE_CURRENT("ForceCurrent", "Forces the value where it stands.", Cmd.FORCE),
  UNFORCE("Unforce", "Ends forcing.", Cmd.UNFORCE),
  FORCE_MAX("ForceMax", "While forced, goes to the top of the range, or to true.", Cmd.FORCE_MAX),
  FORCE_MIN(
      "ForceMin", "While forced, goes to the bottom of the range, or to false.", Cmd.FORCE_MIN),
  FORCE_MID("ForceMid", "While forced, goes to the middle of the range.", Cmd.FORCE_MID),
  FORCE_TOGGLE("ForceToggle", "While forced, goes to the opposite value.", Cmd.FORCE_MID),
  SIMULATE("Simulate", "Cuts the variable off from its channel and sets VAL.", Role.ENGINEER),
  UNSIMULATE("Unsimulate", "Ends simulation. An output then sends its VAL.", Cmd.UNSIMULATE),
  LOAD_TO_BUFFER("LoadToBuffer", "Loads this object into its shared buffer.", Cmd.LOAD),
  READ_CONFIG("ReadConfig", "Returns all parameters.", Role.OBSERVER),
  WRITE_CONFIG("WriteConfig", "Writes all parameters at once and returns MSG.", Role.ENGINEER),
  RESTORE_DEFAULT_CHANNEL(
      "RestoreDefaultChannel", "Binds the variable to channel CHIDDF.", Cmd.DEFAULT_CHANNEL),
  DISABLE_ALARMS("DisableAlarms", "Sets ALDIS, which holds ALM and WRN off.", Cmd.DISABLE_ALARMS),
  ENABLE_ALARMS("EnableAlarms", "Clears ALDIS.", Cmd.ENABLE_ALARMS),
  RESET_BATCH_TOTAL("ResetBatchTotal", "Sets TOTAL_BATCH to zero.", Role.ENGINEER),
  COMMAND("Command", "Runs a buffer command and returns MSG.", Role.OPERATOR),
  UNFORCE_ALL("UnforceAll", "Ends forcing on every variable and channel.", Cmd.UNFORCE_ALL),
  LIST_FORCES("ListForces", "Lists every forced variable and channel.", Role.OBSERVER),
  FORCE_FOR(
      "ForceFor",
      "Forces the value for a time. An output then goes back to its value before.",
      Role.ENGINEER);

  private final String label;
  private final String description;
  private final Role role;
  private final int code;

  Method(String label, String description, int code) {
    this(label, description, Cmd.role(code), code);
  }

  Method(String label, String description, Role role) {
    this(label, description, role, 0);
  }

  Method(String label, String description, Role role, int code) {
    this.label = label;
    this.description = description;
    this.role = role;
    this.code = code;
  }

  public String label() {
    return label;
  }

  public String description() {
    return description;
  }

  /** The least role that may call the method with some argument. */
  public Role role() {
    return role;
  }

  int code() {
    return code;
  }
}
