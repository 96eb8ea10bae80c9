package io.pacvar.server.cli;

import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.events.Event;
import io.pacvar.server.internal.TextSearch;
import io.pacvar.server.internal.Times;
import io.pacvar.server.internal.export.AlarmFilter;
import io.pacvar.server.internal.export.AlarmJournal;
import io.pacvar.server.internal.export.AlarmSummary;
import io.pacvar.server.internal.http.HttpAnswer;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Lookups;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "alarms",
    description =
        "Writes the stored alarm events as CSV, or their summary. Times are in the plant's timeZone.")
final class AlarmsCommand extends Subcommand {
  @Mixin private final SpanOptions span = new SpanOptions();

  @Option(
      names = "--name",
      paramLabel = "WORDS",
      description = "Only alarms with these words in their name or description.")
  private String name = "";

  @Option(
      names = "--area",
      paramLabel = "AREA",
      description = "Only this area, and those below it.")
  private String area = "";

  @Option(
      names = "--summary",
      description = "Show the frequent, chattering and standing alarms, and the floods.")
  private boolean summary;

  @Mixin private final DataOption data = new DataOption();

  @Override
  void run() throws IOException {
    DataFolder folder = data.folder().requireUsed();
    var times = new Times(folder.timeZone());
    var filter = new AlarmFilter(times.span(span.since, span.until), TextSearch.of(name), area);
    StoredHistory.read(
        folder,
        reader -> {
          if (!area.isEmpty()) {
            checkArea(filter, reader.eventAreas());
          }
          if (summary) {
            print(AlarmSummary.of(reader, filter, Lookups.activeSince(folder)), times);
            return;
          }
          HttpAnswer.Parts csv =
              new AlarmJournal(reader, filter).csv(times, System.lineSeparator());
          for (String part = csv.next(); part != null && !out().checkError(); part = csv.next()) {
            out().print(part);
          }
        });
  }

  /** The plant is not known here, so an area with no events may be right. */
  private void checkArea(AlarmFilter filter, List<String> areas) {
    if (filter.reachesAny(areas)) {
      return;
    }
    String problem = "no stored event is in the area " + Texts.quote(area);
    for (String each : areas) {
      if (Event.reaches(TextSearch.fold(each), TextSearch.fold(area))) {
        throw new BadInput(problem + "; mind the case, as in " + Texts.quote(each));
      }
    }
    say(
        "warning: "
            + problem
            + (areas.isEmpty()
                ? ""
                : "; those with events are " + Texts.some(areas, areas.size())));
  }

  private void print(AlarmSummary found, Times times) {
    out()
        .println(
            found.alarms()
                + " alarms in "
                + found.events()
                + " events"
                + (found.damaged() == 0 ? "" : ", of which " + found.damaged() + " are damaged"));
    section("Most frequent", found.frequent(), each -> each.count() + " times: " + label(each));
    section(
        "Chattering (3 in a minute)",
        found.chattering(),
        each ->
            each.mostInAMinute()
                + " in a minute, "
                + each.count()
                + " in all: "
                + label(each)
                + ". "
                + each.advice());
    section(
        "Standing (over a day)",
        found.standing(),
        each -> "since " + times.format(each.since()) + ": " + label(each));
    section(
        "Floods (over 10 in 10 minutes)",
        found.floods(),
        each ->
            times.format(each.from())
                + " to "
                + times.format(each.to())
                + ": "
                + each.count()
                + " alarms, up to "
                + each.peak()
                + " in 10 minutes");
  }

  private static String label(AlarmSummary.Entry entry) {
    return entry.name()
        + "."
        + entry.kind()
        + (entry.description().isEmpty() ? "" : " (" + entry.description() + ")");
  }

  private <T> void section(String title, List<T> items, Function<T, String> line) {
    out().println();
    out().println(title);
    items.forEach(item -> out().println("  " + Texts.printable(line.apply(item))));
    if (items.isEmpty()) {
      out().println("  none");
    }
  }
}
