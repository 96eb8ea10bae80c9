package io.pacvar.server.postgres;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.Stamps;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.history.Sample;
import io.pacvar.server.store.AuditRecord;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;

/**
 * The rows of one transaction. Each table has a key, so what comes twice is stored once. What has
 * already expired is left out.
 */
final class RowBatch {
  private static final String SAMPLES =
      "SELECT s, CASE WHEN q >= 0 THEN v END, "
          + Micros.toTime("t")
          + ", q::int8 & 4294967295 FROM (SELECT unnest(?::int4[]) s, unnest(?::int8[]) t, unnest(?::float4[]) v, unnest(?::int4[]) q) AS sent";

  /** An event or an audit record weighs as much as this many samples. */
  static final int RECORD_WEIGHT = 10;

  private record Row(int series, Sample sample) {}

  /** Sends some rows in one statement. */
  private interface Insert<T> {
    void run(List<T> rows) throws SQLException;
  }

  private final DatabaseSession session;
  private final BatchSize pace;
  private final long horizon;
  private final List<Row> samples = new ArrayList<>();

  /** The last expired sample of each series, whose value may still be in force. */
  private final Map<Integer, Row> carried = new HashMap<>();

  RowBatch(DatabaseSession session, BatchSize pace, long horizon) {
    this.session = session;
    this.pace = pace;
    this.horizon = horizon;
  }

  void add(int series, Sample sample) {
    if (Micros.of(sample.time()) < horizon) {
      carried.put(series, new Row(series, sample));
    } else {
      samples.add(new Row(series, sample));
    }
  }

  /** The days of the samples, counted from 1970. */
  Set<Long> days() {
    var days = new TreeSet<Long>();
    long last = Long.MIN_VALUE;
    for (Row row : samples) {
      long day = Math.floorDiv(Micros.of(row.sample().time()), Micros.DAY);
      if (day != last) {
        days.add(day);
        last = day;
      }
    }
    return days;
  }

  void storeSamples() throws SQLException {
    inParts(
        samples,
        1,
        rows ->
            store(
                "INSERT INTO pacvar_samples (series_id, value, time, status) "
                    + SAMPLES
                    + " ON CONFLICT DO NOTHING",
                rows));
    inParts(
        List.copyOf(carried.values()), 1, rows -> store(Retention.CARRY.formatted(SAMPLES), rows));
  }

  private void store(String sql, List<Row> rows) throws SQLException {
    int[] series = new int[rows.size()];
    long[] times = new long[rows.size()];
    float[] values = new float[rows.size()];
    int[] statuses = new int[rows.size()];
    for (int i = 0; i < series.length; i++) {
      Row row = rows.get(i);
      series[i] = row.series();
      times[i] = Micros.of(row.sample().time());
      values[i] = (float) row.sample().value();
      statuses[i] = row.sample().status();
    }
    session.update(sql, series, times, values, statuses);
  }

  void storeEvents(String server, List<AlarmEvent> events) throws SQLException {
    inParts(
        events.stream().filter(event -> Micros.of(event.time()) >= horizon).toList(),
        RECORD_WEIGHT,
        rows ->
            session.update(
                """
                INSERT INTO pacvar_events (server, event_id, time, name, area, condition, message, severity, active,
                  acknowledged, suppressed_or_shelved, comment, user_name)
                SELECT ?, * FROM unnest(?::bytea[], ?::timestamptz[], ?::text[], ?::text[], ?::text[], ?::text[], ?::int4[], ?::bool[],
                  ?::bool[], ?::bool[], ?::text[], ?::text[]) ON CONFLICT DO NOTHING""",
                server,
                rows.stream()
                    .map(e -> ((ByteString) requireNonNull(e.field("EventId"))).bytesOrEmpty())
                    .toArray(byte[][]::new),
                DatabaseSession.column(rows, e -> Instant.ofEpochMilli(Stamps.toMillis(e.time()))),
                DatabaseSession.column(rows, AlarmEvent::source),
                DatabaseSession.column(rows, AlarmEvent::area),
                DatabaseSession.column(rows, e -> e.field("ConditionName")),
                DatabaseSession.column(
                    rows, e -> ((LocalizedText) requireNonNull(e.field("Message"))).text()),
                DatabaseSession.column(rows, AlarmEvent::severity),
                DatabaseSession.column(rows, AlarmEvent::active),
                DatabaseSession.column(rows, AlarmEvent::acked),
                DatabaseSession.column(rows, e -> e.field("SuppressedOrShelved")),
                DatabaseSession.column(rows, AlarmEvent::comment),
                DatabaseSession.column(rows, AlarmEvent::user)));
  }

  void storeAudit(String server, Map<Long, AuditRecord> records) throws SQLException {
    inParts(
        records.entrySet().stream()
            .filter(entry -> entry.getValue().timeMs() * 1000 >= horizon)
            .toList(),
        RECORD_WEIGHT,
        rows -> {
          List<AuditRecord> some = rows.stream().map(Map.Entry::getValue).toList();
          session.update(
              """
              INSERT INTO pacvar_audit (server, id, time, kind, user_name, origin, target, action, old_value, new_value, result)
              SELECT ?, * FROM unnest(?::int8[], ?::timestamptz[], ?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::text[],
                ?::text[], ?::text[]) ON CONFLICT DO NOTHING""",
              server,
              DatabaseSession.column(rows, Map.Entry::getKey),
              DatabaseSession.column(some, r -> Instant.ofEpochMilli(r.timeMs())),
              DatabaseSession.column(some, r -> r.type().label()),
              DatabaseSession.column(some, AuditRecord::user),
              DatabaseSession.column(some, AuditRecord::origin),
              DatabaseSession.column(some, AuditRecord::target),
              DatabaseSession.column(some, AuditRecord::action),
              DatabaseSession.column(some, AuditRecord::before),
              DatabaseSession.column(some, AuditRecord::after),
              DatabaseSession.column(some, AuditRecord::result));
        });
  }

  private <T> void inParts(List<T> rows, int weight, Insert<T> insert) throws SQLException {
    for (int from = 0; from < rows.size(); ) {
      int most = Math.max(1, pace.rows() / weight);
      int to = Math.min(rows.size(), from + most);
      long began = System.nanoTime();
      insert.run(rows.subList(from, to));
      if (2 * (to - from) > most) {
        pace.finished(began);
      }
      from = to;
    }
  }
}
