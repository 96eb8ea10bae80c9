package io.pacvar.server.bench;

import io.pacvar.model.Scan;
import io.pacvar.server.Stamps;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemNotification;

/** Counts the notifications of values that go up by one, and the steps that never came. */
final class Tally implements Consumer<MonitoredItemNotification> {
  private final int[] lowest;
  private final int[] highest;
  private final int[] seen;
  private DoubleStream.Builder ages = DoubleStream.builder();

  Tally(int items) {
    lowest = new int[items];
    highest = new int[items];
    seen = new int[items];
  }

  @Override
  public synchronized void accept(MonitoredItemNotification notification) {
    int item = notification.getClientHandle().intValue();
    DataValue value = notification.getValue();
    if (value.value().value() instanceof Number number) {
      lowest[item] =
          seen[item]++ == 0 ? number.intValue() : Math.min(lowest[item], number.intValue());
      highest[item] = Math.max(highest[item], number.intValue());
      if (item % 97 == 0) {
        ages.add((Stamps.now() - value.sourceTime().getUtcTime()) / (double) Scan.TICKS_PER_MS);
      }
    }
  }

  synchronized void reset() {
    Arrays.fill(seen, 0);
    Arrays.fill(highest, 0);
    ages = DoubleStream.builder();
  }

  synchronized long received() {
    return IntStream.of(seen).asLongStream().sum();
  }

  synchronized long lost() {
    return IntStream.range(0, seen.length)
        .filter(i -> seen[i] > 0)
        .mapToLong(i -> highest[i] - lowest[i] + 1L - seen[i])
        .sum();
  }

  /** The 99th percentile of the time from the change to the client, in ms. */
  synchronized double latency() {
    DoubleStream all = ages.build();
    ages = DoubleStream.builder();
    return Lab.percentile(all, 0.99);
  }
}
