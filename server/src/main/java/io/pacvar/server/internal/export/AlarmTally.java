package io.pacvar.server.internal.export;

import io.pacvar.server.Stamps;
import io.pacvar.server.alarms.AlarmKind;
import io.pacvar.server.alarms.Shelving;
import io.pacvar.server.history.HistoryReader;
import io.pacvar.server.history.internal.StoredEvent;
import io.pacvar.server.history.internal.StoredEvent.Member;
import io.pacvar.server.internal.TextSearch;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out an {@link AlarmSummary}, in one pass and with memory only for each alarm. */
final class AlarmTally {
  private static final long DAY_MS = 86_400_000;
  private static final int CHATTER = 3;

  /** So many events before the span are searched for the state in which each alarm entered it. */
  private static final int LOOK_BACK = 50_000;

  private final AlarmFilter filter;
  private final Map<String, AlarmActivity> courses = new HashMap<>();
  private final Floods floods = new Floods();
  private int events;
  private int damaged;
  private int lookedBack;

  AlarmTally(AlarmFilter filter) {
    this.filter = filter;
  }

  AlarmSummary read(HistoryReader reader, Map<String, Long> stored) throws SQLException {
    var start = new StoredEvent.Place(filter.from(), Long.MIN_VALUE);
    reader.visitEvents(start, 0, false, this::lookBack);
    reader.visitEvents(start, filter.last(), true, this::count);
    long now = System.currentTimeMillis();
    long end = Math.min(now, filter.span().to());
    if (end == now) {
      // The alarm of a variable that was removed during a stop has no last event.
      courses.forEach((key, course) -> course.active &= stored.getOrDefault(key, 0L) != 0);
    }
    stored.forEach((key, since) -> takeStored(key, since, end));
    return new AlarmSummary(
        events,
        damaged,
        courses.values().stream().mapToInt(course -> course.count).sum(),
        ranked(course -> course.count > 0, course -> -course.count).limit(10).toList(),
        ranked(course -> course.mostInAMinute >= CHATTER, course -> -course.mostInAMinute).toList(),
        ranked(
                course -> course.active && end - course.activeSince > DAY_MS,
                course -> course.activeSince)
            .toList(),
        floods.all().stream().sorted(Comparator.comparingInt(flood -> -flood.count())).toList());
  }

  private boolean lookBack(StoredEvent event) throws SQLException {
    int known = courses.size();
    AlarmActivity course = filter.takes(event) ? course(event) : null;
    if (course != null && courses.size() > known) {
      course.follow(event, Long.MAX_VALUE);
    }
    return ++lookedBack < LOOK_BACK;
  }

  private boolean count(StoredEvent event) throws SQLException {
    if (!filter.takes(event)) {
      return true;
    }
    events++;
    AlarmActivity course = course(event);
    if (course == null) {
      damaged++;
    } else if (course.follow(event, filter.span().from())) {
      long time = Stamps.toMillis(event.place().time());
      course.rose(time);
      if (Shelving.UNSHELVED.name().equals(event.text(Member.SHELVING))) {
        floods.rose(time);
      }
    }
    return true;
  }

  /** Null if the event is damaged. */
  private @Nullable AlarmActivity course(StoredEvent event) throws SQLException {
    String name = event.text(Member.SOURCE);
    String kindName = event.text(Member.KIND);
    if (name == null || kindName == null) {
      return null;
    }
    AlarmKind kind = AlarmKind.valueOf(kindName);
    String key = name + "." + kind.label();
    AlarmActivity course = courses.get(key);
    if (course == null) {
      course =
          new AlarmActivity(
              name,
              kind,
              Objects.toString(event.area(), ""),
              Objects.toString(event.text(Member.DESCRIPTION), ""));
      courses.put(key, course);
    }
    return course;
  }

  /**
   * An alarm can stand for longer than its events are kept. The store knows how each is now, but
   * not its area.
   */
  private void takeStored(String key, long since, long end) {
    if (courses.containsKey(key)) {
      return;
    }
    String name = key.substring(0, key.lastIndexOf('.'));
    for (AlarmKind kind : AlarmKind.values()) {
      if (since != 0
          && since < end
          && key.endsWith("." + kind.label())
          && filter.area().isEmpty()
          && filter.search().finds(TextSearch.fold(name))) {
        var standing = new AlarmActivity(name, kind, "", "");
        standing.active = true;
        standing.activeSince = since;
        courses.put(key, standing);
      }
    }
  }

  private Stream<AlarmSummary.Entry> ranked(
      Predicate<AlarmActivity> wanted, ToLongFunction<AlarmActivity> rank) {
    return courses.values().stream()
        .filter(wanted)
        .sorted(
            Comparator.comparingLong(rank)
                .thenComparing(course -> course.name)
                .thenComparing(course -> course.kind))
        .map(
            course -> {
              ChatterRemedy remedy =
                  course.mostInAMinute >= CHATTER ? course.remedy() : new ChatterRemedy("", "");
              return new AlarmSummary.Entry(
                  course.name,
                  course.kind.label(),
                  course.area,
                  course.description,
                  course.count,
                  course.mostInAMinute,
                  course.active ? course.activeSince : 0,
                  remedy.parameter(),
                  remedy.advice());
            });
  }
}
