package io.pacvar.model;

/** Something that a scan has done by itself, and that should be stored or told. */
public sealed interface Notice {
  /** {@link StoredState#ORDER} of an output has changed with no command. */
  record OrderMoved(Point point) implements Notice {}

  /** An order has not reached its device in time, and is dropped. */
  record Lapsed(Variable output, double value, int afterMs) implements Notice {}
}
