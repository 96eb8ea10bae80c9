package io.pacvar.server.ua.space;

import static java.util.Objects.requireNonNull;

import io.pacvar.nodeset.Declaration;
import io.pacvar.nodeset.TypeSpec;
import io.pacvar.server.alarms.AlarmKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The nodes that every block of one class has: those of its type, and its conditions. */
final class ClassNodes {
  /**
   * One of the nodes.
   *
   * @param alarm the condition that it is, or is part of
   */
  record Member(Declaration declaration, @Nullable Member parent, @Nullable AlarmKind alarm) {}

  final TypeSpec type;
  final List<Declaration> children;
  private final Map<String, Member> byPath = new HashMap<>();

  ClassNodes(TypeSpec type, Function<AlarmKind, Declaration> conditions) {
    this.type = type;
    children = new ArrayList<>(type.children());
    type.children().forEach(child -> index(child, null, null));
    for (AlarmKind kind : AlarmKind.of(type.table())) {
      Declaration condition = conditions.apply(kind);
      children.add(condition);
      index(condition, null, kind);
    }
  }

  private void index(Declaration declaration, @Nullable Member parent, @Nullable AlarmKind alarm) {
    var member = new Member(declaration, parent, alarm);
    byPath.put(declaration.path(), member);
    declaration.children().forEach(child -> index(child, member, alarm));
  }

  @Nullable Member find(String path) {
    return byPath.get(path);
  }

  Member member(Declaration declaration) {
    return requireNonNull(byPath.get(declaration.path()));
  }
}
