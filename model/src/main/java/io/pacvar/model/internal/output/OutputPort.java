package io.pacvar.model.internal.output;

import io.pacvar.model.internal.link.LinkFreshness;

/** One output of a device, as the {@link OutputMachine} sees it. All values are raw. */
public interface OutputPort {
  /** Whether a write can go out now. */
  boolean isOpen();

  /** The value that the device reports; NaN if it gives none at present. */
  double reading();

  /** How far a reading may be from a value and still count as that value. */
  double tolerance();

  /** How long the device may take to report a value that it has accepted. */
  int echoMs();

  /**
   * How up to date the link is. In a stall, a missing report is no override. After a pause, nothing
   * is written until the device is heard.
   */
  LinkFreshness hearing();

  /** The writes that the device has yet to answer. */
  int unanswered();

  void send(double value);
}
