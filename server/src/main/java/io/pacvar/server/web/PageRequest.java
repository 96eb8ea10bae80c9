package io.pacvar.server.web;

import com.fasterxml.jackson.databind.JsonNode;
import io.pacvar.model.Actor;
import io.pacvar.model.Engine;
import io.pacvar.model.FieldType;
import io.pacvar.model.Point;
import io.pacvar.model.Variable;
import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.internal.Times;
import io.pacvar.server.plant.Numbers;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Who asks, and the parameters of the query or the members of the body. */
record PageRequest(Actor actor, JsonNode values) {
  private static final int MAX_TEXT = 1000;

  /** Empty if it is missing. */
  String text(String name) {
    return text(name, MAX_TEXT);
  }

  String text(String name, int most) {
    JsonNode value = values.path(name);
    String text = value.isNull() ? "" : value.asText();
    if (value.isContainerNode() || text.length() > most) {
      throw Rejection.of(name, "give text of " + most + " characters at most");
    }
    return text;
  }

  /** One of some words; empty if it is missing. */
  String choice(String name, Collection<String> words) {
    String text = text(name);
    if (!text.isEmpty() && !words.contains(text)) {
      throw Rejection.of(
          name,
          Texts.quote(text)
              + " is no "
              + name
              + "; give one of "
              + String.join(", ", new TreeSet<>(words)));
    }
    return text;
  }

  /** What "since" and "until" name, in the forms that the commands take. */
  Times.Span span(ZoneId zone, String defaultSince) {
    try {
      return new Times(zone)
          .span(
              text("since").isBlank() ? defaultSince : text("since").strip(),
              text("until").strip());
    } catch (BadInput e) {
      throw new Rejection(422, String.valueOf(e.getMessage()));
    }
  }

  boolean flag(String name) {
    return text(name).equals("true");
  }

  double number(String name, double least, double most) {
    double value = parse(name, text(name), FieldType.DOUBLE);
    if (value < least || value > most) {
      throw Rejection.of(
          name,
          "give a number from "
              + FieldType.DOUBLE.format(least)
              + " to "
              + FieldType.DOUBLE.format(most));
    }
    return value;
  }

  /** 0 if it is missing. */
  int index(String name) {
    return text(name).isEmpty() ? 0 : (int) number(name, 0, 1_000_000);
  }

  /** A value as a person types it. */
  static double parse(String name, String text, FieldType type) {
    try {
      double value =
          type == FieldType.BOOLEAN
              ? Numbers.truth(text).map(on -> on ? 1.0 : 0.0).orElse(Double.NaN)
              : text.isBlank() ? Double.NaN : Numbers.POINT.parse(text);
      if (!type.fits(value)) {
        throw Rejection.of(name, "give " + type.expectation());
      }
      return value;
    } catch (NumberFormatException e) {
      throw Rejection.of(
          name, String.valueOf(e.getMessage()).replaceFirst(", or for a tag list.*", ""));
    }
  }

  /** The variable or channel that "name" names. A command also says which id it means by that. */
  Point point(Engine engine) {
    if (!(engine.block(text("name")) instanceof Point point)) {
      throw new Rejection(
          404, "the plant has no " + Texts.quote(text("name")) + "; a reload may have removed it");
    }
    if (values.has("id") && index("id") != point.id()) {
      throw new Rejection(
          409, point.name() + " is another variable since the last reload; look again");
    }
    return point;
  }

  Variable variable(Engine engine) {
    if (point(engine) instanceof Variable variable) {
      return variable;
    }
    throw new Rejection(404, text("name") + " is a channel; name a variable");
  }

  /** The part of a list that "from" asks for, with its place in the whole. */
  <T> Map<String, @Nullable Object> page(List<T> all, int size, Function<T, Object> row) {
    int from = Math.min(index("from"), Math.max(0, all.size() - 1) / size * size);
    return Json.of(
        "total",
        all.size(),
        "from",
        from,
        "size",
        size,
        "rows",
        all.subList(from, Math.min(all.size(), from + size)).stream().map(row).toList());
  }
}
