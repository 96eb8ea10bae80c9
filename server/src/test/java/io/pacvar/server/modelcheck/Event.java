package io.pacvar.server.modelcheck;

import java.util.List;

/** What can happen to one variable. */
enum Event {
  WRITE,
  FORCE,
  UNFORCE,
  SIMULATE,
  UNSIMULATE,
  DISABLE,
  ENABLE,
  REBIND,
  CHANGE_RANGE,
  LINK_DOWN,
  LINK_UP,
  DEVICE_CHANGES,
  BAD_SAMPLE,
  REFUSED_WRITE,
  TIME_PASSES,
  RESTART,
  FORCE_FOR;

  static final List<Event> ALL = List.of(values());
}
