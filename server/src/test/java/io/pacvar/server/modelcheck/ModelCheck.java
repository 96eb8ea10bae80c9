package io.pacvar.server.modelcheck;

import io.pacvar.model.Change;
import io.pacvar.model.Engine;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.MemoryStore;
import io.pacvar.server.store.Restoration;
import io.pacvar.server.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Plays sequences of events, and keeps the shortest one that breaks each rule. */
public final class ModelCheck {
  /** Whether the engine on the class path is a release's, which says nothing of what a scan did. */
  static final boolean ON_RELEASE = Boolean.getBoolean("modelcheck.release");

  final Map<String, List<Event>> violations = new TreeMap<>();
  long sequences;
  private final Setup setup;
  private final Supplier<Run.Disk> disks;

  ModelCheck(Setup setup, Supplier<Run.Disk> disks) {
    this.setup = setup;
    this.disks = disks;
  }

  static Run.Disk inMemory() {
    var store = new MemoryStore();
    return new Run.Disk() {
      @Override
      public void commit(List<Change> changes) {
        store.commit(changes);
      }

      @Override
      public void restore(Engine engine) {
        store.restore(engine);
      }
    };
  }

  /** The real store, opened only at a restart. */
  static Run.Disk onDisk(Path directory) {
    var unwritten = new ArrayList<Change>();
    return new Run.Disk() {
      private DataFolder folder;

      @Override
      public void commit(List<Change> changes) {
        unwritten.addAll(changes);
      }

      @Override
      public void restore(Engine engine) {
        try {
          folder =
              folder != null ? folder : new DataFolder(Files.createTempDirectory(directory, "run"));
          try (var store = new Store(folder, 100)) {
            store.commit(unwritten, List.of());
            unwritten.clear();
            Restoration.apply(store, engine, engine::block).commit();
          }
        } catch (IOException | SQLException e) {
          throw new IllegalStateException(e);
        }
      }
    };
  }

  /** Plays every sequence of up to {@code depth} events. */
  ModelCheck everySequence(int depth) {
    extend(new ArrayList<>(), new Run(setup, disks.get()), depth);
    return this;
  }

  /**
   * An engine cannot be copied, so the first branch goes on with the run and the others replay it.
   */
  private void extend(List<Event> played, Run reached, int depth) {
    Run run = reached;
    for (Event event : Event.ALL.stream().filter(reached::allows).toList()) {
      if (run == null) {
        run = new Run(setup, disks.get());
        played.forEach(run::play);
      }
      played.add(event);
      if (holds(run, played) && played.size() < depth) {
        extend(played, run, depth);
      }
      played.remove(played.size() - 1);
      run = null;
    }
  }

  ModelCheck randomSequences(long seed, int count, int length) {
    var random = new Random(seed);
    for (int i = 0; i < count; i++) {
      var run = new Run(setup, disks.get());
      var played = new ArrayList<Event>();
      do {
        List<Event> possible = Event.ALL.stream().filter(run::allows).toList();
        played.add(possible.get(random.nextInt(possible.size())));
      } while (holds(run, played) && played.size() < length);
    }
    return this;
  }

  private boolean holds(Run run, List<Event> played) {
    sequences++;
    try {
      run.play(played.get(played.size() - 1));
      return true;
    } catch (Oracle.Violation violation) {
      violations.merge(
          violation.getMessage(),
          shrink(played, violation.getMessage()),
          (old, next) -> next.size() < old.size() ? next : old);
      return false;
    }
  }

  /**
   * Prints the faults of the engine on the class path, for the policies that release 0b6528b has.
   */
  public static void main(String[] arguments) {
    Path scratch = Path.of(arguments[0]);
    var faults = new TreeMap<String, List<Event>>();
    for (Setup setup : Setup.all()) {
      if (setup.isReleased()) {
        new ModelCheck(setup, () -> onDisk(scratch))
            .everySequence(2)
            .randomSequences(1, 40, 6)
            .violations
            .forEach(
                (rule, events) ->
                    faults.merge(
                        setup.kind() + ": " + rule,
                        events,
                        (old, next) -> next.size() < old.size() ? next : old));
      }
    }
    faults.forEach((rule, events) -> System.out.println(rule + " after " + events));
  }

  /** Leaves out the events that the violation does not need. */
  private List<Event> shrink(List<Event> events, String rule) {
    for (int length = events.size() > 6 && !violations.containsKey(rule) ? events.size() / 2 : 0;
        length > 0;
        length--) {
      for (int from = 0; from + length <= events.size(); from++) {
        var fewer = new ArrayList<>(events);
        fewer.subList(from, from + length).clear();
        if (breaks(fewer, rule)) {
          return shrink(fewer, rule);
        }
      }
    }
    return List.copyOf(events);
  }

  private boolean breaks(List<Event> events, String rule) {
    var run = new Run(setup, disks.get());
    try {
      events.stream().takeWhile(run::allows).forEach(run::play);
      return false;
    } catch (Oracle.Violation violation) {
      return rule.equals(violation.getMessage());
    }
  }
}
