package io.pacvar.server.postgres;

import io.pacvar.server.Stamps;
import io.pacvar.server.history.internal.GapMarks;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Times as PostgreSQL keeps them: microseconds, counted here from 1970. */
final class Micros {
  static final long DAY = 86_400_000_000L;

  private Micros() {}

  /** Rounded up, since the mark of a stop follows the last sample by 100 ns. */
  static long of(long stamp) {
    return Math.floorDiv(
        stamp - Stamps.fromMillis(0) + GapMarks.MICROSECOND - 1, GapMarks.MICROSECOND);
  }

  static long toStamp(long micros) {
    return micros * GapMarks.MICROSECOND + Stamps.fromMillis(0);
  }

  /** The SQL for the time that a number stands for. */
  static String toTime(String number) {
    return "(timestamptz 'epoch' + " + number + " * interval '1 microsecond')";
  }

  /** The SQL for the number that a finite time stands for. */
  static String fromTime(String time) {
    return "(extract(epoch FROM " + time + ") * 1000000)::int8";
  }

  /** A constant, by which PostgreSQL can leave out partitions while it plans. */
  static String literal(long micros) {
    return "'" + Instant.EPOCH.plus(micros, ChronoUnit.MICROS) + "'";
  }
}
