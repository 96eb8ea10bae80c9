package io.pacvar.server.simulation;

import java.util.PriorityQueue;

/** The one thread of the simulation: tasks in the order of their times. */
final class VirtualTime {
  private record Task(long at, long number, Runnable work) {}

  private final PriorityQueue<Task> tasks =
      new PriorityQueue<>(
          (a, b) -> a.at != b.at ? Long.compare(a.at, b.at) : Long.compare(a.number, b.number));
  private long numbered;
  long now;

  void after(long ms, Runnable work) {
    tasks.add(new Task(now + ms, numbered++, work));
  }

  void every(int ms, Runnable work) {
    after(
        ms,
        () -> {
          every(ms, work);
          work.run();
        });
  }

  void pass(long ms) {
    long end = now + ms;
    while (tasks.peek().at <= end) {
      runNext();
    }
    now = Math.max(now, end);
  }

  void runNext() {
    Task next = tasks.remove();
    now = Math.max(now, next.at);
    next.work.run();
  }
}
