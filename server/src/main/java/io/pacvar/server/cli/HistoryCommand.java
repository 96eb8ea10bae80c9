package io.pacvar.server.cli;

import io.pacvar.model.Scan;
import io.pacvar.server.BadInput;
import io.pacvar.server.Stamps;
import io.pacvar.server.Texts;
import io.pacvar.server.history.Aggregate;
import io.pacvar.server.history.HistoryReader;
import io.pacvar.server.history.Rules;
import io.pacvar.server.history.Sample;
import io.pacvar.server.history.Window;
import io.pacvar.server.internal.Times;
import io.pacvar.server.internal.export.TrendTable;
import io.pacvar.server.store.DataFolder;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "history",
    description =
        "Writes recorded values as CSV that 'replay' reads. Times are in the plant's timeZone.")
final class HistoryCommand extends Subcommand {
  private static final long MS = Scan.TICKS_PER_MS;
  private static final long DAY = 86_400_000 * MS;

  private static final long MOST_INTERVALS = 10_000_000;

  @Parameters(arity = "1..*", paramLabel = "NAME", description = "Variables with 'history: true'.")
  private List<String> names = List.of();

  @Mixin private final SpanOptions span = new SpanOptions();

  @Option(
      names = "--aggregate",
      paramLabel = "NAME",
      description = "An aggregate of OPC 10000-13. TimeAverage2 is the true mean.")
  private String aggregate = "";

  @Option(
      names = "--interval",
      paramLabel = "LENGTH",
      description =
          "One value for each 500ms, 10s, 15m, 1h, 1d...; TimeAverage2 unless --aggregate names another.")
  private String interval = "";

  @Option(names = "--status", description = "Add a column with each value's status.")
  private boolean status;

  @Option(
      names = "--units",
      description = "Add a column with the unit that each value was recorded in.")
  private boolean units;

  @Mixin private final DataOption data = new DataOption();

  @Override
  void run() throws IOException {
    DataFolder folder = data.folder().requireUsed();
    var times = new Times(folder.timeZone());
    long from = stamp(times.millis(span.since, Times.EARLIEST));
    long to = stamp(times.millis(span.until, Times.LATEST));
    if (from >= to) {
      throw new BadInput(
          "--since is not before --until; exchange them. A time such as 8h means that long ago");
    }
    Aggregate function = aggregate.isEmpty() && interval.isEmpty() ? null : function();
    StoredHistory.read(folder, reader -> write(reader, times, function, from, to));
  }

  private void write(
      HistoryReader reader, Times times, @Nullable Aggregate function, long from, long to)
      throws SQLException {
    Map<String, HistoryReader.Recorded> known = reader.recorded();
    List<HistoryReader.Recorded> wanted =
        names.stream().map(name -> find(known, name)).distinct().toList();
    var table = new TrendTable(times, status, units, 200_000);
    if (function == null) {
      for (HistoryReader.Recorded each : wanted) {
        table.add(
            each.name(),
            each.type(),
            reader.units(each.series()),
            TrendTable.fromTheValueInForce(reader, each.series(), from, to));
      }
    } else {
      addAggregates(
          table, reader, wanted, function, times.zone(), from, Math.min(to, Stamps.now()));
    }
    if (table.write(out()) == 0) {
      say("Nothing was recorded in that time.");
    }
    if (table.unmarked() > 0) {
      say(
          table.unmarked()
              + " of the values are Uncertain, or cover only part of their interval; --status shows which.");
    }
    table
        .inEarlierUnits()
        .forEach(
            name ->
                say(
                    "Some values of "
                        + name
                        + " were recorded in an earlier unit; --units shows which."));
  }

  private static long stamp(long epochMs) {
    return Stamps.fromMillis(Math.max(Times.EARLIEST, Math.min(Times.LATEST, epochMs)));
  }

  private Aggregate function() {
    return aggregate.isEmpty()
        ? Aggregate.TIME_AVERAGE2
        : Stream.of(Aggregate.values())
            .filter(each -> each.label().equalsIgnoreCase(aggregate))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        Texts.quote(aggregate)
                            + " is not an aggregate; use one of "
                            + Stream.of(Aggregate.values())
                                .map(Aggregate::label)
                                .collect(Collectors.joining(", "))));
  }

  private static HistoryReader.Recorded find(
      Map<String, HistoryReader.Recorded> known, String name) {
    HistoryReader.Recorded found =
        known.get(known.containsKey(name) ? name : name.replaceFirst("\\.VAL$", ""));
    if (found == null) {
      throw new BadInput(
          Texts.quote(name)
              + " has no history; give it 'history: true' in the plant"
              + (known.isEmpty()
                  ? ""
                  : ", or name one of "
                      + Texts.some(known.keySet().stream().limit(10).toList(), known.size())));
    }
    return found;
  }

  private void addAggregates(
      TrendTable table,
      HistoryReader reader,
      List<HistoryReader.Recorded> wanted,
      Aggregate function,
      ZoneId zone,
      long asked,
      long to)
      throws SQLException {
    long length = interval.isEmpty() ? 0 : MS * Times.length(interval).orElse(0);
    if (length == 0 && !interval.isEmpty()) {
      throw new BadInput(
          Texts.quote(interval) + " is no length of time; write it like 500ms, 10s, 15m, 1h or 1d");
    }
    long from = span.since.isEmpty() ? to : asked;
    for (HistoryReader.Recorded each : wanted) {
      if (!function.takes(each.type())) {
        throw new BadInput(
            each.name()
                + " is discrete, and has no "
                + function.label()
                + "; use --aggregate DurationInStateNonZero or Interpolative");
      }
      for (Sample first :
          reader.raw(each.series(), new Window(asked, to, true, false), false).next(1).items()) {
        from = Math.min(from, span.since.isEmpty() ? roundDown(first.time(), length, zone) : from);
      }
    }
    if (length > 0 && (to - from) / length > MOST_INTERVALS) {
      throw new BadInput(
          "that makes over "
              + MOST_INTERVALS
              + " rows; give a later --since or a longer --interval");
    }
    for (HistoryReader.Recorded each : wanted) {
      table.add(
          each.name(),
          function.type(each.type()),
          reader.units(each.series()),
          from >= to
              ? most -> new HistoryReader.Page<>(List.of(), null)
              : interval.endsWith("d")
                  ? byDays(reader, each.series(), function, at(from, zone), length / DAY, to)
                  : reader.processed(
                      each.series(),
                      new Window(from, to, true, false),
                      length == 0 ? to - from : length,
                      function,
                      Rules.DEFAULT));
    }
  }

  private static ZonedDateTime at(long stamp, ZoneId zone) {
    return Instant.ofEpochMilli(Stamps.toMillis(stamp)).atZone(zone);
  }

  /** The start of the interval that a time is in, counted from the midnight before it. */
  private static long roundDown(long time, long length, ZoneId zone) {
    long midnight = stamp(at(time, zone).truncatedTo(ChronoUnit.DAYS).toInstant().toEpochMilli());
    return length == 0 ? time : time - (time - midnight) % length;
  }

  /** Days of the calendar, which are not all 24 hours long. */
  private static HistoryReader.Pages<Sample> byDays(
      HistoryReader reader,
      int series,
      Aggregate function,
      ZonedDateTime start,
      long days,
      long to) {
    long from = stamp(start.toInstant().toEpochMilli());
    long length = stamp(start.plusDays(days).toInstant().toEpochMilli()) - from;
    long end = Math.min(to, from + length);
    return most ->
        new HistoryReader.Page<>(
            reader
                .processed(
                    series, new Window(from, end, true, false), length, function, Rules.DEFAULT)
                .next(1)
                .items(),
            end == to ? null : byDays(reader, series, function, start.plusDays(days), days, to));
  }
}
