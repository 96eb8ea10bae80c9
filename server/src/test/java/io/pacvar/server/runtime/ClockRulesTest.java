package io.pacvar.server.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pacvar.model.Actor;
import io.pacvar.model.Bank;
import io.pacvar.model.Command;
import io.pacvar.model.Engine;
import io.pacvar.model.Notice;
import io.pacvar.model.Role;
import io.pacvar.model.Scan;
import io.pacvar.model.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What hangs on the wall clock, on virtual time. */
class ClockRulesTest {
  private static final long HOUR = 3_600_000;
  private static final Actor ENGINEER = new Actor("eng", Role.ENGINEER, "");

  private final Variable flow = Variable.create("F", Bank.AI, 1, 0x1033);
  private final Engine engine = new Engine(List.of(), List.of(), List.of(flow));

  private double get(String path) {
    return flow.table().field(path).get(flow);
  }

  private List<Notice> scan(long nowMs, long wallMs) {
    return engine.scan(nowMs, wallMs * Scan.TICKS_PER_MS).notices();
  }

  @ParameterizedTest
  @ValueSource(longs = {-24 * HOUR, 24 * HOUR})
  void aClockStepMovesForcedUntilAndNotTheEnd(long step) {
    long wall = 100 * HOUR;
    engine.apply(engine.begin(wall).plan(ENGINEER, new Command.ForceFor(flow, 5, 60)).changes());
    scan(0, wall);
    assertThat(scan(59_000, wall + 59_000 + step)).noneMatch(Notice.ForceDue.class::isInstance);
    assertThat(get("ForcedUntil")).isEqualTo((double) (wall + 60_000 + step));
    assertThat(scan(60_000, wall + 60_000 + step)).contains(new Notice.ForceDue(flow));
  }

  @Test
  void hoursBeginWhenThePlantsDo() {
    flow.table().field("PRM.TOTALON").set(flow, 1);
    engine.setUtcOffsetMs(5 * HOUR + HOUR / 2);
    engine.apply(
        engine.begin(0).plan(ENGINEER, new Command.Write(flow, flow.valueField(), 60)).changes());
    for (long now = 0; now <= HOUR / 2; now += 60_000) {
      assertThat(get("TOTAL_PREVHOUR")).isZero();
      scan(now, now);
    }
    assertThat(get("TOTAL_PREVHOUR")).isCloseTo(30, within(1e-6));
  }
}
