package io.pacvar.server.internal.link;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The last reading of each wire, held without an object for each. */
final class LatestReadings {
  private double[] values = {};
  private int[] statuses = {};
  private long[] times = {};

  /** Null for a wire that has had no reading. */
  private @Nullable String[] problems = {};

  /** Null if there has been none. */
  @Nullable Reading get(int wire) {
    String problem = wire < problems.length ? problems[wire] : null;
    return problem == null ? null : new Reading(values[wire], statuses[wire], times[wire], problem);
  }

  /** Returns whether the wire's problem is another than before. */
  boolean put(int wire, Reading reading) {
    if (wire >= problems.length) {
      int length = Math.max(wire + 1, problems.length * 3 / 2);
      values = Arrays.copyOf(values, length);
      statuses = Arrays.copyOf(statuses, length);
      times = Arrays.copyOf(times, length);
      problems = Arrays.copyOf(problems, length);
    }
    values[wire] = reading.value();
    statuses[wire] = reading.status();
    times[wire] = reading.time();
    boolean other = !reading.problem().equals(problems[wire]);
    if (other) {
      problems[wire] = reading.problem();
    }
    return other;
  }
}
