package io.pacvar.server.history;

import java.util.Optional;

/**
 * A stretch of time in the order that it is read. It includes {@code from} and excludes {@code to},
 * unless the two are equal (OPC 10000-11, 3.1.8).
 */
public record Window(long from, long to, boolean forward, boolean openEnded) {
  /** The window of a request; empty unless two of start, end and a count are given. */
  public static Optional<Window> of(long start, long end, long count) {
    if (start > 0 && end > 0) {
      return Optional.of(new Window(start, end, start <= end, false));
    }
    if (count == 0 || (start <= 0 && end <= 0)) {
      return Optional.empty();
    }
    return Optional.of(
        start > 0
            ? new Window(start, Long.MAX_VALUE, true, true)
            : new Window(end, 0, false, true));
  }

  long lowest() {
    return forward ? from : to + 1;
  }

  long highest() {
    return forward ? Math.max(from, to - 1) : from;
  }

  String order() {
    return forward ? "ASC" : "DESC";
  }

  /** One step of time in the reading direction. */
  int step() {
    return forward ? 1 : -1;
  }
}
