package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What a discovery has left out, counted by reason. */
final class SkippedNodes {
  private static final int EXAMPLES = 3;

  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Map<String, List<String>> examples = new HashMap<>();

  void add(String reason, String what) {
    if (counts.merge(reason, 1, Integer::sum) <= EXAMPLES) {
      examples.computeIfAbsent(reason, key -> new ArrayList<>()).add(Texts.quote(what));
    }
  }

  void tell(Consumer<String> remarks) {
    counts.forEach(
        (reason, count) ->
            remarks.accept(
                Texts.printable(
                    "Left out "
                        + count
                        + " ("
                        + String.join(", ", requireNonNull(examples.get(reason)))
                        + (count > EXAMPLES ? ", ..." : "")
                        + "): "
                        + reason)));
  }
}
