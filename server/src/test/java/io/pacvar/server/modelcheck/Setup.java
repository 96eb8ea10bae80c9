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
    int ttlMs) {
  static final int INTERNAL = 0x1033;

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
    }
    return all;
  }

  double startValue() {
    return kind.isAnalog() ? 40 : 1;
  }

  /** Whether release 0b6528b has this policy. */
  boolean isReleased() {
    return !adoptOnChange && ttlMs == 0;
  }

  Output.Policy policy() {
    return isReleased()
        ? new Output.Policy(start, startValue(), adoptOnReconnect)
        : new Output.Policy(start, startValue(), adoptOnReconnect, adoptOnChange, ttlMs);
  }
}
