package io.pacvar.server.reload;

import io.pacvar.server.Texts;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two sets of plant keys. */
final class KeyComparison {
  private static final int MAX_TEXT = 80;

  private KeyComparison() {}

  /** Each key that differs, by its dotted name, with the two values in words. */
  static Map<String, String> differing(Map<String, Object> before, Map<String, Object> after) {
    Map<String, Object> old = flatten("", before, new LinkedHashMap<>());
    Map<String, Object> next = flatten("", after, new LinkedHashMap<>());
    var found = new LinkedHashMap<String, String>();
    Stream.concat(old.keySet().stream(), next.keySet().stream())
        .filter(key -> !Objects.equals(old.get(key), next.get(key)))
        .forEach(
            key -> found.put(key, key + " " + show(old.get(key)) + " -> " + show(next.get(key))));
    return found;
  }

  private static Map<String, Object> flatten(
      String prefix, Map<?, ?> keys, Map<String, Object> into) {
    keys.forEach(
        (key, value) -> {
          if (value instanceof Map<?, ?> inner) {
            flatten(prefix + key + ".", inner, into);
          } else {
            into.put(prefix + key, value);
          }
        });
    return into;
  }

  private static String show(@Nullable Object value) {
    if (value instanceof String text) {
      return "'" + Texts.shorten(text, MAX_TEXT) + "'";
    }
    return value == null
        ? "none"
        : value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }
}
