package io.pacvar.server.loopcheck;

import java.util.Locale;

/** Where a variable stands with its loop check. */
public enum Standing {
  UNTESTED,
  PASSED,
  FAILED,
  /** Its node, range or inversion has changed since the last result. */
  STALE;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
