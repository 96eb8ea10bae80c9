package io.pacvar.server.history;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.history.internal.StoredEvent;
import io.pacvar.server.history.internal.StoredEvent.Member;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Goes through many stored events quickly, a few hundred in each turn. */
final class EventScan implements StoredEvent {
  private static final int EACH_TURN = 1000;

  private static final JsonFactory JSON = new JsonFactory();
  private static final Map<String, Member> MEMBERS =
      Map.of(
          "source",
          Member.SOURCE,
          "kind",
          Member.KIND,
          "description",
          Member.DESCRIPTION,
          "cause",
          Member.CAUSE,
          "active",
          Member.ACTIVE,
          "activeSince",
          Member.ACTIVE_SINCE,
          "suppressed",
          Member.SUPPRESSED,
          "shelving",
          Member.SHELVING,
          "time",
          Member.TIME);

  private final ResultSet row;
  private final Place place;

  /** By {@link Member}; null until one is asked for. */
  private @Nullable String @Nullable [] members;

  private EventScan(ResultSet row) throws SQLException {
    this.row = row;
    place = new Place(row.getLong(1), row.getLong(2));
  }

  /** Returns the last place visited if the visitor stopped there, and null at the end. */
  static @Nullable Place run(
      SharedConnection turns, Place after, long end, boolean forward, Visitor visitor)
      throws SQLException {
    String sql =
        "SELECT time, rowid, area, body FROM events WHERE time BETWEEN ? AND ? AND (time, rowid) "
            + (forward
                ? "> (?, ?) ORDER BY time, rowid"
                : "< (?, ?) ORDER BY time DESC, rowid DESC")
            + " LIMIT "
            + EACH_TURN;
    var cursor =
        new Object() {
          Place at = after;
          int seen = EACH_TURN;
          boolean going = true;
        };
    while (cursor.going && cursor.seen == EACH_TURN) {
      Place from = cursor.at;
      cursor.seen = 0;
      turns.take(
          database -> {
            database.scan(
                sql,
                found -> {
                  var event = new EventScan(found);
                  cursor.at = event.place;
                  cursor.seen++;
                  cursor.going = visitor.visit(event);
                  return cursor.going;
                },
                forward ? from.time() : end,
                forward ? end : from.time(),
                from.time(),
                from.row());
            return cursor;
          });
    }
    return cursor.going ? null : cursor.at;
  }

  @Override
  public Place place() {
    return place;
  }

  @Override
  public @Nullable String area() throws SQLException {
    return row.getString(3);
  }

  @Override
  public @Nullable String text(Member member) throws SQLException {
    if (members == null) {
      members = readMembers(row.getBytes(4));
    }
    return members[member.ordinal()];
  }

  @Override
  public long number(Member member) throws SQLException {
    String text = text(member);
    return text == null || text.equals("false")
        ? 0
        : text.equals("true") ? 1 : Long.parseLong(text);
  }

  /** Reads no further than it must. A damaged event has no members. */
  private static @Nullable String[] readMembers(byte[] body) {
    @Nullable String[] found = new String[MEMBERS.size()];
    try (JsonParser json = JSON.createParser(body)) {
      json.nextToken();
      for (int missing = found.length; missing > 0; ) {
        String name = json.nextFieldName();
        if (name == null) {
          return new String[found.length];
        }
        Member member = MEMBERS.get(name);
        json.nextToken();
        if (member != null && found[member.ordinal()] == null) {
          found[member.ordinal()] = json.getText();
          missing--;
        }
        json.skipChildren();
      }
      return found;
    } catch (IOException damaged) {
      return new String[found.length];
    }
  }

  @Override
  public AlarmEvent whole() throws SQLException {
    return HistoryFile.event(row.getString(4));
  }
}
