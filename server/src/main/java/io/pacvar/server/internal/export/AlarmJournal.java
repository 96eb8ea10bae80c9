package io.pacvar.server.internal.export;

import io.pacvar.model.FieldType;
import io.pacvar.model.Status;
import io.pacvar.server.Csv;
import io.pacvar.server.Stamps;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.history.HistoryReader;
import io.pacvar.server.history.internal.GapMarks;
import io.pacvar.server.history.internal.StoredEvent;
import io.pacvar.server.internal.Times;
import io.pacvar.server.internal.http.HttpAnswer;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.jspecify.annotations.Nullable;

/** The stored alarm events that a filter takes. */
public final class AlarmJournal {
  private static final String HEADER =
      "time,name,alarm,area,severity,message,active,acknowledged,acknowledged by,shelved until,enabled,suppressed,value,unit,comment,comment by";

  /**
   * Some events.
   *
   * @param rest where the next ones begin; null if there are none
   */
  public record Part(List<Entry> events, StoredEvent.@Nullable Place rest) {}

  /** An event at its place in history, which after a step of the clock is not its own time. */
  public record Entry(long timeMs, AlarmEvent event) {}

  private final HistoryReader reader;
  private final AlarmFilter filter;

  public AlarmJournal(HistoryReader reader, AlarmFilter filter) {
    this.reader = reader;
    this.filter = filter;
  }

  /** The newest events before a place, or of all if that is null. */
  public Part newest(StoredEvent.@Nullable Place before, int most) throws SQLException {
    return read(
        before != null && before.time() <= filter.last()
            ? before
            : new StoredEvent.Place(filter.last(), Long.MAX_VALUE),
        false,
        most);
  }

  private Part read(StoredEvent.Place after, boolean forward, int most) throws SQLException {
    var events = new ArrayList<Entry>();
    StoredEvent.Place[] last = {after};
    StoredEvent.Place stopped =
        reader.visitEvents(
            after,
            forward ? filter.last() : filter.from(),
            forward,
            event -> {
              if (filter.takes(event)) {
                if (events.size() == most) {
                  return false;
                }
                events.add(new Entry(Stamps.toMillis(event.place().time()), whole(event)));
                last[0] = event.place();
              }
              return true;
            });
    return new Part(events, stopped == null ? null : last[0]);
  }

  /** One damaged row must not hide the others. */
  private static AlarmEvent whole(StoredEvent event) throws SQLException {
    try {
      return event.whole();
    } catch (SQLDataException damaged) {
      return GapMarks.afterMissingEvents(event.place().time(), "this stored event is damaged");
    }
  }

  /** All of them as CSV, the oldest first. */
  public HttpAnswer.Parts csv(Times times, String lineEnd) {
    return new HttpAnswer.Parts() {
      private StoredEvent.@Nullable Place rest =
          new StoredEvent.Place(filter.from(), Long.MIN_VALUE);
      private String header = HEADER + lineEnd;

      @Override
      public @Nullable String next() throws SQLException {
        if (rest == null) {
          return null;
        }
        Part part = read(rest, true, 200);
        var text = new StringBuilder(header);
        part.events().forEach(event -> text.append(row(event, times)).append(lineEnd));
        header = "";
        rest = part.rest();
        return text.toString();
      }
    };
  }

  public static String message(AlarmEvent event) {
    return String.valueOf(((LocalizedText) Objects.requireNonNull(event.field("Message"))).text());
  }

  private static String row(Entry entry, Times times) {
    AlarmEvent event = entry.event();
    return Csv.row(
        List.of(
            times.format(entry.timeMs()),
            event.source(),
            event.kind().label(),
            Objects.toString(event.area(), ""),
            Integer.toString(event.severity()),
            message(event),
            Boolean.toString(event.active()),
            Boolean.toString(event.acked()),
            Objects.toString(event.ackedBy(), ""),
            event.unshelveAtMs() == 0 ? "" : times.format(event.unshelveAtMs()),
            Boolean.toString(event.enabled()),
            Boolean.toString(event.suppressed()),
            Float.isFinite(event.value()) && !Status.isBad(event.quality())
                ? FieldType.FLOAT.format(event.value())
                : "",
            event.unit(),
            event.comment(),
            event.user()));
  }
}
