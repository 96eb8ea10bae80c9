package io.pacvar.server.web;

import io.pacvar.model.Channel;

/** Stands in for the person at an instrument, where the device is only a simulation. */
public interface Calibrator {
  /** Makes a channel's node give a raw value; NaN hands it back to the process. */
  void apply(Channel channel, double raw);
}
