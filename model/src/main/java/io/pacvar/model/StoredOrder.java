package io.pacvar.model;

import io.pacvar.model.internal.output.OutputMachine;

/** An output point's {@link OutputMachine}, and the word that the store keeps of its state. */
final class StoredOrder {
  // The codes are stored.
  static final int NONE = 0;
  static final int DUE = 1;
  static final int HELD = 2;
  static final int OVERRIDDEN = 3;
  private static final int UNSAID = -1;

  /** Whose the present order is. */
  enum Author {
    USER,
    /** A return that is under way. The store has the return, and so must not have the order too. */
    RETURN,
    /** A return to a value that nobody had ordered. The order goes once the device shows it. */
    SPENT_RETURN
  }

  Author author = Author.USER;

  final OutputMachine machine;
  private final Point point;

  /** The code that the store has, or has been told of. */
  private int stored = UNSAID;

  StoredOrder(Point point) {
    this.point = point;
    machine = new OutputMachine(!point.kind().isAnalog());
  }

  /**
   * Only a force is stored as held. Any other order is dropped or sent again at a start, so its
   * arrival is not worth a write to the disk.
   */
  int code() {
    if (author != Author.USER) {
      return NONE;
    }
    return switch (machine.state()) {
      case WAITING, FOLLOWING -> NONE;
      case PENDING -> DUE;
      case HELD -> point.isForced() ? HELD : DUE;
      case OVERRIDDEN -> OVERRIDDEN;
    };
  }

  /** Takes a code from a command or from the store. {@code raw} is what a due order stands for. */
  void set(int code, double raw) {
    author = Author.USER;
    stored = code;
    switch (code) {
      case NONE -> machine.drop();
      case DUE -> machine.order(raw);
      case HELD -> machine.assume(OutputMachine.State.HELD);
      default -> machine.assume(OutputMachine.State.OVERRIDDEN);
    }
  }

  /** A value that was loaded with no word on its state has yet to be sent. */
  void start(boolean loaded, double raw) {
    if (stored == UNSAID) {
      set(loaded ? DUE : NONE, raw);
    }
  }

  /** A force at the present value is an order that needs no writing. */
  void keepForce() {
    author = point.isForced() ? Author.USER : author;
    if (point.isForced() && !machine.hasOrder()) {
      machine.assume(OutputMachine.State.HELD);
    }
  }

  void dropReturn() {
    if (author != Author.USER) {
      author = Author.USER;
      machine.drop();
    }
  }

  /** Asks for the state to be stored if it has moved with no command. */
  void publish(Scan scan) {
    if (author == Author.SPENT_RETURN
        && (machine.hasArrived() || machine.state() != OutputMachine.State.HELD)) {
      dropReturn();
    }
    int code = code();
    if (code != stored) {
      stored = code;
      scan.notify(new Notice.OrderMoved(point));
    }
  }
}
