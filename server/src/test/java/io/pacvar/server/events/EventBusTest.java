package io.pacvar.server.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.junit.jupiter.api.Test;

class EventBusTest {
  private record Taker(Consumer<List<? extends Event>> take) implements EventBus.Listener {
    @Override
    public void accept(List<? extends Event> events) {
      take.accept(events);
    }

    @Override
    public void missed(int count) {}
  }

  @Test
  void aListenerThatFailsCostsTheOthersNoEvent() {
    var heard = new CopyOnWriteArrayList<Event>();
    Event event = PlainEvent.marker(NodeIds.BaseEventType, "one");
    try (var bus = new EventBus()) {
      bus.add(
          new Taker(
              events -> {
                throw new IllegalStateException("broken");
              }));
      bus.add(new Taker(heard::addAll));
      bus.publish(List.of(event));
    }
    assertThat(heard).containsExactly(event);
  }
}
