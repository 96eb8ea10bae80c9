package io.pacvar.model;

/** Why a command changes nothing. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final int msg;
  private final String reason;

  public Refusal(int status, String reason) {
    this(status, Msg.REFUSED, reason);
  }

  Refusal(int status, int msg, String reason) {
    super(reason, null, false, false);
    this.status = status;
    this.msg = msg;
    this.reason = reason;
  }

  static Refusal outOfRange(String reason) {
    return new Refusal(Status.OUT_OF_RANGE, reason);
  }

  static Refusal wrongState(String reason) {
    return new Refusal(Status.INVALID_STATE, reason);
  }

  public int status() {
    return status;
  }

  public int msg() {
    return msg;
  }

  public String reason() {
    return reason;
  }
}
