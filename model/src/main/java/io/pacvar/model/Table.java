package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields and methods of one class of block. */
public final class Table {
  private final String name;
  private final String description;
  private final List<Field> fields;
  private final List<Method> methods;
  private final Map<String, Field> byPath = new LinkedHashMap<>();
  private final List<Field> parameters;

  public Table(String name, String description, List<Field> fields, List<Method> methods) {
    this.name = name;
    this.description = description;
    this.fields = List.copyOf(fields);
    this.methods = List.copyOf(methods);
    for (Field field : fields) {
      byPath.put(field.path(), field);
      field.bits().forEach(bit -> byPath.put(bit.path(), bit));
      field.elements().forEach(element -> byPath.put(element.path(), element));
    }
    parameters =
        byPath.values().stream()
            .filter(f -> f.retention() == Field.Retention.PARAMETER)
            .filter(f -> f.bits().isEmpty() && f.elements().isEmpty())
            .toList();
  }

  /** The list followed by more entries. */
  @SafeVarargs
  static <T> List<T> plus(List<T> first, T... more) {
    var all = new ArrayList<>(first);
    Collections.addAll(all, more);
    return all;
  }

  /** The PACFramework class, such as AIVAR. */
  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  /** The top-level fields, in the order that clients show them. */
  public List<Field> fields() {
    return fields;
  }

  /** Every field, with bits and array elements. */
  public Collection<Field> allFields() {
    return Collections.unmodifiableCollection(byPath.values());
  }

  /** The single values that configure a block: PRM counts bit by bit, OPTR element by element. */
  public List<Field> parameters() {
    return parameters;
  }

  public List<Method> methods() {
    return methods;
  }

  public @Nullable Field find(String path) {
    return byPath.get(path);
  }

  public Field field(String path) {
    return requireNonNull(find(path), path);
  }
}
