package io.pacvar.server.security;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.LinkedHashMap;
import java.util.Map;

/** Spaces out attempts after failures, doubling the pause each time. Times are in milliseconds. */
final class Throttle {
  private static final long FIRST_PAUSE = 500;
  private static final long LONGEST_PAUSE = 8000;
  private static final long FORGET_AFTER = 600_000;
  private static final int MAX_KEYS = 10_000;

  private record Entry(int failures, long nextTurn) {}

  @GuardedBy("this")
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** Books a turn and returns how long to wait for it; -1 if too many are booked already. */
  synchronized long reserveAttempt(String key, long now) {
    Entry entry = entries.get(key);
    if (entry == null || now - entry.nextTurn() > FORGET_AFTER) {
      entries.remove(key);
      return 0;
    }
    long wait = Math.max(0, entry.nextTurn() - now);
    if (wait > LONGEST_PAUSE) {
      return -1;
    }
    entries.put(key, new Entry(entry.failures(), now + wait + pause(entry.failures())));
    return wait;
  }

  synchronized void failed(String key, long now) {
    Entry entry = entries.getOrDefault(key, new Entry(0, now));
    entries.put(
        key,
        new Entry(
            entry.failures() + 1, Math.max(entry.nextTurn(), now + pause(entry.failures() + 1))));
    if (entries.size() > MAX_KEYS) {
      entries.remove(entries.keySet().iterator().next());
    }
  }

  synchronized void succeeded(String key) {
    entries.remove(key);
  }

  private static long pause(int failures) {
    return Math.min(LONGEST_PAUSE, FIRST_PAUSE << Math.min(failures - 1, 10));
  }
}
