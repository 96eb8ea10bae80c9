package io.pacvar.server.app;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.pacvar.model.Scan;
import io.pacvar.server.internal.FatalErrors;
import io.pacvar.server.runtime.CommandPath;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.store.AuditRecord;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs and audits each step of the wall clock, since it bears on every time that is recorded. */
final class ClockWatch implements ScanLoop.Stage {
  private static final Logger LOG = LoggerFactory.getLogger(ClockWatch.class);
  private static final long STEP_MS = 2000;

  private final CommandPath commands;
  private long offsetMs = offsetMs();

  ClockWatch(CommandPath commands) {
    this.commands = commands;
  }

  private static long offsetMs() {
    return System.currentTimeMillis() - NANOSECONDS.toMillis(System.nanoTime());
  }

  @Override
  public void afterScan(Scan scan) {
    long step = offsetMs() - offsetMs;
    // Measure twice, since a pause between two readings looks like a step.
    if (Math.abs(step) > STEP_MS && Math.abs(offsetMs() - offsetMs) > STEP_MS) {
      long now = System.currentTimeMillis();
      String what =
          "The clock stepped "
              + (step > 0 ? "forward" : "back")
              + " by "
              + Math.round(Math.abs(step) / 1000.0)
              + " s, from "
              + Instant.ofEpochMilli(now - step);
      commands.note(
          new AuditRecord(
              now, AuditRecord.Type.CHANGE, "", "scan", "clock", what, "", "", AuditRecord.OK));
      FatalErrors.startHarmless(
          "log",
          () -> LOG.warn("{}; history stays in sequence, and nothing is deleted for it", what));
      offsetMs += step;
    } else if (Math.abs(step) <= STEP_MS) {
      offsetMs += step;
    }
  }
}
