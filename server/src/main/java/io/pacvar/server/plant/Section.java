package io.pacvar.server.plant;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.model.FieldType;
import io.pacvar.server.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One mapping of a plant file, or one row of a tag list, read key by key. A getter that meets a bad
 * value reports it and returns the fallback, so that reading goes on to the other errors.
 */
final class Section {
  private static final int MAX_TEXT = 1000;
  private static final Map<String, String> FOLDED = new ConcurrentHashMap<>();

  /** Where sections come from. In a tag list, keys are columns and empty cells are absent. */
  record Source(String file, boolean isTagList, Numbers numbers, Problems problems) {
    private void report(boolean error, int line, String prefix, String message) {
      if (isTagList) {
        problems.inRow(error, file, line, prefix, message);
      } else if (error) {
        problems.error(file, line, prefix + message);
      } else {
        problems.warning(file, line, prefix + message);
      }
    }
  }

  private final Source source;
  private final Item.Mapping mapping;
  private final boolean[] used;

  /** A bit for the hash of each key, since most keys that are asked for are absent. */
  private final long present;

  private final List<String> known = new ArrayList<>();
  private String label;

  Section(Source source, Item item, String label) {
    this.source = source;
    this.label = label;
    if (item instanceof Item.Mapping map) {
      mapping = map;
    } else {
      mapping = new Item.Mapping(item.line(), List.of(), List.of());
      if (!(item instanceof Item.Scalar scalar && scalar.text().isEmpty())) {
        error(
            item instanceof Item.Faulty faulty
                ? faulty.problem()
                : "expected keys with values, as in {name: value}");
      }
    }
    used = new boolean[mapping.keys().size()];
    long bits = 0;
    for (int i = 0; i < used.length; i++) {
      bits |= 1L << mapping.keys().get(i).folded().hashCode();
    }
    present = bits;
  }

  /** Reads the entries of a long list, and gives up once there are more errors than are shown. */
  static void forEach(Source source, List<Item> items, String label, Consumer<Section> reader) {
    for (int i = 0; i < items.size() && !source.problems().isFull(); i++) {
      if (i % 256 == 255) {
        HeapLimit.require();
      }
      reader.accept(new Section(source, items.get(i), label));
    }
  }

  Source source() {
    return source;
  }

  /** The file and line, for a message about another place. */
  Place place() {
    return new Place(source.file(), mapping.line());
  }

  record Place(String file, int line) {
    @Override
    public String toString() {
      return file + ":" + line;
    }
  }

  void relabel(String next) {
    label = next;
  }

  void error(String message) {
    report(true, mapping.line(), message);
  }

  private void report(boolean error, int line, String message) {
    source.report(error, line, prefix(), message);
  }

  void error(String key, String message) {
    laterErrors(key).accept(message);
  }

  /** Takes the errors of a key that show only later. It does not keep the section alive. */
  Consumer<String> laterErrors(String key) {
    int at = indexOf(key);
    String name = at < 0 ? key : mapping.keys().get(at).text();
    int line = at < 0 ? mapping.line() : mapping.values().get(at).line();
    Source from = source;
    String prefix = prefix();
    return message ->
        from.report(
            true, line, prefix, (from.isTagList() ? "column " : "") + name + ": " + message);
  }

  void warning(String message) {
    report(false, mapping.line(), message);
  }

  private String prefix() {
    String row = source.isTagList() ? "row " + mapping.line() + ", " : "";
    return label.isEmpty() ? row : row + label + ": ";
  }

  private int indexOf(String key) {
    String folded = FOLDED.get(key);
    if (folded == null) {
      folded = FOLDED.computeIfAbsent(key, Texts::fold);
    }
    if ((present & (1L << folded.hashCode())) == 0) {
      return -1;
    }
    for (int i = 0; i < used.length; i++) {
      if (mapping.keys().get(i).folded().equals(folded)) {
        return i;
      }
    }
    return -1;
  }

  boolean has(String key) {
    return indexOf(key) >= 0;
  }

  /** Counts a key as read, whatever it holds. */
  void skip(Item.Key key) {
    used[mapping.keys().indexOf(key)] = true;
  }

  void skip(String key) {
    used[indexOf(key)] = true;
  }

  /** The keys that no getter has asked for yet. */
  List<Item.Key> unread() {
    var keys = new ArrayList<Item.Key>();
    for (int i = 0; i < used.length; i++) {
      if (!used[i]) {
        keys.add(mapping.keys().get(i));
      }
    }
    return keys;
  }

  @Nullable Item item(String key) {
    if (!source.isTagList()) {
      known.add(key);
    }
    int at = indexOf(key);
    if (at < 0) {
      return null;
    }
    used[at] = true;
    Item item = mapping.values().get(at);
    if (item instanceof Item.Faulty faulty) {
      error(key, faulty.problem());
      return null;
    }
    return item;
  }

  private @Nullable String scalar(String key, @Nullable Item item) {
    if (item instanceof Item.Scalar scalar && scalar.text().length() <= MAX_TEXT) {
      return scalar.text().strip();
    }
    if (item instanceof Item.Faulty faulty) {
      error(key, faulty.problem());
    } else if (item != null) {
      error(
          key,
          item instanceof Item.Scalar
              ? "longer than " + MAX_TEXT + " characters; shorten it"
              : "expected a single value; quote text that starts with a bracket");
    }
    return null;
  }

  String text(String key, String fallback) {
    return requireNonNullElse(scalar(key, item(key)), fallback);
  }

  /** Reports a key that is absent or empty. */
  boolean require(String key, String example) {
    int at = indexOf(key);
    boolean given =
        at >= 0
            && !(mapping.values().get(at) instanceof Item.Scalar scalar && scalar.text().isBlank());
    if (!given) {
      error(key, "missing; give one, such as " + example);
    }
    return given;
  }

  double number(String key, FieldType type, double fallback) {
    return number(key, item(key), type, fallback);
  }

  double number(String key, @Nullable Item item, FieldType type, double fallback) {
    String text = scalar(key, item);
    if (text == null) {
      return fallback;
    }
    try {
      if (text.isEmpty()) {
        error(key, "has no value; give " + type.expectation() + " or remove the key");
        return fallback;
      }
      double value =
          type == FieldType.BOOLEAN
              ? Numbers.truth(text).map(on -> on ? 1 : 0).orElse(-1)
              : source.numbers().parse(text);
      if (type.fits(value)) {
        return type.round(value);
      }
      error(key, Texts.quote(text) + " does not fit; give " + type.expectation());
    } catch (NumberFormatException e) {
      error(key, String.valueOf(e.getMessage()));
    }
    return fallback;
  }

  int integer(String key, int min, int max, int fallback) {
    double value = number(key, FieldType.DOUBLE, Double.NaN);
    if (Double.isNaN(value)) {
      return fallback;
    }
    if (value >= min && value <= max && value == Math.rint(value)) {
      return (int) value;
    }
    error(
        key,
        FieldType.DOUBLE.format(value)
            + " does not fit; give a whole number from "
            + min
            + " to "
            + max);
    return fallback;
  }

  boolean flag(String key) {
    return number(key, FieldType.BOOLEAN, 0) != 0;
  }

  <T> @Nullable T choice(String key, Map<String, T> options) {
    return choose(key, scalar(key, item(key)), options);
  }

  <T> @Nullable T choose(String key, @Nullable String text, Map<String, T> options) {
    if (text == null) {
      return null;
    }
    T match = match(text, options);
    if (match == null) {
      error(
          key,
          Texts.quote(text) + " is not known; use one of " + String.join(", ", options.keySet()));
    }
    return match;
  }

  /** The option that a text names, however it is spelt; null if none. */
  static <T> @Nullable T match(String text, Map<String, T> options) {
    T exact = options.get(text);
    if (exact != null) {
      return exact;
    }
    String folded = Texts.fold(text.replace("..", "").replace('\u2013', '-'));
    for (var option : options.entrySet()) {
      if (FOLDED.computeIfAbsent(option.getKey(), Texts::fold).equals(folded)) {
        return option.getValue();
      }
    }
    return null;
  }

  /** The choices for {@link #choice}, in the order that a message lists them. */
  static <T> Map<String, T> options(Collection<T> values, Function<T, String> label) {
    var options = new LinkedHashMap<String, T>();
    values.forEach(value -> options.put(label.apply(value), value));
    return Collections.unmodifiableMap(options);
  }

  /** The entries of a list. A single value counts as a list of one. */
  List<Item> items(String key) {
    Item item = item(key);
    if (item == null || (item instanceof Item.Scalar scalar && scalar.text().isEmpty())) {
      return List.of();
    }
    return item instanceof Item.Sequence sequence ? sequence.items() : List.of(item);
  }

  List<String> texts(String key) {
    List<Item> items = items(key);
    if (items.size() > MAX_TEXT) {
      error(key, "has more than " + MAX_TEXT + " entries; remove some");
      return List.of();
    }
    return items.stream().map(item -> scalar(key, item)).filter(Objects::nonNull).toList();
  }

  Section section(String key) {
    return new Section(
        source, requireNonNullElse(item(key), new Item.Scalar(mapping.line(), "")), key);
  }

  /** Some of the keys under other names, as a section of their own. */
  Section renamed(Map<String, String> names, String ownLabel) {
    var keys = new ArrayList<Item.Key>();
    var values = new ArrayList<Item>();
    names.forEach(
        (name, next) -> {
          Item item = item(name);
          if (item != null) {
            keys.add(Item.Key.of(next));
            values.add(item);
          }
        });
    return new Section(
        source, new Item.Mapping(mapping.line(), keys, values), (label + " " + ownLabel).strip());
  }

  /** Reports each key that nothing has read. */
  void finish(Collection<String> moreKnown) {
    for (int i = 0; i < used.length; i++) {
      if (!used[i]) {
        report(true, mapping.values().get(i).line(), complaint(i, moreKnown));
      }
    }
  }

  void finish() {
    finish(List.of());
  }

  private String complaint(int at, Collection<String> moreKnown) {
    Item.Key key = mapping.keys().get(at);
    String name = Texts.quote(key.text());
    if (mapping.keys().subList(0, at).stream()
        .anyMatch(other -> other.folded().equals(key.folded()))) {
      return name + " is given twice; remove one";
    }
    if (source.isTagList()) {
      return "column " + key.text() + " does not apply to this row's type; leave the cell empty";
    }
    if (mapping.values().get(at) instanceof Item.Scalar value
        && value.text().isEmpty()
        && !key.text().matches("[A-Za-z_]+")) {
      return "unknown key "
          + name
          + "; inside { } a comma ends a value, so write decimals with a point, quote text, and put a space after each colon";
    }
    var candidates = new LinkedHashSet<>(known);
    candidates.addAll(moreKnown);
    return "unknown key "
        + name
        + Texts.nearest(key.text(), candidates)
            .map(near -> "; did you mean " + near + "?")
            .orElseGet(() -> "; remove it, or use one of " + String.join(", ", candidates));
  }

  /** Whether a key's value is a zero or a no. */
  boolean isOff(Item.Key key) {
    return mapping.values().get(mapping.keys().indexOf(key)) instanceof Item.Scalar value
        && !Numbers.truth(value.text()).orElse(true);
  }

  /**
   * A value as text, with no complaint about it; empty if there is none, and [?] if it is no text.
   */
  String plainText(String key) {
    int at = indexOf(key);
    if (at < 0) {
      return "";
    }
    return mapping.values().get(at) instanceof Item.Scalar scalar
            && scalar.text().length() <= MAX_TEXT
        ? scalar.text().strip()
        : "[?]";
  }
}
