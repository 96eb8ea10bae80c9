package io.pacvar.model;

import java.util.Collection;
import java.util.Collections;

/** The devices that feed a formula. Formulas with the same devices share one. */
final class DeviceGroup {
  private final Device[] devices;

  /** The time of the formulas that sleep. */
  final SleepClock clock = new SleepClock();

  // The results of steadyToMs() and confirmedToMs() in the last scan.
  long lastSteadyToMs;
  long lastConfirmedToMs;

  DeviceGroup(Collection<Device> devices) {
    this.devices = devices.toArray(Device[]::new);
  }

  void addTo(Collection<Device> others) {
    Collections.addAll(others, devices);
  }

  /** Whether one of them has ever sent a sample with a time that can be judged by. */
  boolean isTimed() {
    for (Device device : devices) {
      if (device.progress.isTimed()) {
        return true;
      }
    }
    return false;
  }

  /** A value with no later sample counts as having lasted until this time, on all of them. */
  long steadyToMs(long nowMs) {
    long agoMs = 0;
    for (Device device : devices) {
      agoMs = Math.max(agoMs, device.progress.steadyAgoMs());
    }
    return nowMs - agoMs;
  }

  /** All of them are known to have reported up to this time. */
  long confirmedToMs(long nowMs) {
    long agoMs = 0;
    for (Device device : devices) {
      agoMs = Math.max(agoMs, device.progress.confirmedAgoMs());
    }
    return nowMs - agoMs;
  }

  /** Call it when the variables have had their turns. */
  void advanceClock(long nowMs) {
    lastSteadyToMs = steadyToMs(nowMs);
    lastConfirmedToMs = confirmedToMs(nowMs);
    clock.advanceTo(lastSteadyToMs);
  }
}
