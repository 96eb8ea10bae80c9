package io.pacvar.server.modelcheck;

import io.pacvar.model.Kind;
import io.pacvar.model.Output;
import java.util.ArrayList;
import java.util.List;

/** A class of variable, and for an output its policy. */
record Setup(
    Kind kind,
    int clsid,
    Output.Start start,
    boolean adoptOnReconnect,
    boolean adoptOnChange,
    int ttlMs,
    Guard guard) {
  static final int INTERNAL = 0x1033;

  /** What an output has beside its policy. */
  enum Guard {
    NONE,
    /** A ramp and working limits, or for a DOVAR a pulse; and forces that end by themselves. */
    ALL
  }

  Setup(
      Kind kind,
      int clsid,
      Output.Start start,
      boolean adoptOnReconnect,
      boolean adoptOnChange,
      int ttlMs) {
    this(kind, clsid, start, adoptOnReconnect, adoptOnChange, ttlMs, Guard.NONE);
  }

  boolean isGuarded() {
    return guard == Guard.ALL;
  }

  static List<Setup> all() {
    var all = new ArrayList<Setup>();
    for (int clsid : List.of(0x1010, 0x1030, INTERNAL)) {
      all.add(
          new Setup(
              clsid == 0x1010 ? Kind.DI : Kind.AI, clsid, Output.Start.ADOPT, false, false, 0));
    }
    for (Kind kind : List.of(Kind.DO, Kind.AO)) {
      for (Output.Start start : Output.Start.values()) {
        for (int bits = 0; bits < 8; bits++) {
          all.add(
              new Setup(
                  kind,
                  kind.variableClass(),
                  start,
                  (bits & 1) != 0,
                  (bits & 2) != 0,
                  (bits & 4) != 0 ? 10_000 : 0));
        }
      }
      for (Output.Start start : List.of(Output.Start.ADOPT, Output.Start.RETAIN)) {
        all.add(new Setup(kind, kind.variableClass(), start, false, false, 0, Guard.ALL));
        all.add(new Setup(kind, kind.variableClass(), start, true, true, 10_000, Guard.ALL));
      }
    }
    return all;
  }

  double startValue() {
    return kind.isAnalog() ? 40 : 1;
  }

  /** Whether release 0b6528b has this policy. */
  boolean isReleased() {
    return !adoptOnChange && ttlMs == 0 && !isGuarded();
  }

  Output.Policy policy() {
    return isReleased()
        ? new Output.Policy(start, startValue(), adoptOnReconnect)
        : new Output.Policy(start, startValue(), adoptOnReconnect, adoptOnChange, ttlMs);
  }
}
