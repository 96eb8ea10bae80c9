package io.pacvar.server.web;

import io.pacvar.model.Role;
import io.pacvar.server.Texts;
import io.pacvar.server.history.internal.StoredEvent;
import io.pacvar.server.internal.TextSearch;
import io.pacvar.server.internal.Times;
import io.pacvar.server.internal.export.AlarmFilter;
import io.pacvar.server.internal.export.AlarmJournal;
import io.pacvar.server.internal.export.AlarmSummary;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The stored alarm events, and their summary. */
record JournalRoutes(Backend backend, VariableCatalog catalog) {
  private static final int ROWS = 100;
  private static final Pattern PLACE = Pattern.compile("(\\d{1,18})-(\\d{1,18})");

  List<PageRoute> all() {
    return List.of(
        PageRoute.get(
            "alarm-log",
            Role.OBSERVER,
            request ->
                rows(
                    new AlarmJournal(
                            backend.history(),
                            new AlarmFilter(new Times.Span(0, Times.LATEST), TextSearch.of(""), ""))
                        .newest(null, ROWS))),
        PageRoute.get("journal", Role.OBSERVER, this::page),
        PageRoute.get(
            "journal.csv",
            Role.OBSERVER,
            request ->
                new PageRoute.Download(
                    "alarms.csv",
                    journal(request).csv(new Times(backend.plant().get().timeZone()), "\r\n"))),
        PageRoute.get("alarm-summary", Role.OBSERVER, this::summary));
  }

  private AlarmFilter filter(PageRequest request) throws SQLException {
    var filter =
        new AlarmFilter(
            request.span(backend.plant().get().timeZone(), ""),
            TextSearch.of(request.text("q", 200)),
            request.text("area"));
    if (!filter.reachesAny(catalog.areas()) && !filter.reachesAny(backend.history().eventAreas())) {
      throw Rejection.of(
          "area", "there is no area " + Texts.quote(filter.area()) + "; choose one from the list");
    }
    return filter;
  }

  private AlarmJournal journal(PageRequest request) throws SQLException {
    return new AlarmJournal(backend.history(), filter(request));
  }

  private static List<Object> rows(AlarmJournal.Part part) {
    return part.events().stream()
        .<Object>map(entry -> Json.with(AlarmList.row(entry.event()), "time", entry.timeMs()))
        .toList();
  }

  private Object page(PageRequest request) throws SQLException {
    Matcher before = PLACE.matcher(request.text("before"));
    boolean older = before.matches();
    if (!older && !request.text("before").isEmpty()) {
      throw Rejection.of(
          "before",
          "give the 'older' of the last answer as 'before', or nothing for the newest events");
    }
    AlarmJournal.Part part =
        journal(request)
            .newest(
                older
                    ? new StoredEvent.Place(
                        Long.parseLong(before.group(1)), Long.parseLong(before.group(2)))
                    : null,
                ROWS);
    StoredEvent.Place rest = part.rest();
    return Json.of("rows", rows(part), "older", rest == null ? "" : rest.time() + "-" + rest.row());
  }

  private Object summary(PageRequest request) throws SQLException {
    AlarmSummary all =
        AlarmSummary.of(backend.history(), filter(request), backend.lookups().activeSince());
    return Json.of(
        "events",
        all.events(),
        "damaged",
        all.damaged(),
        "alarms",
        all.alarms(),
        "frequent",
        first(all.frequent()),
        "chattering",
        first(all.chattering()),
        "standing",
        first(all.standing()),
        "floods",
        first(all.floods()));
  }

  private static Object first(List<?> all) {
    return Json.of("total", all.size(), "rows", all.subList(0, Math.min(all.size(), ROWS)));
  }
}
