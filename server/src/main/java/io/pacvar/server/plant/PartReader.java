package io.pacvar.server.plant;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the keys {@code index}, {@code member} and {@code as}. */
final class PartReader {
  static final List<String> KEYS = List.of("index", "member", "as");
  private static final Map<String, Part.As> TYPES =
      Section.options(List.of(Part.As.values()), Part.As::label);

  /** The columns that have had their one warning, each after its file's name. */
  private final Set<String> warned = new HashSet<>();

  Part read(Section entry, boolean hasNode) {
    if (!entry.has("index") && !entry.has("member") && !entry.has("as")) {
      KEYS.forEach(entry::item);
      return Part.WHOLE;
    }
    List<Integer> index =
        value(
            entry,
            hasNode,
            "index",
            Part::parseIndex,
            "count from 0, as in 3, or \"1,2\" for a matrix");
    String member =
        value(
            entry,
            hasNode,
            "member",
            text -> Part.parseMember(text) == null ? null : text,
            "write a path of up to "
                + Part.MAX_STEPS
                + " steps, such as Motor.Speed or \"Zones[2].Level\"");
    Part.As as =
        value(
            entry,
            hasNode,
            "as",
            text -> Section.match(text, TYPES),
            "use one of " + String.join(", ", TYPES.keySet()));
    return new Part(
        requireNonNullElse(index, List.of()),
        requireNonNullElse(member, ""),
        as,
        entry.source().isTagList());
  }

  /**
   * In a tag list a cell that makes no sense is ignored, since its column may be someone else's.
   */
  private <T> @Nullable T value(
      Section entry,
      boolean hasNode,
      String key,
      Function<String, @Nullable T> parse,
      String remedy) {
    boolean row = entry.source().isTagList();
    String text = row ? entry.plainText(key) : String.join(",", entry.texts(key));
    T value = text.isEmpty() || !hasNode ? null : parse.apply(text);
    if (value == null && !text.isEmpty()) {
      String problem =
          hasNode
              ? Texts.quote(text) + " is not usable; " + remedy
              : "needs a node; add one, or remove this";
      if (!row) {
        entry.error(key, problem);
      } else if (warned.add(entry.source().file() + key)) {
        entry.warning(
            "column "
                + key.toUpperCase(Locale.ROOT)
                + " is ignored here and in rows like it: "
                + problem);
      }
    }
    return value;
  }
}
