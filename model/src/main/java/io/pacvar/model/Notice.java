package io.pacvar.model;

import java.util.List;

/** Something that a scan has done by itself, and that should be stored or told. */
public sealed interface Notice {
  /** {@link StoredState#ORDER} of an output has changed with no command. */
  record OrderMoved(Point point) implements Notice {}

  /** Retained fields have changed with no command. */
  record Moved(Point point, List<Field> fields) implements Notice {}

  /** The time of a force is up. It is said again until a {@link Command.EndForce} has ended it. */
  record ForceDue(Point point) implements Notice {}

  /** An order has not reached its device in time, and is dropped. */
  record Lapsed(Variable output, double value, int afterMs) implements Notice {}
}
