package io.pacvar.server.web;

import io.pacvar.model.Command;
import io.pacvar.model.Outcome;
import io.pacvar.model.Role;
import io.pacvar.server.alarms.AlarmCommand;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.alarms.Condition;
import io.pacvar.server.store.AuditRecord;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.jspecify.annotations.Nullable;

/** The alarm list, and what an operator does to alarms. */
final class AlarmRoutes {
  private static final int ROWS = 50;

  /** The EventIds of so many rows fit into one request. */
  private static final int MOST_ROWS = 400;

  private static final String EVENT_ID = "[0-9a-f]{32}";

  private final Backend backend;
  private final ShortCache<AlarmList> listed;

  AlarmRoutes(Backend backend) {
    this.backend = backend;
    listed =
        new ShortCache<>(200, () -> new AlarmList(backend.loop().read(backend.alarms()::listed)));
  }

  List<PageRoute> all() {
    return List.of(
        PageRoute.get("alarms", Role.OBSERVER, this::list),
        PageRoute.post("alarm", Role.OPERATOR, this::act),
        PageRoute.command("alarm-batch", Role.OPERATOR, this::actOnAll));
  }

  private Object list(PageRequest request) {
    AlarmList now = listed.get();
    int size = request.text("size").isEmpty() ? ROWS : (int) request.number("size", 1, MOST_ROWS);
    return Json.with(
        request.page(now.chosen(request), size, AlarmList::row), "counts", now.counts());
  }

  private @Nullable Condition find(String name, String kind) {
    return backend.loop().read(() -> backend.alarms().find(name + "." + kind))
            instanceof Condition condition
        ? condition
        : null;
  }

  private void act(PageRequest request) {
    Condition condition = find(request.text("name"), request.text("kind"));
    AlarmCommand.Verb verb = AlarmCommand.Verb.named(request.text("verb"));
    String event = request.text("event");
    if (condition == null || verb == null || !(event.isEmpty() || event.matches(EVENT_ID))) {
      throw new Rejection(
          404, "there is no such alarm, or no such thing to do with it; look again");
    }
    Outcome outcome =
        backend
            .commands()
            .submitAndAnnounce(request.actor(), command(request, condition, verb, event));
    listed.forget();
    CommandRoutes.requireTaken(outcome, "");
  }

  private static Command command(
      PageRequest request, Condition condition, AlarmCommand.Verb verb, String event) {
    String comment = request.text("comment", 250);
    double ms =
        verb == AlarmCommand.Verb.TIMED_SHELVE
            ? request.number("minutes", 1, 7 * 1440) * 60_000
            : 0;
    if (verb == AlarmCommand.Verb.ADD_COMMENT && comment.isBlank()) {
      throw Rejection.of("comment", "write the comment first");
    }
    return new AlarmCommand(
        condition, verb, ByteString.of(HexFormat.of().parseHex(event)), comment, ms);
  }

  /** Does one thing to the alarms whose events were seen. Each is done or refused by itself. */
  private Object actOnAll(PageRequest request) {
    AlarmCommand.Verb verb = AlarmCommand.Verb.named(request.text("verb"));
    var events = new LinkedHashSet<String>();
    request.values().path("events").forEach(event -> events.add(event.asText()));
    if (verb == null
        || events.isEmpty()
        || events.size() > MOST_ROWS
        || !events.stream().allMatch(event -> event.matches(EVENT_ID))) {
      throw new Rejection(
          422, "give a verb such as Acknowledge, and the events of 1 to " + MOST_ROWS + " alarms");
    }
    listed.forget();
    Map<String, AlarmEvent> known = listed.get().byCondition();
    var refused = new ArrayList<Object>();
    var commands = new ArrayList<Command>();
    for (String event : events) {
      AlarmEvent alarm = known.get(AlarmList.conditionOf(event));
      Condition condition = alarm == null ? null : find(alarm.source(), alarm.kind().label());
      if (condition == null) {
        refused.add(Json.of("name", "", "reason", "it is no longer in the list"));
      } else {
        commands.add(command(request, condition, verb, event));
      }
    }
    List<Outcome> outcomes = backend.commands().submit(request.actor(), commands);
    var records = new ArrayList<AuditRecord>();
    for (int i = 0; i < commands.size(); i++) {
      records.addAll(
          AuditRecord.of(
              System.currentTimeMillis(), request.actor(), commands.get(i), outcomes.get(i)));
      if (outcomes.get(i).isRefused()) {
        refused.add(
            Json.of("name", commands.get(i).target().name(), "reason", outcomes.get(i).reason()));
      }
    }
    backend.commands().announce(records);
    listed.forget();
    return Json.of("done", events.size() - refused.size(), "refused", refused);
  }
}
