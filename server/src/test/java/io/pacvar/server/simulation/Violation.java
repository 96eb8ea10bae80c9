package io.pacvar.server.simulation;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * A broken rule. The rule is a fixed text, so that a shorter script can be held to the same one.
 */
final class Violation extends Error {
  private static final long serialVersionUID = 1L;
  final String rule;

  Violation(String rule, String detail) {
    super(rule + " (" + detail + ")", null, false, false);
    this.rule = rule;
  }

  static void require(boolean holds, String rule, Object... details) {
    if (!holds) {
      throw new Violation(
          rule, Arrays.stream(details).map(String::valueOf).collect(Collectors.joining(" ")));
    }
  }
}
