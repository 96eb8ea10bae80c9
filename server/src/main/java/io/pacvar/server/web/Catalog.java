package io.pacvar.server.web;

import io.pacvar.model.Channel;
import io.pacvar.model.Device;
import io.pacvar.model.Variable;
import io.pacvar.server.events.Event;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PlantWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The plant in the order that the page lists it, ready to be searched. It follows each reload. */
final class Catalog {
  private static final int SEARCHES_KEPT = 16;

  /** What one plant comes to. */
  private static final class Index {
    final Plant plant;
    final List<Variable> variables;
    final List<String> texts;
    @Nullable List<Channel> channels;
    @Nullable PlantWriter writer;
    final Map<String, Integer> areas = new TreeMap<>();
    final Map<List<String>, List<Variable>> found = new LinkedHashMap<>();

    Index(Plant plant) {
      this.plant = plant;
      variables =
          plant.engine().variables().stream()
              .sorted(Comparator.comparing(variable -> plant.tag(variable).area()))
              .toList();
      texts =
          variables.stream()
              .map(
                  variable ->
                      (variable.name() + " " + plant.tag(variable).description())
                          .toLowerCase(Locale.ROOT))
              .toList();

      variables.forEach(variable -> areas.merge(plant.tag(variable).area(), 1, Integer::sum));
    }
  }

  private final Backend backend;
  private @Nullable Index index;

  Catalog(Backend backend) {
    this.backend = backend;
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

  /** The variables in an area or below it whose name or description has each word of a search. */
  synchronized List<Variable> search(String area, String search) {
    Index now = index();
    if (now.found.size() > SEARCHES_KEPT) {
      now.found.remove(now.found.keySet().iterator().next());
    }
    return now.found.computeIfAbsent(
        List.of(area, search),
        key -> {
          List<String> words = List.of(search.toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
          var found = new ArrayList<Variable>();
          for (int i = 0; i < now.variables.size(); i++) {
            if (hasAll(now.texts.get(i), words)
                && (area.isEmpty()
                    || Event.reaches(now.plant.tag(now.variables.get(i)).area(), area))) {
              found.add(now.variables.get(i));
            }
          }
          return found;
        });
  }

  private static boolean hasAll(String text, List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      if (!text.contains(words.get(i))) {
        return false;
      }
    }
    return true;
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
                  Comparator.comparing(Catalog::device)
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
