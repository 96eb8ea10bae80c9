package io.pacvar.server.web;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.Channel;
import io.pacvar.model.Device;
import io.pacvar.model.Variable;
import io.pacvar.model.VariableFields;
import io.pacvar.server.events.Event;
import io.pacvar.server.internal.TextSearch;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PlantWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The plant in the order that the page lists it, ready to be searched. It follows each reload. */
final class VariableCatalog {
  private static final int SEARCHES_KEPT = 16;

  /** What one plant comes to. */
  private static final class Index {
    final Plant plant;
    final List<Variable> variables;
    @Nullable List<String> texts;
    @Nullable List<Channel> channels;
    @Nullable PlantWriter writer;
    final Map<String, List<Variable>> areas = new TreeMap<>();
    final Map<List<String>, List<Variable>> found = new LinkedHashMap<>();

    Index(Plant plant) {
      this.plant = plant;
      variables =
          plant.engine().variables().stream()
              .sorted(Comparator.comparing(variable -> plant.tag(variable).area()))
              .toList();
      variables.forEach(
          variable ->
              areas
                  .computeIfAbsent(plant.tag(variable).area(), area -> new ArrayList<>())
                  .add(variable));
    }
  }

  private final Backend backend;

  /** The last scan before a variable was given another channel; 0 once the texts have followed. */
  private final AtomicLong reboundAt = new AtomicLong();

  @GuardedBy("this")
  private @Nullable Index index;

  VariableCatalog(Backend backend) {
    this.backend = backend;
    backend
        .commands()
        .listen(
            (actor, command, outcome) -> {
              if (outcome.changes().stream()
                  .anyMatch(
                      change ->
                          change.field() == VariableFields.CHID
                              && change.before() != change.after())) {
                reboundAt.set(backend.loop().stamp());
              }
            });
  }

  static String device(Channel channel) {
    Device device = channel.device();
    return device == null ? "" : device.label();
  }

  @SuppressWarnings("ReferenceEquality") // Each reload makes a new plant.
  private synchronized Index index() {
    Plant plant = backend.plant().get();
    if (index == null || index.plant != plant) {
      index = new Index(plant);
    }
    return index;
  }

  /**
   * The variables in an area or below it whose name, description, device or node has each word of a
   * search.
   */
  synchronized List<Variable> search(String area, String search) {
    Index now = index();
    long rebound = reboundAt.get();
    if (rebound != 0 && rebound != backend.loop().stamp() && reboundAt.compareAndSet(rebound, 0)) {
      now.texts = null;
      now.found.clear();
    }
    if (now.found.size() > SEARCHES_KEPT) {
      now.found.remove(now.found.keySet().iterator().next());
    }
    return now.found.computeIfAbsent(
        List.of(area, search),
        key -> {
          var words = TextSearch.of(search);
          List<String> texts = words.isEmpty() ? List.of() : texts(now);
          var found = new ArrayList<Variable>();
          for (int i = 0; i < now.variables.size(); i++) {
            if ((words.isEmpty() || words.finds(texts.get(i)))
                && (area.isEmpty()
                    || Event.reaches(now.plant.tag(now.variables.get(i)).area(), area))) {
              found.add(now.variables.get(i));
            }
          }
          return found;
        });
  }

  private List<String> texts(Index now) {
    if (now.texts == null) {
      now.texts =
          now.variables.stream()
              .map(
                  variable -> {
                    Channel channel = variable.channel();
                    return TextSearch.fold(
                        variable.name()
                            + " "
                            + now.plant.tag(variable).description()
                            + (channel == null || channel.device() == null
                                ? ""
                                : " " + device(channel) + " " + node(channel)));
                  })
              .toList();
    }
    return now.texts;
  }

  /** The variables that each area has of its own. */
  Map<String, List<Variable>> byArea() {
    return index().areas;
  }

  /** Every area, with those that only hold others. */
  List<String> areas() {
    var all = new TreeSet<String>();
    for (String area : index().areas.keySet()) {
      for (String path = area;
          !path.isEmpty();
          path = path.substring(0, Math.max(0, path.lastIndexOf('/')))) {
        all.add(path);
      }
    }
    return List.copyOf(all);
  }

  synchronized List<Channel> channels() {
    Index now = index();
    if (now.channels == null) {
      now.channels =
          now.plant.engine().channels().stream()
              .sorted(
                  Comparator.comparing(VariableCatalog::device)
                      .thenComparing(Channel::bank)
                      .thenComparingInt(Channel::id))
              .toList();
    }
    return now.channels;
  }

  /** A channel's node, with its part; empty if it has none. */
  synchronized String node(Channel channel) {
    Index now = index();
    if (now.writer == null) {
      now.writer = new PlantWriter(now.plant);
    }
    DeviceSettings.Wire wire = now.writer.wire(channel);
    return wire == null ? "" : wire.place();
  }
}
