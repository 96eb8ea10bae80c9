package io.pacvar.server.cli;

import io.pacvar.model.FieldType;
import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.server.Csv;
import io.pacvar.server.Stamps;
import io.pacvar.server.history.HistoryReader;
import io.pacvar.server.history.Sample;
import io.pacvar.server.plant.Numbers;
import java.io.PrintWriter;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.jspecify.annotations.Nullable;

/**
 * Writes series side by side, a row for each time. A cell is empty where its series has no sample.
 */
final class TrendTable {
  private static final int SAMPLES_IN_MEMORY = 200_000;

  private final class Column {
    final String name;
    final FieldType type;
    HistoryReader.@Nullable Pages<Sample> rest;
    Deque<Sample> page = new ArrayDeque<>();

    Column(String name, FieldType type, HistoryReader.Pages<Sample> pages) {
      this.name = name;
      this.type = type;
      rest = pages;
    }

    long nextTime() throws SQLException {
      while (page.isEmpty() && rest != null) {
        HistoryReader.Page<Sample> next =
            rest.next(Math.max(100, SAMPLES_IN_MEMORY / columns.size()));
        page = new ArrayDeque<>(next.items());
        rest = next.rest();
      }
      return page.isEmpty() ? Long.MAX_VALUE : page.getFirst().time();
    }
  }

  private final List<Column> columns = new ArrayList<>();
  private final Times times;
  private final boolean withStatus;
  private long unmarked;

  TrendTable(Times times, boolean withStatus) {
    this.times = times;
    this.withStatus = withStatus;
  }

  void add(String name, FieldType type, HistoryReader.Pages<Sample> samples) {
    columns.add(new Column(name, type, samples));
  }

  /** Returns the number of rows below the header. */
  long write(PrintWriter out) throws SQLException {
    var header = new ArrayList<>(List.of("time"));
    columns.forEach(
        column ->
            header.addAll(
                withStatus ? List.of(column.name, column.name + " status") : List.of(column.name)));
    out.println(Csv.row(header));
    long rows = 0;
    for (long time = nextTime(); time != Long.MAX_VALUE; time = nextTime()) {
      // Rounded up, so that the mark of a stop comes after the last sample.
      var row = new StringBuilder(times.format(Stamps.toMillis(time + Scan.TICKS_PER_MS - 1)));
      for (Column column : columns) {
        Sample sample = column.nextTime() == time ? column.page.removeFirst() : null;
        unmarked += sample != null && !withStatus && sample.status() >>> 30 == 1 ? 1 : 0;
        row.append(',').append(sample == null ? "" : cell(sample, column.type));
        if (withStatus) {
          row.append(',').append(sample == null ? "" : name(sample.status()));
        }
      }
      out.println(row);
      if (++rows % 10_000 == 0 && out.checkError()) {
        break;
      }
    }
    return rows;
  }

  /** How many Uncertain values have been written as plain numbers. */
  long unmarked() {
    return unmarked;
  }

  private long nextTime() throws SQLException {
    long time = Long.MAX_VALUE;
    for (Column column : columns) {
      time = Math.min(time, column.nextTime());
    }
    return time;
  }

  private static String cell(Sample sample, FieldType type) {
    return Status.isBad(sample.status())
        ? name(sample.status())
        : Numbers.unambiguous(Double.parseDouble(type.format(sample.value())));
  }

  private static String name(int status) {
    String severity = Status.isBad(status) ? "Bad" : Status.isGood(status) ? "Good" : "Uncertain";
    return StatusCodes.lookup(status & 0xFFFF0000L).map(known -> known[0]).orElse(severity);
  }
}
