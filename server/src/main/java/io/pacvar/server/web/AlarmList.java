package io.pacvar.server.web;

import io.pacvar.server.Stamps;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.alarms.Shelving;
import io.pacvar.server.events.Event;
import io.pacvar.server.internal.TextSearch;
import io.pacvar.server.internal.export.AlarmJournal;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * The alarms that call for attention or are set aside, as the page sorts, filters and shows them.
 */
final class AlarmList {
  private static final Comparator<AlarmEvent> URGENT_FIRST =
      Comparator.comparing(AlarmList::isShelved)
          .thenComparing(AlarmEvent::acked)
          .thenComparing(event -> !event.active())
          .thenComparing(event -> -event.severity())
          .thenComparing(event -> -event.activeSince());
  private static final Map<String, Comparator<AlarmEvent>> ORDERS =
      Map.of(
          "severity", Comparator.comparing(event -> -event.severity()),
          "time", Comparator.comparing(event -> -event.activeSince()),
          "name", Comparator.comparing(AlarmEvent::source, String.CASE_INSENSITIVE_ORDER),
          "area", Comparator.comparing(event -> Objects.toString(event.area(), "")));
  private static final Map<String, Predicate<AlarmEvent>> STATES =
      Map.of(
          "unacknowledged", event -> isPresent(event) && !event.acked() && !isShelved(event),
          "active", event -> isPresent(event) && event.active(),
          "cleared", event -> isPresent(event) && !event.active(),
          "shelved", AlarmList::isShelved,
          "disabled", event -> !event.enabled());

  private final List<AlarmEvent> events;

  AlarmList(List<AlarmEvent> listed) {
    events = listed.stream().sorted(URGENT_FIRST).toList();
  }

  private static boolean isPresent(AlarmEvent event) {
    return event.enabled() && (event.active() || !event.acked());
  }

  private static boolean isShelved(AlarmEvent event) {
    return event.shelving() != Shelving.UNSHELVED;
  }

  static boolean isListed(AlarmEvent event) {
    return isPresent(event) || isShelved(event) || !event.enabled();
  }

  /** How many there are in each state, whatever the filters. */
  Map<String, Long> counts() {
    var counts = new TreeMap<String, Long>();
    STATES.forEach((state, test) -> counts.put(state, events.stream().filter(test).count()));
    return counts;
  }

  List<AlarmEvent> chosen(PageRequest request) {
    Predicate<AlarmEvent> state =
        STATES.getOrDefault(request.choice("filter", STATES.keySet()), AlarmList::isPresent);
    String badge = request.choice("class", Set.of("A", "W", "B"));
    double severity = request.text("severity").isEmpty() ? 0 : request.number("severity", 1, 1000);
    String area = request.text("area");
    var search = TextSearch.of(request.text("q", 200));
    Comparator<AlarmEvent> order =
        ORDERS.getOrDefault(request.choice("sort", ORDERS.keySet()), URGENT_FIRST);
    return events.stream()
        .filter(state)
        .filter(
            event ->
                event.severity() >= severity && (badge.isEmpty() || badge.equals(badge(event))))
        .filter(event -> area.isEmpty() || Event.reaches(event.area(), area))
        .filter(
            event ->
                search.isEmpty()
                    || search.finds(
                        TextSearch.fold(event.source() + " " + AlarmJournal.message(event))))
        .sorted(request.flag("reverse") ? order.reversed() : order)
        .toList();
  }

  /** The listed alarms, by the part of an EventId that names the condition. */
  Map<String, AlarmEvent> byCondition() {
    return events.stream()
        .collect(Collectors.toMap(event -> conditionOf(id(event)), event -> event));
  }

  static String conditionOf(String eventId) {
    return eventId.substring(0, 24);
  }

  private static String id(AlarmEvent event) {
    return HexFormat.of()
        .formatHex(((ByteString) Objects.requireNonNull(event.field("EventId"))).bytesOrEmpty());
  }

  private static String badge(AlarmEvent event) {
    return switch (event.cause()) {
      case LOLO, HIHI, ALARM, OUTPUT_LEFT -> "A";
      case LO, HI, WARNING, FROZEN, FAST -> "W";
      case NONE -> "";
      default -> "B";
    };
  }

  static Map<String, @Nullable Object> row(AlarmEvent event) {
    return Json.of(
        "name",
        event.source(),
        "kind",
        event.kind().label(),
        "area",
        event.area(),
        "description",
        event.description(),
        "badges",
        badge(event),
        "severity",
        event.severity(),
        "message",
        AlarmJournal.message(event),
        "active",
        event.active(),
        "acked",
        event.acked(),
        "ackedBy",
        event.ackedBy(),
        "enabled",
        event.enabled(),
        "suppressed",
        event.suppressed(),
        "since",
        Math.max(0, Stamps.toMillis(event.activeSince())),
        "time",
        Stamps.toMillis(event.time()),
        "shelvedUntil",
        event.unshelveAtMs(),
        "comment",
        event.comment(),
        "user",
        event.user(),
        "event",
        id(event));
  }
}
