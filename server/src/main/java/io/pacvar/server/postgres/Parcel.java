package io.pacvar.server.postgres;

import io.pacvar.server.Stamps;
import io.pacvar.server.alarms.AlarmEvent;
import io.pacvar.server.history.Outflow;
import io.pacvar.server.store.AuditRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What goes to PostgreSQL in one transaction. Samples are in columns, as the statement takes them.
 */
final class Parcel implements Outflow.Sink {
  final IntStream.Builder series = IntStream.builder();
  final LongStream.Builder micros = LongStream.builder();
  final DoubleStream.Builder values = DoubleStream.builder();
  final LongStream.Builder statuses = LongStream.builder();
  final List<AlarmEvent> events = new ArrayList<>();
  NavigableMap<Long, AuditRecord> audit = new TreeMap<>();
  long damaged;

  @Override
  public void sample(int id, long time, double value, int status) {
    series.add(id);
    // Rounded up, since the mark of a stop follows the last sample by 100 ns.
    micros.add(Math.floorDiv(time - Stamps.fromMillis(0) + 9, 10));
    values.add(value);
    statuses.add(Integer.toUnsignedLong(status));
  }

  @Override
  public void event(AlarmEvent event) {
    events.add(event);
  }

  @Override
  public void damaged(int count) {
    damaged += count;
  }
}
