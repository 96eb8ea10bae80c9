package io.pacvar.server.web;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON objects, as maps. */
final class Json {
  static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(4).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private Json() {}

  /** Names and values in turn. A number that is not finite becomes null. */
  static Map<String, @Nullable Object> of(@Nullable Object... namesAndValues) {
    return with(new LinkedHashMap<>(), namesAndValues);
  }

  static Map<String, @Nullable Object> with(
      Map<String, @Nullable Object> object, @Nullable Object... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      object.put(
          (String) requireNonNull(namesAndValues[i]),
          value instanceof Double number && !Double.isFinite(number) ? null : value);
    }
    return object;
  }
}
