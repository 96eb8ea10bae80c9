package io.pacvar.server.web;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Role;
import io.pacvar.server.Stamps;
import io.pacvar.server.alarms.AlarmCommand;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.alarms.Condition;
import io.pacvar.server.alarms.Shelving;
import io.pacvar.server.history.Window;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;

/** The alarm list, its log, and what an operator does to an alarm. */
final class AlarmRoutes {
  private static final int ROWS = 50;
  private static final Comparator<AlarmEvent> URGENT_FIRST =
      Comparator.<AlarmEvent, Boolean>comparing(event -> event.shelving() != Shelving.UNSHELVED)
          .thenComparing(AlarmEvent::acked)
          .thenComparing(event -> !event.active())
          .thenComparing(event -> -event.severity())
          .thenComparing(event -> -event.activeSince());

  private final Backend backend;
  private final Recent<List<AlarmEvent>> retained;

  AlarmRoutes(Backend backend) {
    this.backend = backend;
    retained =
        new Recent<>(
            200,
            () ->
                backend.loop().read(backend.alarms()::retained).stream()
                    .map(AlarmEvent.class::cast)
                    .sorted(URGENT_FIRST)
                    .toList());
  }

  List<Route> all() {
    return List.of(
        Route.get(
            "alarms",
            Role.OBSERVER,
            request -> request.page(retained.get(), ROWS, AlarmRoutes::row)),
        Route.get(
            "alarm-log",
            Role.OBSERVER,
            request ->
                backend
                    .history()
                    .events(null, new Window(Long.MAX_VALUE, 0, false, true), event -> true)
                    .next(100)
                    .items()
                    .stream()
                    .map(event -> row((AlarmEvent) event))
                    .toList()),
        Route.post("alarm", Role.OPERATOR, this::act));
  }

  private static Object row(AlarmEvent event) {
    String badge =
        switch (event.cause()) {
          case LOLO, HIHI, ALARM -> "A";
          case LO, HI, WARNING, FROZEN, FAST -> "W";
          case NONE -> "";
          default -> "B";
        };
    return Json.of(
        "name",
        event.source(),
        "kind",
        event.kind().label(),
        "area",
        event.area(),
        "badges",
        badge,
        "severity",
        event.severity(),
        "message",
        ((LocalizedText) requireNonNull(event.field("Message"))).text(),
        "active",
        event.active(),
        "acked",
        event.acked(),
        "since",
        Stamps.toMillis(event.activeSince()),
        "time",
        Stamps.toMillis(event.time()),
        "shelvedUntil",
        event.unshelveAtMs(),
        "comment",
        event.comment(),
        "user",
        event.user(),
        "event",
        HexFormat.of()
            .formatHex(((ByteString) requireNonNull(event.field("EventId"))).bytesOrEmpty()));
  }

  private void act(Request request) {
    String name = request.text("name") + "." + request.text("kind");
    AlarmCommand.Verb verb = AlarmCommand.Verb.named(request.text("verb"));
    String event = request.text("event");
    if (!(backend.loop().read(() -> backend.alarms().find(name)) instanceof Condition condition)
        || verb == null
        || !event.matches("([0-9a-f]{32})?")) {
      throw new Rejection(
          404, "there is no such alarm, or no such thing to do with it; look again");
    }
    String comment = request.text("comment", 250);
    double ms =
        verb == AlarmCommand.Verb.TIMED_SHELVE
            ? request.number("minutes", 1, 7 * 1440) * 60_000
            : 0;
    if (verb == AlarmCommand.Verb.ADD_COMMENT && comment.isBlank()) {
      throw Rejection.of("comment", "write the comment first");
    }
    CommandRoutes.submit(
        backend,
        request,
        new AlarmCommand(
            condition, verb, ByteString.of(HexFormat.of().parseHex(event)), comment, ms),
        "");
    retained.forget();
  }
}
