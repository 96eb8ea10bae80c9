package io.pacvar.server.field;

import io.pacvar.server.plant.DeviceSettings;

/** Hears what a session finds out, on the session's threads. */
interface Report {
  /** The first data has come, and the device counts as connected. */
  void connected();

  /** Something for the scan to do, in order. */
  void post(Runnable update);

  /** How reading or writing a wire went. The problem is empty if it went well. */
  void channel(DeviceSettings.Wire wire, boolean writing, String problem);

  /** How the link has had to adapt, under a topic. Empty text ends the topic. */
  void note(String topic, String text);

  /** The device says that an output's node cannot be written. */
  default void readOnly(DeviceSettings.Wire wire) {}
}
