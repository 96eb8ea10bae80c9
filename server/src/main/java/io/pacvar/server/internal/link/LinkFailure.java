package io.pacvar.server.internal.link;

/**
 * Why a connection has ended.
 *
 * @param text the cause and its remedy, in words for the user
 */
public record LinkFailure(Kind kind, String text) {
  /** What a failure says about the next attempt. */
  public enum Kind {
    /** The device is away, and may be back at any moment. */
    OUTAGE,
    /** The device answers, and its program does not run. */
    STOPPED,
    /** The device answers, and says no. */
    REFUSAL,
    /** It has said no, and the next attempt will ask for less. */
    LIMIT_LEARNED,
    /** It refuses the account, which it may lock if asked too often. */
    LOGIN
  }
}
