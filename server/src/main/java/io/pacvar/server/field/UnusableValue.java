package io.pacvar.server.field;

import io.pacvar.model.Status;
import io.pacvar.server.internal.link.Reading;

/** Why a node's value cannot serve a channel, with the remedy. */
final class UnusableValue extends Exception {
  private static final long serialVersionUID = 1L;

  final int status;

  UnusableValue(String problem) {
    this(Status.CONFIGURATION_ERROR, problem);
  }

  UnusableValue(int status, String problem) {
    super(problem, null, false, false);
    this.status = status;
  }

  String problem() {
    return String.valueOf(getMessage());
  }

  Reading reading() {
    return Reading.failed(status, problem());
  }
}
