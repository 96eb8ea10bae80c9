package io.pacvar.server.web;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.Channel;
import io.pacvar.model.FieldType;
import io.pacvar.model.StoredState;
import io.pacvar.model.Variable;
import io.pacvar.server.events.Event;
import io.pacvar.server.internal.LoopFacts;
import io.pacvar.server.internal.TextSearch;
import io.pacvar.server.loopcheck.LoopChecks;
import io.pacvar.server.loopcheck.Result;
import io.pacvar.server.loopcheck.Standing;
import io.pacvar.server.plant.Plant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every loop of the report: the variables that are wired, and all that was ever checked. */
final class LoopList {
  private static final int PER_LOCK = 500;

  /**
   * One line of the report.
   *
   * @param variable null if it has left the plant, or has no channel on a device any more
   */
  record Loop(String name, @Nullable Variable variable, String area, Standing standing) {
    /** A failure counts until it is retested. A pass of what is gone says nothing of the plant. */
    boolean counts() {
      return variable != null || standing == Standing.FAILED;
    }
  }

  private record Snapshot(Object plant, Map<Variable, Loop> wired, List<Loop> gone) {}

  private final Backend backend;
  private final VariableCatalog catalog;
  private final ShortCache<Snapshot> snapshot = new ShortCache<>(5000, this::snapshot);

  LoopList(Backend backend, VariableCatalog catalog) {
    this.backend = backend;
    this.catalog = catalog;
  }

  void forget() {
    snapshot.forget();
  }

  private Snapshot now() {
    if (snapshot.get().plant() != backend.plant().get()) {
      snapshot.forget();
    }
    return snapshot.get();
  }

  /** The scan gets its turn in between. */
  private Snapshot snapshot() {
    Object plant = backend.plant().get();
    var wired = new LinkedHashMap<Variable, Loop>();
    List<Variable> variables = catalog.search("", "");
    for (int from = 0; from < variables.size(); from += PER_LOCK) {
      List<Variable> some = variables.subList(from, Math.min(variables.size(), from + PER_LOCK));
      backend
          .loop()
          .locked(
              () ->
                  some.stream()
                      .filter(LoopChecks::isWired)
                      .forEach(
                          variable ->
                              wired.put(
                                  variable,
                                  new Loop(
                                      variable.name(),
                                      variable,
                                      backend.tag(variable).area(),
                                      backend.checks().standing(variable)))));
    }
    var names = new TreeSet<>(backend.checks().checkedNames());
    wired.keySet().forEach(variable -> names.remove(variable.name()));
    return new Snapshot(
        plant,
        wired,
        names.stream().map(this::gone).sorted(Comparator.comparing(Loop::area)).toList());
  }

  private Loop gone(String name) {
    Result last = backend.checks().results(name, 1).get(0);
    return new Loop(
        name, null, factsOf(name, last).area(), last.passed() ? Standing.STALE : Standing.FAILED);
  }

  /** In the page's order, and those that are gone last. */
  List<Loop> search(String area, String words) {
    Snapshot now = now();
    var search = TextSearch.of(words);
    Stream<Loop> wired =
        now.wired().isEmpty()
            ? Stream.empty()
            : catalog.search(area, words).stream()
                .flatMap(variable -> Stream.ofNullable(now.wired().get(variable)));
    return Stream.concat(
            wired,
            now.gone().stream()
                .filter(
                    loop ->
                        Event.reaches(loop.area(), area)
                            && search.finds(TextSearch.fold(loop.name()))))
        .toList();
  }

  /** What a variable is now. */
  LoopFacts factsOf(Variable variable) {
    Plant.Tag tag = backend.tag(variable);
    Channel channel = backend.loop().read(variable::channel);
    String node = channel == null ? "" : catalog.node(channel);
    boolean analog = variable.kind().isAnalog();
    return backend
        .loop()
        .read(
            () ->
                new LoopFacts(
                    variable.bank().name(),
                    tag.area(),
                    tag.description(),
                    tag.unit(),
                    analog ? FieldType.FLOAT.format(AnalogFields.LOENG.get(variable)) : "",
                    analog ? FieldType.FLOAT.format(AnalogFields.HIENG.get(variable)) : "",
                    channel == null ? "" : channel.name(),
                    channel == null ? "" : VariableCatalog.device(channel),
                    node));
  }

  /**
   * What a loop was when it was checked. Of an older release's result, only what has not changed
   * since is known.
   */
  LoopFacts factsOf(String name, Result result) {
    LoopFacts kept = result.facts();
    if (kept != null) {
      return kept;
    }
    String type = result.identity().split(" ", -1)[0];
    if (!(backend.engine().block(name) instanceof Variable variable)) {
      return new LoopFacts(type, "", "", "", "", "", "", "", "");
    }
    LoopFacts now = factsOf(variable);
    return backend.loop().read(() -> StoredState.basis(backend.engine(), variable))
            == result.basis()
        ? now
        : new LoopFacts(type, now.area(), now.description(), "", "", "", "", "", "");
  }

  /** The loop as it is, or as it last was. */
  LoopFacts factsOf(Loop loop) {
    Variable variable = loop.variable();
    return variable != null
        ? factsOf(variable)
        : factsOf(loop.name(), backend.checks().results(loop.name(), 1).get(0));
  }
}
