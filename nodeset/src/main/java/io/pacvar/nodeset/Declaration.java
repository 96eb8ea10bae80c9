package io.pacvar.nodeset;

import io.pacvar.model.Field;
import io.pacvar.model.Method;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;

/**
 * A node that every instance of a type has.
 *
 * @param path the dotted name below the instance or the type
 * @param reference how the parent refers to it
 * @param length -1 for a scalar, else the length of the array
 */
public record Declaration(
    String path,
    NodeClass nodeClass,
    QualifiedName browseName,
    String description,
    NodeId reference,
    NodeId typeDefinition,
    NodeId dataType,
    int length,
    Content content,
    List<Declaration> children) {

  /** What stands behind a node. */
  public sealed interface Content {}

  public record OfField(Field field) implements Content {}

  public record OfMethod(Method method) implements Content {}

  /** A value that is the same in the type and in all instances. */
  public record Constant(Object value) implements Content {}

  /** Something that the server supplies for each instance. */
  public enum Supplied implements Content {
    RANGE,
    UNITS,
    CONDITION
  }

  static Declaration property(
      String parent, String name, NodeId dataType, int length, Content content) {
    return new Declaration(
        parent + "." + name,
        NodeClass.Variable,
        new QualifiedName(0, name),
        "",
        NodeIds.HasProperty,
        NodeIds.PropertyType,
        dataType,
        length,
        content,
        List.of());
  }

  public int valueRank() {
    return length < 0 ? -1 : 1;
  }

  public boolean isWritable() {
    return content instanceof OfField of && of.field().writer() != null;
  }

  /** This node and all below it. */
  public Stream<Declaration> flatten() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Declaration::flatten));
  }
}
