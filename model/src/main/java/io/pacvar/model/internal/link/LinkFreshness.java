package io.pacvar.model.internal.link;

/** How up to date the server is with a device that is connected. */
public enum LinkFreshness {
  PROMPT,
  /** Nothing has come for a while, though for less than the timeout. */
  STALLED,
  /** The server was paused, and has yet to get all that the device sampled meanwhile. */
  CATCHING_UP,
  /** The same, after a pause so long that the values no longer count as Good. */
  OUT_OF_DATE;

  public boolean isBehind() {
    return this == CATCHING_UP || this == OUT_OF_DATE;
  }
}
