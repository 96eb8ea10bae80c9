package io.pacvar.model;

import java.util.Locale;

/** What a user may do. Each role includes the ones before it. */
public enum Role {
  OBSERVER,
  OPERATOR,
  ENGINEER;

  public boolean covers(Role needed) {
    return compareTo(needed) >= 0;
  }

  /** The name as files and commands spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
