package io.pacvar.nodeset;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.pacvar.model.Block;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.jspecify.annotations.Nullable;

/** Converts between the engine's numbers and OPC UA values. */
public final class Values {
  private Values() {}

  public static NodeId dataType(FieldType type) {
    return switch (type) {
      case BOOLEAN -> NodeIds.Boolean;
      case UINT16 -> NodeIds.UInt16;
      case INT32 -> NodeIds.Int32;
      case UINT32 -> NodeIds.UInt32;
      case FLOAT -> NodeIds.Float;
      case DOUBLE -> NodeIds.Double;
      case TIME -> NodeIds.DateTime;
      case TEXT -> NodeIds.String;
    };
  }

  public static Object box(FieldType type, double value) {
    return switch (type) {
      case BOOLEAN -> value != 0;
      case UINT16 -> ushort((int) value);
      case INT32 -> (int) value;
      case UINT32 -> uint((long) value);
      case FLOAT -> (float) value;
      case DOUBLE -> value;
      case TIME ->
          value == 0 ? DateTime.NULL_VALUE : new DateTime(Instant.ofEpochMilli((long) value));
      case TEXT -> throw new IllegalArgumentException("text is not a number");
    };
  }

  public static StatusCode status(int status) {
    return new StatusCode(Integer.toUnsignedLong(status));
  }

  /** A field's value as clients see it. */
  public static Object read(Block block, Field field) {
    if (field.type() == FieldType.TEXT) {
      return field.getText(block);
    }
    List<Field> elements = field.elements();
    if (elements.isEmpty()) {
      return box(field.type(), field.shown(block));
    }
    Object[] array =
        field.type() == FieldType.FLOAT
            ? new Float[elements.size()]
            : new UInteger[elements.size()];
    Arrays.setAll(array, i -> read(block, elements.get(i)));
    return array;
  }

  /** The number that a client's value stands for; empty if its type is of the wrong family. */
  public static OptionalDouble unbox(FieldType type, @Nullable Object value) {
    if (type == FieldType.BOOLEAN) {
      return value instanceof Boolean on ? OptionalDouble.of(on ? 1 : 0) : OptionalDouble.empty();
    }
    return value instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }
}
