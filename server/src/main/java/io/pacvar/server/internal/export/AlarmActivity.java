package io.pacvar.server.internal.export;

import io.pacvar.server.Stamps;
import io.pacvar.server.alarms.AlarmKind;
import io.pacvar.server.alarms.Cause;
import io.pacvar.server.history.internal.StoredEvent;
import io.pacvar.server.history.internal.StoredEvent.Member;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;

/**
 * What one alarm has done, as far as its events have been read. Times are milliseconds since 1970.
 */
final class AlarmActivity {
  private static final int CHATTER_MS = 60_000;

  final String name;
  final AlarmKind kind;
  final String area;
  final String description;
  int count;
  int mostInAMinute;
  boolean active;
  long activeSince;
  private Cause cause = Cause.NONE;
  private Cause chatterCause = Cause.NONE;

  /** How long each cause has lasted, in ms, and since when those that stand have stood. */
  private final Map<Cause, LongSummaryStatistics> spells = new EnumMap<>(Cause.class);

  private final Map<Cause, Long> standing = new EnumMap<>(Cause.class);

  private final Deque<Long> lastMinute = new ArrayDeque<>();

  AlarmActivity(String name, AlarmKind kind, String area, String description) {
    this.name = name;
    this.kind = kind;
    this.area = area;
    this.description = description;
  }

  /**
   * Takes the next event, and tells whether the alarm has risen with it, at or after {@code from}.
   */
  boolean follow(StoredEvent event, long from) throws SQLException {
    boolean wasActive = active;
    long wasSince = activeSince;
    Cause before = cause;
    active = event.number(Member.ACTIVE) != 0;
    activeSince = Stamps.toMillis(event.number(Member.ACTIVE_SINCE));
    cause = active ? Cause.valueOf(String.valueOf(event.text(Member.CAUSE))) : cause;
    time(Stamps.toMillis(event.place().time()));
    if (!active) {
      return false;
    }
    long leadMs =
        Stamps.toMillis(event.place().time()) - Stamps.toMillis(event.number(Member.TIME));
    // A graver or an opposite limit calls the operator again, so it counts.
    boolean risen =
        (wasActive && activeSince == wasSince)
            ? !before.covers(cause)
            : activeSince + leadMs >= from;
    return risen && event.number(Member.SUPPRESSED) == 0;
  }

  private void time(long now) {
    for (Cause each : List.copyOf(standing.keySet())) {
      if (!active || !cause.covers(each)) {
        spells
            .computeIfAbsent(each, key -> new LongSummaryStatistics())
            .accept(Math.max(0, now - Objects.requireNonNull(standing.remove(each))));
      }
    }
    if (active) {
      standing.putIfAbsent(cause, now);
    }
  }

  void rose(long time) {
    count++;
    lastMinute.add(time);
    while (time - lastMinute.getFirst() > CHATTER_MS) {
      lastMinute.remove();
    }
    if (lastMinute.size() > mostInAMinute) {
      mostInAMinute = lastMinute.size();
      chatterCause = cause;
    }
  }

  ChatterRemedy remedy() {
    return ChatterRemedy.of(
        chatterCause,
        spells.getOrDefault(chatterCause, new LongSummaryStatistics()).getAverage() / 1000);
  }
}
